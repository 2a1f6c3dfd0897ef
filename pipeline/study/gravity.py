"""Slabs, and the gravity loads that they and everything else put on each member."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from pipeline.calc import Sheet, from_analysis, number
from pipeline.calc.text import listed
from pipeline.design.concrete.slab import SlabDesign, design_slab
from pipeline.design.concrete.slab_thickness import panel_shapes
from pipeline.loads import takedown
from pipeline.loads.decks import deck_load
from pipeline.model.decks import Decks, DeckSlab
from pipeline.model.problems import refusal
from pipeline.model.spans import Edge, Span, stretch_text
from pipeline.model.structure import COLUMN, DEAD, LIVE, MASS, SECONDARY_BEAM, MemberLoad, Panel, Structure
from pipeline.study.analysed import alike
from pipeline.study.elements import SLAB, Element, about_spans, distinct, levels_text

PointLoads = Mapping[str, Mapping[str, float]]  # by node, then case; downward


@dataclass(frozen=True)
class Gravity:
    inputs: Mapping[Span, takedown.SpanInput]
    by_member: Mapping[str, Sequence[MemberLoad]]  # with the typed loads
    _on_spans: dict[Span, list[MemberLoad]] = field(default_factory=dict, init=False, repr=False, compare=False)

    def on_span(self, span: Span) -> list[MemberLoad]:
        if span not in self._on_spans:
            self._on_spans[span] = list(takedown.along_span(span, self.by_member))
        return list(self._on_spans[span])


@dataclass(frozen=True)
class LoadedSpan:
    """The subject of a figure."""

    span: Span
    loads: Sequence[MemberLoad]


def design_slabs(structure: Structure, edges: Mapping[Panel, Sequence[Edge]]) -> dict[str, SlabDesign]:
    shapes, designs = panel_shapes(edges), {}
    for mark, slab in structure.slabs.items():
        bars = None if structure.settings.skips("pelat", mark) else structure.slab_bars.get(mark)
        if bars is None and slab.thickness is None:
            raise refusal(
                slab.cell, f"tebal pelat {mark} tidak dapat dipilih; isi tebalnya, atau isi lembar 'tulangan pelat'"
            )
        designs[mark] = design_slab(
            slab, [shape for panel, shape in shapes.items() if panel.slab is slab], bars, structure.settings
        )
    return designs


def slab_elements(structure: Structure, designs: Mapping[str, SlabDesign]) -> list[Element]:
    elements = []
    for mark, deck in _deck_slabs(structure).items():
        load = deck_load(calc := Sheet(), deck, structure.settings.current).factored
        elements.append(Element(f"Pelat {mark}", SLAB, structure.variant, calc, deck, [mark], demand=load))
    for mark, design in reversed(list(designs.items())):
        levels = distinct(panel.level for panel in structure.panels if panel.slab.mark == mark)
        name, load = f"Pelat {mark}", design.load.factored
        elements.append(Element(name, SLAB, structure.variant, design.common, design, [mark], levels, demand=load))
        for index, (kind, sheet) in enumerate(design.panels.items(), start=1):
            title = f"{name}{f'-{index}' * (len(design.panels) > 1)} ({number(kind.Lx)} × {number(kind.Ly, 'm')})"
            count, demand = design.counts[kind], load * kind.Lx**2
            elements.append(
                Element(
                    title, SLAB, structure.variant, sheet, (design, kind), [mark], levels, count=count, demand=demand
                )
            )
    return elements


def _deck_slabs(structure: Structure) -> Mapping[str, DeckSlab]:
    decks = structure.part(Decks)
    return decks.slabs if decks else {}


def gravity_loads(
    structure: Structure, spans: Sequence[Span], edges: Mapping[Panel, Sequence[Edge]], slabs: Mapping[str, SlabDesign]
) -> Gravity:
    floors = {mark: design.load for mark, design in slabs.items()}
    floors |= {mark: deck_load(Sheet(), deck) for mark, deck in _deck_slabs(structure).items()}
    inputs = takedown.span_inputs(structure, spans, edges, floors)
    worked = {each: takedown.span_loads(Sheet(), each) for each in set(inputs.values())}
    by_member: dict[str, list[MemberLoad]] = defaultdict(list)
    for span in spans:
        for load in takedown.on_members(span, worked[inputs[span]]):
            by_member[load.member].append(load)
    if structure.settings.get("berat sendiri"):
        in_spans = {member.name for span in spans for member in span.members}
        for name, member in structure.members.items():
            if name not in in_spans and (q := member.section.weight):
                source = takedown.COLUMNS if member.role == COLUMN else takedown.OWN_WEIGHT
                by_member[name].append(MemberLoad(DEAD, name, "gravity", q, q, 0.0, structure.length(member), source))
    for load in structure.member_loads:
        by_member[load.member].append(load)
    return Gravity(inputs, dict(by_member))


def point_loads_on(span: Span, points: PointLoads) -> list[MemberLoad]:
    """What secondary beams hand to the inside of a span."""
    return [
        MemberLoad(case, "", "gravity", P, 0.0, x, None, takedown.SECONDARY)
        for node, x in zip(span.nodes[1:-1], span.stations[1:-1], strict=True)
        for case, P in points.get(node, {}).items()
    ]


def load_elements(structure: Structure, gravity: Gravity, points: PointLoads) -> list[Element]:
    """One calculation for each set of spans that are loaded alike: secondary beams first, from the roof down."""
    groups: dict[object, list[Span]] = defaultdict(list)
    for span, given in gravity.inputs.items():
        if structure.axes or given.bearings or given.wall:
            handed = tuple((load.case, alike(load.a), alike(load.q1)) for load in point_loads_on(span, points))
            groups[span.first.mark, given, handed].append(span)
    elements, taken = list[Element](), set[str]()
    for spans in sorted(groups.values(), key=lambda each: (each[0].first.role != SECONDARY_BEAM, -each[-1].start[2])):
        span, calc, about = spans[0], Sheet(), about_spans(spans)
        handed_on = [load for load in point_loads_on(span, points) if load.case != MASS]
        calc.part("beban balok", "")
        takedown.span_loads(calc, gravity.inputs[span])
        for load in handed_on:
            name = {DEAD: "mati", LIVE: "hidup"}.get(load.case, load.case)
            quantity = takedown.NOTATION["P"].written(f"P_{load.case}" if len(load.case) == 1 else "P")
            calc.given(
                quantity,
                from_analysis(load.q1, f"kasus {load.case}, reaksi balok anak pada {span.reference}"),
                "reaksi balok anak" if not structure.axes else "analisis balok anak",
                f"Beban {name} terpusat di {number(load.a, 'm')}",
            )
            calc.publish(f"beban {name} terpusat", load.q1, "kN")
        axes = f" as {listed(about['axes'])}" * bool(about["axes"])
        levels = f", {levels_text(structure, about['levels'])}" * bool(about["levels"])
        name = f"{span.first.role.capitalize()} {span.first.mark}{axes}{levels}"
        if name in taken:
            name += f", bentang {stretch_text(structure, [span])}"
        if name in taken:
            name += f" ({span.location.partition(' pada ')[2] or span.name})"
        name += f" ({span.name})" * (name in taken)
        taken.add(name)
        calc.sketch(f"Beban pada {name[0].lower()}{name[1:]}", LoadedSpan(span, [*gravity.on_span(span), *handed_on]))
        elements.append(Element(name, span.first.role, structure.variant, calc, **about))
    return elements
