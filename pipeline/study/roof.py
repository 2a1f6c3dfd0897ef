"""A steel roof from its purlins down to the beams that carry it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from pipeline.calc import Sheet, from_model, number
from pipeline.codes.lrfd_2000 import flexure
from pipeline.design.steel import truss_bar
from pipeline.design.steel.purlin import Purlin, Slope, design_purlin, design_sag_rod
from pipeline.design.steel.section import Steel
from pipeline.loads import roof as loads
from pipeline.model.problems import refusal
from pipeline.model.profiles import Profile
from pipeline.model.roof import TOP, Bar, Line, Roof, across
from pipeline.model.structure import DEAD, LIVE, MAIN_BEAM, MemberLoad, Structure
from pipeline.study.elements import Element
from pipeline.study.trusses import SolvedTruss, own_weight, solve_trusses

ROOF, PURLIN, SAG_ROD, TRUSS = "atap baja", "gording", "sagrod", "kuda-kuda"
TRUSS_BAR, TRUSS_JOINT, SOURCE = "batang kuda-kuda", "sambungan kuda-kuda", "rangka atap"
_NEAR = 1e-3  # m
_N = loads.NOTATION.about("beban buhul").extended("Wa | W_{pakai} | kN | berat kuda-kuda dengan profil yang dipakai")
weight_covered = _N.rule("Berat taksiran kuda-kuda", "Wa <= Wk")


@dataclass(frozen=True)
class DesignedRoof:
    """The subject of a roof's element."""

    roof: Roof
    covering: loads.Covering
    purlin: Purlin
    trusses: Sequence[SolvedTruss]
    bars: Sequence[Element]  # and their joints; the subject of each is a TrussBars


@dataclass(frozen=True)
class TrussBars:
    truss: str
    names: str
    group: str
    profile: Profile
    demand: truss_bar.Demand


def _slope(roof: Roof) -> Slope:
    """Of the purlins that are worst off: the widest spacing on the longest span."""
    outline, first = roof.outline, roof.trusses[0]
    chords = [(truss, bar) for truss in roof.trusses for bar in truss.bars if bar.group == TOP]
    steps = [
        (abs(x1 - x0), abs(z1 - z0))
        for truss, bar in chords
        for (x0, z0), (x1, z1) in [(truss.joints[bar.start], truss.joints[bar.end])]
    ]
    pitches = [math.degrees(math.atan2(rise, run)) for run, rise in steps if run > _NEAR]
    pitch, flattest = (outline.pitch,) * 2 if outline.pitch else (max(pitches), min(pitches))
    eave = outline.overhang / 2 + outline.lip
    spacing = max(eave / math.cos(math.radians(pitch)), *(math.hypot(*step) for step in steps))
    span = max(outline.bay(way) for way in ("xy" if outline.form == "limas" else across(outline.direction)))
    sides = [
        [slope.length for share in first.shares for slope in share.slopes if slope.windy and side * slope.pitch >= 0]
        for side in (1, -1)
    ]
    longest = max(sides, key=sum)
    where = f"atap {roof.mark}"
    return Slope(
        outline.pitch or from_model(pitch, "kemiringan batang atas yang tercuram pada", where),
        outline.pitch or from_model(flattest, "kemiringan batang atas yang terlandai pada", where),
        from_model(spacing, "jarak terbesar antara titik buhul atas pada", where),
        from_model(span, "jarak terbesar antara kuda-kuda pada", where),
        from_model(sum(longest), "panjang lereng yang dipikul kuda-kuda", first.name),
        from_model(len(longest), "jumlah titik buhul pada satu lereng kuda-kuda", first.name),
    )


def design_roof(
    structure: Structure, roof: Roof, catalogue: Sequence[Profile]
) -> tuple[list[Element], list[MemberLoad]]:
    variant, reference, spec = structure.variant, structure.settings.get("acuan baja"), roof.purlins
    steel, slope, calc = Steel(spec.choices[0], roof.material, reference), _slope(roof), Sheet()
    on = loads.Covering(roof.roofing, roof.ceiling, roof.wind, roof.worker, 0.0, allowance=roof.allowance)
    beams = [each for each in catalogue if each.shape in ("kanal", "kanal kait", "I")]
    purlin = design_purlin(calc, steel, on, slope, spec, beams)
    elements = [Element(f"Gording atap {roof.mark}", PURLIN, variant, calc, purlin, [roof.mark], demand=slope.span)]
    weight = purlin.profile.weight
    on = replace(on, purlin=weight, rods=purlin.rods, hip=weight if roof.hip_weight is None else roof.hip_weight)
    if purlin.rods:
        on = replace(on, rod=design_sag_rod(calc := Sheet(), steel, on, slope, purlin.rods, spec.rod_diameter))
        elements.append(Element(f"Sagrod atap {roof.mark}", SAG_ROD, variant, calc, None, [roof.mark]))
    trusses = solve_trusses(roof, on, reference)
    weights = {each.truss.name: own_weight(Sheet(), roof, each.truss, each.profiles)[1] for each in trusses}
    elements += [_truss_element(variant, each, on, weights) for each in trusses]
    bars = [
        element
        for each in trusses
        for pair in each.pairs()
        for element in _bar_elements(variant, each, pair, steel.using(each.profiles[pair[0].name]), catalogue)
    ]
    whole = DesignedRoof(roof, on, purlin, trusses, bars)
    elements += [*bars, Element(f"Atap {roof.mark}", ROOF, variant, Sheet(), whole, [roof.mark])]
    return elements, [load for each in trusses for load in _bearing_loads(structure, each)] if roof.level else []


def _truss_element(variant: str | None, solved: SolvedTruss, on: loads.Covering, weights: dict[str, float]) -> Element:
    roof, truss, calc = solved.roof, solved.truss, Sheet()
    calc.part("berat kuda-kuda", "Berat sendiri")
    total, own = own_weight(calc, roof, truss, solved.profiles)
    actual = own_weight(Sheet(), roof, truss, solved.profiles, trials=False)[0]
    if any(solved.spec(bar).trial for bar in truss.bars):
        calc.check(weight_covered, calc.given(_N["Wa"], actual), total, "kosongkan profil taksiran")
    # One joint of each kind is worked: an eave, the most loaded on a slope, and the most loaded of all.
    roofed = [share for share in truss.shares if share.slopes]
    plain = [share for share in roofed if len(share.slopes) == 1 and not share.hip] or roofed
    hung = sorted((share for share in truss.shares if share.ceiling * on.ceiling), key=lambda share: -share.ceiling)
    heaviest = [max(each, key=lambda share: round(solved.loads[share.joint][DEAD][1], 6)) for each in (plain, roofed)]
    for share in dict.fromkeys([roofed[0], *heaviest, *hung[:1]]):
        calc.part("beban buhul", f"Titik buhul {share.joint}")
        loads.joint_loads(calc, on, share, own, weights.get(share.crossing, 0.0))
    calc.part("lendutan kuda-kuda", "Lendutan")
    delta = calc.given(flexure.NOTATION["delta"], solved.deflection, "beban mati dan hidup, profil yang dipakai")
    limit = calc.step(flexure.deflection_limit, L=solved.clear_span)
    remedy = (
        f"perlu luas semua batang {number(math.ceil(110 * delta / limit) / 100)} kali, atau rangka yang lebih tinggi"
    )
    calc.check(flexure.stiff_enough, delta, limit, remedy)
    calc.publish("lendutan kuda-kuda", delta)
    dead, live, _ = map(float, solved.reactions(truss.bearings[0])[:3])
    calc.publish("berat kuda-kuda", total)
    calc.publish("berat baja kuda-kuda", actual)
    calc.publish("berat per titik buhul", own)
    calc.publish("reaksi mati", dead, "kN")
    calc.publish("reaksi hidup", live, "kN")
    name = solved.analysis.name
    return Element(name, TRUSS, variant, calc, solved, [truss.name, roof.mark], count=len(truss.lines), demand=dead)


def _bar_elements(
    variant: str | None, solved: SolvedTruss, pair: Sequence[Bar], steel: Steel, catalogue: Sequence[Profile]
) -> Iterator[Element]:
    truss, demand, using = solved.truss, solved.demand(pair), solved.roof.fasteners
    truss_bar.check_bar(bar := Sheet(), steel, demand)
    truss_bar.check_ends(ends := Sheet(), steel, using, demand)
    names = "/".join(each.name for each in pair)
    subject = TrussBars(truss.name, names, pair[0].group, steel.profile, demand)
    # A joint is worked for its tension, which asks for more checks than compression does.
    for title, kind, calc, size in (
        ("Batang", TRUSS_BAR, bar, demand.force),
        ("Sambungan", TRUSS_JOINT, ends, demand.tension),
    ):
        calc.advise(lambda _: truss_bar.remedy(catalogue, steel, using, demand))
        yield Element(
            f"{title} {truss.name}-{names}", kind, variant, calc, subject,
            [truss.name, solved.roof.mark, f"batang {pair[0].group}", *(f"{truss.name}-{each.name}" for each in pair)],
            count=len(pair) * len(truss.lines), demand=size,
        )  # fmt: skip


def handed_down(solved: SolvedTruss, joint: str) -> dict[str, float]:
    """What a support puts on the building. Workers and rain do not act together, so the larger is the live load."""
    dead, worker, rain = map(float, solved.reactions(joint)[:3])
    return {DEAD: dead, LIVE: max(worker, rain)}


def _bearing_loads(structure: Structure, solved: SolvedTruss) -> Iterator[MemberLoad]:
    truss = solved.truss
    for line in truss.lines:
        for joint in truss.bearings:
            member, a = _beam_under(
                structure, solved, line, truss.joints[joint][0] - truss.joints[truss.bearings[0]][0]
            )
            for case, P in handed_down(solved, joint).items():
                yield MemberLoad(case, member, "gravity", P, 0.0, a, None, SOURCE, solved.roof.cell)


def _beam_under(structure: Structure, solved: SolvedTruss, line: Line, along: float) -> tuple[str, float]:
    """The main beam under a support, preferably one across the truss, and the place on it."""
    roof, way = solved.roof, int(line.direction == "y")
    along = min(along, roof.outline.plan[way]) if along < solved.truss.span - _NEAR else roof.outline.plan[way]
    offsets = (line.offset, along) if way else (along, line.offset)
    point, found = [start + offset for start, offset in zip(roof.origin, offsets, strict=True)], []
    for member in structure.members.values():
        if member.role == MAIN_BEAM and member.level == roof.level:
            start, end = structure.nodes[member.start][:2], structure.nodes[member.end][:2]
            a, length = math.dist(start, point), structure.length(member)
            if a + math.dist(point, end) < length + 1e-7:
                found.append((abs(end[way] - start[way]) > _NEAR, member.name, min(round(a, 9), length)))
    if not found:
        raise refusal(
            roof.cell,
            f"tidak ada balok induk di bawah tumpuan kuda-kuda {solved.truss.name} pada x = {number(point[0], 'm')}, "
            f"y = {number(point[1], 'm')}; tambahkan balok ring pada lembar 'balok', atau ubah petak atap",
        )
    return min(found, key=lambda each: each[0])[1:]
