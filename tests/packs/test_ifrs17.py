"""The risk adjustment, against the thesis and against distributions with closed forms."""

import numpy as np
import pytest
from scipy import stats
from support import ROOT

import solvspec

THESIS = {"triangle": str(ROOT / "examples" / "reserving" / "paid.csv"), "basis": "cumulative"}
MEASURES = ("value_at_risk", "tail_value_at_risk", "proportional_hazards")


def run(inputs, *targets, **methods):
    return solvspec.load("ifrs17@2026-12-31").run(inputs, targets=targets, methods=methods, currency="EUR")


@pytest.mark.parametrize(("confidence", "published"), [(0.7, 732217), (0.75, 959247), (0.8, 1210181)])
def test_table_11_of_the_thesis(confidence, published):
    inputs = {**THESIS, "confidence": confidence, "bootstrap.runs": 30_000}
    result = run(inputs, "risk_adjustment", "implied_confidence", "value_at_risk.error")
    # The thesis has a third of our runs, so the difference has twice our standard error.
    assert abs(result["risk_adjustment"] - published) < 3 * 2 * result["value_at_risk.error"]
    assert result["implied_confidence"] == pytest.approx(confidence, abs=1e-12)
    assert any("not discounted" in warning for warning in result.warnings)


def test_each_measure_of_an_exponential_distribution_and_the_level_it_implies():
    outflows = stats.expon.ppf((np.arange(100_000) + 0.5) / 100_000)[::-1]
    inputs = {"simulations": {"outflow": outflows}, "confidence": 0.9, "risk_aversion": 1.25}
    for method, measure in zip(MEASURES, (np.log(10), np.log(10) + 1, 1.25), strict=True):
        result = run(inputs, "risk_adjustment", "implied_confidence", risk_adjustment=method)
        assert result["risk_adjustment"] == pytest.approx(measure - 1, abs=1e-3)
        assert result["implied_confidence"] == pytest.approx(stats.expon.cdf(measure), abs=1e-3)


def test_stated_errors_match_the_spread_between_samples():
    random = np.random.default_rng(1)
    results = [
        run(
            {
                "simulations": {"outflow": random.gamma(50, size=3000)},
                "confidence": 0.8,
                "risk_aversion": 1.4,
            },
            *MEASURES,
            *(f"{name}.error" for name in MEASURES),
        )
        for _ in range(100)
    ]
    for name in MEASURES:
        stated = np.mean([each[f"{name}.error"] for each in results])
        assert np.std([each[name] for each in results], ddof=1) == pytest.approx(stated, rel=0.22)


def test_a_curve_discounts_the_outcomes():
    inputs = {**THESIS, "curve": [{"maturity": 20, "rate": 0.05}]}
    result = run(inputs, "outcome.mean", "bootstrap.mean", "reserve", "reserve.discounted")
    discount = result["reserve.discounted"] / result["reserve"]
    assert discount < 0.95
    assert result["outcome.mean"] / result["bootstrap.mean"] == pytest.approx(discount, rel=1e-3)


GROUPS = [{"name": name, "risk_adjustment": amount} for name, amount in zip("abc", (30, 40, 10), strict=True)]


def pairs(*listed):
    return [{"first": first, "second": second, "value": value} for first, second, value in listed]


def test_allocation_is_the_gradient_of_the_diversified_total():
    matrix, alone = np.array([[1, 0.5, -0.2], [0.5, 1, 0.1], [-0.2, 0.1, 1]]), np.array([30, 40, 10])
    correlations = pairs(("a", "b", 0.5), ("c", "a", -0.2), ("b", "c", 0.1))
    result = run({"groups": GROUPS, "correlations": correlations}, "risk_adjustment", "allocation")
    total = np.sqrt(alone @ matrix @ alone)
    assert result["risk_adjustment"] == pytest.approx(total)
    assert result["allocation"] == pytest.approx(alone * (matrix @ alone) / total)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"groups": GROUPS, "correlations": pairs(("a", "b", 0.5))}, "list every pair"),
        (
            {"groups": GROUPS, "correlations": pairs(("a", "b", 0.5), ("b", "a", 0.4)), "correlation": 0},
            "both orders",
        ),
        ({**THESIS, "confidence": 0.999, "bootstrap.runs": 100}, "No outcome lies beyond"),
        ({**THESIS, "confidence": 75}, "confidence"),
        (THESIS, "confidence"),
    ],
)
def test_refusals(inputs, message):
    with pytest.raises(solvspec.Error, match=message):
        run(inputs, "risk_adjustment")
