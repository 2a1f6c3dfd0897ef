"""Every variant's outcome, and how the workbook picks from them."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import cached_property, partial

from pipeline.calc import Check, Fact, Formula, Rule, Step
from pipeline.memory import collector_paused
from pipeline.model.problems import InputError, Problem, refusal, unknown
from pipeline.model.project import Measure, Project, Selection
from pipeline.model.settings import Settings
from pipeline.model.structure import Structure
from pipeline.parallel import beside, inheritance
from pipeline.study.elements import Element
from pipeline.study.variant import Outcome, run_variant, stages


@dataclass(frozen=True, eq=False)
class Study:
    project: Project
    outcomes: Sequence[Outcome]
    # Label and symbol, as a report prints them.
    matrix_steps: list[tuple[Element, str, str]] = field(default_factory=list)

    @cached_property
    def elements(self) -> list[Element]:
        return [element for outcome in self.outcomes for element in outcome.elements]

    @cached_property
    def failures(self) -> list[tuple[Element, Check]]:
        return [(element, check) for element in self.elements for check in element.failures]

    @property
    def check_count(self) -> int:
        return sum(len(element.checks) for element in self.elements)

    @cached_property
    def formulas_and_rules(self) -> tuple[list[Formula], list[Rule]]:
        """All that the run used."""
        records = [record for element in self.elements for record in element.sheet.records()]
        formulas = dict.fromkeys(record.formula for record in records if isinstance(record, Step))
        return list(formulas), list(dict.fromkeys(record.rule for record in records if isinstance(record, Check)))

    @cached_property
    def _families(self) -> dict[str, str]:
        return {word: family for element in self.elements for word, family in element.tags.items()}

    def variants(self, selection: Selection) -> list[Outcome]:
        """In the order in which the selection names them."""
        named = {outcome.name: outcome for outcome in self.outcomes}
        return [named[name] for name in selection.variants] or list(self.outcomes)

    def select(self, selection: Selection, outcome: Outcome | None = None) -> list[Element]:
        """Words of one family are alternatives; an element must suit every family that is named."""
        wanted: dict[str, set[str]] = {}
        for word in selection.words:
            if word.casefold() not in self._families:
                raise refusal(selection.cell, unknown("elemen", word, self._families))
            wanted.setdefault(self._families[word.casefold()], set()).add(word.casefold())
        found = [e for each in ([outcome] if outcome else self.variants(selection)) for e in each.elements]
        for words in wanted.values():
            found = [element for element in found if not element.tags.keys().isdisjoint(words)]
        return found

    def measure(self, measure: Measure, outcome: Outcome) -> Fact | None:
        """None where the variant has no such element."""
        found = [
            (e.sheet.facts[measure.fact], e.count)
            for e in self.select(measure.selection, outcome)
            if measure.fact in e.sheet.facts
        ]
        if not found:
            return None
        if measure.reduce == "jumlah":
            return Fact(sum(fact.value * count for fact, count in found), found[0][0].unit)
        return (max if measure.reduce == "terbesar" else min)((fact for fact, _ in found), key=lambda fact: fact.value)

    def _measure_problems(self) -> list[Problem]:
        project, problems = self.project, []
        known = list(dict.fromkeys(name for element in self.elements for name in element.sheet.facts))
        measures = [measure for comparison in project.comparisons.values() for measure in comparison.measures]
        for measure in [*measures, *(each.measure for each in project.published)]:
            try:
                self.select(measure.selection, self.outcomes[0])
            except InputError as error:
                problems += error.problems
            if measure.fact not in known:
                problems.append(Problem(measure.cell, unknown("besaran", measure.fact, known)))
        return problems


def _attempt(structure: Structure) -> Outcome | list[Problem]:
    try:
        return run_variant(structure)
    except InputError as error:
        return error.problems


def _attempts(variants: Sequence[Structure], done: Callable[[], None], lanes: int) -> list[Outcome | list[Problem]]:
    """The first lane is worked here, and each other one in a process of its own."""
    if lanes > 1:
        stages("before")  # their formulas must exist before the processes part
    shared = inheritance(Structure, Settings) if lanes > 1 else None
    with ExitStack() as stack:
        others: list[Callable[[], list[Outcome | list[Problem]]]] = [
            stack.enter_context(beside(partial(list, map(_attempt, variants[lane::lanes])), shared=shared))
            for lane in range(1, lanes)
        ]
        found = []
        for structure in variants[::lanes]:
            found.append(_attempt(structure))
            done()
        by_lane = [found, *(other() for other in others)]
    return [by_lane[index % lanes][index // lanes] for index in range(len(variants))]


@collector_paused()
def run(project: Project, done: Callable[[], None] = lambda: None, lanes: int = 1) -> Study:
    """Analyse and design every variant, `lanes` at a time. `done` is called after each round. Raises InputError."""
    found = _attempts(project.variants, done, min(lanes, len(project.variants)))
    outcomes = [each for each in found if isinstance(each, Outcome)]
    problems = [problem for each in found if isinstance(each, list) for problem in each]
    study = Study(project, outcomes)
    if problems := problems or study._measure_problems():
        raise InputError(problems)
    return study
