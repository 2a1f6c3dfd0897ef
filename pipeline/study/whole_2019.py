"""The whole structure under today's standards: cracked, with rigid floors, shaken, and with its live load reduced."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pipeline.calc import Sheet, number
from pipeline.codes.sni_1726_2019 import forces as code
from pipeline.design.storey_checks import REGULAR, Regularity, check_masses
from pipeline.frame import Frame, Modes, natural_modes
from pipeline.frame.amended import PeakSolution
from pipeline.loads.earthquake_2019 import storey_weight
from pipeline.loads.site import has_site, resisting_system, site
from pipeline.model.options.earthquake import MODAL, STATIC
from pipeline.model.problems import refusal
from pipeline.model.spans import Span
from pipeline.model.structure import COLUMN, Combination, Member, Structure
from pipeline.study.analysis import Analysis, Piece, analyse, located
from pipeline.study.earthquake_2019 import Building, Shaking, solved
from pipeline.study.elements import Element, levels_text
from pipeline.study.gravity import Gravity
from pipeline.study.reduction import reduce_live_load
from pipeline.study.storeys import Storey, Weighing, diaphragms, is_upright

QUAKE = "gempa"
_CRACKED_COLUMN, _CRACKED_BEAM = 0.70, 0.35  # SNI 2847:2019 Tabel 6.6.3.1.1(a)
_FIRST_MODES = 12


@dataclass(frozen=True, eq=False)
class Earthquake:
    """The subject of the element that holds the site and the weights."""

    building: Building
    directions: Sequence[Shaking]
    masses: Sequence[Regularity]


def _cracked(structure: Structure, member: Member) -> Member:
    section, settings = member.section, structure.settings
    if section.material.kind != "beton" or not settings.get("penampang retak", member.mark):
        return member
    column = member.role == COLUMN or is_upright(structure, member)
    bending, twisting = (
        (_CRACKED_COLUMN,) * 2 if column else (_CRACKED_BEAM, settings.get("kekakuan puntir", member.mark))
    )
    softer = replace(section, I33=bending * section.I33, I22=bending * section.I22, J=twisting * section.J)
    return replace(member, section=softer)


def analyse_current(
    structure: Structure, piece: Piece, spans: Sequence[Span], gravity: Gravity, combinations: Sequence[Combination],
    quakes: Mapping[str, str],
) -> tuple[Analysis, list[Element]]:  # fmt: skip
    """`quakes` gives the direction of each earthquake case."""
    settings = structure.settings
    if structure.axes or has_site(settings) or any(name == "penampang retak" for name, _ in settings.typed):
        piece = replace(piece, members=[_cracked(structure, member) for member in piece.members])
    piece = replace(piece, diaphragms=diaphragms(structure))
    combined = {each.name: dict(each.factors) for each in combinations}
    if quakes:
        analysis, elements = _shaken(structure, piece, gravity, combinations, quakes)
    else:
        analysis, elements = analyse(structure, piece, combinations, settings.get("jumlah ragam")), []
    if structure.panels and settings.get("reduksi beban hidup"):
        solution, reduced = reduce_live_load(structure, piece, spans, gravity, analysis.solution, combined)
        analysis, elements = replace(analysis, solution=solution), [*reduced, *elements]
    return analysis, elements


def _modes(structure: Structure, frame: Frame, weighing: Weighing, storeys: Sequence[Storey], axes: list[int]) -> Modes:
    """As many as typed, or else enough for the mass that the code asks."""
    g, joints = structure.settings.get("g"), {node: w for storey in storeys for node, w in storey.joints.items()}
    if lifted := [node for node, weight in joints.items() if weight < -1e-9]:
        cell = structure.node_cells.get(lifted[0]) or structure.settings.cell("gempa Ss")
        raise refusal(cell, f"berat di titik {lifted[0]} negatif; periksa arah beban matinya (ke bawah: Fz negatif)")
    masses = np.outer([max(joints.get(node, 0.0), 0.0) / g for node in frame.nodes], [1.0, 1.0, 0.0])
    polar = [weighing.polar([frame.nodes[index] for index in floor], joints) / g for floor in frame.diaphragms]
    typed = structure.settings.get("jumlah ragam")
    count = typed or max(_FIRST_MODES, min(3 * len(storeys), 2 * _FIRST_MODES))
    while True:
        modes = natural_modes(frame, masses, count, polar)
        moved = 100 * modes.participation.sum(axis=0)[axes].min()
        if typed and moved < 1:
            raise refusal(
                structure.settings.cell("jumlah ragam"), "ragamnya terlalu sedikit untuk gempa; kosongkan sel ini"
            )
        if typed or moved >= code.LEAST_PARTICIPATION or len(modes.periods) < count:
            return modes
        count *= 2


def _shaken(
    structure: Structure, piece: Piece, gravity: Gravity, combinations: Sequence[Combination], quakes: Mapping[str, str]
) -> tuple[Analysis, list[Element]]:
    settings, calc, weighing = structure.settings, Sheet(), Weighing(structure, gravity)
    where, storeys = site(calc, settings), weighing.storeys(piece.diaphragms, list(quakes.values()))
    if not storeys:
        raise refusal(settings.cell("gempa Ss"), "tidak ada berat di atas tumpuan yang dapat menimbulkan gaya gempa")
    system = resisting_system(calc, structure, where.category, storeys[-1].level.z)
    method = settings.get("analisis gempa", default=MODAL if len(storeys) > 1 or piece.diaphragms else STATIC)
    calc.choose("Prosedur analisis", "spektrum respons ragam" if method == MODAL else "gaya lateral ekuivalen")
    if rigid := [storey.level.name for storey in storeys if storey.floors]:
        calc.choose("Diafragma", "kaku", levels_text(structure, rigid))
    if piece.plane != "space":
        calc.note("Rangka dianalisis pada bidangnya saja. Gempa tegak lurus bidang itu dan torsi tidak ditinjau.")
    elif not all(storey.floors for storey in storeys if storey.weight > 0):
        calc.note("Tingkat tanpa diafragma kaku dianggap fleksibel, sehingga tidak diberi torsi tak terduga.")
    heavy = [storey for storey in storeys if storey.weight > 0]
    weights = [storey_weight(calc, storey.level, storey.sources) for storey in heavy]
    masses = check_masses(calc, [storey.level for storey in heavy], weights)

    frame = analyse(structure, replace(piece, cases=()), ()).frame
    worked = iter(weights)
    every = [next(worked) if storey.weight > 0 else storey.weight for storey in storeys]
    with located(settings.cell("gempa Ss"), structure):
        modes = _modes(structure, frame, weighing, storeys, ["xy".index(direction) for direction in quakes.values()])
        building = Building(where, system, storeys, frame, modes, method == MODAL, settings.get("g"), every)
        directions = [Shaking(building, case, direction) for case, direction in quakes.items()]
        inertia = list(modes.inertia) if building.modal else []
        parts = solved(frame, [*inertia, *(each.couples for each in directions)])
    quake = Earthquake(building, directions, masses)
    _refuse_shortcuts(structure, quake)

    peaks = [each.respond(parts, len(inertia) + i, settings.get("orde kedua")) for i, each in enumerate(directions)]
    loaded = replace(piece, nodal_loads=[*piece.nodal_loads, *(load for each in directions for load in each.actions)])
    analysis = replace(analyse(structure, loaded, combinations), modes=modes)
    if any(peaks):
        combined = {each.name: dict(each.factors) for each in combinations}
        solution = PeakSolution(analysis.solution, parts, [peak for peak in peaks if peak], combined)
        analysis = replace(analysis, solution=solution)
    elements = [Element("Gempa", QUAKE, structure.variant, calc, quake)]
    for each in directions:
        name, way = f"Gempa arah {each.direction}", [each.direction]
        elements.append(Element(name, QUAKE, structure.variant, each.calc, each, directions=way, demand=each.static.V))
    return analysis, elements


def _refuse_shortcuts(structure: Structure, quake: Earthquake) -> None:
    """The static method and a redundancy factor of one are not open to every structure in categories D to F."""
    building, settings = quake.building, structure.settings
    where, storeys = building.site, building.storeys
    if not where.severe:
        return
    twists = [row for each in quake.directions for row in each.twists]
    if where.rho < 1.3 and any(row.kind == "1b" for row in twists):
        raise refusal(
            settings.cell("redundansi"),
            "struktur dengan ketidakberaturan torsi berlebihan wajib memakai 1,3 (SNI 1726:2019 Pasal 7.3.4.2)",
        )
    if building.modal or (where.risk in ("I", "II") and sum(storey.weight > 0 for storey in storeys) <= 2):
        return
    kinds = {"torsi": twists, "tingkat lunak": [r for e in quake.directions for r in e.softness], "massa": quake.masses}
    faults = [f"ketidakberaturan {name}" for name, rows in kinds.items() if any(row.kind != REGULAR for row in rows)]
    if storeys[-1].level.z > code.STATIC_UP_TO and any(3.5 * where.spectrum.Ts <= e.static.T for e in quake.directions):
        faults.append(f"tinggi di atas {number(code.STATIC_UP_TO, 'm')} dan periode panjang")
    if faults:
        raise refusal(
            settings.cell("analisis gempa" if ("analisis gempa", "") in settings.typed else "gempa Ss"),
            f"analisis statik tidak diizinkan untuk struktur dengan {faults[0]} pada kategori desain seismik "
            f"{where.category} (SNI 1726:2019 Tabel 16); isi 'analisis gempa' dengan {MODAL}",
        )
