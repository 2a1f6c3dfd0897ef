"""Every number that the HTML would link, and whether its link leads somewhere true."""

import math

from pipeline.calc import Branch, Check, Given, Source, Step
from pipeline.calc.values import origin_of
from pipeline.model.problems import Cell


def _values(record):
    match record:
        case Step():
            for name, operand in record.operands.items():
                for value in operand if isinstance(operand, list | tuple) else [operand]:
                    yield f"{record.formula.label}: {name}", value
        case Given() if not record.source or origin_of(record.value):
            yield f"given {record.quantity.symbol}", record.value
        case Check():
            yield from ((f"check {record.rule.label}", side) for side in (record.demand, record.capacity))
        case Branch():
            yield from ((f"branch {record.rule.label}", side) for side in (record.left, record.right))


def _same_digits(value, other):
    """A link may cross a change of sign or of unit."""
    if not (value and other) or math.isinf(value):
        return value == other
    power = math.log10(abs(value / other))
    return abs(power - round(power)) < 1e-9


def faults(study):
    """Links are followed onwards, through steps that nothing prints. A given value may name its source in words."""
    found, seen = set(), set()
    waiting = [record for element in study.elements for record in element.sheet.records()]
    seen.update(waiting)

    def follow(name, value):
        origin = origin_of(value)
        if origin is None or (isinstance(origin, Cell) and not origin.address):
            found.add(f"no origin: {name}")
        elif isinstance(origin, Step | Given):
            if not _same_digits(value, origin.value):
                found.add(f"leads to another number: {name}")
            if origin not in seen:
                seen.add(origin)
                waiting.append(origin)
        elif isinstance(origin, Source):
            for piece in origin.told:
                if origin_of(piece) is not None:
                    follow(name, piece)

    while waiting:
        for name, value in _values(waiting.pop()):
            follow(name, value)
    return sorted(found)
