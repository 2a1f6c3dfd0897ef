"""Each row of sheet `sambungan portal`, with the forces of the direct analysis at its nodes."""

import math

import numpy as np

from pipeline.calc import Sheet, from_analysis, number
from pipeline.design.steel.end_plate import Forces, design_end_plate
from pipeline.design.steel.frame_forces import M2, M3, V2, V3, P
from pipeline.design.steel.section import Steel
from pipeline.design.steel.uniaxial_base import Reaction, design_base
from pipeline.frame.structure import Floats
from pipeline.model.problems import refusal
from pipeline.model.steel_portal import JointSpec
from pipeline.model.structure import Member
from pipeline.study.elements import Element
from pipeline.study.steel.direct_analysis import Direct
from pipeline.study.steel.members import steel_of
from pipeline.study.steel.runs import designable, is_upright

END_PLATE, BASE = "pelat ujung", "kaki kolom"
_SLIGHT = 0.05  # kN or kNm


def _axes(direct: Direct, member: Member) -> Floats:
    frame = direct.analysis.frame
    return np.asarray(frame.axes[frame.member_index[member.name]])


def _one_steel(direct: Direct, spec: JointSpec, members: list[Member]) -> Steel:
    section = members[0].section
    if not all(designable(m) and m.section.profile and m.section.profile.shape == "I" for m in members):
        raise refusal(spec.cell, "sambungan ini hanya untuk batang baja berprofil I")
    if any((m.section.profile, m.section.material) != (section.profile, section.material) for m in members):
        raise refusal(spec.cell, "batang yang disambung pada titik-titik ini harus berprofil sama; pisahkan barisnya")
    return steel_of(direct.structure, members[0])


def _base(direct: Direct, spec: JointSpec) -> Element:
    structure, reactions, columns = direct.structure, [], []
    for node in spec.nodes:
        upright = [member for member in structure.meeting[node] if is_upright(structure, member)]
        if len(upright) != 1:
            raise refusal(spec.cell, f"pelat dasar memerlukan tepat satu kolom pada titik {node}")
        columns += upright
        found = direct.reactions(node)
        moments = abs(found[:, 3:] @ _axes(direct, upright[0]).T)
        if moments[:, 1].max() > _SLIGHT:
            raise refusal(
                spec.cell, f"titik {node} menahan momen sumbu lemah, yang tidak dihitung pada pelat dasar ini"
            )
        for name, (x, y, z), M in zip(direct.names, found[:, :3].tolist(), moments[:, 2].tolist(), strict=True):
            told = f"reaksi pada analisis langsung, kombinasi {name}, titik {node}"
            found_here = (from_analysis(each, told) for each in (z, math.hypot(x, y), M))
            reactions.append(Reaction(f"{name}, titik {node}", *found_here))
    calc, column = Sheet(), _one_steel(direct, spec, columns).profile
    if (spec.length or column.d) < column.d or (spec.width or column.bf) < column.bf:
        raise refusal(spec.cell, f"pelat dasar lebih kecil daripada kolom {column.label}")
    plate = design_base(calc, spec, column, max(each.M for each in reactions) > _SLIGHT, reactions)
    return Element(f"Pelat dasar {spec.name}", BASE, structure.variant, calc, plate, [spec.name], count=len(spec.nodes))


def _meeting(direct: Direct, spec: JointSpec, node: str) -> tuple[list[Member], list[Member], float]:
    """The beams that end in plates, the columns that they are bolted to, and the plates' skew in degrees."""
    structure = direct.structure
    rigid = [m for m in structure.meeting[node] if "M3" not in m.releases[m.end == node]]
    columns = [member for member in rigid if is_upright(structure, member)]
    if columns and len(columns) < len(rigid):
        beams = [member for member in rigid if member not in columns]
        if all(abs(_axes(direct, beam)[2] @ _axes(direct, columns[0])[2]) > 0.999 for beam in beams):
            return beams, columns, max(math.degrees(math.asin(abs(_axes(direct, beam)[0, 2]))) for beam in beams)
    elif len(rigid) == 2 and abs(_axes(direct, rigid[0])[2] @ _axes(direct, rigid[1])[2]) > 0.999:
        along = abs(float(_axes(direct, rigid[0])[0] @ _axes(direct, rigid[1])[0]))
        return rigid, [], math.degrees(math.acos(min(along, 1.0))) / 2
    raise refusal(
        spec.cell,
        f"titik {node} harus mempertemukan balok dengan sayap kolom, atau dua batang, dalam satu bidang badan",
    )


def _end_plate(direct: Direct, spec: JointSpec) -> Element:
    joints = {node: _meeting(direct, spec, node) for node in spec.nodes}
    if len({bool(columns) for _, columns, _ in joints.values()}) > 1:
        raise refusal(spec.cell, "sambungan pada kolom dan sambungan antarbalok perlu barisnya masing-masing")
    forces, sideways = [], 0.0
    for node, (beams, columns, skew) in joints.items():
        cos, sin = math.cos(math.radians(skew)), math.sin(math.radians(skew))
        posts = [abs(direct.end_forces(column, node)) for column in columns] or [np.zeros((len(direct.names), 6))]
        panel, squeeze = sum(each[:, M3] for each in posts), np.max([each[:, P] for each in posts], axis=0)
        for beam in beams:
            ends = direct.end_forces(beam, node)
            sideways = max(sideways, float(abs(ends[:, [V3, M2]]).max()))
            for name, end, unbalanced, N in zip(direct.names, ends.tolist(), np.asarray(panel), squeeze, strict=True):
                pull, shear = max(end[P] * cos + abs(end[V2]) * sin, 0.0), abs(end[V2]) * cos + abs(end[P]) * sin
                told = f"analisis langsung, kombinasi {name}, di titik {node}:"
                on_plate = f"gaya ujung batang {beam.name}, diuraikan pada bidang pelat"
                sizes = [from_analysis(each, told, on_plate) for each in (abs(end[M3]), pull, shear)]
                sizes += [from_analysis(float(each), told, "gaya ujung kolom") for each in (unbalanced, N)]
                forces.append(Forces(f"{name}, titik {node}", *sizes))
    steel = _one_steel(direct, spec, [member for beams, _, _ in joints.values() for member in beams])
    columns = [member for _, columns, _ in joints.values() for member in columns]
    calc, skew = Sheet(), max(skew for _, _, skew in joints.values())
    plate = design_end_plate(calc, spec, steel, _one_steel(direct, spec, columns) if columns else None, skew, forces)
    if sideways > _SLIGHT:
        calc.note(f"Geser dan momen sumbu lemah, paling besar {number(sideways)} kN atau kNm, tidak diperiksa.")
    name, demand = f"Sambungan {spec.name}", calc.facts["momen"].value
    return Element(
        name, END_PLATE, direct.structure.variant, calc, plate, [spec.name], count=len(joints), demand=demand
    )


def joint_element(direct: Direct, spec: JointSpec) -> Element:
    return (_base if spec.pedestal else _end_plate)(direct, spec)
