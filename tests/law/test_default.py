"""Counterparty default risk as a whole. Single formulas have worked examples in the spec."""

import math
import random
import re

import numpy as np
import pytest
from support import shared

import solvspec

TODAY, REVIEW = "sii@2026-12-31", "sii@2027-01-30"
VERSIONS = ["sii@2016-01-01", TODAY, REVIEW]
CASH = {"id": "R1", "name": "Bank", "kind": "cash", "cqs": 3, "value": 1000}
AMOUNTS = (
    "value",
    "risk_mitigation",
    "collateral",
    "collateral_adjustment",
    "property_value",
    "property_adjustment",
)


def run(rows, regime=TODAY, target="default", currency="EUR", methods=None):
    inputs = {"counterparties": rows, "receivables.overdue": 0, "receivables.other": 0}
    return solvspec.load(regime).run(inputs, targets=[target], methods=methods or {}, currency=currency)


def book(seed):
    draw = random.Random(seed)
    rows = []
    for index, kind in enumerate(["cash", "reinsurance", "derivative", "mortgage", "receivable"] * 4):
        row = {"id": f"R{index}", "name": f"N{draw.randrange(6)}", "kind": kind, "cqs": draw.randrange(7)}
        row["value"] = draw.uniform(1, 1000)
        if kind in ("reinsurance", "derivative"):
            row |= {"risk_mitigation": draw.uniform(0, 500), "collateral_form": "security"}
            row |= {"collateral": draw.uniform(50, 900), "collateral_adjustment": draw.uniform(0, 50)}
        if kind == "mortgage":
            row |= {"property_value": draw.uniform(200, 1500), "property_adjustment": draw.uniform(0, 200)}
        rows.append(row)
    return rows


@pytest.mark.parametrize("regime", VERSIONS)
@pytest.mark.parametrize("seed", range(3))
def test_order_and_splitting_change_nothing_and_parts_diversify(regime, seed):
    rows = book(seed)
    result = run(rows, regime)
    split = [
        row | {"id": f"{row['id']}/{share}"} | {key: row[key] * share for key in AMOUNTS if key in row}
        for row in rows
        for share in (0.3, 0.7)
    ]
    for same in (random.Random(seed).sample(rows, len(rows)), split):
        assert run(same, regime)["default"] == pytest.approx(result["default"], rel=1e-12)
    parts = result["default.type1"], result["default.type2"]
    assert 0 < max(parts) < result["default"] < sum(parts)
    assert result["default.type1"] <= result["default.type1.lgd"]


@pytest.mark.parametrize("regime", VERSIONS)
def test_a_lone_name_has_the_variance_of_one_coin(regime):
    sigma = run([CASH], regime)["default.type1.sigma"]
    assert sigma == pytest.approx(1000 * math.sqrt(0.0024 * 0.9976))


def test_a_sovereign_adds_no_variance_but_can_lower_the_multiple():
    weak = CASH | {"cqs": 4}
    safe = {"id": "R2", "name": "Central bank", "kind": "cash", "standing": "sovereign", "value": 9000}
    sigma = 1000 * math.sqrt(0.012 * 0.988)
    assert run([safe])["default"] == 0
    assert run([weak])["default"] == pytest.approx(5 * sigma)
    assert run([weak, safe])["default"] == pytest.approx(3 * sigma)


@pytest.mark.parametrize(
    ("date", "factor"), [("2016-01-01", 0.5), ("2016-04-02", 0.9), ("2019-07-08", 0.18), ("2027-01-30", 0.9)]
)
def test_the_collateral_of_a_pledged_reinsurer_in_each_version(date, factor):
    row = CASH | {"kind": "reinsurance", "risk_mitigation": 0, "heavily_pledged": True, "collateral": 100}
    row |= {"collateral_form": "title_transfer", "collateral_adjustment": 0}
    assert run([row], f"sii@{date}")["default.type1.lgd"] == pytest.approx(900 - 100 * factor)


def test_a_repo_moves_to_type_1_in_2027():
    repo = [CASH | {"kind": "securities_financing"}]
    assert run(repo)["default"] == pytest.approx(150)
    assert run(repo, REVIEW)["default"] == pytest.approx(3000 * math.sqrt(0.0024 * 0.9976))


def test_another_currency_needs_no_exchange_rate_without_mortgages():
    assert run([CASH], currency="SEK")["default"] == run([CASH])["default"]


@pytest.mark.parametrize(
    ("change", "text"),
    [
        ({"kind": "csah"}, "csah"),
        ({"cqs": 7}, "cqs"),
        ({"cqs": None}, "cqs"),
        ({"name": None}, "name"),
        ({"value": -5}, "negative"),
        ({"kind": "reinsurance"}, "risk_mitigation"),
        ({"kind": "reinsurance", "risk_mitigation": 0, "collateral": 5}, "collateral_form"),
        ({"kind": "mortgage"}, "property_"),
        ({"kind": "defaulted_loan"}, "2027"),
        ({"kind": "commitment_given", "nominal": 2000}, "liability"),
        ({"cqs": "unrated", "standing": "insurer"}, "solvency_ratio"),
        ({"cqs": "unrated", "solvency_ratio": 1.8}, "standing"),
    ],
)
def test_a_bad_row_is_refused(change, text):
    with pytest.raises(solvspec.Error, match=text):
        run([CASH | {"id": "R0"}, CASH | change])


def test_the_simplified_charge_is_refused_above_its_limit():
    with pytest.raises(solvspec.Error, match="at most"):
        run([CASH | {"cqs": 6}], methods={"default.type1": "simplified"})


@pytest.mark.parametrize(
    ("change", "text"),
    [
        ({"collateral": 5}, "no credit"),
        ({"kind": "mortgage", "value": 2e6, "property_value": 0, "property_adjustment": 0}, "spread risk"),
    ],
)
def test_a_doubtful_row_gives_a_warning(change, text):
    assert any(text in str(warning) for warning in run([CASH | change]).warnings)


def test_the_probabilities_are_those_printed_in_article_199():
    text = shared("law/dr-2015-35-original/art-189-202-counterparty-default.md").read_text(encoding="utf-8")
    by_step, ratios, by_ratio = (
        [float(cell.replace(",", ".")) / 100 for cell in re.findall(r"([\d,]+) %", line)]
        for line in text.splitlines()
        if line.startswith(("|Probability of default", "|Solvency ratio|"))
    )
    rows = [{"cqs": step} for step in range(7)]
    rows += [{"cqs": "unrated", "standing": "insurer", "solvency_ratio": ratio} for ratio in ratios]
    rows = [CASH | row | {"id": f"R{index}"} for index, row in enumerate(rows)]
    ours = run(rows, target="counterparties.pd")["counterparties.pd"]
    assert np.ravel(ours) == pytest.approx(by_step + by_ratio)
