"""Pad footings, from the reactions of the supports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pipeline.calc import Sheet, derived, from_analysis, from_model, number
from pipeline.calc.text import listed
from pipeline.codes.sni_2847_2019 import footings as code
from pipeline.design.concrete.footing import FootingDesign, Loading, design_footing
from pipeline.design.concrete.footing_soil import Reaction
from pipeline.design.concrete.footing_strength import Dowels
from pipeline.frame import Solution
from pipeline.loads.combinations_2020 import allowable_combinations
from pipeline.model.footings import Footing, Footings
from pipeline.model.problems import refusal
from pipeline.model.structure import DEAD, TOLERANCE, Combination, Member, Structure
from pipeline.study.elements import Element, distinct
from pipeline.study.stages.concrete_columns import column_designs
from pipeline.study.variant import Outcome

KIND, FACT = "fondasi", "volume fondasi"


@dataclass(frozen=True, eq=False)
class Placed:
    """The subject of an element: one design, and the support under each of its columns."""

    design: FootingDesign
    nodes: Mapping[str, str]  # the place of each


def _axes(structure: Structure, node: str) -> list[str]:
    point = structure.nodes[node]
    return [axis.name for axis in structure.axes if abs(axis.position - point[axis.direction == "x"]) < TOLERANCE]


def _reactions(solution: Solution, nodes: Mapping[str, str], combinations: Sequence[Combination]) -> list[Reaction]:
    factors, found = solution.factors([each.in_terms_of(solution.cases) for each in combinations]), []
    for node, place in nodes.items():
        forces = factors @ solution.reactions[:, solution.frame.node_index[node]]
        for combination, signed in zip(combinations, forces.tolist(), strict=True):
            told = f"kombinasi {combination.name}, reaksi di titik {node}"
            Hx, Hy, P, Mx, My = (from_analysis(force, told) for force in signed[:5])
            lateral = any(case.startswith(("E", "W")) for case, _ in combination.factors)
            moments, shears = {"x": abs(My), "y": abs(Mx)}, {"x": abs(Hx), "y": abs(Hy)}
            found.append(Reaction(place, combination.name, combination.factor(DEAD), lateral, P, moments, shears))
    return found


def _sides(footing: Footing, member: Member) -> tuple[float, float]:
    if footing.pedestal:
        return footing.pedestal, footing.pedestal
    b, h = member.section.b, member.section.h
    return (b, h) if round(member.roll / 90) % 2 else (h, b)


def _element(outcome: Outcome, footing: Footing, members: Sequence[Member], name: str) -> Element:
    structure, designs = outcome.structure, column_designs(outcome)
    feet = {node: _axes(structure, node) for node in (structure.foot_and_top(member)[0] for member in members)}
    nodes = {node: f"as {'/'.join(axes)}" if axes else f"titik {node}" for node, axes in feet.items()}
    solution, dowels = outcome.solved[0].analysis.solution, None
    if not footing.pedestal and all(member.name in designs for member in members):
        cages = [designs[member.name].cage for member in members]
        thickest = max(cages, key=lambda cage: cage.bars.diameter * cage.bars.steel.fy)
        fy = thickest.bars.steel.fy
        area = min(cage.count * cage.bar_area * cage.bars.steel.fy for cage in cages) / fy
        text = ", ".join(distinct(cage.text for cage in cages))
        dowels = Dowels(derived(area, f"yang terlemah dari tulangan kolom {text}"), thickest.bars.diameter, fy, text)
    loading = Loading(
        dict(zip("xy", _sides(footing, members[0]), strict=True)),
        footing.concrete.fc if footing.pedestal else min(member.section.material.fc for member in members), dowels,
        _reactions(solution, nodes, allowable_combinations(structure, outcome.cases)),
        _reactions(solution, nodes, outcome.combinations), structure.settings.get("kelipatan jarak", footing.mark),
    )  # fmt: skip
    design = design_footing(footing, loading)
    calc = design.sheet
    calc.part("volume fondasi", "Volume beton")
    count = from_model(len(nodes), f"telapak di {listed(nodes.values())}")
    calc.publish(FACT, calc.step(code.volume, count=count, h=design.pad.h, **design.pad.plan) / count, "m3")
    return Element(
        name, KIND, outcome.name, calc, Placed(design, nodes), [footing.mark], count=len(nodes),
        axes=distinct(axis for axes in feet.values() for axis in axes), demand=max(each.P for each in loading.factored),
    )  # fmt: skip


def _check_neighbours(structure: Structure, elements: Sequence[Element]) -> None:
    """Two pads are clear of each other if they are so in either direction."""
    pads = [(node, e.subject.design.pad.sides) for e in elements for node in e.subject.nodes]
    for element in elements:
        own, calc = element.subject.design.pad.sides, Sheet()
        pairs = [
            min(
                (
                    ((own[d] + sides[d]) / 2, abs(structure.nodes[node][i] - structure.nodes[other][i]))
                    for i, d in enumerate("xy")
                ),
                key=lambda pair: pair[0] / max(pair[1], TOLERANCE),
            )
            for node in element.subject.nodes
            for other, sides in pads
            if other != node
        ]
        if pairs:
            calc.part("syarat fondasi", "Jarak terhadap telapak lain")
            reach, apart = max(pairs, key=lambda pair: pair[0] / max(pair[1], TOLERANCE))
            remedy = (
                "telapak bertumpang tindih; ubah perbandingan sisinya, atau pakai fondasi gabungan atau fondasi dalam"
            )
            reach, apart = derived(reach, "rata-rata sisi kedua telapak terdekat"), from_model(apart, "jarak kolomnya")
            calc.check(code.clear_of_neighbours, reach, apart, remedy)
            element.sheet.parts[-1:-1] = calc.parts


def after(outcome: Outcome) -> list[Element]:
    structure, typed = outcome.structure, outcome.structure.part(Footings)
    if typed is None:
        return []
    cell = typed.rows[0].cell
    if structure.method in ("portal", "grid"):
        raise refusal(cell, "fondasi memerlukan reaksi seluruh struktur; isi 'analisis' dengan ruang")
    if not outcome.combinations:
        raise refusal(cell, "fondasi tidak dapat didesain tanpa kombinasi beban; isi lembar 'kombinasi'")
    served = {case for each in allowable_combinations(structure, outcome.cases) for case, _ in each.factors}
    if stray := [case for each in outcome.combinations for case, _ in each.factors if case not in served]:
        message = f"kasus '{stray[0]}' tidak dikenal oleh kombinasi tegangan izin; namai D, L, Lr, R, W, atau E"
        raise refusal(cell, message)
    elements = []
    for footing in typed.rows:
        groups: dict[tuple[float, float], list[Member]] = {}
        for member in (structure.members[name] for name in footing.columns):
            groups.setdefault(_sides(footing, member), []).append(member)
        for members in groups.values():
            sides = " × ".join(map(number, _sides(footing, members[0])))
            under = f" di bawah kolom {sides}" * (len(groups) > 1)
            elements.append(_element(outcome, footing, members, f"Fondasi {footing.mark}{under}"))
    _check_neighbours(structure, elements)
    return elements
