"""Checks on the model as a whole: what is valid cell by cell, yet can hardly be what the user meant."""

import re
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from pipeline.calc import number
from pipeline.model.framing import connected
from pipeline.model.problems import Problem, nearest
from pipeline.model.proximity import coinciding, lying_on
from pipeline.model.structure import Member, Structure
from pipeline.workbook.headers import resolve
from pipeline.workbook.parts import Context
from pipeline.workbook.schema import SHEETS

_NEAR = 0.002  # m: coordinates typed to the millimetre may miss each other by this
_LONGEST = {"beton": 30.0, "baja": 60.0}  # m, of one member
_FARTHEST = 500.0  # m, whatever the material
_SLENDEREST = 50  # length over depth of a concrete member
# Sheet, column, the kind of material that it holds for, and the range of ordinary practice.
_USUAL = (
    ("material", "fc", "beton", 14, 70),
    ("material", "E", "beton", 10_000, 60_000),
    ("material", "E", "baja", 150_000, 250_000),
    ("material", "E", "tulangan", 150_000, 250_000),
    ("material", "G", "beton", 4000, 30_000),
    ("material", "G", "baja", 55_000, 100_000),
    ("material", "berat jenis", "beton", 14, 30),
    ("material", "berat jenis", "baja", 70, 90),
    ("penampang", "b", "beton", 100, 3000),
    ("penampang", "h", "beton", 100, 3000),
    ("tingkat", "tinggi", "", 1, 15),
    ("pelat", "beban hidup", "", 0.5, 25),
    ("lapisan", "beban", "", 0, 8),
    ("dinding", "tebal", "", 40, 1000),
    ("dinding", "beban", "", 0, 12),
)


def read(context: Context) -> None:
    tables, structure = context.rows.tables, context.structure
    if tables.problems or not structure.members:  # the model is incomplete, and would raise false alarms
        return
    doubts = list(_loose_joints(structure))
    for problem in _unsupported(structure):
        tables.refuse(problem)
    if tables.problems:  # a loose joint is the likely cause, and a refusal shows no warnings
        tables.problems += doubts[:10]
    doubts += _stray_names(context)
    for member in structure.members.values():
        if (length := structure.length(member)) > _FARTHEST:
            tables.refuse(Problem(member.cell, f"{_length(member, length)}; koordinat titik diharapkan dalam m"))
    for warning in (*doubts, *_unusual_values(context), *_unusual_members(structure), *_wrong_bar_letters(context)):
        tables.warn(warning)


def _length(member: Member, length: float) -> str:
    return f"panjang {member.role} {member.mark if member.level else member.name} {number(length, 'm')}"


def _unsupported(structure: Structure) -> Iterator[Problem]:
    for group in connected([(member, (member.start, member.end)) for member in structure.members.values()]):
        if not any(each.start in structure.supports or each.end in structure.supports for each in group):
            member = group[0]
            name = f"{member.role} {member.mark if member.level else member.name}"
            remedy = "periksa kolom di bawahnya" if member.level else "sambungkan, atau isi lembar 'tumpuan'"
            message = f"struktur tidak stabil: {name} (titik {member.start}) tidak tersambung ke tumpuan mana pun"
            yield Problem(member.cell, f"{message}, sehingga bebannya tidak tersalur; {remedy}")
    for node in dict.fromkeys(load.node for load in structure.nodal_loads):
        if not structure.meeting[node] and node in structure.node_cells:
            message = f"titik '{node}' dibebani, tetapi tidak ada batang padanya, sehingga bebannya tidak tersalur"
            yield Problem(structure.node_cells[node], message)


def _loose_joints(structure: Structure) -> Iterator[Problem]:
    """Typed nodes that touch another node or a member without being joined to it."""
    if not structure.node_cells:
        return
    names, cells = list(structure.nodes), structure.node_cells
    points = np.array([structure.nodes[name] for name in names])
    # The typed one of a pair is named; of two typed ones, the later name.
    pairs = (sorted((names[a], names[b]), key=lambda name: (name in cells, name)) for a, b in coinciding(points, _NEAR))
    for other, name in sorted(pairs):
        if name in cells:
            message = f"titik '{name}' berimpit dengan titik '{other}', tetapi keduanya tidak tersambung"
            yield Problem(cells[name], f"{message}; pakai satu nama bila maksudnya satu titik")
    for name, cell in cells.items():
        if name in structure.meeting and not structure.meeting[name]:
            yield Problem(cell, f"titik '{name}' tidak dipakai oleh batang mana pun")
    members = list(structure.members.values())
    ends = np.array([(structure.nodes[member.start], structure.nodes[member.end]) for member in members])
    for index, found in groupby(lying_on(points, ends[:, 0], ends[:, 1], _NEAR), lambda pair: pair[0]):
        member = members[index]
        for name in sorted(names[place] for _, place in found)[:3]:
            if name in cells and structure.meeting[name]:
                message = f"titik '{name}' terletak pada batang {member.name}, tetapi tidak tersambung dengannya"
                yield Problem(cells[name], f"{message}; bagi batang itu di titik ini bila keduanya menyatu")


def _stray_names(context: Context) -> Iterator[Problem]:
    """Rows are grouped by these names, so a slip in one would quietly take its row out of the group."""
    tables = context.rows.tables.rows
    used = {row["lapisan"].casefold() for rows in tables.values() for row in rows if row.values.get("lapisan")}
    for name, row in {row["susunan"].casefold(): row for row in reversed(tables["lapisan"])}.items():
        if name not in used:
            hint = f"; mungkin maksudnya '{close}'" if (close := nearest(name, sorted(used))) else ""
            message = f"susunan '{row['susunan']}' tidak dipakai di mana pun, jadi bebannya tidak dihitung"
            yield row.problem("susunan", message + hint)
    cases = [row for rows in tables.values() for row in rows if row.values.get("kasus")]
    for column, rows in (("kasus", cases), ("nama", tables["narasi"]), ("nama", tables["komparasi"])):
        spelt: dict[str, str] = {}
        squeezed = {typed: re.sub(r"[\s.,_]", "", typed.casefold()) for typed in {row[column] for row in rows}}
        for row in rows:
            first = spelt.setdefault(squeezed[row[column]], row[column])
            if first.casefold() != row[column].casefold():
                yield row.problem(
                    column, f"'{row[column]}' dan '{first}' dianggap dua nama; samakan bila maksudnya satu"
                )


def _unusual_values(context: Context) -> Iterator[Problem]:
    for sheet, column, kind, low, high in _USUAL:
        for row in context.rows[sheet]:
            material = context.materials.get(resolve(row.values.get("material") or "", context.materials) or "")
            value, unit = row[column], SHEETS[sheet].field(column).unit
            if (
                value
                and not isinstance(value, str)
                and not low <= value <= high
                and kind in ("", material.kind if material else row.values.get("jenis"))
            ):
                usual = f"biasanya {number(low)} sampai {number(high, unit)}"
                yield row.problem(
                    column, f"{column} {number(value, unit)} tidak lazim ({usual}); periksa angka dan satuannya"
                )


def _unusual_members(structure: Structure) -> Iterator[Problem]:
    between: dict[frozenset[str], Member] = {}
    told = set()
    for member in structure.members.values():
        length, section = structure.length(member), member.section
        kind = section.material.kind
        if (first := between.setdefault(frozenset((member.start, member.end)), member)) is not member:
            yield Problem(member.cell, f"batang {member.name} dan {first.name} menghubungkan dua titik yang sama")
        slender = kind == "beton" and 0 < _SLENDEREST * section.h / 1000 < length
        if (slender or length > _LONGEST.get(kind, _FARTHEST)) and member.cell not in told:
            told.add(member.cell)
            message = f"{_length(member, length)} tidak lazim untuk penampang {section.size}"
            yield Problem(member.cell, f"{message}; periksa angka dan satuannya")


def _wrong_bar_letters(context: Context) -> Iterator[Problem]:
    """`D10` names a ribbed bar and `P10` a plain one, but it is the material that sets the strength."""
    for sheet, rows in context.rows.tables.rows.items():
        for row in context.rows[sheet] if any(row.bar_letters for row in rows) else ():
            for column, letter in row.bar_letters.items():
                name = row.values.get("baja sengkang" if "sengkang" in column else "baja") or ""
                steel = context.materials.get(resolve(name, context.materials) or "")
                if steel and steel.plain != (letter == "P"):
                    used = f"material '{steel.name}' adalah tulangan {'polos' if steel.plain else 'ulir'}"
                    yield row.problem(column, f"ditulis {letter}, padahal {used}; yang dipakai adalah materialnya")
