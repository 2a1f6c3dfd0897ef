"""A spreadsheet file, or a folder of CSV files, as plain grids of cells."""

from pathlib import Path

from pipeline.model.problems import NOWHERE, InputError, refusal
from pipeline.storage import cause
from pipeline.workbook import limits
from pipeline.workbook.csv_files import parse_csv
from pipeline.workbook.headers import schema_of
from pipeline.workbook.raw import RawSheet

SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".ods")


def read_sheets(path: Path) -> list[RawSheet]:
    try:
        return _read_folder(path) if path.is_dir() else _read_file(path)
    except OSError as error:
        raise refusal(NOWHERE, f"{error.filename or path} tidak dapat dibaca: {cause(error)}") from error


def _read_file(path: Path) -> list[RawSheet]:
    if not path.is_file():
        raise refusal(NOWHERE, f"berkas {path} tidak ditemukan")
    if path.suffix.lower() == ".csv":
        raise refusal(NOWHERE, f"{path.name} hanya satu lembar; sebutkan folder yang berisi semua berkas CSV")
    if path.suffix.lower() not in SPREADSHEETS:
        raise refusal(NOWHERE, f"{path.name} bukan buku kerja; diharapkan {', '.join(SPREADSHEETS)}, atau folder CSV")
    if path.name.startswith("~$"):
        raise refusal(NOWHERE, f"{path.name} adalah berkas kunci Excel; buku kerjanya bernama {path.name[2:]}")
    from pipeline.workbook.spreadsheets import parse_spreadsheet  # a folder of CSV files needs none of its libraries

    limits.check_size(f"ukuran {path.name}", path.stat().st_size, limits.FILE_SIZE)
    data = path.read_bytes()
    try:
        return parse_spreadsheet(data)
    except (InputError, ImportError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a damaged file raises many kinds, and a Rust panic is not an Exception
        state = "berkasnya kosong" if not data else "berkasnya rusak, bersandi, atau bukan buku kerja"
        raise refusal(NOWHERE, f"{path.name} tidak dapat dibaca: {state}; simpan ulang sebagai .xlsx") from error


def _is_sheet(file: Path) -> bool:
    """Excel saves its Unicode text as .txt."""
    suffix = file.suffix.lower()
    named = suffix == ".csv" or (suffix in (".tsv", ".txt") and schema_of(file.stem) is not None)
    return named and file.name[0] not in ".~" and file.is_file()


def _read_folder(folder: Path) -> list[RawSheet]:
    files = sorted(filter(_is_sheet, folder.iterdir()), key=lambda file: (schema_of(file.stem) is None, file.name))
    if not files:
        raise refusal(NOWHERE, f"folder {folder} tidak berisi berkas CSV")
    if len(files) > limits.SHEETS:
        raise refusal(NOWHERE, limits.beyond("jumlah lembar", limits.SHEETS))
    limits.check_size("ukuran semua berkas CSV", sum(file.stat().st_size for file in files), limits.FILE_SIZE)
    sheets, room = [], limits.CELLS
    for file in files:
        sheets.append(parse_csv(file.stem, file.read_bytes(), room))
        room -= sum(map(len, sheets[-1].rows))
    return sheets
