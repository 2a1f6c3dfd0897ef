"""Results that can be picked by name, kind, mark, axis, level or direction."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any

from pipeline.calc import Check, Sheet
from pipeline.calc.text import listed
from pipeline.model.spans import Span
from pipeline.model.structure import Structure, level_title

SLAB, FRAME, GRILLAGE, WHOLE = "pelat", "portal", "grid", "struktur"


@dataclass(frozen=True, eq=False)
class Element:
    """A calculation and what it is about. `count` is the number of like members that it stands for."""

    name: str
    kind: str
    variant: str | None
    sheet: Sheet
    subject: Any = None
    marks: Sequence[str] = ()
    levels: Sequence[str] = ()
    axes: Sequence[str] = ()
    directions: Sequence[str] = ()
    members: Sequence[str] = ()
    count: int = 1
    demand: float = 0.0  # the one with the most is worked as the example

    @cached_property
    def tags(self) -> dict[str, str]:
        """Each word that picks this element, and the family of that word."""
        families = {
            "name": [self.name, *self.members, *self.marks],
            "kind": [self.kind],
            "level": [level_title(level) for level in self.levels],
            "axis": [f"as {axis}" for axis in self.axes],
            "direction": [f"arah {direction}" for direction in self.directions],
        }
        return {word.casefold(): family for family, words in families.items() for word in words}

    @cached_property
    def checks(self) -> list[Check]:
        return self.sheet.checks()

    @cached_property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.passed]

    @property
    def worst(self) -> Check | None:
        return max(self.checks, key=lambda check: check.severity, default=None)

    @property
    def title(self) -> str:
        return self.name if self.variant is None else f"{self.name}, varian {self.variant}"


def distinct(values: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, values)))


def about_spans(spans: Sequence[Span]) -> dict[str, Any]:
    """The fields of an element that stands for these spans."""
    return {
        "marks": distinct(span.first.mark for span in spans),
        "levels": distinct(span.first.level for span in spans),
        "axes": distinct(span.first.axis for span in spans),
        "directions": distinct(span.direction for span in spans),
        "members": [member.name for span in spans for member in span.members],
        "count": len(spans),
    }


def levels_text(structure: Structure, names: Iterable[str]) -> str:
    """`lantai 1–7 dan atap`."""
    chosen, texts = set(names), []
    runs = groupby(structure.levels, lambda level: (level.name in chosen, level.name[:1].isdigit()))
    for (wanted, numbered), run in runs:
        levels = list(run)
        if wanted and numbered and len(levels) > 1:
            texts.append(f"{levels[0].title}–{levels[-1].name}")
        elif wanted:
            texts += [level.title for level in levels]
    return listed(texts)
