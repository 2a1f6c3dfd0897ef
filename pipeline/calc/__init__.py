"""Formulas, recorded steps and checks. Knows no engineering."""

from pipeline.calc.formula import DomainError, Formula, Notation, Quantity, Rule
from pipeline.calc.records import Branch, Check, Choice, Fact, Given, Note, Part, Record, Sketch, Step
from pipeline.calc.sheet import Sheet, aside
from pipeline.calc.text import number, plain, sym
from pipeline.calc.values import (
    Source,
    Value,
    by_default,
    converted,
    derived,
    from_analysis,
    from_model,
    from_standard,
    total,
    trace_fields,
    traced,
)  # fmt: skip

__all__ = [
    "Branch", "Check", "Choice", "DomainError", "Fact", "Formula", "Given", "Notation", "Note", "Part", "Quantity",
    "Record", "Rule", "Sheet", "Sketch", "Source", "Step", "Value", "aside", "by_default", "converted", "derived",
    "from_analysis", "from_model", "from_standard", "number", "plain", "sym", "total", "trace_fields", "traced",
]  # fmt: skip
