"""Facts about a counterparty that the insurer must establish, and points that the text leaves open."""

import math

import pytest

import solvspec

REINSURER = {"id": "R", "name": "Re", "kind": "reinsurance", "cqs": 2, "value": 1000, "risk_mitigation": 400}
LOAN = {"id": "L", "name": "Bank", "kind": "securities_financing", "cqs": 2, "value": 0, "nominal": 1000}
HELD = {"collateral": 700, "collateral_form": "title_transfer", "collateral_adjustment": 100}


def run(row, target="default", regime="sii@2026-12-31", **methods):
    inputs = {"counterparties": [row], "receivables.overdue": 0, "receivables.other": 0}
    return solvspec.load(regime).run(inputs, targets=[target], methods=methods, currency="EUR")


def warnings(result):
    return " ".join(map(str, result.warnings))


def test_unstated_pledges_give_both_losses():
    assert "600, and otherwise 1,080" in warnings(run(REINSURER))
    assert not run(REINSURER | {"heavily_pledged": False}).warnings


@pytest.mark.parametrize(
    ("change", "text"),
    [
        ({"kind": "pool_c", "pool_own_share": 0.1, "pool_ceded": 500}, "heavily_pledged"),
        ({"kind": "derivative", "clearing": "margined", "collateral": 500}, "Article 214"),
        ({"standing": "insurer_below_mcr"}, "Article 211"),
        ({"standing": "insurer", "cqs": "unrated", "solvency_ratio": 0.9}, "Article 211"),
    ],
)
def test_a_fact_that_is_taken_on_trust_is_named(change, text):
    assert text in warnings(run(REINSURER | change))


@pytest.mark.parametrize(
    ("regime", "method", "factor"),
    [
        ("sii@2016-01-01", "standard", 0.5),
        ("sii@2016-04-02", "standard", 0.9),
        ("sii@2019-07-08", "standard", 0.18),
        ("sii@2019-07-08", "uncleared", 0.9),
        ("sii@2027-01-30", "standard", 0.9),
    ],
)
def test_collateral_from_a_pledged_reinsurer(regime, method, factor):
    methods = {"default.reinsurance.pledged_collateral_factor": method}
    result = run(REINSURER | HELD | {"heavily_pledged": True}, "default.type1.lgd", regime, **methods)
    assert result["default.type1.lgd"] == pytest.approx(1080 - factor * 600)


def test_lent_securities_under_each_reading():
    as_type1 = 3 * math.sqrt(0.0005 * 0.9995) * (1000 - 600)
    assert run(LOAN | HELD)["default"] == pytest.approx(150)
    assert run(LOAN | HELD, **{"default.lending_is_type1": "type1"})["default"] == pytest.approx(as_type1)
    assert run(LOAN | HELD, regime="sii@2027-01-30")["default"] == pytest.approx(as_type1)


def test_lent_securities_that_may_count_twice_are_named():
    unclear = {name: value for name, value in LOAN.items() if name != "nominal"} | {"value": 1000}
    assert "count twice" in warnings(run(unclear, "counterparties.total"))
    assert not run(LOAN, "counterparties.total").warnings
