"""The input, and every setting and limit that the results rest on."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from pipeline.calc import number
from pipeline.calc.text import listed
from pipeline.codes.sksni_1991 import deflection, flexure
from pipeline.model.decks import Decks
from pipeline.model.options.analysis import SKIPPABLE
from pipeline.model.portal import Portal
from pipeline.model.project import Entry
from pipeline.model.sections import STEEL_MODULUS, concrete_modulus
from pipeline.model.settings import ENGINEERING, SETTINGS
from pipeline.model.steel_joints import SteelJoints
from pipeline.model.structure import Combination, Slab
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.blocks.prose import standards_used
from pipeline.report.writer import Writer
from pipeline.study.elements import levels_text
from pipeline.study.results import Study
from pipeline.study.stages.envelope import CLADDING
from pipeline.study.steel.direct_members import STEEL_BEAM, STEEL_COLUMN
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
    return " ".join(terms).removeprefix("+ ")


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


def _sections(outcome: Outcome) -> Iterable[object]:
    levels: dict[tuple[str, str, object], set[str]] = {}
    for member in outcome.structure.members.values():
        levels.setdefault((member.mark, member.role, member.section), set()).add(member.level)
    return [
        (*key, levels_text(outcome.structure, names))
        for key, names in sorted(levels.items(), key=lambda each: each[0][1], reverse=True)
    ]


def inputs(writer: Writer, entry: Entry) -> Rendered:
    outcomes = writer.study.variants(entry.selection)
    return "data", {
        "parts": options(entry, _PARTS, _PARTS[:-1]),
        "outcomes": outcomes,
        "standards": standards_used(writer.study),
        "materials": merged(outcomes, _materials),
        "sections": merged(outcomes, _sections),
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


def _shown(name: str, value: object) -> str | None:
    if isinstance(value, bool):
        return "ya" if value else "tidak"
    return (
        number(value, SETTINGS[name].unit) if isinstance(value, int | float) else None if value is None else str(value)
    )


def _few(names: Sequence[str], study: Study) -> str:
    rest = [outcome.name or "" for outcome in study.outcomes if outcome.name not in names]
    return f"selain {', '.join(rest)}" if len(names) > max(4, len(rest)) else ", ".join(names)


def applied_settings(study: Study) -> list[dict[str, object]]:
    """A row for each value that a setting took, with the marks or variants it held for if not for all."""
    uses = [(o.name, applied, marks) for o in study.outcomes for applied, marks in o.structure.settings.applied.items()]
    table: list[dict[str, object]] = []
    for name in (setting.name for setting in ENGINEERING):
        every = [use for use in uses if use[1].name == name]
        for value in dict.fromkeys(applied.value for _, applied, _ in every):
            mine, others = ([use for use in every if (use[1].value == value) == same] for same in (True, False))
            marks, other_marks = ({mark for _, _, marks in each for mark in marks} for each in (mine, others))
            variants = dict.fromkeys(variant or "" for variant, _, _ in mine)
            by_variant = marks & other_marks and len(variants) < len(study.outcomes)
            defaults = dict.fromkeys(_shown(name, applied.default) for _, applied, _ in mine)
            table.append({
                "name": name, "value": _shown(name, value), "default": listed(filter(None, defaults), "atau") or None,
                "departs": any(applied.typed and value != applied.default for _, applied, _ in mine),
                "weaker": any(applied.weaker for _, applied, _ in mine),
                "marks": sorted(marks - {""}) if other_marks - marks else [],
                "variants": _few(list(variants), study) if by_variant else "",
            })  # fmt: skip
    return table


def _frames(study: Study) -> set[str]:
    """Which of concrete, a steel frame of today's code, and cladding the study holds."""
    kinds = {element.kind for element in study.elements}
    materials = {member.section.material.kind for o in study.outcomes for member in o.structure.members.values()}
    return (materials & {"beton"}) | (kinds & {CLADDING}) | ({"baja"} if kinds & {STEEL_BEAM, STEEL_COLUMN} else set())


def _covered(study: Study) -> set[str]:
    """The kinds of element that were worked, and whether a footing stands under every support."""
    pads = [sum(each.count for each in o.elements if each.kind == "fondasi") for o in study.outcomes]
    founded = all(0 < len(o.structure.supports) == count for o, count in zip(study.outcomes, pads, strict=True))
    return {element.kind for element in study.elements} | ({"semua fondasi"} if founded else set())


def scope(study: Study) -> dict[str, object]:
    """What was left unchecked."""
    undesigned: dict[str, dict[str, None]] = {}
    for outcome in study.outcomes:
        for kind, marks in outcome.undesigned.items():
            undesigned.setdefault(kind, {}).update(dict.fromkeys(marks))
    typed = [
        value
        for o in study.outcomes
        for (name, _), (value, _) in o.structure.settings.typed.items()
        if name == "lewati"
    ]
    # Today's concrete code admits any elastic analysis of a slab, so using PBI's tables withdraws nothing.
    standards, current = standards_used(study), all(outcome.structure.settings.current for outcome in study.outcomes)
    return {
        "undesigned": {kind: list(marks) for kind, marks in undesigned.items()},
        "skipped": [name for name in SKIPPABLE if any(name in each for each in typed)],
        "frames": _frames(study),
        "covered": _covered(study),
        "designed": study.check_count > 0,
        "withdrawn": [s.short for s in standards if s.withdrawn and not (current and s.short == "PBI 1971")],
        "current": current,
        "elastic_tables": current and any(standard.short == "PBI 1971" for standard in standards),
        "methods": {outcome.structure.method for outcome in study.outcomes},
    }


def settings(writer: Writer, entry: Entry) -> Rendered:
    study = writer.study
    notices = merged(study.outcomes, lambda outcome: outcome.structure.notices)
    return "pengaturan", {
        "settings": applied_settings(study),
        "notices": notices,
        "warnings": study.project.warnings,
        **scope(study),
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


BLOCKS = {"sifat beton": concrete_properties, "data": inputs, "pengaturan": settings}
