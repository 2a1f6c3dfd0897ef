"""The sheets of nodes, members, supports, loads and combinations."""

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import takewhile

from pipeline.calc import number
from pipeline.frame import FREEDOMS, PLANES
from pipeline.model.framing import level_of, plane_name, reaching_columns
from pipeline.model.grid import Expansion
from pipeline.model.problems import unknown
from pipeline.model.sections import Section
from pipeline.model.structure import (
    BAR,
    COLUMN,
    DEAD,
    LIVE,
    MAIN_BEAM,
    MASS,
    PLANE_OF,
    SECONDARY_BEAM,
    TOLERANCE,
    Combination,
    Level,
    Member,
    MemberLoad,
    NodalAction,
    Support,
)
from pipeline.workbook import runs
from pipeline.workbook.building import BuildingReader
from pipeline.workbook.headers import resolve
from pipeline.workbook.rows import Row
from pipeline.workbook.variant import VariantRows, known_name

_SUPPORTS = {"jepit": FREEDOMS, "sendi": FREEDOMS[:3], "rol": ("uz",)}
_CANTILEVER = "kantilever"
_DIRECTIONS = {"gravitasi": "gravity", "gravitasi proyeksi": "projected"}
_FORCES = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
_TERM = re.compile(r"\s*([-+−]?)\s*(\d+(?:[.,]\d+)?)?\s*[*×]?\s*([^-+−]+?)\s*(?=[-+−]|$)")


def _is_undecided(member: Member, row: Row) -> bool:
    """A beam that is main or secondary according to whether its line reaches a column."""
    profile = member.section.profile
    return member.cantilever or bool(member.role == BAR and not row["jenis"] and profile and profile.shape == "I")


class FrameReader:
    """Adds typed nodes and members to those of the building, if there is one."""

    def __init__(self, rows: VariantRows, sections: Mapping[str, Section], model: Expansion, method: str) -> None:
        self.rows, self.model, self.method = rows, model, method
        self.left_out = PLANES[PLANE_OF.get(method, "space")]
        self._cases = {name.casefold(): name for name in ("D", "L", "W", "E", MASS)}
        building = BuildingReader(rows, {}, sections)
        self.walls = building.walls
        self.node_rows: dict[str, Row] = {}
        self.member_rows: dict[str, Row] = {}
        self._axes: dict[str, str] = {}
        known = len(rows.tables.problems)
        for row in rows["titik"]:
            self._add_nodes(row)
        self._faulty_nodes = len(rows.tables.problems) > known or any(
            row.unreadable and runs.holds_run(row["nama"] or "") for row in rows.all("titik")
        )
        for row in sorted(rows["batang"], key=lambda row: bool(row["varian"])):
            self._add_members(row, sections)
        for row in rows["tumpuan"]:
            self._support(row)
        self._classify(building.levels)

    def masses(self) -> dict[str, tuple[float, ...]]:
        typed = {node: (row["mx"], row["my"], row["mz"]) for node, row in self.node_rows.items()}
        return {node: mass for node, mass in typed.items() if any(mass)}

    def nodal_loads(self) -> list[NodalAction]:
        return [action for row in self.rows["beban titik"] for action in self._actions(row, _FORCES)]

    def settlements(self) -> list[NodalAction]:
        found = []
        for row in self.rows["penurunan"]:
            for action in self._actions(row, FREEDOMS):
                support = self.model.supports.get(action.node, Support(()))
                for freedom, value, spring in zip(FREEDOMS, action.values, support.springs, strict=True):
                    if value and not spring and freedom not in support.freedoms:
                        self.rows.refuse(row, freedom, f"titik '{action.node}' tidak ditumpu pada arah {freedom}")
                found.append(action)
        return found

    def member_loads(self) -> list[MemberLoad]:
        named: dict[str, list[Member]] = {}
        for member in self.model.members.values():
            named.setdefault(member.mark, []).append(member)
        named |= {member.name: [member] for member in self.model.members.values() if member.name not in named}
        named |= {name: [self.model.members[name]] for name in self.member_rows}
        declared = [each[column] or "" for each in self.rows.all("batang") for column in ("nama", "tanda")]
        loads = []
        for row in self.rows["beban batang"]:
            for typed in runs.names(self.rows, row, "batang", named):
                name = resolve(typed, named)
                if not name and not resolve(typed, declared):
                    self.rows.refuse(row, "batang", unknown("batang atau tanda", typed, named))
                    break
                for member in named[name] if name else []:
                    loads += self._member_load(row, member)
        return loads

    def combinations(self, cases: Collection[str]) -> list[Combination]:
        found, cases = [], [*cases, *[DEAD, LIVE] * bool(self.rows["panel"])]
        for row in self.rows["kombinasi"]:
            terms, factors = list(_TERM.finditer(row["rumus"])), dict[str, float]()
            if "".join(term[0] for term in terms) != row["rumus"] or "(" in row["rumus"]:
                self.rows.refuse(
                    row, "rumus", f"ditemukan '{row['rumus']}'; diharapkan seperti '1,2 D + 1,6 L', tanpa kurung"
                )
                continue
            if resolve(row["nama"], cases):
                self.rows.refuse(row, "nama", f"'{row['nama']}' sudah menjadi nama kasus beban; pilih nama lain")
            for sign, size, name in (term.groups() for term in terms):
                if case := resolve(name, cases):
                    factor = float((size or "1").replace(",", ".")) * (-1 if sign in ("-", "−") else 1)
                    factors[case] = factors.get(case, 0.0) + factor
                else:
                    self.rows.refuse(row, "rumus", unknown("kasus beban", name, cases))
            found.append(Combination(row["nama"], tuple(factors.items())))
        return found

    def _case(self, row: Row) -> str:
        return self._cases.setdefault(row["kasus"].casefold(), row["kasus"])

    def _node(self, row: Row, column: str, typed: str) -> str | None:
        """A name whose own row is faulty is no further problem."""
        if name := known_name(typed, self.model.nodes):
            return name
        if not self._faulty_nodes and not resolve(typed, [each["nama"] or "" for each in self.rows.all("titik")]):
            self.rows.refuse(row, column, unknown("titik", typed, self.model.nodes))
        return None

    def _nodes(self, row: Row) -> list[str]:
        typed = runs.names(self.rows, row, "titik", self.model.nodes)
        return list(takewhile(bool, (self._node(row, "titik", name) or "" for name in typed)))

    def _words(
        self, row: Row, column: str, known: tuple[str, ...], short: Mapping[str, tuple[str, ...]]
    ) -> tuple[str, ...]:
        found: list[str] = []
        for typed in re.findall(r"[^\s,;]+", row[column]) if row[column] else ():
            if name := resolve(typed, [*short, *known]):
                found += short.get(name, (name,))
            else:
                self.rows.refuse(row, column, unknown(column, typed, [*short, *known]))
        return tuple(dict.fromkeys(found))

    def _add_nodes(self, row: Row) -> None:
        step = [float(row[name]) for name in ("dx", "dy", "dz")]
        names = runs.names(self.rows, row, "nama") if any(step) or runs.holds_run(row["nama"]) else [row["nama"]]
        if len(names) > 1 and not any(step):
            self.rows.refuse(row, "dx", "sel kosong; deret titik memerlukan dx, dy, atau dz")
        for index, name in enumerate(names):
            if name in self.node_rows and (row["varian"] is None) != (self.node_rows[name]["varian"] is None):
                if not row["varian"]:
                    continue
            elif name in self.model.nodes:
                there = f"sel {self.node_rows[name].cell('nama').address}" if name in self.node_rows else "titik gedung"
                self.rows.refuse(row, "nama", f"nama '{name}' sudah dipakai oleh {there}; pilih nama lain")
            x, y, z = (round(row[axis] + index * along, 9) for axis, along in zip("xyz", step, strict=True))
            self.model.nodes[name], self.node_rows[name] = (x, y, z), row

    def _add_members(self, row: Row, sections: Mapping[str, Section]) -> None:
        section = self.rows.find(row, "penampang", sections, "penampang")
        wall = self.rows.find(row, "dinding", self.walls, "dinding")
        first, last = (
            self._words(row, f"lepas {at}", ("T", "M2", "M3"), {"sendi": ("M2", "M3")}) for at in ("awal", "akhir")
        )
        pairs = runs.side_by_side(self.rows, row, ("titik awal", "titik akhir"), self.model.nodes)
        names = runs.names(self.rows, row, "nama") if len(pairs) > 1 else [row["nama"]] * bool(row["nama"])
        if names and pairs and len(names) != len(pairs):
            self.rows.refuse(
                row, "nama", f"baris ini berisi {len(pairs)} batang; isi deret nama sebanyak itu, atau kosongkan"
            )
            return
        axes = runs.names(self.rows, row, "as")
        if pairs and len(axes) not in (0, 1, len(pairs)):
            self.rows.refuse(row, "as", f"baris ini berisi {len(pairs)} batang; isi satu nama as, atau sebanyak itu")
            return
        for index, typed in enumerate(pairs):
            start, end = self._node(row, "titik awal", typed[0]), self._node(row, "titik akhir", typed[1])
            if not (start and end and section):
                return
            name = names[index] if names else f"{start}-{end}"
            if not self._may_add(row, name, start, end):
                return
            a, b = self.model.nodes[start], self.model.nodes[end]
            concrete = section.material.kind == "beton" and section.h > 0 and row["sudut"] % 360 == 0
            role = {None: MAIN_BEAM if concrete else BAR, _CANTILEVER: MAIN_BEAM}.get(row["jenis"], row["jenis"])
            if math.dist(a[:2], b[:2]) < TOLERANCE and row["jenis"] != BAR:
                role = COLUMN
                if row["jenis"]:
                    self.rows.refuse(row, "jenis", f"batang {name} tegak, sehingga bukan balok; kosongkan sel ini")
            self.member_rows[name] = row
            self._axes |= {name: axes[index % len(axes)]} if axes else {}
            self.model.members[name] = Member(
                name, start, end, section, role, row["tanda"] or section.name, roll=row["sudut"],
                releases=(first, last), wall=wall, cell=row.cell("nama" if names else "titik awal"),
                cantilever=row["jenis"] == _CANTILEVER,
            )  # fmt: skip

    def _may_add(self, row: Row, name: str, start: str, end: str) -> bool:
        a, b = self.model.nodes[start], self.model.nodes[end]
        across, earlier = {"bidang xz": 1, "bidang yz": 0, "grid": 2}.get(self.method), self.member_rows.get(name)
        if not row["nama"] and (mirror := self.member_rows.get(f"{end}-{start}")) and not mirror["nama"]:
            del self.member_rows[f"{end}-{start}"], self.model.members[f"{end}-{start}"]
        overrides = earlier and (not (row["nama"] or earlier["nama"]) or (row["varian"] and not earlier["varian"]))
        if math.dist(a, b) < TOLERANCE:
            self.rows.refuse(
                row, "titik akhir", f"titik '{start}' dan '{end}' berimpit, sehingga batang tidak berpanjang"
            )
        elif across is not None and abs(a[across] - b[across]) > TOLERANCE:
            self.rows.refuse(row, "titik akhir", f"batang keluar dari bidang analisis '{self.method}'")
        elif earlier and not overrides:
            self.rows.refuse(row, "nama", f"'{name}' sudah ada pada sel {earlier.cell('nama').address}; sisakan satu")
        elif name in self.model.members and not earlier:
            self.rows.refuse(row, "nama", f"nama '{name}' sudah dipakai oleh batang gedung; pilih nama lain")
        else:
            return True
        return False

    def _classify(self, levels: Sequence[Level]) -> None:
        """Give typed members their kind, frame and storey, once all of them are known."""
        nodes, members = self.model.nodes, self.model.members
        in_building = len(members) > len(self.member_rows)
        undecided = {name for name, row in self.member_rows.items() if _is_undecided(members[name], row)}
        main = reaching_columns(nodes, members.values(), self.model.supports) if undecided else set()
        base = min((point[2] for point in nodes.values()), default=0.0)
        named: dict[str, str] = {}
        for name, axis in self._axes.items():
            if name in members and members[name].role != COLUMN:
                plane = plane_name(nodes[members[name].start], nodes[members[name].end])
                if named.setdefault(plane, axis) != axis or list(named.values()).count(axis) > 1:
                    message = f"as '{axis}' pada batang {name} bertentangan dengan baris lain; satu bidang, satu nama"
                    self.rows.refuse(self.member_rows[name], "as", message)
                    break
        for name, row in self.member_rows.items():
            member = members[name]
            a, b, role = nodes[member.start], nodes[member.end], member.role
            if name in undecided:
                role = MAIN_BEAM if name in main else SECONDARY_BEAM
            if member.wall and role not in (MAIN_BEAM, SECONDARY_BEAM):
                self.rows.refuse(row, "dinding", f"batang {name} bukan balok; isi kolom 'jenis' atau kosongkan sel ini")
            axis = named.get(plane := plane_name(a, b), plane) if role == MAIN_BEAM and not in_building else ""
            level = "" if in_building else level_of(levels, max(a[2], b[2]) - base)
            if role != member.role or axis or level:
                members[name] = replace(member, role=role, axis=axis, level=level)

    def _support(self, row: Row) -> None:
        freedoms = self._words(row, "jenis", FREEDOMS, _SUPPORTS)
        springs = tuple(float(row[name]) for name in ("kx", "ky", "kz", "krx", "kry", "krz"))
        if not row["jenis"] and not any(springs):
            self.rows.refuse(
                row, "jenis", "sel kosong; diharapkan jepit, sendi, rol, arah yang ditahan, atau kekakuan pegas"
            )
        self.model.supports |= dict.fromkeys(self._nodes(row), Support(freedoms, springs))

    def _actions(self, row: Row, columns: tuple[str, ...]) -> list[NodalAction]:
        for index in self.left_out:
            if row[columns[index]]:
                self.rows.refuse(
                    row, columns[index], f"{columns[index]} berada di luar bidang analisis '{self.method}'"
                )
        values = tuple(float(row[column]) for column in columns)
        return [NodalAction(self._case(row), node, values) for node in self._nodes(row)]

    def _member_load(self, row: Row, member: Member) -> list[MemberLoad]:
        length = math.dist(self.model.nodes[member.start], self.model.nodes[member.end])
        a, b = row["a"] or 0.0, length if row["b"] is None else row["b"]
        # A length typed to the millimetre may pass the end of a sloping member by a hair.
        for column, place in (("a", a), ("b", b)):
            if place > length + 1e-3:
                self.rows.refuse(
                    row,
                    column,
                    f"ditemukan {number(place, 'm')}; panjang batang {member.name} hanya {number(length, 'm')}",
                )
        a, b = min(a, length), min(b, length)
        case, direction = self._case(row), _DIRECTIONS.get(row["arah"], row["arah"])
        loads = []
        if row["P"] is not None and self.rows.needs(row, ["a"], "untuk beban terpusat"):
            loads.append(MemberLoad(case, member.name, direction, row["P"], 0.0, a, None, cell=row.cell("arah")))
        if (row["P"] is None or row["q2"] is not None) and not self.rows.needs(row, ["q1"], "untuk beban garis"):
            return loads
        if row["q1"] is not None:
            if b <= a:
                self.rows.refuse(row, "b", f"ditemukan {number(b, 'm')}; diharapkan b lebih besar daripada a")
            q2 = row["q1"] if row["q2"] is None else row["q2"]
            loads.append(MemberLoad(case, member.name, direction, row["q1"], q2, a, b, cell=row.cell("arah")))
        return loads
