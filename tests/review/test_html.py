"""The HTML report: its links, and that its MathML says what was computed."""

import re

import pytest
from support import SHIPPED, shipped_study
from support.printed import agrees
from support.review import short_book, tree_of

from pipeline.build import build
from pipeline.report.compose import compose
from pipeline.report.html import render_html
from pipeline.typeset.boxes import Box, Shape, Turned, word
from pipeline.typeset.svg import svg

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def keyed(text):
    mantissa, _, power = text.replace("−", "-").replace(".", "").replace(",", ".").partition("\u00a0×\u00a010")
    return f"({mantissa}*10**{power.translate(RAISED)})" if power else mantissa


def read_aloud(node):
    """MathML to Python, as a reader would key it in."""
    parts = [read_aloud(child) for child in node]
    match node.tag:
        case "mn":
            return keyed(node.text_content())
        case "mi" | "mo" | "mtext":
            return {"×": "*", "−": "-", ";": ",", "maks": "max", "π": "pi", "=": ""}.get(node.text, node.text)
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msup":
            return f"({parts[0]})**({parts[1]})"
        case "msqrt":
            return f"sqrt({parts[0]})"
    if parts[:1] == ["|"]:
        return f"abs({''.join(parts[1:-1])})"
    if parts[:1] in (["sin"], ["cos"], ["tan"]):
        return f"{parts[0]}(radians({''.join(parts[1:]).rstrip('°')}))"
    return "".join(parts)


@pytest.mark.parametrize("stem", SHIPPED)
def test_a_shipped_report_is_whole_and_its_mathml_gives_its_results(stem):
    study = shipped_study(stem)
    document = compose(study)
    data = render_html(document, study)
    tree = tree_of(data)
    ids = tree.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {href[1:] for href in tree.xpath("//a/@href")} <= set(ids)
    assert all(address.startswith(("#", "data:")) for address in tree.xpath("//@href | //@src"))
    assert not re.search("[\ue000-\ue00f]|url\\((?!data:)|@import", data.decode())
    assert len(tree.xpath("//div[@class='rumus']/div/span[last()]//b")) >= len(document.steps)
    substituted = tree.xpath("//div[@class='rumus']/div/span[.//mn/a]")
    assert len(substituted) > 0.7 * len(document.steps)
    for side in substituted:
        line, result = read_aloud(side), keyed(side.getnext().find("b").text).strip("()")
        assert agrees(line, result), (line, result)


def test_a_title_stays_text(tmp_path):
    book = short_book().setting("judul", "<script>x</script> $a$")
    tree = tree_of(build(book.save(tmp_path / "a.xlsx"), tmp_path, ["html"]).content["html"])
    assert len(tree.xpath("//script")) == 1
    assert tree.findtext(".//title") == "<script>x</script> $a$"


def test_svg_turns_the_y_axis_over():
    line = Shape([(0, 0), (10, 20), (1, 2, 3, 4, 5, 6)], None, "#000000", 1.0, dashed=True)
    drawn = svg(Box(40, 30, 5, ((1.0, 2.0, line), (7.0, 8.0, Turned(word("a<b", 9), 90)))))
    assert 'viewBox="0 -30 40 35"' in drawn
    assert 'd="M1 -2L11 -22C2 -4 4 -6 6 -8"' in drawn
    assert re.search(r'translate\(7 -8\) rotate\(-90\)"><text [^>]*>a&lt;b</text>', drawn)
