"""What a cantilever slab puts on its beam, and what holds its root moment."""

from dataclasses import replace

from pipeline.calc import Sheet, derived, from_model, number
from pipeline.codes.sksni_1991 import one_way as code
from pipeline.design.concrete.beam import BeamDesign, design_beam
from pipeline.design.concrete.slab import make_strip, reinforce
from pipeline.design.concrete.slab_cantilever import CantileverDesign, design_cantilever
from pipeline.model.floors import Cantilever, Stretch
from pipeline.model.spans import Span
from pipeline.model.structure import DEAD, LIVE, TOLERANCE, MemberLoad, Structure
from pipeline.study.elements import Element, about_spans
from pipeline.study.variant import Outcome

CANTILEVER = "kantilever"
BACK_REACH = 1.5  # of the top bars into the slab behind, in lengths of the cantilever


def line_loads(
    structure: Structure, stretch: Stretch, level: str, dead: float, live: float, source: str
) -> list[MemberLoad]:
    return [
        MemberLoad(case, member.name, "gravity", q, q, a, b, source)
        for member, a, b in stretch.beams(structure, level)
        for case, q in ((DEAD, dead), (LIVE, live))
        if q
    ]


def cantilever_work(structure: Structure, cantilever: Cantilever) -> tuple[list[Element], list[MemberLoad]]:
    mark, levels = cantilever.slab.mark, [level.name for level in cantilever.levels]
    design = design_cantilever(cantilever, structure.slab_bars[mark], structure.settings)
    element = Element(
        f"Kantilever {mark}", CANTILEVER, structure.variant, design.sheet, design, [mark], levels,
        [cantilever.root.axis.name], count=len(levels), demand=design.moment,
    )  # fmt: skip
    return [element], [
        load
        for level in levels
        for load in line_loads(structure, cantilever.root, level, design.dead, design.live, CANTILEVER)
    ]


def _behind(structure: Structure, root: Stretch, span: Span) -> set[str]:
    """The marks of the slabs that continue the cantilever over this span; none unless they do so all along it."""
    low, high = max(root.low, root.along(span.start)), min(root.high, root.along(span.end))
    marks, covered = set(), 0.0
    for panel in (panel for panel in structure.panels if panel.level == span.first.level):
        (a, b), edges = ((panel.x0, panel.x1), (panel.y0, panel.y1))[:: 1 if root.axis.direction == "x" else -1]
        if min(abs(edge - root.axis.position) for edge in edges) < TOLERANCE < (shared := min(b, high) - max(a, low)):
            marks.add(panel.slab.mark)
            covered += shared
    return marks if covered > high - low - TOLERANCE else set()


def slabs_behind(outcome: Outcome, element: Element) -> dict[Span, set[str]]:
    """For each span that carries a cantilever, the slabs that hold its root moment."""
    root = element.subject.cantilever.root
    members = {m.name for level in element.levels for m, _, _ in root.beams(outcome.structure, level)}
    spans = [span for span in outcome.spans if any(member.name in members for member in span.members)]
    return {span: _behind(outcome.structure, root, span) for span in spans}


def supports(outcome: Outcome) -> list[Element]:
    """The root moment goes into the slab behind the beam. Where there is none, it twists the beam."""
    found = []
    for element in outcome.elements:
        if isinstance(design := element.subject, CantileverDesign):
            behind = slabs_behind(outcome, element)
            found += [_back_slab(outcome, element, mark) for mark in sorted(set().union(*behind.values()))]
            found += _twisted_beams(outcome, design, [span for span in behind if not behind[span]])
    return found


def _back_slab(outcome: Outcome, element: Element, mark: str) -> Element:
    calc, structure, back, design = Sheet(), outcome.structure, outcome.slabs[mark], element.subject
    own = design.cantilever.slab.mark
    calc.part(CANTILEVER, "Pelat di belakang balok")
    calc.note(
        f"Momen pangkal diimbangi oleh pelat {mark}. Tulangan atas di bawah ini diteruskan ke pelat itu sejauh paling "
        f"sedikit {number(BACK_REACH * design.cantilever.length, 'm')}, di samping tulangan tumpuannya sendiri. "
        "Bila jaraknya lebih rapat daripada yang diperlukan kantilever, jarak inilah yang dipakai pada keduanya."
    )
    bars = replace(structure.slab_bars[own], spacings={})
    strip = make_strip(calc, back.thickness, back.slab.concrete.fc, bars, structure.settings, own)
    reinforce(calc, strip, calc.given(code.NOTATION["Mu"], design.moment, "momen pangkal"), "tx")
    calc.advise(lambda _: f"tebalkan pelat {mark} menjadi {number(design.thickness, 'mm')}")
    return replace(element, name=f"Pangkal kantilever {own} pada pelat {mark}", sheet=calc, subject=None, demand=0.0)


def _twisted_beams(outcome: Outcome, design: CantileverDesign, spans: list[Span]) -> list[Element]:
    """This torque is needed for equilibrium, so no setting reduces or skips it."""
    found, root = [], design.cantilever.root
    for element in outcome.elements:
        mine = [span for span in spans if span.first.name in element.members]
        if not mine or not isinstance(element.subject, BeamDesign):
            continue
        calc, before = Sheet(), element.sheet.facts.get("momen puntir")
        calc.part(CANTILEVER, "Puntir pada balok pemikul")
        calc.note(
            "Tidak ada pelat di belakang balok. Desain berikut menggantikan desain balok ini di bawah kantilever."
        )
        lt = max(min(span.clear, from_model(2 * root.length, "dua kali panjang pelat pada balok")) for span in mine)
        T0 = (
            from_model(before.value, f"momen puntir {element.name}")
            if before
            else derived(0.0, "tidak ada puntir lain")
        )
        Tu = calc.step(code.root_torque, T0=T0, Mu=design.moment, lt=lt)
        beam = replace(element.subject.beam, torque=Tu, torsion=True)
        twisted = design_beam(beam, list(dict.fromkeys(outcome.forces[span] for span in mine)))
        twisted.sheet.parts[:0] = calc.parts
        name = f"{element.name} pemikul {design.cantilever.slab.mark}"
        found.append(Element(name, CANTILEVER, outcome.name, twisted.sheet, twisted, **about_spans(mine)))
    return found
