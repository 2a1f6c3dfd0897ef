"""Spans: the chains of members that an engineer calls one beam."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate

from pipeline.calc import derived, from_model, number, traced
from pipeline.calc.values import origin_of
from pipeline.model.problems import refusal
from pipeline.model.sections import Section
from pipeline.model.structure import (
    COLUMN,
    MAIN_BEAM,
    SECONDARY_BEAM,
    TOLERANCE,
    Member,
    Panel,
    Point,
    Structure,
    level_title,
)


@dataclass(frozen=True, eq=False)
class Span:
    members: tuple[Member, ...]
    stations: tuple[float, ...]  # where each node lies along the span
    start: Point
    end: Point
    faces: tuple[float, float]  # from each end to the face of its column
    location: str = ""  # on a grid: `1–2 pada as A, lantai 2`

    @property
    def first(self) -> Member:
        return self.members[0]

    @property
    def section(self) -> Section:
        return self.first.section

    @cached_property
    def length(self) -> float:
        return from_model(self.stations[-1], f"panjang {self.reference}, dari as ke as")

    @cached_property
    def clear(self) -> float:
        told = "bentang", self.length, "dikurangi jarak ke muka tumpuan", self.faces[0], "dan", self.faces[1]
        return derived(self.length - sum(self.faces), *told)

    @cached_property
    def nodes(self) -> tuple[str, ...]:
        return (self.first.start, *(member.end for member in self.members))

    @property
    def name(self) -> str:
        return self.first.name if len(self.members) == 1 else f"{self.first.name}–{self.members[-1].name}"

    @property
    def title(self) -> str:
        """As a reader finds it on the drawings."""
        return f"bentang {self.location or self.name}"

    @property
    def reference(self) -> str:
        """With its members, by which the result tables know it."""
        return f"{self.title} (batang {self.name})" if self.location else self.title

    @cached_property
    def direction(self) -> str:
        """x or y for a level beam along that axis, else empty."""
        same = tuple(abs(a - b) < TOLERANCE for a, b in zip(self.start, self.end, strict=True))
        return {(False, True, True): "x", (True, False, True): "y"}.get(same, "")  # type: ignore[arg-type]


@dataclass(frozen=True)
class Edge:
    """A side of a panel, from `low` to `high` along its direction, and the beams under it."""

    direction: str
    position: float
    low: float
    high: float
    spans: tuple[Span, ...]

    @property
    def length(self) -> float:
        return round(self.high - self.low, 9)


def _unit(structure: Structure, member: Member) -> list[float]:
    length, start, end = structure.length(member), structure.nodes[member.start], structure.nodes[member.end]
    return [(b - a) / length for a, b in zip(start, end, strict=True)]


def carried_at(structure: Structure, node: str, role: str) -> bool:
    """Whether a beam of this role finds a support at the node."""
    carriers = (COLUMN, MAIN_BEAM) if role == SECONDARY_BEAM else (COLUMN,)
    return node in structure.supports or any(member.role in carriers for member in structure.meeting[node])


def cantilever_root(structure: Structure, span: Span) -> int | None:
    """0 or −1: the held end of a beam that is declared a cantilever, or whose other end meets nothing."""
    held = [
        carried_at(structure, node, span.first.role) or (len(structure.meeting[node]) > 1 and not span.first.cantilever)
        for node in (span.nodes[0], span.nodes[-1])
    ]
    if span.first.cantilever and held[0] == held[1]:
        raise refusal(
            span.first.cell, f"kantilever {span.name} harus bertumpu pada kolom atau balok induk di satu ujungnya saja"
        )
    return None if held[0] == held[1] else -held.index(True)


def _next(structure: Structure, member: Member) -> Member | None:
    if carried_at(structure, member.end, member.role):
        return None
    if (
        member.role == SECONDARY_BEAM
        and not member.cantilever
        and any(m.cantilever for m in structure.meeting[member.end])
    ):
        return None
    for other in structure.meeting[member.end]:
        alike = (other.start, other.role, other.mark, other.section) == (
            member.end,
            member.role,
            member.mark,
            member.section,
        )
        if (
            alike
            and sum(a * b for a, b in zip(_unit(structure, member), _unit(structure, other), strict=True)) > 1 - 1e-9
        ):
            return other
    return None


def _face(structure: Structure, node: str, member: Member) -> float:
    """Half the column below, or else above, measured along the beam."""
    columns = [other for other in structure.meeting[node] if other.role == COLUMN]
    if not columns or member.role == SECONDARY_BEAM:
        return 0.0
    column = min(columns, key=lambda each: structure.nodes[each.start][2] + structure.nodes[each.end][2])
    along_x = abs(_unit(structure, member)[0]) > 0.5**0.5
    turned = round(column.roll / 90) % 2 == 1
    side = column.section.h if along_x != turned else column.section.b
    return derived(side / 2000, "setengah sisi kolom", side)


def stretch_text(structure: Structure, spans: Sequence[Span]) -> str:
    """Where parallel spans lie along their line: `A–C`, or `x = 2–5 m` if they do not end on axes."""
    if not (structure.axes and (direction := spans[0].direction)):
        return spans[0].name
    places = [end["xy".index(direction)] for span in spans for end in (span.start, span.end)]
    ends, crossing = (min(places), max(places)), [axis for axis in structure.axes if axis.direction != direction]
    names = [next((axis.name for axis in crossing if abs(axis.position - end) < TOLERANCE), "") for end in ends]
    return "–".join(names) if all(names) else f"{direction} = {number(ends[0])}–{number(ends[1], 'm')}"


def _located(structure: Structure, span: Span) -> Span:
    if not (structure.axes and span.direction and span.first.level):
        return span
    across = span.direction == "x"
    line = f"as {span.first.axis}" if span.first.axis else f"{'xy'[across]} = {number(span.start[across], 'm')}"
    return replace(span, location=f"{stretch_text(structure, [span])} pada {line}, {level_title(span.first.level)}")


def find_spans(structure: Structure) -> list[Span]:
    beams = [member for member in structure.members.values() if member.role in (MAIN_BEAM, SECONDARY_BEAM)]
    following = {member.name: _next(structure, member) for member in beams}
    inner = {member.name for member in following.values() if member}
    spans = []
    for member in beams:
        if member.name in inner:
            continue
        chain = [member]
        while after := following[chain[-1].name]:
            chain.append(after)
        stations = (0.0, *accumulate(structure.length(each) for each in chain))
        faces = _face(structure, member.start, member), _face(structure, chain[-1].end, member)
        span = Span(tuple(chain), stations, structure.nodes[member.start], structure.nodes[chain[-1].end], faces)
        spans.append(_located(structure, span))
    return spans


def panel_edges(structure: Structure, spans: list[Span]) -> dict[Panel, tuple[Edge, ...]]:
    """Each panel's two sides along x, then its two along y."""
    lines: dict[tuple[str, float, float], list[Span]] = {}
    for span in spans:
        if span.direction:
            across = span.start[span.direction == "x"]
            lines.setdefault((span.direction, round(across, 6), round(span.start[2], 6)), []).append(span)

    def edges(panel: Panel) -> Iterator[Edge]:
        along_x, along_y = (panel.x0, panel.x1), (panel.y0, panel.y1)
        for index, (direction, (low, high), positions) in enumerate((("x", along_x, along_y), ("y", along_y, along_x))):
            for position in positions:
                candidates = lines.get((direction, round(position, 6), round(panel.z, 6)), [])
                under = (s for s in candidates if s.start[index] < high - TOLERANCE and s.end[index] > low + TOLERANCE)
                yield Edge(direction, position, low, high, tuple(under))

    return {panel: tuple(edges(panel)) for panel in structure.panels}


def panel_sides(panels: Iterable[Panel]) -> dict[Panel, tuple[float, ...]]:
    """The short and the long side of each. Lengths that differ by round-off are one, so like panels compare equal."""
    lengths: dict[float, float] = {}
    return {
        panel: tuple(traced(lengths.setdefault(round(side, 6), side), origin_of(side)) for side in panel.sides)
        for panel in panels
    }
