"""The moments and axial forces that a column is designed for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from pipeline.calc import Sheet, Value, derived, from_model, total
from pipeline.codes.sksni_1991 import columns as code
from pipeline.codes.sni_1727_2020.combinations import ROOF_CASES
from pipeline.design.column_forces import FOOT, OTHER, QUAKES, TOP, M, N
from pipeline.design.concrete.column_data import Column, Hinge
from pipeline.frame.structure import Floats
from pipeline.model.structure import DEAD, LIVE, Combination, level_title

_N = code.NOTATION
END_NAMES = {TOP: "atas", FOOT: "bawah"}
EARTHQUAKE = "gempa"
NO_BEAM = from_model(0.0, "tidak ada balok pada sisi atau arah ini")
PINNED_FOOT = from_model(0.0, "kaki kolom bersendi")
UNFRAMED = from_model(0.0, "kolom tidak termasuk portal pada arah ini")
_UPRIGHT = {DEAD, LIVE, *ROOF_CASES}


@dataclass(frozen=True)
class Load:
    """Both moments act together, with the largest axial force and again with the least."""

    name: str
    largest: float
    least: float
    dead: float  # the factored dead part of `largest`
    moments: Mapping[str, float]
    curvature: Mapping[str, float]  # the smaller end moment over the larger; positive in single curvature
    sways: bool = True  # False for dead and live load alone
    seismic: bool = False


@dataclass(frozen=True, eq=False)
class Demands:
    sheet: Sheet
    loads: Mapping[str, Load]  # the earthquake, then each combination without it
    end_moments: Mapping[tuple[str, int], float]  # of the earthquake, by direction and end

    @property
    def largest(self) -> float:
        return max(load.largest for load in self.loads.values())

    @property
    def least(self) -> float:
        return min(load.least for load in self.loads.values())


def swaying(hinges: Sequence[Hinge]) -> list[tuple[Hinge, float]]:
    """Each beam's moment in the worse sense of sway: the beams of one side hog while the others sag."""
    senses = [[(h, h.hogging if h.side == side else h.sagging) for h in hinges] for side in (-1, 1)]
    return max(senses, key=lambda sense: round(sum(h.length / h.clear * moment for h, moment in sense), 6))


def beam_moments(calc: Sheet, hinges: Sequence[Hinge], label: str = "", symbol: str = "ΣM_b") -> float:
    if not hinges:
        return NO_BEAM
    return calc.step(
        code.beam_moments, label, {"=": symbol}, lb=[h.length for h in hinges], ln=[h.clear for h in hinges],
        Mkap=[moment for _, moment in swaying(hinges)],
    )  # fmt: skip


def both_beam_moments(calc: Sheet, own: Sequence[Hinge], across: Sequence[Hinge]) -> tuple[float, float]:
    return beam_moments(calc, own), beam_moments(calc, across, "Jumlah momen balok tegak lurus", "ΣM_{b,t}")


def floor_shears(calc: Sheet, floors: Sequence[tuple[str, Sequence[Hinge]]], direction: str) -> float:
    """The beams left and right of a column pull it opposite ways. Equal beams are worked once."""
    worked: dict[tuple[float, ...], float] = {}
    sides: dict[int, list[float]] = {-1: [], 1: []}
    for level, hinges in (floor for floor in floors if floor[1]):
        for side, found in sides.items():
            shears = []
            for h in (h for h in hinges if h.side == side):
                if (key := (h.hogging, h.sagging, round(h.clear, 9))) not in worked:
                    where = "kiri" if side < 0 else "kanan"
                    label = f"Geser balok arah {direction}: {level_title(level)}, {where}"
                    worked[key] = calc.step(code.beam_shear, label, Mkap_neg=h.hogging, Mkap_pos=h.sagging, ln=h.clear)
                shears.append(worked[key])
            found.append(total(shears, "balok pada sisi ini"))
    if not worked:
        return NO_BEAM
    if len(worked) < sum(len(hinges) for _, hinges in floors):
        calc.note("Balok lain yang bentang dan tulangannya sama dengan salah satu balok di atas tidak diulang.")
    label, symbol = f"Selisih geser balok arah {direction}", f"ΣV_{{b,{direction}}}"
    return calc.step(code.beam_shears, label, {"=": symbol}, Vl=sides[-1], Vr=sides[1])


def dynamic_magnifier(column: Column) -> float:
    return code.dynamic_magnifier(column.lowest or column.highest or column.ductility == "tanpa")


def _curvature(column: Column, load: str, moments: Floats) -> float:
    """A column that is loaded along its height, or not bent at all, counts as bent uniformly."""
    small, large = sorted((float(moments[FOOT]), float(moments[TOP])), key=abs)
    straight = abs(moments[len(moments) // 2] - (small + large) / 2) < 0.05 * abs(large)
    if not straight or abs(large) <= 1e-6:
        return derived(1.0, "kolom dibebani sepanjang tingginya atau tidak terlentur, sehingga momennya dianggap rata")
    ends = (column.result(moments[end], load, end) for end in sorted((FOOT, TOP), key=lambda end: abs(moments[end])))
    return derived(small / large, "momen ujung terkecil", next(ends), "dibagi yang terbesar", next(ends))


def _quake_curvature(column: Column, direction: str) -> float:
    plane = column.forces.planes[direction]
    return _curvature(column, f"gempa arah {direction}", (plane.case("E") + plane.case(f"E{direction.upper()}"))[:, M])


def _either_sign(combinations: Sequence[Combination], quaking: Sequence[int]) -> list[list[int]]:
    """Modal peaks have no sign, so the combinations that differ only in the earthquake's signs are enveloped."""
    groups: dict[object, list[int]] = {}
    for index, each in enumerate(combinations):
        unsigned = tuple((case, abs(factor) if case in QUAKES else factor) for case, factor in each.factors)
        groups.setdefault(unsigned if index in quaking else index, []).append(index)
    return list(groups.values())


def _group_name(combinations: Sequence[Combination], group: Sequence[int]) -> str:
    names = [combinations[index].name for index in group]
    return f"{names[0]}–{names[-1]}" if 2 < len(group) == group[-1] - group[0] + 1 else "/".join(names)


def demands(column: Column, columns: Mapping[str, Column]) -> Demands:
    calc, forces, loads, ends = Sheet(), column.forces, {}, {}
    quaking = [index for index, each in enumerate(forces.combinations) if QUAKES & dict(each.factors).keys()]
    dead = column.result(max(plane.case(DEAD)[FOOT, N] for plane in forces.planes.values()), f"kasus {DEAD}", FOOT)

    def factored(factor: float) -> float:
        return derived(factor * dead, "faktor beban", factor, "kali gaya aksial akibat beban mati", dead)

    if column.K and quaking and not column.code.current:
        ends = {
            (direction, end): _end_moment(calc, column, columns, direction, end, quaking)
            for direction in forces.framed
            for end in (TOP, FOOT)
        }
        largest, least = _axial_forces(calc, column, columns, quaking)
        moments = {d: max(ends.get((d, end), UNFRAMED) for end in END_NAMES) for d in "xy"}
        curvature = {d: _quake_curvature(column, d) for d in forces.planes}
        loads[EARTHQUAKE] = Load(EARTHQUAKE, largest, least, factored(1.05), moments, curvature, seismic=True)
    for group in _either_sign(forces.combinations, quaking if column.code.current else []):
        combination, name = forces.combinations[group[0]], _group_name(forces.combinations, group)
        if EARTHQUAKE not in loads or group[0] not in quaking:
            axial = [forces.planes[d].combined[:, :, N] for d in forces.framed]
            bending = {d: max(p.combined[group, :, M], key=lambda m: np.abs(m).max()) for d, p in forces.planes.items()}
            loads[name] = Load(
                name, max(column.peak(each, group) for each in axial),
                min(-column.peak(-each, group) for each in axial),
                factored(combination.factor(DEAD)),
                {d: column.peak(np.abs(plane.combined[:, :, M]), group) for d, plane in forces.planes.items()},
                {d: _curvature(column, f"kombinasi {name}", each) for d, each in bending.items()},
                bool(dict(combination.factors).keys() - (_UPRIGHT if column.code.current else {DEAD, LIVE})),
                column.code.current and group[0] in quaking,
            )  # fmt: skip
    return Demands(calc, loads, ends)


def _end_moment(
    calc: Sheet, column: Column, columns: Mapping[str, Column], direction: str, end: int, quaking: list[int]
) -> float:
    plane = column.forces.planes[direction]
    calc.part("momen kolom", f"Momen rencana arah {direction}, ujung {END_NAMES[end]}")
    worst = max(quaking, key=lambda index: abs(plane.combined[index, end, M]))
    envelope = column.result(
        abs(plane.combined[worst, end, M]), f"kombinasi {column.forces.combinations[worst].name}", end
    )
    name = f"{direction} {END_NAMES[end]}"
    if column.by_capacity and end == FOOT and column.fixed_foot is not None:
        Mu = calc.given(_N["Mu"], envelope, "kombinasi gempa; sendi plastis boleh terjadi di sini", "Momen rencana")
        calc.publish(f"momen rencana {name}", Mu)
        return Mu
    dead, live = column.gravity(direction, end, M)
    elastic = {
        "MD": calc.given(_N["MD"], dead, f"analisis, kolom {column.forces.place}"),
        "ML": calc.given(_N["ML"], live),
        "ME": calc.given(_N["ME"], column.quake(direction, M, end)),
        "MEp": calc.given(_N["MEp"], column.quake(OTHER[direction], M, end)),
    }
    M_env = calc.given(_N["M_env"], envelope, label="Momen terbesar dari kombinasi gempa")
    if column.by_capacity:
        M_top = calc.step(code.elastic_moment, K=column.K or 1, **elastic)
    else:
        M_top = calc.step(code.amplified_moment, omega_d=dynamic_magnifier(column), **elastic)
    hinges = column.hinges[end]
    if column.by_capacity and hinges and hinges[direction]:
        SM, SMp = both_beam_moments(calc, hinges[direction], hinges[OTHER[direction]])
        M_kap = calc.step(
            code.capacity_moment, hn=plane.clear, hk=column.forces.height, omega_d=dynamic_magnifier(column),
            alpha=_share(calc, column, columns, direction, end, elastic["ME"]), SM=SM, SMp=SMp,
        )  # fmt: skip
        Mu = calc.step(code.full_ductility_moment, "Momen rencana", M_env=M_env, M_kap=M_kap, M_top=M_top)
        calc.publish(f"momen kapasitas {name}", M_kap)
    else:
        if column.by_capacity:
            calc.note("Pada ujung ini tidak ada balok yang kapasitasnya diketahui, sehingga gempa elastis dipakai.")
        Mu = calc.step(code.limited_ductility_moment, M_env=M_env, M_top=M_top)
    calc.publish(f"momen maksimum {name}", M_top)
    calc.publish(f"momen rencana {name}", Mu)
    return Mu


def _share(calc: Sheet, column: Column, columns: Mapping[str, Column], direction: str, end: int, ME: Value) -> float:
    beyond = column.forces.neighbours[end]
    other = columns[beyond].quake(direction, M, FOOT if end == TOP else TOP) if beyond else 0.0
    if other < 1e-9 or (end == FOOT and column.lowest):
        return calc.given(_N["alpha"], 1.0, "seluruh momen balok dipikul kolom ini", "Faktor distribusi")
    return calc.step(code.moment_share, ME=ME, MEo=other)


def _axial_forces(
    calc: Sheet, column: Column, columns: Mapping[str, Column], quaking: list[int]
) -> tuple[float, float]:
    """Each plane frame carries the whole gravity load of its columns, so the two are not added."""
    forces = column.forces
    calc.part("aksial kolom", "Gaya aksial rencana")
    planes = [forces.planes[direction] for direction in forces.framed]
    dead, live = max(([float(p.case(case)[FOOT, N]) for case in (DEAD, LIVE)] for p in planes), key=sum)
    dead, live = column.result(dead, f"kasus {DEAD}", FOOT), column.result(live, f"kasus {LIVE}", FOOT)
    ND = calc.given(_N["ND"], dead, "termasuk berat kolom; yang terbesar dari kedua arah")
    Ng = calc.step(code.gravity_axial, ND=ND, NL=calc.given(_N["NL"], live))
    quake = {f"NE{d}": calc.given(_N[f"NE{d}"], column.quake(d, N, FOOT)) for d in forces.planes}
    if column.by_capacity:
        NE = N_top = calc.step(code.elastic_axial, K=column.K or 1, **quake)
        calc.publish("aksial gempa maksimum", N_top)
        line = [column]
        while above := line[-1].forces.neighbours[TOP]:
            line.append(columns[above])
        floors = [(each.forces.member.level, hinges) for each in line if (hinges := each.hinges[TOP]) is not None]
        if len(floors) == len(line):
            SVx, SVy = (floor_shears(calc, [(level, hinges[d]) for level, hinges in floors], d) for d in "xy")
            count = sum(any(hinges.values()) for _, hinges in floors)
            Rv = calc.step(
                code.floor_reduction, floors=from_model(count, f"lantai berbalok di atas kolom {forces.place}")
            )
            N_kap = calc.step(code.capacity_axial, Rv=Rv, SVx=SVx, SVy=SVy)
            NE = calc.step(code.lesser_axial, N_kap=N_kap, N_top=N_top)
            calc.publish("aksial gempa kapasitas", N_kap)
    else:
        NE = calc.step(code.amplified_axial, omega_d=dynamic_magnifier(column), **quake)
    combined = [plane.combined[:, :, N] for plane in planes]
    found = []
    for word, symbol, formula, envelope in (
        ("terbesar", "N_{u,maks}", code.largest_axial, max(column.peak(each, quaking) for each in combined)),
        ("terkecil", "N_{u,min}", code.least_axial, min(-column.peak(-each, quaking) for each in combined)),
    ):
        N_env = calc.given(_N["N_env"], envelope, label=f"Gaya aksial {word} dari kombinasi gempa")
        found.append(calc.step(formula, "", {"=": symbol}, N_env=N_env, Ng=Ng, NE=NE))
        calc.publish(f"aksial {word}", found[-1])
    calc.publish("aksial gravitasi", Ng)
    calc.publish("aksial gempa", NE)
    return found[0], found[1]
