"""Immediate and long-term deflection of beams."""

from pipeline.codes.sksni_1991 import deflection as before
from pipeline.codes.sni_2847_2019 import fixed, with_symbols

NOTATION = _N = with_symbols(before.NOTATION)
_mechanics = _N.about("lendutan seketika", "")
modular_ratio, transformed_area, cracked_axis, cracked_inertia, service_moment, restraint_factor, by_coefficient = map(
    _mechanics.restate,
    (
        before.modular_ratio, before.transformed_area, before.cracked_axis, before.cracked_inertia,
        before.service_moment, before.restraint_factor, before.by_coefficient,
    ),
)  # fmt: skip
rupture_modulus = _N.about("lendutan seketika").formula("Modulus keruntuhan", "fr = 0.62 * sqrt(fc)", "Pasal 19.2.3.1")
cracking_moment = _N.restate(before.cracking_moment, "Pasal 24.2.3.5")
effective_inertia = _N.restate(before.effective_inertia, "Pasal 24.2.3.5")
by_analysis, live_part = _mechanics.restate(before.by_analysis), _mechanics.restate(before.live_part)
multiplier = _N.restate(before.multiplier, "Pasal 24.2.4.1.1")
long_term = _N.restate(before.long_term, "Pasal 24.2.4.1")
limit = _N.restate(before.limit, "Tabel 24.2.2")
live_allowed = _N.restate(before.live_allowed, "Tabel 24.2.2")
long_term_allowed = _N.restate(before.long_term_allowed, "Tabel 24.2.2")

LIVE_DIVISOR, LONG_TERM_DIVISOR, PERMANENT = (
    fixed(360.0, "Tabel 24.2.2"),
    fixed(240.0, "Tabel 24.2.2"),
    fixed(2.0, "Tabel 24.2.4.1.3"),
)
time_factor = before.time_factor  # Table 24.2.4.1.3 holds the same factors
