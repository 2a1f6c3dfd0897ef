"""What the beams and columns of a steel frame share: forces by case, and the factors of capacity design."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pipeline.calc import Sheet, Value, from_analysis
from pipeline.codes.lrfd_2000 import frames as code
from pipeline.frame.structure import Floats
from pipeline.model.structure import DEAD, LIVE

P, V2, V3, T, M2, M3 = range(6)
_N = code.NOTATION


@dataclass(frozen=True)
class Ductility:
    gamma_L: float
    mu: float
    Ry: float


class Actions(NamedTuple):
    """Magnitudes of one force at one place."""

    dead: float
    live: float
    quake: float

    @classmethod
    def read(cls, values: Floats, *told: object) -> "Actions":
        """From the last axis of `by_kind`."""
        cases = ("kasus D,", "kasus L,", "kasus gempa (pada model ruang, satu arah ditambah 30 % arah lainnya),")
        return cls(*(from_analysis(each, case, *told) for each, case in zip(values.tolist(), cases, strict=True)))


def by_kind(names: Sequence[str], cases: Floats) -> Floats:
    """(..., 3) magnitudes under dead, live and earthquake load; in space, the worse sum of 100 % and 30 %."""
    D, L, E, EX, EY = (
        np.abs(cases[names.index(name)]) if name in names else np.zeros_like(cases[0])
        for name in (DEAD, LIVE, "E", "EX", "EY")
    )
    return np.stack([D, L, E + np.maximum(EX + 0.3 * EY, EY + 0.3 * EX)], axis=-1)


def show(calc: Sheet, force: str, actions: Actions, source: str = "analisis") -> dict[str, Value]:
    """Print the three values of `V`, `M` or `N`, and return them as operands."""
    names = [force + kind for kind in "DLE"]
    return {name: calc.given(_N[name], value, source) for name, value in zip(names, actions, strict=True)}


def beam_shear(
    calc: Sheet, ductility: Ductility, shears: dict[str, Value], envelope: float, Mpb: float | None, Ln: float
) -> Value:
    """Without `Mpb` the beam forms no pair of hinges."""
    V_top = calc.step(code.elastic_shear, gamma_L=ductility.gamma_L, mu=ductility.mu, **shears)
    if Mpb is None:
        return calc.step(code.hingeless_shear, "Gaya geser rencana", V_env=envelope, V_top=V_top)
    V_kap = calc.step(code.capacity_shear, VD=shears["VD"], gamma_L=ductility.gamma_L, VL=shears["VL"], Mpb=Mpb, Ln=Ln)
    return calc.step(code.design_shear, V_env=envelope, V_kap=V_kap, V_top=V_top)
