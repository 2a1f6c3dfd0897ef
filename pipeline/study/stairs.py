"""A stair in its building: one design for each storey height, its landing beam, and its reactions on the frames."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from pipeline.calc import Sheet, aside, derived, from_analysis, number
from pipeline.design.concrete import stair as code
from pipeline.design.concrete.beam import design_beam
from pipeline.design.concrete.beam_data import Beam
from pipeline.design.concrete.beam_flexure import assumed_depth, edge_distance
from pipeline.design.concrete.slab import METRE
from pipeline.design.concrete.stair import StairDesign, design_stair
from pipeline.design.forces import M3
from pipeline.frame import FREEDOMS
from pipeline.loads import takedown
from pipeline.loads.combinations import combinations
from pipeline.model.floors import Stair
from pipeline.model.spans import Span
from pipeline.model.structure import DEAD, LIVE, SECONDARY_BEAM, Level, Member, MemberLoad, Structure, Support
from pipeline.study.analysed import span_forces
from pipeline.study.analysis import Piece, analyse, located
from pipeline.study.cantilevers import line_loads
from pipeline.study.elements import Element, levels_text

STAIR, LANDING_BEAM = "tangga", "balok bordes"
SUPPORTS = {"1": "balok bordes", "3": "balok lantai atas", "4": "balok lantai bawah"}
_N = code.NOTATION


def stair_work(structure: Structure, stair: Stair) -> tuple[list[Element], list[MemberLoad]]:
    alike: dict[float, list[Level]] = {}
    for level in stair.levels:
        alike.setdefault(round(level.height, 9), []).append(level)
    elements, loads, mark = [], list[MemberLoad](), stair.slab.mark
    for height, levels in alike.items():
        rise = derived(height / 2, "setengah tinggi tingkat", levels[0].height)
        with located(stair.slab.cell):
            design = design_stair(stair, rise, structure.slab_bars[mark], structure.settings)
        _print_reactions(design, _lacks_slab(structure, levels))
        names = [level.name for level in levels]
        where = f" ke {levels_text(structure, names)}" * (len(alike) > 1)
        demand = design.sheet.facts["momen negatif"].value
        element = Element(
            f"Tangga {mark}{where}", STAIR, structure.variant, design.sheet, design, [mark], names,
            count=len(levels), demand=demand,
        )  # fmt: skip
        elements += [element, _landing_beam(structure, element, levels, where)]
        loads += [load for level in levels for load in _reactions(structure, design, level)]
    return elements, loads


def _lacks_slab(structure: Structure, levels: Sequence[Level]) -> bool:
    """Whether one of these flights starts from the ground or from bare beams."""
    below = {upper.name: lower.name for lower, upper in pairwise(structure.levels)}
    floors = {panel.level for panel in structure.panels}
    return any(below.get(level.name) not in floors for level in levels)


def _print_reactions(design: StairDesign, lacks_slab: bool) -> None:
    calc, frame = design.sheet, design.frame
    calc.part("reaksi tangga", "Reaksi pada portal")
    for node, name in SUPPORTS.items():
        for case, word, Q in ((DEAD, "mati", design.load.dead), (LIVE, "hidup", design.load.live)):
            unit = from_analysis(float(frame.reaction(node)[2]), f"beban satuan, reaksi pada {name}")
            R = derived(Q * unit, "beban merata", Q, "kali reaksi akibat beban satuan", unit)
            calc.given(_N["R"].written(f"R_{case}"), R, "analisis", f"Beban {word} pada {name}")
    thrust = design.load.factored * max(abs(float(frame.reaction(node)[0])) for node in SUPPORTS)
    calc.note(
        "Reaksi tegak ini, bersama berat balok bordes, diteruskan ke balok lantai dan kolom. Kedua lengan juga menarik "
        f"dan mendorong lantai dengan gaya terfaktor sampai {number(thrust, 'kN')}. Gaya mendatar itu dan momen jepit "
        "lengan dianggap ditahan pelat lantai, sehingga tulangan lengan harus dijangkarkan penuh ke dalamnya. Kekakuan "
        "tangga dan pengekangan kolom oleh balok bordes tidak dimodelkan dalam portal."
    )
    if lacks_slab:
        calc.note(
            "Di kaki tangga terbawah tidak ada pelat lantai. Gaya mendatar dan momen jepit di sana harus dipikul oleh "
            "fondasi tangga, yang tidak dihitung dalam laporan ini."
        )


def _reactions(structure: Structure, design: StairDesign, level: Level) -> Iterator[MemberLoad]:
    """The lower flight takes the first half of the well's width. From the lowest level it stands on the ground."""
    stair, load, width = design.stair, design.load, design.stair.flight_width
    floor, index = stair.floor, structure.levels.index(level)
    flights = [("3", replace(floor, low=floor.high - width), level)]
    flights += [("4", replace(floor, high=floor.low + width), structure.levels[index - 1])] * (index > 0)
    for node, stretch, carrier in flights:
        reach = float(design.frame.reaction(node)[2]) / width
        yield from line_loads(structure, stretch, carrier.name, load.dead * reach, load.live * reach, STAIR)
    area = float(design.frame.reaction("1")[2])
    own = stair.beam_section.weight * stair.landing.length * structure.settings.get("berat sendiri")
    for column in stair.columns(structure, level):
        for case, force in ((DEAD, load.dead * area + own), (LIVE, load.live * area)):
            yield MemberLoad(case, column.name, "gravity", force / 2, 0.0, design.rise, None, STAIR)


def _half_width(column: Member, direction: str) -> float:
    turned = round(column.roll / 90) % 2 == 1
    side = column.section.h if (direction == "x") != turned else column.section.b
    return derived(side / 2000, "setengah sisi kolom", side)


def _landing_beam(structure: Structure, element: Element, levels: Sequence[Level], where: str) -> Element:
    calc, design = Sheet(), element.subject
    stair = design.stair
    mark, section, length = stair.beam_mark, stair.beam_section, stair.landing.length
    bars = next(bars for bars in reversed(structure.beam_bars) if bars.mark == mark)
    direction = stair.landing.axis.direction
    ends = zip(*(stair.columns(structure, level) for level in levels), strict=True)
    left, right = (min(_half_width(column, direction) for column in columns) for columns in ends)
    member = Member(mark, "a", "b", section, SECONDARY_BEAM, mark, cell=stair.slab.cell)
    span = Span((member,), (0.0, length), (0.0, 0.0, 0.0), (length, 0.0, 0.0), (left, right))

    calc.part("beban bordes", "Beban balok bordes")
    calc.note(
        "Sebagai batas atas, balok bordes didesain untuk memikul bordes dan seluruh panjang lengan, tanpa bantuan "
        "balok lantai. Kedua ujungnya terjepit pada kolom."
    )
    Ls = calc.step(code.loaded_length, landing=stair.landing_length, run=stair.run, rise=design.rise)
    qb = calc.step(takedown.section_weight, "", {"=": "q_b"}, A=section.A, gamma=section.material.weight)
    qD = calc.step(code.beam_dead_load, "", {"=": "q_D", "Q": "Q_D"}, Q=design.load.dead, Ls=Ls, qb=qb)
    qL = calc.step(code.beam_live_load, "", {"=": "q_L", "Q": "Q_L"}, Q=design.load.live, Ls=Ls)
    m1 = from_analysis(abs(float(design.frame.per_metre()[0, 0, M3])), "beban satuan, bordes, pada balok bordes")
    m1 = calc.given(_N["m1"], m1, "analisis", "Momen satuan di tepi bordes")
    Mu = calc.step(code.factored_moment, "Momen jepit bordes", wu=design.load.factored, m1=m1)
    edge = aside(edge_distance, cover=bars.cover, ds=bars.stirrup, D=bars.diameter)
    d = min(aside(assumed_depth, h=section.h, dc=edge), derived(250 * span.clear, "seperempat dari", span.clear))
    Tu = calc.step(code.beam_torque, Mu=Mu, bm=METRE, ln=span.clear, d=d)

    alone = Structure({"a": span.start, "b": span.end}, {mark: member}, {}, structure.settings, beam_bars=[bars])
    loads = [MemberLoad(case, mark, "gravity", q, q, 0.0, length) for case, q in ((DEAD, qD), (LIVE, qL))]
    piece = Piece(mark, "grid", [member], dict.fromkeys("ab", Support(FREEDOMS)), [DEAD, LIVE], member_loads=loads)
    forces = span_forces(span, analyse(alone, piece, combinations(alone, piece.cases)))
    beam = Beam.of(section, bars, structure.settings, None)
    beam = replace(beam, torsion=True, torque=beam.torque or Tu, shares=None)
    designed = design_beam(beam, [forces])
    designed.sheet.parts[:0] = calc.parts
    return replace(
        element, name=f"Balok {mark}{where}", kind=LANDING_BEAM, sheet=designed.sheet, subject=designed, marks=[mark],
        demand=qD,
    )  # fmt: skip
