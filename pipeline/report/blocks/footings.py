"""Pad footings, and the table of development and lap lengths."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from pipeline.calc import number
from pipeline.calc.text import listed
from pipeline.loads.combinations_2020 import allowable_combinations
from pipeline.model.project import Entry
from pipeline.report.blocks.calculations import amount
from pipeline.report.blocks.data import expression
from pipeline.report.blocks.failures import verdict
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.figures.footings import footing_plan, pad_drawing
from pipeline.report.writer import Writer
from pipeline.study.elements import Element, distinct
from pipeline.study.results import Study
from pipeline.study.stages import footings, lap_lengths
from pipeline.study.variant import Outcome

PROCEDURES = {
    "fondasi": (
        "data fondasi", "tekanan tanah", "geser telapak", "tulangan telapak", "sambungan kolom dan telapak",
        "syarat fondasi", "volume fondasi",
    ),
    "penyaluran": ("panjang penyaluran",),
}  # fmt: skip
Row = list[str | None]
_PARTS = ("kombinasi", "reaksi", "denah", "rekap", "gambar")
_LENGTHS = (
    "penyaluran bawah", "penyaluran atas", "penyaluran kait", "ekor kait", "penyaluran tekan", "lewatan bawah",
    "lewatan atas", "lewatan tekan",
)  # fmt: skip
_IN_JOINTS = ("kait pertemuan", "lurus pertemuan bawah", "lurus pertemuan atas")


def _name(element: Element) -> str:
    return element.name.removeprefix("Fondasi ")


def _reactions(element: Element) -> Iterator[Row]:
    loads = element.subject.design.loading.service
    picked = {
        "P terbesar": max(loads, key=lambda load: round(load.P, 6)),
        "P terkecil": min(loads, key=lambda load: round(load.P, 6)),
        "M terbesar": max(loads, key=lambda load: round(max(load.M.values()), 6)),
    }
    for index, (why, load) in enumerate(picked.items()):
        forces = (number(value, decimals=1) for value in (load.P, *load.M.values(), *load.H.values()))
        yield ["" if index else _name(element), why, load.place, load.combination, *forces]


def _pressures(element: Element) -> Row:
    facts = element.sheet.facts
    touch = min((fact.value for name, fact in facts.items() if name.startswith("bidang sentuh")), default=0.0)
    soil = (f"{what} {when}" for when in ("tetap", "sementara") for what in ("tekanan tanah", "tegangan izin tanah"))
    punching = (amount(element, name, 2) for name in ("tegangan geser pons", "kuat geser pons"))
    moments = (amount(element, f"momen telapak {d}", 1) for d in "xy")
    return [
        _name(element),
        *(amount(element, name, 1) for name in soil),
        number(touch, decimals=0),
        *punching,
        *moments,
    ]


def _volume(element: Element) -> float:
    return element.count * element.sheet.facts[footings.FACT].value


def _schedule(outcome: Outcome, element: Element) -> Row:
    design = element.subject.design
    pad, members = design.pad, outcome.structure.members
    return [
        _name(element), listed(distinct(members[name].mark for name in pad.footing.columns)), str(element.count),
        f"{number(pad.sides['x'])} × {number(pad.sides['y'])}", number(pad.h),
        *(amount(element, f"tulangan telapak {d}") for d in "xy"), "ya" if design.top_bars else "tidak",
        number(_volume(element), decimals=2), *verdict(element),
    ]  # fmt: skip


def _of_kind(writer: Writer, entry: Entry, kind: str) -> Iterator[tuple[Outcome, list[Element]]]:
    for outcome in writer.study.variants(entry.selection):
        if found := [element for element in writer.study.select(entry.selection, outcome) if element.kind == kind]:
            yield outcome, found


def footing_block(writer: Writer, entry: Entry) -> Rendered:
    found = []
    for outcome, elements in _of_kind(writer, entry, footings.KIND):
        combinations = allowable_combinations(outcome.structure, outcome.cases)
        found.append({
            "variant": outcome.name,
            "combinations": [(each.name, expression(each)) for each in combinations],
            "reactions": [row for element in elements for row in _reactions(element)],
            "plan": partial(footing_plan, outcome.structure, elements),
            "pressures": [_pressures(element) for element in elements],
            "schedule": [_schedule(outcome, element) for element in elements],
            "volume": sum(map(_volume, elements)),
            "drawings": [(_name(element), partial(pad_drawing, element.subject.design)) for element in elements],
        })  # fmt: skip
    return "fondasi", {"parts": options(entry, _PARTS, _PARTS[2:4]), "found": found}


def _length_rows(elements: Sequence[Element], names: Sequence[str]) -> list[Row]:
    """Rounded up to 10 mm, as they are cut."""
    rows: list[Row] = []
    for element in (element for element in elements if names[0] in element.sheet.facts):
        facts, (bar, fy, fc) = (element.sheet.facts.get(name) for name in names), element.subject
        cut = (number(10 * math.ceil(fact.value / 10 - 1e-9)) if fact else None for fact in facts)
        rows.append([bar, number(fy), number(fc), *cut])
    return rows


def length_tables(writer: Writer, entry: Entry) -> Rendered:
    found = [
        (
            outcome.name,
            _length_rows(elements, _LENGTHS),
            _length_rows(elements, _IN_JOINTS),
            max(elements, key=lambda each: each.demand),
        )
        for outcome, elements in _of_kind(writer, entry, lap_lengths.KIND)
    ]
    return "penyaluran", {"found": found}


def default_entries(study: Study) -> dict[str, list[Entry]]:
    kinds, entries = [element.kind for element in study.elements], []
    if footings.KIND in kinds:
        parts = "denah, rekap" + ", gambar" * (kinds.count(footings.KIND) > 1)  # one alone is drawn where it is worked
        entries += [Entry(1, "Fondasi"), Entry(2, "Beban Fondasi", "fondasi", "kombinasi, reaksi")]
        entries += [Entry(2, "Perhitungan Telapak", "contoh", "fondasi")]
        entries += [Entry(2, "Rekapitulasi Fondasi", "fondasi", parts)]
    laps = [Entry(1, "Panjang Penyaluran dan Sambungan Lewatan", "penyaluran")] * (lap_lengths.KIND in kinds)
    return {"footings": entries + laps}


BLOCKS = {"fondasi": footing_block, "penyaluran": length_tables}
