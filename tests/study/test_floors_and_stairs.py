"""Slab edges, one-way and cantilever slabs, stairs and typed storey weights on a small building."""

import re

import numpy as np
import pytest
from support import SMALL_BUILDING, Book, by_symbol, element

from pipeline.model.problems import InputError
from pipeline.report.compose import compose
from pipeline.report.pdf import render_pdf
from pipeline.study.balance import load_balance

STAIR = {
    "tanda": "TG", "as lantai": "2", "as bordes": "3", "antara": "A s.d. B", "tingkat": "atap", "bordes": 1.3,
    "lebar": 1.5, "material": "beton", "lapisan": "lantai", "beban hidup": 3, "tanda balok": "BB",
    "penampang balok": "induk",
}  # fmt: skip
BALCONY = {
    "tanda": "BK", "as": "A", "antara": "1 s.d. 2", "tingkat": "1", "panjang": 1.5, "material": "beton", "tebal": 130,
    "beban hidup": 3, "mati ujung": 2, "hidup ujung": 1,
}  # fmt: skip


def building():
    return Book(SMALL_BUILDING).set("pelat", "P1", {"tebal": 120})


def with_stair(**cells):
    book = building().add("pelat", {"tanda": "lubang", "petak": "2 s.d. 3", "tingkat": "atap"})
    book.add("tulangan pelat", {"tanda": "TG", "baja": "polos", "diameter": 12})
    book.add("tulangan balok", {"tanda": "BB", "baja": "ulir", "diameter": 16, "baja sengkang": "polos"})
    return book.add("tangga", STAIR | cells)


def with_balcony(book=None, **cells):
    book = (book or building()).add("tulangan pelat", {"tanda": "BK", "baja": "polos", "diameter": 10})
    return book.add("kantilever", BALCONY | cells)


def fact(found, name):
    return found.sheet.facts[name].value


def panel(book, size):
    return next(each for each in book.run().elements if each.name.endswith(size.replace(" m", "\u00a0m)")))


def square(long, short):
    book = building().without("balok anak").set("tulangan balok", "BA", {"tanda": "BR", "tingkat": "atap"})
    book.set("as", "2", {"jarak": 5}).set("proyek", "gempa C", {"nilai": ""})
    book.set("tulangan pelat", "P1", {"tepi panjang terjepit": long, "tepi pendek terjepit": short})
    return panel(book, "5 × 5 m")


@pytest.mark.parametrize(("long", "short"), [(a, b) for a in range(3) for b in range(a + 1)])
def test_a_square_panel_turned_by_a_right_angle_keeps_its_moments(long, short):
    first, turned = square(long, short), square(short, long)
    assert ("momen tx" in first.sheet.facts, "momen ty" in first.sheet.facts) == (long > 0, short > 0)
    for ours, its in (("lx", "ly"), ("ly", "lx"), *[("tx", "ty")] * (long > 0)):
        assert fact(first, f"momen {ours}") == pytest.approx(fact(turned, f"momen {its}"))


def test_a_simply_supported_square_has_the_moment_of_plate_theory():
    wu = 1.2 * (2.88 + 0.6) + 1.6 * 2.5
    assert fact(square(0, 0), "momen lx") == pytest.approx(0.0442 * wu * 25, rel=0.01)


def test_a_one_way_strip():
    book = building().set("balok anak", "BA", {"jumlah": 2})
    book.set("tulangan pelat", "P1", {"panel memanjang": "satu arah", "tepi panjang terjepit": 0})
    strip = panel(book, "2 × 5 m")
    assert fact(strip, "momen lx") == pytest.approx((1.2 * 3.48 + 1.6 * 2.5) * 2**2 / 8)
    assert "momen ly" not in strip.sheet.facts
    assert "momen ly" in panel(book, "4 × 5 m").sheet.facts


@pytest.mark.parametrize("method", ["portal", "ruang"])
def test_a_balcony_loads_its_beam_and_reaches_the_bases(method):
    plain, study = (book.setting("analisis", method).run() for book in (building(), with_balcony()))
    assert fact(element(study, "Kantilever BK"), "momen tx") == pytest.approx(
        (1.2 * 3.12 + 1.6 * 3) * 1.5**2 / 2 + (1.2 * 2 + 1.6 * 1) * 1.5
    )
    before, after = (load_balance(each.outcomes[0]) for each in (plain, study))
    assert after.closes
    for direction, held in after.reactions.items():
        assert held - before.reactions[direction] == pytest.approx([6 * (3.12 * 1.5 + 2), 6 * (3 * 1.5 + 1)])
    assert fact(element(study, "Balok B1"), "momen positif lapangan") > fact(
        element(plain, "Balok B1"), "momen positif lapangan"
    )
    assert element(study, "Pangkal kantilever BK pada pelat P1").checks


def test_a_canopy_with_no_slab_behind_it_twists_its_beam():
    book = with_balcony(building().add("pelat", {"tanda": "lubang", "petak": "1 s.d. 2", "tingkat": "1"}))
    study = book.setting("lewati", "torsi").run()
    torque = fact(element(study, "Kantilever BK"), "momen tx") * (6 - 0.5) / 2
    assert fact(element(study, "Balok B1 pemikul BK"), "momen puntir") == pytest.approx(torque)


@pytest.mark.parametrize(
    ("make", "sheet", "mark", "name"),
    [(with_balcony, "kantilever", "BK", "Kantilever BK"), (with_stair, "tangga", "TG", "Tangga TG")],
)
def test_a_thin_slab_fails_with_the_thickness_that_a_blank_cell_selects(make, sheet, mark, name):
    remedy = element(make(tebal=60).run(), name).failures[0].remedy
    selected = element(make().set(sheet, mark, {"tebal": ""}).run(), name)
    assert not selected.failures
    assert int(re.match(r"perlu h = (\d+)", remedy)[1]) == fact(selected, "tebal pakai")


@pytest.mark.parametrize("method", ["portal", "ruang"])
def test_the_whole_stair_reaches_the_bases_and_the_earthquake_weight(method):
    study = with_stair(tebal=140).setting("analisis", method).run()
    balance, plan = load_balance(study.outcomes[0]), 1.3 * 5 + 2 * 1.5 * 2.7
    risers = fact(element(study, "Tangga TG"), "jumlah optrede")
    dead = 24 * (0.14 * np.hypot(1, 1.75 / 2.7) + 1.75 / risers / 2) + 0.6
    assert balance.applied["tangga"] == pytest.approx([dead * plan + 0.18 * 24 * 5, 3 * plan])
    assert balance.closes
    weight = balance.total @ [1, 0.3] - 6 * 2 * 0.25 * 24
    quake = [each for each in study.elements if "berat total" in each.sheet.facts and "x" in each.directions]
    assert sum(each.count * fact(each, "berat total") for each in quake) == pytest.approx(weight)


def test_the_upper_flight_holds_the_landing_in_tension():
    printed = by_symbol(element(with_stair().run(), "Tangga TG").sheet)
    # As a pin-jointed truss, each flight takes half of what the three members put on their common joint.
    truss = (1.3 * 5 / 2 + 1.5 * 2.7) / 2 / (1.75 / np.hypot(1.75, 2.7)) / 1.5
    assert truss < printed["N_1"] < 1.5 * truss


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"bordes": 3.8}, "bordes terlalu panjang"),
        ({"lebar": 3}, "dua lengan tidak muat"),
        ({"tingkat": "1"}, "tertutup pelat"),
        ({"as bordes": "A"}, "dua as yang memotong"),
        ({"antara": "A"}, "dua as yang memotong"),
        ({"as lantai": "1, 2"}, "satu as saja"),
    ],
)
def test_a_stair_that_cannot_be_built_is_refused(cells, message):
    with pytest.raises(InputError, match=rf"lembar 'tangga', sel [A-Z]+2: .*{message}"):
        with_stair(**cells).run()


def test_a_balcony_needs_a_beam():
    with pytest.raises(InputError, match="tidak ada balok induk di sepanjang as A pada lantai 1"):
        with_balcony().set("balok", "B1", {"as": "B, 1, 2, 3"}).run()


def test_typed_weights_hold_for_one_frame_and_fail_the_weight_check():
    study = building().add("berat tingkat", {"as": "A", "berat": 100}).run()
    assert fact(element(study, "Portal as A"), "geser dasar") == pytest.approx(0.05 * 200)
    assert fact(element(study, "Portal as B"), "berat total") > 400
    (failure,) = element(study, "Berat gedung").failures
    assert (failure.where, failure.verdict) == ("arah x", "TIDAK AMAN")
    assert "berat tingkat" in failure.remedy


def test_the_default_report_holds_the_stair_and_the_balcony():
    document = compose(with_balcony(with_stair()).run())
    assert render_pdf(document)
    assert {"Tangga TG", "Balok BB", "Kantilever BK"} <= {step.element.name for step in document.steps}
    assert "Jumlah reaksi sama dengan jumlah beban" in document.body
