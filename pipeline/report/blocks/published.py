"""Block `pembanding`: our results beside published ones."""

from pipeline.calc import number
from pipeline.calc.text import unit_text
from pipeline.model.project import Entry
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.blocks.places import Row
from pipeline.report.writer import Writer
from pipeline.study.comparisons import Confronted, confront
from pipeline.study.elements import distinct

_KINDS = ("angka", "teks")


def _decimals(theirs: float, ours: float) -> int:
    """The same for both, so that they can be compared at a glance."""
    size = max(abs(theirs), abs(ours))
    if theirs == round(theirs) and (ours == round(ours) or size >= 100):
        return 0
    return 1 if size >= 1000 else 2 if size >= 10 else 3


def _values(each: Confronted) -> Row:
    theirs, ours = each.published, each.ours
    if theirs.text or theirs.value is None:
        return [theirs.text, (ours.text or number(ours.value, ours.unit)) if ours else None]
    if ours is None:
        return [None, number(theirs.value), None]
    decimals = _decimals(theirs.value, ours.value)
    text = number(ours.value, decimals=decimals)
    if ours.text:  # bars are written with their number already
        text = ours.text if ours.unit == "batang" else f"{ours.text}: {text}"
    return [unit_text(ours.unit), number(theirs.value, decimals=decimals), text]


def _difference(each: Confronted) -> str | None:
    if each.difference is None:
        return None
    return "+" * (round(each.difference, 1) > 0) + number(each.difference, decimals=1)


def published(writer: Writer, entry: Entry) -> Rendered:
    """Numbers and texts have a table each. Equal notes get one number."""
    found, tables, notes = confront(writer.study), [], dict[str, int]()
    for kind in options(entry, _KINDS, _KINDS):
        mine = [each for each in found if bool(each.published.text) == (kind == "teks")]
        variants, rows = distinct(each.variant or "" for each in mine), list[Row]()
        for each in mine:
            note = each.published.note and str(notes.setdefault(each.published.note, len(notes) + 1))
            variant = [each.variant] * (len(variants) > 1)
            rows.append([each.published.measure.label, *variant, *_values(each), _difference(each), note])
        tables += [(kind, variants, rows)] * bool(rows)
    return "pembanding", {"tables": tables, "notes": list(notes), "source": writer.study.project.identity["sumber"]}


BLOCKS = {"pembanding": published}
