"""Sheets `tangga` and `kantilever`."""

from dataclasses import replace

from pipeline.calc import by_default, number
from pipeline.model.floors import Appendages, Cantilever, Stair, Stretch
from pipeline.model.structure import TOLERANCE, Level, Slab
from pipeline.workbook.building import BuildingReader
from pipeline.workbook.parts import Context
from pipeline.workbook.rows import Row

_SHORTEST_RUN = 0.5  # m


def read(context: Context) -> Appendages | None:
    rows = context.rows
    if not (every := [*rows["tangga"], *rows["kantilever"]]):
        return None
    if not context.structure.axes:
        rows.refuse(every[0], "tanda", "diperlukan gedung dengan lembar 'as', 'tingkat', dan 'balok'")
        return None
    building = BuildingReader(rows, context.materials, context.sections)
    stairs = [_stair(context, building, row) for row in rows["tangga"]]
    cantilevers = [_cantilever(context, building, row) for row in rows["kantilever"]]
    return Appendages(tuple(filter(None, stairs)), tuple(filter(None, cantilevers)))


def _slab(context: Context, building: BuildingReader, row: Row) -> Slab | None:
    mark, structure = row["tanda"], context.structure
    if mark in structure.slabs:
        context.rows.refuse(row, "tanda", f"tanda '{mark}' sudah dipakai pada lembar 'pelat'; pakai tanda lain")
    elif mark not in structure.slab_bars:
        context.rows.refuse(row, "tanda", f"tulangan '{mark}' belum ada; tambahkan pada lembar 'tulangan pelat'")
    return building.slab(row)


def _stretch(building: BuildingReader, row: Row, column: str) -> Stretch | None:
    found = building.stretches(row, column)
    if len(found) > 1:
        building.rows.refuse(row, column, "diharapkan satu as saja")
    return found[0] if len(found) == 1 else None


def _levels(building: BuildingReader, row: Row) -> list[Level]:
    chosen = building.chosen_levels(row)
    return [level for level in building.levels if level.name in chosen]


def _needs_beam(context: Context, row: Row, column: str, stretch: Stretch, level: Level) -> None:
    if not stretch.is_carried(context.structure, level.name):
        message = f"tidak ada balok induk di sepanjang as {stretch.axis.name} pada {level.title} untuk memikulnya"
        context.rows.refuse(row, column, message)


def _cantilever(context: Context, building: BuildingReader, row: Row) -> Cantilever | None:
    slab, root, levels = _slab(context, building, row), _stretch(building, row, "as"), _levels(building, row)
    if not slab or not root:
        return None
    for level in levels:
        _needs_beam(context, row, "as", root, level)
    return Cantilever(slab, root, levels, row["panjang"], row["mati ujung"], row["hidup ujung"])


def _stair(context: Context, building: BuildingReader, row: Row) -> Stair | None:
    rows, structure = context.rows, context.structure
    slab, section = _slab(context, building, row), rows.find(row, "penampang balok", context.sections, "penampang")
    floor, landing = _stretch(building, row, "as lantai"), _stretch(building, row, "as bordes")
    if not (slab and section and floor and landing):
        return None
    if section.material.kind != "beton" or not section.h:
        rows.refuse(row, "penampang balok", "diharapkan penampang beton berbentuk persegi atau T")
    if not any(bars.mark == row["tanda balok"] for bars in structure.beam_bars):
        rows.refuse(row, "tanda balok", "tulangan balok ini belum ada; tambahkan pada lembar 'tulangan balok'")
    if "langkah" in row.defaulted:
        rows.notices.append(f"Tangga {slab.mark}: langkah {number(row['langkah'], 'mm')}.")
    width = row["lebar"] or by_default(floor.length / 2, "kolom 'lebar' kosong: setengah lebar ruang tangga")
    stair = Stair(
        slab, floor, landing, _levels(building, row), row["bordes"], width,
        row["sandaran"], row["langkah"], row["tanda balok"], section,
    )  # fmt: skip
    if stair.run < _SHORTEST_RUN:
        rows.refuse(
            row, "bordes", "bordes terlalu panjang: tidak tersisa tempat untuk lengan tangga di antara kedua as"
        )
    if 2 * stair.flight_width > floor.length + TOLERANCE:
        rows.refuse(row, "lebar", f"dua lengan tidak muat dalam ruang selebar {number(floor.length, 'm')}")
    for level in stair.levels:
        index = building.levels.index(level)
        for carrier in building.levels[max(index - 1, 0) : index + 1]:
            _needs_beam(context, row, "as lantai", floor, carrier)
        if len(stair.columns(structure, level)) < 2:
            rows.refuse(row, "as bordes", f"balok bordes di bawah {level.title} memerlukan kolom pada kedua ujungnya")
        middle = replace(floor.axis, position=(floor.axis.position + landing.axis.position) / 2)
        x, y = ((floor.low + floor.high) / 2, middle.position)[:: 1 if middle.direction == "x" else -1]
        if any(p.level == level.name and p.x0 <= x <= p.x1 and p.y0 <= y <= p.y1 for p in structure.panels):
            rows.refuse(row, "tingkat", f"ruang tangga tertutup pelat {level.title}; beri 'lubang' pada lembar 'pelat'")
    return stair
