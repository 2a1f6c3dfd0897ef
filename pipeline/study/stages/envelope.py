"""Cladding and wind: loads that follow from the site and from the structure's shape."""

from dataclasses import replace

from pipeline.calc import Sheet
from pipeline.loads.envelope import cladding_loads, find_envelope
from pipeline.loads.wind import frame_wind, storey_wind
from pipeline.model.problems import refusal
from pipeline.model.steel_portal import Portal
from pipeline.model.structure import Structure
from pipeline.study.elements import Element

CLADDING, WIND = "selubung", "angin"
_SPEED = "kecepatan angin"


def before(structure: Structure) -> tuple[Structure, list[Element]]:
    settings, portal = structure.settings, structure.part(Portal)
    windy = (_SPEED, "") in settings.typed
    if windy and not settings.current:
        raise refusal(settings.cell(_SPEED), "kecepatan angin hanya berlaku bila 'peraturan' = terkini")
    if portal and portal.cladding:
        if not windy:
            raise refusal(portal.cladding.cell, f"selubung memerlukan '{_SPEED}' pada lembar 'proyek'")
        envelope, weights, calc = find_envelope(structure, portal.cladding), Sheet(), Sheet()
        wind = frame_wind(calc, envelope, settings)
        if clash := [load for load in structure.member_loads if load.case in {case.name for case in wind.cases}]:
            raise refusal(clash[0].cell, f"kasus '{clash[0].case}' sudah dipakai beban angin turunan; pakai nama lain")
        loads = [*structure.member_loads, *cladding_loads(weights, envelope, structure), *wind.loads()]
        return replace(structure, member_loads=loads), [
            Element("Selubung bangunan", CLADDING, structure.variant, weights),
            Element("Beban angin", WIND, structure.variant, calc, wind),
        ]
    if not windy:
        return structure, []
    if not structure.axes or structure.method != "ruang":
        raise refusal(
            settings.cell(_SPEED),
            "beban angin memerlukan portal bidang dengan lembar 'selubung', atau gedung ber-as dengan "
            "'analisis' = ruang",
        )
    forces = [*structure.nodal_loads, *storey_wind(calc := Sheet(), structure)]
    return replace(structure, nodal_loads=forces), [Element("Beban angin", WIND, structure.variant, calc)]
