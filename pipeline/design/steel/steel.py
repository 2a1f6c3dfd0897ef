"""A profile in its steel, and the edition of the code that it is designed by."""

from dataclasses import dataclass, replace
from types import ModuleType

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
