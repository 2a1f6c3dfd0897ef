"""Declaring quantities, formulas and rules. Each is written once."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from typing import TYPE_CHECKING, TypeVar

from pipeline.calc.operations import FUNCTIONS, Evaluator, Operand
from pipeline.calc.text import marked

if TYPE_CHECKING:
    from sympy import Expr

_declared = count()


class DomainError(ArithmeticError):
    """A formula was given values for which it has no result."""


@dataclass(frozen=True)
class Quantity:
    symbol: str
    unit: str
    meaning: str

    def written(self, symbol: str) -> "Quantity":
        return Quantity(symbol, self.unit, self.meaning)


@dataclass(frozen=True, eq=False)
class Formula:
    label: str
    result: Quantity
    text: str
    operands: Mapping[str, Quantity]
    clause: str
    topic: str
    constants: Mapping[str, str]  # the units of empirical constants, for the dimension test
    order: int = field(default_factory=lambda: next(_declared))

    @cached_property
    def tree(self) -> "Expr":
        """Made at first use, so that a run without formulas does not load sympy."""
        from pipeline.calc.tree import parse

        return parse(self.text)

    @cached_property
    def _evaluate(self) -> Evaluator:
        from pipeline.calc.tree import evaluator

        return evaluator(self.tree)

    def __call__(self, **operands: Operand) -> float:
        return self.value(operands)

    def value(self, operands: Mapping[str, Operand]) -> float:
        try:
            value = float(self._evaluate(operands))
        except (ZeroDivisionError, ValueError, OverflowError):
            value = math.nan
        if not math.isfinite(value):
            raise DomainError(f"{self.label}: {self.text} tidak terdefinisi untuk {operands}")
        return value


@dataclass(frozen=True, eq=False)
class Rule:
    """`demand` may not exceed `capacity`. A strength is AMAN; a limit is MEMENUHI."""

    label: str
    demand: Quantity
    capacity: Quantity
    clause: str
    strength: bool
    topic: str


Declared = TypeVar("Declared", Formula, Rule)


@dataclass(frozen=True)
class Notation:
    """A table of quantities, and the clause and theory topic of the formulas declared through it."""

    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    clause: str = ""
    topic: str = ""

    def extended(self, table: str) -> "Notation":
        """Add lines of `name | symbol | unit | meaning`."""
        rows = [[cell.strip() for cell in line.split("|")] for line in table.strip().splitlines()]
        added = {name: Quantity(symbol, unit, marked(meaning)) for name, symbol, unit, meaning in rows}
        return replace(self, quantities={**self.quantities, **added})

    def about(self, topic: str, clause: str | None = None) -> "Notation":
        return replace(self, topic=topic, clause=self.clause if clause is None else clause)

    def __getitem__(self, name: str) -> Quantity:
        return self.quantities[name]

    def formula(self, label: str, equation: str, at: str = "", constants: Mapping[str, str] | None = None) -> Formula:
        """Declare `result = expression`; `at` is the place within the standard."""
        result, text = (side.strip() for side in equation.split("="))
        used = compile(text, "formula", "eval").co_names
        operands = {name: self[name] for name in used if name not in (*FUNCTIONS, "sum", "pi")}
        return Formula(marked(label), self[result], text, operands, self._cite(at), self.topic, constants or {})

    def rule(self, label: str, inequality: str, at: str = "", *, strength: bool = False) -> Rule:
        """Declare `demand <= capacity`."""
        demand, capacity = (self[side.strip()] for side in inequality.split("<="))
        if demand.unit != capacity.unit:
            raise ValueError(f"{label}: {demand.unit} compared with {capacity.unit}")
        return Rule(marked(label), demand, capacity, self._cite(at), strength, self.topic)

    def restate(self, item: Declared, at: str = "") -> Declared:
        """A formula or rule that another standard has too, cited under this one."""
        if isinstance(item, Rule):
            return replace(item, clause=self._cite(at))
        return replace(item, clause=self._cite(at), order=next(_declared))

    def _cite(self, at: str) -> str:
        return f"{self.clause} {at}".strip()
