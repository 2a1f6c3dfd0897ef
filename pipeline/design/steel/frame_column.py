"""A steel column: its design forces about both axes, its effective length, and the checks. x is the strong axis."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from pipeline.calc import Sheet, Value, by_default, from_analysis
from pipeline.codes.lrfd_2000 import axial as axial_code
from pipeline.codes.lrfd_2000 import frames as code
from pipeline.design.steel import axial, flexure
from pipeline.design.steel.frame_forces import Actions, Ductility, show
from pipeline.design.steel.section import Steel

_N = code.NOTATION
_NO_BEAM = by_default(0.0, "tidak ada balok yang tersambung kaku pada ujung ini")
AXES = {"x": "sumbu kuat", "y": "sumbu lemah"}


@dataclass(frozen=True)
class Girder:
    """A beam that is rigidly joined to the column."""

    name: str
    L: float
    clear: float
    I: float
    Mp: float
    depth: float


@dataclass(frozen=True)
class Joint:
    """For bending about one axis. `columns` are (I, length)."""

    columns: Sequence[tuple[float, float]]
    girders: Sequence[Girder]
    base: float | None = None  # G, at a support


@dataclass(frozen=True)
class Bending:
    """What one analysis gives about one axis. Pairs are (top, foot)."""

    frame: str
    moments: tuple[Actions, Actions]
    end_envelopes: tuple[float, float]
    envelope: float
    shears: Actions
    shear_envelope: float
    shape: Sequence[float]  # under the worst combination: the largest moment, then those at the quarter points


@dataclass(frozen=True)
class Thrust:
    frame: str
    forces: Actions
    envelope: float
    tension: float
    girders: Sequence[Girder]


@dataclass(frozen=True)
class Axis:
    I: float
    joints: tuple[Joint, Joint]
    length: float  # between the joints that hold it about this axis, which may lie beyond this member
    held_by: tuple[Joint, Joint]
    analyses: Sequence[Bending]


@dataclass(frozen=True)
class Column:
    name: str
    height: float
    x: Axis
    y: Axis
    thrusts: Sequence[Thrust]
    ductility: Ductility | None
    sways: bool


@dataclass(frozen=True)
class Demand:
    Nu: float
    tension: float
    Mux: float
    Muy: float
    Vux: float
    Vuy: float
    Lx: float
    Ly: float
    Kx: float
    Ky: float
    shape: Sequence[float]  # empty where the moment counts as uniform


def design_forces(calc: Sheet, column: Column) -> Demand:
    found, shape = {}, list[float]()
    for name, axis in (("x", column.x), ("y", column.y)):
        worked = []
        for bending in axis.analyses:
            sheet = Sheet()
            sheet.part("momen kolom baja", f"Momen rencana, {AXES[name]}")
            Mu, hn = _moment(sheet, column, axis, bending, name)
            sheet.part("gaya geser kolom baja", f"Gaya geser rencana, {AXES[name]}")
            worked.append((Mu, _shear(sheet, column, bending, Mu, hn, name), sheet, bending))
        nothing = from_analysis(0.0, f"tidak ada analisis yang melenturkan batang {column.name} pada {AXES[name]}")
        found[name] = nothing, nothing
        if worked:
            by_moment, by_shear = (max(worked, key=lambda each, i=i: round(each[i], 6)) for i in (0, 1))  # type: ignore[misc]
            calc.parts += [by_moment[2].parts[0], by_shear[2].parts[1]]
            found[name] = by_moment[0], by_shear[1]
            shape += by_moment[3].shape if name == "x" and column.y.length == column.height else ()
    thrusts = [(_thrust(sheet := Sheet(), column, each), sheet) for each in column.thrusts]
    Nu, sheet = max(thrusts, key=lambda each: round(each[0], 6))
    calc.parts += sheet.parts
    Kx, Ky = (_length_factor(calc, column, axis, name) for name, axis in (("x", column.x), ("y", column.y)))
    (Mux, Vux), (Muy, Vuy), tension = found["x"], found["y"], max(each.tension for each in column.thrusts)
    return Demand(Nu, tension, Mux, Muy, Vux, Vuy, column.x.length, column.y.length, Kx, Ky, shape)


def hinge_moment(
    calc: Sheet, ductility: Ductility, girders: Sequence[Girder], hn: float, hk: float, alpha: float
) -> Value:
    return calc.step(
        code.capacity_moment, hn=hn, hk=hk, alpha=alpha, Ry=ductility.Ry, Lg=[each.L for each in girders],
        Ln=[each.clear for each in girders], Mp=[each.Mp for each in girders],
    )  # fmt: skip


def _moment(calc: Sheet, column: Column, axis: Axis, bending: Bending, name: str) -> tuple[float, float]:
    ductility, symbol = column.ductility, _N[f"Mu{name}"].symbol
    if not ductility:
        return calc.given(_N[f"Mu{name}"], bending.envelope, bending.frame), column.height
    da, db = (max((each.depth for each in joint.girders), default=_NO_BEAM) for joint in axis.joints)
    # Deep beams could leave a stub no clear height.
    hn = (
        calc.step(code.clear_height, hk=column.height, da=da, db=db)
        if da + db < 1500 * column.height
        else column.height
    )
    ends = {}
    for key, side, joint, actions, envelope in zip(
        ("Ma", "Mb"), ("atas", "bawah"), axis.joints, bending.moments, bending.end_envelopes, strict=True
    ):
        if not any(each.Mp for each in joint.girders):
            ends[key] = calc.given(_N[key], envelope, "kombinasi beban; tanpa balok kaku", f"Momen ujung {side}")
            continue
        Ic, Lc = zip(*joint.columns, strict=True)
        alpha = calc.step(
            code.stiffness_share, f"Angka kekakuan, ujung {side}", Ik=axis.I, hk=column.height, Ic=Ic, Lc=Lc
        )
        M_kap = hinge_moment(calc, ductility, joint.girders, hn, column.height, alpha)
        moments = show(calc, "M", actions, f"ujung {side}")
        M_top = calc.step(code.elastic_moment, gamma_L=ductility.gamma_L, mu=ductility.mu, **moments)
        ends[key] = calc.step(code.end_moment, f"Momen ujung {side}", {"=": _N[key].symbol}, M_kap=M_kap, M_top=M_top)
    envelope = calc.given(_N["M_env"], bending.envelope, bending.frame)
    return calc.step(code.design_moment, "", {"=": symbol}, M_env=envelope, **ends), hn


def _shear(calc: Sheet, column: Column, bending: Bending, Mu: float, hn: float, name: str) -> float:
    ductility, symbol = column.ductility, f"V_{{u{name}}}"
    if not ductility:
        return calc.given(_N["Vu"].written(symbol), bending.shear_envelope, bending.frame)
    V_kap = calc.step(code.column_shear, "", {"Mu": _N[f"Mu{name}"].symbol}, Mu=Mu, hn=hn)
    shears = show(calc, "V", bending.shears, bending.frame)
    V_top = calc.step(code.elastic_shear, gamma_L=ductility.gamma_L, mu=ductility.mu, **shears)
    V_env = calc.given(_N["V_env"], bending.shear_envelope, bending.frame)
    return calc.step(code.design_shear, "", {"=": symbol}, V_env=V_env, V_kap=V_kap, V_top=V_top)


def axial_force(calc: Sheet, ductility: Ductility, thrust: Thrust) -> Value:
    forces = show(calc, "N", thrust.forces, thrust.frame)
    Mp = [each.Mp for each in thrust.girders] or [_NO_BEAM]
    Ln = [each.clear for each in thrust.girders] or [by_default(1.0, "sembarang, karena tidak ada balok")]
    N_kap = calc.step(code.capacity_axial, Mp=Mp, Ln=Ln, ND=forces["ND"], NL=forces["NL"])
    N_top = calc.step(code.elastic_axial, gamma_L=ductility.gamma_L, mu=ductility.mu, **forces)
    return calc.step(
        code.design_axial, N_env=calc.given(_N["N_env"], thrust.envelope, thrust.frame), N_kap=N_kap, N_top=N_top
    )


def _thrust(calc: Sheet, column: Column, thrust: Thrust) -> float:
    calc.part("aksial kolom baja", "Gaya aksial rencana")
    if column.ductility:
        return axial_force(calc, column.ductility, thrust)
    return calc.given(_N["Nu"], thrust.envelope, thrust.frame)


def restraint(calc: Sheet, joint: Joint, key: str, side: str) -> Value:
    label = f"Perbandingan kekakuan, ujung {side}"
    if joint.base or not joint.girders:
        reason = {code.FIXED_BASE: "tumpuan jepit", code.PINNED_BASE: "tumpuan sendi"}.get(
            joint.base or 0, "tanpa balok kaku"
        )
        return calc.given(_N[key], joint.base or code.FREE_END, reason, label)
    (Ic, Lc), girders = zip(*joint.columns, strict=True), joint.girders
    return calc.step(
        code.restraint, label, {"=": _N[key].symbol}, Ic=Ic, Lc=Lc, Ig=[g.I for g in girders], Lg=[g.L for g in girders]
    )


_sway_factor = lru_cache(maxsize=4096)(code.sway_factor)


def _length_factor(calc: Sheet, column: Column, axis: Axis, name: str) -> float:
    calc.part("panjang tekuk", f"Faktor panjang tekuk, {AXES[name]}")
    named = {"kc": axial_code.LENGTH_FACTOR.format(name)}
    factor = _N["kc"].written(named["kc"])
    if not column.sways:
        return calc.given(factor, 1.0, "portal tak bergoyang")
    GA, GB = restraint(calc, axis.held_by[0], "GA", "atas"), restraint(calc, axis.held_by[1], "GB", "bawah")
    kc = calc.given(factor, _sway_factor(float(GA), float(GB)), "iterasi, sampai kedua ruas sama")
    calc.step(code.sway_left, "", named, GA=GA, GB=GB, kc=kc)
    calc.step(code.sway_right, "", named, kc=kc, theta=calc.step(code.sway_angle, "", named, kc=kc))
    return kc


def _may_pass(steel: Steel, demand: Demand) -> bool:
    """False where even the full plastic section would not do."""
    p = steel.profile
    return (demand.Nu / (2e3 * p.A) + 8 / 9 * (demand.Mux / p.Zx + demand.Muy / p.Zy)) * 1e6 <= 0.9 * steel.fy


def check_column(calc: Sheet, steel: Steel, demand: Demand) -> None:
    calc.part("kuat kolom baja", "Kuat tekan")
    phi_Nn = axial.check_compression(calc, steel, demand.Nu, demand.Lx, demand.Ly, demand.Kx, demand.Ky)
    if demand.tension > 1e-6:
        pulled = calc.given(_N["Nu"], demand.tension, "kombinasi beban", "Gaya tarik terbesar")
        calc.check(axial_code.does_not_yield, pulled, axial.tension_strength(calc, steel))
    calc.part("kuat kolom baja", "Kuat lentur dan interaksi")
    shape = demand.shape
    Cb = (
        flexure.moment_gradient(calc, shape[0], shape[1:])
        if shape
        else calc.given(_N["Cb"], 1.0, "momen dianggap rata")
    )
    phi_Mnx, phi_Mny = flexure.strong_axis_strength(calc, steel, demand.Ly, Cb), flexure.weak_axis_strength(calc, steel)
    Nu = max(demand.Nu, demand.tension)
    calc.publish("interaksi", flexure.check_interaction(calc, Nu, phi_Nn, demand.Mux, phi_Mnx, demand.Muy, phi_Mny))
    for name, value in (("kuat tekan", phi_Nn), ("kuat lentur x", phi_Mnx), ("kuat lentur y", phi_Mny)):
        calc.publish(name, value)
    for name, Vu in (("x", demand.Vux), ("y", demand.Vuy)):
        calc.part("geser kolom baja", f"Kuat geser, {AXES[name]}", AXES[name])
        flexure.check_shear(calc, steel, Vu, name)


def passes(steel: Steel, demands: Sequence[Demand]) -> bool:
    if not all(_may_pass(steel, demand) for demand in demands):
        return False
    for demand in demands:
        check_column(calc := Sheet(), steel, demand)
        if not calc.passed:
            return False
    return True
