"""Formula text to an unevaluated sympy tree, and that tree to a function.

Every node is binary and unevaluated, so the author's order, grouping and constants survive.
Values never enter the tree.
"""

import ast
import math
from collections.abc import Mapping, Sequence
from typing import Any

from sympy import Add, Expr, Function, Mul, Pow, S, Symbol

from pipeline.calc.operations import FUNCTIONS, Evaluator


class Literal(Symbol):
    """A number that keeps its source text: `0.90` stays `0.90`."""


def parse(text: str) -> Expr:
    source = text.strip()

    def build(node: ast.expr) -> Expr:
        match node:
            case ast.Constant():
                return Literal(source[node.col_offset : node.end_col_offset])
            case ast.Name(id=name):
                return S.Pi if name == "pi" else Symbol(name)
            case ast.UnaryOp(op=ast.USub()):
                return Mul(S.NegativeOne, build(node.operand), evaluate=False)
            case ast.BinOp(op=ast.Add()):
                return Add(build(node.left), build(node.right), evaluate=False)
            case ast.BinOp(op=ast.Sub()):
                return Add(build(node.left), Mul(S.NegativeOne, build(node.right), evaluate=False), evaluate=False)
            case ast.BinOp(op=ast.Mult()):
                return Mul(build(node.left), build(node.right), evaluate=False)
            case ast.BinOp(op=ast.Div()):
                return Mul(build(node.left), Pow(build(node.right), S.NegativeOne, evaluate=False), evaluate=False)
            case ast.BinOp(op=ast.Pow()):
                return Pow(build(node.left), build(node.right), evaluate=False)
            case ast.Call(func=ast.Name(id=name)) if name in FUNCTIONS or name == "sum":
                # The underscore keeps sympy from sorting or folding the arguments.
                return Function(name + "_")(*map(build, node.args))
        raise SyntaxError(f"not allowed in a formula: {ast.unparse(node)}")

    return build(ast.parse(source, mode="eval").body)


def negated(node: Expr) -> Expr | None:
    """`b`, if the node is `-b`."""
    return node.args[1] if isinstance(node, Mul) and node.args[0] is S.NegativeOne else None


def inverted(node: Expr) -> Expr | None:
    """`b`, if the node is `1/b`."""
    return node.args[0] if isinstance(node, Pow) and node.args[1] is S.NegativeOne else None


def function_name(node: Expr) -> str:
    return str(node.func.__name__).removesuffix("_")


def names(node: Expr) -> list[str]:
    """The operands, in reading order."""
    if isinstance(node, Symbol):
        return [] if isinstance(node, Literal) else [node.name]
    return list(dict.fromkeys(name for child in node.args for name in names(child)))


def terms(operands: Mapping[str, Any], used: Sequence[str]) -> list[dict[str, Any]]:
    """The operands of each term of a sum: lists give their items in turn."""
    lists = [name for name in used if isinstance(operands[name], list | tuple)]
    rows = zip(*(operands[name] for name in lists), strict=True)
    return [{**operands, **dict(zip(lists, row, strict=True))} for row in rows]


def evaluator(node: Expr) -> Evaluator:
    """The tree as one Python function of the operands, in the tree's own order. Selection calls it very often."""
    scope: dict[str, Any] = {**FUNCTIONS, "pow": math.pow}

    def source(node: Expr) -> str:
        if isinstance(node, Literal) or (node.is_number and not node.args):
            return repr(float(node.name if isinstance(node, Literal) else node))
        if isinstance(node, Symbol):
            return f"operands[{node.name!r}]"
        if function_name(node) == "sum":
            term, used, name = evaluator(node.args[0]), names(node), f"sum{len(scope)}"
            scope[name] = lambda operands: sum(map(term, terms(operands, used)))
            return f"{name}(operands)"
        parts = [source(child) for child in node.args]
        if isinstance(node, Add | Mul):
            return f"({(' + ' if isinstance(node, Add) else ' * ').join(parts)})"
        return f"{'pow' if isinstance(node, Pow) else function_name(node)}({', '.join(parts)})"

    function: Evaluator = eval(f"lambda operands: {source(node)}", scope)  # only declared formulas come here
    return function
