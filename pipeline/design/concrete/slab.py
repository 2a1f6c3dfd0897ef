"""A slab: thickness, load, and the steel of each kind of panel."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from pipeline.calc import Choice, Part, Sheet, aside, by_default, converted, derived, number, sym, traced
from pipeline.calc.text import listed
from pipeline.codes.concrete import SKSNI_1991, concrete_code
from pipeline.codes.pbi_1971 import slabs as pbi
from pipeline.codes.sni_2847_2019 import fixed
from pipeline.design.concrete import rebar
from pipeline.design.concrete.slab_thickness import ONE_WAY_BEYOND, PanelShape, check_thickness
from pipeline.loads.floor import FloorLoad, floor_load
from pipeline.model.detailing import SlabBars
from pipeline.model.settings import Settings
from pipeline.model.structure import TOLERANCE, Slab

STRIP = by_default(1000.0, "pelat ditinjau sebagai jalur selebar satu meter")  # mm
METRE = converted(STRIP, 1e-3)
POSITIONS = {"tx": "tumpuan arah x", "lx": "lapangan arah x", "ty": "tumpuan arah y", "ly": "lapangan arah y"}
THICKNESSES = range(70, 510, 10)

_N = SKSNI_1991.slabs.NOTATION.about("penulangan pelat", "")
outer_depth = _N.formula("Tinggi efektif lapis luar", "d = h - cover - D / 2")
inner_depth = _N.formula("Tinggi efektif lapis dalam", "d = h - cover - 1.5 * D")
required_spacing = _N.formula("Jarak tulangan perlu", "s_req = Ab * b / As_use")
provided_area = _N.formula("Luas tulangan terpasang", "As = Ab * b / s")
provided_ratio = _N.formula("Rasio tulangan terpasang", "rho = As / (b * d)")
block_depth = _N.formula("Tinggi blok tegangan", "a = As * fy / (0.85 * fc * b)")
nominal_moment = _N.formula("Momen nominal", "Mn = As * fy * (d - a / 2) / 10**6")


@dataclass(frozen=True)
class PanelType:
    Lx: float
    Ly: float
    fixed_long: int
    fixed_short: int
    one_way: bool = False  # then the edges counted are those that are continuous


@dataclass(frozen=True)
class PanelDrawing:
    """The subject of a figure."""

    kind: PanelType
    sheet: Sheet


@dataclass(frozen=True)
class Strip:
    """One metre of slab, and the settings of its mark."""

    h: float
    bars: SlabBars
    limits: rebar.Limits
    bar_area: float
    least_factor: float | str
    least_ratio: float
    shrinkage_ratio: float
    multiple: float


@dataclass(frozen=True)
class SlabDesign:
    slab: Slab
    thickness: float
    load: FloorLoad
    common: Sheet
    panels: dict[PanelType, Sheet]
    counts: Counter[PanelType]

    @property
    def passed(self) -> bool:
        return self.common.passed and all(sheet.passed for sheet in self.panels.values())


def design_slab(slab: Slab, shapes: Sequence[PanelShape], bars: SlabBars | None, settings: Settings) -> SlabDesign:
    """Without bars only the load is worked out, and the thickness must be typed."""

    def thinnest(with_bars: SlabBars | None) -> SlabDesign | None:
        # Trials ask a copy of the settings, so that the report lists only what the adopted design used.
        trials = (_design(slab, h, shapes, with_bars, replace(settings, applied={})) for h in map(float, THICKNESSES))
        return next((trial for trial in trials if trial.passed), None)

    blank = bars and replace(bars, spacings={})
    chosen = None if slab.thickness else thinnest(bars) or thinnest(blank)
    h = slab.thickness or (chosen.thickness if chosen else float(THICKNESSES[-1]))
    design = _design(slab, h, shapes, bars, settings)

    @cache
    def remedy() -> tuple[str, SlabDesign | None]:
        if (same := _design(slab, h, shapes, blank, settings)).passed:
            return "", same
        other = thinnest(blank)
        if other is None:
            return "perlu tulangan yang lebih besar atau balok anak tambahan", None
        return f"perlu h = {number(other.thickness, 'mm')}" + (
            " dengan jarak tulangan dikosongkan" if bars != blank and bars and any(bars.spacings.values()) else ""
        ), None

    def advice(kind: PanelType | None, part: Part) -> str:
        text, same = remedy()
        if same and kind:
            place = next((key for key, name in POSITIONS.items() if name in part.title.lower()), "susut")
            return f"perlu {same.panels[kind].facts[f'tulangan {place}'].text}"
        return text

    for kind, sheet in [(None, design.common), *design.panels.items()]:
        sheet.advise(lambda part, kind=kind: advice(kind, part))  # type: ignore[misc]
    if bars and settings.current:
        design.common.part("tebal pelat", "Mutu bahan")
        concrete_code(settings).flexure.check_materials(
            design.common, slab.concrete.fc, bars.steel.fy, bars.steel.plain
        )
    return design


def _design(
    slab: Slab, h: float, shapes: Sequence[PanelShape], bars: SlabBars | None, settings: Settings
) -> SlabDesign:
    common, mark = Sheet(), slab.mark
    choice = Choice("Tebal pelat", number(h, "mm"), rebar.origin(slab.thickness))
    h = traced(h, choice)
    if bars:
        check_thickness(common, list(dict.fromkeys(shapes)), h, bars.steel.fy, settings, mark, choice)
    load = floor_load(common, slab, h, current=settings.current)
    too_thin_to_try = slab.thickness is None and not common.passed and h < THICKNESSES[-1]
    if not bars or too_thin_to_try:
        return SlabDesign(slab, h, load, common, {}, Counter())
    counts = Counter(panel_type(shape, bars, settings, mark) for shape in shapes)
    panels = {
        kind: (_one_way_panel if kind.one_way else _panel)(slab, kind, h, load, bars, settings) for kind in counts
    }
    return SlabDesign(slab, h, load, common, panels, counts)


def panel_type(shape: PanelShape, bars: SlabBars, settings: Settings, mark: str) -> PanelType:
    strip = bars.one_way and shape.Ly > ONE_WAY_BEYOND * shape.Lx + TOLERANCE
    outer_fixed = not strip and settings.get("tepi luar pelat", mark) == "jepit"
    long, short = (
        sum(outer_fixed or side.continuous for side in pair) if typed is None else typed
        for pair, typed in zip((shape.long_edges, shape.short_edges), bars.fixed_edges, strict=True)
    )
    return PanelType(shape.Lx, shape.Ly, long, 0 if strip else short, strip)


def make_strip(calc: Sheet, h: float, fc: float, bars: SlabBars, settings: Settings, mark: str = "") -> Strip:
    fy = bars.steel.fy
    edition = concrete_code(settings)
    limits = rebar.limits(calc, fc, fy, *rebar.sizing(settings, mark), edition)
    shrinkage = settings.get("rho susut", mark, edition.slabs.shrinkage_ratio(fy))
    factor = fixed(1.0, "Tabel 7.6.1.1") if edition.current else settings.get("pelat faktor min", mark)
    return Strip(
        h, bars, limits, calc.step(rebar.bar_area, D=bars.diameter), factor,
        settings.get("pelat rho min", mark, shrinkage), shrinkage, settings.get("kelipatan jarak", mark),
    )  # fmt: skip


def _panel(slab: Slab, kind: PanelType, h: float, load: FloorLoad, bars: SlabBars, settings: Settings) -> Sheet:
    calc, fixity = Sheet(), settings.get("jepitan pelat", slab.mark)
    calc.part("data pelat", "Data panel")
    calc.given(_N["h"], h, label="Tebal pelat")
    calc.given(_N["cover"], bars.cover)
    wu = calc.given(_N["wu"], load.factored)
    edges = listed(
        f"{count} tepi {side}" for count, side in ((kind.fixed_long, "panjang"), (kind.fixed_short, "pendek")) if count
    )
    calc.note(
        f"Panel terjepit {fixity} pada {edges}. " * bool(edges)
        + f"Arah x adalah arah bentang pendek. Ditinjau jalur selebar {sym('b')} = 1000 mm."
    )
    aspect = calc.step(pbi.aspect_ratio, Ly=kind.Ly, Lx=kind.Lx)
    strip = make_strip(calc, h, slab.concrete.fc, bars, settings, slab.mark)
    for position, name in POSITIONS.items():
        X = pbi.coefficient(fixity, kind.fixed_long, kind.fixed_short, position, aspect)
        if not X:
            continue
        calc.part("penulangan pelat", name[0].upper() + name[1:], name)
        source = f"PBI 1971 {pbi.TABLES[fixity]}" + ", interpolasi linear" * (
            abs(aspect * 10 - round(aspect * 10)) > 1e-6 and aspect < 2.5
        )
        Mu = calc.step(pbi.moment, X=calc.given(pbi.NOTATION["X"], X, source), wu=wu, Lx=kind.Lx)
        reinforce(calc, strip, Mu, position, two_way=True)
    shrinkage_bars(calc, strip)
    calc.note("Tulangan ini dipasang sebagai tulangan bagi, tegak lurus tulangan atas di tumpuan.")
    calc.part("geser pelat", "Geser")
    check_shear(calc, strip, calc.step(strip.limits.code.shear.slab_shear, wu=wu, Lx=kind.Lx))
    calc.sketch("Keadaan tepi dan tulangan", PanelDrawing(kind, calc))
    return calc


def _one_way_panel(slab: Slab, kind: PanelType, h: float, load: FloorLoad, bars: SlabBars, settings: Settings) -> Sheet:
    one_way = concrete_code(settings).one_way
    calc, (*divisors, k_v) = Sheet(), one_way.COEFFICIENTS[kind.fixed_long]
    calc.part("data pelat", "Data panel")
    calc.given(_N["h"], h, label="Tebal pelat")
    calc.given(_N["cover"], bars.cover)
    wu = calc.given(_N["wu"], load.factored)
    calc.step(pbi.aspect_ratio, Ly=kind.Ly, Lx=kind.Lx)
    ends = ("tidak menerus", "menerus pada satu tepi", "menerus pada kedua tepi")[kind.fixed_long]
    calc.note(
        f"Panel dihitung sebagai pelat satu arah yang {ends}, pada jalur selebar {sym('b')} = 1000 mm. "
        "Arah panjangnya diberi tulangan susut, juga di sisi atas pada kedua tepi pendek."
    )
    if kind.fixed_long:
        calc.note("Koefisien momen menganggap bentang yang bersebelahan berselisih tidak lebih dari 20 %.")
        largest = calc.step(one_way.largest_live_load, QD=load.dead)
        calc.check(one_way.coefficients_apply, load.live, largest, "isi 'panel memanjang' dengan 'tabel PBI'")
    strip = make_strip(calc, h, slab.concrete.fc, bars, settings, slab.mark)
    for position, k_m in zip(("tx", "lx"), divisors, strict=True):
        calc.part("penulangan pelat", POSITIONS[position].capitalize(), POSITIONS[position])
        reinforce(calc, strip, calc.step(one_way.moment, bm=METRE, wu=wu, Lx=kind.Lx, k_m=k_m), position)
    shrinkage_bars(calc, strip)
    calc.part("geser pelat", "Geser")
    check_shear(calc, strip, calc.step(one_way.shear, k_v=k_v, wu=wu, Lx=kind.Lx))
    calc.sketch("Keadaan tepi dan tulangan", PanelDrawing(kind, calc))
    return calc


def reinforce(calc: Sheet, strip: Strip, Mu: float, position: str, two_way: bool = False) -> None:
    """Only the long span's bottom bars lie in the inner layer."""
    bars, limits, h = strip.bars, strip.limits, strip.h
    code, flexure = limits.code.slabs, limits.code.flexure
    d = calc.step(
        inner_depth if position == "ly" else outer_depth, "Tinggi efektif", h=h, cover=bars.cover, D=bars.diameter
    )
    Mr = calc.step(flexure.nominal_demand, Mu=Mu, phi=limits.phi)
    Rn = calc.step(flexure.resistance, Mr=Mr, b=STRIP, d=_usable(d))
    calc.publish(f"momen {position}", Mu)
    if not calc.check(code.singly_possible, Rn, limits.R):
        return
    needed = {"As_req": rebar.singly_area(calc, limits, Rn, STRIP, d), "fy": limits.fy, "b": STRIP, "d": d, "h": h}
    if isinstance(strip.least_factor, str):
        As_use = calc.use(code.area_to_use, rho_g=strip.least_ratio, **needed)
    else:
        As_use = calc.use(code.area_to_use_relieved, k_min=strip.least_factor, rho_g=strip.least_ratio, **needed)
    s_max = calc.step(code.spacing_limit if two_way else code.one_way_spacing_limit, h=h)
    As = _space(calc, strip, position, bars.diameter, strip.bar_area, As_use, s_max)
    calc.check(code.ductile_enough, calc.step(provided_ratio, As=As, b=STRIP, d=d), limits.rho_max)
    a = calc.step(block_depth, As=As, fy=limits.fy, fc=limits.fc, b=STRIP)
    Mn = calc.step(nominal_moment, As=As, fy=limits.fy, d=d, a=a)
    calc.check(code.strong_enough, Mu, calc.step(flexure.design_strength, phi=limits.phi, Mn=Mn))


def _usable(d: float) -> float:
    """Bars that do not fit must fail a check, not a formula."""
    return d if d >= 1 else derived(1.0, "tulangan tidak muat, karena tinggi efektifnya", d)


def check_shear(calc: Sheet, strip: Strip, Vu: float) -> None:
    d = _usable(aside(outer_depth, h=strip.h, cover=strip.bars.cover, D=strip.bars.diameter))
    shear = strip.limits.code.shear
    strength = calc.step(shear.slab_strength, phi=shear.PHI, fc=strip.limits.fc, b=STRIP, d=d)
    calc.check(shear.strong_enough, Vu, strength)


def shrinkage_bars(calc: Sheet, strip: Strip, topic: str = "tulangan susut") -> None:
    calc.part(topic, "Tulangan susut", "tulangan susut")
    code, diameter = strip.limits.code.slabs, strip.bars.shrinkage_diameter
    As_use = calc.step(code.shrinkage_area, rho_sh=strip.shrinkage_ratio, b=STRIP, h=strip.h)
    Ab = calc.step(rebar.bar_area, D=diameter)
    _space(calc, strip, "susut", diameter, Ab, As_use, calc.step(code.shrinkage_spacing_limit, h=strip.h))


def _space(calc: Sheet, strip: Strip, position: str, diameter: float, Ab: float, As_use: float, s_max: float) -> float:
    s_req = calc.step(required_spacing, Ab=Ab, b=STRIP, As_use=As_use)
    code, typed = strip.limits.code.slabs, strip.bars.spacings.get(position)
    customary = s_max if position == "susut" else 2 * strip.h  # though one-way slabs may go wider
    s = typed or rebar.rounded_down(min(s_req, s_max, customary), strip.multiple)
    text = f"{strip.bars.steel.bar(diameter)}-{number(s)}"
    s = traced(s, calc.choose("Tulangan", text, rebar.origin(typed)))
    As = calc.step(provided_area, Ab=Ab, b=STRIP, s=s)
    calc.check(code.area_provided, As_use, As)
    calc.check(code.close_enough, s, s_max)
    if s < rebar.CLOSEST_SPACING:
        calc.check(rebar.wide_enough, rebar.CLOSEST_SPACING, s)
    calc.publish(f"tulangan {position}", float(As), "mm2/m", text)
    calc.publish(f"jarak {position}", s, "mm")
    calc.publish(f"luas perlu {position}", converted(As_use, 1), "mm2/m")
    return As
