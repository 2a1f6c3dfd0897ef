"""The static earthquake of PPKGURG 1987: the case of one piece of the structure, from its joints' weights."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from pipeline.calc import Sheet, from_analysis, from_model, from_standard
from pipeline.codes.ppkgurg_1987.static import STRUCTURE_FACTOR
from pipeline.loads.combinations import live_reduction
from pipeline.loads.earthquake_1987 import Site, StoreyForces, Weights, check_sway, storey_forces
from pipeline.loads.site import has_site
from pipeline.model.floors import TypedWeights
from pipeline.model.structure import Level, NodalAction, Structure
from pipeline.study.analysis import Analysis


@dataclass(frozen=True)
class Sway:
    """The storey forces of one direction and what they did; `sways` are in m."""

    forces: StoreyForces
    sways: tuple[float, ...]
    case: str


def structure_factor(structure: Structure) -> float | None:
    """K, or None if the structure takes no earthquake load."""
    settings = structure.settings
    if settings.current:  # today's code has no K, so it only tells that there is an earthquake
        typed = any(load.case in ("E", "EX", "EY") for load in structure.nodal_loads)
        return 1.0 if typed or has_site(settings) else None
    if ("gempa C", "") not in settings.typed and not any(load.case == "E" for load in structure.nodal_loads):
        return None
    K: float = settings.get("gempa K", default=STRUCTURE_FACTOR[settings.get("daktilitas", default="penuh")])
    return K


def site(structure: Structure, direction: str) -> Site | None:
    """The height and the width are the building's, also for one frame of it."""
    settings = structure.settings
    if ("gempa C", "") not in settings.typed:
        return None
    along, zs = (
        [point["xy".index(direction)] for point in structure.nodes.values()],
        [p[2] for p in structure.nodes.values()],
    )
    return Site(
        settings.get("gempa C"), settings.get("gempa I"), structure_factor(structure) or 1.0,
        from_standard(live_reduction(structure).seismic_weight, "PPPURG 1987, menurut pengaturan 'fungsi'"),
        from_model(max(zs) - min(zs), "dari titik terendah ke titik tertinggi"),
        from_model(max(max(along) - min(along), 1.0), f"ukuran denah arah {direction}"),
        all(member.section.material.kind == "baja" for member in structure.members.values()),
    )  # fmt: skip


def by_level(structure: Structure, weights: Mapping[str, Weights]) -> dict[Level, dict[str, Weights]]:
    """What rests on a support or a massless level brings no force. Without typed levels, each height is one."""
    base = min(point[2] for point in structure.nodes.values())
    heights = sorted({round(point[2] - base, 6) for point in structure.nodes.values()})
    levels = structure.levels or [Level(str(i), z, z - heights[i - 1]) for i, z in enumerate(heights) if i]
    found: dict[Level, dict[str, Weights]] = defaultdict(dict)
    for node, weight in weights.items():
        height = structure.nodes[node][2] - base
        level = min(levels, key=lambda each: abs(each.z - height), default=None)
        if level and level.has_mass and height > 1e-6 and node not in structure.supports:
            found[level][node] = weight
    return dict(found)


def typed_weights(structure: Structure, joints: Collection[str], direction: str) -> tuple[tuple[str, float], ...]:
    """The (level, weight) pairs that the workbook fixes for the frame with these joints."""
    typed = structure.part(TypedWeights)
    return tuple(
        (row.level, row.weight)
        for row in (typed.rows if typed else ())
        if row.frames.axis.direction == direction and all(row.frames.holds(structure.nodes[node]) for node in joints)
    )


def earthquake_loads(
    calc: Sheet, structure: Structure, where: Site, weights: Mapping[str, Weights], case: str, direction: str
) -> tuple[StoreyForces | None, list[NodalAction]]:
    joints = by_level(structure, weights)
    if not any(any(each.values()) for level in joints.values() for each in level.values()):
        return None, []
    forces = storey_forces(calc, where, joints, dict(typed_weights(structure, weights, direction)))
    unit = [float(axis == direction) for axis in "xy"] + [0.0] * 4
    return forces, [
        NodalAction(case, node, tuple(storey.force * share * part for part in unit), "gempa")
        for storey in forces.storeys
        for node, share in storey.shares.items()
    ]


def check_earthquake(
    calc: Sheet, structure: Structure, analysis: Analysis, forces: StoreyForces, case: str, direction: str
) -> Sway:
    moves = analysis.solution.displacements[analysis.solution.cases.index(case), :, "xy".index(direction)]
    sways = tuple(
        from_analysis(
            sum(share * float(moves[analysis.frame.node_index[node]]) for node, share in storey.shares.items()),
            f"kasus {case}, rata-rata titik {storey.level.title} menurut beratnya",
        )
        for storey in forces.storeys
    )
    check_sway(calc, forces, sways, structure.settings.get("g"), drift=not structure.settings.skips("simpangan"))
    return Sway(forces, sways, case)
