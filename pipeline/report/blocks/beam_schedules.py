"""The rows of the beam schedules, and block `batas jepitan`."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

from pipeline.calc.text import listed
from pipeline.design.concrete.beam import BeamDesign
from pipeline.design.concrete.rebar import CLOSEST_SPACING
from pipeline.model.project import Entry
from pipeline.report.blocks.calculations import amount
from pipeline.report.blocks.failures import topic_verdict, verdict
from pipeline.report.blocks.options import Rendered, by_mark
from pipeline.report.blocks.places import Row, by_variant, in_order, stretches
from pipeline.report.writer import Writer
from pipeline.study.cantilevers import CANTILEVER
from pipeline.study.elements import Element, distinct, levels_text
from pipeline.study.stages.installed_steel import stirrup_diameter
from pipeline.study.variant import Outcome

# The facts in the columns of each schedule of one topic, and the topic whose checks give its verdict.
TOPICS = {
    "luas tulangan": (
        "momen negatif tumpuan, luas tarik tumpuan atas, luas tekan tumpuan atas, "
        "momen positif lapangan, luas tarik lapangan bawah, luas tekan lapangan bawah",
        "lentur",
    ),
    "geser": (
        "geser ujung, sengkang geser ujung, sengkang geser tengah, luas sengkang geser, sengkang puntir",
        "geser",
    ),
    "puntir": ("momen puntir, sengkang puntir, tulangan puntir, luas sengkang puntir, luas puntir memanjang", "puntir"),
    "lendutan": (
        "lendutan mati, lendutan hidup, lendutan hidup tetap, lendutan jangka panjang, lendutan izin",
        "lendutan",
    ),
}
_MOMENTS = ("negatif tumpuan", "positif tumpuan", "negatif lapangan", "positif lapangan")
_MOST_MARKS = 4  # in a caption
Picked = Sequence[tuple[Outcome, Sequence[Element]]]


def _rows(outcome: Outcome, beams: Sequence[Element], cells: Callable[[Element], Row]) -> list[Row]:
    """Beams that are designed frame by frame stand under the axes of that frame and its twins."""
    frames: dict[Sequence[str], list[Element]] = defaultdict(list, {(): []})
    for beam in beams:
        frames[beam.axes if beam.axes and f" as {beam.axes[0]}" in beam.name else ()].append(beam)
    rows, parts = list[Row](), stretches(outcome)
    for axes, group in frames.items():
        rows += [[f"As {listed(axes)}"]] * bool(axes)
        for beam in in_order(outcome, group):
            name = beam.name.removeprefix("Balok ")
            if axes and beam.kind != CANTILEVER:
                name = f"{beam.marks[0]} {levels_text(outcome.structure, beam.levels)}{parts.get(beam, '')}"
            rows.append([name, *cells(beam)])
    return rows


def _table(picked: Picked, cells: Callable[[Element], Row]) -> tuple[bool, list[Row]]:
    return by_variant([(outcome.name, _rows(outcome, beams, cells)) for outcome, beams in picked])


def _bars(beam: Element) -> Row:
    moments = [amount(beam, f"momen {name}", 1) for name in _MOMENTS]
    bars = (amount(beam, f"tulangan {place} {face}") for place in ("tumpuan", "lapangan") for face in ("atas", "bawah"))
    return [beam.subject.beam.section.size, *(None if cell == "0,0" else cell for cell in moments), *bars]


def _is_enlarged(design: BeamDesign) -> bool:
    return stirrup_diameter(design.zones[0]) > design.beam.bars.stirrup


def _stirrups(beam: Element) -> Row:
    flag = "*#" if _is_enlarged(beam.subject) else "*" * ("sengkang puntir" in beam.sheet.facts)
    stirrups = (f"{amount(beam, f'sengkang {zone}')}{flag}" for zone in ("ujung", "tengah"))
    size, shear = beam.subject.beam.section.size, amount(beam, "geser ujung", 1)
    return [size, shear, *stirrups, amount(beam, "tulangan puntir"), *verdict(beam)]


def _lacks_bars(design: BeamDesign) -> bool:
    """Whether some leg finds no main bar to hook around."""
    ends, middle = design.flexure.bars.values()
    return any(
        zone.legs > min(bars.top, bars.bottom) for zone, bars in ((design.zones[0], ends), (design.zones[-1], middle))
    )


def _subject(beams: Sequence[Element], words: Sequence[str]) -> str:
    """For the caption: `balok anak`, or `balok B1 dan B2` where the outline names the marks."""
    named = {word.casefold() for word in words}
    marks = [mark for mark in distinct(beam.marks[0] for beam in beams) if mark.casefold() in named]
    if 0 < len(marks) <= _MOST_MARKS:
        return f"balok {listed(sorted(marks, key=by_mark))}"
    kinds = distinct(beam.kind for beam in beams)
    return kinds[0] if len(kinds) == 1 and kinds[0].startswith("balok") else "balok"


def beam_schedule(which: str, picked: Picked, words: Sequence[str]) -> dict[str, Any]:
    """The context of `rekap-balok.j2`; empty if no beam is designed."""
    facts = TOPICS[which][0].split(", ") if which in TOPICS else ["geser ujung"]
    picked = [
        (outcome, [e for e in elements if isinstance(e.subject, BeamDesign) and facts[0] in e.sheet.facts])
        for outcome, elements in picked
    ]
    beams = [beam for _, each in picked for beam in each]
    if not beams:
        return {}

    def of_topic(beam: Element) -> Row:
        cells = (amount(beam, fact, 0 if "luas" in fact else 2) for fact in facts)
        size, passed = beam.subject.beam.section.size, topic_verdict(beam, TOPICS[which][1])
        return [str(beam.count), size, *(None if cell == "0" else cell for cell in cells), passed]

    return {
        "subject": _subject(beams, words),
        "tables": [_table(picked, cells) for cells in ([of_topic] if which in TOPICS else [_bars, _stirrups])],
        "example": beams[0].subject.zones[0].text,
        "twisted": any("sengkang puntir" in beam.sheet.facts for beam in beams),
        "enlarged": any(_is_enlarged(beam.subject) for beam in beams),
        "crowded": any(zone.spacing < CLOSEST_SPACING for beam in beams for zone in beam.subject.zones),
        "lacking": any(_lacks_bars(beam.subject) for beam in beams),
        "carriers": any(beam.kind == CANTILEVER for beam in beams),
    }


def hinged_bound(writer: Writer, entry: Entry) -> Rendered:
    facts = ["momen negatif tumpuan", "momen positif lapangan", "geser ujung"]
    facts += [f"tulangan {place} {face}" for place in ("tumpuan", "lapangan") for face in ("atas", "bawah")]
    facts += ["sengkang ujung", "sengkang tengah"]
    groups = []
    for outcome in writer.study.variants(entry.selection):
        rows = list[Row]()
        for fixed in in_order(outcome, writer.study.select(entry.selection, outcome)):
            if isinstance(fixed.subject, BeamDesign) and (design := outcome.hinged.get(fixed.marks[0])):
                for end, each in (("jepit", fixed), ("sendi", Element("", "", None, design.sheet))):
                    cells = (amount(each, fact, 1) for fact in facts)
                    rows.append([f"{fixed.marks[0]} {end}", *cells, verdict(each)[1]])
        groups.append((outcome.name, rows))
    return "batas-jepitan", {"table": by_variant(groups)}


BLOCKS = {"batas jepitan": hinged_bound}
