"""A small building, from its cells to its design."""

import re

import numpy as np
import pytest
from support import SMALL_BUILDING, Book, element

from pipeline.design.concrete.beam import BeamDesign
from pipeline.model.problems import InputError

PLACES = [f"{place} {face}" for place in ("tumpuan", "lapangan") for face in ("atas", "bawah")]


def building():
    return Book(SMALL_BUILDING)


def by_hand(t):
    """Dead and live load of the whole building, kN."""
    slabs = 2 * 50 * (t / 1000 * 24 + 0.42 + 0.18)
    beams = 2 * (35 * 0.3 * 0.6 + 5 * 0.25 * 0.4) * 24
    return slabs + beams + 35 * 2.9 * 2.5 + 6 * 7.5 * 0.25 * 24, 2 * 50 * 2.5


@pytest.mark.parametrize("method", ["portal", "ruang"])
def test_all_load_reaches_the_bases(method):
    outcome = building().setting("analisis", method).run().outcomes[0]
    for plane in ("xz", "yz") if method == "portal" else ("space",):
        frames = [each.analysis for each in outcome.solved if each.analysis.frame.plane == plane]
        found = sum((1 + len(each.twins)) * each.solution.reactions[:2, :, 2].sum(axis=1) for each in frames)
        assert found == pytest.approx(by_hand(outcome.slabs["P1"].thickness))


@pytest.mark.parametrize("method", ["portal", "ruang"])
def test_base_shear_follows_from_the_whole_weight(method):
    outcome = building().setting("analisis", method).run().outcomes[0]
    dead, live = by_hand(outcome.slabs["P1"].thickness)
    on_the_ground = 6 * 2 * 0.25 * 24
    frames = [each.analysis for each in outcome.solved]
    shears = sum((1 + len(f.twins)) * np.abs(f.solution.reactions[2:, :, :2].sum(axis=1)).sum(axis=0) for f in frames)
    assert shears == pytest.approx([0.05 * (dead - on_the_ground + 0.3 * live)] * 2)


def test_concrete_is_counted_once():
    study = building().set("pelat", "P1", {"tebal": 120}).run()
    found = sum(
        e.sheet.facts["volume beton"].value
        for e in study.elements
        if "volume beton" in e.sheet.facts and "1" in e.levels
    )
    # The union of the solids on a 25 mm plan grid: each cell is as deep as its deepest solid.
    x, y = np.meshgrid(np.arange(-0.5, 10.5, 0.025) + 0.0125, np.arange(-0.5, 5.5, 0.025) + 0.0125)
    to_x, to_y = np.abs(x[..., None] - [0, 6, 10]).min(axis=2), np.abs(y[..., None] - [0, 5]).min(axis=2)
    in_x, in_y = (x > 0) & (x < 10), (y > 0) & (y < 5)
    solids = [
        0.12 * (in_x & in_y),
        0.4 * (in_y & (abs(x - 3) < 0.125)),
        0.6 * (in_y & (to_x < 0.15) | in_x & (to_y < 0.15)),
    ]
    assert found == pytest.approx(np.max([*solids, 4.0 * ((to_x < 0.25) & (to_y < 0.25))], axis=0).sum() * 0.025**2)


def with_bars(book, mark, cells):
    diameter = 16 if mark == "BA" else 19
    return book.add(
        "tulangan balok",
        {"tanda": mark, "baja": "ulir", "diameter": diameter, "baja sengkang": "polos", "tingkat": "1", **cells},
    )


def test_selected_bars_pass_when_typed_back_and_one_fewer_fails():
    facts = element(building().run(), "Balok B1").sheet.facts
    chosen = {place: facts[f"tulangan {place}"].value for place in PLACES}
    assert not with_bars(building(), "B1", chosen).run().failures
    for place in (place for place in PLACES if chosen[place] > 2):
        assert with_bars(building(), "B1", chosen | {place: chosen[place] - 1}).run().failures


def test_too_few_bars_fail_with_a_remedy_that_passes():
    failures = with_bars(building(), "B1", {"tumpuan atas": 2}).run().failures
    top, bottom = re.search(r"perlu (\d+)D19 atas dan (\d+)D19 bawah di tumpuan", failures[0][1].remedy).groups()
    assert not with_bars(building(), "B1", {"tumpuan atas": top, "tumpuan bawah": bottom}).run().failures


def test_wide_stirrups_fail_with_a_remedy_that_passes():
    failures = with_bars(building(), "B1", {"jarak ujung": 300}).run().failures
    legs, spacing = re.search(r"sengkang (\d)P10-(\d+) di ujung", failures[0][1].remedy).groups()
    assert not with_bars(building(), "B1", {"kaki ujung": legs, "jarak ujung": spacing}).run().failures


def test_a_small_section_fails_with_a_size_that_passes():
    book = building().set("penampang", "anak", {"b": 150, "h": 200})
    b, h = re.fullmatch(r"perlu penampang (\d+)/(\d+)", element(book.run(), "Balok BA").failures[0].remedy).groups()
    assert not element(book.set("penampang", "anak", {"b": b, "h": h}).run(), "Balok BA").failures


def test_a_thin_slab_fails_with_a_thickness_that_passes():
    book = building().set("pelat", "P1", {"tebal": 70})
    needed = re.fullmatch(r"perlu h = (\d+)\smm", book.run().failures[0][1].remedy)[1]
    assert not book.set("pelat", "P1", {"tebal": needed}).run().failures
    assert book.set("pelat", "P1", {"tebal": int(needed) - 10}).run().failures


def test_a_mirrored_building_gets_the_same_design():
    mirrored = (
        building()
        .set("as", "2", {"jarak": 4})
        .set("as", "3", {"jarak": 6})
        .set("balok anak", "BA", {"petak": "2 s.d. 3"})
    )
    first, second = (
        {
            (e.name, name): fact.value
            for e in book.run().elements
            if isinstance(e.subject, BeamDesign)
            for name, fact in e.sheet.facts.items()
        }
        for book in (building(), mirrored)
    )
    assert first == pytest.approx(second)


def test_redistribution_lowers_hogging_and_raises_sagging():
    elastic, plastic = (
        element(book.run(), "Balok B1").sheet.facts for book in (building(), building().setting("redistribusi", 0.1))
    )
    assert plastic["momen negatif tumpuan"].value == pytest.approx(0.9 * elastic["momen negatif tumpuan"].value)
    assert plastic["momen positif lapangan"].value >= elastic["momen positif lapangan"].value


def test_second_order_increases_the_sway():
    first, second = (element(b.run(), "Portal as A") for b in (building(), building().setting("orde kedua", "ya")))
    sways = [
        np.tensordot(s.analysis.factors("U2"), s.analysis.solution.displacements, 1)[:, 0].max()
        for s in (first.subject, second.subject)
    ]
    assert 1.001 < sways[1] / sways[0] < 1.1


def test_a_case_that_no_combination_holds_is_refused():
    book = building().add("beban batang", {"kasus": "mesin", "batang": "B1", "q1": 5})
    with pytest.raises(InputError, match=r"beban batang.*mesin"):
        book.run()
