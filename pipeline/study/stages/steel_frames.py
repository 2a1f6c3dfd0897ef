"""Steel frames: blank profiles are selected before the analysis; members and connections are designed after it."""

from dataclasses import replace

from pipeline.calc import Sheet
from pipeline.loads.combinations import steel_members
from pipeline.model.options import steel, steel_frames
from pipeline.model.problems import refusal
from pipeline.model.steel_portal import Portal
from pipeline.model.structure import Structure
from pipeline.study.elements import Element
from pipeline.study.steel import capacity_joints, capacity_members, direct_joints, direct_members
from pipeline.study.steel.selection import select
from pipeline.study.steel.weight import weight_elements
from pipeline.study.variant import Outcome

SELECTION_KIND = "pemilihan profil"
_WITHDRAWN = {setting.name for setting in (*steel.DECLARED, *steel_frames.DECLARED)}


def before(structure: Structure) -> tuple[Structure, list[Element]]:
    current = structure.settings.current
    for (name, _), (_, cell) in structure.settings.typed.items():
        if name in _WITHDRAWN and direct_members.has_steel(structure):
            instead = "pakai 'jarak sokongan'" if name == "jarak pengekang" else "hapus baris ini"
            raise refusal(cell, f"'{name}' hanya berlaku untuk peraturan = lama; {instead}")
    structure, selection = select(structure, direct_members.DirectTrial if current else capacity_members.CapacityTrial)
    if not current and steel_members(structure):
        structure = replace(structure, notices=[*structure.notices, *_limits(structure)])
    if selection is None:
        return structure, []
    calc = Sheet()
    calc.publish("jumlah iterasi", len(selection.rounds))
    return structure, [Element("Pemilihan profil", SELECTION_KIND, structure.variant, calc, selection)]


def _limits(structure: Structure) -> list[str]:
    found = ["Rangka baja: momen puntir, tekuk setempat akibat beban terpusat, dan getaran lantai tidak diperiksa."]
    if not structure.settings.get("orde kedua"):
        found.append("Rangka baja: momen berasal dari analisis orde pertama dan tidak diperbesar untuk pengaruh P-Δ.")
    return found + capacity_joints.unchecked(structure)


def after(outcome: Outcome) -> list[Element]:
    return _by_direct_analysis(outcome) if outcome.structure.settings.current else _by_capacity_design(outcome)


def _by_capacity_design(outcome: Outcome) -> list[Element]:
    structure = outcome.structure
    members = (
        list(capacity_members.member_elements(outcome)) if outcome.combinations and steel_members(structure) else []
    )
    return [*members, *capacity_joints.joint_elements(structure, members), *weight_elements(structure)]


def _by_direct_analysis(outcome: Outcome) -> list[Element]:
    joints = portal.joints if (portal := outcome.structure.part(Portal)) else ()
    if not (direct_members.has_steel(outcome.structure) and outcome.combinations):
        if joints:
            raise refusal(joints[0].cell, "sambungan memerlukan batang baja berprofil I dan kombinasi beban")
        return []
    frame = direct_members.SteelFrame(outcome)
    return [*direct_members.member_elements(frame), *(direct_joints.joint_element(frame.direct, j) for j in joints)]
