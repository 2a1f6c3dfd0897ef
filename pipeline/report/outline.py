"""The outline: the workbook's, or one that follows from what it holds. Nothing important may be left out of either."""

from collections import defaultdict
from dataclasses import replace

from pipeline.calc.text import capital
from pipeline.model.project import Entry, Selection
from pipeline.model.structure import COLUMN, DEAD, LIVE, TOLERANCE, Axis
from pipeline.registry import gather
from pipeline.report.blocks.calculations import topics_used
from pipeline.report.blocks.stiffness import is_small
from pipeline.report.look import CONSULTANT, style_of
from pipeline.study.results import Study
from pipeline.study.variant import Outcome
from pipeline.study.whole_2019 import Earthquake

_WORKED_BY_HAND_UP_TO = 6  # members
_COMBINED_UP_TO = 100  # members times combinations; beyond this the tables list the load cases only
_PLACES = ("loads", "earthquake", "analysis", "roof", "slabs", "columns", "steel", "footings", "drawings", "volumes")
Placed = dict[str, list[Entry]]


def outline(study: Study) -> list[Entry]:
    entries = list(study.project.outline) or _default(study)
    if entries[0].level != 1:
        entries.insert(0, Entry(1, "Perhitungan"))
    blocks = {entry.block for entry in entries if entry.option.casefold() != "ringkas"}
    for block, heading, needed in (
        ("kegagalan", "Pemeriksaan yang Tidak Terpenuhi", study.failures),
        ("pengaturan", "Pengaturan dan Batas Perhitungan", True),
        ("pembanding", "Perbandingan dengan Nilai Lain", study.project.published),
    ):
        if needed and block not in blocks:
            entries.append(Entry(1, heading, block, kind="lampiran"))
    return entries


def _section(heading: str, block: str, option: str = "", *words: str) -> Entry:
    return Entry(2 if heading else 0, heading, block, option, Selection(words=words))


def _placed(study: Study) -> Placed:
    """What the blocks' modules add to each place of the default outline."""
    placed: Placed = {place: [] for place in _PLACES}
    for more in gather("pipeline.report.blocks", "default_entries"):
        for place, entries in more(study).items():
            placed[place] += entries
    return placed


def _default(study: Study) -> list[Entry]:
    """A thesis sets out every formula and symbol first. A consultant states the methods, and the rest where used."""
    project, placed = study.project, _placed(study)
    worked, brief = bool(topics_used(study) - {"volume"}), style_of(project) == CONSULTANT
    lists = ["isi", *["tabel", "gambar"] * worked, *["notasi"] * (worked and not brief)]
    entries = [Entry(1, f"Daftar {capital(what)}", "daftar", what, kind="awal") for what in lists]
    prose = [_section(capital(name), "narasi", name) for name in project.prose]
    design = _design(study, placed)
    if any(outcome.structure.members for outcome in study.outcomes):
        entries += [Entry(1, "Data Struktur"), *prose, *_data(study)]
        entries += [Entry(1, "Dasar Perhitungan", "teori", "ringkas" * brief)] * worked
        entries += [*_loads(study, placed), *placed["earthquake"], *_analysis(study, placed)]
    else:  # a roof alone
        entries += [Entry(1, "Dasar Perhitungan"), *prose, _section("Peraturan", "data", "peraturan")]
        entries.append(_section("Cara Perhitungan", "teori", "ringkas" * brief))
    entries += design
    entries += [Entry(1, "Pembahasan")] * bool(project.comparisons)
    entries += [_section(each.title, "komparasi", name) for name, each in project.comparisons.items()]
    entries += [Entry(1, "Kesimpulan", "kesimpulan")] * bool(design or project.comparisons)
    entries += [Entry(1, "Daftar Pustaka", "pustaka", kind="penutup")] * bool(design)
    appendices = [*placed["drawings"], *_volumes(study, placed)]
    appendices += [Entry(1, "Daftar Notasi", "daftar", "notasi")] * (worked and brief)
    return entries + [replace(entry, kind="lampiran") for entry in appendices]


def _is_building(study: Study) -> bool:
    return any(outcome.structure.axes for outcome in study.outcomes)


def _in_space(outcome: Outcome) -> bool:
    """A whole building in one drawing is a thicket, so its loads are tabulated and its forces shown frame by frame."""
    return bool(outcome.structure.axes) and outcome.structure.method == "ruang"


def _for(outcomes: list[Outcome], entries: list[Entry]) -> list[Entry]:
    names = tuple(outcome.name for outcome in outcomes if outcome.name)
    return [replace(each, selection=replace(each.selection, variants=names)) for each in entries if outcomes]


def _data(study: Study) -> list[Entry]:
    entries = [_section("Bahan dan Penampang", "data", "varian, peraturan, bahan, penampang")]
    if _is_building(study):
        entries.append(_section("Model Struktur", "denah"))
        entries += _for([outcome for outcome in study.outcomes if _in_space(outcome)], [_section("", "potongan")])
    else:
        entries += [_section("Model Struktur", "potongan"), _section("", "keluaran", "masukan")]
    return [*entries, _section("Pengaturan dan Batas Perhitungan", "pengaturan")]


def _loads(study: Study, placed: Placed) -> list[Entry]:
    used, building, entries = topics_used(study), _is_building(study), [Entry(1, "Pembebanan", "data", "beban")]
    entries += [_section("Beban Pelat", "rincian", "beban pelat")] * ("beban pelat" in used)
    entries += [_section("Beban Balok", "contoh", "beban balok"), _section("", "beban balok")] * building
    entries += placed["loads"]
    if "gaya gempa" in used:
        entries += [_section("Beban Gempa", "contoh", "berat tingkat, gaya gempa, waktu getar"), _section("", "gempa")]
    drawn = [outcome for outcome in study.outcomes if not _in_space(outcome)]
    entries += _for(drawn, [_section("Beban pada Struktur", "potongan", "beban, ringkas")])
    entries += [_section("", "keluaran", "beban")] * (not building)
    combined = any(outcome.combinations for outcome in study.outcomes)
    return entries + [_section("Kombinasi Beban", "data", "kombinasi")] * combined


def _heaviest_axes(outcome: Outcome) -> list[Axis]:
    """In each direction, the one whose columns carry the most."""
    structure, solution = outcome.structure, outcome.solved[0].analysis.solution
    feet = {member.start for member in structure.members.values() if member.role == COLUMN} & {*structure.supports}
    reactions, carried = solution.reactions[0, :, 2], defaultdict[Axis, float](float)
    for axis in structure.axes:
        for node in sorted(feet):
            if abs(structure.nodes[node][axis.direction == "x"] - axis.position) < TOLERANCE:
                carried[axis] += float(reactions[solution.frame.node_index[node]])
    ranked = sorted(carried, key=lambda axis: -round(abs(carried[axis]), 3))
    return [axis for direction in "xy" for axis in [each for each in ranked if each.direction == direction][:1]]


def _frames_of(outcome: Outcome) -> list[Entry]:
    """Sway, and the moments of two frames under the floors' load and under the earthquake along each."""
    lateral = [case for case in outcome.cases if case not in (DEAD, LIVE)]
    floors = [each.name for each in outcome.combinations if {case for case, _ in each.factors} == {DEAD, LIVE}]
    entries = [_section("", "diagram", ", ".join(["perpindahan", "ringkas", *(lateral or outcome.cases[:1])]))]
    for axis in _heaviest_axes(outcome):
        along = [case for case in outcome.cases if case == f"E{axis.direction.upper()}"]
        cases = ", ".join([*(floors or outcome.cases)[:1], *along])
        entries.append(_section("", "momen portal", cases, f"as {axis.name}"))
    return _for([outcome], entries)


def _analysis(study: Study, placed: Placed) -> list[Entry]:
    building, solved = _is_building(study), [each.analysis for outcome in study.outcomes for each in outcome.solved]
    rows = max(len(outcome.combinations) * len(outcome.structure.members) for outcome in study.outcomes)
    brief = ", ringkas" * (building or rows > _COMBINED_UP_TO)
    drawn = [outcome for outcome in study.outcomes if not _in_space(outcome)]
    cut = [entry for outcome in study.outcomes if _in_space(outcome) for entry in _frames_of(outcome)]
    entries = [Entry(1, "Hasil Analisis"), Entry(2, "Perpindahan")]
    entries += _for(drawn, [_section("", "diagram", "perpindahan, ringkas")])
    entries += [entry for entry in cut if entry.block == "diagram"]
    entries += [_section("", "keluaran", f"perpindahan{brief}")] * (not building)
    entries += [Entry(2, "Gaya Dalam"), *_for(drawn, [_section("", "diagram", "ringkas")])]
    entries += [entry for entry in cut if entry.block != "diagram"]
    entries += [_section("", "keluaran", f"gaya batang{brief}")] * (not building)
    entries += [_section("Reaksi dan Keseimbangan", "keluaran", f"reaksi, keseimbangan{brief}"), *placed["analysis"]]
    if any(analysis.modes for analysis in solved):
        tabulated = any(isinstance(e.subject, Earthquake) and e.subject.building.modal for e in study.elements)
        entries += [Entry(2, "Ragam Getar"), *[_section("", "keluaran", "ragam")] * (not tabulated)]
        entries.append(_section("", "diagram", "ragam"))
    small = not building and len(solved) == 1 and len(solved[0].frame.members) <= _WORKED_BY_HAND_UP_TO
    if small and not study.check_count and is_small(solved[0]):
        entries.append(_section("Metode Kekakuan Langkah demi Langkah", "matriks", "teori, angka"))
    return entries


def _checked_kinds(study: Study) -> set[str]:
    return {element.kind for element in study.elements if element.checks}


def _design(study: Study, placed: Placed) -> list[Entry]:
    kinds, entries = _checked_kinds(study), list(placed["roof"])
    if "pelat" in kinds:
        entries += [Entry(1, "Pelat"), _section("Tebal Pelat", "contoh", "tebal pelat")]
        entries += [_section("Penulangan Pelat", "contoh", "pelat"), _section("Rekapitulasi Pelat", "rekap", "pelat")]
    entries += placed["slabs"]
    beams = [kind for kind in ("balok anak", "balok induk") if kind in kinds]
    entries += [Entry(1, "Balok")] * bool(beams)
    for kind in beams:
        entries += [_section(kind.title(), "contoh", "balok", kind), _section("", "rekap", "balok", kind)]
    return [*entries, *placed["columns"], *placed["steel"], *placed["footings"]]


def _volumes(study: Study, placed: Placed) -> list[Entry]:
    concrete = "volume" in topics_used(study) and bool(_checked_kinds(study) & {"pelat", "balok anak", "balok induk"})
    entries = [_section("Volume Beton", "rekap", "volume")] * concrete + placed["volumes"]
    return [Entry(1, "Volume Bahan"), *entries] if entries else []
