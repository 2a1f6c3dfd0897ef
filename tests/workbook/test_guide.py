"""The guide's tables, typed over the starter as a reader would, give what the guide says."""

import re

import pytest
from support import Book

from pipeline.report.outline import outline
from pipeline.resources import EXAMPLES, TEMPLATES
from pipeline.workbook.files import read_sheets


def guide_book():
    text = (EXAMPLES.parent / "docs" / "panduan.md").read_text(encoding="utf-8")
    sheets = {sheet.name: sheet.rows for sheet in read_sheets(TEMPLATES / "awal")}
    for name, table in re.findall(r"^Lembar `(.+)`:\n\n((?:\|.*\n)+)", text, re.MULTILINE):
        lines = [line for line in table.splitlines() if "---" not in line]
        sheets[name] = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]
    return Book(sheets)


@pytest.fixture(scope="module")
def study():
    return guide_book().run()


def test_the_default_outline_follows_the_load_to_the_ground(study):
    wanted = [
        "Pembebanan", "Analisis Gempa", "Hasil Analisis", "Pelat", "Tangga", "Balok", "Kolom Beton", "Fondasi",
        "Kesimpulan", "Gambar Penulangan", "Volume Bahan",
    ]  # fmt: skip
    assert [entry.heading for entry in outline(study) if entry.level == 1 and entry.heading in wanted] == wanted


def test_one_beam_fails_until_its_bars_are_left_blank(study):
    assert study.outcomes[0].structure.settings.current
    assert {element.name for element, _ in study.failures} == {"Balok BA"}
    assert [warning.cell.sheet for warning in study.project.warnings] == ["material"]
    assert not guide_book().set("tulangan balok", "BA", {"tumpuan atas": ""}).run().failures
