"""Sheet `fondasi`."""

from pipeline.calc import number
from pipeline.model.footings import Footing, Footings
from pipeline.model.problems import unknown
from pipeline.model.structure import COLUMN, Member, Structure
from pipeline.workbook.headers import resolve
from pipeline.workbook.parts import Context
from pipeline.workbook.parts.columns import rebar
from pipeline.workbook.rows import Row, split_list

_DEFAULTS = {"kenaikan izin": "", "berat tanah": "kN/m3", "selimut": "mm"}


def _standing(structure: Structure) -> list[Member]:
    def foot(member: Member) -> str:
        return min(member.start, member.end, key=lambda node: structure.nodes[node][2])

    return [each for each in structure.members.values() if each.role == COLUMN and foot(each) in structure.supports]


def _footing(context: Context, row: Row, columns: list[Member]) -> Footing | None:
    rows = context.rows
    concrete, steel = rows.find(row, "material", context.materials, "material"), rebar(context, row, "baja")
    if concrete and concrete.kind != "beton":
        rows.refuse(row, "material", f"material '{concrete.name}' berjenis {concrete.kind}; diharapkan jenis beton")
    for column in columns:
        section = column.section
        if section.material.kind != "beton" or section.shape != "persegi" or column.roll % 90:
            rows.needs(row, ["pedestal"], f"karena kolom {column.mark} bukan beton persegi yang sejajar sumbu")
            break
    if assumed := [f"{name} {number(row[name], unit)}" for name, unit in _DEFAULTS.items() if name in row.defaulted]:
        rows.notices.append(f"Fondasi {row['tanda']}: {'; '.join(assumed)}.")
    if concrete is None or steel is None:
        return None
    return Footing(
        row["tanda"], concrete, steel, row["diameter"], row["selimut"], row["tegangan izin"], row["kenaikan izin"],
        row["timbunan"], row["berat tanah"], {d: row[f"sisi {d}"] for d in "xy"}, row["tebal"],
        {d: row[f"jarak {d}"] for d in "xy"}, row["pedestal"], [each.name for each in columns], row.cell("tanda"),
    )  # fmt: skip


def read(context: Context) -> Footings | None:
    rows, typed = context.rows, context.rows["fondasi"]
    if not typed:
        return None
    if not context.structure.settings.current:
        message = (
            "fondasi hanya dihitung menurut SNI 2847:2019; isi 'peraturan' dengan terkini, atau kosongkan lembar ini"
        )
        rows.refuse(typed[0], "tanda", message)
        return None
    standing = _standing(context.structure)
    known, found = list(dict.fromkeys(column.mark for column in standing)), []
    taken: dict[str, str] = {}
    for row in sorted(typed, key=lambda row: not row["kolom"]):
        names = split_list(row["kolom"]) if row["kolom"] else [mark for mark in known if mark not in taken]
        if not names:
            rows.refuse(row, "kolom", "tidak ada lagi kolom di atas tumpuan yang belum mempunyai fondasi")
        for name in names:
            if not (mark := resolve(name, known)):
                rows.refuse(row, "kolom", unknown("tanda kolom di atas tumpuan", name, known))
            elif taken.setdefault(mark, row["tanda"]) != row["tanda"]:
                rows.refuse(row, "kolom", f"kolom {mark} sudah berdiri di atas fondasi {taken[mark]}")
        if footing := _footing(context, row, [each for each in standing if taken.get(each.mark) == row["tanda"]]):
            found.append(footing)
    return Footings(found)
