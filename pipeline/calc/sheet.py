"""The recorder that a procedure writes its hand calculation on."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from pipeline.calc.formula import Formula, Quantity, Rule
from pipeline.calc.operations import Operand
from pipeline.calc.records import Branch, Check, Choice, Fact, Given, Note, Part, Record, Sketch, Step
from pipeline.calc.values import Value, origin_of

_NO_SYMBOLS: Mapping[str, str] = {}


class Sheet:
    def __init__(self) -> None:
        self.parts: list[Part] = []
        self.facts: dict[str, Fact] = {}
        self._where = ""

    def part(self, topic: str, title: str, where: str = "") -> None:
        """Start a part. `where` tells its checks from those of its like in a list of checks."""
        self.parts.append(Part(topic, title))
        self._where = where

    def step(
        self, formula: Formula, label: str = "", symbols: Mapping[str, str] = _NO_SYMBOLS, /, **operands: Operand
    ) -> Value:
        """Evaluate and record. `symbols` renames operands in print, and the result under the key `=`."""
        expected = formula.operands
        if operands.keys() != expected.keys():
            raise TypeError(f"{formula.label} takes {list(expected)}, not {list(operands)}")
        for name, operand in operands.items():
            if type(operand) is Value and operand.unit is not None and operand.unit != expected[name].unit:
                raise TypeError(f"{formula.label}: {name} in {operand.unit}, not {expected[name].unit}")
        quantity = formula.result.written(symbols["="]) if "=" in symbols else formula.result
        record = Step(label or formula.label, formula, quantity, operands, formula.value(operands), symbols)
        self._add(record)
        return Value(record.value, quantity.unit, record)

    def use(
        self, formula: Formula, label: str = "", symbols: Mapping[str, str] = _NO_SYMBOLS, /, **known: Operand
    ) -> Value:
        """A step whose operands differ between editions: it takes from `known` those that it needs."""
        return self.step(formula, label, symbols, **{name: known[name] for name in formula.operands})

    def given(self, quantity: Quantity, value: float, source: str = "", label: str = "") -> Value:
        if type(value) is Value and value.unit not in (quantity.unit, None):
            raise TypeError(f"{quantity.meaning} in {value.unit}, not {quantity.unit}")
        record = Given(label or quantity.meaning[0].upper() + quantity.meaning[1:], quantity, value, source)
        self._add(record)
        return Value(value, quantity.unit, record)

    def check(self, rule: Rule, demand: float, capacity: float, remedy: str = "") -> bool:
        check = Check(rule, demand, capacity, self._where)
        self._add(check if check.passed else replace(check, remedy=remedy))
        return check.passed

    def advise(self, remedy: Callable[[Part], str]) -> None:
        """Give the failed checks a remedy that could only be found once the whole calculation was done."""
        for part in self.parts:
            for index, record in enumerate(part.records):
                if isinstance(record, Check) and not record.passed and not record.remedy:
                    part.records[index] = replace(record, remedy=remedy(part))

    def failed(self) -> set[Rule]:
        return {check.rule for check in self.checks() if not check.passed}

    def branch(self, rule: Rule, left: float, right: float, then: str, otherwise: str) -> bool:
        """Whether `left <= right`, recorded with what follows from it."""
        self._add(Branch(rule, left, right, then, otherwise))
        return left <= right

    def choose(self, label: str, text: str, reason: str = "") -> Choice:
        """`traced(count, choice)` links a number to what is returned."""
        return self.adopt(Choice(label, text, reason))

    def adopt(self, choice: Choice) -> Choice:
        """Print a choice whose numbers earlier steps already use."""
        self._add(choice)
        return choice

    def note(self, text: str) -> None:
        self._add(Note(text))

    def sketch(self, caption: str, subject: object) -> None:
        self._add(Sketch(caption, subject))

    def publish(self, name: str, value: float, unit: str = "", text: str = "", remark: str = "") -> None:
        own = getattr(value, "unit", None)
        self.facts[name] = Fact(Value(value, None, origin_of(value)), unit if own is None else own, text, remark)

    def records(self) -> Iterator[Record]:
        for part in self.parts:
            yield from part.records

    def checks(self) -> list[Check]:
        return [record for record in self.records() if isinstance(record, Check)]

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks())

    def _add(self, record: Record) -> None:
        if not self.parts:
            self.part("", "")
        self.parts[-1].records.append(record)


def aside(formula: Formula, **operands: Operand) -> Value:
    """A step that no calculation prints. The HTML shows it to whoever follows a link to its result."""
    return Sheet().step(formula, **operands)
