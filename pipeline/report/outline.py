"""The outline: the workbook's, or one that follows from what it holds. Nothing important may be left out of either."""

from pipeline.model.project import Entry, Selection
from pipeline.registry import gather
from pipeline.report.blocks.calculations import topics_used
from pipeline.report.blocks.stiffness import is_small
from pipeline.study.results import Study
from pipeline.study.tables import WORKED_BY_HAND_UP_TO

_PLACES = ("loads", "analysis", "roof", "slabs", "columns", "steel", "footings", "drawings", "volumes")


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


def _placed(study: Study) -> dict[str, list[Entry]]:
    """What the blocks' modules add to each place of the default outline."""
    placed: dict[str, list[Entry]] = {place: [] for place in _PLACES}
    for more in gather("pipeline.report.blocks", "default_entries"):
        for place, entries in more(study).items():
            placed[place] += entries
    return placed


def _default(study: Study) -> list[Entry]:
    used, project = topics_used(study), study.project
    building = any(outcome.structure.axes for outcome in study.outcomes)
    kinds = {element.kind for element in study.elements if element.checks}
    placed = _placed(study)

    def chapter(heading: str, block: str = "", option: str = "", kind: str = "bab") -> Entry:
        return Entry(1, heading, block, option, kind=kind)

    def section(heading: str, block: str, option: str = "", *words: str) -> Entry:
        return Entry(2 if heading else 0, heading, block, option, Selection(words=words))

    entries = [chapter("Daftar Isi", "daftar", "isi", "awal")]
    if used - {"volume"}:
        entries += [
            chapter(f"Daftar {what.capitalize()}", "daftar", what, "awal") for what in ("tabel", "gambar", "notasi")
        ]
    if not any(outcome.structure.members for outcome in study.outcomes):  # a roof alone
        entries.append(chapter("Dasar Perhitungan"))
        entries += [section(name[0].upper() + name[1:], "narasi", name) for name in project.prose]
        entries += [section("Peraturan", "data", "peraturan"), section("Rumus yang Dipakai", "teori")]
        entries += placed["roof"]
        return [*entries, chapter("Kesimpulan", "kesimpulan"), chapter("Daftar Pustaka", "pustaka", kind="penutup")]
    entries.append(chapter("Data Struktur"))
    entries += [section(name[0].upper() + name[1:], "narasi", name) for name in project.prose]
    entries += [section("Bahan dan Penampang", "data"), section("Model Struktur", "denah" if building else "potongan")]
    entries += [section("", "keluaran", "masukan")] * (not building)
    entries.append(section("Pengaturan dan Batas Perhitungan", "pengaturan"))
    if used - {"volume"}:
        entries.append(chapter("Dasar Perhitungan", "teori"))
    entries.append(chapter("Pembebanan"))
    entries += [section("Beban Pelat", "rincian", "beban pelat")] * ("beban pelat" in used)
    entries += [section("Beban Balok", "rincian", "beban balok")] * building
    entries += placed["loads"]
    if "gaya gempa" in used:
        entries += [section("Beban Gempa", "contoh", "berat tingkat, gaya gempa, waktu getar"), section("", "gempa")]
    entries += [section("Beban pada Struktur", "potongan", "beban")]
    entries += [section("", "keluaran", "beban")] * (not building)
    entries += [section("Kombinasi Beban", "data", "kombinasi")] * any(
        outcome.combinations for outcome in study.outcomes
    )
    for more in gather("pipeline.report.blocks", "load_entries"):
        entries += more(study)
    entries += [chapter("Hasil Analisis"), section("Perpindahan", "diagram", "perpindahan")]
    entries += [section("", "keluaran", "perpindahan")] * (not building)
    entries += [section("Gaya Dalam", "diagram")]
    entries += [section("", "keluaran", "gaya batang")] * (not building)
    entries += [section("Reaksi dan Keseimbangan", "keluaran", "reaksi, keseimbangan"), *placed["analysis"]]
    if any(solved.analysis.modes for outcome in study.outcomes for solved in outcome.solved):
        entries += [section("Ragam Getar", "keluaran", "ragam"), section("", "diagram", "ragam")]
    solved = [each.analysis for outcome in study.outcomes for each in outcome.solved]
    if (
        not building
        and len(solved) == 1
        and len(solved[0].frame.members) <= WORKED_BY_HAND_UP_TO
        and is_small(solved[0])
    ):
        entries.append(section("Metode Kekakuan Langkah demi Langkah", "matriks", "teori, angka"))
    entries += placed["roof"]
    if "pelat" in kinds:
        entries += [chapter("Pelat"), section("Tebal Pelat", "contoh", "tebal pelat")]
        entries += [section("Penulangan Pelat", "contoh", "pelat"), section("Rekapitulasi Pelat", "rekap", "pelat")]
    entries += placed["slabs"]
    beams = [kind for kind in ("balok anak", "balok induk") if kind in kinds]
    entries += [chapter("Balok")] * bool(beams)
    for kind in beams:
        entries += [section(kind.title(), "contoh", "balok", kind), section("", "rekap", "balok", kind)]
    entries += [*placed["columns"], *placed["steel"], *placed["footings"], *placed["drawings"]]
    concrete = bool(beams) or "pelat" in kinds
    volumes = [section("Volume Beton", "rekap", "volume")] * (concrete and "volume" in used) + placed["volumes"]
    entries += [chapter("Volume Bahan"), *volumes] * bool(volumes)
    designed = concrete or any(placed[place] for place in ("roof", "columns", "steel", "footings"))
    entries += [chapter("Pembahasan")] * bool(project.comparisons)
    entries += [section(each.title, "komparasi", name) for name, each in project.comparisons.items()]
    entries += [chapter("Kesimpulan", "kesimpulan")] * bool(designed or project.comparisons)
    return entries + [chapter("Daftar Pustaka", "pustaka", kind="penutup")] * bool(designed)
