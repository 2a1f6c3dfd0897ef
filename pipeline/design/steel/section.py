"""A profile in its steel, and the edition of the code that it is designed by."""

from dataclasses import dataclass, replace
from types import ModuleType

from pipeline.calc import Choice, Quantity, Sheet, Value, traced
from pipeline.calc.values import N, origin_of
from pipeline.codes.lrfd_2000 import axial as axial_2000
from pipeline.codes.lrfd_2000 import flexure as flexure_2000
from pipeline.codes.sni_1729_2020 import axial as axial_2020
from pipeline.codes.sni_1729_2020 import flexure as flexure_2020
from pipeline.model.profiles import Profile
from pipeline.model.sections import Material


@dataclass(frozen=True, eq=False)
class Edition:
    """The modules of one standard. What the editions have in common goes by the same name in both."""

    axial: ModuleType
    flexure: ModuleType


LRFD_2000, SNI_2020 = Edition(axial_2000, flexure_2000), Edition(axial_2020, flexure_2020)


@dataclass(frozen=True)
class Steel:
    profile: Profile
    material: Material
    reference: str = "sni"  # the setting `acuan baja`
    edition: Edition = LRFD_2000

    @property
    def fy(self) -> float:
        return self.material.fy

    @property
    def fu(self) -> float:
        return self.material.fu

    @property
    def E(self) -> float:
        return self.material.E

    def using(self, profile: Profile) -> "Steel":
        return replace(self, profile=profile)


def chosen_by(typed: object) -> str:
    """Who settled a size, as printed beside it."""
    return "masukan" if typed else "dipilih"


def settle(calc: Sheet, quantity: Quantity, typed: float | None, otherwise: float, label: str = "") -> Value:
    """Print a size that was typed, or else selected."""
    return calc.given(quantity, typed or otherwise, chosen_by(typed), label)


def part_of(choice: Choice, value: N) -> N:
    """A number of something adopted. One that was typed keeps its cell."""
    return value if origin_of(value) else traced(value, choice)
