"""Flow charts: of a procedure, read off its own steps, or of a list that the author wrote."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby, pairwise

from pipeline.calc import Branch, Check, Choice, Part, Record, Rule, Step, sym
from pipeline.calc.text import capital, listed, lowered
from pipeline.model.project import Entry, Selection
from pipeline.report.blocks.calculations import picked
from pipeline.report.blocks.options import Rendered
from pipeline.report.figures.flow import Stage, flow_chart
from pipeline.report.writer import Writer

_MOST_STAGES = 14
_END = Stage("Selesai")


def _holds(rule: Rule) -> str:
    return f"{sym(rule.demand.symbol)}\u00a0≤\u00a0{sym(rule.capacity.symbol)}"


def _path(parts: Sequence[Part]) -> list[Record]:
    """Checks are asked together at the end of a part, which keeps the chart to one page."""
    return [
        r for part in parts for kind in (Step | Branch | Choice, Check) for r in part.records if isinstance(r, kind)
    ]


def _key(record: Record) -> object:
    """Equal for the same step in two workings."""
    if isinstance(record, Step | Choice):
        return record.formula if isinstance(record, Step) else record.label
    return record.rule if isinstance(record, Branch | Check) else record


def _fullest(parts: Sequence[Part]) -> list[Part]:
    """One part stands for its like."""
    return [max(group, key=lambda part: len(part.records)) for _, group in groupby(parts, lambda part: part.topic)]


def _other_way(branch: Branch, workings: Sequence[Sequence[Part]]) -> list[Record] | None:
    """What follows the other answer, in the first working that gives it."""
    for parts in workings:
        for index, part in enumerate(parts):
            for record in part.records:
                if isinstance(record, Branch) and record.rule == branch.rule and record.outcome != branch.outcome:
                    path = _path([part, *_fullest([each for each in parts[index:] if each.topic != part.topic])])
                    return path[path.index(record) + 1 :]
    return None


def _computing(records: Sequence[Record]) -> str:
    symbols = dict.fromkeys(sym(record.formula.result.symbol) for record in records if isinstance(record, Step))
    return f"hitung {listed(symbols)}" if symbols else ""


def _stage(records: Sequence[Record]) -> Stage:
    if isinstance(records[0], Step):
        return Stage(capital(_computing(records)))
    if checks := dict.fromkeys(_holds(record.rule) for record in records if isinstance(record, Check)):
        return Stage(f"{listed(checks)}?", "Ubah ukuran atau tulangannya", repeats=True)
    return Stage(f"Tentukan {listed(lowered(record.label) for record in records if isinstance(record, Choice))}")


def procedure(path: Sequence[Record], workings: Sequence[Sequence[Part]]) -> list[Stage]:
    """The chart follows one working to its end. A branch's other answer rejoins it where another working does."""
    questions, entries = dict[int, Stage](), dict[int, str]()
    for index, branch in enumerate(path):
        if not isinstance(branch, Branch):
            continue
        holds, other = branch.left <= branch.right, _other_way(branch, workings)
        aside, letter = capital(branch.otherwise if holds else branch.then), ""
        if other is None:
            aside += " (tidak dijumpai pada struktur ini)"
        else:
            keys = [_key(record) for record in other]
            meets = next((at for at in range(index + 1, len(path)) if _key(path[at]) in keys), len(path))
            own = _computing(other[: keys.index(_key(path[meets]))] if meets < len(path) else other)
            aside += f": {own}" * bool(own)
            letter = entries.setdefault(meets, chr(ord("A") + len(entries)))
        question = f"{branch.rule.label}: {_holds(branch.rule)}?"
        questions[index] = Stage(question, aside, downward=holds, leaves_by=letter)
    starts = [
        i for i, r in enumerate(path) if not i or i in questions or i in entries or type(r) is not type(path[i - 1])
    ]
    stages = [questions.get(first) or _stage(path[first:stop]) for first, stop in pairwise([*starts, len(path)])]
    every = zip([*starts, len(path)], [*stages, _END], strict=True)
    return [replace(stage, entered_by=entries.get(first, "")) for first, stage in every]


def flow(writer: Writer, entry: Entry) -> Rendered:
    prose = {name.casefold(): (name, lines) for name, lines in writer.study.project.prose.items()}
    if entry.option.casefold() in prose:
        title, lines = prose[entry.option.casefold()]
        items = [item[1] for each in lines if (item := re.fullmatch(r"(?:[-•]|\d+[.)])\s+(.*)", each))] or lines
        stages, end = [Stage(capital(item.rstrip(".;"))) for item in items], _END
    else:
        # The longest working shows the most of the procedure.
        found = [parts for _, parts in picked(writer, entry)]
        parts = max(found, key=lambda each: sum(len(part.records) for part in each), default=[])
        everywhere = [parts for _, parts in picked(writer, replace(entry, selection=Selection()))]
        *stages, end = procedure(_path(_fullest(parts)), [*found, *everywhere])
        title = f"perhitungan {entry.option.split(',')[-1].strip()}"
    pages = -(-len(stages) // _MOST_STAGES)
    size = -(-len(stages) // pages) if pages else 1
    charts = [
        partial(flow_chart, stages[at : at + size], at > 0, Stage("Berlanjut") if at + size < len(stages) else end)
        for at in range(0, len(stages), size)
    ]
    return "bagan-alir", {"title": title, "charts": charts}


BLOCKS = {"bagan alir": flow}
