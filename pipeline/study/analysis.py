"""One structure handed to the frame engine: the whole model, or a frame or grillage cut out of it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from pipeline.frame import (
    BucklingError,
    EquilibriumError,
    Frame,
    Loads,
    Modes,
    Properties,
    Solution,
    UnstableError,
    natural_modes,
    solve,
)
from pipeline.frame.structure import Floats
from pipeline.model.problems import Cell, refusal
from pipeline.model.sections import Section
from pipeline.model.structure import COLUMN, Combination, Member, MemberLoad, NodalAction, Structure, Support


@dataclass(frozen=True)
class Piece:
    """What is to be solved."""

    name: str
    plane: str
    members: Sequence[Member]
    supports: Mapping[str, Support]
    cases: Sequence[str]
    nodal_loads: Sequence[NodalAction] = ()
    member_loads: Sequence[MemberLoad] = ()
    settlements: Sequence[NodalAction] = ()
    loose_nodes: Sequence[str] = ()
    diaphragms: Sequence[Sequence[str]] = field(default=(), kw_only=True)
    turn: float = 0.0  # degrees about Z, which bring a skew frame into its plane; the loads are in the turned axes


@dataclass(frozen=True, eq=False)
class Analysis:
    piece: Piece
    solution: Solution
    combinations: Sequence[Combination]
    modes: Modes | None = None
    twins: list[str] = field(default_factory=list)  # pieces with the same shape and loads, which it stands for
    stands_for: dict[str, str] = field(default_factory=dict)  # each member of those twins, and its like in this piece

    @property
    def name(self) -> str:
        return self.piece.name

    @property
    def frame(self) -> Frame:
        return self.solution.frame

    def factors(self, name: str) -> Floats:
        """(solved cases,): what gives a case or a combination."""
        if name in self.solution.cases:
            return np.asarray(self.solution.factors([{name: 1.0}])[0])
        return np.asarray(self.combining[[each.name for each in self.combinations].index(name)])

    @cached_property
    def combining(self) -> Floats:
        """(combinations, solved cases): the factors of every combination."""
        return self.solution.factors([each.in_terms_of(self.solution.cases) for each in self.combinations])


def properties(section: Section, shear_deformation: bool) -> Properties:
    material, shear = section.material, 1e-6 * shear_deformation
    return Properties(
        material.E * 1e3, material.G * 1e3, section.A * 1e-6, section.I33 * 1e-12, section.I22 * 1e-12,
        section.J * 1e-12, section.As2 * shear, section.As3 * shear,
    )  # fmt: skip


def _frame(structure: Structure, piece: Piece) -> Frame:
    used = {node for member in piece.members for node in (member.start, member.end)} | {*piece.loose_nodes}
    shear = structure.settings.get("deformasi geser")
    supports = {node: support for node, support in piece.supports.items() if node in used}
    nodes = {node: point for node, point in structure.nodes.items() if node in used}
    roll = {m.name: m.roll for m in piece.members}
    if piece.turn:
        cos, sin = math.cos(math.radians(piece.turn)), math.sin(math.radians(piece.turn))
        nodes = {node: (x * cos - y * sin, x * sin + y * cos, z) for node, (x, y, z) in nodes.items()}
        x0, y0, _ = next(iter(nodes.values()))  # coordinates typed to the millimetre miss the plane by a hair
        nodes = {node: (x, y0, z) if piece.plane == "xz" else (x0, y, z) for node, (x, y, z) in nodes.items()}
        for m in (m for m in piece.members if m.role == COLUMN):
            roll[m.name] += piece.turn * math.copysign(1, nodes[m.end][2] - nodes[m.start][2])
    stiffness = {key: properties(s, shear) for key, s in {id(m.section): m.section for m in piece.members}.items()}
    return Frame.build(
        nodes,
        {m.name: (m.start, m.end, stiffness[id(m.section)]) for m in piece.members},
        {node: support.freedoms for node, support in supports.items()},
        plane=piece.plane,
        roll=roll,
        releases={m.name: m.releases for m in piece.members if any(m.releases)},
        springs={node: support.springs for node, support in supports.items()},
        diaphragms=piece.diaphragms,
    )


def _loads(frame: Frame, piece: Piece, combinations: Sequence[Combination]) -> Loads:
    """Superposition fails in second order, so each of `combinations` becomes a case of its own."""
    loads = Loads(frame, [*piece.cases, *(each.name for each in combinations)])
    for name, factors in [(case, {case: 1.0}) for case in piece.cases] + [
        (c.name, dict(c.factors)) for c in combinations
    ]:
        for actions, apply in ((piece.nodal_loads, loads.node), (piece.settlements, loads.settle)):
            for action in actions:
                if factor := factors.get(action.case):
                    apply(name, action.node, [factor * value for value in action.values])
        for load in piece.member_loads:
            if not (factor := factors.get(load.case)):
                continue
            if load.b is None:
                loads.point(name, load.member, load.direction, factor * load.q1, load.a)
            else:
                loads.line(name, load.member, load.direction, factor * load.q1, factor * load.q2, load.a, load.b)
    return loads


def _masses(structure: Structure, piece: Piece, frame: Frame) -> np.ndarray:
    """The added masses and, if own weight counts, half of each member at each end."""
    masses = np.array([structure.masses.get(node, (0.0, 0.0, 0.0)) for node in frame.nodes], float)
    if structure.settings.get("berat sendiri"):
        halves = np.array([member.section.weight for member in piece.members]) * frame.lengths / 2
        np.add.at(masses, frame.ends, halves[:, None, None] / structure.settings.get("g"))
    return masses


@contextmanager
def located(cell: Cell, structure: Structure | None = None) -> Iterator[None]:
    """Turn what the engine cannot solve into a refusal that names `cell`.

    Give `structure` if the frame's nodes are its own: the cell of the loose node or of the setting is then named.
    """
    stiffnesses = "periksa E dan G material serta ukuran penampang, karena kekakuannya mungkin terlalu timpang"
    try:
        yield
    except UnstableError as error:
        if structure:
            cell = structure.node_cells.get(error.node) or structure.meeting[error.node][0].cell
        advice = "tambahkan tumpuan atau batang, kurangi sendi, atau periksa arah bebannya"
        raise refusal(cell, f"{error}; {advice}; bila semua itu benar, {stiffnesses}") from error
    except EquilibriumError as error:
        raise refusal(cell, f"{error}; {stiffnesses}") from error
    except BucklingError as error:
        cell = structure.settings.cell("orde kedua") if structure else cell
        raise refusal(cell, f"{error}; perbesar penampang atau kurangi bebannya") from error


def _stiffest(piece: Piece, frame: Frame) -> Cell:
    """The member that is likeliest to have swamped the others."""
    E, G, A, I33, I22, J = frame.properties.T[:6]
    L = frame.lengths
    return piece.members[int((E * A / L + (12 * E * (I33 + I22) + G * J) / L**3).argmax())].cell


def analyse(structure: Structure, piece: Piece, combinations: Sequence[Combination], modes: int = 0) -> Analysis:
    frame, settings = _frame(structure, piece), structure.settings
    second_order = piece.plane != "grid" and settings.get("orde kedua")
    with located(_stiffest(piece, frame), structure):
        solution = solve(_loads(frame, piece, combinations if second_order else ()), second_order=second_order)
        if not modes:
            return Analysis(piece, solution, combinations)
        found = natural_modes(frame, _masses(structure, piece, frame), modes)
    if not len(found.periods):
        raise refusal(settings.cell("jumlah ragam"), "struktur tidak bermassa; isi mx, my, atau mz pada lembar 'titik'")
    return Analysis(piece, solution, combinations, found)
