"""Wind by SNI 1727:2020: pressures on the outline of a plane frame, or storey forces on a building."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, product

from pipeline.calc import Sheet, Value, from_model, number
from pipeline.codes.sni_1727_2020 import wind as code
from pipeline.loads.envelope import LEFT, RIGHT, ROOF, Envelope, Face
from pipeline.model.settings import Settings
from pipeline.model.structure import COLUMN, MemberLoad, NodalAction, Structure

_N = code.NOTATION
_FIGURE = "Gambar 27.3-1"


@dataclass(frozen=True)
class Patch:
    """A uniform pressure on a part of a face, towards it; or, if `level`, along X on its upright projection."""

    face: Face
    surface: str
    p: float
    Cp: float | None = None
    start: float = 0.0
    end: float = 1.0
    level: bool = False


@dataclass(frozen=True)
class WindCase:
    name: str
    direction: str
    internal: float | None
    patches: tuple[Patch, ...]


@dataclass(frozen=True)
class FrameWind:
    envelope: Envelope
    cases: tuple[WindCase, ...]

    def loads(self) -> Iterator[MemberLoad]:
        for case in self.cases:
            for patch in case.patches:
                x, z = patch.face.inward
                for direction, share in (("X", x), ("Z", 0.0 if patch.level else z)):
                    if abs(q := share * patch.p * self.envelope.cladding.spacing) > 1e-9:
                        yield patch.face.load(case.name, direction, q, patch.start, patch.end)


def site_data(calc: Sheet, settings: Settings, h: float) -> dict[str, Value]:
    """What the formulas take from the site, by operand."""
    calc.part("tekanan angin", "Data angin")
    site = {"V": calc.given(_N["V"], settings.get("kecepatan angin"), "masukan")}
    alpha, zg = code.EXPOSURES[settings.get("eksposur angin")]
    calc.choose("Kategori eksposur", settings.get("eksposur angin"))
    for name, value, source in (
        ("alpha", alpha, "Tabel 26.11-1"), ("zg", zg, "Tabel 26.11-1"), ("Kd", code.DIRECTIONALITY, "Tabel 26.6-1"),
        ("Kzt", settings.get("faktor topografi"), "Pasal 26.8"), ("Ke", 1.0, "Pasal 26.9"),
        ("G", code.GUST, "Pasal 26.11.1, bangunan kaku"), ("h", h, "dari model"),
    ):  # fmt: skip
        site[name] = calc.given(_N[name], value, source)
    if h > code.LOW_RISE:
        calc.note("Bangunan ini dianggap kaku; frekuensi alaminya harus dipastikan tidak kurang dari 1 Hz.")
    return site


def velocity_pressure(calc: Sheet, site: dict[str, Value], z: float | None = None, where: str = "atap") -> Value:
    """Without `z`, at the roof's mean height."""
    K, q = ({"=": "K_h", "z": "h"}, {"=": "q_h", "Kz": "K_h"}) if z is None else ({}, {})
    height = site["h"] if z is None else from_model(z, "ketinggian", where)
    Kz = calc.use(code.exposure, f"Koefisien eksposur {where}", K, z=height, **site)
    return calc.use(code.velocity_pressure, f"Tekanan kecepatan {where}", q, Kz=Kz, **site)


def _zones(envelope: Envelope, face: Face, h: float, from_left: bool) -> Iterator[tuple[float, float, float]]:
    """A flat roof's face, cut where Cp changes: both ends as shares, and the distance from the windward edge over h."""
    a, b = (x if from_left else envelope.span - x for x in (face.a[0], face.b[0]))
    cuts = [(edge * h - a) / (b - a) for edge in (0.5, 1, 2)]
    for start, end in pairwise(sorted({0.0, 1.0, *(cut for cut in cuts if 1e-6 < cut < 1 - 1e-6)})):
        yield start, end, (a + (b - a) * (start + end) / 2) / h


def _across(
    envelope: Envelope, h: float, from_left: bool, lesser: bool
) -> Iterator[tuple[Face, str, float, float, float]]:
    """Each patch's face, surface, Cp and ends. `lesser` takes the second of the roof's two values."""
    for face in envelope.faces:
        if face.side == (LEFT if from_left else RIGHT):
            yield face, "dinding datang", code.WINDWARD_WALL, 0.0, 1.0
        elif face.side != ROOF:
            yield face, "dinding pergi", code.leeward_wall(envelope.span / envelope.cladding.length), 0.0, 1.0
        elif abs(face.slope) >= code.PITCHED_FROM:
            first, second, leeward = code.pitched_roof(abs(face.slope), h / envelope.span)
            windward = (face.slope > 0) == from_left
            Cp = (second if lesser else first) if windward else leeward
            yield face, "atap datang" if windward else "atap pergi", Cp, 0.0, 1.0
        elif lesser:
            yield face, "atap", code.LEAST_SUCTION, 0.0, 1.0
        else:
            for start, end, distance in _zones(envelope, face, h, from_left):
                yield face, "atap", code.flat_roof(distance, h / envelope.span), start, end


def _along(envelope: Envelope, h: float, lesser: bool) -> Iterator[tuple[Face, str, float, float, float]]:
    """The first frame in from the gable, all of its roof taking the suction at its near edge."""
    cladding = envelope.cladding
    roof = code.LEAST_SUCTION if lesser else code.flat_roof(cladding.spacing / 2 / h, h / cladding.length)
    for face in envelope.faces:
        yield (
            (face, "atap", roof, 0.0, 1.0) if face.side == ROOF else (face, "dinding samping", code.SIDE_WALL, 0.0, 1.0)
        )


def _least(envelope: Envelope, from_left: bool) -> tuple[Patch, ...]:
    wall = [face for face in envelope.faces if face.side == (LEFT if from_left else RIGHT)]
    roof = [face for face in envelope.roof if face.slope and (face.slope > 0) == from_left]
    return (
        *(Patch(face, "dinding datang", code.LEAST_ON_WALL, level=True) for face in wall),
        *(Patch(face, "atap datang", code.LEAST_ON_ROOF, level=True) for face in roof),
    )


def frame_wind(calc: Sheet, envelope: Envelope, settings: Settings) -> FrameWind:
    """Every direction with both roof coefficients and both internal pressures, then the least load of 27.1.5."""
    eave, top = envelope.heights
    h = eave if max(abs(face.slope) for face in envelope.roof) <= code.PITCHED_FROM else (eave + top) / 2
    site = site_data(calc, settings, h)
    internal = calc.given(
        _N["GCpi"], code.INTERNAL[settings.get("ketertutupan")], f"dua tanda; bangunan {settings.get('ketertutupan')}"
    )
    calc.part("tekanan angin", "Tekanan kecepatan")
    qh = velocity_pressure(calc, site)
    tops = {face: round(max(face.a[1], face.b[1]), 6) for face in envelope.faces if face.side != ROOF}
    qz = {z: velocity_pressure(calc, site, z, f"dinding pada {number(z, 'm')}") for z in sorted({*tops.values()})}
    calc.publish("tekanan kecepatan", qh)
    calc.part("tekanan angin", "Tekanan pada kasus W1: angin dari kiri, tekanan internal positif")
    calc.step(code.height_ratio, h=site["h"], L=envelope.span)
    calc.step(code.plan_ratio, L=envelope.span, B=envelope.cladding.length)
    cases: list[WindCase] = []
    sides = {"dari kiri": True, "dari kanan": False}
    for direction, lesser, GCpi in product((*sides, "memanjang"), (False, True), (internal, -internal)):
        found = _across(envelope, h, sides[direction], lesser) if direction in sides else _along(envelope, h, lesser)
        patches, shown = [], set()
        for face, surface, Cp, start, end in found:
            q = qz[tops[face]] if surface == "dinding datang" else qh
            sheet = Sheet() if cases or (surface, round(Cp, 4), q) in shown else calc
            shown.add((surface, round(Cp, 4), q))
            name = re.sub(" (datang|pergi)", r" di sisi angin \1", surface)
            slope = f", kemiringan {number(round(abs(face.slope), 1))}°" * (face.side == ROOF)
            Cp = sheet.given(_N["Cp"], Cp, _FIGURE + slope, f"Koefisien {name}")
            named = {"qz": "q_h"} if q is qh else {}
            p = sheet.step(code.pressure, f"Tekanan pada {name}", named, qz=q, G=site["G"], Cp=Cp, qh=qh, GCpi=GCpi)
            sheet.step(code.line_load, f"Beban garis pada {name}", p=p, s=envelope.cladding.spacing)
            patches.append(Patch(face, surface, p, Cp, start, end))
        cases.append(WindCase(f"W{len(cases) + 1}", direction, GCpi, tuple(patches)))
    for direction, from_left in sides.items():
        cases.append(WindCase(f"W{len(cases) + 1}", f"minimum, {direction}", None, _least(envelope, from_left)))
    return FrameWind(envelope, tuple(cases))


def _shares(structure: Structure, z: float, across: int) -> dict[str, float]:
    """The width of wall that each column top at one level takes."""
    tops = {
        node: round(structure.nodes[node][across], 6)
        for member in structure.members.values()
        if member.role == COLUMN
        for node in (member.start, member.end)
        if math.isclose(structure.nodes[node][2], z, abs_tol=1e-6) and node not in structure.supports
    }
    lines = sorted({*tops.values()})
    edges = [*lines[:1], *((a + b) / 2 for a, b in pairwise(lines)), *lines[-1:]]
    widths = {
        line: (b - a) / [*tops.values()].count(line) for line, (a, b) in zip(lines, pairwise(edges), strict=False)
    }
    return {node: widths[line] for node, line in tops.items()}


def storey_wind(calc: Sheet, structure: Structure) -> list[NodalAction]:
    """Cases WX and WY on a flat-roofed building. The internal pressure cancels between the two walls."""
    settings, ground = structure.settings, min(structure.nodes[node][2] for node in structure.supports)
    levels = [level for level in structure.levels if level.z > ground and _shares(structure, level.z, 0)]
    heights = [level.z - ground for level in levels]
    edges = [heights[0] / 2, *((a + b) / 2 for a, b in pairwise(heights)), heights[-1]]
    site = site_data(calc, settings, heights[-1])
    calc.part("tekanan angin", "Tekanan kecepatan")
    qh = velocity_pressure(calc, site)
    qz = [velocity_pressure(calc, site, z, each.title) for each, z in zip(levels[:-1], heights, strict=False)]
    calc.publish("tekanan kecepatan", qh)
    plan = [max(sum(_shares(structure, level.z, axis).values()) for level in levels) for axis in (0, 1)]
    loads = []
    for axis, case in enumerate(("WX", "WY")):
        if not plan[1 - axis]:
            continue
        calc.part("tekanan angin", f"Gaya tingkat, kasus {case}")
        L, B = (from_model(plan[way], f"ukuran denah searah sumbu {'xy'[way]}") for way in (axis, 1 - axis))
        ratio = calc.step(code.plan_ratio, L=L, B=B)
        walls = {
            "G": site["G"],
            "Cp": calc.given(_N["Cp"], code.WINDWARD_WALL, _FIGURE, "Koefisien tekanan dinding di sisi angin datang"),
            "Cl": calc.given(_N["Cl"], code.leeward_wall(ratio), _FIGURE),
        }
        for level, q, (low, high) in zip(levels, [*qz, qh], pairwise(edges), strict=True):
            shares = _shares(structure, level.z, 1 - axis)
            p = calc.step(code.net_pressure, f"Tekanan neto {level.title}", qz=q, qh=qh, **walls)
            B = from_model(sum(shares.values()), "lebar dinding di", level.title)
            ht = from_model(high - low, "setengah tinggi tingkat di bawah dan di atas", level.title)
            calc.step(code.storey_force, f"Gaya angin {level.title}", p=p, B=B, ht=ht)
            for node, width in shares.items():
                loads.append(NodalAction(case, node, tuple(p * width * (high - low) * (i == axis) for i in range(6))))
    calc.note(
        "Isapan pada atap datar, parapet, serta kasus angin menyerong dan berpuntir (Gambar 27.3-8) tidak ditinjau."
    )
    return loads
