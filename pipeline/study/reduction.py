"""Live-load reduction of beams and columns by the floor area that each carries, to SNI 1727:2020."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pipeline.calc import Sheet, from_analysis
from pipeline.codes.sni_1727_2020 import live as code
from pipeline.frame import FORCES, Solution
from pipeline.frame.amended import RelievedSolution, Shares
from pipeline.model.occupancies import OCCUPANCIES
from pipeline.model.problems import refusal
from pipeline.model.spans import Span
from pipeline.model.structure import COLUMN, LIVE, TOLERANCE, Member, Structure
from pipeline.study.analysis import Piece, analyse
from pipeline.study.elements import Element
from pipeline.study.gravity import Gravity
from pipeline.study.weights import slab_live_loads

KIND = "reduksi"
_N = code.NOTATION
_CANTILEVER = "kantilever"


@dataclass(frozen=True)
class Reduced:
    first: Member
    KLL: float
    area: float
    least: float
    kept: float


def _under(structure: Structure, piece: Piece, gravity: Gravity, live: dict[str, float]) -> Solution:
    loads = slab_live_loads(gravity, live)
    return analyse(
        structure, replace(piece, cases=[LIVE], nodal_loads=(), member_loads=loads, settlements=()), ()
    ).solution


def reduce_live_load(
    structure: Structure, piece: Piece, spans: Sequence[Span], gravity: Gravity, solution: Solution, combined: Shares
) -> tuple[Solution, list[Element]]:
    """A member's area is what it carries of a unit load on the reducible slabs. Columns are relieved axially only."""
    live = {mark: slab.live for mark, slab in structure.slabs.items() if slab.use and OCCUPANCIES[slab.use].reducible}
    if not live:
        raise refusal(
            structure.settings.cell("reduksi beban hidup"),
            "tidak ada pelat yang boleh direduksi; isi 'beban hidup' pelat dengan nama hunian, misalnya kantor",
        )
    unit, frame = _under(structure, piece, gravity, dict.fromkeys(live, 1.0)).end_forces[0], solution.frame
    edges = [structure.members[load.member] for load in structure.member_loads if load.source == _CANTILEVER]
    beside = {structure.nodes[node][:2] for member in edges for node in (member.start, member.end)}
    floors = {panel.z for panel in structure.panels if panel.slab.mark in live}
    carriers: list[tuple[Sequence[Member], float, float, float]] = []
    for span in spans:
        start, last = (frame.member_index[span.members[end].name] for end in (0, -1))
        KLL = code.BEAM_FACTORS[any(member in edges for member in span.members)]
        carriers.append((span.members, KLL, unit[start, 1] + unit[last, 7], code.LEAST_ONE_FLOOR))
    for member in (member for member in piece.members if member.role == COLUMN):
        top = max(structure.nodes[member.start], structure.nodes[member.end], key=lambda point: point[2])
        least = code.LEAST_MORE_FLOORS if sum(z > top[2] - TOLERANCE for z in floors) > 1 else code.LEAST_ONE_FLOOR
        carriers.append(
            ([member], code.COLUMN_FACTORS[top[:2] in beside], unit[frame.member_index[member.name], 0], least)
        )

    relief, calc, rows = np.zeros((len(frame.members), 6)), Sheet(), dict[tuple[object, ...], Reduced]()
    for members, KLL, carried, least in carriers:
        area, first = round(float(carried), 1), members[0]
        if KLL * area <= code.REDUCED_FROM:
            continue
        key = (first.role, first.mark, first.level, KLL, area)
        if key not in rows:
            calc.part("reduksi beban hidup", f"{first.role.capitalize()} {first.mark}, batang {first.name}")
            AT = from_analysis(area, f"beban satuan pada pelat, yang dipikul batang {first.name}")
            AT = calc.given(_N["AT"], AT, "analisis beban satuan pada pelat")
            KLL = calc.given(_N["KLL"], KLL, "SNI 1727:2020 Tabel 4.7-1")
            rows[key] = Reduced(first, KLL, area, least, calc.step(code.reduction, KLL=KLL, AT=AT, least=least))
        forces = [FORCES.index(name) for name in (("P",) if first.role == COLUMN else ("V2", "M3"))]
        relief[np.ix_([frame.member_index[member.name] for member in members], forces)] = 1 - rows[key].kept
    relieved = RelievedSolution(solution, LIVE, _under(structure, piece, gravity, live), relief, combined)
    return relieved, [Element("Reduksi beban hidup", KIND, structure.variant, calc, list(rows.values()))]
