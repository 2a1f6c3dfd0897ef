"""The document to PDF. WeasyPrint paginates; equations, table rows and drawings reach it ready painted."""

import io
import logging
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import replace
from functools import partial
from html import escape, unescape
from itertools import pairwise
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from pipeline.calc import Branch, Check, Choice, Given, Record, Rule, Step
from pipeline.calc.text import FENCED
from pipeline.memory import collector_paused
from pipeline.model.problems import NOWHERE, refusal
from pipeline.report import document as items
from pipeline.report.document import MARKER, PAGE_OF, Document, Listed
from pipeline.report.errors import MissingLibraryError
from pipeline.report.listings import caption_box, captioned, contents_lines
from pipeline.report.pagination import Painted, take_part_in_layout
from pipeline.report.templating import environment, user_css, user_folder
from pipeline.report.writer import roman
from pipeline.resources import TEMPLATES
from pipeline.typeset import tables
from pipeline.typeset.boxes import Box, padded, rectangle, scaled, stacked
from pipeline.typeset.calculation import Setter
from pipeline.typeset.fitting import Illustration, Run, TwoColumns, tallness
from pipeline.typeset.fonts import printable
from pipeline.typeset.pdf_operators import embed_fonts
from pipeline.typeset.text import symbol

_CAPTION_ROOM = 90.0  # pt of a page that a figure leaves for its caption and a heading
_HEADING_ROOM, _SMALLEST_CONTENTS = 50.0, 0.83  # pt over a list of contents; its least type against the usual
_REVISED = "#c2570c"
_TABLE_ROWS_TOGETHER, _TABLE_ROOM = 3, 0.17  # a table is not begun in less than this share of a page
_SMALL_TABLE, _SMALL_TABLE_ROOM = 10, 0.24  # rows and share of a page: such a table is never cut
_NAMED = re.compile(r"\b(lantai|as|varian) ")  # a heading does not break before the name
_LIST_SIZE, _GUTTER = 0.84, 14.0  # of the list of symbols: its type against the text's, and pt between its columns
_SMALL_SIZES = {"keterangan": 9.0, "kecil": 9.5}  # pt, as in report.css
_SMALL_PRINT = re.compile(f'<p class="({"|".join(_SMALL_SIZES)})">.*?</p>', re.DOTALL)
# The space within `630 mm`, `4 × 5` and `SNI 1726`, outside a tag.
_UNBROKEN = re.compile(r" (?:(?<=\d )(?=(?:[cm]?m|kNm?|kg|MPa|detik)(?![a-z])|[%×])|(?<=× )|(?<=SNI ))(?![^<>]*>)")
_TRAILING_SPACE = re.compile(" +(?=</(?:p|li)>)")  # if it alone overflows, WeasyPrint breaks the line far too early
_TO_SCALE = re.compile(r"skala 1:\d")
_LANDSCAPE_NOTES = re.compile(r'(<!--lebar--></section>)((?:\s*<p class="keterangan">.*?</p>)+)')
_TRAILING_HEADINGS = re.compile(r"(?:<h\d[^>]*>(?:(?!</h\d>).)*</h\d>\s*)+$", re.DOTALL)


class _Errors(logging.Handler):
    """A missing image or font would otherwise just vanish."""

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno >= logging.ERROR:
            if user_folder():
                raise refusal(NOWHERE, f"templat menunjuk ke sesuatu yang tidak tersedia ({record.getMessage()})")
            raise RuntimeError(f"WeasyPrint: {record.getMessage()}")


class _Pages:
    def __init__(self, document: Document) -> None:
        self.document, self.look = document, document.look
        self.setter = Setter(self.look.width, self.look.size)
        self.images: dict[str, Painted] = {}
        self.labels: dict[str, str] = {}  # the page of each anchor

    def html(self, source: str, part: str) -> str:
        pieces = MARKER.split(source)
        for index in range(1, len(pieces), 2):
            pieces[index] = self._item(self.document.items[int(pieces[index])])
            # A heading goes with its landscape table, or it would be left alone on the page before.
            if pieces[index].startswith('<section class="lebar">') and (
                found := _TRAILING_HEADINGS.search(pieces[index - 1])
            ):
                pieces[index - 1] = pieces[index - 1][: found.start()]
                pieces[index] = pieces[index].replace(">", f">{found[0]}", 1)
        text = _TRAILING_SPACE.sub("", "".join(pieces).replace("\n", " "))
        text = _LANDSCAPE_NOTES.sub(r"\2\1", text)  # a note stays under its landscape table
        content = printable(self._with_symbols(_UNBROKEN.sub("\u00a0", text)))
        page = environment().get_template("halaman.j2").render(document=self.document, look=self.look, part=part)
        return printable(page.replace("\n", " ")).replace("<!--isi-->", content)

    def _image(
        self, content: Box | Run | Illustration, attributes: str = "", paint: Callable[[], Box] | None = None
    ) -> str:
        key = f"gambar:{len(self.images)}"
        self.images[key] = Painted(content, paint)
        return f'<img src="{key}"{attributes}>'

    def _with_symbols(self, html: str) -> str:
        def inline(size: float, found: re.Match[str]) -> str:
            box = symbol(unescape(found[1]), size)
            return self._image(box, f' class="simbol" style="vertical-align:{-box.depth:.2f}pt"')

        html = _SMALL_PRINT.sub(lambda p: FENCED.sub(partial(inline, _SMALL_SIZES[p[1]]), p[0]), html)
        return FENCED.sub(partial(inline, self.look.size), html)

    def _item(self, item: items.Item) -> str:
        setter = self.setter
        match item:
            case items.Calculation():
                return self._run(Run(list(self._calculation(item))))
            case items.Equation(subject, number):
                return self._image(
                    setter.requirement(subject) if isinstance(subject, Rule) else setter.formula(subject, number)
                )
            case items.Legend(quantities, True):
                return self._run(Run([setter.meaning(quantity, 1.5 * setter.size) for quantity in quantities]))
            case items.Legend(quantities):
                narrow = Setter((setter.width - _GUTTER) / 2, _LIST_SIZE * setter.size)
                return self._run(TwoColumns(list(map(narrow.meaning, quantities)), offset=narrow.width + _GUTTER))
            case items.Tabulated():
                return self._table(item)
            case items.Figure(drawing, caption):
                return self._figure(drawing(self.look.width), caption)
            case items.Photo(image, caption):
                photo = f'<img src="{image.uri}" style="width:{self._fitted(image.width, image.height):.2f}pt">'
                title = f"<b>{escape(caption.number)}</b> {escape(caption.text)}"
                return f'<figure id="{caption.anchor}">{photo}<figcaption>{title}</figcaption></figure>'
            case items.Contents(entries):
                return self._contents(entries)

    def _run(self, run: Run, attributes: str = "") -> str:
        return self._image(run, attributes) if run.rows else ""

    def _fitted(self, width: float, height: float) -> float:
        return min(width, self.look.width, width * (self.look.height - _CAPTION_ROOM) / max(height, 1))

    def _figure(self, drawing: Box, caption: Listed) -> str:
        width = self._fitted(drawing.width, tallness(drawing))
        if not caption.text:
            return self._image(drawing, f' class="lepas" id="{caption.anchor}" style="width:{width:.2f}pt"')
        if width < drawing.width:
            drawing = scaled(drawing, width / drawing.width)
        title = padded(caption_box(caption, self.look.width, 0.91 * self.look.size), above=5)
        figure = Illustration(drawing, title, bool(_TO_SCALE.search(caption.text)))
        return self._image(figure, f' class="gambar" id="{caption.anchor}"')

    def _calculation(self, item: items.Calculation) -> Iterator[Box]:
        setter = self.setter
        for (record, lines), (following, _) in pairwise([*item.records, (None, None)]):
            if isinstance(record, Given | Choice):
                line = setter.given(record) if isinstance(record, Given) else setter.choice(record)
                yield padded(self._marked(record, line), below=0 if isinstance(following, Given | Choice) else 2)
            elif isinstance(record, Step) and lines:
                yield self._marked(record, setter.step(record, lines))
            elif isinstance(record, Check):
                yield self._marked(record, setter.check(record))
            elif isinstance(record, Branch):
                yield self._marked(record, setter.branch(record))

    def _marked(self, record: Record, box: Box) -> Box:
        """With a bar in the margin, if it has changed since the earlier revision."""
        if record not in self.document.revised:
            return box
        bar = rectangle(-10, 0.5 - box.depth, 2, box.height + box.depth - 1, _REVISED)
        return Box(box.width, box.height, box.depth, ((0.0, 0.0, box), (0.0, 0.0, bar)))

    def _table(self, item: items.Tabulated) -> str:
        columns = (replace(c, heading=tuple(_NAMED.sub("\\1\u00a0", h) for h in c.heading)) for c in item.table.columns)
        table = replace(item.table, columns=list(columns))
        if any(PAGE_OF.search(row[-1]) for row in table.rows):
            table = replace(
                table,
                rows=[[PAGE_OF.sub(lambda found: self.labels[found[1]], cell) for cell in row] for row in table.rows],
            )
        wide = not item.split and tables.least_width(table) > self.look.width
        width, html = self.look.landscape_width if wide else self.look.width, []
        for index, group in enumerate(tables.column_groups(table, width)):
            ready = tables.set_table(group, width)
            heads = [captioned(ready.head, item.caption, self.look.size - 1, again) for again in (index > 0, True)]
            rows, reminders, tied = _with_subheadings(group, ready.rows)
            small = len(rows) <= _SMALL_TABLE and sum(map(tallness, rows)) < _SMALL_TABLE_ROOM * self.look.height
            together = len(rows) if small else _TABLE_ROWS_TOGETHER
            anchor = f' id="{item.caption.anchor}"' if item.caption and not index else ""
            run = Run(rows or [Box(0.0)], heads, together, _TABLE_ROOM * self.look.height, reminders, tied)
            html.append(self._run(run, f' class="tabel"{anchor}'))
        return f'<section class="lebar">{"".join(html)}<!--lebar--></section>' if wide else "".join(html)

    def _contents(self, entries: Sequence[Listed]) -> str:
        """In smaller type if a few lines would otherwise take a page to themselves."""
        look = self.look
        painters = contents_lines(entries, self.labels, look.width, look.size - 0.5)
        pages = (sum(tallness(paint()) for paint in painters) + _HEADING_ROOM) / look.height
        if pages > 1 and (share := int(pages) / pages - 0.02) >= _SMALLEST_CONTENTS:
            painters = contents_lines(entries, self.labels, look.width, share * (look.size - 0.5))
        html = []
        for index, (entry, paint) in enumerate(zip(entries, painters, strict=True)):
            opens = any(following.level > entry.level for following in entries[index + 1 : index + 2])
            image = self._image(paint(), paint=paint)
            html.append(f'<a class="baris{" pengantar" * opens}" href="#{entry.anchor}">{image}</a>')
        return "".join(html)


def _with_subheadings(table: tables.Table, rows: Sequence[Box]) -> tuple[list[Box], list[Box | None], list[bool]]:
    """A subheading is joined to the row after it, so that no page ends on one.

    Also the subheading that each row is under, and whether it must not open a page: a total, or a row that leaves its
    name to the one above.
    """
    joined, under, tied, current = list[Box](), list[Box | None](), list[bool](), None
    for index, row in enumerate(rows):
        if index and len(table.rows[index - 1]) == 1 < len(table.columns):
            joined[-1], under[-1], current = stacked([joined[-1], row]), None, rows[index - 1]
        else:
            joined.append(row)
            under.append(current)
            tied.append(not table.rows[index][0] or index in table.bold)
    return joined, under, tied


def _weasyprint() -> Any:
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):  # it prints its own advice, in English
            import weasyprint
    except OSError as error:
        raise MissingLibraryError(str(error)) from error
    logging.getLogger("weasyprint").handlers = [_Errors()]
    take_part_in_layout()
    return weasyprint


def _fetcher(weasyprint: Any) -> Any:
    """Whatever a template asks for, it gets only embedded data and files among the templates."""
    folders = [TEMPLATES.resolve(), *filter(None, [user_folder()])]

    class Fetcher(weasyprint.URLFetcher):
        def fetch(self, url: str, headers: Any = None) -> Any:
            parts = urlsplit(url)
            if parts.scheme != "data":
                local = parts.scheme == "file" and not parts.netloc
                if not local or not any(map(Path(url2pathname(parts.path)).resolve().is_relative_to, folders)):
                    raise ValueError("di luar folder templat")
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols={"file", "data"})


def _style_sheets(document: Document) -> list[tuple[str, Path]]:
    """Each with the folder that its addresses start from. A later one overrides an earlier."""
    return [
        ((TEMPLATES / "report.css").read_text("utf-8"), TEMPLATES),
        (environment().get_template("gaya.j2").render(look=document.look), TEMPLATES),
        (user_css("report.css"), user_folder() or TEMPLATES),
    ]


@collector_paused()
def render_pdf(document: Document, done: Callable[[], None] = lambda: None) -> bytes:
    """`done` is called three times: body laid out, front laid out, file written."""
    weasyprint = _weasyprint()
    fonts = weasyprint.text.fonts.FontConfiguration()
    try:
        return _written(weasyprint, fonts, document, done)
    finally:
        fonts.__del__()  # its temporary folder; neither a forked process nor the command collects before it ends


def _written(weasyprint: Any, fonts: Any, document: Document, done: Callable[[], None]) -> bytes:
    pages = _Pages(document)
    fetcher, parts = _fetcher(weasyprint), []
    styles = [
        weasyprint.CSS(string=text, base_url=f"{folder.resolve().as_uri()}/", font_config=fonts, url_fetcher=fetcher)
        for text, folder in _style_sheets(document)
    ]
    for source, name in ((document.body, "isi"), (document.front, "awal")):
        html = weasyprint.HTML(string=pages.html(str(source), name), url_fetcher=fetcher)
        parts.append(html.render(stylesheets=styles, font_config=fonts, cache=pages.images))
        for number, page in enumerate(parts[-1].pages, start=1):
            for anchor in page.anchors:
                pages.labels.setdefault(anchor, str(number) if name == "isi" else roman(number).lower())
        done()
    body, front = parts

    def finish(_: Any, pdf: Any) -> None:
        import pydyf

        first_page = pdf.objects[pdf.pages["Kids"][0]]
        resources = pdf.objects[int(first_page["Resources"].split()[0])]
        pdf.objects[int(resources["Font"].split()[0])].update(embed_fonts(pdf))
        numbering = [0, pydyf.Dictionary({"S": "/r"}), len(front.pages), pydyf.Dictionary({"S": "/D"})]
        pdf.catalog["PageLabels"] = pydyf.Dictionary({"Nums": pydyf.Array(numbering)})

    whole = front.copy([*front.pages, *body.pages])
    data: bytes = whole.write_pdf(finisher=finish, full_fonts=True)
    done()
    return data
