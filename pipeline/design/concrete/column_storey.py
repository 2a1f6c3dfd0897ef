"""The like columns of one storey, with given main bars: their strength, their ties and their joint."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from pipeline.calc import Check, Fact, Sheet, from_model, number, sym
from pipeline.codes.sni_2847_2019 import columns as current
from pipeline.design.column_forces import TOP
from pipeline.design.concrete import column_capacity, column_confinement, column_ties, interaction, rebar
from pipeline.design.concrete.beam_flexure import edge_distance
from pipeline.design.concrete.column_data import Cage, Column
from pipeline.design.concrete.column_demands import Load
from pipeline.design.concrete.column_slenderness import Storeys, load_title
from pipeline.design.concrete.column_ties import TieSet
from pipeline.design.concrete.joint import Joint, JointDesign, design_joint
from pipeline.design.concrete.special_joint import design_special_joint
from pipeline.model.sections import Section

_N = current.NOTATION
_BIAXIAL = "lentur dua arah"
_NONE_ABOVE = from_model(0.0, "tidak ada kolom di atasnya")
Point = tuple[float, Mapping[str, float]]  # an axial force and both magnified moments


@dataclass(frozen=True)
class Interaction:
    """The subject of a figure."""

    cage: Cage
    points: Sequence[Point]


@dataclass(frozen=True)
class Tied:
    """The subject of a figure: a section with the ties of each zone."""

    cage: Cage
    zones: Mapping[str, TieSet]


@dataclass(frozen=True, eq=False)
class ColumnDesign:
    """The like columns of one storey."""

    columns: Sequence[Column]
    section: Section
    cage: Cage
    sheet: Sheet
    points: Sequence[Point]
    lo: float  # mm
    end_ties: TieSet
    middle_ties: TieSet | None  # None where the end zones meet
    joint: JointDesign | None

    @property
    def overloaded(self) -> bool:
        checks = (record for part in self.sheet.parts if part.topic == _BIAXIAL for record in part.records)
        return any(isinstance(check, Check) and not check.passed for check in checks)

    @property
    def sheets(self) -> list[Sheet]:
        return [self.sheet, *([self.joint.sheet] if self.joint else [])]


def _axials(load: Load) -> dict[str, float]:
    """In a gravity combination the two hardly differ, and the larger stands for both."""
    both = load.seismic or load.least < 0.8 * load.largest
    return {"aksial terbesar": load.largest} | ({"aksial terkecil": load.least} if both else {})


def demand_points(columns: Iterable[Column], storeys: Storeys) -> list[Point]:
    return [
        (Nu, storeys.magnified(column, load)[1])
        for column in columns
        for load in storeys.demands[column.name].loads.values()
        for Nu in _axials(load).values()
    ]


def _join(calc: Sheet, *sheets: Sheet) -> None:
    for sheet in sheets:
        calc.parts += sheet.parts
        calc.facts |= sheet.facts


def severity(sheets: Iterable[Sheet]) -> tuple[bool, bool, float]:
    return max(check.severity for sheet in sheets for check in sheet.checks())


def _strength(cage: Cage, column: Column, load: Load, storeys: Storeys) -> tuple[Sheet, Sheet]:
    """The magnification and the biaxial checks of one load."""
    (magnification, moments), calc, worst = storeys.magnified(column, load), Sheet(), []
    for name, Nu in _axials(load).items():
        where = f"{load_title(load)}, {name}"
        calc.part(_BIAXIAL, f"Kekuatan {where}", where)
        before = len(calc.checks())
        interaction.check_biaxial(calc, cage.sections, Nu, moments, cage.code)
        worst.append((max(calc.checks()[before:], key=lambda check: check.severity), Nu))
    check, Nu = max(worst, key=lambda each: each[0].severity)
    calc.publish("aksial penentu", Nu, "kN")
    calc.facts["beban penentu"] = Fact(0.0, "", load.name)
    calc.facts["rasio interaksi"] = Fact(check.ratio or 0.0, "", check.ratio_text)
    for direction, Mc in moments.items():
        calc.publish(f"momen diperbesar {direction}", Mc, "kNm")
    return magnification, calc


def _bending(cage: Cage, column: Column, storeys: Storeys) -> list[tuple[Sheet, Sheet]]:
    """The worst load with earthquake, and the worst without."""
    loads = storeys.demands[column.name].loads.values()
    kinds = (
        [_strength(cage, column, load, storeys) for load in loads if load.seismic == kind] for kind in (True, False)
    )
    return [max(found, key=severity) for found in kinds if found]


def design_storey(cage: Cage, columns: Sequence[Column], storeys: Storeys) -> ColumnDesign:
    bending = {column: _bending(cage, column, storeys) for column in columns}
    lengths = {column: [storeys.length(column, d).sheet for d in "xy"] for column in columns}
    column = max(columns, key=lambda c: severity([*lengths[c], *(sheet for pair in bending[c] for sheet in pair)]))
    calc, points = Sheet(), demand_points(columns, storeys)
    _describe(calc, cage, column, len(columns))
    _join(calc, storeys.demands[column.name].sheet, *lengths[column], *(pair[0] for pair in bending[column]))
    _main_bars(calc, cage, column.by_capacity)
    _join(calc, *(pair[1] for pair in bending[column]))
    for sheet in max(bending[column], key=severity):
        calc.facts |= sheet.facts
    calc.sketch("Diagram interaksi dan beban rencana", Interaction(cage, points))
    shaken = any(load.seismic for load in storeys.demands[column.name].loads.values())
    if cage.code.current and column.by_capacity and shaken:
        _join(calc, *column_capacity.strong_column(cage, columns, storeys))
    lo, ends, middle = _ties(calc, cage, columns, storeys)
    found = list(filter(None, (_joint(each, storeys) for each in columns)))
    if found and cage.code.current:
        joint: JointDesign | None = design_special_joint(cage, found, max(Nu for Nu, _ in points))
    else:
        joint = design_joint(cage, found) if found else None
    section = storeys.section(column)
    calc.publish("ukuran", section.A, "mm2", section.size)
    return ColumnDesign(columns, section, cage, calc, points, lo, ends, middle, joint)


def _describe(calc: Sheet, cage: Cage, column: Column, count: int) -> None:
    calc.part("data kolom", "Data kolom")
    calc.choose("Letak", column.forces.place, f"yang menentukan di antara {count} kolom" * (count > 1))
    calc.choose("Ukuran", f"{number(cage.x)} × {number(cage.y, 'mm')}", "arah x × arah y")
    calc.given(_N["hk"], column.forces.height)
    calc.given(_N["fc"], cage.fc)
    calc.given(_N["fy"], cage.bars.steel.fy)
    calc.given(_N["fyt"], cage.bars.tie_steel.fy)


def _main_bars(calc: Sheet, cage: Cage, special: bool) -> None:
    bars, edition, code = cage.bars, cage.code, cage.code.columns
    calc.part("tulangan kolom", "Tulangan pokok")
    calc.adopt(cage.choice)
    Ast = calc.step(code.steel_area, n=cage.count, Ab=calc.step(rebar.bar_area, D=bars.diameter))
    rho = calc.step(code.steel_ratio, Ast=Ast, Ag=calc.step(code.gross_area, b=cage.y, h=cage.x))
    calc.check(code.enough_steel, code.LEAST_RATIO, rho)
    calc.check(code.not_too_much_steel, rho, code.LARGEST_SPECIAL_RATIO if special else code.LARGEST_RATIO)
    d1 = calc.step(edge_distance, cover=bars.cover, ds=bars.tie, D=bars.diameter)
    side, ns = (cage.x, cage.across("y")) if cage.pitches[0] <= cage.pitches[1] else (cage.y, cage.across("x"))
    gap = calc.step(code.bar_gap, b=side, d1=d1, ns=ns, D=bars.diameter)
    calc.check(code.bars_fit, calc.step(code.least_gap, D=bars.diameter), gap)
    if edition.current:
        calc.check(current.ties_thick_enough, current.least_tie(bars.diameter), bars.tie)
    if edition.current and special:
        calc.check(
            current.well_proportioned, calc.step(current.least_side, c1=max(cage.x, cage.y)), min(cage.x, cage.y)
        )
    calc.publish("tulangan kolom", cage.count, "batang", cage.text)
    calc.publish("rasio tulangan kolom", 100 * rho, "%")

    calc.part("diagram interaksi", "Diagram interaksi")
    if edition.flexure.block_factor(fc=cage.fc) == (beta1 := cage.sections["x"].beta1):
        calc.step(edition.flexure.block_factor, fc=cage.fc)
    else:
        calc.given(_N["beta1"], beta1, "nilai terkecil, untuk beton mutu tinggi")
    calc.step(code.largest_load, phi_Po=interaction.squash_load(calc, cage.sections["x"], edition))
    interaction.tension_load(calc, cage.sections["x"], edition)
    alike = cage.sections["x"] == cage.sections["y"]
    for direction in "x" if alike else "xy":
        ways = "x dan y" if alike else direction
        calc.note(f"Titik seimbang arah {ways} diuraikan sebagai contoh; titik lainnya berbeda letak garis netralnya.")
        section = cage.sections[direction]
        interaction.worked_point(calc, section, interaction.balanced_depth(calc, section, edition), edition)


def _shear(calc: Sheet, column: Column, storeys: Storeys, cage: Cage, d: str) -> float:
    demands = storeys.demands[column.name]
    if cage.code.current and column.forces.planes[d].framed and any(load.seismic for load in demands.loads.values()):
        calc.part("geser kolom", f"Gaya geser rencana arah {d}")
        return column_capacity.seismic_shear(calc, column, storeys, cage, d)
    return column_ties.design_shear(calc, column, demands, cage, d)


def _ties(calc: Sheet, cage: Cage, columns: Sequence[Column], storeys: Storeys) -> tuple[float, TieSet, TieSet | None]:
    """For the largest shear of these columns in each direction, with their least axial force."""
    demands, shears, first = [storeys.demands[column.name] for column in columns], {}, columns[0]
    for d in "xy":
        trials = [Sheet() for _ in columns]
        found = [_shear(trial, column, storeys, cage, d) for trial, column in zip(trials, columns, strict=True)]
        governing = max(range(len(found)), key=lambda index: round(found[index], 6))
        _join(calc, trials[governing])
        shears[d] = found[governing]
        calc.publish(f"geser rencana {d}", shears[d])
    calc.part("sengkang kolom", f"Sengkang sepanjang {sym('l_o')}", "ujung")
    hn = calc.given(_N["hn"], max(c.forces.planes[d].clear for c in columns for d in c.forces.framed))
    lo = column_ties.end_length(calc, cage, hn, max(each.largest for each in demands))
    least = calc.given(_N["Nu"], min(each.least for each in demands), label="Gaya aksial terkecil")
    webs = {}
    for d, section in cage.sections.items():
        depth = calc.step(cage.code.columns.tie_depth, f"Tinggi efektif arah {d}", h=section.h, d1=cage.edge)
        webs[d] = column_ties.make_web(calc, cage, d, depth, shears[d], least)
    share, core = column_ties.concrete_share(calc, cage, first.ductility, least), None
    if cage.code.current and first.by_capacity:
        core = column_confinement.core(calc, cage, max(each.largest for each in demands), cage.bars.tie_steel.fy)
    zones = {"ujung": cage.bars.end_ties}
    shortened = first.ductility != "tanpa" and any(column.landing for column in columns)
    if shortened and cage.code.current and not cage.bars.middle_ties.spacing:
        calc.note("Kelompok ini memuat kolom pemikul balok bordes, sehingga sengkangnya dipasang setinggi kolom.")
    elif 2 * lo < 1000 * hn:
        zones["tengah"] = cage.bars.middle_ties
    else:
        calc.note("Kedua daerah ujung bertemu, sehingga sengkangnya dipasang setinggi kolom.")
    chosen: dict[str, TieSet] = {}
    for zone, typed in zones.items():
        if chosen:
            calc.part("sengkang kolom", f"Sengkang di luar {sym('l_o')}", zone)
        ties = chosen[zone] = column_ties.ties(
            calc,
            cage,
            webs,
            first.ductility,
            zone == "ujung",
            typed,
            first.multiple,
            *((share, core) if zone == "ujung" else (cage.code.shear.WHOLE_SHARE, None)),
        )
        area = cage.code.shear.stirrup_area(legs=sum(ties.legs.values()) / 2, ds=ties.diameter)
        calc.publish(f"sengkang kolom {zone}", 1000 * area / ties.spacing, "mm2/m", ties.text)
    calc.publish("daerah ujung kolom", lo)
    calc.sketch("Penampang dan sengkang", Tied(cage, chosen))
    return lo, chosen["ujung"], chosen.get("tengah")


def _joint(column: Column, storeys: Storeys) -> Joint | None:
    hinges, above = column.hinges[TOP], column.forces.neighbours[TOP]
    if not column.by_capacity or not hinges or not any(hinges.values()):
        return None
    height, axial = (
        (storeys.columns[above].forces.height, storeys.demands[above].least) if above else (_NONE_ABOVE,) * 2
    )
    return Joint(column.forces.place, hinges, column.forces.height, height, axial)
