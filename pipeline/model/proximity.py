"""Points that touch each other or a line, found by sorting them along a few directions."""

import math
from collections.abc import Iterator

import numpy as np

from pipeline.frame.structure import Floats

# Each is square to one global axis and skew to the others, so that it sees a grid line along that axis as a lone point.
_VIEWS = np.array([np.roll([0.0, math.cos(1), math.sin(1)], turn) for turn in range(3)])
_SKEW = np.array([0.3718, 0.5437, 0.7523])  # just under unit length
_LINES_AT_ONCE = 128


def coinciding(points: Floats, reach: float) -> Iterator[tuple[int, int]]:
    """Pairs within `reach` of each other. A heap gives a pair for each point but one, not all of its pairs."""
    order = np.argsort(points @ _SKEW, kind="stable")
    places, along = points[order].tolist(), (points[order] @ _SKEW).tolist()
    for index, place in enumerate(places):
        for other in range(index - 1, -1, -1):
            if along[index] - along[other] > reach:
                break
            if math.dist(place, places[other]) < reach:
                yield int(order[other]), int(order[index])
                break


def lying_on(points: Floats, starts: Floats, ends: Floats, reach: float) -> Iterator[tuple[int, int]]:
    """(line, point), in the order of the lines, where the point is within `reach` of the line but not of its ends."""
    orders = np.argsort(_VIEWS @ points.T, axis=1)
    seen = np.take_along_axis(_VIEWS @ points.T, orders, 1)
    shadows = np.sort([_VIEWS @ starts.T, _VIEWS @ ends.T], axis=0)
    first, last = (
        np.array([np.searchsorted(*each) for each in zip(seen, bounds, strict=True)])
        for bounds in (shadows[0] - reach, shadows[1] + reach)
    )
    for lines in np.array_split(np.arange(len(starts)), len(starts) // _LINES_AT_ONCE + 1):
        view = (last[:, lines] - first[:, lines]).argmin(axis=0)
        counts = last[view, lines] - first[view, lines]
        rank = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts - first[view, lines], counts)
        line, point = np.repeat(lines, counts), orders[np.repeat(view, counts), rank]
        span, offset = ends[line] - starts[line], points[point] - starts[line]
        length = np.linalg.norm(span, axis=1)
        inside = np.linalg.norm(offset - span / 2, axis=1) <= length / 2 - reach
        found = inside & (np.linalg.norm(np.cross(offset, span), axis=1) < reach * length)
        yield from zip(line[found].tolist(), point[found].tolist(), strict=True)
