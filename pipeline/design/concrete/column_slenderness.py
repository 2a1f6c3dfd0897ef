"""Slenderness and magnified moments. Every frame is taken as free to sway."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pipeline.calc import Sheet, derived, sym, total
from pipeline.codes.sksni_1991 import columns as withdrawn
from pipeline.codes.sksni_1991 import fixed
from pipeline.design.column_forces import FOOT, TOP, M
from pipeline.design.concrete.column_data import Column
from pipeline.design.concrete.column_demands import EARTHQUAKE, END_NAMES, Demands, Load
from pipeline.model.sections import Section

_NO_DEAD_LOAD = derived(0.0, "beban mati tidak menekan kolom ini")


@dataclass(frozen=True, eq=False)
class Length:
    sheet: Sheet
    k: float
    lu: float
    slender: bool


def length_factor(calc: Sheet, psi_a: float, psi_b: float) -> float:
    code = withdrawn
    psi_m = calc.step(code.mean_stiffness, psi_a=psi_a, psi_b=psi_b)
    stiff = calc.branch(
        code.well_restrained,
        psi_m,
        fixed(2.0),
        "dipakai rumus untuk ujung yang kaku",
        "dipakai rumus untuk ujung yang lentur",
    )
    k = calc.step(code.restrained_length if stiff else code.flexible_length, "Faktor panjang efektif", psi_m=psi_m)
    # The mean hides a fixed foot, on which no column is worse off than a cantilever.
    return calc.step(code.cantilever_limit, k=k) if psi_b == 0 and k > 2 else k


class Storeys:
    """All columns, since each one's magnifier depends on those that sway with it. `resized` tries other sections."""

    def __init__(
        self,
        columns: Mapping[str, Column],
        demands: Mapping[str, Demands],
        resized: Mapping[str, Section] | None = None,
    ) -> None:
        self.columns, self.demands, self._resized = columns, demands, resized or {}
        self._together: dict[object, list[Column]] = defaultdict(list)
        for column in columns.values():
            for plane in column.forces.planes.values():
                self._together[plane.storey].append(column)
        self._lengths: dict[tuple[Column, str], Length] = {}
        self._sums: dict[tuple[object, str], tuple[float, float]] = {}
        self._magnified: dict[tuple[Column, str], tuple[Sheet, dict[str, float]]] = {}

    def resized(self, columns: Sequence[Column], section: Section) -> "Storeys":
        return Storeys(self.columns, self.demands, {column.name: section for column in columns})

    def section(self, column: Column) -> Section:
        return self._resized.get(column.name, column.forces.member.section)

    def _inertia(self, column: Column, direction: str) -> float:
        return column.forces.inertia(direction, self.section(column))

    def _run(self, column: Column, direction: str) -> list[Column]:
        """From the foot upward: the columns between two joints that beams hold in this direction."""
        run = [column]
        for end in (FOOT, TOP):
            while not run[end].forces.planes[direction].beams[end] and (beyond := run[end].forces.neighbours[end]):
                run.insert(0 if end == FOOT else len(run), self.columns[beyond])
        return run

    def _unbraced(self, column: Column, direction: str) -> float:
        return total([each.forces.planes[direction].clear for each in self._run(column, direction)], "tinggi bersih")

    def _restraint(self, calc: Sheet, column: Column, direction: str, end: int) -> float:
        code = column.code.columns
        quantity, label = code.NOTATION["psi_a" if end == TOP else "psi_b"], f"Kekakuan relatif ujung {END_NAMES[end]}"
        beams, beyond = column.forces.planes[direction].beams[end], column.forces.neighbours[end]
        if end == FOOT and (column.fixed_foot or (column.lowest and beyond and beams and not column.code.current)):
            held = "pada tumpuannya" if column.fixed_foot else "oleh sloof dan kolom pendek di bawahnya"
            return calc.given(quantity, 0.0, f"dianggap terjepit {held}", label)
        if not beams:
            return calc.given(quantity, code.PINNED, "tidak ada balok yang menahan putaran", label)
        meeting = [column]
        if beyond and self.columns[beyond].forces.planes[direction].framed:
            meeting.append(self.columns[beyond])
        return calc.step(
            code.relative_stiffness, label, {"=": quantity.symbol},
            Ek=[self.section(each).material.E for each in meeting], Ik=[self._inertia(e, direction) for e in meeting],
            lu=[self._unbraced(each, direction) for each in meeting], Eb=[b.span.section.material.E for b in beams],
            Ib=[b.span.section.I33 for b in beams], ln=[b.span.clear for b in beams],
        )  # fmt: skip

    def length(self, column: Column, direction: str) -> Length:
        if (column, direction) not in self._lengths:
            calc, run, code = Sheet(), self._run(column, direction), column.code.columns
            calc.part("kelangsingan", f"Kelangsingan arah {direction}", f"arah {direction}")
            lu = calc.given(code.NOTATION["lu"], self._unbraced(column, direction))
            psi_a, psi_b = (self._restraint(calc, run[end], direction, end) for end in (TOP, FOOT))
            if column.code.current:
                k: float = calc.step(code.sway_length, "Faktor panjang efektif", psi_a=psi_a, psi_b=psi_b)
            else:
                k = length_factor(calc, psi_a, psi_b)
            lam = calc.step(
                code.slenderness, k=k, lu=lu, Ik=self._inertia(column, direction), Ag=self.section(column).A
            )
            stocky = calc.branch(
                code.is_stocky, lam, code.STOCKY_UP_TO, "kolom pendek", "kolom langsing; momen diperbesar"
            )
            if code.not_too_slender:
                calc.check(code.not_too_slender, lam, code.SLENDEREST)
            for name, value in (
                ("psi atas", psi_a),
                ("psi bawah", psi_b),
                ("faktor panjang", k),
                ("kelangsingan", lam),
            ):
                calc.publish(f"{name} {direction}", value)
            self._lengths[column, direction] = Length(calc, k, lu, not stocky)
        return self._lengths[column, direction]

    def _stiffness(self, calc: Sheet, column: Column, direction: str, load: Load) -> float:
        code = column.code.columns
        if load.name == EARTHQUAKE and (ME := column.quake(direction, M, TOP)) > 1e-6:
            (MD, ML), K = column.gravity(direction, TOP, M), column.K or 1.0
            kE = fixed(4 / K, "4/K, dengan K =", K) if column.by_capacity else fixed(1.0, "tanpa desain kapasitas")
            beta_d = calc.step(code.sustained_moment, "Bagian beban tetap", MD=abs(MD), ML=abs(ML), kE=kE, ME=ME)
        elif load.largest > 1e-6:
            beta_d = calc.step(
                code.sustained_axial, "Bagian beban tetap", NuD=max(load.dead, _NO_DEAD_LOAD), Nu=load.largest
            )
        else:
            beta_d = calc.given(code.NOTATION["beta_d"], 0.0, "kolom tidak tertekan")
        E = self.section(column).material.E
        return calc.step(code.column_stiffness, Ek=E, Ik=self._inertia(column, direction), beta_d=beta_d)

    def _buckling_load(self, calc: Sheet, column: Column, direction: str, load: Load, EI: float) -> float:
        """Under today's code a passing sway meets no creep."""
        code, length, symbols = column.code.columns, self.length(column, direction), {}
        if column.code.current and load.sways:
            E, symbols = self.section(column).material.E, {"EI": code.NOTATION["EIs"].symbol}
            EI = calc.step(code.sway_stiffness, Ek=E, Ik=self._inertia(column, direction))
        return calc.step(code.buckling_load, "", symbols, EI=EI, k=length.k, lu=length.lu)

    def _storey_sums(self, column: Column, direction: str, name: str) -> tuple[float, float]:
        key = column.forces.planes[direction].storey
        if (key, name) not in self._sums:
            Pu = Pc = 0.0
            for each in self._together[key]:
                load = self.demands[each.name].loads[name]
                Pu += load.largest
                Pc += self._buckling_load(
                    Sheet(), each, direction, load, self._stiffness(Sheet(), each, direction, load)
                )
            self._sums[key, name] = Pu, Pc
        return self._sums[key, name]

    def magnified(self, column: Column, load: Load) -> tuple[Sheet, dict[str, float]]:
        """The moments of both directions, and how they were found."""
        if (column, load.name) not in self._magnified:
            calc = Sheet()
            self._magnified[column, load.name] = calc, {d: self._magnify(calc, column, d, load) for d in "xy"}
        return self._magnified[column, load.name]

    def _magnify(self, calc: Sheet, column: Column, direction: str, load: Load) -> float:
        where, code = f"{load_title(load)}, arah {direction}", column.code.columns
        calc.part("pembesaran momen", f"Pembesaran momen {where}", where)
        length, section, symbol = self.length(column, direction), self.section(column), f"M_{{c,{direction}}}"
        source = "" if column.forces.planes[direction].framed else "kolom tidak termasuk portal pada arah ini"
        Mu = calc.given(code.NOTATION["Mu"], load.moments[direction], source, "Momen terbesar sepanjang kolom")
        if not length.slender:
            calc.publish(f"pembesaran {direction}", 1.0)
            return calc.given(
                code.NOTATION["Mc"].written(symbol), Mu, "kolom pendek, tidak diperbesar", "Momen yang dipakai"
            )
        Nu = calc.given(code.NOTATION["Nu"], load.largest, label="Gaya aksial terbesar")
        EI = self._stiffness(calc, column, direction, load)
        self._buckling_load(calc, column, direction, load, EI)
        Pu, Pc = self._storey_sums(column, direction, load.name)
        count = len(self._together[column.forces.planes[direction].storey])
        SPu = calc.given(code.NOTATION["SPu"], Pu, f"{count} kolom yang bergoyang bersama", "Jumlah gaya aksial")
        SPc = calc.given(code.NOTATION["SPc"], Pc, "kolom-kolom yang sama", "Jumlah beban tekuk")
        phi_SPc = calc.step(code.storey_buckling, phi=code.PHI_BUCKLING, SPc=SPc)
        calc.check(code.storey_stable, SPu, phi_SPc)
        phi_Pcb = calc.step(code.braced_buckling, phi=code.PHI_BUCKLING, EI=EI, lu=length.lu)
        calc.check(code.column_stable, Nu, phi_Pcb)
        if SPu >= phi_SPc or Nu >= phi_Pcb:
            calc.note(f"Kolom menekuk, sehingga {sym('M_c')} tidak terdefinisi. Hitungan berikut memakai {sym('M_u')}.")
            return Mu
        h = section.h if column.forces.strong(direction) else section.b
        # Where the least eccentricity governs, the end moments say nothing of the shape.
        bent = code.magnified_moment(delta_s=1, delta_b=1, Mu=0, Nu=Nu, h=h) < Mu
        if load.sways:
            delta_s = calc.step(code.sway_magnifier, SPu=SPu, phi_SPc=phi_SPc)
        else:
            delta_s = calc.given(code.NOTATION["delta_s"], 1.0, "tanpa beban mendatar", "Pembesaran akibat goyangan")
        shape = "positif untuk lengkung tunggal" if bent else "eksentrisitas minimum menentukan"
        rM = calc.given(code.NOTATION["rM"], load.curvature[direction] if bent else 1.0, shape, "Rasio momen ujung")
        delta_b = calc.step(code.braced_magnifier, rM=rM, Nu=Nu, phi_Pcb=phi_Pcb)
        if column.code.current:
            both = derived(delta_s * delta_b, "hasil kali", delta_s, "dan", delta_b)
            calc.check(code.moderately_magnified, both, code.LARGEST_MAGNIFIER)
        calc.publish(f"pembesaran {direction}", delta_s * delta_b if column.code.current else max(delta_s, delta_b))
        return calc.step(code.magnified_moment, "", {"=": symbol}, delta_s=delta_s, delta_b=delta_b, Mu=Mu, Nu=Nu, h=h)


def load_title(load: Load) -> str:
    return "dengan gempa" if load.name == EARTHQUAKE else f"kombinasi {load.name}"
