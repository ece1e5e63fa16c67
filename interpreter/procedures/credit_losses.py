"""Simulated losses of a credit portfolio.

No array of obligors by runs is ever whole in memory. To allocate, a simulation is replayed from its seed.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.procedures import ProcedureError, procedure
from solvspec.interpreter.procedures.streams import blocks

Losses = Iterator[tuple[slice, Array]]  # a block of runs, and its losses by run and obligor


@procedure("(n,s),(n,s),(n),(n),(),()->(r)", draws=True)
def migration_losses(
    probabilities: Array,
    losses: Array,
    correlations: Array,
    sectors: Array,
    sector_correlation: float,
    seed: float,
    runs: int,
) -> Array:
    return _totals(
        _migrations(probabilities, losses, correlations, sectors, sector_correlation, seed, runs), runs
    )


@procedure("(n,s),(n,s),(n),(n),(),(),(r),()->(n)", draws=True)
def migration_moments(
    probabilities: Array,
    losses: Array,
    correlations: Array,
    sectors: Array,
    sector_correlation: float,
    seed: float,
    weights: Array,
    power: float,
) -> Array:
    simulated = _migrations(
        probabilities, losses, correlations, sectors, sector_correlation, seed, len(weights)
    )
    return _moments(simulated, len(losses), weights, power)


@procedure("(n),(n),(),()->(r)", draws=True)
def common_shock_losses(baselines: Array, losses: Array, shape: float, seed: float, runs: int) -> Array:
    return _totals(_shocks(baselines, losses, shape, seed, runs), runs)


@procedure("(n),(n),(),(),(r),()->(n)", draws=True)
def common_shock_moments(
    baselines: Array, losses: Array, shape: float, seed: float, weights: Array, power: float
) -> Array:
    return _moments(_shocks(baselines, losses, shape, seed, len(weights)), len(losses), weights, power)


def _migrations(
    probabilities: Array,
    losses: Array,
    correlations: Array,
    sectors: Array,
    sector_correlation: float,
    seed: float,
    runs: int,
) -> Losses:
    from scipy.special import ndtri

    if np.any(probabilities < 0) or np.any(np.abs(probabilities.sum(axis=1) - 1) > 1e-9):
        raise ProcedureError("each obligor's probabilities must be 0 or more, and add up to 1.")
    if np.any((correlations < 0) | (correlations > 1)) or not 0 <= sector_correlation <= 1:
        raise ProcedureError("each correlation must lie between 0 and 1.")
    reached = probabilities.any(axis=0)
    worst_first = np.ascontiguousarray(losses[:, reached][:, ::-1])
    below = np.cumsum(probabilities[:, reached][:, :0:-1], axis=1)
    thresholds = np.ascontiguousarray(ndtri(np.minimum(below, 1)).T)
    first_cell = np.arange(len(losses)) * worst_first.shape[1]
    sector = sectors.astype(np.intp)
    loading, own_loading = np.sqrt(correlations), np.sqrt(1 - correlations)
    for block, random in blocks(seed, runs, len(losses)):
        size = block.stop - block.start
        factors = np.sqrt(sector_correlation) * random.standard_normal((size, 1))
        factors = factors + np.sqrt(1 - sector_correlation) * random.standard_normal(
            (size, sector.max(initial=0) + 1)
        )
        returns = random.standard_normal((size, len(losses)))
        returns *= own_loading
        returns += factors.take(sector, axis=1) * loading
        state = np.zeros(returns.shape, np.min_scalar_type(len(thresholds)))
        for threshold in thresholds:
            state += returns > threshold
        yield block, worst_first.take(first_cell + state)


def _shocks(baselines: Array, losses: Array, shape: float, seed: float, runs: int) -> Losses:
    if np.any((baselines < 0) | (baselines > 1)) or shape <= 0:
        raise ProcedureError("each probability must lie between 0 and 1, and the shape above 0.")
    distinct, position = np.unique(baselines, return_inverse=True)
    exponents = np.divide(shape, distinct, out=np.full(len(distinct), np.inf), where=distinct > 0)
    for block, random in blocks(seed, runs, len(losses)):
        size = block.stop - block.start
        with np.errstate(under="ignore"):
            shocked = distinct + (1 - distinct) * random.random((size, 1)) ** exponents
        yield block, losses * (random.random((size, len(losses))) < shocked.take(position, axis=1))


def _totals(simulated: Losses, runs: int) -> Array:
    totals = np.empty(runs)
    for block, losses in simulated:
        totals[block] = losses.sum(axis=1)
    return totals


def _moments(simulated: Losses, obligors: int, weights: Array, power: float) -> Array:
    moments = np.zeros(obligors)
    for block, losses in simulated:
        counted = np.flatnonzero(weights[block])
        moments += (weights[block][counted, None] * losses[counted] ** power).sum(axis=0)
    return moments
