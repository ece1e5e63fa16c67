"""Market risk against outside sources: a peer package, EIOPA's curves and the act's own tables."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from support import shared

import solvspec
from solvspec.api.regime import model_named

ORACLE = json.loads((Path(__file__).parent / "oracle" / "market.json").read_text(encoding="utf-8"))
TABLES = ("assets", "liabilities", "curve", "cash_flows")


def as_rows(columns):
    rows = zip(*columns.values(), strict=True)
    return [{name: cell for name, cell in zip(columns, row, strict=True) if cell is not None} for row in rows]


def run(regime, inputs, targets, **options):
    return solvspec.load(regime).run(inputs, targets=targets, currency="EUR", **options)


@pytest.mark.parametrize("case", ORACLE["cases"], ids=lambda case: case["title"])
def test_agrees_with_the_peer(case):
    inputs = {name: as_rows(value) if name in TABLES else value for name, value in case["inputs"].items()}
    methods = case.get("methods", {})
    if "market.concentration" in case["expect"]:
        # The figures were made with shares at their issuer's step, and with no step lowered for a state.
        methods = {**methods, "market.concentration.rating_disregarded": "issuer_rating"}
        if case["regime"] == "sii@2027-01-30":
            inputs["market.concentration.state_relief"] = dict.fromkeys([*"0123456", "unrated"], 0)
    result = run(case["regime"], inputs, list(case["expect"]), methods=methods)
    for name, expected in case["expect"].items():
        np.testing.assert_allclose(result[name], expected, rtol=1e-10, atol=1e-13, err_msg=name)


def test_every_shocked_curve_of_2022_is_reproduced_within_rounding():
    import openpyxl

    path = shared("data/public/eiopa-rfr/EIOPA_RFR_20221231_Term_Structures.xlsx")
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)

    def curves(sheet):
        cells = book[sheet].iter_rows(min_row=11, max_row=160, min_col=3, max_col=55, values_only=True)
        return np.array(list(cells), dtype=float).T.ravel()

    # Countries share currencies, so each of the 53 curves borrows a code of its own.
    codes = model_named("sii@2022-12-31").axes["currency"].labels[:53]
    keys = {"currency": [code for code in codes for _ in range(150)], "maturity": list(range(1, 151)) * 53}
    inputs = {
        "curve": {**keys, "rate": curves("RFR_spot_no_VA")},
        "liability_curve": {**keys, "rate": curves("RFR_spot_with_VA")},
    }
    targets = ["market.interest.curve.up", "market.interest.curve.down", "market.interest.adjustment"]
    result = run("sii@2022-12-31", inputs, targets)
    half_a_digit = 0.000005 + 1e-12
    for direction in ("up", "down"):
        basic = result[f"market.interest.curve.{direction}"]
        adjusted = basic + result["market.interest.adjustment"]
        assert np.abs(basic - curves(f"Spot_NO_VA_shock_{direction.upper()}")).max() <= half_a_digit
        assert np.abs(adjusted - curves(f"Spot_WITH_VA_shock_{direction.upper()}")).max() <= half_a_digit
    book.close()


def printed_rows(article):
    """The cells of each table row in an article of the act as first published."""
    text = shared("law/dr-2015-35-original/art-164-188-market.md").read_text(encoding="utf-8")
    body = text.split(f"### Article {article}\n")[1].split("### Article")[0]
    return [line.strip("|").split("|") for line in body.splitlines() if line.startswith("|")]


def figure(cell):
    return 0.0 if cell == "—" else float(re.sub(r"[ %]", "", cell).replace(",", ".")) / 100


def stored(name):
    cells = model_named("sii@2016-01-01").quantities[name].cells
    return {key: float(value) for key, value in cells.items()}


@pytest.mark.parametrize(("article", "name"), [(166, "rise"), (167, "fall")])
def test_interest_shocks_are_those_printed(article, name):
    printed = {(row[0],): figure(row[1]) for row in printed_rows(article) if row[0].isdigit()}
    assert stored(f"market.interest.{name}") == pytest.approx(printed)


@pytest.mark.parametrize(
    ("article", "name", "steps"),
    [(176, "rated", ["0", "1", "2", "3", "4", "56"]), (180, "other_sovereign", ["01", "2", "3", "4", "56"])],
)
def test_spread_tables_are_those_printed(article, name, steps):
    rows = [
        row[2:] for row in printed_rows(article) if len(row) > 10 and row[0].startswith(("up to", "More"))
    ]
    printed = {
        (step, term, band): figure(row[2 * column + offset])
        for band, row in zip(["to_5", "to_10", "to_15", "to_20", "over_20"], rows, strict=True)
        for column, group in enumerate(steps)
        for step in group
        for offset, term in enumerate("ab")
    }
    assert stored(f"market.spread.table.{name}") == pytest.approx(printed)


@pytest.mark.parametrize(
    ("article", "heading", "position", "name"),
    [
        (178, "_bi", 0, "spread.table.securitisation_type1"),
        (178, "_bi", 1, "spread.table.securitisation"),
        (178, "_bi", 2, "spread.table.resecuritisation"),
        (179, "Instantaneous", 0, "spread.credit_derivatives.widening"),
        (181, "Reduction", 0, "spread.matching_factors"),
        (185, "Relative", 0, "concentration.standard_threshold"),
        (186, "Risk factor", 0, "concentration.standard_factor"),
        (186, "Risk factor", 1, "concentration.insurer_factor"),
        (187, "Risk factor", 0, "concentration.sovereign_factor"),
    ],
)
def test_factors_are_those_printed(article, heading, position, name):
    row = [row[1:] for row in printed_rows(article) if row[0].startswith(heading)][position]
    ours = [value for key, value in stored(f"market.{name}").items() if key != ("unrated",)]
    assert ours == pytest.approx([figure(cell) for cell in row])
