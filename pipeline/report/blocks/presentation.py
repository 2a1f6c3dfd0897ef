"""Signature blocks, the author's pictures, and any element worked in full."""

from collections.abc import Sequence

from pipeline.model.problems import NOWHERE, InputError, Problem, refusal, unknown
from pipeline.model.project import Entry, Selection
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.look import presentation
from pipeline.report.writer import Writer
from pipeline.study.results import Study


def approval(writer: Writer, entry: Entry) -> Rendered:
    if not writer.document.look.signatories:
        raise refusal(entry.block_cell, "blok pengesahan memerlukan lembar 'pengesahan' yang berisi penanda tangan")
    return "pengesahan", {}


def pictures(writer: Writer, entry: Entry) -> Rendered:
    known = presentation(writer.study.project).pictures
    if not known:
        raise refusal(entry.block_cell, "blok gambar memerlukan lembar 'gambar' yang berisi nama dan berkasnya")
    names = [entry.option] if entry.option in known else options(entry, known, list(known))
    return "gambar", {"pictures": [(name, known[name].caption) for name in names]}


def detail(writer: Writer, entry: Entry) -> Rendered:
    """Every part of every element picked, whatever its topic."""
    if not entry.selection.words:
        raise refusal(entry.selection.cell, "sel kosong; blok detail memerlukan nama, tanda, atau batang")
    worked = [(element, element.sheet.parts) for element in writer.study.select(entry.selection) if element.sheet.parts]
    words = {word.casefold() for word in entry.selection.words}
    members = dict.fromkeys(name for element, _ in worked for name in element.members if name.casefold() in words)
    return "detail", {"worked": worked, "among": 1, "titled": True, "repeats": {}, "members": list(members)}


def detail_entries(study: Study, names: Sequence[str]) -> list[Entry]:
    """An appendix for `--detail`. A name is an element's, as the report prints it, or the words of column `elemen`."""
    titles = {element.title.casefold(): element for element in study.elements}
    known = [name for e in study.elements for name in (e.name, *e.marks, *e.members)]
    known += sorted({word for element in study.elements for word in element.tags} - {n.casefold() for n in known})
    spelt = {name.casefold(): name for name in known}
    variants = {outcome.name.casefold(): outcome.name for outcome in study.outcomes if outcome.name}
    entries, problems = [], []
    for name in dict.fromkeys(" ".join(name.split()) for name in names):
        words = [name] if name.casefold() in spelt else [word.strip() for word in name.split(",")]
        chosen = [word[7:].strip() for word in words if word.casefold().startswith("varian ")]
        words = [word for word in words if not word.casefold().startswith("varian ")] or [name]
        words = [titles[name.casefold()].name] if name.casefold() in titles else words
        stray = [unknown("elemen", word, known) for word in words if word.casefold() not in spelt]
        stray += [unknown("varian", each, variants.values()) for each in chosen if each.casefold() not in variants]
        if not stray:
            words, chosen = [spelt[w.casefold()] for w in words], [variants[each.casefold()] for each in chosen]
            selection = Selection(tuple(chosen), tuple(words))
            heading = ", ".join([*words, *(f"varian {each}" for each in chosen)])
            entries.append(Entry(2, heading, "detail", "", selection))
            stray = [f"tidak ada elemen yang sesuai dengan '{name}'"] * (not study.select(selection))
        problems += [Problem(NOWHERE, f"--detail: {message}") for message in stray]
    if problems:
        raise InputError(problems)
    return [Entry(1, "Rincian Perhitungan", kind="lampiran"), *entries] if entries else []


BLOCKS = {"pengesahan": approval, "gambar": pictures, "detail": detail}
