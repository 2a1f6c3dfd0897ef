"""The lecture building: an irregular plan with wings, a void, a stair and a steel roof."""

import re
from functools import cache

import pytest
from support import Book, element, shipped_study
from support.lecture import one_variant, study_sizes, with_study_weights

from pipeline.calc import Sketch, number
from pipeline.model.project import Measure, Selection
from pipeline.report.figures.plans import plan
from pipeline.report.figures.spans import LoadedSpan, loaded_span
from pipeline.study.balance import load_balance

FRAMES = ["1", "2 (A–B)", "2 (E–G)", "3", "A", "B", "C", "F"]


def shipped():
    return shipped_study("gedung-kuliah")


def value(study, fact, *words):
    return study.measure(Measure("", fact, Selection(words=words)), study.outcomes[0]).value


def changed(sheet, first, cells):
    """Without column design, which these tests do not read and which takes the longest."""
    book = one_variant(Book.shipped("gedung-kuliah"), "penuh").set(sheet, first, cells)
    return book.set("proyek", "lewati", {"nilai": "kolom, lendutan, torsi"}).run()


@cache
def as_published():
    book = one_variant(with_study_weights(study_sizes()), "penuh")
    book.set("tulangan balok", "BB", {"tumpuan atas": 3, "tumpuan bawah": 3, "lapangan atas": 3, "lapangan bawah": 3})
    installed = {"tumpuan atas": 7, "tumpuan bawah": 5, "lapangan atas": 7, "lapangan bawah": 5, "selimut": 50}
    corridor = {"tanda": "B7", "tingkat": "1, 2", "baja": "ulir", "diameter": 25, "baja sengkang": "polos"}
    book.add("tulangan balok", corridor | installed)
    return book.set("proyek", "lewati", {"nilai": "kolom, lendutan, torsi"}).run()


def test_every_check_passes_in_both_variants_on_the_same_sections():
    assert not [(each.title, check.name) for each, check in shipped().failures]
    full, limited = ([member.section for member in o.structure.members.values()] for o in shipped().outcomes)
    assert full == limited
    assert not any(outcome.undesigned for outcome in shipped().outcomes)


def test_all_load_reaches_the_bases_in_both_directions():
    balance = load_balance(shipped().outcomes[0])
    floor, roof = 21.6**2 + 12 * 10.8 - 4.8 * 3.6, 12 * 10.8
    assert balance.applied["pelat"] == pytest.approx([4 * floor * 4.38 + roof * 3.62, 4 * floor * 2.5 + roof * 1.2])
    assert balance.applied["tangga"][1] == pytest.approx(4 * 4.8 * 3.6 * 3)
    assert balance.reactions.keys() == {"x", "y"}
    assert balance.closes


def test_limited_ductility_doubles_the_earthquake():
    for name in FRAMES:
        full, limited = (element(shipped(), f"Portal as {name}", o.name).sheet.facts for o in shipped().outcomes)
        assert limited["geser dasar"].value == pytest.approx(2 * full["geser dasar"].value)
        assert limited["waktu getar"].value == pytest.approx(full["waktu getar"].value)


def test_secondary_beams_hand_on_the_published_reactions():
    for mark, dead, live in (("B1", 38.17, 14.07), ("B2", 48.74, 18.87), ("B6", 84.70, 31.23), ("B8", 19.36, 9.20)):
        found = [value(shipped(), f"beban {case} terpusat", mark) for case in ("mati", "hidup")]
        assert found == pytest.approx([dead, live], rel=1e-3)


def test_a_thicker_slab_reaches_every_load_drawing_and_check():
    before, after = shipped(), changed("pelat", "PL", {"tebal": 150})
    growth = (4.38 + 0.03 * 24) / 4.38
    assert value(after, "beban mati", "PL") == pytest.approx(4.38 * growth)
    assert value(after, "beban mati pelat", "B1") == pytest.approx(growth * value(before, "beban mati pelat", "B1"))
    for fact, word in (("momen lx", "PL"), ("momen negatif tumpuan", "Ba2"), ("momen negatif tumpuan", "B1")):
        assert value(after, fact, word) > 1.01 * value(before, fact, word)
    # As 1 takes a triangle from nine panels, and six reactions that grow with the load on the grillage.
    added = 0.72 * (21.6 * 0.8 + 6 * 1.6 * 38.168 / 10.848)
    shears = [value(study, "geser dasar", "portal", "as 1") for study in (before, after)]
    assert shears[1] - shears[0] > 0.105 * 4 * added
    assert value(after, "simpangan puncak", "portal", "as 1") > value(before, "simpangan puncak", "portal", "as 1")
    assert load_balance(after.outcomes[0]).closes
    # The peak of the triangle that a 1.6 m wide panel puts on as 1, as the drawing of the beam labels it.
    peak = number(0.8 * 4.38 * growth)
    assert [peak in loaded_beams(study) for study in (before, after)] == [False, True]


def loaded_beams(study):
    records = (
        record for each in study.select(Selection(words=("B1",)), study.outcomes[0]) for record in each.sheet.records()
    )
    subjects = (record.subject for record in records if isinstance(record, Sketch))
    return repr([loaded_span(subject, 400) for subject in subjects if isinstance(subject, LoadedSpan)])


def test_a_wider_bay_reaches_every_load_drawing_and_check():
    before, after = shipped(), changed("as", "F", {"jarak": 4.2})
    gained = load_balance(after.outcomes[0]).total - load_balance(before.outcomes[0]).total
    assert load_balance(after.outcomes[0]).applied["tangga"][1] == pytest.approx(4 * 4.8 * 4.2 * 3)
    assert gained[1] > 0.6 * (4 * (7.2 * 2.5 + 4.8 * 3) + 12 * 1.2)
    assert load_balance(after.outcomes[0]).closes
    assert any(each.name.endswith("(4,2 × 4,8\u00a0m)") for each in after.elements)
    for fact, *words in (("momen lx", "PL"), ("momen positif lapangan", "BB"), ("geser dasar", "portal", "as F")):
        assert value(after, fact, *words) > 1.02 * value(before, fact, *words)
    drawn = [repr(plan(study.outcomes[0], "1", 400)) for study in (before, after)]
    assert ["4,2" in each for each in drawn] == [False, True]


def test_the_study_weights_give_its_base_shears_and_fail_the_weight_check():
    published = [376.549, 62.021, 102.963, 705.703, 155.197, 467.864, 544.997, 165.439]
    found = [element(as_published(), f"Portal as {name}", "penuh").sheet.facts["geser dasar"].value for name in FRAMES]
    assert found == pytest.approx(published, rel=1e-4)
    assert value(as_published(), "waktu getar", "portal", "as 1") == pytest.approx(0.63, rel=0.03)
    failures = element(as_published(), "Berat gedung", "penuh").failures
    assert [1 / check.ratio for check in failures] == pytest.approx([0.59, 0.52], abs=0.06)


def test_the_study_sizes_fail_where_the_case_predicts():
    def failed(mark):
        return {check.rule.label for each, check in as_published().failures if mark in each.marks}

    assert "Tempat tulangan" in failed("BB")
    assert "Ukuran penampang terhadap geser" in failed("B7")
    assert not any(failed(mark) for mark in ("PL", "PA", "TG", "Ba1", "Ba2", "Ba3", "Ba4", "Ba5", "B1"))


def test_beams_of_one_mark_on_a_divided_axis_are_told_apart_by_position():
    names = [each.name for each in shipped().outcomes[0].elements]
    assert {"Balok B10 as 2 lantai 1 (A–B)", "Balok B10 as 2 lantai 1 (E–G)"} <= set(names)
    assert not [name for name in names if re.search(r"\be\d", name)]
