"""The line loads that the floors, walls and own weight put on a building's beams, in one table."""

from collections import defaultdict

from pipeline.calc import number
from pipeline.loads.takedown import OWN_WEIGHT, SLAB, WALL
from pipeline.model.project import Entry
from pipeline.model.spans import Span
from pipeline.model.structure import DEAD, LIVE, MemberLoad
from pipeline.report.blocks.options import Rendered, by_mark
from pipeline.report.figures.style import summed
from pipeline.report.writer import Writer
from pipeline.study.elements import about_spans, levels_text
from pipeline.study.variant import Outcome

_OTHER = ""  # stairs, cantilevers, and what is typed
_COLUMNS = ((SLAB, DEAD), (SLAB, LIVE), (WALL, DEAD), (OWN_WEIGHT, DEAD), (_OTHER, DEAD), (_OTHER, LIVE))


def _peaks(outcome: Outcome, span: Span) -> tuple[str | None, ...]:
    loads: dict[tuple[str, str], list[MemberLoad]] = defaultdict(list)
    for load in outcome.gravity.on_span(span):
        loads[load.source if load.source in (SLAB, WALL, OWN_WEIGHT) else _OTHER, load.case].append(load)
    peaks = (max((q for _, q in summed(loads[key])), key=abs, default=0.0) for key in _COLUMNS)
    return tuple(number(peak, decimals=2) if peak else None for peak in peaks)


def _rows(outcome: Outcome) -> list[list[str | None]]:
    groups: dict[tuple[str, str, tuple[str | None, ...]], list[Span]] = defaultdict(list)
    for span in outcome.spans:
        groups[span.first.mark, number(span.length, decimals=2), _peaks(outcome, span)].append(span)
    rows: list[list[str | None]] = []
    for (mark, length, peaks), spans in sorted(groups.items(), key=lambda each: by_mark(each[0][0])):
        about = about_spans(spans)
        places = ", ".join(sorted(about["axes"], key=by_mark)), levels_text(outcome.structure, about["levels"])
        rows.append([mark, *(place or None for place in places), length, *peaks])
    return rows


def beam_loads(writer: Writer, entry: Entry) -> Rendered:
    return "beban-balok", {"tables": [(each.name, _rows(each)) for each in writer.study.variants(entry.selection)]}


BLOCKS = {"beban balok": beam_loads}
