"""Stairs, cantilevers, panel plans, and the building's load balance."""

from functools import partial

from pipeline.calc import number
from pipeline.design.concrete.stair import MEMBERS, StairDesign
from pipeline.design.forces import M3, V2
from pipeline.model.project import Entry, Selection
from pipeline.report.blocks.options import Rendered
from pipeline.report.figures.plans import panel_plan, panel_plans
from pipeline.report.writer import Writer
from pipeline.study.balance import load_balance
from pipeline.study.cantilevers import CANTILEVER
from pipeline.study.elements import levels_text
from pipeline.study.results import Study
from pipeline.study.stairs import LANDING_BEAM, STAIR

PROCEDURES = {
    "tangga": ("anak tangga", "beban tangga", "analisis tangga", "pelat tangga", "reaksi tangga"),
    "balok bordes": ("beban bordes",),
    "kantilever": ("kantilever",),
}


def _stair_forces(design: StairDesign) -> list[list[str]]:
    rows, load = [], design.load
    for name, forces in zip(MEMBERS, design.frame.per_metre(), strict=True):
        rows.append([name.capitalize()])
        for place, at in (("ujung kiri", 0), ("lapangan", int(forces[:, M3].argmax())), ("ujung kanan", -1)):
            moments = (Q * forces[at, M3] for Q in (load.dead, load.live, load.factored))
            values = *moments, load.factored * forces[at, V2], load.factored * forces[at, 0]
            rows.append([place, *(number(value, decimals=2) for value in values)])
    return rows


def stair_forces(writer: Writer, entry: Entry) -> Rendered:
    found = [e for e in writer.study.select(entry.selection) if isinstance(e.subject, StairDesign)]
    return "gaya-tangga", {"tables": [(element, _stair_forces(element.subject)) for element in found]}


def panels(writer: Writer, entry: Entry) -> Rendered:
    found = [
        (outcome.name, levels_text(outcome.structure, levels), partial(panel_plan, outcome, names))
        for outcome in writer.study.variants(entry.selection)
        for levels, names in panel_plans(outcome)
    ]
    return "denah-pelat", {"plans": found}


def balance(writer: Writer, entry: Entry) -> Rendered:
    outcomes = [outcome for outcome in writer.study.variants(entry.selection) if outcome.structure.axes]
    return "keseimbangan-beban", {"balances": [(outcome.name, load_balance(outcome)) for outcome in outcomes]}


def default_entries(study: Study) -> dict[str, list[Entry]]:
    def row(level: int, heading: str, block: str = "", option: str = "", *words: str) -> Entry:
        return Entry(level, heading, block, option, Selection(words=words))

    kinds, slabs, controls = {element.kind for element in study.elements}, [], []
    if CANTILEVER in kinds:
        slabs += [row(1, "Pelat Kantilever", "rincian", "kantilever, balok", CANTILEVER)]
    if STAIR in kinds:
        slabs += [row(1, "Tangga"), row(2, "Pelat Tangga", "rincian", "tangga"), row(0, "", "gaya tangga")]
        slabs += [row(2, "Balok Bordes", "contoh", "balok bordes, balok", LANDING_BEAM)]
        slabs += [row(0, "", "rekap", "balok", LANDING_BEAM)]
    if any(outcome.structure.axes for outcome in study.outcomes):
        controls += [row(2, "Keseimbangan Beban", "keseimbangan beban")]
    return {"analysis": controls, "slabs": slabs}


BLOCKS = {"gaya tangga": stair_forces, "denah pelat": panels, "keseimbangan beban": balance}
