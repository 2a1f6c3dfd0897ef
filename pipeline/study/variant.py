"""One variant, from slabs through analysis to beams and quantities."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from pipeline.design.concrete.beam import BeamDesign
from pipeline.design.concrete.slab import SlabDesign
from pipeline.design.forces import SpanForces
from pipeline.loads.combinations import combinations
from pipeline.model.spans import Span, find_spans, panel_edges
from pipeline.model.structure import DEAD, LIVE, MASS, Combination, Structure
from pipeline.registry import gather
from pipeline.study.analysed import Analysed, Solved
from pipeline.study.beams import design_beams, hinged_designs
from pipeline.study.elements import Element
from pipeline.study.gravity import Gravity, design_slabs, gravity_loads, load_elements, slab_elements
from pipeline.study.plane_frames import Portals
from pipeline.study.volumes import volume_elements
from pipeline.study.whole import analyse_whole, earthquake_cases

_STAGES = "pipeline.study.stages"
_FIRST = ("edition", "roofs")  # the other stages follow in the order of their names


@dataclass(frozen=True, eq=False)
class Outcome:
    structure: Structure
    spans: Sequence[Span]
    slabs: Mapping[str, SlabDesign]
    cases: Sequence[str]
    combinations: Sequence[Combination]
    elements: Sequence[Element]
    hinged: Mapping[str, BeamDesign]
    gravity: Gravity
    forces: Mapping[Span, SpanForces]

    @property
    def name(self) -> str | None:
        return self.structure.variant

    @property
    def solved(self) -> list[Solved]:
        return [element.subject for element in self.elements if isinstance(element.subject, Solved)]

    @property
    def undesigned(self) -> dict[str, list[str]]:
        """The marks that were analysed only, by kind."""
        designed = {name for element in self.elements if element.checks for name in element.members}
        left: dict[str, dict[str, None]] = {}
        for member in self.structure.members.values():
            if member.name not in designed:
                left.setdefault(member.role, {})[member.mark] = None
        for mark, slab in self.slabs.items():
            if not slab.panels:
                left.setdefault("pelat", {})[mark] = None
        return {kind: list(marks) for kind, marks in left.items()}


def _cases(structure: Structure, gravity: Gravity) -> list[str]:
    typed = [action.case for action in (*structure.nodal_loads, *structure.settlements)]
    found = [
        *(load.case for loads in gravity.by_member.values() for load in loads),
        *typed,
        *earthquake_cases(structure),
    ]
    return [case for case in dict.fromkeys([DEAD, LIVE, *found]) if case in found and case != MASS]


def stages(moment: str) -> list[Any]:
    """The functions that run `before` or `after` the analysis."""
    return gather(_STAGES, moment, _FIRST)


def run_variant(structure: Structure) -> Outcome:
    earlier: list[Element] = []
    for before in stages("before"):
        structure, elements = before(structure)
        earlier += elements
    outcome = analyse_variant(structure)
    outcome = replace(outcome, elements=[*earlier, *outcome.elements])
    for after in stages("after"):
        outcome = replace(outcome, elements=[*outcome.elements, *after(outcome)])
    return outcome


def analyse_variant(structure: Structure) -> Outcome:
    """Slabs, loads, analysis and concrete beams, without the stages around them."""
    spans = find_spans(structure)
    edges = panel_edges(structure, spans)
    slabs = design_slabs(structure, edges)
    gravity = gravity_loads(structure, spans, edges, slabs)
    cases = _cases(structure, gravity)
    combined = combinations(structure, cases)
    if not structure.members:  # a roof alone
        analysed = Analysed()
    elif structure.method == "portal":
        analysed = Portals(structure, spans, gravity).analyse(cases, combined)
    else:
        analysed = analyse_whole(structure, spans, gravity, cases, combined)
    elements = [
        *slab_elements(structure, slabs),
        *load_elements(structure, gravity, analysed.points),
        *analysed.elements,
        *design_beams(structure, analysed.forces, edges, slabs),
        *volume_elements(structure, spans, edges, {mark: slab.thickness for mark, slab in slabs.items()}),
    ]
    hinged = hinged_designs(structure, analysed.hinged_forces)
    return Outcome(structure, spans, slabs, cases, combined, elements, hinged, gravity, analysed.forces)
