"""The procedures of the packs, against closed forms and plain simulations."""

import numpy as np
import pytest
from scipy import integrate, stats

from solvspec.interpreter.procedures import ProcedureError
from solvspec.interpreter.procedures.bootstrap import resampled_reserves
from solvspec.interpreter.procedures.credit_losses import (
    common_shock_losses,
    migration_losses,
    migration_moments,
)
from solvspec.interpreter.procedures.firm_value import implied_asset_value, implied_asset_volatility
from solvspec.interpreter.procedures.poisson_gamma import (
    poisson_gamma_distribution,
    poisson_gamma_tail_defaults,
)
from solvspec.interpreter.procedures.samples import order_statistics, sample_quantile


@pytest.mark.parametrize(("level", "expected"), [(0, 1), (0.07, 7), (0.071, 8), (0.995, 100), (1, 100)])
def test_a_quantile_is_the_least_outcome_that_reaches_the_level(level, expected):
    assert sample_quantile(np.arange(100.0, 0, -1), level) == expected


def test_sorting_refuses_another_number_of_ranks():
    with pytest.raises(ProcedureError, match="3 outcomes for 2 ranks"):
        order_statistics(np.ones(3), 2)


@pytest.mark.parametrize(
    ("assets", "volatility", "debt", "horizon"),
    [(100, 0.25, 66, 2), (100, 0.05, 1, 1), (100, 0.4, 150, 1), (3e11, 0.02, 2.9e11, 0.5), (1, 1.5, 0.9, 10)],
)
def test_equity_gives_back_the_assets_that_priced_it(assets, volatility, debt, horizon):
    deviation = volatility * horizon**0.5
    d1 = np.log(assets / debt) / deviation + deviation / 2
    equity = assets * stats.norm.cdf(d1) - debt * stats.norm.cdf(d1 - deviation)
    equity_volatility = volatility * assets * stats.norm.cdf(d1) / equity
    assert implied_asset_volatility(equity, equity_volatility, debt, horizon) == pytest.approx(
        volatility, 1e-9
    )
    assert implied_asset_value(equity, volatility, debt, horizon) == pytest.approx(assets, 1e-12)


def bootstrap(dispersion, seed=1.0, residual=0.0, runs=50_000):
    """The youngest origin comes first. The factors are 2 and 0.9, and the tail is 1.1."""
    fitted = np.array([[300.0, 0, 0], [100, 100, -20], [200, 200, 0]])
    ones = np.ones((3, 3))
    return resampled_reserves(
        fitted, np.array([1.0, 3, 2]), residual * ones, ones, dispersion, 1.1, ones, seed, runs
    )


def test_without_noise_the_bootstrap_is_the_chain_ladder():
    assert pytest.approx(np.array([[294, 18, -4]] * 2)) == bootstrap(0, runs=2).T


def test_process_variance_is_the_dispersion_times_the_absolute_payments():
    reserves = bootstrap(2)
    assert reserves.mean(axis=1) == pytest.approx([294, 18, -4], abs=0.5)
    assert reserves.var(axis=1) == pytest.approx(2 * np.array([300 + 60 + 54, 18, 40 + 36]), rel=0.03)


def test_the_bootstrap_refuses_a_bad_seed():
    with pytest.raises(ProcedureError, match="Give a whole number"):
        bootstrap(1, seed=1.5)


def test_the_fitted_factors_stand_in_where_a_resampled_volume_vanishes():
    latest = np.array([300 - 20 * 300**0.5, 180 - 20 * (10 + 10 + 20**0.5), 400 - 40 * 200**0.5])
    to_come = np.array([2 * 0.9 * 1.1, 1.1, 0.9 * 1.1]) - 1
    assert bootstrap(0, residual=-20, runs=2)[:, 0] == pytest.approx(latest * to_come)


@pytest.mark.parametrize(
    ("obligors", "variance", "levels"),
    [(100, 0.5, 8), (100_000, 0.04, 4000), (100_000, 0, 2200), (50, 1e-13, 9)],
)
def test_a_homogeneous_portfolio_has_negative_binomial_defaults(obligors, variance, levels):
    ones, mean = np.ones(obligors), obligors * 0.02
    found = poisson_gamma_distribution(ones, 0.02 * ones, 0 * ones, ones, np.array([variance]), levels)
    law = stats.nbinom(1 / variance, 1 / (1 + variance * mean)) if variance > 1e-9 else stats.poisson(mean)
    assert found == pytest.approx(law.pmf(np.arange(levels)), abs=1e-11)


def test_a_mixed_portfolio_matches_a_direct_simulation():
    random, runs = np.random.default_rng(1), 200_000
    sizes, rates = random.integers(1, 30, 12), random.uniform(0.01, 0.2, 12)
    sectors, weights, variances = np.arange(12) % 3, random.uniform(0.3, 1, 12), np.array([0.3, 1, 2])
    factors = random.gamma(1 / variances, variances, (runs, 3))
    defaults = random.poisson(rates * (1 - weights + weights * factors[:, sectors]))
    losses = (defaults * sizes).sum(axis=1)
    portfolio = (1.0 * sizes, rates, 1.0 * sectors, weights, variances)

    found = np.cumsum(poisson_gamma_distribution(*portfolio, 150))
    assert (
        np.abs(found - np.cumsum(np.bincount(losses))[:150] / runs).max() < 1.63 / runs**0.5
    )  # Kolmogorov, 1%
    for level in (20, 70):
        in_tail = defaults * ((losses > level) + 0.4 * (losses == level))[:, None]
        error = poisson_gamma_tail_defaults(*portfolio, level, 0.4) - in_tail.mean(axis=0)
        assert np.all(np.abs(error) < 4 * in_tail.std(axis=0) / runs**0.5)


def test_each_state_is_reached_with_its_probability():
    probabilities = np.array([[0.1, 0.6, 0, 0.3], [0, 0.95, 0.05, 0]])
    losses = np.array([[0.0, 1, 2, 3], [0, 4, 8, 12]])
    arguments = (probabilities, losses, np.array([0.3, 0.6]), np.array([0.0, 1]), 0.5, 7.0)
    totals = migration_losses(*arguments, 200_000).astype(int)
    assert np.bincount(totals % 4) / 200_000 == pytest.approx(probabilities[0], abs=0.004)
    assert np.bincount(totals // 4) / 200_000 == pytest.approx(probabilities[1, :3], abs=0.002)
    weights = 1.0 * (totals > 7)
    replayed = migration_moments(*arguments, weights, 2.0)
    assert list(replayed) == [(weights * (totals % 4) ** 2).sum(), 64 * weights.sum()]


@pytest.mark.parametrize(("sectors", "correlation"), [([0.0, 0], 0.6), ([0.0, 1], 0.3)])
def test_joint_defaults_follow_the_bivariate_normal(sectors, correlation):
    probabilities, losses = np.array([[0.9, 0.1], [0.8, 0.2]]), np.array([[0.0, 1], [0, 1]])
    totals = migration_losses(
        probabilities, losses, np.array([0.4, 0.9]), np.array(sectors), 0.5, 3.0, 400_000
    )
    first, second = stats.norm.ppf([0.1, 0.2])
    expected, _ = integrate.quad(
        lambda x: (
            stats.norm.pdf(x) * stats.norm.cdf((second - correlation * x) / (1 - correlation**2) ** 0.5)
        ),
        -9,
        first,
    )
    assert np.mean(totals == 2) == pytest.approx(expected, abs=0.0012)


def test_a_common_shock_spares_the_safe_and_always_hits_the_defaulted():
    assert set(common_shock_losses(np.array([0.0, 1]), np.array([5.0, 7]), 0.25, 1.0, 1000)) == {7}
