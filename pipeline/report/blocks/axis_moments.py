"""Moment diagrams of a building's frames, cut from its space frame."""

from functools import partial

from pipeline.model.problems import refusal
from pipeline.model.project import Entry
from pipeline.model.structure import COLUMN, DEAD, TOLERANCE
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.figures.axis_moments import axis_moments
from pipeline.report.writer import Writer


def moment_diagrams(writer: Writer, entry: Entry) -> Rendered:
    """`elemen` names the axes and `pilihan` the cases or combinations."""
    wanted, figures = {word.casefold() for word in entry.selection.words}, []
    for outcome in writer.study.variants(entry.selection):
        structure = outcome.structure
        if not structure.axes or structure.method != "ruang":
            raise refusal(entry.option_cell, "blok momen portal hanya untuk gedung ber-as dengan analisis ruang")
        feet = [structure.nodes[each.start] for each in structure.members.values() if each.role == COLUMN]
        for axis in (axis for axis in structure.axes if not wanted or f"as {axis.name}".casefold() in wanted):
            if any(abs(foot[axis.direction == "x"] - axis.position) < TOLERANCE for foot in feet):
                for case in options(entry, [*outcome.cases, *(each.name for each in outcome.combinations)], [DEAD]):
                    drawing = partial(axis_moments, outcome, axis, case)
                    figures.append((axis.name, case, outcome.name, drawing))
    return "momen-portal", {"figures": figures}


BLOCKS = {"momen portal": moment_diagrams}
