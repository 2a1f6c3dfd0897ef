"""Indonesian numbers and units, and symbols inside running text."""

import re
from collections.abc import Iterable
from functools import cache

from pipeline.calc.digits import digits, fixed, read

# Private-use characters fence a symbol. The workbook reader drops them, so users' text is never read as maths.
OPEN, CLOSE = "\ue000", "\ue001"
FENCED = re.compile(f"{OPEN}(.*?){CLOSE}")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LEAST_DECIMALS = {"kN": 2, "kNm": 2, "kN/m": 2, "kNm/m": 2, "m3": 3, "mm2": 1}


def sym(symbol: str) -> str:
    """A symbol such as `f'_c` or `A_{s,min}`, to be placed in a sentence."""
    return OPEN + symbol + CLOSE


def marked(text: str) -> str:
    """Our own wording, with its `$...$` turned into symbols."""
    return re.sub(r"\$(.+?)\$", lambda found: sym(found[1]), text)


def plain(text: str) -> str:
    """The text for a terminal or a result table."""
    return FENCED.sub(lambda found: plain_symbol(found[1]), text)


def plain_symbol(symbol: str) -> str:
    return re.sub(r"[_^{}\"]", "", symbol)


def unit_digits(value: float, unit: str, extra: int = 0) -> str:
    """The digits with which a value of this unit is printed."""
    return digits(float(value), 4 + extra, _LEAST_DECIMALS.get(unit, 0))


def localise(text: str) -> str:
    """`-12345.68` becomes `−12.345,68`. Four digits stay ungrouped."""
    mantissa, _, power = text.partition("*10**")
    whole, _, fraction = mantissa.lstrip("-").partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", ".")
    local = "−" * mantissa.startswith("-") + whole + ("," + fraction if fraction else "")
    return f"{local}\u00a0×\u00a010{power.translate(_RAISED)}" if power else local


@cache
def unit_text(unit: str) -> str:
    """`mm2` becomes `mm²`."""
    return re.sub(r"(?<=[a-z])\d", lambda found: found[0].translate(_RAISED), unit)


def number(value: float, unit: str = "", decimals: int | None = None) -> str:
    """A value for prose and tables, followed by its unit."""
    text = localise(unit_digits(value, unit) if decimals is None else fixed(value, decimals))
    if unit == "derajat":
        return f"{text}°"
    return f"{text}\u00a0{unit_text(unit)}" if unit else text


def sides(left: float, right: float, unit: str) -> tuple[str, str]:
    """Both sides of a comparison. Where the left is the larger, they gain digits until that shows."""
    for extra in range(7):
        texts = unit_digits(left, unit, extra), unit_digits(right, unit, extra)
        if (read(texts[0]) > read(texts[1])) == (left > right + 1e-9 * abs(right)):
            break
    return localise(texts[0]), localise(texts[1])


def listed(items: Iterable[str], word: str = "dan") -> str:
    """`a`, `a dan b`, `a, b, dan c`."""
    *first, last = list(items) or [""]
    if not first:
        return last
    return f"{', '.join(first)}{',' if len(first) > 1 else ''} {word} {last}"


def lowered(label: str) -> str:
    """A label inside a sentence. One that starts with a mark or an abbreviation is left alone."""
    return label[0].lower() + label[1:] if label[1:2].islower() else label


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]
