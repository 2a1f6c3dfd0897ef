"""Choosing blank profiles: the lightest that are strong enough, then stiffer ones, and again until nothing changes."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from pipeline.model.problems import refusal
from pipeline.model.profiles import Profile
from pipeline.model.structure import COLUMN, Member, Structure
from pipeline.study.steel.members import Test
from pipeline.study.variant import Outcome, analyse_variant

# Forces follow stiffness, so free choices can wander or cycle. After these rounds a profile may only get heavier,
# which must come to an end.
FREE_ROUNDS = 4
Profiles = Mapping[str, Profile]


@dataclass(frozen=True)
class Blank:
    """Members that are to share one profile."""

    members: Sequence[Member]
    choices: Sequence[Profile]  # lightest first
    first: Profile  # to start from

    @property
    def column(self) -> bool:
        return self.members[0].role == COLUMN


@dataclass(frozen=True)
class Round:
    """One analysis, and what it changed."""

    profiles: Profiles  # as analysed
    weight: float
    drift: float | None  # the largest movement that is limited, as a share of its limit
    beams: int
    columns: int
    stiffened: Sequence[str]
    rising: bool


@dataclass(frozen=True)
class Selection:
    rounds: Sequence[Round]
    unmet: Sequence[str]  # groups for which no choice passes
    direct: bool


class Trial(ABC):
    """The frame analysed with trial profiles, as one method of design judges it."""

    def __init__(self, outcome: Outcome, blanks: Mapping[str, Blank], profiles: Profiles) -> None:
        self.outcome, self.blanks, self.profiles = outcome, blanks, profiles

    @classmethod
    @abstractmethod
    def find_blanks(cls, structure: Structure) -> dict[str, Blank]:
        """Refuses a blank profile that the method cannot select."""

    @property
    @abstractmethod
    def drift(self) -> float | None:
        """As `Round` has it."""

    @abstractmethod
    def test(self, name: str, chosen: Profiles) -> Test:
        """Whether a profile is strong enough for a group. The beams are chosen before any column is asked about."""

    @abstractmethod
    def stiffen(self, chosen: dict[str, Profile], tests: Mapping[str, Test]) -> list[str]:
        """Raises groups in `chosen` for stiffness, and returns their names."""


def with_profiles(structure: Structure, blanks: Mapping[str, Blank], profiles: Profiles) -> Structure:
    """A section that several groups started from goes by the name of each one's profile."""
    members, sharing = dict(structure.members), Counter(each.members[0].section.name for each in blanks.values())
    for name, profile in profiles.items():
        group = blanks[name].members
        typed, now = group[0].section, members[group[0].name].section
        label = profile.name if sharing[typed.name] > 1 else typed.name
        if (now.name, now.profile) != (label, profile):
            section = replace(typed.with_profile(profile), name=label)
            members |= {member.name: replace(member, section=section) for member in group}
    return replace(structure, members=members)


def _pick(choices: Sequence[Profile], current: Profile, test: Test, rising: bool) -> Profile | None:
    if rising:
        choices = [current, *(each for each in choices if each.weight > current.weight)]
    return next(filter(test, choices), None)


def select(structure: Structure, method: type[Trial]) -> tuple[Structure, Selection | None]:
    if not (blanks := method.find_blanks(structure)):
        return structure, None
    beams, columns = ([name for name, each in blanks.items() if each.column == column] for column in (False, True))
    profiles, rounds, rising = {name: each.first for name, each in blanks.items()}, list[Round](), False
    while True:
        structure = with_profiles(structure, blanks, profiles)
        outcome = analyse_variant(structure)
        if not outcome.combinations:
            raise refusal(
                next(iter(blanks.values())).members[0].cell,
                "profil tidak dapat dipilih tanpa kombinasi beban; tambahkan kasus D atau isi lembar 'kombinasi'",
            )
        rising = rising or len(rounds) >= FREE_ROUNDS or any(each.profiles == profiles for each in rounds)
        trial, chosen, tests, unmet = method(outcome, blanks, profiles), dict(profiles), dict[str, Test](), []
        for name in (*beams, *columns):
            tests[name] = trial.test(name, chosen)
            if not (found := _pick(blanks[name].choices, profiles[name], tests[name], rising)):
                unmet.append(name)
            chosen[name] = found or max(blanks[name].choices, key=lambda each: each.weight)
        strong_enough = chosen == profiles
        stiffened = trial.stiffen(chosen, tests)
        changed = [sum(chosen[name] != profiles[name] for name in names) for names in (beams, columns)]
        weight = sum(m.section.weight * structure.length(m) for m in structure.members.values() if m.section.profile)
        rounds.append(Round(profiles, weight, trial.drift, changed[0], changed[1], stiffened, rising))
        if not any(changed):
            return structure, Selection(rounds, unmet, structure.settings.current)
        profiles, rising = chosen, rising or strong_enough
