"""The thickness that keeps a slab's deflection in bounds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pipeline.calc import Choice, Sheet, by_default, converted, from_model, number
from pipeline.codes.concrete import SKSNI_1991, ConcreteCode, concrete_code
from pipeline.model.settings import Settings
from pipeline.model.spans import Edge, panel_sides
from pipeline.model.structure import TOLERANCE, Panel

ONE_WAY_BEYOND = 2.0
# Neither edition sets a least thickness for a one-way slab.
LEAST_ONE_WAY = by_default(90.0, "tebal praktis terkecil pelat satu arah")
LEAST_STAIR = by_default(120.0, "tebal praktis terkecil pelat tangga")
practical = SKSNI_1991.slabs.NOTATION.about("pelat satu arah", "").rule("Tebal praktis terkecil", "h_least <= h")


@dataclass(frozen=True, order=True)
class Side:
    """The beam under one edge, in mm."""

    b: float
    h: float
    continuous: bool
    strip: float  # the width of slab that bends with the beam


@dataclass(frozen=True)
class PanelShape:
    """A panel whichever way it is turned; spans in m."""

    Lx: float
    Ly: float
    long_edges: tuple[Side, ...]
    short_edges: tuple[Side, ...]

    @property
    def title(self) -> str:
        return f"{number(self.Lx)} × {number(self.Ly, 'm')}"


def panel_shapes(edges: Mapping[Panel, Sequence[Edge]]) -> dict[Panel, PanelShape]:
    lines: dict[tuple[str, str, float], list[tuple[Panel, Edge]]] = {}
    for panel, sides in edges.items():
        for edge in sides:
            lines.setdefault((panel.level, edge.direction, edge.position), []).append((panel, edge))

    def across(panel: Panel, edge: Edge) -> float:
        return 1000 * (panel.y1 - panel.y0 if edge.direction == "x" else panel.x1 - panel.x0)

    def side(panel: Panel, edge: Edge) -> Side:
        beam = min((span.section for span in edge.spans), key=lambda section: section.I33)
        beyond = [
            (across(other, edge), min(edge.high, its.high) - max(edge.low, its.low))
            for other, its in lines[panel.level, edge.direction, edge.position]
            if other is not panel and its.low < edge.high - TOLERANCE and its.high > edge.low + TOLERANCE
        ]
        continuous = sum(overlap for _, overlap in beyond) > edge.length - TOLERANCE
        strip = (across(panel, edge) + max((width for width, _ in beyond), default=beam.b)) / 2
        told = f"setengah {panel.title}, ditambah setengah", "panel di seberangnya" if beyond else "lebar balok tepi"
        return Side(beam.b, beam.h, continuous, from_model(round(strip, 6), *told))

    shapes = {}
    for panel, (Lx, Ly) in panel_sides(edges).items():
        pairs = (edges[panel][:2], edges[panel][2:])
        (_, short), (_, long) = sorted(
            (round(pair[0].length, 6), tuple(sorted(side(panel, edge) for edge in pair))) for pair in pairs
        )
        shapes[panel] = PanelShape(Lx, Ly, long, short)
    return shapes


def required_thickness(
    calc: Sheet, shape: PanelShape, h: float, fy: float, edition: ConcreteCode
) -> tuple[float, float]:
    """The theoretical thickness and the code's least one. The beams' share of stiffness depends on `h`."""
    code = edition.slabs
    if shape.Ly > ONE_WAY_BEYOND * shape.Lx + TOLERANCE:
        calc.note(
            "Bentang panjang melebihi dua kali bentang pendek, sehingga tebalnya dihitung sebagai pelat satu arah."
        )
        divisor = code.ONE_WAY_DIVISORS[sum(side.continuous for side in shape.long_edges)]
        return calc.step(code.one_way_thickness, L=converted(shape.Lx, 1000), k_h=divisor, fy=fy), LEAST_ONE_WAY
    spans = [(converted(shape.Ly, 1000), shape.short_edges), (converted(shape.Lx, 1000), shape.long_edges)]
    spans.sort(key=lambda each: sum(side.b for side in each[1]) / 2 - each[0])
    Ln, Sn = (
        calc.step(code.clear_span, f"Bentang bersih arah {way}", {"=": symbol}, L=L, b1=first.b, b2=second.b)
        for (L, (first, second)), way, symbol in zip(spans, ("panjang", "pendek"), ("L_n", "S_n"), strict=True)
    )
    beta = calc.step(code.span_ratio, Ln=Ln, Sn=Sn)
    sides, inertias = (*shape.long_edges, *shape.short_edges), dict[tuple[float, float, bool], float]()
    for b, depth, continuous in sorted({(side.b, side.h, side.continuous) for side in sides}):
        beam, hb = f"balok {'tengah' if continuous else 'tepi'} {b:g}/{depth:g}", max(depth, h)
        flanges = from_model(1 + continuous, f"sisi {beam} yang berpelat")
        bo = calc.step(code.flange_overhang, f"Lebar sayap {beam}", sides=flanges, hb=hb, h=h)
        inertias[b, depth, continuous] = calc.step(code.beam_inertia, f"Momen inersia {beam}", bw=b, hb=hb, bo=bo, h=h)
    Ib = [inertias[side.b, side.h, side.continuous] for side in sides]
    alpha_m = calc.step(code.stiffness_ratio, Ib=Ib, ls=[side.strip for side in sides], h=h)
    if edition.current and not calc.branch(
        code.beams_are_flexible, alpha_m, code.STIFF_BEYOND, "kekakuannya ikut menentukan tebal", "balok dianggap kaku"
    ):
        return calc.step(code.on_stiff_beams, Ln=Ln, fy=fy, beta=beta), code.least_thickness(alpha_m)
    h_alpha = calc.step(code.thickness_by_stiffness, Ln=Ln, fy=fy, beta=beta, alpha_m=alpha_m)
    h_low = calc.step(code.lower_thickness, Ln=Ln, fy=fy, beta=beta)
    h_high = calc.step(code.upper_thickness, Ln=Ln, fy=fy) if code.upper_thickness else 0.0
    if edition.current:
        calc.check(
            code.stiff_enough, code.LEAST_STIFFNESS, alpha_m, "perbesar balok tepinya; pelat datar tidak dicakup"
        )
    return calc.use(code.required_thickness, h_alpha=h_alpha, h_low=h_low, h_high=h_high), code.least_thickness(alpha_m)


def check_thickness(
    calc: Sheet, shapes: Sequence[PanelShape], h: float, fy: float, settings: Settings, mark: str, choice: Choice
) -> None:
    """Work the panel that needs the most."""
    edition = concrete_code(settings)
    code = edition.slabs
    needs = {shape: required_thickness(Sheet(), shape, h, fy, edition) for shape in shapes}
    shape = max(shapes, key=lambda each: round(needs[each][0], 6))
    calc.part("tebal pelat", f"Tebal pelat, panel {shape.title}")
    calc.adopt(choice)
    h_req, _ = required_thickness(calc, shape, h, fy, edition)
    least = settings.get("pelat tebal min", mark, max(each for _, each in needs.values()))
    calc.check(code.thick_enough, h_req, h)
    calc.check(practical if least is LEAST_ONE_WAY else code.above_least_thickness, least, h)
    remark = "tebalnya ditentukan oleh tebal terkecil yang diizinkan" if h_req <= least == h else ""
    calc.publish("tebal teoretis", h_req)
    calc.publish("tebal pakai", h, "mm", remark=remark)
