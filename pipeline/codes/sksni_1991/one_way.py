"""Slabs that bend one way: between two beams, or out from one."""

from pipeline.codes.sksni_1991 import fixed
from pipeline.codes.sksni_1991.slabs import NOTATION as SLABS

NOTATION = _N = SLABS.about("pelat satu arah").extended("""
    bm    | b_j      | m     | lebar jalur pelat, yaitu 1 m
    k_m   | k_m      |       | pembagi momen pelat satu arah
    k_v   | k_v      |       | pengali geser: 1,15 pada bentang ujung, selain itu 1
    Q_top | Q_{maks} | kN/m2 | beban hidup terbesar yang sesuai dengan koefisien momen
    Lk    | L_k      | m     | panjang kantilever dari as balok
    PD    | P_D      | kN/m  | beban mati di tepi bebas
    PL    | P_L      | kN/m  | beban hidup di tepi bebas
    Pu    | P_u      | kN/m  | beban terfaktor di tepi bebas
    q     | q        | kN/m  | beban garis pada balok
    Q     | Q        | kN/m2 | beban merata pelat, mati atau hidup
    P     | P        | kN/m  | beban di tepi bebas, mati atau hidup
    lt    | l_t      | m     | panjang balok yang dipuntir pelat
    Tu    | T_u      | kNm   | momen puntir terfaktor
    T0    | T_0      | kNm   | momen puntir balok tanpa kantilever
""")
# By the number of continuous long edges: the divisors of the support and the span moment, and the shear factor.
COEFFICIENTS = tuple(
    tuple(fixed(each, f"untuk {edges} tepi menerus") for each in row)
    for edges, row in enumerate(((24.0, 8.0, 1.0), (9.0, 11.0, 1.15), (10.0, 14.0, 1.15)))
)
CANTILEVER_DIVISOR = fixed(10.0, "untuk pelat kantilever")

moment = _N.formula("Momen per meter lebar", "Mu = bm * wu * Lx**2 / k_m")
shear = _N.formula("Gaya geser per meter lebar", "Vu = k_v * wu * Lx / 2", constants={"2": "1/m"})
largest_live_load = _N.formula("Batas beban hidup", "Q_top = 3 * QD")
coefficients_apply = _N.rule("Syarat koefisien momen", "QL <= Q_top")

_n = _N.about("pelat kantilever")
tip_load = _n.formula("Beban ujung terfaktor", "Pu = 1.2 * PD + 1.6 * PL")
_n = _N.about("pelat kantilever", "")
root_moment = _n.formula("Momen di pangkal, per meter", "Mu = bm * (wu * Lk**2 / 2 + Pu * Lk)")
root_shear = _n.formula("Gaya geser di pangkal, per meter", "Vu = bm * (wu * Lk + Pu)")
root_load = _n.formula("Beban pada balok", "q = Q * Lk + P")
root_torque = _n.formula("Momen puntir pada balok", "Tu = T0 + Mu * lt / 2", constants={"2": "m"})
