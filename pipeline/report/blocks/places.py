"""How schedules and drawings order elements, and say where they are."""

from collections import Counter
from collections.abc import Iterable, Sequence

from pipeline.design.concrete.beam import BeamDesign
from pipeline.model.spans import stretch_text
from pipeline.report.blocks.options import by_mark
from pipeline.study.elements import Element
from pipeline.study.variant import Outcome

Row = list[str | None]
_FEW_ROWS = 4


def in_order(outcome: Outcome, elements: Iterable[Element]) -> list[Element]:
    """By mark, then from the lowest level up."""
    heights = {level.name: level.z for level in outcome.structure.levels}
    return sorted(elements, key=lambda e: (by_mark("".join(e.marks[:1])), [heights.get(v, 0.0) for v in e.levels]))


def stretches(outcome: Outcome) -> dict[Element, str]:
    """` (A–B)` for each beam that shares its mark, an axis and a level with another design."""
    beams = [e for e in outcome.elements if isinstance(e.subject, BeamDesign)]
    places = {e: [(e.marks[0], axis, level) for axis in e.axes for level in e.levels] for e in beams}
    times, found = Counter(place for each in places.values() for place in each), {}
    for element in (e for e in beams if len(e.directions) == 1 and any(times[place] > 1 for place in places[e])):
        members = set(element.members)
        spans = [span for span in outcome.spans if span.first.name in members]
        found[element] = f" ({stretch_text(outcome.structure, spans)})"
    return found


def by_variant(groups: Sequence[tuple[str | None, list[Row]]], roomy: bool = True) -> tuple[bool, list[Row]]:
    """One table of several variants, and whether it has gained a first column for them.

    Variants with many rows, with subheadings of their own, or in a table with no room are named in subheadings.
    """
    if len(groups) == 1:
        return False, groups[0][1]
    rows = [row for _, each in groups for row in each]
    if roomy and len(rows) <= _FEW_ROWS * len(groups) and all(len(row) > 1 for row in rows):
        return True, [[name, *row] for name, each in groups for row in each]
    rows = []
    for name, each in groups:
        rows += [[f"Varian {name}"]] * bool(each and len(each[0]) > 1)
        rows += [
            [f"Varian {name}, {str(row[0])[0].lower()}{str(row[0])[1:]}"] if len(row) == 1 else row for row in each
        ]
    return False, rows
