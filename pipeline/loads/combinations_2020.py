"""The load combinations of today's standards, for one structure."""

from collections.abc import Collection

from pipeline.calc import Sheet
from pipeline.codes.sni_1727_2020 import combinations as code
from pipeline.loads.site import has_site, site
from pipeline.model.problems import refusal
from pipeline.model.structure import DEAD, Combination, Structure


def is_designed(structure: Structure, cases: Collection[str]) -> bool:
    """A model that is only analysed keeps its cases apart."""
    steel = any(member.section.profile and member.section.material.fy for member in structure.members.values())
    return DEAD in cases and bool(structure.beam_bars or steel or has_site(structure.settings))


def seismic_terms(structure: Structure, cases: Collection[str] = ()) -> tuple[float, float]:
    """SDS and the redundancy factor."""
    settings = structure.settings
    if has_site(settings):
        found = site(Sheet(), settings)
        return found.spectrum.SDS, found.rho
    if {"E", "EX", "EY"} & {*cases}:
        raise refusal(
            settings.cell("peraturan"),
            "kombinasi gempa memerlukan 'gempa Ss' dan 'gempa S1' pada lembar 'proyek'; untuk beban gempa yang "
            "diketik sendiri, isi lembar 'kombinasi'",
        )
    return 0.0, 1.0


def strength_factors(structure: Structure, cases: Collection[str]) -> list[code.Factors]:
    return code.strength(cases, *seismic_terms(structure, cases))


def allowable_combinations(structure: Structure, cases: Collection[str]) -> list[Combination]:
    """For soil pressure. They are not solved: add up the cases."""
    factors = code.allowable(cases, *seismic_terms(structure, cases))
    return [Combination(f"S{index}", tuple(each.items())) for index, each in enumerate(factors, start=1)]
