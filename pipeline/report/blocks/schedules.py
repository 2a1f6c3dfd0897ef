"""Block `rekap`: a row for each beam, slab panel or level."""

from pipeline.calc import Given, Step, number
from pipeline.model.project import Entry
from pipeline.report.blocks.beam_schedules import TOPICS, beam_schedule
from pipeline.report.blocks.calculations import amount
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.blocks.places import Row, by_variant, in_order
from pipeline.report.blocks.volumes import concrete_volumes
from pipeline.report.writer import Writer
from pipeline.study.elements import SLAB, Element


def _slab_steps(element: Element) -> list[Row]:
    """A row for each position of a panel, with the values of its steps."""

    def values(topic: str) -> list[tuple[str, dict[str, str]]]:
        parts = (part for part in element.sheet.parts if part.topic == topic)
        return [
            (p.title, {r.quantity.symbol: number(r.value) for r in p.records if isinstance(r, Step | Given)})
            for p in parts
        ]

    volumes = {symbol: text for _, found in values("volume tulangan pelat") for symbol, text in found.items()}
    rows: list[Row] = []
    for title, found in values("penulangan pelat"):
        place = f"{title[0].lower()}{title[-1]}"
        symbols = ("X", "M_u", "M_r", "d", "R_n", "ρ_{perlu}", "A_{s,perlu}", "A_{s,pakai}", "s_{perlu}")
        name = ["", ""] if rows else [element.name.removeprefix("Pelat "), str(element.count)]
        cells = [found.get(symbol) for symbol in symbols]
        rows.append(
            [
                *name,
                place,
                *cells,
                amount(element, f"tulangan {place}"),
                volumes.get(f"V_{{{place}}}"),
                "" if rows else volumes.get("V_p"),
            ]
        )
    return rows


def _slab_row(element: Element) -> list[Row]:
    """The thickness is checked once for the mark, and counts in the verdict of each of its panels."""
    design = element.subject[0]
    worst = max([*element.checks, *design.common.checks()], key=lambda check: check.severity)
    bars = (amount(element, f"tulangan {place}") for place in ("tx", "lx", "ty", "ly", "susut"))
    name = element.name.removeprefix("Pelat ")
    return [[name, number(design.thickness), *bars, worst.ratio_text, "AMAN" if worst.passed else "TIDAK AMAN"]]


def schedule(writer: Writer, entry: Entry) -> Rendered:
    which = options(entry, ("balok", "pelat", "langkah pelat", "volume", *TOPICS))[0]
    if which == "volume":
        return concrete_volumes(writer, entry)
    picked = [(each, writer.study.select(entry.selection, each)) for each in writer.study.variants(entry.selection)]
    context = {"which": which, "variant": picked[0][0].name if len(picked) == 1 else None}
    if which == "balok" or which in TOPICS:
        return "rekap-balok", {"tables": [], **context, **beam_schedule(which, picked, entry.selection.words)}
    rows, groups = _slab_row if which == "pelat" else _slab_steps, []
    for outcome, elements in picked:
        panels = in_order(outcome, (e for e in elements if e.kind == SLAB and isinstance(e.subject, tuple)))
        groups.append((outcome.name, [row for panel in panels for row in rows(panel)]))
    return "rekap-pelat", {**context, "rows": by_variant(groups, roomy=False)[1]}


BLOCKS = {"rekap": schedule}
