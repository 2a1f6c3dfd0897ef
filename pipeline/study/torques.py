"""The torque on main beams that no analysis holds: the edge moments of slabs, and of secondary beams in a plane."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from pipeline.calc import derived, from_model, traced
from pipeline.calc.values import origin_of
from pipeline.codes.pbi_1971 import slabs as pbi
from pipeline.design.concrete.beam_torsion import SlabEdge, Twist
from pipeline.design.concrete.slab import SlabDesign
from pipeline.design.forces import M3, SpanForces
from pipeline.model.spans import Edge, Span, panel_sides
from pipeline.model.structure import MAIN_BEAM, Panel, Structure
from pipeline.study.analysed import alike

_Action = tuple[tuple[float, ...], float, float]  # what it is, its signed weight, and where it acts along the span


def end_moment(forces: SpanForces, shares: tuple[float, float] | None, end: int) -> float:
    moments = forces.diagram.combined[:, :, M3]
    if not shares:
        return -forces.moment(int(moments[:, end].argmin()), end)
    M0 = forces.moment(*divmod(int(moments.argmax()), moments.shape[1]))
    return derived(shares[0] * M0, "koefisien", shares[0], "kali momen balok sederhana", M0)


def twists(
    structure: Structure,
    edges: Mapping[Panel, Sequence[Edge]],
    slabs: Mapping[str, SlabDesign],
    end_moments: Mapping[tuple[Span, int], float],
    mains: Sequence[Span],
) -> dict[Span, tuple[Twist, Twist]]:
    """At the start and at the end of each span, by the lever rule."""
    from_slabs: dict[Span, list[_Action]] = defaultdict(list)
    for panel, (Lx, Ly) in panel_sides(edges).items():
        fixity = structure.settings.get("jepitan pelat", panel.slab.mark)
        for index, edge in enumerate(edges[panel]):
            X = pbi.coefficient(fixity, 2, 2, "tx" if edge.length > Lx + 1e-6 else "ty", Ly / Lx)
            for span in (span for span in edge.spans if span.first.role == MAIN_BEAM):
                start = span.start[edge.direction == "y"]
                low, high = max(edge.low - start, 0), min(edge.high - start, span.length)
                what = (X, slabs[panel.slab.mark].load.factored, Lx)
                from_slabs[span].append((what, (high - low) * (-1) ** index, (low + high) / 2))
    landing: dict[str, list[tuple[float, int]]] = defaultdict(list)
    for (span, end), moment in end_moments.items():
        landing[span.nodes[end]].append((traced(alike(moment), origin_of(moment)), 1 if end == 0 else -1))

    def at_end(span: Span, end: int) -> Twist:
        inside = zip(span.nodes[1:-1], span.stations[1:-1], strict=True)
        from_beams = [((moment,), side, x) for node, x in inside for moment, side in landing[node]]
        slab, beams = (_summed(actions, span.length, end) for actions in (from_slabs[span], from_beams))
        sign = -1 if all(weight < 0 for _, weight in [*slab, *beams]) else 1
        lever = f"aturan tuas ke ujung {'kanan' if end else 'kiri'} {span.reference}; sisi seberang negatif"
        return Twist(
            tuple(SlabEdge(X, wu, Lx, from_model(sign * reach, lever)) for (X, wu, Lx), reach in slab),
            tuple((moment, from_model(sign * share, lever)) for (moment,), share in beams),
        )

    return {span: (at_end(span, 0), at_end(span, -1)) for span in mains}


def _summed(actions: Sequence[_Action], length: float, end: int) -> list[tuple[tuple[float, ...], float]]:
    """Like actions together; those that balance across the beam drop out."""
    weights: dict[tuple[float, ...], float] = defaultdict(float)
    for what, weight, x in actions:
        weights[what] += weight * (x / length if end else 1 - x / length)
    return [(what, round(weight, 9)) for what, weight in weights.items() if abs(weight) > 1e-9]
