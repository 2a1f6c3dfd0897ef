"""Storey weights, base shear and storey forces of the structure analysed, be it one frame or the building."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pipeline.calc import Sheet, derived, from_model, sym
from pipeline.calc.text import capital, listed
from pipeline.codes.ppkgurg_1987 import static as code
from pipeline.model.structure import LIVE, Level

_N = code.NOTATION
_FLAT_UP_TO = 0.5  # s: in every zone and on either soil, a shorter period has the same C
_LABELS = {
    "pelat": "Pelat yang menumpu langsung pada balok induk",
    "balok anak": "Balok anak berikut pelat yang dipikulnya",
    "balok": "Balok",
    "dinding": "Dinding",
    "kolom": "Setengah kolom di atas dan di bawah",
    "tangga": "Tangga",
    "kantilever": "Pelat kantilever",
    "atap": "Rangka atap",
    "lain": "Beban mati lain",
    "massa": "Berat tambahan khusus gempa",
}
Weights = Mapping[str, float]  # by source; the live load is under LIVE


@dataclass(frozen=True)
class Site:
    C: float
    I: float
    K: float
    live_share: float
    height: float
    width: float
    steel: bool = False


@dataclass(frozen=True)
class Storey:
    level: Level
    weight: float
    force: float
    shares: Mapping[str, float]  # of the force, by joint


@dataclass(frozen=True)
class StoreyForces:
    storeys: Sequence[Storey]
    weight: float
    period: float
    base_shear: float


def joint_weight(weights: Weights, live_share: float) -> float:
    return sum(weight * (live_share if source == LIVE else 1) for source, weight in weights.items())


def storey_forces(
    calc: Sheet, site: Site, joints: Mapping[Level, Mapping[str, Weights]], typed: Mapping[str, float] | None = None
) -> StoreyForces:
    """A typed weight, by level name, replaces the storey's own; its force is still shared by the joints' weights."""
    levels = sorted(joints, key=lambda level: level.z)
    own = _storey_weights(calc, site, [(level, joints[level]) for level in levels])
    weights = list(own)
    if typed:
        calc.part("berat tingkat", "Berat yang ditetapkan perencana")
        for index, level in enumerate(levels):
            if level.name in typed and own[index] > 0:
                weights[index] = calc.given(_N["Wi"], typed[level.name], "masukan", f"Berat {level.title}")
    forces, Wt, T, V = distribute(calc, site, levels, weights)
    storeys = [
        Storey(level, W, F, {node: joint_weight(each, site.live_share) / total for node, each in joints[level].items()})
        for level, total, W, F in zip(levels, own, weights, forces, strict=True)
        if W > 0
    ]
    return StoreyForces(storeys, Wt, T, V)


def _storey_weights(calc: Sheet, site: Site, storeys: Sequence[tuple[Level, Mapping[str, Weights]]]) -> list[float]:
    alike: dict[tuple[tuple[str, float], ...], list[Level]] = {}
    for level, joints in storeys:
        totals: dict[str, float] = defaultdict(float)
        for weights in joints.values():
            for source, weight in weights.items():
                totals[source] += weight
        sources = (*_LABELS, *sorted(totals.keys() - {*_LABELS, LIVE}), LIVE)
        alike.setdefault(tuple((source, round(totals[source], 8)) for source in sources), []).append(level)
    found: dict[Level, float] = {}
    for items, levels in reversed(alike.items()):
        calc.part(
            "berat tingkat", f"Berat {listed(level.title for level in levels) if len(levels) < 3 else _many(levels)}"
        )
        told = "jumlah beban yang sampai ke titik-titik", levels[0].title
        dead = [(source, weight) for source, weight in items[:-1] if weight]
        Wj = [
            calc.given(
                _N["Wj"].written(f"W_{chr(97 + j)}"), from_model(w, *told), label=_LABELS.get(source, capital(source))
            )
            for j, (source, w) in enumerate(dead)
        ]
        WL = calc.given(_N["WL"], from_model(items[-1][1], *told), label="Beban hidup")
        WD = calc.step(code.dead_weight, Wj=Wj)
        found |= dict.fromkeys(levels, calc.step(code.storey_weight, WD=WD, psi=site.live_share, WL=WL))
    return [found[level] for level, _ in storeys]


def _many(levels: Sequence[Level]) -> str:
    return f"{levels[0].title}, {listed(level.name for level in levels[1:])}"


def distribute(
    calc: Sheet, site: Site, levels: Sequence[Level], weights: Sequence[float]
) -> tuple[list[float], float, float, float]:
    """The storey forces, the total weight, the period and the base shear."""
    calc.part("gaya gempa", "Gaya geser dasar")
    Wt = calc.step(code.total_weight, Wi=weights)
    T = calc.step(code.steel_period if site.steel else code.concrete_period, H=site.height)
    C = calc.given(_N["C"], site.C, f"masukan, dibaca untuk {sym('T')} ini")
    I, K = calc.given(_N["I"], site.I), calc.given(_N["K"], site.K)
    V = calc.step(code.base_shear, C=C, I=I, K=K, Wt=Wt)
    calc.publish("berat total", Wt)
    calc.publish("geser dasar", V)

    calc.part("gaya gempa", "Distribusi gaya geser")
    ratio = calc.step(code.slenderness, H=site.height, B=site.width)
    top, spread = f"0,1 {sym('V')} bekerja di puncak", f"seluruh {sym('V')} dibagi menurut {sym('W_ih_i')}"
    if slender := ratio >= code.SLENDER_FROM:
        calc.branch(code.is_slender, code.SLENDER_FROM, ratio, top, spread)
    else:
        calc.branch(code.is_squat, ratio, code.SLENDER_FROM, spread, top)
    Wh = calc.step(code.weighted_height, Wi=weights, hi=[level.z for level in levels])
    forces: list[float] = []
    for level, Wi in reversed(list(zip(levels, weights, strict=True))):
        formula = code.storey_force if not slender else code.slender_storey_force if forces else code.slender_roof_force
        forces.append(calc.step(formula, f"Gaya gempa {level.title}", Wi=Wi, hi=level.z, Wh=Wh, V=V))
    return forces[::-1], Wt, T, V


def check_sway(calc: Sheet, forces: StoreyForces, sways: Sequence[float], g: float, drift: bool) -> None:
    """`sways` are those of the storeys, in m, under their own forces."""
    calc.part("waktu getar", "Waktu getar dan simpangan" if drift else "Waktu getar")
    Wi, Fi = [storey.weight for storey in forces.storeys], [storey.force for storey in forces.storeys]
    TR = calc.step(code.rayleigh_period, Wi=Wi, di=sways, g=g, Fi=Fi)
    least = calc.step(code.least_period, T=forces.period)
    if least > TR and forces.period <= _FLAT_UP_TO:
        calc.note("Struktur lebih kaku daripada taksiran, tetapi koefisien gempa C tetap sampai waktu getar 0,5 detik.")
    else:
        calc.check(code.period_holds, least, TR, "baca ulang koefisien gempa C untuk waktu getar Rayleigh")
    calc.publish("waktu getar", TR)
    calc.publish("simpangan puncak", 1000 * sways[-1], "mm")
    if not drift:
        return
    heights = [0.0, *(storey.level.z for storey in forces.storeys)]
    storeys = [
        (
            storey.level,
            derived(round(storey.level.z - below, 9), "ketinggian", storey.level.z, "dikurangi", below),
            derived(1000 * abs(sway - lower), "simpangan", sway, "dikurangi simpangan di bawahnya", lower, "(m)"),
        )
        for storey, below, sway, lower in zip(forces.storeys, heights, sways, [0.0, *sways], strict=False)
    ]
    level, hs, largest = max(storeys, key=lambda each: each[2] / code.allowed_drift(hs=each[1]))
    found = calc.given(_N["drift"], largest, f"analisis, di bawah {level.title}", "Simpangan yang menentukan")
    allowed = calc.step(code.allowed_drift, hs=hs)
    calc.publish("simpangan antartingkat", found)
    calc.publish("simpangan izin", allowed)
    stiffer = -(-100 * found // allowed) - 100
    calc.check(
        code.drift_allowed, found, allowed, f"perbesar kolom dan balok hingga tingkat ini {stiffer:.0f} % lebih kaku"
    )
