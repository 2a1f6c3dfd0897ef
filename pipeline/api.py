"""The public way from a workbook to its results. The package root exports it."""

from collections.abc import Collection, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from pipeline import build, export
from pipeline.calc import plain
from pipeline.outputs import SUFFIXES, home
from pipeline.report.compose import compose
from pipeline.study import results
from pipeline.workbook.files import read_sheets
from pipeline.workbook.reader import project_of
from pipeline.workbook.rows import Tables


class Workbook:
    """A workbook that has been read and understood. Made by `load`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._cells = Tables(read_sheets(path))
        self._project = project_of(self._cells)


class Results:
    """Every variant, analysed and designed. Made by `run`."""

    def __init__(self, workbook: Workbook) -> None:
        self._source = workbook.path
        self._revision = build.Revision(workbook._cells, results.run(workbook._project))

    @property
    def passed(self) -> bool:
        """Whether no check failed. Also true of a structure that is only analysed."""
        return not self._revision.study.failures

    @property
    def warnings(self) -> list[str]:
        return [plain(str(warning)) for warning in self._revision.study.project.warnings]

    @cached_property
    def tables(self) -> dict[str, list[dict[str, Any]]]:
        """The result tables, as in the JSON file."""
        study = self._revision.study
        return export.as_records(build.result_tables(study, compose(study, home(self._source)).steps))

    def write(
        self, folder: str | Path, formats: Collection[str] = tuple(SUFFIXES), *, details: Sequence[str] = ()
    ) -> list[Path]:
        """As `hitung build` does. Returns the files written."""
        if not set(formats) <= set(SUFFIXES):
            raise ValueError(f"format {formats!r} tidak dikenal; diharapkan daftar berisi {', '.join(SUFFIXES)}")
        return build.render(self._revision, self._source, formats, build.Options(details)).write(
            self._source, Path(folder)
        )


def load(path: str | Path) -> Workbook:
    """Read a workbook or a folder of CSV files. Raises InputError with every problem found."""
    return Workbook(Path(path))


def run(workbook: Workbook) -> Results:
    """Raises InputError for a structure that cannot be solved. A failed check is a result, not an error."""
    return Results(workbook)
