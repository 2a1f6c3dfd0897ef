"""The load combinations of a structure: those typed, or else those of the code."""

from collections.abc import Collection

from pipeline.codes.lrfd_2000 import combinations as steel_code
from pipeline.codes.pppurg_1987 import live
from pipeline.codes.sksni_1991.combinations import combinations as concrete_combinations
from pipeline.loads.combinations_2020 import is_designed, strength_factors
from pipeline.model.decks import Decks
from pipeline.model.problems import NOWHERE, refusal
from pipeline.model.structure import BAR, DEAD, LIVE, Combination, Member, Structure


def live_reduction(structure: Structure) -> live.Reduction:
    return live.REDUCTIONS.get(structure.settings.get("fungsi"), live.NONE)


def steel_members(structure: Structure) -> list[Member]:
    """The beams and columns that are designed as a steel frame: I-profiles of a steel whose fy is known."""
    return [
        member
        for member in structure.members.values()
        if member.role != BAR and (profile := member.section.profile) and profile.shape == "I"
        if member.section.material.kind == "baja" and member.section.material.fy
    ]


def live_factor(structure: Structure) -> float:
    """γL. Live load typed on members or nodes may be of any intensity, so it takes the larger factor."""
    decks = structure.part(Decks)
    slabs = [*structure.slabs.values(), *(each.slab for each in (decks.slabs.values() if decks else ()))]
    typed = any(load.case == LIVE for loads in (structure.member_loads, structure.nodal_loads) for load in loads)
    usual = 1.0 if typed or not slabs else steel_code.live_factor(max(slab.live for slab in slabs))
    factor: float = structure.settings.get("gamma L", default=usual)
    return factor


def combinations(structure: Structure, cases: Collection[str]) -> list[Combination]:
    """Empty if no code applies: each case then stands alone."""
    if structure.combinations:
        return list(structure.combinations)
    if structure.settings.current:
        if not is_designed(structure, cases):
            return []
        factors = strength_factors(structure, cases)
    elif DEAD in cases and structure.beam_bars:
        factors = concrete_combinations(cases, live_reduction(structure).frames if {"E", "EX"} & {*cases} else 1.0)
    elif DEAD in cases and steel_members(structure):
        factors = steel_code.combinations(cases, live_factor(structure))
    else:
        return []
    if stray := [case for case in cases if not any(case in each for each in factors)]:
        cell = next((load.cell for load in structure.member_loads if load.case == stray[0]), NOWHERE)
        raise refusal(
            cell,
            f"kasus beban '{stray[0]}' tidak ada dalam kombinasi peraturan; pakai D, L, W, atau E, atau "
            "isi lembar 'kombinasi'",
        )
    return [Combination(f"U{index}", tuple(each.items())) for index, each in enumerate(factors, start=1)]
