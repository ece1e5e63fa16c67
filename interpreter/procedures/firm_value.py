"""A firm's assets, implied by the price of its equity as a call option on them."""

from __future__ import annotations

import math
from collections.abc import Callable

from solvspec.interpreter.procedures import ProcedureError, procedure


@procedure("(),(),(),()->()")
def implied_asset_value(equity: float, volatility: float, discounted_debt: float, horizon: float) -> float:
    _require_positive(equity, volatility, discounted_debt, horizon)
    deviation = volatility * math.sqrt(horizon)

    def excess(assets: float) -> float:
        d1 = _d1(assets, discounted_debt, deviation)
        return assets * _normal_cdf(d1) - discounted_debt * _normal_cdf(d1 - deviation) - equity

    return _rising_root(excess, equity, equity + discounted_debt)


@procedure("(),(),(),()->()")
def implied_asset_volatility(
    equity: float, equity_volatility: float, discounted_debt: float, horizon: float
) -> float:
    _require_positive(equity, equity_volatility, discounted_debt, horizon)

    def excess(volatility: float) -> float:
        assets = implied_asset_value(equity, volatility, discounted_debt, horizon)
        delta = _normal_cdf(_d1(assets, discounted_debt, volatility * math.sqrt(horizon)))
        return volatility * assets * delta / equity - equity_volatility

    return _rising_root(excess, equity_volatility * equity / (equity + discounted_debt), equity_volatility)


def _require_positive(*figures: float) -> None:
    if not all(0 < figure < math.inf for figure in figures):
        raise ProcedureError("the equity, the volatility, the debt and the horizon must each be above zero.")


def _d1(assets: float, discounted_debt: float, deviation: float) -> float:
    return math.log(assets / discounted_debt) / deviation + deviation / 2


def _normal_cdf(x: float) -> float:
    return math.erfc(-x / math.sqrt(2)) / 2


def _rising_root(function: Callable[[float], float], low: float, high: float) -> float:
    from scipy.optimize import brentq

    # The bounds hold in exact arithmetic. For a very safe firm, rounding puts the root on one of them.
    if function(low) >= 0:
        return low
    if function(high) <= 0:
        return high
    return float(brentq(function, low, high, xtol=low * 1e-15, maxiter=500))
