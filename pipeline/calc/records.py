"""What a calculation leaves behind. The report only walks these."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar, dataclass_transform

from pipeline.calc.formula import Formula, Quantity, Rule
from pipeline.calc.operations import Operand
from pipeline.calc.text import number

_ROUND_OFF = 1e-9
T = TypeVar("T")


@dataclass_transform(frozen_default=True, eq_default=False)
def _record(kind: type[T]) -> type[T]:
    """Frozen for the type checker only: selection makes a great many records, and real freezing is slow."""
    return dataclass(eq=False, slots=True)(kind)


@_record
class Step:
    label: str
    formula: Formula
    quantity: Quantity
    operands: Mapping[str, Operand]
    value: float
    symbols: Mapping[str, str]  # operands that go by another symbol in this step


@_record
class Given:
    """A value that is typed, looked up, iterated or taken from an analysis."""

    label: str
    quantity: Quantity
    value: float
    source: str


@_record
class Check:
    rule: Rule
    demand: float
    capacity: float
    where: str = ""
    remedy: str = ""

    @property
    def passed(self) -> bool:
        return self.demand <= self.capacity + _ROUND_OFF * math.fabs(self.capacity)

    @property
    def ratio(self) -> float | None:
        """None when there is no capacity to divide by."""
        if self.capacity > 0:
            return self.demand / self.capacity
        return 0.0 if self.passed else None

    @property
    def severity(self) -> tuple[bool, bool, float]:
        """Failures first, then strengths: a limit that is just met says nothing of safety."""
        return (
            not self.passed,
            self.passed and self.rule.strength,
            math.inf if self.ratio is None else round(self.ratio, 9),
        )

    @property
    def ratio_text(self) -> str:
        """A failure never reads as 1,00."""
        if self.ratio is None:
            return "–"
        return number(self.ratio if self.passed else max(self.ratio, 1.01), decimals=2)

    @property
    def name(self) -> str:
        return f"{self.rule.label} ({self.where})" if self.where else self.rule.label

    @property
    def verdict(self) -> str:
        if not self.passed:
            return "TIDAK AMAN"
        return "AMAN" if self.rule.strength else "MEMENUHI"


@_record
class Branch:
    """A comparison that decides how the calculation goes on."""

    rule: Rule
    left: float
    right: float
    then: str
    otherwise: str

    @property
    def outcome(self) -> str:
        return self.then if self.left <= self.right else self.otherwise


@_record
class Choice:
    """Something adopted, such as `6D25`."""

    label: str
    text: str
    reason: str


@_record
class Note:
    text: str


@_record
class Sketch:
    """The place for a drawing of `subject`."""

    caption: str
    subject: Any


Record = Step | Given | Check | Branch | Choice | Note | Sketch


@dataclass(frozen=True, eq=False)
class Part:
    """A titled run of records. Parts of one topic can stand side by side in a table."""

    topic: str
    title: str
    records: list[Record] = field(default_factory=list)


@dataclass(frozen=True)
class Fact:
    """A named result that comparisons can ask for."""

    value: float
    unit: str
    text: str = ""
    remark: str = ""
