"""Every formula in the package has the right dimensions, and the right powers of ten for its units."""

import importlib
import math
import pkgutil
import random
import re

import pint
import pytest
from sympy import Add, Mul, Pow, Symbol

import pipeline
from pipeline.calc import DomainError, Formula, Notation, tree
from pipeline.report.blocks.calculations import _introductions

UNITS = pint.UnitRegistry()
UNITS.define("kNm = kN * m")
UNITS.define("detik = s")
UNITS.define("derajat = []")


def declared():
    modules = [
        importlib.import_module(each.name)
        for each in pkgutil.walk_packages(pipeline.__path__, "pipeline.")
        if "__main__" not in each.name
    ]
    found = {
        value: f"{module.__name__}.{name}"
        for module in modules
        for name, value in vars(module).items()
        if isinstance(value, Formula)
    }
    return [pytest.param(formula, id=name) for formula, name in found.items()]


def unit(text):
    return UNITS.Unit(re.sub(r"(?<=[a-z])(\d)", r"**\1", text) or "dimensionless")


def measured(node, formula, values):
    """The value with units. A power of ten only converts units, so here it is one."""
    if isinstance(node, tree.Literal):
        return float(node.name) * unit(formula.constants.get(node.name, ""))
    if isinstance(node, Symbol):
        return values[node.name] * unit(formula.operands[node.name].unit) * unit(formula.constants.get(node.name, ""))
    if not node.args:
        return float(node) * unit("")
    if isinstance(node, Pow) and getattr(node.args[0], "name", "") == "10" and tree.inverted(node) is None:
        return 1.0 * unit("")
    parts = [measured(child, formula, values) for child in node.args]
    if isinstance(node, Add | Mul | Pow):
        left, right = parts
        return (
            left + right if isinstance(node, Add) else left * right if isinstance(node, Mul) else left ** right.m_as("")
        )
    name = tree.function_name(node)
    if name == "sqrt" and parts[0].check("MPa"):  # an empirical root, which holds in MPa and is a stress itself
        return math.sqrt(parts[0].m_as("MPa")) * unit("MPa")
    if name in ("min", "max"):
        common = next(part.units for part in parts if part.magnitude)
        return tree.FUNCTIONS[name](part.m_as(common) if part.magnitude else 0 for part in parts) * common
    if name in ("sqrt", "sum", "abs"):
        return parts[0] ** 0.5 if name == "sqrt" else parts[0] if name == "sum" else abs(parts[0])
    return tree.FUNCTIONS[name](parts[0].m_as("")) * unit("")


def outside_sums(node):
    if node.func.__name__ == "sum_":
        return set()
    return {node.name} if isinstance(node, Symbol) else {name for child in node.args for name in outside_sums(child)}


@pytest.mark.parametrize("formula", declared())
def test_dimensions_and_scale(formula):
    rng, tried = random.Random(1), 0
    summed = set(formula.operands) - outside_sums(formula.tree)
    for _ in range(400):
        values = {name: 10 ** rng.uniform(-1, 2.5) for name in formula.operands}
        try:
            plain = formula(**{name: [value] if name in summed else value for name, value in values.items()})
        except DomainError:
            continue
        with_units = measured(formula.tree, formula, values)
        assert (with_units.m_as(unit(formula.result.unit)) if plain else 0) == pytest.approx(plain, rel=1e-9)
        if (tried := tried + 1) == 6:
            return
    pytest.fail("no values were found for which the formula is defined")


def test_a_wrong_power_of_ten_is_caught():
    notation = Notation().extended("M | M | kNm | m\nW | W | mm3 | w\nf | f | MPa | f")
    with pytest.raises(AssertionError):
        test_dimensions_and_scale(notation.formula("x", "f = M * 10**3 / W"))


def test_every_topic_has_its_paragraph_in_the_theory():
    """The theory chapter prints no formula whose topic lacks one. Materials and matrices have their own blocks."""
    assert {each.values[0].topic for each in declared()} - {"bahan", "matriks"} == set(_introductions())
