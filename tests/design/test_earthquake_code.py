"""SNI 1726:2019 and SNI 1727:2020 against published calculations.

The base shear of SNI 1726 has the equations of ASCE 7, so those examples are for the American code.
"""

from dataclasses import replace

import pytest
from pytest import approx
from support import by_symbol

from pipeline.calc import Sheet
from pipeline.codes.sni_1726_2019.spectrum import categories
from pipeline.codes.sni_1726_2019.systems import CONCRETE
from pipeline.codes.sni_1727_2020.combinations import allowable, strength
from pipeline.design import storey_checks as checks
from pipeline.loads.earthquake_2019 import base_shear
from pipeline.loads.live import roof_live_load
from pipeline.loads.site import Site, design_spectrum
from pipeline.model.structure import Level

LEVELS = [Level(str(i), 4.0 * i, 4.0) for i in range(1, 5)]


def site(category="D", **spectrum):
    return Site(replace(design_spectrum(Sheet(), "SD", 1.0, 0.4, 12.0), **spectrum), "II", 1.0, category, 1.3)


def test_spectrum_of_petang():
    """Coursework "Perhitungan spektrum gempa (SC) Kecamatan Petang, SNI 2019", scribd.com/document/690550631."""
    spectrum = design_spectrum(calc := Sheet(), "SC", 1.0193, 0.4116, 20.0)
    published = {
        "F_a": 1.2,
        "F_v": 1.5,
        "S_{MS}": 1.2232,
        "S_{M1}": 0.6174,
        "S_{DS}": 0.815,
        "S_{D1}": 0.412,
        "T_s": 0.505,
    }
    assert {symbol: by_symbol(calc)[symbol] for symbol in published} == approx(published, abs=5e-4)
    assert approx(0.10, abs=5e-3) == spectrum.T0
    assert [spectrum(0), spectrum(0.3), spectrum(1)] == approx([0.326, 0.815, 0.412], abs=5e-4)


def test_spectrum_on_stiff_soil():
    """STAAD.Pro verification example "IBC 2018 Static Seismic T Greater Than 2.5" (Bentley)."""
    spectrum = design_spectrum(Sheet(), "SD", 1.5, 0.5, 12.0)
    assert approx((1.0, 0.60)) == (spectrum.SDS, spectrum.SD1)
    for corner in (spectrum.T0, spectrum.Ts, spectrum.TL):
        assert spectrum(corner - 1e-9) == approx(spectrum(corner + 1e-9))
    assert spectrum(24) == approx(spectrum(12) / 4)


def test_base_shear_under_the_period_limit():
    """STAAD.Pro verification example "IBC 2003 Static Seismic" (Bentley), which works Ta in feet."""
    where, system = site(SDS=1.21067, SD1=0.673, S1=0.673), replace(CONCRETE["SRPMK"], R=3)
    found = base_shear(Sheet(), where, system, LEVELS, [200.0] * 4, 1.286)
    assert approx((0.791, 0.2835, 226.8, 1.1457), rel=1e-3) == (found.T, found.Cs, found.V, found.k)
    assert found.forces == approx([19.51, 43.15, 68.67, 95.47], rel=1e-3)
    assert not found.near_fault


def test_base_shear_near_a_fault():
    """STAAD.Pro verification example "IBC 2000 Static Seismic" (Bentley), at the period that it uses."""
    where, system = site(SDS=0.06, SD1=1.36, S1=1.3), replace(CONCRETE["SRPMK"], R=3)
    found = base_shear(Sheet(), where, system, LEVELS, [200.0] * 4, 0.701)
    assert approx(173.33, rel=1e-4) == found.V
    assert found.forces == approx([15.63, 33.51, 52.35, 71.85], rel=1e-3)
    assert found.near_fault


def test_roof_live_load():
    """Lecture slides "Beban atap", studylib.net/doc/27029900: 57.6 kg/m2 at 15°, which is the least value, 0.58."""
    assert roof_live_load(calc := Sheet(), 60.0, 15.0) == approx(0.576, abs=5e-3)
    assert (by_symbol(calc)["R_1"], by_symbol(calc)["R_2"]) == (0.6, 1)
    assert roof_live_load(Sheet(), 10.0, 5.0) == approx(0.96)
    assert roof_live_load(Sheet(), 30.0, 30.0) == approx(0.96 * 0.87 * (1.2 - 0.6 / 3**0.5))


@pytest.mark.parametrize(
    ("risk", "SDS", "SD1", "S1", "category"),
    [
        ("II", 0.16, 0.06, 0.1, "A"), ("II", 0.33, 0.1, 0.1, "C"), ("IV", 0.2, 0.05, 0.1, "C"),
        ("III", 0.3, 0.2, 0.3, "D"), ("II", 1.0, 0.8, 0.75, "E"), ("IV", 1.0, 0.8, 0.8, "F"),
    ],
)  # fmt: skip
def test_design_category(risk, SDS, SD1, S1, category):
    assert categories(risk, SDS, SD1, S1)[2] == category


def test_strength_combinations():
    found = strength(["D", "L", "Lr", "R", "W1", "EX", "EY"], SDS=0.8, rho=1.3)
    for expected in (
        {"D": 1.4}, {"D": 1.2, "L": 1.6, "R": 0.5}, {"D": 1.2, "Lr": 1.6, "L": 1}, {"D": 1.2, "R": 1.6, "W1": 0.5},
        {"D": 1.2, "W1": 1, "L": 1, "Lr": 0.5}, {"D": 0.9, "W1": 1},
        {"D": 1.36, "L": 1, "EX": -1.3, "EY": 0.39}, {"D": 0.74, "EX": 0.39, "EY": -1.3},
    ):  # fmt: skip
        assert expected in found
    assert len(found) == 1 + 2 + 4 + 2 + 1 + 16
    assert {"D": 0.9, "W": -1} in strength(["D", "W"])


def test_allowable_stress_combinations():
    found = allowable(["D", "L", "W", "E"], SDS=1.0)
    for expected in (
        {"D": 1, "L": 1}, {"D": 1, "L": 0.75, "W": -0.45}, {"D": 0.6, "W": 0.6}, {"D": 1.14, "E": 0.7},
        {"D": 1.105, "L": 0.75, "E": -0.525}, {"D": 0.46, "E": 0.7},
    ):  # fmt: skip
        assert expected in found


def test_soft_storeys_and_where_they_are_barred():
    def kinds(lowest, category="D"):
        rows = checks.check_softness(calc := Sheet(), site(category), LEVELS, [lowest, 100, 100, 100], [1.0] * 4)
        return rows[0].kind, calc.passed

    assert [kinds(K)[0] for K in (81, 79, 69)] == [checks.REGULAR, "1a", "1b"]
    assert [kinds(69)[1], kinds(79, "E")[1], kinds(69, "E")[1]] == [True, True, False]


def test_a_light_roof_is_no_mass_irregularity():
    def irregular(weights):
        return [row.level.name for row in checks.check_masses(Sheet(), LEVELS, weights) if row.kind != checks.REGULAR]

    assert irregular([100, 100, 100, 40]) == []
    assert irregular([100, 151, 120, 40]) == ["2"]
    assert irregular([100, 100, 100, 160]) == ["4"]
