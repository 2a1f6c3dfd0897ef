"""Steel beams and columns by capacity design: their calculations, and how trial profiles are judged."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from pipeline.calc import Sheet, by_default
from pipeline.codes.lrfd_2000 import frames as code
from pipeline.design.steel import frame_beam, frame_column
from pipeline.design.steel.frame_beam import BeamForces
from pipeline.design.steel.frame_column import Demand
from pipeline.design.steel.section import Steel
from pipeline.loads.combinations import steel_members
from pipeline.model.problems import refusal
from pipeline.model.profiles import Profile
from pipeline.model.structure import COLUMN, MAIN_BEAM, Member, Structure
from pipeline.study.elements import Element, about_spans, distinct
from pipeline.study.steel.beam_forces import beam_forces
from pipeline.study.steel.drift import Drifts
from pipeline.study.steel.effective_length import Columns
from pipeline.study.steel.members import Test, advise_profile, describe_profile, steel_of
from pipeline.study.steel.places import Places
from pipeline.study.steel.selection import Blank, Profiles, Trial, with_profiles
from pipeline.study.variant import Outcome

BEAM_KIND, COLUMN_KIND = "balok baja", "kolom baja"
_DEPTH_DIVISORS = (
    by_default(15.0, "taksiran lazim untuk balok anak"),
    by_default(12.0, "taksiran lazim untuk balok induk"),
)


@dataclass(frozen=True)
class SteelBeam:
    steel: Steel
    members: Sequence[Member]
    forces: BeamForces


@dataclass(frozen=True)
class SteelColumn:
    steel: Steel
    members: Sequence[Member]
    demands: Sequence[Demand]  # of each member
    place: str  # of the one that governs


def steel_groups(structure: Structure) -> Mapping[str, list[Member]]:
    """The beams and columns that share one design, by the name of their calculation."""
    groups: dict[tuple[str, object], list[Member]] = defaultdict(list)
    for member in steel_members(structure):
        if member.role != COLUMN or not structure.settings.skips("kolom", member.mark):
            groups[f"{'Kolom' if member.role == COLUMN else 'Balok'} {member.mark}", member.section].append(member)
    named: dict[str, list[Member]] = {}
    for (name, _), members in groups.items():
        named[name + f" ({members[0].name})" * (name in named)] = members
    return named


def _start(structure: Structure, member: Member, topic: str) -> tuple[Sheet, Steel]:
    describe_profile(calc := Sheet(), topic, member, steel := steel_of(structure, member))
    calc.publish("berat profil", steel.profile.weight, "kN/m")
    return calc, steel


def _beam_passes(steel: Steel, forces: BeamForces, profile: Profile) -> bool:
    return frame_beam.passes(steel.using(profile), forces)


def _column_passes(steel: Steel, demands: Sequence[Demand], profile: Profile) -> bool:
    return frame_column.passes(steel.using(profile), demands)


def member_elements(outcome: Outcome) -> Iterator[Element]:
    structure, groups = outcome.structure, steel_groups(outcome.structure)
    beams = {name: members for name, members in groups.items() if members[0].role != COLUMN}
    spans = {span.first.name: span for span in outcome.spans}
    for (name, members), forces in zip(beams.items(), beam_forces(outcome, list(beams.values())), strict=True):
        calc, steel = _start(structure, members[0], "data balok baja")
        longest = max(segment.span for segment in forces.segments)
        calc.publish(
            "taksiran tinggi", calc.step(code.trial_depth, L=longest, kd=_DEPTH_DIVISORS[members[0].role == MAIN_BEAM])
        )
        calc.publish("bentang", longest, "m")
        frame_beam.check_beam(calc, steel, forces)
        advise_profile(calc, members[0], partial(_beam_passes, steel, forces))
        about = about_spans([spans[member.name] for member in members if member.name in spans])
        yield Element(
            name, BEAM_KIND, structure.variant, calc, SteelBeam(steel, members, forces), demand=forces.Mu, **about
        )
    framed, places = Columns(outcome), Places(structure)
    for name, members in groups.items():
        if name not in beams:
            yield _column_element(framed, places, name, members)


def _column_element(framed: Columns, places: Places, name: str, members: Sequence[Member]) -> Element:
    structure, worked = framed.structure, []
    for member in members:
        calc, steel = _start(structure, member, "data kolom baja")
        calc.choose("Kolom yang menentukan", places.column(member), f"dari {len(members)} kolom" * (len(members) > 1))
        demand = frame_column.design_forces(calc, framed.of(member))
        frame_column.check_column(calc, steel, demand)
        worked.append((max(check.severity for check in calc.checks()), calc, demand))
    at = max(range(len(worked)), key=lambda index: worked[index][0])
    calc, demands = worked[at][1], [demand for _, _, demand in worked]
    advise_profile(calc, members[0], partial(_column_passes, steel, demands))
    for fact, field, unit in (
        ("aksial rencana", "Nu", "kN"), ("momen x", "Mux", "kNm"), ("momen y", "Muy", "kNm"),
        ("geser x", "Vux", "kN"), ("geser y", "Vuy", "kN"), ("faktor tekuk x", "Kx", ""), ("faktor tekuk y", "Ky", ""),
    ):  # fmt: skip
        calc.publish(fact, float(max(getattr(demand, field) for demand in demands)), unit)
    subject = SteelColumn(steel, members, demands, places.column(members[at]))
    return Element(
        name, COLUMN_KIND, structure.variant, calc, subject, [members[0].mark],
        distinct(member.level for member in members), members=[member.name for member in members], count=len(members),
        demand=demands[at].Mux + demands[at].Muy,
    )  # fmt: skip


def _choices(structure: Structure, member: Member) -> list[Profile]:
    series = structure.settings.get("seri kolom", member.mark) if member.role == COLUMN else None
    prefix = (series or "").replace(" ", "").casefold()
    found = [
        p for p in member.section.choices if p.shape == "I" and p.name.replace(" ", "").casefold().startswith(prefix)
    ]
    if not found:
        raise refusal(
            structure.settings.cell("seri kolom", member.mark),
            f"tidak ada profil berawalan '{series}' di antara pilihan penampang '{member.section.name}'",
        )
    return found


class CapacityTrial(Trial):
    """Profiles are selected by mark, from the middle of the list; stiffness is added for the earthquake's drift."""

    _framed: Columns | None = None

    @classmethod
    def find_blanks(cls, structure: Structure) -> dict[str, Blank]:
        groups = {name: members for name, members in steel_groups(structure).items() if members[0].section.choices}
        taken = {member.name for members in groups.values() for member in members}
        for member in (m for m in structure.members.values() if m.section.choices and m.name not in taken):
            raise refusal(
                member.cell,
                f"profil batang {member.name} kosong, tetapi hanya balok dan kolom berprofil I yang didesain yang "
                f"dapat dipilih; isi profil penampang '{member.section.name}'",
            )
        choices = {name: _choices(structure, members[0]) for name, members in groups.items()}
        return {name: Blank(groups[name], each, each[len(each) // 2]) for name, each in choices.items()}

    @cached_property
    def _beams(self) -> dict[str, BeamForces]:
        beams = {name: each.members for name, each in self.blanks.items() if not each.column}
        return dict(zip(beams, beam_forces(self.outcome, list(beams.values())), strict=True))

    @cached_property
    def _drifts(self) -> Drifts:
        return Drifts(self.outcome, {name: each.members for name, each in self.blanks.items()}, self.profiles)

    @property
    def drift(self) -> float | None:
        return self._drifts.worst

    def test(self, name: str, chosen: Profiles) -> Test:
        structure, blank = self.outcome.structure, self.blanks[name]
        steel = steel_of(structure, blank.members[0])
        if not blank.column:
            return partial(_beam_passes, steel, self._beams[name])
        framed = self._framed = self._framed or Columns(self.outcome, with_profiles(structure, self.blanks, chosen))
        columns = (framed.of(framed.structure.members[member.name]) for member in blank.members)
        demands = [frame_column.design_forces(Sheet(), each) for each in columns]
        # The most heavily bent first, so that a weak profile is found out early.
        return partial(_column_passes, steel, sorted(demands, key=lambda each: -each.Mux - 2 * each.Muy))

    def stiffen(self, chosen: dict[str, Profile], tests: Mapping[str, Test]) -> list[str]:
        lengths = {name: sum(map(self.outcome.structure.length, each.members)) for name, each in self.blanks.items()}
        return self._drifts.stiffen(chosen, {name: each.choices for name, each in self.blanks.items()}, lengths, tests)
