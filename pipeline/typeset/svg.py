"""A box as SVG, in the same points and the same fonts as the PDF."""

from html import escape

from pipeline.typeset.boxes import BLACK, Box, Shape, Text
from pipeline.typeset.fonts import BOLD, BOLD_ITALIC, ITALIC, REGULAR

_STYLES = {REGULAR: "", ITALIC: ' font-style="italic"', BOLD: ' font-weight="bold"'}
_STYLES[BOLD_ITALIC] = _STYLES[ITALIC] + _STYLES[BOLD]


def _short(value: float) -> str:
    return f"{round(100 * value) / 100:g}"


def _shape(x: float, y: float, shape: Shape) -> str:
    path = [
        ("C" if len(segment) > 2 else "L" if index else "M")
        + " ".join(f"{_short(x + segment[i])} {_short(-y - segment[i + 1])}" for i in range(0, len(segment), 2))
        for index, segment in enumerate(shape.path)
    ]
    stroke = f' stroke="{shape.stroke}" stroke-width="{_short(shape.weight)}"' if shape.stroke else ""
    dashes = ' stroke-dasharray="3 2"' * shape.dashed
    return f'<path d="{"".join(path)}{"Z" * shape.closed}" fill="{shape.fill or "none"}"{stroke}{dashes}/>'


def _elements(box: Box) -> str:
    parts = []
    for x, y, item in box.leaves():
        if isinstance(item, Text):
            paint = _STYLES[item.style] + f' fill="{item.colour}"' * (item.colour != BLACK)
            place = f'x="{_short(x)}" y="{_short(-y)}" font-size="{_short(item.size)}"'
            parts.append(f"<text {place}{paint}>{escape(item.text)}</text>")
        elif isinstance(item, Shape):
            parts.append(_shape(x, y, item))
        else:
            turn = f"translate({_short(x)} {_short(-y)}) rotate({_short(-item.degrees)})"
            turn += f" scale({item.scale:.4f})" * (item.scale != 1)
            parts.append(f'<g transform="{turn}">{_elements(item.box)}</g>')
    return "".join(parts)


def svg(box: Box, label: str = "", scale: float = 1.0) -> str:
    width, height = max(box.width, 0.01), max(box.height + box.depth, 0.01)
    size = f'width="{_short(width * scale)}pt" height="{_short(height * scale)}pt"'
    view = f'viewBox="0 {_short(-box.height)} {_short(width)} {_short(height)}"'
    named = f' role="img" aria-label="{escape(label)}"' if label else ""
    return f'<svg {size} {view} stroke-linejoin="round"{named}>{_elements(box)}</svg>'
