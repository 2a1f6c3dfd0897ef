"""A column base bent about one axis, on a uniform block of bearing stress (AISC Design Guide 1).

Its four anchor rods stand between the flanges if it is pinned, and outside them if it is fixed.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

from pipeline.calc import Sheet, Value, by_default, derived, number, traced
from pipeline.calc.values import origin_of
from pipeline.codes.sni_1729_2020 import bases as code
from pipeline.codes.sni_1729_2020 import connections as bolts
from pipeline.design.search import first_passing, rounded_up
from pipeline.design.steel.connections import (
    ACROSS,
    ALONG,
    around_flange,
    check_fillet,
    flat_web,
    plate_for,
    tension_with_shear,
)
from pipeline.design.steel.section import chosen_by, part_of
from pipeline.model.profiles import Profile
from pipeline.model.steel_portal import JointSpec, Pedestal

RODS, _ROW = by_default(4, "pelat dasar ini selalu memakai empat angkur"), by_default(2, "dua angkur dalam satu baris")
BAR, COVER = by_default(13.0, "diameter tulangan penjangkar"), by_default(50.0, "selimut beton pedestal")
_N = code.NOTATION


@dataclass(frozen=True)
class Reaction:
    """`P` presses on the concrete when positive; `M` and `V` are magnitudes."""

    where: str
    P: float
    V: float
    M: float

    @property
    def uplift(self) -> float:
        return -self.P if self.P < 0 else traced(0.0, origin_of(self.P))


@dataclass(frozen=True)
class BasePlate:
    """As designed, in mm; also the subject of its drawing."""

    column: Profile
    pedestal: Pedestal
    fixed: bool
    db: float
    N: float
    B: float
    f: float  # from the column's axis to a row of rods
    gauge: float
    t: float = 0.0
    embedment: float = 0.0

    @property
    def edges(self) -> tuple[float, float]:
        """From a rod to the end of the plate, and to its side."""
        return (
            derived(self.N / 2 - self.f, "setengah panjang pelat", self.N, "dikurangi", self.f),
            derived((self.B - self.gauge) / 2, "setengah dari selisih lebar pelat", self.B, "dan", self.gauge),
        )


def _layout(calc: Sheet, spec: JointSpec, c: Profile, fixed: bool, db: float, growth: float) -> BasePlate:
    assert spec.pedestal
    calc.part("pelat dasar portal", "Ukuran pelat dan tumpuan beton")
    gauge, edge = rounded_up(max(4 * db + c.tw, c.bf / 2), 10), rounded_up(2 * db)
    length = rounded_up(c.d + (4 * edge + 20 if fixed else 50), 10) + growth
    N = calc.given(_N["N"], spec.length or length, chosen_by(spec.length), "Panjang pelat dasar")
    width = rounded_up(max(c.bf + 50, gauge + 2 * edge), 10) + growth
    B = calc.given(_N["B"], spec.width or width, chosen_by(spec.width))
    db = part_of(calc.choose("Angkur", f"{RODS} Ø{db:g} {spec.pedestal.rods.name}", chosen_by(spec.diameter)), db)
    gauge = calc.given(_N["g"], gauge, "dipilih", "Jarak angkur searah sayap")
    f = calc.given(_N["f"], N / 2 - edge if fixed else gauge / 2, "dipilih")
    room = derived(f - c.d / 2 if fixed else c.d / 2 - c.tf - f, "dari angkur pada", f, "ke sayap kolom setinggi", c.d)
    calc.check(bolts.has_room, derived(1.5 * db, "ruang untuk mur, 1,5 kali diameter", db), room)
    plate = BasePlate(c, spec.pedestal, fixed, db, N, B, f, gauge)
    calc.check(bolts.edge_far_enough, bolts.SIZES[int(db)][1], min(plate.edges))
    return plate


def _rod_tension(calc: Sheet, plate: BasePlate, fp: float, reaction: Reaction) -> tuple[Value, float]:
    """The pull on one rod, and the length in bearing."""
    if not plate.fixed:
        Tu = calc.given(_N["Tu"], reaction.uplift, reaction.where, "Gaya angkat")
        return calc.step(code.pulled_evenly, Tu=Tu, na=RODS), 0.0
    known = {"f": plate.f, "N": plate.N, "B": plate.B, "fp": fp, "na": _ROW}
    known |= {
        "Mu": calc.given(_N["Mu"], reaction.M, reaction.where),
        "Nu": calc.given(_N["Nu"], reaction.P, "tekan positif"),
    }
    if not (Ms := calc.use(code.moment_about_anchors, **known)):
        return calc.use(code.lifted_row, **known), by_default(0.0, "seluruh pelat terangkat")
    calc.check(code.plate_long_enough, Ms, most := calc.use(code.largest_moment, **known))
    Yb = calc.use(code.bearing_length, Ms=min(Ms, most), phi_Ms=most, **known)
    return calc.use(code.pulled_row, Yb=Yb, **known), Yb


def _thickness(calc: Sheet, spec: JointSpec, plate: BasePlate, fp: Value, reactions: Sequence[Reaction]) -> float:
    c, steel = plate.column, {"phi": code.PHI_PLATE, "fy": spec.plate.fy}
    pressed = max(reactions, key=lambda each: round(each.P, 9))
    Nu = calc.given(_N["Nu"], max(pressed.P, 0.0), pressed.where, "Gaya tekan terbesar")
    calc.check(code.concrete_bears, Nu, calc.step(code.bearing, fp=fp, N=plate.N, B=plate.B))
    calc.part("pelat dasar portal", "Tebal pelat")
    l = calc.step(code.cantilever, N=plate.N, d=c.d, B=plate.B, bf=c.bf)
    needs = [calc.step(code.pressed_plate, l=l, Nu=Nu, B=plate.B, N=plate.N, **steel)]
    states = {each: _rod_tension(Sheet(), plate, fp, each) for each in reactions}
    pulling, bearing = (max(states, key=lambda each: round(states[each][index], 9)) for index in (0, 1))
    Tb, Yb = _rod_tension(calc, plate, fp, pulling)
    if plate.fixed:
        if bearing != pulling:
            _, Yb = _rod_tension(calc, plate, fp, bearing)
        needs.append(calc.step(code.bent_plate, fp=fp, Yb=Yb, l=l, **steel))
        lever = max(plate.f - (c.d - c.tf) / 2, 1.0)
        width = min(plate.B, 4 * lever, plate.gauge + 2 * lever)
        width = calc.given(_N["B"].written("B_e"), width, "sebaran 45°", "Lebar efektif pada sisi tarik")
        f = max(plate.f, derived(c.d / 2, "setengah tinggi kolom", c.d))
        needs.append(
            calc.step(code.pulled_plate, "", {"B": "B_e"}, na=_ROW, Tb=Tb, f=f, d=c.d, tf=c.tf, B=width, **steel)
        )
    else:
        needs.append(calc.step(code.lifted_plate, Tb=Tb, **steel))
    enough = plate_for(max(*needs, 16))
    t = calc.given(_N["t"], spec.thickness or enough, chosen_by(spec.thickness), "Tebal pelat dasar")
    calc.check(code.plate_thick_enough, max(needs), t, f"perlu tebal {number(enough, 'mm')}")
    return t


def _rods(calc: Sheet, plate: BasePlate, pulls: dict[Reaction, float]) -> Value:
    calc.part("angkur portal", "Kuat baja angkur")
    fu, Ab = plate.pedestal.rods.fu, calc.step(bolts.bolt_area, "Luas angkur", db=plate.db)
    Fnt, Fnv = calc.step(code.rod_tension, fu=fu), calc.step(code.rod_shear, fu=fu)
    pushed = max(pulls, key=lambda each: round(each.V, 9))
    Vb = calc.step(bolts.shear_per_bolt, "Geser satu angkur", Vu=calc.given(_N["Vu"], pushed.V, pushed.where), nb=RODS)
    calc.check(
        code.rod_holds_shear, Vb, calc.step(bolts.bolt_shear, "Kuat geser angkur", phi=bolts.PHI, Fnv=Fnv, Ab=Ab)
    )
    worst = max(
        pulls,
        key=lambda each: round(pulls[each] / max(tension_with_shear(Sheet(), Ab, Fnt, Fnv, each.V / RODS), 1e-9), 9),
    )
    Tb = calc.given(_N["Tb"], pulls[worst], worst.where, "Tarik satu angkur")
    Vb = calc.step(bolts.shear_per_bolt, "Geser yang menyertai", Vu=worst.V, nb=RODS)
    calc.check(code.rod_holds_tension, Tb, tension_with_shear(calc, Ab, Fnt, Fnv, Vb))
    calc.note("Pelat ring dilas pada pelat dasar agar keempat angkur memikul geser bersama-sama; gesekan diabaikan.")
    return Ab


def _anchorage(calc: Sheet, spec: JointSpec, plate: BasePlate, Ab: Value, pulls: dict[Reaction, float]) -> float:
    """A pedestal is too narrow for a breakout cone, so its bars and ties take the whole pull and shear."""
    calc.part("angkur portal", "Penjangkaran pada pedestal")
    fc, fyr = plate.pedestal.concrete.fc, plate.pedestal.bars.fy
    Tb = calc.given(_N["Tb"], max(pulls.values()), "terbesar", "Tarik satu angkur")
    Abrg = calc.step(code.nut_area, db=plate.db, Ab=Ab)
    calc.check(code.stays_in, Tb, calc.step(code.pull_out, phi=code.PHI_ANCHOR, Abrg=Abrg, fc=fc))
    margin = plate.pedestal.margin
    near, far = sorted(
        derived(margin + e, "jarak ke tepi pelat", e, "ditambah tepi pedestal", margin) for e in plate.edges
    )
    ca = calc.given(_N["ca"], near)
    calc.check(code.side_holds, Tb, calc.step(code.blow_out, phi=code.PHI_ANCHOR, ca=ca, Abrg=Abrg, fc=fc))
    known, bar = {"phi": code.PHI_REINFORCEMENT, "fyr": fyr}, bolts.bolt_area(db=BAR)
    area = calc.step(code.anchor_reinforcement, "Tulangan tegak per angkur", {"Ru": "T_{ub}"}, Ru=Tb, **known)
    bars = f"{RODS * max(rounded_up(area / bar, 1), 1):g}D{BAR:g}"
    calc.choose("Tulangan penjangkar", f"sedikitnya {bars}", "tegak, di dekat keempat angkur")
    area = calc.step(code.shear_reinforcement, "", {"Ru": "V_u"}, Ru=max(r.V for r in pulls), **known)
    ties = max(rounded_up(area / (2 * bolts.bolt_area(db=10.0)), 1), 2)
    calc.choose("Sengkang puncak pedestal", f"{ties:g} sengkang tertutup D10", "berjarak 50 mm, mengelilingi angkur")
    ld = calc.step(code.development, fyr=fyr, D=BAR, fc=fc)
    needed = calc.step(code.embedment, "", {"ca": "c_{a,maks}"}, ld=ld, cover=COVER, ca=far)
    hef = calc.given(_N["hef"], spec.embedment or rounded_up(needed, 50), chosen_by(spec.embedment))
    calc.check(code.deep_enough, needed, hef, f"perlu panjang tanam {number(rounded_up(needed, 50), 'mm')}")
    calc.publish("tarik angkur", Tb)
    return hef


def _welds(calc: Sheet, spec: JointSpec, plate: BasePlate, reactions: Sequence[Reaction]) -> float:
    """Compression passes by contact."""
    c, legs = plate.column, []
    if plate.fixed:
        calc.part("las pelat dasar portal", "Las sayap kolom", "sayap")
        worst = max(reactions, key=lambda each: round(1e3 * each.M / (c.d - c.tf) + max(-each.P, 0) / 2, 9))
        Mu = calc.given(_N["Mu"], worst.M, worst.where)
        Me = calc.step(bolts.equivalent_moment, Mu=Mu, Tu=worst.uplift, d=c.d, tf=c.tf)
        Ru = calc.step(bolts.flange_force, Me=Me, d=c.d, tf=c.tf)
        legs.append(
            check_fillet(calc, "sayap", Ru, around_flange(c), ACROSS, spec.electrode, min(plate.t, c.tf), spec.weld)
        )
    calc.part("las pelat dasar portal", "Las badan kolom", "badan")
    if not plate.fixed:
        calc.note("Sayap kolom dilas dengan ukuran yang sama, tetapi hanya las pada badan yang diperhitungkan.")
    worst = max(reactions, key=lambda each: round(each.V**2 + min(each.P, 0) ** 2 * (not plate.fixed), 9))
    Vu = calc.given(_N["Vu"], worst.V, worst.where)
    Ru = calc.step(
        bolts.resultant, Tu=by_default(0.0, "tarikan dipikul las sayap") if plate.fixed else worst.uplift, Vu=Vu
    )
    each = flat_web(c) if plate.fixed else min(flat_web(c), derived(2 * plate.gauge, "dua kali jarak", plate.gauge))
    length = derived(2 * each, "kedua muka badan, masing-masing", each)
    return max([*legs, check_fillet(calc, "badan", Ru, length, ALONG, spec.electrode, min(plate.t, c.tf), spec.weld)])


def check_base(
    calc: Sheet, spec: JointSpec, column: Profile, fixed: bool, reactions: Sequence[Reaction], db: float, growth: float
) -> BasePlate:
    plate = _layout(calc, spec, column, fixed, db, growth)
    margin = plate.pedestal.margin
    Np, Bp = (
        calc.given(_N[name], derived(size + 2 * margin, "sisi pelat", size, "ditambah dua kali tepi", margin))
        for name, size in (("Np", plate.N), ("Bp", plate.B))
    )
    fp = calc.step(
        code.bearing_stress, phi=code.PHI_BEARING, fc=plate.pedestal.concrete.fc, Np=Np, N=plate.N, Bp=Bp, B=plate.B
    )
    plate = replace(plate, t=_thickness(calc, spec, plate, fp, reactions))
    pulls: dict[Reaction, float] = {each: _rod_tension(Sheet(), plate, fp, each)[0] for each in reactions}
    plate = replace(plate, embedment=_anchorage(calc, spec, plate, _rods(calc, plate, pulls), pulls))
    calc.publish("las", _welds(calc, spec, plate, reactions), "mm")
    return plate


def design_base(calc: Sheet, spec: JointSpec, column: Profile, fixed: bool, reactions: Sequence[Reaction]) -> BasePlate:
    """The smallest plate, with the thinnest rods from 20 mm."""

    def search(typed: JointSpec) -> tuple[float, float] | None:
        sizes = [typed.diameter] if typed.diameter else [float(size) for size in bolts.SIZES if size >= 20]
        options = product((0.0,) if typed.length and typed.width else (0.0, 100.0, 200.0, 400.0), sizes)
        free = replace(typed, thickness=None, weld=None, embedment=None)
        return first_passing(
            options, lambda sheet, each: check_base(sheet, free, column, fixed, reactions, each[1], each[0])
        )

    growth, db = (found := search(spec)) or (0.0, spec.diameter or 36.0)
    plate = check_base(calc, spec, column, fixed, reactions, db, growth)
    if not found:
        blank, remedy = (
            replace(spec, diameter=None, length=None, width=None),
            "perbesar kolom dan pedestal, atau pakai angkur bermutu lebih tinggi",
        )
        if other := search(blank):
            better = check_base(Sheet(), blank, column, fixed, reactions, other[1], other[0])
            remedy = f"perlu pelat {number(better.N)} × {number(better.B, 'mm')} dengan angkur Ø{better.db:g}"
        calc.advise(lambda _: remedy)
    calc.part("detail sambungan portal", "Detail sambungan")
    calc.sketch("Potongan dan denah dalam mm", plate)
    calc.publish("baut", db, "mm", f"{RODS} Ø{db:g}, tanam {number(plate.embedment)}")
    calc.publish("pelat", plate.t, "mm", " × ".join(number(each) for each in (plate.N, plate.B, plate.t)))
    return plate
