"""The whole path: a workbook to its report and result files. The report's libraries load only when one is made."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from pipeline import export
from pipeline.calc import plain
from pipeline.memory import collector_paused
from pipeline.model.problems import Problem
from pipeline.outputs import SUFFIXES, Verdict, home, targets
from pipeline.parallel import beside
from pipeline.storage import write_whole
from pipeline.study import tables
from pipeline.study.results import Study, run
from pipeline.workbook.files import read_sheets
from pipeline.workbook.reader import project_of
from pipeline.workbook.rows import Tables

if TYPE_CHECKING:
    from pipeline.report.document import Document
    from pipeline.study.changes import Changes

Progress = Callable[[str, float], None]  # what is being done, and the share of the work that is behind
_RESULTS = {"xlsx", "json"}
_WORST = 5


def quiet(doing: str, share: float) -> None:
    """The progress of a build that nobody watches."""


@dataclass(frozen=True, eq=False)
class Revision:
    """A workbook as it was read, and what it came to."""

    cells: Tables
    study: Study

    def since(self, old: "Revision") -> "Changes":
        from pipeline.study.changes import compare

        return compare(old.cells, old.study, self.cells, self.study)


@dataclass(frozen=True)
class Options:
    details: Sequence[str] = ()
    since: Revision | None = None
    templates: Path | None = None

    @property
    def asked(self) -> bool:
        return bool(self.details or self.since or self.templates)


@dataclass(frozen=True)
class Rendered:
    """All that is left to write and to tell. It is plain data, so another process can make it."""

    content: Mapping[str, bytes]  # by format
    verdict: Verdict
    failures: Sequence[str]  # the worst first
    worst: Sequence[tuple[str, str]]  # among the elements that pass: ratio and check
    has_pictures: bool

    def write(self, source: Path, folder: Path) -> list[Path]:
        files = targets(source, folder, self.content)
        write_whole({path: self.content[name] for name, path in files.items()})
        return list(files.values())


@dataclass(frozen=True)
class Built:
    study: Study
    files: list[Path]
    content: Mapping[str, bytes]
    warnings: Sequence[str]


def calculate(source: Path | Tables, progress: Progress = quiet, lanes: int = 1) -> Revision:
    """The file is read once, so a save in the middle cannot mix two states of it. Raises InputError.

    `lanes` variants are calculated at a time.
    """
    progress("membaca", 0.0)
    cells = source if isinstance(source, Tables) else Tables(read_sheets(source))
    project = project_of(cells)
    rounds = math.ceil(len(project.variants) / lanes)
    shares = iter(0.05 + 0.3 * (index + 1) / rounds for index in range(rounds))
    progress("menghitung", 0.05)
    return Revision(cells, run(project, lambda: progress("menghitung", next(shares)), lanes))


def build(source: Path, folder: Path, formats: Collection[str] = SUFFIXES, options: Options = Options()) -> Built:
    """Nothing is written unless everything succeeds. Raises InputError."""
    revision = calculate(source)
    rendered = render(revision, source, formats, options)
    return Built(revision.study, rendered.write(source, folder), rendered.content, rendered.verdict.warnings)


@collector_paused()
def render(
    revision: Revision, source: Path, formats: Collection[str], options: Options, progress: Progress = quiet
) -> Rendered:
    """With no formats the input is only checked, the report's outline included. Raises InputError."""
    study = revision.study
    if formats and {*formats} <= _RESULTS and not (options.asked or tables.prints_steps(study)):
        return _summarised(study, _result_files(study, (), formats), [], has_pictures=False)

    from pipeline.report.compose import compose
    from pipeline.report.templating import templates_from, unused_templates

    progress("menyusun", 0.35)
    with templates_from(options.templates):
        changes = revision.since(options.since) if options.since else None
        document = compose(study, home(source), options.details, changes)
        content = _files(revision, document, formats, progress)
    unused = unused_templates(options.templates) if options.templates else []
    return _summarised(study, content, unused, bool(document.look.images))


def result_tables(study: Study, steps: Sequence[tables.PrintedStep]) -> export.ResultTables:
    rows = tables.result_rows(study, steps)
    return {name: (("varian", *tables.COLUMNS[name]), rows[name]) for name in rows}


def _files(revision: Revision, document: "Document", formats: Collection[str], progress: Progress) -> dict[str, bytes]:
    """The slowest format is made here, and the others beside it."""
    study = revision.study

    def html() -> dict[str, bytes]:
        from pipeline.report.html import render_html

        return {"html": render_html(document, study, revision.cells)} if "html" in formats else {}

    def pdf() -> dict[str, bytes]:
        from pipeline.report.pdf import render_pdf

        stages = iter((0.75, 0.8, 0.95))
        return {"pdf": render_pdf(document, lambda: progress("menata halaman", next(stages)))}

    results = partial(_result_files, study, document.steps, formats)
    progress("menata halaman", 0.45)
    first, rest = (pdf, lambda: html() | results()) if "pdf" in formats else (html, results)
    with beside(rest, worthwhile=len(formats) > 1 and not {*formats} <= _RESULTS) as others:
        return first() | others()


def _result_files(study: Study, steps: Sequence[tables.PrintedStep], formats: Collection[str]) -> dict[str, bytes]:
    results = result_tables(study, steps) if _RESULTS & {*formats} else {}
    content = {"xlsx": export.as_workbook(results)} if "xlsx" in formats else {}
    return content | ({"json": export.as_json(results, tables.FORMAT)} if "json" in formats else {})


def _summarised(study: Study, content: dict[str, bytes], more: Sequence[Problem], has_pictures: bool) -> Rendered:
    failures = sorted(study.failures, key=lambda pair: pair[1].severity, reverse=True)
    passing = [(element, check) for element in study.elements if not element.failures and (check := element.worst)]
    worst = sorted(passing, key=lambda pair: pair[1].severity, reverse=True)[:_WORST]
    return Rendered(
        content,
        Verdict(study.check_count, len(failures), [str(each) for each in (*study.project.warnings, *more)]),
        [plain(f"{each.title}: {check.name}, rasio {check.ratio_text}; {check.remedy}") for each, check in failures],
        [(check.ratio_text, f"{element.title}: {check.name}") for element, check in worst],
        has_pictures,
    )
