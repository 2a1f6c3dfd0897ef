"""Boxes as PDF page operators, and the font objects that those operators name."""

import math
from functools import cache, lru_cache
from typing import Any

from pipeline.typeset.boxes import Box, Shape, Text
from pipeline.typeset.fonts import STYLES, font_file, glyphs


@cache
def _colour(colour: str) -> str:
    return " ".join(f"{int(colour[i : i + 2], 16) / 255:.3g}" for i in (1, 3, 5))


@cache
def _codes(style: str) -> dict[int, str]:
    return {ord(character): f"{glyph.index:04x}" for character, glyph in glyphs(style).items()}


@lru_cache(maxsize=65536)
def _text(item: Text) -> tuple[str, str]:
    state = f"{_colour(item.colour)} rg /H{item.style} {item.size:.2f} Tf"
    return state, item.text.translate(_codes(item.style))


def _shape(x: float, y: float, shape: Shape) -> str:
    parts = [f"{_colour(shape.fill)} rg"] if shape.fill else []
    if shape.stroke:
        parts.append(f"{_colour(shape.stroke)} RG {shape.weight:.2f} w [{'3 2' * shape.dashed}] 0 d")
    for index, segment in enumerate(shape.path):
        if len(segment) == 2:
            parts.append(f"{x + segment[0]:.2f} {y + segment[1]:.2f} {'l' if index else 'm'}")
        else:
            parts += [*(f"{x + segment[i]:.2f} {y + segment[i + 1]:.2f}" for i in (0, 2, 4)), "c"]
    parts.append("h " * shape.closed + ("B" if shape.fill and shape.stroke else "f" if shape.fill else "S"))
    return " ".join(parts)


def operators(box: Box, x: float = 0.0, y: float = 0.0) -> str:
    parts, current = [], ""
    for left, base, item in box.leaves(x, y):
        if isinstance(item, Text):
            state, codes = _text(item)
            parts.append(f"BT {state if state != current else ''} {left:.2f} {base:.2f} Td <{codes}> Tj ET")
            current = state
        elif isinstance(item, Shape):
            parts.append(_shape(left, base, item))
            current = ""
        else:
            c, s = (item.scale * part(math.radians(item.degrees)) for part in (math.cos, math.sin))
            parts.append(f"q {c:.4f} {s:.4f} {-s:.4f} {c:.4f} {left:.2f} {base:.2f} cm {operators(item.box)} Q")
    return "\n".join(parts)


def _to_unicode(style: str) -> bytes:
    """The map that makes painted text searchable."""
    characters = {glyph.index: character for character, glyph in reversed(glyphs(style).items())}
    pairs = [f"<{index:04x}> <{ord(character):04x}>" for index, character in sorted(characters.items())]
    blocks = [pairs[first : first + 100] for first in range(0, len(pairs), 100)]
    return "\n".join([
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange <0000> <ffff> endcodespacerange",
        *(f"{len(block)} beginbfchar\n{' '.join(block)}\nendbfchar" for block in blocks),
        "endcmap CMapName currentdict /CMap defineresource pop end end",
    ]).encode()  # fmt: skip


def embed_fonts(pdf: Any) -> dict[str, bytes]:
    """Add the fonts to a pydyf document, and return their entries for a page's /Font dictionary."""
    import pydyf

    def add(item: Any) -> bytes:
        pdf.add_object(item)
        return bytes(item.reference)

    entries = {}
    for style in STYLES:
        name, data = f"/HitungSerif-{style}", font_file(style).read_bytes()
        advances = {glyph.index: round(1000 * glyph.advance) for glyph in glyphs(style).values()}
        descriptor = {
            "Type": "/FontDescriptor", "FontName": name, "Flags": 4, "FontBBox": pydyf.Array([-970, -443, 2000, 1055]),
            "ItalicAngle": -16 if "Italic" in style else 0, "Ascent": 750, "Descent": -250, "CapHeight": 662,
            "StemV": 80, "FontFile2": add(pydyf.Stream([data], {"Length1": len(data)}, compress=True)),
        }  # fmt: skip
        system = {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
        outlines = {
            "Type": "/Font", "Subtype": "/CIDFontType2", "BaseFont": name, "CIDToGIDMap": "/Identity",
            "CIDSystemInfo": pydyf.Dictionary(system), "FontDescriptor": add(pydyf.Dictionary(descriptor)),
            "W": pydyf.Array([0, pydyf.Array([advances.get(index, 0) for index in range(max(advances) + 1)])]),
        }  # fmt: skip
        font = {
            "Type": "/Font", "Subtype": "/Type0", "BaseFont": name, "Encoding": "/Identity-H",
            "DescendantFonts": pydyf.Array([add(pydyf.Dictionary(outlines))]),
            "ToUnicode": add(pydyf.Stream([_to_unicode(style)], compress=True)),
        }  # fmt: skip
        entries[f"H{style}"] = add(pydyf.Dictionary(font))
    return entries
