"""What must hold for any portfolio, and what must be refused."""

import random

import pytest

import solvspec

VERSIONS = ["sii@2016-01-01", "sii@2018-12-31", "sii@2026-12-31", "sii@2027-01-30"]
PARTS = [
    f"market.{part}" for part in ("interest", "equity", "property", "spread", "concentration", "currency")
]
CHARGES = ["market", *PARTS]
KINDS = ["bond", "bond", "covered_bond", "sovereign", "other_sovereign", "securitisation", "resecuritisation"]
KINDS += ["equity_type1", "equity_type2", "strategic_equity_type1", "property", "fund"]
TODAY = "sii@2026-12-31"
BOND = {"id": "B7", "kind": "bond", "issuer": "Bank", "value": 100, "cqs": 2, "duration": 5}
FUND = {"id": "F1", "kind": "fund", "issuer": "Fund", "value": 100}
HOLDING = {
    "id": "H1",
    "kind": "equity_type1",
    "issuer": "Maker",
    "cqs": "unrated",
    "parent": "F1",
    "weight": 0.6,
}


def portfolio(seed):
    draw = random.Random(seed)
    return [
        {
            "id": f"A{number}",
            "kind": draw.choice(KINDS),
            "issuer": f"Issuer {draw.randrange(8)}",
            "currency": draw.choice(["EUR", "EUR", "USD", "DKK"]),
            "value": draw.lognormvariate(4, 1),
            "cqs": draw.choice([*"0123456", "unrated"]),
            "duration": draw.uniform(0, 30),
        }
        for number in range(40)
    ]


def run(assets, version=TODAY, targets=CHARGES, methods=None, **changes):
    inputs = {
        "assets": assets,
        "liabilities": [{"currency": "USD", "value": 300}],
        "curve": [{"maturity": year, "rate": 0.01 + year / 1000} for year in range(1, 11)],
        "cash_flows": [
            {"maturity": 2, "assets": 900, "liabilities": 100},
            {"maturity": 10, "assets": 100, "liabilities": 800},
        ],
        "market.equity.symmetric_adjustment": 0.01,
        "market.spread.credit_derivatives": 0,
        **changes,
    }
    return solvspec.load(version).run(inputs, targets=targets, methods=methods or {}, currency="EUR")


def charges(assets, version=TODAY):
    result = run(assets, version)
    return {name: result[name] for name in CHARGES}


@pytest.mark.parametrize("version", VERSIONS)
def test_order_and_splitting_change_nothing_and_diversification_never_adds(version):
    for seed in range(3):
        assets, draw = portfolio(seed), random.Random(seed)
        whole = charges(assets, version)
        assert all(charge > 0 for charge in whole.values())
        assert max(whole[part] for part in PARTS) <= whole["market"] <= sum(whole[part] for part in PARTS)
        assert charges(draw.sample(assets, len(assets)), version) == pytest.approx(whole, rel=1e-12)
        split = []
        for row in assets:
            part = row["value"] * draw.random()
            split += [{**row, "value": part}, {**row, "id": row["id"] + "b", "value": row["value"] - part}]
        assert charges(split, version) == pytest.approx(whole, rel=1e-12)


@pytest.mark.parametrize("depth", [1, 2, 3])
def test_holding_through_funds_is_the_same_as_holding_directly(depth):
    assets = portfolio(5)
    total = sum(row["value"] for row in assets)
    funds = [{"id": "F1", "kind": "fund", "currency": "CHF", "value": total}]
    funds += [{"id": f"F{n + 1}", "kind": "fund", "parent": f"F{n}", "weight": 1} for n in range(1, depth)]
    holdings = [{**row, "parent": f"F{depth}", "weight": row["value"] / total} for row in assets]
    for row in holdings:
        del row["value"]
    assert charges(funds + holdings) == pytest.approx(charges(assets), rel=1e-9)
    result = run(funds + holdings, targets=["assets.total", "market.reconciliation"])
    assert result["assets.total"] == pytest.approx(total)
    assert result["market.reconciliation"] == pytest.approx(0, abs=1e-8)


def test_what_is_not_looked_through_is_type_2_equity():
    result = run([FUND, HOLDING], targets=["market.equity.type1", "market.equity.type2"])
    assert result["market.equity.type1"] == pytest.approx(60 * 0.40)
    assert result["market.equity.type2"] == pytest.approx(40 * 0.50)


def test_unit_linked_assets_are_on_the_balance_sheet_but_not_charged():
    assets = portfolio(6)
    linked = [*assets, {**FUND, "unit_linked": True}, {**HOLDING, "currency": "USD"}]
    assert charges(linked) == pytest.approx(charges(assets), rel=1e-12)
    total = run(linked, targets=["assets.total"])["assets.total"]
    assert total == pytest.approx(sum(row["value"] for row in assets) + 100)


def test_a_total_that_the_positions_do_not_explain_is_reported():
    result = run([BOND], **{"assets.total": 150})
    assert any("reaches no charge" in str(warning) for warning in result.warnings)
    assert not any("reaches no charge" in str(warning) for warning in run([BOND]).warnings)


def test_bonds_in_a_currency_without_cash_flows_are_reported():
    warnings = run([{**BOND, "currency": "USD"}]).warnings
    assert any("B7" in str(warning) and "No cash flows" in str(warning) for warning in warnings)


def test_net_charges_choose_the_scenario_and_its_correlations():
    inputs = dict.fromkeys(PARTS[2:], 0) | {
        "market.equity": 40,
        "market.interest.up": 50,
        "market.interest.down": 30,
    }
    inputs |= {"market.interest.up.net": 5, "market.interest.down.net": 20, "market.equity.net": 10}
    result = solvspec.load(TODAY).run(inputs, targets=["market", "market.net"], currency="EUR")
    assert result["market"] == pytest.approx((30**2 + 40**2 + 30 * 40) ** 0.5)
    assert result["market.net"] == pytest.approx((20**2 + 10**2 + 20 * 10) ** 0.5)


def test_net_charges_of_leaves_reach_the_module():
    result = run(
        [{**BOND, "currency": "USD"}],
        targets=["market.net"],
        **{"market.interest": 0, "market.interest.direction": "up", "market.concentration": 0},
        **{"market.spread.bonds.net": 3, "market.currency.up.net": {"USD": 4}},
    )
    assert result["market.net"] == pytest.approx((3**2 + 4**2 + 0.5 * 3 * 4) ** 0.5)


def without(row, column):
    return {name: cell for name, cell in row.items() if name != column}


@pytest.mark.parametrize(
    ("assets", "named"),
    [
        ([{**BOND, "kind": "bnd"}], ["B7", "bnd"]),
        ([{**BOND, "cqs": 7}], ["B7", "cqs"]),
        ([{**without(BOND, "cqs"), "rating": "AAB"}], ["B7", "AAB"]),
        ([{**BOND, "currency": "EUX"}], ["B7", "EUX"]),
        ([{**BOND, "id": "B6"}, without(BOND, "cqs")], ["B7", "cqs"]),
        ([{**BOND, "id": "B6"}, without(BOND, "issuer")], ["B7", "issuer"]),
        ([{**BOND, "id": "B6"}, without(BOND, "value")], ["B7", "value"]),
        ([{**BOND, "value": -1}], ["B7", "negative"]),
        ([{**BOND, "duration": -1}], ["B7", "duration"]),
        ([{**BOND, "cqs": "unrated", "issuer_type": "insurer"}], ["solvency_ratio"]),
        ([{**BOND, "matching": True}], ["B7", "matching_relief"]),
        ([FUND, {**HOLDING, "weight": 1.2}], ["F1", "100%"]),
        ([FUND, {**HOLDING, "value": 60}], ["H1", "weight"]),
        ([FUND, {**HOLDING, "parent": "F9"}], ["H1", "F9"]),
        ([BOND, {**HOLDING, "parent": "B7"}], ["H1", "fund"]),
        ([FUND, {**HOLDING, "kind": "fund", "parent": "H1"}], ["H1", "hold each other"]),
    ],
)
def test_bad_positions_are_refused_by_name(assets, named):
    with pytest.raises(solvspec.Error) as refusal:
        run(assets)
    assert all(text in str(refusal.value) for text in named), str(refusal.value)


@pytest.mark.parametrize(
    ("kind", "before", "first"),
    [
        ("infrastructure_equity", "2016-04-01", "2016-04-02"),
        ("infrastructure_corporate_bond", "2017-09-14", "2017-09-15"),
        ("sts_senior", "2018-12-31", "2019-01-01"),
        ("long_term_equity_type1", "2019-07-07", "2019-07-08"),
    ],
)
def test_a_kind_is_refused_until_the_law_knows_it(kind, before, first):
    assets = [{**BOND, "kind": kind}]
    with pytest.raises(solvspec.Error, match="B7"):
        run(assets, f"sii@{before}", ["market.equity", "market.spread"])
    result = run(assets, f"sii@{first}", ["market.equity", "market.spread"])
    assert result["market.equity"] + result["market.spread"] > 0


@pytest.mark.parametrize(
    ("kind", "standard"), [("infrastructure_equity", 30.77), ("infrastructure_corporate_equity", 36.92)]
)
def test_the_equity_transitional_is_open_to_infrastructure(kind, standard):
    assets = [{"id": "E1", "kind": kind, "issuer": "Port", "value": 100, "transitional": True}]
    result = run(assets, "sii@2018-12-31", ["market.equity"], **{"market.equity.year": 2018})
    assert result["market.equity"] == pytest.approx(2 / 7 * standard + 5 / 7 * 22)


def test_a_cash_flow_beyond_the_curve_is_refused():
    with pytest.raises(solvspec.Error, match="ends before"):
        run([BOND], cash_flows=[{"maturity": 11, "assets": 1, "liabilities": 0}])


def test_the_milder_direction_cannot_be_chosen():
    with pytest.raises(solvspec.Error, match="milder"):
        run([BOND], **{"market.interest.direction": "up"})
