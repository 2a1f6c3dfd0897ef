"""A column splice: a pair of plates on each flange and on the web, with the bolts in double shear."""

from dataclasses import dataclass, replace

from pipeline.calc import Sheet, by_default, derived
from pipeline.codes.lrfd_2000 import frame_joints as code
from pipeline.design.search import work_best
from pipeline.design.steel import bolted_plates as plates
from pipeline.design.steel.bolted_plates import Bolted
from pipeline.design.steel.connections import advise_blank, flat_web
from pipeline.design.steel.section import Steel, settle
from pipeline.model.profiles import Profile
from pipeline.model.sections import Material
from pipeline.model.steel_joints import Bolting, Plate, Splice

_N = code.NOTATION
_MOST_BOLTS = 80
_BESIDE_WEB = 15.0  # kept free for the root radius
_BESIDE_FLANGE = 50.0  # kept free for the inner flange plates and their nuts


@dataclass(frozen=True)
class SpliceDesign:
    lower: Profile
    upper: Profile
    flange: Bolted
    web: Bolted


def spliced(
    calc: Sheet,
    material: Material,
    bolting: Bolting,
    typed: Plate,
    Ru: float,
    widths: tuple[float, float],
    t: float,
    part: str,
) -> Bolted:
    """`widths` are those of the plates and of the part that they clasp, which is `t` thick."""
    two_planes = by_default(2, "bagian yang disambung diapit dua pelat")

    def work(sheet: Sheet, option: tuple[float, int]) -> Bolted:
        sheet.part(f"sambungan {part} kolom", f"Pelat sambung {part}", f"pelat {part}")
        width, bolt = settle(sheet, _N["bp"], typed.width, widths[0]), plates.diameter(sheet, typed.bolt, option[0])
        hole = plates.hole(bolt, bolting)
        own = plates.plate_thickness(sheet, material, Ru, width, plates.net_share(width, hole), typed.t, 2)
        bearing = min(t, derived(2 * own, "dua pelat setebal", own))
        strengths = plates.one_bolt(sheet, bolting, bolt, bearing, material.fu, two_planes)
        count = plates.check_bolts(sheet, Ru, strengths, bolt, typed.count or option[1], typed.count)
        gauge = plates.gauge(max(width, widths[1]) if part == "sayap" else width, bolt)
        plates.check_spacing(sheet, bolt, count, gauge)
        thinner = f"{part} kolom" if t <= 2 * own else f"pelat {part}"
        sheet.part(f"sambungan {part} kolom", f"Geser blok pada {thinner}", thinner)
        plates.check_block(sheet, material, Ru, bolt, hole, count, bearing)
        return Bolted(bolt, count, width, own, gauge)

    def counts(bolt: float) -> range:
        least = max(4, plates.bolts_for(Sheet(), Ru, plates.one_bolt(Sheet(), bolting, bolt, t, material.fu, 2)))
        return range(typed.count, typed.count + 1) if typed.count else range(least, max(least, _MOST_BOLTS) + 1, 2)

    bolts = plates.fitting_bolts(typed.bolt, typed.width or widths[0])
    # No larger bolts than the fewest possible call for.
    bolts = sorted(bolts, key=lambda bolt: (bolt < 16, counts(bolt)[0], bolt))
    return work_best(calc, ((bolt, count) for bolt in bolts for count in counts(bolt)), work)


def _design(
    calc: Sheet, steel: Steel, upper: Profile, splice: Splice, Nu: float, Mux: float, Vu: float
) -> SpliceDesign:
    lower = steel.profile
    both = lower, upper
    calc.part("gaya sambungan kolom", "Gaya pada sambungan")
    calc.choose("Kolom bawah dan atas", f"{lower.label} dan {upper.label}")
    Nu, Mux, Vu = (
        calc.given(_N[name], value, "dari kolom bawah") for name, value in (("Nu", Nu), ("Mux", Mux), ("Vu", Vu))
    )
    Nw = calc.step(code.web_share, Nu=Nu, d=lower.d, tf=lower.tf, tw=lower.tw, Ag=lower.A)
    on_flange = calc.step(code.splice_flange_force, Mux=Mux, d=min(lower.d, upper.d), Nu=Nu, Nw=Nw)
    on_web = calc.step(code.splice_web_force, Nw=Nw, Vu=Vu)
    bf, flat = min(each.bf for each in both), min(map(flat_web, both))
    inner = max(50.0, (bf - max(each.tw for each in both) - 2 * _BESIDE_WEB) // 10 * 10)
    material, bolting = steel.material, splice.bolting
    flange = spliced(
        calc, material, bolting, splice.flange, on_flange, (inner, bf), min(each.tf for each in both), "sayap"
    )
    web = spliced(
        calc,
        material,
        bolting,
        splice.web,
        on_web,
        (max(flat - 2 * _BESIDE_FLANGE, min(flat, 150)) // 10 * 10, flat),
        min(each.tw for each in both),
        "badan",
    )
    if splice.web.width:
        calc.check(code.fits_web, web.width, flat)
    calc.publish("gaya sayap", on_flange)
    calc.publish("gaya badan", on_web)
    return SpliceDesign(lower, upper, flange, web)


def design_splice(
    calc: Sheet, steel: Steel, upper: Profile, splice: Splice, Nu: float, Mux: float, Vu: float
) -> SpliceDesign:
    design = _design(calc, steel, upper, splice, Nu, Mux, Vu)
    calc.note(
        "Lebar pelat sayap yang dihitung adalah jumlah lebar kedua lajur pelat dalam, di kiri dan kanan badan; "
        "pelat luar dibuat selebar sayap."
    )
    if abs(steel.profile.d - upper.d) > 3:
        calc.note("Selisih tinggi dan tebal kedua profil diisi pelat pengisi, yang dilas pada kolom yang lebih kecil.")
    calc.sketch("Detail dalam mm", design)
    advise_blank(
        calc,
        lambda sheet: _design(sheet, steel, upper, replace(splice, flange=Plate(), web=Plate()), Nu, Mux, Vu),
        lambda found: f"perlu sayap: {found.flange.text}; badan: {found.web.text}",
        "perlu kolom atas yang lebih besar, atau sambungan las",
    )
    return design
