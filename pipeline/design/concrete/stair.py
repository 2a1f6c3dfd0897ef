"""A stair of two flights and a half landing: its steps, its analysis as one frame, and the steel of its slab."""

import math
from dataclasses import dataclass, replace

import numpy as np

from pipeline.calc import Sheet, converted, derived, from_analysis, number, sym, traced
from pipeline.codes.concrete import SKSNI_1991, concrete_code
from pipeline.design.concrete import rebar
from pipeline.design.concrete.slab import check_shear, make_strip, reinforce, shrinkage_bars
from pipeline.design.concrete.slab_choice import chosen
from pipeline.design.concrete.slab_thickness import LEAST_STAIR, practical
from pipeline.design.forces import M3, V2
from pipeline.frame import FREEDOMS, Frame, Loads, Properties, Solution, solve
from pipeline.frame.structure import Floats
from pipeline.loads.floor import FloorLoad, floor_load
from pipeline.model.detailing import SlabBars
from pipeline.model.floors import Stair
from pipeline.model.sections import Material, rectangle
from pipeline.model.settings import Settings
from pipeline.model.structure import Layer

MEMBERS = ("bordes", "lengan atas", "lengan bawah")
_STATIONS = 201
NOTATION = _N = SKSNI_1991.slabs.NOTATION.about("tangga", "").extended("""
    rise    | h_t          | m       | tinggi satu lengan tangga
    run     | L_t          | m       | panjang datar satu lengan tangga
    landing | L_b          | m       | panjang bordes
    alpha   | α            | derajat | kemiringan tangga
    slope   | i            |         | tangen kemiringan tangga
    pace    | l_k          | mm      | panjang langkah, yaitu dua optrede dan satu antrede
    A0      | A_0          | mm      | antrede taksiran
    O0      | O_0          | mm      | optrede taksiran
    n_req   | n_{perlu}    |         | jumlah optrede menurut taksiran
    risers  | n_o          |         | jumlah optrede satu lengan
    O       | O            | mm      | optrede, yaitu tinggi anak tangga
    tread   | A_t          | mm      | antrede, yaitu lebar injakan
    h_eq    | h_e          | mm      | tebal rata-rata pelat dan anak tangga, diukur tegak
    m1      | M_1          | m3      | momen per meter lebar untuk tiap kN/m² beban
    v1      | V_1          | m2      | gaya geser untuk tiap kN/m² beban
    n1      | N_1          | m2      | gaya tarik untuk tiap kN/m² beban
    Nu      | N_u          | kN      | gaya tarik terfaktor
    Me      | M_{ue}       | kNm     | momen terfaktor berikut pengaruh gaya tarik
    Ls      | L_s          | m       | panjang tangga yang dibebankan pada balok bordes
    Q       | Q            | kN/m2   | beban merata pelat, mati atau hidup
    q       | q            | kN/m    | beban garis pada balok
    qb      | q_b          | kN/m    | berat sendiri balok bordes
    ln      | l_n          | m       | bentang bersih balok
    Tu      | T_u          | kNm     | momen puntir terfaktor
    R       | R            | kN      | reaksi tegak
    bm      | b_j          | m       | lebar jalur pelat, yaitu 1 m
""")
gradient = _N.formula("Kemiringan", "slope = rise / run")
trial_tread = _N.formula("Antrede taksiran", "A0 = pace / (1 + 2 * slope)")
trial_riser = _N.formula("Optrede taksiran", "O0 = A0 * slope")
riser_count = _N.formula("Jumlah optrede taksiran", "n_req = rise * 10**3 / O0")
riser = _N.formula("Optrede", "O = rise * 10**3 / risers")
tread = _N.formula("Antrede", "tread = run * 10**3 / (risers - 1)")
equivalent_thickness = _N.formula("Tebal ekuivalen", "h_eq = h * sqrt(1 + slope**2) + O / 2")
factored_moment = _N.formula("Momen terfaktor", "Mu = wu * m1")
factored_shear = _N.formula("Gaya geser terfaktor", "Vu = wu * v1")
factored_tension = _N.formula("Gaya tarik terfaktor", "Nu = wu * n1")
# Tension adds Nu × (lever arm − its offset from the bars) to the moment, and that length is under h/2.
with_tension = _N.formula("Momen berikut pengaruh tarik", "Me = Mu + Nu * h / (2 * 10**3)")
loaded_length = _N.formula("Panjang yang dibebankan", "Ls = landing + sqrt(run**2 + rise**2)")
beam_dead_load = _N.formula("Beban mati balok bordes", "q = Q * Ls + qb")
beam_live_load = _N.formula("Beban hidup balok bordes", "q = Q * Ls")
beam_torque = _N.formula("Momen puntir balok bordes", "Tu = Mu / bm * (ln / 2 - d / 10**3)")


@dataclass(frozen=True)
class Steps:
    """Of one flight; sizes in mm."""

    risers: int
    riser: float
    tread: float
    equivalent: float


@dataclass(frozen=True, eq=False)
class StairFrame:
    """Solved for 1 kN on each square metre of plan. `widths` are those of MEMBERS."""

    solution: Solution
    widths: Floats

    def per_metre(self) -> Floats:
        """(members, stations, 6)"""
        lengths = self.solution.frame.lengths
        forces = [self.solution.forces(i, np.linspace(0, lengths[i], _STATIONS))[0] for i in range(len(MEMBERS))]
        return np.asarray(np.array(forces) / self.widths[:, None, None])

    def peak(self, values: Floats) -> tuple[float, str]:
        """The largest of (members, stations), and its member."""
        member, station = divmod(int(values.round(9).argmax()), _STATIONS)
        x = number(self.solution.frame.lengths[member] * station / (_STATIONS - 1), "m")
        return from_analysis(float(values.max()), f"beban satuan, {MEMBERS[member]}, {x} dari pangkalnya"), MEMBERS[
            member
        ]

    def reaction(self, node: str) -> Floats:
        return np.asarray(self.solution.reactions[0, self.solution.frame.node_index[node]])


@dataclass(frozen=True, eq=False)
class StairDesign:
    stair: Stair
    rise: float
    thickness: float
    steps: Steps
    load: FloorLoad
    frame: StairFrame
    sheet: Sheet


@dataclass(frozen=True)
class StairDrawing:
    """The subject of a figure: `denah`, `potongan` or `momen`."""

    view: str
    design: StairDesign


def lay_steps(calc: Sheet, rise: float, run: float, h: float, pace: float) -> Steps:
    slope = calc.step(gradient, rise=rise, run=run)
    calc.publish("kemiringan", calc.given(_N["alpha"], math.degrees(math.atan(slope)), f"tan {sym('α')} = {sym('i')}"))

    def whole(name: str, word: str, size: float) -> float:
        return calc.given(_N[name], 10.0 * max(1, round(size / 10)), "dibulatkan ke sentimeter", f"{word} diambil")

    A0 = whole("A0", "Antrede", calc.step(trial_tread, pace=pace, slope=slope))
    needed = calc.step(riser_count, rise=rise, O0=whole("O0", "Optrede", calc.step(trial_riser, A0=A0, slope=slope)))
    risers = max(2, math.ceil(needed - 1e-9))
    n = calc.given(_N["risers"], risers, "dibulatkan ke atas")
    O, A = calc.step(riser, rise=rise, risers=n), calc.step(tread, run=run, risers=n)
    for name, value in (("jumlah optrede", risers), ("optrede", O), ("antrede", A)):
        calc.publish(name, value)
    return Steps(risers, O, A, calc.step(equivalent_thickness, h=h, slope=slope, O=O))


def solve_stair(
    landing: float, run: float, rise: float, h: float, concrete: Material, widths: tuple[float, float], shear: bool
) -> StairFrame:
    """`widths` are those of the landing and of one flight, in m. All three supports are fixed."""
    nodes = {"1": (0, 0, rise), "2": (landing, 0, rise), "3": (landing + run, 0, 2 * rise), "4": (landing + run, 0, 0)}
    every, members = np.array([widths[0], widths[1], widths[1]]), {}
    for name, (start, end), width in zip(MEMBERS, (("1", "2"), ("2", "3"), ("2", "4")), every.tolist(), strict=True):
        s, m2, m4 = rectangle(name, concrete, 1000 * width, h), 1e-6, 1e-12
        stiffness = Properties(
            1e3 * concrete.E, 1e3 * concrete.G, s.A * m2, s.I33 * m4, s.I22 * m4, s.J * m4, s.As2 * m2 * shear, 0.0
        )
        members[name] = (start, end, stiffness)
    loads = Loads(Frame.build(nodes, members, dict.fromkeys("134", FREEDOMS), plane="xz"), ["1"])
    for name, width in zip(MEMBERS, every.tolist(), strict=True):
        loads.line("1", name, "projected", width)
    return StairFrame(solve(loads), every)


def design_stair(stair: Stair, rise: float, bars: SlabBars, settings: Settings) -> StairDesign:
    return chosen(lambda *trial: _design(stair, rise, *trial), stair.slab.thickness, bars, settings)


def _design(stair: Stair, rise: float, h: float, bars: SlabBars, settings: Settings) -> StairDesign:
    calc, slab = Sheet(), stair.slab
    widths = stair.floor.length, stair.flight_width
    frame = solve_stair(
        stair.landing_length, stair.run, rise, h, slab.concrete, widths, settings.get("deformasi geser")
    )
    calc.part("anak tangga", "Optrede dan antrede")
    h = traced(h, calc.choose("Tebal pelat", number(h, "mm"), rebar.origin(slab.thickness)))
    calc.publish("tebal pakai", h, "mm")
    steps, steps_part = lay_steps(calc, rise, stair.run, h, stair.pace), calc.parts[-1]
    railing = (Layer("Sandaran", None, None, stair.railing),) * bool(stair.railing)
    load = floor_load(
        calc, replace(slab, layers=slab.layers + railing), steps.equivalent, "beban tangga", settings.current
    )
    calc.note("Beban ini bekerja per satuan luas denah, dan dipakai juga pada bordes.")
    design = StairDesign(stair, rise, h, steps, load, frame, calc)
    drawings = Sheet()
    drawings.sketch("Denah lengan dan bordes", StairDrawing("denah", design))
    drawings.sketch("Potongan memanjang", StairDrawing("potongan", design))
    steps_part.records.extend(drawings.records())

    moments, Vu = _forces(calc, design)
    calc.part("pelat tangga", "Tebal pelat dan batas tulangan")
    flight = derived(math.hypot(stair.run, rise), "sisi miring dari", stair.run, "dan", rise)
    longest = converted(max(stair.landing_length, flight), 1000)
    slabs = concrete_code(settings).slabs
    h_req = calc.step(slabs.one_way_thickness, L=longest, k_h=slabs.ONE_WAY_DIVISORS[2], fy=bars.steel.fy)
    calc.check(slabs.thick_enough, h_req, h)
    calc.check(practical, settings.get("pelat tebal min", slab.mark, LEAST_STAIR), h)
    strip = make_strip(calc, h, slab.concrete.fc, bars, settings, slab.mark)
    for position, face in (("tx", "atas"), ("lx", "bawah")):
        calc.part("pelat tangga", f"Tulangan {face}", f"tulangan {face}")
        reinforce(calc, strip, calc.given(_N["Mu"], moments[position], "terbesar, berikut pengaruh tarik"), position)
    shrinkage_bars(calc, strip, "pelat tangga")
    calc.part("pelat tangga", "Geser")
    check_shear(calc, strip, Vu)
    return design


def _forces(calc: Sheet, design: StairDesign) -> tuple[dict[str, float], float]:
    """The design moments of the top and the bottom bars, and the shear."""
    forces, wu, h = design.frame.per_metre(), design.load.factored, design.thickness
    calc.part("analisis tangga", "Gaya dalam")
    calc.note(
        "Bordes dan kedua lengan dianalisis sebagai satu rangka yang terjepit pada balok bordes dan kedua "
        "balok lantai. "
        "Beban mati dan beban hidup sama bentuknya, sehingga gaya dalam cukup dihitung untuk beban 1 kN/m²; "
        "karena itu gaya satuan bersatuan m² dan momen satuan m³. "
        "Lengan atas menggantung bordes dan ikut memikul gaya tarik."
    )
    calc.sketch("Model dan momen terfaktor (kNm per meter)", StairDrawing("momen", design))
    n1 = calc.given(_N["n1"], design.frame.peak(np.maximum(forces[:, :, 0], 0))[0], "analisis, lengan atas")
    Nu, moments = calc.step(factored_tension, wu=wu, n1=n1), dict[str, float]()
    for position, name, sign in (("tx", "negatif", -1), ("lx", "positif", 1)):
        m1, member = design.frame.peak(sign * forces[:, :, M3])
        m1 = calc.given(_N["m1"], m1, f"analisis, {member}", f"Momen {name} satuan")
        Mu = calc.step(factored_moment, f"Momen {name} terfaktor", wu=wu, m1=m1)
        calc.publish(f"momen {name}", Mu)
        moments[position] = calc.step(with_tension, Mu=Mu, Nu=Nu, h=h)
    v1, member = design.frame.peak(np.abs(forces[:, :, V2]))
    v1 = calc.given(_N["v1"], v1, f"analisis, {member}")
    return moments, calc.step(factored_shear, wu=wu, v1=v1)
