"""Concrete and installed steel, level by level."""

from collections.abc import Sequence

from pipeline.calc import number
from pipeline.calc.text import capital
from pipeline.model.project import Entry
from pipeline.model.structure import COLUMN, MAIN_BEAM, SECONDARY_BEAM, level_title
from pipeline.report.blocks.options import Rendered
from pipeline.report.blocks.places import Row
from pipeline.report.writer import Writer
from pipeline.study.elements import SLAB, Element
from pipeline.study.stages import installed_steel
from pipeline.study.stages.volumes import CANTILEVERS, FOOTINGS, STAIRS
from pipeline.study.variant import Outcome
from pipeline.study.volumes import FACT

PROCEDURES = {"volume tulangan": ("volume tulangan",)}
_KINDS = (SLAB, CANTILEVERS, STAIRS, SECONDARY_BEAM, MAIN_BEAM, COLUMN, FOOTINGS)


def _by_level(outcome: Outcome, elements: Sequence[Element]) -> list[tuple[str, Sequence[Element]]]:
    """From the top down, and then all together."""
    groups: dict[str, list[Element]] = {capital(level.title): [] for level in reversed(outcome.structure.levels)}
    for element in elements:
        label = "Fondasi" if element.kind == FOOTINGS else capital(level_title("".join(element.levels))) or "–"
        groups.setdefault(label, []).append(element)
    return [*((label, group) for label, group in groups.items() if group), ("Jumlah", elements)]


def _sum(elements: Sequence[Element], fact: str, decimals: int) -> str | None:
    total = sum(element.sheet.facts[fact].value for element in elements if fact in element.sheet.facts)
    return number(total, decimals=decimals) if total else None


def concrete_volumes(writer: Writer, entry: Entry) -> Rendered:
    tables = []
    for outcome in writer.study.variants(entry.selection):
        if measured := [e for e in writer.study.select(entry.selection, outcome) if FACT in e.sheet.facts]:
            kinds = [kind for kind in _KINDS if any(element.kind == kind for element in measured)]
            rows: list[Row] = [
                [label, *(_sum([e for e in group if e.kind == kind], FACT, 3) for kind in kinds), _sum(group, FACT, 3)]
                for label, group in _by_level(outcome, measured)
            ]
            tables.append((outcome.name, [kind.removeprefix("beton ") for kind in kinds], rows))
    return "volume-beton", {"tables": tables}


def steel_volumes(writer: Writer, entry: Entry) -> Rendered:
    tables, volumes = [], (*installed_steel.PARTS, installed_steel.TOTAL)
    for outcome in writer.study.variants(entry.selection):
        if measured := [e for e in writer.study.select(entry.selection, outcome) if e.kind == installed_steel.KIND]:
            rows = [
                [label, *(_sum(group, fact, 4) for fact in volumes), _sum(group, installed_steel.WEIGHT, 0)]
                for label, group in _by_level(outcome, measured)
            ]
            tables.append((outcome.name, rows))
    axes = [word for word in entry.selection.words if word.casefold().startswith("as ")]
    return "volume-tulangan", {"tables": tables, "axes": axes}


BLOCKS = {"volume tulangan": steel_volumes}
