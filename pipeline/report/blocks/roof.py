"""Block `atap`: the data, drawings and tables of a steel roof."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from pipeline.calc import Check, number
from pipeline.calc.text import listed
from pipeline.codes.lrfd_2000.flexure import deflection_limit, stiff_enough
from pipeline.design.steel import truss_bar
from pipeline.design.steel.purlin import written
from pipeline.loads import roof as loads
from pipeline.model.project import Entry, Selection
from pipeline.model.roof import Truss
from pipeline.model.structure import LIVE
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.document import Drawing
from pipeline.report.figures import roof as figures
from pipeline.report.writer import Writer
from pipeline.study.elements import Element
from pipeline.study.results import Study
from pipeline.study.roof import TRUSS_BAR, TRUSS_JOINT, DesignedRoof, handed_down
from pipeline.study.trusses import SolvedTruss

PROCEDURES = {
    "gording": ("beban gording", "kuat gording", "lendutan gording"),
    "sagrod": ("beban sagrod", "kuat sagrod"),
    "beban kuda-kuda": ("berat kuda-kuda", "beban buhul"),
    "lendutan kuda-kuda": ("lendutan kuda-kuda",),
    "batang kuda-kuda": (truss_bar.COMPRESSION, truss_bar.TENSION),
    "sambungan kuda-kuda": (truss_bar.WELD, truss_bar.BOLTS),
}
_PARTS = (
    "data", "denah", "momen gording", "rangka", "berat", "beban", "kombinasi", "gaya", "batang", "las", "baut",
    "reaksi", "rekap", "batas", "masukan",
)  # fmt: skip
Cells = list[str | None]


def _force(value: float) -> str:
    return number(value, decimals=2)


def _verdict(checks: Sequence[Check]) -> Cells:
    worst = max(checks, key=lambda check: check.severity)
    return [worst.ratio_text, "AMAN" if worst.passed else "TIDAK AMAN"]


def _facts(element: Element, *wanted: tuple[str, int]) -> Cells:
    found = ((element.sheet.facts.get(name), decimals) for name, decimals in wanted)
    return [
        (fact.text or number(fact.value, decimals=decimals)) if fact and fact.value else None
        for fact, decimals in found
    ]


def _checks(element: Element, topic: str) -> list[Check]:
    parts = (part for part in element.sheet.parts if topic in ("", part.topic))
    return [record for part in parts for record in part.records if isinstance(record, Check)]


class _Tables:
    """The rows of each table, for the template. A row of one cell is a heading."""

    def __init__(self, designed: DesignedRoof, trusses: Sequence[SolvedTruss]) -> None:
        self.designed, self.trusses = designed, trusses

    def purlin_cases(self) -> Iterator[Cells]:
        for case, load in self.designed.purlin.cases.items():
            yield [case, *(number(each, decimals=3) if each else None for each in (load.q, load.P, load.Mx, load.My))]

    def purlin_combinations(self) -> Iterator[Cells]:
        for factors, Mx, My in self.designed.purlin.moments:
            yield [written(factors), number(Mx, decimals=3), number(My, decimals=3)]

    def weights(self) -> Iterator[Cells]:
        for solved in self.trusses:
            yield [solved.analysis.name]
            for group, profile, length in solved.weighed():
                sizes = number(profile.weight, decimals=4), _force(length), number(profile.weight * length, decimals=3)
                yield [group.capitalize(), profile.label, *sizes]
            total = sum(profile.weight * length for _, profile, length in solved.weighed())
            yield ["Jumlah", "", "", "", number(total, decimals=3)]

    def combinations(self) -> Iterator[Cells]:
        for each in self.trusses[0].analysis.combinations:
            yield [each.name, written(dict(each.factors))]

    def forces(self, solved: SolvedTruss) -> Iterator[Cells]:
        names = [each.name for each in solved.analysis.combinations]
        for bar, forces in zip(solved.truss.bars, solved.forces.T, strict=True):
            combined = (solved.factors @ forces).round(6)
            ends: Cells = []
            for sign in (1, -1):
                index = int((sign * combined).argmax())
                ends += [_force(combined[index]), names[index]] if sign * combined[index] > 0 else [None, None]
            yield [bar.name, *map(_force, forces), *ends]

    def joints(self, solved: SolvedTruss) -> Iterator[Cells]:
        truss, moves = solved.truss, solved.analysis.solution.displacements
        for index, (name, place) in enumerate(truss.joints.items()):
            applied = solved.loads[name]
            forces = [applied.get(case, (0.0, 0.0))[1] for case in solved.cases[:3]]
            forces += applied.get(loads.FROM_LEFT, (0.0, 0.0))
            sizes = [
                *(number(each, decimals=3) for each in place),
                *(_force(each) if each else None for each in forces),
            ]
            yield [name, truss.supports.get(name), *sizes, _force(-1000 * moves[:2, index, 2].sum())]

    def members(self, solved: SolvedTruss) -> Iterator[Cells]:
        for bar, member in zip(solved.truss.bars, solved.analysis.piece.members, strict=True):
            length = number(solved.truss.length(bar), decimals=3)
            yield [bar.name, bar.start, bar.end, bar.group, member.section.size, length]

    def _listed(self, kind: str, topic: str = "") -> Iterator[tuple[Cells, Element | None, list[Check]]]:
        for solved in self.trusses:
            mine = [e for e in self.designed.bars if e.kind == kind and e.subject.truss == solved.truss.name]
            found = [(e, _checks(e, topic)) for e in mine]
            if found := [each for each in found if each[1]]:
                yield [solved.analysis.name], None, []
            for element, checks in found:
                yield [element.subject.names, element.subject.profile.label], element, checks

    def bars(self) -> Iterator[Cells]:
        wanted = ("kelangsingan", 0), ("gaya tarik", 2), ("kuat tarik", 2), ("gaya tekan", 2), ("kuat tekan", 2)
        for start, e, checks in self._listed(TRUSS_BAR):
            yield [*start, _force(e.subject.demand.length), *_facts(e, *wanted), *_verdict(checks)] if e else start

    def welds(self) -> Iterator[Cells]:
        wanted = (
            ("kuat las per mm", 0),
            ("panjang las perlu", 0),
            ("panjang las", 0),
            ("faktor las", 2),
            ("kuat las", 2),
        )
        for start, e, checks in self._listed(TRUSS_JOINT, truss_bar.WELD):
            yield [*start, _force(e.subject.demand.force), *_facts(e, *wanted), *_verdict(checks)] if e else start

    def bolts(self) -> Iterator[Cells]:
        wanted = ("jumlah baut", 0), ("kuat baut", 2), ("kuat geser blok", 2), ("kuat penampang neto", 2)
        for start, e, checks in self._listed(TRUSS_JOINT, truss_bar.BOLTS):
            if e:
                tension, facts = e.subject.demand.tension, _facts(e, *wanted)
                start += [_force(e.subject.demand.force), *facts[:2], _force(tension) if tension else None, *facts[2:]]
            yield start + _verdict(checks) if e else start

    def reactions(self) -> Iterator[Cells]:
        for solved in self.trusses:
            for joint in solved.truss.bearings:
                up, sideways = (solved.factors @ solved.reactions(joint, component) for component in (2, 0))
                passed = handed_down(solved, joint)
                sizes = passed[loads.DEAD], passed[LIVE], up.max(), up.min(), abs(sideways).max()
                yield [solved.truss.name, str(len(solved.truss.lines)), joint, *map(_force, sizes)]

    def deflections(self) -> Iterator[Cells]:
        for solved in self.trusses:
            check = Check(stiff_enough, solved.deflection, deflection_limit(L=solved.clear_span))
            sizes = map(_force, (solved.clear_span, check.demand, check.capacity))
            yield [solved.truss.name, *sizes, check.ratio_text, check.verdict]

    def schedule(self) -> Iterator[Cells]:
        groups: dict[tuple[str, str], list[Element]] = {}
        names = {solved.truss.name for solved in self.trusses}
        for element in (e for e in self.designed.bars if e.subject.truss in names):
            groups.setdefault((element.subject.group, element.subject.profile.label), []).append(element)
        order = list(dict.fromkeys(group for group, _ in groups))
        for (group, label), elements in sorted(groups.items(), key=lambda each: order.index(each[0][0])):
            length = sum(e.count * e.subject.demand.length for e in elements if e.kind == TRUSS_BAR)
            where = ", ".join(dict.fromkeys(e.subject.truss for e in elements))
            sizes = number(length, decimals=1), _force(length * elements[0].subject.profile.weight)
            yield [group.capitalize(), label, where, *sizes, *_verdict([c for e in elements for c in e.checks])]


def _shapes(trusses: Sequence[SolvedTruss]) -> dict[str, Drawing]:
    """Trusses of one shape share a drawing."""
    alike: dict[object, list[Truss]] = {}
    for truss in (each.truss for each in trusses):
        alike.setdefault((tuple(truss.joints.items()), truss.bars, tuple(truss.supports)), []).append(truss)
    return {listed(truss.name for truss in group): partial(figures.numbered, group[0]) for group in alike.values()}


def _roofs(study: Study, selection: Selection) -> Iterator[dict[str, Any]]:
    """A roof that is the same in several variants is shown once."""
    found: list[tuple[Element, list[str], Any]] = []
    outcomes = study.variants(selection)
    for outcome in outcomes:
        for element in (e for e in outcome.elements if isinstance(e.subject, DesignedRoof)):
            key = element.subject.roof, outcome.structure.settings.get("acuan baja")
            if same := [names for _, names, (other, _) in found if other == key]:
                same[0].append(outcome.name or "")
            else:
                found.append((element, [outcome.name or ""], (key, outcome)))
    for element, names, (_, outcome) in found:
        designed: DesignedRoof = element.subject
        picked = {mark for each in study.select(selection, outcome) if each.kind == "kuda-kuda" for mark in each.marks}
        if trusses := [each for each in designed.trusses if each.truss.name in picked]:
            yield {
                "designed": designed,
                "roof": designed.roof,
                "trusses": trusses,
                "variants": ", ".join(names) if len(names) < len(outcomes) else "",
                "tables": _Tables(designed, trusses),
                "plan": partial(figures.roof_plan, designed, outcome.structure.axes),
                "numbered": _shapes(trusses),
                "loaded": {
                    (each.truss.name, case): partial(figures.loaded, each, case)
                    for each in trusses
                    for case in each.cases
                    if case != loads.FROM_RIGHT or not each.truss.symmetric
                },
            }


def roof(writer: Writer, entry: Entry) -> Rendered:
    return "atap", {"parts": options(entry, _PARTS, _PARTS[:-1]), "roofs": list(_roofs(writer.study, entry.selection))}


def default_entries(study: Study) -> dict[str, list[Entry]]:
    topics = {part.topic for element in study.elements for part in element.sheet.parts}
    if "beban gording" not in topics:
        return {}
    rows = [
        ("Data Atap", "atap", "denah, data"),
        ("Gording", "contoh", "gording"),
        ("", "atap", "momen gording"),
        *[("Sagrod", "contoh", "sagrod")] * ("beban sagrod" in topics),
        ("Pembebanan Kuda-Kuda", "atap", "rangka, berat"),
        ("", "contoh", "beban kuda-kuda"),
        ("", "atap", "beban"),
        ("Gaya Batang", "atap", "kombinasi, gaya"),
        ("Batang Kuda-Kuda", "contoh", truss_bar.COMPRESSION),
        ("", "contoh", truss_bar.TENSION),
        ("", "atap", "batang"),
        *[("Sambungan Las", "contoh", truss_bar.WELD), ("", "atap", "las")] * (truss_bar.WELD in topics),
        *[("Sambungan Baut", "contoh", truss_bar.BOLTS), ("", "atap", "baut")] * (truss_bar.BOLTS in topics),
        ("Reaksi dan Rekapitulasi", "atap", "reaksi, rekap, batas"),
    ]
    entries = [Entry(2 * bool(title), title, block, option) for title, block, option in rows]
    return {"roof": [Entry(1, "Atap Baja"), *entries]}


BLOCKS = {"atap": roof}
