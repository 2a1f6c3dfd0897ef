"""Flow charts."""

from collections.abc import Sequence
from dataclasses import dataclass

from pipeline.report.figures.style import CONCRETE, PALE_BLUE, PALE_ORANGE, bubble
from pipeline.typeset.boxes import Box
from pipeline.typeset.canvas import Canvas
from pipeline.typeset.text import paragraph

_SIZE, _GAP, _HALF, _SIDE = 8.5, 12.0, 102.0, 54.0


@dataclass(frozen=True)
class Stage:
    """Work to do or, with `otherwise`, a question. A failed check goes back to the start."""

    text: str
    otherwise: str = ""
    repeats: bool = False
    downward: bool = True  # the answer that leads on down the chart
    leaves_by: str = ""  # the connector that the other answer goes to; none if its way is not known
    entered_by: str = ""


def _text(canvas: Canvas, x: float, top: float, text: str, half: float) -> float:
    """Centred below `top`. Returns the height of its frame."""
    box = paragraph(text, 2 * half - 12, _SIZE, align=0.5)
    canvas.place(x - box.width / 2, top - 3 - box.height, box)
    return box.height + box.depth + 6


def flow_chart(stages: Sequence[Stage], continued: bool, last: Stage, width: float) -> Box:
    canvas, y = Canvas(), 0.0
    aside, returns = _HALF + 28 + _SIDE, []
    every = [Stage("Lanjutan" if continued else "Mulai"), *stages, last]
    for index, stage in enumerate(every):
        terminal = index in (0, len(every) - 1)
        half = 30.0 if terminal else _HALF
        height = _text(canvas, 0, y, stage.text, half - 10 * bool(stage.otherwise))
        middle, foot, gap = y - height / 2, y - height, _GAP
        if stage.otherwise:
            canvas.polygon(
                [(-half, middle), (10 - half, y), (half - 10, y), (half, middle), (half - 10, foot), (10 - half, foot)],
                PALE_ORANGE,
            )
            side = _text(Canvas(), 0, 0, stage.otherwise, _SIDE)
            _text(canvas, aside, middle + side / 2, stage.otherwise, _SIDE)
            canvas.rectangle(aside - _SIDE, middle - side / 2, 2 * _SIDE, side)
            canvas.arrow((half, middle), (aside - _SIDE, middle))
            canvas.label((half + 14, middle), "tidak" if stage.downward else "ya", "n", 7.5, gap=1)
            gap = max(_GAP + 4, (side - height) / 2 + 14)
            canvas.label((0, foot - 5), "ya" if stage.downward else "tidak", "w", 7.5)
            if stage.repeats:
                returns.append(middle)
            elif stage.leaves_by:
                below = middle - side / 2
                canvas.arrow((aside, below), (aside, below - 8), 0.6)
                bubble(canvas, (aside, below - 15.5), stage.leaves_by)
                gap += 14
        else:
            canvas.rectangle(-half, foot, 2 * half, height, CONCRETE if terminal else PALE_BLUE)
        if stage.entered_by:
            bubble(canvas, (-half - 21.5, middle), stage.entered_by)
            canvas.arrow((-half - 14, middle), (-half, middle), 0.6)
        if index < len(every) - 1:
            canvas.arrow((0, foot), (0, foot - gap))
        if index == 0:
            start = foot - gap / 2 + 1
        y = foot - gap
    for middle in returns:
        canvas.line([(aside + _SIDE, middle), (aside + _SIDE + 12, middle), (aside + _SIDE + 12, start)])
    if returns:
        canvas.arrow((aside + _SIDE + 12, start), (0, start), 0.6)
    return canvas.finish()
