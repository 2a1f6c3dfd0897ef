"""The sheets of a pitched steel roof."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from pipeline.calc import number
from pipeline.model.catalogue import Catalogue
from pipeline.model.fields import defaulted
from pipeline.model.problems import unknown
from pipeline.model.profiles import Profile
from pipeline.model.roof import CROSSING, GROUPS, BarSpec, Fasteners, JointLoad, Purlins, Roof, Roofs, Truss
from pipeline.model.trusses import gable, hipped
from pipeline.workbook import roof_layout
from pipeline.workbook.headers import resolve
from pipeline.workbook.parts import Context
from pipeline.workbook.profiles import find_profile, profile_choices, read_catalogue
from pipeline.workbook.rows import Row
from pipeline.workbook.schema import SHEETS
from pipeline.workbook.variant import VariantRows

_DETAILS = (
    "gording",
    "profil rangka",
    "sambungan rangka",
    "titik rangka",
    "batang rangka",
    "beban rangka",
)
_PURLIN_FAMILIES, _BAR_FAMILIES = ("CNP", "UNP"), ("2L", "pipa")


def read(context: Context) -> Roofs | None:
    rows = context.rows
    marks = [row["tanda"] for row in rows.tables.rows["atap"] if row["tanda"]]
    for row in (row for sheet in _DETAILS for row in rows[sheet] if not resolve(row["atap"], marks)):
        rows.refuse(row, "atap", unknown("atap", row["atap"], marks))
    if not rows["atap"]:
        return None
    if context.structure.settings.current:
        advice = "isi parameter 'peraturan' dengan 'lama' pada lembar 'proyek'"
        rows.refuse(rows["atap"][0], "tanda", f"atap rangka baja hanya dapat didesain dengan LRFD 2000; {advice}")
    catalogue = read_catalogue(rows)
    roofs = [_RoofReader(context, row, catalogue).roof() for row in rows["atap"]]
    return Roofs(tuple(roof for roof in roofs if roof), tuple(catalogue.profiles))


class _RoofReader:
    def __init__(self, context: Context, row: Row, catalogue: Catalogue) -> None:
        self.context, self.row, self.catalogue, self.mark = context, row, catalogue, row["tanda"]
        self.rows: VariantRows = context.rows

    def _mine(self, sheet: str) -> list[Row]:
        return [row for row in self.rows[sheet] if resolve(row["atap"], [self.mark])]

    def roof(self) -> Roof | None:
        rows, row, structure = self.rows, self.row, self.context.structure
        material = rows.find(row, "material", self.context.materials, "material")
        if material and not (material.kind == "baja" and material.fy):
            rows.refuse(row, "material", f"'{material.name}' tidak sesuai; diharapkan material baja yang fy-nya diisi")
        points, links, typed = self._mine("titik rangka"), self._mine("batang rangka"), None
        if (points or links) and (typed := roof_layout.typed_truss(rows, points, links)) is None:
            return None
        if structure.axes:
            place = roof_layout.footprint(rows, row, structure)
        else:
            place = ((0.0, 0.0), plan, "") if (plan := roof_layout.free_plan(rows, row, typed)) else None
        if not place or not (outline := roof_layout.outline(rows, row, place[1], typed)) or not material:
            return None
        trusses = hipped(self.mark, outline) if outline.form == "limas" else gable(self.mark, outline, typed)
        fasteners = self._fasteners()
        self._defaults(
            "Atap", {name: row[name] for name in ("angin", "pekerja", "faktor berat") if name in row.defaulted}, "atap"
        )
        return Roof(
            self.mark, outline, trusses, material, row["penutup"], row["plafon"], row["angin"], row["pekerja"],
            row["jurai"], row["faktor berat"], row["buhul"] == "kaku", self._purlins(), fasteners,
            self._specs(trusses, fasteners.gusset), tuple(self._extra_loads(trusses)), place[2], place[0],
            row.cell("tanda"),
        )  # fmt: skip

    def _defaults(self, what: str, values: dict[str, Any], sheet: str) -> None:
        said = [f"{name} {number(value, SHEETS[sheet].field(name).unit)}" for name, value in values.items()]
        if said:
            self.rows.notices.append(f"{what} {self.mark}: {'; '.join(said)}.")

    def _purlins(self) -> Purlins:
        if not (found := self._mine("gording")):
            return Purlins(self.catalogue.choices(_PURLIN_FAMILIES), True, None, None, True, None)
        row = found[0]
        if row["jumlah sagrod"] == 0 and row["diameter sagrod"]:
            self.rows.refuse(row, "diameter sagrod", "jumlah sagrod nol; kosongkan sel ini")
        return Purlins(
            profile_choices(self.rows, row, self.catalogue, _PURLIN_FAMILIES), not row["profil"], row["jumlah sagrod"],
            row["diameter sagrod"], row["sagrod menahan momen"], row["Lb"],
        )  # fmt: skip

    def _fasteners(self) -> Fasteners:
        sheet = "sambungan rangka"
        row = next(iter(self._mine(sheet)), None)
        typed = {name: value for name, value in row.values.items() if name not in row.defaulted} if row else {}
        cells: dict[str, Any] = {each.name: each.default for each in SHEETS[sheet].fields}
        d = typed.get("diameter baut") or cells["diameter baut"]
        cells |= {"lubang": d + 2, "jarak baut": 5.0 * math.ceil(3 * d / 5), "jarak ujung": 5.0 * math.ceil(2 * d / 5)}
        cells = {name: defaulted(value, f"kolom '{name}' pada lembar '{sheet}'") for name, value in cells.items()}
        cells |= {name: value for name, value in typed.items() if value is not None}
        used = ["pelat buhul", "fuw"]
        if any(each["sambungan"] != "las" for each in self._mine("profil rangka")):
            used += ["diameter baut", "fub", "lubang", "jarak baut", "jarak ujung"]
        self._defaults("Sambungan kuda-kuda", {name: cells[name] for name in used if typed.get(name) is None}, sheet)
        if row and cells["lubang"] < d:
            self.rows.refuse(row, "lubang", f"lubang lebih kecil daripada bautnya; diharapkan ≥ {number(d, 'mm')}")
        if row and cells["tebal las"] and cells["tebal las"] > 0.71 * (cells["kaki las"] or 0):
            self.rows.refuse(row, "tebal las", "isi kaki las; tebal rencana paling besar 0,707 kali kaki las")
        return Fasteners(*(cells[name] for name in (
            "pelat buhul", "fuw", "kaki las", "tebal las", "las min", "diameter baut", "fub", "ulir pada bidang geser",
            "bidang geser", "lubang", "jarak baut", "jarak ujung",
        )))  # fmt: skip

    def _trusses(self, row: Row, trusses: Sequence[Truss]) -> list[Truss]:
        names = self.rows.chosen(row, "kuda-kuda", [truss.name for truss in trusses], "kuda-kuda")
        return [truss for truss in trusses if truss.name in names or not row["kuda-kuda"]]

    def _specs(self, trusses: Sequence[Truss], gusset: float) -> dict[tuple[str, str], BarSpec]:
        def usual(group: str) -> tuple[str]:
            return ("pipa",) if group == CROSSING else ("2L",)

        def fitted(profiles: Sequence[Profile]) -> tuple[Profile, ...]:
            return tuple(profile.with_gap(gusset) for profile in profiles)

        blank = {group: BarSpec(group, fitted(self.catalogue.choices(usual(group))), True) for group in GROUPS}
        specs = {(truss.name, bar.name): blank[bar.group] for truss in trusses for bar in truss.bars}
        for row in self._mine("profil rangka"):
            groups = self.rows.chosen(row, "kelompok", GROUPS, "kelompok") if row["kelompok"] else list(GROUPS)
            chosen = self._trusses(row, trusses)
            known = list(dict.fromkeys(bar.name for truss in chosen for bar in truss.bars))
            names = self.rows.chosen(row, "batang", known, "batang") if row["batang"] else known
            picked = [(t.name, bar.name) for t in chosen for bar in t.bars if bar.group in groups and bar.name in names]
            if groups and chosen and names and not picked:
                self.rows.refuse(row, "kelompok", "tidak ada batang yang sesuai dengan baris ini")
            choices = fitted(
                profile_choices(self.rows, row, self.catalogue, usual(groups[0] if len(groups) == 1 else ""))
            )
            trial = find_profile(self.rows, row, "profil taksiran", self.catalogue) if row["profil taksiran"] else None
            if any(profile.family not in _BAR_FAMILIES for profile in choices):
                column = "profil" if row["profil"] else "keluarga"
                self.rows.refuse(row, column, "batang kuda-kuda diharapkan berupa siku ganda (2L) atau pipa")
            elif row["sambungan"] == "baut" and any(profile.family == "pipa" for profile in choices):
                self.rows.refuse(row, "sambungan", "pipa tidak dapat dibaut pada pelat buhul; pakai las")
            label = " ".join(filter(None, (row["kuda-kuda"], row["kelompok"], row["batang"]))) or "semua"
            spec = BarSpec(
                label,
                choices,
                not row["profil"],
                trial,
                row["sambungan"],
                row["panjang las"],
                row["jumlah baut"],
                row["Lk"],
            )
            specs |= dict.fromkeys(picked, spec)
        return specs

    def _extra_loads(self, trusses: Sequence[Truss]) -> Iterator[JointLoad]:
        for row in self._mine("beban rangka"):
            for truss in self._trusses(row, trusses):
                for joint in self.rows.chosen(row, "titik", list(truss.joints), "titik"):
                    yield JointLoad(truss.name, row["kasus"], joint, row["P"])
