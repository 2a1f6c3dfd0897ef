"""A group of beams that share one design: moments, bars, capacity, stirrups, and the remedy for a failure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from pipeline.calc import Part, Sheet, aside, number
from pipeline.codes.notation import CONCRETE
from pipeline.design.concrete.beam_data import Beam
from pipeline.design.concrete.beam_deflection import check_deflection
from pipeline.design.concrete.beam_flexure import Flexure, assumed_depth, capacity_moment, design_flexure, make_cage
from pipeline.design.concrete.beam_moments import MIDSPAN, SUPPORT, design_moments
from pipeline.design.concrete.beam_shear import Zone, design_shear
from pipeline.design.concrete.beam_torsion import Twist, design_torsion
from pipeline.design.forces import SpanForces, prepare
from pipeline.frame.structure import Floats
from pipeline.model.detailing import Stirrups
from pipeline.model.problems import refusal
from pipeline.model.sections import Section, rectangle, tee
from pipeline.model.structure import LIVE, SECONDARY_BEAM

_GROWTH, _MOST_GROWTHS = 50.0, 24
_SKIN_BARS_BEYOND = 900.0


@dataclass(frozen=True, eq=False)
class BeamDesign:
    beam: Beam
    spans: Sequence[SpanForces]
    sheet: Sheet
    flexure: Flexure
    zones: Sequence[Zone]
    capacities: tuple[float, float] | None  # hogging and sagging, of its plastic hinges


def design_beam(beam: Beam, spans: Sequence[SpanForces], twist: Twist | None = None) -> BeamDesign:
    bars = beam.bars
    if (
        2 * (bars.cover + bars.stirrup + 12) >= beam.section.b
        or 2 * max(bars.cover + bars.stirrup + bars.diameter, bars.assumed_offset or 0) >= beam.section.h
    ):
        raise refusal(
            bars.cell,
            f"selimut dan tulangan tidak muat dalam balok {bars.mark} berukuran {beam.section.size}",
        )
    prepare(spans, sags=beam.deflection)
    design = _design(beam, spans, twist)
    passing = cache(lambda: _passing_design(beam, spans, twist))
    design.sheet.advise(lambda part: _remedy(design, passing(), part))
    if beam.code.current:
        design.sheet.part("syarat balok", "Mutu bahan")
        plain, special = bars.steel.plain + bars.stirrup_steel.plain, beam.hinged and beam.ductility == "penuh"
        beam.code.flexure.check_materials(design.sheet, beam.fc, bars.steel.fy, plain, special, bars.stirrup_steel.fy)
        if beam.section.h > _SKIN_BARS_BEYOND:
            design.sheet.note(
                "Balok setinggi ini memerlukan tulangan kulit pada kedua sisinya (Pasal 9.7.2.3), yang "
                "tidak dihitung di sini."
            )
    return design


def _design(beam: Beam, spans: Sequence[SpanForces], twist: Twist | None) -> BeamDesign:
    calc = Sheet()
    calc.part("data balok", "Data balok")
    calc.given(CONCRETE["b"], beam.section.b)
    calc.given(CONCRETE["h"], beam.section.h, label="Tinggi penampang")
    if beam.section.hf:
        calc.given(beam.code.flexure.NOTATION["bf"], beam.section.bf)
        calc.given(beam.code.flexure.NOTATION["hf"], beam.section.hf)
    calc.given(CONCRETE["fc"], beam.fc)
    calc.given(CONCRETE["fy"], beam.bars.steel.fy)
    calc.given(CONCRETE["fyt"], beam.bars.stirrup_steel.fy)
    cage = make_cage(calc, beam)
    flexure = design_flexure(calc, cage, design_moments(calc, spans, beam.redistribution, beam.shares, beam.code))
    capacities = None
    if beam.hinged:
        hogging, sagging = (
            capacity_moment(calc, beam, flexure.bending[SUPPORT, s].strength.section, s) for s in (False, True)
        )
        capacities = hogging, sagging
    d = min(bending.d for bending in flexure.bending.values())
    if beam.bars.assumed_offset:
        d = min(d, aside(assumed_depth, h=beam.section.h, dc=beam.bars.assumed_offset))
    special = beam.code.current and beam.hinged and beam.ductility == "penuh"
    zones: Sequence[Zone] = design_shear(calc, beam, spans, d, capacities, _holding_legs(flexure) if special else 0)
    if beam.torsion:
        zones = design_torsion(calc, beam, spans, twist, d, zones)
    if beam.deflection:
        check_deflection(calc, beam, spans, flexure)
    if special:
        _check_proportions(calc, beam, spans, max(bending.d for bending in flexure.bending.values()))
    _publish_quantities(calc, beam, spans)
    return BeamDesign(beam, spans, calc, flexure, zones, capacities)


def _holding_legs(flexure: Flexure) -> int:
    """For the outer layers at the support, as far as they lie within the web."""
    bars = flexure.bars[SUPPORT]
    cage, beam = bars.cage, bars.cage.beam
    rows = (min(count, max(2, cage.per_layer[1])) for count in (bars.top, bars.bottom))
    return max(int(beam.code.shear.holding_legs(n, beam.section.b - 2 * cage.edge, beam.bars.diameter)) for n in rows)


def _check_proportions(calc: Sheet, beam: Beam, spans: Sequence[SpanForces], d: float) -> None:
    code = beam.code.flexure
    calc.part("syarat balok", "Ukuran balok SRPMK")
    calc.check(code.wide_enough, calc.step(code.least_width, h=beam.section.h), beam.section.b)
    if clear := [forces.span.clear for forces in spans if forces.root is None]:
        calc.check(
            code.long_enough,
            calc.step(code.least_span, d=d),
            min(clear),
            f"perlu h ≤ {int(min(clear) * 5) * 50 + 50} mm",
        )


def _publish_quantities(calc: Sheet, beam: Beam, spans: Sequence[SpanForces]) -> None:
    """Of one beam, for comparisons. Support steel runs over the outer quarters, span steel over the middle half."""
    length = sum(forces.span.length for forces in spans) / len(spans)
    required = sum(calc.facts[f"luas perlu {place}"].value for place in ("tumpuan atas", "lapangan bawah"))
    calc.publish("volume tulangan perlu", required * length / 2, "cm3")
    calc.publish("ukuran", beam.section.A, "mm2", beam.section.size)
    calc.publish("volume bruto", beam.section.A * length / 1e6, "m3")
    inner = [forces for forces in spans if forces.span.first.role == SECONDARY_BEAM]
    if inner:
        calc.publish("lendutan elastis", max(_elastic_sag(forces).max() for forces in inner), "mm")
    crossings = (np.interp(each.span.stations[1:-1], each.diagram.x, _elastic_sag(each)) for each in inner)
    if crossed := [sag for each in crossings for sag in each]:
        calc.publish("lendutan persilangan", max(crossed), "mm")


def _elastic_sag(forces: SpanForces) -> Floats:
    """Along the diagram, in mm, of the gross section under factored load."""
    heaviest = max(forces.combinations, key=lambda each: dict(each.factors).get(LIVE, 0))
    analysed = sum((factor * forces.sag.get(case, 0.0) for case, factor in heaviest.factors), 0 * forces.diagram.x)
    return np.asarray(1000 * analysed * forces.inertia / forces.span.section.I33)


def _larger(section: Section) -> Iterator[Section]:
    """Lightest first: only deeper, up to three times the width; or wider and deeper in turn."""
    b, h = section.b, section.h
    sizes = {(b, h + _GROWTH * step) for step in range(1, 5) if h + _GROWTH * step <= 3 * b}
    for _ in range(_MOST_GROWTHS):
        b, h = (b, h + _GROWTH) if h < 2 * b else (b + _GROWTH, h)
        sizes.add((b, h))
    for b, h in sorted(sizes, key=lambda size: (size[0] * size[1], size[0])):
        if section.hf:
            yield tee(section.name, section.material, b, h, max(b, section.bf), section.hf)
        else:
            yield rectangle(section.name, section.material, b, h)


def _passing_design(beam: Beam, spans: Sequence[SpanForces], twist: Twist | None) -> BeamDesign | None:
    """Change as little as possible: the stirrups, then the bars too, then the section."""
    stirrups = replace(beam.bars, end_stirrups=Stirrups(), middle_stirrups=Stirrups())
    blank = replace(stirrups, support=(None, None), midspan=(None, None))
    beam = replace(beam, typed_zones=())
    candidates = [replace(beam, bars=stirrups), replace(beam, bars=blank)]
    candidates += [replace(beam, bars=blank, section=section) for section in _larger(beam.section)]
    trials = (
        _design(candidate, [forces.heavier(candidate.section.weight - beam.section.weight) for forces in spans], twist)
        for candidate in candidates
    )
    return next((trial for trial in trials if trial.sheet.passed), None)


def _remedy(design: BeamDesign, passing: BeamDesign | None, part: Part) -> str:
    if passing is None:
        return "tidak ada ukuran wajar yang memenuhi; perbesar diameter tulangan atau ubah sistem strukturnya"
    if passing.beam.section != design.beam.section:
        return f"perlu penampang {passing.beam.section.size}"
    needs = [
        f"{bars.text(True)} atas dan {bars.text(False)} bawah di {place}"
        for place, bars in passing.flexure.bars.items()
        if (bars.top, bars.bottom) != (design.flexure.bars[place].top, design.flexure.bars[place].bottom)
        and not (part.topic == "lentur" and place == MIDSPAN and part.title.startswith("Tumpuan"))
    ]
    if part.topic not in ("lentur", "lendutan") or not needs:
        facts = passing.sheet.facts
        needs.append(f"sengkang {facts['sengkang ujung'].text} di ujung dan {facts['sengkang tengah'].text} di tengah")
        if design.beam.typed_zones:
            needs.append(f"daerah ujung {number(passing.zones[0].end, 'm')}")
    return f"perlu {'; '.join(needs)}"
