"""Which concrete beams share a design, and the design of each group."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from pipeline.calc import Sheet, derived
from pipeline.codes.concrete import concrete_code
from pipeline.design.concrete.beam import BeamDesign, design_beam
from pipeline.design.concrete.beam_data import Beam, moment_shares
from pipeline.design.concrete.beam_torsion import Twist, cracking_torque, restrained
from pipeline.design.concrete.slab import SlabDesign
from pipeline.design.forces import SpanForces
from pipeline.model.detailing import BeamBars, Stirrups
from pipeline.model.problems import refusal
from pipeline.model.spans import Edge, Span, stretch_text
from pipeline.model.stirrup_zones import StirrupZones, Zones
from pipeline.model.structure import MAIN_BEAM, Panel, Structure, level_title
from pipeline.study.earthquake_1987 import structure_factor
from pipeline.study.elements import Element, about_spans
from pipeline.study.torques import end_moment, twists


def bars_of(structure: Structure, span: Span) -> BeamBars | None:
    first = span.first
    if span.section.material.kind != "beton":
        return None
    return next(
        (bars for bars in reversed(structure.beam_bars) if bars.covers(first.mark, first.level, first.axis)), None
    )


def _zones(structure: Structure, span: Span) -> Zones:
    typed = structure.part(StirrupZones)
    return typed.of(span.first) if typed else ()


def _beam(structure: Structure, span: Span, bars: BeamBars, cases: Sequence[str] = ()) -> Beam:
    K = None
    if span.first.role == MAIN_BEAM and structure.settings.current:
        K = 1.0 if any(case[0] == "E" for case in cases) else None  # today's code has no K; it only marks the frame
    elif span.first.role == MAIN_BEAM:
        K = structure_factor(structure)
    return replace(Beam.of(span.section, bars, structure.settings, K), typed_zones=_zones(structure, span))


def _restraint(structure: Structure, forces: Mapping[Span, SpanForces]) -> dict[Span, SpanForces]:
    """Mark the cantilevers, and the spans that are designed from their simple-span moments."""
    marked: dict[tuple[SpanForces, bool, int | None], SpanForces] = {}
    found = {}
    for span, solved in forces.items():
        free = [
            len(structure.meeting[node]) == 1 and node not in structure.supports
            for node in (span.nodes[0], span.nodes[-1])
        ]
        root = -1 if free[0] else 0 if free[1] else None
        simple = bars_of(structure, span) is not None and moment_shares(structure.settings, span.first.mark) is not None
        if simple and (
            root is not None
            or (span.first.role == MAIN_BEAM and any(case[0] in "EW" for case in solved.solution.cases))
        ):
            cell = structure.settings.cell("koefisien momen", span.first.mark)
            raise refusal(
                cell,
                f"koefisien momen tidak berlaku untuk {span.first.mark}: kantilever, atau pemikul gempa atau angin",
            )
        found[span] = marked.setdefault(
            (solved, simple, root), replace(solved, simple=simple, root=root) if simple or root is not None else solved
        )
    return found


def _twists(
    structure: Structure,
    forces: dict[Span, SpanForces],
    edges: Mapping[Panel, Sequence[Edge]],
    slabs: Mapping[str, SlabDesign],
) -> dict[Span, Twist]:
    """The worse end of each main beam. Where that beam may turn, its secondary beams in `forces` are released."""
    settings = structure.settings
    designed = [span for span, solved in forces.items() if bars_of(structure, span) and solved.combinations]
    mains = [span for span in designed if span.first.role == MAIN_BEAM and not settings.skips("torsi", span.first.mark)]
    if not mains or not structure.axes:
        return {}
    # A space frame holds its secondary beams, so their torque is analysed. No model holds the slabs.
    secondaries = [span for span in forces if span.first.role != MAIN_BEAM and structure.method == "portal"]
    moments = {
        (span, end): end_moment(
            forces[span], moment_shares(settings, span.first.mark) if forces[span].simple else None, end
        )
        for span in secondaries
        for end in (0, -1)
    }
    found, let_go = {}, dict[str, float]()
    for span, ends in twists(structure, edges, slabs, moments, mains).items():
        Tf, twist = max(((restrained(Sheet(), twist), twist) for twist in ends), key=lambda each: round(each[0], 6))
        if Tf > 1e-6:
            found[span] = twist
            if settings.get("torsi", span.first.mark) == "kompatibilitas":
                Tcr = cracking_torque(Sheet(), span.section, concrete_code(settings))
                told = f"puntir pada {span.title},", Tf, "yang melebihi puntir retaknya", Tcr
                let_go |= dict.fromkeys(span.nodes[1:-1], derived(max(0.0, 1 - Tcr / Tf), "bagian dari", *told))
    for span in secondaries:
        if released := max(let_go.get(span.nodes[end], 0.0) for end in (0, -1)):
            forces[span] = replace(forces[span], released=released)
    return found


def _names(structure: Structure, groups: Sequence[tuple[BeamBars, bool, Sequence[Span]]]) -> list[str]:
    """By mark; by axis and level if the mark is designed apart; and by position where groups share those too."""
    names = []
    for bars, apart, spans in groups:
        first = spans[0].first
        place = f" as {first.axis}" * bool(first.axis) + f" {level_title(first.level)}" * bool(first.level)
        names.append(f"Balok {bars.mark}" + place * bool(apart or bars.axes or bars.levels))
    uses, found = Counter(names), list[str]()
    for name, (_, _, spans) in zip(names, groups, strict=True):
        if uses[name] > 1 and structure.axes:
            line = spans[0].first.axis, spans[0].direction
            name += f" ({stretch_text(structure, [s for s in spans if (s.first.axis, s.direction) == line])})"
        twins = sum(each == name or each.startswith(f"{name} ke-") for each in found)
        found.append(name + (f" ke-{twins + 1}" if structure.axes else f" ({spans[0].name})") * bool(twins))
    return found


def design_beams(
    structure: Structure,
    analysed: Mapping[Span, SpanForces],
    edges: Mapping[Panel, Sequence[Edge]],
    slabs: Mapping[str, SlabDesign],
) -> list[Element]:
    forces = _restraint(structure, analysed)
    twisted = _twists(structure, forces, edges, slabs)
    groups: dict[tuple[BeamBars, object, str, object], list[Span]] = defaultdict(list)
    for span, solved in forces.items():
        if (bars := bars_of(structure, span)) and solved.combinations:
            apart = structure.settings.get("kelompok balok", bars.mark) != "tanda"
            # Twin frames share a solution, so their beams fall in one group.
            groups[
                bars,
                (span.section, _zones(structure, span)),
                span.first.role,
                (solved.solution, span.first.level, solved.span.first.axis) if apart else None,
            ].append(span)
    elements: list[Element] = []
    names = _names(structure, [(bars, bool(apart), spans) for (bars, _, _, apart), spans in groups.items()])
    for name, ((bars, _, role, _), spans) in zip(names, groups.items(), strict=True):
        twist = max(
            (twisted[span] for span in spans if span in twisted),
            key=lambda each: round(restrained(Sheet(), each), 6),
            default=None,
        )
        design = design_beam(
            _beam(structure, spans[0], bars, forces[spans[0]].solution.cases),
            list(dict.fromkeys(forces[span] for span in spans)),
            twist,
        )
        demand = max(
            fact.value for key, fact in design.sheet.facts.items() if key.startswith(("momen negatif", "momen positif"))
        )
        elements.append(
            Element(name, role, structure.variant, design.sheet, design, demand=demand, **about_spans(spans))
        )
    return elements


def hinged_designs(structure: Structure, forces: Mapping[Span, SpanForces]) -> dict[str, BeamDesign]:
    """By mark: what secondary beams would need if their outer ends were free to turn."""
    groups: dict[BeamBars, list[Span]] = defaultdict(list)
    for span in forces:
        bars = bars_of(structure, span)
        if (
            bars
            and forces[span].combinations
            and structure.settings.skips("torsi")
            and not moment_shares(structure.settings, bars.mark)
        ):
            groups[bars].append(span)
    blank = {
        "support": (None, None),
        "midspan": (None, None),
        "end_stirrups": Stirrups(),
        "middle_stirrups": Stirrups(),
    }
    return {
        bars.mark: design_beam(_beam(structure, spans[0], replace(bars, **blank)), [forces[span] for span in spans])  # type: ignore[arg-type]
        for bars, spans in groups.items()
    }
