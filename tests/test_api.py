"""The public interface, by the examples of its own page."""

import json
import re
import subprocess
import sys

import pytest
from bench import frames
from support import SMALL_BUILDING, Book

import pipeline
from pipeline.resources import EXAMPLES

PAGE = (EXAMPLES.parent / "docs" / "api.md").read_text("utf-8")
OF_A_WORKBOOK, OF_A_FRAME = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)


def test_the_tables_are_those_of_the_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(OF_A_WORKBOOK.replace("inputs", EXAMPLES.as_posix()), found := {})
    assert json.loads(found["files"][0].read_bytes())["tabel"] == found["results"].tables
    assert found["results"].passed and found["worst"]["rasio"] <= 1


def test_the_propped_cantilever():
    exec(OF_A_FRAME, found := {})
    assert found["fixed_end_moment"] == pytest.approx(-10 * 6**2 / 8)


def test_refused_input_names_its_cell(tmp_path):
    with pytest.raises(pipeline.InputError, match="'penampang', sel C2"):
        pipeline.load(Book(SMALL_BUILDING).set("penampang", "kolom", {"b": "lebar"}).save(tmp_path / "x"))


@pytest.mark.parametrize("name", pipeline.__all__)
def test_every_public_name_is_documented(name):
    assert getattr(pipeline, name).__name__ == name and f"`{name}" in PAGE


def loaded(*arguments):
    """The heavy libraries that a command has loaded when it ends."""
    heavy = {"numpy", "scipy.linalg", "scipy.sparse", "sympy", "jinja2", "weasyprint", "rich", "openpyxl"}
    script = (
        f"import atexit, sys; atexit.register(lambda: print(sorted({heavy} & {{*sys.modules}}))); import "
        "pipeline.__main__"
    )
    return subprocess.check_output([sys.executable, "-c", script, *arguments], text=True).splitlines()[-1]


def test_the_help_loads_no_heavy_library():
    assert loaded("--help") == "[]"


def test_the_results_of_a_bare_analysis_need_no_report(tmp_path):
    frames.write_folder(tmp_path / "a", *frames.building(1, 2))
    assert loaded("build", tmp_path / "a", "-o", tmp_path, "--format", "json") == "['numpy']"
    with_report = pipeline.run(pipeline.load(tmp_path / "a")).tables
    assert json.loads((tmp_path / "a.json").read_bytes())["tabel"] == with_report
