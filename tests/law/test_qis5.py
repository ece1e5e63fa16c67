"""QIS5 as a whole. Single formulas have worked examples in the spec."""

import math

import pytest
from scipy import stats

import solvspec

CURVE = [{"maturity": year, "rate": 0.03} for year in range(1, 6)]
MARKET = [
    f"market.{risk}" for risk in ["equity", "property", "spread", "currency", "concentration", "illiquidity"]
]
OTHER_MODULES = dict.fromkeys(["market", "default", "health", "non_life", "intangibles", "operational"], 0)
LIFE = [
    f"life.{risk}"
    for risk in ["mortality", "longevity", "disability", "expense", "revision", "lapse", "catastrophe"]
]


@pytest.fixture(scope="module")
def qis5():
    return solvspec.load("qis5@2009-12-31")


@pytest.fixture
def value(qis5):
    def run(target, inputs, methods=None):
        return qis5.run(inputs, targets=[target], methods=methods or {}, currency="EUR")[target]

    return run


def test_illiquidity_offsets_spread_risk(value):
    inputs = dict.fromkeys([*MARKET, "market.interest.up", "market.interest.down"], 0)
    inputs |= {"market.spread": 80, "market.illiquidity": 30}
    assert value("market", inputs) == pytest.approx(70)


@pytest.mark.parametrize(("up", "expected"), [(30, math.sqrt(2800)), (75, 85)])
def test_the_larger_market_charge_picks_the_interest_shock(value, up, expected):
    inputs = dict.fromkeys(MARKET, 0) | {
        "market.equity": 40,
        "market.interest.up": up,
        "market.interest.down": 20,
    }
    assert value("market", inputs) == pytest.approx(expected)


def test_an_interest_charge_needs_its_direction(value):
    with pytest.raises(solvspec.Error, match=r"market\.interest\.direction"):
        value("market", dict.fromkeys([*MARKET, "market.interest"], 10))


def test_premium_risk_is_a_lognormal_quantile(value):
    row = {"segment": "credit", "region": "oceania", "premium_next": 900, "premium_last": 1000}
    variance = 1 + 0.215**2
    loss = stats.lognorm(math.sqrt(math.log(variance)), scale=1000 / math.sqrt(variance))
    charge = value("non_life.premium_reserve", {"non_life.volumes": [row | {"claims_provision": 0}]})
    assert charge == pytest.approx(loss.ppf(0.995) - 1000)


def test_one_counterparty_has_the_variance_of_one_default(value):
    bank = {"id": "C1", "name": "Bank", "kind": "cash", "cqs": "A", "value": 1000}
    assert value("default.type1", {"counterparties": [bank]}) == pytest.approx(
        3000 * math.sqrt(0.0005 * 0.9995)
    )


def test_structured_credit_must_be_supplied(value):
    tranche = {"id": "S1", "kind": "securitisation", "value": 100, "cqs": 1, "duration": 3}
    inputs = {"assets": [tranche], "market.spread.credit_derivatives": 0}
    with pytest.raises(solvspec.Error, match=r"market\.spread\.securitisation"):
        value("market.spread", inputs)
    assert value("market.spread", inputs | {"market.spread.securitisation": 12}) == 12


def test_profit_sharing_absorbs_losses_of_single_risks(value):
    inputs = OTHER_MODULES | dict.fromkeys(LIFE, 0) | {"life.mortality": 100, "life.mortality.net": 30}
    inputs |= {"provisions.discretionary": 50, "adjustment.deferred_taxes": 0}
    assert value("scr", inputs) == pytest.approx(50)


def test_the_five_levels_agree_on_a_proportional_run_off(value):
    estimates = [1000, 700, 400, 100]
    years = [{"year": year, "life": 0.2 * estimate} for year, estimate in enumerate(estimates)]
    duration = sum(estimate / 1.03**year for year, estimate in enumerate(estimates)) / 1000
    expected = 0.06 * sum(0.2 * estimate / 1.03 ** (year + 1) for year, estimate in enumerate(estimates))
    inputs = OTHER_MODULES | {
        "market": 500,
        "life": 200,
        "adjustment": 0,
        "curve": CURVE,
        "risk_margin.projection": years,
        "risk_margin.approximation": years,
        "run_off": [{"year": year, "best_estimate": estimate} for year, estimate in enumerate(estimates)],
        "risk_margin.duration": duration,
        "risk_margin.best_estimate": 1000,
        "risk_margin.percentage": expected / 1000,
    }
    for level in ("projection", "each_risk", "proportional", "duration", "percentage"):
        assert value("risk_margin", inputs, {"risk_margin": level}) == pytest.approx(expected), level


def test_level_two_runs_a_simplification_in_each_year(value):
    inputs = OTHER_MODULES | dict.fromkeys(LIFE[:-1], 0) | {"adjustment": 0, "curve": CURVE}
    at_risk = "life.catastrophe.capital_at_risk"
    inputs |= {
        at_risk: 1e5,
        "risk_margin.approximation": [{"year": 0, at_risk: 1e5}, {"year": 1, at_risk: 4e4}],
    }
    methods = {"risk_margin": "each_risk", "life.catastrophe": "simplified"}
    assert value("risk_margin", inputs, methods) == pytest.approx(0.06 * (150 / 1.03 + 60 / 1.03**2))


def test_every_run_says_that_the_text_was_not_read(qis5):
    result = qis5.run({"intangibles.value": 10}, targets=["intangibles"], currency="EUR")
    assert any("recalled" in str(warning) for warning in result.warnings)
