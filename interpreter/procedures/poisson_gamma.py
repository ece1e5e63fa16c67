"""The loss distribution of Poisson defaults whose rates move with independent gamma factors.

Its generating function is inverted by a Fourier transform. Panjer's recursion would start from the chance of
no loss, which underflows in a large portfolio.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.procedures import ProcedureError, procedure

# Losses beyond the transform's length wrap round to small ones. Damping shrinks them to WRAPPED, and the
# padding keeps the rounding errors small when the damping is undone.
PADDING = 4
WRAPPED = 1e-12


class _Portfolio:
    def __init__(
        self, sizes: Array, rates: Array, sectors: Array, weights: Array, variances: Array, levels: int
    ) -> None:
        if np.any(sizes < 1) or np.any(sizes != np.rint(sizes)):
            raise ProcedureError("each loss must be a whole number of units, 1 or more.")
        if np.any(rates < 0) or np.any(variances < 0) or np.any((weights < 0) | (weights > 1)):
            raise ProcedureError("rates and variances cannot be negative, and weights lie between 0 and 1.")
        self.levels = levels
        self.length = PADDING << (levels - 1).bit_length()
        self.damping = WRAPPED ** (np.arange(levels) / self.length)
        self.sizes = np.minimum(sizes, levels).astype(np.intp)
        self.rates, self.sectors, self.weights, self.variances = rates, sectors, weights, variances
        exponent = -self._shortfall(rates * (1 - weights))
        for _, variance, shortfall in self.by_sector():
            exponent -= _log1p(variance * shortfall) / variance if variance > 0 else shortfall
        self.transform: Array = np.exp(exponent)

    def _shortfall(self, rates: Array) -> Array:
        """The sum of rate x (1 - z ** size), at each point z of the transform."""
        by_size = np.bincount(self.sizes, rates, minlength=self.levels)
        shortfall: Array = by_size.sum() - np.fft.rfft(by_size[: self.levels] * self.damping, self.length)
        return shortfall

    def by_sector(self) -> Iterator[tuple[Array, float, Array]]:
        for sector, variance in enumerate(self.variances):
            members = self.sectors == sector
            yield members, variance, self._shortfall(self.rates * self.weights * members)

    def probabilities(self, transform: Array) -> Array:
        values: Array = np.fft.irfft(transform, self.length)[: self.levels] / self.damping
        return values


def _log1p(values: Array) -> Array:
    from scipy.special import log1p  # NumPy's loses digits on small complex numbers

    result: Array = log1p(values)
    return result


@procedure("(n),(n),(n),(n),(k)->(m)")
def poisson_gamma_distribution(
    sizes: Array, rates: Array, sectors: Array, weights: Array, variances: Array, levels: int
) -> Array:
    portfolio = _Portfolio(sizes, rates, sectors, weights, variances, levels)
    probabilities: Array = np.maximum(portfolio.probabilities(portfolio.transform), 0)
    return probabilities


@procedure("(n),(n),(n),(n),(k),(),()->(n)")
def poisson_gamma_tail_defaults(
    sizes: Array, rates: Array, sectors: Array, weights: Array, variances: Array, level: float, share: float
) -> Array:
    portfolio = _Portfolio(sizes, rates, sectors, weights, variances, int(level) + 1)
    room = int(level) - portfolio.sizes

    def reaches_tail(transform: Array) -> Array:
        probabilities = portfolio.probabilities(transform)
        chance = 1 - np.cumsum(probabilities) + share * probabilities
        return np.where(room < 0, 1, chance[np.maximum(room, 0)])

    chances: Array = (1 - weights) * reaches_tail(portfolio.transform)
    for members, variance, shortfall in portfolio.by_sector():
        chances += members * weights * reaches_tail(portfolio.transform / (1 + variance * shortfall))
    defaults: Array = rates * np.maximum(chances, 0)
    return defaults
