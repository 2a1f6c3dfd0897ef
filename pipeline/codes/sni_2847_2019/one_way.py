"""Slabs that bend one way: between two beams, or out from one."""

from pipeline.codes.sksni_1991 import one_way as before
from pipeline.codes.sni_2847_2019 import fixed, with_symbols

NOTATION = _N = with_symbols(before.NOTATION)
# By the number of continuous long edges: the divisors of the support and the span moment, and the shear factor.
COEFFICIENTS = tuple(
    tuple(fixed(each, f"Pasal 6.5, untuk {edges} tepi menerus") for each in row)
    for edges, row in enumerate(((24.0, 8.0, 1.0), (9.0, 11.0, 1.15), (10.0, 14.0, 1.15)))
)
CANTILEVER_DIVISOR = fixed(10.0, "Tabel 7.3.1.1, kantilever")

moment = _N.restate(before.moment, "Tabel 6.5.2")
shear = _N.restate(before.shear, "Tabel 6.5.4")
largest_live_load = _N.restate(before.largest_live_load, "Pasal 6.5.1")
coefficients_apply = _N.restate(before.coefficients_apply, "Pasal 6.5.1")
tip_load = _N.restate(before.tip_load, "Tabel 5.3.1")
