"""The storeys of a structure under today's earthquake code: diaphragms, weights, and where drift is measured."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from pipeline.codes.sni_1726_2019.forces import STORAGE_SHARE
from pipeline.frame.structure import Floats
from pipeline.loads.takedown import SLAB
from pipeline.model.framing import connected
from pipeline.model.occupancies import OCCUPANCIES
from pipeline.model.structure import COLUMN, DEAD, LIVE, MASS, TOLERANCE, Level, Member, MemberLoad, Structure
from pipeline.study.gravity import Gravity
from pipeline.study.weights import all_at_joints, at_joints, downward, slab_live_loads

_LOWEST_STOREY = 2.0  # m: column tops nearer than this above a level belong to it, as gable posts do
_HELD = {"ux", "uy", "rz"}


@dataclass(frozen=True, eq=False)
class Storey:
    level: Level
    joints: Mapping[str, float]  # seismic weight
    sources: Mapping[str, float]
    carried: float  # all dead and live load at and above it
    floors: Sequence[Sequence[str]]  # its diaphragms
    lines: Sequence[tuple[str, str]]  # the head and the foot of each column
    centre: tuple[float, float]  # of mass
    size: tuple[float, float]

    @property
    def weight(self) -> float:
        return sum(self.joints.values())


def _base(structure: Structure) -> float:
    return min(point[2] for point in structure.nodes.values())


def is_upright(structure: Structure, member: Member) -> bool:
    start, end = structure.nodes[member.start], structure.nodes[member.end]
    return abs(start[0] - end[0]) + abs(start[1] - end[1]) < 1e-3


def _uprights(structure: Structure) -> dict[str, str]:
    """The foot of each column piece, by its head."""
    members = [member for member in structure.members.values() if member.role == COLUMN]
    members = members or [member for member in structure.members.values() if is_upright(structure, member)]
    ends = (sorted((member.start, member.end), key=lambda node: structure.nodes[node][2]) for member in members)
    return {head: foot for foot, head in ends}


def levels(structure: Structure) -> list[Level]:
    """Those typed, or else the heights at which something rests on a column."""
    if structure.levels:
        return list(structure.levels)
    feet, base = _uprights(structure), _base(structure)
    passed = set(feet.values())
    heads = [
        head for head in feet if head not in passed or len(structure.meeting[head]) > 2 or head in structure.masses
    ]
    heights = sorted({round(structure.nodes[node][2] - base, 6) for node in heads or structure.nodes} - {0.0})
    found: list[Level] = []
    for z in heights:
        below = found[-1].z if found else 0.0
        if z - below >= _LOWEST_STOREY or (not found and z == heights[-1]):
            found.append(Level(str(len(found) + 1), z, round(z - below, 6)))
    return [*found[:-1], replace(found[-1], name="atap")] if found else []


def diaphragms(structure: Structure) -> list[list[str]]:
    """The nodes of each run of touching panels. A floor that is held sideways needs none."""
    settings, base, found = structure.settings, _base(structure), []
    asked = ("diafragma", "") in settings.typed
    if structure.method == "grid" or not ((structure.panels or asked) and settings.get("diafragma")):
        return []
    for level in levels(structure):
        nodes = {node: point for node, point in structure.nodes.items() if abs(point[2] - base - level.z) < TOLERANCE}
        around = [
            [
                node
                for node, (x, y, _) in nodes.items()
                if p.x0 - TOLERANCE < x < p.x1 + TOLERANCE and p.y0 - TOLERANCE < y < p.y1 + TOLERANCE
            ]
            for p in structure.panels
            if p.level == level.name
        ]
        for panels in connected([(each, each) for each in around or [list(nodes)] * asked]):
            floor = list(dict.fromkeys(node for each in panels for node in each))
            held = any(_HELD & {*structure.supports[node].freedoms} for node in floor if node in structure.supports)
            found += [floor] * (len(floor) > 1 and not held)
    return found


class Weighing:
    """The effective seismic weight: dead load, extra mass, and the share of live load that counts."""

    def __init__(self, structure: Structure, gravity: Gravity) -> None:
        self.structure, self.share = structure, float(structure.settings.get("beban hidup gempa"))
        self.floors = {each.mark: each.load for given in gravity.inputs.values() for each in given.bearings}
        self.stored = {
            mark: max(STORAGE_SHARE - self.share, 0.0) * slab.live
            for mark, slab in structure.slabs.items()
            if slab.use and OCCUPANCIES[slab.use].storage
        }
        self.loads = [load for loads in gravity.by_member.values() for load in loads]
        g = structure.settings.get("g")
        self.lumps = [
            *all_at_joints(structure, gravity),
            *((node, MASS, MASS, max(mass[:2]) * g) for node, mass in structure.masses.items()),
        ]
        # Node, the name that it is listed under, whether it lies on a slab, and its weight.
        self.counted = [
            (node, source if case == DEAD else case, source == SLAB, self._counts(case) * weight)
            for node, case, source, weight in self.lumps
        ]
        stores = at_joints(structure, slab_live_loads(gravity, self.stored))
        self.counted += [(node, LIVE, True, weight) for node, _, _, weight in stores]

    def _counts(self, case: str) -> float:
        return {DEAD: 1.0, MASS: 1.0, LIVE: self.share}.get(case, 0.0)

    def storeys(self, floors: Sequence[Sequence[str]], directions: Collection[str]) -> list[Storey]:
        """From the lowest to the highest with weight. A joint belongs to its nearest level, unless it cannot sway."""
        structure, base, feet = self.structure, _base(self.structure), _uprights(self.structure)
        every, found = levels(structure), []
        heights = {node: point[2] - base for node, point in structure.nodes.items()}
        sways = {f"u{direction}" for direction in directions}
        held = {node for node, support in structure.supports.items() if sways <= {*support.freedoms}}
        home = {
            node: min(every, key=lambda level: abs(level.z - z))
            for node, z in heights.items()
            if every and z > TOLERANCE and node not in held
        }
        for level in every:
            joints, sources = defaultdict[str, float](float), defaultdict[str, float](float)
            for node, source, _, weight in self.counted:
                if weight and level.has_mass and home.get(node) is level:
                    joints[node] += weight
                    sources[source] += weight
            lines = []
            for head in (head for head in feet if abs(heights[head] - level.z) < 1e-3):
                foot = feet[head]
                while foot in feet and heights[foot] > level.z - level.height + 1e-3:
                    foot = feet[foot]
                lines.append((head, foot))
            carried = sum(
                weight
                for node, case, _, weight in self.lumps
                if (case in (DEAD, LIVE, MASS, "Lr", "La")) and node in home and home[node].z >= level.z
            )
            mine = [floor for floor in floors if home.get(floor[0]) is level]
            plan = np.array([structure.nodes[node][:2] for node in joints] or [(0.0, 0.0)])
            centre = np.average(plan, axis=0, weights=list(joints.values()) if sum(joints.values()) else None)
            size = np.ptp(plan, axis=0)
            found.append(
                Storey(level, dict(joints), dict(sources), carried, mine, lines, (*centre.tolist(),), (*size.tolist(),))
            )
        while found and found[-1].weight <= 0:
            found.pop()
        return found

    def polar(self, floor: Sequence[str], joints: Mapping[str, float]) -> float:
        """Weight times radius squared, in kN m2. Lumping at the joints would push slabs and walls outward."""
        structure, nodes = self.structure, set(floor)
        if not (weights := [joints.get(node, 0.0) for node in floor]) or sum(weights) <= 0:
            return 0.0
        centre: Floats = np.average([structure.nodes[node][:2] for node in floor], axis=0, weights=weights)

        def squared(x: float, y: float) -> float:
            return float((x - centre[0]) ** 2 + (y - centre[1]) ** 2)

        places = {structure.nodes[node] for node in floor}
        panels = [p for p in structure.panels if places & {*product((p.x0, p.x1), (p.y0, p.y1), (p.z,))}]
        total = sum(
            weight * squared(*structure.nodes[node][:2])
            for node, _, on_slab, weight in self.counted
            if node in nodes and not (on_slab and panels)
        )
        for p in panels:
            (a, b), slab = p.sides, self.floors[p.slab.mark]
            Q = slab.dead + self.share * slab.live + self.stored.get(p.slab.mark, 0.0)
            total += Q * a * b * (squared((p.x0 + p.x1) / 2, (p.y0 + p.y1) / 2) + (a**2 + b**2) / 12)
        for load in self.loads:
            member = structure.members[load.member]
            if member.start in nodes and member.end in nodes and not (load.source == SLAB and panels):
                total -= self._counts(load.case) * downward(structure, load) * _pushed(load, structure.length(member))
        return max(total, 0.0)


def _pushed(load: MemberLoad, length: float) -> float:
    """What lumping at the ends adds to a load's second moment: ∫ q x (L − x) dx, by Simpson's rule, which is exact."""
    if load.b is None:
        return load.q1 * load.a * (length - load.a)
    points = ((1, load.q1, load.a), (4, (load.q1 + load.q2) / 2, (load.a + load.b) / 2), (1, load.q2, load.b))
    return (load.b - load.a) / 6 * sum(weight * q * x * (length - x) for weight, q, x in points)
