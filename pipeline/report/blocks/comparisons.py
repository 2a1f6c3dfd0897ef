"""Variants against each other, and the conclusions that follow."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby

from markupsafe import Markup

from pipeline.calc import Fact, number
from pipeline.calc.text import capital, lowered, unit_text
from pipeline.model.project import Entry, Measure, Selection
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.blocks.settings import scope
from pipeline.report.blocks.verdicts import adopted
from pipeline.report.document import Drawing
from pipeline.report.figures.charts import bar_chart
from pipeline.report.writer import Writer
from pipeline.study.comparisons import Compared, Series, compare
from pipeline.study.pairs import Paired, Trend, pair
from pipeline.study.results import Study
from pipeline.typeset.tables import CENTRE, RIGHT, Column

_MOST_BARS = 4


def _decimals(series: Series) -> int:
    values = [abs(rank.fact.value) for rank in series.ranks]
    if all(value == round(value) for value in values) or max(values) >= 10_000:
        return 0
    return 4 if max(values) < 1 else 3 if series.unit == "m3" else 1 if max(values) >= 20 else 2


def _column(series: Series) -> Column:
    worded = any(rank.fact.text for rank in series.ranks)
    unit = f" ({unit_text(series.unit)})" if series.unit and not worded else ""
    return Column((*series.heading[:-1], series.heading[-1] + unit), CENTRE if worded else RIGHT)


def _charts(compared: Compared) -> list[tuple[str, Drawing]]:
    """Many columns are shared out by their top heading; one chart never mixes units."""
    apart = len(compared.present) > _MOST_BARS and all(len(series.heading) > 1 for series in compared.present)
    charts: list[tuple[str, Drawing]] = []
    for (title, _), run in groupby(compared.present, lambda series: (series.heading[0] * apart, series.unit)):
        group = list(run)
        labels = [", ".join(map(lowered, series.heading[apart:])) for series in group]
        charts.append((title, partial(bar_chart, compared.names, group, labels)))
    return charts


def _ranked(writer: Writer, compared: Compared) -> Markup:
    def cell(series: Series, variant: str) -> str | None:
        fact = series.facts[variant]
        return (fact.text or number(fact.value, decimals=_decimals(series))) if fact else None

    rows = [[variant, *(cell(series, variant) for series in compared.series)] for variant in compared.names]
    columns = [_column(series) for series in compared.series]
    return writer.render("blocks/peringkat.j2", compared=compared, columns=columns, rows=rows, charts=_charts(compared))


def _paired(writer: Writer, paired: Paired) -> Markup:
    mixed, rows = len(paired.units) > 1, []
    sides = [
        Series(Measure(side, "", Selection()), {row: facts[side] for row, facts in paired.rows.items()})
        for side in paired.sides
    ]
    for row, facts in paired.rows.items():
        decimals = _decimals(Series(sides[0].measure, facts)) if mixed else max(map(_decimals, sides))
        cells = [(fact.text or number(fact.value, decimals=decimals)) if fact else None for fact in facts.values()]
        ratios = [
            None if (ratio := paired.ratio(row, side)) is None else number(ratio, decimals=3) for side in paired.others
        ]
        worded = any(fact.text for fact in facts.values() if fact)
        rows.append(
            [row.replace(" / ", ", "), *[None if worded else unit_text(paired.unit(row))] * mixed, *cells, *ratios]
        )
    unit = f" ({unit_text(paired.units[0])})" if len(paired.units) == 1 and paired.units[0] else ""
    columns = [Column((capital(side) + unit,)) for side in paired.sides]
    if mixed:
        ratios_of = {trend.side: trend.ratios for trend in paired.trends()}
        sides = [
            Series(side.measure, {row: Fact(found[row], "") if row in found else None for row in paired.rows})
            for side in sides
            if (found := ratios_of.get(side.measure.label))
        ]
    drawn = [side for side in sides if side.ranks]
    labels = [capital(side.measure.label) for side in drawn]
    chart = partial(bar_chart, list(paired.rows), drawn, labels, of_ratios=mixed) if drawn else None
    return writer.render("blocks/pasangan.j2", paired=paired, columns=columns, rows=rows, chart=chart)


def comparison(writer: Writer, entry: Entry) -> Rendered:
    study = writer.study
    chosen = [
        study.project.comparisons[name]
        for name in options(entry, study.project.comparisons, list(study.project.comparisons))
    ]
    parts = [
        _paired(writer, pair(study, each)) if each.paired else _ranked(writer, compare(study, each)) for each in chosen
    ]
    return "komparasi", {"parts": parts}


def findings(study: Study, kind: str) -> Sequence[tuple[Compared, Series]]:
    ranked = (
        each
        for each in study.project.comparisons.values()
        if not each.paired or (kind == "penentu" and not each.labels)
    )
    return [
        (compared, series)
        for each in ranked
        for compared in [compare(study, each)]
        for series in compared.concluding(kind)
    ]


def _paired_findings(study: Study) -> list[tuple[Paired, list[Trend]]]:
    """What is concluded from each comparison against a base."""
    found = []
    for each in (each for each in study.project.comparisons.values() if each.paired):
        if cited := [measure.label for measure in each.measures if measure.conclusion != "tidak"]:
            paired = pair(study, each)
            found.append((paired, paired.trends(cited if paired.of_variants else ())))
    return [(paired, trends) for paired, trends in found if trends]


def conclusions(writer: Writer, entry: Entry) -> Rendered:
    study = writer.study
    cited = groupby(findings(study, "ya"), lambda each: each[0])
    return options(entry, ("kesimpulan", "abstrak"), ["kesimpulan"])[0], {
        "findings": [(compared, [series for _, series in group]) for compared, group in cited],
        "deciding": findings(study, "penentu"),
        "paired": _paired_findings(study),
        **scope(study),
        **adopted(study),
    }


def ratio_ranges(writer: Writer, entry: Entry) -> Rendered:
    """The range of the ratios in several comparisons at once, and whether one side is always the larger."""
    study = writer.study
    paired = {name: each for name, each in study.project.comparisons.items() if each.paired}
    chosen = options(entry, ["simpulan", *paired], list(paired) or ["simpulan"])
    sides: dict[tuple[str, str], list[tuple[str, Trend]]] = {}
    for name in [name for name in chosen if name in paired] or paired:
        found = pair(study, paired[name])
        for trend in found.trends():
            sides.setdefault((trend.side, found.base), []).append((paired[name].title, trend))
    return "rentang-rasio", {"sides": sides, "worded": "simpulan" in chosen}


BLOCKS = {"komparasi": comparison, "kesimpulan": conclusions, "rentang rasio": ratio_ranges}
