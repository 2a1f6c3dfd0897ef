"""SK SNI T-15-1991-03, concrete. Withdrawn."""

from dataclasses import replace

from pipeline.calc import from_standard
from pipeline.codes.notation import CONCRETE

SKSNI = replace(CONCRETE, clause="SK SNI T-15-1991-03")


def fixed(value: float, *told: object) -> float:
    """A number that this standard fixes."""
    return from_standard(value, SKSNI.clause, *told)
