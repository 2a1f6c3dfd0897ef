"""Every substituted value leads to where it came from. `Book.run` asks the same of each study that a test makes."""

import re

import pytest
from support import SHIPPED, shipped_study
from support.origins import faults
from support.review import short_book, text_of, tree_of

from pipeline.build import build
from pipeline.calc import Notation, Sheet, Value, converted, derived
from pipeline.study.elements import Element


@pytest.mark.parametrize("stem", SHIPPED)
def test_no_value_of_a_shipped_study_lacks_its_origin(stem):
    assert faults(shipped_study(stem)) == []


def test_a_lost_or_a_false_origin_is_noticed():
    notation, calc = Notation().extended("a | a | mm | sisi\nA | A | mm2 | luas"), Sheet()
    area = notation.formula("Luas", "A = a * a")
    side = calc.given(notation["a"], 3.0, "diukur")
    for operand in (-side, converted(side, 1000), derived(side + 1, "sisi", side, "ditambah satu")):
        calc.step(area, a=operand)
    study = type("Study", (), {"elements": [Element("uji", "uji", None, calc)]})
    assert faults(study) == []
    calc.step(area, a=side + 1)
    calc.step(area, a=Value(4.0, "mm", side.origin))
    assert faults(study) == ["leads to another number: Luas: a", "no origin: Luas: a"]


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    folder, book = tmp_path_factory.mktemp("asal"), short_book().set("material", "beton", {"fc": 27.5})
    return tree_of(build(book.save(folder / "a.xlsx"), folder, ["html"]).content["html"])


def targets(page, label):
    step = page.xpath(f"//div[div[@class='uraian']/span[starts-with(., '{label}')]]")[0]
    return {link.text: page.get_element_by_id(link.get("href")[1:]) for link in step.xpath(".//a")}


def test_a_typed_value_leads_to_its_cell(page):
    cell = targets(page, "Kuat geser beton")["27,5"]
    assert (cell.get("data-sel"), cell.xpath("ancestor::figure/@data-lembar")) == ("C2", ["material"])
    assert text_of(cell) == "27,5 MPa"


def test_a_force_names_its_case_member_and_station_and_a_factor_its_combination(page):
    told = " ".join(map(text_of, targets(page, "Momen positif lapangan").values()))
    assert re.search(r"Kasus D, bentang A–B .+ lantai 1 \(batang e\d+\), [\d,]+ m dari ujung kiri", told)
    assert re.search(r"Faktor kasus D dalam kombinasi U\d", told)


def test_a_constant_names_its_standard_and_a_default_what_was_left_blank(page):
    constants = [text_of(each) for each in page.xpath("//*[@data-asal='peraturan']")]
    assert any(re.search(r"SK SNI T-15-1991-03.*= 0,6", each) for each in constants)
    defaults = [text_of(each) for each in page.xpath("//*[@data-asal='bawaan']")]
    assert any("'selimut' pada lembar 'tulangan balok' tidak diisi" in each for each in defaults)


def test_a_result_leads_to_the_step_that_gave_it(page):
    followed = 0
    for link in page.xpath("//mn/a"):
        result = page.get_element_by_id(link.get("href")[1:]).xpath("div[@class='rumus']/div/span[last()]//b")
        if result and "×" not in link.text + result[0].text:
            used, given = (abs(float(re.sub(r"[−.]", "", each.text).replace(",", "."))) for each in (link, result[0]))
            assert any(used == pytest.approx(given * unit, rel=2e-3, abs=0.006) for unit in (1, 1e3, 1e-3))
            followed += 1
    assert followed > 50
