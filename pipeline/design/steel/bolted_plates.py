"""What the bolted connections of a frame share: a group of bolts in a plate, and the search among blank sizes."""

from dataclasses import dataclass

from pipeline.calc import Sheet, Value, by_default, derived, number
from pipeline.codes.lrfd_2000 import connections as bolt_code
from pipeline.codes.lrfd_2000 import frame_joints as code
from pipeline.design.search import rounded_up
from pipeline.design.steel import connections
from pipeline.design.steel.section import chosen_by, part_of, settle
from pipeline.model.sections import Material
from pipeline.model.steel_joints import Bolting

BOLTS = (30.0, 27.0, 24.0, 22.0, 20.0, 16.0, 12.0)


@dataclass(frozen=True)
class Bolted:
    """A plate as designed, in mm."""

    bolt: float
    count: int
    width: float
    t: float
    gauge: float = 0.0  # between two lines of bolts

    @property
    def pitch(self) -> float:
        return pitch(self.bolt)

    @property
    def edge(self) -> float:
        return edge(self.bolt)

    @property
    def length(self) -> float:
        """Of two lines of bolts, from the end of the member to the end of the plate."""
        return 2 * self.edge + (self.count // 2 - 1) * self.pitch

    @property
    def bolts_text(self) -> str:
        return f"{self.count}Ø{number(self.bolt)}"

    @property
    def plate_text(self) -> str:
        return f"{number(self.width)} × {number(self.t)}"

    @property
    def text(self) -> str:
        return f"pelat {self.plate_text} mm dengan baut {self.bolts_text}"


def pitch(bolt: float) -> float:
    return derived(rounded_up(3 * bolt, 5), "tiga kali diameter", bolt, "dibulatkan ke atas ke kelipatan 5 mm")


def edge(bolt: float) -> float:
    return derived(rounded_up(1.5 * bolt, 5), "1,5 kali diameter", bolt, "dibulatkan ke atas ke kelipatan 5 mm")


def hole(bolt: float, bolting: Bolting) -> float:
    return derived(bolt + bolting.clearance, "diameter baut", bolt, "ditambah kelonggaran", bolting.clearance)


def gauge(width: float, bolt: float) -> float:
    return derived(width - 2 * edge(bolt), "lebar", width, "dikurangi dua kali jarak tepi", edge(bolt))


def diameter(calc: Sheet, typed: float | None, tried: float) -> Value:
    return settle(calc, bolt_code.NOTATION["db"], typed, tried)


def one_bolt(
    calc: Sheet, bolting: Bolting, bolt: float, t: float, fu: float, planes: int = connections.ONE_PLANE
) -> tuple[Value, Value]:
    """Its strength in shear, and in bearing on a part `t` thick."""
    r1 = bolt_code.THREADS_IN_PLANE if bolting.threads_in_plane else bolt_code.THREADS_EXCLUDED
    shear = connections.bolt_shear(calc, bolt, bolting.fub, r1, planes)
    return shear, connections.bolt_bearing(calc, bolt, t, min(fu, bolting.fub))


def bolts_for(calc: Sheet, Ru: float, strengths: tuple[Value, Value]) -> int:
    """An even number."""
    return max(
        2, int(rounded_up(calc.step(bolt_code.bolts_needed, Ru=Ru, phi_Rv=strengths[0], phi_Rb=strengths[1]), 2))
    )


def check_bolts(calc: Sheet, Ru: float, strengths: tuple[Value, Value], bolt: float, count: int, typed: object) -> int:
    bolts_for(calc, Ru, strengths)
    choice = calc.choose(
        "Baut",
        f"{count}Ø{number(bolt)}",
        f"{chosen_by(typed)}; jarak {number(pitch(bolt))}, tepi {number(edge(bolt), 'mm')}",
    )
    count = part_of(choice, count)
    group = calc.step(bolt_code.group_strength, n=count, phi_Rv=strengths[0], phi_Rb=strengths[1])
    calc.check(bolt_code.enough_bolts, Ru, group)
    return count


def net_share(width: float, hole: float) -> float:
    """Two holes across. A plate too narrow for them fails on its bolt spacing."""
    share = max(0.05, (width - 2 * hole) / width)
    return min(
        code.NET_SHARE, derived(share, "sisa dari lebar", width, "sesudah dikurangi dua lubang berdiameter", hole)
    )


def plate_thickness(
    calc: Sheet, material: Material, Ru: float, width: float, share: float, typed: float | None, plates: int = 1
) -> float:
    A_y = calc.step(code.area_for_yield, Ru=Ru, fy=material.fy)
    kn = calc.given(code.NOTATION["kn_"], share, "dua lubang; paling besar 0,85", "Bagian luas neto")
    A_f = calc.step(code.area_for_fracture, Ru=Ru, fu=material.fu, kn_=kn)
    needed = calc.step(code.plate_thickness if plates == 1 else code.pair_thickness, A_y=A_y, A_f=A_f, bp=width)
    t = typed or max(10.0, rounded_up(needed, 5))
    t = part_of(calc.choose("Pelat", f"{number(width)} × {number(t, 'mm')}", chosen_by(typed)), t)
    calc.check(code.thick_enough, needed, t)
    return t


def check_block(calc: Sheet, material: Material, Ru: float, bolt: float, hole: float, count: int, t: float) -> None:
    """The strips outside two lines of bolts tear out."""
    n1, st = derived(count // 2, "setengah dari", count, "baut"), edge(bolt)
    strips = by_default(2, "dua lajur, masing-masing di luar satu baris baut")
    Avg = calc.step(bolt_code.gross_shear_area, se=st, n1=n1, s=pitch(bolt), t=t)
    Ans = calc.step(bolt_code.net_shear_area, Avg=Avg, n1=n1, dh=hole, t=t)
    Atg, Ant = (
        calc.step(bolt_code.gross_tension_area, st=st, t=t),
        calc.step(bolt_code.net_tension_area, st=st, dh=hole, t=t),
    )
    calc.check(
        bolt_code.block_holds, Ru, connections.block_shear(calc, material.fy, material.fu, Avg, Ans, Atg, Ant, strips)
    )


def check_spacing(calc: Sheet, bolt: float, count: int, gauge: float) -> None:
    """The smaller of the gauge and the pitch; a single pair of bolts has no pitch."""
    spacings = {"antarbaris": gauge} | ({"searah gaya": pitch(bolt)} if count > 2 else {})
    told = "; ".join(f"{where} {number(size)}" for where, size in spacings.items())
    least = calc.step(bolt_code.least_pitch, db=bolt)
    spacing = calc.given(bolt_code.NOTATION["s"], min(spacings.values()), told, "Jarak baut yang menentukan")
    calc.check(bolt_code.pitch_wide_enough, least, spacing)


def fitting_bolts(typed: float | None, width: float) -> list[float]:
    """The largest first, which need the shortest plate."""
    return [typed] if typed else [bolt for bolt in BOLTS if width - 2 * edge(bolt) >= 3 * bolt] or [BOLTS[-1]]
