"""What the geometry says of members: which are joined, which beams reach a column, their frame and their storey."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import TypeVar

from pipeline.calc import number
from pipeline.model.structure import COLUMN, Level, Member, Point

T = TypeVar("T")


def connected(links: Sequence[tuple[T, Sequence[object]]]) -> Iterator[list[T]]:
    """The groups of items that are joined through shared keys, in their first order."""
    parent = list(range(len(links)))

    def root(index: int) -> int:
        while parent[index] != index:
            parent[index] = parent[parent[index]]
            index = parent[index]
        return index

    first: dict[object, int] = {}
    for index, (_, keys) in enumerate(links):
        for key in keys:
            low, high = sorted((root(index), root(first.setdefault(key, index))))
            parent[high] = low
    groups: dict[int, list[T]] = {}
    for index, (item, _) in enumerate(links):
        groups.setdefault(root(index), []).append(item)
    yield from groups.values()


def plane_of(a: Point, b: Point) -> tuple[float, float]:
    """The vertical plane through a beam: its bearing from X, between −45° and 135°, and its offset to the left."""
    bearing = (round(math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])), 6) + 45) % 180 - 45
    return bearing, a[1] * math.cos(math.radians(bearing)) - a[0] * math.sin(math.radians(bearing))


def plane_name(a: Point, b: Point) -> str:
    bearing, offset = plane_of(a, b)
    if bearing in (0, 90):
        return f"y = {number(round(offset, 3))}" if bearing == 0 else f"x = {number(round(-offset, 3))}"
    return f"{number(round(bearing, 1))}°/{number(round(offset, 1))}"


def level_of(levels: Sequence[Level], height: float) -> str:
    return min(levels, key=lambda level: abs(level.z - height)).name if levels else ""


def reaching_columns(nodes: Mapping[str, Point], members: Collection[Member], held: Collection[str]) -> set[str]:
    """The members whose line in plan, followed through its joints, meets a column or a support."""
    roots = {*held, *(node for member in members if member.role == COLUMN for node in (member.start, member.end))}
    lines: dict[tuple[str, float], list[Member]] = defaultdict(list)
    for member in (member for member in members if member.role != COLUMN):
        bearing = round(plane_of(nodes[member.start], nodes[member.end])[0], 1)
        for node in (member.start, member.end):
            lines[node, bearing].append(member)
    waiting, found = [key for key in lines if key[0] in roots], set()
    while waiting:
        key = waiting.pop()
        for member in (member for member in lines[key] if member.name not in found):
            found.add(member.name)
            waiting += [(member.start, key[1]), (member.end, key[1])]
    return found
