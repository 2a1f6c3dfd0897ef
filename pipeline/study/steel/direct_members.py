"""Steel members by the direct analysis: their calculations, and how trial profiles are judged."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from pipeline.calc import Sheet, derived, from_analysis, from_model, number
from pipeline.codes.sni_1729_2020 import flexure as code
from pipeline.design.steel.beam_column import Demand, check_member
from pipeline.design.steel.section import Steel
from pipeline.model.problems import InputError, refusal
from pipeline.model.profiles import Profile
from pipeline.model.sections import Section
from pipeline.model.structure import DEAD, LIVE, Member, Structure
from pipeline.study.analysis import Analysis
from pipeline.study.elements import Element
from pipeline.study.steel.direct_analysis import Direct, direct_analysis
from pipeline.study.steel.members import Test, advise_profile, describe_profile, steel_of
from pipeline.study.steel.runs import Run, designable, find_runs
from pipeline.study.steel.selection import Blank, Profiles, Trial, with_profiles
from pipeline.study.variant import Outcome, analyse_variant

STEEL_COLUMN, STEEL_BEAM = "kolom portal", "balok portal"
_N = code.NOTATION
_ROOF_CASES = ("Lr", "La", "R", "H")


@dataclass(frozen=True)
class Movement:
    """In mm, over a length in m."""

    amount: float
    length: float
    loads: str


def _sag(outcome: Outcome, analysis: Analysis, run: Run) -> Movement:
    """Downward, from the line between the run's ends; a cantilever's from its root, on twice its length."""
    solution, x = analysis.solution, np.linspace(0, run.length, 25)
    base = [case for case in (DEAD, LIVE) if case in solution.cases]
    choices = [[*base, case] for case in _ROOF_CASES if case in solution.cases] or [base]
    members, at = run.locate(analysis, x)
    local = np.tensordot(
        solution.factors([dict.fromkeys(each, 1.0) for each in choices]), solution.deflections(members, at), 1
    )
    down = np.einsum("cpi,pi->cp", local, analysis.frame.axes[members][:, :, 2])
    share = x / run.length if run.free_end is None else float(run.free_end == 0)
    sags = abs(down - down[:, :1] * (1 - share) - down[:, -1:] * share).max(axis=1)
    first, last, loads = run.nodes[0], run.nodes[-1], " + ".join(choices[sags.argmax()])
    span = math.dist(outcome.structure.nodes[first], outcome.structure.nodes[last])
    span = from_model(span, f"jarak dari titik {first} ke titik {last}")
    if run.free_end is not None:
        span = derived(2 * span, "dua kali panjang kantilever", span)
    told = f"lendutan terbesar akibat kasus {loads}, {run.reference}"
    return Movement(from_analysis(1e3 * float(sags.max()), told), span, loads)


def _sway(outcome: Outcome, analysis: Analysis, run: Run) -> Movement | None:
    solution, ends = analysis.solution, [analysis.frame.nodes.index(run.nodes[end]) for end in (0, -1)]
    moved = np.linalg.norm(solution.displacements[:, ends[0], :2] - solution.displacements[:, ends[1], :2], axis=1)
    winds = {case: round(float(moved[solution.cases.index(case)]), 12) for case in outcome.cases if case[0] == "W"}
    worst = max(winds, key=winds.__getitem__, default=None)
    told = f"selisih perpindahan mendatar titik {run.nodes[0]} dan {run.nodes[-1]}, kasus {worst}"
    return Movement(from_analysis(1e3 * winds[worst], told), run.length, worst) if worst else None


@dataclass(frozen=True, eq=False)
class Group:
    """The members of one mark and section."""

    members: Sequence[Member]
    steel: Steel
    upright: bool
    demands: Sequence[Demand]
    movement: Movement | None
    divisor: float

    @property
    def section(self) -> Section:
        return self.members[0].section

    def strength(self, calc: Sheet, profile: Profile) -> None:
        """Works the run that comes off worst."""
        steel, trials = self.steel.using(profile), []
        for demand in self.demands if len(self.demands) > 1 else ():
            check_member(trial := Sheet(), steel, demand)
            trials.append(max(check.severity for check in trial.checks()))
        check_member(calc, steel, self.demands[trials.index(max(trials)) if trials else 0])

    def passes(self, profile: Profile) -> bool:
        self.strength(trial := Sheet(), profile)
        return trial.passed

    def service(self, calc: Sheet) -> None:
        if not (moved := self.movement):
            return
        if self.upright:
            calc.part("layan batang", "Simpangan akibat angin")
            amount = calc.step(code.service_sway, sway_W=calc.given(_N["sway_W"], moved.amount, f"kasus {moved.loads}"))
            rule, limit = code.sways_little, calc.step(code.sway_limit, Hc=moved.length, n=self.divisor)
        else:
            calc.part("layan batang", "Lendutan")
            amount = calc.given(_N["delta"], moved.amount, moved.loads)
            rule, limit = code.stiff_enough, calc.step(code.deflection_limit, L=moved.length, n=self.divisor)
        remedy = f"perbesar momen inersia seluruh portal sedikitnya {number(np.ceil(105 * amount / limit) / 100)} kali"
        calc.check(rule, amount, limit, remedy)
        calc.publish("rasio layan", amount / limit)


@dataclass(frozen=True, eq=False)
class SteelFrame:
    outcome: Outcome

    @cached_property
    def direct(self) -> Direct:
        return direct_analysis(self.outcome)

    @cached_property
    def groups(self) -> list[Group]:
        outcome, found = self.outcome, defaultdict[tuple[str, str, bool], dict[Run, list[Member]]](dict)
        for run in find_runs(outcome.structure):
            for member in run.members:
                found[member.mark, member.section.name, run.upright].setdefault(run, []).append(member)
        groups, spans = [], find_runs(outcome.structure, to_columns=True)
        for (mark, _, upright), runs in found.items():
            demands = [self.direct.demand(run, mark) for run in runs]
            members = [member for each in runs.values() for member in each]
            names = {member.name for member in members}
            whole = [span for span in spans if any(member.name in names for member in span.members)]
            measure, analysis = _sway if upright else _sag, outcome.solved[0].analysis
            moved = [measure(outcome, analysis, run) for run in dict.fromkeys([*runs, *whole])]
            worst = max(filter(None, moved), key=lambda each: round(each.amount / each.length, 9), default=None)
            name = "batas simpangan angin" if upright else "batas lendutan baja"
            divisor = outcome.structure.settings.get(name, mark) if worst else 0.0
            groups.append(Group(members, steel_of(outcome.structure, members[0]), upright, demands, worst, divisor))
        return groups

    @cached_property
    def movements(self) -> list[float]:
        """Each deflection and sway, as a share of its limit."""
        calc = Sheet()
        for group in self.groups:
            group.service(calc)
        return [check.ratio or 0.0 for check in calc.checks()]


def has_steel(structure: Structure) -> bool:
    return any(map(designable, structure.members.values())) and structure.settings.current


def _element(frame: SteelFrame, group: Group) -> Element:
    section, calc, structure = group.section, Sheet(), frame.outcome.structure
    mark = group.members[0].mark
    describe_profile(calc, "data batang", group.members[0], group.steel)
    group.strength(calc, group.steel.profile)
    advise_profile(calc, group.members[0], group.passes)
    group.service(calc)
    calc.publish("panjang", length := sum(structure.length(member) for member in group.members), "m")
    calc.publish("berat baja", length * section.weight, "kN")
    shared = sum(other.members[0].mark == mark and other.upright == group.upright for other in frame.groups) > 1
    name = f"{'Kolom' if group.upright else 'Balok'} {mark}" + f" ({section.name})" * shared
    return Element(
        name, STEEL_COLUMN if group.upright else STEEL_BEAM, structure.variant, calc, frame, [mark],
        members=[member.name for member in group.members], demand=calc.facts["interaksi"].value,
    )  # fmt: skip


def member_elements(frame: SteelFrame) -> list[Element]:
    return [_element(frame, group) for group in frame.groups]


def _movements(outcome: Outcome) -> tuple[SteelFrame, list[float] | None]:
    """None if the frame buckles. Any other refusal comes again in the final run."""
    frame = SteelFrame(outcome)
    try:
        return frame, frame.movements
    except InputError:
        return frame, None


def _excess(movements: Sequence[float] | None) -> float:
    return math.inf if movements is None else sum(max(0.0, each - 1) for each in movements)


class DirectTrial(Trial):
    """Profiles are selected by section, from the stiffest down, so that the first analysis does not buckle."""

    def __init__(self, outcome: Outcome, blanks: Mapping[str, Blank], profiles: Profiles) -> None:
        super().__init__(outcome, blanks, profiles)
        self.frame, self.movements = _movements(outcome)

    @classmethod
    def find_blanks(cls, structure: Structure) -> dict[str, Blank]:
        groups: dict[str, list[Member]] = defaultdict(list)
        for member in (each for each in structure.members.values() if each.section.choices):
            if not designable(member):
                raise refusal(
                    member.cell,
                    f"profil penampang '{member.section.name}' tidak dapat dipilih: menurut SNI 1729:2020 hanya "
                    "profil I, kanal gilas, dan pipa yang didesain; isi profilnya, atau ganti keluarganya",
                )
            groups[member.section.name].append(member)
        choices = {
            name: [p for p in each[0].section.choices if p.shape in code.SHAPES] for name, each in groups.items()
        }
        return {name: Blank(groups[name], each, max(each, key=lambda p: p.Ix)) for name, each in choices.items()}

    @property
    def drift(self) -> float | None:
        return max(self.movements or (), default=None)

    def _is_stiffer(self, name: str, profile: Profile) -> bool:
        return profile.Ix > self.profiles[name].Ix and profile.weight >= self.profiles[name].weight

    def test(self, name: str, chosen: Profiles) -> Test:
        if self.movements is None:
            return partial(self._is_stiffer, name)
        groups = [group for group in self.frame.groups if group.section.name == name]
        return lambda profile: all(group.passes(profile) for group in groups)

    def stiffen(self, chosen: dict[str, Profile], tests: Mapping[str, Test]) -> list[str]:
        """Once the strengths are settled: one step, of the section where added weight helps most."""
        if chosen != self.profiles or not 0 < (excess := _excess(self.movements)) < math.inf:
            return []
        offers = {}
        for name, blank in self.blanks.items():
            if step := next((each for each in blank.choices if self._is_stiffer(name, each)), None):
                stiffer = with_profiles(self.outcome.structure, self.blanks, {name: step})
                gain = excess - _excess(_movements(analyse_variant(stiffer))[1])
                length = sum(map(stiffer.length, blank.members))
                offers[name] = gain / max((step.weight - self.profiles[name].weight) * length, 1e-6), step
        best = max(offers, key=lambda name: round(offers[name][0], 9), default=None)
        if best is None or offers[best][0] < 1e-9:
            return []
        chosen[best] = offers[best][1]
        return [best]
