"""Development and lap lengths for every bar size and concrete in use, under today's code."""

from collections.abc import Iterator

from pipeline.calc import Sheet, number
from pipeline.codes.sni_2847_2019 import development as code
from pipeline.design.concrete.beam import BeamDesign
from pipeline.design.concrete.column_storey import ColumnDesign
from pipeline.model.floors import Appendages
from pipeline.model.sections import Material
from pipeline.study.elements import Element
from pipeline.study.stages.footings import Placed
from pipeline.study.variant import Outcome

KIND = "penyaluran"
_N = code.NOTATION
Use = tuple[float, Material, float, float, bool]  # f'c, steel, diameter, clear cover, whether in a special frame


def _uses(outcome: Outcome) -> Iterator[Use]:
    structure = outcome.structure
    slabs = {mark: slab.concrete for mark, slab in structure.slabs.items()}
    if more := structure.part(Appendages):
        others = [*(each.slab for each in more.stairs), *(each.slab for each in more.cantilevers)]
        slabs |= {slab.mark: slab.concrete for slab in others}
    for mark, mesh in structure.slab_bars.items():
        if mark in slabs:
            yield from (
                (slabs[mark].fc, mesh.steel, D, mesh.cover, False) for D in (mesh.diameter, mesh.shrinkage_diameter)
            )
    for subject in (element.subject for element in outcome.elements):
        if isinstance(subject, BeamDesign):
            beam, bars = subject.beam, subject.beam.bars
            yield (
                beam.fc,
                bars.steel,
                bars.diameter,
                bars.cover + bars.stirrup,
                beam.hinged and beam.ductility == "penuh",
            )
        elif isinstance(subject, ColumnDesign):
            cage = subject.cage
            yield cage.fc, cage.bars.steel, cage.bars.diameter, cage.bars.cover + cage.bars.tie, False
        elif isinstance(subject, Placed):
            typed = subject.design.pad.footing
            yield typed.concrete.fc, typed.steel, typed.diameter, typed.cover, False


def lengths(calc: Sheet, fc: float, fy: float, D: float, well_covered: bool = True, special: bool = False) -> None:
    bar = {"fy": fy, "fc": fc, "D": D}
    calc.part("panjang penyaluran", "Penyaluran")
    source = "selimut dan jarak bersih paling sedikit satu diameter" if well_covered else "selimut kurang dari diameter"
    k_d, found = calc.given(_N["k_d"], code.divisor(D, well_covered), source, "Pembagi"), {}
    for place, psi_t in (("bawah", code.OTHER_BAR), ("atas", code.TOP_BAR)):
        found[place] = calc.step(code.straight, f"Penyaluran tarik, tulangan {place}", psi_t=psi_t, k_d=k_d, **bar)
        calc.publish(f"penyaluran {place}", found[place])
    calc.publish("penyaluran kait", calc.step(code.hooked, psi_c=code.OTHER_HOOK, **bar))
    calc.publish("ekor kait", calc.step(code.hook_tail, D=D))
    calc.publish("penyaluran tekan", calc.step(code.compressed, **bar))
    calc.part("panjang penyaluran", "Sambungan lewatan")
    if D > code.LARGEST_LAPPED:
        calc.note("Batang sebesar ini tidak boleh disambung lewatan (Pasal 25.5.1.1); pakai sambungan mekanis.")
    else:
        for place, ld in found.items():
            calc.publish(
                f"lewatan {place}", calc.step(code.tension_lap, f"Lewatan tarik kelas B, tulangan {place}", ld=ld)
            )
        formula = code.compression_lap if fy <= 420 else code.strong_compression_lap
        calc.publish("lewatan tekan", calc.step(formula, k_f=code.weak_concrete_factor(fc), fy=fy, D=D))
    if special:
        calc.part("panjang penyaluran", "Tulangan balok di dalam hubungan balok-kolom")
        ldh = calc.step(code.hooked_in_joint, **bar)
        calc.publish("kait pertemuan", ldh)
        for place, psi_t in (("bawah", code.OTHER_BAR), ("atas", code.TOP_BAR)):
            ld = calc.step(code.straight_in_joint, f"Batang lurus, tulangan {place}", psi_t=psi_t, ldh=ldh)
            calc.publish(f"lurus pertemuan {place}", ld)


def after(outcome: Outcome) -> list[Element]:
    if not outcome.structure.settings.current:
        return []
    groups: dict[tuple[float, float, float], list[Use]] = {}
    for use in (use for use in _uses(outcome) if not use[1].plain):
        groups.setdefault((use[0], use[1].fy, use[2]), []).append(use)
    elements = []
    for (fc, fy, D), uses in sorted(groups.items()):
        calc, special = Sheet(), any(use[4] for use in uses)
        lengths(calc, fc, fy, D, all(use[3] >= D for use in uses), special)
        bar = uses[0][1].bar(D)
        name = f"Tulangan {bar} mutu {number(fy, 'MPa')} dalam beton {number(fc, 'MPa')}"
        elements.append(Element(name, KIND, outcome.name, calc, (bar, fy, fc), demand=D + 100 * special))
    return elements
