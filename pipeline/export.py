"""Result tables to JSON and to a workbook."""

import io
import math
import re
import zipfile
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

import orjson

ResultTables = Mapping[str, tuple[Sequence[str], Sequence[Sequence[Any]]]]  # name: (columns, rows)
_EPOCH = (2000, 1, 1, 0, 0, 0)  # in place of the time of writing, so that the same input gives the same bytes
_SHEET_ROWS = 1_000_000


def as_records(tables: ResultTables) -> dict[str, list[dict[str, Any]]]:
    return {name: [dict(zip(columns, row, strict=True)) for row in rows] for name, (columns, rows) in tables.items()}


def as_json(tables: ResultTables, version: int) -> bytes:
    data = orjson.dumps({"format": version, "tabel": as_records(tables)}, default=float)  # a number with its origin
    # orjson would write these as null, which here means that there is no value.
    for name, (_, rows) in tables.items():
        for column in zip(*rows, strict=True):
            if not all(map(math.isfinite, filter(float.__instancecheck__, column))):
                raise ValueError(f"tabel {name} berisi bilangan tak hingga")
    return data


def as_workbook(tables: ResultTables) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    book.properties.creator, book.properties.created = "Hitung", datetime(*_EPOCH)

    def text(page: Any, value: str, bold: bool = False) -> Any:
        cell = WriteOnlyCell(page, value)
        cell.data_type = "s"
        if bold:
            cell.font = Font(name="Calibri", size=11, bold=True)
        return cell

    for name, (columns, rows) in tables.items():
        for first in range(0, max(len(rows), 1), _SHEET_ROWS):
            page = book.create_sheet(f"{name} ({first // _SHEET_ROWS + 1})" if first else name)
            page.freeze_panes = "A2"
            for index, heading in enumerate(columns):
                longest = max((len(row[index]) for row in rows[:500] if isinstance(row[index], str)), default=10)
                page.column_dimensions[get_column_letter(index + 1)].width = min(60, max(longest, len(heading)) + 2)
            page.append([text(page, heading, bold=True) for heading in columns])
            for row in rows[first : first + _SHEET_ROWS]:
                page.append([text(page, v) if isinstance(v, str) and v[:1] in "=#" else v for v in row])
    stamped, fixed = io.BytesIO(), io.BytesIO()
    book.save(stamped)
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(fixed, "w") as target:
        for entry in source.namelist():
            data = source.read(entry)
            if entry == "docProps/core.xml":
                data = re.sub(rb"\d{4}-\d\d-\d\dT[\d:]+Z", b"2000-01-01T00:00:00Z", data)
            target.writestr(zipfile.ZipInfo(entry, _EPOCH), data, zipfile.ZIP_DEFLATED, 3)
    return fixed.getvalue()
