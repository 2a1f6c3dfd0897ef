"""The input and output of an analysis, as tables."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from pipeline.calc import number
from pipeline.design.forces import M3, V2
from pipeline.frame import FORCES, FREEDOMS, PLANES
from pipeline.frame.solver import resultant
from pipeline.model.project import Entry
from pipeline.model.spans import Span, stretch_text
from pipeline.model.structure import TOLERANCE, Structure, Support
from pipeline.report.blocks.drawings import present_forces
from pipeline.report.blocks.options import BRIEF, Rendered, analysed, options
from pipeline.report.figures import frames
from pipeline.report.figures.view import legible
from pipeline.report.writer import Writer
from pipeline.study.analysed import span_forces
from pipeline.study.analysis import Analysis
from pipeline.study.tables import reported_cases, stations

_MOST_ROWS = 400  # beyond this a table shows the extremes only; the result files hold everything
_FEW_ROWS = 6  # so few to a case have it in a column, not over them
_USUAL = ("perpindahan", "reaksi", "gaya batang")
_BY_NAME = {"masukan", "beban", "perpindahan", "gaya batang"}  # the tables that name nodes or members
_DIRECTIONS = {"gravity": "gravitasi", "projected": "gravitasi proyeksi"}


@dataclass(frozen=True)
class _Listed:
    structure: Structure
    analysis: Analysis
    spans: Sequence[Span]
    brief: bool  # load cases without their combinations
    named: bool  # the user named the nodes, or a figure beside the tables does

    def node(self, name: str, level: bool = False) -> str:
        """By its axes, unless the reader can know its name."""
        if self.named:
            return name
        point, structure = self.structure.nodes[name], self.structure
        axes = {a.direction: a.name for a in structure.axes if abs(point[a.direction == "x"] - a.position) < TOLERANCE}
        words = [f"as {'/'.join(axes.values())}"] * bool(axes)
        words += [f"{'xy'[i]} = {number(point[i], 'm')}" for i in (0, 1) if "yx"[i] not in axes]
        height = next((each.title for each in structure.levels if abs(each.z - point[2]) < TOLERANCE), "")
        return ", ".join(words + [height or f"z = {number(point[2], 'm')}"] * level)


def _fixed(values: Iterable[float], decimals: int = 2) -> list[str]:
    return [number(value, decimals=decimals) for value in values]


def _kept(analysis: Analysis) -> list[int]:
    return [index for index in range(6) if index not in PLANES[analysis.frame.plane]]


def _by_case(listed: _Listed, values: np.ndarray, labels: list[list[str]], decimals: int) -> dict[str, Any]:
    """`values` is (solved cases, rows, columns)."""
    analysis, every = listed.analysis, reported_cases(listed.analysis, True)
    cases = [case for case in every if not listed.brief or case in analysis.piece.cases]
    cut, rows = len(cases) * len(labels) > _MOST_ROWS, []
    for case in cases:
        combined = np.tensordot(analysis.factors(case), values, 1).round(9)
        shown = (
            sorted({*combined.argmax(axis=0), *combined.argmin(axis=0)})
            if cut and combined.size
            else range(len(labels))
        )
        rows.append((case, [[*labels[row], *_fixed(combined[row], decimals)] for row in shown]))
    return {"by_case": rows, "few": len(labels) <= _FEW_ROWS, "cut": cut, "cases_only": cases != every}


def _held(support: Support | None, analysis: Analysis) -> str:
    """By its usual name, if it has one among the freedoms that the analysis keeps."""
    free = [FREEDOMS[index] for index in _kept(analysis)]
    held = [freedom for freedom in free if support and freedom in support.freedoms]
    kinds = {"jepit": free, "sendi": [freedom for freedom in free if freedom[0] == "u"], "rol": ["uz"]}
    return next(
        (kind for kind, freedoms in kinds.items() if freedoms == held), ", ".join(held) + " ditahan" * bool(held)
    )


def _input(listed: _Listed) -> dict[str, Any]:
    frame, piece = listed.analysis.frame, listed.analysis.piece
    return {
        "nodes": [
            (name, _fixed(point, 3), piece.supports.get(name), _held(piece.supports.get(name), listed.analysis))
            for name, point in zip(frame.nodes, frame.points, strict=True)
        ][:_MOST_ROWS],
        "members": list(zip(piece.members, _fixed(frame.lengths, 3), strict=True))[:_MOST_ROWS],
        "rolled": any(member.roll for member in piece.members),
        "released": any(any(member.releases) for member in piece.members),
        "cut": max(len(frame.nodes), len(frame.members)) > _MOST_ROWS,
    }


def _loads(listed: _Listed) -> dict[str, Any]:
    piece = listed.analysis.piece
    along: list[list[str | None]] = []
    for load in (load for case in piece.cases for load in piece.member_loads if load.case == case):
        sizes = (None, None, load.q1, load.a, None) if load.b is None else (load.q1, load.q2, None, load.a, load.b)
        cells = [None if size is None else number(size, decimals=3) for size in sizes]
        along.append([load.case, load.member, _DIRECTIONS.get(load.direction, load.direction), *cells])
    return {
        "nodal": [[each.case, each.node, *_fixed(each.values)] for each in piece.nodal_loads[:_MOST_ROWS]],
        "along": along[:_MOST_ROWS],
        "settlements": [[each.case, each.node, *_fixed(1000 * np.array(each.values), 3)] for each in piece.settlements],
        "cut": max(len(along), len(piece.nodal_loads)) > _MOST_ROWS,
    }


def _displacements(listed: _Listed) -> dict[str, Any]:
    analysis = listed.analysis
    moves = 1000 * analysis.solution.displacements[:, :, _kept(analysis)]
    labels = [[listed.node(node, level=True)] for node in analysis.frame.nodes]
    return {"kept": _kept(analysis), **_by_case(listed, moves, labels, 3)}


def _reactions(listed: _Listed) -> dict[str, Any]:
    analysis, frame = listed.analysis, listed.analysis.frame
    held = np.flatnonzero(frame.supported.any(axis=1) | frame.springs.any(axis=1))
    reactions = analysis.solution.reactions[:, held][:, :, _kept(analysis)]
    return {
        "kept": _kept(analysis),
        **_by_case(listed, reactions, [[listed.node(frame.nodes[index])] for index in held], 2),
    }


def _member_forces(listed: _Listed) -> dict[str, Any]:
    analysis = listed.analysis
    members, x, after = stations(analysis)
    present = present_forces(analysis) or ["P"]
    forces = analysis.solution.forces(members, x, after)[:, :, [FORCES.index(name) for name in present]]
    labels = [[analysis.frame.members[member], number(at, decimals=2)] for member, at in zip(members, x, strict=True)]
    return {"present": present, **_by_case(listed, forces, labels, 2)}


def _balance(listed: _Listed) -> dict[str, Any]:
    solution, kept = listed.analysis.solution, _kept(listed.analysis)
    held = resultant(solution.frame.points, solution.reactions)
    sums = zip(solution.cases, solution.applied[:, kept], held[:, kept], strict=True)
    return {
        "kept": kept,
        "sums": [
            (case, *map(_fixed, (load, reaction, load + reaction)))
            for case, load, reaction in sums
            if case not in solution.peaks
        ],
    }


def _modes(listed: _Listed) -> dict[str, Any]:
    modes = listed.analysis.modes
    found = zip(modes.periods, 100 * modes.participation, strict=True) if modes else ()
    return {
        "rows": [
            [index, *_fixed([T, 1 / T], 4), *_fixed(shares, 1)] for index, (T, shares) in enumerate(found, start=1)
        ]
    }


def _beam_forces(listed: _Listed) -> dict[str, Any]:
    """At the faces, the quarter points of the clear span, and both sides of each point load."""
    analysis, rows, level = listed.analysis, [], None
    cases = [case for case in reported_cases(analysis, False) if case in analysis.piece.cases]
    for span in listed.spans:
        forces = span_forces(span, analysis)
        places = {(round(span.faces[0] + span.clear * i / 4, 9), i == 0) for i in range(5)}
        places |= {(round(x, 9), side) for x in forces.jumps for side in (False, True)}
        diagram = forces.at(*zip(*sorted(places), strict=True))
        by_case = np.array([forces.case(diagram, case) for case in cases])
        table = np.concatenate([by_case[:, :, M3], diagram.combined[:, :, M3], by_case[:, :, V2]]).T.tolist()
        rows += [[span.first.level]] * (span.first.level != level and bool(span.first.level))
        level = span.first.level
        name = f"{span.first.mark}, {stretch_text(listed.structure, [span])}" if listed.structure.axes else span.name
        for index, (x, values) in enumerate(zip(diagram.x.tolist(), table, strict=True)):
            rows.append([name * (index == 0), number(x, decimals=2), *_fixed(values, 1)])
    return {"cases": cases, "combinations": [each.name for each in analysis.combinations], "rows": rows}


_LISTINGS: dict[str, Callable[[_Listed], dict[str, Any]]] = {
    "masukan": _input,
    "beban": _loads,
    "perpindahan": _displacements,
    "reaksi": _reactions,
    "gaya batang": _member_forces,
    "gaya balok": _beam_forces,
    "keseimbangan": _balance,
    "ragam": _modes,
}


def listing(writer: Writer, entry: Entry) -> Rendered:
    chosen = options(entry, [*_LISTINGS, BRIEF], _USUAL)
    found = []
    for outcome, element in analysed(writer.study, entry):
        structure, solved = outcome.structure, element.subject
        tables, frame = [which for which in chosen if which != BRIEF] or _USUAL, solved.analysis.frame
        drawn = bool(structure.axes and _BY_NAME & {*tables}) and legible(
            len(frame.members), frame.plane in ("xz", "yz")
        )
        listed = _Listed(structure, solved.analysis, solved.spans, BRIEF in chosen, drawn or not structure.axes)
        second_order = structure.settings.get("orde kedua")
        found += [(element, "nama", {"drawing": partial(frames.names, structure, solved)}, second_order)] * drawn
        found += [(element, which, _LISTINGS[which](listed), second_order) for which in tables]
    return "keluaran", {"listings": found}


BLOCKS = {"keluaran": listing}
