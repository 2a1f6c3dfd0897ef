"""The sheets that describe a building by axes and storeys, and its reinforcement."""

from collections.abc import Mapping
from dataclasses import replace

from pipeline.calc import number
from pipeline.model.detailing import BeamBars, SlabBars, Stirrups
from pipeline.model.floors import Stretch
from pipeline.model.grid import Grid, Placement
from pipeline.model.occupancies import OCCUPANCIES
from pipeline.model.problems import unknown
from pipeline.model.sections import Material, Section
from pipeline.model.structure import COLUMN, MAIN_BEAM, SECONDARY_BEAM, Axis, Layer, Level, Member, Slab, Wall
from pipeline.workbook.headers import resolve
from pipeline.workbook.rows import Row, split_list
from pipeline.workbook.variant import VariantRows

_VOID = "lubang"


class BuildingReader:
    def __init__(self, rows: VariantRows, materials: Mapping[str, Material], sections: Mapping[str, Section]) -> None:
        self.rows, self.materials, self.sections = rows, materials, sections
        self.axes, self.levels = self._axes(), self._levels()
        self.walls = {
            row["nama"]: Wall(
                row["nama"], row["tebal"], row["berat jenis"], row["beban"], row["tinggi"], row.cell("tinggi")
            )
            for row in rows["dinding"]
            if self._has_weight(row)
        }
        self._slabs: dict[str, Slab] = {}

    def grid(self) -> Grid | None:
        rows = self.rows
        used = [row for sheet in ("kolom", "balok", "balok anak", "pelat") for row in rows[sheet]]
        if not used:
            return None
        if not self.levels or {axis.direction for axis in self.axes} != {"x", "y"}:
            rows.refuse(used[0], "", "diperlukan lembar 'tingkat' dan lembar 'as' dengan as pada kedua arah")
            return None
        return Grid(
            self.axes,
            self.levels,
            [self._place(row, "as", self._member(row, COLUMN)) for row in rows["kolom"]],
            [self._main_beam(row) for row in rows["balok"]],
            [
                replace(
                    self._place(row, "petak", self._member(row, SECONDARY_BEAM)),
                    direction=row["arah"],
                    count=row["jumlah"],
                )
                for row in rows["balok anak"]
            ],
            [replace(self._place(row, "petak", None), slab=self.slab(row)) for row in rows["pelat"]],
        )

    def beam_bars(self) -> list[BeamBars]:
        found = []
        for row in self.rows["tulangan balok"]:
            steel, stirrup_steel = (self._material(row, column, "tulangan") for column in ("baja", "baja sengkang"))
            self._notice_defaults(row, "Tulangan balok", ("sengkang", "selimut"))
            if steel and stirrup_steel:
                bars = BeamBars(
                    "", steel, row["diameter"], stirrup_steel, row["sengkang"], row["selimut"],
                    frozenset(self.chosen_levels(row)) if row["tingkat"] else None,
                    frozenset(axis.name for axis in self._chosen_axes(row, "as")) or None,
                    row["d'"], (row["tumpuan atas"], row["tumpuan bawah"]),
                    (row["lapangan atas"], row["lapangan bawah"]),
                    Stirrups(row["kaki ujung"], row["jarak ujung"]), Stirrups(row["kaki tengah"], row["jarak tengah"]),
                    row.cell("tanda"),
                )  # fmt: skip
                found += [(bool(row["varian"]), replace(bars, mark=mark)) for mark in split_list(row["tanda"])]
        # The last row that covers a beam holds, so the general ones come first.
        found.sort(key=lambda pair: (bool(pair[1].levels) + bool(pair[1].axes), pair[0]))
        return [bars for _, bars in found]

    def slab_bars(self) -> dict[str, SlabBars]:
        found: dict[str, SlabBars] = {}
        for row in sorted(self.rows["tulangan pelat"], key=lambda row: bool(row["varian"])):
            self._notice_defaults(row, "Tulangan pelat", ("diameter susut", "selimut"))
            if steel := self._material(row, "baja", "tulangan"):
                spacings = {place: row[f"jarak {place}"] for place in ("lx", "tx", "ly", "ty", "susut")}
                bars = SlabBars(
                    steel, row["diameter"], row["selimut"], row["diameter susut"], spacings,
                    (row["tepi panjang terjepit"], row["tepi pendek terjepit"]), row["panel memanjang"] == "satu arah",
                )  # fmt: skip
                found |= dict.fromkeys(split_list(row["tanda"]), bars)
        return found

    def _notice_defaults(self, row: Row, what: str, columns: tuple[str, ...]) -> None:
        if assumed := [f"{column} {number(row[column], 'mm')}" for column in columns if column in row.defaulted]:
            self.rows.notices.append(f"{what} {row['tanda']}: {'; '.join(assumed)}.")

    def _axes(self) -> list[Axis]:
        axes: list[Axis] = []
        for direction in "xy":
            position = None
            for row in self.rows.all("as"):
                if row["arah"] != direction or not row["nama"]:
                    continue
                if position is not None and row["jarak"] < 0.1 and not row.unreadable:
                    self.rows.refuse(row, "jarak", "diharapkan jarak dari as sebelumnya, paling sedikit 0,1 m")
                position = round((position or 0.0) + row["jarak"], 9)
                axes.append(Axis(row["nama"], direction, position))
        return axes

    def _levels(self) -> list[Level]:
        levels, z = [], 0.0
        for row in self.rows.all("tingkat"):
            z = round(z + (row["tinggi"] or 0), 9)
            levels.append(Level(row["nama"] or "", z, row["tinggi"], row["bermassa"]))
        return levels

    def chosen_levels(self, row: Row) -> list[str]:
        names = [level.name for level in self.levels]
        return self.rows.chosen(row, "tingkat", names, "tingkat") if row["tingkat"] else names

    def _chosen_axes(self, row: Row, column: str) -> list[Axis]:
        names = self.rows.chosen(row, column, [axis.name for axis in self.axes], "as")
        return [axis for axis in self.axes if axis.name in names]

    def stretches(self, row: Row, column: str) -> list[Stretch]:
        """The axes that a cell names, each cut to the crossing axes in `antara`."""
        found, limits = [], self._chosen_axes(row, "antara")
        for axis in self._chosen_axes(row, column):
            crossing = [each.position for each in limits or self.axes if each.direction != axis.direction]
            if len(crossing) < max(2, len(limits)):
                self.rows.refuse(row, "antara", f"diharapkan dua as yang memotong as {axis.name}")
            else:
                found.append(Stretch(axis, min(crossing), max(crossing)))
        return found

    def _place(self, row: Row, column: str, member: Member | None) -> Placement:
        chosen = self._chosen_axes(row, column)
        xs, ys = (
            tuple(a.position for a in chosen if a.direction == way)
            or tuple(a.position for a in self.axes if a.direction == way)
            for way in "yx"
        )
        return Placement(frozenset(self.chosen_levels(row)), xs, ys, row.cell("tanda"), member)

    def _main_beam(self, row: Row) -> Placement:
        lines = self._chosen_axes(row, "as") or self.axes
        return replace(self._place(row, "antara", self._member(row, MAIN_BEAM)), lines=tuple(lines))

    def _member(self, row: Row, role: str) -> Member | None:
        section = self.rows.find(row, "penampang", self.sections, "penampang")
        wall = None if role == COLUMN else self.rows.find(row, "dinding", self.walls, "dinding")
        if section and not section.h:
            self.rows.refuse(
                row, "penampang", f"penampang '{section.name}' tidak berukuran; diharapkan bentuk persegi atau T"
            )
        roll = row.values.get("sudut", 0.0)
        if section is None:
            return None
        return Member("", "", "", section, role, row["tanda"], roll=roll, wall=wall, cell=row.cell("tanda"))

    def _material(self, row: Row, column: str, kind: str) -> Material | None:
        material = self.rows.find(row, column, self.materials, "material")
        if material and material.kind != kind:
            self.rows.refuse(
                row, column, f"material '{material.name}' berjenis {material.kind}; diharapkan jenis {kind}"
            )
        return material

    def _has_weight(self, row: Row) -> bool:
        if row["beban"] is None:
            return self.rows.needs(row, ["tebal", "berat jenis"], "bila beban kosong")
        if row["berat jenis"] is not None:
            self.rows.refuse(row, "beban", "beban dan berat jenis terisi keduanya; isi salah satu")
        return True

    def slab(self, row: Row) -> Slab | None:
        if row["tanda"].casefold() == _VOID or not self.rows.needs(row, ["material", "beban hidup"], "untuk pelat"):
            return None
        build_ups = [each["susunan"] for each in self.rows.all("lapisan") if each["susunan"]]
        build_up = row["lapisan"] and resolve(row["lapisan"], build_ups)
        if row["lapisan"] and not build_up:
            self.rows.refuse(row, "lapisan", unknown("susunan lapisan", row["lapisan"], build_ups))
        layers = tuple(
            Layer(each["uraian"], each["tebal"], each["berat jenis"], each["beban"])
            for each in self.rows["lapisan"]
            if build_up and each["susunan"].casefold() == build_up.casefold() and self._has_weight(each)
        )
        if (concrete := self._material(row, "material", "beton")) is None:
            return None
        use = row["beban hidup"] if row["beban hidup"] in OCCUPANCIES else ""
        live = OCCUPANCIES[use].load if use else row["beban hidup"]
        slab = Slab(row["tanda"], concrete, row["tebal"], layers, live, row.cell("tanda"), use)
        first = self._slabs.setdefault(slab.mark, slab)
        if replace(slab, cell=first.cell) != first:
            self.rows.refuse(
                row, "tanda", f"tanda '{slab.mark}' sudah dipakai pada sel {first.cell.address} dengan data lain"
            )
        return first
