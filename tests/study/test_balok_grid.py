import re

import numpy as np
import pytest
from support import Book, element, shipped_study

from pipeline.design.concrete.beam import BeamDesign


@pytest.mark.parametrize("variant", ["G5", "G8", "G10"])
def test_a_symmetric_grid_gives_symmetric_results(variant):
    first, *others = element(shipped_study("balok-grid"), "Balok BG", variant).subject.spans
    x = np.linspace(0.01, first.span.length - 0.01, 8)
    moments = first.at(x).combined[0, :, 5]
    assert moments == pytest.approx(moments[::-1])
    assert others
    for other in others:
        assert other.at(x).combined[0, :, 5] == pytest.approx(moments)


def test_the_girders_fail_under_full_restraint_and_pass_when_they_may_turn():
    study = shipped_study("balok-grid")
    girders = {each.variant: each for each in study.elements if each.name == "Balok BI"}
    assert {variant for variant, each in girders.items() if not each.failures} == {"K7B", "G7B"}
    assert [check.rule.label for check in element(study, "Balok BA", "K7B").failures] == ["Lendutan jangka panjang"]


def test_compatibility_torsion_moves_the_moment_to_the_span():
    """The worked values of the type 7 grid: Tu = 6.667 kNm, and 142.17 kNm in the span."""
    study = shipped_study("balok-grid")
    assert element(study, "Balok BI", "G7B").sheet.facts["momen puntir"].value == pytest.approx(6.667, rel=1e-3)
    assert element(study, "Balok BG", "G7B").sheet.facts["momen positif lapangan"].value == pytest.approx(
        142.17, rel=1e-3
    )


def named(book, text):
    every = [row[0] for row in book.sheets["varian"][1:]]
    ranges = [item.split(" s.d. ") for item in text.split(", ")]
    return [name for ends in ranges for name in every[every.index(ends[0]) : every.index(ends[-1]) + 1]]


def test_every_printed_remedy_passes_when_applied():
    book, mended = Book.shipped("balok-grid"), []
    for each in shipped_study("balok-grid").elements:
        if each.failures and isinstance(each.subject, BeamDesign):
            b, h = re.fullmatch(r"perlu penampang (\d+)/(\d+)", each.failures[0].remedy).groups()
            # One change to a variant: a heavier inner beam would load its girder more.
            if each.variant not in dict(mended):
                mended.append((each.variant, each.name))
                name, sheet = f"baru {each.variant}", "balok" if each.kind == "balok induk" else "balok anak"
                book.add("penampang", {"nama": name, "material": "beton balok", "b": b, "h": h})
                header, *rows = book.sheets[sheet]
                own = [dict(zip(header, row, strict=True)) for row in rows if row[0] == each.marks[0]]
                for row in own:
                    variants = named(book, row["varian"])
                    if each.variant in variants:
                        book.sheets[sheet].remove(list(row.values()))
                        rest = ", ".join(other for other in variants if other != each.variant)
                        for changed in [{"varian": each.variant, "penampang": name}] + [{"varian": rest}] * bool(rest):
                            book.sheets[sheet].append(list((row | changed).values()))
    study = book.run()
    assert len(mended) == 16
    assert not [(variant, name) for variant, name in mended if element(study, name, variant).failures]


def test_a_grid_of_three_bays_sags_most_between_its_crossings():
    two, three = (element(shipped_study("balok-grid"), "Balok BG", name).sheet.facts for name in ("G7", "G8"))
    assert two["lendutan elastis"].value == pytest.approx(two["lendutan persilangan"].value)
    # A clamped beam under an even load sags 81/64 as much at its middle as at its third points.
    assert three["lendutan elastis"].value / three["lendutan persilangan"].value == pytest.approx(81 / 64, rel=0.02)
