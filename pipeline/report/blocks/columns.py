"""Concrete columns and joints: their worked topics and their schedules."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from pipeline.calc import Sheet, number, sym
from pipeline.design.concrete import interaction
from pipeline.design.concrete.column_storey import ColumnDesign
from pipeline.model.project import Entry
from pipeline.report.blocks.calculations import amount
from pipeline.report.blocks.failures import topic_verdict, verdict
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.blocks.places import Row, in_order
from pipeline.report.writer import Writer
from pipeline.study.elements import Element
from pipeline.study.results import Study
from pipeline.study.stages.concrete_columns import JOINT

PROCEDURES = {
    "kolom beton": (
        "data kolom", "momen kolom", "aksial kolom", "kelangsingan", "pembesaran momen", "tulangan kolom",
        "diagram interaksi", "lentur dua arah", "kolom kuat", "geser kolom", "sengkang kolom",
    ),
    "pertemuan": ("geser pertemuan", "tulangan pertemuan"),
}  # fmt: skip
# For each table: the facts that hold for the column as a whole, and those that it has in each direction.
# After each colon stands the number of decimals.
_FACTS = {
    "momen": (
        "", "momen kapasitas {} atas:1, momen maksimum {} atas:1, momen rencana {} atas:1, "
        "momen kapasitas {} bawah:1, momen maksimum {} bawah:1, momen rencana {} bawah:1",
    ),
    "aksial": (
        "aksial gravitasi:1, aksial gempa kapasitas:1, aksial gempa maksimum:1, aksial gempa:1, aksial terbesar:1, "
        "aksial terkecil:1", "",
    ),
    "kelangsingan": ("", "psi atas {}:2, psi bawah {}:2, faktor panjang {}:2, kelangsingan {}:1, pembesaran {}:3"),
    "kekuatan": (
        "beban penentu:1, aksial penentu:1, momen diperbesar x:1, momen diperbesar y:1, tulangan kolom:0, "
        "rasio tulangan kolom:2, rasio interaksi:2", "",
    ),
    "kolom kuat": ("", "momen balok {}:1, momen kolom perlu {}:1, momen kolom {}:1"),
    "geser": (
        "", "geser kombinasi {}:0, geser momen ujung {}:0, geser kapasitas {}:0, geser maksimum {}:0, "
        "geser rencana {}:0, kuat geser ujung {}:0, kuat geser tengah {}:0",
    ),
    "pengekangan": ("sengkang kolom ujung:0, jarak kaki:0", "pengekang perlu {}:0, pengekang terpasang {}:0"),
    "pertemuan": (
        "sengkang pertemuan:0", "geser pertemuan {}:0, tegangan pertemuan {}:2, luas horizontal pertemuan {}:0, "
        "luas vertikal pertemuan {}:0, koefisien pertemuan {}:1, kuat geser pertemuan {}:0",
    ),
    "tulangan": ("tulangan kolom:0, daerah ujung kolom:0, sengkang kolom ujung:0, sengkang kolom tengah:0", ""),
}  # fmt: skip
_JUDGED_BY = {"kolom kuat": "kolom kuat", "geser": "sengkang kolom", "pengekangan": "sengkang kolom"}
_MOST_CELLS = 10  # of both directions in one row
_OVERVIEW = "momen, aksial, kelangsingan, kekuatan, kolom kuat, geser, pengekangan"
_DEPTHS = (1.0, 0.8, 0.6, 0.4, 0.2, 0.1)  # of the neutral axis, as shares of the section's


@dataclass(frozen=True)
class Line:
    """One column or joint in a table. The template has the headings of each of the three groups of cells."""

    keys: Row
    whole: Row
    directions: Mapping[str, Row]
    outcome: Row


def _amounts(element: Element, facts: str, direction: str = "") -> Row:
    pairs = (each.split(":") for each in facts.split(", ") if each)
    return [amount(element, name.format(direction), int(decimals)) for name, decimals in pairs]


def _line(table: str, element: Element) -> Line | None:
    whole, directed = _FACTS[table]
    directions = {d: cells for d in "xy" if any(cells := _amounts(element, directed, d))}
    cells = _amounts(element, whole)
    if not (directions if directed else any(cells)):
        return None
    outcome = [None, topic_verdict(element, _JUDGED_BY[table]) if table in _JUDGED_BY else None]
    if table == "tulangan":
        cage = element.subject.cage
        cells, outcome = [f"{number(cage.x)} × {number(cage.y)}", *cells], verdict(element)
    elif table == "pertemuan":
        outcome = verdict(element)
    return Line([element.marks[0], "".join(element.levels) or None], cells, directions, outcome)


def _filled(rows: Sequence[Row]) -> list[int]:
    return [index for index, cells in enumerate(zip(*rows, strict=True)) if any(cells)]


def _layout(lines: Sequence[Line]) -> dict[str, Any]:
    """Without the columns that no row fills. Where there is room, x and y share a row."""
    whole, outcome = _filled([line.whole for line in lines]), _filled([line.outcome for line in lines])
    directed = _filled([cells for line in lines for cells in line.directions.values()])
    beside, rows = 2 * len(directed) <= _MOST_CELLS, list[Row]()
    for line in lines:
        cells = {d: [line.directions[d][i] if d in line.directions else None for i in directed] for d in "xy"}
        for middle in [[*cells["x"], *cells["y"]]] if beside else [[d, *cells[d]] for d in line.directions]:
            rows.append([*line.keys, *(line.whole[i] for i in whole), *middle, *(line.outcome[i] for i in outcome)])
    return {"whole": whole, "directed": directed, "outcome": outcome, "beside": beside, "rows": rows}


def _interaction_rows(elements: Sequence[Element]) -> Iterator[Row]:
    """Points of each distinct section's curve, from pure compression to pure tension."""
    cages = {e.subject.cage.sections[d]: (e.subject.cage, d) for e in elements for d in "yx"}
    for section, (cage, direction) in sorted(cages.items(), key=lambda each: (each[1][0].x, each[1][0].y, each[1][1])):
        depths = [section.h * share for share in _DEPTHS]
        points = [
            interaction.point(section, c, cage.code) for c in (*depths, interaction.balanced_depth(Sheet(), section))
        ]
        ends = (
            (interaction.squash_load(Sheet(), section, cage.code), 0.0),
            (-interaction.tension_load(Sheet(), section, cage.code), 0.0),
        )
        way = "x dan y" if cage.sections["x"] == cage.sections["y"] else direction
        yield [f"{number(cage.x)} × {number(cage.y, 'mm')}, {cage.text}, arah {way}"]
        for index, label in enumerate((sym("φP_n"), sym("φM_n"))):
            yield [label, *(number(each[index], decimals=0) for each in (ends[0], *points[:-1], ends[1], points[-1]))]


def _example(table: str, elements: Sequence[Element]) -> str:
    """The ties by which the legend explains the notation: if possible, some that differ by direction."""
    texts = [
        amount(e, "sengkang pertemuan" if table == "pertemuan" else "sengkang kolom ujung") or "" for e in elements
    ]
    return max(texts, key=lambda text: "/" in text)


def column_schedule(writer: Writer, entry: Entry) -> Rendered:
    study, tables = writer.study, []
    for table in options(entry, [*_FACTS, "interaksi"], ["tulangan"]):
        for outcome in study.variants(entry.selection):
            picked = in_order(outcome, study.select(entry.selection, outcome))
            if table == "pertemuan":
                picked = [element for element in picked if element.kind == JOINT]
            else:
                picked = [element for element in picked if isinstance(element.subject, ColumnDesign)]
            if table == "interaksi":
                tables += [(table, outcome.name, {"rows": list(_interaction_rows(picked))}, "")] * bool(picked)
            elif lines := [line for element in picked if (line := _line(table, element))]:
                tables.append((table, outcome.name, _layout(lines), _example(table, picked)))
    current = any(e.subject.cage.code.current for e in study.elements if isinstance(e.subject, ColumnDesign))
    return "rekap-kolom", {"tables": tables, "current": current, "depths": _DEPTHS}


def default_entries(study: Study) -> dict[str, list[Entry]]:
    if not any(isinstance(element.subject, ColumnDesign) for element in study.elements):
        return {}
    entries = [
        Entry(1, "Kolom Beton"),
        Entry(2, "Perhitungan Kolom", "contoh", "kolom beton"),
        Entry(2, "Gaya Rencana dan Kekuatan Semua Kolom", "rekap kolom", _OVERVIEW),
    ]
    if any(element.kind == JOINT for element in study.elements):
        entries += [
            Entry(2, "Pertemuan Balok dan Kolom", "contoh", "pertemuan"),
            Entry(0, "", "rekap kolom", "pertemuan"),
        ]
    return {
        "columns": [*entries, Entry(2, "Rekapitulasi Kolom", "rekap kolom")],
        "drawings": [Entry(1, "Gambar Penulangan", "gambar kerja")],
        "volumes": [Entry(2, "Volume Tulangan", "volume tulangan")],
    }


BLOCKS = {"rekap kolom": column_schedule}
