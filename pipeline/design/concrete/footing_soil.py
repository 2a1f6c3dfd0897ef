"""A rigid pad on soil that takes no tension: what loads it, and the pressure under it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from pipeline.calc import Choice, Sheet, derived, number, traced
from pipeline.codes.sni_2847_2019 import footings as code
from pipeline.design.column_forces import OTHER
from pipeline.design.concrete import rebar
from pipeline.model.footings import Footing

_N = code.NOTATION
_CORNERS = ((-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5))
_MOST_ITERATIONS = 200
_NO_TENSION = derived(0.0, "tanah tidak memikul tarik")


@dataclass(frozen=True, eq=False)
class Reaction:
    """One column in one combination. Moments and shears are magnitudes, by the direction in which they tip the pad."""

    place: str
    combination: str
    dead: float  # the factor on dead load
    lateral: bool
    P: float
    M: Mapping[str, float]
    H: Mapping[str, float]

    @property
    def title(self) -> str:
        return f"kolom {self.place}, kombinasi {self.combination}"


@dataclass(frozen=True, eq=False)
class Pad:
    footing: Footing
    sides: Mapping[str, float]  # m
    h: float
    column: Mapping[str, float]  # mm
    choice: Choice

    @classmethod
    def of(cls, footing: Footing, sides: Mapping[str, float], h: float, column: Mapping[str, float]) -> "Pad":
        text = f"{number(sides['x'])} × {number(sides['y'], 'm')}, tebal {number(h, 'mm')}"
        choice = Choice("Telapak", text, rebar.origin(footing.thickness if all(footing.sides.values()) else None))
        return cls(footing, {d: traced(side, choice) for d, side in sides.items()}, traced(h, choice), column, choice)

    @cached_property
    def weight(self) -> float:
        return self.worked_weight(Sheet())

    def worked_weight(self, calc: Sheet) -> float:
        typed = self.footing
        return calc.step(code.own_weight, gc=typed.concrete.weight, h=self.h, gs=typed.soil_weight, hs=typed.fill)

    @property
    def plan(self) -> dict[str, float]:
        return {"Bx": self.sides["x"], "By": self.sides["y"]}

    def along(self, direction: str) -> tuple[float, float]:
        """The side in this direction, and the side across it."""
        return self.sides[direction], self.sides[OTHER[direction]]

    @property
    def text(self) -> str:
        return self.choice.text


def base_force(calc: Sheet, pad: Pad, load: Reaction) -> float:
    Pk = calc.given(_N["Pk"], load.P, load.title, "Gaya aksial kolom")
    return calc.step(code.base_force, Pk=Pk, kD=load.dead, w=pad.weight, **pad.plan)


def base_moment(calc: Sheet, pad: Pad, load: Reaction, d: str) -> float:
    return calc.step(
        code.base_moment, f"Momen di dasar, arah {d}", {"=": f"M_{d}"}, Mk=load.M[d], Hk=load.H[d], h=pad.h
    )


def stands(calc: Sheet, P: float, M: float, L: float) -> bool:
    """At the limit itself the pad would rest on its edge alone."""
    hold = calc.step(code.holding_moment, P=P, L=L)
    return calc.check(code.stands, M, hold) and hold - M > 1e-6


def _pressed(plane: Sequence[float]) -> list[tuple[float, float]]:
    """The part of the unit square in which a + b x + c y is positive."""
    heights, found = [plane[0] + plane[1] * x + plane[2] * y for x, y in _CORNERS], []
    for index, ((x, y), q) in enumerate(zip(_CORNERS, heights, strict=True)):
        (x0, y0), q0 = _CORNERS[index - 1], heights[index - 1]
        if (q > 0) != (q0 > 0):
            found.append((x0 + (x - x0) * q0 / (q0 - q), y0 + (y - y0) * q0 / (q0 - q)))
        if q > 0:
            found.append((x, y))
    return found


def _moments(polygon: Sequence[tuple[float, float]]) -> tuple[float, ...]:
    """The integrals of 1, x, y, x², x y and y² over it."""
    A = Sx = Sy = Ixx = Ixy = Iyy = 0.0
    for (x0, y0), (x1, y1) in pairwise([*polygon, polygon[0]]):
        cross = x0 * y1 - x1 * y0
        A, Sx, Sy = A + cross, Sx + cross * (x0 + x1), Sy + cross * (y0 + y1)
        Ixx, Iyy = Ixx + cross * (x0 * x0 + x0 * x1 + x1 * x1), Iyy + cross * (y0 * y0 + y0 * y1 + y1 * y1)
        Ixy += cross * (x0 * y1 + 2 * x0 * y0 + 2 * x1 * y1 + x1 * y0)
    return A / 2, Sx / 6, Sy / 6, Ixx / 12, Ixy / 24, Iyy / 12


@lru_cache(maxsize=4096)
def without_tension(ex: float, ey: float) -> tuple[float, float]:
    """The peak over the mean pressure, and the share of the base in contact. Eccentricities are shares of the sides."""
    plane, area = [1.0, 12 * ex, 12 * ey], 1.0
    for _ in range(_MOST_ITERATIONS):
        before, (area, Sx, Sy, Ixx, Ixy, Iyy) = area, _moments(_pressed(plane))
        x, y = Sx / area, Sy / area
        Ixx, Ixy, Iyy = Ixx - Sx * x, Ixy - Sx * y, Iyy - Sy * y
        b, c = ((ex - x) * Iyy - (ey - y) * Ixy, (ey - y) * Ixx - (ex - x) * Ixy)
        b, c = b / (Ixx * Iyy - Ixy**2), c / (Ixx * Iyy - Ixy**2)
        plane = [1 / area - b * x - c * y, b, c]
        if abs(area - before) < 1e-7 * area or area < 1e-4:
            break
    return plane[0] + (plane[1] + plane[2]) / 2, area


def check_soil(calc: Sheet, pad: Pad, load: Reaction) -> None:
    P, moments = base_force(calc, pad, load), {f"M{d}": base_moment(calc, pad, load, d) for d in "xy"}
    q_min = calc.step(code.least_pressure, P=P, **moments, **pad.plan)
    if calc.branch(code.all_in_contact, _NO_TENSION, q_min, "seluruh dasar menekan tanah", "sebagian dasar terangkat"):
        q_max, touch = calc.step(code.largest_pressure, P=P, **moments, **pad.plan), 1.0
    else:
        d = max("xy", key=lambda d: moments[f"M{d}"] / pad.sides[d])
        if not stands(calc, P, moments[f"M{d}"], pad.sides[d]):
            return
        peak, touch = without_tension(*(round(moments[f"M{d}"] / P / pad.sides[d], 9) for d in "xy"))
        source = "iterasi garis netral hingga seimbang tanpa tarik"
        q_max = calc.given(_N["q_max"], peak * P / pad.sides["x"] / pad.sides["y"], source, "Tekanan terbesar")
        calc.check(
            code.enough_contact, code.LEAST_CONTACT if load.lateral else code.FULL_CONTACT, derived(touch, source)
        )
    allowed = pad.footing.allowable
    if load.lateral and pad.footing.increase != 1:
        allowed = calc.step(code.allowed_pressure, k_a=pad.footing.increase, q_typed=allowed)
    calc.check(code.soil_strong_enough, q_max, allowed)
    calc.publish("tekanan tanah", q_max)
    calc.publish("tegangan izin tanah", allowed, "kN/m2")
    calc.publish("bidang sentuh", 100 * touch, "%")
