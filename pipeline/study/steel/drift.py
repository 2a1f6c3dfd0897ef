"""Where added steel buys the most storey stiffness, by virtual work."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from pipeline.codes.ppkgurg_1987.static import allowed_drift
from pipeline.frame import Loads, solve
from pipeline.frame.structure import Floats
from pipeline.model.profiles import Profile
from pipeline.model.structure import Member, Structure
from pipeline.study.analysis import Analysis, located
from pipeline.study.earthquake_1987 import Sway
from pipeline.study.variant import Outcome

_MARGIN = 0.995  # aimed at, so that the next analysis does not land just over the limit


def _shares(structure: Structure, analysis: Analysis, sway: Sway) -> tuple[Floats, Floats]:
    """Each storey's drift over its limit, and (storeys, members, 2): what bending about 3 and 2 adds to it."""
    frame, storeys = analysis.frame, sway.forces.storeys
    along = np.eye(6)[int(sway.case == "EY" or frame.plane == "yz")]
    loads = Loads(frame, [storey.level.name for storey in storeys])
    for index, storey in enumerate(storeys):
        for sign, pushed in ((1, storey), *((-1, each) for each in storeys[:index][-1:])):
            for node, share in pushed.shares.items():
                loads.node(storey.level.name, node, (sign * share * along).tolist())
    ends = np.repeat(np.arange(len(frame.members)), 2), np.outer(frame.lengths, [0, 1]).ravel()
    real = analysis.solution.forces(*ends)[analysis.solution.cases.index(sway.case), :, [5, 4]].T.reshape(-1, 2, 2)
    with located(analysis.piece.members[0].cell, structure):
        unit = solve(loads).forces(*ends)[:, :, [5, 4]].reshape(len(storeys), -1, 2, 2)
    work = (unit * (real + real.sum(axis=1, keepdims=True))).sum(axis=2) * frame.lengths[:, None] / 6
    heights = np.diff([0.0, *(storey.level.z for storey in storeys)])
    drifts = np.diff([0.0, *sway.sways])
    scale = 1000 * np.sign(drifts) / [allowed_drift(hs=height) for height in heights.tolist()]
    return drifts * scale, work / (frame.properties[:, :1] * frame.properties[:, 3:5]) * scale[:, None, None]


class Drifts:
    """The drift of every storey of every frame, estimated for other profiles with the moments held as they are."""

    def __init__(
        self, outcome: Outcome, groups: Mapping[str, Sequence[Member]], analysed: Mapping[str, Profile]
    ) -> None:
        self.analysed, names = analysed, list(groups)
        group_of = {member.name: index for index, members in enumerate(groups.values()) for member in members}
        ratios, shares = [np.zeros(0)], [np.zeros((len(names) + 1, 0, 2))]
        for solved in () if outcome.structure.settings.skips("simpangan") else outcome.solved:
            for sway in solved.sways:
                ratio, by_member = _shares(outcome.structure, solved.analysis, sway)
                by_group = np.zeros((len(names) + 1, len(ratio), 2))
                np.add.at(
                    by_group,
                    [group_of.get(name, -1) for name in solved.analysis.frame.members],
                    by_member.swapaxes(0, 1),
                )
                ratios.append(ratio)
                shares.append(by_group)
        self.ratios = np.concatenate(ratios)
        self.shares = dict(zip(names, np.concatenate(shares, axis=1), strict=False))

    @property
    def worst(self) -> float | None:
        return float(self.ratios.max()) if len(self.ratios) else None

    def _change(self, name: str, profiles: Sequence[Profile]) -> Floats:
        """(profiles, storeys)"""
        was = self.analysed[name]
        return np.asarray(
            np.array([(was.Ix / each.Ix - 1, was.Iy / each.Iy - 1) for each in profiles]) @ self.shares[name].T
        )

    def stiffen(
        self, chosen: dict[str, Profile], choices: Mapping[str, Sequence[Profile]], lengths: Mapping[str, float],
        tests: Mapping[str, Callable[[Profile], bool]],
    ) -> list[str]:  # fmt: skip
        """Raise groups in `chosen`, the best buy first, until the estimate is within the limit. Returns their names."""
        now = {name: self._change(name, [profile])[0] for name, profile in chosen.items()}
        ratios, raised = self.ratios + sum(now.values()), dict[str, None]()
        if ratios.max(initial=0) <= 1:
            return []
        options = {
            name: (self._change(name, choices[name]), np.array([each.weight for each in choices[name]]))
            for name in chosen
            if np.abs(self.shares[name]).max() > 1e-3
        }
        while ratios.max() > 1:
            excess, offers = (ratios - _MARGIN).clip(0).sum(), []
            for name, (changes, weights) in options.items():
                gain = excess - (ratios - now[name] + changes - _MARGIN).clip(0).sum(axis=1)
                added = (weights - chosen[name].weight) * lengths[name]
                worth = np.where((added > 1e-9) & (gain > 1e-4), gain / np.maximum(added, 1e-9), 0.0)
                offers.append((float(worth.max()), name, int(worth.argmax())))
            best, name, index = max(offers, key=lambda offer: float(f"{offer[0]:.8g}"), default=(0.0, "", 0))
            if not best:
                break
            if tests[name](choices[name][index]):
                change = options[name][0][index]
                ratios, now[name], chosen[name], raised[name] = (
                    ratios - now[name] + change,
                    change,
                    choices[name][index],
                    None,
                )
            else:
                options[name][1][index] = 0.0
        return list(raised)
