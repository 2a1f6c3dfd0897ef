"""Shorthand from Indonesian drawings, spelt out into the columns that it stands for.

Columns are recognised by their names and units, so a new sheet that follows the others gets the same habits.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from pipeline.calc import number
from pipeline.model.fields import Field
from pipeline.workbook.headers import SIZE, Header
from pipeline.workbook.raw import Unreadable
from pipeline.workbook.units import conversion
from pipeline.workbook.values import BadValue, as_text, is_blank, parse

_N = r"\d{1,5}(?:[.,]\d{1,2})?"
_SIZE = re.compile(rf"({_N}) ?[/x×] ?({_N}) ?(mm|cm|m)?", re.IGNORECASE)
_BARS = re.compile(rf"(\d{{1,3}})? ?([DPØ⌀∅Φϕ]) ?({_N})(?: ?mm)?(?: ?[-–−@] ?({_N}) ?(mm|cm)?)?", re.IGNORECASE)
_CUBE = re.compile(r"K ?[-–.]? ?(\d{3})", re.IGNORECASE)
_STEEL = re.compile(r"(?:U|BJ ?T[PDS]) ?[-–]? ?(\d{2,3})[AB]?", re.IGNORECASE)
_CYLINDER_TO_CUBE = 0.83


@dataclass(frozen=True)
class Bars:
    """`5D19`, `Ø10-150` or `2P10-15 cm`; lengths in mm."""

    count: int | None
    letter: str
    diameter: float
    spacing: float | None


def parse_bars(text: str) -> Bars | None:
    if not (found := _BARS.fullmatch(text)):
        return None
    count, letter, diameter, spacing, unit = found.groups()
    scale = 10 if (unit or "").lower() == "cm" else 1
    return Bars(
        int(count) if count else None, letter.upper(), _float(diameter), _float(spacing) * scale if spacing else None
    )


def _float(digits: str) -> float:
    return float(digits.replace(",", "."))


def _is_diameter(column: Field) -> bool:
    return column.unit == "mm" and column.name.split()[0] in ("diameter", "sengkang")


def may_hold_shorthand(header: Header, cells: Mapping[str, object]) -> bool:
    """Most rows hold only plain numbers and names, and need no closer look."""
    numbers = (cells[name] for name in header.numeric.intersection(cells))
    return header.sized or any(isinstance(raw, str) and raw.strip("0123456789.,-") for raw in numbers)


@dataclass
class Shorthand:
    """One row's cells, with what its shorthand says."""

    header: Header
    cells: dict[str, object]
    g: float
    decimal: str
    sources: dict[str, str] = field(default_factory=dict)  # the column whose shorthand filled another
    readings: list[tuple[str, str]] = field(default_factory=list)  # conventions applied, which the user is told of
    letters: dict[str, str] = field(default_factory=dict)  # D or P, by diameter column

    def __post_init__(self) -> None:
        self.fields = self.header.fields
        texts = {name: as_text(raw) for name, raw in self.cells.items() if isinstance(raw, str)}
        found = [
            (name, column, value, unit)
            for name, text in texts.items()
            for column, value, unit in self._spelt_out(name, text)
        ]
        if SIZE in self.cells and SIZE not in self.fields:
            self._check_size(any(name == SIZE for name, *_ in found))
        for name, *_ in found:
            if name != "nama" and not isinstance(self.cells.get(name), Unreadable):
                self.cells.pop(name, None)
        for name, column, value, unit in found:
            self._fill(name, column, value, unit, texts[name])

    def _check_size(self, understood: bool) -> None:
        raw = self.cells.pop(SIZE)
        if not understood and not is_blank(raw) and not {"b", "h"} <= self.cells.keys():
            self.sources |= {"b": SIZE}
            reason = f"ditemukan '{as_text(raw)}'; diharapkan ukuran seperti 30/60"
            self.cells["b"] = Unreadable(reason) if isinstance(raw, str | float | int) else raw

    def _fill(self, name: str, column: str, value: float, unit: str, text: str) -> None:
        if is_blank(self.cells.get(column)):
            self.cells[column], self.sources[column] = f"{value:.6f} {unit}", name
            return
        try:
            typed = parse(
                self.cells[column], self.fields[column], self.header.units.get(column, ""), self.g, self.decimal
            )
        except BadValue:
            return  # reported when that cell is read
        if not isinstance(typed, int | float) or abs(typed - value) > 1e-6:
            self.sources[column] = name
            self.cells[column] = Unreadable(f"'{text}' bertentangan dengan {column} {typed:g}; samakan keduanya")

    def _spelt_out(self, name: str, text: str) -> Iterator[tuple[str, float, str]]:
        column = self.fields.get(name)
        if name in ("b", SIZE, "nama") and self.header.sized:
            yield from self._size(name, text)
        elif column is None or column.kind not in ("number", "count"):
            return
        elif column.unit == "MPa":
            yield from self._grade(name, text)
        elif bars := parse_bars(text):
            yield from self._bars(column, bars, text)

    def _size(self, name: str, text: str) -> Iterator[tuple[str, float, str]]:
        if name == "nama":  # only where nothing else gives the size: `B1 30/60`
            plain = as_text(self.cells.get("bentuk")).casefold() in ("", "persegi")
            others = [raw for key, raw in self.cells.items() if key in ("b", "h", "A", "profil", SIZE)]
            if not plain or not all(map(is_blank, others)):
                return
            text = re.sub(r"^\D\S* ", "", text)
        if not (found := _SIZE.fullmatch(text)):
            return
        b, h = _float(found[1]), _float(found[2])
        unit = found[3] or self.header.units.get(name, "")
        # Drawings give 30/60 in cm and 300/600 in mm, whatever column b is headed with.
        if not unit or (not found[3] and name == "b" and unit == "mm"):
            unit = "cm" if min(b, h) < 100 else "mm"
            if unit == "cm":
                self.readings.append(
                    (name, f"'{text}' dibaca dalam cm: b = {number(10 * b, 'mm')}, h = {number(10 * h, 'mm')}")
                )
        factor = conversion(unit, "mm", self.g) or 1.0
        yield from (("b", b * factor, "mm"), ("h", h * factor, "mm"))

    def _grade(self, name: str, text: str) -> Iterator[tuple[str, float, str]]:
        if name == "fc" and (found := _CUBE.fullmatch(text)):
            value = round(_CYLINDER_TO_CUBE * int(found[1]) * self.g / 100, 2)
            how = f"f'c = 0,83 × {found[1]} kg/cm²"
        elif name == "fy" and (found := _STEEL.fullmatch(text)):
            grade = int(found[1])  # the old grades are in kg/mm2, the new ones in MPa
            value, how = (grade, "fy") if grade >= 100 else (round(grade * self.g, 2), f"fy = {grade} kg/mm²")
        else:
            return
        self.readings.append((name, f"'{text}' dibaca sebagai {how} = {number(value, 'MPa')}"))
        yield name, value, "MPa"

    def _diameter_of(self, column: Field) -> str | None:
        """The column that holds the diameter of the bars that this one counts or spaces."""
        kind, place, *_ = [*column.name.split(), ""]
        if _is_diameter(column):
            return column.name
        if (kind == "jarak" and column.unit == "mm") or kind in ("kaki", "lapis"):
            wanted = [f"diameter {place}", f"sengkang {place}", "sengkang", "diameter"]
        else:
            wanted = [f"diameter {column.name}", "diameter"] * (column.kind == "count")
        return next((name for name in wanted if name in self.fields and _is_diameter(self.fields[name])), None)

    def _bars(self, column: Field, bars: Bars, text: str) -> Iterator[tuple[str, float, str]]:
        if (diameter := self._diameter_of(column)) is None:
            return
        group = [each for each in self.fields.values() if each.name != diameter and self._diameter_of(each) == diameter]
        place = column.name.partition(" ")[2]
        counts, spacings = (
            [each.name for each in group if (each.kind == "count") == wanted] for wanted in (True, False)
        )
        if column.kind == "count":
            counts, spacings = [column.name], [name for name in spacings if name.partition(" ")[2] == place]
        elif column.name != diameter:
            counts, spacings = [name for name in counts if name.partition(" ")[2] == place], [column.name]
        elif "jumlah" in counts:
            counts = ["jumlah"]
        else:
            counts = [name for name in counts if name.split()[0] == "kaki" and len(name.split()) <= 2]
        given = {diameter: bars.diameter} | dict.fromkeys(counts, bars.count) | dict.fromkeys(spacings, bars.spacing)
        if (
            (bars.count is not None and not counts)
            or (bars.spacing is not None and not spacings)
            or given[column.name] is None
        ):
            example = "D19" if column.name == diameter else "5D19" if column.kind == "count" else "Ø10-150"
            reason = f"ditemukan '{text}'; untuk {column.name} diharapkan angka, atau tulisan seperti {example}"
            self.cells[column.name] = Unreadable(reason)
            return
        if bars.letter in "DP":
            self.letters[diameter] = bars.letter
        yield from ((name, value, self.fields[name].unit) for name, value in given.items() if value is not None)
