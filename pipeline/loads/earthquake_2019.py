"""Seismic weight, base shear and storey forces under today's standards."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from pipeline.calc import Sheet, from_model
from pipeline.calc.text import capital
from pipeline.codes.sni_1726_2019 import forces as code
from pipeline.codes.sni_1726_2019.systems import System
from pipeline.loads.site import Site
from pipeline.model.structure import LIVE, MASS, Level

_N = code.NOTATION
_LABELS = {
    "pelat": "Pelat dan lapisannya",
    "balok": "Balok",
    "dinding": "Dinding",
    "kolom": "Setengah kolom di atas dan di bawah",
    "kantilever": "Pelat kantilever",
    "lain": "Beban mati lain",
    MASS: "Berat tambahan khusus gempa",
    LIVE: "Bagian beban hidup",
}


@dataclass(frozen=True)
class BaseShear:
    T: float
    Cs: float
    V: float
    k: float
    forces: Sequence[float]
    near_fault: bool  # the least Cs by S1 governs, so modal drifts are scaled too


def storey_weight(calc: Sheet, level: Level, sources: Mapping[str, float]) -> float:
    calc.part("berat seismik", f"Berat {level.title}")
    told = f"jumlah beban yang sampai ke titik-titik {level.title}"
    Wj = [
        calc.given(
            _N["Wj"].written(f"W_{chr(97 + j)}"), from_model(weight, told), label=_LABELS.get(source, capital(source))
        )
        for j, (source, weight) in enumerate(sources.items())
    ]
    return calc.step(code.storey_weight, Wj=Wj)


def base_shear(
    calc: Sheet, site: Site, system: System, levels: Sequence[Level], weights: Sequence[float], computed: float
) -> BaseShear:
    """`computed` is the period of the mode that moves the most mass in this direction."""
    spectrum, heights = site.spectrum, [level.z for level, wi in zip(levels, weights, strict=True) if wi]
    heavy = [wi for wi in weights if wi]
    calc.part("periode", "Periode getar")
    Ta = calc.step(code.approximate_period, Ct=system.Ct, hn=heights[-1], x=system.x)
    Cu = calc.given(_N["Cu"], code.period_limit(spectrum.SD1), "SNI 1726:2019 Tabel 17")
    Tmax = calc.step(code.longest_period, Cu=Cu, Ta=Ta)
    T = calc.step(code.period, Tc=calc.given(_N["Tc"], computed, "analisis ragam", "Periode ragam dominan"), Tmax=Tmax)

    calc.part("gaya geser dasar", "Gaya geser dasar statik")
    known = {**vars(spectrum), "T": T, "R": system.R, "Ie": site.Ie}
    Cs0 = calc.use(code.plateau_response, **known)
    Cs_max = calc.use(code.largest_response if spectrum.TL >= T else code.largest_long_response, **known)
    Cs_min = calc.use(code.least_strong_response if spectrum.S1 >= code.STRONG_S1 else code.least_response, **known)
    Cs = calc.step(code.response, Cs0=Cs0, Cs_max=Cs_max, Cs_min=Cs_min)
    W = calc.step(code.total_weight, wi=heavy)
    V = calc.step(code.base_shear, Cs=Cs, W=W)
    for name, value in (("periode", T), ("koefisien respons", Cs), ("berat total", W), ("geser dasar", V)):
        calc.publish(name, value)

    calc.part("distribusi vertikal", "Distribusi vertikal")
    k = calc.step(code.exponent, T=T)
    wh = calc.step(code.weighted_height, wi=heavy, hi=heights, k=k)
    forces = [
        calc.step(code.storey_force, f"Gaya gempa {level.title}", wi=wi, hi=level.z, k=k, wh=wh, V=V) if wi else 0.0
        for level, wi in reversed(list(zip(levels, weights, strict=True)))
    ]
    near_fault = Cs == Cs_min and Cs_min > code.least_response(SDS=spectrum.SDS, Ie=site.Ie)
    return BaseShear(T, Cs, V, k, forces[::-1], near_fault)
