"""Cells as a file holds them, before any column gives them a meaning."""

from dataclasses import dataclass
from functools import cache

from pipeline.model.problems import Cell, Problem


@dataclass(frozen=True)
class RawSheet:
    name: str
    rows: list[list[object]]
    decimal: str = ""  # the decimal sign of numbers written as text, if the file tells
    separator: str = ""  # of a CSV file
    fault: Problem | None = None  # why it has no rows; that matters only if the sheet is needed

    def cell(self, row: int, column: int) -> Cell:
        return Cell(self.name, address(row, column))


@dataclass(frozen=True)
class Unreadable:
    """A cell whose content is lost, such as a formula with no stored value."""

    reason: str


class Percentage(float):
    """A number shown as a percentage: 0.1 is what the user sees as 10%."""

    def __str__(self) -> str:
        return f"{self * 100:.14g}%"


NOT_CALCULATED = Unreadable("berisi rumus tanpa nilai tersimpan; buka berkas di Excel atau LibreOffice, lalu simpan")


def formula_error(code: str) -> Unreadable:
    return Unreadable(f"berisi galat {code}; perbaiki rumusnya")


def address(row: int, column: int) -> str:
    """(0, 27) is AB1."""
    return f"{_letters(column + 1)}{row + 1}"


@cache
def _letters(column: int) -> str:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(65 + letter) + letters
    return letters
