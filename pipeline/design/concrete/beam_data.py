"""A beam to be designed: its section, its bars, and the settings of its mark."""

from dataclasses import dataclass, replace
from fractions import Fraction

from pipeline.calc import traced
from pipeline.codes import sksni_1991
from pipeline.codes.concrete import SKSNI_1991, ConcreteCode, concrete_code
from pipeline.codes.sksni_1991.flexure import overstrength
from pipeline.codes.sni_2847_2019 import fixed
from pipeline.design.concrete.rebar import sizing
from pipeline.model.detailing import BeamBars
from pipeline.model.problems import refusal
from pipeline.model.sections import Section
from pipeline.model.settings import Settings
from pipeline.model.stirrup_zones import Zones


def moment_shares(settings: Settings, mark: str) -> tuple[float, float] | None:
    if (text := settings.get("koefisien momen", mark)) is None:
        return None
    try:
        support, span = (
            float(Fraction(part.strip().replace(",", "."))) for part in text.lower().replace("e", "?").split(";")
        )
    except (ValueError, ZeroDivisionError):
        support = span = -1.0
    if not (0 <= support <= 2 / 3 + 1e-9 and 1 - support - 1e-9 <= span <= 1):
        expected = (
            "dua angka seperti '1/2; 4/5': tumpuan paling besar 2/3, lapangan paling besar 1, jumlahnya "
            "paling sedikit 1"
        )
        raise refusal(settings.cell("koefisien momen", mark), f"ditemukan '{text}'; diharapkan {expected}")
    cell = settings.cell("koefisien momen", mark)
    return traced(support, cell), traced(span, cell)


@dataclass(frozen=True)
class Beam:
    section: Section
    bars: BeamBars
    ductility: str = "tanpa"
    phi: float = 0.8
    singly_share: float = 0.75
    margin: float = 1.0
    redistribution: float = 0.0
    overstrength: float = 1.25
    overstress_bars: bool = False
    K: float | None = None  # None outside a frame that resists earthquake
    stirrup_cap: float = 600.0
    zones: int = 1
    multiple: float = 10.0
    shares: tuple[float, float] | None = None  # of the simple-span moment, at the supports and in the span
    torsion: bool = False
    torque: float | None = None
    compatibility: bool = False
    torsion_divisor: float = sksni_1991.fixed(20.0)
    deflection: bool = False
    sustained: float = 0.6
    months: float = 60.0
    typed_zones: Zones = ()
    code: ConcreteCode = SKSNI_1991

    @classmethod
    def of(cls, section: Section, bars: BeamBars, settings: Settings, K: float | None) -> "Beam":
        mark, code = bars.mark, concrete_code(settings)
        ductility = settings.ductility(mark, seismic=K is not None)
        beam = cls(
            section, bars, ductility, *sizing(settings, mark), settings.get("faktor luas", mark),
            settings.get("redistribusi", mark), K=K, stirrup_cap=settings.get("sengkang maks", mark),
            zones=settings.get("jumlah zona", mark), multiple=settings.get("kelipatan jarak", mark),
            shares=moment_shares(settings, mark), code=code,
        )  # fmt: skip
        if beam.hinged and code.current:
            probable = fixed(1.25, "Pasal 18.6.5.1") if ductility == "penuh" else fixed(1.0, "Pasal 18.4.2.3")
            beam = replace(beam, overstrength=probable, overstress_bars=True)
        elif beam.hinged:
            factor = settings.get("phi o", mark, overstrength(bars.steel.fy))
            beam = replace(beam, overstrength=factor, overstress_bars=settings.get("cara mkap", mark) == "tegangan")
        if not settings.skips("torsi", mark):
            beam = replace(
                beam, torsion=True, torque=settings.get("momen torsi", mark),
                compatibility=settings.get("torsi", mark) == "kompatibilitas",
                torsion_divisor=0.0 if code.current else settings.get("pembagi torsi", mark),
            )  # fmt: skip
        if not settings.skips("lendutan", mark):
            beam = replace(
                beam,
                deflection=True,
                sustained=settings.get("beban hidup tetap", mark),
                months=settings.get("lama beban", mark),
            )
        return beam

    @property
    def hinged(self) -> bool:
        """Whether its design shear follows from the moments of its plastic hinges."""
        return self.K is not None and self.ductility in self.code.shear.HINGED

    @property
    def fc(self) -> float:
        return self.section.material.fc
