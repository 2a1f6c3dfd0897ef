"""The forces of steel beams for capacity design, read from whichever analyses hold them."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from pipeline.calc import derived, from_analysis, from_model, number
from pipeline.design.steel.frame_beam import BeamForces, End, Sag, Segment
from pipeline.design.steel.frame_forces import M2, M3, V2, Actions, Ductility, P, by_kind
from pipeline.frame.structure import Floats
from pipeline.loads.combinations import live_factor
from pipeline.model.spans import Span, cantilever_root
from pipeline.model.structure import DEAD, LIVE, MAIN_BEAM, Member, Structure
from pipeline.study.analysis import Analysis
from pipeline.study.earthquake_1987 import structure_factor
from pipeline.study.steel.places import Places
from pipeline.study.variant import Outcome

_POINTS = np.linspace(1e-9, 1 - 1e-9, 17)  # along a segment; every fourth is a quarter point
_SAG_POINTS = np.linspace(0, 1, 13)
SpanResult = tuple[list[Segment], list[End], Sag]


def ductility(structure: Structure, mark: str) -> Ductility | None:
    if not (K := structure_factor(structure)):
        return None
    typed = structure.settings.typed.get(("gempa K", ""))
    mu = derived(4 / K, "4 dibagi faktor jenis struktur", typed[0] if typed else K)
    return Ductility(live_factor(structure), mu, structure.settings.get("Ry", mark))


def _restraints(structure: Structure, span: Span) -> tuple[list[float], bool]:
    """Where the span is held sideways, and whether it is so throughout."""
    typed = structure.settings.get("jarak pengekang", span.first.mark)
    if typed:
        return np.linspace(0, span.length, math.ceil(span.length / typed - 1e-6) + 1).tolist(), False
    inner = zip(span.nodes[1:-1], span.stations[1:-1], strict=True)
    return [0.0, *(x for node, x in inner if len(structure.meeting[node]) > 2), span.length], typed == 0


def _locate(span: Span, members: Sequence[int], x: Floats) -> tuple[Floats, Floats]:
    stations = np.array(span.stations)
    piece = np.searchsorted(stations[1:-1], x)
    return np.array(members)[piece], x - stations[piece]


def _span_results(outcome: Outcome, analysis: Analysis, spans: Sequence[Span], names: Places) -> Iterator[SpanResult]:
    structure, solution = outcome.structure, analysis.solution
    held = [_restraints(structure, span) for span in spans]
    own = [(span, outcome.forces[span].members) for span in spans]
    places = [
        _locate(*each, np.concatenate([a + (b - a) * _POINTS for a, b in pairwise(at)]))
        for each, (at, _) in zip(own, held, strict=True)
    ]
    indices, x = (np.concatenate(column) for column in zip(*places, strict=True))
    cases = solution.forces(indices, x, True)
    cases = cases.reshape(len(cases), -1, len(_POINTS), 6)
    combined = np.tensordot(analysis.combining, cases, 1).swapaxes(0, 1)  # (segments, combinations, points, 6)
    most, least, shears = combined.max(axis=2), combined.min(axis=2), by_kind(solution.cases, cases[:, :, [0, -1], V2])
    quarters = np.abs(combined[:, :, [4, 8, 12], M3])
    sag_places = [_locate(span, members, span.length * _SAG_POINTS) for span, members in own]
    moves = solution.deflections(*(np.concatenate(column) for column in zip(*sag_places, strict=True)))[:, :, 1]
    sags = 1000 * (solution.factors([{DEAD: 1.0, LIVE: 1.0}])[0] @ moves).reshape(len(spans), -1)
    pointed, first = {load.member for load in structure.member_loads if load.b is None}, 0
    for span, (at, braced), sag in zip(spans, held, sags, strict=True):
        root, name, segments = cantilever_root(structure, span), names.span(span), []
        reference = span.reference if name == span.title else f"{name} (batang {span.name})"
        mine = slice(first, first + len(at) - 1)
        for index, (a, b) in enumerate(pairwise(at), start=first):
            if any(member.name in pointed for member in span.members):
                diagram = outcome.forces[span].diagram
                inside = diagram.combined[:, (diagram.x > a) & (diagram.x < b)]
                most[index] = np.maximum(most[index], inside.max(axis=1, initial=-np.inf))
                least[index] = np.minimum(least[index], inside.min(axis=1, initial=np.inf))
            size = np.maximum(most[index], -least[index])
            part = f"segmen {number(a)}–{number(b, 'm')} dari " * (len(at) > 2)
            Lb = from_model(round(b - a, 6), f"panjang {part}{reference}")
            Lb = structure.settings.get("jarak pengekang", span.first.mark) if braced else Lb
            segments.append(
                Segment(
                    part + name, part + reference, Lb,
                    from_model(round(span.length, 6), "panjang", reference), root is not None,
                    np.column_stack([size[:, M3], quarters[index]]), size[:, M2], (-least[index, :, P]).clip(0),
                    most[index, :, P].clip(0),
                )
            )  # fmt: skip
        sheared = np.maximum(most[mine, :, V2], -least[mine, :, V2]).max(axis=0)
        worst = outcome.combinations[int(sheared.round(9).argmax())].name
        envelope = from_analysis(float(sheared.max()), f"gaya geser terbesar, kombinasi {worst},", reference)
        hinged = root is None and (is_rigid(span, 0) or is_rigid(span, -1))
        ends = [
            End(
                names.end(span, side), Actions.read(shears[mine][side, side], reference, f"di titik {node}"),
                envelope, span.clear, span.first.role == MAIN_BEAM, hinged, node,
            )
            for side, node in ((0, span.nodes[0]), (-1, span.nodes[-1]))
        ]  # fmt: skip
        chord = sag[0] + (sag[-1] - sag[0]) * _SAG_POINTS if root is None else sag[root]
        length = span.length
        if root is not None:  # a cantilever sags as half of a span twice its length
            length = derived(2 * length, "dua kali panjang kantilever", length)
            name = f"ujung {name}; batasnya dihitung dengan dua kali panjang kantilever"
        yield segments, ends, Sag(name, length, float(np.abs(sag - chord).max()) * span.section.I33)
        first = mine.stop


def is_rigid(span: Span, side: int) -> bool:
    return "M3" not in span.members[side].releases[side]


def beam_forces(outcome: Outcome, groups: Sequence[Sequence[Member]]) -> list[BeamForces]:
    """For each group of beams. A span with a twin is read once."""
    structure, wanted = outcome.structure, {member.name for group in groups for member in group}
    solved = {span.first.name: outcome.forces[span].span for span in outcome.spans if span.first.name in wanted}
    results, places = dict[Span, SpanResult](), Places(structure)
    for analysis in (each.analysis for each in outcome.solved):
        if spans := [s for s in dict.fromkeys(solved.values()) if outcome.forces[s].solution is analysis.solution]:
            results |= zip(spans, _span_results(outcome, analysis, spans, places), strict=True)
    found, names = [], [each.name for each in outcome.combinations]
    for group in groups:
        mine = [results[span] for span in dict.fromkeys(solved[m.name] for m in group if m.name in solved)]
        segments, ends = [s for each in mine for s in each[0]], [end for each in mine for end in each[1]]
        sags = [] if structure.settings.skips("lendutan", group[0].mark) else [each[2] for each in mine]
        found.append(BeamForces(names, segments, ends, sags, ductility(structure, group[0].mark)))
    return found
