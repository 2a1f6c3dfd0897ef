"""Before anything else: a load setting of one edition is refused under the other, and roof slabs get their rain."""

from dataclasses import replace

from pipeline.calc import Sheet
from pipeline.loads.live import occupancy_load
from pipeline.loads.site import has_site
from pipeline.model.floors import Appendages
from pipeline.model.occupancies import ROOF
from pipeline.model.problems import InputError, Problem
from pipeline.model.structure import Slab, Structure
from pipeline.study.elements import Element
from pipeline.study.whole import earthquake_cases

_WITHDRAWN = ("gempa C", "gempa I", "gempa K")
_CURRENT = (
    "gempa Ss",
    "gempa S1",
    "analisis gempa",
    "diafragma",
    "penampang retak",
    "reduksi beban hidup",
    "hujan statis",
)
_OF_A_SITE = ("kelas situs", "analisis gempa", "redundansi", "gempa TL")


def before(structure: Structure) -> tuple[Structure, list[Element]]:
    settings, notices = structure.settings, list(structure.notices)
    typed = {name: cell for (name, _), (_, cell) in settings.typed.items()}
    if not settings.current:
        advice = "hanya berlaku pada peraturan terkini; hapus baris ini, atau isi 'peraturan' dengan terkini"
        problems = [Problem(typed[name], f"'{name}' {advice}") for name in _CURRENT if name in typed]
        advice = "nama hunian hanya berlaku pada peraturan terkini; isi 'beban hidup' baris ini dengan angka"
        problems += [Problem(slab.cell, advice) for slab in _slabs(structure) if slab.use]
    else:
        advice = "milik peraturan lama; pakai 'gempa Ss' dan 'gempa S1', atau isi 'peraturan' dengan lama"
        problems = [Problem(typed[name], f"'{name}' {advice}") for name in _WITHDRAWN if name in typed]
        problems += _misplaced(structure)
        if "hujan statis" in typed and structure.panels and all(slab.use != ROOF for slab in _slabs(structure)):
            notices.append("Tidak ada pelat yang beban hidupnya diisi 'atap', sehingga pelat tidak diberi beban hujan.")
        if "fungsi" in typed:
            notices.append("Pengaturan 'fungsi' milik peraturan lama dan tidak dipakai; lihat 'reduksi beban hidup'.")
    if problems:
        raise InputError(problems)
    return _rained_on(replace(structure, notices=notices)), []


def _slabs(structure: Structure) -> list[Slab]:
    parts = structure.part(Appendages) or Appendages()
    return [*structure.slabs.values(), *(each.slab for each in parts.stairs), *(c.slab for c in parts.cantilevers)]


def _rained_on(structure: Structure) -> Structure:
    settings, wet = structure.settings, {}
    for slab in (slab for slab in _slabs(structure) if slab.use == ROOF):
        if (depth := settings.get("hujan statis", slab.mark)) is not None:
            rain = depth, settings.get("hujan hidraulik", slab.mark)
            wet[slab.mark] = replace(slab, rain=rain, live=occupancy_load(Sheet(), ROOF, rain))
    if not wet:
        return structure
    parts = dict(structure.parts)
    if hung := structure.part(Appendages):
        cantilevers = [replace(each, slab=wet.get(each.slab.mark, each.slab)) for each in hung.cantilevers]
        parts[Appendages] = replace(hung, cantilevers=cantilevers)
    panels = [replace(panel, slab=wet.get(panel.slab.mark, panel.slab)) for panel in structure.panels]
    return replace(structure, panels=panels, parts=parts)


def _misplaced(structure: Structure) -> list[Problem]:
    settings, problems = structure.settings, []
    if not has_site(settings):
        stray = [name for name in _OF_A_SITE if (name, "") in settings.typed]
        problems += [Problem(settings.cell(name), f"'{name}' memerlukan 'gempa Ss' dan 'gempa S1'") for name in stray]
    needs_whole = has_site(settings) or settings.typed.get(("reduksi beban hidup", ""), (False,))[0]
    if needs_whole and structure.method in ("portal", "grid"):
        message = "gempa dan reduksi beban hidup menurut peraturan terkini dihitung pada struktur utuh; pakai ruang"
        problems.append(Problem(settings.cell("analisis"), message))
    derived = earthquake_cases(structure) if has_site(settings) else {}
    for case in sorted({load.case for load in structure.member_loads} | {load.case for load in structure.nodal_loads}):
        if case in derived:
            message = f"kasus {case} dihitung dari sel ini, tetapi juga diketik sebagai beban; hapus salah satunya"
            problems.append(Problem(settings.cell("gempa Ss"), message))
    return problems
