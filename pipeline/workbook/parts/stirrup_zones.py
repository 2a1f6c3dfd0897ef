"""Sheet `zona sengkang`."""

import math
from collections import defaultdict

from pipeline.model.detailing import Stirrups
from pipeline.model.problems import unknown
from pipeline.model.stirrup_zones import StirrupZones, ZonedBeams
from pipeline.workbook.headers import resolve
from pipeline.workbook.parts import Context
from pipeline.workbook.rows import Row, split_list


def read(context: Context) -> StirrupZones | None:
    rows, structure = context.rows, context.structure
    marks = [mark for row in rows.tables.rows["tulangan balok"] for mark in split_list(row["tanda"])]
    groups: dict[tuple[str, frozenset[str], frozenset[str]], dict[float, Row]] = defaultdict(dict)
    for row in sorted(rows["zona sengkang"], key=lambda row: bool(row["varian"])):
        axes = frozenset(rows.chosen(row, "as", [axis.name for axis in structure.axes], "as"))
        levels = frozenset(rows.chosen(row, "tingkat", [level.name for level in structure.levels], "tingkat"))
        for typed in split_list(row["tanda"]):
            if mark := resolve(typed, marks):
                groups[mark, axes, levels][row["sampai"] or math.inf] = row
            else:
                rows.refuse(row, "tanda", unknown("tanda balok bertulangan", typed, marks))
    found = []
    for key, by_end in sorted(groups.items(), key=lambda each: bool(each[0][1]) + bool(each[0][2])):
        zones = {end: Stirrups(row["kaki"], row["jarak"]) for end, row in sorted(by_end.items())}
        zones.setdefault(math.inf, Stirrups())
        found.append(ZonedBeams(*key, tuple(zones.items())))
    return StirrupZones(found) if found else None
