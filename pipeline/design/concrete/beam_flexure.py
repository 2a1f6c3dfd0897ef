"""The main bars of a beam: laid in layers, checked for both signs, and selected where left blank."""

import math
from dataclasses import dataclass, replace

from pipeline.calc import Sheet, aside, derived, from_standard, number, traced
from pipeline.codes.concrete import SKSNI_1991
from pipeline.codes.sksni_1991 import fixed
from pipeline.design.concrete import rebar
from pipeline.design.concrete.beam_data import Beam
from pipeline.design.concrete.beam_moments import MIDSPAN, SUPPORT, Moments
from pipeline.design.concrete.section import Layer, RcSection, Strength, moment_strength

_MOST_LAYERS, _LEAST_GAP = 3, from_standard(25.0, "jarak bersih terkecil antarbatang sejajar menurut peraturan beton")
_MOST_REDISTRIBUTION = fixed(0.3, "sebagai batas atas redistribusi")
_N = SKSNI_1991.flexure.NOTATION.about("susunan tulangan", "").extended("""
    gap   | s_b      | mm | jarak bersih antarbatang
    fits  | n_1      |    | jumlah batang yang muat dalam satu lapis
    n_max | n_{maks} |    | jumlah batang yang muat pada satu sisi
    ni    | n_i      |    | jumlah batang pada lapis ke-$i$
    di    | d_i      | mm | jarak lapis tulangan ke-$i$ dari serat tekan
    d1    | d'_1     | mm | jarak lapis terluar dari tepi penampang
""")
edge_distance = _N.formula("Jarak lapis terluar dari tepi", "d1 = cover + ds + D / 2")
bars_per_layer = _N.formula("Batang yang muat dalam satu lapis", "fits = (b - 2 * (cover + ds) + gap) / (D + gap)")
effective_depth = _N.formula("Tinggi efektif", "d = sum(ni * di) / n")
assumed_depth = _N.formula("Tinggi efektif taksiran", "d = h - dc")
steel_area = _N.formula("Luas tulangan terpasang", "As = n * Ab")
bars_fit = _N.rule("Tempat tulangan", "n <= n_max")


@dataclass(frozen=True)
class Cage:
    """What holds for every section of the beam."""

    beam: Beam
    limits: rebar.Limits
    bar_area: float
    edge: float
    pitch: float
    per_layer: tuple[int, int]  # top, bottom

    @property
    def most_layers(self) -> int:
        return max(1, min(_MOST_LAYERS, math.floor((self.beam.section.h / 2 - self.edge) / self.pitch + 0.5)))

    def room(self, top: bool) -> int:
        fits = self.per_layer[not top]
        return fits * self.most_layers if fits >= 2 else 0

    def lay(self, count: int, top: bool) -> tuple[Layer, ...]:
        """Depths from the bars' own face. Bars that find no room crowd the last layer, and fail their check."""
        fits = max(2, self.per_layer[not top])
        full = min((count - 1) // fits, self.most_layers - 1)
        if not full:
            return (Layer(count, self.edge),)
        counts = [fits] * full + [count - fits * full]
        return tuple(
            Layer(derived(n, f"lapis ke-{i + 1} dari", count, "batang"), self._depth(i)) for i, n in enumerate(counts)
        )

    def _depth(self, index: int) -> float:
        told = "jarak lapis terluar", self.edge, f"ditambah {index} kali jarak antarlapis", self.pitch
        return derived(self.edge + index * self.pitch, *told) if index else self.edge

    def opposite(self, depth: float) -> float:
        """The same depth, from the other face."""
        h = self.beam.section.h
        return derived(h - depth, "tinggi penampang", h, "dikurangi jarak dari tepi tarik", depth)

    def section(self, top: int, bottom: int, sagging: bool) -> RcSection:
        shape = self.beam.section
        near, far = self.lay(top if sagging else bottom, sagging), self.lay(bottom if sagging else top, not sagging)
        layers = (*near, *(Layer(layer.count, self.opposite(layer.depth)) for layer in far))
        flange = (shape.bf, shape.hf) if sagging else (0.0, 0.0)
        return RcSection(
            shape.b, shape.h, self.limits.fc, self.limits.fy, self.limits.beta1, self.bar_area, layers, *flange
        )


@dataclass(frozen=True)
class Bars:
    """The bars of one place along the beam."""

    cage: Cage
    top: int
    bottom: int

    def text(self, top: bool) -> str:
        bars = self.cage.beam.bars
        return f"{self.top if top else self.bottom}{bars.steel.bar(bars.diameter)}"


@dataclass(frozen=True)
class Strained:
    """The subject of a figure."""

    bars: Bars
    sagging: bool
    strength: Strength


@dataclass(frozen=True)
class Bending:
    strength: Strength
    d: float


@dataclass(frozen=True)
class Flexure:
    bars: dict[str, Bars]
    bending: dict[tuple[str, bool], Bending]


def make_cage(calc: Sheet, beam: Beam) -> Cage:
    bars, section = beam.bars, beam.section
    limits = rebar.limits(calc, beam.fc, bars.steel.fy, beam.phi, beam.singly_share, beam.code)
    Ab = calc.step(rebar.bar_area, D=bars.diameter)
    edge = calc.step(edge_distance, cover=bars.cover, ds=bars.stirrup, D=bars.diameter)
    gap = max(_LEAST_GAP, bars.diameter)
    spacing, fits = {"cover": bars.cover, "ds": bars.stirrup, "gap": gap, "D": bars.diameter}, []
    for name, width in (("badan", section.b), ("sayap", section.bf))[: 1 + (section.bf > section.b)]:
        label = bars_per_layer.label + f" pada {name}" * (section.bf > section.b)
        room = calc.step(bars_per_layer, label, b=width, **spacing)
        fits.append(derived(math.floor(room + 1e-9), "pembulatan ke bawah dari", room))
    pitch = derived(bars.diameter + gap, "diameter", bars.diameter, "ditambah jarak bersih", gap)
    return Cage(beam, limits, Ab, edge, pitch, (fits[-1], fits[0]))


def design_flexure(calc: Sheet, cage: Cage, moments: Moments) -> Flexure:
    found = Flexure({}, {})
    for place, typed in ((SUPPORT, cage.beam.bars.support), (MIDSPAN, cage.beam.bars.midspan)):
        hogging = found.bending[SUPPORT, False].strength.Mn if found.bending else None
        bars = found.bars[place] = _select(cage, place, moments, typed, hogging)
        for sagging in (False, True) if place == SUPPORT else (True, False):
            name = f"{place}, momen {'positif' if sagging else 'negatif'}"
            calc.part("lentur", name.capitalize(), name)
            bending = _check(calc, bars, place, sagging, moments[place, sagging], hogging, typed[sagging])
            found.bending[place, sagging], hogging = bending, hogging or bending.strength.Mn
        calc.sketch(f"Penampang {place}", bars)
    return found


def _select(
    cage: Cage, place: str, moments: Moments, typed: tuple[int | None, int | None], hogging: float | None
) -> Bars:
    """Add a bar to the face that a failed check asks for, from a count that is surely too low, until all pass."""
    code = cage.beam.code.flexure
    lever = cage.beam.section.h - cage.edge
    least = [
        moments[place, sagging] * 1e6 / (cage.limits.phi * cage.limits.fy * lever * cage.bar_area)
        for sagging in (False, True)
    ]
    # The bars of the other face can add to the strength, though never more than a bar's worth.
    counts = [typed[face] or max(2, min(math.ceil(least[face]) - 1, cage.room(face == 0))) for face in (0, 1)]
    while None in typed:
        wanted, Mn = set(), hogging
        for sagging in (False, True):
            trial = Sheet()
            bending = _check(trial, Bars(cage, *counts), place, sagging, moments[place, sagging], Mn, None)
            Mn = Mn or bending.strength.Mn
            for rule in trial.failed() - {bars_fit, getattr(code, "not_crowded", bars_fit)}:
                needs_compression_steel = rule in (code.ductile_enough, code.redistribution_allowed)
                wanted.add(int(sagging != needs_compression_steel))
        growing = [face for face in sorted(wanted) if typed[face] is None and counts[face] < cage.room(face == 0)]
        if not growing:
            break
        # Bars on the more heavily loaded face first: they may be all that the other sign lacks.
        counts[max(growing, key=lambda face: least[face])] += 1
    return Bars(cage, *counts)


def _check(
    calc: Sheet, bars: Bars, place: str, sagging: bool, Mu: float, hogging: float | None, typed: int | None
) -> Bending:
    cage, beam, limits = bars.cage, bars.cage.beam, bars.cage.limits
    code = beam.code.flexure
    shape, face = beam.section, "bawah" if sagging else "atas"
    n, opposite = (bars.bottom, bars.top) if sagging else (bars.top, bars.bottom)
    Mu = calc.given(_N["Mu"], Mu)
    counts = [number(layer.count) for layer in cage.lay(n, not sagging)]
    layers = f", {len(counts)} lapis: {' + '.join(counts)}" * (len(counts) > 1)
    n = traced(n, calc.choose("Tulangan tarik", bars.text(not sagging), f"{face}, {rebar.origin(typed)}{layers}"))
    opposite = traced(opposite, calc.choose("Tulangan pada sisi tekan", bars.text(sagging)))
    section = cage.section(opposite, n, True) if sagging else cage.section(n, opposite, False)
    laid = section.layers[-len(counts) :]
    d = calc.step(effective_depth, ni=[layer.count for layer in laid], di=[layer.depth for layer in laid], n=n)
    As = calc.step(steel_area, n=n, Ab=cage.bar_area)
    b = shape.b
    if section.hf:
        b = calc.step(code.flanged_width, bf=shape.bf, bw=shape.b, hf=shape.hf, fy=limits.fy, beta1=limits.beta1, d=d)
    As_req, Asc_req = _estimate(calc, cage, Mu, b, d) if Mu else (0.0, 0.0)

    if As_req > As and beam.margin == 1:
        calc.note(
            "Luas terpasang lebih kecil daripada taksiran di atas. Yang menentukan adalah kuat lentur "
            "berikut, yang memperhitungkan semua tulangan."
        )
    strength = moment_strength(calc, section)
    if Mu:
        calc.sketch(
            f"Gaya dalam {place} akibat momen {'positif' if sagging else 'negatif'}",
            Strained(bars, sagging, strength),
        )
    phi, strain = limits.phi, 0.0
    if beam.code.current:
        strain = calc.step(code.tension_strain, dt=laid[0].depth, c=strength.c)
        phi = calc.step(code.reduction_factor, eps_t=strain, fy=limits.fy)
    if Mu:
        calc.check(code.strong_enough, Mu, calc.step(code.design_strength, phi=phi, Mn=strength.Mn))
    if Mu and beam.margin > 1:
        calc.check(code.area_covered, As_req, As)
    known = {"fc": limits.fc, "fy": limits.fy, "bw": shape.b, "b": b, "d": d, "As": As, "As_req": As_req}
    if Mu or beam.ductility != "tanpa":
        least = calc.use(code.least_area_relieved if beam.ductility == "tanpa" else code.least_area, **known)
        calc.check(code.above_least_area, least, As)
    if beam.code.current:
        _check_strain_and_cracks(calc, cage, laid[0].count, sagging, strain, known)
    else:
        calc.check(
            code.ductile_enough, calc.use(code.net_ratio, Cs=strength.compression_steel, **known), limits.rho_max
        )
    room = f"{cage.most_layers} lapis, masing-masing {cage.per_layer[sagging]} batang"
    calc.check(bars_fit, n, calc.given(_N["n_max"], cage.room(not sagging), room, "Batang yang muat"))
    if hogging and beam.ductility in code.REVERSAL:
        least = calc.step(code.REVERSAL[beam.ductility][place != SUPPORT], "Momen nominal terkecil", Mn_neg=hogging)
        calc.check(code.reversal_covered, least, strength.Mn)
    if beam.redistribution and (place, sagging) == (SUPPORT, False):
        r_max: float = calc.use(
            code.redistribution_limit,
            Asc=aside(steel_area, n=opposite, Ab=cage.bar_area),
            rho_b=limits.rho_b,
            eps_t=strain,
            **known,
        )
        if beam.code.current and strain < code.REDISTRIBUTION_STRAIN:
            r_max = derived(0.0, "regangan tarik", strain, "kurang dari 0,0075")
        calc.check(code.redistribution_allowed, beam.redistribution, min(r_max, _MOST_REDISTRIBUTION))
    calc.publish(f"tulangan {place} {face}", n, "batang", bars.text(not sagging))
    calc.publish(f"kuat lentur {place} {face}", phi * strength.Mn, "kNm")
    calc.publish(f"luas perlu {place} {face}", As_req + Asc_req, "mm2")
    calc.publish(f"luas tarik {place} {face}", As_req, "mm2")
    calc.publish(f"luas tekan {place} {face}", Asc_req, "mm2")
    return Bending(strength, d)


def _check_strain_and_cracks(
    calc: Sheet, cage: Cage, outer: float, sagging: bool, strain: float, known: dict[str, float]
) -> None:
    beam, code = cage.beam, cage.beam.code.flexure
    calc.check(code.ductile_enough, code.LEAST_STRAIN, strain)
    if beam.ductility == "penuh":
        calc.check(code.not_crowded, calc.use(code.gross_ratio, **known), code.SPECIAL_RATIO)
    s = calc.step(
        code.bar_spacing, b=beam.section.b if sagging else beam.section.bf or beam.section.b, d1=cage.edge, n=outer
    )
    cover, ds = beam.bars.cover, beam.bars.stirrup
    cc = derived(cover + ds, "selimut", cover, "ditambah diameter sengkang", ds)
    calc.check(code.cracks_controlled, s, calc.step(code.crack_spacing, fy=known["fy"], cc=cc))


def _estimate(calc: Sheet, cage: Cage, Mu: float, b: float, d: float) -> tuple[float, float]:
    beam = cage.beam
    dc = beam.bars.assumed_offset or cage.edge
    if beam.bars.assumed_offset:
        d = calc.step(assumed_depth, h=beam.section.h, dc=dc)
    return rebar.required_areas(calc, cage.limits, Mu, b, d, dc, beam.margin)


def capacity_moment(calc: Sheet, beam: Beam, section: RcSection, sagging: bool) -> float:
    sign = "positif" if sagging else "negatif"
    code = beam.code.flexure
    nominal = beam.code.current and beam.overstrength == 1
    name, symbol = ("Momen nominal", "M_n") if nominal else (code.CAPACITY_NAME, f"M_{{{code.CAPACITY_SYMBOL}}}")
    calc.part("momen kapasitas", f"{name} {sign}")
    phi_o = calc.given(_N["phi_o"], beam.overstrength)
    if beam.overstress_bars:
        Mkap = moment_strength(calc, replace(section, overstrength=phi_o), symbol, name).Mn
    else:
        symbols = {"=": f"{symbol}^{'+' if sagging else '-'}"}
        Mkap = calc.step(code.capacity_moment, "", symbols, phi_o=phi_o, Mn=moment_strength(Sheet(), section).Mn)
    calc.publish(f"momen kapasitas {sign}", Mkap)
    return Mkap
