"""What a template can put on the page, and the numbering of it."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from markupsafe import Markup

from pipeline.calc import Formula, Given, Note, Part, Quantity, Rule, Sketch, Step
from pipeline.calc.printer import lines
from pipeline.calc.text import lowered
from pipeline.model.project import Entry
from pipeline.report.document import (
    Calculation,
    Contents,
    Document,
    Drawing,
    Equation,
    Figure,
    Legend,
    Listed,
    Photo,
    Tabulated,
)
from pipeline.report.figures import sketch
from pipeline.report.templating import environment
from pipeline.study.changes import Changes
from pipeline.study.elements import Element
from pipeline.study.results import Study
from pipeline.study.tables import PrintedStep
from pipeline.typeset.tables import CENTRE, LEFT, RIGHT, Column, Table

_ALIGN = {"<": LEFT, "^": CENTRE}
_ROMAN = ((10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))


def roman(value: int) -> str:
    size, letters = next((each for each in _ROMAN if each[0] <= value), (0, ""))
    return letters and letters + roman(value - size)


def column(heading: str | Column) -> Column:
    """`<` before a heading sets its column left and `^` centred; ` / ` stacks headings."""
    if isinstance(heading, Column):
        return heading
    return Column(tuple(heading.lstrip("<^").split(" / ")), _ALIGN.get(heading[:1], RIGHT))


class Writer:
    """Templates know it as `tulis`."""

    def __init__(self, study: Study, document: Document, changes: Changes | None = None) -> None:
        self.study, self.document, self.changes = study, document, changes
        self.headings: list[Listed] = []
        self.tables: list[Listed] = []
        self.figures: list[Listed] = []
        self.symbols: dict[Quantity, None] = {}
        self.worked: dict[Part, str] = {}  # where each was first printed
        self.places: dict[str, Listed] = {}  # by block: what the summary and the conclusions refer to
        self._example: Element | None = None
        self._chapters = {"bab": 0, "lampiran": 0}
        self._prefix, self._sections = "", [0, 0, 0]
        self._counts = {"tabel": 0, "gambar": 0, "rumus": 0}
        self._anchors = 0

    def render(self, template: str, **context: Any) -> Markup:
        shared = {"tulis": self, "study": self.study, "look": self.document.look}
        return Markup(environment().get_template(template).render(shared | context))

    def anchor(self) -> str:
        self._anchors += 1
        return f"a{self._anchors}"

    def heading(self, entry: Entry) -> Listed:
        if entry.level == 1:
            self._sections, self._counts = [0, 0, 0], dict.fromkeys(self._counts, 0)
            self._prefix = label = ""
            self._example = None
            if entry.kind in self._chapters:
                self._chapters[entry.kind] += 1
                index = self._chapters[entry.kind]
                self._prefix, label = (
                    f"{'L' * (entry.kind == 'lampiran')}{index}",
                    f"{entry.kind.upper()} {roman(index)}",
                )
        else:
            depth = entry.level - 1
            self._sections = [*self._sections[: depth - 1], self._sections[depth - 1] + 1, *[0] * (3 - depth)]
            label = self._prefix and ".".join(map(str, [self._prefix, *(max(n, 1) for n in self._sections[:depth])]))
        self.headings.append(
            Listed(label, entry.heading.upper() if entry.level == 1 else entry.heading, self.anchor(), entry.level)
        )
        return self.headings[-1]

    def upcoming(self, what: str) -> str:
        """`Tabel 5.2`, for a sentence that stands before it."""
        return (
            f"{what.capitalize()}\u00a0{self._prefix}.{self._counts[what] + 1}" if self._prefix else f"{what} berikut"
        )

    def _caption(self, what: str, text: str, into: list[Listed]) -> Listed:
        caption = Listed(self._prefix and self.upcoming(what), text, self.anchor())
        self._counts[what] += 1
        into += [caption] * bool(self._prefix)
        return caption

    def table(
        self, caption: str, headings: Sequence[str | Column], rows: Iterable[Sequence[object]], *,
        total: int = 0, split: bool = False, keys: int = 1,
    ) -> str:  # fmt: skip
        """The last `total` rows are bold."""
        cells = [["–" if cell is None else str(cell) for cell in row] for row in rows]
        table = Table(
            [column(heading) for heading in headings], cells, frozenset(range(len(cells))[::-1][:total]), keys
        )
        return self.document.marker(
            Tabulated(table, self._caption("tabel", caption, self.tables) if caption else None, split)
        )

    def figure(self, caption: str, drawing: Drawing) -> str:
        return self.document.marker(Figure(drawing, self._caption("gambar", caption, self.figures)))

    def picture(self, caption: str, name: str) -> str:
        """An image of sheet `gambar`."""
        return self.document.marker(
            Photo(self.document.look.images[name], self._caption("gambar", caption, self.figures))
        )

    def equation(self, subject: Formula | Rule) -> str:
        if isinstance(subject, Rule):
            return self.document.marker(Equation(subject))
        self._counts["rumus"] += 1
        self.symbols |= dict.fromkeys([subject.result, *subject.operands.values()])
        return self.document.marker(Equation(subject, f"{self._prefix}.{self._counts['rumus']}".lstrip(".")))

    def legend(self, quantities: Sequence[Quantity], indented: bool = True) -> str:
        return self.document.marker(Legend(quantities, indented))

    def contents(self, entries: Sequence[Listed]) -> str:
        return self.document.marker(Contents(entries))

    def part_anchor(self, part: Part) -> str:
        anchor = self.anchor()
        self.worked.setdefault(part, anchor)
        return anchor

    def introduces(self, element: Element) -> bool:
        """Whether this is another element than the one last worked in this chapter."""
        before, self._example = self._example, element
        return element is not before

    def records(self, element: Element, part: Part, steps: bool = True) -> Markup:
        """A part of a calculation, worked in full; without `steps`, only its notes and drawings."""
        pieces = []
        for prose, run in groupby(part.records, lambda record: isinstance(record, Note | Sketch)):
            if not prose:
                printed = [self._printed(element, record) for record in run if steps]
                pieces += [Markup(self.document.marker(Calculation(printed)))] if printed else []
                continue
            for record in run:
                if isinstance(record, Note):
                    anchor = f"n{self.anchor()}"
                    self.document.notes.setdefault(record, anchor)
                    pieces.append(Markup('<p id="{}">{}</p>').format(anchor, record.text))
                elif isinstance(record, Sketch):
                    about = (
                        element.title
                        if lowered(element.name) not in record.caption
                        else element.title[len(element.name) :]
                    )
                    caption = f"{record.caption}{', ' * about[:1].isalnum()}{lowered(about)}"
                    pieces.append(Markup(self.figure(caption, sketch(record.subject, element, self.study))))
        return Markup("").join(pieces)

    def _printed(self, element: Element, record: Any) -> Any:
        if self.changes and (before := self.changes.revised(record)) is not None:
            self.document.revised[record] = before
        if isinstance(record, Given) and record.quantity.meaning not in {each.meaning for each in self.symbols}:
            self.symbols[record.quantity] = None
        if not isinstance(record, Step):
            return record, None
        self.symbols |= dict.fromkeys([record.formula.result, *record.formula.operands.values()])
        self.document.steps.append(PrintedStep(element, record, lines(record)))
        return record, self.document.steps[-1].lines
