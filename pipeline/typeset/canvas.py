"""A drawing surface in points whose labels keep clear of one another."""

import math
from collections.abc import Iterable, Sequence
from itertools import count, pairwise

from pipeline.typeset.boxes import BLACK, WHITE, Box, Point, Shape, Text, Turned, rectangle
from pipeline.typeset.fonts import REGULAR
from pipeline.typeset.room import Bounds, Room
from pipeline.typeset.text import line

_SIDES = {"c": (0, 0), "n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0)}
_SIDES |= {"ne": (1, 1), "nw": (-1, 1), "se": (1, -1), "sw": (-1, -1)}
_KAPPA = 0.5523


class Canvas:
    def __init__(self) -> None:
        self._shapes: list[tuple[float, float, Box | Text | Shape | Turned]] = []
        self._labels: list[tuple[float, float, Box | Text | Shape | Turned]] = []
        self._extent: list[Point] = []
        self._room = Room()
        self.taken: list[Bounds] = []

    def line(self, points: Sequence[Point], weight: float = 0.6, colour: str = BLACK, dashed: bool = False) -> None:
        self._draw(Shape(points, None, colour, weight, dashed), points)

    def polygon(
        self, points: Sequence[Point], fill: str | None = None, stroke: str | None = BLACK, weight: float = 0.6
    ) -> None:
        self._draw(Shape(points, fill, stroke, weight, closed=True), points)

    def rectangle(
        self, x: float, y: float, width: float, height: float, fill: str | None = None, stroke: str | None = BLACK,
        weight: float = 0.6,
    ) -> None:  # fmt: skip
        self.polygon([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], fill, stroke, weight)

    def circle(self, at: Point, radius: float, fill: str | None = None, stroke: str | None = BLACK) -> None:
        (x, y), r, k = at, radius, radius * _KAPPA
        path = [
            (x + r, y), (x + r, y + k, x + k, y + r, x, y + r), (x - k, y + r, x - r, y + k, x - r, y),
            (x - r, y - k, x - k, y - r, x, y - r), (x + k, y - r, x + r, y - k, x + r, y),
        ]  # fmt: skip
        self._draw(Shape(path, fill, stroke, 0.5, closed=True), [(x - r, y - r), (x + r, y + r)])

    def arrow(self, tail: Point, tip: Point, weight: float = 0.7, colour: str = BLACK, head: float = 4.5) -> None:
        length = math.dist(tail, tip)
        if length < 0.5:
            return
        head = min(head, length)
        dx, dy = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
        neck = (tip[0] - dx, tip[1] - dy)
        self.line([tail, neck], weight, colour)
        self.polygon([tip, (neck[0] - dy / 3, neck[1] + dx / 3), (neck[0] + dy / 3, neck[1] - dx / 3)], colour, None)

    def dimension(self, start: Point, end: Point, text: str, side: str = "", size: float = 8.0) -> None:
        """A level or plumb dimension line with its figure."""
        self.line([start, end], 0.35)
        for x, y in (start, end):
            self.line([(x - 2, y - 2), (x + 2, y + 2)], 0.6)
        plumb = abs(start[0] - end[0]) < abs(start[1] - end[1])
        middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
        self.label(
            middle,
            text,
            side or ("w e" if plumb else "n s"),
            size,
            turned=plumb,
            gap=1 if math.dist(start, end) > line(text, size).width + 6 else 3,
        )

    def chain(self, places: Sequence[float], at: float, texts: Sequence[str], plumb: bool = False) -> None:
        """A run of dimensions along one line."""
        for (first, second), text in zip(pairwise(places), texts, strict=True):
            self.dimension(*(((at, first), (at, second)) if plumb else ((first, at), (second, at))), text)

    def reserve(self, x: float, y: float, width: float, height: float) -> None:
        """Keep labels off a part of the drawing."""
        self.taken.append((x, y, x + width, y + height))
        self._room.take(self.taken[-1])

    def avoid(self, points: Sequence[Point]) -> None:
        """A line that `label_among` and `callout` keep off."""
        for start, end in pairwise(points):
            self._room.stroke(start, end)

    def reserve_line(self, start: Point, end: Point) -> None:
        dx, dy = end[0] - start[0], end[1] - start[1]
        pieces = max(1, round(min(abs(dx), abs(dy)) / 3))
        for index in range(pieces):
            x, y = start[0] + dx * index / pieces, start[1] + dy * index / pieces
            self.reserve(min(x, x + dx / pieces), min(y, y + dy / pieces) - 0.5, abs(dx) / pieces, abs(dy) / pieces + 1)

    def label(
        self, at: Point, text: str, sides: str = "c", size: float = 8.0, *, style: str = REGULAR, colour: str = BLACK,
        turned: bool = False, gap: float = 2.0, backed: bool = False, optional: bool = False,
    ) -> bool:  # fmt: skip
        """Put text on the first free side of a point, further out if need be. An optional label may be left out."""
        box = line(text, size, style, colour)
        width, height = (size, box.width) if turned else (box.width, size)
        for distance in (gap, gap + 0.6 * size) if optional else [gap + 0.55 * size * step for step in range(40)]:
            for side in (sides if distance == gap or sides != "c" else "n s e w").split():
                dx, dy = _SIDES[side]
                x, y = (
                    at[0] + dx * (distance + width / 2) - width / 2,
                    at[1] + dy * (distance + height / 2) - height / 2,
                )
                if not self._room.taken(x - 1, y, x + width + 1, y + height):
                    self._write(x, y, box, size, turned, backed)
                    return True
        return False

    def label_among(self, places: Iterable[tuple[Point, bool]], box: Box, size: float) -> Point | None:
        """Centre a line of text on the first of these (point, turned) that is free and that no avoided line crosses."""
        for (x, y), turned in places:
            w, h = (size / 2, box.width / 2) if turned else (box.width / 2, size / 2)
            if not (
                self._room.taken(x - w - 1, y - h, x + w + 1, y + h) or self._room.crossed(x - w, y - h, x + w, y + h)
            ):
                self._write(x - w, y - h, box, size, turned, False)
                return x, y
        return None

    def callout(self, at: Point, text: str, size: float = 8.0, colour: str = BLACK) -> None:
        """Text in the nearest clear place, with a leader to its point."""
        box = line(text, size, REGULAR, colour)
        w, h = box.width / 2, size / 2
        ways = [(math.cos(turn * math.pi / 6), math.sin(turn * math.pi / 6)) for turn in range(12)]
        places = (((at[0] + dx * (far + w), at[1] + dy * (far + h)), False) for far in count(6, 5) for dx, dy in ways)
        x, y = self.label_among(places, box, size) or at
        self.line([at, (min(max(at[0], x - w - 1), x + w + 1), min(max(at[1], y - h), y + h))], 0.35, colour)

    def _write(self, x: float, y: float, box: Box, size: float, turned: bool, backed: bool) -> None:
        width, height = (size, box.width) if turned else (box.width, size)
        self.reserve(x, y, width, height)
        self._extent += [(x, y), (x + width, y + height)]
        if backed:
            self._labels.append((0.0, 0.0, rectangle(x - 0.5, y, width + 1, height, WHITE)))
        self._labels.append((x + 0.75 * size, y, Turned(box, 90)) if turned else (x, y + 0.25 * size, box))

    def place(self, x: float, y: float, box: Box) -> None:
        self._labels.append((x, y, box))
        self._extent += [(x, y - box.depth), (x + box.width, y + box.height)]
        self.reserve(x, y - box.depth, box.width, box.height + box.depth)

    def finish(self) -> Box:
        """The drawing, cropped to what it holds."""
        xs, ys = zip(*self._extent, strict=True)
        content = Box(0.0, items=[*self._shapes, *self._labels])
        return Box(max(xs) - min(xs) + 4, max(ys) - min(ys) + 4, 0.0, ((2 - min(xs), 2 - min(ys), content),))

    def _draw(self, shape: Shape, extent: Sequence[Point]) -> None:
        self._shapes.append((0.0, 0.0, shape))
        self._extent += extent
