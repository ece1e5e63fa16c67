"""Seeded bonds, and their spreads and durations by QuantLib. The tests use both too."""

from __future__ import annotations

import datetime
from typing import Any

import numpy as np
import QuantLib as ql

DATE = datetime.date(2026, 12, 31)
YEARS = np.arange(1, 32)
RATES = 0.034 - 0.02 * np.exp(-YEARS / 6)
CURVE = [{"maturity": int(year), "rate": float(rate)} for year, rate in zip(YEARS, RATES, strict=True)]
DAYS = ql.Thirty360(ql.Thirty360.European)
YEARLY = (DAYS, ql.Compounded, ql.Annual)


def seeded_bonds(count: int, seed: int, frequencies: tuple[int, ...] = (1, 1, 2, 4)) -> list[dict[str, Any]]:
    """A tenth pay no coupon and a fifth float. Values are roughly those at a spread of up to 4%."""
    random, bonds = np.random.default_rng(seed), []
    for number in range(count):
        maturity = DATE + datetime.timedelta(int(random.integers(20, 30 * 365)))
        years, style = (maturity - DATE).days / 365, random.random()
        coupon, frequency = (
            round(random.uniform(0.005, 0.07), 4) * (style > 0.1),
            int(random.choice(frequencies)),
        )
        rate = np.interp(years, YEARS, RATES) + random.uniform(0, 0.04)
        price = (
            coupon / rate + (1 - coupon / rate) * (1 + rate) ** -years + coupon * (-years % (1 / frequency))
        )
        margin = None
        if style > 0.8:  # QuantLib accrues a margin by days, which is the same only in regular periods
            maturity, margin = maturity.replace(day=min(maturity.day, 28)), round(random.uniform(0, 0.02), 4)
            price = 1 + coupon * (-years % (1 / frequency)) - random.uniform(0, 0.003) * years
        nominal = float(random.integers(1, 500) * 10_000)
        terms = {
            "nominal": nominal,
            "coupon": coupon,
            "frequency": frequency,
            "maturity": maturity,
            "margin": margin,
        }
        bonds.append({"id": f"B{number}", "kind": "bond", "value": float(nominal * price), **terms})
    return bonds


class Market:
    """QuantLib interpolates continuous rates, so the curve has a node on every day that 30E/360 counts."""

    def __init__(self) -> None:
        self.today = ql.Settings.instance().evaluationDate = ql.Date.from_date(DATE)
        days = [self.today + each for each in range(31 * 365)]
        days = [self.today, *(day for day in days if day.dayOfMonth() != 31)]
        rates = np.interp([DAYS.yearFraction(self.today, day) for day in days], YEARS, RATES)
        nodes = ql.ZeroCurve(days, np.log1p(rates).tolist(), DAYS)
        self.shift = ql.SimpleQuote(0)
        self.curve = ql.ZeroSpreadedTermStructure(
            ql.YieldTermStructureHandle(nodes), ql.QuoteHandle(self.shift), ql.Compounded, ql.Annual
        )

    def payments(self, bond: dict[str, Any]) -> Any:
        end, period = ql.Date.from_date(bond["maturity"]), ql.Period(12 // bond["frequency"], ql.Months)
        start = end - ql.Period(end.year() - DATE.year + 1, ql.Years)
        plain = (ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False)
        dates = ql.Schedule(start, end, period, *plain)
        if bond["margin"] is None:
            days = ql.ActualActual(ql.ActualActual.ISMA)
            return ql.FixedRateBond(
                0, bond["nominal"], dates, [bond["coupon"]], days, ql.Unadjusted
            ).cashflows()
        forecast = ql.YieldTermStructureHandle(self.curve)
        index = ql.IborIndex(
            "Basic", period, 0, ql.EURCurrency(), plain[0], ql.Unadjusted, False, DAYS, forecast
        )
        index.addFixing(dates.previousDate(self.today + 1), bond["coupon"] - bond["margin"], True)
        floater = ql.FloatingRateBond(
            0, bond["nominal"], dates, index, DAYS, ql.Unadjusted, spreads=[bond["margin"]]
        )
        return floater.cashflows()

    def spread(self, payments: Any, value: float) -> float:
        return ql.CashFlows.zSpread(
            payments, value, self.curve, *YEARLY, False, self.today, self.today, 1e-12
        )

    def price(self, payments: Any, spread: float) -> float:
        return ql.CashFlows.npv(payments, self.curve, spread, *YEARLY, False, self.today, self.today)

    def duration(self, payments: Any, value: float) -> float:
        rate = ql.CashFlows.yieldRate(payments, value, *YEARLY, False, self.today, self.today, 1e-12)
        return ql.CashFlows.duration(payments, rate, *YEARLY, ql.Duration.Modified, False, self.today)

    def spreads_and_durations(self, bonds: list[dict[str, Any]]) -> tuple[list[float], list[float]]:
        spreads, durations = [], []
        for bond in bonds:
            payments = self.payments(bond)
            spreads.append(self.spread(payments, bond["value"]))
            durations.append(self.duration(payments, bond["value"]))
        return spreads, durations
