"""The walls and the roof of a plane frame, found from its shape, and their weight."""

import math
from dataclasses import dataclass
from itertools import pairwise

from pipeline.calc import Notation, Sheet, from_model
from pipeline.loads.live import rain_load, roof_live_load
from pipeline.model.problems import refusal
from pipeline.model.steel_portal import Cladding
from pipeline.model.structure import DEAD, MemberLoad, Structure

ROOF_LIVE, RAIN = "Lr", "R"
LEFT, ROOF, RIGHT = "dinding kiri", "atap", "dinding kanan"
Place = tuple[float, float]
_NEAR = 1e-3  # m
_N = Notation(topic="beban selubung").extended("""
    Q  | Q   | kN/m2 | beban per satuan luas atap atau dinding
    s  | s_p | m     | jarak antarportal
    w  | w   | kN/m  | beban garis pada portal
    Lh | L_h | m     | panjang mendatar satu lereng atap
    AT | A_T | m2    | luas tributari
""")
line_load = _N.formula("Beban garis pada portal", "w = Q * s")
tributary_area = _N.formula("Luas tributari satu lereng", "AT = Lh * s")


@dataclass(frozen=True)
class Face:
    """A member on the outline. From `a` to `b` runs up the left wall, over the roof and down the right wall."""

    member: str
    side: str
    a: Place
    b: Place
    backwards: bool  # the member starts at `b`

    @property
    def length(self) -> float:
        return math.dist(self.a, self.b)

    @property
    def slope(self) -> float:
        """Degrees; positive where the outline rises."""
        return round(math.degrees(math.atan2(self.b[1] - self.a[1], self.b[0] - self.a[0])), 3)

    @property
    def inward(self) -> Place:
        return (self.b[1] - self.a[1]) / self.length, (self.a[0] - self.b[0]) / self.length

    def at(self, share: float) -> Place:
        return self.a[0] + share * (self.b[0] - self.a[0]), self.a[1] + share * (self.b[1] - self.a[1])

    def load(self, case: str, direction: str, q: float, start: float = 0.0, end: float = 1.0) -> MemberLoad:
        start, end = (1 - end, 1 - start) if self.backwards else (start, end)
        return MemberLoad(case, self.member, direction, q, q, start * self.length, end * self.length)


@dataclass(frozen=True)
class Envelope:
    """x is measured from the left wall and z from the lowest support."""

    faces: tuple[Face, ...]
    cladding: Cladding

    @property
    def roof(self) -> list[Face]:
        return [face for face in self.faces if face.side == ROOF]

    @property
    def span(self) -> float:
        return from_model(self.roof[-1].b[0], "jarak antara dinding kiri dan dinding kanan")

    @property
    def heights(self) -> tuple[float, float]:
        """Of the lower eave and of the roof's highest point."""
        heights = [z for face in self.roof for _, z in (face.a, face.b)]
        return min(heights), max(heights)


def find_envelope(structure: Structure, cladding: Cladding) -> Envelope:
    """Refuses all but two upright walls under a flat, monoslope or gable roof."""
    x0 = min(x for x, _, _ in structure.nodes.values())
    ground = min(structure.nodes[node][2] for node in structure.supports or structure.nodes)
    place = {node: (x - x0, z - ground) for node, (x, _, z) in structure.nodes.items()}
    span = max(x for x, _ in place.values())

    def leaving(node: str, side: str) -> list[tuple[Face, str]]:
        others = [(m, m.end if m.start == node else m.start) for m in structure.meeting[node]]
        return [(Face(m.name, side, place[node], place[other], m.end == node), other) for m, other in others]

    node = min((each for each in place if place[each][0] < _NEAR), key=lambda each: place[each][1])
    first, faces = node, list[Face]()
    for side in (LEFT, ROOF, RIGHT):
        while True:
            steps = [(f, n, f.b[0] - f.a[0], f.b[1] - f.a[1]) for f, n in leaving(node, side)]
            onward = [
                (face, other)
                for face, other, dx, dz in steps
                if (dx > _NEAR if side == ROOF else abs(dx) < _NEAR and (dz > 0) == (side == LEFT))
            ]
            if not onward:
                break
            face, node = max(onward, key=lambda each: each[0].slope)
            faces.append(face)
    found = Envelope(tuple(faces), cladding)
    whole = {face.side for face in faces} == {LEFT, ROOF, RIGHT} and {first, node} <= {*structure.supports}
    if not whole or found.span < span - _NEAR or max(z for _, z in place.values()) > found.heights[1] + _NEAR:
        raise refusal(
            cladding.cell,
            "selubung memerlukan kolom tegak bertumpuan di tepi kiri dan kanan, dengan atap yang menerus di antara "
            "kedua puncaknya; tritisan dan parapet belum didukung",
        )
    if any(abs(a.slope - b.slope) > 0.5 and not a.slope > 0 > b.slope for a, b in pairwise(found.roof)):
        raise refusal(cladding.cell, "selubung hanya berlaku untuk atap datar, sandar, atau pelana berpuncak satu")
    return found


def cladding_loads(calc: Sheet, envelope: Envelope, structure: Structure) -> list[MemberLoad]:
    cladding, roof, settings = envelope.cladding, envelope.roof, structure.settings
    walls = [face for face in envelope.faces if face.side != ROOF]
    loads: list[MemberLoad] = []

    def spread(label: str, symbol: str, Q: float, case: str, direction: str, faces: list[Face]) -> None:
        w = calc.step(line_load, label, {"Q": symbol}, Q=Q, s=cladding.spacing)
        loads.extend(face.load(case, direction, w) for face in faces)

    calc.part("beban selubung", "Beban mati")
    calc.given(_N["s"], cladding.spacing, "masukan")
    spread("Berat atap, sepanjang lereng", "Q_{atap}", cladding.roof, DEAD, "gravity", roof)
    if cladding.wall:
        spread("Berat dinding, sepanjang kolom", "Q_{dinding}", cladding.wall, DEAD, "gravity", walls)
    calc.part("beban selubung", "Beban hidup atap")
    runs = [sum(f.b[0] - f.a[0] for f in roof if (f.slope > 0) == rising) for rising in (True, False)]
    run = from_model(min(run for run in runs if run), "panjang mendatar lereng atap yang terpendek")
    area = calc.step(tributary_area, Lh=run, s=cladding.spacing)
    live = roof_live_load(calc, area, from_model(min(abs(face.slope) for face in roof), "kemiringan atap"))
    spread("Beban hidup, pada proyeksi mendatar", "L_r", live, ROOF_LIVE, "projected", roof)
    if any((name, "") in settings.typed for name in ("hujan statis", "hujan hidraulik")):
        calc.part("beban selubung", "Beban air hujan")
        rain = rain_load(calc, *(settings.get(name, default=0.0) for name in ("hujan statis", "hujan hidraulik")))
        spread("Beban hujan, pada proyeksi mendatar", "R", rain, RAIN, "projected", roof)
    else:
        calc.note("Air hujan dianggap mengalir bebas dari tepi atap, sehingga beban genangan tidak ditinjau.")
    return loads
