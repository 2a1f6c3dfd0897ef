"""Painted boxes inside WeasyPrint's layout, where they learn how much of the page is left.

A run of steps or table rows is cut at the foot of the page, or shrinks a little if it ends a chapter. A figure that
does not fit shrinks a little, or moves to the top of the next page while the rest of its own section fills the gap.

All this uses undocumented interfaces of WeasyPrint, which is why its version is pinned and why only this module knows
of them.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property, partial
from itertools import islice, takewhile
from typing import Any

from pipeline.typeset.boxes import Box
from pipeline.typeset.fitting import Illustration, Run, shrinkage, tallness
from pipeline.typeset.pdf_operators import operators

_PT = 0.75  # in a CSS pixel
_SMALLEST, _SMALLEST_IF_IT_CAN_FLOAT = 0.8, 0.92  # of a drawing's size
_SMALLEST_AGAINST_A_GAP, _WIDE_GAP = 0.72, 230.0  # where it would otherwise leave so many pt of a page empty
_SMALLEST_RUN = 0.87
_WORTH_FILLING = 45.0  # pt
_LETTER, _LINE = 4.9, 15.5  # pt, about, in a paragraph
_MOST_TO_A_PAGE = 6  # figures
_NOTE_LETTER, _NOTE_LINE = 4.2, 12.0  # pt, about, in the note under a table or figure
_Laid = tuple[Any, Any, Any, Any, Any, Any]  # the box, where to resume, the next page, and what only WeasyPrint reads


@dataclass(eq=False)
class Painted:
    """An image to WeasyPrint. `paint` runs when the page is written, so it may use page numbers."""

    content: Box | Run | Illustration
    paint: Callable[[], Box] | None = None

    @cached_property
    def box(self) -> Box:
        content = self.content
        if isinstance(content, Run):
            return content.piece(0, len(content.rows))
        return content.piece() if isinstance(content, Illustration) else content

    def get_intrinsic_size(self, *_: object) -> tuple[float, float, float]:
        width, height = max(self.box.width, 0.01) / _PT, max(tallness(self.box), 0.01) / _PT
        return width, height, width / height

    def draw(self, stream: Any, width: float, height: float, *_: object) -> None:
        ops = operators(self.paint() if self.paint else self.box, 0.0, -self.box.height)
        own_width, own_height, _ratio = self.get_intrinsic_size()
        scale = f"{width / own_width / _PT:.5f} 0 0 {-height / own_height / _PT:.5f}"
        stream.stream.append(f"q 1 j {scale} 0 0 cm\n{ops}\nQ".encode())


def _content(box: Any) -> Box | Run | Illustration | None:
    image = getattr(box, "replacement", None)
    return image.content if isinstance(image, Painted) else None


def _showing(box: Any, content: Box | Run) -> Any:
    copy = box.copy()
    copy.replacement = Painted(content)
    return copy


def _letters(box: Any) -> int:
    return len("".join(box.element.itertext()))


def _note_room(box: Any, parent: Any) -> float:
    """What a box needs if it must stay on the page of the one before it."""
    if box is None or box.style["break_before"] != "avoid":
        return 0.0
    return _NOTE_LINE * (2 + int(_letters(box) * _NOTE_LETTER / (parent.width * _PT)))


@dataclass(frozen=True)
class _Place:
    """Where a painted box is about to be laid out."""

    box: Any
    parent: Any
    room: float  # pt
    first: bool  # on its page

    @cached_property
    def _index(self) -> int:
        return int(self.parent.children.index(self.box))

    def neighbour(self, step: int) -> Any:
        index = self._index + step
        return self.parent.children[index] if 0 <= index < len(self.parent.children) else None

    def can_float(self) -> bool:
        """Not away from a heading or a note, not past another figure or a chapter's end, and only once."""
        before, after = self.neighbour(-1), self.neighbour(1)
        if (
            self.first
            or before is None
            or after is None
            or hasattr(self.box, "floated_from")
            or self.room < _WORTH_FILLING
        ):
            return False
        tied = before.style["break_after"] != "auto" or after.style["break_before"] != "auto"
        return not tied and _is_passable(after)

    def gap(self) -> float:
        """About what stays empty if the figure goes to the next page."""
        left = self.room
        for box in (
            takewhile(_is_passable, islice(self.parent.children, self._index + 1, None)) if self.can_float() else ()
        ):
            run = _content(box)
            left -= (
                run.height()
                if isinstance(run, Run)
                else _LINE * (1.5 + _letters(box) * _LETTER / (self.parent.width * _PT))
            )
            if left < 0:
                break
        return left

    def ends_chapter(self) -> bool:
        """Whether the page ends after this box and its note, whatever room is left."""
        after = self.neighbour(2 if _note_room(self.neighbour(1), self.parent) else 1)
        if after is None:
            return bool(self.parent.element_tag in ("body", "section"))
        return bool(after.style["break_before"] == "page" or after.style["page"] != self.box.style["page"])

    def shrinkage(self, smallest: float) -> float:
        """That which fits the most of this figure and those right after it; 0 if it does not fit itself."""
        row = list(takewhile(_is_figure, islice(self.parent.children, self._index, self._index + _MOST_TO_A_PAGE)))
        for count in range(len(row), 0, -1):
            room = self.room - _note_room(self.neighbour(count), self.parent)
            figures = [box.replacement.content for box in row[:count]]
            least = smallest if count == 1 else max(smallest, _SMALLEST)
            if (found := shrinkage(figures, room, self.box.margin_bottom * _PT)) >= least:
                return found
        return 0.0


def _is_figure(box: Any) -> bool:
    return isinstance(_content(box), Illustration)


def _is_passable(box: Any) -> bool:
    """Text and rows that carry on what a figure belongs to. A heading or a lead-in opens something else."""
    if box.element_tag in ("p", "ol", "ul"):
        return bool(box.style["break_after"] == "auto")
    return isinstance(_content(box), Run)


def _nothing_fits() -> _Laid:
    return None, None, {"break": "any", "page": None}, [], False, None


def _lay_run(run: Run, place: _Place, skip: Any, lay: Callable[[Any], _Laid]) -> _Laid:
    start = next(iter(skip)) if skip else 0
    below = _note_room(place.neighbour(1), place.parent)
    stop = run.stop(start, place.room, below, place.first)
    if (
        stop < len(run.rows)
        and place.ends_chapter()
        and (rest := run.squeeze(start, place.room - below, _SMALLEST_RUN))
    ):
        return lay(_showing(place.box, rest))
    if stop == start and run.rows:
        return _nothing_fits()
    laid = lay(_showing(place.box, run.piece(start, stop)))
    return laid[0], {stop: None} if stop < len(run.rows) else None, *laid[2:]


def _lay_figure(figure: Illustration, place: _Place, context: Any, lay: Callable[[Any], _Laid]) -> _Laid:
    passed_over = getattr(place.box, "floated_from", None) == context.current_page
    if (context.figure_waits or passed_over) and not place.first:
        return _nothing_fits()  # figures keep their order
    floats, gap = place.can_float(), place.gap()
    smallest = (
        _SMALLEST_AGAINST_A_GAP
        if gap > _WIDE_GAP
        else _SMALLEST_IF_IT_CAN_FLOAT
        if floats and gap < _WORTH_FILLING
        else _SMALLEST
    )
    # A page that shows its own number is laid out twice, and must come out the same after a figure has moved.
    factors = vars(place.box).setdefault("factors", {})
    if factor := factors.setdefault(round(place.room, 2), place.shrinkage(smallest)):
        return lay(_showing(place.box, figure.piece(factor)))
    if place.first:
        return lay(place.box)
    if not floats:
        return _nothing_fits()
    context.figure_waits = True
    laid = lay(_showing(place.box, Box(0.0)))
    laid[0].waiting, laid[0].margin_top, laid[0].margin_bottom = True, laid[0].margin_top / 2, 0
    return laid


def _with_figure_moved(parent: Any, laid: _Laid, page: int) -> _Laid:
    """If a figure was passed over, put it where the page ended, so that the next page opens with it."""
    box, resume, next_page = laid[:3]
    gap = next((child for child in getattr(box, "children", ()) if hasattr(child, "waiting")), None)
    if gap is None:
        return laid
    box.children = [child for child in box.children if child is not gap]
    children = list(parent.children)
    index, inside = next(iter(resume.items())) if resume else (len(children), None)
    figure, index = children.pop(gap.index), index - 1
    figure.floated_from = page
    if inside is None:
        children.insert(index, figure)
    elif isinstance(run := _content(children[index]), Run):
        before, after = (_showing(children[index], each) for each in run.cut(next(iter(inside))))
        children[index : index + 1] = [before, figure, after]
        index, inside = index + 1, None
    else:  # a paragraph ends first
        children.insert(index + 1, figure)
    parent.children = children
    if inside is None:
        next_page = {"break": "any", "page": figure.style["page"]}
    return box, {index: inside}, next_page, *laid[3:]


def _lay_out(usual: Callable[..., _Laid], context: Any, box: Any, bottom: float, skip: Any, *more: Any) -> _Laid:
    content = _content(box)
    if not isinstance(content, Run | Illustration):
        context.figure_waits = not box.is_for_root_element and getattr(context, "figure_waits", False)
        if context.figure_waits and box.element_tag != "li" and not more[1] and not _is_passable(box):
            return _nothing_fits()
        laid = usual(context, box, bottom, skip, *more)
        return _with_figure_moved(box, laid, context.current_page) if context.figure_waits else laid

    def lay(shown: Any) -> _Laid:
        return usual(context, shown, bottom, None, *more)

    place = _Place(box, more[0], (context.page_bottom - bottom - box.position_y - box.margin_top) * _PT, more[1])
    return (
        _lay_run(content, place, skip, lay) if isinstance(content, Run) else _lay_figure(content, place, context, lay)
    )


@cache
def take_part_in_layout() -> None:
    """Once for the process. A document without painted boxes is laid out as before."""
    from weasyprint.layout import block

    block.block_level_layout_switch = partial(_lay_out, block.block_level_layout_switch)
