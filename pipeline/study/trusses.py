"""The trusses of one roof: own weight, joint loads, analysis, and the selection of profiles that were left blank."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from pipeline.calc import Sheet, from_analysis, from_model
from pipeline.codes.lrfd_2000.combinations import combinations
from pipeline.codes.lrfd_2000.flexure import deflection_limit
from pipeline.codes.pppurg_1987.roof import LEEWARD
from pipeline.design.steel.purlin import written
from pipeline.design.steel.section import Steel
from pipeline.design.steel.truss_bar import Demand, lightest_for
from pipeline.frame.structure import Floats
from pipeline.loads import roof as loads
from pipeline.model.problems import NOWHERE, Cell
from pipeline.model.profiles import Profile
from pipeline.model.roof import BOTTOM, TOP, Bar, BarSpec, Roof, Truss
from pipeline.model.sections import Material, rolled
from pipeline.model.structure import Combination, Member, NodalAction, Structure, Support
from pipeline.study.analysis import Analysis, Piece, analyse

JointLoads = Mapping[str, Mapping[str, tuple[float, float]]]  # by joint, then case: to the right and downward
_NO_FORCE = 1e-6  # kN
_HELD = {"sendi": Support(("ux", "uz")), "rol": Support(("uz",))}


@dataclass(frozen=True, eq=False)
class SolvedTruss:
    roof: Roof
    truss: Truss
    profiles: Mapping[str, Profile]  # by bar
    loads: JointLoads
    analysis: Analysis
    forces: Floats  # (cases, bars), tension positive

    @property
    def cases(self) -> tuple[str, ...]:
        return self.analysis.solution.cases

    @property
    def factors(self) -> Floats:
        return self.analysis.solution.factors([dict(each.factors) for each in self.analysis.combinations])

    def reactions(self, joint: str, component: int = 2) -> Floats:
        """By case; upward unless another component is named."""
        return self.analysis.solution.reactions[:, self.analysis.frame.node_index[joint], component]

    @cached_property
    def deflection(self) -> float:
        """The largest between the supports, in mm, under dead and live load and with the profiles adopted."""
        analysis, truss = self.analysis, self.truss
        if any(self.spec(bar).trial for bar in truss.bars):
            analysis, _ = analyse_truss(
                truss, self.roof.material, self.profiles, self.loads, self.cases, self.roof.rigid
            )
        left, right = (truss.joints[truss.bearings[end]][0] for end in (0, -1))
        inside = [left <= x <= right for x, _ in truss.joints.values()]
        dead, worker, rain = analysis.solution.displacements[:3, inside, 2]
        told = f"lendutan terbesar kuda-kuda {truss.name}, akibat kasus D bersama La atau H"
        return from_analysis(1000 * float(np.abs([dead + worker, dead + rain]).max()), told)

    @property
    def clear_span(self) -> float:
        """The longest between two supports."""
        places = sorted(self.truss.joints[joint][0] for joint in self.truss.supports)
        return from_model(max(b - a for a, b in pairwise(places)), "jarak tumpuan kuda-kuda", self.truss.name)

    def spec(self, bar: Bar) -> BarSpec:
        return self.roof.specs[self.truss.name, bar.name]

    def weighed(self) -> list[tuple[str, Profile, float]]:
        return weighed(self.roof, self.truss, self.profiles)

    def demand(self, bars: Sequence[Bar]) -> Demand:
        """The envelope of bars that share one design."""
        combined = self.factors @ self.forces[:, [self.truss.bars.index(bar) for bar in bars]]
        pulled, pushed = combined.max(axis=1).round(9), -combined.min(axis=1).round(9)
        sizes, sources, truss, first = [], [], self.truss, bars[0]
        for each, sign in ((pulled, 1), (pushed, -1)):
            index = int(each.argmax())
            combination, bar = self.analysis.combinations[index], bars[int((sign * combined[index]).round(9).argmax())]
            told = f"kombinasi {combination.name}, batang {bar.name} kuda-kuda {truss.name}"
            sizes.append(from_analysis(float(each.max()) if each.max() > _NO_FORCE else 0.0, told))
            sources.append(written(dict(combination.factors)))
        length = from_model(truss.length(first), f"panjang batang {first.name} kuda-kuda {truss.name}")
        return Demand(self.spec(first), length, first.group in (TOP, BOTTOM), sizes[0], sizes[1], *sources)

    def pairs(self) -> list[tuple[Bar, ...]]:
        """Each bar with its mirror image, where both are specified alike."""
        found: dict[frozenset[Bar], tuple[Bar, ...]] = {}
        for bar in self.truss.bars:
            twin = self.truss.mirror(bar)
            pair = (bar, twin) if twin != bar and self.spec(twin) is self.spec(bar) else (bar,)
            found.setdefault(frozenset(pair), pair)
        return list(found.values())


def weighed(
    roof: Roof, truss: Truss, profiles: Mapping[str, Profile], trials: bool = True
) -> list[tuple[str, Profile, float]]:
    """Each kind of bar, the profile that its weight is taken from, and its length in all."""
    lengths: dict[tuple[str, Profile], float] = defaultdict(float)
    for bar in truss.bars:
        trial = roof.specs[truss.name, bar.name].trial if trials else None
        lengths[bar.group, trial or profiles[bar.name]] += truss.length(bar)
    return [(group, profile, length) for (group, profile), length in lengths.items()]


def own_weight(
    calc: Sheet, roof: Roof, truss: Truss, profiles: Mapping[str, Profile], trials: bool = True
) -> tuple[float, float]:
    bars = [
        (
            profile.weight,
            from_model(length, f"jumlah panjang batang {group} {profile.label} pada kuda-kuda {truss.name}"),
        )
        for group, profile, length in weighed(roof, truss, profiles, trials)
    ]
    joints = from_model(sum(share.on_top for share in truss.shares), "jumlah titik buhul atas kuda-kuda", truss.name)
    return loads.own_weight(calc, bars, roof.allowance, joints)


def load_cases(roof: Roof) -> list[str]:
    """Wind along the ridge lifts both slopes. On a hipped roof it is left out where it cannot lift the roofing."""
    lifts = -1.3 * LEEWARD * roof.wind > 0.9 * roof.roofing * math.cos(math.radians(roof.outline.pitch))
    winds = [loads.FROM_LEFT, loads.FROM_RIGHT] + [loads.ALONG_RIDGE] * (lifts or roof.outline.form == "pelana")
    return [loads.DEAD, loads.WORKER, loads.RAIN, *(winds if roof.wind else ())]


def analyse_truss(
    truss: Truss, material: Material, profiles: Mapping[str, Profile], applied: JointLoads, cases: Sequence[str],
    rigid: bool, cell: Cell = NOWHERE,
) -> tuple[Analysis, Floats]:  # fmt: skip
    """The analysis and its axial forces. A mechanism is refused at `cell`."""
    hinge = () if rigid else ("M3",)
    members = {
        bar.name: Member(
            bar.name, bar.start, bar.end, rolled(bar.group, material, profiles[bar.name]), releases=(hinge, hinge)
        )
        for bar in truss.bars
    }
    nodes = {name: (x, 0.0, z) for name, (x, z) in truss.joints.items()}
    supports = {joint: _HELD[kind] for joint, kind in truss.supports.items()}
    actions = [
        NodalAction(case, joint, (right, 0.0, -down, 0.0, 0.0, 0.0))
        for joint, each in applied.items()
        for case, (right, down) in each.items()
    ]
    combined = [Combination(f"U{n}", tuple(each.items())) for n, each in enumerate(combinations(cases), start=1)]
    piece = Piece(f"Kuda-kuda {truss.name}", "xz", list(members.values()), supports, cases, actions)
    analysis = analyse(Structure(nodes, members, supports, node_cells=dict.fromkeys(nodes, cell)), piece, combined)
    return analysis, analysis.solution.forces(np.arange(len(members)), 0.0)[:, :, 0]


def _solve(roof: Roof, on: loads.Covering, adopted: Mapping[int, Profile]) -> list[SolvedTruss]:
    profiles = {t.name: {bar.name: adopted[id(roof.specs[t.name, bar.name])] for bar in t.bars} for t in roof.trusses}
    weights = {truss.name: own_weight(Sheet(), roof, truss, profiles[truss.name])[1] for truss in roof.trusses}
    solved, cases = [], load_cases(roof)
    for truss in roof.trusses:
        applied = {
            share.joint: loads.joint_loads(Sheet(), on, share, weights[truss.name], weights.get(share.crossing, 0.0))
            for share in truss.shares
        }
        for extra in (each for each in roof.extra_loads if each.truss == truss.name):
            applied[extra.joint][extra.case] = 0.0, applied[extra.joint].get(extra.case, (0.0, 0.0))[1] + extra.P
        stiffness = {name: roof.specs[truss.name, name].trial or each for name, each in profiles[truss.name].items()}
        found = analyse_truss(truss, roof.material, stiffness, applied, cases, roof.rigid, roof.cell)
        solved.append(SolvedTruss(roof, truss, profiles[truss.name], applied, *found))
    return solved


def solve_trusses(roof: Roof, on: loads.Covering, reference: str) -> list[SolvedTruss]:
    """Profiles start at the lightest and only ever grow, until neither strength nor stiffness asks for more."""
    specs = {id(spec): spec for spec in roof.specs.values()}
    adopted = {key: spec.choices[0] for key, spec in specs.items()}
    while True:
        solved, before = _solve(roof, on, adopted), dict(adopted)
        for key, spec in specs.items():
            if spec.selected:
                bars = [each.demand(pair) for each in solved for pair in each.pairs() if each.spec(pair[0]) is spec]
                left = spec.choices[spec.choices.index(adopted[key]) :]
                steel = Steel(left[0], roof.material, reference)
                adopted[key] = lightest_for(left, steel, roof.fasteners, bars) or left[-1]
        if adopted == before:
            adopted |= _stiffer_chords(solved, adopted)
        if adopted == before:
            return solved


def _stiffer_chords(solved: Sequence[SolvedTruss], adopted: Mapping[int, Profile]) -> dict[int, Profile]:
    """The next profile for the lightest chord, among those left blank, of each truss that sags too far."""
    found = {}
    for each in (each for each in solved if each.deflection > deflection_limit(L=each.clear_span)):
        chords = [each.spec(bar) for bar in each.truss.bars if bar.group in (TOP, BOTTOM)]
        if free := [spec for spec in chords if adopted[id(spec)] != spec.choices[-1]]:
            spec = min(free, key=lambda spec: adopted[id(spec)].A)
            found[id(spec)] = spec.choices[spec.choices.index(adopted[id(spec)]) + 1]
    return found
