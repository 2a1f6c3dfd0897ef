"""The document as one HTML file that needs nothing else, with the list of checks and the origins that paper lacks."""

import hashlib
import re
from base64 import b64encode
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from itertools import groupby
from typing import Any

from markupsafe import Markup

from pipeline.calc import plain
from pipeline.calc.values import KINDS
from pipeline.model.problems import NOWHERE, Cell, refusal
from pipeline.report import document as items
from pipeline.report import html_steps
from pipeline.report.document import MARKER, PAGE_OF, Document, Listed
from pipeline.report.html_steps import Steps
from pipeline.report.origins import Remark
from pipeline.report.templating import environment, user_css, user_folder
from pipeline.resources import TEMPLATES
from pipeline.study.results import Study
from pipeline.typeset.fonts import STYLES, font_file
from pipeline.typeset.mathml import with_symbols
from pipeline.typeset.svg import svg
from pipeline.typeset.tables import CENTRE, LEFT, Table
from pipeline.workbook.changes import shown
from pipeline.workbook.raw import address
from pipeline.workbook.rows import Row, Tables
from pipeline.workbook.schema import SHEETS

NEAR = 0.9  # the ratio from which a check counts as nearly failed
_WEB = TEMPLATES / "web"
_SCREEN_SCALE, _WHOLE_SHEET = 1.2, 60
_FOLLOWED = {"gagal": 200, "dekat": 25, "aman": 0}  # each brings its whole chain of steps into the file
_CLASSES = {LEFT: ' class="kiri"', CENTRE: ' class="tengah"'}
# Where markup cannot stand, a symbol is spelt plainly.
_TEXT_ONLY = re.compile("<title>.*?</title>|<[^<>\ue000]*\ue000[^<>]*>")
_CONTENT = "<!--isi-->"


@dataclass(frozen=True)
class _Grid:
    """A sheet of the workbook. A cell is its text, its anchor if it is linked to, and its address."""

    name: str
    headings: list[tuple[str, str]]  # letter and header
    rows: list[tuple[int, list[tuple[str, str, str]]]]


def _head(table: Table) -> str:
    headings = [column.heading for column in table.columns]
    depth, rows = max(map(len, headings)), []
    for level in range(depth):
        keys = [heading[: level + 1] if level < len(heading) - 1 else i for i, heading in enumerate(headings)]
        cells = []
        for _, group in groupby(range(len(headings)), keys.__getitem__):
            first, *more = group
            if level < len(headings[first]):
                last = level == len(headings[first]) - 1
                span = f' rowspan="{depth - level}"' if last else f' colspan="{len(more) + 1}"'
                side = _CLASSES.get(table.columns[first].align, ' class="kanan"') * last
                cells.append(f"<th{span}{side}>{escape(headings[first][level])}</th>")
        rows.append(f"<tr>{''.join(cells)}</tr>")
    return f"<thead>{''.join(rows)}</thead>"


def _cell(text: str) -> str:
    html = PAGE_OF.sub(r'<a href="#\1">lihat</a>', escape(text)).replace("\n", "<br>")
    return f'<b class="gagal">{html}</b>' if text.startswith("TIDAK AMAN") else html


def _caption(caption: Listed) -> str:
    return f"<b>{escape(caption.number)}</b> {escape(caption.text)}"


def _table(item: items.Tabulated) -> str:
    table, rows = item.table, []
    opening = [f"<td{_CLASSES.get(column.align, '')}>" for column in table.columns]
    for index, row in enumerate(table.rows):
        if len(row) == 1 < len(opening):
            rows.append(f'<tr><th class="kiri" colspan="{len(opening)}">{_cell(row[0])}')
        else:
            start = '<tr class="jumlah">' if index in table.bold else "<tr>"
            rows.append(start + "".join(tag + _cell(text) for tag, text in zip(opening, row, strict=False)))
    grid = f'<div class="geser"><table>{_head(table)}<tbody>{"".join(rows)}</tbody></table></div>'
    if item.caption is None:
        return f'<figure class="tabel">{grid}</figure>'
    title = f"<figcaption>{_caption(item.caption)}</figcaption>"
    return f'<figure class="tabel" id="{item.caption.anchor}">{title}{grid}</figure>'


def _figure(content: str, caption: Listed) -> str:
    if not caption.text:
        return f'<figure class="lepas geser" id="{caption.anchor}">{content}</figure>'
    return f'<figure id="{caption.anchor}">{content}<figcaption>{_caption(caption)}</figcaption></figure>'


def _item(item: items.Item, steps: Steps) -> str:
    match item:
        case items.Calculation(records):
            return "".join(steps.record(record) for record, _ in records)
        case items.Equation(subject, number):
            return html_steps.theory(subject, number)
        case items.Legend(quantities):
            return html_steps.legend(quantities)
        case items.Tabulated():
            return _table(item)
        case items.Figure(drawing, caption):
            return _figure(svg(drawing(steps.document.look.width), plain(caption.text), _SCREEN_SCALE), caption)
        case items.Photo(image, caption):
            size = f"width:{image.width * _SCREEN_SCALE:.0f}pt"
            return _figure(f'<img src="{image.uri}" alt="{escape(caption.text)}" style="{size}">', caption)
        case items.Contents(entries):
            links = (f'<a class="t{e.level}" href="#{e.anchor}">{escape(f"{e.number} {e.text}")}</a>' for e in entries)
            return f'<div class="daftar">{"".join(links)}</div>'


def _checks(study: Study, steps: Steps) -> list[dict[str, Any]]:
    """Worst first. The worst can be followed to their steps even where the element is only a row of a table."""
    found, rows = [(element, check) for element in study.elements for check in element.checks], list[dict[str, Any]]()
    for element, check in sorted(found, key=lambda pair: pair[1].severity, reverse=True):
        state = "gagal" if not check.passed else "dekat" if round(check.ratio or 0, 2) >= NEAR else "aman"
        followed = check in steps.shown or len(rows) < _FOLLOWED[state]
        rows.append({"element": element, "check": check, "state": state, "anchor": followed and steps.anchor(check)})
    return rows


def _supporting(steps: Steps) -> list[tuple[str, list[tuple[str, list[Markup]]]]]:
    """By element and part, in the order of the calculation."""
    order, found = {record: index for index, record in enumerate(steps.places)}, []
    for record, html in steps.supporting():
        place = steps.place(record)
        beside = place.element.sheet.parts[0].records[:1] if place else []
        rank = order.get(record, next((order.get(each, 0) - 0.5 for each in beside), -1))
        found.append(
            (rank, place.element.title if place else "", place.part.title if place and record in order else "", html)
        )
    found.sort(key=lambda each: each[0])
    return [
        (element, [(title, [each[3] for each in run]) for title, run in groupby(group, lambda each: each[2])])
        for element, group in groupby(found, lambda each: each[1])
    ]


def _grid(schema: str, rows: Sequence[Row], linked: dict[Any, str]) -> _Grid | None:
    """A short sheet whole; of a long one, the rows that are linked to."""
    used = [row for row in rows if any(row.cell(name) in linked for name in row.columns)]
    if not used:
        return None
    rows = rows if len(rows) <= _WHOLE_SHEET else used
    places = rows[0].columns
    names = [name for name in sorted(places, key=places.__getitem__) if any(row[name] is not None for row in rows)]

    def cell(row: Row, name: str) -> tuple[str, str, str]:
        text = "" if name in row.defaulted else shown(row[name])
        return text, linked.get(row.cell(name), ""), row.cell(name).address

    headings = [(address(0, places[name])[:-1], SHEETS[schema].field(name).name) for name in names]
    return _Grid(rows[0].sheet, headings, [(row.index + 1, [cell(row, name) for name in names]) for row in rows])


def _origins(steps: Steps, cells: Tables | None) -> dict[str, Any]:
    supporting = _supporting(steps)
    remarks = [(origin, anchor) for origin, anchor in steps.anchors.items() if isinstance(origin, Remark)]
    remarks.sort(key=lambda each: (KINDS.index(each[0].kind), each[0].text))
    linked = {origin: anchor for origin, anchor in steps.anchors.items() if isinstance(origin, Cell)}
    grids = [grid for name, rows in (cells.rows if cells else {}).items() if (grid := _grid(name, rows, linked))]
    placed = {anchor for grid in grids for _, row in grid.rows for _, anchor, _ in row}
    return {
        "supporting": supporting,
        "anchor_of": steps.anchor,
        "remarks": [(kind, list(group)) for kind, group in groupby(remarks, lambda each: each[0].kind)],
        "grids": grids,
        "cells": [(cell, anchor) for cell, anchor in linked.items() if anchor not in placed],
    }


@cache
def _font_faces() -> str:
    faces = [
        ("Hitung Serif", "font-style:italic;" * ("Italic" in s) + "font-weight:bold;" * ("Bold" in s), font_file(s))
        for s in STYLES
    ]
    return "".join(
        f'@font-face{{font-family:"{family}";{rule}'
        f"src:url(data:font/{file.suffix[1:]};base64,{b64encode(file.read_bytes()).decode()})}}\n"
        for family, rule, file in [*faces, ("Hitung Math", "", _WEB / "HitungMath.woff2")]
    )


def _refuse_dead_links(html: str) -> None:
    targets = set(re.findall(r'<[^<>]* id="([^"]*)"', html))
    if dead := [name for name in re.findall(r'<a [^<>]*href="#([^"]*)"', html) if name not in targets]:
        if user_folder():
            raise refusal(NOWHERE, f"templat memuat tautan ke '#{dead[0]}', yang tidak ada dalam laporan")
        raise RuntimeError(f"dead link: #{dead[0]}")


def _page(title: str, stamp: str = "", style: str = "") -> str:
    script = (_WEB / "report.js").read_text("utf-8")
    css = _font_faces() + (_WEB / "report.css").read_text("utf-8") + user_css("web/report.css").replace("</", "<\\/")
    digest = b64encode(hashlib.sha256(script.encode()).digest()).decode()
    safe = {"css": Markup(css), "script": Markup(script), "digest": Markup(digest)}
    return environment().get_template("web/halaman.j2").render(safe, title=title, stamp=stamp, style=style)


def empty_page() -> bytes:
    """What `hitung watch` serves until there is a report."""
    return _page("Hitung").encode()


def render_html(document: Document, study: Study, cells: Tables | None = None) -> bytes:
    """With `cells`, a link to a cell lands in a copy of its sheet."""
    steps = Steps(document, study)

    def filled(source: str) -> Markup:
        return Markup(MARKER.sub(lambda found: _item(document.items[int(found[1])], steps), str(source)))

    report = filled(document.front) + filled(document.body)
    checks = _checks(study, steps)
    origins = _origins(steps, cells)
    shared = {"document": document, "look": document.look, "study": study}
    content = (
        environment().get_template("web/isi.j2").render(shared, report=report, checks=checks, near=NEAR, **origins)
    )
    content = with_symbols(_TEXT_ONLY.sub(lambda found: plain(found[0]), content))
    html = _page(document.title, document.stamp, document.look.style).replace(_CONTENT, content)
    _refuse_dead_links(html)
    return html.encode()
