"""The rows that hold for one variant, with names resolved and problems collected."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import TypeVar

from pipeline.model.problems import unknown
from pipeline.workbook.headers import resolve
from pipeline.workbook.rows import Row, Tables, split_list
from pipeline.workbook.schema import SHEETS

T = TypeVar("T")
_RANGE = re.compile(r"\s*(?:\bs\.? ?d\b\.?|\bs/d\b|\bsampai\b|\.\.|[-–])\s*", re.IGNORECASE)


def known_name(typed: str, known: Collection[str]) -> str | None:
    """An export may have written node 1 as 1.0 in one column only."""
    if name := resolve(typed, known):
        return name
    whole = re.fullmatch(r"(\d+)(?:[.,]0+)?", typed)
    spellings = [whole[1] + ending for ending in ("", ".0", ",0")] if whole else []
    return next((each for each in spellings if each in known), None)


def _folded(key: tuple[object, ...]) -> tuple[str, ...]:
    return tuple(str(part).casefold() for part in key)


class VariantRows:
    def __init__(self, tables: Tables, variant: str | None) -> None:
        self.tables, self.variant = tables, variant
        self.variants = [row["nama"] for row in tables.rows["varian"] if row["nama"]]
        self.notices: list[str] = []
        self._rows: dict[str, list[Row]] = {}

    def __getitem__(self, sheet: str) -> list[Row]:
        """Rows with a cell that could not be read are left out; they have been reported already."""
        return [row for row in self.all(sheet) if not row.unreadable]

    def all(self, sheet: str) -> list[Row]:
        if sheet not in self._rows:
            self._rows[sheet] = self._merged(sheet)
        return self._rows[sheet]

    def refuse(self, row: Row, column: str, message: str) -> None:
        self.tables.refuse(row.problem(column, message))

    def warn(self, row: Row, column: str, message: str) -> None:
        """Shown in the terminal and in the report; the run goes on."""
        self.tables.warn(row.problem(column, message))

    def find(self, row: Row, column: str, known: Mapping[str, T], sheet: str) -> T | None:
        """What a cell names. A name whose own row is faulty is no further problem."""
        if row[column] is None:
            return None
        if name := known_name(row[column], known):
            return known[name]
        declared = [each["nama"] for each in self.all(sheet) if each["nama"]]
        if not resolve(row[column], declared):
            self.refuse(row, column, unknown(sheet, row[column], declared))
        return None

    def chosen(self, row: Row, column: str, names: Sequence[str], what: str) -> list[str]:
        """The names that a list with ranges picks. A blank cell picks none."""
        return list(dict.fromkeys(self._chosen(row, column, names, what)))

    def needs(self, row: Row, columns: Collection[str], why: str) -> bool:
        missing = [column for column in columns if row[column] is None]
        for column in missing:
            self.refuse(row, column, f"sel kosong; {column} wajib diisi {why}")
        return not missing

    def _chosen(self, row: Row, column: str, names: Sequence[str], what: str) -> Iterator[str]:
        for item in split_list(row[column]):
            ends = [item] if resolve(item, names) else _RANGE.split(item, maxsplit=1)
            found = [known_name(end, names) for end in ends]
            if None in found:
                self.refuse(row, column, unknown(what, ends[found.index(None)], names))
                continue
            places = [names.index(name) for name in found]
            yield from names[min(places) : max(places) + 1]

    def _holds(self, row: Row) -> bool:
        return not row.values.get("varian") or self.variant in self.chosen(row, "varian", self.variants, "varian")

    def _merged(self, sheet: str) -> list[Row]:
        """An overriding row takes the place of the row that it overrides, so order is kept."""
        key_columns, rows = SHEETS[sheet].key, self.tables.rows[sheet]
        if not key_columns:
            return [row for row in rows if self._holds(row)]
        merged: dict[object, Row] = {}
        seen: dict[tuple[object, bool], Row] = {}
        keys = {row: tuple(map(row.values.__getitem__, key_columns)) for row in rows}
        exact = dict.fromkeys(key for row, key in keys.items() if not row.values.get("varian"))
        spelt = {_folded(key): key for key in exact} if len(exact) < len(rows) else {}
        for row in filter(self._holds, rows):
            marked = bool(row.values.get("varian"))
            key = keys[row] if row.unreadable.isdisjoint(key_columns) else row
            if marked and isinstance(key, tuple) and key not in exact and _folded(key) in spelt:
                key = spelt[_folded(key)]
                row.values.update(zip(key_columns, key, strict=True))
            if (first := seen.setdefault((key, marked), row)) is not row:
                message = (
                    f"'{row[key_columns[0]]}' sudah ada pada sel {first.cell(key_columns[0]).address}; sisakan satu"
                )
                self.refuse(row, key_columns[0], message)
            elif marked or key not in merged:
                merged[key] = row
        return list(merged.values())
