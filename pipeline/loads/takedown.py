"""Gravity loads on a beam: slab split at 45°, wall and own weight. Loads here run along the whole span."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from pipeline.calc import Sheet, from_model, number
from pipeline.codes.notation import LOADS
from pipeline.loads.floor import FloorLoad
from pipeline.model.decks import Decks, signed_area
from pipeline.model.problems import refusal
from pipeline.model.sections import Section
from pipeline.model.spans import Edge, Span, panel_sides
from pipeline.model.structure import DEAD, LIVE, TOLERANCE, MemberLoad, Panel, Structure, Wall

NOTATION = _N = LOADS.about("beban balok").extended("""
    reach | t_p   | m     | lebar terbesar bidang beban pada satu sisi balok
    sides | n_s   |       | jumlah sisi balok yang berpelat
    Q     | Q     | kN/m2 | beban merata pelat, mati atau hidup
    q     | q     | kN/m  | beban garis pada balok
    edge  | L_p   | m     | panjang tepi pelat yang menumpu pada balok
    t     | t     | mm    | tebal lapisan atau dinding
    Qw    | Q_w   | kN/m2 | berat dinding per satuan luas
    hs    | h_s   | m     | tinggi satu tingkat
    hw    | h_w   | m     | tinggi dinding
    A     | A     | mm2   | luas penampang
    plan  | L_h   | m     | panjang tepi pelat pada denah
    At    | A_t   | m2    | luas bidang beban satu tepi pelat
    P     | P     | kN    | beban terpusat pada balok
""")
load_width = _N.formula("Lebar bidang beban", "reach = Lx / 2")
peak_load = _N.formula("Puncak beban segitiga atau trapesium", "q = sides * Q * reach")
triangle_width = _N.formula("Lebar bidang beban panel tak persegi", "reach = 2 * At / plan")
sloping_peak_load = _N.formula("Puncak beban pada balok miring", "q = sides * Q * reach * (plan / edge)")
equivalent_load = _N.formula("Beban merata ekuivalen", "q = sides * Q * reach * (1 - 4 / 3 * (reach**2 / edge**2))")
wall_height = _N.formula("Tinggi dinding", "hw = hs - h / 10**3")
wall_by_thickness = _N.formula("Beban dinding", "q = hw * (t / 10**3) * gamma")
wall_by_area = _N.formula("Beban dinding", "q = hw * Qw")
rectangle_weight = _N.formula("Berat sendiri balok", "q = b * h / 10**6 * gamma")
section_weight = _N.formula("Berat sendiri batang", "q = A / 10**6 * gamma")

SLAB, WALL, OWN_WEIGHT, SECONDARY, COLUMNS = "pelat", "dinding", "balok", "balok anak", "kolom"


@dataclass(frozen=True)
class Bearing:
    """A panel's edge on a span, from `start` along the span."""

    mark: str
    load: FloorLoad
    short: float
    length: float
    start: float
    plan: float = 0.0  # its length in plan, where it slopes
    area: float = 0.0  # what it carries of a panel that is no rectangle, as a triangle


@dataclass(frozen=True)
class SpanInput:
    """All that decides a span's own loads, so that like spans are worked once."""

    section: Section
    length: float
    bearings: tuple[Bearing, ...]
    wall: Wall | None
    storey: float | None
    uniform: bool
    own_weight: bool


def _deck_bearings(
    structure: Structure, spans: Sequence[Span], floors: Mapping[str, FloorLoad]
) -> Iterator[tuple[Span, Bearing]]:
    decks, nodes = structure.part(Decks), structure.nodes
    span_of = {member.name: span for span in spans for member in span.members}
    for deck in decks.panels if decks else ():
        short = from_model(
            round(min(edge.plan for edge in deck.edges), 6), f"tepi terpendek pelat {deck.mark} pada denah"
        )
        for edge in deck.edges:
            length = round(math.dist(nodes[edge.start], nodes[edge.end]), 6)
            plan = round(edge.plan, 6) if length - edge.plan > 1e-5 else 0.0
            area = 0.0 if deck.rectangular else round(abs(signed_area(edge.area)), 6)
            where = f"tepi {edge.start}–{edge.end} pelat {deck.mark}"
            length, plan, area = (from_model(each, where) for each in (length, plan, area))
            for span in dict.fromkeys(span_of[name] for name in edge.members):
                start = min(
                    sum((p - a) * (b - a) for p, a, b in zip(nodes[node], span.start, span.end, strict=True))
                    for node in (edge.start, edge.end)
                )
                yield (
                    span,
                    Bearing(deck.mark, floors[deck.mark], short, length, round(start / span.length, 6), plan, area),
                )


def span_inputs(
    structure: Structure, spans: Sequence[Span], edges: Mapping[Panel, Sequence[Edge]], floors: Mapping[str, FloorLoad]
) -> dict[Span, SpanInput]:
    bearings: dict[Span, list[Bearing]] = {span: [] for span in spans}
    for panel, (short, long) in panel_sides(edges).items():
        for edge in edges[panel]:
            length = long if edge.length > short + TOLERANCE else short
            for span in edge.spans:
                start, mark = round(edge.low - span.start[edge.direction == "y"], 9), panel.slab.mark
                bearings[span].append(Bearing(mark, floors[mark], short, length, start))
    for span, bearing in _deck_bearings(structure, spans, floors):
        bearings[span].append(bearing)
    above = {lower.name: upper.height for lower, upper in pairwise(structure.levels)}
    inputs = {}
    for span in spans:
        wall, storey = span.first.wall, above.get(span.first.level)
        if stray := [member for member in span.members if member.wall != wall]:
            raise refusal(stray[0].cell, f"dinding harus sama sepanjang {span.title}; pakai lembar 'beban batang'")
        if wall and wall.height is None and (storey or 0) <= span.section.h / 1000:
            raise refusal(
                wall.cell,
                f"tinggi dinding '{wall.name}' wajib diisi: tidak ada tingkat di atas balok {span.first.mark}",
            )
        uniform = bool(bearings[span]) and structure.settings.get("bentuk beban", span.first.mark) == "merata"
        ordered = tuple(sorted(bearings[span], key=lambda each: (each.start, each.mark, each.short, each.length)))
        inputs[span] = SpanInput(
            span.section, round(span.length, 9), ordered, wall, storey if wall else None, uniform,
            structure.settings.get("berat sendiri"),
        )  # fmt: skip
    return inputs


def span_loads(calc: Sheet, span: SpanInput) -> list[MemberLoad]:
    loads = list(_slab_loads(calc, span))
    if span.wall:
        loads.append(_uniform(_wall_load(calc, span.wall, span.storey or 0, span.section.h), span.length, WALL))
    if span.own_weight:
        section, gamma, symbols = span.section, span.section.material.weight, {"=": "q_b"}
        if section.profile:
            weight = calc.given(
                _N["q"].written("q_b"), section.weight, f"tabel profil {section.size}", "Berat sendiri balok"
            )
        elif section.b * section.h == section.A:
            weight = calc.step(rectangle_weight, "", symbols, b=section.b, h=section.h, gamma=gamma)
        else:
            weight = calc.step(section_weight, "", symbols, A=section.A, gamma=gamma)
        loads.append(_uniform(weight, span.length, OWN_WEIGHT))
    return loads


def _uniform(q: float, length: float, source: str) -> MemberLoad:
    return MemberLoad(DEAD, "", "gravity", q, q, 0.0, length, source)


def _wall_load(calc: Sheet, wall: Wall, storey: float, beam_depth: float) -> float:
    hw = wall.height or calc.step(wall_height, hs=storey, h=beam_depth)
    if wall.load is not None:
        return calc.step(wall_by_area, "", {"=": "q_w"}, hw=hw, Qw=wall.load)
    return calc.step(wall_by_thickness, "", {"=": "q_w"}, hw=hw, t=wall.thickness or 0, gamma=wall.weight or 0)


def _slab_loads(calc: Sheet, span: SpanInput) -> Iterator[MemberLoad]:
    alike: dict[tuple[Bearing, int], list[float]] = {}
    for bearing, sides in Counter(span.bearings).items():
        alike.setdefault((replace(bearing, start=0.0), sides), []).append(bearing.start)
    for (bearing, count), starts in alike.items():
        plan, sides = bearing.plan or bearing.length, from_model(count, f"sisi balok yang memikul pelat {bearing.mark}")
        shape = "segitiga" if bearing.area or plan - bearing.short < TOLERANCE else "trapesium"
        label = (
            f"Pelat {bearing.mark}: {len(starts)} {shape} sepanjang {number(bearing.length, 'm')}, pada {sides} sisi"
        )
        if bearing.area:
            reach, ramp = calc.step(triangle_width, label, At=bearing.area, plan=plan), bearing.length / 2
        else:
            reach = calc.step(load_width, label, Lx=bearing.short)
            ramp = reach * bearing.length / plan
        for case, name, Q in ((DEAD, "mati", bearing.load.dead), (LIVE, "hidup", bearing.load.live)):
            symbols = {"=": f"q_{case}", "Q": f"Q_{case}"}
            if span.uniform and not (bearing.area or bearing.plan):
                label = f"Beban {name} merata ekuivalen"
                q = calc.step(equivalent_load, label, symbols, sides=sides, Q=Q, reach=reach, edge=bearing.length)
                outline = [(0.0, q), (bearing.length, q)]
            else:
                sloping = {"plan": plan, "edge": bearing.length} if bearing.plan else {}
                formula = sloping_peak_load if sloping else peak_load
                q = calc.step(formula, f"Puncak beban {name}", symbols, sides=sides, Q=Q, reach=reach, **sloping)
                outline = [(0.0, 0.0), (ramp, q), (bearing.length - ramp, q), (bearing.length, 0.0)]  # type: ignore[list-item]
            calc.publish(f"beban {name} pelat", q)
            for start in starts:
                for (a, q1), (b, q2) in pairwise(outline):
                    piece = MemberLoad(case, "", "gravity", q1, q2, start + a, start + b, SLAB)
                    inside = start + a >= 0 and start + b <= span.length and b - a > TOLERANCE
                    yield from (piece,) if inside else clipped(piece, 0.0, span.length)


def clipped(load: MemberLoad, low: float, high: float, member: str = "") -> Iterator[MemberLoad]:
    """The part of a line load between two places, measured from the first."""
    assert load.b is not None
    a, b = max(load.a, low), min(load.b, high)
    if b - a > TOLERANCE:
        slope = (load.q2 - load.q1) / (load.b - load.a)
        q1, q2 = load.q1 + slope * (a - load.a), load.q1 + slope * (b - load.a)
        yield MemberLoad(load.case, member, load.direction, q1, q2, a - low, b - low, load.source)


def on_members(span: Span, loads: Iterable[MemberLoad]) -> Iterator[MemberLoad]:
    """A span's line loads, cut at its nodes."""
    pieces = list(zip(span.members, pairwise(span.stations), strict=True))
    for load in loads:
        for member, (low, high) in pieces:
            if load.a < high and low < (load.b or 0):
                yield from clipped(load, low, high, member.name)


def along_span(span: Span, by_member: Mapping[str, Sequence[MemberLoad]]) -> Iterator[MemberLoad]:
    """Loads on a span's members, measured from the start of the span."""
    for member, offset in zip(span.members, span.stations, strict=False):
        for load in by_member.get(member.name, ()):
            b = None if load.b is None else load.b + offset
            yield MemberLoad(
                load.case, "", load.direction, load.q1, load.q2, load.a + offset, b, load.source, load.cell
            )


def simple_reactions(load: MemberLoad, length: float) -> tuple[float, float]:
    """By the lever rule."""
    at_end = load.moment / length
    return load.total - at_end, at_end
