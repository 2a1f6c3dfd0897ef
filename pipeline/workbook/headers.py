"""Which sheet a name means, where its header is, and which column each heading means."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from pipeline.model.fields import Field
from pipeline.model.problems import Problem, nearest, unknown
from pipeline.workbook.raw import RawSheet, Unreadable
from pipeline.workbook.schema import SHEETS, SheetSchema
from pipeline.workbook.units import conversion, is_unit
from pipeline.workbook.values import as_text

TITLE_ROWS = 50
SIZE, UNIT = "ukuran", "satuan"  # columns that stand for others: b and h in one cell, and the unit of a setting
_BRACKETED = re.compile(r"([^(\[]*)[(\[](.*)[)\]]")
_NOTE = re.compile(r"(catatan|keterangan|ket|komentar|notes?)\b.*|no\.?|nomor|#.*", re.IGNORECASE)
_SPELLINGS = {"f'c": "fc", "fc'": "fc", "b/h": SIZE, "bxh": SIZE, "b x h": SIZE, "b × h": SIZE, "dimensi": SIZE}


def resolve(name: str, known: Iterable[str]) -> str | None:
    """The known name that this one means. Letter case matters only between two names that differ by nothing else."""
    if name in known:
        return name
    folded = name.casefold()
    return next((each for each in known if each.casefold() == folded), None)


@lru_cache(maxsize=4096, typed=True)
def split_header(raw: object) -> tuple[str, str]:
    """`h (mm)`, `h [mm]` and `h_mm` are (`h`, `mm`)."""
    name, unit = re.sub("[’‘′`]", "'", as_text(raw)[:200].replace("_", " ")).strip(" :*"), ""
    if found := _BRACKETED.fullmatch(name):
        name, unit = found[1].strip(), found[2].strip()
    elif (found := re.fullmatch(r"(.+?),? (\S{2,}|m|%)", name)) and is_unit(found[2], counted=False):
        name, unit = found[1], found[2]
    return _SPELLINGS.get(name.casefold(), name), unit


def schema_of(sheet_name: str) -> SheetSchema | None:
    return SHEETS.get(as_text(re.sub("[_-]", " ", sheet_name)).casefold())


def matches(row: Sequence[object], schema: SheetSchema) -> int:
    """How many of the sheet's columns a row names."""
    named = {split_header(raw)[0].casefold() for raw in row if isinstance(raw, str) and raw}
    return len(named & {each.name.casefold() for each in schema.fields})


def header_row(sheet: RawSheet, schema: SheetSchema) -> int:
    """Titles may stand above it."""
    scores = [matches(row, schema) for row in sheet.rows[:TITLE_ROWS]]
    if any(scores):
        return scores.index(max(scores))
    return next((index for index, row in enumerate(sheet.rows) if any(map(as_text, row))), 0)


def is_note(name: str) -> bool:
    return bool(_NOTE.fullmatch(name))


@dataclass
class Header:
    """A sheet's columns, and what is wrong with them."""

    sheet: RawSheet
    schema: SheetSchema
    places: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    overlong: list[Problem] = field(default_factory=list)  # CSV rows whose cells may have shifted

    def __post_init__(self) -> None:
        self.row = header_row(self.sheet, self.schema)
        self.fields = {each.name: each for each in self.schema.fields}
        self.numeric = {each.name for each in self.schema.fields if each.kind in ("number", "count")}
        # A section's b and h, which people write together.
        self.sized = all(name in self.fields and self.fields[name].unit == "mm" for name in "bh")
        headings = [split_header(raw) for raw in self.sheet.rows[self.row]]
        self.first = self.row + 1
        if units := self._unit_row(headings):
            headings = [(name, unit or units.get(index, "")) for index, (name, unit) in enumerate(headings)]
            self.first += 1
        known = [*self.fields, *[SIZE] * self.sized, *[UNIT] * (self.schema.name == "proyek")]
        names = [resolve(typed, known) for typed, _ in headings]
        absent = [each for name, each in self.fields.items() if name not in names]
        for index, (name, (typed, unit)) in enumerate(zip(names, headings, strict=True)):
            if name:
                self._known(index, name, unit)
            elif typed and not is_note(typed):
                self._unknown(index, typed, unit, absent)
        for each in absent:
            if each.required or each.name == "nilai":
                self._refuse(0, f"kolom '{each.header}' tidak ditemukan")
        self._check_unheaded({index for index, (typed, _) in enumerate(headings) if typed})

    def _refuse(self, column: int, message: str) -> None:
        self.problems.append(Problem(self.sheet.cell(self.row, column), message))

    def below(self, column: int) -> list[object]:
        return [row[column] for row in self.sheet.rows[self.first :] if column < len(row) and row[column] != ""]

    def _unit_row(self, headings: Sequence[tuple[str, str]]) -> dict[int, str]:
        """Units may stand in a row of their own below the names."""
        units = {}
        for index, raw in enumerate(self.sheet.rows[self.first] if self.first < len(self.sheet.rows) else ()):
            text = as_text(raw).strip("()[]")
            typed = headings[index][0] if index < len(headings) else ""
            name = resolve(typed, self.fields)
            if text in ("", "-", "–") or split_header(raw)[0] == typed or not (name or typed == SIZE):
                continue
            if not is_unit(text) or (name and self.fields[name].kind not in ("number", "count")):
                return {}
            units[index] = text
        return units

    def _known(self, index: int, name: str, unit: str) -> None:
        if name in self.places:
            self._refuse(index, f"kolom '{name}' ada dua; sisakan satu")
            return
        wanted = self.fields.get("b" if name == SIZE else name)
        if unit and wanted and wanted.kind in ("number", "count") and conversion(unit, wanted.unit, 9.81) is None:
            self._refuse(
                index, f"satuan '{unit}' tidak sesuai untuk {name}; diharapkan {wanted.unit or 'tanpa satuan'}"
            )
            unit = ""
        self.places[name], self.units[name] = index, unit

    def _unknown(self, index: int, typed: str, unit: str, absent: Sequence[Field]) -> None:
        """A column of the user's own is passed over, but not one that may be meant for a column that is missing."""
        heading, words = self.sheet.rows[self.row][index], set(typed.casefold().split())
        alike = [each.name for each in absent if each.unit and unit and conversion(unit, each.unit, 9.81)]
        close = nearest(typed, [each.name for each in absent]) or next(
            (
                each.name
                for each in absent
                if (not unit or each.name in alike)
                and (words < (own := set(each.name.casefold().split())) or (unit and own < words))
            ),
            None,
        )
        own_column = "; awali judulnya dengan # bila kolom ini catatan sendiri"
        if isinstance(heading, Unreadable):
            self._refuse(index, heading.reason)
        elif close:
            self._refuse(index, f"kolom '{typed}' tidak dikenal; mungkin maksudnya '{close}'{own_column}")
        elif alike and len(typed) <= 3:
            self._refuse(index, unknown("kolom", typed, alike) + own_column)
        elif (
            typed.casefold() == UNIT
            and any(each.unit for each in self.fields.values())
            and any(is_unit(as_text(raw)) for raw in self.below(index))
        ):
            self._refuse(index, "satuan ditulis pada judul kolom, misalnya 'h (cm)', atau di belakang angkanya")
        elif self.below(index):
            message = f"kolom '{typed}' tidak dikenal dan tidak dibaca"
            self.warnings.append(Problem(self.sheet.cell(self.row, index), message))

    def _check_unheaded(self, headed: set[int]) -> None:
        rows, width = self.sheet.rows, len(self.sheet.rows[self.row])
        warned = set(headed)
        solid = min(set(range(width + 1)) - headed)  # the columns before this one all have headings
        ragged = any(0 < len(row) <= width for row in rows[self.first :])
        for r in range(self.first, len(rows)):
            row = rows[r]
            if self.sheet.separator == "," and len(row) > width:
                split_number = ragged and re.search(r"(^|,)-?\d+,\d+[^,]*(,|$)", ",".join(map(str, row)))
                if split_number or any(map(as_text, row[width:])):
                    message = (
                        "baris ini lebih panjang daripada judulnya; apit desimal berkoma dan daftar dengan tanda petik"
                    )
                    self.overlong.append(Problem(self.sheet.cell(r, width), message))
                    continue
            for c, raw in enumerate(row if len(row) > solid else ()):
                if c not in warned and raw != "" and as_text(raw):
                    warned.add(c)
                    self.warnings.append(Problem(self.sheet.cell(r, c), "kolom ini tidak berjudul dan tidak dibaca"))
