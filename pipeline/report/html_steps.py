"""The records of a calculation as HTML, each value linked to its origin."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from typing import Any

from markupsafe import Markup

from pipeline.calc import Branch, Check, Choice, Formula, Given, Note, Quantity, Record, Rule, Step, Value, number
from pipeline.calc.display import Name, Number, as_python
from pipeline.calc.printer import lines, symbolic
from pipeline.calc.text import localise, lowered, sides, unit_text
from pipeline.report.document import Document
from pipeline.report.origins import Origin, Place, Remark, origin, places
from pipeline.study.results import Study
from pipeline.typeset import mathml

_EQUALS = '<mo form="infix">=</mo>'


def _math(content: str) -> str:
    return f"<math>{content}</math>"


def _unit(unit: str) -> str:
    return f"\u00a0{escape(unit_text(unit))}" if unit else ""


def _side(pieces: Sequence[str]) -> str:
    """From an equals sign to the next."""
    return f"<span>{''.join(map(_math, [_EQUALS + pieces[0], *pieces[1:]]))}</span>"


def _equation(quantity: Quantity, right: str) -> str:
    return f'<div class="rumus">{_math(mathml.symbol(quantity.symbol))}<div>{right}</div></div>'


def _title(label: str, clause: str) -> str:
    cited = f"<cite>{escape(clause)}</cite>" if clause else ""
    return f'<div class="uraian"><span>{escape(label)}</span>{cited}</div>'


def theory(subject: Formula | Rule, tag: str) -> str:
    if isinstance(subject, Rule):
        holds = _math(f'<mo form="infix">≤</mo>{mathml.symbol(subject.capacity.symbol)}')
        title, body = f"Syarat {lowered(subject.label)}", _equation(subject.demand, holds)
    else:
        right = _side(mathml.pieces(symbolic(subject))) + f'<span class="nomor">({escape(tag)})</span>'
        title, body = subject.label, _equation(subject.result, right)
    return f'<div class="langkah">{_title(title, subject.clause)}{body}</div>'


def legend(quantities: Sequence[Quantity]) -> str:
    rows = (
        f"<dt>{_math(mathml.symbol(each.symbol))}</dt>"
        f"<dd>{escape(each.meaning)}{f' ({escape(unit_text(each.unit))})' * bool(each.unit)}</dd>"
        for each in quantities
    )
    return f'<dl class="notasi">{"".join(rows)}</dl>'


def _with_targets(step: Step) -> Step:
    """The same step, each operand holding what its link leads to."""

    def value(name: str, operand: Any) -> Any:
        if isinstance(operand, list | tuple):
            return [value(name, each) for each in operand]
        quantity = step.formula.operands[name]
        return Value(
            operand, None, origin(operand, quantity.written(step.symbols[name]) if name in step.symbols else quantity)
        )

    return replace(step, operands={name: value(name, operand) for name, operand in step.operands.items()})


class Steps:
    """Sets records, and remembers what their links point at, so that the page can be made to hold all of it."""

    def __init__(self, document: Document, study: Study) -> None:
        self.document, self.places = document, places(study)
        self.anchors: dict[Origin | Record, str] = dict(document.notes.items())
        self.shown: set[Record] = set(document.notes)
        self._users: dict[Record, Place | None] = {}  # for a record of no element, where it was first used

    def anchor(self, target: Origin | Record) -> str:
        return self.anchors.setdefault(target, f"n{len(self.anchors)}")

    def place(self, record: Record) -> Place | None:
        return self.places.get(record) or self._users.get(record)

    def supporting(self) -> Iterator[tuple[Record, Markup]]:
        """The records that are linked to but that the report does not print, and those that they link to in turn."""
        while waiting := [each for each in self.anchors if isinstance(each, Record) and each not in self.shown]:
            yield from ((record, Markup(self.record(record))) for record in waiting)

    def record(self, record: Record) -> str:
        match record:
            case Step():
                kind, content = "langkah", self._step(record)
            case Given():
                kind, content = "data", self._given(record)
            case Choice():
                kind, content = "data", self._entry(record.label, record.reason, f"<b>{escape(record.text)}</b>")
            case Check():
                kind, content = "langkah" + " tidak" * (not record.passed), self._check(record)
            case Branch():
                compared = self._comparison(record, record.left, record.right, record.left <= record.right)
                outcome = f'<div class="banding"><span>{compared}, maka {escape(record.outcome)}.</span></div>'
                kind, content = "langkah", _title(record.rule.label, record.rule.clause) + outcome
            case _:
                kind, content = "langkah", escape(record.text) if isinstance(record, Note) else ""
        if (before := self.document.revised.get(record)) is not None:
            kind += " berubah"
            content += f'<small class="semula">{f"semula {escape(before)}" if before else "baru"}</small>'
        anchor = "" if record in self.shown else f' id="{self.anchor(record)}"'
        self.shown.add(record)
        return f'<div class="{kind}"{anchor}>{content}</div>'

    def _link(self, target: object, user: Record) -> str | None:
        if not isinstance(target, Origin):
            return None
        if isinstance(target, Step | Given | Choice):
            self._users.setdefault(target, self.place(user))
        elif isinstance(target, Remark) and target not in self.anchors:
            for _, inner in target.pieces:
                self._link(inner, user)
        return self.anchor(target)

    def _linked(self, text: str, quantity: Quantity, value: float, user: Record) -> str:
        anchor = self._link(origin(value, quantity), user)
        return f'<a href="#{anchor}">{text}</a>' if anchor else text

    def _step(self, step: Step) -> str:
        def link(target: object) -> str | None:
            return self._link(target, step)

        printed, right = lines(_with_targets(step)), []
        if as_python(printed.symbolic).replace("*", "") != as_python(Name(step.quantity.symbol)):
            right.append(_side(mathml.pieces(printed.symbolic)))
        result = f"<b>{localise(printed.result)}</b>"
        if not isinstance(printed.substituted, Number):
            right.append(_side(mathml.pieces(printed.substituted, link)))
        elif anchor := link(printed.substituted.origin):
            result = f'<a href="#{anchor}">{result}</a>'
        right.append(f"<span>{_math(_EQUALS)}{result}{_unit(step.quantity.unit)}</span>")
        return _title(step.label, step.formula.clause) + _equation(step.quantity, "".join(right))

    def _entry(self, label: str, source: str, value: str) -> str:
        note = f" <small>({escape(source)})</small>" if source else ""
        return f"<span>{escape(label)}{note}</span><span>{value}</span>"

    def _given(self, given: Given) -> str:
        value = self._linked(number(given.value, given.quantity.unit), given.quantity, given.value, given)
        return self._entry(given.label, given.source, _math(mathml.symbol(given.quantity.symbol) + _EQUALS) + value)

    def _comparison(self, record: Check | Branch, left: float, right: float, holds: bool) -> str:
        rule = record.rule
        both = zip((rule.demand, rule.capacity), (left, right), sides(left, right, rule.demand.unit), strict=True)
        return (" \u2002≤\u2002 " if holds else " \u2002&gt;\u2002 ").join(
            f'<span class="utuh">{_math(mathml.symbol(quantity.symbol) + _EQUALS)}'
            f"{self._linked(text, quantity, value, record)}{_unit(quantity.unit)}</span>"
            for quantity, value, text in both
        )

    def _check(self, check: Check) -> str:
        compared = self._comparison(check, check.demand, check.capacity, check.passed)
        ratio = "" if check.ratio is None else f"rasio {check.ratio_text}\u2002"
        remedy = f'<div class="saran">Saran: {escape(check.remedy)}.</div>' if check.remedy else ""
        body = f'<div class="banding"><span>{compared}</span><span>{ratio}<b>{check.verdict}</b></span></div>'
        return _title(f"Kontrol {lowered(check.rule.label)}", check.rule.clause) + body + remedy
