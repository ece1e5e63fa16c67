"""An invented book of term assurances, and its valuation in heavylight and in a hand-written Numba loop."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import heavylight
import numba
import numpy as np
import polars as pl

EXPENSE, INFLATION, COMMISSION = 60.0, 0.01, 1.0
FIRST_AGE, SELECT_YEARS = 18, 6
AGES, DURATIONS = np.meshgrid(np.arange(FIRST_AGE, 121), np.arange(SELECT_YEARS), indexing="ij")
MORTALITY = np.minimum((0.0002 + 3e-6 * 1.11**AGES) * (0.7 + 0.06 * DURATIONS), 1)
LAPSES = np.array([0.1, 0.08, 0.06, 0.04, 0.02])
MATURITIES = np.arange(1.0, 31)
RATES = 0.03 - 0.02 * np.exp(-MATURITIES / 8)
BASIS = {
    "life_basis.mortality": {"age": AGES.ravel(), "duration": DURATIONS.ravel(), "rate": MORTALITY.ravel()},
    "life_basis.lapses": {"duration": np.arange(len(LAPSES)), "rate": LAPSES},
    "life_basis.expense": EXPENSE,
    "life_basis.inflation": INFLATION,
    "life_basis.commission": COMMISSION,
    "life_basis.claims_paid": "start",
    "curve": {"maturity": MATURITIES, "rate": RATES},
}


def book(count: int) -> pl.DataFrame:
    random = np.random.default_rng(14)
    term, assured = random.choice([10, 15, 20], count), random.integers(10, 1000, count) * 1000.0
    return pl.DataFrame(
        {
            "id": np.arange(count),
            "count": random.integers(1, 100, count),
            "age": random.integers(20, 60, count),
            "term": term,
            "months_in_force": random.integers(0, 12 * term),
            "sum_assured": assured,
            "premium": (assured * random.uniform(1e-4, 3e-4, count)).round(2),
            "frequency": np.full(count, 12),
        }
    )


@dataclass
class Points:
    count: Any
    age: Any
    term: Any
    months_in_force: Any
    sum_assured: Any
    premium: Any

    @staticmethod
    def of(table: pl.DataFrame) -> Points:
        return Points(*(table[name].to_numpy() for name in Points.__annotations__))

    @property
    def months(self) -> int:
        return int((12 * self.term - self.months_in_force).max())


def _discount(month: Any) -> Any:
    return (1 + np.interp(month / 12, MATURITIES, RATES)) ** (-month / 12)


def _monthly(rate: Any) -> Any:
    return 1 - (1 - rate) ** (1 / 12)


class Term(heavylight.Model):
    """As its own examples are written: a method for each quantity, on all points at once."""

    points: Points

    def duration(self, t):
        return (self.points.months_in_force + t) // 12

    def is_running(self, t):
        return self.points.months_in_force + t < 12 * self.points.term

    def mortality(self, t):
        duration = self.duration(t)
        return MORTALITY[self.points.age + duration - FIRST_AGE, np.minimum(duration, SELECT_YEARS - 1)]

    def in_force(self, t):
        if t == 0:
            return self.points.count * 1.0
        return (self.in_force(t - 1) - self.deaths(t - 1) - self.lapses(t - 1)) * self.is_running(t)

    def deaths(self, t):
        return self.in_force(t) * _monthly(self.mortality(t))

    def lapses(self, t):
        rate = LAPSES[np.minimum(self.duration(t), len(LAPSES) - 1)]
        return (self.in_force(t) - self.deaths(t)) * _monthly(rate)

    def premiums(self, t):
        return self.in_force(t) * self.points.premium

    def outgo(self, t):
        expenses = self.in_force(t) * (EXPENSE / 12 * (1 + INFLATION) ** (t / 12))
        commissions = COMMISSION * self.premiums(t) * (self.duration(t) == 0)
        return self.deaths(t) * self.points.sum_assured + expenses + commissions

    def value(self, t):
        return (self.outgo(t) - self.premiums(t)).sum() * _discount(t)


def in_heavylight(points: Points) -> float:
    model = Term(points=points)
    total = sum(model.value(t) for t in range(points.months))
    vars(model).clear()  # its caches refer to it, and would wait for the garbage collector
    return float(total)


@numba.njit
def _loop(count, age, term, elapsed, assured, premium, dying, lapsing, expense, discount):
    total = 0.0
    for row in range(len(count)):
        in_force = float(count[row])
        for t in range(12 * term[row] - elapsed[row]):
            duration = (elapsed[row] + t) // 12
            dies = dying[age[row] + duration - FIRST_AGE, min(duration, SELECT_YEARS - 1)]
            net_premium = premium[row] * (1 - COMMISSION if duration == 0 else 1)
            total += in_force * (dies * assured[row] + expense[t] - net_premium) * discount[t]
            in_force *= (1 - dies) * (1 - lapsing[min(duration, len(lapsing) - 1)])
    return total


def by_hand(points: Points) -> float:
    months = np.arange(points.months)
    expense = EXPENSE / 12 * (1 + INFLATION) ** (months / 12)
    return _loop(*vars(points).values(), _monthly(MORTALITY), _monthly(LAPSES), expense, _discount(months))
