"""The input: variants, standards, materials, sections, loads and combinations."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from pipeline.calc import number
from pipeline.codes.sksni_1991 import deflection, flexure
from pipeline.model.decks import Decks
from pipeline.model.project import Entry
from pipeline.model.sections import STEEL_MODULUS, concrete_modulus
from pipeline.model.steel_joints import SteelJoints
from pipeline.model.steel_portal import Portal
from pipeline.model.structure import Combination, Slab
from pipeline.report.blocks.options import Rendered, by_mark, options
from pipeline.report.blocks.prose import standards_used
from pipeline.report.writer import Writer
from pipeline.study.elements import levels_text
from pipeline.study.variant import Outcome

T = TypeVar("T", bound=Hashable)
_PARTS = ("varian", "peraturan", "bahan", "penampang", "beban", "kombinasi")


def merged(outcomes: Sequence[Outcome], rows: Callable[[Outcome], Iterable[T]]) -> list[tuple[T, str]]:
    """Each distinct row, and the variants that have it; empty if all do."""
    found: dict[T, dict[str, None]] = {}
    for outcome in outcomes:
        for row in rows(outcome):
            found.setdefault(row, {})[outcome.name or ""] = None
    return [(row, "" if len(names) == len(outcomes) else ", ".join(names)) for row, names in found.items()]


def expression(combination: Combination) -> str:
    terms = [f"{'−' if factor < 0 else '+'} {number(abs(factor))} {case}" for case, factor in combination.factors]
    return " ".join(term.replace(" 1 ", " ", 1) if term[1:4] == " 1 " else term for term in terms).removeprefix("+ ")


def _slabs(outcome: Outcome) -> list[Slab]:
    decks = outcome.structure.part(Decks)
    return [*outcome.structure.slabs.values(), *(deck.slab for deck in (decks.slabs.values() if decks else ()))]


def _materials(outcome: Outcome) -> Iterable[object]:
    structure = outcome.structure
    yield from (member.section.material for member in structure.members.values())
    yield from (slab.concrete for slab in _slabs(outcome))
    joints = structure.part(SteelJoints)
    for base in joints.bases if joints else ():
        yield from (base.concrete, *((base.pedestal.steel, base.pedestal.tie_steel) if base.pedestal else ()))
    yield from (steel for bars in structure.beam_bars for steel in (bars.steel, bars.stirrup_steel))
    yield from (bars.steel for bars in structure.slab_bars.values())
    for joint in portal.joints if (portal := structure.part(Portal)) else ():
        yield joint.plate
        if pedestal := joint.pedestal:
            yield from (pedestal.rods, pedestal.concrete, pedestal.bars)


def _sections(outcome: Outcome) -> list[tuple[str, str, object, str]]:
    levels: dict[tuple[str, str, object], set[str]] = {}
    for member in outcome.structure.members.values():
        levels.setdefault((member.mark, member.role, member.section), set()).add(member.level)
    return [(*key, levels_text(outcome.structure, names)) for key, names in levels.items()]


def inputs(writer: Writer, entry: Entry) -> Rendered:
    outcomes = writer.study.variants(entry.selection)
    sections = sorted(merged(outcomes, _sections), key=lambda each: by_mark(each[0][0]))
    return "data", {
        "parts": options(entry, _PARTS, _PARTS[:-1]),
        "outcomes": outcomes,
        "standards": standards_used(writer.study),
        "materials": merged(outcomes, _materials),
        "sections": sorted(sections, key=lambda each: each[0][1], reverse=True),
        "slabs": merged(outcomes, _slabs),
        "walls": merged(outcomes, lambda outcome: [m.wall for m in outcome.structure.members.values() if m.wall]),
        "masses": merged(
            outcomes,
            lambda o: [
                (o.structure.members[each.member].mark, each.q1)
                for each in o.structure.member_loads
                if each.case == "massa"
            ],
        ),
        "combinations": merged(
            outcomes, lambda outcome: [(each.name, expression(each)) for each in outcome.combinations]
        ),
    }


def concrete_properties(writer: Writer, entry: Entry) -> Rendered:
    rows = []
    for fc in (17, 20, 25, 30, 35, 40):
        Ec = concrete_modulus(fc=fc)
        ratios = (
            deflection.modular_ratio(Es=STEEL_MODULUS, Ec=Ec),
            deflection.rupture_modulus(fc=fc),
            flexure.block_factor(fc=fc),
        )
        rows.append([fc, number(Ec, decimals=0), *(number(each, decimals=2) for each in ratios)])
    return "sifat-beton", {"rows": rows}


BLOCKS = {"sifat beton": concrete_properties, "data": inputs}
