"""Raw grids to typed rows. Every problem is collected, with its cell."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pipeline.calc import Value, traced
from pipeline.model.fields import Field, defaulted
from pipeline.model.problems import Cell, InputError, Problem, nearest
from pipeline.model.settings import SETTINGS
from pipeline.workbook import limits
from pipeline.workbook.habits import Shorthand, may_hold_shorthand
from pipeline.workbook.headers import UNIT, Header, is_note, matches, resolve, schema_of, split_header
from pipeline.workbook.raw import RawSheet, address
from pipeline.workbook.schema import SHEETS
from pipeline.workbook.values import BadValue, as_text, decimal_sign, is_blank, parse, read_as_thousands

Cells = dict[str, object]


@dataclass(frozen=True, eq=False)
class Row:
    sheet: str
    index: int
    columns: Mapping[str, int]
    values: dict[str, Any]
    defaulted: set[str] = field(default_factory=set)
    unreadable: set[str] = field(default_factory=set)
    bar_letters: Mapping[str, str] = field(default_factory=dict)  # D or P, where a diameter was typed with one

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def cell(self, name: str = "") -> Cell:
        """The named column's cell, or the row's first if the sheet has no such column."""
        column = self.columns[name] if name in self.columns else min(self.columns.values())
        return Cell(self.sheet, address(self.index, column))

    def problem(self, name: str, message: str) -> Problem:
        return Problem(self.cell(name), message)


def split_list(text: str | None) -> list[str]:
    return [item for part in text.replace(";", ",").split(",") if (item := part.strip())] if text else []


def data_rows(header: Header) -> Iterator[tuple[int, Cells]]:
    """The filled cells of each row, by column. Blank rows and repeats of the header are passed over."""
    rows, places = header.sheet.rows, header.places.items()
    headings = {name: rows[header.row][at] for name, at in places} if len(places) > 1 else None
    for index in range(header.first, len(rows)):
        row = rows[index]
        cells = {name: row[at] for name, at in places if at < len(row) and row[at] not in ("", None)}
        if cells != headings and not all(map(is_blank, cells.values())):
            yield index, cells


def field_of(header: Header, name: str, cells: Cells) -> Field | None:
    """What a cell may hold. On sheet `proyek` that depends on the row's setting."""
    if header.schema.name == "proyek" and name == "nilai":
        return SETTINGS.get(resolve(_setting(cells)[0], SETTINGS) or "", header.fields[name])
    return header.fields.get(name)


def _setting(cells: Cells) -> tuple[str, str]:
    """A setting's name and unit: `sengkang maks (cm)`, or the unit in a column of its own."""
    typed = as_text(cells.get("parameter"))
    name, unit = (typed, "") if resolve(typed, SETTINGS) else split_header(typed)
    return name, unit or as_text(cells.get(UNIT))


def _numbers_in_text(header: Header) -> set[str]:
    if header.schema.name == "proyek":
        typed = [(field_of(header, n, cells), raw) for _, cells in data_rows(header) for n, raw in cells.items()]
        return {raw for wanted, raw in typed if isinstance(raw, str) and wanted and wanted.kind in ("number", "count")}
    places = [at for name, at in header.places.items() if name in header.numeric]
    return {raw for at in places for raw in header.below(at) if isinstance(raw, str)}


def decimal_signs(headers: Sequence[Header]) -> list[str]:
    """For each sheet, how `1.250` or `1,250` written as text is read: as the workbook's other numbers are written."""
    seen = {decimal_sign(raw) for header in headers for raw in _numbers_in_text(header)} - {""}

    def signs(sheet: RawSheet) -> str:
        if sheet.decimal:
            return "," if seen == {","} else sheet.decimal
        if len(seen) == 1:
            return ",." if "," in seen else "."
        return "," if sheet.separator == ";" and not seen else ""

    return [signs(header.sheet) for header in headers]


class Tables:
    """The typed rows of every sheet."""

    def __init__(self, sheets: Sequence[RawSheet]) -> None:
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.rows: dict[str, list[Row]] = {name: [] for name in SHEETS}
        self._g = 9.81
        headers: dict[str, Header] = {}
        for sheet in sorted(sheets, key=lambda each: schema_of(each.name) is not SHEETS["proyek"]):
            if (schema := schema_of(sheet.name)) is None:
                self._stray_sheet(sheet, {found.name for each in sheets if (found := schema_of(each.name))})
            elif sheet.fault:
                raise InputError([sheet.fault])
            elif schema.name in headers:
                self.problems.append(Problem(Cell(sheet.name), "lembar ini ada dua; sisakan satu"))
            elif any(as_text(raw) for row in sheet.rows for raw in row):
                headers[schema.name] = Header(sheet, schema)
            elif sheet.separator:
                self.warnings.append(Problem(Cell(sheet.name), "berkas ini kosong"))
        for header, decimal in zip(headers.values(), decimal_signs(list(headers.values())), strict=True):
            self._read(header, decimal)
        limits.check_model(self.rows)

    def refuse(self, problem: Problem) -> None:
        self.problems.append(problem)
        limits.check_problems(self.problems)

    def warn(self, problem: Problem) -> None:
        """Each once, though every variant reads the same rows."""
        if len(self.warnings) < limits.PROBLEMS and problem not in self.warnings:
            self.warnings.append(problem)
        elif len(self.warnings) == limits.PROBLEMS and problem not in self.warnings:
            self.warnings.append(Problem(Cell(), "masih ada peringatan lain; perbaiki dahulu yang di atas"))

    def _stray_sheet(self, sheet: RawSheet, present: set[str]) -> None:
        """A scratch sheet is passed over, but not one that has the name and the columns of a missing sheet."""
        if is_note(sheet.name) or sheet.name.casefold() == "petunjuk":
            return
        words = f" {' '.join(re.findall(r'[a-z]+', sheet.name.casefold()))} "
        fits = {
            name: max((matches(row, SHEETS[name]) for row in sheet.rows[:10]), default=0)
            for name in SHEETS
            if f" {name} " in words or nearest(sheet.name, [name])
        }
        close = max(fits, key=lambda name: (fits[name], name in present, len(name)), default="")
        if close and close not in present and fits[close] > 1:
            message = f"lembar '{sheet.name}' tidak dikenal; mungkin maksudnya '{close}'"
            self.refuse(Problem(Cell(sheet.name, "A1"), f"{message}; awali namanya dengan # bila lembar ini coretan"))
        else:
            self.warn(Problem(Cell(sheet.name), "lembar ini tidak dikenal dan tidak dibaca"))

    def _read(self, header: Header, decimal: str) -> None:
        for problem in (*header.problems, *header.overlong):
            self.refuse(problem)
        for warning in header.warnings:
            self.warn(warning)
        rows, found = list(data_rows(header)), self.rows[header.schema.name]
        if _ends_with_total(rows, decimal):
            self.warn(
                Problem(header.sheet.cell(rows.pop()[0], min(header.places.values())), "baris jumlah ini tidak dibaca")
            )
        settings = header.schema.name == "proyek"
        blank = self._blank_row(header)
        # g comes first, because it converts the kg and ton of every other row.
        for index, cells in sorted(rows, key=lambda row: _setting(row[1])[0].casefold() != "g") if settings else rows:
            found.append(row := self._row(header, blank, index, cells, decimal))
            if settings and row["parameter"] == "g" and row["nilai"] and not row["varian"]:
                self._g = float(row["nilai"])
        found.sort(key=lambda row: row.index)

    def _blank_row(self, header: Header) -> Row:
        """What every row holds in the columns that it leaves empty."""
        row = Row(header.sheet.name, header.row, {}, {})
        for name, each in header.fields.items():
            self._value(row, name, each, None, "", "")
        return row

    def _row(self, header: Header, blank: Row, index: int, cells: Cells, decimal: str) -> Row:
        units, places, settings = header.units, header.places, header.schema.name == "proyek"
        if settings and isinstance(cells.get("parameter"), str):
            cells["parameter"], unit = _setting(cells)
            units = units | {"nilai": unit}
        letters: Mapping[str, str] = {}
        if may_hold_shorthand(header, cells):
            short = Shorthand(header, cells, self._g, decimal)
            places, letters = places | {name: places[source] for name, source in short.sources.items()}, short.letters
            for name, reading in short.readings:
                self.warn(Problem(header.sheet.cell(index, header.places[name]), reading))
        defaults = blank.defaulted.difference(cells)
        row = Row(header.sheet.name, index, places, blank.values.copy(), defaults, bar_letters=letters)
        doubtful_points = decimal == ",." and not header.sheet.separator
        for name, each in header.fields.items():
            if (raw := cells.get(name)) is None and not each.required:
                continue
            wanted = (settings and field_of(header, name, cells)) or each
            self._value(row, name, wanted, raw, units.get(name, ""), decimal)
            if doubtful_points and isinstance(row[name], int | float) and read_as_thousands(raw):
                self.warn(row.problem(name, f"titik pada '{as_text(raw)}' dibaca sebagai pemisah ribuan"))
        return row

    def _value(self, row: Row, name: str, wanted: Field, raw: object, unit: str, decimal: str) -> None:
        value = None
        try:
            value = None if raw is None else parse(raw, wanted, unit, self._g, decimal)
            if value is None and wanted.required:
                raise BadValue(f"sel kosong; {name} wajib diisi")
        except BadValue as bad:
            row.unreadable.add(name)
            if name in row.columns:
                self.refuse(row.problem(name, str(bad)))
        if value is None and wanted.default is not None and wanted.name == name:
            value = defaulted(wanted.default, f"kolom '{name}' pada lembar '{row.sheet}'")
            row.defaulted.add(name)
        elif isinstance(value, float):
            value = Value(value, wanted.unit, row.cell(name))
        elif type(value) is int:
            value = traced(value, row.cell(name))
        row.values[name] = value


def _ends_with_total(rows: Sequence[tuple[int, Cells]], decimal: str) -> bool:
    """Whether the last row is called a total, and holds nothing else but the sums of the rows above."""
    last = {name: raw for name, raw in rows[-1][1].items() if not is_blank(raw)} if len(rows) > 1 else {}
    labels = [name for name, raw in last.items() if re.match(r"(total|jumlah|sum|Σ)\b", as_text(raw), re.IGNORECASE)]
    if len(labels) != 1 or len(last) < 2:
        return False
    plain = Field("", "", "number")
    try:
        columns = [
            [parse(cells.get(name), plain, decimal=decimal) or 0 for _, cells in rows]
            for name in last
            if name not in labels
        ]
    except BadValue:
        return False
    return all(math.isclose(sum(column[:-1]), column[-1], rel_tol=1e-3) for column in columns)
