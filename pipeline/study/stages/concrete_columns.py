"""Concrete columns and their joints, from the forces of both directions and the bars installed in the beams."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache

from pipeline.calc import aside, derived, from_model
from pipeline.codes.concrete import concrete_code
from pipeline.codes.sksni_1991.flexure import capacity_moment, overstrength
from pipeline.design.column_forces import FOOT, TOP, BeamEnd, ColumnForces
from pipeline.design.concrete.beam import BeamDesign
from pipeline.design.concrete.beam_moments import SUPPORT
from pipeline.design.concrete.column import design_columns
from pipeline.design.concrete.column_data import Column, Hinge, Hinges
from pipeline.design.concrete.column_demands import demands
from pipeline.design.concrete.column_slenderness import Storeys
from pipeline.design.concrete.column_storey import ColumnDesign
from pipeline.model.columns import ColumnBars, ColumnSchedule
from pipeline.model.problems import refusal
from pipeline.model.spans import Span
from pipeline.model.structure import COLUMN, TOLERANCE, Member, Structure, level_title
from pipeline.study.column_forces import column_forces
from pipeline.study.earthquake_1987 import structure_factor
from pipeline.study.elements import SLAB, Element, distinct
from pipeline.study.stairs import STAIR
from pipeline.study.variant import Outcome

JOINT = "pertemuan"
Flanges = Callable[[Span], tuple[float, float]]


def beam_designs(outcome: Outcome) -> dict[str, BeamDesign]:
    """By the name of each member."""
    return {name: e.subject for e in outcome.elements if isinstance(e.subject, BeamDesign) for name in e.members}


def column_designs(outcome: Outcome) -> dict[str, ColumnDesign]:
    return {name: e.subject for e in outcome.elements if isinstance(e.subject, ColumnDesign) for name in e.members}


def _slab_steel(outcome: Outcome) -> dict[str, float]:
    """By mark: the most steel that any panel has per metre, top and bottom together."""
    found: dict[str, float] = defaultdict(float)
    for element in (element for element in outcome.elements if element.kind == SLAB and element.marks):
        areas = {name.removeprefix("tulangan "): fact.value for name, fact in element.sheet.facts.items()}
        both = sum(max(areas.get(place, 0.0) for place in face) for face in (("tx", "ty"), ("lx", "ly")))
        found[element.marks[0]] = max(found[element.marks[0]], both)
    return found


def _flange_steel(outcome: Outcome, span: Span, per_metre: Mapping[str, float]) -> tuple[float, float]:
    """The slab's bars within the overhangs of SNI 2847:2019 Tabel 6.3.2.1, and their yield stress."""
    sides: dict[bool, tuple[float, float, float]] = {}
    along, bars = int(span.direction == "y"), outcome.structure.slab_bars
    line, (start, end) = span.start[1 - along], sorted((span.start[along], span.end[along]))
    for panel in (
        each for each in outcome.structure.panels if each.level == span.first.level and each.slab.mark in bars
    ):
        edges, mark = ((panel.x0, panel.x1), (panel.y0, panel.y1)), panel.slab.mark
        if min(end, edges[along][1]) - max(start, edges[along][0]) > TOLERANCE:
            for beyond in (bool(i) for i, edge in enumerate(edges[1 - along]) if abs(edge - line) < TOLERANCE):
                own = per_metre[mark], outcome.slabs[mark].thickness / 1000, bars[mark].steel.fy
                sides[beyond] = max(own, sides.get(beyond, own))
    times, divisor = (8, 8) if len(sides) == 2 else (6, 12)
    area = sum(steel * min(times * h, span.clear / divisor) for steel, h, _ in sides.values())
    told = f"tulangan pelat dalam lebar sayap {span.title}, {len(sides)} sisi (SNI 2847:2019 Tabel 6.3.2.1)"
    return from_model(float(area), told), max((fy for _, _, fy in sides.values()), default=from_model(0.0, told))


def _hinge(end: BeamEnd, design: BeamDesign, flange: tuple[float, float]) -> Hinge:
    """A beam that is not itself designed by capacity still delivers its overstrength."""
    span, laid, bars = end.span, design.flexure.bars[SUPPORT], design.beam.bars
    hogging, sagging = (design.flexure.bending[SUPPORT, sagging] for sagging in (False, True))
    nominal, h = (hogging.strength.Mn, sagging.strength.Mn), span.section.h
    capacities = design.capacities or [
        aside(capacity_moment, phi_o=overstrength(bars.steel.fy), Mn=Mn) for Mn in nominal
    ]
    lever = derived(
        hogging.d + sagging.d - h, "tinggi efektif", hogging.d, "dan", sagging.d, "dikurangi tinggi balok", h
    )
    top, bottom = (
        derived(count * laid.cage.bar_area, f"luas {laid.text(top)} di tumpuan balok {bars.mark}, {span.title}")
        for count, top in ((laid.top, True), (laid.bottom, False))
    )
    return Hinge(
        end.side, span.length, span.clear, capacities[0], capacities[1], lever, span.section.b, h, nominal,
        (top, bottom), bars.diameter, bars.steel.fy, *flange,
    )  # fmt: skip


def _hinges(forces: ColumnForces, end: int, beams: Mapping[str, BeamDesign], flanges: Flanges) -> Hinges | None:
    ends = {d: sorted(plane.beams[end], key=lambda beam: beam.side) for d, plane in forces.planes.items()}
    if any(beam.span.first.name not in beams for each in ends.values() for beam in each):
        return None
    return {
        d: [_hinge(beam, beams[beam.span.first.name], flanges(beam.span)) for beam in each] for d, each in ends.items()
    }


def _bars(structure: Structure, schedule: ColumnSchedule, member: Member) -> ColumnBars | None:
    bars = None if structure.settings.skips("kolom", member.mark) else schedule.of(member)
    if bars is None or member.section.material.kind != "beton":
        return None
    if member.section.shape != "persegi" or member.roll % 90:
        message = f"kolom {member.mark} tidak dapat didesain; diharapkan penampang persegi dengan sudut kelipatan 90°"
        raise refusal(bars.cell, message)
    return bars


def _column(
    structure: Structure,
    forces: ColumnForces,
    bars: ColumnBars | None,
    beams: Mapping[str, BeamDesign],
    flanges: Flanges,
) -> Column:
    settings, mark, K = structure.settings, forces.member.mark, structure_factor(structure)
    ductility = settings.ductility(mark, seismic=K is not None)
    support, foot = structure.supports.get(forces.nodes[FOOT]), structure.nodes[forces.nodes[FOOT]][2]
    on_massless = bool(structure.levels) and not any(v.has_mass and v.z < foot + 1e-6 for v in structure.levels)
    fixed = None if support is None else {"rx", "ry"} <= {*support.freedoms}
    hardens = K and ductility == "penuh" and not settings.current
    apart = (
        bars and settings.get("kelompok kolom", mark) == "tingkat" and round(structure.nodes[forces.nodes[TOP]][2], 6)
    )
    return Column(
        forces, ductility, K, (_hinges(forces, FOOT, beams, flanges),
        _hinges(forces, TOP, beams, flanges)),
        support is not None or on_massless, fixed,
        settings.get("phi o", mark, overstrength(bars.steel.fy)) if bars and hardens else 1.0,
        settings.get("kelipatan jarak", mark), concrete_code(settings),
        (bars, forces.member.section, forces.strong("x"), apart),
    )  # fmt: skip


def _elements(structure: Structure, design: ColumnDesign, taken: Sequence[Element]) -> list[Element]:
    first = design.columns[0].forces.member
    name = f"{first.mark} {level_title(first.level)}".strip()
    name += f" ({design.columns[0].forces.place})" * any(element.name == f"Kolom {name}" for element in taken)
    axes = distinct(axis for column in design.columns for axis in column.forces.axes)
    # A stub below the ground is heavier, but a storey makes the more instructive example.
    buried = any(level.name == first.level and not level.has_mass for level in structure.levels)
    demand = 0.0 if buried else max(Nu for Nu, _ in design.points)
    found = [
        Element(
            f"Kolom {name}", COLUMN, structure.variant, design.sheet, design, [first.mark], distinct([first.level]),
            axes, (), [column.name for column in design.columns], len(design.columns), demand,
        )
    ]  # fmt: skip
    if joint := design.joint:
        shear = max(fact.value for key, fact in joint.sheet.facts.items() if key.startswith("geser"))
        found.append(
            replace(found[0], name=f"Pertemuan {name}", kind=JOINT, sheet=joint.sheet, subject=joint, demand=shear)
        )
    return found


def after(outcome: Outcome) -> list[Element]:
    structure, schedule = outcome.structure, outcome.structure.part(ColumnSchedule)
    if schedule is None:
        return []
    members = (member for member in structure.members.values() if member.role == COLUMN)
    wanted = {member.name: bars for member in members if (bars := _bars(structure, schedule, member))}
    if not wanted:
        return []
    if not outcome.combinations:
        message = "kolom tidak dapat didesain tanpa kombinasi beban; isi lembar 'tulangan balok' atau 'kombinasi'"
        raise refusal(next(iter(wanted.values())).cell, message)
    beams, slabs = beam_designs(outcome), _slab_steel(outcome)
    flanges = cache(lambda span: _flange_steel(outcome, span, slabs) if structure.settings.current else (0.0, 0.0))
    columns = {
        name: _column(structure, f, wanted.get(name), beams, flanges) for name, f in column_forces(outcome).items()
    }
    for name, loads in outcome.gravity.by_member.items():
        if name in columns and any(load.source == STAIR for load in loads):
            columns[name] = replace(columns[name], landing=True)
    if loose := next((column for column in columns.values() if not column.forces.framed), None):
        member = loose.forces.member
        message = f"kolom {member.mark} {loose.forces.place} tidak termasuk portal mana pun; beri balok induk"
        raise refusal(member.cell, message)
    storeys = Storeys(columns, {name: demands(column, columns) for name, column in columns.items()})
    groups: dict[tuple[ColumnBars, object], dict[object, list[Column]]] = defaultdict(lambda: defaultdict(list))
    for column in (column for name, column in columns.items() if name in wanted):
        groups[wanted[column.name], column.group][round(structure.nodes[column.forces.nodes[TOP]][2], 6)].append(column)
    designs = [d for (bars, _), group in groups.items() for d in design_columns(bars, list(group.values()), storeys)]
    marks = list(dict.fromkeys(bars.mark for bars in schedule.rows))
    order = {name: index for index, name in enumerate(structure.members)}
    elements: list[Element] = []
    for design in sorted(designs, key=lambda d: (marks.index(d.cage.bars.mark), order[d.columns[0].name])):
        elements += _elements(structure, design, elements)
    return elements
