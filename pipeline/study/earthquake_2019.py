"""The earthquake of SNI 1726:2019 in one direction: storey forces, modal response, accidental torsion and drift."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pipeline.calc import Sheet, from_analysis, from_model, total
from pipeline.codes.sni_1726_2019 import forces as code
from pipeline.codes.sni_1726_2019.systems import System
from pipeline.design import storey_checks as checks
from pipeline.frame import Frame, Loads, Modes, Solution, solve
from pipeline.frame.amended import Peak, correlation, cqc
from pipeline.frame.structure import Floats
from pipeline.loads.earthquake_2019 import BaseShear, base_shear
from pipeline.loads.site import Site
from pipeline.model.structure import NodalAction
from pipeline.study.storeys import Storey

_N = code.NOTATION
_AMPLIFIED_IN = "CDEF"  # the categories in which a torsional irregularity has consequences


@dataclass(frozen=True, eq=False)
class Building:
    """What both directions share. `modal` says whether the modes give the forces or only the period."""

    site: Site
    system: System
    storeys: Sequence[Storey]
    frame: Frame
    modes: Modes
    modal: bool
    g: float
    weights: Sequence[float]  # of the storeys


@dataclass(frozen=True)
class Torque:
    storey: Storey
    force: float
    width: float
    Ax: float
    moment: float


def solved(frame: Frame, nodal: Sequence[Floats]) -> Solution:
    """A case for each (nodes, 3) array of forces."""
    loads = Loads(frame, [str(index) for index in range(len(nodal))])
    loads.nodal[:, :, :3] = nodal
    return solve(loads)


class Shaking:
    """It is made in two steps, because one solution of the modes and torques serves both directions."""

    def __init__(self, building: Building, case: str, direction: str) -> None:
        self.building, self.case, self.direction, self.axis = building, case, direction, "xy".index(direction)
        self.calc, storeys, modes = Sheet(), building.storeys, building.modes
        self.dominant = int(modes.participation[:, self.axis].round(9).argmax())
        self.period = from_analysis(float(modes.periods[self.dominant]), f"periode ragam {self.dominant + 1}")
        levels, site = [storey.level for storey in storeys], building.site
        self.static: BaseShear = base_shear(self.calc, site, building.system, levels, building.weights, self.period)
        forces = self.static.forces
        self.static_shears = [total(forces[i:], "gaya gempa pada dan di atas tingkat ini") for i in range(len(forces))]
        self.pattern = np.zeros((len(building.frame.nodes), 3))
        for storey, force in zip(storeys, self.static.forces, strict=True):
            for node, weight in storey.joints.items():
                self.pattern[building.frame.node_index[node], self.axis] += force * weight / storey.weight
        self.twists: list[checks.Regularity] = []
        self.torques: list[Torque] = []
        self.drifts: list[checks.Drift] = []
        self.softness: list[checks.Regularity] = []
        self.modal_shears: list[tuple[float, float]] = []  # Sa and Vn of each mode
        self.shears, self.scale = np.array(self.static_shears), 1.0  # the shears are before scaling

        twisted = [(s, F) for s, F in zip(storeys, self.static.forces, strict=True) if s.floors and s.weight > 0]
        twisted = [(s, F) for s, F in twisted if building.frame.plane == "space" and s.size[1 - self.axis] > 0]
        plain = [(s, code.accidental_torque(Ax=1.0, B=s.size[1 - self.axis], Fi=F)) for s, F in twisted]
        self._moves, turns = 1000 * solved(building.frame, [self.pattern, self._couples(plain)]).displacements
        self._accidental_torsion(twisted, turns)
        self.couples = self._couples([(each.storey, each.moment) for each in self.torques])
        if len(storeys) > 1:
            drifts = [self._result(abs(self._central(s, self._moves)), "gaya statik, pusat massa", s) for s in storeys]
            self.softness = checks.check_softness(self.calc, building.site, levels, self.static_shears, drifts)

    @property
    def actions(self) -> list[NodalAction]:
        nodes = self.building.frame.nodes
        return [
            NodalAction(self.case, nodes[index], (*self.pattern[index].tolist(), 0.0, 0.0, 0.0), "gempa")
            for index in np.flatnonzero(self.pattern.any(axis=1))
        ]

    @property
    def at_edges(self) -> bool:
        """Whether torsion is amplified and drift is taken at the edges."""
        return self.building.site.category in _AMPLIFIED_IN and any(t.kind != checks.REGULAR for t in self.twists)

    def _result(self, value: float | Floats, what: str, storey: Storey) -> float:
        return from_analysis(float(value), f"kasus {self.case}, {what}, {storey.level.title}")

    def _couples(self, torques: Sequence[tuple[Storey, float]]) -> Floats:
        """Each diaphragm takes its weight's share of the storey's torque, as forces in its plane."""
        frame = self.building.frame
        forces = np.zeros((len(frame.nodes), 3))
        for storey, moment in torques:
            weights = [sum(storey.joints.get(node, 0.0) for node in floor) for floor in storey.floors]
            for floor, weight in zip(storey.floors, weights, strict=True):
                nodes = [frame.node_index[node] for node in floor]
                arms = frame.points[nodes] - frame.points[nodes].mean(axis=0)
                forces[nodes] += np.cross([0, 0, 1], arms) * moment * weight / (sum(weights) or 1) / (arms**2).sum()
        return forces

    def _columns(self, storey: Storey, moves: Floats) -> tuple[Floats, Floats, Floats]:
        """Where the columns stand across the force, and how their heads and feet move: (..., columns)."""
        frame, along = self.building.frame, moves[..., self.axis]
        if not storey.lines:  # nothing upright: the joints of the storey against the mean of those below
            lower = [each for each in self.building.storeys if each.level.z < storey.level.z and each.joints][-1:]
            heads = [frame.node_index[node] for node in storey.joints] or [0]
            feet = [frame.node_index[node] for each in lower for node in each.joints]
            under = along[..., feet].mean(axis=-1, keepdims=True) if feet else 0.0
            return frame.points[heads, 1 - self.axis], along[..., heads], under + 0 * along[..., heads]
        heads, feet = ([frame.node_index[node] for node in ends] for ends in zip(*storey.lines, strict=True))
        return frame.points[heads, 1 - self.axis], along[..., heads], along[..., feet]

    def _central(self, storey: Storey, moves: Floats) -> Floats:
        """The drift under the centre of mass: on a rigid floor it is linear across the plan."""
        across, heads, feet = self._columns(storey, moves)
        arms = across - across.mean()
        shares = np.full(len(arms), 1 / len(arms))
        if len(storey.floors) == 1 and storey.weight > 0 and np.ptp(arms) > 1e-6:
            shares += arms * (storey.centre[1 - self.axis] - across.mean()) / (arms**2).sum()
        return np.asarray((heads - feet) @ shares)

    def _edges(self, storey: Storey, turns: Floats, drift: bool) -> tuple[float, float]:
        """The larger and the mean of the two edges, with the torque turning the worse way."""
        found = []
        for sign in (1, -1):
            across, heads, feet = self._columns(storey, self._moves + sign * turns)
            edges = (heads - drift * feet)[[across.argmin(), across.argmax()]]
            found.append((float(np.abs(edges).max()), max(abs(float(edges.mean())), 1e-9)))
        edge, mean = max(found, key=lambda pair: pair[0] / pair[1])
        what = "gaya statik dengan torsi tak terduga"
        return self._result(edge, f"{what}, tepi", storey), self._result(mean, f"{what}, kedua tepi", storey)

    def _accidental_torsion(self, twisted: Sequence[tuple[Storey, float]], turns: Floats) -> None:
        calc, site = self.calc, self.building.site
        self.twists = [checks.check_twist(calc, site, s.level, *self._edges(s, turns, True)) for s, _ in twisted]
        for storey, force in twisted:
            calc.part("torsi tak terduga", f"Torsi tak terduga {storey.level.title}")
            if self.at_edges:
                largest, mean = self._edges(storey, turns, False)
                Ax = calc.step(code.torsion_amplifier, d_max=largest, d_avg=mean)
            else:
                Ax = calc.given(_N["Ax"], 1.0, "tidak disyaratkan", "Pembesaran torsi")
            width = from_model(storey.size[1 - self.axis], f"ukuran denah {storey.level.title} tegak lurus gempa")
            moment = calc.step(code.accidental_torque, Ax=Ax, B=width, Fi=force)
            self.torques.append(Torque(storey, force, width, Ax, moment))

    def _modal(self, torque: Floats) -> Peak:
        """Each mode's inertia forces are those of its shape times Γ Sa g Ie / R."""
        building, calc, modes = self.building, self.calc, self.building.modes
        site, R, W = building.site, building.system.R, total(building.weights, "berat tingkat")
        inertia, shares = modes.inertia[:, :, self.axis], modes.participation[:, self.axis].tolist()
        Sa = [site.spectrum(T) for T in modes.periods.tolist()]
        sizes = inertia.sum(axis=1) * np.array(Sa) * building.g * site.Ie / R
        coefficients, index = correlation(modes.periods, code.DAMPING), building.frame.node_index
        forces = [inertia[:, [index[node] for node in s.joints]].sum(axis=1) * sizes for s in building.storeys]
        self.shears = cqc(np.cumsum(forces[::-1], axis=0)[::-1].T, coefficients)
        self.modal_shears = [
            (each, code.modal_shear(share=share, W=W, Sa=each, R=R, Ie=site.Ie))
            for each, share in zip(Sa, shares, strict=True)
        ]

        calc.part("partisipasi massa", "Partisipasi massa")
        moved = calc.given(_N["moved"], 100 * sum(shares), f"{len(shares)} ragam", "Jumlah partisipasi massa")
        calc.check(code.enough_modes, code.LEAST_PARTICIPATION, moved, "kosongkan atau tambah 'jumlah ragam'")
        calc.publish("partisipasi massa", moved)

        calc.part("skala gaya", "Penskalaan gaya")
        n = self.dominant
        worked = site.spectrum.worked(calc, self.period, f"Percepatan spektral ragam {n + 1}")
        share = from_analysis(shares[n], f"partisipasi massa ragam {n + 1} arah {self.direction}")
        calc.step(code.modal_shear, f"Geser dasar ragam {n + 1}", share=share, W=W, Sa=worked, R=R, Ie=site.Ie)
        Vt = calc.given(_N["Vt"], float(self.shears[0]), "CQC, redaman 5 %", "Geser dasar gabungan")
        self.scale = calc.step(code.force_scale, V=self.static.V, Vt=Vt)
        calc.publish("geser dasar ragam", Vt)
        calc.publish("faktor skala", self.scale)
        return Peak(self.case, torque, sizes, coefficients)

    def respond(self, parts: Solution, torque_case: int, second_order: bool) -> Peak | None:
        """Check the storeys. Returns what design is to use, or None if that is the static case as it stands."""
        building, calc = self.building, self.calc
        torque = np.eye(len(parts.cases))[torque_case]
        plain = self._modal(torque) if building.modal else Peak(self.case, torque)
        scaled = plain if plain.modal is None else replace(plain, modal=plain.modal * self.scale)
        # Drift takes the modes unscaled, so the torque, which is of the static forces, comes down with them.
        peak = scaled if self.static.near_fault else replace(plain, either_way=torque / self.scale)
        shears, moves = self.shears * (self.scale if self.static.near_fault else 1), 1000 * parts.displacements
        for storey, shear in zip(building.storeys, shears.tolist(), strict=True):
            if len(storey.floors) == 1 and not self.at_edges:
                static, others = (self._central(storey, each)[..., None] for each in (self._moves, moves))
                where = "di pusat massa"
            else:
                static, others = (np.subtract(*self._columns(storey, each)[1:]) for each in (self._moves, moves))
                where = "kolom yang terbesar"
            elastic = self._result(peak.size(static, others).max(), where, storey)
            shear = self._result(shear, "geser tingkat", storey)
            self.drifts.append(
                checks.check_drift(
                    calc, building.site, building.system, storey.level, elastic, where, storey.carried, shear
                )
            )
        worst = max(self.drifts, key=lambda each: each.design / each.allowed)
        calc.publish("simpangan antartingkat", worst.design)
        calc.publish("simpangan izin", worst.allowed)
        calc.publish("koefisien stabilitas", max(each.theta for each in self.drifts))
        growth = 1.0 if second_order else max(each.growth for each in self.drifts)
        return replace(scaled, factor=growth) if building.modal or self.torques or growth > 1 else None
