"""Block `gambar kerja`: what a drafter needs of the concrete frame."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from pipeline.calc import number, sym
from pipeline.calc.text import listed
from pipeline.design.concrete.beam import BeamDesign
from pipeline.design.concrete.column_storey import ColumnDesign, Interaction, Tied
from pipeline.model.project import Entry
from pipeline.model.spans import Span
from pipeline.model.structure import COLUMN, MAIN_BEAM, Axis, Member
from pipeline.report.blocks.options import Rendered, by_mark, options
from pipeline.report.blocks.places import in_order, stretches
from pipeline.report.document import Drawing
from pipeline.report.figures import reinforcement as draw
from pipeline.report.figures.columns import column_plan, interaction_diagram
from pipeline.report.writer import Writer
from pipeline.study.elements import Element, distinct, levels_text
from pipeline.study.stages.concrete_columns import beam_designs, column_designs
from pipeline.study.variant import Outcome

KINDS = ("denah kolom", "tulangan portal", "sengkang portal", "penampang balok", "penampang kolom", "diagram interaksi")
_MOST_BAYS, _MOST_STOREYS, _BEAMS_PER_FIGURE, _COLUMNS_PER_FIGURE = 5, 8, 4, 2
Figures = Iterator[tuple[str, Drawing]]  # what tells each from its like, and the drawing


def _beam_name(span: Span, design: BeamDesign | None, stirrups: bool) -> str:
    added = design and not stirrups and draw.torsion_bars(design)
    return f"{span.first.mark} {span.section.size}" + f" + {added}" * bool(added)


def _beam_texts(span: Span, design: BeamDesign | None, stirrups: bool) -> tuple[tuple[str, ...], tuple[str, ...]]:
    if design is None:
        return (), ()
    if not stirrups:
        ends, middle = design.flexure.bars.values()
        top, bottom = ((ends.text(face), middle.text(face), ends.text(face)) for face in (True, False))
        return top, bottom
    zones = [zone for zone in design.zones if zone.start < span.clear / 2 - 1e-9]
    texts = [f"{zone.text} s.d. {number(round(zone.end, 2), 'm')}" for zone in zones[:-1]] + [zones[-1].text]
    return tuple(texts[:1]), tuple(texts[1:])


def _column_texts(member: Member, design: ColumnDesign | None, stirrups: bool) -> tuple[str, ...]:
    if design is None:
        return "", member.section.size
    if not stirrups:
        return f" {number(design.cage.x)}×{number(design.cage.y)}", design.cage.text
    middle = [design.middle_ties.text] if design.middle_ties else []
    lo = f", {sym('l_o')} {number(round(design.lo))}" * bool(middle)
    return lo, *([design.joint.hoops.text] if design.joint else []), design.end_ties.text, *middle


def _elevation(outcome: Outcome, axis: Axis, stirrups: bool) -> draw.Elevation:
    structure, along = outcome.structure, "xy".index(axis.direction)
    beams, columns = beam_designs(outcome), column_designs(outcome)
    spans = [span for span in outcome.spans if span.first.role == MAIN_BEAM and span.first.axis == axis.name]
    points = {node: (round(p[along], 6), round(p[2], 6)) for node, p in structure.nodes.items()}
    standing = [
        member
        for member in structure.members.values()
        if member.role == COLUMN and member.level and abs(structure.nodes[member.end][1 - along] - axis.position) < 1e-6
    ]
    ends = [(span.nodes[0], span.nodes[-1]) for span in spans] + [(member.start, member.end) for member in standing]
    places, heights = (sorted({points[node][way] for pair in ends for node in pair}) for way in (0, 1))
    lines = {round(each.position, 6): each.name for each in structure.axes if each.direction != axis.direction}
    levels = {round(level.z, 6): level.title for level in structure.levels}

    def line(node: str) -> int:
        return places.index(points[node][0])

    def level(node: str) -> int:
        return heights.index(points[node][1])

    return draw.Elevation(
        tuple((lines.get(place, ""), place) for place in places),
        tuple((levels.get(z, ""), z) for z in heights),
        tuple(
            draw.LabelledBeam(
                line(s.nodes[0]), line(s.nodes[-1]), level(s.nodes[0]),
                _beam_name(s, beams.get(s.first.name), stirrups),
                *_beam_texts(s, beams.get(s.first.name), stirrups),
            )
            for s in spans
        ),
        tuple(
            draw.LabelledColumn(
                line(m.end), level(m.start), level(m.end), m.mark,
                _column_texts(m, columns.get(m.name), stirrups), m.start in structure.supports,
            )
            for m in standing
        ),
        not stirrups,
    )  # fmt: skip


def _runs(count: int, most: int) -> list[tuple[int, int]]:
    """Even cuts of `count` bays or storeys."""
    size = -(-count // -(-count // most)) if count else 1
    return [(first, min(first + size, count)) for first in range(0, max(count, 1), size)]


def _pieces(frame: draw.Elevation) -> Iterator[tuple[str, draw.Elevation]]:
    """A frame too wide or too tall for its labels is drawn in parts."""
    across, upward = _runs(len(frame.lines) - 1, _MOST_BAYS), _runs(len(frame.levels) - 1, _MOST_STOREYS)
    for low, high in upward:
        for left, right in across:
            beams = tuple(
                replace(b, first=max(b.first, left) - left, last=min(b.last, right) - left, level=b.level - low)
                for b in frame.beams
                if b.first < right and b.last > left and low <= b.level <= high
            )
            columns = tuple(
                replace(c, line=c.line - left, foot=max(c.foot, low) - low, top=min(c.top, high) - low)
                for c in frame.columns
                if left <= c.line <= right and c.foot < high and c.top > low
            )
            words = [f" antara as {frame.lines[left][0]} dan {frame.lines[right][0]}"] * (len(across) > 1)
            words += [f" sampai {frame.levels[high][0]}"] * (len(upward) > 1)
            lines, levels = frame.lines[left : right + 1], frame.levels[low : high + 1]
            yield "".join(words), draw.Elevation(lines, levels, beams, columns, frame.spread)


def _elevations(outcome: Outcome, entry: Entry, stirrups: bool) -> Figures:
    """Frames that would be drawn alike, but for the marks of their columns, are drawn once."""
    wanted = {word.casefold() for word in entry.selection.words if word.casefold().startswith("as ")}
    alike: dict[draw.Elevation, dict[str, draw.Elevation]] = defaultdict(dict)
    for axis in outcome.structure.axes:
        if not wanted or f"as {axis.name}".casefold() in wanted:
            frame = _elevation(outcome, axis, stirrups)
            alike[replace(frame, columns=tuple(replace(c, mark="") for c in frame.columns))][axis.name] = frame
    for frame, names in alike.items():
        every = zip(*(each.columns for each in names.values()), strict=True)
        columns = tuple(replace(same[0], mark="/".join(distinct(c.mark for c in same))) for same in every)
        frame = replace(frame, columns=columns)
        for words, piece in _pieces(frame) if any(beam.above for beam in frame.beams) else ():
            yield f"as {listed(names)}{words}", partial(draw.elevation, piece)


def _where(outcome: Outcome, elements: Sequence[Element]) -> str:
    """`K1 dan K2 lantai 1–2; K3 atap`."""
    alike: dict[str, list[str]] = defaultdict(list)
    for mark in distinct(element.marks[0] for element in elements):
        levels = (level for element in elements if element.marks[0] == mark for level in element.levels)
        alike[levels_text(outcome.structure, levels)].append(mark)
    return "; ".join(f"{listed(marks)} {levels}".strip() for levels, marks in alike.items())


def _beams_at(outcome: Outcome, elements: Sequence[Element], parts: Mapping[Element, str]) -> str:
    """A mark with its levels, and with its axes unless every beam of that mark and level is meant."""
    mark, levels = elements[0].marks[0], {level for element in elements for level in element.levels}
    rivals = (e for e in outcome.elements if isinstance(e.subject, BeamDesign) and e.marks[0] == mark)
    if all(rival in elements or levels.isdisjoint(rival.levels) for rival in rivals):
        return _where(outcome, elements)
    on_axis: dict[str, list[str]] = defaultdict(list)
    for element in elements:
        for axis in element.axes or [""]:
            on_axis[axis + parts.get(element, "")] += element.levels
    alike: dict[str, list[str]] = defaultdict(list)
    for axis in sorted(on_axis, key=by_mark):
        alike[levels_text(outcome.structure, on_axis[axis])].append(axis)
    places = (f"{f'as {listed(axes)} ' * any(axes)}{text}" for text, axes in alike.items())
    return f"{mark} {'; '.join(places)}".strip()


def _sheets(outcome: Outcome, groups: Sequence[Sequence[Element]], size: int, n: int) -> Iterator[tuple[str, slice]]:
    """What each figure's caption says, and the groups that it shows. Like marks are told apart by their levels."""
    runs = [slice(first, first + size) for first in range(0, len(groups), size)]
    shown = [[element for group in groups[run] for element in group] for run in runs]
    marks = [listed(sorted(distinct(element.marks[0] for element in each), key=by_mark)) for each in shown]
    texts = [text if marks.count(text) == 1 else _where(outcome, each) for text, each in zip(marks, shown, strict=True)]
    for index, (text, run) in enumerate(zip(texts, runs, strict=True)):
        sheet = f" (lembar {texts[: index + 1].count(text)})" * (texts.count(text) > 1)
        yield f"{text}{sheet}, skala 1:{n}", run


def _beam_sections(outcome: Outcome, elements: Sequence[Element]) -> Figures:
    alike: dict[object, list[Element]] = defaultdict(list)
    for element in (element for element in elements if isinstance(element.subject, BeamDesign)):
        design = element.subject
        bars = tuple(each.text(top) for each in design.flexure.bars.values() for top in (True, False))
        steel = bars, design.zones[0].text, design.zones[-1].text, draw.torsion_bars(design)
        alike[element.marks[0], design.beam.section, steel].append(element)
    groups, parts = list(alike.values()), stretches(outcome)
    cards = [(_beams_at(outcome, group, parts), group[0].subject) for group in groups]
    sections = [design.beam.section for _, design in cards]
    n = max((max(draw.drawing_scale(s.h, 105), draw.drawing_scale(s.bf or s.b, 82)) for s in sections), default=1)
    for words, run in _sheets(outcome, groups, _BEAMS_PER_FIGURE, n):
        yield words, partial(draw.beam_sections, cards[run], n)


def _tied(design: ColumnDesign) -> Tied:
    zones = {"ujung": design.end_ties, "tengah": design.middle_ties, "pertemuan": design.joint and design.joint.hoops}
    return Tied(design.cage, {zone: ties for zone, ties in zones.items() if ties})


def _column_groups(elements: Sequence[Element], by_ties: bool) -> Mapping[object, list[Element]]:
    alike: dict[object, list[Element]] = defaultdict(list)
    for element in (element for element in elements if isinstance(element.subject, ColumnDesign)):
        ties = tuple((zone, each.text) for zone, each in _tied(element.subject).zones.items())
        cage = element.subject.cage
        drawn = cage.x, cage.y, cage.text, cage.on_x, cage.on_y, cage.edge, ties
        alike[drawn if by_ties else cage].append(element)
    return alike


def _column_sections(outcome: Outcome, elements: Sequence[Element]) -> Figures:
    groups = list(_column_groups(elements, by_ties=True).values())
    cards = [(_where(outcome, group), _tied(group[0].subject)) for group in groups]
    n = max((draw.drawing_scale(max(tied.cage.x, tied.cage.y), 106) for _, tied in cards), default=1)
    for words, run in _sheets(outcome, groups, _COLUMNS_PER_FIGURE, n):
        yield words, partial(draw.column_sections, cards[run], n)


def _figures(kind: str, outcome: Outcome, entry: Entry, elements: Sequence[Element]) -> Figures:
    structure = outcome.structure
    if kind == "denah kolom":
        levels = [m.level for m in structure.members.values() if m.role == COLUMN and m.level]
        if levels and structure.axes:
            yield "", partial(column_plan, structure, max(distinct(levels), key=levels.count))
    elif kind.endswith("portal"):
        yield from _elevations(outcome, entry, kind.startswith("sengkang"))
    elif kind == "penampang balok":
        yield from _beam_sections(outcome, elements)
    elif kind == "penampang kolom":
        yield from _column_sections(outcome, elements)
    else:
        for group in _column_groups(elements, by_ties=False).values():
            subject = Interaction(group[0].subject.cage, [point for each in group for point in each.subject.points])
            yield _where(outcome, group), partial(interaction_diagram, subject)


def working_drawings(writer: Writer, entry: Entry) -> Rendered:
    study, groups = writer.study, []
    for kind in options(entry, KINDS, KINDS[:-1]):
        figures = [
            (words, outcome.name, drawing)
            for outcome in study.variants(entry.selection)
            for words, drawing in _figures(
                kind, outcome, entry, in_order(outcome, study.select(entry.selection, outcome))
            )
        ]
        groups += [(kind, figures)] * bool(figures)
    designs = [element.subject for element in study.select(entry.selection)]
    ties = [design.end_ties.text for design in designs if isinstance(design, ColumnDesign)]
    return "gambar-kerja", {
        "groups": groups,
        "example": max(ties, key=lambda text: "/" in text, default=""),
        "twisted": any(draw.torsion_bars(design) for design in designs if isinstance(design, BeamDesign)),
    }


BLOCKS = {"gambar kerja": working_drawings}
