"""Tables, one box a row: far cheaper to paginate than HTML cells."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, groupby, takewhile

from pipeline.typeset.boxes import BLACK, Box, Shape, Text, Turned, rectangle
from pipeline.typeset.calculation import RED
from pipeline.typeset.fonts import BOLD, REGULAR
from pipeline.typeset.text import line, paragraph, words

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
_SIZES = (9.5, 9.0, 8.5, 8.0)
_PAD, _SHADE, _HAIR = 3.5, "#ececec", "#b8b8b8"
_Items = list[tuple[float, float, Box | Text | Shape | Turned]]


@dataclass(frozen=True)
class Column:
    """Neighbours that share the first entries of `heading` share those cells."""

    heading: tuple[str, ...]
    align: float = RIGHT


@dataclass(frozen=True)
class Table:
    """A row of one cell is a subheading across the table."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[str]]
    bold: frozenset[int] = field(default_factory=frozenset)
    keys: int = 1  # the leading columns that repeat when a table is cut into column groups


@dataclass(frozen=True)
class SetTable:
    head: Box
    rows: list[Box]


def _longest_word(text: str, size: float, style: str = REGULAR) -> float:
    return max(line(each, size, style).width for each in words(text.replace("\n", " ")))


def _longest_cells(table: Table, index: int) -> list[str]:
    """The longest last. Not from a set, whose order of equally long cells differs from one run to the next."""
    return sorted(dict.fromkeys(row[index] for row in table.rows if len(row) > 1), key=len)


def _extents(table: Table) -> tuple[list[float], list[float]]:
    """The least and the comfortable width of each column's content, at size 1. Only text columns wrap."""
    least, wanted = [], []
    for index, column in enumerate(table.columns):
        cells = _longest_cells(table, index)[-12:]
        whole = max(
            (line(cell, 1.0, BOLD if table.bold or "TIDAK" in cell else REGULAR).width for cell in cells), default=0.0
        )
        heading = _longest_word(column.heading[-1], 1.0, BOLD)
        tight = min(whole, max([9.0, *(min(_longest_word(cell, 1.0), 14) for cell in cells)]))
        least.append(max(heading, tight if column.align == LEFT else whole))
        wanted.append(max(heading, whole))
    for level, first, last, text in _spans(table.columns):
        if level < len(table.columns[first].heading) - 1:
            short = (_longest_word(text, 1.0, BOLD) - sum(least[first:last])) / (last - first)
            for index in range(first, last):
                least[index] += max(0.0, short)
                wanted[index] = max(wanted[index], least[index])
    return least, wanted


def least_width(table: Table) -> float:
    return sum(_extents(table)[0]) * _SIZES[-1] + 2 * _PAD * len(table.columns)


def _with_columns(table: Table, free: Sequence[int]) -> Table:
    """The key columns and these. A table of steps leaves out the rows that are empty in all of them."""
    kept = [*range(table.keys), *free]
    rows = [row for row in table.rows if len(row) == 1 or table.keys < 3 or any(row[i] != "–" for i in free)]
    cells = [[row[i] for i in kept] if len(row) > 1 else row for row in rows]
    return Table([table.columns[i] for i in kept], cells, table.bold, table.keys)


def _even_cuts(table: Table, blocks: Sequence[Sequence[int]], width: float) -> list[Table]:
    """The fewest that fit, each of whole blocks of columns. A block too wide by itself is cut in turn."""
    for size in dict.fromkeys(-(-len(blocks) // count) for count in range(2, len(blocks))):
        cuts = ([i for block in blocks[first : first + size] for i in block] for first in range(0, len(blocks), size))
        groups = list(takewhile(lambda group: least_width(group) <= width, (_with_columns(table, cut) for cut in cuts)))
        if len(groups) * size >= len(blocks):
            return groups
    groups = []
    for block in blocks:
        fits = least_width(alone := _with_columns(table, block)) <= width or len(block) == 1
        groups += [alone] if fits else _even_cuts(table, [[index] for index in block], width)
    return groups


def column_groups(table: Table, width: float) -> list[Table]:
    """The table itself, or cuts of it that fit. Columns under one top heading stay together."""
    free = range(table.keys, len(table.columns))
    if len(free) < 2 or least_width(table) <= width:
        return [table]
    return _even_cuts(table, [list(run) for _, run in groupby(free, lambda i: table.columns[i].heading[0])], width)


def set_table(table: Table, width: float) -> SetTable:
    least, wanted = _extents(table)
    room = width - 2 * _PAD * len(table.columns)
    unwrapped = [size for size in _SIZES[:3] if sum(wanted) * size <= room]
    size = unwrapped[0] if unwrapped else next((s for s in _SIZES[2:] if sum(least) * s <= room), room / sum(least))
    if unwrapped:
        widths = [each * size + (room - sum(wanted) * size) / len(wanted) for each in wanted]
    else:
        share = (room / size - sum(least)) / max(sum(wanted) - sum(least), 1e-9)
        widths = [size * (low + min(share, 1) * (high - low)) for low, high in zip(least, wanted, strict=True)]
        widths = [each + (room - sum(widths)) / len(widths) for each in widths]
    edges = [0.0, *accumulate(each + 2 * _PAD for each in widths)]
    # Numbers line up on the right, as a block in the middle of their column.
    insets = [
        max(0.0, (each - size * _widest(table, index)) / 2) if table.columns[index].align == RIGHT else 0.0
        for index, each in enumerate(widths)
    ]
    rows = [_row(table, index, edges, insets, size) for index in range(len(table.rows))]
    return SetTable(_head(table.columns, edges, size), rows)


def _widest(table: Table, index: int) -> float:
    cells = _longest_cells(table, index)[-4:]
    return max((line(cell, 1.0, BOLD if "TIDAK" in cell else REGULAR).width for cell in cells), default=0.0)


def _spans(columns: Sequence[Column]) -> list[tuple[int, int, int, str]]:
    """(level, first column, past the last, text) of every heading cell."""
    cells = []
    for level in range(max(len(column.heading) for column in columns)):

        def key(index: int, level: int = level) -> object:
            heading = columns[index].heading
            return heading[: level + 1] if level < len(heading) - 1 else index

        for _, group in groupby(range(len(columns)), key):
            members = list(group)
            if level < len(columns[members[0]].heading):
                cells.append((level, members[0], members[-1] + 1, columns[members[0]].heading[level]))
    return cells


def _head(columns: Sequence[Column], edges: list[float], size: float) -> Box:
    levels = max(len(column.heading) for column in columns)
    cells, heights = [], [0.0] * levels
    for level, first, last, text in _spans(columns):
        align = LEFT if columns[first].align == LEFT and last - first == 1 else CENTRE
        box = paragraph(text, edges[last] - edges[first] - 2 * _PAD, size, BOLD, align=align)
        final = level == len(columns[first].heading) - 1
        cells.append((level, levels if final else level + 1, first, last, box))
    for top, bottom, _, _, box in sorted(cells, key=lambda cell: cell[1] - cell[0]):
        heights[bottom - 1] += max(0.0, box.height + box.depth + 5 - sum(heights[top:bottom]))
    ys = [0.0, *accumulate(-height for height in heights)]
    items: _Items = [(0.0, 0.0, rectangle(0, ys[-1], edges[-1], -ys[-1], _SHADE))]
    for top, bottom, first, last, box in cells:
        middle = (ys[top] + ys[bottom] - box.height + box.depth) / 2
        left = columns[first].align == LEFT and last - first == 1
        items.append((edges[first] + _PAD if left else (edges[first] + edges[last] - box.width) / 2, middle, box))
        if bottom < levels:
            items.append((0.0, 0.0, rectangle(edges[first] + 2, ys[bottom], edges[last] - edges[first] - 4, 0.35)))
    items += [(0.0, 0.0, rectangle(0, -0.8, edges[-1], 0.8)), (0.0, 0.0, rectangle(0, ys[-1], edges[-1], 0.5))]
    return Box(edges[-1], 0.0, -ys[-1], items)


def _row(table: Table, index: int, edges: list[float], insets: list[float], size: float) -> Box:
    row, last = table.rows[index], index == len(table.rows) - 1
    items: _Items = []
    depth = 0.32 * size
    if len(row) == 1 and len(table.columns) > 1:
        box = paragraph(row[0], edges[-1] - 2 * _PAD, size, BOLD)
        depth = box.depth
        items.append((_PAD, 0.0, box))
    else:
        for text, column, left, right, inset in zip(row, table.columns, edges, edges[1:], insets, strict=False):
            if not text:
                continue
            failed, room = text.startswith("TIDAK AMAN"), right - left - 2 * _PAD
            style, colour = BOLD if failed or index in table.bold else REGULAR, RED if failed else BLACK
            if column.align == LEFT:
                box = paragraph(text, room, size, style, colour)
                depth = max(depth, box.depth)
            else:
                box = line(text, size, style, colour)
            items.append((left + _PAD + (room - box.width) * column.align - inset, 0.0, box))
    depth += 1.4
    items.append((0.0, 0.0, rectangle(0, -depth, edges[-1], 0.8 if last else 0.25, BLACK if last else _HAIR)))
    return Box(edges[-1], 0.86 * size + 1.4, depth, items)
