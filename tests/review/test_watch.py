"""Rebuilding on save. A process that lives on keeps its caches, so it is also held against fresh ones."""

import http.client
import json
import os
import queue
import random
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from PIL import Image
from support.review import hitung, short_book

import pipeline
from pipeline.build import Options, calculate
from pipeline.model.problems import InputError
from pipeline.outputs import SUFFIXES
from pipeline.preview import Preview
from pipeline.watch import Watcher

EDITS = (
    ("material", "beton", "fc", (22.5, 28, 35)), ("penampang", "anak", "h", (350, 450, 500)),
    ("pelat", "P1", "beban hidup", (2, 3, 4)), ("as", "B", "jarak", (4.5, 5.5)),
    ("material", "polos", "fy", (260, 280)),
)  # fmt: skip


def get(port, path, host="127.0.0.1"):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    connection.request("GET", path, headers={"Host": f"{host}:{port}"})
    response = connection.getresponse()
    return response.status, response.read()


def save(book, path):
    """As Excel does: under another name, then renamed into place."""
    book.save(path.with_name("A1B2C3.xlsx")).replace(path)


def test_a_warm_build_equals_a_cold_one_made_elsewhere(tmp_path):
    chance, book, path, seen = random.Random(7), short_book(), tmp_path / "a.xlsx", set()
    with Preview(0) as preview:
        watcher = Watcher(path, tmp_path / "hangat", SUFFIXES, Options(), preview)
        for turn, (sheet, row, column, values) in enumerate(chance.sample(EDITS, 4)):
            save(book.set(sheet, row, {column: chance.choice(values)}), path)
            assert watcher.look()
            warm = {file.name: file.read_bytes() for file in (tmp_path / "hangat").iterdir()}
            assert len(warm) == 4
            assert seen.isdisjoint(warm.values())
            seen |= {*warm.values()}
            if turn % 2:
                elsewhere = tmp_path / f"di tempat lain {turn}"
                book.save(elsewhere / "a")
                surroundings = {"PYTHONHASHSEED": str(turn), "TZ": "Asia/Jayapura", "LC_ALL": "C"}
                surroundings["PYTHONPATH"] = str(Path(pipeline.__file__).parent.parent)
                assert hitung("build", "a", cwd=elsewhere, env=os.environ | surroundings).returncode == 0
                assert [name for name in warm if (elsewhere / "build" / name).read_bytes() != warm[name]] == []


def test_only_a_change_of_input_rebuilds_and_an_error_does_not_end_it(tmp_path):
    path, folder = tmp_path / "a.xlsx", tmp_path / "templat"
    folder.mkdir()
    save(short_book().setting("logo", "logo.png"), path)
    with Preview(0) as preview:
        watcher = Watcher(path, tmp_path, (), Options(templates=folder), preview)
        assert watcher.look()
        assert "'logo.png' tidak ditemukan" in preview.state.problems[0]
        Image.new("RGB", (8, 8)).save(tmp_path / "logo.png")
        assert watcher.look()
        assert not preview.state.problems
        for name in ("~$a.xlsx", ".~lock.a.xlsx#", "lu1234.tmp", "5F3A1000"):
            (tmp_path / name).write_bytes(b"x")
        path.touch()
        assert not watcher.look()
        path.rename(tmp_path / "lama.tmp")
        assert watcher.look()
        assert "tidak ditemukan" in preview.state.problems[0]
        path.write_bytes((tmp_path / "lama.tmp").read_bytes()[:900])
        assert watcher.look()
        assert preview.state.problems
        (tmp_path / "lama.tmp").replace(path)
        (folder / "sampul.j2").write_text("<p>Sampul kami</p>", encoding="utf-8")
        assert watcher.look()
        assert (preview.state.problems, b"Sampul kami" in preview.state.page) == ((), True)


def test_a_save_during_the_build_is_the_one_that_is_shown(tmp_path, monkeypatch):
    path, saves = short_book().save(tmp_path / "a.xlsx"), [short_book().set("material", "beton", {"fc": 31.5})]

    def interrupted(cells, progress):
        if saves:
            save(saves.pop(), path)
            raise InputError([])  # as half a save would be
        return calculate(cells, progress)

    monkeypatch.setattr("pipeline.watch.calculate", interrupted)
    with Preview(0) as preview:
        watcher = Watcher(path, tmp_path, (), Options(), preview)
        assert (watcher.look(), watcher.look()) == (True, False)
        assert (preview.state.problems, b"31,5" in preview.state.page) == ((), True)


def test_the_server_gives_two_addresses_to_this_computer_only():
    with Preview(0) as preview:
        address, port = preview.server_address
        assert address == "127.0.0.1"
        assert [get(port, path)[0] for path in ("/", "/keadaan", "/pyproject.toml", "/../")] == [200, 200, 404, 404]
        assert get(port, "/", host="situs.invalid")[0] == 403
        with pytest.raises(InputError, match="--port"):
            Preview(port)


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_the_command_follows_a_save_and_ends_on_ctrl_c(tmp_path):
    path = short_book().save(tmp_path / "a.xlsx")
    command = [sys.executable, "-m", "pipeline", "watch", path, "-o", tmp_path / "keluar", "--port", "0"]
    process = subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, encoding="utf-8",
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )  # fmt: skip
    printed = queue.Queue()
    threading.Thread(target=lambda: [printed.put(line) for line in process.stdout], daemon=True).start()

    def line_with(text):
        while text not in (line := printed.get(timeout=180)):
            pass
        return line

    try:
        port = int(line_with("127.0.0.1").rpartition(":")[2].strip("/\n"))
        line_with("pemeriksaan terpenuhi")
        save(short_book().set("material", "beton", {"fc": "kuat"}), path)
        line_with("sel C2")
        assert "sel C2" in json.loads(get(port, "/keadaan")[1])["problems"][0]
        save(short_book().set("material", "beton", {"fc": 31.5}), path)
        assert "31,5 MPa" in line_with("beton: fc")
        assert b"31,5" in get(port, "/")[1]
        line_with("pemeriksaan terpenuhi")
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0
    finally:
        process.kill()
