"""Every table, cell by cell: against the act as first published, and against the peer's
later transcriptions.
"""

import csv
import re

import pytest
from support import shared

from solvspec.api.regime import model_named
from solvspec.interpreter.entries.parameters import cells

FIRST = "sii@2016-01-01"
TRANSCRIBED = {"2024": "sii@2026-12-31", "2027": "sii@2027-01-30"}
REGION_ANNEXES = {"windstorm": "V", "earthquake": "VI", "flood": "VII", "hail": "VIII"}
BANDS = {0: "to_5", 5: "to_10", 10: "to_15", 15: "to_20", 20: "over_20"}
SAINT_MARTIN = {"ST": "SM"}  # as the earthquake matrix spells it

each_year = pytest.mark.parametrize("year", TRANSCRIBED)


def stored(regime, name):
    model = model_named(regime)
    return {key: float(cell) for key, cell in cells(model, model.quantities[name]).items()}


def in_order(regime, name):
    """The cells as the law numbers them: along the axis, or the matrix's own rules."""
    model = model_named(regime)
    quantity, found = model.quantities[name], stored(regime, name)
    labels = quantity.members or model.axes[quantity.over[0]].labels
    if quantity.layout == "matrix":
        return [found[row, column] for row in labels for column in labels]
    return [found[label,] for label in labels if (label,) in found]


def printed(pattern, article=None):
    (path,) = shared("law/dr-2015-35-original").glob(pattern)
    text = path.read_text(encoding="utf-8")
    if article:
        text = text.split(f"### Article {article}\n")[1].split("### Article")[0]
    rows = [line[1:-1].split("|") for line in text.splitlines() if line.startswith("|") and "---" not in line]
    return [[cell.strip("* ") for cell in row] for row in rows]


def figure(cell):
    number = float(re.sub(r"[ %]", "", cell).replace(",", ".").replace("–", "-"))
    return number / 100 if "%" in cell else number


def transcribed(year, name):
    with shared(f"law/tables-{year}/{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_the_non_life_standard_deviations_are_those_printed():
    rows = printed("annex-02-*")[1:]
    for column, name in ((3, "gross_premium_sigma"), (4, "reserve_sigma")):
        assert in_order(FIRST, f"non_life.standard.{name}") == pytest.approx(
            [figure(row[column]) for row in rows]
        )


@pytest.mark.parametrize(
    ("pattern", "article", "size", "name"),
    [
        ("annex-04-*", None, 12, "non_life.segment_correlation"),
        ("annex-11-*", None, 5, "non_life.liability.correlation"),
        ("annex-15-*", None, 4, "health.nslt.segment_correlation"),
        ("art-114-*", 114, 3, "non_life.correlation"),
        ("art-136-*", 136, 7, "life.correlation"),
        ("art-144-*", 144, 3, "health.correlation"),
    ],
)
def test_a_matrix_is_that_printed(pattern, article, size, name):
    rows = printed(pattern, article)[-size:]
    assert in_order(FIRST, name) == [figure(cell) for row in rows for cell in row[1:]]


@pytest.mark.parametrize(("peril", "annex"), REGION_ANNEXES.items())
def test_the_regions_of_a_peril_are_those_printed(peril, annex):
    factors, matrix, heading = {}, {}, []
    for label, *rest in printed(f"annex-0?-{annex}-*"):
        if len(rest) == 2 and len(label) == 2:
            factors[label,] = figure(rest[1])
        elif len(rest) > 2 and rest[0].isalpha():
            heading = [SAINT_MARTIN.get(each, each) for each in rest]
        elif len(rest) > 2:
            row = SAINT_MARTIN.get(label, label)
            matrix |= {(row, column): figure(cell) for column, cell in zip(heading, rest, strict=True)}
    assert stored(FIRST, f"non_life.{peril}.factor") == pytest.approx(factors)
    assert stored(FIRST, f"non_life.{peril}.region_correlation") == matrix


@each_year
@pytest.mark.parametrize(
    ("table", "column", "name"),
    [
        ("annex-II-nonlife-segments", "premium_sigma", "non_life.standard.gross_premium_sigma"),
        ("annex-II-nonlife-segments", "reserve_sigma", "non_life.standard.reserve_sigma"),
        ("annex-XI-liability-cat-factors", "factor", "non_life.liability.factor"),
        ("annex-XII-other-nonlife-cat-factors", "factor", "non_life.other.factor"),
        ("annex-XIV-health-segments", "premium_sigma", "health.nslt.standard.gross_premium_sigma"),
        ("annex-XIV-health-segments", "reserve_sigma", "health.nslt.standard.reserve_sigma"),
        ("annex-XVI-health-mass-accident-regions", "affected_share", "health.accident.affected"),
        ("annex-XIX-mcr-nonlife", "alpha", "mcr.alpha"),
        ("annex-XIX-mcr-nonlife", "beta", "mcr.beta"),
        ("art-178-securitisation-resecuritisation", "slope", "market.spread.table.resecuritisation"),
        ("art-182-concentration-solvency-quality", "quality", "market.concentration.step_of_solvency"),
        ("art-185-concentration-threshold", "value", "market.concentration.standard_threshold"),
        ("art-186-concentration-factor", "value", "market.concentration.standard_factor"),
        ("art-187-concentration-sovereign-factor", "value", "market.concentration.sovereign_factor"),
        ("art-199-default-pd-ratings", "pd", "default.pd.by_step"),
    ],
)
def test_a_column_is_that_transcribed(year, table, column, name):
    assert in_order(TRANSCRIBED[year], name) == [float(row[column]) for row in transcribed(year, table)]


@each_year
@pytest.mark.parametrize(
    ("table", "name"),
    [
        ("176-bond-spread-rated", "rated"),
        ("178-securitisation-sts-senior", "sts_senior"),
        ("178-securitisation-sts-non-senior", "sts_non_senior"),
        ("180-specific-spread-infrastructure", "infrastructure"),
        ("180-specific-spread-infrastructure-corporate", "infrastructure_corporate"),
        ("180-specific-spread-sovereign", "other_sovereign"),
    ],
)
def test_a_spread_table_is_that_transcribed(year, table, name):
    theirs = {
        (step, term, BANDS[int(row["lower"])]): float(row[column])
        for row in transcribed(year, f"art-{table}")
        for step in row["credit_quality_group"].split("_")
        for term, column in (("a", "intercept"), ("b", "slope"))
    }
    ours = stored(TRANSCRIBED[year], f"market.spread.table.{name}")
    assert {key: cell for key, cell in ours.items() if key[0] != "unrated"} == theirs


@pytest.mark.parametrize(
    ("table", "relative", "additive"),
    [("166-interest-up", "rise", "shift_up"), ("167-interest-down", "fall", "shift_down")],
)
def test_the_interest_shocks_of_2027_are_those_transcribed(table, relative, additive):
    rows = transcribed("2027", f"art-{table}")
    for column, name, tail in (
        ("relative_factor", relative, {("90",): 0.2}),
        ("additive_shift", additive, {("60",): 0}),
    ):
        theirs = {(row["maturity"],): float(row[column]) for row in rows}
        assert stored(TRANSCRIBED["2027"], f"market.interest.{name}") == theirs | tail


@each_year
@pytest.mark.parametrize(("peril", "annex"), REGION_ANNEXES.items())
def test_the_regions_of_a_peril_are_those_transcribed(year, peril, annex):
    factors = transcribed(year, f"annex-{annex}-{peril}-region-factors")
    matrix = {
        (SAINT_MARTIN.get(row[""], row[""]), SAINT_MARTIN.get(column, column)): float(cell)
        for row in transcribed(year, f"annex-{annex}-{peril}-region-corr")
        for column, cell in row.items()
        if column
    }
    regime = TRANSCRIBED[year]
    assert stored(regime, f"non_life.{peril}.factor") == {
        (row["region"],): float(row["Q"]) for row in factors
    }
    assert stored(regime, f"non_life.{peril}.region_correlation") == matrix


@each_year
@pytest.mark.parametrize("peril", [*REGION_ANNEXES, "subsidence"])
def test_the_zones_of_a_peril_are_those_transcribed(year, peril):
    regime = TRANSCRIBED[year]
    rows = transcribed(year, f"annex-X-{peril}-zone-weights")
    weights = {(row["region"], row["zone_number"]): float(row["weight"]) for row in rows}
    weights.pop(("BG", "29"), None)  # a 29th weight for 28 zones
    matrices = {}
    for path in shared(f"law/tables-{year}/zone-corr").glob(f"{peril}-*.csv"):
        for i, row in enumerate(transcribed(year, f"zone-corr/{path.stem}"), 1):
            for j, cell in enumerate(list(row.values())[1:], 1):
                matrices[path.stem[-2:], str(i), str(j)] = float(cell)
    for name, theirs in (("weight", weights), ("zone_correlation", matrices)):
        ours, regions = stored(regime, f"non_life.{peril}.{name}"), {key[0] for key in theirs}
        assert not {key: cell for key, cell in ours.items() if key[0] in regions}.items() ^ theirs.items()
        # A region of one zone has no printed table. Ireland's flood matrix is read in the act alone.
        regions |= {"IE"} if (peril, name) == ("flood", "zone_correlation") else set()
        assert {(key[1], cell) for key, cell in ours.items() if key[0] not in regions} <= {("1", 1)}
