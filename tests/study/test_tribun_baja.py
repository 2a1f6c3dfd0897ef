"""The grandstand. Expected values are those of an independent model of it with the study's profiles."""

import json
from collections import Counter
from pathlib import Path

import pytest
from reference import tribun_baja
from support import element, shipped_study
from support.grandstand import analysed, holding

from pipeline.calc import Note
from pipeline.study.comparisons import confront
from pipeline.study.pairs import Trend
from pipeline.study.stages.steel_frames import after


def close(expected):
    return pytest.approx(expected, rel=0.005, abs=0.1)


@pytest.mark.parametrize(("variant", "steel"), [("2D", 4008.9), ("3D", 3900.9)])
def test_size_and_total_loads(variant, steel):
    outcome, totals = analysed(variant), Counter()
    structure = outcome.structure
    assert (len(structure.nodes), len(structure.members)) == (460, 881)
    assert sum(map(structure.length, structure.members.values())) == close(4034.8)
    for load in (load for loads in outcome.gravity.by_member.values() for load in loads):
        totals[load.case, load.source] += load.total
    assert totals["D", "pelat"] == close(17488.2 + 20129.9)
    assert (totals["D", "dinding"], totals["L", "pelat"]) == close((2360.0, 29471.0))
    assert totals["D", "balok"] + totals["D", "kolom"] == close(steel)


@pytest.mark.parametrize(
    ("axis", "size", "weights", "shear", "forces"),
    [
        ("1", (134, 159), (3294.7, 3065.3, 2402.9), 920.1, (203.8, 336.8, 379.5)),
        ("2", (128, 153), (5266.9, 4144.5, 7272.9), 1751.9, (295.7, 413.4, 1042.7)),
        ("A", (13, 17), (1221.5, 1368.4, 685.5), 343.9, (77.7, 154.7, 111.4)),
        ("B", (16, 20), (2068.4, 1552.7, 765.0), 460.5, (140.5, 187.4, 132.7)),
        ("C", (16, 20), (2691.9, 1295.7, 765.0), 499.0, (193.4, 165.4, 140.3)),
    ],
)
def test_earthquake_on_plane_frames(axis, size, weights, shear, forces):
    solved = next(each for each in analysed("2D").solved if each.analysis.name == f"Portal as {axis}")
    found = solved.sways[0].forces
    assert (len(solved.analysis.frame.nodes), len(solved.analysis.frame.members)) == size
    assert [storey.weight for storey in found.storeys] == close(list(weights))
    assert [found.base_shear, *(storey.force for storey in found.storeys)] == close([shear, *forces])


def test_earthquake_on_the_space_frame():
    (solved,) = analysed("3D").solved
    for sway in solved.sways:
        assert (sway.forces.weight, sway.forces.base_shear) == close((59019.8, 6197.1))
    solution, node = solved.analysis.solution, solved.analysis.frame.node_index["1913"]
    sways = [
        1000 * solution.displacements[solution.cases.index(case), node, way] for way, case in enumerate(("EX", "EY"))
    ]
    assert sways == close([51.33, 17.80])


@pytest.mark.parametrize(
    ("member", "force", "quake", "plane", "space"),
    [
        ("711-811", 5, "EX", (-135.3, -63.6, 110.2), (-113.0, -49.0, 130.7)),
        ("721-731", 5, "EY", (-68.0, -69.2, 41.2), (-69.1, -69.9, 42.8)),
        ("732-741", 5, "EY", (-171.6, -92.8, 4.8), (-170.6, -92.3, 4.9)),
        ("410-411", 0, "EX", (-490.3, -272.7, -2.8), (-423.4, -229.6, -26.7)),
    ],
)
def test_member_forces(member, force, quake, plane, space):
    for variant, case, expected in (("2D", "E", plane), ("3D", quake, space)):
        analysis = holding(analysed(variant), member)
        found = analysis.solution.forces([analysis.frame.member_index[member]], [0.0])[:, 0, force]
        assert [found[analysis.solution.cases.index(each)] for each in ("D", "L", case)] == close(list(expected))


def test_frame_examples_match_their_model_estimates():
    examples = json.loads((Path(tribun_baja.__file__).parent / "tribun-baja.json").read_text(encoding="utf-8"))
    for example in (each for each in examples if "span_nodes" in each["given"]):
        found = tribun_baja.frame_moments(**example["given"])
        expected = {key: each["model_estimate"] for key, each in example["results"].items() if "model_estimate" in each}
        assert {key: found[key] for key in expected} == close(expected), example["id"]


def test_most_of_the_studys_columns_fail_and_get_a_remedy():
    found = {each.name: each for each in after(analysed("3D"))}
    columns = [each for each in found.values() if each.kind == "kolom baja"]
    assert sum(each.count for each in columns if each.failures) > 134 / 2
    assert all(check.remedy for each in found.values() for check in each.failures)
    for storey, factors in enumerate([(1.575, 1.460), (1.871, 1.579), (1.874, 1.387)], start=1):
        demand = found[f"Kolom K3-{storey}"].subject.demands[0]
        assert (demand.Kx, demand.Ky) == pytest.approx(factors, rel=0.005)
    assert found["Balok B9"].failures


def test_the_selected_designs_pass_and_stand_still():
    study = shipped_study("tribun-baja")
    assert not study.failures
    for outcome in study.outcomes:
        last = element(study, "Pemilihan profil", outcome.name).subject.rounds[-1]
        assert (last.beams, last.columns) == (0, 0)
        assert last.drift <= 1
        assert not outcome.undesigned


def test_a_column_of_plane_frames_is_bent_by_both():
    demands = element(shipped_study("tribun-baja"), "Kolom K3-1", "2D").subject.demands
    assert min(demands[0].Mux, demands[0].Muy) > 50
    assert (demands[0].Mux, demands[0].Muy, demands[0].Nu) == pytest.approx(
        (demands[1].Mux, demands[1].Muy, demands[1].Nu)
    )


def test_a_joint_is_drawn_on_the_column_of_its_governing_end():
    study = shipped_study("tribun-baja")
    joint = element(study, "Sambungan balok M1", "3D")
    assert any(isinstance(each, Note) and "ujungnya di as A" in each.text for each in joint.sheet.records())
    assert joint.subject.column == element(study, "Kolom K3-1", "3D").subject.steel.profile


def test_a_profile_that_is_the_studys_shows_no_difference():
    same = [each for each in confront(shipped_study("tribun-baja")) if each.published.text == each.ours.text != ""]
    assert same
    assert [each.difference for each in same] == pytest.approx([0] * len(same), abs=0.01)


def test_the_printed_band_of_equal_ratios_is_the_one_that_counts():
    trend = Trend("2D", {"a": 0.9949, "b": 0.9951, "c": 1.0049, "d": 1.0051})
    assert (trend.less, trend.more) == (["a"], ["d"]), "rentang-rasio.j2 prints 0,995 to 1,005"
