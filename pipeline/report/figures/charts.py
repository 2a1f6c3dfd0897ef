"""Grouped bars: one group for each variant."""

from collections.abc import Sequence

from pipeline.calc import number
from pipeline.calc.text import unit_text
from pipeline.report.figures.style import INK, SERIES
from pipeline.report.figures.ticks import round_ticks
from pipeline.study.comparisons import Series
from pipeline.typeset.boxes import WHITE, Box
from pipeline.typeset.canvas import Canvas
from pipeline.typeset.text import line, paragraph

_HEIGHT = 110.0


def _decimals(values: Sequence[float]) -> int:
    largest = max(map(abs, values))
    if largest >= 300 or all(each == round(each) for each in values):
        return 0
    return 1 if largest >= 100 else 2 if largest >= 0.5 else 3


def _names(canvas: Canvas, names: Sequence[str], pitch: float, top: float) -> None:
    """Under their groups; turned where a word is wider than its group."""
    texts = [name.replace(" / ", ", ") for name in names]
    turned = any(line(word, 8.0).width > pitch - 6 for text in texts for word in text.split())
    for index, text in enumerate(texts):
        if turned:
            canvas.label(((index + 0.5) * pitch, top), text, "s", turned=True, gap=3)
        else:
            title = paragraph(text, pitch - 6, 8.0, align=0.5)
            canvas.place((index + 0.5) * pitch - title.width / 2, top - 3 - title.height, title)


def _legend(canvas: Canvas, labels: Sequence[str], width: float) -> None:
    x, y = 0.0, min(bounds[1] for bounds in canvas.taken) - 11
    for order, label in enumerate(labels):
        if x and x + line(label, 8.0).width + 10 > width:
            x, y = 0.0, y - 11
        canvas.rectangle(x, y - 3.5, 7, 7, SERIES[order % len(SERIES)], None)
        canvas.label((x + 8, y), label, "e")
        x = canvas.taken[-1][2] + 10


def bar_chart(
    names: Sequence[str], series: Sequence[Series], labels: Sequence[str], width: float, of_ratios: bool = False
) -> Box:
    """Every bar carries its value, so there is no grid to run through them. Ratios get a line at one."""
    canvas = Canvas()
    values = [fact.value for each in series for fact in each.facts.values() if fact]
    ticks = round_ticks(min(0.0, *values), max(float(of_ratios), *values), steps=(1, 2, 5, 10))
    rise, plot = _HEIGHT / (ticks[-1] - ticks[0]), min(width - 60, 110.0 * len(names))
    canvas.line([(0, ticks[0] * rise), (0, ticks[-1] * rise)], 0.5)
    for tick in ticks:
        canvas.line([(-2.5, tick * rise), (0, tick * rise)], 0.5)
        canvas.label((-2.5, tick * rise), number(tick), "w")
    left, unit = min(bounds[0] for bounds in canvas.taken), "rasio" if of_ratios else unit_text(series[0].unit)
    canvas.label((left - 2, (ticks[0] + ticks[-1]) / 2 * rise), unit, "w", turned=True)
    if of_ratios:
        canvas.line([(0, rise), (plot, rise)], 0.5, INK, dashed=True)
    pitch, decimals = plot / len(names), _decimals(values)
    bar = min(30.0, 0.8 * pitch / len(series))
    turned = any(line(number(each, decimals=decimals), 7.0).width > bar - 1 for each in values)
    _names(canvas, names, pitch, ticks[0] * rise)
    for index, name in enumerate(names):
        for order, each in enumerate(series):
            if fact := each.facts[name]:
                x, text = (index + 0.5) * pitch + (order - len(series) / 2) * bar, number(fact.value, decimals=decimals)
                canvas.rectangle(x, 0, bar, fact.value * rise, SERIES[order % len(SERIES)], WHITE, 0.4)
                top = x + bar / 2, max(fact.value, 0) * rise
                canvas.label(top, text, "n", 7.0, turned=turned, gap=1.5, backed=of_ratios, optional=True)
    canvas.line([(0, 0), (plot, 0)], 0.7)
    _legend(canvas, labels if len(labels) > 1 else (), width - 60)
    return canvas.finish()
