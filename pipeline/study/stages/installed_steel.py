"""The volume of steel installed in beams and columns, without laps and hooks.

Beams are measured by axis and level, and columns one by one, so that a sum over any filter counts each bar once.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from pipeline.calc import Notation, Sheet, derived, from_model
from pipeline.design.column_forces import TOP
from pipeline.design.concrete.beam import BeamDesign
from pipeline.design.concrete.beam_shear import Zone
from pipeline.design.concrete.column_data import Column
from pipeline.design.concrete.column_storey import ColumnDesign
from pipeline.design.concrete.column_ties import TieSet
from pipeline.model.settings import Settings
from pipeline.model.spans import Span
from pipeline.model.structure import level_title
from pipeline.study.elements import Element, about_spans, distinct
from pipeline.study.stages.concrete_columns import beam_designs
from pipeline.study.variant import Outcome
from pipeline.study.volumes import sum_counted

KIND, TOTAL, WEIGHT = "tulangan terpasang", "volume tulangan", "berat tulangan"
PARTS = ("volume tulangan balok", "volume sengkang balok", "volume tulangan kolom", "volume sengkang kolom")
_DENSITY = 7850.0  # kg/m3
_N = Notation(topic="volume tulangan").extended("""
    n   | n       |       | jumlah batang, atau jumlah zona sengkang yang sama
    D   | D       | mm    | diameter batang
    L   | L       | m     | panjang batang
    lz  | l_z     | m     | panjang zona sengkang
    s   | s       | mm    | jarak sengkang
    lk  | l_k     | mm    | panjang semua kaki satu sengkang
    Vp  | V_{pk}  | m3    | volume tulangan pokok
    Vs  | V_{sk}  | m3    | volume sengkang
    V   | V_t     | m3    | volume seluruh tulangan
""")
_bar_volume = _N.formula("Volume tulangan pokok", "Vp = pi / 4 * sum(n * D**2 * L) / 10**6")
_tie_volume = _N.formula("Volume sengkang", "Vs = pi / 4 * sum(n * (lz / s) * D**2 * lk) / 10**6")
_total = _N.formula("Volume tulangan", "V = Vp + Vs")
Row = tuple[float, ...]


def bar_volume(calc: Sheet, rows: Iterable[Row]) -> float:
    """Rows of (bars, diameter, length)."""
    return sum_counted(calc, _bar_volume, "D L", rows)


def tie_volume(calc: Sheet, rows: Iterable[Row]) -> float:
    """Rows of (zones, their length, spacing, diameter, length of all legs of one tie)."""
    return sum_counted(calc, _tie_volume, "lz s D lk", rows)


def _measured(bars: Iterable[Row], ties: Iterable[Row], names: Sequence[str]) -> Sheet:
    calc = Sheet()
    calc.part("volume tulangan", "")
    Vp, Vs = bar_volume(calc, bars), tie_volume(calc, ties)
    for name, volume in zip((*names, TOTAL), (Vp, Vs, calc.step(_total, Vp=Vp, Vs=Vs)), strict=True):
        calc.publish(name, volume)
    calc.publish(WEIGHT, _DENSITY * (Vp + Vs), "kg")
    return calc


def _every_side(settings: Settings, mark: str) -> bool:
    return bool(settings.get("volume sengkang", mark) == "semua sisi")


def _zone(length: float) -> float:
    return from_model(length, "panjang zona sengkang, dalam bentang bersih atau pertemuan")


def _legs(length: float, text: str, cover: float) -> float:
    return derived(length, "jumlah panjang kaki", text, "di dalam selimut", cover)


def _beam_bars(span: Span, design: BeamDesign, settings: Settings) -> Iterator[Row]:
    for place, bars in design.flexure.bars.items():
        for face, count in (("atas", bars.top), ("bawah", bars.bottom)):
            share = settings.get(f"panjang {place} {face}", span.first.mark)
            length = derived(share * span.length, "bagian", share, "dari bentang", span.length)
            yield count, design.beam.bars.diameter, length


def stirrup_diameter(zone: Zone) -> float:
    """As it is to be built: torsion may have enlarged the one that was typed."""
    return derived(round(math.sqrt(4 * zone.area / zone.legs / math.pi), 3), "diameter sengkang", zone.text)


def _stirrups(span: Span, design: BeamDesign, settings: Settings) -> Iterator[Row]:
    bars, section = design.beam.bars, span.section
    across = 2 * (section.b - 2 * bars.cover) * _every_side(settings, span.first.mark)
    for zone in design.zones:
        if (length := min(zone.end, span.clear / 2) - zone.start) > 1e-9:
            legs = _legs(zone.legs * (section.h - 2 * bars.cover) + across, zone.text, bars.cover)
            yield 2, _zone(length), zone.spacing, stirrup_diameter(zone), legs


def _ties(column: Column, design: ColumnDesign, settings: Settings) -> Iterator[Row]:
    """Where no joint is designed, the ties of the end zone run on through the beams."""
    cage, planes = design.cage, column.forces.planes.values()
    ways = 1 if _every_side(settings, cage.bars.mark) else 2

    def row(count: int, length: float, ties: TieSet, spacing: float) -> Row:
        legs = ties.legs["x"] * (cage.x - 2 * cage.bars.cover) + ties.legs["y"] * (cage.y - 2 * cage.bars.cover)
        return count, _zone(length), spacing, ties.diameter, _legs(legs / ways, ties.text, cage.bars.cover)

    clear = min(plane.clear for plane in planes)
    end = min(design.lo / 1000, clear / 2) if design.middle_ties else clear / 2
    yield row(2, end, design.end_ties, design.end_ties.spacing)
    if design.middle_ties and not math.isclose(clear, 2 * end):
        yield row(1, clear - 2 * end, design.middle_ties, design.middle_ties.spacing)
    if depth := max((beam.span.section.h for plane in planes for beam in plane.beams[TOP]), default=0.0):
        joint = design.joint
        ties, spacing = design.end_ties, design.end_ties.spacing
        if joint:
            ties, spacing = joint.hoops, derived(depth / joint.layers, "tinggi", depth, "dibagi", joint.layers, "lapis")
        yield row(1, depth / 1000, ties, spacing)


def _beam_elements(outcome: Outcome) -> Iterator[Element]:
    designs, settings = beam_designs(outcome), outcome.structure.settings
    groups: dict[tuple[str, str, str, str], list[tuple[Span, BeamDesign]]] = defaultdict(list)
    for span in outcome.spans:
        if design := designs.get(span.first.name):
            groups[span.first.mark, span.first.axis, span.first.level, span.direction].append((span, design))
    for (mark, axis, level, _), group in groups.items():
        bars = (row for each in group for row in _beam_bars(*each, settings))
        calc = _measured(bars, (row for each in group for row in _stirrups(*each, settings)), PARTS[:2])
        name = f"Tulangan balok {mark}{f' as {axis}' * bool(axis)} {level_title(level)}".strip()
        about = about_spans([span for span, _ in group])
        about.update(count=1, members=())
        yield Element(name, KIND, outcome.name, calc, demand=calc.facts[TOTAL].value, **about)


def _column_elements(outcome: Outcome) -> Iterator[Element]:
    for design in (element.subject for element in outcome.elements if isinstance(element.subject, ColumnDesign)):
        for column in design.columns:
            forces, member = column.forces, column.forces.member
            bars = [(design.cage.count, design.cage.bars.diameter, forces.height)]
            calc = _measured(bars, _ties(column, design, outcome.structure.settings), PARTS[2:])
            name = f"Tulangan kolom {member.mark} {forces.place} {level_title(member.level)}".strip()
            levels, demand = distinct([member.level]), calc.facts[TOTAL].value
            yield Element(name, KIND, outcome.name, calc, None, [member.mark], levels, forces.axes, demand=demand)


def after(outcome: Outcome) -> list[Element]:
    return [*_beam_elements(outcome), *_column_elements(outcome)]
