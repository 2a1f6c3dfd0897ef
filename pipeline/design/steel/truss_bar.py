"""A bar of a roof truss under axial force alone, with its end joints."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from pipeline.calc import Sheet
from pipeline.codes.lrfd_2000 import axial as code
from pipeline.design.steel import axial, truss_joint
from pipeline.design.steel.section import Steel, chosen_by
from pipeline.model.profiles import Profile
from pipeline.model.roof import BOLTED, WELDED, BarSpec, Fasteners

TENSION, COMPRESSION, WELD, BOLTS = "tarik kuda-kuda", "tekan kuda-kuda", "las kuda-kuda", "baut kuda-kuda"
# A heavier profile adds to its own load; a remedy leaves room for that.
_OWN_WEIGHT_MARGIN = 1.02
_N = code.NOTATION


@dataclass(frozen=True)
class Demand:
    """The largest forces in a bar as magnitudes, and where each comes from."""

    spec: BarSpec
    length: float
    chord: bool
    tension: float
    compression: float
    tension_source: str = ""
    compression_source: str = ""

    @property
    def force(self) -> float:
        return max(self.tension, self.compression)


def _data(calc: Sheet, profile: Profile, bar: Demand, Nu: float, source: str) -> float:
    calc.choose("Profil", profile.label, chosen_by(not bar.spec.selected))
    calc.given(_N["Ag"], profile.A)
    calc.given(_N["L"], bar.length, "", "Panjang batang")
    return calc.given(_N["Nu"], Nu, source)


def check_bar(calc: Sheet, steel: Steel, bar: Demand) -> None:
    """A bar that sees both signs is checked for both; one without force, as a tie."""
    profile, sideways = steel.profile, bar.spec.unbraced or bar.length
    if bar.compression:
        calc.part(COMPRESSION, "Batang tekan")
        Nu = _data(calc, profile, bar, bar.compression, bar.compression_source)
        calc.sketch("Penampang", profile)
        calc.publish("kuat tekan", axial.check_compression(calc, steel, Nu, bar.length, sideways))
    if bar.tension or not bar.compression:
        calc.part(TENSION, "Batang tarik")
        Nu = _data(calc, profile, bar, bar.tension, bar.tension_source)
        governing = sideways if sideways / profile.ry > bar.length / profile.rx else bar.length
        calc.publish("kuat tarik", axial.check_tension(calc, steel, Nu, governing))
    calc.publish("kelangsingan", 1000 * max(bar.length / profile.rx, sideways / profile.ry))
    calc.publish("gaya tarik", bar.tension, "kN")
    calc.publish("gaya tekan", bar.compression, "kN")
    calc.publish("luas profil", profile.A, "mm2")
    calc.publish("profil", profile.weight, "kN/m", profile.label)


def check_ends(calc: Sheet, steel: Steel, using: Fasteners, bar: Demand) -> None:
    spec, pipe = bar.spec, steel.profile.shape == "pipa"
    if pipe or spec.joint != BOLTED:
        calc.part(WELD, "Sambungan las", "las")
        calc.choose("Profil", steel.profile.label)
        truss_joint.welded(calc, steel, using, bar.force, bar.tension, spec.weld_length)
    if not pipe and spec.joint != WELDED:
        calc.part(BOLTS, "Sambungan baut", "baut")
        calc.choose("Profil", steel.profile.label)
        truss_joint.bolted(calc, steel, using, bar.force, bar.tension, bar.chord, spec.bolts)


def lightest_for(choices: Iterable[Profile], steel: Steel, using: Fasteners, bars: Sequence[Demand]) -> Profile | None:
    """The first profile with which every bar passes, given welds and bolts to suit."""
    free = [replace(bar, spec=replace(bar.spec, weld_length=None, bolts=None)) for bar in bars]
    free.sort(key=lambda bar: -bar.force)

    def holds(profile: Profile, bar: Demand) -> bool:
        check_bar(trial := Sheet(), steel.using(profile), bar)
        if trial.passed:
            check_ends(trial, steel.using(profile), using, bar)
        return trial.failed() <= truss_joint.LAYOUT_RULES

    return next((profile for profile in choices if all(holds(profile, bar) for bar in free)), None)


def remedy(catalogue: Iterable[Profile], steel: Steel, using: Fasteners, bar: Demand) -> str:
    margin = 1.0 if bar.spec.trial else _OWN_WEIGHT_MARGIN
    heavier = replace(bar, tension=margin * bar.tension, compression=margin * bar.compression)
    kin = (each.with_gap(using.gusset) for each in catalogue if each.family == steel.profile.family)
    found = lightest_for(kin, steel, using, [heavier])
    if found == steel.profile:
        return "kosongkan panjang las dan jumlah baut agar dipilih"
    return f"pakai {found.label}" if found else "ubah bentuk kuda-kuda, tebal pelat buhul, atau ukuran alat sambungnya"
