"""Article 68, against a separate calculation on seeded holdings."""

import random

import pytest

import solvspec

TIERS = ("common_equity", "additional_tier1", "tier2")
LOWER = {"own_funds.tier1_restricted": 60, "own_funds.tier2": 40}


def run(inputs, *targets, regime="sii@2026-12-31"):
    return solvspec.load(regime).run(inputs, targets=list(targets), currency="EUR")


def share(value, **more):
    row = {"id": "S", "kind": "strategic_equity_type2", "issuer": "Bank", "value": value}
    return row | {"capital_tier": "common_equity"} | more


@pytest.mark.parametrize("seed", range(6))
def test_each_tier_bears_its_deduction(seed):
    draw = random.Random(seed)
    rows = [
        share(draw.uniform(5, 70), id=str(k), issuer=draw.choice("ABCDE"), capital_tier=draw.choice(TIERS))
        for k in range(9)
    ]
    held = {name: sum(row["value"] for row in rows if row["issuer"] == name) for name in "ABCDE"}
    small = sum(value for value in held.values() if value <= 100)
    taken = dict.fromkeys(TIERS, 0)
    for row in rows:
        part = 1 if held[row["issuer"]] > 100 else max(small - 100, 0) / small
        taken[row["capital_tier"]] += part * row["value"]
    tier2 = 40 - taken["tier2"]
    restricted = 60 - taken["additional_tier1"] + min(tier2, 0)
    expected = {
        "own_funds.tier1_unrestricted": 1000 - taken["common_equity"] + min(restricted, 0),
        "own_funds.tier1_restricted.eligible": max(restricted, 0),
        "own_funds.basic_tier2": max(tier2, 0),
        "market.equity.type2": 0.22 * (sum(held.values()) - sum(taken.values())),
        "market.reconciliation": 0,
    }
    inputs = {
        "assets": rows,
        "own_funds.before_participations": 1000,
        "market.equity.symmetric_adjustment": 0,
    }
    result = run(inputs | LOWER, *expected)
    assert {name: result[name] for name in expected} == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(("value", "deducted"), [(100, 0), (100.01, 100.01)])
def test_a_participation_at_the_threshold_is_not_deducted(value, deducted):
    inputs = {"assets": [share(value)], "own_funds.before_participations": 1000}
    name = "own_funds.tier1_unrestricted"
    assert run(inputs | LOWER, name)[name] == pytest.approx(1000 - deducted)


@pytest.mark.parametrize("regime", ["sii@2026-12-31", "sii@2027-01-30"])
@pytest.mark.parametrize("exempt", [False, True])
def test_the_threshold_comes_from_the_balance_sheet(regime, exempt):
    nil = "default health non_life intangibles.value operational adjustment provisions.non_life tax_rate"
    nil += " receivables.overdue receivables.other balance_sheet.tax_base balance_sheet.other_liabilities"
    nil += " own_funds.deductions own_funds.tier1_restricted own_funds.tier2 own_funds.ancillary_tier2"
    nil += " market.interest.up market.interest.down market.concentration market.spread"
    nil += " market.equity.symmetric_adjustment"
    inputs = dict.fromkeys(nil.split(), 0) | {
        "assets": [share(200, deduction_exempt=exempt)],
        "counterparties": [],
        "life": 100,
        "balance_sheet.other_assets": 1500,
        "provisions.life": 700,
        "curve": [{"maturity": 1, "rate": 0}],
        "risk_margin.projection": [{"year": 0, "driver.life": 1}],
    }
    result = run(inputs, "own_funds.eligible_scr", "market", regime=regime)
    margin = 6 if regime == "sii@2026-12-31" else 4.75
    assert result["own_funds.eligible_scr"] == pytest.approx(1000 - margin - (0 if exempt else 200))
    assert result["market"] == pytest.approx(44 if exempt else 0)


def test_only_a_strategic_participation_is_exempt():
    inputs = {"assets": [share(200, kind="equity_type2", deduction_exempt=True)]}
    with pytest.raises(solvspec.Error, match="strategic"):
        run(inputs | {"own_funds.before_participations": 1000}, "assets.deducted")
