"""A column base bent about both axes, on a linear bearing stress, with anchors on all four sides."""

from dataclasses import dataclass, replace
from functools import partial

from pipeline.calc import Sheet, Value, derived, number, sym
from pipeline.codes.lrfd_2000 import frame_joints as code
from pipeline.design.search import rounded_up, work_best
from pipeline.design.steel import connections
from pipeline.design.steel.section import Steel, chosen_by, part_of, settle
from pipeline.model.profiles import Profile
from pipeline.model.steel_joints import Base

_N = code.NOTATION
_ANCHORS = (20.0, 24.0, 30.0, 36.0, 42.0, 48.0, 56.0, 64.0, 72.0, 80.0, 90.0, 100.0)
_TWO_LIMITS = (
    f"{sym('F_p')} sudah merupakan tegangan rencana, sebab tidak melebihi kuat tumpu rencana menurut AISC-LRFD, yaitu "
    "0,6 × 0,85 = 0,51 kali kuat tekan beton. Karena itu, tegangan puncak di sudut pelat dibandingkan langsung "
    f"dengannya. Faktor {sym('φ')} pada panjang bidang tekan dan kuat tumpu adalah cadangan tambahan."
)


@dataclass(frozen=True)
class BaseForces:
    Nu: float
    tension: float
    Mux: float
    Muy: float
    Vu: float


@dataclass(frozen=True)
class BaseDesign:
    column: Profile
    rib: float
    B: float
    L: float
    t: float
    anchor: float
    anchors: tuple[int, int]  # on one side, for the strong and the weak axis
    embedment: float

    @property
    def plate_text(self) -> str:
        return " × ".join(number(size) for size in (self.B, self.L, self.t))

    def anchors_text(self, axis: int) -> str:
        return f"{self.anchors[axis]}Ø{number(self.anchor)}"


def resultant(calc: Sheet, column: Profile, rib: float, forces: BaseForces) -> Value:
    for axis, Mu in (("x", forces.Mux), ("y", forces.Muy)) if forces.Nu > 1e-6 else ():
        calc.step(
            code.eccentricity, f"Eksentrisitas terhadap sumbu {axis}", {"Mu": f"M_{{u{axis}}}"}, Mu=Mu, Nu=forces.Nu
        )
    return calc.step(code.resultant, Nu=forces.Nu, d=column.d, ba=rib, Mux=forces.Mux, Muy=forces.Muy, tf=column.tf)


def plate_plan(
    calc: Sheet, column: Profile, rib: float, forces: BaseForces, R: float, Fp: float, B: float, L: float | None
) -> tuple[float, Value, Value]:
    """The length, the largest stress and the governing overhang. Without `L`, the least that equilibrium asks."""
    X = calc.step(code.pressed_length, Rb=R, phi=code.PHI_BEARING, Fp=Fp, B=B)
    needed = calc.step(code.needed_length, X=X, d=column.d, tf=column.tf, ba=rib)
    L = L or rounded_up(needed, 10)
    calc.check(code.long_enough, needed, L)
    calc.check(code.wide_enough, calc.step(code.needed_width, bf=column.bf, ba=rib), B)
    loads = {"Nu": forces.Nu, "Mux": forces.Mux, "Muy": forces.Muy, "B": B, "Lpl": L}
    calc.step(code.least_stress, **loads)
    calc.check(code.stress_allowed, fp := calc.step(code.largest_stress, **loads), Fp)
    calc.check(code.bears, R, calc.step(code.bearing_strength, phi=code.PHI_BEARING, Fp=Fp, B=B, Lpl=L))
    m, n = calc.step(code.overhang_along, Lpl=L, d=column.d), calc.step(code.overhang_across, B=B, bf=column.bf)
    return L, fp, calc.step(code.overhang, X=X, mm_=m, nn_=n)


def _smallest_plan(column: Profile, base: Base, forces: BaseForces, R: float, Fp: float) -> tuple[float, float]:
    """The plan with the shortest overhang, which gives the thinnest plate."""

    def length(B: float) -> float:
        X = code.pressed_length(Rb=R, phi=code.PHI_BEARING, Fp=Fp, B=B)
        L = base.L or rounded_up(code.needed_length(X=X, d=column.d, tf=column.tf, ba=base.rib), 10)
        while not base.L and code.largest_stress(Nu=forces.Nu, Mux=forces.Mux, Muy=forces.Muy, B=B, Lpl=L) > Fp:
            L += 10
        return L

    def cost(plan: tuple[float, float]) -> tuple[bool, float]:
        plate_plan(trial := Sheet(), column, base.rib, forces, R, Fp, *plan)
        return not trial.passed, max(plan[1] - 0.95 * column.d, plan[0] - 0.8 * column.bf)

    least = rounded_up(column.bf + 2 * base.rib, 50)
    return min(((B, length(B)) for B in ([base.B] if base.B else [least + 50 * step for step in range(40)])), key=cost)


def anchors(
    calc: Sheet, Mu: float, tension: float, arm: float, strength: float, typed: int | None
) -> tuple[Value, int]:
    Tu = calc.step(code.anchor_force, Mu=Mu, arm=arm, Nt=tension)
    needed = calc.step(code.anchors_needed, Tu=Tu, phi_Rt=strength)
    count = typed or max(2, int(rounded_up(needed, 2)))
    count = part_of(calc.choose("Angkur pada tiap sisi", f"{count} buah", chosen_by(typed)), count)
    calc.check(code.enough_anchors, needed, count)
    return Tu, count


def _anchors(
    calc: Sheet, size: float, *, column: Profile, base: Base, forces: BaseForces
) -> tuple[float, tuple[int, int], float]:
    calc.part("angkur", "Kuat satu angkur")
    size = settle(calc, _N["Da"], base.anchor, size)
    strength, counts, depths = connections.bolt_tension(calc, size, base.fub, code.PHI_ANCHOR), [], []
    for name, symbol, Mu, depth, across, typed in (
        ("sumbu kuat", "d", forces.Mux, column.d, column.bf, base.anchors_x),
        ("sumbu lemah", "b_f", forces.Muy, column.bf, column.d, base.anchors_y),
    ):
        calc.part("angkur", f"Angkur untuk momen {name}", name)
        arm = calc.step(code.anchor_arm, "", {"d": symbol}, d=depth, ba=base.rib)
        Tu, count = anchors(calc, Mu, forces.tension, arm, strength, typed)
        # The rows for the two axes share no corner, so each keeps within the column's own side.
        room = derived(across + base.rib, "sisi kolom", across, "ditambah sayap tambahan", base.rib)
        side = calc.given(_N["side"], room, "sampai barisan angkur yang lain", "Panjang yang tersedia")
        calc.check(code.anchors_fit, calc.step(code.anchor_row, na=count, Da=size), side)
        counts.append(count)
        depths.append(calc.step(code.embedment, Tu=Tu, na=count, Da=size, fc=base.concrete.fc))
    embedment = rounded_up(max(*depths, 12 * size), 50)
    embedment = calc.given(_N["Ha"], embedment, "yang terbesar; sedikitnya 12 diameter", "Panjang tanam dipakai")
    return size, (counts[0], counts[1]), embedment


def _base(calc: Sheet, steel: Steel, base: Base, forces: BaseForces) -> BaseDesign:
    column = steel.profile
    calc.part("pelat dasar", "Resultan tekan")
    calc.choose("Kolom", column.label)
    Nu, Mux, Muy = (calc.given(_N[name], getattr(forces, name), "dari kolom") for name in ("Nu", "Mux", "Muy"))
    forces = replace(forces, Nu=Nu, Mux=Mux, Muy=Muy)
    base = replace(base, rib=calc.given(_N["ba"], base.rib))
    R = resultant(calc, column, base.rib, forces)
    calc.part("pelat dasar", "Ukuran pelat dasar")
    Fp = calc.step(code.bearing_stress, fc=base.concrete.fc)
    calc.note(_TWO_LIMITS)
    B, L = _smallest_plan(column, base, forces, R, Fp)
    B, L = settle(calc, _N["B"], base.B, B), settle(calc, _N["Lpl"], base.L, L)
    _, fp, overhang = plate_plan(calc, column, base.rib, forces, R, Fp, B, L)
    needed = calc.step(code.base_thickness, Mpl=calc.step(code.plate_moment, B=B, fp=fp, cc=overhang), B=B, fy=steel.fy)
    t = settle(calc, _N["t"], base.t, max(15.0, rounded_up(needed, 5)), "Tebal pelat dasar")
    calc.check(code.thick_enough, needed, t)
    found = work_best(
        calc, [base.anchor] if base.anchor else _ANCHORS, partial(_anchors, column=column, base=base, forces=forces)
    )
    calc.publish("resultan tekan", R)
    for name, size in (("lebar", B), ("panjang", L), ("tebal", t)):
        calc.publish(f"{name} pelat dasar", size, "mm")
    return BaseDesign(column, base.rib, B, L, t, *found)


def design_base(calc: Sheet, steel: Steel, base: Base, forces: BaseForces) -> BaseDesign:
    design = _base(calc, steel, base, forces)
    calc.sketch("Denah dan tampak dalam mm", design)
    blank = replace(base, B=None, L=None, t=None, anchor=None, anchors_x=None, anchors_y=None)
    connections.advise_blank(
        calc,
        lambda sheet: _base(sheet, steel, blank, forces),
        lambda f: (
            f"perlu pelat {f.plate_text} mm dengan angkur {f.anchors_text(0)} (sumbu kuat) dan "
            f"{f.anchors_text(1)} (sumbu lemah)"
        ),
        "perlu sayap tambahan yang lebih lebar",
    )
    return design
