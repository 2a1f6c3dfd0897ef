"""The one page that a supervisor reads first."""

from itertools import accumulate
from typing import Any

import numpy as np

from pipeline.calc import Check
from pipeline.model.settings import WEAKER_IF_LARGER, WEAKER_IF_SMALLER
from pipeline.report.blocks.comparisons import findings
from pipeline.report.blocks.options import by_mark
from pipeline.report.blocks.prose import standards_used
from pipeline.report.blocks.settings import UsedSetting, scope, used_settings
from pipeline.report.blocks.verdicts import only_earthquake, worst_checks
from pipeline.report.document import page_of
from pipeline.report.writer import Writer
from pipeline.study.elements import Element
from pipeline.study.results import Study

_MOST_GROUPS, _LINES, _LINE = 12, 24, 88  # both tables together have room for this many lines of this many letters


def _severity(pair: tuple[Element, Check]) -> tuple[bool, bool, float]:
    return pair[1].severity


def largest_ratios(study: Study) -> list[tuple[str, Element, Check]]:
    """The worst check of each mark; of each kind of element if the marks would not fit the page."""
    checked = worst_checks(study)
    marks: dict[str, set[str]] = {}
    for element, _ in checked:
        marks.setdefault(element.kind, set()).update(element.marks[:1])
    kinds = list(marks)
    checked.sort(key=lambda pair: (kinds.index(pair[0].kind), by_mark("".join(pair[0].marks[:1]))))
    for marked in (True, False):
        groups: dict[str, list[tuple[Element, Check]]] = {}
        for element, check in checked:
            own = marked and element.kind.startswith(("balok", "pelat")) and len(marks[element.kind]) > 1
            groups.setdefault(" ".join([element.kind, *element.marks[:own]]), []).append((element, check))
        if len(groups) <= (_MOST_GROUPS if not study.failures else _MOST_GROUPS // 2):
            break
    return [(name, *max(pairs, key=_severity)) for name, pairs in groups.items()]


def _extremes(study: Study) -> list[tuple[str | None, str, float, str, float]]:
    """For a report that only analyses: each case's largest displacement, where it is, and the total load."""
    found = []
    for outcome in study.outcomes:
        for solution in (solved.analysis.solution for solved in outcome.solved):
            moves = np.linalg.norm(solution.displacements[:, :, :3], axis=2).round(12)
            for case, sizes, applied in zip(solution.cases, moves, solution.applied, strict=True):
                node = solution.frame.nodes[int(sizes.argmax())]
                found.append((outcome.name, case, 1000 * float(sizes.max()), node, float(np.linalg.norm(applied[:3]))))
    return found[:_MOST_GROUPS]


def _lines(*texts: str) -> int:
    length = sum(map(len, texts))
    return 1 if length <= _LINE else 1 + length // 60


def context(writer: Writer) -> dict[str, Any]:
    study = writer.study
    failing = sorted(((e, e.worst) for e in study.elements if e.failures and e.worst), key=_severity, reverse=True)

    def page(element: Element, check: Check) -> str:
        part = next(part for part in element.sheet.parts if check in part.records)
        return page_of(writer.worked.get(part) or writer.places["kegagalan"].anchor)

    groups, deciding = largest_ratios(study), findings(study, "penentu")
    quake, weaker = only_earthquake(study), dict[str, list[UsedSetting]]()
    for setting in (setting for setting in used_settings(study) if setting.weaker):
        weaker.setdefault({**WEAKER_IF_LARGER, **WEAKER_IF_SMALLER}[setting.name], []).append(setting)
    limits = scope(study)
    room = _LINES - 4 * len(deciding) - 3 * bool(quake) - 2 * bool(limits["hinged"]) - len(weaker)
    room -= sum(_lines(name, e.title, c.rule.label, "." * 10) for name, e, c in groups)
    fitting = sum(total <= room for total in accumulate(_lines(e.title, c.rule.label, c.remedy) for e, c in failing))
    return {
        "groups": groups,
        "failing": [(element, check, page(element, check)) for element, check in failing[: max(fitting, 1)]],
        "failing_count": len(failing),
        "extremes": [] if study.check_count else _extremes(study),
        "deciding": deciding,
        "weaker": weaker,
        "quake": quake,
        "standards": [standard.short for standard in standards_used(study) if not standard.withdrawn],
        **limits,
    }
