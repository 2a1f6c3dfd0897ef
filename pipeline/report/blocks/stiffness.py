"""The stiffness method step by step: in symbols, and with the numbers of a small model."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from pipeline.calc import number, sym
from pipeline.calc.digits import digits
from pipeline.calc.printer import symbolic
from pipeline.calc.text import localise
from pipeline.frame.by_hand import HandSolution, by_hand
from pipeline.frame.structure import Floats
from pipeline.model.problems import refusal
from pipeline.model.project import Entry
from pipeline.report.blocks.options import Rendered, analysed, options
from pipeline.report.document import Figure, Listed
from pipeline.report.writer import Writer
from pipeline.study import stiffness_terms
from pipeline.study.analysis import Analysis
from pipeline.study.elements import Element
from pipeline.study.tables import reported_cases
from pipeline.typeset import maths
from pipeline.typeset.boxes import Box, beside, word
from pipeline.typeset.matrices import SIZE, column_blocks, flow, matrix
from pipeline.typeset.text import line, symbol

MOST_MEMBERS, MOST_UNKNOWNS = 20, 36
_MOVES = ("u_x", "u_y", "u_z", "θ_x", "θ_y", "θ_z")
_END_FORCES = {"grid": ("V", "T", "M"), "space": ("P", "V_2", "V_3", "T", "M_2", "M_3")}
Piece = str | Floats | Sequence[Sequence[Box]]


def _cleaned(values: Floats) -> Floats:
    return np.where(np.abs(values) < 1e-10 * max(np.abs(values).max(initial=0), 1e-3), 0.0, values)


def _text(value: float) -> str:
    return localise(digits(float(value), 5))


def _display(writer: Writer, element: Element | None) -> Callable[..., str]:
    """Templates call it with text and matrices in turn: `show("$K$ =", K)`."""

    def boxes(piece: Piece, width: float, ruled: int) -> list[Box]:
        if isinstance(piece, str):
            return [line(f" {piece} ", 10.5)]
        if isinstance(piece, np.ndarray):
            rows = _cleaned(piece).reshape(len(piece), -1)
            return column_blocks([[word(_text(value), SIZE) for value in row] for row in rows], width - 30, ruled)
        return [matrix(piece, 0.5, ruled)] if matrix(piece).width < width - 30 else column_blocks(piece, width - 30)

    def show(*pieces: Piece, ruled: int = 0, label: str = "") -> str:
        def draw(width: float) -> Box:
            return flow([box for piece in pieces for box in boxes(piece, width, ruled)], width - 1)

        if element and label:
            writer.study.matrix_steps.append((element, label, str(pieces[0]).split(" =")[0]))
        return writer.document.marker(Figure(draw, Listed("", "", writer.anchor())))

    return show


def _symbols(rows: Sequence[Sequence[str]]) -> list[list[Box]]:
    return [[symbol(text, SIZE + 1) for text in row] for row in rows]


def _in_symbols(plane: str) -> dict[str, Any]:
    t = np.array(stiffness_terms.rotation(plane))
    count = 4 if plane == "space" else 2
    T = np.block([[t if i == j else np.full_like(t, "0") for j in range(count)] for i in range(count)])
    local = [
        [
            beside([word("−" * (term[0] < 0), SIZE), maths.layout(symbolic(term[1]), SIZE, 200)])
            if term
            else word("0", SIZE)
            for term in row
        ]
        for row in stiffness_terms.local_matrix(plane)
    ]
    kept = {"grid": (2, 3, 4), "xz": (0, 2, 4), "yz": (1, 2, 3)}.get(plane, range(6))
    forces = _END_FORCES.get(plane, ("N", "V", "M"))
    used = {
        quantity: None
        for row in stiffness_terms.local_matrix(plane)
        for term in row
        if term
        for quantity in term[1].operands.values()
    }
    return {
        "plane": plane, "T": _symbols(T.tolist()), "Tt": _symbols(T.T.tolist()), "local": local, "half": len(T) // 2,
        "moves": _symbols([[_MOVES[index]] for index in kept]), "quantities": list(used),
        "loads": _symbols([[f"{'FM'[index // 3]}_{'xyz'[index % 3]}"] for index in kept]),
        "forces": _symbols([[f"{name}^{end}"] for end in "ij" for name in forces]),
    }  # fmt: skip


def _balance(hand: HandSolution, index: int) -> str:
    """What the members and a spring take at one freedom, against the joint load."""
    taken = [float(f) for m in hand.members for f in (m.T.T @ m.forces)[m.code == index + 1]]
    taken += [float(hand.spring_forces[index])] * bool(hand.spring_forces[index])
    terms = " ".join(f"{'−' if force < -5e-4 else '+'}\u00a0{number(abs(force), decimals=3)}" for force in taken)
    first = "−" * terms.startswith("−") + terms[2:]
    return f"{first} = {number(sum(taken), decimals=3)}"


def _in_numbers(analysis: Analysis, case: str) -> dict[str, Any]:
    frame = analysis.frame
    hand = by_hand(analysis.solution, analysis.factors(case))
    names = [(frame.nodes[node], freedom) for node, freedom in hand.unknowns]
    members = []
    for index, member in enumerate(hand.members):
        own = member.code > 0
        members.append({
            "name": frame.members[index], "ends": [frame.nodes[node] for node in frame.ends[index]], "hand": member,
            "length": frame.lengths[index], "properties": frame.properties[index].tolist(), "t": member.T[:3, :3],
            "code": " ".join(map(str, member.code)), "free": [int(each) for each in member.code[own]],
            "reduced": member.stiffness[np.ix_(own, own)], "loaded": bool(np.abs(member.fixed).max() > 1e-9),
            "equivalent": -member.T.T @ member.fixed, "d": member.T @ member.moves,
            "elastic": member.forces - member.fixed,
        })  # fmt: skip
    return {
        "case": case, "hand": hand, "members": members, "half": len(hand.kept),
        "unknowns": [[line(f"{sym(_MOVES[freedom])}({node})", SIZE + 1)] for node, freedom in names],
        "balance": [
            [index + 1, node, sym(_MOVES[freedom]), _balance(hand, index), number(hand.applied[index], decimals=3)]
            for index, (node, freedom) in enumerate(names)
        ],
        "modified": bool(frame.released.any() or frame.properties[:, 6:].any()),
    }  # fmt: skip


def is_small(analysis: Analysis) -> bool:
    if analysis.frame.diaphragms or analysis.solution.peaks:  # their equations are not those taught by hand
        return False
    return len(analysis.frame.members) <= MOST_MEMBERS and int((~analysis.frame.restrained).sum()) <= MOST_UNKNOWNS


def matrices(writer: Writer, entry: Entry) -> Rendered:
    """`teori` for the symbols; otherwise the numbers of the cases named, or of the first."""
    found, shown = analysed(writer.study, entry), []
    cases = list(dict.fromkeys(name for _, element in found for name in reported_cases(element.subject.analysis, True)))
    chosen = options(entry, ("teori", "angka", *cases), ["angka"])
    if "teori" in chosen:
        planes = dict.fromkeys(element.subject.analysis.frame.plane for _, element in found)
        shown += [(None, _in_symbols(plane), _display(writer, None)) for plane in planes]
    for _, element in found if chosen != ["teori"] else ():
        analysis = element.subject.analysis
        if not is_small(analysis):
            limit = f"paling banyak {MOST_MEMBERS} batang dan {MOST_UNKNOWNS} derajat kebebasan"
            raise refusal(entry.block_cell, f"{element.title} terlalu besar untuk ditulis sebagai matriks; {limit}")
        available = reported_cases(analysis, True)
        for case in [each for each in chosen if each in available] or available[:1]:
            shown.append((element, _in_numbers(analysis, case), _display(writer, element)))  # type: ignore[arg-type]
    return "matriks", {"shown": shown}


BLOCKS = {"matriks": matrices}
