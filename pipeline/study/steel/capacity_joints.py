"""The connections that the workbook asks for, each with the largest forces of its mark."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from pipeline.calc import Sheet
from pipeline.calc.text import lowered
from pipeline.design.steel.beam_joint import JointForces, design_beam_joint
from pipeline.design.steel.biaxial_base import BaseForces, design_base
from pipeline.design.steel.column_splice import design_splice
from pipeline.design.steel.frame_beam import governing_end
from pipeline.design.steel.frame_column import Demand
from pipeline.design.steel.pedestal import design_pedestal
from pipeline.model.problems import refusal
from pipeline.model.profiles import Profile
from pipeline.model.steel_joints import Base, BeamJoint, Splice, SteelJoints
from pipeline.model.structure import COLUMN, Member, Structure
from pipeline.study.elements import Element
from pipeline.study.steel.capacity_members import SteelBeam, SteelColumn

BEAM_JOINT, SPLICE, BASE, PEDESTAL = "sambungan balok", "sambungan kolom", "pelat dasar", "pedestal"
_UNCHECKED = (
    "Sambungan balok: pelat sayap dianggap dilas tumpul penetrasi penuh ke kolom. Daerah panel, pengaku kolom, "
    "penampang neto balok, gaya aksial balok, dan kuat lebih Ry tidak diperiksa.",
    "Sambungan kolom: momen dan geser sumbu lemah serta penampang neto kolom tidak diperiksa.",
    "Kaki kolom: geser angkur, jebolnya beton, las dan pengaku pelat dasar, serta lentur pedestal tidak diperiksa.",
)
T = TypeVar("T")


def _designed(members: Sequence[Element], row: BeamJoint | Splice | Base, kind: type[T]) -> list[tuple[Element, T]]:
    found = [(each, each.subject) for each in members if isinstance(each.subject, kind) and row.mark in each.marks]
    if not found:
        what = "balok" if kind is SteelBeam else "kolom"
        raise refusal(row.cell, f"tanda '{row.mark}' bukan {what} baja berprofil I yang didesain")
    return found


def _element(kind: str, member: Element, calc: Sheet, design: object, demand: float) -> Element:
    name = f"{kind.capitalize()} {member.name.partition(' ')[2]}"
    return Element(name, kind, member.variant, calc, design, member.marks, member.levels, member.axes, demand=demand)


def _largest(demands: Sequence[Demand]) -> BaseForces:
    Nu, tension, Mux, Muy, Vux, Vuy = (
        max(getattr(each, name) for each in demands) for name in ("Nu", "tension", "Mux", "Muy", "Vux", "Vuy")
    )
    return BaseForces(Nu, tension, Mux, Muy, max(Vux, Vuy))


def _column_at(structure: Structure, node: str) -> Profile | None:
    """The column under a joint runs on through it; the one above is spliced higher up."""
    columns = [m for m in structure.meeting[node] if m.role == COLUMN and m.section.profile]
    columns.sort(key=lambda column: structure.foot_and_top(column)[1] != node)
    return columns[0].section.profile if columns else None


def joint_elements(structure: Structure, members: Sequence[Element]) -> Iterator[Element]:
    joints = structure.part(SteelJoints) or SteelJoints((), (), ())
    for row in joints.beams:
        for element, beam in _designed(members, row, SteelBeam):
            end, calc = governing_end(beam.steel, beam.forces), Sheet()
            nodes = (end.node, *(node for member in beam.members for node in (member.start, member.end)))
            if not (column := next(filter(None, (_column_at(structure, node) for node in nodes)), None)):
                raise refusal(row.cell, f"balok {row.mark} tidak bertemu kolom baja")
            forces = JointForces(end, beam.forces.Mu, beam.forces.ductility if end.framed and end.hinged else None)
            design = design_beam_joint(calc, beam.steel, column, row, forces)
            yield _element(BEAM_JOINT, element, calc, design, element.demand)
    for splice in joints.splices:
        for element, lower in _designed(members, splice, SteelColumn):
            yield from _splices(structure, element, lower, splice)
    for base in joints.bases:
        for element, standing in _designed(members, base, SteelColumn):
            yield from _bases(structure, element, standing, base)


def _splices(structure: Structure, element: Element, lower: SteelColumn, row: Splice) -> Iterator[Element]:
    """One for each profile that stands on this mark."""
    under: dict[object, list[tuple[Member, Demand]]] = {}
    for column, demand in zip(lower.members, lower.demands, strict=True):
        top = structure.foot_and_top(column)[1]
        for upper in (m for m in structure.meeting[top] if m.role == COLUMN and m is not column and m.section.profile):
            under.setdefault(upper.section.profile, []).append((upper, demand))
    if not under:
        raise refusal(row.cell, f"tidak ada kolom baja di atas kolom {row.mark}")
    for pairs in under.values():
        upper, forces, calc = pairs[0][0], _largest([demand for _, demand in pairs]), Sheet()
        assert upper.section.profile
        Vu = max(demand.Vux for _, demand in pairs)
        design = design_splice(
            calc, lower.steel, upper.section.profile, row, max(forces.Nu, forces.tension), forces.Mux, Vu
        )
        name = f"Sambungan {lowered(element.name)}" + f" ke {upper.mark}" * (len(under) > 1)
        yield Element(name, SPLICE, element.variant, calc, design, element.marks, element.levels, demand=forces.Mux)


def _bases(structure: Structure, element: Element, column: SteelColumn, row: Base) -> Iterator[Element]:
    pairs = zip(column.members, column.demands, strict=True)
    if not (
        standing := [demand for member, demand in pairs if structure.foot_and_top(member)[0] in structure.supports]
    ):
        raise refusal(row.cell, f"kolom {row.mark} tidak berdiri pada tumpuan")
    forces, calc = _largest(standing), Sheet()
    design = design_base(calc, column.steel, row, forces)
    yield _element(BASE, element, calc, design, forces.Mux)
    if row.pedestal:
        pedestal = design_pedestal(calc := Sheet(), design, row.pedestal, row.concrete.fc, forces.Vu)
        yield _element(PEDESTAL, element, calc, pedestal, forces.Vu)


def unchecked(structure: Structure) -> list[str]:
    joints = structure.part(SteelJoints)
    if not joints:
        return ["Sambungan rangka baja tidak didesain."]
    notes = zip((joints.beams, joints.splices, joints.bases), _UNCHECKED, strict=True)
    return [
        *(note for rows, note in notes if rows),
        "Sambungan baja yang tidak tercantum dalam laporan ini tidak didesain.",
    ]
