"""Calculations in three forms: in symbols, worked in full, and side by side in a table."""

from collections.abc import Hashable, Sequence

import numpy as np

from pipeline.calc import Branch, Check, Choice, Formula, Given, Part, Quantity, Record, Rule, Step, number, sym
from pipeline.calc.text import localise, lowered, unit_digits, unit_text
from pipeline.model.project import Entry
from pipeline.registry import gather
from pipeline.report.blocks.options import BRIEF, Rendered, options
from pipeline.report.templating import environment
from pipeline.report.writer import Writer
from pipeline.study.elements import Element
from pipeline.study.results import Study
from pipeline.typeset.tables import Column

Worked = list[tuple[Element, list[Part]]]
_STEPS_WORTH_SPARING = 5
# The topics of the parts of each calculation.
PROCEDURES = {
    "pelat": ("data pelat", "penulangan pelat", "tulangan susut", "geser pelat"),
    "balok": (
        "data balok",
        "momen rencana",
        "lentur",
        "momen kapasitas",
        "data geser",
        "geser",
        "momen puntir",
        "puntir",
        "lendutan",
        "syarat balok",
    ),
    "gempa": ("berat tingkat", "gaya gempa", "waktu getar"),
    "pembebanan": ("tebal pelat", "beban pelat", "beban balok", "berat gedung"),
    "volume": ("volume",),
    "volume tulangan pelat": ("volume tulangan pelat",),
}


def _introductions() -> dict[str, str]:
    """The theory's topics in the order of the work, from the files of `templates/teori`."""
    jinja = environment()
    names = sorted(name for name in jinja.list_templates() if name.startswith("teori/"))
    return {topic: text for name in names for topic, text in vars(jinja.get_template(name).module)["PENGANTAR"].items()}


def topics_used(study: Study) -> set[str]:
    return {part.topic for element in study.elements for part in element.sheet.parts}


def theory(writer: Writer, entry: Entry) -> Rendered:
    """`ringkas` states each method and leaves its formulas to the calculations."""
    formulas, rules = writer.study.formulas_and_rules
    topics, introductions = [], _introductions()
    chosen = options(entry, [*introductions, BRIEF], list(introductions))
    named = [topic for topic in chosen if topic != BRIEF] if entry.option else []
    if BRIEF in chosen:
        needed = named or {each.topic for each in formulas} | {each.topic for each in rules}
        return "cara", {"methods": [(topic, text) for topic, text in introductions.items() if topic in needed]}
    for topic in chosen:
        mine: list[Formula | Rule] = [*sorted((f for f in formulas if f.topic == topic), key=lambda f: f.order)]
        mine += [rule for rule in rules if rule.topic == topic]
        used: list[Quantity] = []
        for each in mine:
            used += (
                [each.result, *each.operands.values()] if isinstance(each, Formula) else [each.demand, each.capacity]
            )
        if mine or entry.option:
            topics.append(
                (topic, mine, [quantity for quantity in dict.fromkeys(used) if quantity not in writer.symbols])
            )
            writer.symbols |= dict.fromkeys(used)
    return "teori", {"topics": topics, "introductions": introductions, "titled": not entry.option}


def picked(writer: Writer, entry: Entry) -> Worked:
    procedures = {
        name: topics for each in gather("pipeline.report.blocks", "PROCEDURES") for name, topics in each.items()
    }
    worked = [topic for topics in procedures.values() for topic in topics]
    topics = {
        topic for name in options(entry, [*worked, *procedures], worked) for topic in procedures.get(name, (name,))
    }
    found = [
        (e, [part for part in e.sheet.parts if part.topic in topics]) for e in writer.study.select(entry.selection)
    ]
    return [(element, parts) for element, parts in found if parts]


def _printed(record: Record) -> Hashable:
    """Equal for two records that read the same."""
    match record:
        case Step():
            operands = tuple(np.round(np.hstack([*record.operands.values(), record.value]), 9).tolist())
            return record.label, record.formula, operands
        case Given():
            return record.label, record.quantity, round(record.value, 9), record.source
        case Check():
            return record.rule, round(record.demand, 9), round(record.capacity, 9)
        case Branch():
            return record.rule, round(record.left, 9), round(record.right, 9), record.outcome
        case Choice():
            return record.label, record.text, record.reason
    return None


def _working(part: Part) -> Hashable:
    """A given value that a step uses is already in that step, whether or not it has a line of its own."""
    used = {
        value
        for step in part.records
        if isinstance(step, Step)
        for value in step.operands.values()
        if isinstance(value, float)
    }
    return tuple(filter(None, (_printed(r) for r in part.records if not (isinstance(r, Given) and r.value in used))))


def _repeats(writer: Writer, worked: Worked) -> dict[Part, tuple[Element, int]]:
    """For each part that would repeat an earlier one line for line: that one's element and place."""
    first: dict[Hashable, tuple[Element, int]] = {}
    repeats = {}
    for element, parts in worked if writer.changes is None else ():  # a revision's marks must all be seen
        for index, part in enumerate(parts):
            steps = sum(isinstance(record, Step) for record in part.records)
            if steps >= _STEPS_WORTH_SPARING and not set(part.records).intersection(element.failures):
                key = _working(part)
                if first.setdefault(key, (element, index)) != (element, index):
                    repeats[part] = first[key]
    return repeats


def example(writer: Writer, entry: Entry) -> Rendered:
    """The governing element: one that fails, or else the most heavily loaded, or else the one with most to show."""
    found = picked(writer, entry)
    loaded = any(element.demand for element, _ in found)
    governing = sorted(
        found,
        key=lambda each: (not each[0].failures, -round(each[0].demand, 6) if loaded else -len(each[1][0].records)),
    )[:1]
    context = {"worked": governing, "among": len(found), "titled": False, "repeats": _repeats(writer, governing)}
    return "contoh", context


def every_example(writer: Writer, entry: Entry) -> Rendered:
    found = picked(writer, entry)
    return "contoh", {"worked": found, "among": 1, "titled": True, "repeats": _repeats(writer, found)}


def _cell(record: Record) -> tuple[tuple[str, str, str], str] | None:
    """The row that a record belongs in, and its entry there."""
    if isinstance(record, Step | Given):
        label, quantity = record.label.split(":")[0], record.quantity
        return (label, sym(quantity.symbol), unit_text(quantity.unit)), localise(
            unit_digits(record.value, quantity.unit)
        )
    if isinstance(record, Choice):
        return (record.label, "", ""), record.text
    if isinstance(record, Check):
        ratio = f"{sym(record.rule.demand.symbol)}/{sym(record.rule.capacity.symbol)}"
        return (f"Kontrol {lowered(record.rule.label)}", ratio, ""), record.ratio_text
    return None


def _rows(columns: Sequence[Sequence[Part]]) -> list[list[str | None]]:
    """Each column keeps its own order; a row that earlier columns lack goes in after the row before it."""
    order: list[tuple[str, tuple[str, str, str], int]] = []
    entries = []
    for parts in columns:
        cells, place = {}, 0
        for part in parts:
            for row, text in filter(None, map(_cell, part.records)):
                key = (part.title if len(parts) > 1 else "", row, 0)
                while key in cells:
                    key = (*key[:2], key[2] + 1)
                cells[key] = text
                if key not in order:
                    order.insert(place, key)
                place = order.index(key) + 1
        checks = [record for part in parts for record in part.records if isinstance(record, Check)]
        entries.append(
            (cells, None if not checks else "AMAN" if all(check.passed for check in checks) else "TIDAK AMAN")
        )
    rows: list[list[str | None]] = []
    for index, key in enumerate(order):
        if key[0] and (index == 0 or order[index - 1][0] != key[0]):
            rows.append([key[0]])
        rows.append([*key[1], *(cells.get(key) for cells, _ in entries)])
    verdicts = [verdict for _, verdict in entries]
    return rows + [["Hasil pemeriksaan", "", "", *verdicts]] * any(verdicts)


def side_by_side(writer: Writer, entry: Entry) -> Rendered:
    """A table for each variant. With one topic each part is a column; with several, each element is."""
    found, tables = picked(writer, entry), []
    for outcome in writer.study.variants(entry.selection):
        columns: list[tuple[tuple[str, ...], list[Part]]] = []
        for element, parts in (each for each in found if each[0].variant == outcome.name):
            if len({part.topic for part in parts}) == 1 and len(parts) > 1:
                columns += [((element.name, *part.title.split(", ", 1)), [part]) for part in parts]
            else:
                columns.append(((element.name,), parts))
        if columns:
            headings = [Column(heading) for heading, _ in columns]
            tables.append((outcome.name, headings, _rows([parts for _, parts in columns])))
    kinds = dict.fromkeys(element.kind for element, _ in found)
    return "tabel", {
        "tables": tables,
        "topic": entry.option.casefold(),
        "kinds": kinds,
        "picked": [word for word in entry.selection.words if word.casefold() not in kinds],
    }


def amount(element: Element, fact: str, decimals: int | None = None) -> str | None:
    """A named result as a table cell."""
    found = element.sheet.facts.get(fact)
    return (found.text or number(found.value, decimals=decimals)) if found else None


BLOCKS = {"teori": theory, "contoh": example, "rincian": every_example, "tabel": side_by_side}
