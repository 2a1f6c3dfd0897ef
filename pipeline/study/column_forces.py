"""Columns' forces as an analysis left them, and each column's forces and beams along x and y."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

import numpy as np

from pipeline.calc import derived
from pipeline.design.column_forces import OTHER, STATIONS, BeamEnd, ColumnForces, N, Plane
from pipeline.frame import Solution
from pipeline.frame.structure import Floats
from pipeline.model.spans import Span
from pipeline.model.structure import COLUMN, MAIN_BEAM, TOLERANCE, Member, Structure
from pipeline.study.analysis import Analysis
from pipeline.study.variant import Outcome

_EIGHTHS = np.linspace(0, 1, 2 * STATIONS - 1)
Source = tuple[Solution, Member, str]  # where a column was solved: as which member, swaying in which direction


def _upright(structure: Structure, member: Member) -> bool:
    (x0, y0, _), (x1, y1, _) = structure.nodes[member.start], structure.nodes[member.end]
    return member.role == COLUMN and abs(x1 - x0) + abs(y1 - y0) < TOLERANCE


def _restraining_beams(structure: Structure, spans: Sequence[Span]) -> dict[tuple[str, str], list[BeamEnd]]:
    """By node and direction. A sloping or skew beam counts for the direction that it is nearest to."""
    found = defaultdict(list)
    for span in (span for span in spans if span.first.role == MAIN_BEAM):
        run = np.subtract(span.end, span.start)[:2]
        along = int(np.abs(run).argmax())
        ends = ((span.nodes[0], span.first.releases[0], 1), (span.nodes[-1], span.members[-1].releases[1], -1))
        if any(len(structure.meeting[node]) == 1 and node not in structure.supports for node, _, _ in ends):
            continue
        for node, releases, way in ends:
            if "M3" not in releases:
                found[node, "xy"[along]].append(BeamEnd(span, way * int(np.sign(run[along]))))
    return found


def _sources(outcome: Outcome, columns: Sequence[Member]) -> dict[tuple[str, str], Source]:
    """By column and direction. A frame that was not solved takes the column at the same place in its twin."""
    structure = outcome.structure
    if structure.method != "portal":
        return {
            (column.name, direction): (solution, column, direction)
            for solution in (solved.analysis.solution for solved in outcome.solved)
            for direction in {"space": "xy", "xz": "x", "yz": "y"}.get(solution.frame.plane, "")
            for column in columns
            if column.name in solution.frame.member_index
        }
    lines = {}
    for span, solved in outcome.forces.items():
        if span.first.role == MAIN_BEAM:
            for own, twin in ((span.start, solved.span.start), (span.end, solved.span.end)):
                lines[own[:2], span.direction] = solved.solution, twin[:2], solved.span.direction
    by_top = {structure.nodes[column.end]: column for column in columns}
    found = {}
    for (x, y, z), column in by_top.items():
        for direction in (direction for direction in "xy" if ((x, y), direction) in lines):
            solution, plan, way = lines[(x, y), direction]
            if (solved_as := by_top.get((*plan, z))) and solved_as.name in solution.frame.member_index:
                found[column.name, direction] = solution, solved_as, way
    return found


def along_columns(analysis: Analysis) -> tuple[dict[str, int], Floats]:
    """Where each column is in the array, and local forces (cases, columns, eighth points from the foot up, 6)."""
    frame, solution = analysis.frame, analysis.solution
    names = [member.name for member in analysis.piece.members if member.role == COLUMN]
    if not names:
        return {}, np.zeros((len(solution.cases), 0, len(_EIGHTHS), 6))
    index = np.array([frame.member_index[name] for name in names])
    x = (np.where(frame.axes[index, :1, 2] > 0, _EIGHTHS, _EIGHTHS[::-1]) * frame.lengths[index, None]).ravel()
    forces = solution.forces(np.repeat(index, len(_EIGHTHS)), x, x == 0)
    return {name: at for at, name in enumerate(names)}, forces.reshape(-1, len(names), len(_EIGHTHS), 6)


def _in_direction(forces: Floats, axes: Floats, direction: str) -> Floats:
    """Local forces (cases, stations, 6) as (N, V, M)."""
    two, three = axes[1:, "xy".index(direction)]
    P, V2, V3, _, M2, M3 = np.moveaxis(forces, -1, 0)
    return np.stack([-P, two * V2 + three * V3, two * M3 + three * M2], axis=-1).round(9)


def _quake(cases: dict[str, Floats], direction: str) -> Floats:
    E, own, other = (
        np.abs(cases.get(name, np.zeros((STATIONS, 3))))
        for name in ("E", f"E{direction.upper()}", f"E{OTHER[direction].upper()}")
    )
    found = np.maximum(own + 0.3 * other, other + 0.3 * own)
    found[:, N] = own[:, N]
    return np.asarray(E + found)


def column_forces(outcome: Outcome) -> dict[str, ColumnForces]:
    """Every upright column, by the name of its member."""
    structure = outcome.structure
    read = {each.analysis.solution: along_columns(each.analysis) for each in outcome.solved}
    columns = [member for member in structure.members.values() if _upright(structure, member)]
    sources, beams = _sources(outcome, columns), _restraining_beams(structure, outcome.spans)
    ends = {column.name: structure.foot_and_top(column) for column in columns}
    standing, hanging = ({nodes[end]: name for name, nodes in ends.items()} for end in (0, 1))

    @cache
    def factors(solution: Solution) -> Floats:
        each = [c.in_terms_of(solution.cases) for c in outcome.combinations]
        return solution.factors(each).reshape(len(each), len(solution.cases))

    def plane(column: Member, direction: str) -> Plane:
        foot, top = (beams.get((node, direction), []) for node in ends[column.name])
        depths = ([beam.span.section.h for beam in each] for each in (foot, top))
        height, deepest = structure.length(column), [max(each, default=0.0) for each in depths]
        told = "tinggi", height, "dikurangi setengah tinggi balok di bawah", deepest[0], "dan di atas", deepest[1]
        clear = derived(max(round(height - sum(deepest) / 2000, 9), height / 10), *told)
        if (source := sources.get((column.name, direction))) is None:
            nothing = np.zeros((len(outcome.combinations), STATIONS, 3))
            return Plane(False, {}, nothing, np.zeros((STATIONS, 3)), (foot, top), clear, (column.name, direction))
        solution, solved_as, way = source
        index, point = solution.frame.member_index[solved_as.name], structure.nodes[ends[column.name][1]]
        places, local = read[solution]
        forces = _in_direction(local[:, places[solved_as.name], ::2], solution.frame.axes[index], way)
        cases = dict(zip(solution.cases, forces, strict=True))
        across = point[direction == "x"] if structure.method == "portal" else None
        storey = solution, direction, across, round(point[2], 6)
        combined = np.tensordot(factors(solution), forces, 1)
        return Plane(True, cases, combined, _quake(cases, way), (foot, top), clear, storey)

    found = {}
    for column in columns:
        foot, top = ends[column.name]
        point = structure.nodes[top]
        axes = tuple(a.name for a in structure.axes if abs(a.position - point[a.direction == "x"]) < TOLERANCE)
        found[column.name] = ColumnForces(
            column, f"as {'/'.join(axes)}" if axes else f"batang {column.name}", axes, (foot, top),
            structure.length(column), {direction: plane(column, direction) for direction in "xy"},
            outcome.combinations, (hanging.get(foot), standing.get(top)),
        )  # fmt: skip
    return found
