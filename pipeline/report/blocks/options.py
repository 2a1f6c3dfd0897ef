"""Reading an outline row's `pilihan`, `elemen` and `varian`."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from pipeline.model.problems import refusal, unknown
from pipeline.model.project import Entry
from pipeline.study.analysed import Solved
from pipeline.study.elements import GRILLAGE, Element
from pipeline.study.results import Study
from pipeline.study.variant import Outcome

Rendered = tuple[str, dict[str, Any]]  # a template and its context
BRIEF = "ringkas"  # an option of several blocks


def options(entry: Entry, known: Iterable[str], default: Sequence[str] = ()) -> list[str]:
    spelt = {name.casefold(): name for name in known}
    typed = [word.strip() for word in entry.option.split(",") if word.strip()]
    if stray := [word for word in typed if word.casefold() not in spelt]:
        raise refusal(entry.option_cell, unknown("pilihan", stray[0], spelt.values()))
    if not typed and not default:
        raise refusal(
            entry.option_cell, f"sel kosong; blok {entry.block} memerlukan pilihan: {', '.join(spelt.values())}"
        )
    return [spelt[word.casefold()] for word in typed] or list(default)


def by_mark(mark: str) -> list[str]:
    """A key that sorts B2 before B10."""
    return [piece.zfill(9) if piece.isdigit() else piece.casefold() for piece in re.split(r"(\d+)", mark)]


def analysed(study: Study, entry: Entry) -> list[tuple[Outcome, Element]]:
    """The frames that a row picks. Grillages under them come only when the row names elements."""
    found = []
    for outcome in study.variants(entry.selection):
        solved = [element for element in study.select(entry.selection, outcome) if isinstance(element.subject, Solved)]
        frames = [element for element in solved if element.kind != GRILLAGE]
        found += [(outcome, element) for element in frames or solved]
    return found
