"""Captions, and the lines of the lists at the front, as painted boxes."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from pipeline.report.document import Listed
from pipeline.typeset.boxes import Box, beside, padded, placed, stacked, word
from pipeline.typeset.fonts import BOLD, REGULAR
from pipeline.typeset.text import wrapped


def caption_box(caption: Listed, width: float, size: float, suffix: str = "") -> Box:
    label = word(f"{caption.number} ".lstrip(), size, BOLD)
    first, *rest = wrapped(caption.text + suffix, width - label.width, size)
    opening = beside([label, first])
    return stacked([Box(opening.width, first.height, first.depth, ((0.0, 0.0, opening),)), *rest], 0.0, 0.5, width)


def captioned(head: Box, caption: Listed | None, size: float, continued: bool) -> Box:
    """A table's head under its caption."""
    if caption is None:
        return head
    return padded(stacked([caption_box(caption, head.width, size, " (lanjutan)" * continued), head], 4), above=6)


def contents_lines(
    entries: Sequence[Listed], pages: Mapping[str, str], width: float, size: float
) -> list[Callable[[], Box]]:
    """Each is painted with what `pages` holds for its anchor by then."""
    widths: dict[int, float] = {}  # of the numbers of each level
    for entry in entries:
        widths[entry.level] = max(widths.get(entry.level, 0.0), word(entry.number, size).width + 8)
    return [partial(_line, entry, widths, pages, width, size) for entry in entries]


def _line(entry: Listed, widths: Mapping[int, float], pages: Mapping[str, str], width: float, size: float) -> Box:
    chapter = entry.level == 1
    style = BOLD if chapter else REGULAR
    x = sum(12.0 if level == 1 else each for level, each in widths.items() if level < entry.level)
    label, page = word(entry.number, size, style), word(pages.get(entry.anchor, ""), size, style)
    text_x = x + ((label.width + 6) * bool(entry.number) if chapter else widths[entry.level])
    lines = wrapped(entry.text, width - text_x - 30, size, style)
    last = -(len(lines) - 1) * (lines[0].height + lines[0].depth)
    dots = word(" ." * int((width - 20 - text_x - lines[-1].width) / word(" .", size).width), size)
    parts = [(x, 0.0, label), (text_x, 0.0, stacked(lines))]
    parts += [(width - 20 - dots.width, last, dots), (width - page.width, last, page)]
    return padded(placed(width, parts), (0.55 if chapter else 0.08) * size, 0.08 * size)
