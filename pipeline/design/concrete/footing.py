"""The pad footings of one mark: the smallest plan, then the thinnest pad, that passes; and the remedy for a failure."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

from pipeline.calc import Sheet, derived, number
from pipeline.codes.sni_2847_2019 import flexure
from pipeline.codes.sni_2847_2019 import footings as code
from pipeline.design.concrete import footing_strength as strength
from pipeline.design.concrete.footing_soil import Pad, Reaction, base_force, base_moment, check_soil
from pipeline.design.concrete.footing_strength import Dowels, Mesh
from pipeline.model.footings import Footing
from pipeline.model.problems import refusal

_N = code.NOTATION
_SIDES = [tenths / 10 for tenths in range(6, 81)]  # m
_THICKNESSES = [float(h) for h in range(300, 2001, 50)]
_LEAST_PROJECTION = 0.15  # m
_NEED_AREA = {code.soil_strong_enough, code.enough_contact, code.stands, code.develops_hooked}
_NEED_DEPTH = {
    code.deep_enough, code.carries_one_way, code.carries_punching, code.singly_possible, code.dowels_develop,
    code.dowels_hook, code.carries_hogging,
}  # fmt: skip


@dataclass(frozen=True, eq=False)
class Loading:
    """What stands on the pads of one mark."""

    column: Mapping[str, float]  # its sides, mm
    column_fc: float
    dowels: Dowels | None
    service: Sequence[Reaction]
    factored: Sequence[Reaction]
    multiple: float = 10.0


@dataclass(frozen=True, eq=False)
class FootingDesign:
    pad: Pad
    loading: Loading
    sheet: Sheet
    meshes: Mapping[str, Mesh]  # lacks a direction in which no bars could be laid
    top_bars: bool


def design_footing(footing: Footing, loading: Loading) -> FootingDesign:
    if any(side and 1000 * side <= max(loading.column[d], 3 * footing.cover) for d, side in footing.sides.items()):
        raise refusal(footing.cell, f"telapak {footing.mark} harus lebih lebar daripada kolom dan selimutnya")
    if (footing.thickness or _THICKNESSES[0]) <= footing.cover + 3 * footing.diameter:
        raise refusal(footing.cell, f"selimut dan tulangan tidak muat dalam tebal telapak {footing.mark}")
    design = _select(footing, loading)
    remedy = cache(lambda: _remedy(footing, loading))
    design.sheet.advise(lambda _: remedy())
    design.sheet.part("syarat fondasi", "Selimut dan mutu bahan")
    design.sheet.check(code.covered, code.LEAST_COVER, footing.cover, f"perlu selimut {number(code.LEAST_COVER, 'mm')}")
    flexure.check_materials(design.sheet, footing.concrete.fc, footing.steel.fy, footing.steel.plain)
    return design


def _plans(footing: Footing, loading: Loading) -> Iterator[dict[str, float]]:
    if all(footing.sides.values()):
        yield {d: side or 0.0 for d, side in footing.sides.items()}
        return
    least = max(loading.column[d] for d in "xy" if not footing.sides[d]) / 1000 + 2 * _LEAST_PROJECTION
    for side in (side for side in _SIDES if side >= least - 1e-9):
        yield {d: footing.sides[d] or side for d in "xy"}


def _select(footing: Footing, loading: Loading) -> FootingDesign:
    thicknesses, plans = [footing.thickness] if footing.thickness else _THICKNESSES, list(_plans(footing, loading))
    suspects, at = list(loading.service), 0
    # One load shows most pads to be too thin, at a fraction of the cost.
    heaviest = replace(loading, service=(), factored=[max(loading.factored, key=lambda load: load.P)])

    def bears(pad: Pad) -> bool:
        for index, load in enumerate(suspects):
            check_soil(calc := Sheet(), pad, load)
            if not calc.passed:
                suspects.insert(0, suspects.pop(index))
                return False
        return True

    for sides in plans:
        last = sides is plans[-1]
        while bears(pad := Pad.of(footing, sides, thicknesses[at], loading.column)) or last:
            thickest = at + 1 == len(thicknesses)
            if (not thickest and _design(pad, heaviest).sheet.failed() & (_NEED_DEPTH - {code.carries_hogging})) or (
                (design := _design(pad, loading)).sheet.failed() & _NEED_DEPTH and not thickest
            ):
                at += 1
            elif design.sheet.failed() & _NEED_AREA and not last:
                break
            else:
                return design
    raise refusal(footing.cell, f"kolom di atas fondasi {footing.mark} terlalu besar untuk fondasi telapak")


def _worst(calc: Sheet, topic: str, title: str, loads: Sequence[Reaction], check: Callable[..., None]) -> None:
    """Works `check` for the load under which it fares worst."""

    def tried(load: Reaction) -> Sheet:
        trial = Sheet()
        trial.part(topic, title, title.partition(", ")[2])
        check(trial, load=load)
        return trial

    found = max(map(tried, loads), key=lambda trial: max(each.severity for each in trial.checks()))
    calc.parts += found.parts
    calc.facts |= found.facts


def _soil(calc: Sheet, pad: Pad, loads: Sequence[Reaction]) -> None:
    def lift(load: Reaction) -> float:
        P = base_force(Sheet(), pad, load)
        return sum(base_moment(Sheet(), pad, load, d) / pad.sides[d] for d in "xy") / P if P > 0 else 1e9

    lateral = [load for load in loads if load.lateral]
    lifted = [load for load in sorted(lateral, key=lift)[-1:] if lift(load) > 1 / 6]
    for name, title, group in (
        ("tetap", "beban tetap", [load for load in loads if not load.lateral]),
        ("sementara", "dengan gempa atau angin", lateral),
        ("terangkat", "dasar paling terangkat", lifted),
    ):
        if group:
            own = Sheet()
            _worst(own, "tekanan tanah", f"Tekanan tanah, {title}", group, partial(check_soil, pad=pad))
            calc.parts += own.parts
            calc.facts |= {f"{key} {name}": fact for key, fact in own.facts.items()}


def _design(pad: Pad, loading: Loading) -> FootingDesign:
    calc, typed, loads, meshes = Sheet(), pad.footing, loading.factored, {}
    calc.part("data fondasi", "Data fondasi")
    calc.adopt(pad.choice)
    calc.choose("Kolom", f"{number(pad.column['x'])} × {number(pad.column['y'], 'mm')}", "arah x × arah y")
    calc.given(_N["fc"], typed.concrete.fc)
    calc.given(_N["fy"], typed.steel.fy)
    calc.given(_N["q_typed"], typed.allowable, "masukan")
    pad.worked_weight(calc)
    depth = strength.effective_depth(calc, pad)
    calc.check(code.deep_enough, code.LEAST_DEPTH, depth)
    _soil(calc, pad, loading.service)
    for d in "xy":
        check = partial(strength.one_way_shear, pad=pad, d=d, depth=depth)
        _worst(calc, "geser telapak", f"Geser satu arah, arah {d}", loads, check)
    if all(pad.column[d] + depth < 1000 * pad.sides[d] for d in "xy"):
        _worst(calc, "geser telapak", "Geser dua arah (pons)", loads, partial(strength.punching, pad=pad, depth=depth))
    else:
        calc.note("Keliling kritis geser dua arah jatuh di luar telapak, sehingga geser satu arah yang menentukan.")
    for d in "xy" if code.stands not in calc.failed() else "":
        calc.part("tulangan telapak", f"Lentur arah {d}", f"arah {d}")
        load = max(loads, key=lambda load: round(strength.cantilever(Sheet(), pad, load, d) or 0.0, 6))
        Mu = max(strength.cantilever(calc, pad, load, d) or 0.0, 0.0) or derived(0.0, "sisi bawah tidak tertarik")
        if found := strength.mesh(calc, pad, Mu, d, depth, loading.multiple):
            meshes[d] = found
    top, hanging = False, [load for load in loads if _hogs(pad, load)]
    if hanging and len(meshes) == 2:
        calc.part("tulangan telapak", "Sisi yang terangkat")
        top = strength.top_bars(calc, pad, meshes, max(load.dead for load in hanging), any(e.P < 0 for e in loads))
    calc.part("sambungan kolom dan telapak", "Sambungan dengan kolom")
    strength.connection(calc, pad, max(loads, key=lambda load: round(load.P, 6)), loading.column_fc, loading.dowels)
    design = FootingDesign(pad, loading, calc, meshes, top)
    calc.sketch("Denah dan potongan", design)
    return design


def _hogs(pad: Pad, load: Reaction) -> bool:
    """Whether the soil pushes less at one edge than the pad and its fill weigh."""
    return any(6 * base_moment(Sheet(), pad, load, d) / pad.sides[d] > load.P for d in "xy")


def _remedy(footing: Footing, loading: Loading) -> str:
    """Change as little as possible: the bars, then the thickness too, then the plan."""
    blank = dict.fromkeys("xy")
    bars = replace(footing, spacings=blank)
    for candidate in (bars, replace(bars, thickness=None), replace(bars, thickness=None, sides=blank)):
        if (design := _select(candidate, loading)).sheet.passed:
            x, y = (design.meshes[d].text for d in "xy")
            return f"perlu telapak {design.pad.text}; {x} arah x dan {y} arah y"
    return (
        "tidak ada ukuran telapak wajar yang memenuhi; ubah diameter tulangan atau kolomnya, atau pakai fondasi dalam"
    )
