"""Variants side by side, and what can truthfully be said of them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from pipeline.calc import Fact, number
from pipeline.model.project import Comparison, Measure, Published
from pipeline.study.results import Study
from pipeline.study.variant import Outcome


@dataclass(frozen=True)
class Rank:
    """Variants with the same value."""

    names: Sequence[str]
    fact: Fact

    @property
    def text(self) -> str:
        return self.fact.text or number(self.fact.value, self.fact.unit)


@dataclass(frozen=True)
class Series:
    measure: Measure
    facts: dict[str, Fact | None]

    @property
    def heading(self) -> tuple[str, ...]:
        return tuple(part.strip() for part in self.measure.label.split(" / "))

    @cached_property
    def ranks(self) -> list[Rank]:
        """From the least to the most."""
        present = sorted(
            ((name, fact) for name, fact in self.facts.items() if fact), key=lambda each: round(each[1].value, 6)
        )
        groups = (list(group) for _, group in groupby(present, lambda each: round(each[1].value, 6)))
        return [Rank([name for name, _ in group], group[0][1]) for group in groups]

    @property
    def unit(self) -> str:
        return self.ranks[0].fact.unit if self.ranks else ""

    @property
    def spread(self) -> float | None:
        """By how many per cent the most exceeds the least."""
        return self.excess(self.ranks[-1])

    @property
    def remarks(self) -> dict[str, list[str]]:
        """Each remark that the design made, and the variants it holds for."""
        found: dict[str, list[str]] = {}
        for name, fact in self.facts.items():
            if fact and fact.remark:
                found.setdefault(fact.remark, []).append(name)
        return found

    def excess(self, rank: Rank) -> float | None:
        least = self.ranks[0].fact.value
        return 100 * (rank.fact.value / least - 1) if least > 0 else None


@dataclass(frozen=True)
class Compared:
    comparison: Comparison
    outcomes: Sequence[Outcome]
    series: Sequence[Series]

    @property
    def names(self) -> list[str]:
        return [outcome.name or "" for outcome in self.outcomes]

    @property
    def present(self) -> list[Series]:
        return [series for series in self.series if series.ranks]

    def concluding(self, kind: str) -> list[Series]:
        return [series for series in self.present if series.measure.conclusion == kind]

    def level(self) -> list[Series]:
        """The columns in which the variants do not differ."""
        return [series for series in self.present if len(series.ranks) == 1]

    def widest(self) -> Series | None:
        return max((s for s in self.present if len(s.ranks) > 1), key=lambda s: round(s.spread or 0, 6), default=None)

    def most_often(self, end: int) -> tuple[list[str], int]:
        """The variants that are least (0) or most (-1) in the most columns, and in how many."""
        times = Counter(name for series in self.present if len(series.ranks) > 1 for name in series.ranks[end].names)
        return [name for name in self.names if times[name] == max(times.values())], max(times.values())

    def shares(self, names: Sequence[str], end: int) -> bool:
        """Whether, in some column, other variants are as small (0) or as large (-1) as these."""
        ends = (set(series.ranks[end].names) for series in self.present if len(series.ranks) > 1)
        return any(each & set(names) and each - set(names) for each in ends)

    def failing(self) -> list[str]:
        """The variants in which some check fails."""
        return [
            name
            for name, outcome in zip(self.names, self.outcomes, strict=True)
            if any(element.failures for element in outcome.elements)
        ]


def compare(study: Study, comparison: Comparison) -> Compared:
    named = dict.fromkeys(outcome for measure in comparison.measures for outcome in study.variants(measure.selection))
    series = [
        Series(
            measure,
            {
                o.name or "": study.measure(measure, o) if o in study.variants(measure.selection) else None
                for o in named
            },
        )
        for measure in comparison.measures
    ]
    return Compared(comparison, list(named), series)


@dataclass(frozen=True)
class Confronted:
    """An outside value beside ours."""

    published: Published
    variant: str | None
    ours: Fact | None

    @property
    def difference(self) -> float | None:
        """In per cent of the outside value."""
        return 100 * (self.ours.value / self.published.value - 1) if self.ours and self.published.value else None


def confront(study: Study) -> list[Confronted]:
    return [
        Confronted(published, outcome.name, study.measure(published.measure, outcome))
        for published in study.project.published
        for outcome in study.variants(published.measure.selection)
    ]
