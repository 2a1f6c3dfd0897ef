"""What the commands print. rich loads only when there is a bar or a table to show."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from pipeline.build import Progress, Rendered, quiet
from pipeline.calc import plain

if TYPE_CHECKING:
    from pipeline.study.changes import Changes

_MOST_FAILURES = 10
_UNWRAPPED = 400  # columns, for output that goes to a file or a pipe


@contextmanager
def progress_bar(name: str) -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield quiet
        return
    from rich import progress
    from rich.console import Console

    columns = progress.TextColumn("{task.description}", markup=False), progress.BarColumn()
    with progress.Progress(
        *columns, progress.TaskProgressColumn(), console=Console(stderr=True), transient=True, auto_refresh=False
    ) as bar:
        task = bar.add_task(name, total=1.0)
        yield lambda doing, share: bar.update(task, description=f"{name}: {doing}", completed=share, refresh=True)


def _table(title: str, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    console = Console(width=None if sys.stdout.isatty() else _UNWRAPPED, highlight=False)
    table = Table(box=None, show_header=any(heading.strip("<") for heading in headings), padding=(0, 0, 0, 2))
    for heading in headings:
        table.add_column(heading.lstrip("<"), justify="left" if heading[:1] == "<" else "right", overflow="fold")
    for row in rows:
        cells = (plain(cell).replace("\u00a0", " ") for cell in row)
        table.add_row(*(Text(cell, "bold red" if cell.startswith("TIDAK AMAN") else "") for cell in cells))
    with console.capture() as captured:
        console.print(table)
    print(f"{title}:", *(line.rstrip() for line in captured.get().splitlines()), sep="\n")


def print_summary(name: str, rendered: Rendered, files: Sequence[Path]) -> None:
    """A build that writes no report lists every failure; otherwise the report does."""
    for warning in rendered.verdict.warnings:
        print(f"Peringatan: {warning}", file=sys.stderr)
    for path in files:
        print(f"Ditulis: {path}")
    failures = rendered.failures
    listed = failures[:_MOST_FAILURES] if files else failures
    for failure in listed:
        print(f"TIDAK AMAN  {failure}")
    if len(listed) < len(failures):
        print(f"… dan {len(failures) - len(listed)} lainnya; `hitung check` mencetak semuanya.")
    if rendered.worst:
        _table("Rasio terbesar" + " pada elemen yang aman" * bool(failures), ["", "<"], rendered.worst)
    print(rendered.verdict.line(name), flush=True)


def print_changes(changes: "Changes") -> None:
    from pipeline.report.blocks.revision import listings

    for listing in listings(changes):
        _table(listing.title, listing.headings, listing.rows)
        print()
    if not changes.cells:
        print("Tidak ada sel yang berubah.")
    elif not changes.design_changed:
        print("Hasil pemeriksaan dan desain tidak berubah.")
    else:
        print(
            f"Pemeriksaan yang tidak terpenuhi: semula {len(changes.old.failures)}, kini {len(changes.new.failures)}."
        )
