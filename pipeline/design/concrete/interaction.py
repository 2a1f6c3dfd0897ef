"""Axial load with bending, on the one section solver. Forces are in kN and kNm, and include φ unless named nominal."""

from collections.abc import Mapping
from functools import lru_cache

from pipeline.calc import Sheet, aside, derived, number, sym, traced
from pipeline.calc.values import origin_of
from pipeline.codes.concrete import SKSNI_1991, ConcreteCode
from pipeline.design.concrete.section import RcSection, block_depth, concrete_force, neutral_axis
from pipeline.design.search import root

_CURVE_POINTS = 60
_WHOLE = derived(1.0, "seluruh kuat lentur terpakai")


def reduction(calc: Sheet, section: RcSection, c: float, edition: ConcreteCode) -> float:
    """Today's code lets φ grow with the strain of the outermost bars."""
    code = edition.columns
    if not edition.current:
        return code.PHI  # type: ignore[no-any-return]
    strain = calc.step(code.tension_strain, dt=max(layer.depth for layer in section.layers), c=c)
    return calc.step(code.reduction_factor, eps_t=strain, fy=section.fy)


@lru_cache(maxsize=64)
def _phi(section: RcSection, c: float, edition: ConcreteCode) -> float:
    return float(reduction(Sheet(), section, c, edition))


def point(section: RcSection, c: float, edition: ConcreteCode = SKSNI_1991) -> tuple[float, float]:
    """φPn and φMn for one depth of the neutral axis."""
    (axial, moment), phi = section.actions(c), _phi(section, c, edition)
    return phi * axial / 1e3, phi * moment / 1e6


@lru_cache(maxsize=8192)
def depth_at_axial(section: RcSection, Nu: float, edition: ConcreteCode) -> float:
    """Where φPn = Nu. φ is constant outside the transition, so it mostly follows from one solve."""
    code = edition.columns
    for phi in dict.fromkeys((code.PHI_TENSION, code.PHI)):
        c = neutral_axis(section, round(Nu * 1e3 / phi, 3))
        if abs(_phi(section, c, edition) - phi) < 1e-9:
            return c
    return root(lambda c: point(section, c, edition)[0] - Nu, 0.0, float(section.h))


def _gross_area(section: RcSection, edition: ConcreteCode) -> float:
    return aside(edition.columns.gross_area, b=section.b, h=section.h)


def _steel_area(section: RcSection, edition: ConcreteCode) -> float:
    count = traced(sum(layer.count for layer in section.layers), origin_of(section.layers[0].count))
    return aside(edition.columns.steel_area, n=count, Ab=section.bar_area)


def squash_load(calc: Sheet, section: RcSection, edition: ConcreteCode = SKSNI_1991) -> float:
    code = edition.columns
    Ag, Ast = _gross_area(section, edition), _steel_area(section, edition)
    return calc.step(code.squash_load, phi=code.PHI, fc=section.fc, Ag=Ag, Ast=Ast, fy=section.fy)


def tension_load(calc: Sheet, section: RcSection, edition: ConcreteCode = SKSNI_1991) -> float:
    code = edition.columns
    return calc.step(code.tension_load, phi=code.PHI_TENSION, fy=section.fy, Ast=_steel_area(section, edition))


def balanced_depth(calc: Sheet, section: RcSection, edition: ConcreteCode = SKSNI_1991) -> float:
    return calc.step(edition.columns.balanced_depth, d=max(layer.depth for layer in section.layers), fy=section.fy)


@lru_cache(maxsize=256)
def curve(section: RcSection, edition: ConcreteCode = SKSNI_1991) -> list[tuple[float, float]]:
    """(φPn, φMn) from pure tension to pure compression."""
    depths = [1.3 * section.h * (index + 1) / _CURVE_POINTS for index in range(_CURVE_POINTS)]
    depths += [balanced_depth(Sheet(), section), *(section.h * share for share in (1e-9, 0.005, 1.6, 2, 3, 1e3))]
    return [point(section, c, edition) for c in sorted(depths)]


@lru_cache(maxsize=8192)
def depth_at_eccentricity(section: RcSection, e: float) -> float:
    """Where the ray Mn = e Pn meets the curve; `e` is in mm."""

    def spare(c: float) -> float:
        axial, moment = section.actions(c)
        return e * axial - moment if axial > 0 else -1 - abs(moment)

    return root(spare, 0.0, 20 * section.h)


def nominal_moment(section: RcSection, axial: float) -> float:
    """Mn at a nominal axial force."""
    return max(0.0, section.actions(neutral_axis(section, round(axial * 1e3, 3)))[1] / 1e6)


def worked_point(calc: Sheet, section: RcSection, c: float, edition: ConcreteCode = SKSNI_1991) -> tuple[float, float]:
    """One point of the curve, layer by layer."""
    code = edition.columns
    a = min(calc.step(block_depth, beta1=section.beta1, c=c), section.h)
    Cc, forces = calc.step(concrete_force, fc=section.fc, b=section.b, a=a), []
    for index, layer in enumerate(section.layers, start=1):
        stress = f"f_{{s{index}}}"
        fsi = calc.step(
            code.layer_stress, f"Tegangan lapis {index}", {"=": stress, "di": f"d_{{{index}}}"},
            fy=section.fy, c=c, di=layer.depth,
        )  # fmt: skip
        formula, displaced = (code.displacing_force, {"fc": section.fc}) if layer.depth < a else (code.layer_force, {})
        symbols = {"=": f"F_{{{index}}}", "fsi": stress}
        forces.append(
            calc.step(formula, f"Gaya lapis {index}", symbols, n=layer.count, Ab=section.bar_area, fsi=fsi, **displaced)
        )
    Ms = calc.step(code.steel_moment, Fi=forces, h=section.h, di=[layer.depth for layer in section.layers])
    phi = reduction(calc, section, c, edition)
    return (
        calc.step(code.point_axial, phi=phi, Cc=Cc, Fi=forces),
        calc.step(code.point_moment, phi=phi, Cc=Cc, h=section.h, a=a, Ms=Ms),
    )


def _found(section: RcSection, c: float, edition: ConcreteCode) -> str:
    phi = f", {sym('φ')} = {number(_phi(section, c, edition), decimals=2)}" if edition.current else ""
    return f"{sym('c')} = {number(c, 'mm')}{phi}"


@lru_cache(maxsize=256)
def _balanced_axial(section: RcSection, edition: ConcreteCode) -> float:
    return point(section, balanced_depth(Sheet(), section), edition)[0]


def _bresler_limit(calc: Sheet, sections: Mapping[str, RcSection], edition: ConcreteCode) -> float:
    """Where φ varies, Bresler's formula would mix two values of it and overrate the section."""
    code, known = edition.columns, {"fc": sections["x"].fc, "Ag": _gross_area(sections["x"], edition)}
    balanced = max(_balanced_axial(each, edition) for each in sections.values()) if edition.current else 0.0
    if balanced > code.low_axial(**known):
        return calc.given(code.NOTATION["N_low"], balanced, "titik seimbang", "Batas penampang terkendali tekan")
    return calc.step(code.low_axial, **known)


def check_biaxial(
    calc: Sheet,
    sections: Mapping[str, RcSection],
    Nu: float,
    moments: Mapping[str, float],
    edition: ConcreteCode = SKSNI_1991,
) -> None:
    """Bresler's reciprocal formula; under a small axial force, where it is unreliable, the sum of the moment ratios."""
    section, code = sections["x"], edition.columns
    Nu = calc.given(code.NOTATION["Nu"], Nu, label="Gaya aksial")
    N_low = _bresler_limit(calc, sections, edition)
    if not calc.branch(code.is_lightly_loaded, Nu, N_low, "rasio momen dijumlahkan", "dipakai persamaan Bresler"):
        phi_Po, strengths = squash_load(Sheet(), section, edition), {}
        calc.check(code.carries_compression, Nu, aside(code.largest_load, phi_Po=phi_Po))
        for d, Mc in moments.items():
            symbols = {"=": f"e_{d}", "Mc": f"M_{{c,{d}}}"}
            e = calc.step(code.eccentricity, f"Eksentrisitas arah {d}", symbols, Mc=Mc, Nu=Nu)
            c = depth_at_eccentricity(sections[d], round(e, 6))
            axial, moment = point(sections[d], c, edition)
            source = f"iterasi: {_found(sections[d], c, edition)}, {sym('φM_n')} = {number(moment, 'kNm')}"
            strengths[f"phi_P{d}"] = calc.given(
                code.NOTATION[f"phi_P{d}"], axial, source, f"Kuat aksial pada {sym(f'e_{d}')}"
            )
        calc.check(code.carries_eccentric_load, Nu, calc.step(code.reciprocal_load, phi_Po=phi_Po, **strengths))
        return
    if Nu < 0 and not calc.check(code.carries_tension, -Nu, tension_load(Sheet(), section, edition)):
        return
    operands: dict[str, float] = {}
    for d, Mc in moments.items():
        c = depth_at_axial(sections[d], round(Nu, 6), edition)
        source = f"iterasi hingga {sym('φP_n')} = {sym('N_u')}: {_found(sections[d], c, edition)}"
        strength = max(point(sections[d], c, edition)[1], 1e-3)
        operands |= {
            f"Mc{d}": Mc,
            f"phi_M{d}": calc.given(code.NOTATION[f"phi_M{d}"], strength, source, f"Kuat lentur arah {d}"),
        }
    calc.check(code.carries_moments, calc.step(code.moment_ratios, **operands), _WHOLE)
