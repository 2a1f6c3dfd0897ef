"""The catalogue, and steel members against closed forms."""

import math
from dataclasses import replace
from itertools import pairwise

import pytest
from support import Book, by_symbol

from pipeline.calc import Sheet
from pipeline.codes.lrfd_2000.combinations import combinations
from pipeline.design.steel import axial, bolted_plates, flexure, truss_joint
from pipeline.design.steel.section import Steel
from pipeline.model.catalogue import shipped
from pipeline.model.problems import InputError
from pipeline.model.profiles import from_dimensions
from pipeline.model.roof import Fasteners
from pipeline.model.sections import Material

BJ37 = Material("BJ 37", "baja", 200_000, 77_200, 78.5, fy=240, fu=370)
BEAM = {
    "proyek": "parameter,nilai\nanalisis,bidang xz",
    "material": "nama,jenis,fy (MPa)\nbaja,baja,240",
    "titik": "nama,x (m),y (m),z (m)\n1,0,0,0\n2,6,0,0",
    "tumpuan": "titik,jenis\n1,sendi\n2,rol",
    "batang": "nama,titik awal,titik akhir,penampang\nb,1,2,B",
}


def steel(name, reference="sni"):
    return Steel(shipped().find(name), BJ37, reference)


def section(cells, own=None):
    book = Book(BEAM).add("penampang", {"nama": "B", "material": "baja"} | cells)
    return (book.add("profil", own) if own else book).project().variants[0].members["b"].section


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("WF 400x200x8x13", "WF 400x200x8x13"), ("iwf 300.150.6,5.9", "WF 300x150x6.5x9"),
        ("WF200×200×8×12", "H 200x200x8x12"), ("2L70.70.7", "2L 70x70x7"), ("2L 50x5", "2L 50x50x5"),
        ("w18x55", "W18X55"), ("C 6 x 10.5", "C6X10.5"), ("C150.65.20.3,2", "CNP 150x65x20x3.2"),
        ("pipa 76,3 x 4,0", "Pipa 76.3x4"), ("WF 300x150", None), ("WF 400x200x8x13 kastela", None), ("B1", None),
    ],
)  # fmt: skip
def test_names(typed, name):
    assert getattr(shipped().find(typed), "name", None) == name


def test_every_profile_is_found_and_agrees_with_its_outline():
    """Radii add a little; the taper of a channel's flanges takes from Iy."""
    for p in shipped().profiles:
        assert shipped().find(p.name) is p
        if not p.single:
            plain = from_dimensions(p.name, p.family, p.d, p.bf, p.tw, p.tf, p.lip)
            assert (p.A, p.Ix) == pytest.approx((plain.A, plain.Ix), rel=0.08), p.name
            assert (p.Iy, p.r_min) == pytest.approx((plain.Iy, plain.r_min), rel=0.25), p.name
            assert p.Sx <= p.Zx < 1.4 * p.Sx


def test_a_users_profile_is_computed_from_its_plates():
    own = {"nama": "Las 1", "keluarga": "WF", "h": 600, "b": 200, "tw": 8, "tf": 16}
    p = section({"profil": "las 1"}, own).profile
    assert pytest.approx(2 * 200 * 16 + 568 * 8) == p.A
    assert p.Ix == pytest.approx((200 * 600**3 - 192 * 568**3) / 12)
    assert p.Zx == pytest.approx((200 * 600**2 - 192 * 568**2) / 4)
    assert p.Zy == pytest.approx((32 * 200**2 + 568 * 8**2) / 4)


def test_a_blank_profile_offers_its_family_up_to_the_depth_limit():
    choices = section({"keluarga": "W", "h maks": 320}).choices
    assert {p.family for p in choices} == {"W"} and max(p.d for p in choices) <= 320
    assert [p.weight for p in choices] == sorted(p.weight for p in choices)
    assert section({"profil": "W18X55"}).material.fu == 370


@pytest.mark.parametrize(
    ("cells", "own", "said"),
    [
        ({"profil": "WF 300x150"}, None, "'penampang', sel C2.*WF 300x150x6.5x9"),
        ({"h maks": 50}, None, "'penampang', sel C2.*naikkan"),
        ({"keluarga": "Z"}, None, "keluarga 'Z'"),
        ({"profil": "X"}, {"nama": "X", "keluarga": "pipa", "h": 50, "tw": 30}, "'profil', sel D2"),
        ({"profil": "X"}, {"nama": "X", "keluarga": "pipa", "h": 100, "tw": 4, "Ix": 139}, "'profil', sel E2.*satuan"),
    ],
)
def test_refusals(cells, own, said):
    with pytest.raises(InputError, match=said):
        section(cells, own)


@pytest.mark.parametrize(("reference", "share"), [("sni", 1 / 1.25), ("aisc", 0.877)])
def test_a_long_strut_carries_a_share_of_the_euler_load(reference, share):
    bar = steel("H 200x200x8x12", reference)
    euler = math.pi**2 * bar.E * bar.profile.Iy / 9000**2 / 1000
    assert axial.compression_strength(Sheet(), bar, 9, 9) == pytest.approx(0.85 * share * euler)


def test_twisting_and_thin_walls_only_weaken_a_short_strut():
    for name, weaker in (("H 200x200x8x12", False), ("2L 90x90x6", True), ("CNP 200x75x20x2", True)):
        bar = steel(name)
        share = axial.compression_strength(Sheet(), bar, 0.3, 0.3) / (0.85 * bar.profile.A * 0.24)
        assert 0.5 < share < 0.95 if weaker else share == pytest.approx(1)


def test_elastic_lateral_buckling_is_timoshenkos():
    beam = steel("WF 400x200x8x13")
    p, L = beam.profile, 12_000
    Mcr = math.pi / L * math.sqrt(beam.E * p.Iy * 77_200 * p.J + (math.pi * beam.E / L) ** 2 * p.Iy * p.Cw) / 1e6
    assert flexure.strong_axis_strength(Sheet(), beam, 12) == pytest.approx(0.9 * Mcr, rel=1e-4)


@pytest.mark.parametrize("name", ["WF 400x200x8x13", "UNP 200x80x7.5x11", "CNP 150x50x20x2", "W14X90"])
def test_bending_strength_falls_without_a_jump_as_bracing_is_removed(name):
    strengths = [flexure.strong_axis_strength(Sheet(), steel(name), Lb / 50) for Lb in range(800)]
    assert all(0.97 * first < second <= first for first, second in pairwise(strengths))


def test_thinner_plates_pass_through_every_class_without_a_jump():
    def girder(tw, tf):
        return Steel(from_dimensions("", "WF", 800, 300, tw, tf), BJ37)

    flanges = [girder(10, 16 - step / 10) for step in range(125)]
    shares = [flexure.strong_axis_strength(Sheet(), each, 0) / (0.9 * each.profile.Zx * 240e-6) for each in flanges]
    webs = [girder(13 - step / 20, 16) for step in range(170)]
    sheared = [flexure.shear_strength(Sheet(), each) / (0.54 * 0.24 * 800 * each.profile.tw) for each in webs]
    for found in (shares, sheared):
        assert found[0] == pytest.approx(1) and found[-1] < 0.4
        assert all(0.93 * first < second < first + 1e-9 for first, second in pairwise(found))
    flexure.strong_axis_strength(calc := Sheet(), webs[-1], 0)
    assert not calc.passed


def test_a_stocky_weak_axis_stops_at_one_and_a_half_times_first_yield():
    channel = steel("C6X10.5")
    assert flexure.weak_axis_strength(Sheet(), channel) == pytest.approx(0.9 * 1.5 * 9193 * 240e-6, rel=1e-4)
    assert flexure.weak_axis_strength(Sheet(), replace(channel, reference="aisc")) > 3.1


def test_moment_gradient_and_interaction():
    assert flexure.moment_gradient(Sheet(), 1, (0.75, 1, 0.75)) == pytest.approx(1.14, abs=0.005)
    assert flexure.moment_gradient(Sheet(), 1, (0.5, 0, -0.5)) == pytest.approx(2.27, abs=0.005)
    for Nu in (19.999, 20.001):  # the two equations meet on the failure surface
        assert flexure.check_interaction(Sheet(), Nu, 100, 45, 100, 9, 20) == pytest.approx(1, abs=1e-4)


def test_combinations_of_a_frame():
    assert combinations(["D", "L", "E"], 0.5) == [
        {"D": 1.4}, {"D": 1.2, "L": 1.6}, {"D": 1.2, "L": 0.5, "E": 1}, {"D": 1.2, "L": 0.5, "E": -1},
        {"D": 0.9, "E": 1}, {"D": 0.9, "E": -1},
    ]  # fmt: skip


@pytest.mark.parametrize(("count", "gauge", "least"), [(8, 140, 75), (8, 60, 60), (2, 140, 140)])
def test_the_closest_bolts_of_a_plate_are_checked(count, gauge, least):
    bolted_plates.check_spacing(calc := Sheet(), 24, count, gauge)
    assert [(check.demand, check.capacity) for check in calc.checks()] == [(72, least)]


@pytest.mark.parametrize(("bolts", "U"), [(2, 1 - 28.2 / 50), (3, 1 - 28.2 / 100), (8, 0.9)])
def test_an_angle_bolted_through_one_leg_lags(bolts, U):
    """The centroid of L 100x100x10 lies 28.2 mm from its back."""
    using = Fasteners(8, 414, None, None, 40, 16, 410, True, 1, 18, 50, 30)
    truss_joint.bolted(calc := Sheet(), steel("2L100.100.10"), using, 10, 10, False, bolts)
    net = 2 * (190 - 18) * 10
    assert by_symbol(calc)["A_n"] == net
    assert list(calc.checks())[-1].capacity == pytest.approx(0.75 * max(U, 0.5) * net * 370 / 1000, rel=0.005)
