"""Sheets `material` and `penampang`."""

from dataclasses import replace

from pipeline.calc import aside, derived, number
from pipeline.model.catalogue import Catalogue
from pipeline.model.profiles import DEFAULT_GAP
from pipeline.model.sections import STEEL_MODULUS, Material, Section, concrete_modulus, rectangle, rolled, tee
from pipeline.workbook.profiles import profile_choices, read_catalogue
from pipeline.workbook.rows import Row
from pipeline.workbook.variant import VariantRows

_NEEDED = {"beton": ["fc"], "tulangan": ["fy"], "baja": [], "umum": ["E"]}
_WEIGHT = {"beton": 24.0, "tulangan": 78.5, "baja": 78.5, "umum": 0.0}
_DIMENSIONS = {"persegi": ["b", "h"], "T": ["b", "h", "bf", "hf"], "profil": [], "umum": ["A", "I33"]}
_GRADES = {210: 340.0, 240: 370.0, 250: 410.0, 290: 500.0, 410: 550.0}  # fy and fu of BJ 34 to BJ 55
_PROPERTIES = ("A", "I33", "I22", "J", "As2", "As3")


def read_materials(rows: VariantRows) -> dict[str, Material]:
    complete = [row for row in rows["material"] if rows.needs(row, _NEEDED[row["jenis"]], f"untuk {row['jenis']}")]
    return {row["nama"]: _material(rows, row) for row in complete}


def _material(rows: VariantRows, row: Row) -> Material:
    kind = row["jenis"]
    E = row["E"] or (aside(concrete_modulus, fc=row["fc"]) if kind == "beton" else STEEL_MODULUS)
    nu = row["nu"] if row["nu"] is not None else 0.2 if kind == "beton" else 0.3
    weight = row["berat jenis"] if row["berat jenis"] is not None else _WEIGHT[kind]
    assumed = [f"E = {number(E, 'MPa')}"] * (row["E"] is None)
    if kind != "tulangan":
        assumed += [f"angka Poisson {number(nu)}"] * (row["nu"] is None and row["G"] is None)
        assumed += [f"berat jenis {number(weight, 'kN/m3')}"] * (row["berat jenis"] is None)
    fu = row["fu"] or 0.0
    if kind == "baja" and row["fy"] and not fu:
        fu = max(row["fy"], *(strength for fy, strength in _GRADES.items() if fy <= row["fy"]), 0.0)
        assumed.append(f"fu = {number(fu, 'MPa')}")
    elif fu and fu < (row["fy"] or 0):
        rows.refuse(row, "fu", f"ditemukan {number(fu, 'MPa')}; diharapkan fu tidak kurang dari fy")
    if assumed:
        rows.notices.append(f"Material {row['nama']}: {'; '.join(assumed)}.")
    plain = row["permukaan"] == "polos" if row["permukaan"] else (row["fy"] or 0) < 300
    G = row["G"] or derived(E / (2 + 2 * nu), "modulus elastisitas", E, "dibagi 2 (1 + ν), dengan ν =", nu)
    return Material(row["nama"], kind, E, G, weight, row["fc"] or 0.0, row["fy"] or 0.0, plain, fu)


def read_sections(rows: VariantRows, materials: dict[str, Material], planar: bool) -> dict[str, Section]:
    sections, catalogue = {}, read_catalogue(rows)
    for row in rows["penampang"]:
        name, shape, material = row["nama"], row["bentuk"], rows.find(row, "material", materials, "material")
        steel = material is not None and material.kind == "baja"
        shape = shape or ("profil" if row["profil"] or (steel and row["b"] is None) else "persegi")
        needed = _DIMENSIONS[shape] + ["I22", "J"] * (shape == "umum" and not planar)
        if not rows.needs(row, needed, f"untuk bentuk {shape}") or material is None:
            continue
        if shape == "T" and (row["bf"] < row["b"] or row["hf"] >= row["h"]):
            rows.refuse(row, "bf" if row["bf"] < row["b"] else "hf", "sayap tidak sesuai; diharapkan bf ≥ b dan hf < h")
            continue
        if shape == "profil":
            if (section := _rolled(rows, row, material, catalogue)) is None:
                continue
        elif shape == "persegi":
            section = rectangle(name, material, row["b"], row["h"])
        elif shape == "T":
            section = tee(name, material, row["b"], row["h"], row["bf"], row["hf"])
        else:
            # In a plane frame I22 and J only have to be positive, unless the member is rolled.
            section = Section(name, material, shape, row["A"], row["I33"], row["I33"], row["I33"])
        sections[name] = replace(section, **{key: row[key] for key in _PROPERTIES if row[key] is not None})
    return sections


def _rolled(rows: VariantRows, row: Row, material: Material, catalogue: Catalogue) -> Section | None:
    if material.kind not in ("baja", "umum"):
        rows.refuse(row, "material", f"'{material.name}' adalah {material.kind}; untuk profil diharapkan baja")
        return None
    named = None if row["profil"] or row["keluarga"] or row["h maks"] else catalogue.find(row["nama"])
    found = (named,) if named else profile_choices(rows, row, catalogue, ("WF", "H"))
    found = tuple(each.with_gap(DEFAULT_GAP if row["celah"] is None else row["celah"]) for each in found)
    if not found:
        return None
    if named or row["profil"]:
        return rolled(row["nama"], material, found[0])
    if not (material.kind == "baja" and material.fy):
        rows.refuse(row, "profil", "sel kosong; profil hanya dapat dipilih untuk material baja yang fy-nya diisi")
        return None
    return replace(rolled(row["nama"], material, found[len(found) // 2]), choices=found)
