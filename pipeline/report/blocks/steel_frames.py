"""Steel frames: their drawings, the selection of profiles, and the schedules."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise

from pipeline.calc import number
from pipeline.model.project import Entry, Selection
from pipeline.model.structure import COLUMN, MAIN_BEAM
from pipeline.report.blocks.calculations import amount
from pipeline.report.blocks.failures import verdict
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.figures import frames, steel_frames
from pipeline.report.writer import Writer
from pipeline.study.analysed import Solved
from pipeline.study.elements import Element
from pipeline.study.results import Study
from pipeline.study.stages.steel_frames import SELECTION_KIND
from pipeline.study.steel.capacity_joints import BASE, BEAM_JOINT, PEDESTAL, SPLICE
from pipeline.study.steel.capacity_members import BEAM_KIND, COLUMN_KIND
from pipeline.study.steel.selection import FREE_ROUNDS, Round
from pipeline.study.steel.weight import WEIGHT_KIND
from pipeline.study.variant import Outcome

PROCEDURES = {
    "balok baja": (
        "data balok baja", "lentur balok baja", "interaksi balok baja", "geser balok baja", "lendutan balok baja",
    ),
    "kolom baja": (
        "data kolom baja", "momen kolom baja", "gaya geser kolom baja", "aksial kolom baja", "panjang tekuk",
        "kuat kolom baja", "geser kolom baja",
    ),
    "sambungan balok": ("gaya sambungan balok", "pelat sayap balok", "pelat geser balok"),
    "sambungan kolom": ("gaya sambungan kolom", "sambungan sayap kolom", "sambungan badan kolom"),
    "kaki kolom": ("pelat dasar", "angkur"),
    "pedestal": ("pedestal",),
    "berat rangka baja": ("berat rangka baja",),
}  # fmt: skip
Cells = list[str | None]


def _mark(element: Element) -> str:
    return element.name[len(element.kind.removesuffix(" baja")) + 1 :]


def _in_order(rows: list[Cells]) -> list[Cells]:
    """By their first cell, with B2 before B10."""
    return sorted(rows, key=lambda row: re.sub(r"\d+", lambda digits: digits[0].zfill(9), row[0] or ""))


def _facts(element: Element, *names: tuple[str, int]) -> Cells:
    return [amount(element, name, decimals) for name, decimals in names]


def _beam(e: Element) -> Cells:
    forces = ("panjang tak terkekang", 2), ("cb", 2), ("momen penentu", 1), ("kuat lentur", 1), ("interaksi", 2)
    return [amount(e, "profil"), *_facts(e, *forces), *verdict(e)]


def _beam_shear(e: Element) -> Cells:
    sizes = ("bentang", 2), ("taksiran tinggi", 0), ("geser rencana", 1), ("kuat geser", 1)
    return [amount(e, "profil"), *_facts(e, *sizes, ("lendutan", 1), ("lendutan izin", 1))]


def _column_forces(e: Element) -> Cells:
    forces = (("aksial rencana", 1), ("momen x", 1), ("momen y", 1), ("geser x", 1), ("geser y", 1))
    return [str(e.count), *_facts(e, *forces, ("faktor tekuk x", 2), ("faktor tekuk y", 2))]


def _column(e: Element) -> Cells:
    strengths = _facts(e, ("kuat tekan", 0), ("kuat lentur x", 1), ("kuat lentur y", 1), ("interaksi", 2))
    return [amount(e, "profil"), e.subject.place, *strengths, verdict(e)[1]]


def _plates(e: Element) -> Cells:
    flange, web = e.subject.flange, e.subject.web
    return [flange.plate_text, flange.bolts_text, web.plate_text, web.bolts_text]


def _base(e: Element) -> Cells:
    base = e.subject
    return [base.column.label, base.plate_text, base.anchors_text(0), base.anchors_text(1), number(base.embedment)]


_SCHEDULES: dict[str, tuple[str, Callable[[Element], Cells]]] = {
    "balok": (BEAM_KIND, _beam),
    "geser balok": (BEAM_KIND, _beam_shear),
    "gaya kolom": (COLUMN_KIND, _column_forces),
    "kolom": (COLUMN_KIND, _column),
    BEAM_JOINT: (BEAM_JOINT, lambda e: [e.subject.beam.label, *_plates(e), number(e.subject.weld), verdict(e)[1]]),
    SPLICE: (SPLICE, lambda e: [e.subject.upper.label, *_plates(e), verdict(e)[1]]),
    BASE: (BASE, lambda e: [*_base(e), verdict(e)[1]]),
    PEDESTAL: (PEDESTAL, lambda e: [e.subject.size_text, e.subject.bars_text, e.subject.ties_text, verdict(e)[1]]),
}


def _weights(elements: list[Element]) -> list[Cells]:
    rows: list[Cells] = []
    for element in (each for each in elements if each.kind == WEIGHT_KIND):
        profiles = len(element.subject)
        length = number(sum(length for _, length, _ in element.subject), decimals=1)
        rows.append(
            [element.name.removeprefix("Baja ").capitalize(), str(profiles), length, amount(element, "berat rangka", 1)]
        )
    total = sum(each.sheet.facts["berat rangka"].value for each in elements if each.kind == WEIGHT_KIND)
    return rows and [*rows, ["Jumlah", "", "", number(total, decimals=1)]]


def _profiles(study: Study, entry: Entry) -> list[Cells]:
    """A row for each mark, a column for each variant."""
    outcomes, found = study.variants(entry.selection), dict[str, dict[str | None, Element]]()
    for element in study.select(entry.selection):
        if element.kind in (BEAM_KIND, COLUMN_KIND):
            found.setdefault(element.name, {})[element.variant] = element

    def cells(element: Element | None) -> Cells:
        return [amount(element, "profil"), verdict(element)[0]] if element else [None, None]

    return _in_order([[name, *(c for o in outcomes for c in cells(each.get(o.name)))] for name, each in found.items()])


def schedule(writer: Writer, entry: Entry) -> Rendered:
    study, tables = writer.study, list[tuple[str, str | None, list[Cells]]]()
    outcomes = study.variants(entry.selection)
    for which in options(entry, [*_SCHEDULES, "profil", "berat"], ["profil"]):
        if which == "profil":
            tables.append((which, None, _profiles(study, entry)))
        for outcome in outcomes if which != "profil" else ():
            elements = study.select(entry.selection, outcome)
            if which == "berat":
                tables.append((which, outcome.name, _weights(elements)))
            else:
                kind, cells = _SCHEDULES[which]
                tables.append(
                    (which, outcome.name, _in_order([[_mark(e), *cells(e)] for e in elements if e.kind == kind]))
                )
    return "rekap-rangka", {"tables": [each for each in tables if each[2]], "variants": [o.name for o in outcomes]}


def _history(rounds: Sequence[Round]) -> list[Cells]:
    """Each profile is written where it first appears."""
    rows: list[Cells] = []
    for name in rounds[0].profiles:
        labels = [each.profiles[name].label for each in rounds[1:]]
        if len(set(labels)) > 1:
            rows.append([name, *("" if now == was else now for was, now in pairwise(["", *labels]))])
    return _in_order(rows)


def iterations(writer: Writer, entry: Entry) -> Rendered:
    found = [e for e in writer.study.select(Selection(entry.selection.variants)) if e.kind == SELECTION_KIND]
    histories = [_history(element.subject.rounds) for element in found]
    which = options(entry, ("ringkas", "riwayat"), ["ringkas"])
    return "pemilihan-profil", {"found": list(zip(found, histories, strict=True)), "which": which, "free": FREE_ROUNDS}


def _frames(study: Study, entry: Entry, outcome: Outcome) -> Iterator[tuple[str, Solved]]:
    """The axes that the row names, or else the one with the most members, each with the analysis that holds it."""
    mains = [span.first for span in outcome.spans if span.first.role == MAIN_BEAM and span.first.axis]
    study.select(entry.selection, outcome)
    words = {word.casefold() for word in entry.selection.words}
    axes = [member.axis for member in mains]
    for axis in [a for a in dict.fromkeys(axes) if f"as {a}".casefold() in words] or sorted(
        set(axes), key=lambda a: (-axes.count(a), a)
    )[:1]:
        name = next(member.name for member in mains if member.axis == axis)
        for solved in outcome.solved:
            if name in solved.analysis.frame.member_index or name in solved.analysis.stands_for:
                yield axis, solved


def drawings(writer: Writer, entry: Entry) -> Rendered:
    study, figures = writer.study, list[tuple[object, ...]]()
    outcomes = study.variants(entry.selection)
    cases = list(dict.fromkeys(name for o in outcomes for name in (*o.cases, *(c.name for c in o.combinations))))
    chosen = options(entry, ("ruang", "denah", "profil", *cases), ["ruang", "denah"])
    for outcome in outcomes:
        structure = outcome.structure
        if "ruang" in chosen:
            figures.append(("ruang", "", outcome.name, partial(steel_frames.space, structure, True)))
            if steel_frames.is_long(structure):
                figures.append(("ujung", "", outcome.name, partial(steel_frames.space, structure, False)))
        for level in (
            dict.fromkeys(m.level for m in structure.members.values() if m.role != COLUMN) if "denah" in chosen else ()
        ):
            figures.append(("denah", level, outcome.name, partial(steel_frames.plan, outcome, level)))
        for axis, solved in _frames(study, entry, outcome) if {*chosen} - {"ruang", "denah"} else ():
            if "profil" in chosen:
                figures.append(("profil", axis, outcome.name, partial(frames.model, structure, solved, axis=axis)))
            for case in (each for each in chosen if each in (*outcome.cases, *(c.name for c in outcome.combinations))):
                figures.append(
                    (case, axis, outcome.name, partial(frames.forces, structure, solved, case, "M", axis=axis))
                )
    return "gambar-rangka", {"figures": figures, "named": len(outcomes) > 1 or {*chosen} - {"ruang", "denah"}}


def default_entries(study: Study) -> dict[str, list[Entry]]:
    kinds, entries = {element.kind for element in study.elements}, []
    for kind, heading, worked, listed in (
        (BEAM_KIND, "Balok", "balok baja", "balok, geser balok"),
        (COLUMN_KIND, "Kolom", "kolom baja", "gaya kolom, kolom"),
        (BEAM_JOINT, "Sambungan Balok ke Kolom", BEAM_JOINT, BEAM_JOINT),
        (SPLICE, "Sambungan Kolom", SPLICE, SPLICE),
        (BASE, "Pelat Dasar dan Angkur", "kaki kolom", BASE),
        (PEDESTAL, "Pedestal", PEDESTAL, PEDESTAL),
    ):
        if kind in kinds:
            entries += [Entry(2, heading, "contoh", worked), Entry(block="rekap rangka", option=listed)]
    if not entries:
        return {}
    selected = [Entry(2, "Pemilihan Profil", "pemilihan profil")] * (SELECTION_KIND in kinds)
    weight = Entry(2, "Berat Baja", "rekap rangka", "berat")
    return {"steel": [Entry(1, "Desain Rangka Baja"), *selected, *entries, weight]}


BLOCKS = {"rekap rangka": schedule, "pemilihan profil": iterations, "gambar rangka": drawings}
