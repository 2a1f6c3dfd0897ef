"""Where a roof stands and what its trusses look like: sheets `atap`, `titik rangka` and `batang rangka`."""

import math
from collections.abc import Sequence

from pipeline.calc import number
from pipeline.model.problems import unknown
from pipeline.model.roof import TOP, Bar, Outline, Place, across
from pipeline.model.structure import Structure
from pipeline.model.trusses import Shape, ridge_height
from pipeline.workbook.headers import resolve
from pipeline.workbook.rows import Row
from pipeline.workbook.variant import VariantRows

_PANEL, _LEAST_HIPPED_OVERHANG, _MILLIMETRE = 1.5, 0.3, 1e-3


def typed_truss(rows: VariantRows, points: Sequence[Row], links: Sequence[Row]) -> Shape | None:
    """None if it is refused."""
    before = len(rows.tables.problems)
    joints = {row["nama"]: (float(row["x"]), float(row["z"])) for row in points}
    supports = {row["nama"]: row["tumpuan"] for row in points if row["tumpuan"]}
    bars = []
    for row in links:
        start, end = (resolve(row[column], joints) for column in ("titik awal", "titik akhir"))
        if start is None or end is None:
            column = "titik awal" if start is None else "titik akhir"
            rows.refuse(row, column, unknown("titik", row[column], joints))
        elif math.dist(joints[start], joints[end]) < _MILLIMETRE:
            rows.refuse(row, "titik akhir", "kedua ujung batang berimpit; diharapkan dua titik yang berbeda")
        else:
            bars.append(Bar(row["nama"], start, end, row["kelompok"]))
    if len(rows.tables.problems) > before:
        return None
    for row in points:
        if not any(row["nama"] in (bar.start, bar.end) for bar in bars):
            rows.refuse(row, "nama", f"titik '{row['nama']}' tidak dipakai oleh batang kuda-kuda mana pun")
    if len({joints[joint][0] for joint in supports}) < 2 or "sendi" not in supports.values():
        rows.refuse(
            points[0], "tumpuan", "kuda-kuda memerlukan dua tumpuan, sekurang-kurangnya satu di antaranya sendi"
        )
    if links and not any(bar.group == TOP for bar in bars):
        rows.refuse(links[0], "kelompok", "tidak ada batang 'atas' yang memikul penutup atap")
    return (joints, tuple(bars), supports) if len(rows.tables.problems) == before else None


def footprint(rows: VariantRows, row: Row, structure: Structure) -> tuple[Place, Place, str] | None:
    """The corner, the size and the level of a roof on a building."""
    for column in ("bentang", "panjang"):
        if row[column]:
            rows.refuse(row, column, "ukuran atap mengikuti as gedung; kosongkan sel ini dan isi petak")
    before = len(rows.tables.problems)
    named = rows.chosen(row, "petak", [axis.name for axis in structure.axes], "as")
    levels = [level.name for level in structure.levels]
    if (level := resolve(row["tingkat"] or levels[-1], levels)) is None:
        rows.refuse(row, "tingkat", unknown("tingkat", row["tingkat"], levels))
    if level is None or len(rows.tables.problems) > before:
        return None
    limits = []
    for direction in "yx":
        lines = [axis for axis in structure.axes if axis.direction == direction]
        places = [axis.position for axis in lines if axis.name in named] or [axis.position for axis in lines]
        limits.append((min(places), round(max(places) - min(places), 9)))
    if not (limits[0][1] and limits[1][1]):
        rows.refuse(row, "petak", "diharapkan dua as pada tiap arah, misalnya 'A s.d. B, 1 s.d. 3'")
        return None
    return (limits[0][0], limits[1][0]), (limits[0][1], limits[1][1]), level


def free_plan(rows: VariantRows, row: Row, typed: Shape | None) -> Place | None:
    """The size of a roof that stands on no building."""
    for column in ("petak", "tingkat"):
        if row[column]:
            rows.refuse(row, column, "tidak ada gedung ber-as; kosongkan sel ini dan isi bentang serta panjang")
    if not rows.needs(row, ["bentang"] * (typed is None) + ["panjang"], "untuk atap tanpa gedung"):
        return None
    sizes = _span(typed) if typed and not row["bentang"] else float(row["bentang"]), float(row["panjang"])
    return sizes[::-1] if row["arah"] == "y" else sizes


def _span(typed: Shape) -> float:
    held = [typed[0][joint][0] for joint in typed[2]]
    return max(held) - min(held)


def outline(rows: VariantRows, row: Row, plan: Place, typed: Shape | None) -> Outline | None:
    direction = row["arah"] or ("x" if row["panjang"] or plan[0] <= plan[1] else "y")
    hipped = row["bentuk"] == "limas"
    span = min(plan) if hipped else plan[direction == "y"]
    panels = row["jumlah panel"] or 2 * math.ceil(span / (2 * _PANEL) - 1e-9)
    problem = None
    if typed and hipped:
        problem = "bentuk", "kuda-kuda dari lembar 'titik rangka' hanya untuk atap pelana"
    elif typed and abs(_span(typed) - span) > 10 * _MILLIMETRE:
        found = f"tumpuan kuda-kuda berjarak {number(_span(typed), 'm')}"
        problem = "bentang" if row["bentang"] else "petak", f"{found}, padahal bentang atap {number(span, 'm')}"
    elif typed and (given := [c for c in ("kemiringan", "jumlah panel", "tinggi tengah", "tritisan") if row[c]]):
        problem = given[0], "bentuk kuda-kuda sudah diberikan pada lembar 'titik rangka'; kosongkan sel ini"
    elif panels % 2:
        problem = "jumlah panel", f"ditemukan {panels}; diharapkan bilangan genap agar ada titik buhul di puncak"
    elif hipped and row["tritisan"] < _LEAST_HIPPED_OVERHANG:
        problem = "tritisan", "atap limas memerlukan tritisan sekurang-kurangnya 0,3 m agar kuda-kuda tepi bertinggi"
    if problem:
        rows.refuse(row, *problem)
    if problem or not (typed or rows.needs(row, ["kemiringan"], "untuk kuda-kuda yang dibentuk oleh Hitung")):
        return None
    found_outline = Outline(
        row["bentuk"], plan, direction, row["kemiringan"] or 0.0, float(row["jarak kuda-kuda"]), panels,
        float(row["tritisan"]), float(row["lebihan penutup"]), row["tinggi tengah"], row["diagonal"],
    )  # fmt: skip
    _notices(rows, row, found_outline, typed is not None)
    return found_outline


def _notices(rows: VariantRows, row: Row, outline: Outline, typed: bool) -> None:
    said = []
    if not typed and not row["jumlah panel"]:
        said.append(f"kuda-kuda dibagi menjadi {outline.panels} panel")
    if outline.depth and outline.depth > ridge_height(outline):
        said.append("tinggi tengah melebihi tinggi puncak, sehingga batang bawah dibuat mendatar")
    for way in "xy" if outline.form == "limas" else across(outline.direction):
        if abs(outline.bay(way) - outline.spacing) > _MILLIMETRE:
            said.append(f"jarak kuda-kuda searah {way} menjadi {number(outline.bay(way), 'm')}")
    if said:
        rows.notices.append(f"Atap {row['tanda']}: {'; '.join(said)}.")
