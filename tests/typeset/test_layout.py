import itertools
import os
import subprocess
import sys

import pytest
from support import SHIPPED, shipped_study

from pipeline.calc import Notation, Sheet
from pipeline.calc.printer import lines
from pipeline.report.compose import compose
from pipeline.typeset.boxes import Box, Text, word
from pipeline.typeset.calculation import Setter
from pipeline.typeset.canvas import Canvas
from pipeline.typeset.fitting import Run
from pipeline.typeset.tables import LEFT, Column, Table, column_groups, least_width, set_table


def right_edge(box):
    return max(
        x + word(item.text, item.size, item.style).width for x, _, item in box.leaves() if isinstance(item, Text)
    )


@pytest.mark.parametrize("text", ["sum(a * a)", "2 * (1 + sum(a))", "sqrt(sum(a) / sum(a * a))", "max(1, sum(a), 2)"])
def test_a_long_equation_breaks_within_the_width(text):
    calc = Sheet()
    calc.step(Notation().extended("y | y | | y\na | a | | a").formula("x", f"y = {text}"), a=[1234.5] * 40)
    step = next(calc.records())
    assert right_edge(Setter(300, 11).step(step, lines(step))) <= 300


@pytest.mark.parametrize("stem", SHIPPED)
def test_no_printed_step_crosses_the_margin(stem):
    steps = compose(shipped_study(stem)).steps
    assert max(right_edge(Setter(425, 11).step(each.step, each.lines)) for each in steps) <= 425.01


def test_a_wide_table_is_cut_and_repeats_its_key():
    table = Table(
        [Column(("nama",), LEFT), *(Column((f"kolom {i}",)) for i in range(30))], [["baris", *["1234,56"] * 30]]
    )
    groups = column_groups(table, 400)
    assert sum(len(group.columns) - 1 for group in groups) == 30
    assert all(group.rows[0][0] == "baris" and least_width(group) <= 400 for group in groups)
    assert right_edge(set_table(groups[0], 400).rows[0]) <= 400


def test_labels_on_one_point_do_not_overlap():
    canvas = Canvas()
    for index in range(12):
        assert canvas.label((0, 0), f"label {index}", "n e")
    for a, b in itertools.combinations(canvas.taken, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def test_a_character_that_the_fonts_lack_is_spelt_out():
    assert word("a中", 10).items[0][2].text == "a[U+4E2D]"


def test_a_run_leaves_no_row_alone_and_is_not_begun_in_a_sliver():
    run = Run([Box(10, 10)] * 10, [Box(10, 20), Box(10, 30)], together=3, least_room=60)
    assert [run.stop(0, room) for room in (55, 65, 115, 125)] == [0, 4, 7, 10]
    assert run.stop(0, 125, below=20) == 7, "the note under it takes the last rows along"
    assert run.stop(4, 65, forced=True) == 7, "the later head is taller"
    assert run.stop(4, 1, forced=True) == 5


def test_a_page_does_not_open_inside_a_group_of_rows():
    run = Run([Box(10, 10)] * 12, tied=[row % 4 > 0 for row in range(12)])
    assert [run.stop(0, room) for room in (35, 75, 85)] == [0, 4, 8]


def test_a_wide_table_is_cut_between_its_top_headings():
    columns = [Column(("nama",)), *(Column((f"balok {beam}", str(place))) for beam in "ABC" for place in range(4))]
    groups = column_groups(Table(columns, [["x", *["1234,56"] * 12]]), 260)
    assert [{column.heading[0] for column in group.columns[1:]} for group in groups] == [{f"balok {b}"} for b in "ABC"]


def test_a_table_is_set_alike_whatever_the_hash_seed():
    script = (
        "from pipeline.typeset.tables import *\n"
        "table = Table([Column(('a',))] * 2, [['W' * n + 'i' * (30 - n), 'x'] for n in range(30)])\n"
        "print(set_table(table, 300).rows[0].items[0][0])"
    )
    runs = (os.environ | {"PYTHONHASHSEED": str(seed)} for seed in range(4))
    assert len({subprocess.check_output([sys.executable, "-c", script], env=env) for env in runs}) == 1
