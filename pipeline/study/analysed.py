"""What every way of analysing a structure hands on to design and to the report."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from pipeline.design.forces import SpanForces
from pipeline.model.spans import Span
from pipeline.study.analysis import Analysis
from pipeline.study.earthquake_1987 import Sway
from pipeline.study.elements import Element


@dataclass(frozen=True)
class Solved:
    """The subject of an element that is a frame, a grillage or the whole structure."""

    analysis: Analysis
    spans: Sequence[Span] = ()
    sways: Sequence[Sway] = ()


@dataclass(frozen=True)
class Analysed:
    elements: list[Element] = field(default_factory=list)
    forces: dict[Span, SpanForces] = field(default_factory=dict)
    hinged_forces: dict[Span, SpanForces] = field(default_factory=dict)  # secondary beams, outer ends pinned
    points: dict[str, dict[str, float]] = field(default_factory=dict)  # reactions of secondary beams, by node and case


def alike(value: float) -> float:
    """A value as a key. The offset keeps round decimals, which loads often are, off the edge between two keys."""
    return round(value + 1.2345e-7, 5)


def span_forces(span: Span, analysis: Analysis) -> SpanForces:
    members = tuple(analysis.frame.member_index[member.name] for member in span.members)
    return SpanForces(span, analysis.solution, members, analysis.combinations)
