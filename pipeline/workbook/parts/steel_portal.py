"""Sheets `selubung` and `sambungan portal`."""

from pipeline.model.sections import Material
from pipeline.model.steel_portal import Cladding, JointSpec, Pedestal, Portal
from pipeline.workbook.parts import Context
from pipeline.workbook.rows import Row

_DIAMETERS = (16, 20, 22, 24, 27, 30, 36)


def read(context: Context) -> Portal | None:
    rows = context.rows
    if not (every := [*rows["selubung"], *rows["sambungan portal"]]):
        return None
    if not context.structure.settings.current:
        rows.refuse(every[0], "nama", "lembar ini memerlukan 'peraturan' = terkini pada lembar 'proyek'")
        return None
    joints = [_joint(context, row) for row in rows["sambungan portal"]]
    return Portal(_cladding(context), tuple(filter(None, joints)))


def _cladding(context: Context) -> Cladding | None:
    rows = context.rows
    if not rows["selubung"]:
        return None
    row, *more = rows["selubung"]
    if more:
        rows.refuse(more[0], "nama", "satu portal hanya mempunyai satu selubung; hapus baris ini")
    if context.structure.method != "bidang xz":
        rows.refuse(row, "nama", "selubung memerlukan 'analisis' = bidang xz pada lembar 'proyek'")
    if row["jarak portal"] > row["panjang"]:
        rows.refuse(row, "jarak portal", "jarak portal melebihi panjang bangunan")
    return Cladding(row["panjang"], row["jarak portal"], row["berat atap"], row["berat dinding"], row.cell("nama"))


def _material(context: Context, row: Row, column: str, kind: str) -> Material | None:
    found = context.rows.find(row, column, context.materials, "material")
    if found and (found.kind != kind or (found.plain and kind == "tulangan") or not (found.fc or found.fy)):
        wanted = {"baja": "baja yang fy-nya diisi", "tulangan": "tulangan ulir"}.get(kind, kind)
        context.rows.refuse(row, column, f"diharapkan material {wanted}")
        return None
    return found


def _joint(context: Context, row: Row) -> JointSpec | None:
    rows, structure = context.rows, context.structure
    nodes, plate = (
        rows.chosen(row, "titik", list(structure.nodes), "titik"),
        _material(context, row, "material", "baja"),
    )
    if row["diameter"] not in (None, *_DIAMETERS):
        rows.refuse(row, "diameter", f"pilih salah satu dari {', '.join(map(str, _DIAMETERS))} mm")
    if not nodes or not plate:
        return None
    pedestal, held = None, {node in structure.supports for node in nodes}
    if len(held) > 1:
        rows.refuse(row, "titik", "tumpuan dan titik lain tidak dapat memakai sambungan yang sama; pisahkan barisnya")
    elif True in held and rows.needs(row, ("beton", "tulangan"), "untuk pelat dasar"):
        concrete, bars = _material(context, row, "beton", "beton"), _material(context, row, "tulangan", "tulangan")
        rods = _material(context, row, "angkur", "baja") or plate
        pedestal = Pedestal(concrete, bars, rods, row["tepi pedestal"]) if concrete and bars else None
    return JointSpec(
        row["nama"], tuple(nodes), plate, row["mutu baut"], row["elektroda"], row.cell("titik"), row["tebal"],
        row["diameter"], row["las"], pedestal, row["panjang pelat"], row["lebar pelat"], row["panjang tanam"],
    )  # fmt: skip
