"""Cells that stand for a run of numbered names, such as `411 s.d. 1911 tiap 100`."""

import re
from collections.abc import Collection, Sequence

from pipeline.workbook.rows import Row, split_list
from pipeline.workbook.variant import VariantRows

_RUN = re.compile(
    r"(\D*?)(\d{1,9})\s*(?:s\.? ?d\.?|s/d|sampai|\.\.)\s*(\D*?)(\d{1,9})(?:\s*tiap\s*(\d{1,9}))?",
    re.IGNORECASE | re.ASCII,
)
_HINT = re.compile(r"\s(?:s\.? ?d\.?|s/d|sampai|tiap)\s", re.IGNORECASE)
_LONGEST = 5000


def holds_run(text: str) -> bool:
    return any(_RUN.fullmatch(item) or _HINT.search(item) for item in split_list(text))


def names(rows: VariantRows, row: Row, column: str, known: Collection[str] = ()) -> list[str]:
    """The names in a cell, in order. Empty if the cell is blank or refused."""
    if (typed := row[column]) is None or typed in known:
        return [] if typed is None else [typed]
    found: list[str] = []
    for item in split_list(typed):
        if item in known or not holds_run(item):
            found.append(item)
        elif run := _run(item):
            found += run
        else:
            rows.refuse(
                row, column,
                f"ditemukan '{item}'; diharapkan deret seperti '411 s.d. 1911 tiap 100' yang berawalan sama, tepat "
                f"mencapai nama terakhirnya, dan berisi paling banyak {_LONGEST} nama",
            )  # fmt: skip
            return []
    return found


def _run(item: str) -> list[str]:
    if letters := re.fullmatch(r"([A-Z]) s\.d\.? ([A-Z])", item):
        return [chr(code) for code in range(ord(letters[1]), ord(letters[2]) + 1)]
    if not (parts := _RUN.fullmatch(item)) or parts[3].casefold() not in ("", parts[1].casefold()):
        return []
    first, last, step = int(parts[2]), int(parts[4]), int(parts[5] or 1)
    if not step or (last - first) % step or abs(last - first) // step >= _LONGEST:
        return []
    step *= 1 if last >= first else -1
    width = len(parts[2]) * parts[2].startswith("0")
    return [f"{parts[1]}{index:0{width}d}" for index in range(first, last + step, step)]


def side_by_side(rows: VariantRows, row: Row, columns: Sequence[str], known: Collection[str]) -> list[tuple[str, ...]]:
    """The runs of several cells, paired off. A single name goes with every name of the others."""
    runs = [names(rows, row, column, known) for column in columns]
    if not all(runs):
        return []
    count = max(map(len, runs))
    for column, run in zip(columns, runs, strict=True):
        if len(run) not in (1, count):
            rows.refuse(
                row, column, f"ditemukan {len(run)} nama; diharapkan {count}, sebanyak deret lain pada baris ini"
            )
            return []
    return list(zip(*(run * (count // len(run)) for run in runs), strict=True))
