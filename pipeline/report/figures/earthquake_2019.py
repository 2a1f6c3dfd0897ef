"""The design spectrum, and storey results against height, under today's earthquake code."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pipeline.calc import number, sym
from pipeline.calc.text import capital
from pipeline.loads.site import Spectrum
from pipeline.model.structure import Level
from pipeline.report.figures.style import BLUE, FAINT, INK, ORANGE, key
from pipeline.report.figures.ticks import round_ticks
from pipeline.typeset.boxes import Box
from pipeline.typeset.canvas import Canvas

_GRID = "#d9d9d9"


@dataclass(frozen=True)
class Curve:
    """A value for each storey."""

    name: str
    values: Sequence[float]
    colour: str
    dashed: bool = False


def _tick_texts(ticks: Sequence[float]) -> list[str]:
    decimals = next(n for n in range(13) if round(ticks[1], n) == ticks[1])
    return [number(tick, decimals=decimals) for tick in ticks]


def spectrum(curve: Spectrum, width: float, periods: Sequence[tuple[str, float]] = ()) -> Box:
    """`periods` are marked on it by name."""
    canvas, top = Canvas(), 125.0
    across = round_ticks(0, max(3.0, 2.5 * curve.Ts, *(1.15 * T for _, T in periods)), 8)
    up = round_ticks(0, 1.08 * max(curve.SDS, curve(1.0)))
    right = min(width - 60, 330.0)
    run, rise = right / across[-1], top / up[-1]
    for tick, text in zip(up, _tick_texts(up), strict=True):
        canvas.line([(0, tick * rise), (right, tick * rise)], 0.25, _GRID)
        canvas.label((0, tick * rise), text, "w")
    for tick, text in zip(across, _tick_texts(across), strict=True):
        canvas.line([(tick * run, 0), (tick * run, -2)], 0.5)
        canvas.label((tick * run, -2), text, "s")
    canvas.line([(0, top), (0, 0), (right, 0)], 0.7)
    canvas.label((right / 2, -13), f"Periode, {sym('T')} (detik)", "s")
    canvas.label((-24, top / 2), f"Percepatan spektral, {sym('S_a')} (g)", "w", turned=True)
    points = [(T * run, curve(T) * rise) for T in (0.0, curve.T0, *np.linspace(curve.Ts, across[-1], 70).tolist())]
    canvas.line(points, 1.4, BLUE)
    for start, end in pairwise(points):
        canvas.reserve_line(start, end)
    if not periods:
        for symbol, T, y in (("T_0", curve.T0, 9), ("T_s", curve.Ts, 24)):
            canvas.line([(T * run, 0), (T * run, curve.SDS * rise)], 0.5, FAINT, True)
            canvas.label((T * run, y), f"{sym(symbol)} = {number(T, decimals=3)}", "e", backed=True)
        text = f"{sym('S_{DS}')} = {number(curve.SDS, decimals=3)}"
        canvas.label(((curve.T0 + curve.Ts) / 2 * run, curve.SDS * rise), text, "n", backed=True)
        if curve.Ts < 1:
            canvas.circle((run, curve.SD1 * rise), 1.8, INK)
            text = f"{sym('S_{D1}')} = {number(curve.SD1, decimals=3)}"
            canvas.label((run, curve.SD1 * rise), text, "ne", backed=True, gap=3)
    for name, T in sorted(periods, key=lambda each: -each[1]):
        canvas.line([(T * run, 0), (T * run, curve(T) * rise)], 0.6, ORANGE, True)
        canvas.circle((T * run, curve(T) * rise), 2.0, ORANGE)
        text = f"{name}: {number(T, 'detik', 3)}"
        canvas.label((T * run, curve(T) * rise), text, "ne", colour=ORANGE, backed=True, gap=3)
    return canvas.finish()


def against_height(levels: Sequence[Level], panels: Sequence[tuple[str, Sequence[Curve]]], width: float) -> Box:
    """Panels side by side on one scale. A storey's value holds over its whole height."""
    canvas, top = Canvas(), min(max(26.0 * len(levels), 70.0), 330.0)
    rise, wide = top / levels[-1].z, min((width - 70) / len(panels) - 26, 160.0)
    ticks = round_ticks(0, 1.05 * max(value for _, curves in panels for curve in curves for value in curve.values), 4)
    run = wide / ticks[-1]
    for level in levels:
        canvas.label((0, level.z * rise), capital(level.title), "w", optional=True, gap=3)
    for index, (title, curves) in enumerate(panels):
        left = index * (wide + 26)
        for level in levels:
            canvas.line([(left, level.z * rise), (left + wide, level.z * rise)], 0.25, _GRID)
        for tick, text in zip(ticks, _tick_texts(ticks), strict=True):
            canvas.line([(left + tick * run, top), (left + tick * run, -2)], 0.25, _GRID)
            canvas.label((left + tick * run, -2), text, "s")
        canvas.line([(left, top), (left, 0), (left + wide, 0)], 0.7)
        canvas.label((left + wide / 2, -13), title, "s")
        for curve in curves:
            steps = [
                (left + value * run, z * rise)
                for level, value in zip(levels, curve.values, strict=True)
                for z in (level.z - level.height, level.z)
            ]
            canvas.line(steps, 1.2, curve.colour, curve.dashed)
    key(canvas, (0, -36), [(curve.name, curve.colour, curve.dashed) for curve in panels[0][1]])
    return canvas.finish()


SKETCHES = {Spectrum: spectrum}
