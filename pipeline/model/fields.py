"""What one cell may hold. Columns and settings are both declared with this."""

from dataclasses import dataclass
from typing import Any, Literal

from pipeline.calc import by_default

Kind = Literal["text", "prose", "number", "count", "choice", "flag"]


@dataclass(frozen=True)
class Field:
    name: str
    help: str
    kind: Kind = "text"
    unit: str = ""
    choices: tuple[str, ...] = ()
    required: bool = False
    default: str | float | bool | None = None
    limits: tuple[float, float] | None = None  # beyond these a value is surely a slip
    refers_to: str = ""  # the sheet whose `nama` it must match

    @property
    def header(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name


def defaulted(value: Any, blank: str) -> Any:
    """A number remembers that `blank` was not filled in, unless it knows better where it is from."""
    return by_default(value, f"{blank} tidak diisi") if type(value) in (int, float) else value


def number(
    name: str, unit: str, help: str, limits: tuple[float, float] | None = None, default: float | None = None,
    *, required: bool = False,
) -> Field:  # fmt: skip
    return Field(name, help, "number", unit, required=required, default=default, limits=limits)


def count(
    name: str, help: str, limits: tuple[int, int], default: int | None = None, *, required: bool = False
) -> Field:
    return Field(name, help, "count", required=required, default=default, limits=limits)


def choice(name: str, help: str, choices: str, default: str | None = None, *, required: bool = False) -> Field:
    return Field(name, help, "choice", choices=tuple(choices.split("|")), required=required, default=default)


def flag(name: str, help: str, default: bool) -> Field:
    return Field(name, help, "flag", choices=("ya", "tidak"), default=default)
