"""Rebuild whenever the input changes.

A spreadsheet program saves by writing lock and temporary files and renaming them. So the folder is watched rather
than the file, and an event only prompts a look at what the input now holds.
"""

import gc
import hashlib
import sys
import threading
import time
import traceback
from collections.abc import Callable, Collection
from pathlib import Path
from typing import TypeVar

import watchfiles

from pipeline.build import Options, Rendered, Revision, calculate, render
from pipeline.calc import plain
from pipeline.memory import collector_paused
from pipeline.model.problems import InputError
from pipeline.outputs import home
from pipeline.preview import Preview
from pipeline.report.errors import MissingLibraryError
from pipeline.terminal import print_changes, print_summary, progress_bar
from pipeline.workbook.files import read_sheets
from pipeline.workbook.rows import Tables

T = TypeVar("T")
_TEMPLATE_FILES = (".j2", ".css", ".png", ".jpg", ".jpeg", ".svg", ".ttf", ".otf", ".woff", ".woff2")
_SETTLE = 0.15  # s for which the files must stay as they are
_LOOK_ANYWAY = 1000  # ms: network drives and subfolders send no events


def _pictures(cells: Tables, source: Path) -> list[Path]:
    """Those that the workbook names, whether or not they exist yet."""
    rows = cells.rows
    names = [row["berkas"] for row in rows["gambar"]] + [r["nilai"] for r in rows["proyek"] if r["parameter"] == "logo"]
    folder = home(source).resolve()
    paths = [folder / name.replace("\\", "/") for name in names if name]
    return [path for path in paths if ".." not in path.parts and path.is_relative_to(folder)]


def _content(path: Path) -> str:
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""
    except OSError:  # locked while it is being saved
        return ""


class Watcher:
    def __init__(
        self, source: Path, folder: Path, formats: Collection[str], options: Options, preview: Preview
    ) -> None:
        self.source, self.folder, self.formats = source, folder, {*formats, "html"}
        self.options, self.preview = options, preview
        self._pictures: list[Path] = []
        self._seen: dict[Path, str] | None = None
        self._last: Revision | None = None

    def _inputs(self) -> dict[Path, str]:
        files = [self.source, *self._pictures]
        if self.source.is_dir():
            files += [path for path in self.source.glob("[!.~]*") if path.suffix.lower() == ".csv"]
        if self.options.templates:
            files += [path for path in self.options.templates.rglob("[!.]*") if path.suffix.lower() in _TEMPLATE_FILES]
        return {path: _content(path) for path in files}

    def look(self) -> bool:
        """Rebuild if anything that the report depends on has changed, and say whether it had."""
        if (now := self._inputs()) == self._seen:
            return False
        self.preview.working()
        print(f"\n[{time.strftime('%H.%M.%S')}] {self.source.name}", flush=True)
        with collector_paused():
            self._rebuild(now)
        gc.collect()  # now that the page is up
        return True

    def _rebuild(self, now: dict[Path, str]) -> None:
        # The work starts at once, and is thrown away if the save turns out not to have ended.
        while now != self._seen:
            self._seen, settled = now, time.monotonic() + _SETTLE
            made = self._guarded(self._rendered)
            time.sleep(max(settled - time.monotonic(), 0))
            now = self._inputs()
        problems = made if isinstance(made, list) else self._guarded(lambda: self._publish(*made))
        if problems:
            self.preview.refuse(problems)
            print("Laporan belum dapat dibuat:", *problems, sep="\n  - ", file=sys.stderr, flush=True)

    def _rendered(self) -> tuple[Revision, Rendered]:
        cells = Tables(read_sheets(self.source))
        # Pictures that are no longer named are forgotten, and new ones are noted before they are read.
        seen = {path: content for path, content in (self._seen or {}).items() if path not in self._pictures}
        self._pictures = _pictures(cells, self.source)
        self._seen = seen | {path: _content(path) for path in self._pictures}
        with progress_bar(self.source.name) as progress:
            revision = calculate(cells, progress)
            return revision, render(revision, self.source, self.formats, self.options, progress)

    def _publish(self, revision: Revision, rendered: Rendered) -> None:
        files = rendered.write(self.source, self.folder)
        self.preview.show(rendered.content["html"])
        if self._last:
            print_changes(revision.since(self._last))
        print_summary(self.source.name, rendered, files)
        self._last = revision

    @staticmethod
    def _guarded(work: Callable[[], T]) -> T | list[str]:
        """What the work gives, or else its problems."""
        try:
            return work()
        except InputError as error:
            return [plain(str(problem)) for problem in error.problems]
        except OSError as error:
            return [f"{error.filename or 'berkas'} tidak dapat ditulis: {error.strerror}"]
        except MissingLibraryError:
            raise
        except Exception as error:
            traceback.print_exc()
            return [f"kesalahan pada Hitung, bukan pada buku kerja: {error!r}"]

    def run(self, stop: threading.Event | None = None) -> None:
        self.look()
        for _ in watchfiles.watch(
            home(self.source), recursive=False, watch_filter=None, stop_event=stop, debounce=400,
            rust_timeout=_LOOK_ANYWAY, yield_on_timeout=True,
        ):  # fmt: skip
            self.look()
