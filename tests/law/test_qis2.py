"""QIS2 as a whole. Single formulas have worked examples in the spec."""

import math
import random

import numpy as np
import pytest
from scipy import integrate, stats

import solvspec

CURVE = [{"maturity": year, "rate": 0.03} for year in range(1, 31)]
LIFE = [f"life.{risk}" for risk in ["mortality", "longevity", "morbidity", "disability", "lapse", "expense"]]


@pytest.fixture(scope="module")
def qis2():
    return solvspec.load("qis2@2005-12-31")


@pytest.fixture
def value(qis2):
    def run(target, inputs, methods=None, currency="EUR"):
        return qis2.run(inputs, targets=[target], methods=methods or {}, currency=currency)[target]

    return run


def tail_loss(sigma, level):
    """The mean of a lognormal loss of mean 1 beyond its quantile, less 1, by quadrature."""
    loss = stats.lognorm(math.sqrt(math.log(1 + sigma**2)), scale=1 / math.sqrt(1 + sigma**2))
    return integrate.quad(lambda x: x * loss.pdf(x), loss.ppf(level), 50)[0] / (1 - level) - 1


def liability_line(**changes):
    row = {"line": "general_liability", "premium_next": 0, "premium_last": 2e8, "premium_gross": 3e8}
    return {"non_life.lines": [row | {"provision": 0, "provision_gross": 0} | changes]}


def test_premium_risk_is_a_tail_value_at_risk(value):
    assert value("non_life.premium", liability_line()) == pytest.approx(2.1e8 * tail_loss(0.25, 0.99))


def test_mcr_takes_last_years_premiums_at_a_lower_level(value):
    inputs = liability_line() | {"non_life.catastrophe": 0}
    assert value("mcr.non_life", inputs) == pytest.approx(2e8 * tail_loss(0.25, 0.9))


def test_mcr_charges_nothing_without_volatility(value):
    inputs = liability_line() | {"non_life.catastrophe": 0, "non_life.premium.sigma": 0}
    assert value("mcr.non_life", inputs) == pytest.approx(0, abs=1e-4)


def test_the_narrow_reading_of_the_mcr_can_be_chosen(value):
    inputs = liability_line(premium_last=0, provision=1e8, provision_gross=1e8) | {"non_life.catastrophe": 0}
    assert value("mcr.non_life", inputs) == pytest.approx(1e8 * tail_loss(0.2, 0.9))
    inputs["mcr.non_life.reserve_confidence"] = 0.99
    assert value("mcr.non_life", inputs) == pytest.approx(1e8 * tail_loss(0.2, 0.99))


def test_size_thresholds_are_in_euros(value):
    zloty = liability_line(premium_gross=2.56e8) | {"exchange_rate.eur": 4}
    assert value("non_life.premium.sigma", zloty, currency="PLN") == pytest.approx(0.25 * 10 / 8)


def test_fifteen_years_of_history_get_full_credibility(value):
    draw = random.Random(1)
    ratios = [draw.uniform(0.8, 1.2) for _ in range(18)]
    history = [
        {"line": "general_liability", "year": 1988 + index, "premium": 2.1e8, "combined_ratio": ratio}
        for index, ratio in enumerate(ratios)
    ]
    inputs = liability_line() | {"non_life.history": history}
    own = value("non_life.premium", inputs, {"non_life.premium": "own_history"})
    assert own == pytest.approx(2.1e8 * tail_loss(np.std(ratios[3:], ddof=1), 0.99))
    assert value("non_life.expected_result.premium", inputs) == pytest.approx(
        2.1e8 * (1 - np.mean(ratios[-5:]))
    )


def test_a_letter_grade_moves_its_cells(value):
    modules = {"market": 30, "credit": 40, "life": 0, "health": 0, "non_life": 0, "operational": 0}
    assert value("bscr", modules) == pytest.approx(math.sqrt(2500 + 1800))
    assert value("bscr", modules | {"grade.medium_high": 0}) == pytest.approx(50)


@pytest.mark.parametrize(("side", "shock"), [("assets", 0.4), ("liabilities", -0.3)])
def test_interest_methods_agree_on_the_sign(value, side, shock):
    flow = {"maturity": 8, "assets": 0, "liabilities": 0} | {side: 1000}
    inputs = {"curve": CURVE, "cash_flows": [flow]}
    exact = 1000 * abs(1.03**-8 - (1 + 0.03 * (1 + shock)) ** -8)
    assert value("market.interest", inputs) == pytest.approx(exact)
    for method in ("cash_flows", "duration"):
        methods = {"market.interest": "factor", "market.interest.linear_loss": method}
        assert value("market.interest", inputs, methods) == pytest.approx(abs(shock) * 0.03 * 8000 / 1.03**9)


def test_the_mcr_keeps_the_factor_result_under_the_scenario_method(qis2):
    inputs = dict.fromkeys(LIFE[:-1], 0) | {"life.expense.fixed": 300, "life.expense.scenario": 80}
    methods = {"life.expense": "scenario"}
    result = qis2.run(inputs, targets=["life", "mcr.life"], methods=methods, currency="EUR")
    assert (result["life"], result["mcr.life"]) == pytest.approx((80, 15))


def test_the_mcr_refuses_a_non_life_total_of_the_scr(value):
    with pytest.raises(solvspec.Error, match="non_life"):
        value("mcr.non_life", {"non_life": 100})


def test_profit_sharing_must_run_off(value):
    inputs = dict.fromkeys(["market", "credit", "health", "non_life", "operational"], 0) | {
        "life": 100,
        "profit_sharing": 20,
        "curve": CURVE,
        "risk_margin.projection": [{"year": 0, "life": 100}, {"year": 1, "life": 50}],
    }
    with pytest.raises(solvspec.Error, match="profit_sharing"):
        value("risk_margin", inputs)
    for row, relief in zip(inputs["risk_margin.projection"], (20, 10), strict=True):
        row["profit_sharing"] = relief
    assert value("risk_margin", inputs) == pytest.approx(0.06 * (80 / 1.03 + 40 / 1.03**2))


def test_the_percentile_of_simulations_nears_the_lognormal_one(value):
    loss = stats.lognorm(math.sqrt(math.log(1.04)), scale=1000 / math.sqrt(1.04))
    outcomes = [{"value": float(x)} for x in loss.ppf((np.arange(2000) + 0.5) / 2000)]
    expected, mean = loss.ppf(0.75) - 1000, {"risk_margin.best_estimate": 1000}
    assert value("risk_margin", mean | {"risk_margin.deviation": 200}) == pytest.approx(expected)
    assert value("risk_margin", mean | {"risk_margin.outcomes": outcomes}) == pytest.approx(expected, abs=0.5)


def test_an_indefinite_matrix_warns(qis2):
    result = qis2.run(dict.fromkeys(LIFE, 1), targets=["life"], currency="EUR")
    assert any("semi-definite" in str(warning) for warning in result.warnings)
