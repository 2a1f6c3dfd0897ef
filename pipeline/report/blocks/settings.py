"""Every setting and limit that the results rest on."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from pipeline.calc import number
from pipeline.calc.text import listed
from pipeline.design.concrete.column_storey import ColumnDesign
from pipeline.model.options.analysis import SKIPPABLE
from pipeline.model.project import Entry
from pipeline.model.settings import ENGINEERING, SETTINGS
from pipeline.model.structure import COLUMN
from pipeline.report.blocks.data import merged
from pipeline.report.blocks.options import Rendered, by_mark
from pipeline.report.blocks.prose import standards_used
from pipeline.report.writer import Writer
from pipeline.study.results import Study
from pipeline.study.stages.envelope import CLADDING
from pipeline.study.steel.direct_members import STEEL_BEAM, STEEL_COLUMN

_WHEN_BLANK = re.compile(r"\s*\b(Kosong|Tidak|Bila diisi ya)\b[:,].*")  # the end of a setting's help


@dataclass(frozen=True)
class UsedSetting:
    """One value that a setting took, with the marks or variants that it held for if not for all."""

    name: str
    value: str
    default: str
    typed: bool
    departs: bool
    weaker: bool
    idle: bool  # left at the value with which it changes nothing
    marks: Sequence[str]
    variants: str

    @property
    def meaning(self) -> str:
        text = SETTINGS[self.name].help
        return (_WHEN_BLANK.sub("", text) or text).removesuffix(".")


def _shown(name: str, value: object) -> str:
    if isinstance(value, bool):
        return "ya" if value else "tidak"
    return number(value, SETTINGS[name].unit) if isinstance(value, int | float) else str(value or "")


def _few(names: Sequence[str], study: Study) -> str:
    rest = [outcome.name or "" for outcome in study.outcomes if outcome.name not in names]
    return f"selain {', '.join(rest)}" if len(names) > max(4, len(rest)) else ", ".join(names)


def used_settings(study: Study) -> list[UsedSetting]:
    uses = [(o.name, applied, marks) for o in study.outcomes for applied, marks in o.structure.settings.applied.items()]
    found = []
    for setting in ENGINEERING:
        name, every = setting.name, [use for use in uses if use[1].name == setting.name]
        for value in dict.fromkeys(applied.value for _, applied, _ in every if applied.value is not None):
            mine, others = ([use for use in every if (use[1].value == value) == same] for same in (True, False))
            marks, other_marks = ({mark for _, _, marks in each for mark in marks} for each in (mine, others))
            variants, applied = dict.fromkeys(variant or "" for variant, _, _ in mine), [use[1] for use in mine]
            by_variant = marks & other_marks and len(variants) < len(study.outcomes)
            typed, defaults = any(each.typed for each in applied), (_shown(name, each.default) for each in applied)
            neutral = value is False or (value == setting.default and value in (setting.limits or ()))
            found.append(UsedSetting(
                name, _shown(name, value), listed(filter(None, dict.fromkeys(defaults)), "atau"), typed,
                departs=any(each.typed and value != each.default for each in applied),
                weaker=any(each.weaker for each in applied), idle=neutral and not typed and not others,
                marks=sorted(marks - {""}, key=by_mark) if other_marks - marks else [],
                variants=_few(list(variants), study) if by_variant else "",
            ))  # fmt: skip
    # No count of modes is not "no modes": an earthquake takes as many as it needs.
    return [each for each in found if not (each.idle and each.name == "jumlah ragam")]


def _frames(study: Study) -> set[str]:
    """Which of concrete, a steel frame of today's code, and cladding the study holds."""
    kinds = {element.kind for element in study.elements}
    materials = {member.section.material.kind for o in study.outcomes for member in o.structure.members.values()}
    return (materials & {"beton"}) | (kinds & {CLADDING}) | ({"baja"} if kinds & {STEEL_BEAM, STEEL_COLUMN} else set())


def _covered(study: Study) -> set[str]:
    """The kinds of element that were worked, whether every support has a footing, and a second-order analysis."""
    pads = [sum(each.count for each in o.elements if each.kind == "fondasi") for o in study.outcomes]
    founded = all(0 < len(o.structure.supports) == count for o, count in zip(study.outcomes, pads, strict=True))
    second_order = all(o.structure.settings.typed.get(("orde kedua", ""), [False])[0] for o in study.outcomes)
    return {*(element.kind for element in study.elements), *["semua fondasi"] * founded, *["orde kedua"] * second_order}


def _unframed(study: Study) -> list[str]:
    """Concrete columns, each with the direction in which no analysed frame holds it."""
    return list(
        dict.fromkeys(
            f"{element.name.removeprefix('Kolom ')} arah {direction}"
            for element in study.elements
            if isinstance(element.subject, ColumnDesign)
            for column in element.subject.columns
            for direction, plane in column.forces.planes.items()
            if column.K and not plane.framed
        )
    )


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
    structures = [outcome.structure for outcome in study.outcomes]
    return {
        "undesigned": {kind: list(marks) for kind, marks in undesigned.items()},
        "skipped": [name for name in SKIPPABLE if any(name in each for each in typed)],
        "frames": _frames(study),
        "covered": _covered(study),
        "designed": study.check_count > 0,
        "withdrawn": [s.short for s in standards if s.withdrawn and not (current and s.short == "PBI 1971")],
        "current": current,
        "elastic_tables": current and any(standard.short == "PBI 1971" for standard in standards),
        "methods": {each.method for each in structures if any(m.role == COLUMN for m in each.members.values())},
        "hinged": any(outcome.hinged for outcome in study.outcomes),
        "unframed": _unframed(study),
    }


def settings(writer: Writer, entry: Entry) -> Rendered:
    study = writer.study
    writer.places["pengaturan"] = writer.headings[-1]
    notices = merged(study.outcomes, lambda outcome: outcome.structure.notices)
    return "pengaturan", {
        "settings": used_settings(study),
        "notices": notices,
        "warnings": study.project.warnings,
        **scope(study),
    }


BLOCKS = {"pengaturan": settings}
