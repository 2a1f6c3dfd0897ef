"""What the design came to, for the summary and the conclusions."""

from typing import Any

from pipeline.calc import Check, number
from pipeline.codes.ppkgurg_1987.static import period_holds, whole_weight_carried
from pipeline.codes.sni_1726_2019.forces import enough_modes
from pipeline.report.blocks.options import by_mark
from pipeline.study.elements import Element
from pipeline.study.results import Study
from pipeline.study.stages.footings import Placed
from pipeline.study.whole_2019 import Earthquake

_OF_THE_ANALYSIS = (enough_modes, period_holds, whole_weight_carried)  # met, they say nothing of a reserve
_MOST_SIZES = 6


def worst_checks(study: Study) -> list[tuple[Element, Check]]:
    found = []
    for element in study.elements:
        if checks := [check for check in element.checks if not check.passed or check.rule not in _OF_THE_ANALYSIS]:
            found.append((element, max(checks, key=lambda check: check.severity)))
    return found


def only_earthquake(study: Study) -> Earthquake | None:
    found = [element.subject for element in study.elements if isinstance(element.subject, Earthquake)]
    return found[0] if len(found) == len(study.outcomes) == 1 else None


def _size(element: Element) -> str:
    facts = element.sheet.facts
    if isinstance(element.subject, Placed):
        pad = element.subject.design.pad
        return f"{number(pad.sides['x'])} × {number(pad.sides['y'], 'm')} setebal {number(pad.h, 'mm')}"
    if "profil" in facts:
        return facts["profil"].text
    if "tebal pakai" in facts:
        return f"tebal {number(facts['tebal pakai'].value, 'mm')}"
    size = facts["ukuran"].text if "ukuran" in facts else ""
    return f"{size} bertulangan {facts['tulangan kolom'].text}" if "tulangan kolom" in facts else size


def adopted(study: Study) -> dict[str, Any]:
    """For each kind of element of a single design: its sizes with their marks, and its worst check."""
    quake, kinds = only_earthquake(study), dict[str, list[tuple[Element, Check]]]()
    for element, check in worst_checks(study) if len(study.outcomes) == 1 else ():
        if element.marks:
            kinds.setdefault(element.kind, []).append((element, check))
    found = []
    for kind, pairs in kinds.items():
        sizes: dict[str, dict[str, None]] = {}
        for element in sorted((element for element, _ in pairs), key=lambda each: by_mark(each.marks[0])):
            if size := _size(element):
                sizes.setdefault(size, {}).update(dict.fromkeys(element.marks))
        worst = max(pairs, key=lambda each: each[1].severity)
        found.append((kind, sizes if len(sizes) <= _MOST_SIZES else {}, len(pairs) > 1, *worst))
    return {"quake": quake, "adopted": found}
