"""Moments of rectangular slabs: table 13.3.1 (fully fixed edges) and 13.3.2 (elastically fixed).

Two cells of 13.3.2 differ from copies in circulation, which are unsafe there. Case VIB at 1.0 is 43, not 13: a
square VIB is VIA turned by 90°. Case VIA beyond 2.5 is 94, not 54: the row rises to 90, towards (63 + 125) / 2.
"""

import csv
from functools import cache
from pathlib import Path

import numpy as np

from pipeline.calc import from_standard
from pipeline.codes.notation import CONCRETE

TABLES = {"penuh": "Tabel 13.3.1", "elastis": "Tabel 13.3.2"}
NOTATION = CONCRETE.about("momen pelat", "PBI 1971").extended("""
    X      | X       | | koefisien momen pelat
    aspect | L_y/L_x | | perbandingan bentang pelat
""")
aspect_ratio = NOTATION.formula("Perbandingan bentang", "aspect = Ly / Lx")
moment = NOTATION.formula("Momen per meter lebar", "Mu = 0.001 * X * wu * Lx**2", constants={"0.001": "m"})
_RATIOS = np.linspace(1.0, 2.5, 16)


@cache
def _rows(fixity: str) -> dict[tuple[int, int, str], list[float]]:
    with (Path(__file__).parent / f"{fixity}.csv").open(newline="") as file:
        _, *rows = csv.reader(file)
    return {(int(row[1]), int(row[2]), row[3][1:]): [float(cell) for cell in row[4:]] for row in rows}


def coefficient(fixity: str, fixed_long: int, fixed_short: int, position: str, aspect: float) -> float:
    """`position` is lx, ly, tx or ty. Between columns the value is interpolated linearly."""
    *columns, beyond = _rows(fixity)[fixed_long, fixed_short, position]
    X = beyond if aspect > 2.5 + 1e-9 else float(np.interp(aspect, _RATIOS, columns))
    edges = f"{fixed_long} tepi panjang dan {fixed_short} tepi pendek terjepit"
    return from_standard(X, f"PBI 1971 {TABLES[fixity]}, momen {position}, {edges}, rasio bentang", aspect)
