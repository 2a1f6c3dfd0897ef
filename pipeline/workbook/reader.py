"""A workbook to a project."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from pipeline.model.grid import Expansion, expand
from pipeline.model.options.analysis import SKIPPABLE
from pipeline.model.problems import NOWHERE, Cell, InputError, Problem, unknown
from pipeline.model.project import Comparison, Entry, Measure, Project, Published, Selection
from pipeline.model.settings import IDENTITY, Settings
from pipeline.model.structure import DEAD, LIVE, MASS, Structure
from pipeline.registry import gather
from pipeline.workbook.building import BuildingReader
from pipeline.workbook.files import read_sheets
from pipeline.workbook.frame import FrameReader
from pipeline.workbook.headers import resolve
from pipeline.workbook.parts import Context
from pipeline.workbook.raw import RawSheet
from pipeline.workbook.rows import Row, Tables, split_list
from pipeline.workbook.sections import read_materials, read_sections
from pipeline.workbook.variant import VariantRows

_MARKED_SHEETS = ("kolom", "balok", "balok anak", "pelat", "batang")


def load(path: Path | str) -> Project:
    """Read a workbook or a folder of CSV files. Raises InputError with every problem found."""
    return read_project(read_sheets(Path(path)))


def read_project(sheets: Sequence[RawSheet]) -> Project:
    return project_of(Tables(sheets))


def project_of(tables: Tables) -> Project:
    common = VariantRows(tables, None)
    common.all("varian")
    _check_marks(common)
    described = {row["nama"]: row["keterangan"] or "" for row in common["varian"]} or {None: ""}
    variants = [_structure(VariantRows(tables, name), description) for name, description in described.items()]
    typed = {row["parameter"]: row["nilai"] for row in common["proyek"]}
    prose: dict[str, list[str]] = {}
    for row in common["narasi"]:
        prose.setdefault(row["nama"], []).extend(filter(None, row["teks"].split("\n")))
    project = Project(
        variants,
        {each.name: str(typed.get(each.name) or each.default or "") for each in IDENTITY},
        [_entry(common, row) for row in _readable(tables, "laporan")],
        prose,
        _comparisons(common),
        [_published(common, row) for row in _readable(tables, "pembanding")],
        tables.warnings,
        _digest(tables),
    )
    if tables.problems:
        raise InputError(tables.problems)
    return project


def _digest(tables: Tables) -> str:
    """Of the values, so the same data has the same mark in any file format."""
    content = [(name, [row.values for row in rows]) for name, rows in tables.rows.items() if rows]
    filled = [(name, [{k: v for k, v in row.items() if v is not None} for row in rows]) for name, rows in content]
    return hashlib.sha256(repr(filled).encode()).hexdigest()[:8]


def _readable(tables: Tables, sheet: str) -> list[Row]:
    """On the report's sheets `varian` selects results, so every row holds."""
    return [row for row in tables.rows[sheet] if not row.unreadable]


def _check_marks(rows: VariantRows) -> None:
    """A setting or a bar for a mark that no variant has is a misspelling."""
    tables = rows.tables.rows
    marks = [row["tanda"] or row.values.get("penampang") or "" for sheet in _MARKED_SHEETS for row in tables[sheet]]
    marks += [row["tanda"] or "" for sheet in ("tangga", "kantilever") for row in tables[sheet]]
    marks += [row["tanda balok"] or "" for row in tables["tangga"]]
    for sheet in ("proyek", "tulangan balok", "tulangan pelat"):
        for row in tables[sheet]:
            typed = split_list(row["tanda"])
            for mark in typed:
                if not resolve(mark, marks):
                    rows.refuse(row, "tanda", unknown("tanda", mark, marks))
            row.values["tanda"] = ", ".join(resolve(mark, marks) or mark for mark in typed) or None


def _settings(rows: VariantRows) -> Settings:
    typed: dict[tuple[str, str], tuple[Any, Cell]] = {}
    for row in sorted(rows["proyek"], key=lambda row: bool(row["varian"])):
        value = row["nilai"]
        if row["parameter"] == "lewati" and value:
            value = tuple(rows.chosen(row, "nilai", SKIPPABLE, "pemeriksaan"))
        for mark in split_list(row["tanda"]) or [""]:
            if value is None:
                typed.pop((row["parameter"], mark), None)
            else:
                typed[row["parameter"], mark] = (value, row.cell("nilai"))
    return Settings(typed)


def _structure(rows: VariantRows, description: str) -> Structure:
    problems, settings = rows.tables.problems, _settings(rows)
    method = settings.typed.get(("analisis", ""), ("",))[0]
    materials = read_materials(rows)
    sections = read_sections(rows, materials, planar=method == "bidang xz")
    building = BuildingReader(rows, materials, sections)
    grid, model = building.grid(), Expansion()
    bars = building.beam_bars(), building.slab_bars()
    if grid and problems:  # without a sound building, names of its members cannot be judged
        return Structure({}, {}, {})
    try:
        model = expand(grid) if grid else model
    except InputError as error:
        problems += error.problems
        return Structure({}, {}, {})
    frame = FrameReader(rows, sections, model, method)
    nodal, along, settlements = frame.nodal_loads(), frame.member_loads(), frame.settlements()
    cases = [DEAD] * bool(model.panels or settings.get("berat sendiri")) + [LIVE] * bool(model.panels)
    cases += [load.case for loads in (nodal, along, settlements) for load in loads if load.case != MASS]
    if ("gempa C", "") in settings.typed or ("gempa Ss", "") in settings.typed:
        in_space = method == "ruang" or (not method and (settings.current or not grid))
        cases += ["EX", "EY"] if in_space else ["E"]
    if not model.members and not rows.all("atap") and not problems:
        problems.append(Problem(NOWHERE, "buku kerja tidak berisi struktur; isi lembar 'balok' atau lembar 'batang'"))
    if grid and method not in ("", "portal", "ruang"):
        problems.append(
            Problem(settings.cell("analisis"), f"ditemukan '{method}'; untuk gedung diharapkan portal atau ruang")
        )
    structure = Structure(
        model.nodes, model.members, model.supports, settings, rows.variant, description,
        grid.axes if grid else (), building.levels, model.panels, frame.masses(), nodal, along, settlements,
        frame.combinations(list(dict.fromkeys(cases))), *bars,
        {row["nama"]: row.cell("nama") for row in rows["titik"]}, rows.notices,
    )  # fmt: skip
    parts = [read(Context(rows, structure, materials, sections)) for read in gather("pipeline.workbook.parts", "read")]
    return replace(structure, parts={type(part): part for part in parts if part is not None})


def _selection(rows: VariantRows, row: Row) -> Selection:
    variants = rows.chosen(row, "varian", rows.variants, "varian")
    return Selection(tuple(variants), tuple(split_list(row["elemen"])), row.cell("elemen"))


def _measure(rows: VariantRows, row: Row, label: str) -> Measure:
    fact, conclusion = row["besaran"].casefold(), row.values.get("simpulan", "tidak")
    return Measure(row[label], fact, _selection(rows, row), row["cara"], row.cell("besaran"), conclusion)


def _published(rows: VariantRows, row: Row) -> Published:
    if not row["teks"]:
        rows.needs(row, ["nilai"], "bila 'teks' kosong")
    return Published(_measure(rows, row, "uraian"), row["nilai"], row["catatan"] or "", row["teks"] or "")


def _entry(rows: VariantRows, row: Row) -> Entry:
    if row["level"] or row["judul"]:
        rows.needs(row, ["level", "judul"], "untuk sebuah judul")
    return Entry(
        row["level"] or 0, row["judul"] or "", (row["blok"] or "").casefold(), row["pilihan"] or "",
        _selection(rows, row), row["jenis"], row.cell("blok"), row.cell("pilihan"),
    )  # fmt: skip


def _comparisons(rows: VariantRows) -> dict[str, Comparison]:
    grouped: dict[str, list[Row]] = {}
    for row in _readable(rows.tables, "komparasi"):
        grouped.setdefault(row["nama"], []).append(row)
    return {
        name: Comparison(
            name,
            next((row["judul"] for row in group if row["judul"]), name),
            tuple(_measure(rows, row, "kolom") for row in group),
            next((row["dasar"] for row in group if row["dasar"]), ""),
            next((tuple(split_list(row["baris"])) for row in group if row["baris"]), ()),
            next((row.cell("dasar") for row in group if row["dasar"]), NOWHERE),
        )
        for name, group in grouped.items()
    }
