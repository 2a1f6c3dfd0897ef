"""Secondary beams: those that are connected form a grillage, fixed at the main beams."""

from collections.abc import Sequence
from dataclasses import replace

from pipeline.calc import Sheet
from pipeline.frame import FREEDOMS
from pipeline.model.framing import connected
from pipeline.model.spans import Span, carried_at
from pipeline.model.structure import SECONDARY_BEAM, Combination, Structure, Support
from pipeline.study.analysed import Analysed, Solved, alike, span_forces
from pipeline.study.analysis import Piece, analyse
from pipeline.study.elements import GRILLAGE, Element, about_spans, levels_text
from pipeline.study.gravity import Gravity

_PINNED = {"x": Support(("uz", "rx")), "y": Support(("uz", "ry"))}


def _signature(group: Sequence[Span], gravity: Gravity) -> object:
    x0, y0, _ = group[0].start
    return tuple(
        (
            span.first.mark, span.section, span.direction, alike(span.start[0] - x0), alike(span.start[1] - y0),
            tuple(alike(x) for x in span.stations), load_signature(span, gravity),
        )
        for span in group
    )  # fmt: skip


def load_signature(span: Span, gravity: Gravity) -> object:
    return tuple(
        (load.case, alike(load.q1), alike(load.q2), alike(load.a), load.b and alike(load.b))
        for load in gravity.on_span(span)
    )


def analyse_grillages(
    structure: Structure, spans: Sequence[Span], gravity: Gravity, combinations: Sequence[Combination], into: Analysed
) -> None:
    twins: dict[object, list[list[Span]]] = {}
    for group in connected([(span, span.nodes[1:-1]) for span in spans]):
        twins.setdefault(_signature(group, gravity), []).append(group)
    for index, groups in enumerate(twins.values(), start=1):
        first, every = groups[0], [span for group in groups for span in group]
        about = about_spans(every)
        about["count"] = len(groups)
        members = [member for span in first for member in span.members]
        loads = [load for member in members for load in gravity.by_member.get(member.name, ())]
        ends = {node: Support(FREEDOMS) for span in first for node in (span.nodes[0], span.nodes[-1])}
        name = f"Balok anak {'/'.join(about['marks'])} {levels_text(structure, about['levels'])}"
        name += f" ({index})" * any(element.name == name for element in into.elements)
        piece = Piece(name, "grid", members, ends, list(dict.fromkeys(load.case for load in loads)), member_loads=loads)
        analysis = analyse(structure, piece, combinations)
        solved = {span: span_forces(span, analysis) for span in first}
        for group in groups:
            for span, twin in zip(group, first, strict=True):
                into.forces[span] = solved[twin]
                for end in (0, -1):
                    reactions = analysis.solution.reactions[:, analysis.frame.node_index[twin.nodes[end]], 2]
                    handed = into.points.setdefault(span.nodes[end], {})
                    for case, reaction in zip(piece.cases, reactions.tolist(), strict=True):
                        handed[case] = handed.get(case, 0.0) + reaction
        into.elements.append(Element(name, GRILLAGE, structure.variant, Sheet(), Solved(analysis, first), **about))
        _pin_outer_ends(structure, piece, groups, combinations, into)


def _pin_outer_ends(
    structure: Structure,
    piece: Piece,
    groups: Sequence[Sequence[Span]],
    combinations: Sequence[Combination],
    into: Analysed,
) -> None:
    """The other bound: an end that no secondary beam continues twists its main beam, and may simply turn."""

    def outer(group: Sequence[Span]) -> list[tuple[int, int]]:
        return [
            (index, end)
            for index, span in enumerate(group)
            for end in (0, -1)
            if sum(member.role == SECONDARY_BEAM for member in structure.meeting[span.nodes[end]]) == 1
            and not carried_at(structure, span.nodes[end], "")
        ]

    first, ends = groups[0], max(map(outer, groups), key=len)
    if ends:
        pinned = {first[index].nodes[end]: _PINNED[first[index].direction] for index, end in ends}
        analysis = analyse(structure, replace(piece, supports={**piece.supports, **pinned}), combinations)
        into.hinged_forces.update({span: span_forces(span, analysis) for span in first})
