"""`make bench`: Hitung beside its peers, written to docs/speed.md. Arguments pick rows, and write nothing."""

import json
import os
import platform
import random
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from http.client import HTTPConnection
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import pypdfium2
from bench import frames, pynite_peer, steps
from support import SMALL_BUILDING, Book

from pipeline.report.compose import compose
from pipeline.resources import EXAMPLES

PAGE = Path(__file__).parents[2] / "docs" / "speed.md"
_WORDS = "beban balok kolom pelat dihitung menurut peraturan yang dan pada dengan tulangan momen gaya geser"
_PROSE = "import sys, weasyprint; weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2])"


def timed(work, *arguments):
    started = time.perf_counter()
    result = work(*arguments)
    return time.perf_counter() - started, result


def median(measure):
    """Of three timings, for those that are short enough to be upset by a moment's noise."""
    return sorted(measure(turn) for turn in range(3))[1]


def process(*arguments):
    """Seconds and peak megabytes of a new Python process."""
    started = time.perf_counter()
    child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert not status, arguments
    return time.perf_counter() - started, usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)


def hitung(source, folder, *options):
    return process("-m", "pipeline", "build", source, "-o", folder, *options)


def pages(path):
    return len(pypdfium2.PdfDocument(path))


def faster(work, peer, ours, theirs, aim):
    ratio = theirs / ours
    return work, f"{ours:.2f} s", f"{peer}: {theirs:.1f} s", f"{ratio:.1f} times faster", f"{aim} times", ratio >= aim


def engine(folder):
    model = frames.building(10, 20)
    frames.write_folder(folder / "frame", *model)
    ours, solution = median(lambda _: timed(frames.solved, *model)[0]), frames.solved(*model)
    theirs, (_, forces) = timed(pynite_peer.solved, folder / "frame")
    axial = [[member[0] for member in forces[case].values()] for case in "DLE"]
    np.testing.assert_allclose(solution.end_forces[:, :, 0], axial, atol=1e-4)
    return faster("Solve 10 × 10 bays, 20 storeys, three cases", "PyNiteFEA", ours, theirs, 40)


def whole_process(folder):
    frames.write_folder(folder / "frame", *frames.building(7, 12))
    ours = median(lambda turn: hitung(folder / "frame", folder / str(turn), "--format", "json")[0])
    theirs = median(lambda _: process(pynite_peer.__file__, folder / "frame", folder / "peer.json")[0])
    return faster("CSV folder to JSON, 7 × 7 bays, 12 storeys", "PyNiteFEA", ours, theirs, 4)


def typeset(_):
    steps.typeset(3), steps.with_handcalcs(3)  # neither pays for its imports
    return faster(
        "300 steps typeset", "handcalcs", timed(steps.typeset, 300)[0], timed(steps.with_handcalcs, 300)[0], 15
    )


def steps_to_pdf(folder):
    document = compose(Book(SMALL_BUILDING).run(), folder)
    steps.to_pdf(3, document), steps.with_typst(3)
    ours, theirs = timed(steps.to_pdf, 3000, document)[0], timed(steps.with_typst, 3000)[0]
    return (
        "3,000 steps to PDF",
        f"{ours:.2f} s",
        f"typst: {theirs:.2f} s",
        f"{ours / theirs:.1f} times its time",
        "4 times",
        ours <= 4 * theirs,
    )


def per_page(folder):
    seconds, _ = hitung(EXAMPLES / "gedung-kuliah.xlsx", folder, "--format", "pdf")
    count, rng = pages(folder / "gedung-kuliah.pdf"), random.Random(1)
    words = _WORDS.split()
    text = "".join(f"<p>{' '.join(rng.choices(words, k=85))}." for _ in range(5 * count))
    (folder / "prose.html").write_text(
        f"<style>@page {{margin: 28mm}} p {{font: 11pt/1.4 serif; text-align: justify}}</style>{text}"
    )
    prose, _ = process("-c", _PROSE, folder / "prose.html", folder / "prose.pdf")
    ours, theirs = 1000 * seconds / count, 1000 * prose / pages(folder / "prose.pdf")
    peer = f"WeasyPrint, plain prose: {theirs:.0f} ms"
    return (
        "`gedung-kuliah`, cells to PDF, per page",
        f"{ours:.0f} ms",
        peer,
        f"{ours / theirs:.1f} times its time",
        "1.5 times",
        ours <= 1.5 * theirs,
    )


def rebuild(folder):
    cold, again = (hitung(EXAMPLES / "ruko.xlsx", folder)[0] for _ in range(2))
    return (
        "`ruko` again, nothing changed",
        f"{again:.2f} s",
        f"cold build: {cold:.1f} s",
        f"{again / cold:.0%}",
        "10%",
        again < 0.1 * cold,
    )


def watch(folder):
    """The real command, asked for its state as its page asks, but more often."""
    book = Book.shipped("ruko")
    command = [sys.executable, "-m", "pipeline", "watch", book.save(folder / "ruko"), "-o", folder, "--port", "0"]

    def page_other_than(version):
        while True:
            connection = HTTPConnection("127.0.0.1", port)
            connection.request("GET", "/keadaan")
            state = json.load(connection.getresponse())
            assert not state["problems"], state
            if not state["busy"] and state["version"] != version:
                return state["version"]
            time.sleep(0.05)

    def saved(turn):
        edited = book.set("material", "beton", {"fc": 31 + turn}).save(folder / f"edited {turn}")
        shown = page_other_than(None)
        time.sleep(2)
        (edited / "material.csv").replace(folder / "ruko" / "material.csv")
        return timed(page_other_than, shown)[0]

    with subprocess.Popen(command, stdout=subprocess.PIPE) as child:
        try:
            port = int(re.search(rb":(\d+)/", child.stdout.readline())[1])
            seconds = median(saved)
        finally:
            child.terminate()
    return "`ruko`, save to new page under `watch`", f"{seconds:.1f} s", "", "", "about 2 s", seconds < 2.5


def _members(path):
    return len(json.loads(path.read_bytes())["tabel"]["batang"])


def scale(folder):
    small, _ = hitung(EXAMPLES / "ruko.xlsx", folder)
    large, peak = hitung(frames.lengthened(Book.shipped("ruko"), 10).save(folder / "large"), folder)
    work = (
        f"{_members(folder / 'large.json') / _members(folder / 'ruko.json'):.1f} times the members of `ruko`, reported"
    )
    met = large < 12 * small and peak < 2048
    return (
        work,
        f"{large:.1f} s, {peak:.0f} MB",
        f"`ruko`: {small:.1f} s",
        f"{large / small:.1f} times its time",
        "12 times, 2 GB",
        met,
    )


def main(wanted):
    table = ["| Work | Hitung | Beside | Ratio | Aim | Met |", "|---|---|---|---|---|---|"]
    for measure in (engine, whole_process, typeset, steps_to_pdf, per_page, rebuild, watch, scale):
        if not wanted or measure.__name__ in wanted:
            # Each in a process of its own, so that none pays for the garbage of another.
            with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1, get_context("fork")) as pool:
                *cells, met = pool.submit(measure, Path(folder)).result()
            table.append(f"| {' | '.join(cells)} | {'yes' if met else 'no'} |")
            print(table[-1], flush=True)
    if not wanted:
        machine = (
            f"{platform.system()}, {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}."
        )
        measured = "\n".join(["<!-- measured -->", machine, "", *table, "<!-- end -->"])
        PAGE.write_text(
            re.sub(r"<!-- measured -->.*<!-- end -->", lambda _: measured, PAGE.read_text("utf-8"), flags=re.S), "utf-8"
        )


main(sys.argv[1:])
