"""The volume of slab steel that is required, with bar lengths as shares of the short span. An index for comparing."""

from pipeline.calc import Notation, Sheet
from pipeline.study.elements import SLAB, Element
from pipeline.study.variant import Outcome

_N = Notation(topic="volume tulangan pelat").extended("""
    Lx | L_x | m   | bentang pendek pelat, dari as ke as
    Ly | L_y | m   | bentang panjang pelat, dari as ke as
    As | a_s | mm2/m | luas tulangan yang harus dipasang per meter lebar
    Vi | V_i | cm3 | volume tulangan pada satu posisi
    V  | V_p | cm3 | volume tulangan satu panel
""")
tx = _N.formula("Tulangan tumpuan arah x", "Vi = 2 / 5 * Lx * As * Ly")
lx = _N.formula("Tulangan lapangan arah x", "Vi = 4 / 5 * Lx * As * Ly")
ty = _N.formula("Tulangan tumpuan arah y", "Vi = 2 / 5 * Lx * As * Lx")
ly = _N.formula("Tulangan lapangan arah y", "Vi = (Ly - Lx / 5) * As * Lx")
panel_volume = _N.formula("Volume satu panel", "V = sum(Vi)")


def panel_steel(calc: Sheet, Lx: float, Ly: float, areas: dict[str, float]) -> float:
    calc.part("volume tulangan pelat", "Volume tulangan")
    volumes = []
    for position, formula in (("tx", tx), ("lx", lx), ("ty", ty), ("ly", ly)):
        if position in areas:
            known = {"Lx": Lx, "Ly": Ly, "As": areas[position]}
            volumes.append(
                calc.step(formula, "", {"=": f"V_{{{position}}}"}, **{name: known[name] for name in formula.operands})
            )
    return calc.step(panel_volume, Vi=volumes)


def after(outcome: Outcome) -> list[Element]:
    for element in outcome.elements:
        facts = element.sheet.facts
        areas = {
            place: facts[f"luas perlu {place}"].value
            for place in ("tx", "lx", "ty", "ly")
            if f"luas perlu {place}" in facts
        }
        if element.kind == SLAB and "ly" in areas and isinstance(element.subject, tuple):
            panel = element.subject[1]
            element.sheet.publish("volume tulangan perlu", panel_steel(element.sheet, panel.Lx, panel.Ly, areas))
    return []
