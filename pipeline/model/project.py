"""A whole workbook: the variants of the structure, and what the report should say about them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from pipeline.model.problems import NOWHERE, Cell, Problem
from pipeline.model.structure import Structure


@dataclass(frozen=True)
class Selection:
    """Some results: variants by name, and elements by kind, mark, axis, level, direction or name. Empty means all."""

    variants: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    cell: Cell = NOWHERE


@dataclass(frozen=True)
class Entry:
    """A row of the outline: a heading, a block, or a block under its heading."""

    level: int = 0
    heading: str = ""
    block: str = ""
    option: str = ""
    selection: Selection = Selection()
    kind: str = "bab"  # of a level-1 heading: bab, awal, penutup or lampiran
    block_cell: Cell = NOWHERE
    option_cell: Cell = NOWHERE


@dataclass(frozen=True)
class Measure:
    """One number for each variant: a named result of some elements."""

    label: str
    fact: str
    selection: Selection
    reduce: str = "terbesar"
    cell: Cell = NOWHERE
    conclusion: str = "tidak"  # ya: it is cited in the conclusions; penentu: it also ranks the variants


@dataclass(frozen=True)
class Comparison:
    name: str
    title: str
    measures: tuple[Measure, ...]
    base: str = ""  # the variant or column against which ratios are taken
    labels: tuple[str, ...] = ()  # of the rows, when each column lists its own variants
    cell: Cell = NOWHERE

    @property
    def paired(self) -> bool:
        return bool(self.base or self.labels)


@dataclass(frozen=True)
class Published:
    """An outside value. It never enters a calculation."""

    measure: Measure
    value: float | None
    note: str
    text: str = ""  # a size, bars or a profile


@dataclass(frozen=True, eq=False)
class Project:
    variants: Sequence[Structure]
    identity: Mapping[str, str] = field(default_factory=dict)
    outline: Sequence[Entry] = ()
    prose: Mapping[str, Sequence[str]] = field(default_factory=dict)
    comparisons: Mapping[str, Comparison] = field(default_factory=dict)
    published: Sequence[Published] = ()
    warnings: Sequence[Problem] = ()
    digest: str = ""
