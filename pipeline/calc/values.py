"""Numbers that know where they came from, so that a report can link each one to its origin.

An origin is a record, a workbook cell or a `Source`. A change of sign keeps it; other arithmetic gives a plain float,
which one of the functions here gives an origin again.
"""

from collections.abc import Sequence
from typing import NamedTuple, Self, TypeVar

from pipeline.calc.records import Choice, Given, Step

ANALYSIS, STANDARD, DEFAULT, MODEL, DERIVED = KINDS = ("analisis", "peraturan", "bawaan", "model", "turunan")
N = TypeVar("N", int, float)


class Value(float):
    """With a unit, it is refused by a formula that expects another."""

    __slots__ = ("origin", "unit")
    unit: str | None
    origin: object

    def __new__(cls, number: float, unit: str | None = None, origin: object = None) -> Self:
        value = float.__new__(cls, number)
        value.unit, value.origin = unit, origin
        return value

    def __neg__(self) -> "Value":
        return Value(-float(self), self.unit, self.origin)

    def __abs__(self) -> "Value":
        return Value(abs(float(self)), self.unit, self.origin)


class Count(int):
    origin: object


class Source(NamedTuple):
    """A phrase in pieces: words, and the values and records that it follows from."""

    kind: str
    told: tuple[object, ...]


_WORKED = (type(None), Source, Step, Given, Choice)


def origin_of(value: object) -> object:
    return getattr(value, "origin", None)


def traced(value: N, origin: object) -> N:
    """The number, as part of a record such as a `Choice`. One that was typed keeps its cell."""
    return _with(value, origin) if isinstance(origin_of(value), _WORKED) else value


def _with(value: N, origin: object) -> N:
    if not isinstance(value, int):
        return Value(value, None, origin)
    count = Count(value)
    count.origin = origin
    return count


def converted(value: float, factor: float) -> float:
    """In another unit."""
    return Value(value * factor, None, origin_of(value))


def from_analysis(value: N, *told: object) -> N:
    """Name the case or combination, the member and the station."""
    return _with(value, Source(ANALYSIS, told))


def from_standard(value: N, *told: object) -> N:
    """Name the standard, and its clause or table."""
    return _with(value, Source(STANDARD, told))


def by_default(value: N, *told: object) -> N:
    """Name what was left blank."""
    return _with(value, Source(DEFAULT, told))


def from_model(value: N, *told: object) -> N:
    """Name the member, the panel or the section that was measured or counted."""
    return _with(value, Source(MODEL, told))


def derived(value: N, *told: object) -> N:
    """Too slight for a step: `derived(h - edge, "tinggi", h, "dikurangi", edge)`."""
    return _with(value, Source(DERIVED, told))


def total(values: Sequence[float], what: str) -> float:
    """Their sum, or a zero that says that there is no `what`."""
    if len(values) == 1:
        return values[0]
    terms = [piece for value in values for piece in ("+", value)][1:]
    return derived(float(sum(values)), *((f"jumlah {what}:", *terms) if terms else (f"tidak ada {what}",)))


def trace_fields(owner: object, source: Source) -> None:
    """Give this origin to the numbers of a frozen dataclass that have none."""
    fields = vars(owner)
    fields.update({name: Value(value, None, source) for name, value in fields.items() if type(value) in (int, float)})
