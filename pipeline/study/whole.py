"""The structure analysed in one piece: a space frame, a plane frame, a truss or a grillage."""

from collections.abc import Sequence

from pipeline.calc import Sheet
from pipeline.loads.site import has_site
from pipeline.model.decks import Decks
from pipeline.model.problems import InputError
from pipeline.model.spans import Span
from pipeline.model.structure import BAR, MASS, PLANE_OF, Combination, Structure
from pipeline.study import earthquake_1987
from pipeline.study.analysed import Analysed, Solved, span_forces
from pipeline.study.analysis import Piece, analyse
from pipeline.study.elements import WHOLE, Element
from pipeline.study.gravity import Gravity
from pipeline.study.joint_loads import TakeDown
from pipeline.study.weights import JointWeights, all_at_joints
from pipeline.study.whole_2019 import analyse_current


def earthquake_cases(structure: Structure) -> dict[str, str]:
    """The direction of each derived earthquake case."""
    if ("gempa C", "") not in structure.settings.typed and not has_site(structure.settings):
        return {}
    return {"ruang": {"EX": "x", "EY": "y"}, "bidang yz": {"E": "y"}, "grid": {}}.get(structure.method, {"E": "x"})


def _joint_weights(structure: Structure, spans: Sequence[Span], gravity: Gravity) -> JointWeights:
    weights = _taken_down(structure, spans, gravity) or _lumped(structure, gravity)
    for node, mass in structure.masses.items():
        weights.add(node, MASS, MASS, max(mass[:2]) * structure.settings.get("g"))
    return weights


def _taken_down(structure: Structure, spans: Sequence[Span], gravity: Gravity) -> JointWeights | None:
    """Slabs between nodes bring their inertia to the column joints, as in plane frames, if the beams lead there."""
    plain = all(load.direction == "gravity" for load in structure.member_loads)
    if not (structure.part(Decks) and plain) or any(member.role == BAR for member in structure.members.values()):
        return None
    try:
        return TakeDown(structure, gravity).run(spans).weights()
    except InputError:
        return None


def _lumped(structure: Structure, gravity: Gravity) -> JointWeights:
    weights = JointWeights()
    for weight in all_at_joints(structure, gravity):
        weights.add(*weight)
    return weights


def analyse_whole(
    structure: Structure,
    spans: Sequence[Span],
    gravity: Gravity,
    cases: Sequence[str],
    combinations: Sequence[Combination],
) -> Analysed:
    result, nodal, quakes = Analysed(), list(structure.nodal_loads), []
    weights = _joint_weights(structure, spans, gravity).at if earthquake_cases(structure) else {}
    for case, direction in () if structure.settings.current else earthquake_cases(structure).items():
        calc, site = Sheet(), earthquake_1987.site(structure, direction)
        assert site
        forces, loads = earthquake_1987.earthquake_loads(calc, structure, site, weights, case, direction)
        nodal += loads
        quakes += [(calc, forces, case, direction)] if forces else []
    piece = Piece(
        "Struktur",
        PLANE_OF.get(structure.method, "space"),
        list(structure.members.values()),
        structure.supports,
        cases,
        nodal,
        [load for loads in gravity.by_member.values() for load in loads],
        structure.settlements,
        list(structure.nodes),
    )
    if structure.settings.current:
        analysis, worked = analyse_current(structure, piece, spans, gravity, combinations, earthquake_cases(structure))
        result.elements.extend(worked)
    else:
        analysis = analyse(structure, piece, combinations, structure.settings.get("jumlah ragam"))
    result.forces.update({span: span_forces(span, analysis) for span in spans})
    sways = [earthquake_1987.check_earthquake(calc, structure, analysis, *rest) for calc, *rest in quakes]  # type: ignore[arg-type]
    result.elements.append(Element(piece.name, WHOLE, structure.variant, Sheet(), Solved(analysis, spans, sways)))
    for calc, _, _, direction in quakes:
        result.elements.append(
            Element(f"Gempa arah {direction}", WHOLE, structure.variant, calc, directions=[direction])
        )
    return result
