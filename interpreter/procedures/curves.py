"""Fitting a term structure to quoted rates, and rates of return."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.procedures import ProcedureError, procedure

MAX_PAYMENT_DATES = 2000
SEARCHED_INTENSITIES = (-1.0, 3.0)
ALPHA_STRIDE = 0.01
MAX_ALPHA = 3.0


def _root(function: Callable[[float], float], problem: str) -> float:
    """Bisection, as importing SciPy's solvers takes longer than a whole run."""
    low, high = SEARCHED_INTENSITIES
    with np.errstate(over="ignore", invalid="ignore"):
        sign = np.sign(function(low))
        if not sign * np.sign(function(high)) < 0:
            raise ProcedureError(problem)
        while high - low > 1e-17 and low < (middle := (low + high) / 2) < high:
            low, high = (middle, high) if np.sign(function(middle)) == sign else (low, middle)
    return (low + high) / 2


def _instruments(maturity: Array, rate: Array, coupons: Array, used: Array) -> tuple[Array, Array]:
    """The payment dates, and for each quote by rising maturity its payments for a price of 1."""
    quotes = sorted(zip(maturity[used > 0], rate[used > 0], coupons[used > 0], strict=True))
    if not quotes:
        raise ProcedureError("there is no liquid rate to fit a curve to. Give at least one.")
    schedules: list[dict[float, float]] = []
    for term, quoted, frequency in quotes:
        count = round(term * frequency)
        if term <= 0 or quoted <= -1:
            raise ProcedureError(f"a rate of {quoted:g} at maturity {term:g} has no price. Correct it.")
        if count > MAX_PAYMENT_DATES or abs(count - term * frequency) > 1e-9:
            raise ProcedureError(
                f"maturity {term:g} with {frequency:g} coupons a year is no whole number of coupons up to "
                f"{MAX_PAYMENT_DATES}. Correct the maturity or the frequency."
            )
        schedule = {round(k / frequency, 9): quoted / frequency for k in range(1, count)}
        schedule[round(term, 9)] = 1 + quoted / frequency if count else (1 + quoted) ** term
        if schedules and max(schedules[-1]) == max(schedule):
            raise ProcedureError(f"maturity {term:g} is quoted twice. Keep one.")
        schedules.append(schedule)
    dates = sorted(set().union(*schedules))
    if len(dates) > MAX_PAYMENT_DATES:
        raise ProcedureError(f"the quotes have more than {MAX_PAYMENT_DATES} payment dates. Give fewer.")
    return np.array(dates), np.array([[each.get(date, 0.0) for date in dates] for each in schedules])


def _wilson(times: Array, dates: Array, alpha: float) -> Array:
    """Wilson's function without its discounting, in a form that cannot overflow."""
    early, late = np.minimum.outer(times, dates), np.maximum.outer(times, dates)
    kernel: Array = alpha * early + np.exp(-alpha * (late - early)) * np.expm1(-2 * alpha * early) / 2
    return kernel


def _calibrate(dates: Array, payments: Array, ultimate_rate: float, alpha: float) -> Array:
    if alpha <= 0 or ultimate_rate <= -1:
        raise ProcedureError("alpha must be above 0, and the ultimate forward rate above -100%.")
    discounted = payments * (1 + ultimate_rate) ** -dates
    system = discounted @ _wilson(dates, dates, alpha) @ discounted.T
    try:
        weights: Array = discounted.T @ np.linalg.solve(system, 1 - discounted.sum(axis=1))
    except np.linalg.LinAlgError:
        raise ProcedureError("no curve fits these quotes. Check their maturities and rates.") from None
    return weights


@procedure("(n),(n),(n),(n),(),(),(m)->(m)")
def smith_wilson(
    maturity: Array, rate: Array, coupons: Array, used: Array, ultimate_rate: float, alpha: float, at: Array
) -> Array:
    dates, payments = _instruments(maturity, rate, coupons, used)
    relative_price = 1 + _wilson(at, dates, alpha) @ _calibrate(dates, payments, ultimate_rate, alpha)
    if (relative_price <= 0).any() or (at <= 0).any():
        raise ProcedureError("the fitted curve has a discount factor that is not positive. Check the quotes.")
    rates: Array = (1 + ultimate_rate) * relative_price ** (-1 / at) - 1
    return rates


@procedure("(n),(n),(n),(n),(),(),(),(),()->()")
def smith_wilson_alpha(
    maturity: Array,
    rate: Array,
    coupons: Array,
    used: Array,
    ultimate_rate: float,
    point: float,
    tolerance: float,
    lowest: float,
    digits: float,
) -> float:
    dates, payments = _instruments(maturity, rate, coupons, used)
    if point <= dates[-1]:
        raise ProcedureError(f"the convergence point {point:g} must lie past the last quote, {dates[-1]:g}.")
    scale = 10.0 ** round(digits)

    def converges(steps: int) -> bool:
        alpha = steps / scale
        weights = _calibrate(dates, payments, ultimate_rate, alpha)
        tail = -np.exp(-alpha * (point - dates)) * np.expm1(-2 * alpha * dates) / 2 @ weights
        return bool(abs(alpha * tail) <= tolerance * (1 + alpha * dates @ weights - tail))

    high = math.ceil(lowest * scale - 1e-9)
    low = high - 1
    while not converges(high):
        low, high = high, high + math.ceil(ALPHA_STRIDE * scale)
        if high > MAX_ALPHA * scale:
            raise ProcedureError(f"no alpha up to {MAX_ALPHA:g} makes the curve converge. Check the quotes.")
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if converges(middle) else (middle, high)
    return high / scale


@procedure("(n),(n),(n),(n),(m)->(m)")
def flat_forward_rates(maturity: Array, rate: Array, coupons: Array, used: Array, at: Array) -> Array:
    dates, payments = _instruments(maturity, rate, coupons, used)
    if (at <= 0).any():
        raise ProcedureError("a spot rate needs a maturity above 0.")
    times = np.concatenate([dates, at])
    accrued = np.zeros(len(times))
    start = forward = 0.0
    for paid in payments:
        end = dates[np.flatnonzero(paid)[-1]]
        span = np.clip(times, start, end) - start
        forward = _flat_intensity(
            paid * np.exp(-accrued[: len(dates)]),
            span[: len(dates)],
            1.0,
            f"no forward rate prices the quote at maturity {end:g}. Check its rate.",
        )
        accrued, start = accrued + forward * span, end
    rates: Array = (accrued[len(dates) :] + forward * np.maximum(at - start, 0)) / at
    return rates


def _flat_intensity(amount: Array, time: Array, value: float, problem: str) -> float:
    return _root(lambda intensity: float(amount @ np.exp(-intensity * time)) - value, problem)


@procedure("(n),(n),()->()")
def equivalent_rate(amount: Array, time: Array, value: float) -> float:
    dates, position = np.unique(np.append(time, 0.0), return_inverse=True)
    net = np.bincount(position, np.append(amount, -value))
    problem = "no single rate gives these cash flows that value. Check their signs and dates."
    intensity = _flat_intensity(net, dates, 0.0, problem)
    # Flows that change sign more than once can have further roots, and then none is the rate.
    if np.count_nonzero(np.diff(np.sign(net[net != 0]))) > 1:
        grid = np.linspace(*SEARCHED_INTENSITIES, 4001)
        signs = np.sign([net @ np.exp(-each * dates) for each in grid])
        if np.count_nonzero(np.diff(signs[signs != 0])) > 1:
            raise ProcedureError(problem)
    return math.expm1(intensity)


@procedure("(n),(n)->()")
def internal_rate(amount: Array, time: Array) -> float:
    return equivalent_rate(amount, time, 0.0)
