"""What the calculation of any steel frame member begins and ends with: its profile, and the profile that would pass."""

from collections.abc import Callable
from functools import cache

from pipeline.calc import Sheet
from pipeline.design.steel.section import SNI_2020, Steel, chosen_by
from pipeline.model.catalogue import shipped
from pipeline.model.profiles import Profile
from pipeline.model.structure import Member, Structure

Test = Callable[[Profile], bool]
_JIS = ("WF", "H")  # one series under two names


def steel_of(structure: Structure, member: Member) -> Steel:
    section = member.section
    assert section.profile
    if structure.settings.current:
        return Steel(section.profile, section.material, edition=SNI_2020)
    return Steel(section.profile, section.material, structure.settings.get("acuan baja"))


def describe_profile(calc: Sheet, topic: str, member: Member, steel: Steel) -> None:
    p, N = steel.profile, steel.edition.flexure.NOTATION
    calc.part(topic, "Profil dan bahan")
    calc.choose("Profil", p.label, chosen_by(not member.section.choices))
    calc.given(N["fy"], steel.fy, steel.material.name)
    plates = ((N["d"], p.d), (N["bf"], p.bf), (N["tw"], p.tw), (N["tf"], p.tf))
    moduli = ((N["S"].written("S_x"), p.Sx), (N["Z"].written("Z_x"), p.Zx))
    sizes = ((N["d"], p.d), (N["t"], p.tw)) if p.shape == "pipa" else plates
    for quantity, value in (*sizes, (N["Ag"], p.A), *moduli, (N["rx"], p.rx), (N["ry"], p.ry)):
        calc.given(quantity, value, "tabel profil")
    calc.publish("profil", p.weight, "kN/m", p.label)


def advise_profile(calc: Sheet, member: Member, passes: Test) -> None:
    """Failed checks are told the lightest profile of the same family that takes these forces."""
    section = member.section

    @cache
    def remedy() -> str:
        assert section.profile
        family = section.profile.family
        found = next(filter(passes, shipped().choices(_JIS if family in _JIS else (family,))), None)
        if found is None:
            return "tidak ada profil sekeluarga yang cukup; perpendek batang atau tambahkan pengekang"
        if section.choices and found not in section.choices:
            return f"perlu {found.label}; naikkan h maks atau perluas keluarganya"
        return f"perlu {found.label} untuk gaya ini; kosongkan profil agar dipilih dengan analisis ulang"

    calc.advise(lambda _: remedy())
