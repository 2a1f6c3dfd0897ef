"""Wind cases, and the schedules of a steel frame under today's standards."""

from functools import partial

from pipeline.calc import number
from pipeline.loads.wind import FrameWind, WindCase
from pipeline.model.project import Entry, Selection
from pipeline.report.blocks.calculations import amount
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.figures.steel_portal import wind_cases
from pipeline.report.writer import Writer
from pipeline.study.elements import Element
from pipeline.study.results import Study
from pipeline.study.stages.envelope import CLADDING, WIND
from pipeline.study.stages.steel_frames import SELECTION_KIND
from pipeline.study.steel.direct_joints import BASE, END_PLATE
from pipeline.study.steel.direct_members import STEEL_BEAM, STEEL_COLUMN, SteelFrame

PROCEDURES = {
    "selubung": ("beban selubung",),
    "angin": ("tekanan angin",),
    "batang portal": (
        "data batang", "tekuk batang", "tarik batang", "lentur batang", "interaksi batang", "geser batang",
        "layan batang",
    ),
    "sambungan portal": (
        "baut pelat ujung", "pelat ujung", "las pelat ujung", "kolom pelat ujung", "pelat dasar portal",
        "angkur portal", "las pelat dasar portal", "detail sambungan portal",
    ),
}  # fmt: skip
_DRAWN = (0, 3, 8, -2)  # the most uplift, the most pressure, along the ridge, and the least load


def _spread(values: list[float]) -> str | None:
    texts = list(dict.fromkeys(number(value, decimals=2) for value in sorted(values)))
    return " s.d. ".join(dict.fromkeys((texts[0], texts[-1]))) if texts else None


def _wind_row(case: WindCase) -> list[str | None]:
    sides = [[p for p in case.patches if p.face.side == side] for side in ("dinding kiri", "atap", "dinding kanan")]
    roofs = [[p for p in sides[1] if (p.face.slope >= 0) == rising] for rising in (True, False)]
    cells = [
        _spread([value for patch in patches if (value := getattr(patch, name)) is not None])
        for name in ("Cp", "p")
        for patches in (sides[0], *roofs, sides[2])
    ]
    return [case.name, None if case.internal is None else number(case.internal, decimals=2), *cells]


def wind(writer: Writer, entry: Entry) -> Rendered:
    found = []
    for element in writer.study.select(entry.selection):
        if isinstance(subject := element.subject, FrameWind):
            rows: list[list[str | None]] = []
            for direction in dict.fromkeys(case.direction.split(",")[0] for case in subject.cases):
                rows.append([f"Angin {direction}"])
                rows += [_wind_row(case) for case in subject.cases if case.direction.split(",")[0] == direction]
            found.append((element, rows, partial(wind_cases, subject, [subject.cases[index] for index in _DRAWN])))
    return "angin", {"found": found}


def _verdict(element: Element) -> list[str | None]:
    return [element.worst.ratio_text if element.worst else None, "TIDAK AMAN" if element.failures else "AMAN"]


def _reactions(frame: SteelFrame) -> list[list[str | None]]:
    rows: list[list[str | None]] = []
    for node in frame.outcome.structure.supports:
        found = frame.direct.reactions(node)
        level, moment = ((found[:, i] ** 2 + found[:, i + 1] ** 2) ** 0.5 for i in (0, 3))
        picks = {"tekan terbesar": found[:, 2], "tekan terkecil": -found[:, 2], "geser terbesar": level}
        for label, values in (picks | ({"momen terbesar": moment} if moment.max() > 0.05 else {})).items():
            at = int(values.round(9).argmax())
            forces = (number(float(each[at]), decimals=2) for each in (found[:, 2], level, moment))
            rows.append([node, label, frame.direct.names[at], *forces])
    return rows


def schedules(writer: Writer, entry: Entry) -> Rendered:
    wanted, tables = options(entry, ("batang", "sambungan", "reaksi", "lingkup"), ["batang", "sambungan"]), []
    for outcome in writer.study.variants(entry.selection):
        elements = writer.study.select(entry.selection, outcome)
        members = [each for each in elements if isinstance(each.subject, SteelFrame)]
        facts = (
            ("profil", None),
            ("gaya tekan", 1),
            ("momen", 1),
            ("kuat lentur", 1),
            ("interaksi", 2),
            ("rasio layan", 2),
        )
        rows = {
            "batang": [[e.name, *(amount(e, *fact) for fact in facts), _verdict(e)[1]] for e in members],
            "sambungan": [
                [e.name, *(amount(e, fact) for fact in ("pelat", "baut", "las")), *_verdict(e)]
                for e in elements
                if e.kind in (END_PLATE, BASE)
            ],
            "reaksi": _reactions(members[0].subject) if members and "reaksi" in wanted else [],
        }
        tables += [(kind, outcome.name, rows[kind]) for kind in wanted if rows.get(kind)]
    return "rekap-portal", {"tables": tables, "scope": "lingkup" in wanted}


def default_entries(study: Study) -> dict[str, list[Entry]]:
    def row(level: int, heading: str, block: str = "", option: str = "", *words: str) -> Entry:
        return Entry(level, heading, block, option, Selection(words=words))

    kinds, loads, entries = {element.kind for element in study.elements}, [], []
    if CLADDING in kinds:
        loads += [row(2, "Beban Selubung", "rincian", "selubung")]
    if WIND in kinds:
        loads += [row(2, "Beban Angin", "rincian", "angin"), row(0, "", "angin")]
    if members := [kind for kind in (STEEL_COLUMN, STEEL_BEAM) if kind in kinds]:
        entries += [row(1, "Desain Batang Baja", "rekap portal", "lingkup")]
        entries += [row(2, "Pemilihan Profil", "pemilihan profil")] * (SELECTION_KIND in kinds)
        entries += [row(2, kind.title(), "contoh", "batang portal", kind) for kind in members]
        entries += [row(2, "Rekapitulasi", "rekap portal", "batang, reaksi")]
    if kinds & {END_PLATE, BASE}:
        entries += [row(1, "Sambungan Baja", "rincian", "sambungan portal"), row(0, "", "rekap portal", "sambungan")]
    return {"loads": loads, "steel": entries}


BLOCKS = {"angin": wind, "rekap portal": schedules}
