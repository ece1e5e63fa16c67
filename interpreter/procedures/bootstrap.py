"""Resampling a claims triangle."""

from __future__ import annotations

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.procedures import ProcedureError, procedure
from solvspec.interpreter.procedures.streams import blocks

_VANISHING = 0.1  # of the fitted volume


@procedure("(i,j),(i),(i,j),(i,j),(),(),(i,j),()->(i,r)", draws=True)
def resampled_reserves(
    fitted: Array,
    latest_age: Array,
    residuals: Array,
    in_pool: Array,
    dispersion: float,
    tail: float,
    weights: Array,
    seed: float,
    runs: int,
) -> Array:
    pool = residuals[in_pool > 0]
    if not len(pool):
        raise ProcedureError("the triangle leaves no residual to resample.")
    # With the most developed origins first, those known at an age are the first so many.
    order = np.argsort(-latest_age, kind="stable")
    known = [int(np.count_nonzero(latest_age > age)) for age in range(fitted.shape[1])]
    fitted, weights = fitted[order], weights[order]
    reserves = np.empty((len(order), runs))
    for block, random in blocks(seed, runs, fitted.size):
        latest, factors = _resample(fitted, known, pool, block.stop - block.start, random)
        reserves[order, block] = _project(latest, [*factors, tail], known, weights, dispersion, random)
    return reserves


def _resample(
    fitted: Array, known: list[int], pool: Array, runs: int, random: np.random.Generator
) -> tuple[Array, list[Array]]:
    """The latest amounts and the development factors of resampled triangles."""
    cumulative = np.zeros((len(fitted), runs))
    factors = []
    for age, count in enumerate(known):
        mean = fitted[:count, age, None]
        increments = pool.take(random.integers(len(pool), size=(count, runs)))
        increments *= np.sqrt(np.abs(mean))
        increments += mean
        if age:
            volume = cumulative[:count].sum(axis=0)
            usual = fitted[:count, :age].sum()
            growth = np.full(runs, mean.sum() / usual if usual else 0.0)
            np.divide(
                increments.sum(axis=0), volume, out=growth, where=volume * usual > _VANISHING * usual**2
            )
            factors.append(1 + growth)
        cumulative[:count] += increments
    return cumulative, factors


def _project(
    cumulative: Array,
    factors: list[Array | float],
    known: list[int],
    weights: Array,
    dispersion: float,
    random: np.random.Generator,
) -> Array:
    total = np.zeros_like(cumulative)
    for age, (factor, first_open) in enumerate(zip(factors, [*known[1:], 0], strict=True)):
        if np.all(factor == 1):
            continue
        payments = cumulative[first_open:] * (factor - 1)
        cumulative[first_open:] += payments
        if dispersion > 0:
            payments = np.copysign(
                random.standard_gamma(np.abs(payments) / dispersion) * dispersion, payments
            )
        total[first_open:] += payments * weights[first_open:, age, None]
    return total
