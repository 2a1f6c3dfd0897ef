"""The `hitung` command. Heavy libraries load only inside the command that needs them."""

import gc
import os
import sys
import traceback
from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext, suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from pipeline import __version__, console
from pipeline.model.problems import NOWHERE, InputError, refusal
from pipeline.outputs import SUFFIXES, Receipt, Verdict, targets
from pipeline.report.errors import MissingLibraryError

if TYPE_CHECKING:
    from pipeline.build import Options, Rendered, Revision

DONE, OUR_FAULT, REFUSED, FAILED_CHECK, INTERRUPTED = 0, 1, 2, 3, 130
FORMATS = tuple(SUFFIXES)
_ALL_FORMATS = ",".join(FORMATS)
_PANGO = """PDF tidak dapat dibuat karena pustaka Pango tidak ditemukan. Pasang dahulu:
  Debian, Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora:         sudo dnf install pango
  macOS:          brew install pango
  Windows:        pasang MSYS2, lalu di dalamnya: pacman -S mingw-w64-ucrt-x86_64-pango
Tanpa Pango, laporan tetap dapat dibuat dengan --format html,xlsx,json."""

app = typer.Typer(
    help="Dari buku kerja menjadi laporan perhitungan struktur.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
Source = Annotated[Path, typer.Argument(metavar="INPUT", help="Buku kerja atau folder CSV.")]
Strict = Annotated[bool, typer.Option("--strict", help="Keluar dengan status 3 bila ada pemeriksaan yang gagal.")]
Folder = Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="Folder keluaran.")]
Formats = Annotated[str, typer.Option("--format", help="Jenis berkas, dipisah koma.")]
Details = Annotated[
    list[str] | None,
    typer.Option(
        "--detail", metavar="NAMA", help="Cetak seluruh perhitungan elemen, tanda, atau batang ini. Boleh diulang."
    ),
]
Since = Annotated[
    Path | None, typer.Option("--since", metavar="LAMA", help="Catat dan tandai perubahan sejak buku kerja ini.")
]
Templates = Annotated[Path | None, typer.Option("--templates", metavar="DIR", help="Folder templat dan CSS pengganti.")]


def _show_version(asked: bool) -> None:
    if asked:
        print(f"hitung {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[bool, typer.Option("--version", callback=_show_version, help="Tampilkan versi.")] = False,
) -> None:
    pass


@app.command()
def build(
    sources: Annotated[list[Path], typer.Argument(metavar="INPUT...", help="Buku kerja atau folder CSV.")],
    folder: Folder = Path("build"),
    formats: Formats = _ALL_FORMATS,
    details: Details = None,
    since: Since = None,
    templates: Templates = None,
    strict: Strict = False,
) -> None:
    """Buat laporan dan berkas hasil."""
    chosen = _formats(formats)
    # A pattern such as *.xlsx also finds the lock file of a workbook that is open.
    sources = [source for source in dict.fromkeys(sources) if not source.name.startswith("~$")] or sources
    if since and len(sources) > 1:
        _refuse("--since membandingkan satu buku kerja dengan revisi lamanya; sebutkan satu INPUT saja.")
    _refuse_clashes(sources, since, folder, chosen)
    # A build that reads more than its workbook (an older revision, templates, pictures) is never skipped.
    receipts = {} if since or templates else {each: Receipt(each, folder, chosen, details or ()) for each in sources}
    verdicts = {source: verdict for source, receipt in receipts.items() if (verdict := receipt.verdict())}
    statuses = {_still_current(source, receipts[source], verdict, strict) for source, verdict in verdicts.items()}
    if stale := [source for source in sources if source not in verdicts]:
        statuses |= _build(stale, folder, chosen, _report_options(details, since, templates), receipts, strict)
    raise typer.Exit(min(statuses - {DONE}, default=DONE))


@app.command()
def check(source: Source, strict: Strict = False) -> None:
    """Periksa masukan dan desainnya tanpa menulis berkas."""
    raise typer.Exit(min(_build([source], Path(), (), _report_options(), {}, strict)))


@app.command()
def watch(
    source: Source,
    folder: Folder = Path("build"),
    formats: Formats = "html",
    details: Details = None,
    since: Since = None,
    templates: Templates = None,
    port: Annotated[
        int | None, typer.Option("--port", min=0, max=65535, help="Porta di 127.0.0.1. Bawaan: 8420, atau yang kosong.")
    ] = None,
) -> None:
    """Buat ulang laporan setiap kali buku kerja disimpan, dan tampilkan di peramban."""
    from pipeline.preview import Preview
    from pipeline.watch import Watcher

    chosen, options = _formats(formats), _report_options(details, since, templates)
    _refuse_clashes([source], since, folder, chosen)

    def work() -> int:
        if not source.exists():
            raise refusal(NOWHERE, f"berkas {source} tidak ditemukan")
        with Preview(port) as preview, suppress(KeyboardInterrupt):
            print(f"Laporan: {preview.url}\nMemantau {source}. Tekan Ctrl+C untuk berhenti.", flush=True)
            Watcher(source, folder, chosen, options, preview).run()
        return DONE

    raise typer.Exit(_guarded(source, work))


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="LAMA", help="Buku kerja sebelum diubah.")],
    new: Annotated[Path, typer.Argument(metavar="BARU", help="Buku kerja sesudah diubah.")],
) -> None:
    """Tampilkan sel yang berubah dan akibatnya pada desain."""
    from pipeline.terminal import print_changes

    before = _revision(old)
    print_changes(_revision(new).since(before))


@app.command()
def new(
    target: Annotated[Path, typer.Argument(metavar="FILE", help="Berkas .xlsx baru, atau folder CSV baru.")],
    example: Annotated[str | None, typer.Option("--from", metavar="CONTOH", help="Salin contoh bawaan ini.")] = None,
) -> None:
    """Tulis buku kerja awal yang dapat langsung dihitung."""
    from pipeline.workbook import starter

    def work() -> int:
        starter.new(target, example)
        print(f'Ditulis: {target}\nUbah isinya, lalu jalankan: hitung build "{target}"')
        return DONE

    raise typer.Exit(_guarded(target, work))


@app.command()
def convert(source: Source, target: Annotated[Path, typer.Argument(help="Berkas .xlsx atau folder baru.")]) -> None:
    """Ubah buku kerja menjadi folder CSV, atau sebaliknya."""
    from pipeline.workbook import writer

    def work() -> int:
        writer.convert(source, target)
        print(f"Ditulis: {target}")
        return DONE

    raise typer.Exit(_guarded(source, work))


def _refuse(message: str) -> NoReturn:
    print(message, file=sys.stderr)
    raise typer.Exit(REFUSED)


def _formats(typed: str) -> list[str]:
    chosen = [name.strip().lower() for name in typed.split(",")]
    if stray := [name for name in chosen if name not in FORMATS]:
        _refuse(f"Format '{stray[0]}' tidak dikenal; diharapkan {', '.join(FORMATS)}.")
    return chosen


def _refuse_clashes(sources: Sequence[Path], since: Path | None, folder: Path, formats: Sequence[str]) -> None:
    inputs = {str(path.resolve()).casefold() for path in (*sources, *filter(None, [since]))}
    writers: dict[str, Path] = {}
    for source in sources:
        for path in targets(source, folder, formats).values():
            key = str(path.resolve()).casefold()
            if key in inputs:
                _refuse(f"Keluaran {path} akan menimpa masukan; pilih folder lain dengan -o.")
            if writers.setdefault(key, source) != source:
                _refuse(f"{writers[key]} dan {source} sama-sama akan menulis {path}; ganti nama salah satunya.")


def _revision(source: Path) -> "Revision":
    """Ends the command if the workbook is refused."""
    from pipeline.build import calculate
    from pipeline.terminal import progress_bar

    found = []

    def work() -> int:
        with progress_bar(source.name) as progress:
            found.append(calculate(source, progress))
        return DONE

    if status := _guarded(source, work):
        raise typer.Exit(status)
    return found[0]


def _report_options(
    details: Sequence[str] | None = None, since: Path | None = None, templates: Path | None = None
) -> "Options":
    from pipeline.build import Options

    return Options(details or (), _revision(since) if since else None, templates)


def _guarded(source: Path, work: Callable[[], int]) -> int:
    try:
        return work()
    except InputError as error:
        print(f"{source}: masukan ditolak; tidak ada berkas yang diubah.", file=sys.stderr)
        print("\n".join(f"  - {problem}" for problem in error.problems), file=sys.stderr)
        return REFUSED
    except MissingLibraryError:
        print(_PANGO, file=sys.stderr)
        return OUR_FAULT
    except OSError as error:
        print(f"{source}: {error.filename or 'berkas'} tidak dapat ditulis: {error.strerror}.", file=sys.stderr)
        return OUR_FAULT
    except KeyboardInterrupt:
        print("Dihentikan; tidak ada berkas yang setengah jadi.", file=sys.stderr)
        raise typer.Exit(INTERRUPTED) from None
    except Exception as error:  # one workbook's fault must not stop the others
        if os.environ.get("HITUNG_DEBUG"):
            traceback.print_exc()
        print(
            f"{source}: terjadi kesalahan pada Hitung, bukan pada masukan ({type(error).__name__}: {error}). "
            "Jalankan dengan HITUNG_DEBUG=1 untuk melihat rinciannya.",
            file=sys.stderr,
        )
        return OUR_FAULT


def _still_current(source: Path, receipt: Receipt, verdict: Verdict, strict: bool) -> int:
    for warning in verdict.warnings:
        print(f"Peringatan: {warning}", file=sys.stderr)
    print(*(f"Masih mutakhir: {path}" for path in receipt.files), verdict.line(source.name), sep="\n")
    return FAILED_CHECK if strict and verdict.failures else DONE


def _build(
    sources: Sequence[Path], folder: Path, formats: Sequence[str], options: "Options",
    receipts: Mapping[Path, Receipt], strict: bool,
) -> set[int]:  # fmt: skip
    """Several workbooks are calculated side by side. Only this process writes and prints, in their order."""
    from pipeline.build import calculate, quiet, render
    from pipeline.parallel import cores, side_by_side
    from pipeline.terminal import print_summary, progress_bar

    together = len(sources) > 1 and cores() > 1

    def rendered(source: Path) -> "Rendered":
        if not together and source != sources[0]:
            gc.collect()  # what the workbook before left
        with nullcontext(quiet) if together else progress_bar(source.name) as progress:
            return render(calculate(source, progress, 1 if together else cores()), source, formats, options, progress)

    def finish(source: Path, result: Callable[[], "Rendered"]) -> int:
        with progress_bar(source.name) if together else nullcontext(quiet) as progress:
            progress("dikerjakan", sources.index(source) / len(sources))
            made = result()
        print_summary(source.name, made, made.write(source, folder))
        if source in receipts and not made.has_pictures:
            receipts[source].keep(made.verdict, [made.content[name] for name in FORMATS if name in formats])
        return FAILED_CHECK if strict and made.verdict.failures else DONE

    with side_by_side([partial(rendered, source) for source in sources]) as results:
        return {_guarded(each, partial(finish, each, result)) for each, result in zip(sources, results, strict=True)}


def main() -> None:
    console.prepare()
    # The matrices are small or banded, so extra threads only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.disable()  # see pipeline.memory
    try:
        app(prog_name="hitung")
    finally:
        gc.freeze()  # or Python would take every record apart, only to exit
