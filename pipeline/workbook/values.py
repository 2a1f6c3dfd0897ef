"""One raw cell to the value that its field asks for."""

import datetime
import math
import re
import unicodedata
from typing import Any

from pipeline.calc import number as shown
from pipeline.model.fields import Field
from pipeline.model.problems import unknown
from pipeline.workbook import limits
from pipeline.workbook.raw import Percentage, Unreadable, formula_error
from pipeline.workbook.units import conversion

_NUMBER = re.compile(r"([-+]?(?:\d{1,3}(?: \d{3})+(?!\d))?[\d.,]*+)([eE][-+]?\d{1,3})? ?([^\d\s.,].*)?", re.ASCII)
_PLAIN = re.compile(r"-?\d{1,20}(?:\.\d{1,20})?", re.ASCII)
_THOUSANDS_OR_DECIMAL = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_ERROR = re.compile(r"#(REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|N/A|SPILL!|CALC!|#{3,})|Err:\d{3}")
_DATE = re.compile(r"\d{1,4}([-/])\d\d?\1\d{1,4}( [\d:]+)?|\d\d?-[A-Za-z]{3}(-\d+)?|[A-Za-z]{3}-\d\d")
_FLAGS = dict.fromkeys(("ya", "y", "iya", "yes", "true", "benar", "1"), True)
_FLAGS |= dict.fromkeys(("tidak", "t", "tdk", "no", "false", "salah", "0"), False)
_MONTHS = "Januari|Februari|Maret|April|Mei|Juni|Juli|Agustus|September|Oktober|November|Desember"
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}  # from the full-width forms
_BLANK = ("", "-", "–", "—")
_RETYPE = "ubah format sel menjadi teks, lalu ketik ulang"
Moment = datetime.date | datetime.time | datetime.timedelta


class BadValue(ValueError):
    """Says what was found and what is expected; the caller knows the cell."""


def _visible(character: str) -> str:
    category = unicodedata.category(character)
    if category in ("Co", "Cs") or character in "\ufffe\uffff":
        return f"[U+{ord(character):04X}]"  # the report uses private characters as marks of its own
    return "" if category in ("Cc", "Cf") and not character.isspace() else character


def as_text(raw: object, keep_lines: bool = False) -> str:
    """Node `1` is the same whether typed 1, 1.0 or "1"."""
    if type(raw) is str and raw.isascii() and raw.isprintable():
        return " ".join(raw.split()) if " " in raw else raw
    if raw is None:
        return ""
    if isinstance(raw, float) and not isinstance(raw, Percentage):
        return f"{raw + 0.0:.15g}"
    text = str(raw)
    if not text.isascii() or not text.isprintable():
        text = unicodedata.normalize("NFC", "".join(map(_visible, text.translate(_NARROW))))
    lines = text.splitlines() if keep_lines else [text]
    return "\n".join(" ".join(line.split()) for line in lines).strip()


def is_blank(raw: object) -> bool:
    """People fill an empty cell of a table with a dash."""
    return as_text(raw) in _BLANK


def _split_number(raw: object) -> tuple[str, str, str] | None:
    """Digits, exponent and unit. A leading apostrophe is how spreadsheets mark a number as text."""
    text = re.sub("[−–‐‑]", "-", as_text(raw)).removeprefix("'")
    found = _NUMBER.fullmatch(re.sub(r"^([-+]) ", r"\1", text)) if len(text) < 200 else None
    if not found or not re.search(r"\d", found[1]):
        return None
    return found[1].replace(" ", ""), found[2] or "", found[3] or ""


def _plain_digits(digits: str, decimal: str) -> str:
    """`decimal` is the file's decimal sign and then its thousands sign, as far as they are known."""
    marks = [c for c in digits if c in ".,"]
    if not marks:
        return digits
    if len(marks) == 1:
        if not _THOUSANDS_OR_DECIMAL.fullmatch(digits) or marks[0] == decimal[:1]:
            return digits.replace(",", ".")
        whole = digits.replace(marks[0], "")
        if marks[0] == decimal[1:]:
            return whole
        raise BadValue(f"'{digits}' dapat dibaca sebagai ribuan maupun desimal; tulis {whole} atau {digits}0")
    group = re.escape(marks[0])
    if not re.fullmatch(rf"[-+]?[1-9]\d{{0,2}}({group}\d{{3}})+((?!{group})[.,]\d*)?", digits):
        raise BadValue(f"ditemukan '{digits}'; diharapkan satu angka")
    return digits.replace(marks[0], "").replace(",", ".")


def number_in(raw: object, decimal: str) -> tuple[float, str] | None:
    """The number that a text holds, and the unit after it."""
    if (parts := _split_number(raw)) is None:
        return None
    digits, exponent, unit = parts
    if exponent and len(re.findall("[.,]", digits)) == 1:
        return float(digits.replace(",", ".") + exponent), unit
    return float(_plain_digits(digits, decimal) + exponent), unit


def decimal_sign(text: str) -> str:
    """The decimal sign that a number's spelling proves, if it proves one."""
    digits = (_split_number(text) or ("",))[0] if "." in text or "," in text else ""
    marks = re.findall("[.,]", digits)
    if not marks or not digits[-1].isdigit() or _THOUSANDS_OR_DECIMAL.fullmatch(digits):
        return ""
    try:
        _plain_digits(digits, "")
    except BadValue:
        return ""
    return marks[-1] if marks.count(marks[-1]) == 1 else ".,".replace(marks[-1], "")


def read_as_thousands(raw: object) -> bool:
    parts = _split_number(raw) if isinstance(raw, str) else None
    return bool(parts and not parts[1] and "." in parts[0] and _THOUSANDS_OR_DECIMAL.fullmatch(parts[0]))


def _quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 60 else f"'{text[:60]}…'"


def _not_a_number(text: str, field: Field) -> str:
    expected = f"ditemukan {_quoted(text)}; diharapkan angka{f' dalam {field.unit}' if field.unit else ''}"
    return expected + "".join(f" atau '{option}'" for option in field.choices)


def _as_number(raw: object, field: Field, unit: str, g: float, decimal: str) -> float:
    text = as_text(raw)
    if isinstance(raw, int | float) and not isinstance(raw, bool | Percentage):
        typed = float(raw)
    elif _PLAIN.fullmatch(text):
        typed = float(_plain_digits(text, decimal) if "." in text else text)
    elif _DATE.fullmatch(text):
        raise BadValue(f"isinya berubah menjadi tanggal ({text}); {_RETYPE}")
    elif found := number_in(text, decimal):
        typed, unit = found[0], found[1] or unit
    else:
        raise BadValue(_not_a_number(text, field) + "; tulis hasilnya, bukan rumusnya" * text.startswith("="))
    factor = conversion(unit, field.unit, g)
    if factor is None or not math.isfinite(typed * factor) or abs(typed * factor) > 1e19:
        raise BadValue(_not_a_number(text, field))
    value = (typed if factor == 1 else float(f"{typed * factor:.14g}")) + 0.0
    if 0 < abs(value) < 1e-100:  # such a number overflows whatever is divided by it
        value = 0.0
    if field.limits and not field.limits[0] <= value <= field.limits[1]:
        low, high = field.limits
        span = f"antara {shown(low)} dan {shown(high, field.unit)}"
        if 0 < low < 1e-9:
            span = "lebih dari nol" if value < low else f"paling besar {shown(high, field.unit)}"
        slip = _likely_unit(typed, field, g) if factor == 1 else ""
        raise BadValue(f"ditemukan {shown(value, field.unit)}; diharapkan {field.name} {span}{slip}")
    return value


def _likely_unit(value: float, field: Field, g: float) -> str:
    """A value out of range was most often typed in another unit."""
    low, high = field.limits or (0, 0)
    digits = f"{value:g}".replace(".", ",")
    if field.name == "fc" and value in range(125, 1000, 25):
        return f"; bila maksudnya mutu kubus, tulis 'K-{digits}'"
    usual = {
        "mm": ("m",) if value < 1 else ("cm",),
        "m": ("mm",) if value >= 1000 else ("cm",),
        "MPa": ("kg/cm2",),
        "": ("%",),
    }
    for unit in usual.get(field.unit, (field.unit.replace("kN", "kg"),)) if field.kind == "number" else ():
        if (
            value > 0
            and low <= value * (conversion(unit, field.unit, g) or math.nan) <= high
            and (field.unit or high <= 1)
        ):
            return f"; bila satuannya {unit}, tulis '{digits} {unit}'"
    return ""


def parse(raw: object, field: Field, unit: str = "", g: float = 9.81, decimal: str = "") -> Any:
    """`unit` is the one in the column's header. A blank cell gives None."""
    if isinstance(raw, str):
        if len(raw) > limits.CELL_TEXT:
            raise BadValue(limits.beyond("panjang teks", limits.CELL_TEXT, "huruf"))
    elif isinstance(raw, Unreadable):
        raise BadValue(raw.reason)
    elif isinstance(raw, datetime.date) and field.name.startswith("tanggal"):
        return f"{raw.day} {_MONTHS.split('|')[raw.month - 1]} {raw.year}"
    elif isinstance(raw, Moment):
        raise BadValue(f"isinya berubah menjadi tanggal atau jam ({str(raw).removesuffix(' 00:00:00')}); {_RETYPE}")
    text = as_text(raw, keep_lines=field.kind == "prose")
    if _ERROR.fullmatch(text):
        raise BadValue(formula_error(text).reason)
    if field.kind in ("text", "prose") and not field.refers_to:
        return text or None
    if text in _BLANK:
        return None
    if field.kind in ("text", "prose"):
        return text
    word = text.casefold().removesuffix(".")
    if field.kind == "flag" and word in _FLAGS:
        return _FLAGS[word]
    for option in field.choices:
        if option.casefold() in (word, text.casefold(), word.removesuffix(".0")):
            return option
    if field.kind in ("choice", "flag"):
        raise BadValue(unknown(field.name, text, field.choices))
    value = _as_number(raw, field, unit or field.unit, g, decimal)
    if field.kind == "count" and not value.is_integer():
        raise BadValue(f"ditemukan {shown(value)}; diharapkan bilangan bulat")
    return int(value) if field.kind == "count" else value
