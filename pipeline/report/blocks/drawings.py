"""Blocks that are figures."""

import re
from collections import Counter
from functools import partial

import numpy as np

from pipeline.frame import FORCES
from pipeline.loads.takedown import COLUMNS, OWN_WEIGHT
from pipeline.model.project import Entry
from pipeline.model.structure import Structure, level_title
from pipeline.report.blocks.options import BRIEF, Rendered, analysed, options
from pipeline.report.document import Drawing
from pipeline.report.figures import frame_loads, frames, principles, sections
from pipeline.report.figures.plans import plan, small_plans
from pipeline.report.writer import Writer
from pipeline.study.analysis import Analysis
from pipeline.study.elements import Element, levels_text
from pipeline.study.tables import reported_cases, stations
from pipeline.study.variant import Outcome

_WIND = re.compile(r"W\d+")


def _like_levels(outcome: Outcome) -> list[list[str]]:
    """The levels that share a plan, from the ground up."""
    groups: dict[object, list[str]] = {}
    for level in outcome.structure.levels:
        beams = Counter(
            (span.first.mark, span.start[:2], span.end[:2]) for span in outcome.spans if span.first.level == level.name
        )
        panels = Counter((p.x0, p.y0) for p in outcome.structure.panels if p.level == level.name)
        groups.setdefault((frozenset(beams), frozenset(panels)), []).append(level.name)
    return list(groups.values())


def plans(writer: Writer, entry: Entry) -> Rendered:
    outcomes = [outcome for outcome in writer.study.variants(entry.selection) if outcome.structure.levels]
    if options(entry, ("beban", "varian"), ["beban"]) == ["varian"]:
        return "denah", {
            "overview": outcomes and partial(small_plans, [(o, max(_like_levels(o), key=len)[0]) for o in outcomes]),
            "plans": [],
        }
    writer.study.select(entry.selection)
    wanted = {word.casefold() for word in entry.selection.words}
    found = [
        (
            outcome.name, levels_text(outcome.structure, levels), partial(plan, outcome, levels[0]),
            any(panel.level == levels[0] for panel in outcome.structure.panels),
        )
        for outcome in outcomes
        for levels in _like_levels(outcome)
        if not wanted or wanted & {level_title(level).casefold() for level in levels}
    ]  # fmt: skip
    return "denah", {"overview": None, "plans": found}


def _governing(found: list[tuple[Outcome, Element]], entry: Entry) -> list[tuple[Outcome, Element]]:
    """Unless the row names elements, each variant shows its most heavily loaded frame."""
    if entry.selection.words:
        return found
    heaviest = sorted(
        found, key=lambda each: round(float(np.abs(each[1].subject.analysis.solution.applied[:, :3]).sum()), 6)
    )
    return [(outcome, dict(heaviest)[outcome]) for outcome in dict.fromkeys(o for o, _ in found)]


def _case_names(found: list[tuple[Outcome, Element]]) -> list[str]:
    return list(dict.fromkeys(name for _, element in found for name in reported_cases(element.subject.analysis, True)))


def _winds_spared(analysis: Analysis) -> list[str]:
    """Of many wind cases, all but the one that moves the structure most."""
    solution = analysis.solution
    winds = [case for case in analysis.piece.cases if _WIND.fullmatch(case) and case in solution.cases]
    moves = {case: np.abs(solution.displacements[solution.cases.index(case), :, :3]).max().round(9) for case in winds}
    return [case for case in winds if len(winds) > 2 and case != max(winds, key=moves.__getitem__)]


def _drawn(structure: Structure, analysis: Analysis, case: str) -> dict[str, bool]:
    """What the caption of a case's loads must say."""
    along = [load for load in analysis.piece.member_loads if load.case == case]
    shown = [load for load in along if frame_loads.is_drawn(structure, load)]
    nodal = [action.values for action in analysis.piece.nodal_loads if action.case == case]
    return {
        "kN": any(load.b is None for load in shown) or any(any(values[:3]) for values in nodal),
        "kN/m": any(load.b is not None for load in shown),
        "kNm": any(any(values[3:]) for values in nodal),
        "own": any(load.source in (OWN_WEIGHT, COLUMNS) for load in shown),
        "no_columns": len(shown) < len(along),
    }


def elevations(writer: Writer, entry: Entry) -> Rendered:
    """The model, or the loads of some cases; `beban` stands for all."""
    found = _governing(analysed(writer.study, entry), entry)
    cases = list(dict.fromkeys(case for _, element in found for case in element.subject.analysis.piece.cases))
    chosen = options(entry, ("model", "beban", BRIEF, "D", "L", "E", *cases), ["model"])
    figures, spared = list[tuple[object, ...]](), False
    for outcome, element in found:
        left = _winds_spared(element.subject.analysis) if BRIEF in chosen else []
        spared |= bool(left)
        for option in chosen:
            if option == "model":
                figures.append((element, None, partial(frames.model, outcome.structure, element.subject), {}))
            for case in element.subject.analysis.piece.cases:
                if option in ("beban", case) and case not in left:
                    drawing = partial(frame_loads.loads, outcome.structure, element.subject, case)
                    figures.append((element, case, drawing, _drawn(outcome.structure, element.subject.analysis, case)))
    return "potongan", {"figures": figures, "spared": spared}


def present_forces(analysis: Analysis, case: str | None = None) -> list[str]:
    """The force components that are not zero throughout."""
    forces = analysis.solution.forces(*stations(analysis))
    if case:
        forces = np.tensordot(analysis.factors(case)[None], forces, 1)
    largest = np.abs(forces).max(axis=(0, 1), initial=0)
    return [name for name, size in zip(FORCES, largest, strict=True) if size > max(1e-7 * largest.max(), 1e-9)]


def diagrams(writer: Writer, entry: Entry) -> Rendered:
    """Forces, `perpindahan` or `ragam`, for the cases and combinations named. By default: every force of every case."""
    found = _governing(analysed(writer.study, entry), entry)
    names = _case_names(found)
    chosen = options(entry, ("gaya", "perpindahan", "ragam", BRIEF, *FORCES, *names), ["gaya"])
    kinds = [each for each in chosen if each not in (*names, BRIEF)] or ["gaya"]
    figures, spared = list[tuple[object, ...]](), False
    for outcome, element in found:
        structure, solved, analysis = outcome.structure, element.subject, element.subject.analysis
        available, left = reported_cases(analysis, True), _winds_spared(analysis) if BRIEF in chosen else []
        asked = [each for each in chosen if each in available] or [e for e in available if e in analysis.piece.cases]
        spared |= bool(left)
        for case in (case for case in asked if case not in left):
            if "perpindahan" in kinds:
                figures.append((element, "perpindahan", case, partial(frames.deformed, structure, solved, case)))
            seen = frames.IN_PLANE if analysis.frame.plane in ("xz", "yz") else {}
            wanted = {seen.get(kind, kind) for kind in (FORCES if "gaya" in kinds else kinds)}
            present = dict.fromkeys(seen.get(force, force) for force in present_forces(analysis, case))
            for force in (force for force in present if force in wanted):
                figures.append((element, force, case, partial(frames.forces, structure, solved, case, force)))
        for mode, period in enumerate(analysis.modes.periods[:3] if analysis.modes and "ragam" in kinds else ()):
            figures.append((element, "ragam", (mode + 1, period), partial(frames.mode_shape, structure, solved, mode)))
    return "diagram", {"figures": figures, "spared": spared}


def principle(writer: Writer, entry: Entry) -> Rendered:
    drawings: dict[str, Drawing] = {
        kind: partial(sections.principle, kind) for kind in ("pelat", "tulangan sebelah", "tulangan rangkap")
    }
    drawings |= {
        "retak miring": principles.diagonal_cracks,
        "pola grid": principles.grid_patterns,
        "sumbu grid": principles.grid_axes,
    }
    return "sketsa", {"figures": [(kind, drawings[kind]) for kind in options(entry, drawings)]}


BLOCKS = {"denah": plans, "potongan": elevations, "diagram": diagrams, "sketsa": principle}
