"""A purlin on a slope, simply supported between trusses, and the sag rods that hold it up the slope."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from pipeline.calc import Sheet, by_default, derived, from_standard, number, sym
from pipeline.calc.values import origin_of
from pipeline.codes.lrfd_2000 import axial as axial_code
from pipeline.codes.lrfd_2000 import connections as bolt_code
from pipeline.codes.lrfd_2000 import flexure as code
from pipeline.codes.lrfd_2000.combinations import Factors, combinations
from pipeline.design.steel import flexure
from pipeline.design.steel.section import Steel, chosen_by, part_of
from pipeline.loads import roof as loads
from pipeline.model.profiles import STEEL_WEIGHT, Profile
from pipeline.model.roof import Purlins

ROD_DIAMETERS, _MOST_RODS = (8.0, 10.0, 12.0, 16.0, 19.0, 22.0, 25.0, 28.0, 32.0), 2
_NO_WORKER = by_default(0.0, "air hujan lebih menentukan, dan tidak bekerja bersama beban pekerja")
_L = loads.NOTATION
_N = _L.about("gording", "").extended("""
    qn | q_y | kN/m | komponen beban merata yang tegak lurus bidang atap
    qt | q_x | kN/m | komponen beban merata yang sejajar bidang atap
    Pn | P_y | kN   | komponen beban pekerja yang tegak lurus bidang atap
    Pt | P_x | kN   | komponen beban pekerja yang sejajar bidang atap
    Vu | V_u | kN   | gaya geser terfaktor
    Mux | M_{ux} | kNm | momen terfaktor terhadap sumbu kuat
    ds | d_s | mm   | diameter sagrod
    Ag | A_g | mm2  | luas penampang bruto
""")
rod_span = _N.formula("Jarak antara sagrod", "Ls = L / (ns + 1)")
normal_line = _N.formula("Beban merata tegak lurus atap", "qn = q * cos(alpha)")
normal_point = _N.formula("Beban pekerja tegak lurus atap", "Pn = Pa * cos(alpha)")
sloping_line = _N.formula("Beban merata sejajar atap", "qt = q * sin(alpha)")
sloping_point = _N.formula("Beban pekerja sejajar atap", "Pt = Pa * sin(alpha)")
end_shear = _N.formula("Gaya geser di tumpuan gording", "Vu = 4 * Mux / L")
rod_area = _N.about("beban sagrod").formula("Luas sagrod", "Ag = pi * ds**2 / 4")
rod_weight = _N.about("beban sagrod").formula("Berat sagrod", "qs = Ag / 10**6 * gamma")


@dataclass(frozen=True)
class Slope:
    """Where the purlins lie. Lengths are in m, along the slope."""

    pitch: float
    flattest: float
    spacing: float
    span: float
    length: float  # from the eave to the ridge
    count: int


@dataclass(frozen=True)
class Purlin:
    """A purlin as designed; also the subject of the figure of its loads."""

    profile: Profile
    slope: Slope
    rods: int
    cases: Mapping[str, loads.PurlinLoad]
    moments: Sequence[tuple[Factors, float, float]]  # each combination, with Mux and Muy


def combined_moments(cases: Mapping[str, loads.PurlinLoad]) -> list[tuple[Factors, float, float]]:
    return [
        (each, sum(f * cases[case].Mx for case, f in each.items()), sum(f * cases[case].My for case, f in each.items()))
        for each in combinations(cases)
    ]


def written(factors: Factors) -> str:
    terms = [f"{'−' if factor < 0 else '+'} {number(abs(factor))} {case}" for case, factor in factors.items()]
    return " ".join(terms).removeprefix("+ ")


def check_purlin(calc: Sheet, steel: Steel, on: loads.Covering, slope: Slope, spec: Purlins, rods: int) -> Purlin:
    profile = steel.profile
    calc.part("beban gording", "Pembebanan")
    calc.choose("Profil gording", profile.label, chosen_by(not spec.selected))
    on = replace(on, purlin=calc.given(_L["qg"], profile.weight))
    alpha, spacing = calc.given(_L["alpha"], slope.pitch), calc.given(_L["sg"], slope.spacing)
    L = calc.given(_L["L"], slope.span, "jarak kuda-kuda", "Bentang gording")
    choice = calc.choose(
        "Sagrod", f"{rods} tiap bentang" if rods else "tidak dipakai", chosen_by(spec.rods is not None)
    )
    rods = part_of(choice, rods)
    between = calc.step(rod_span, L=L, ns=rods) if rods else L
    if rods and not spec.rods_take_moment:
        calc.note("Sagrod hanya diandalkan untuk membatasi lendutan; momen sumbu lemah dihitung pada seluruh bentang.")
    cases = loads.purlin_loads(calc, on, alpha, spacing, L, between if spec.rods_take_moment else L, slope.flattest)
    purlin = Purlin(profile, slope, rods, cases, combined_moments(cases))
    calc.sketch("Arah beban dan sumbu penampang", purlin)
    _strength(calc, steel, purlin, between if spec.Lb is None else spec.Lb, between)
    _deflections(calc, steel, purlin, between)
    return purlin


def _strength(calc: Sheet, steel: Steel, purlin: Purlin, Lb: float, between: float) -> None:
    N, L = code.NOTATION, purlin.slope.span
    calc.part("kuat gording", "Kuat lentur")
    if steel.profile.shape == "kanal kait":
        calc.note(
            "Profil canai dingin tidak diandalkan mencapai momen plastis; modulus elastisnya dipakai sebagai "
            + sym("Z")
            + "."
        )
    strong, weak = max(purlin.moments, key=lambda each: each[1]), max(purlin.moments, key=lambda each: each[2])
    Mux, Muy = calc.given(N["Mux"], strong[1], written(strong[0])), calc.given(N["Muy"], weak[2], written(weak[0]))
    Lb = calc.given(N["Lb"], Lb, "sayap atas" if Lb else "sayap atas dikekang menerus")
    phi_Mnx, phi_Mny = flexure.strong_axis_strength(calc, steel, Lb), flexure.weak_axis_strength(calc, steel)
    calc.publish("interaksi", flexure.check_biaxial(calc, Mux, phi_Mnx, Muy, phi_Mny))
    calc.publish("momen sumbu kuat", Mux)
    calc.publish("momen sumbu lemah", Muy)
    lifted = min(purlin.moments, key=lambda each: each[1])
    if lifted[1] < 0 and between > Lb:
        calc.part("kuat gording", "Kuat lentur saat terangkat angin", "terangkat angin")
        up, sideways = (
            calc.given(N["Mux"], -lifted[1], written(lifted[0])),
            calc.given(N["Muy"], lifted[2], written(lifted[0])),
        )
        calc.given(N["Lb"], between, "sayap bawah")
        flexure.check_biaxial(calc, up, flexure.strong_axis_strength(calc, steel, between), sideways, phi_Mny)
    elif lifted[1] < -Mux:
        up = calc.given(N["Mux"], -lifted[1], written(lifted[0]), "Momen saat terangkat angin")
        flexure.check_biaxial(calc, up, phi_Mnx, calc.given(N["Muy"], lifted[2], written(lifted[0])), phi_Mny)
    calc.part("kuat gording", "Kuat geser")
    largest = max(Mux, derived(-lifted[1], f"momen akibat {written(lifted[0])}"))
    # The end shear of a line load is 4 M / L, and so is that of a worker who moves from midspan to the support.
    flexure.check_shear(calc, steel, calc.step(end_shear, Mux=largest, L=L))


def _deflections(calc: Sheet, steel: Steel, purlin: Purlin, between: float) -> None:
    slope, cases, profile = purlin.slope, purlin.cases, steel.profile
    for axis, L, I, alpha, line, point in (
        ("tegak lurus", slope.span, profile.Ix, slope.flattest, normal_line, normal_point),
        ("sejajar", between, profile.Iy, slope.pitch, sloping_line, sloping_point),
    ):
        calc.part("lendutan gording", f"Lendutan {axis} bidang atap", f"{axis} atap")
        rainy = 5 * cases[loads.RAIN].q * L / 8 > cases[loads.WORKER].P
        dead, rain = cases[loads.DEAD].q, cases[loads.RAIN].q
        service = derived(dead + rain, "beban mati", dead, "ditambah air hujan", rain) if rainy else dead
        q = calc.step(line, "", {"q": "q_{D+H}" if rainy else "q_D"}, q=service, alpha=alpha)
        P = _NO_WORKER if rainy else calc.step(point, Pa=cases[loads.WORKER].P, alpha=alpha)
        named = {"q": line.result.symbol, "P": point.result.symbol, "I": "I_y" if axis == "sejajar" else "I_x"}
        given = {"q": q, "P": P, "E": steel.E, "I": I}
        if slope.span > L:
            alone = calc.step(code.simple_deflection, "Lendutan tanpa sagrod", named, L=slope.span, **given)
            limit = calc.step(code.deflection_limit, L=slope.span)
            calc.branch(code.stiff_enough, alone, limit, "cukup kaku tanpa sagrod", "sagrod diperlukan")
            calc.publish("lendutan tanpa sagrod", alone)
        label = "Lendutan dengan sagrod" if slope.span > L else "Lendutan"
        delta = calc.step(
            code.simple_deflection, label, named | {"L": "L_s"} if slope.span > L else named, L=L, **given
        )
        flexure.check_deflection(calc, delta, L)
        calc.publish(f"lendutan {axis} atap", delta)


def design_purlin(
    calc: Sheet, steel: Steel, on: loads.Covering, slope: Slope, spec: Purlins, others: Sequence[Profile]
) -> Purlin:
    """The lightest profile, with the fewest rods. A remedy may name any of `others`."""

    def first(profiles: Sequence[Profile], counts: Sequence[int]) -> tuple[Profile, int] | None:
        for profile in profiles:
            for rods in counts:
                check_purlin(trial := Sheet(), steel.using(profile), on, slope, spec, rods)
                if trial.passed:
                    return profile, rods
        return None

    counts = range(bool(spec.rod_diameter), _MOST_RODS + 1) if spec.rods is None else [spec.rods]
    profile, rods = first(spec.choices, counts) or (spec.choices[-1], counts[-1])
    purlin = check_purlin(calc, steel.using(profile), on, slope, spec, rods)
    if not calc.passed:
        kin = [each for each in others if each.family == profile.family]
        found = first([profile], range(rods, 4)) or first(kin, [rods]) or first(others, range(rods, 4))
        remedy = f"pakai {found[0].label} dengan {found[1]} sagrod" if found else "rapatkan kuda-kuda atau gording"
        calc.advise(lambda _: remedy.replace("dengan 0 sagrod", "tanpa sagrod"))
    calc.publish("profil", profile.weight, "kN/m", profile.label)
    calc.publish("jumlah sagrod", rods)
    return purlin


def check_sag_rod(calc: Sheet, steel: Steel, on: loads.Covering, slope: Slope, rods: int, diameter: float) -> float:
    """Returns the rod's weight. It is given both neighbouring lengths of purlin in full, which is on the safe side."""
    calc.part("beban sagrod", "Pembebanan")
    Ag = calc.step(rod_area, ds=calc.given(_N["ds"], diameter, "" if origin_of(diameter) else "dipilih"))
    on = replace(
        on, rod=calc.step(rod_weight, Ag=Ag, gamma=from_standard(STEEL_WEIGHT, "PPPURG 1987, berat jenis baja"))
    )
    length = calc.given(_L["lr"], slope.length)
    both = derived(
        2 * slope.span / (rods + 1), "dua bagian dari bentang", slope.span, "yang dibagi oleh", rods, "sagrod"
    )
    width = calc.given(_L["B"], both, "dua medan di sisi sagrod")
    Nu = loads.sag_rod_force(calc, on, slope.pitch, length, width, slope.count)
    calc.part("kuat sagrod", "Kuat tarik")
    calc.check(
        axial_code.does_not_yield, Nu, calc.step(axial_code.tension_yield, phi=axial_code.PHI_YIELD, Ag=Ag, fy=steel.fy)
    )
    named = {"=": "φN_{nf}", "fub": "f_u", "Ab": "A_g"}
    thread = calc.step(
        bolt_code.bolt_tension, "Kuat tarik bagian berulir", named, phi=bolt_code.PHI, fub=steel.fu, Ab=Ag
    )
    calc.check(axial_code.does_not_fracture, Nu, thread)
    calc.publish("gaya tarik", Nu)
    calc.publish("diameter", diameter, "mm")
    return on.rod


def design_sag_rod(
    calc: Sheet, steel: Steel, on: loads.Covering, slope: Slope, rods: int, typed: float | None
) -> float:
    def holds(diameter: float) -> bool:
        check_sag_rod(trial := Sheet(), steel, on, slope, rods, diameter)
        return trial.passed

    least = next(filter(holds, ROD_DIAMETERS), None)
    weight = check_sag_rod(calc, steel, on, slope, rods, typed or least or ROD_DIAMETERS[-1])
    calc.advise(lambda _: f"perlu diameter {number(least, 'mm')}" if least else "tambah jumlah sagrod")
    return weight
