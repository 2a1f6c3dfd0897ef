"""Sheet `panel`: slabs between named nodes."""

import math
from dataclasses import replace

import numpy as np

from pipeline.calc import from_model, number
from pipeline.model import decks
from pipeline.model.decks import Deck, DeckEdge, Decks, DeckSlab
from pipeline.model.problems import unknown
from pipeline.model.structure import MAIN_BEAM, SECONDARY_BEAM, Structure
from pipeline.workbook import runs
from pipeline.workbook.building import BuildingReader
from pipeline.workbook.headers import resolve
from pipeline.workbook.parts import Context
from pipeline.workbook.rows import Row
from pipeline.workbook.variant import VariantRows

_DATA = ("material", "tebal", "lapisan", "beban hidup", "kemiringan", "tinggi undak")
_VOID = "lubang"


def read(context: Context) -> Decks | None:
    rows, structure = context.rows, context.structure
    if not rows["panel"] or rows.tables.problems:  # a faulty member would be missed under every panel beside it
        return None
    if structure.axes:
        rows.refuse(rows["panel"][0], "tanda", "lembar 'panel' untuk model titik dan batang; pada gedung pakai 'pelat'")
        return None
    first: dict[str, Row] = {}
    panels: dict[frozenset[str], Deck] = {}
    for row in rows["panel"]:
        mark = first.setdefault(row["tanda"].casefold(), row)["tanda"]
        for column in (each for each in _DATA if row[each] not in (None, first[mark.casefold()][each])):
            there = first[mark.casefold()].cell(column).address
            rows.refuse(row, column, f"data pelat {mark} sudah diberikan pada sel {there}; kosongkan atau samakan")
        columns = [f"titik {index}" for index in range(1, 5 if row["titik 4"] else 4)]
        for typed in runs.side_by_side(rows, row, columns, structure.nodes):
            corners = tuple(resolve(name, structure.nodes) or "" for name in typed)
            if "" in corners:
                at = corners.index("")
                rows.refuse(row, columns[at], unknown("titik", typed[at], structure.nodes))
                break
            if mark.casefold() == _VOID:
                if not panels.pop(frozenset(corners), None):
                    rows.refuse(row, "titik 1", f"tidak ada panel {', '.join(corners)} pada baris di atasnya")
            elif deck := _deck(rows, row, structure, mark, corners):
                panels[frozenset(corners)] = deck
            else:
                break
    reader, slabs = BuildingReader(rows, context.materials, context.sections), {}
    for row in first.values():
        mine = [deck for deck in panels.values() if deck.mark == row["tanda"]]
        if mine and rows.needs(row, ["tebal"], "pada baris pertama tiap tanda") and (slab := reader.slab(row)):
            steepest = from_model(round(max(_slope(structure, deck) for deck in mine), 2), "panel tercuram", slab.mark)
            slabs[slab.mark] = DeckSlab(slab, steepest, row["tinggi undak"] or 0.0)
            if row["kemiringan"] is not None:
                slabs[slab.mark] = replace(slabs[slab.mark], slope=row["kemiringan"])
            elif steepest:
                rows.notices.append(f"Pelat {slab.mark}: kemiringan {number(steepest)}°, dari panel yang tercuram.")
    rows.notices.append("Pelat hanya diperhitungkan sebagai beban; tulangannya tidak didesain.")
    return Decks(slabs, list(panels.values()))


def _slope(structure: Structure, deck: Deck) -> float:
    a, b, c, *rest = (np.array(structure.nodes[node]) for node in deck.corners)
    normal = np.cross(c - a, (rest[0] if rest else a) - b)
    return math.degrees(math.atan2(math.hypot(*normal[:2]), abs(normal[2])))


def _deck(rows: VariantRows, row: Row, structure: Structure, mark: str, corners: tuple[str, ...]) -> Deck | None:
    plan = [structure.nodes[node][:2] for node in corners]
    if not decks.convex(plan):
        rows.refuse(
            row,
            "titik 1",
            f"titik {', '.join(corners)} tidak membentuk panel cembung pada denah; urutkan mengelilinginya",
        )
        return None
    edges = []
    for index, area in enumerate(decks.tributary_areas(plan)):
        start, end = corners[index], corners[(index + 1) % len(corners)]
        if not (members := _beams_between(structure, start, end)):
            rows.refuse(
                row, f"titik {index + 1}",
                f"tidak ada balok lurus dari titik '{start}' ke '{end}'; tiap tepi panel harus ditumpu batang "
                "berjenis balok",
            )  # fmt: skip
            return None
        edges.append(
            DeckEdge(start, end, members, math.dist(structure.nodes[start][:2], structure.nodes[end][:2]), area)
        )
    return Deck(mark, corners, tuple(edges), decks.rectangular(plan))


def _beams_between(structure: Structure, start: str, end: str) -> tuple[str, ...]:
    nodes, found, here = structure.nodes, [], start
    while here != end:
        for member in structure.meeting[here]:
            other = member.end if member.start == here else member.start
            left, rest = math.dist(nodes[here], nodes[end]), math.dist(nodes[other], nodes[end])
            if (
                member.role in (MAIN_BEAM, SECONDARY_BEAM)
                and rest < left
                and structure.length(member) + rest < left + 1e-5
            ):
                found.append(member.name)
                here = other
                break
        else:
            return ()
    return tuple(found)
