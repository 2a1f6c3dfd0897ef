"""Sheet `tulangan kolom`."""

from dataclasses import replace

from pipeline.calc import number
from pipeline.model.columns import ColumnBars, ColumnSchedule, Ties
from pipeline.model.problems import unknown
from pipeline.model.sections import Material
from pipeline.model.structure import COLUMN
from pipeline.workbook.headers import resolve
from pipeline.workbook.parts import Context
from pipeline.workbook.rows import Row, split_list


def rebar(context: Context, row: Row, column: str) -> Material | None:
    material = context.rows.find(row, column, context.materials, "material")
    if material and material.kind != "tulangan":
        message = f"material '{material.name}' berjenis {material.kind}; diharapkan jenis tulangan"
        context.rows.refuse(row, column, message)
    return material


def _ties(row: Row, zone: str) -> Ties:
    legs = row[f"kaki {zone}"]
    return Ties(legs, row[f"kaki {zone} y"] or legs, row.values.get(f"jarak {zone}"), row.values.get(f"lapis {zone}"))


def _marks(context: Context, row: Row) -> list[str]:
    """A mark that only another variant has is no misspelling."""
    rows = context.rows
    known = [member.mark for member in context.structure.members.values() if member.role == COLUMN]
    known += [each["tanda"] for sheet in ("kolom", "batang") for each in rows.tables.rows[sheet] if each["tanda"]]
    for mark in split_list(row["tanda"]):
        if not resolve(mark, known):
            rows.refuse(row, "tanda", unknown("tanda kolom", mark, known))
    return [resolve(mark, known) or mark for mark in split_list(row["tanda"])]


def _bars(context: Context, row: Row) -> ColumnBars | None:
    rows, total, on_width = context.rows, row["jumlah"], row["sisi b"]
    steel, tie_steel, hoop_steel = (rebar(context, row, name) for name in ("baja", "baja sengkang", "baja pertemuan"))
    if total and total % 2:
        rows.refuse(row, "jumlah", f"ditemukan {total}; diharapkan bilangan genap, karena tulangan disusun simetris")
    elif total and on_width and 2 * on_width > total:
        rows.refuse(row, "sisi b", f"ditemukan {on_width}; diharapkan paling banyak setengah dari jumlah {total}")
    if assumed := [f"{name} {number(row[name], 'mm')}" for name in ("sengkang", "selimut") if name in row.defaulted]:
        rows.notices.append(f"Tulangan kolom {row['tanda']}: {'; '.join(assumed)}.")
    levels = rows.chosen(row, "tingkat", [level.name for level in context.structure.levels], "tingkat")
    if steel is None or tie_steel is None:
        return None
    return ColumnBars(
        "", steel, row["diameter"], tie_steel, row["sengkang"], row["selimut"], hoop_steel or tie_steel,
        row["sengkang pertemuan"] or row["sengkang"], total, on_width, _ties(row, "ujung"), _ties(row, "tengah"),
        _ties(row, "pertemuan"), frozenset(levels) or None, row.cell("tanda"),
    )  # fmt: skip


def read(context: Context) -> ColumnSchedule | None:
    found = []
    for row in sorted(context.rows["tulangan kolom"], key=lambda row: (bool(row["tingkat"]), bool(row["varian"]))):
        marks = _marks(context, row)
        if bars := _bars(context, row):
            found += [replace(bars, mark=mark) for mark in marks]
    return ColumnSchedule(found) if found else None
