"""The earthquake of SNI 1726:2019 and the live-load reduction of SNI 1727:2020: one case worked, then all in tables."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from pipeline.calc import Check, Part, number
from pipeline.calc.text import capital
from pipeline.design.storey_checks import REGULAR, Drift, Regularity
from pipeline.model.project import Entry
from pipeline.model.structure import COLUMN, Level, level_title
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.figures.earthquake_2019 import Curve, against_height, spectrum
from pipeline.report.figures.style import BLUE, INK, ORANGE
from pipeline.report.writer import Writer
from pipeline.study import reduction
from pipeline.study.earthquake_2019 import Shaking
from pipeline.study.elements import Element
from pipeline.study.results import Study
from pipeline.study.whole_2019 import Earthquake

PROCEDURES = {
    "situs": ("spektrum", "kategori desain"),
    "geser dasar": ("periode", "gaya geser dasar", "distribusi vertikal"),
    "kontrol tingkat": (
        "berat seismik", "partisipasi massa", "skala gaya", "torsi tak terduga", "simpangan", "p-delta",
        "ketidakberaturan torsi", "tingkat lunak", "ketidakberaturan massa",
    ),
    "reduksi": ("reduksi beban hidup",),
}  # fmt: skip
Row = list[str | None]
Context = dict[str, Any]


def _fixed(decimals: int, *values: float) -> list[str]:
    return [number(value, decimals=decimals) for value in values]


def _parts(element: Element, topic: str) -> list[Part]:
    return [part for part in element.sheet.parts if part.topic == topic]


def _governing(
    elements: Sequence[Element], topic: str, rows: Callable[[Any], Sequence[Any]], size: Callable[[Any], float]
) -> tuple[Element, Part] | None:
    """`rows` gives an element's results in the order of its parts."""
    found = [
        (round(size(row), 9), element, part)
        for element in elements
        for row, part in zip(rows(element.subject), _parts(element, topic), strict=True)
    ]
    return max(found, key=lambda each: each[0])[1:] if found else None


def _by_direction(ways: Sequence[Element], rows: Callable[[Shaking], Iterable[Sequence[Any]]]) -> list[Sequence[Any]]:
    """Each direction from the roof down."""
    found: list[Sequence[Any]] = []
    for element in ways:
        mine = list(rows(element.subject))[::-1]
        found += [[f"Arah {element.subject.direction}"]] * bool(mine and len(ways) > 1) + mine
    return found


def _name(level: Level) -> str:
    return capital(level.name)


def _weights(whole: Element, ways: Sequence[Element]) -> Context:
    storeys = [storey for storey in whole.subject.building.storeys if storey.weight > 0]
    rows = [[_name(s.level), *_fixed(2, s.level.z, s.weight, *s.centre, *s.size)] for s in reversed(storeys)]
    total = ["Jumlah", "", *_fixed(2, sum(storey.weight for storey in storeys)), "", "", "", ""]
    worked = _governing([whole], "berat seismik", lambda _: storeys, lambda storey: storey.weight)
    return {"worked": worked, "rows": [*rows, total] if len(rows) > 1 else []}


def _forces(whole: Element, ways: Sequence[Element]) -> Context:
    building = whole.subject.building
    levels = [storey.level for storey in building.storeys]

    def rows(way: Shaking) -> Iterable[Row]:
        for storey, F, V, modal in zip(building.storeys, way.static.forces, way.static_shears, way.shears, strict=True):
            shears = (V, modal, modal * way.scale) if building.modal else (V,)
            yield [_name(storey.level), *_fixed(2, storey.level.z, storey.weight, F, *shears)]

    def curves(way: Shaking) -> list[Curve]:
        modal = [
            Curve("ragam", way.shears.tolist(), INK, True),
            Curve("ragam terskala", (way.shears * way.scale).tolist(), BLUE),
        ]
        return [Curve("statik ekuivalen", way.static_shears, ORANGE), *modal * building.modal]

    panels = [(f"Geser tingkat arah {way.subject.direction} (kN)", curves(way.subject)) for way in ways]
    return {"rows": _by_direction(ways, rows), "figure": len(levels) > 1 and partial(against_height, levels, panels)}


def _modes(whole: Element, ways: Sequence[Element]) -> Context:
    quake: Earthquake = whole.subject
    modes, rows = quake.building.modes, list[Row]()
    shares = [modes.participation[:, way.axis] for way in quake.directions]
    shares += [modes.turning] * (quake.building.frame.plane == "space")
    for index, T in enumerate(modes.periods.tolist()):
        sums = [100 * each[: index + 1].sum() for each in shares[: len(ways)]]
        row: Row = [str(index + 1), *_fixed(3, T), *_fixed(1, *(100 * each[index] for each in shares), *sums)]
        if quake.building.modal:
            row += _fixed(3, quake.directions[0].modal_shears[index][0])
            row += _fixed(1, *(way.modal_shears[index][1] for way in quake.directions))
        rows.append(row)
    marked = [
        (f"ragam {w.dominant + 1}, arah {w.direction}", float(modes.periods[w.dominant])) for w in quake.directions
    ]
    return {
        "rows": rows,
        "turning": len(shares) > len(ways),
        "checks": [(way, part) for way in ways for part in _parts(way, "partisipasi massa")],
        "figure": partial(spectrum, quake.building.site.spectrum, periods=marked),
    }


def _torques(whole: Element, ways: Sequence[Element]) -> Context:
    return {
        "worked": _governing(ways, "torsi tak terduga", lambda way: way.torques, lambda each: each.moment),
        "rows": _by_direction(
            ways,
            lambda way: [[_name(t.storey.level), *_fixed(2, t.force, t.width, t.Ax, t.moment)] for t in way.torques],
        ),
    }


def _verdicts(way: Shaking, topic: str) -> list[Check]:
    parts = (part for part in way.calc.parts if part.topic == topic)
    return [record for part in parts for record in part.records if isinstance(record, Check)]


def _drifts(whole: Element, ways: Sequence[Element]) -> Context:
    def rows(way: Shaking) -> Iterable[Row]:
        for d, check in zip(way.drifts, _verdicts(way, "simpangan"), strict=True):
            sizes = _fixed(2, d.elastic, d.design, d.allowed)
            yield [_name(d.level), *_fixed(0, 1000 * d.level.height), *sizes, check.ratio_text, check.verdict]

    def curves(drifts: Sequence[Drift]) -> list[Curve]:
        return [
            Curve("simpangan desain", [each.design for each in drifts], BLUE),
            Curve("simpangan izin", [each.allowed for each in drifts], ORANGE, True),
        ]

    levels = [storey.level for storey in whole.subject.building.storeys]
    panels = [(f"Simpangan arah {way.subject.direction} (mm)", curves(way.subject.drifts)) for way in ways]
    return {
        "worked": _governing(ways, "simpangan", lambda way: way.drifts, lambda each: each.design / each.allowed),
        "rows": _by_direction(ways, rows) if len(levels) * len(ways) > 1 else [],
        "figure": len(levels) > 1 and partial(against_height, levels, panels),
    }


def _stability(whole: Element, ways: Sequence[Element]) -> Context:
    def rows(way: Shaking) -> Iterable[Row]:
        for d, check in zip(way.drifts, _verdicts(way, "p-delta"), strict=True):
            sizes = _fixed(2, d.carried, d.shear, d.first_order)
            yield [_name(d.level), *sizes, *_fixed(4, d.theta, d.theta_max), *_fixed(3, d.growth), check.verdict]

    every = [drift for way in ways for drift in way.subject.drifts]
    return {
        "worked": _governing(ways, "p-delta", lambda way: way.drifts, lambda each: each.theta),
        "rows": _by_direction(ways, rows) if len(every) > 1 else [],
        "growths": [(way.subject.direction, max(each.growth for each in way.subject.drifts)) for way in ways],
    }


def _regularity(whole: Element, ways: Sequence[Element]) -> Context:
    def rows(found: Sequence[Regularity]) -> list[Row]:
        return [
            [
                _name(each.level), *_fixed(2, *each.given), *_fixed(3, each.value),
                None if each.limit is None else number(each.limit, decimals=3),
                each.kind if each.kind == REGULAR else f"tipe {each.kind}",
            ]
            for each in found
        ]  # fmt: skip

    twists, softness = ([row for way in ways for row in getattr(way.subject, name)] for name in ("twists", "softness"))
    kinds = {"torsi": twists, "tingkat lunak": softness, "massa": whole.subject.masses}
    return {
        "twist": _governing(ways, "ketidakberaturan torsi", lambda way: way.twists, lambda each: each.value),
        "twists": _by_direction(ways, lambda way: rows(way.twists)),
        "soft": _governing(ways, "tingkat lunak", lambda way: way.softness[::-1], lambda r: (r.limit or 0) / r.value),
        "softness": _by_direction(ways, lambda way: rows(way.softness)),
        "mass": _governing([whole], "ketidakberaturan massa", lambda quake: quake.masses, lambda each: each.value),
        "masses": rows(whole.subject.masses)[::-1],
        "checked": [name for name, found in kinds.items() if found],
        "irregular": [name for name, found in kinds.items() if any(each.kind != REGULAR for each in found)],
    }


def _site(topic: str, whole: Element, ways: Sequence[Element]) -> Context:
    return {"element": whole, "part": _parts(whole, topic)[0]}


_CONTROLS: dict[str, Callable[[Element, Sequence[Element]], Context]] = {
    "spektrum": partial(_site, "spektrum"), "kategori": partial(_site, "kategori desain"),
    "berat": _weights, "ragam": _modes, "gaya": _forces, "torsi": _torques, "simpangan": _drifts,
    "p-delta": _stability, "ketidakberaturan": _regularity,
}  # fmt: skip


def controls(writer: Writer, entry: Entry) -> Rendered:
    found, chosen = [], options(entry, _CONTROLS, list(_CONTROLS))
    for outcome in writer.study.variants(entry.selection):
        ways = [element for element in outcome.elements if isinstance(element.subject, Shaking)]
        for whole in (element for element in outcome.elements if isinstance(element.subject, Earthquake)):
            about = {"variant": outcome.name, "quake": whole.subject}
            found += [(option, about | _CONTROLS[option](whole, ways)) for option in chosen]
    return "kontrol-gempa", {"found": found}


def reductions(writer: Writer, entry: Entry) -> Rendered:
    """A row for each mark on each level, with the range of its members."""
    found = []
    for element in (each for each in writer.study.select(entry.selection) if each.kind == reduction.KIND):
        groups: dict[tuple[bool, str, str], list[reduction.Reduced]] = {}
        for each in element.subject:
            groups.setdefault((each.first.role == COLUMN, each.first.mark, each.first.level), []).append(each)

        def between(decimals: int, values: list[float]) -> str:
            return "–".join(dict.fromkeys(_fixed(decimals, min(values), max(values))))

        rows = [
            [
                f"{capital(group[0].first.role)} {mark}", capital(level_title(level)),
                between(0, [r.KLL for r in group]),
                between(1, [r.area for r in group]), between(3, [r.kept for r in group]),
            ]
            for (_, mark, level), group in sorted(groups.items(), key=lambda each: each[0][:2])
        ]  # fmt: skip
        worked = _governing([element], "reduksi beban hidup", lambda reduced: reduced, lambda each: -each.kept)
        found.append({"variant": element.variant, "worked": worked, "rows": rows})
    return "reduksi-beban-hidup", {"found": found}


def default_entries(study: Study) -> dict[str, list[Entry]]:
    reduced = any(element.kind == reduction.KIND for element in study.elements)
    return {"loads": [Entry(2, "Reduksi Beban Hidup", "reduksi beban hidup")] * reduced, "earthquake": _chapter(study)}


def _chapter(study: Study) -> list[Entry]:
    quakes = [element.subject for element in study.elements if isinstance(element.subject, Earthquake)]
    if not quakes:
        return []
    modal, ways = any(quake.building.modal for quake in quakes), [way for each in quakes for way in each.directions]
    control = "kontrol gempa"
    entries = [
        Entry(1, "Analisis Gempa"),
        Entry(2, "Spektrum Respons Desain", control, "spektrum"),
        Entry(2, "Kategori Desain Seismik dan Sistem Struktur", control, "kategori"),
        Entry(2, "Berat Seismik", control, "berat"),
        Entry(2, "Periode dan Gaya Geser Dasar", "rincian", "geser dasar"),
    ]
    entries += [
        Entry(2, "Partisipasi Massa", control, "ragam"),
        Entry(2, "Penskalaan Gaya", "rincian", "skala gaya"),
    ] * modal
    entries += [Entry(0, "", control, "gaya")] * any(len(quake.building.storeys) > 1 for quake in quakes)
    entries += [Entry(2, "Torsi Tak Terduga", control, "torsi")] * any(way.torques for way in ways)
    entries += [
        Entry(2, "Simpangan Antartingkat", control, "simpangan"),
        Entry(2, "Pengaruh P-Delta", control, "p-delta"),
    ]
    return entries + [Entry(2, "Ketidakberaturan", control, "ketidakberaturan")] * any(
        w.twists or w.softness for w in ways
    )


BLOCKS = {"kontrol gempa": controls, "reduksi beban hidup": reductions}
