"""What today's code asks of a column in a moment frame: its design shear, and being stronger than its beams."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from pipeline.calc import Sheet, derived, number, sym, total
from pipeline.codes.sni_2847_2019 import columns as code
from pipeline.design.column_forces import FOOT, QUAKES, STATIONS, TOP, M, V
from pipeline.design.concrete import interaction
from pipeline.design.concrete.column_data import Cage, Column, Hinge
from pipeline.design.concrete.column_demands import END_NAMES, PINNED_FOOT, Demands
from pipeline.design.concrete.column_slenderness import Storeys
from pipeline.design.concrete.section import RcSection

_N = code.NOTATION
_PROBABLE, _SAMPLES = 1.25, 24


def senses(hinges: Sequence[Hinge]) -> list[list[tuple[Hinge, bool]]]:
    """For each sense of sway, every beam and whether it hogs."""
    return [[(hinge, hinge.side == side) for hinge in hinges] for side in (-1, 1)]


def _seismic_range(demands: Demands) -> tuple[float, float]:
    loads = [load for load in demands.loads.values() if load.seismic]
    return min(load.least for load in loads), max(load.largest for load in loads)


@lru_cache(maxsize=256)
def _peak_axial(section: RcSection) -> float:
    """The nominal axial force under which the section is strongest in bending."""
    depths = [section.h * (0.3 + 0.5 * index / _SAMPLES) for index in range(_SAMPLES)]
    depths.append(600 * max(layer.depth for layer in section.layers) / (600 + section.fy))
    return max(map(section.actions, depths), key=lambda actions: actions[1])[0] / 1e3


def _strongest(calc: Sheet, section: RcSection, demands: Demands, special: bool) -> float:
    section, (least, largest) = replace(section, fy=section.fy * (_PROBABLE if special else 1)), _seismic_range(demands)
    axials = (largest, least, min(largest, max(least, _peak_axial(section))))
    Mn, axial = max((interaction.nominal_moment(section, each), each) for each in axials)
    raised = f" dengan 1,25 {sym('f_y')}"
    source = f"diagram interaksi{raised * special}, pada {sym('P_n')} = {number(axial, 'kN')}"
    return calc.given(_N["Mpr" if special else "Mn"], Mn, source, "Momen terbesar penampang kolom")


def _end_moment(calc: Sheet, column: Column, storeys: Storeys, d: str, end: int, Mpr: float) -> float:
    """No more than the beams of that joint can deliver. The lowest storey hinges at its foot, tie beams or not."""
    hinges, beyond = column.hinges[end], column.forces.neighbours[end]
    quantity = _N["Ma" if end == TOP else "Mb"]
    if not hinges or not hinges[d] or (end == FOOT and column.lowest):
        return calc.given(quantity, Mpr, "sendi plastis pada kolom", f"Momen ujung {END_NAMES[end]}")
    own, other = (
        each.quake(d, M, at) if each else 0.0
        for each, at in ((column, end), (storeys.columns.get(beyond or ""), FOOT if end == TOP else TOP))
    )
    label, alpha = f"Faktor distribusi ujung {END_NAMES[end]}", derived(1.0, "seluruh momen balok dipikul kolom ini")
    if other > 1e-9:
        alpha = calc.step(code.moment_share, label, ME=own, MEo=other)
    SMpr = max(
        total([h.hogging if hogs else h.sagging for h, hogs in each], "momen balok") for each in senses(hinges[d])
    )
    symbols = {"=": quantity.symbol}
    return calc.step(code.delivered_moment, f"Momen ujung {END_NAMES[end]}", symbols, Mpr=Mpr, alpha=alpha, SMpr=SMpr)


def seismic_shear(calc: Sheet, column: Column, storeys: Storeys, cage: Cage, d: str) -> float:
    plane, special = column.forces.planes[d], column.by_capacity
    V_env = calc.given(
        _N["V_env"], column.peak(np.abs(plane.combined[:, :, V])), f"analisis, kolom {column.forces.place}"
    )
    Ma = Mb = _strongest(calc, cage.sections[d], storeys.demands[column.name], special)
    if special:
        Ma, Mb = (_end_moment(calc, column, storeys, d, end, Ma) for end in (TOP, FOOT))
    Ve = calc.step(code.end_moment_shear, Ma=Ma, Mb=PINNED_FOOT if column.fixed_foot is False else Mb, hn=plane.clear)
    calc.publish(f"geser momen ujung {d}", Ve)
    calc.publish(f"geser kombinasi {d}", V_env)
    if special:
        return calc.step(code.special_shear, "Gaya geser rencana", V_env=V_env, Ve=Ve)
    seismic = [i for i, each in enumerate(column.forces.combinations) if QUAKES & dict(each.factors).keys()]
    gravity = [
        sum((k * plane.case(case)[:, V] for case, k in each.factors if case not in QUAKES), np.zeros(STATIONS))
        for each in column.forces.combinations
    ]
    Vg = calc.given(_N["Vg"], column.peak(np.abs(gravity), seismic), "tanpa bagian gempanya")
    VE = calc.given(_N["VE"], column.quake(d, V))
    return calc.step(
        code.intermediate_shear, "Gaya geser rencana", V_env=V_env, Ve=Ve, Vg=Vg, Omega=code.OVERSTRENGTH, VE=VE
    )


def _weakest(calc: Sheet, section: RcSection, demands: Demands, label: str) -> float:
    Mn, axial = min((interaction.nominal_moment(section, each), each) for each in _seismic_range(demands))
    return calc.given(_N["Mnc"], Mn, f"diagram interaksi, pada {sym('P_n')} = {number(axial, 'kN')}", label)


def _beam_strengths(calc: Sheet, sense: Sequence[tuple[Hinge, bool]]) -> float:
    """The slab's bars pull with a beam that hogs."""
    slab = max((hinge for hinge, hogs in sense if hogs), key=lambda hinge: hinge.slab_area, default=None)
    none = derived(0.0, "tidak ada balok yang bermomen negatif pada arah goyangan ini")
    return calc.step(
        code.beam_strengths, Mnb=[hinge.nominal[not hogs] for hinge, hogs in sense],
        Asp=slab.slab_area if slab else none, fyp=slab.slab_fy if slab else none, dp=slab.lever if slab else none,
    )  # fmt: skip


def _at_joint(cage: Cage, column: Column, storeys: Storeys, d: str, end: int) -> Sheet | None:
    """Columns that share their bars are added up. Otherwise each must carry its share, whatever the other gets."""
    hinges, other = column.hinges[end], storeys.columns.get(column.forces.neighbours[end] or "")
    alike = other is not None and other.group == column.group
    if not hinges or not hinges[d] or (end == FOOT and (alike or column.fixed_foot is not None)):
        return None
    calc, section = Sheet(), cage.sections[d]
    calc.part("kolom kuat", f"Kolom kuat, balok lemah, arah {d}", f"arah {d}")
    calc.choose("Titik buhul", f"ujung {END_NAMES[end]} kolom {column.forces.place}")
    SMnb = _beam_strengths(calc, max(senses(hinges[d]), key=lambda sense: round(_beam_strengths(Sheet(), sense), 6)))
    strengths = [_weakest(calc, section, storeys.demands[column.name], "Momen nominal kolom ini")]
    if other and alike:
        strengths.append(_weakest(calc, section, storeys.demands[other.name], "Momen nominal kolom di atasnya"))
    if other and not alike:
        own, beyond = (each.forces.inertia(d, storeys.section(each)) ** 0.75 for each in (column, other))
        source = "kolom di seberang titik buhul memikul sisanya, menurut ukurannya"
        need = calc.step(code.needed_share, alpha=calc.given(_N["alpha"], own / (own + beyond), source), SMnb=SMnb)
    else:
        need = calc.step(code.needed_strength, SMnb=SMnb)
    SMnc = calc.step(code.column_strengths, Mnc=strengths) if len(strengths) > 1 else strengths[0]
    calc.check(code.stronger_than_beams, need, SMnc)
    for name, value in (("momen balok", SMnb), ("momen kolom perlu", need), ("momen kolom", SMnc)):
        calc.publish(f"{name} {d}", value)
    return calc


def strong_column(cage: Cage, columns: Sequence[Column], storeys: Storeys) -> list[Sheet]:
    """The worst joint of each direction."""
    found = []
    for d in "xy":
        trials = [
            calc for column in columns for end in (TOP, FOOT) if (calc := _at_joint(cage, column, storeys, d, end))
        ]
        found += sorted(trials, key=lambda calc: calc.checks()[0].severity, reverse=True)[:1]
    if any(hinges is None for column in columns for hinges in column.hinges):
        found.append(calc := Sheet())
        calc.part("kolom kuat", "Titik buhul yang tidak diperiksa")
        calc.note("Pada titik buhul yang baloknya tidak didesain, syarat kolom kuat dan pertemuannya tidak diperiksa.")
    return found
