"""Figures and runs of rows at the foot of a page."""

import pypdfium2 as pdfium
import pytest

from pipeline.report.document import Document, Figure, Listed, Tabulated
from pipeline.report.look import THESIS, Look
from pipeline.report.pdf import render_pdf
from pipeline.report.templating import environment
from pipeline.typeset.boxes import Box
from pipeline.typeset.tables import Column, Table

LOOK = Look(THESIS, 100, 70, 70, 71, 11, 1.4, {}, (), {})  # 700 pt of text


def pages(*contents):
    """A number is a figure of that height, a tuple the same with a caption, a range a table's rows, a text is HTML."""
    document = Document("judul", "", LOOK, front="<p>awal</p>")
    for index, each in enumerate(contents):
        if isinstance(each, range):
            rows = [["bagian"], *([f"r{row}", "."] for row in each)]
            each = document.marker(Tabulated(Table([Column(("a",)), Column(("b",))], rows), Listed("T", "tabel", "t")))
        elif not isinstance(each, str):
            height, text = each if isinstance(each, tuple) else (each, "gambar")
            each = document.marker(Figure(lambda _, h=height: Box(200, h), Listed(f"G{index}", text, f"g{index}")))
        document.body += each
    return [page.get_textpage().get_text_range().split() for page in pdfium.PdfDocument(render_pdf(document))][1:]


def figures(found):
    return [[word for word in page if word[0] == "G"] for page in found]


def test_rows_fill_the_gap_that_a_figure_leaves_and_none_is_lost():
    first, second, *rest = found = pages(400, "<p>teks</p>", 400, range(70))
    assert figures(found)[:2] == [["G0"], ["G2"]]
    assert "r0" in first
    assert second.index("G2") < second.index("(lanjutan)") < second.index("bagian")
    assert [word for page in (first, second, *rest) for word in page if word[0] == "r"] == [f"r{n}" for n in range(70)]


@pytest.mark.parametrize("after", [[], ["<h1>bab</h1>"]])
def test_a_figure_stays_in_its_chapter(after):
    first, second, *rest = pages(400, "<p>teks</p>", 400, "<p>sesudah</p>", *after)
    assert "sesudah" in first
    assert "G2" in second
    assert len(rest) == len(after)


def test_figures_keep_their_order():
    assert figures(pages(400, "<p>teks</p>", 400, "<p>teks</p>", 50)) == [["G0"], ["G2", "G4"]]


def test_figures_shrink_together_unless_they_state_a_scale():
    assert figures(pages(240, 240, 240)) == [["G0", "G1", "G2"]]
    assert figures(pages(*[(240, "skala 1:20")] * 3)) == [["G0", "G1"], ["G2"]]


def test_a_page_that_is_laid_out_twice_keeps_its_figures():
    title = environment().get_template("judul.j2")
    first, second = (title.render(heading=Listed("BAB", "bab", anchor, 1), look=LOOK) for anchor in "ab")
    found = pages(first, "<p>teks</p>", second, 250, 250, "<p>teks</p>", 400, range(30))
    assert figures(found)[1:3] == [["G3", "G4"], ["G6"]]


@pytest.mark.parametrize("opening", ["<h2>lain</h2>", "<h6>lain</h6>", "<div><p>lain</p></div>"])
def test_a_figure_does_not_pass_into_something_else(opening):
    first, second = pages(450, "<p>teks</p>", 400, "<p>sesudah</p>", opening, "<p>akhir</p>")
    assert "sesudah" in first
    assert second.index("G2") < second.index("lain")


def test_a_small_table_is_not_cut():
    first, second = pages(520, range(10), "<p>teks</p>")
    assert "r0" not in first
    assert "(lanjutan)" not in second


def test_a_chapters_last_few_rows_do_not_take_a_page():
    assert len(pages(range(48), "<p>teks</p>")) == 2
    (only,) = pages(range(48))
    assert "r47" in only


def test_a_note_stays_under_its_landscape_table():
    document = Document("judul", "", LOOK, front="<p>awal</p>")
    table = Table([Column((f"k{index}",)) for index in range(14)], [["12345,67"] * 14])
    document.body = document.marker(Tabulated(table, None)) + '\n<p class="keterangan">catatan</p>'
    assert len(pdfium.PdfDocument(render_pdf(document))) == 2
