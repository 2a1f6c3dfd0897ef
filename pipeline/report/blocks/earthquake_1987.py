"""The static earthquake of the withdrawn code: storey forces, periods and drifts, and its figures."""

from functools import partial

from pipeline.calc import number
from pipeline.codes.ppkgurg_1987.static import CORNER_PERIODS
from pipeline.model.project import Entry
from pipeline.report.blocks.calculations import amount
from pipeline.report.blocks.options import Rendered, analysed, options
from pipeline.report.blocks.places import Row, by_variant
from pipeline.report.figures import earthquake_1987
from pipeline.report.writer import Writer
from pipeline.study.earthquake_1987 import Sway
from pipeline.study.elements import Element
from pipeline.study.results import Study

_FACTS = {
    "berat total": 1, "geser dasar": 1, "waktu getar": 3, "simpangan puncak": 1, "simpangan antartingkat": 1,
    "simpangan izin": 1,
}  # fmt: skip


def _fixed(*values: float, decimals: int = 2) -> list[str]:
    return [number(value, decimals=decimals) for value in values]


def _swayed(writer: Writer, entry: Entry) -> list[tuple[Element, Sway]]:
    return [(element, sway) for _, element in analysed(writer.study, entry) for sway in element.subject.sways]


def _storey_rows(sway: Sway) -> list[list[str]]:
    storeys = sway.forces.storeys
    rows = [
        [s.level.name, *_fixed(s.weight, s.level.z, s.weight * s.level.z, s.force, 1000 * d, 1000 * (d - below))]
        for s, d, below in zip(storeys, sway.sways, (0.0, *sway.sways), strict=False)
    ]
    weight, moment, shear = _fixed(
        sway.forces.weight, sum(s.weight * s.level.z for s in storeys), sway.forces.base_shear
    )
    return [*reversed(rows), ["Σ", weight, "", moment, shear, "", ""]]


def storey_forces(writer: Writer, entry: Entry) -> Rendered:
    return "gempa", {"tables": [(element, sway, _storey_rows(sway)) for element, sway in _swayed(writer, entry)]}


def _rayleigh_rows(sway: Sway) -> list[list[str]]:
    terms = [(s, d, s.weight * d**2, s.force * d) for s, d in zip(sway.forces.storeys, sway.sways, strict=True)]
    rows = [
        [s.level.name, *_fixed(s.weight, 1000 * d, s.force), *_fixed(Wd, Fd, decimals=5)]
        for s, d, Wd, Fd in reversed(terms)
    ]
    sums = sum(term[2] for term in terms), sum(term[3] for term in terms)
    return [*rows, ["Σ", "", "", "", *_fixed(*sums, decimals=5)]]


def _period_row(element: Element) -> Row:
    twins = element.subject.analysis.twins if element.subject else []
    name = ", ".join(each.removeprefix("Portal as ") for each in (element.name, *twins))
    return [
        name,
        *(amount(element, *fact) for fact in _FACTS.items()),
        "TIDAK AMAN" if element.failures else "MEMENUHI",
    ]


def periods(writer: Writer, entry: Entry) -> Rendered:
    """`rekap`: a row for each frame. `rayleigh`: the sums behind each period."""
    if options(entry, ("rekap", "rayleigh"), ["rekap"]) == ["rayleigh"]:
        tables = [(element, _rayleigh_rows(sway)) for element, sway in _swayed(writer, entry)]
        return "waktu-getar", {"tables": tables, "summary": (False, [])}
    groups = [
        (o.name, [_period_row(e) for e in writer.study.select(entry.selection, o) if "waktu getar" in e.sheet.facts])
        for o in writer.study.variants(entry.selection)
    ]
    return "waktu-getar", {"tables": [], "summary": by_variant(groups)}


def earthquake_figures(writer: Writer, entry: Entry) -> Rendered:
    soils = {f"tanah {soil}": soil for soil in CORNER_PERIODS}
    figures, swayed = list[tuple[str, object, object]](), _swayed(writer, entry)
    for option in options(entry, ("daktilitas", "sendi plastis", "gaya tingkat", *soils)):
        if option in ("daktilitas", "sendi plastis"):
            figures.append(
                (option, None, earthquake_1987.ductility if option == "daktilitas" else earthquake_1987.hinges)
            )
        elif swayed and option in soils:
            found = [e.sheet.facts for e in writer.study.select(entry.selection) if "waktu getar" in e.sheet.facts]
            C = writer.study.variants(entry.selection)[0].structure.settings.get("gempa C")
            estimate, rayleigh = swayed[0][1].forces.period, [facts["waktu getar"].value for facts in found]
            figures.append(
                ("koefisien", option, partial(earthquake_1987.spectrum, C, soils[option], estimate, rayleigh))
            )
        elif swayed:
            element, sway = max(swayed, key=lambda each: round(each[1].forces.base_shear, 6))
            figures.append((option, element, partial(earthquake_1987.storey_forces, sway)))
    return "gambar-gempa", {"figures": figures}


def default_entries(study: Study) -> dict[str, list[Entry]]:
    swayed = any("waktu getar" in element.sheet.facts for element in study.elements)
    on_axes = any(outcome.structure.axes for outcome in study.outcomes)
    return {"analysis": [Entry(2, "Waktu Getar dan Simpangan", "waktu getar")] * (swayed and on_axes)}


BLOCKS = {"gempa": storey_forces, "waktu getar": periods, "gambar gempa": earthquake_figures}
