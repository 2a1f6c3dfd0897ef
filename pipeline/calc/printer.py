"""The symbolic and the substituted line, both printed from the tree that gave the value."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from sympy import Expr

from pipeline.calc import tree
from pipeline.calc.digits import last_place, read
from pipeline.calc.display import Call, Fraction, Name, Node, Number, Power, Row, Sign
from pipeline.calc.formula import DomainError, Formula
from pipeline.calc.records import Step
from pipeline.calc.text import unit_digits

_AGREEMENT = 5e-4  # half of the 0.1 % promised to the reader
_PLUS, _MINUS = Sign("+"), Sign("-")


@dataclass(frozen=True)
class Lines:
    symbolic: Node
    substituted: Node
    result: str


def _items(node: Node) -> tuple[Node, ...]:
    return node.items if isinstance(node, Row) else (node,)


def _is_sum(node: Node) -> bool:
    if isinstance(node, Row):
        for item in node.items:
            if isinstance(item, Sign) and item.text in "+-":
                return True
    return False


def _is_negative(node: Node) -> bool:
    first = _items(node)[0]
    return first == _MINUS if isinstance(first, Sign) else isinstance(first, Number) and first.digits[0] == "-"


def _bracketed(node: Node) -> Node:
    return Call("", (node,))


def _after_sign(node: Node) -> tuple[Node, ...]:
    """Two signs never meet: 5 − (−3)."""
    if not _is_negative(node):
        return _items(node)
    first, *rest = _items(node)
    return (_bracketed(first), *rest) if isinstance(first, Number) else (_bracketed(node),)


def _starts_with_digit(node: Node) -> bool:
    first = _items(node)[0]
    return isinstance(first.base if isinstance(first, Power) else first, Number)


class _LinePrinter:
    """Prints each operand as the node that `leaves` holds for it: a symbol, a number or a list of numbers."""

    def __init__(self, leaves: Mapping[str, Any], substituted: bool) -> None:
        self.leaves, self.substituted = leaves, substituted

    def line(self, node: Expr) -> Node:
        printed: Node = _method(node.__class__)(self, node)
        return printed

    def _print_Literal(self, node: tree.Literal) -> Node:
        return Number(node.name)

    def _print_Symbol(self, node: Expr) -> Node:
        leaf: Node = self.leaves[node.name]
        return leaf

    def _print_Pi(self, _: Expr) -> Node:
        return Name("π")

    def _print_Add(self, node: Expr) -> Node:
        left, right = node.args
        subtracted = tree.negated(right)
        term = self.line(right if subtracted is None else subtracted)
        tail = (_bracketed(term),) if _is_sum(term) else _after_sign(term)
        return Row((*_items(self.line(left)), _PLUS if subtracted is None else _MINUS, *tail))

    def _print_Mul(self, node: Expr) -> Node:
        if (opposite := tree.negated(node)) is not None:
            return Row((_MINUS, *_after_sign(self._factor(opposite))))
        left, right = node.args
        if (divisor := tree.inverted(right)) is not None:
            return Fraction(self.line(left), self.line(divisor))
        first, second = self._factor(left), self._factor(right)
        two_fractions = isinstance(_items(first)[-1], Fraction) and isinstance(_items(second)[0], Fraction)
        explicit = self.substituted or _starts_with_digit(second) or two_fractions
        return Row((*_items(first), Sign("*" if explicit else " "), *_after_sign(second)))

    def _print_Pow(self, node: Expr) -> Node:
        base, exponent = map(self.line, node.args)
        simple = isinstance(base, Name) or (isinstance(base, Number) and not {"-", "*"} & set(base.digits))
        return Power(base if simple else _bracketed(base), exponent)

    def _print_Function(self, node: Expr) -> Node:
        name = tree.function_name(node)
        if name != "sum":
            return Call(name, tuple(map(self.line, node.args)))
        if not self.substituted:
            return Call("sum", (self.line(node.args[0]),))
        items: list[Node] = []
        for leaves in tree.terms(self.leaves, tree.names(node)):
            term = _LinePrinter(leaves, True).line(node.args[0])
            items += [_PLUS, *_after_sign(term)] if items else _items(term)
        return Row(tuple(items)) if len(items) > 1 else items[0] if items else Number("0")

    def _factor(self, node: Expr) -> Node:
        printed = self.line(node)
        return _bracketed(printed) if _is_sum(printed) else printed


@cache
def _method(kind: type) -> Any:
    """Found as sympy's printers find theirs, but once for each class of node."""
    return next(filter(None, (getattr(_LinePrinter, f"_print_{each.__name__}", None) for each in kind.__mro__)))


@lru_cache(maxsize=4096)
def symbolic(formula: Formula, symbols: tuple[tuple[str, str], ...] = ()) -> Node:
    renamed = dict(symbols)
    leaves = {name: Name(renamed.get(name, quantity.symbol)) for name, quantity in formula.operands.items()}
    return _LinePrinter(leaves, False).line(formula.tree)


def _each(operand: Any, convert: Any) -> Any:
    return [convert(item) for item in operand] if isinstance(operand, list | tuple) else convert(operand)


def _rounded(step: Step, extra: int) -> dict[str, Any]:
    def leaf(unit: str) -> Any:
        return lambda value: Number(unit_digits(value, unit, extra), getattr(value, "origin", None))

    return {name: _each(operand, leaf(step.formula.operands[name].unit)) for name, operand in step.operands.items()}


def lines(step: Step) -> Lines:
    """Operands gain digits until the printed line gives the printed result."""
    result = unit_digits(step.value, step.quantity.unit)
    allowed = max(_AGREEMENT * abs(step.value), last_place(result) if "." in result else 1e-9)
    for extra in range(9):
        leaves = _rounded(step, extra)
        keyed = {name: _each(leaf, lambda number: read(number.digits)) for name, leaf in leaves.items()}
        try:
            if abs(step.formula(**keyed) - read(result)) <= allowed:
                break
        except DomainError:
            continue
    substituted = _LinePrinter(leaves, True).line(step.formula.tree)
    return Lines(symbolic(step.formula, tuple(step.symbols.items())), substituted, result)
