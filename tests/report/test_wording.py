"""What the general blocks say, on runs that other tests share."""

from dataclasses import replace
from functools import cache

import pytest
from support import shipped_study

from pipeline.report.compose import compose
from pipeline.report.document import Figure, Tabulated


@cache
def by_default(stem):
    study = shipped_study(stem)
    return compose(replace(study, project=replace(study.project, outline=())))


def captions(document):
    return [item.caption.text for item in document.items if isinstance(item, Figure)]


def table(document, caption):
    found = (item for item in document.items if isinstance(item, Tabulated) and item.caption)
    return next(item.table for item in found if item.caption.text.startswith(caption))


def test_a_building_in_space_shows_an_inner_frame_each_way_and_every_footing():
    drawn = captions(by_default("ruko"))
    moments = [text for text in drawn if text.startswith("Momen lentur")]
    assert len(moments) == 4
    assert not [text for text in moments for edge in "AD14" if f"as {edge}" in text]
    assert sum(text.startswith("Penulangan fondasi") for text in drawn) == 3


def test_one_wind_case_is_drawn_and_the_report_says_so():
    document = by_default("gudang-baja")
    assert sum(text.startswith("Beban kasus W") for text in captions(document)) == 1
    assert "Dari semua kasus angin" in document.body


def test_the_table_of_beam_loads_agrees_with_a_hand_calculation():
    rows = table(by_default("ruko"), "Beban garis pada balok").rows
    row = next(row for row in rows if row[0] == "B1" and row[1] == "2" and row[2] == "lantai 2")
    dead, live, wall, own = (None if cell == "–" else float(cell.replace(",", ".")) for cell in row[4:8])
    slab = 0.13 * 24 + 0.01 * 24 + 0.03 * 21 + 0.18 + 0.25
    assert (dead, live, own) == pytest.approx((2 * 2.5 * slab, 2 * 2.5 * 3.59, 0.35 * 0.5 * 24), abs=0.006)
    assert wall is None


def test_a_square_panels_like_strips_are_worked_once_but_its_inner_layer_again():
    steps = [each.step for each in by_default("ruko").steps if each.element.kind == "pelat"]
    assert [step.value for step in steps if step.label == "Tinggi efektif"] == [130 - 20 - 5, 130 - 20 - 15]


def test_every_setting_used_is_in_the_table_or_the_sentence_before_it():
    document, applied = by_default("ruko"), shipped_study("ruko").outcomes[0].structure.settings.applied
    listed = {row[0] for row in table(document, "Pengaturan yang dipakai").rows}
    used = {each.name for each in applied if each.value is not None} - {"jumlah ragam"}
    assert "kelas situs" in listed
    assert not [name for name in used - listed if f"“{name}” (" not in document.body]


def test_the_conclusions_name_the_sizes():
    conclusions = by_default("ruko").body.split("dapat disimpulkan")[1]
    assert "350/500 (B1, B2)" in conclusions
    assert "kategori desain seismik D" in conclusions
