"""The earthquake load and ductility, as the theory pictures them."""

from collections.abc import Sequence

from pipeline.calc import number, sym
from pipeline.codes.ppkgurg_1987.static import CORNER_PERIODS, DUCTILITY, STRUCTURE_FACTOR, TAIL_PERIOD, TAIL_SHARE
from pipeline.report.figures.style import BLUE, FAINT, INK, ORANGE, PALE_BLUE, key, support, value
from pipeline.study.earthquake_1987 import Sway
from pipeline.typeset.boxes import WHITE, Box
from pipeline.typeset.canvas import Canvas


def _axes(canvas: Canvas, right: float, top: float, across: str, up: str) -> None:
    canvas.arrow((0, 0), (right, 0), 0.6)
    canvas.arrow((0, 0), (0, top), 0.6)
    canvas.label((right, 0), across, "e")
    canvas.label((0, top), up, "n")


def spectrum(C: float, soil: str, estimate: float, periods: Sequence[float], width: float) -> Box:
    """The plateau is the typed coefficient."""
    canvas, longest = Canvas(), max(3.0, *periods)
    run, top = min(width - 130, 270.0) / longest, 95.0
    _axes(canvas, longest * run + 12, top + 16, f"{sym('T')} (detik)", sym("C"))
    for T in range(int(2 * longest) + 1):
        canvas.line([(T / 2 * run, 0), (T / 2 * run, -2)], 0.5)
        canvas.label((T / 2 * run, -2), number(T / 2, decimals=1), "s")
    for share in (1.0, TAIL_SHARE):
        canvas.line([(0, share * top), (longest * run, share * top)], 0.25, FAINT)
        canvas.label((0, share * top), number(share * C), "w")
    low, high = min(periods) * run, max(periods) * run
    canvas.rectangle(low, 0, max(high - low, 1.0), top, PALE_BLUE, None)
    shape = [(0.0, 1.0), (CORNER_PERIODS[soil], 1.0), (TAIL_PERIOD, TAIL_SHARE), (longest, TAIL_SHARE)]
    canvas.line([(T * run, share * top) for T, share in shape], 1.4)
    canvas.line([(estimate * run, 0), (estimate * run, top)], 1.1, ORANGE, True)
    canvas.circle((estimate * run, top), 2.2, ORANGE)
    key(canvas, (0, -26), [(f"taksiran, {number(estimate, 'detik', 2)}", ORANGE, True)])
    x = canvas.taken[-1][2] + 12
    canvas.rectangle(x, -30, 16, 8, PALE_BLUE, None)
    span = "–".join(dict.fromkeys(number(T, decimals=2) for T in (min(periods), max(periods))))
    canvas.label((x + 17, -26), f"cara Rayleigh, {span} detik", "e")
    return canvas.finish()


def ductility(width: float) -> Box:
    """Equal displacement: a structure that yields earlier must go further past yield."""
    canvas, right, top = Canvas(), 170.0, 110.0
    _axes(canvas, right + 14, top + 14, "simpangan", "beban")
    canvas.line([(right, 0), (right, top)], 0.3, FAINT, True)
    for (name, mu), colour in zip(DUCTILITY.items(), (BLUE, ORANGE, INK), strict=True):
        canvas.line([(0, 0), (right / mu, top / mu), (right, top / mu)], 1.3, colour)
        canvas.circle((right / mu, top / mu), 1.8, WHITE)
        title = "elastis" if name == "tanpa" else f"daktilitas {name}"
        text = f"{title}: {sym('μ')} = {number(mu)}; {sym('K')} = {number(STRUCTURE_FACTOR[name])}"
        canvas.label((right + 3, top / mu), text, "e", colour=colour)
    return canvas.finish()


def hinges(width: float) -> Box:
    """A beam that has yielded at both column faces."""
    canvas, length = Canvas(), 210.0
    for x in (-16.0, length):
        canvas.rectangle(x, -42, 16, 84, "#e6e6e6")
    canvas.rectangle(0, -9, length, 18, "#e6e6e6")
    for x, moment, way, side in ((9.0, "M_{kap}^+", -1, "e"), (length - 9, "M_{kap}^-", 1, "w")):
        canvas.circle((x, 0), 5.5, ORANGE)
        canvas.label((x, 18), sym(moment), side, 9, gap=0)
        canvas.arrow((x, -24 - 11 * way), (x, -24 + 11 * way), 0.9, BLUE)
        canvas.label((x, -26), sym("V_e"), side, 9, gap=4)
    canvas.label((length / 2, 0), "sendi plastis di kedua ujung")
    canvas.arrow((-66, 32), (-22, 32), 1.2)
    canvas.label((-46, 33), "gempa", "n")
    canvas.dimension((0, -52), (length, -52), sym("l_n"), "s", 9)
    return canvas.finish()


def storey_forces(sway: Sway, width: float) -> Box:
    """Storey forces on a stick, beside the storey shear and the sway."""
    canvas, storeys = Canvas(), sway.forces.storeys
    rise = max(130.0, 14.0 * len(storeys)) / storeys[-1].level.z
    heights, forces = [each.level.z * rise for each in storeys], [each.force for each in storeys]
    shear_at, sway_at, reach = 62.0, 178.0, 62.0
    for x in (0.0, shear_at, sway_at):
        canvas.line([(x, 0), (x, heights[-1])], 1.2 if x == 0 else 0.5)
    support(canvas, (0, 0), "jepit")
    largest = max(*map(abs, sway.sways), 1e-12)
    shape = [(sway_at + reach * d / largest, y) for d, y in zip((0.0, *sway.sways), (0.0, *heights), strict=True)]
    canvas.line(shape, 1.1, ORANGE)
    for index, (storey, y) in enumerate(zip(storeys, heights, strict=True)):
        tail = -4 - reach * storey.force / max(forces)
        canvas.arrow((tail, y), (-4, y), 0.9, BLUE)
        canvas.circle((0, y), 3.2, INK)
        canvas.label((tail, y), value(storey.force), "w")
        canvas.label((4, y), storey.level.title, "e")
        below, shear = heights[index - 1] if index else 0.0, sum(forces[index:])
        canvas.rectangle(shear_at, below, reach * shear / sum(forces), y - below, PALE_BLUE, BLUE, 0.5)
        canvas.label((shear_at + reach * shear / sum(forces), (y + below) / 2), value(shear), "e")
        canvas.label(shape[index + 1], number(1000 * sway.sways[index], decimals=1), "e", gap=4)
    for x, text in (
        (-25, "gaya tingkat (kN)"),
        (shear_at + 35, "geser tingkat (kN)"),
        (sway_at + 35, "simpangan (mm)"),
    ):
        canvas.label((x, -8), text, "s")
    return canvas.finish()
