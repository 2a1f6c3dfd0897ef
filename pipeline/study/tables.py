"""The result tables. Their names and columns are a public format: add freely, never remove or rename."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from pipeline.calc import Step, plain
from pipeline.calc.display import as_python
from pipeline.calc.text import plain_symbol
from pipeline.frame import FORCES, FREEDOMS
from pipeline.frame.structure import Bools, Floats, Ints
from pipeline.model.structure import MASS, SECONDARY_BEAM, level_title
from pipeline.study import volumes
from pipeline.study.analysis import Analysis
from pipeline.study.elements import SLAB, Element
from pipeline.study.results import Study
from pipeline.study.trusses import SolvedTruss
from pipeline.study.variant import Outcome

if TYPE_CHECKING:
    from pipeline.calc.printer import Lines

FORMAT = 1
WORKED_BY_HAND_UP_TO = 6  # members: the default outline prints the matrices of such a frame
COLUMNS = {
    "perpindahan": ("struktur", "kasus", "titik", *FREEDOMS),
    "reaksi": ("struktur", "kasus", "titik", "Fx", "Fy", "Fz", "Mx", "My", "Mz"),
    "gaya_batang": ("struktur", "kasus", "batang", "x", *FORCES),
    "ragam": ("struktur", "ragam", "periode", "massa_x", "massa_y", "massa_z"),
    "pemeriksaan": ("elemen", "nama", "pasal", "kebutuhan", "kapasitas", "satuan", "rasio", "aman", "saran"),
    "volume": ("bagian", "nilai", "satuan"),
    "langkah": ("elemen", "uraian", "simbol", "rumus", "substitusi", "hasil", "satuan", "pasal"),
    "besaran": ("elemen", "jenis", "besaran", "nilai", "satuan", "teks"),
    "struktur": ("struktur", "mewakili"),
    "titik": ("titik", "x", "y", "z"),
    "batang": ("batang", "titik_awal", "titik_akhir", "penampang", "tanda"),
}
Rows = dict[str, list[Sequence[Any]]]  # each row starts with its variant


@dataclass(frozen=True)
class PrintedStep:
    element: Element
    step: Step
    lines: "Lines"


def prints_steps(study: Study) -> bool:
    """False only where no report of this study could add a row to table `langkah`."""
    small = any(len(s.analysis.frame.members) <= WORKED_BY_HAND_UP_TO for each in study.outcomes for s in each.solved)
    return bool(study.formulas_and_rules[0] or study.project.outline or small)


def stations(analysis: Analysis, divisions: int = 4) -> tuple[Ints, Floats, Bools]:
    """Both ends of each member, its even divisions if it is loaded between them, and both sides of each point load."""
    frame, loaded = analysis.frame, dict[str, list[float]]()
    for load in analysis.piece.member_loads:
        if load.source != "kolom":
            loaded.setdefault(load.member, []).extend([load.a] * (load.b is None))
    members, places = list[int](), list[tuple[float, bool]]()
    for index, (name, length) in enumerate(zip(frame.members, frame.lengths.tolist(), strict=True)):
        found = _places(length, divisions if name in loaded else 1, tuple(loaded.get(name, ())))
        members += [index] * len(found)
        places += found
    x, after = zip(*places, strict=True)
    return np.array(members), np.array(x), np.array(after)


@lru_cache(maxsize=1024)
def _places(length: float, divisions: int, point_loads: tuple[float, ...]) -> list[tuple[float, bool]]:
    even = {(round(length * i / divisions, 12), i == 0) for i in range(divisions + 1)}
    return sorted(even | {(x, side) for x in point_loads if 1e-9 < x < length - 1e-9 for side in (False, True)})


def reported_cases(analysis: Analysis, with_combinations: bool) -> list[str]:
    names = [*analysis.solution.cases, *(each.name for each in analysis.combinations if with_combinations)]
    return [name for name in dict.fromkeys(names) if name != MASS]


def _clean(values: Floats) -> Any:
    """Without round-off where the value is zero."""
    return np.where(np.abs(values) < 1e-11 * np.abs(values).max(initial=0), 0.0, values).tolist()


def _analysis_rows(outcome: Outcome, analysis: Analysis, rows: Rows) -> None:
    solution, frame, key = analysis.solution, analysis.frame, (outcome.name, analysis.name)
    rows["struktur"].append((*key, ", ".join(analysis.twins) or None))
    members, x, after = stations(analysis)
    forces, names = solution.forces(members, x, after), [frame.members[index] for index in members]
    held = np.flatnonzero(frame.supported.any(axis=1) | frame.springs.any(axis=1))
    for case in reported_cases(analysis, bool(outcome.structure.combinations)):
        factors = analysis.factors(case)
        moves, reactions, inner = (
            _clean(np.tensordot(factors, each, 1)) for each in (solution.displacements, solution.reactions, forces)
        )
        rows["perpindahan"] += [(*key, case, node, *values) for node, values in zip(frame.nodes, moves, strict=True)]
        rows["reaksi"] += [(*key, case, frame.nodes[index], *reactions[index]) for index in held]
        rows["gaya_batang"] += [
            (*key, case, name, at, *values) for name, at, values in zip(names, x.tolist(), inner, strict=True)
        ]
    if analysis.modes:
        modes = zip(analysis.modes.periods.tolist(), _clean(analysis.modes.participation), strict=True)
        rows["ragam"] += [(*key, index, period, *shares) for index, (period, shares) in enumerate(modes, start=1)]


def _volume_rows(outcome: Outcome) -> Iterator[Sequence[Any]]:
    measured = [
        (element, element.sheet.facts[volumes.FACT].value)
        for element in outcome.elements
        if volumes.FACT in element.sheet.facts
    ]
    yield from ((element.name, volume) for element, volume in measured)
    for level in outcome.structure.levels:
        if floor := [volume for e, volume in measured if e.kind in (SLAB, SECONDARY_BEAM) and level.name in e.levels]:
            yield f"Beton pelat dan balok anak {level_title(level.name)}", sum(floor)
    if measured:
        yield "Beton seluruh struktur", sum(volume for _, volume in measured)


def result_rows(study: Study, steps: Iterable[PrintedStep] = ()) -> Rows:
    rows: Rows = {name: [] for name in COLUMNS}
    for outcome in study.outcomes:
        variant, structure = outcome.name, outcome.structure
        for solved in outcome.solved:
            _analysis_rows(outcome, solved.analysis, rows)
        for truss in (element.subject for element in outcome.elements if isinstance(element.subject, SolvedTruss)):
            _analysis_rows(outcome, truss.analysis, rows)
        members = {member.name: member for solved in outcome.solved for member in solved.analysis.piece.members}
        nodes = dict.fromkeys(node for solved in outcome.solved for node in solved.analysis.frame.nodes)
        rows["titik"] += [(variant, node, *structure.nodes[node]) for node in nodes]
        rows["batang"] += [(variant, m.name, m.start, m.end, m.section.name, m.mark) for m in members.values()]
        rows["volume"] += [(variant, name, round(volume, 9), "m3") for name, volume in _volume_rows(outcome)]
        for element in outcome.elements:
            rows["pemeriksaan"] += [
                (
                    variant, element.name, plain(c.name), c.rule.clause or None, float(c.demand), float(c.capacity),
                    c.rule.demand.unit, c.ratio and float(c.ratio), bool(c.passed), plain(c.remedy) or None,
                )
                for c in element.checks
            ]  # fmt: skip
            facts = element.sheet.facts.items()
            rows["besaran"] += [
                (variant, element.name, element.kind, name, f.value, f.unit, f.text or None) for name, f in facts
            ]
    rows["langkah"] = [
        (
            each.element.variant, each.element.name, plain(each.step.label), plain_symbol(each.step.quantity.symbol),
            as_python(each.lines.symbolic), as_python(each.lines.substituted), each.lines.result,
            each.step.quantity.unit, each.step.formula.clause or None,
        )
        for each in steps
    ]  # fmt: skip
    for element, label, symbol in dict.fromkeys(study.matrix_steps):
        rows["langkah"].append((element.variant, element.name, label, plain(symbol), None, None, None, "", None))
    return rows
