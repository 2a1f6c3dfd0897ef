"""SNI 2847:2019, concrete, for normal-weight concrete (λ = 1).

`restate` marks a formula that this edition shares with SK SNI T-15-1991-03, and cites it under this one.
"""

from dataclasses import replace

from pipeline.calc import Notation, from_standard
from pipeline.codes.notation import CONCRETE

NAME = "SNI 2847:2019"
SNI2847 = replace(CONCRETE, clause=NAME)


def with_symbols(notation: Notation) -> Notation:
    return replace(notation, clause=NAME)


def fixed(value: float, *told: object) -> float:
    """A number that this standard fixes, and where."""
    return from_standard(value, NAME, *told)
