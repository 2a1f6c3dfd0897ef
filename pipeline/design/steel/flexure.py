"""Steel members in bending and shear. x is the strong axis. Forces are magnitudes; lengths are in m."""

from collections.abc import Sequence

import numpy as np

from pipeline.calc import Sheet, Value, by_default, from_analysis
from pipeline.codes.lrfd_2000 import flexure as lrfd
from pipeline.codes.sni_1729_2020 import flexure as sni
from pipeline.design.steel.section import LRFD_2000, SNI_2020, Edition, Steel
from pipeline.frame.structure import Floats

_UNIFORM = by_default(1.0, "momen dianggap rata sepanjang segmen, yang berada pada sisi aman")
_WITH_WEB = ("I", "kanal", "kanal kait")
_SX, _ABOUT_X = {"S": "S_x"}, {"Mu": "M_{ux}", "phi_Mn": "φM_{nx}"}


def moment_gradient(calc: Sheet, Mmax: float, quarters: Sequence[float], edition: Edition = LRFD_2000) -> Value:
    """Cb of a segment, from its largest moment and those at its quarter points."""
    code = edition.flexure
    if abs(Mmax) < 1e-9:
        return calc.given(code.NOTATION["Cb"], 1.0, "tanpa momen")
    MA, MB, MC = (abs(each) for each in quarters)
    return calc.step(code.moment_gradient, Mmax=abs(Mmax), MA=MA, MB=MB, MC=MC)


def segment_moments(moments: Sequence[float], *told: object) -> list[float]:
    """The largest moment of a segment and those at its quarter points, each with its origin."""
    places = ("momen terbesar", "momen di seperempat segmen", "momen di tengah segmen", "momen di tiga perempat segmen")
    return [from_analysis(float(M), f"{place},", *told) for M, place in zip(moments, places, strict=True)]


def moment_gradients(moments: Floats, edition: Edition) -> Floats:
    """The same over an array that ends in those four magnitudes, to find the place worth printing."""
    Cb = 12.5 * moments[..., 0] / np.maximum(moments @ [2.5, 3, 4, 3], 1e-12)
    return np.asarray(Cb.clip(1.0, edition.flexure.LARGEST_GRADIENT))


def interactions(axial: Floats, bending: Floats, edition: Edition) -> Floats:
    """`check_interaction` over arrays of the shares of strength used, likewise."""
    return np.where(axial >= edition.flexure.LARGE_AXIAL_SHARE, axial + 8 / 9 * bending, axial / 2 + bending)


def _known(steel: Steel) -> dict[str, float]:
    """What the formulas of either edition may ask of the profile and its steel."""
    p = steel.profile
    return {
        "d": p.d, "bf": p.bf, "tw": p.tw, "tf": p.tf, "t": p.tw, "k": p.k, "Ag": p.A, "Iy": p.Iy, "ry": p.ry, "J": p.J,
        "Cw": p.Cw, "fy": steel.fy, "E": steel.E, "G": steel.material.G, "fr": lrfd.RESIDUAL_STRESS,
    }  # fmt: skip


def _plastic_moment(calc: Sheet, steel: Steel, axis: str) -> tuple[Value, float]:
    p, code = steel.profile, steel.edition.flexure
    Z, S = (p.Zx, p.Sx) if axis == "x" else (p.Zy, p.Sy)
    if p.shape == "siku":
        formula = code.angle_moment
    elif steel.reference == "aisc":
        formula = code.plastic_moment_aisc
    else:
        formula = code.plastic_moment if axis == "x" else code.weak_plastic_moment
    label = formula.label + " sumbu lemah" * (axis == "y")
    return calc.use(formula, label, {"Z": f"Z_{axis}", "S": f"S_{axis}"}, Z=Z, S=S, fy=steel.fy), S


def _flange(calc: Sheet, steel: Steel, Mp: Value, S: float) -> Value:
    """The moment that local buckling of the flange, or of a pipe's wall, allows."""
    p, code, known = steel.profile, steel.edition.flexure, _known(steel) | {"S": S}
    if p.shape == "pipa":
        lam, compact, slender = calc.use(code.pipe_wall, **known), code.compact_pipe, code.slender_pipe
    else:
        lam = calc.use(code.half_flange if p.shape == "I" else code.whole_flange, "Kelangsingan sayap", **known)
        compact, slender = (
            (code.compact_lipped, code.slender_lipped) if p.lip else (code.compact_flange, code.slender_flange)
        )
    lam_p, part = calc.use(compact, **known), "dinding" if p.shape == "pipa" else "sayap"
    if calc.branch(code.flange_is_compact, lam, lam_p, f"{part} kompak", f"{part} tidak kompak"):
        return Mp
    lam_r = calc.use(slender, **known)
    if steel.edition is SNI_2020:  # whose clauses for slender elements are not covered, so that these fail
        lam = lam if calc.check(code.flange_is_not_slender, lam, lam_r) else lam_r
        if p.shape == "pipa":
            return min(Mp, calc.use(code.noncompact_pipe, lam_f=lam, **known))
    Mr = calc.use(code.limiting_moment, **known)
    if steel.edition is SNI_2020 or calc.branch(
        code.flange_is_not_slender, lam, lam_r, f"{part} tak kompak", f"{part} langsing"
    ):
        return min(Mp, calc.step(code.noncompact_moment, Mp=Mp, Mr=Mr, lam_f=lam, lam_p=lam_p, lam_r=lam_r))
    return min(Mp, calc.step(code.slender_moment, Mr=Mr, lam_r=lam_r, lam_f=lam))


def _web(calc: Sheet, steel: Steel, Mp: Value) -> Value:
    """The moment that local buckling of the web allows. A plate girder's web is not covered, and fails."""
    code, known = steel.edition.flexure, _known(steel)
    if steel.profile.shape not in _WITH_WEB:
        return Mp
    lam, lam_p = calc.use(code.web_slenderness, **known), calc.use(code.compact_web, **known)
    if steel.edition is SNI_2020:
        calc.check(code.web_is_compact, lam, lam_p)
        return Mp
    if calc.branch(code.web_is_compact, lam, lam_p, "badan kompak", "badan tidak kompak"):
        return Mp
    lam_r = calc.use(code.slender_web, **known)
    calc.check(code.web_is_not_slender, lam, lam_r)
    Mr = calc.use(code.limiting_moment, S=steel.profile.Sx, **known)
    formula = code.slender_moment if lam > lam_r else code.noncompact_moment
    return calc.use(formula, "", {"lam_f": "λ_w"}, Mp=Mp, Mr=Mr, lam_f=lam, lam_p=lam_p, lam_r=lam_r)


def _lateral(calc: Sheet, steel: Steel, Mp: Value, Lb: float, Cb: float) -> Value | None:
    """The moment at lateral-torsional buckling, or None where it cannot occur."""
    p, code = steel.profile, steel.edition.flexure
    if not Lb or p.shape == "pipa":
        return None
    known = _known(steel) | {"S": p.Sx, "Mp": Mp, "Lb": Lb, "Cb": Cb}
    known["Lp"] = calc.use(code.plastic_length, **known)
    if calc.branch(code.span_is_short, Lb, known["Lp"], "tidak terjadi tekuk lateral", "tekuk lateral ditinjau"):
        return None
    for name, formula in (*code.torsion_terms(p.shape).items(), ("Lr", code.inelastic_length)):
        known[name] = calc.use(formula, "", _SX, **known)
    if calc.branch(code.span_is_medium, Lb, known["Lr"], "tekuk inelastis", "tekuk elastis"):
        Mr = calc.use(code.limiting_moment, "", _SX, **known)
        return calc.use(code.inelastic_moment, "Momen tekuk lateral", Mr=Mr, **known)
    if "Fcr" in code.elastic_moment.operands:
        known["Fcr"] = calc.use(code.lateral_stress, **known)
    return calc.use(code.elastic_moment, "Momen tekuk lateral", _SX, **known)


def strong_axis_strength(calc: Sheet, steel: Steel, Lb: float, Cb: float = _UNIFORM) -> Value:
    """φMnx. `Lb` is 0 for a member braced throughout."""
    code = steel.edition.flexure
    Mp, S = _plastic_moment(calc, steel, "x")
    Mn = min(_flange(calc, steel, Mp, S), _web(calc, steel, Mp))
    symbol = "M_p" if Mn == Mp else code.NOTATION["Ml"].symbol
    if (Mt := _lateral(calc, steel, Mp, Lb, Cb)) is not None:
        Mn, symbol = calc.step(code.nominal_moment, "", {"Mp": symbol}, Mp=Mn, Mt=Mt), "M_n"
    named = {"=": code.NOTATION["phi_Mnx"].symbol, "Mn": symbol}
    return calc.step(code.design_moment, "Kuat lentur sumbu kuat", named, phi=code.PHI, Mn=Mn)


def weak_axis_strength(calc: Sheet, steel: Steel) -> Value:
    """φMny. A compact flange is not worked a second time."""
    code = steel.edition.flexure
    Mp, S = _plastic_moment(calc, steel, "y")
    Mn = Mp if _flange(Sheet(), steel, Mp, S) == Mp else _flange(calc, steel, Mp, S)
    named = {"=": code.NOTATION["phi_Mny"].symbol, "Mn": "M_p" if Mn == Mp else code.NOTATION["Ml"].symbol}
    return calc.step(code.design_moment, "Kuat lentur sumbu lemah", named, phi=code.PHI, Mn=Mn)


def check_flexure(calc: Sheet, steel: Steel, Mu: float, Lb: float, Cb: float = _UNIFORM) -> Value:
    calc.check(steel.edition.flexure.strong_in_bending, Mu, strength := strong_axis_strength(calc, steel, Lb, Cb))
    return strength


def shear_strength(calc: Sheet, steel: Steel, axis: str = "x", kn: float = lrfd.UNSTIFFENED_WEB) -> Value:
    """φVn that goes with bending about `axis`: of the web for x, of the flanges for y."""
    p, code, known = steel.profile, steel.edition.flexure, _known(steel)
    if p.shape == "pipa":
        return calc.use(code.shear_of_pipe, "Kuat geser rencana", phi=code.PHI, **known)
    in_flanges = p.shape != "siku" and (axis == "y" or bool(p.single))
    known["Aw"] = calc.use(code.flange_area if in_flanges else code.web_area, **known)
    if steel.edition is SNI_2020:
        return _shear_by_coefficient(calc, known, p.shape, in_flanges)
    return _shear_by_range(calc, known | {"kn": kn, "phi": lrfd.PHI}, in_flanges)


def _shear_by_range(calc: Sheet, known: dict[str, float], in_flanges: bool) -> Value:
    """A formula each for yield, inelastic and elastic buckling."""
    if in_flanges:
        return calc.use(lrfd.shear_yield, **known)
    lam, lam_v = calc.use(lrfd.web_slenderness, **known), calc.use(lrfd.yielding_web, **known)
    if calc.branch(lrfd.web_yields, lam, lam_v, "badan leleh oleh geser", "badan menekuk"):
        return calc.use(lrfd.shear_yield, **known)
    limit = calc.use(lrfd.inelastic_web, **known)
    inelastic = calc.branch(lrfd.web_is_inelastic, lam, limit, "tekuk inelastis", "tekuk elastis")
    formula = lrfd.shear_inelastic if inelastic else lrfd.shear_elastic
    return calc.use(formula, "Kuat geser rencana", lam_v=lam_v, lam_w=lam, **known)


def _shear_by_coefficient(calc: Sheet, known: dict[str, float], shape: str, in_flanges: bool) -> Value:
    """One formula, with Cv for buckling."""
    flange = sni.half_flange if shape == "I" else sni.whole_flange
    lam = calc.use(flange if in_flanges else sni.web_slenderness, **known)
    if shape == "I" and not in_flanges:
        limit = calc.use(sni.stocky_web, **known)
        if calc.branch(sni.web_yields, lam, limit, "badan leleh oleh geser", "tekuk geser ditinjau"):
            return calc.use(sni.shear_strength, phi=sni.PHI_STOCKY_WEB, Cv=sni.NO_SHEAR_BUCKLING, **known)
    kv, named = (sni.FLANGE_IN_SHEAR, {"lam_w": "λ_f"}) if in_flanges else (sni.UNSTIFFENED_WEB, {})
    Cv = calc.use(sni.shear_coefficient, "", named, kv=kv, lam_w=lam, **known)
    return calc.use(sni.shear_strength, phi=sni.PHI, Cv=Cv, **known)


def check_shear(calc: Sheet, steel: Steel, Vu: float, axis: str = "x") -> Value:
    calc.check(steel.edition.flexure.strong_in_shear, Vu, strength := shear_strength(calc, steel, axis))
    return strength


def check_interaction(
    calc: Sheet, Nu: float, phi_Nn: float, Mux: float, phi_Mnx: float, Muy: float = 0.0, phi_Mny: float | None = None,
    edition: Edition = LRFD_2000,
) -> Value:  # fmt: skip
    """Without `phi_Mny` the member bends about its strong axis alone."""
    code = edition.flexure
    share = calc.step(code.axial_share, Nu=Nu, phi_Nn=phi_Nn)
    large = calc.branch(
        code.axial_is_large, code.LARGE_AXIAL_SHARE, share, "gaya aksial tergolong besar", "gaya aksial tergolong kecil"
    )
    if phi_Mny is None:
        formula, moments = code.large_axial_plane if large else code.small_axial_plane, {"Mu": Mux, "phi_Mn": phi_Mnx}
    else:
        formula = code.large_axial if large else code.small_axial
        moments = {"Mux": Mux, "phi_Mnx": phi_Mnx, "Muy": Muy, "phi_Mny": phi_Mny}
    calc.check(
        code.interaction_holds,
        value := calc.step(formula, "Nilai interaksi", _ABOUT_X, eta_N=share, **moments),
        code.INTERACTION_LIMIT,
    )
    return value


def check_biaxial(calc: Sheet, Mux: float, phi_Mnx: float, Muy: float, phi_Mny: float) -> Value:
    value = calc.step(lrfd.biaxial, Mux=Mux, phi_Mnx=phi_Mnx, Muy=Muy, phi_Mny=phi_Mny)
    calc.check(lrfd.biaxial_holds, value, lrfd.INTERACTION_LIMIT)
    return value


def check_deflection(calc: Sheet, delta: float, L: float) -> Value:
    """`delta` is in mm, under service loads. Returns the limit."""
    calc.check(lrfd.stiff_enough, delta, limit := calc.step(lrfd.deflection_limit, L=L))
    return limit
