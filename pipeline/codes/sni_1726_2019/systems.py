"""The moment frames of Tabel 12, with the period coefficients of Tabel 18."""

import math
from dataclasses import dataclass

from pipeline.calc import Source, trace_fields
from pipeline.calc.values import STANDARD
from pipeline.codes.sni_1726_2019 import SNI1726

NOTATION = SNI1726.extended("Omega | Ω_0 | | faktor kuat lebih sistem")
_ANY = math.inf


@dataclass(frozen=True)
class System:
    title: str
    R: float
    Omega: float
    Cd: float
    heights: tuple[float, ...]  # the tallest allowed in categories B to F, m
    Ct: float
    x: float

    def __post_init__(self) -> None:
        trace_fields(self, Source(STANDARD, (f"{SNI1726.clause} Tabel 12 dan 18, {self.title}",)))

    def tallest(self, category: str) -> float:
        return (_ANY, *self.heights)["ABCDEF".index(category)]


CONCRETE = {
    "SRPMK": System("rangka beton bertulang pemikul momen khusus", 8, 3, 5.5, (_ANY,) * 5, 0.0466, 0.9),
    "SRPMM": System("rangka beton bertulang pemikul momen menengah", 5, 3, 4.5, (_ANY, _ANY, 0, 0, 0), 0.0466, 0.9),
    "SRPMB": System("rangka beton bertulang pemikul momen biasa", 3, 3, 2.5, (_ANY, 0, 0, 0, 0), 0.0466, 0.9),
}
STEEL = {
    "SRPMK": System("rangka baja pemikul momen khusus", 8, 3, 5.5, (_ANY,) * 5, 0.0724, 0.8),
    "SRPMM": System("rangka baja pemikul momen menengah", 4.5, 3, 4, (_ANY, _ANY, 10, 0, 0), 0.0724, 0.8),
    "SRPMB": System("rangka baja pemikul momen biasa", 3.5, 3, 3, (_ANY, _ANY, 0, 0, 0), 0.0724, 0.8),
}
PLAIN_STEEL = System("sistem baja yang tidak didetail khusus untuk gempa", 3, 3, 3, (_ANY, _ANY, 0, 0, 0), 0.0488, 0.75)
