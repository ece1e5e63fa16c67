"""Fitted curves against EIOPA's, and the procedures behind them."""

from functools import cache

import numpy as np
import openpyxl
import pytest
from support import shared

import solvspec
from solvspec.interpreter.procedures import ProcedureError
from solvspec.interpreter.procedures.curves import flat_forward_rates, internal_rate, smith_wilson

BASIS_POINT = 1e-4
# EIOPA's example workbook of 19 May 2026: the euro swap rates of 31 December 2025, in per cent.
SWAPS = {
    1: 2.176, 2: 2.2621, 3: 2.3795, 4: 2.48, 5: 2.569, 6: 2.651, 7: 2.732, 8: 2.8, 9: 2.8631, 10: 2.927,
    11: 2.979, 12: 3.027, 13: 3.0779, 15: 3.143, 20: 3.233, 25: 3.25, 30: 3.2431, 40: 3.206, 50: 3.131,
}  # fmt: skip
WEIGHTS = {20: 0.33, 25: 0.12, 30: 0.48, 40: 0.04, 50: 0.03}
MARKET = {
    "quotes": [
        {"maturity": term, "kind": "swap", "frequency": 1, "rate": rate / 100, "weight": WEIGHTS.get(term, 0)}
        for term, rate in SWAPS.items()
    ],
    "credit_risk_adjustment": 0.001,
    "extrapolation.ultimate_forward_rate": {"EUR": 0.033},
}


@cache
def published(day, sheet):
    path = shared(f"data/public/eiopa-rfr/EIOPA_RFR_{day}_Term_Structures.xlsx")
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    euro = [row[0] for row in book[sheet].iter_rows(1, 160, 3, 3, values_only=True)]
    book.close()
    return {"ufr": euro[6] / 100, "alpha": euro[7], "va": euro[9], "rates": np.array(euro[10:])}


def run(regime, inputs, target, currency="EUR"):
    return np.ravel(solvspec.load(regime).run(inputs, targets=[target], currency=currency)[target])


def zero_quotes(rates, **more):
    return [{"maturity": k + 1, "kind": "zero", "rate": float(rate), **more} for k, rate in enumerate(rates)]


@pytest.mark.parametrize("day", ["20221231", "20251231"])
def test_euro_curves_are_rebuilt_from_their_liquid_points(day):
    basic, adjusted = published(day, "RFR_spot_no_VA"), published(day, "RFR_spot_with_VA")
    inputs = {
        "quotes": zero_quotes(basic["rates"][:20]),
        "credit_risk_adjustment": 0,
        "extrapolation.ultimate_forward_rate": {"EUR": basic["ufr"]},
        "volatility_adjustment": adjusted["va"] * BASIS_POINT,
    }
    for target, curve in (("extrapolation.rate", basic), ("volatility_adjustment.rate", adjusted)):
        assert run("sii@2026-12-31", inputs, target) == pytest.approx(curve["rates"], abs=0.5 * BASIS_POINT)


def test_swap_rates_give_the_published_curve_and_its_alpha():
    basic = published("20251231", "RFR_spot_no_VA")
    assert run("sii@2026-12-31", MARKET, "smith_wilson.alpha") == pytest.approx([basic["alpha"]], abs=1e-9)
    rates = run("sii@2026-12-31", MARKET, "extrapolation.rate")
    assert rates == pytest.approx(basic["rates"], abs=0.0501 * BASIS_POINT)


def test_the_2027_extrapolation_gives_eiopas_example():
    forward = run("sii@2027-01-30", MARKET, "extrapolation.liquid_forward")
    assert forward == pytest.approx([0.0322488713], abs=5e-11)
    rates = run("sii@2027-01-30", MARKET, "extrapolation.rate")[[0, 19, 49, 59, 149]]
    assert rates == pytest.approx([0.02076, 0.03209, 0.03260, 0.03266, 0.03287], abs=5e-6)


@pytest.mark.parametrize("regime", ["sii@2026-12-31", "sii@2027-01-30"])
def test_each_currency_is_fitted_on_its_own(regime):
    """A curve that is flat at its ultimate rate stays flat, and discounts as one."""
    inputs = {
        "quotes": zero_quotes([0.033] * 20, currency="EUR") + zero_quotes([0.05] * 10, currency="SEK"),
        "credit_risk_adjustment": 0,
        "extrapolation.ultimate_forward_rate": {"EUR": 0.033, "SEK": 0.05},
        "extrapolation.first_smoothing_point": {"EUR": 20, "SEK": 10},
        "risk_margin.cash_flows": [{"year": 40, "amount": 1}],
    }
    for currency, rate in (("EUR", 0.033), ("SEK", 0.05)):
        value = run(regime, inputs, "risk_margin.cash_flows_value", currency)
        assert value == pytest.approx([(1 + rate) ** -40])


@pytest.mark.parametrize(
    ("regime", "quotes", "named"),
    [
        ("sii@2026-12-31", MARKET["quotes"][:5], "last liquid point"),
        ("sii@2027-01-30", MARKET["quotes"][:-1], "add up to 1"),
    ],
)
def test_incomplete_quotes_are_refused(regime, quotes, named):
    with pytest.raises(solvspec.Error, match=named):
        run(regime, MARKET | {"quotes": quotes}, "extrapolation.rate")


def test_both_fits_price_half_yearly_swaps_at_par():
    terms, rates = np.array([7.0, 1.0, 3.0]), np.array([0.03, -0.004, 0.01])
    quotes, dates = (terms, rates, np.full(3, 2.0), np.ones(3)), np.arange(1, 15) / 2
    for prices in (
        (1 + smith_wilson(*quotes, 0.033, 0.1, dates)) ** -dates,
        np.exp(-flat_forward_rates(*quotes, dates) * dates),
    ):
        for term, rate in zip(terms, rates, strict=True):
            paid = prices[dates <= term]
            assert rate / 2 * paid.sum() + paid[-1] == pytest.approx(1, abs=1e-12)


def test_internal_rate():
    assert internal_rate(np.array([-100.0, 10, 110]), np.arange(3.0)) == pytest.approx(0.1)


@pytest.mark.parametrize("amounts", [[100, 10], [-100, 230, -132], [-1000, 3600, -4310, 1716]])
def test_flows_with_no_rate_or_several_are_refused(amounts):
    with pytest.raises(ProcedureError, match="no single rate"):
        internal_rate(np.array(amounts, dtype=float), np.arange(len(amounts), dtype=float))
