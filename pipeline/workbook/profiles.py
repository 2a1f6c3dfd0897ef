"""Sheet `profil`, and the cells of other sheets that name a profile or leave it to be selected."""

from collections.abc import Sequence

from pipeline.model.catalogue import Catalogue, shipped
from pipeline.model.profiles import SHAPES, Profile, from_dimensions
from pipeline.workbook.headers import resolve
from pipeline.workbook.rows import Row
from pipeline.workbook.variant import VariantRows

_PROPERTIES = {"A": "A", "Ix": "Ix", "Iy": "Iy", "Zx": "Zx", "Zy": "Zy", "J": "J", "berat": "weight"}


def read_catalogue(rows: VariantRows) -> Catalogue:
    own = [profile for row in rows["profil"] if (profile := _own(rows, row))]
    return Catalogue(own) if own else shipped()


def _own(rows: VariantRows, row: Row) -> Profile | None:
    family, d, tw = row["keluarga"], row["h"], row["tw"]
    one_size = family in ("L", "pipa")
    if not rows.needs(row, ["b"] * (not one_size) + ["kait"] * (family == "CNP"), f"untuk keluarga {family}"):
        return None
    bf, tf = row["b"] or d, row["tf"] or tw
    lip = row["kait"] if family == "CNP" else 0.0
    if one_size and (bf != d or tf != tw):
        rows.refuse(row, "b" if bf != d else "tf", "siku sama kaki dan pipa hanya memakai h dan tw; kosongkan sel ini")
    elif 2 * tf >= d or 2 * tw >= bf or 2 * lip >= d:
        column = "kait" if 2 * lip >= d else "tf" if row["tf"] and 2 * tf >= d else "tw"
        rows.refuse(row, column, "ukuran ini terlalu besar; diharapkan kurang dari setengah tinggi dan lebar profil")
    else:
        known = {name: float(row[column]) for column, name in _PROPERTIES.items() if row[column]}
        outline = from_dimensions(row["nama"], family, float(d), float(bf), float(tw), float(tf), float(lip))
        # A table in cm read as mm is out by a factor of 100 or more.
        odd = [
            c
            for c, name in _PROPERTIES.items()
            if name in known and not 0.4 < known[name] / getattr(outline, name) < 2.5
        ]
        for column in odd:
            rows.refuse(row, column, "nilai ini jauh dari hitungan menurut ukuran profil; periksa angka dan satuannya")
        if not odd:
            return from_dimensions(row["nama"], family, float(d), float(bf), float(tw), float(tf), float(lip), **known)
    return None


def find_profile(rows: VariantRows, row: Row, column: str, catalogue: Catalogue) -> Profile | None:
    typed = row[column]
    found = catalogue.find(typed)
    if found is None and not resolve(typed, [each["nama"] for each in rows.all("profil") if each["nama"]]):
        close = " atau ".join(f"'{name}'" for name in catalogue.similar(typed))
        advice = f"mungkin maksudnya {close}; profil lain dapat" if close else "profil ini dapat"
        rows.refuse(row, column, f"profil '{typed}' tidak ada pada katalog; {advice} ditambahkan pada lembar 'profil'")
    return found


def profile_choices(rows: VariantRows, row: Row, catalogue: Catalogue, usual: Sequence[str]) -> tuple[Profile, ...]:
    """From columns `profil`, `keluarga` and `h maks`: the one named, or all to select from. Empty if refused."""
    if row["profil"]:
        found = find_profile(rows, row, "profil", catalogue)
        return (found,) if found else ()
    families = rows.chosen(row, "keluarga", list(SHAPES), "keluarga") if row["keluarga"] else usual
    choices = catalogue.choices(families, row["h maks"])
    if families and not choices:
        rows.refuse(row, "h maks", f"tidak ada profil {' atau '.join(families)} serendah ini; naikkan batasnya")
    return choices
