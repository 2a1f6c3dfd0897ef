"""The concrete outside the frame and its slabs: stairs, cantilever slabs and footings.

Each has a kind of its own, so that a comparison of slabs and beams does not pick it up.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from pipeline.calc import Notation, Sheet, converted, derived, from_model
from pipeline.design.concrete.slab_cantilever import CantileverDesign
from pipeline.design.concrete.stair import StairDesign
from pipeline.model.structure import Structure, level_title
from pipeline.study.elements import Element
from pipeline.study.stages.footings import Placed
from pipeline.study.variant import Outcome
from pipeline.study.volumes import FACT, sum_counted

STAIRS, CANTILEVERS, FOOTINGS = "beton tangga", "beton kantilever", "beton fondasi"
_N = Notation(topic="volume").extended("""
    n  | n   |    | jumlah elemen yang sama
    B  | B   | m  | lebar elemen
    L  | L   | m  | panjang elemen
    t  | t   | mm | tebal pelat
    Vi | V_i | m3 | volume satu bagian
    V  | V_b | m3 | volume beton
""")
_blocks = _N.formula("Volume bagian", "Vi = sum(n * B * L * t) / 10**3")
_total = _N.formula("Jumlah volume", "V = sum(Vi)")
Block = tuple[str, tuple[float, float, float, float]]  # what it is; its count, two sides in m and its depth in mm


def _stair(structure: Structure, design: StairDesign, level: str) -> Iterator[Block]:
    """The flights reach the axis of the floor beam. The landing ends at the face of its beam."""
    stair, beam = design.stair, design.stair.beam_section
    columns = stair.columns(structure, next(each for each in stair.levels if each.name == level))
    along_x = stair.landing.axis.direction == "x"
    faces = sum((c.section.h if along_x != bool(round(c.roll / 90) % 2) else c.section.b) / 2000 for c in columns)
    yield (
        "lengan tangga",
        (2, stair.flight_width, from_model(stair.run, "panjang datar lengan"), design.steps.equivalent),
    )
    landing = derived(
        stair.landing_length - beam.b / 2000, "bordes", stair.landing_length, "dikurangi setengah", beam.b
    )
    clear = from_model(stair.landing.length - faces, "jarak antara muka kolom pemikul bordes")
    yield "pelat bordes", (1, landing, from_model(stair.floor.length, "lebar ruang tangga"), design.thickness)
    yield "balok bordes", (1, converted(beam.b, 1e-3), clear, beam.h)


def _cantilever(structure: Structure, design: CantileverDesign, level: str) -> Iterator[Block]:
    """From the face of the beam that carries it."""
    for member, start, end in design.cantilever.root.beams(structure, level):
        length, beam = design.cantilever.length, member.section.bf or member.section.b
        reach = derived(max(0.0, length - beam / 2000), "kantilever", length, "dikurangi setengah", beam)
        yield "pelat kantilever", (1, reach, from_model(end - start, "panjang di sepanjang balok"), design.thickness)


def _measured(outcome: Outcome, kind: str, level: str, blocks: Sequence[Block]) -> Element:
    calc, parts = Sheet(), dict.fromkeys(what for what, _ in blocks)
    calc.part("volume", "")
    volumes = [
        sum_counted(calc, _blocks, "B L t", (row for what, row in blocks if what == part), f"Volume {part}")
        for part in parts
    ]
    calc.publish(FACT, volume := calc.step(_total, Vi=volumes) if len(volumes) > 1 else volumes[0])
    name = f"{kind.capitalize()} {level_title(level)}".strip()
    return Element(name, kind, outcome.name, calc, levels=[level] if level else [], demand=volume)


def after(outcome: Outcome) -> list[Element]:
    found: dict[tuple[str, str], list[Block]] = defaultdict(list)
    for element in outcome.elements:
        subject = element.subject
        for level in element.levels:
            if isinstance(subject, StairDesign):
                found[STAIRS, level] += _stair(outcome.structure, subject, level)
            elif isinstance(subject, CantileverDesign):
                found[CANTILEVERS, level] += _cantilever(outcome.structure, subject, level)
        if isinstance(subject, Placed):
            pad = subject.design.pad
            found[FOOTINGS, ""].append(("telapak", (len(subject.nodes), pad.sides["x"], pad.sides["y"], pad.h)))
    return [_measured(outcome, kind, level, blocks) for (kind, level), blocks in found.items()]
