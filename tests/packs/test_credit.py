"""The credit pack, against closed forms and direct simulations."""

import numpy as np
import pytest
from scipy import stats
from support import ROOT, shared

import solvspec

EXAMPLE = ROOT / "examples" / "credit" / "case.yaml"


def run(inputs, *targets):
    return solvspec.load("credit@2026-12-31").run(inputs, targets=targets, currency="EUR")


def portfolio(size, **columns):
    columns = {"exposure": 1.0, "loss_given_default": 1.0, **columns}
    return {"id": [f"n{row}" for row in range(size)]} | {
        name: np.broadcast_to(values, size).tolist() for name, values in columns.items()
    }


def test_kmv_gives_the_textbook_example():
    """Hull, Options, Futures, and Other Derivatives, as recalled: assets of 12.40 at 21.23%, and 12.7%."""
    inputs = {
        "firm.equity": 3,
        "firm.equity_volatility": 0.8,
        "firm.debt": 10,
        "firm.rate": 0.05,
        "firm.horizon": 1,
    }
    result = run(inputs, "firm.assets", "firm.volatility", "merton.equity", "merton.default_probability")
    assert result["firm.assets"] == pytest.approx(12.40, abs=0.005)
    assert result["firm.volatility"] == pytest.approx(0.2123, abs=0.00005)
    assert result["merton.default_probability"] == pytest.approx(0.127, abs=0.0005)
    assert result["merton.equity"] == pytest.approx(3, rel=1e-12)


def test_the_built_in_transitions_are_the_published_ones():
    published = np.genfromtxt(shared("data/credit/sp-transitions-1981-2019.csv"), delimiter=",")[1:, 1:9]
    assert run({}, "transition")["transition"] == pytest.approx(published / published.sum(axis=1)[:, None])


@pytest.mark.parametrize("size", [200, 100_000])
def test_creditrisk_on_a_homogeneous_portfolio_is_negative_binomial(size):
    law = stats.nbinom(4, 1 / (1 + 0.25 * 0.01 * size))
    quantile = law.ppf(0.995)
    tail = quantile + law.sf(np.arange(quantile, 20 * quantile)).sum() / 0.005
    inputs = {
        "obligors": portfolio(size, default_probability=0.01),
        "creditrisk.volatility": 0.5,
        "confidence": 0.995,
    }
    names = [f"creditrisk.{name}" for name in ("value_at_risk", "tail_value_at_risk", "standard_deviation")]
    exact, banded = run({**inputs, "creditrisk.unit": 1}, *names), run(inputs, *names)
    assert [exact[name] for name in names] == pytest.approx([quantile, tail, law.std()], rel=1e-8)
    assert [banded[name] for name in names] == pytest.approx([quantile, tail, law.std()], rel=1e-3)


@pytest.mark.parametrize(("size", "runs"), [(40, 200_000), (100_000, 200_000)])
def test_creditrisk_on_a_mixed_portfolio_matches_a_direct_simulation(size, runs):
    random = np.random.default_rng(2)
    kind = np.arange(size) % 10  # obligors of a kind are alike, so one Poisson draw serves them all
    losses, rates = random.lognormal(10, 0.8, 10), random.uniform(0.005, 0.05, 10)
    sectors, weights, volatility = np.arange(10) % 3, random.uniform(0.5, 1, 10), np.array([0.4, 0.8, 1.3])
    factors = random.gamma(volatility**-2, volatility**2, (runs, 3))[:, sectors]
    by_kind = losses * random.poisson(size / 10 * rates * (1 - weights + weights * factors))
    worst = by_kind[np.argsort(by_kind.sum(axis=1))[-runs // 100 :]]
    inputs = {
        "obligors": portfolio(
            size,
            exposure=losses[kind],
            default_probability=rates[kind],
            sector=np.array(list("cab"))[sectors[kind]],
            sector_volatility=volatility[sectors[kind]],
            sector_weight=weights[kind],
        ),
        "confidence": 0.99,
    }
    result = run(inputs, "creditrisk.value_at_risk", "creditrisk.tail_value_at_risk", "creditrisk.allocation")
    assert result["creditrisk.value_at_risk"] == pytest.approx(worst[0].sum(), rel=0.015)
    assert result["creditrisk.tail_value_at_risk"] == pytest.approx(worst.sum(axis=1).mean(), rel=0.015)
    allocation = np.bincount(kind, result["creditrisk.allocation"])
    assert allocation.sum() == pytest.approx(result["creditrisk.tail_value_at_risk"], rel=1e-7)
    assert np.all(np.abs(allocation - worst.mean(axis=0)) < 4 * worst.std(axis=0) / len(worst) ** 0.5)


def test_creditmetrics_converges_to_vasicek():
    distances = []
    for size in (10, 100, 2000):
        inputs = {
            "obligors": portfolio(size, exposure=1 / size, default_probability=0.02),
            "asset_correlation": 0.2,
            "confidence": 0.99,
            "runs": 30_000,
        }
        result = run(
            inputs,
            "creditmetrics.value_at_risk",
            "creditmetrics.value_at_risk.error",
            "vasicek.value_at_risk",
        )
        distances.append(abs(result["creditmetrics.value_at_risk"] - result["vasicek.value_at_risk"]))
    assert result["vasicek.value_at_risk"] == pytest.approx(
        stats.norm.cdf((stats.norm.ppf(0.02) + 0.2**0.5 * stats.norm.ppf(0.99)) / 0.8**0.5)
    )
    assert distances == sorted(distances, reverse=True)
    assert distances[-1] < 3 * result["creditmetrics.value_at_risk.error"] < distances[1]


def test_simulated_migrations_have_their_mean_and_allocations_add_up():
    models = ("creditmetrics", "common_shock")
    parts = ("mean", "mean.error", "allocation", "tail_value_at_risk")
    targets = [f"{model}.{part}" for model in models for part in parts]
    result = solvspec.run(
        EXAMPLE, targets=[*targets, "expected_loss", "creditmetrics.expected_loss"], inputs={"runs": 30_000}
    )
    for model, mean in zip(models, ("creditmetrics.expected_loss", "expected_loss"), strict=True):
        assert abs(result[f"{model}.mean"] - result[mean]) < 3.5 * result[f"{model}.mean.error"]
        assert sum(result[f"{model}.allocation"]) == pytest.approx(
            result[f"{model}.tail_value_at_risk"], rel=1e-10
        )


def test_the_common_shock_has_the_variance_of_articles_200_and_201():
    chances = np.array([0.0024, 0.012, 0.012, 0.042, 0.042, 0.042, 0.0005, 0])
    losses = np.array([50, 30, 20, 10, 12, 8, 40, 99.0])
    p, total = np.unique(chances[:-1]), np.array([40, 50, 50, 30])
    j, k = p[:, None], p[None, :]
    inter = (j * (1 - j) * k * (1 - k) / (1.25 * (j + k) - j * k) * np.outer(total, total)).sum()
    intra = (1.5 * chances * (1 - chances) / (2.5 - chances) * losses**2).sum()
    inputs = {"obligors": portfolio(8, exposure=losses, default_probability=chances), "runs": 1_000_000}
    name = "common_shock.standard_deviation"
    result = run(inputs, "common_shock.sigma", name, f"{name}.error")
    assert result["common_shock.sigma"] ** 2 == pytest.approx(inter + intra, rel=1e-12)
    assert (
        abs(result[name] - result["common_shock.sigma"]) < 3 * result[f"{name}.error"] < 0.02 * result[name]
    )


def test_stated_errors_match_the_spread_between_seeds():
    obligors = portfolio(30, exposure=np.linspace(1, 3, 30) ** 1.5, default_probability=0.1, correlation=0.3)
    names = [f"creditmetrics.{name}" for name in ("value_at_risk", "tail_value_at_risk", "allocation")]
    results = [
        run(
            {"obligors": obligors, "confidence": 0.95, "runs": 2000, "seed": seed},
            *names,
            *(f"{n}.error" for n in names),
        )
        for seed in range(60)
    ]
    *totals, shares = (
        np.std([each[name] for each in results], axis=0, ddof=1)
        / np.mean([each[f"{name}.error"] for each in results], axis=0)
        for name in names
    )
    assert totals == pytest.approx([1, 1], rel=0.3)
    assert 0.5 < shares.mean() < 1


def test_a_distribution_that_ends_before_the_quantile_is_refused():
    inputs = {
        "obligors": portfolio(1000, default_probability=0.1),
        "creditrisk.volatility": 0.5,
        "creditrisk.unit": 0.01,
        "confidence": 0.995,
    }
    with pytest.raises(solvspec.Error, match="beyond the distribution"):
        run(inputs, "creditrisk.value_at_risk")
