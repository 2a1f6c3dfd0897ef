"""What a drawing already holds, indexed by squares so that a label can try many places cheaply."""

from collections import defaultdict
from itertools import product

from pipeline.typeset.boxes import Point

Bounds = tuple[float, float, float, float]
_SQUARE = 32.0  # pt


def _squares(left: float, bottom: float, right: float, top: float) -> list[tuple[int, int]]:
    across, upward = (range(int(a // _SQUARE), int(b // _SQUARE) + 1) for a, b in ((left, right), (bottom, top)))
    return list(product(across, upward))


class Room:
    def __init__(self) -> None:
        self._areas: dict[tuple[int, int], list[Bounds]] = defaultdict(list)
        self._strokes: dict[tuple[int, int], list[tuple[Bounds, Point, Point]]] = defaultdict(list)

    def take(self, area: Bounds) -> None:
        for square in _squares(*area):
            self._areas[square].append(area)

    def stroke(self, start: Point, end: Point) -> None:
        (x0, y0), (x1, y1) = start, end
        bounds = min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)
        for square in _squares(*bounds):
            self._strokes[square].append((bounds, start, (x1 - x0, y1 - y0)))

    def taken(self, left: float, bottom: float, right: float, top: float) -> bool:
        return any(
            left < r and l < right and bottom < t and b < top
            for square in _squares(left, bottom, right, top)
            for l, b, r, t in self._areas.get(square, ())
        )

    def crossed(self, left: float, bottom: float, right: float, top: float) -> bool:
        """A stroke crosses if its bounds overlap and its line does not pass wholly to one side."""
        x, y, w, h = (left + right) / 2, (bottom + top) / 2, (right - left) / 2, (top - bottom) / 2
        return any(
            left < r and l < right and bottom < t and b < top
            and abs(dx * (y - y0) - dy * (x - x0)) < abs(dx) * h + abs(dy) * w
            for square in _squares(left, bottom, right, top)
            for (l, b, r, t), (x0, y0), (dx, dy) in self._strokes.get(square, ())
        )  # fmt: skip
