"""Content that adapts to the room left on a page: rows that can be cut, and drawings that can shrink."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate

from pipeline.typeset.boxes import Box, placed, scaled, stacked

_SLACK = 0.01  # pt, against rounding
_MOST_TIED = 16  # rows; a longer group is cut like any other rows


def tallness(box: Box) -> float:
    return box.height + box.depth


@dataclass(frozen=True)
class Run:
    """Rows that a page break may fall between."""

    rows: Sequence[Box]
    heads: Sequence[Box] = ()  # over the first piece, and over each later one
    together: int = 2  # the fewest rows on either side of a break
    least_room: float = 0.0  # in less than this the run is not begun, unless all of it fits
    reminders: Sequence[Box | None] = ()  # for each row, the subheading to repeat if a page opens with it
    tied: Sequence[bool] = ()  # for each row, whether it belongs with the one before

    @cached_property
    def _ends(self) -> list[float]:
        return [0.0, *accumulate(map(tallness, self.rows))]

    def _head(self, start: int) -> Sequence[Box]:
        return [*(self.heads[1:] if start else self.heads[:1]), *filter(None, self.reminders[start : start + 1])]

    def _reach(self, start: int, room: float) -> int:
        room -= sum(map(tallness, self._head(start))) + _SLACK
        return max(start, bisect_right(self._ends, self._ends[start] + room) - 1)

    def stop(self, start: int, room: float, below: float = 0.0, forced: bool = False) -> int:
        """The row after the last to set here; `start` if none is. The last row needs `below` under it."""
        if self._reach(start, room - below) == len(self.rows):
            return len(self.rows)
        stop = min(self._reach(start, room), len(self.rows) - self.together)
        if self.tied:
            stop = next((row for row in range(stop, max(stop - _MOST_TIED, start - 1), -1) if not self.tied[row]), stop)
        if forced:
            return stop if stop > start else max(self._reach(start, room), start + 1)
        return stop if stop - start >= self.together and room >= self.least_room else start

    def height(self, start: int = 0) -> float:
        """Of the rows from `start` on, with their head."""
        return sum(map(tallness, self._head(start))) + self._ends[-1] - self._ends[start]

    def squeeze(self, start: int, room: float, smallest: float) -> Box | None:
        """All the rest in smaller type, if it fits at no less than `smallest` of its size."""
        if self._reach(start, room / smallest) < len(self.rows):
            return None
        rest = self.piece(start, len(self.rows))
        return stacked([scaled(rest, min(1.0, (room - _SLACK) / tallness(rest)))], align=0.5, width=rest.width)

    def piece(self, start: int, stop: int) -> Box:
        return stacked([*self._head(start), *self.rows[start:stop]])

    def cut(self, row: int) -> tuple["Run", "Run"]:
        rest = replace(self, rows=self.rows[row:], heads=[*self.heads[1:]] * 2, reminders=self.reminders[row:])
        return replace(self, rows=self.rows[:row]), replace(rest, tied=self.tied[row:])


@dataclass(frozen=True)
class TwoColumns(Run):
    """Down the left of each page, then down its right."""

    offset: float = 0.0  # of the right column

    def _reach(self, start: int, room: float) -> int:
        return super()._reach(super()._reach(start, room), room)

    def piece(self, start: int, stop: int) -> Box:
        ends = self._ends
        middle = min(range(start + 1, stop + 1), key=lambda row: max(ends[row] - ends[start], ends[stop] - ends[row]))
        columns = [stacked(rows) for rows in (self.rows[start:middle], self.rows[middle:stop]) if rows]
        items = [(index * self.offset, -column.height, column) for index, column in enumerate(columns)]
        return placed(self.offset + columns[0].width, items)


@dataclass(frozen=True)
class Illustration:
    """A drawing over its caption, which is as wide as the text."""

    drawing: Box
    caption: Box
    rigid: bool = False  # drawn to a stated scale

    def piece(self, scale: float = 1.0) -> Box:
        return stacked([self.drawing if self.rigid else scaled(self.drawing, scale), self.caption], align=0.5)


def shrinkage(figures: Sequence[Illustration], room: float, gap: float) -> float:
    """What the drawings, one under another, must be multiplied by to fit; at most 1, and 0 if nothing helps."""
    heights = [(figure.rigid, tallness(figure.drawing)) for figure in figures]
    room -= sum(tallness(figure.caption) + _SLACK for figure in figures) + gap * (len(figures) - 1)
    room -= sum(height for rigid, height in heights if rigid)
    flexible = sum(height for rigid, height in heights if not rigid)
    return 1.0 if room >= flexible else max(room, 0.0) / max(flexible, 1.0)
