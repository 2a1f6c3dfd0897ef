"""A bolted end plate, extended past both flanges with four bolts at each, and the stiffened column behind it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from pipeline.calc import Sheet, Value, by_default, derived, number
from pipeline.codes.sni_1729_2020 import connections as code
from pipeline.design.search import first_passing, rounded_up
from pipeline.design.steel.connections import ACROSS, ALONG, PLATES, around_flange, check_fillet, plate_for
from pipeline.design.steel.section import Steel, chosen_by, part_of
from pipeline.model.profiles import Profile
from pipeline.model.steel_portal import JointSpec

_N = code.NOTATION
_IN_SHEAR = by_default(4, "hanya keempat baut di sekitar sayap tekan yang dianggap memikul geser")
_STIFFENER_SLENDERNESS = 16


@dataclass(frozen=True)
class Forces:
    """At one joint under one combination. `panel` is the unbalanced moment, with the column's axial force."""

    where: str
    M: float
    T: float
    V: float
    panel: float = 0.0
    column_force: float = 0.0


@dataclass(frozen=True)
class EndPlate:
    """As designed, in mm; also the subject of its drawing."""

    beam: Profile
    column: Profile | None
    slope: float
    db: float
    pf: float
    gauge: float
    edge: float
    t: float = 0.0
    stiffener: float = 0.0
    doubler: float = 0.0
    welds: tuple[float, float] = (0.0, 0.0)

    @property
    def cut(self) -> float:
        """The beam's depth along the plate."""
        return round(self.beam.d / math.cos(math.radians(self.slope)))

    @property
    def height(self) -> float:
        return self.cut + 2 * (self.pf + self.edge)


def _least(calc: Sheet, name: str, label: str, distances: dict[str, float]) -> Value:
    told = "; ".join(f"{where} {number(size)}" for where, size in distances.items())
    return calc.given(_N[name], min(distances.values()), told, label)


def _layout(calc: Sheet, spec: JointSpec, beam: Profile, column: Profile | None, slope: float, db: float) -> EndPlate:
    calc.part("baut pelat ujung", "Susunan baut")
    db = part_of(calc.choose("Baut", f"8 M{db:g} {spec.grade}", chosen_by(spec.diameter)), db)
    web = max(each.tw + 2 * (each.k - each.tf) for each in (beam, column) if each)
    gauge = calc.given(_N["g"], rounded_up(max(3 * db, web + 2.5 * db, beam.bf / 2)), "dipilih")
    pf = calc.given(_N["pf"], rounded_up(db + 20), "dipilih")
    width = min(beam.bf, (column or beam).bf)
    end = derived(rounded_up(1.75 * db), "1,75 kali diameter", db, "dibulatkan ke atas")
    plate = EndPlate(beam, column, slope, db, pf, gauge, end)
    side = derived((width - gauge) / 2, "setengah dari selisih lebar", width, "dan jarak lajur baut", gauge)
    edge = _least(calc, "se", "Jarak tepi terkecil", {"ke ujung": end, "ke samping": side})
    calc.check(code.edge_far_enough, code.SIZES[int(db)][1], edge)
    across = derived(2 * pf + beam.tf, "dua kali", pf, "ditambah tebal sayap", beam.tf)
    told = f"tinggi potongan {number(plate.cut, 'mm')} dikurangi dua kali"
    inner = derived(plate.cut - 2 * (beam.tf + pf), told, beam.tf, "dan", pf)
    spacings = {"mengapit sayap": across, "antarlajur": gauge, "antarbaris dalam": inner}
    spacing = _least(calc, "sp", "Jarak baut terkecil", spacings)
    calc.check(code.far_enough_apart, calc.step(code.least_spacing, db=db), spacing)
    return plate


def _thickness(calc: Sheet, spec: JointSpec, plate: EndPlate, Mnp: Value, Ffu: Value, arms: dict[str, Value]) -> float:
    calc.part("pelat ujung", "Pelat ujung")
    bp, steel = calc.given(_N["bp"], plate.beam.bf, "selebar sayap balok", "Lebar pelat ujung"), spec.plate
    s = calc.step(code.yield_line, bp=bp, g=plate.gauge)
    Y = calc.step(code.plate_mechanism, bp=bp, pf=plate.pf, s=s, g=plate.gauge, **arms)
    needed = calc.step(code.thick_plate, phi_Mnp=Mnp, phi=code.PHI_YIELD, fy=steel.fy, Y=Y)
    hole = code.SIZES[int(plate.db)][0]
    shear = {"fy": steel.fy, "fu": steel.fu, "bp": bp, "dh": derived(hole + 2, "lubang", hole, "ditambah 2 mm")}
    enough = plate_for(max(needed, Ffu / code.extension_shear(t=1.0, **shear), 12))
    t = calc.given(_N["t"], spec.thickness or enough, chosen_by(spec.thickness), "Tebal pelat ujung")
    remedy = f"perlu tebal {number(enough, 'mm')}"
    calc.check(code.plate_thick_enough, needed, t, remedy)
    calc.check(code.extension_holds, Ffu, calc.step(code.extension_shear, t=t, **shear), remedy)
    return t


def _bolt_shear(calc: Sheet, spec: JointSpec, plate: EndPlate, column: Steel | None, Ab: Value, worst: Forces) -> Value:
    calc.part("baut pelat ujung", "Geser dan tumpu pada baut")
    Vu = calc.given(_N["Vu"], worst.V, worst.where)
    Vb = calc.step(code.shear_per_bolt, Vu=Vu, nb=_IN_SHEAR)
    calc.check(code.holds_shear, Vb, calc.step(code.bolt_shear, phi=code.PHI, Fnv=code.BOLTS[spec.grade][1], Ab=Ab))
    plies = [(plate.t, spec.plate.fu), *([(column.profile.tf, column.fu)] if column else [])]
    t, fu = min(plies, key=lambda ply: ply[0] * ply[1])
    hole = code.SIZES[int(plate.db)][0]
    clear = derived(plate.edge - hole / 2, f"jarak tepi {number(plate.edge, 'mm')} dikurangi setengah lubang", hole)
    lc = calc.given(_N["lc"], clear, "baris tepi", "Jarak bersih ke tepi")
    calc.check(code.holds_bearing, Vb, calc.step(code.bolt_bearing, phi=code.PHI, db=plate.db, lc=lc, t=t, fu=fu))
    return Vu


def _welds(calc: Sheet, spec: JointSpec, beam: Steel, t: float, Ffu: Value, Vu: Value) -> tuple[float, float]:
    p = beam.profile
    calc.part("las pelat ujung", "Las sayap balok", "sayap")
    Ru = calc.step(code.flange_weld_force, Ffu=Ffu, fy=beam.fy, bf=p.bf, tf=p.tf)
    flange = check_fillet(calc, "sayap", Ru, around_flange(p), ACROSS, spec.electrode, min(t, p.tf), spec.weld)
    calc.part("las pelat ujung", "Las badan balok", "badan")
    half = derived(p.d / 2 - p.tf, "setengah tinggi", p.d, "dikurangi tebal sayap", p.tf)
    both = derived(2 * half, "kedua muka badan, masing-masing", half)
    Ru = calc.step(
        code.part_yield, "Kuat leleh separuh badan yang tertarik", {"lw": "l_t"}, fy=beam.fy, tw=p.tw, lw=half
    )
    web = check_fillet(calc, "badan", Ru, both, ACROSS, spec.electrode, min(t, p.tw), None)
    along = {"phi": code.PHI, "FEXX": code.ELECTRODES[spec.electrode], "theta": ALONG, "w": web, "lw": both}
    calc.check(
        code.weld_holds, Vu, calc.step(code.fillet, "Kuat geser las pada separuh lainnya", **along), "perbesar balok"
    )
    return flange, web


def _column(
    calc: Sheet, spec: JointSpec, plate: EndPlate, column: Steel, forces: Sequence[Forces], Mnp: Value, Ffu: Value,
    arms: dict[str, Value],
) -> EndPlate:  # fmt: skip
    """The stiffeners take the whole flange force, so the column's web need not."""
    c, beam = column.profile, plate.beam
    calc.part("kolom pelat ujung", "Pengaku dan sayap kolom")
    bs = calc.given(_N["bs"], c.bf / 2 - c.tw / 2 - (c.k - c.tf), "di luar coakan", "Lebar efektif satu pengaku")
    known = {"phi": code.PHI_YIELD, "fy": spec.plate.fy, "bs": bs}
    needed = max(Ffu / code.stiffeners(ts=1.0, **known), beam.tf / 2, c.bf / 2 / _STIFFENER_SLENDERNESS)
    ts = calc.given(_N["ts"], plate_for(needed), "dipilih")
    calc.check(code.stiffeners_hold, Ffu, calc.step(code.stiffeners, ts=ts, **known))
    s = calc.step(code.yield_line, "", {"bp": "b_{fk}"}, bp=c.bf, g=plate.gauge)
    ps = calc.given(_N["ps"], min(plate.pf + (beam.tf - ts) / 2, s), "dari susunan baut")
    Y = calc.step(code.flange_mechanism, "", {"bp": "b_{fk}"}, bp=c.bf, s=s, ps=ps, g=plate.gauge, **arms)
    thick = calc.step(code.thick_plate, phi_Mnp=Mnp, phi=code.PHI_YIELD, fy=column.fy, Y=Y)
    calc.check(
        code.flange_thick_enough, thick, c.tf, f"pakai kolom bersayap sedikitnya {number(rounded_up(thick, 1), 'mm')}"
    )
    calc.part("kolom pelat ujung", "Zona panel")
    Py = calc.step(code.squash_load, fy=column.fy, Ag=c.A)
    worst = max(forces, key=lambda each: round(each.panel / min(1, max(1.4 - each.column_force / Py, 0.01)), 9))
    Ru = calc.step(code.panel_force, Mu=calc.given(_N["Mu"], worst.panel, worst.where), d=beam.d, tf=beam.tf)
    web = {"phi": code.PHI_YIELD, "d": c.d, "tw": c.tw, "Nu": worst.column_force, "Py": Py}
    weaker = min(column.fy, spec.plate.fy)
    td = next((t for t in (0.0, *PLATES) if code.panel_shear(td=t, fy=weaker if t else column.fy, **web) >= Ru), 0.0)
    td = part_of(calc.choose("Pelat pengganda badan", f"tebal {number(td, 'mm')}" if td else "tidak diperlukan"), td)
    strength = calc.step(code.panel_shear, "", {"d": "d_k"}, td=td, fy=weaker if td else column.fy, **web)
    calc.check(code.panel_holds, Ru, strength, "perbesar kolom")
    calc.note(
        f"Kolom diteruskan sedikitnya {number(rounded_up(s), 'mm')} di atas baris baut teratas. "
        f"Pengaku{' dan pelat pengganda' * bool(td)} dilas pada kolom dengan las tumpul penetrasi penuh."
    )
    return replace(plate, stiffener=ts, doubler=td)


def check_end_plate(
    calc: Sheet, spec: JointSpec, beam: Steel, column: Steel | None, slope: float, forces: Sequence[Forces], db: float
) -> EndPlate:
    p = beam.profile
    depth = {"d": p.d, "tf": p.tf}
    plate = _layout(calc, spec, p, column.profile if column else None, slope, db)
    db = plate.db
    calc.part("baut pelat ujung", "Tarik pada baut")
    worst = max(forces, key=lambda each: round(code.equivalent_moment(Mu=each.M, Tu=each.T, **depth), 9))
    Mu, Tu = calc.given(_N["Mu"], worst.M, worst.where), calc.given(_N["Tu"], worst.T, "gaya tekan diabaikan")
    Me = calc.step(code.equivalent_moment, Mu=Mu, Tu=Tu, **depth)
    Ffu = calc.step(code.flange_force, Me=Me, **depth)
    arms = {
        "h0": calc.step(code.outer_arm, pf=plate.pf, **depth),
        "h1": calc.step(code.inner_arm, pf=plate.pf, **depth),
    }
    Ab = calc.step(code.bolt_area, db=db)
    bolt = calc.step(code.bolt_tension, phi=code.PHI, Fnt=code.BOLTS[spec.grade][0], Ab=Ab)
    calc.check(code.bolts_hold_moment, Me, Mnp := calc.step(code.bolt_moment, phi_Rt=bolt, **arms))
    plate = replace(plate, t=_thickness(calc, spec, plate, Mnp, Ffu, arms))
    Vu = _bolt_shear(calc, spec, plate, column, Ab, max(forces, key=lambda each: round(each.V, 9)))
    plate = replace(plate, welds=_welds(calc, spec, beam, plate.t, Ffu, Vu))
    calc.publish("momen", Me)
    return _column(calc, spec, plate, column, forces, Mnp, Ffu, arms) if column else plate


_OF_BOLTS = {code.bolts_hold_moment, code.holds_shear, code.holds_bearing, code.edge_far_enough, code.far_enough_apart}


def design_end_plate(
    calc: Sheet, spec: JointSpec, beam: Steel, column: Steel | None, slope: float, forces: Sequence[Forces]
) -> EndPlate:
    def work(sheet: Sheet, db: float) -> EndPlate:
        return check_end_plate(sheet, spec, beam, column, slope, forces, db)

    def bolts_hold(db: float) -> bool:
        work(trial := Sheet(), db)
        return not trial.failed() & _OF_BOLTS

    sizes = [float(size) for size in code.SIZES]
    least = first_passing(sizes, work) or next(filter(bolts_hold, sizes), None)
    plate = work(calc, spec.diameter or least or sizes[1])
    calc.advise(lambda _: f"perlu baut M{least:g}" if least else "pakai balok yang lebih tinggi dan lebih lebar")
    calc.part("detail sambungan portal", "Detail sambungan")
    calc.sketch("Detail dalam mm", plate)
    calc.publish("baut", plate.db, "mm", f"8 M{plate.db:g} {spec.grade}")
    calc.publish("pelat", plate.t, "mm", " × ".join(number(each) for each in (plate.height, beam.profile.bf, plate.t)))
    calc.publish("las", plate.welds[0], "mm", " / ".join(map(number, plate.welds)))
    return plate
