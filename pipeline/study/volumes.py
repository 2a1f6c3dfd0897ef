"""Concrete, level by level, with every overlap counted once.

Slabs and secondary beams are measured to the axes. Main beams, between column faces, and columns take what is left.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from pipeline.calc import Formula, Notation, Sheet, from_model
from pipeline.model.spans import Edge, Span
from pipeline.model.structure import COLUMN, MAIN_BEAM, SECONDARY_BEAM, Member, Panel, Structure, level_title
from pipeline.study.elements import SLAB, Element

FACT = "volume beton"
_N = Notation(topic="volume").extended("""
    n       | n         |     | jumlah elemen yang sama
    A       | A         | mm2 | luas penampang
    L       | L         | m   | panjang elemen
    px      | p_x       | m   | lebar panel di luar balok anak
    py      | p_y       | m   | panjang panel di luar balok anak
    t       | t         | mm  | tebal pelat
    b1      | b_1       | mm  | lebar balok yang bersilangan
    b2      | b_2       | mm  | lebar balok yang disilangnya
    h       | h         | mm  | tinggi persilangan
    gross   | V_{bruto} | m3  | volume sebelum dikurangi bagian yang berimpit
    overlap | V_{impit} | m3  | volume yang sudah terhitung pada elemen lain
    V       | V_b       | m3  | volume beton
""")
slab_volume = _N.formula("Volume pelat", "V = sum(n * px * py * t) / 10**3")
gross_volume = _N.formula("Volume bruto", "gross = sum(n * A * L) / 10**6")
crossing_volume = _N.formula("Volume persilangan", "overlap = sum(n * b1 * b2 * h) / 10**9")
net_volume = _N.formula("Volume beton", "V = gross - overlap")


def sum_counted(calc: Sheet, formula: Formula, names: str, rows: Iterable[tuple[float, ...]], label: str = "") -> float:
    """Each row starts with its count; rows that differ in nothing else become one term."""
    counts: Counter[tuple[float, ...]] = Counter()
    terms: dict[tuple[float, ...], Sequence[float]] = {}
    for count, *rest in rows:
        key = tuple(round(value, 9) for value in rest)
        counts[key] += int(count)
        terms.setdefault(key, rest)
    columns = dict(zip(names.split(), zip(*terms.values(), strict=True), strict=True))
    n = [from_model(count, "jumlah yang ukurannya sama") for count in counts.values()]
    return calc.step(formula, label, n=n, **columns)


def _summed(calc: Sheet, formula: Formula, names: str, rows: Iterable[tuple[float, ...]]) -> float:
    return sum_counted(calc, formula, names, ((1, *row) for row in rows))


def _secondary_half(edge: Edge) -> float:
    return max((span.section.b / 2000 for span in edge.spans if span.first.role == SECONDARY_BEAM), default=0.0)


def slab_concrete(calc: Sheet, edges: Mapping[Panel, Sequence[Edge]], thickness: Mapping[str, float]) -> float:
    def net(panel: Panel, sides: Sequence[Edge]) -> tuple[float, ...]:
        plan = []
        for edge, across in ((sides[0], sides[2:]), (sides[2], sides[:2])):
            halves = sum(map(_secondary_half, across))
            plan.append(from_model(edge.length - halves, "sisi panel", edge.length, "dikurangi balok anak", halves))
        return *sorted(plan), thickness[panel.slab.mark]

    return _summed(calc, slab_volume, "px py t", (net(panel, sides) for panel, sides in edges.items()))


def secondary_concrete(calc: Sheet, spans: Sequence[Span]) -> float:
    gross = _summed(calc, gross_volume, "A L", ((span.section.A, span.length) for span in spans))
    through: dict[str, list[Span]] = defaultdict(list)
    for span in spans:
        for node in span.nodes[1:-1]:
            through[node].append(span)
    crossings = [
        (a.section.b, b.section.b, min(a.section.h, b.section.h))
        for a, b, *_ in (p for p in through.values() if len(p) > 1)
    ]
    none = from_model(0.0, "balok anak tidak bersilangan")
    return calc.step(
        net_volume, gross=gross, overlap=_summed(calc, crossing_volume, "b1 b2 h", crossings) if crossings else none
    )


def _main_concrete(
    calc: Sheet,
    structure: Structure,
    spans: Sequence[Span],
    edges: Mapping[Panel, Sequence[Edge]],
    thickness: Mapping[str, float],
) -> float:
    gross = _summed(calc, gross_volume, "A L", ((span.section.A, span.clear) for span in spans))
    overlap = 0.0
    for panel, sides in edges.items():
        for index, edge in enumerate(sides):
            ends = [_secondary_half(other) for other in (sides[2:] if index < 2 else sides[:2])]
            for span in (span for span in edge.spans if span.first.role == MAIN_BEAM):
                along = edge.direction == "y"
                low, high = span.start[along] + span.faces[0], span.end[along] - span.faces[1]
                shared = max(0.0, min(high, edge.high - ends[1]) - max(low, edge.low + ends[0]))
                overlap += shared * (span.section.bf or span.section.b) / 2 * thickness[panel.slab.mark] / 1e6
    for span in spans:
        landing = [m.section for node in span.nodes[1:-1] for m in structure.meeting[node] if m.role == SECONDARY_BEAM]
        overlap += sum(span.section.b / 2 * each.b * min(each.h, span.section.h) / 1e9 for each in landing)
    overlap = from_model(overlap, "bagian balok induk di dalam pelat dan balok anak")
    return calc.step(net_volume, gross=gross, overlap=calc.given(_N["overlap"], overlap, "pelat dan balok anak"))


def _column_concrete(
    calc: Sheet,
    structure: Structure,
    columns: Sequence[Member],
    panels: Iterable[Panel],
    thickness: Mapping[str, float],
) -> float:
    gross = _summed(calc, gross_volume, "A L", ((column.section.A, structure.length(column)) for column in columns))
    areas = {structure.nodes[column.end][:2]: column.section.A for column in columns}
    corners = [
        (areas.get((x, y), 0.0), thickness[p.slab.mark]) for p in panels for x in (p.x0, p.x1) for y in (p.y0, p.y1)
    ]
    overlap = from_model(sum(area / 4 * t for area, t in corners) / 1e9, "bagian kolom di dalam pelat")
    return calc.step(net_volume, gross=gross, overlap=calc.given(_N["overlap"], overlap, "pelat"))


def volume_elements(
    structure: Structure, spans: Sequence[Span], edges: Mapping[Panel, Sequence[Edge]], thickness: Mapping[str, float]
) -> list[Element]:
    elements = []
    concrete = [member for member in structure.members.values() if member.section.material.kind == "beton"]
    for level in dict.fromkeys([*(member.level for member in concrete), *(panel.level for panel in edges)]):
        floor = {panel: sides for panel, sides in edges.items() if panel.level == level}
        beams = [span for span in spans if span.first.level == level and span.section.material.kind == "beton"]
        sheets = {kind: Sheet() for kind in (SLAB, SECONDARY_BEAM, MAIN_BEAM, COLUMN)}
        for calc in sheets.values():
            calc.part("volume", "")
        found = {}
        if floor:
            found[SLAB] = slab_concrete(sheets[SLAB], floor, thickness)
        if secondaries := [span for span in beams if span.first.role == SECONDARY_BEAM]:
            found[SECONDARY_BEAM] = secondary_concrete(sheets[SECONDARY_BEAM], secondaries)
        if mains := [span for span in beams if span.first.role == MAIN_BEAM]:
            found[MAIN_BEAM] = _main_concrete(sheets[MAIN_BEAM], structure, mains, floor, thickness)
        if columns := [member for member in concrete if member.role == COLUMN and member.level == level]:
            found[COLUMN] = _column_concrete(sheets[COLUMN], structure, columns, floor, thickness)
        for kind, volume in found.items():
            sheets[kind].publish(FACT, volume)
            name = f"Beton {kind} {level_title(level)}".strip()
            elements.append(
                Element(name, kind, structure.variant, sheets[kind], levels=[level] if level else [], demand=volume)
            )
    return elements
