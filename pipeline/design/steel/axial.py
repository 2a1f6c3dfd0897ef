"""Steel members in tension and in compression. Forces are magnitudes in kN, and lengths are in m."""

from pipeline.calc import Sheet, Value, by_default, derived, from_model, from_standard, sym
from pipeline.codes.lrfd_2000 import axial as code
from pipeline.codes.sni_1729_2020 import axial as sni
from pipeline.design.steel.section import LRFD_2000, SNI_2020, Edition, Steel
from pipeline.model.profiles import Profile

_N = code.NOTATION
_STIFFENED, _UNSTIFFENED = (
    (from_standard(c1, f"AISC 360-16 Tabel E7.1, {kind}"), from_standard(c2, f"AISC 360-16 Tabel E7.1, {kind}"))
    for c1, c2, kind in ((0.18, 1.31, "elemen yang diperkaku"), (0.22, 1.49, "elemen yang tidak diperkaku"))
)
WHOLE_SECTION = by_default(1.0, "seluruh penampang dianggap ikut menyalurkan gaya")


def tension_strength(calc: Sheet, steel: Steel) -> Value:
    code = steel.edition.axial
    return calc.step(code.tension_yield, phi=code.PHI_YIELD, Ag=steel.profile.A, fy=steel.fy)


def fracture_strength(
    calc: Sheet, An: float, fu: float, U: float = WHOLE_SECTION, edition: Edition = LRFD_2000
) -> Value:
    code = edition.axial
    return calc.step(code.fracture, phi=code.PHI_FRACTURE, U=U, An=An, fu=fu)


def check_tension(calc: Sheet, steel: Steel, Nu: float, L: float, An: float | None = None) -> Value:
    """Slenderness, yield and fracture; without holes the net area is the gross. Returns the smaller strength."""
    code = steel.edition.axial
    slenderness = calc.step(code.tension_slenderness, L=L, r=steel.profile.r_min)
    calc.check(code.tie_stiff_enough, slenderness, code.TENSION_SLENDERNESS)
    calc.check(code.does_not_yield, Nu, strength := tension_strength(calc, steel))
    fracture = fracture_strength(calc, An or steel.profile.A, steel.fu, edition=steel.edition)
    calc.check(code.does_not_fracture, Nu, fracture)
    return min(strength, fracture)


def _stress_from_column_curve(calc: Sheet, steel: Steel, slenderness: float) -> Value:
    lam_c = calc.step(code.column_parameter, lam=slenderness, fy=steel.fy, E=steel.E)
    if steel.reference == "aisc":
        inelastic = calc.branch(code.curve_applies, lam_c, code.ELASTIC_AISC, "tekuk inelastis", "tekuk elastis")
        return calc.step(
            code.inelastic_stress if inelastic else code.elastic_stress, "Tegangan kritis", lam_c=lam_c, fy=steel.fy
        )
    if lam_c <= code.STOCKY:
        calc.branch(code.curve_applies, lam_c, code.STOCKY, "batang tidak menekuk", "")
        omega = calc.given(_N["omega"], 1.0, "batang pendek")
    else:
        inelastic = calc.branch(code.curve_applies, lam_c, code.ELASTIC, "tekuk inelastis", "tekuk elastis")
        omega = calc.step(code.inelastic_omega if inelastic else code.elastic_omega, "Faktor tekuk", lam_c=lam_c)
    return calc.step(code.critical_stress, fy=steel.fy, omega=omega)


def _stress_from_elastic_buckling(calc: Sheet, steel: Steel, lam: float, lam_x: float, Lz: float) -> Value:
    """Of an I shape, a pipe, or a channel, which also twists as it bends about its axis of symmetry."""
    p, E, fy = steel.profile, steel.E, steel.fy
    Fe = calc.step(sni.elastic_buckling, E=E, lam=lam)
    if p.shape == "kanal":
        b, h = p.bf - p.tw / 2, p.d - p.tf
        x0 = calc.given(
            sni.NOTATION["x0"], 3 * b**2 * p.tf / (6 * b * p.tf + h * p.tw) + p.e - p.tw / 2, "dari ukuran profil"
        )
        r0 = calc.step(sni.polar_radius, rx=p.rx, ry=p.ry, x0=x0)
        Fes = calc.step(sni.elastic_buckling, "Tekuk pada sumbu simetri", {"=": "F_{es}", "lam": "λ_x"}, E=E, lam=lam_x)
        Fez = calc.step(sni.torsional_stress, E=E, Cw=p.Cw, L=Lz, G=steel.material.G, J=p.J, Ag=p.A, r0=r0)
        H = calc.step(sni.flexural_constant, x0=x0, r0=r0)
        Fe = calc.step(sni.least_stress, Fe=Fe, Fet=calc.step(sni.flexural_torsional_stress, Fes=Fes, Fez=Fez, H=H))
    limit = calc.step(sni.inelastic_limit, fy=fy)
    inelastic = calc.branch(sni.is_inelastic, limit, Fe, "tekuk inelastis", "tekuk elastis")
    return calc.use(sni.inelastic_stress if inelastic else sni.elastic_stress, "Tegangan kritis", fy=fy, Fe=Fe)


def radii(calc: Sheet, profile: Profile) -> tuple[float, float]:
    """About x and y. A single angle buckles about its weakest axis whichever way it is held."""
    if one := profile.single:
        rx = calc.step(code.pair_radius_x, I1=one.Ix, A1=one.A)
        Iy = calc.step(code.pair_inertia, I1=one.Iy, A1=one.A, e=one.e, gap=profile.gap)
        return rx, calc.step(code.pair_radius_y, Iy=Iy, A1=one.A)
    return (profile.r_min, profile.r_min) if profile.shape == "siku" else (profile.rx, profile.ry)


def compression_strength(
    calc: Sheet,
    steel: Steel,
    Lx: float,
    Ly: float,
    Kx: float | None = None,
    Ky: float | None = None,
    *,
    limit: bool = True,
) -> Value:
    """With `limit` the slenderness is also checked against 200."""
    profile, code = steel.profile, steel.edition.axial
    Kx, Ky = Kx or code.HELD_AT_ENDS, Ky or code.HELD_AT_ENDS
    rx, ry = radii(calc, profile)
    named_x, named_y = ({"L": f"L_{axis}", "kc": code.LENGTH_FACTOR.format(axis)} for axis in "xy")
    lam_x = calc.step(code.slenderness_x, "", named_x, kc=Kx, L=Lx, rx=rx)
    lam_y = calc.step(code.slenderness_y, "", named_y, kc=Ky, L=Ly, ry=ry)
    slenderness = calc.step(code.slenderness, lam_x=lam_x, lam_y=lam_y)
    if limit:
        calc.check(code.strut_stiff_enough, slenderness, code.COMPRESSION_SLENDERNESS)
    if steel.edition is SNI_2020:
        fcr = _stress_from_elastic_buckling(calc, steel, slenderness, lam_x, derived(Ky * Ly, Ky, "kali", Ly))
    else:
        fcr = _stress_from_column_curve(calc, steel, slenderness)
    area = _effective_area(calc, steel, fcr)
    named = {"Ag": "A_e"} if area != profile.A else {}
    if not profile.single:
        return calc.step(code.compression_strength, "", named, phi=code.PHI_COMPRESSION, Ag=area, fcr=fcr)
    fcry = calc.given(
        _N["fcry"],
        _stress_from_column_curve(Sheet(), steel, lam_y),
        f"kurva yang sama, dengan {sym('λ_y')}",
        "Tegangan kritis sumbu simetri",
    )
    r0 = calc.step(code.polar_radius, rx=rx, ry=ry, e=profile.e, t=profile.tf)
    H = calc.step(code.flexural_constant, rx=rx, ry=ry, r0=r0)
    fcrz = calc.step(code.torsional_stress, G=steel.material.G, J=profile.J, Ag=profile.A, r0=r0)
    fclt = calc.step(code.flexural_torsional_stress, fcry=fcry, fcrz=fcrz, H=H)
    calc.step(code.stitch_spacing, lam=slenderness, r1=profile.single.r_min)
    return calc.step(
        code.pair_strength, "Kuat tekan rencana", named, phi=code.PHI_COMPRESSION, Ag=area, fcr=fcr, fclt=fclt
    )


def check_compression(
    calc: Sheet, steel: Steel, Nu: float, Lx: float, Ly: float, Kx: float | None = None, Ky: float | None = None
) -> Value:
    strength = compression_strength(calc, steel, Lx, Ly, Kx, Ky)
    calc.check(steel.edition.axial.does_not_buckle, Nu, strength)
    return strength


def _elements(p: Profile) -> list[tuple[str, float, float, float, tuple[float, float]]]:
    """Name, width over thickness, area, and the coefficients of each flat part."""
    if p.shape in ("siku", "siku ganda"):
        return [("kaki", p.bf / p.tf, p.A, 0.45, _UNSTIFFENED)]
    web = ("badan", (p.d - 2 * p.k) / p.tw, (p.d - 2 * p.k) * p.tw, 1.49, _STIFFENED)
    if p.shape == "kanal kait":
        return [web, ("sayap", (p.bf - 2 * p.k) / p.tf, 2 * (p.bf - 2 * p.k) * p.tf, 1.4, _STIFFENED)]
    return [web, ("sayap", p.bf / p.tf / (2 if p.shape == "I" else 1), 2 * p.bf * p.tf, 0.56, _UNSTIFFENED)]


def _effective_area(calc: Sheet, steel: Steel, fcr: float) -> float:
    """Nothing is printed for a section that is effective throughout."""
    profile, code = steel.profile, steel.edition.axial
    area: float = profile.A
    if profile.shape == "pipa":
        if profile.d / profile.tw <= 0.11 * steel.E / steel.fy:
            return area
        ratio = calc.given(code.NOTATION["lam_e"], profile.d / profile.tw, "langsing", "Kelangsingan dinding pipa")
        return calc.step(code.effective_pipe, E=steel.E, fy=steel.fy, lam_e=ratio, Ag=area)
    for name, slender, part, k_el, (c1, c2) in _elements(profile):
        if slender > code.element_limit(k_el=k_el, E=steel.E, fcr=fcr):
            k_el = from_standard(k_el, f"AISC 360-16 Tabel B4.1a, untuk {name}")
            part = from_model(part, f"luas bagian {name} yang rata pada profil {profile.label}")
            limit = calc.step(code.element_limit, f"Batas kelangsingan {name}", k_el=k_el, E=steel.E, fcr=fcr)
            lam_e = calc.given(code.NOTATION["lam_e"], slender, "melampaui batas", f"Kelangsingan {name}")
            named = {"Ag": "A_e"} if area != profile.A else {}
            area = calc.step(code.effective_area, "", named, Ag=area, Ael=part, c1=c1, c2=c2, lam_el=limit, lam_e=lam_e)
    return area
