"""Columns that share their main bars: selecting those bars, and the remedy for a failure."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache

from pipeline.calc import Sheet
from pipeline.codes.concrete import SKSNI_1991, SNI_2847_2019
from pipeline.codes.sksni_1991 import joints
from pipeline.codes.sni_2847_2019 import columns as current
from pipeline.codes.sni_2847_2019 import joints as special_joints
from pipeline.design.concrete import interaction
from pipeline.design.concrete.column_data import Cage, Column, cages
from pipeline.design.concrete.column_slenderness import Storeys
from pipeline.design.concrete.column_storey import ColumnDesign, Point, demand_points, design_storey, severity
from pipeline.model.columns import ColumnBars, Ties
from pipeline.model.problems import refusal
from pipeline.model.sections import Section, rectangle

_GROWTH, _MOST_GROWTHS, _THICKER_TIES, _THICKEST_BAR = 50.0, 24, (13.0, 16.0), 32.0
_LIKELY_POINTS = 24  # the heaviest few show most cages to be too weak
# More bars cure none of these.
_NEED_CONCRETE = {
    *(
        rule for code in (SKSNI_1991, SNI_2847_2019)
        for rule in (code.columns.storey_stable, code.columns.column_stable, code.shear.section_large_enough)
    ),
    SKSNI_1991.columns.not_too_slender, joints.large_enough, current.moderately_magnified, current.well_proportioned,
    current.ties_thick_enough, special_joints.large_enough, special_joints.deep_enough, special_joints.hooks_fit,
}  # fmt: skip
Group = Sequence[Sequence[Column]]  # storey by storey


def design_columns(bars: ColumnBars, group: Group, storeys: Storeys) -> list[ColumnDesign]:
    section = storeys.section(group[0][0])
    if 2 * (bars.cover + bars.tie + bars.diameter) >= min(section.b, section.h):
        raise refusal(bars.cell, f"selimut dan tulangan tidak muat dalam kolom {bars.mark} berukuran {section.size}")
    designs = _select(bars, group, storeys)
    hardest = max(designs, key=lambda design: severity(design.sheets)).columns
    passing = cache(lambda: _passing_designs(bars, group, hardest, storeys))
    for index, design in enumerate(designs):
        for sheet in design.sheets:
            sheet.advise(lambda _, index=index: _remedy(designs[index], passing(), index))  # type: ignore[misc]
        if design.cage.code.current:
            design.sheet.part("tulangan kolom", "Mutu bahan")
            plain, special = (
                sum(each.plain for each in {bars.steel, bars.tie_steel, bars.hoop_steel}),
                group[0][0].by_capacity,
            )
            SNI_2847_2019.flexure.check_materials(
                design.sheet, design.cage.fc, bars.steel.fy, plain, special, bars.tie_steel.fy
            )
    return designs


def _failed(designs: Iterable[ColumnDesign]) -> set[object]:
    return {rule for design in designs for sheet in design.sheets for rule in sheet.failed()}


def _carries(cage: Cage, point: Point) -> bool:
    trial = Sheet()
    interaction.check_biaxial(trial, cage.sections, point[0], point[1], cage.code)
    return trial.passed


def _select(bars: ColumnBars, group: Group, storeys: Storeys, give_up: bool = False) -> list[ColumnDesign]:
    """The fewest bars that pass everything; else the fewest that carry the load; else the most that fit.

    With `give_up`, nothing in place of a design that fails.
    """
    first = group[0][0]
    candidates = list(cages(bars, storeys.section(first), first.forces.strong("x"), first.code))
    points = sorted(
        demand_points((c for columns in group for c in columns), storeys), key=lambda p: -sum(p[1].values())
    )
    fallback: list[ColumnDesign] = []

    def carries(cage: Cage, count: int | None = None) -> bool:
        if weak := next((point for point in points[:count] if not _carries(cage, point)), None):
            points.insert(0, weak)
        return not weak

    for cage in (cage for cage in candidates if carries(cage, _LIKELY_POINTS)):
        designs = []
        for columns in group:
            designs.append(design_storey(cage, columns, storeys))
            if _failed(designs[-1:]) and (give_up or fallback or designs[-1].overloaded):
                break
        if not (failed := _failed(designs)):
            return designs
        if not carries(cage):
            continue
        fallback = fallback or designs
        if failed & _NEED_CONCRETE:
            break
    return [] if give_up else fallback or [design_storey(candidates[-1], columns, storeys) for columns in group]


def _larger(section: Section) -> Iterator[Section]:
    """The shorter side grows until the column is square; then both do."""
    b, h = section.b, section.h
    for _ in range(_MOST_GROWTHS):
        b, h = b + _GROWTH * (b <= h), h + _GROWTH * (h <= b)
        yield rectangle(section.name, section.material, b, h)


def _passing_designs(bars: ColumnBars, group: Group, hardest: Sequence[Column], storeys: Storeys) -> list[ColumnDesign]:
    """Change as little as possible: the ties, then the bars too, then their diameters, then the section."""
    untied = replace(bars, end_ties=Ties(), middle_ties=Ties(), hoops=Ties())
    blank = replace(untied, count=None, on_width=None)
    thicker = [replace(blank, tie=max(bars.tie, size), hoop=max(bars.hoop, size)) for size in _THICKER_TIES]
    heavier = [replace(each, diameter=_THICKEST_BAR) for each in thicker if bars.diameter < _THICKEST_BAR]

    def tried(candidate: ColumnBars, storeys: Storeys) -> list[ColumnDesign]:
        """Most trials end at the storey that failed worst."""
        return _select(candidate, [hardest], storeys, give_up=True) and _select(candidate, group, storeys, give_up=True)

    for candidate in dict.fromkeys([untied if bars.count else blank, blank, *thicker, *heavier]):
        if found := tried(candidate, storeys):
            return found
    members = [column for columns in group for column in columns]
    for section in _larger(storeys.section(members[0])):
        resized = storeys.resized(members, section)
        if found := tried(thicker[-1], resized):
            return tried(blank, resized) or tried(thicker[0], resized) or found
    return []


def _remedy(design: ColumnDesign, designs: Sequence[ColumnDesign], index: int) -> str:
    if not designs:
        return "memperbesar kolom ini saja tidak cukup; perkaku balok dan kolom lain pada portalnya, atau tambah kolom"
    passing = designs[index]
    needs = [f"penampang {passing.section.size}"] * (passing.section != design.section)
    if needs or (passing.cage.text, passing.cage.on_x) != (design.cage.text, design.cage.on_x):
        needs.append(f"tulangan {passing.cage.text}")
    middle = f" dan {passing.middle_ties.text} di tengah" if passing.middle_ties else ""
    needs.append(f"sengkang {passing.end_ties.text} di ujung{middle}")
    if passing.joint:
        needs.append(f"pertemuan {passing.joint.hoops.text}")
    return f"perlu {'; '.join(needs)}"
