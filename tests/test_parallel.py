"""Other cores change nothing but the time."""

import os
import sys

import pytest
from support.review import hitung, short_book

from pipeline import parallel
from pipeline.build import Options, calculate, render
from pipeline.calc import Quantity
from pipeline.study import results
from pipeline.study.variant import run_variant

forks = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")


@pytest.fixture
def two_cores(monkeypatch):
    monkeypatch.setattr(parallel, "cores", lambda: 2)


@forks
def test_results_come_in_order_from_other_processes(two_cores):
    with parallel.side_by_side([lambda n=n: (n, os.getpid()) for n in range(5)]) as results:
        numbers, processes = zip(*(result() for result in results), strict=True)
    assert (numbers, len({*processes, os.getpid()})) == ((0, 1, 2, 3, 4), 6)


@forks
def test_an_inherited_object_comes_back_as_itself(two_cores):
    old = Quantity("a", "", "lama")
    with parallel.beside(
        lambda: (old, Quantity("b", "", "baru"), os.getpid()), shared=parallel.inheritance()
    ) as result:
        same, new, process = result()
    assert same is old and new == Quantity("b", "", "baru") and process != os.getpid()


@forks
def test_the_job_of_a_process_that_fails_is_done_here(two_cores):
    here = os.getpid()
    with parallel.side_by_side([lambda: os.getpid() == here or os._exit(1), lambda: 1 / 0]) as (dying, raising):
        assert dying() is True
        with pytest.raises(ZeroDivisionError):
            raising()


def test_without_fork_everything_is_done_here(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    with parallel.side_by_side([os.getpid] * 2) as results, parallel.beside(os.getpid) as other:
        assert {result() for result in (*results, other)} == {os.getpid()}


@forks
def test_variants_and_formats_side_by_side_give_the_same_bytes(tmp_path, monkeypatch):
    book = short_book().add("varian", {"nama": "A"}).add("varian", {"nama": "B"})
    book.add("penampang", {"nama": "anak", "material": "beton", "b": 250, "h": 450, "varian": "B"})
    path, made, calculated = book.save(tmp_path / "a.xlsx"), [], []
    monkeypatch.setattr(results, "run_variant", lambda each: calculated.append(each.variant) or run_variant(each))
    for cores in (1, 2):
        monkeypatch.setattr(parallel, "cores", lambda cores=cores: cores)
        made.append(render(calculate(path, lanes=cores), path, ["html", "json"], Options()))
    assert made[0] == made[1]
    assert calculated == ["A", "B", "A"]  # the other process did its share


def test_several_workbooks_are_told_in_order_and_a_refusal_stops_no_other(tmp_path):
    books = {"a": short_book(), "b": short_book().set("material", "beton", {"fc": "kuat"}), "c": short_book()}
    paths = [book.save(tmp_path / name) for name, book in books.items()]
    done = hitung("build", *paths, "-o", tmp_path, "--format", "json")
    assert (done.returncode, "sel C2" in done.stderr) == (2, True)
    assert 0 <= done.stdout.index("a.json") < done.stdout.index("c.json")
    assert (tmp_path / "a.json").read_bytes() == (tmp_path / "c.json").read_bytes()
