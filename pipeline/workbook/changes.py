"""The cells that differ between two workbooks. Rows are matched by what they hold, so moving one changes nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from pipeline.calc.text import localise, unit_text
from pipeline.model.problems import Cell
from pipeline.workbook.rows import Row, Tables
from pipeline.workbook.schema import SHEETS

_ORDERED = ("as", "tingkat", "laporan", "narasi", "varian", "komparasi", "pengesahan")  # here order has a meaning
_Pair = tuple[Row | None, Row | None]


@dataclass(frozen=True)
class CellChange:
    """A whole row that came or went has no column, and None on the side that lacks it. A blank cell is empty text."""

    cell: Cell
    row: str
    column: str
    old: str | None
    new: str | None


def shown(value: Any) -> str:
    """A cell's value with all its digits."""
    if isinstance(value, bool):
        return "ya" if value else "tidak"
    if isinstance(value, float):
        digits = f"{value:.12g}".replace("e+", "e").replace("e0", "e").replace("e-0", "e-").replace("e", "*10**")
        unit = unit_text(getattr(value, "unit", None) or "")
        return localise(digits) + f"\u00a0{unit}" * bool(unit)
    return "" if value is None else str(value)


def typed_cells(row: Row) -> dict[str, str]:
    return {name: shown(value) for name, value in row.values.items() if value is not None and name not in row.defaulted}


def _content(row: Row) -> tuple[tuple[str, str], ...]:
    return tuple((name, shown(value)) for name, value in row.values.items() if value is not None)


def _name(row: Row) -> str:
    cells = {name: text for name, text in typed_cells(row).items() if isinstance(row[name], str)}
    variant = cells.pop("varian", "")
    return next(iter(cells.values()), "") + f" (varian {variant})" * bool(variant)


def _likeness(old: Row, new: Row) -> float:
    first, second = set(typed_cells(old).items()), set(typed_cells(new).items())
    return len(first & second) / max(len(first), len(second), 1)


def _paired(old: Sequence[Row], new: Sequence[Row], key: Sequence[str]) -> Iterator[_Pair]:
    """Rows with one key first, then rows that are at least half alike."""

    def identity(row: Row) -> tuple[Any, ...]:
        return tuple(row.values.get(name) for name in (*key, "varian")) if key else _content(row)

    waiting: dict[tuple[Any, ...], list[Row]] = {}
    for row in old:
        waiting.setdefault(identity(row), []).append(row)
    partners = {row: waiting[identity(row)].pop(0) for row in new if waiting.get(identity(row))}
    left = sorted((row for rows in waiting.values() for row in rows), key=lambda row: row.index)
    for row in new:
        if row not in partners and left:
            closest = max(left[:20], key=lambda each: _likeness(each, row))
            if _likeness(closest, row) >= 0.5:
                partners[row] = closest
                left.remove(closest)
        yield partners.get(row), row
    yield from ((row, None) for row in left)


def _pairs(sheet: str, old: Sequence[Row], new: Sequence[Row]) -> list[_Pair]:
    if sheet not in _ORDERED:
        return list(_paired(old, new, SHEETS[sheet].key))
    matcher = SequenceMatcher(None, [*map(_content, old)], [*map(_content, new)], autojunk=False)
    return [
        pair
        for tag, a, b, c, d in matcher.get_opcodes()
        if tag != "equal"
        for pair in _paired(old[a:b], new[c:d], SHEETS[sheet].key)
    ]


def _whole(row: Row | None) -> str | None:
    return "; ".join(f"{name} {text}" for name, text in typed_cells(row).items()) if row else None


def changed_cells(old: Tables, new: Tables) -> list[CellChange]:
    changes = []
    for sheet in SHEETS:
        pairs, found = _pairs(sheet, old.rows[sheet], new.rows[sheet]), []
        for before, after in pairs:
            if before and after:
                found += [
                    CellChange((after if name in after.columns else before).cell(name), _name(after), name, *texts)
                    for name in after.values
                    if len({*(texts := (shown(before[name]), shown(after[name])))}) > 1
                ]
            elif row := before or after:
                found.append(CellChange(row.cell(), _name(row), "", _whole(before), _whole(after)))
        # Where two rows hold for one member the later wins, so a new order is a change even if no cell is.
        order = [before.index for before, after in pairs if before and after]
        if order != sorted(order):
            found.append(CellChange(Cell(new.rows[sheet][0].sheet), "", "urutan baris", "urutan lama", "urutan baru"))
        changes += found
    return changes
