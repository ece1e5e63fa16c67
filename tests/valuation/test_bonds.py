"""Bonds from their terms: against QuantLib, and with bad terms."""

import re

import numpy as np
import pytest

import solvspec

CURVE = [{"maturity": year, "rate": 0.02} for year in range(1, 11)]
GOOD = {"id": "Good", "kind": "bond", "value": 101, "nominal": 100, "coupon": 0.03, "maturity": "2031-06-30"}


def valued(assets, targets, curve=CURVE, **more):
    inputs = {"assets": assets, "curve": curve, **more}
    return solvspec.load("sii@2026-12-31").run(inputs, targets=targets, currency="EUR", date="2026-12-31")


def test_prices_spreads_and_durations_are_those_of_quantlib():
    pytest.importorskip("QuantLib")
    from benchmarks import bond_peer

    bonds, market = bond_peer.seeded_bonds(300, 1, (1, 2, 3, 4, 6, 12)), bond_peer.Market()
    assert (
        {bond["margin"] is None for bond in bonds} == {bond["coupon"] == 0 for bond in bonds} == {True, False}
    )
    names = ["assets.spread", "assets.modified_duration", "assets.rate_duration", "assets.price"]
    today = valued(bonds, names, bond_peer.CURVE)
    shocked = valued(bonds, names, bond_peer.CURVE, **{"shock.rates": -0.015, "shock.spreads": 0.02})
    spreads, durations = market.spreads_and_durations(bonds)
    np.testing.assert_allclose(today["assets.spread"], spreads, atol=1e-10, rtol=0)
    np.testing.assert_allclose(today["assets.modified_duration"], durations, rtol=1e-9)

    def prices(shift, widening=0):
        market.shift.setValue(shift)
        return np.array(
            [market.price(market.payments(b), s + widening) for b, s in zip(bonds, spreads, strict=True)]
        )

    slopes = (prices(-1e-6) - prices(1e-6)) / 2e-6 / prices(0)
    np.testing.assert_allclose(today["assets.rate_duration"], slopes, atol=1e-6, rtol=0)
    np.testing.assert_allclose(shocked["assets.price"], after := prices(-0.015, 0.02), rtol=1e-9)
    durations = [
        market.duration(market.payments(bond), price) for bond, price in zip(bonds, after, strict=True)
    ]
    np.testing.assert_allclose(shocked["assets.modified_duration"], durations, rtol=1e-9)


@pytest.mark.parametrize("spread", [-0.049, -0.01, 0.1, 0.3, 0.499])
def test_the_search_finds_any_spread_that_is_believed(spread):
    curve = [{"maturity": year, "rate": 0.06 - 0.05 / year**0.5} for year in range(1, 101)]
    terms = [(years, coupon) for years in (1, 7, 30, 100) for coupon in (0, 0.001, 0.04, 0.15)]
    bonds, durations = [], []
    for number, (years, coupon) in enumerate(terms):
        times = np.arange(1, years + 1)
        flows = 100 * coupon + 100 * (times == years)
        value = flows @ (1 + np.array([row["rate"] for row in curve[:years]]) + spread) ** -times
        bonds.append(
            GOOD | {"id": f"B{number}", "value": value, "coupon": coupon, "maturity": f"{2026 + years}-12-31"}
        )
        low, high = -0.5, 2.0
        for _ in range(80):
            middle = (low + high) / 2
            low, high = (middle, high) if flows @ (1 + middle) ** -times > value else (low, middle)
        durations.append(flows @ (times * (1 + low) ** (-times - 1.0)) / value)
    found = valued(bonds, ["assets.spread", "assets.modified_duration"], curve)
    np.testing.assert_allclose(found["assets.spread"], spread, atol=1e-10, rtol=0)
    np.testing.assert_allclose(found["assets.modified_duration"], durations, rtol=1e-7)


def test_a_bond_about_to_be_repaid_may_have_a_large_spread():
    found = valued([GOOD | {"value": 102.4, "maturity": "2027-01-02"}], ["assets.spread", "assets.price"])
    assert found["assets.spread"] == pytest.approx([(103 / 102.4) ** 180 - 1.02])
    assert found["assets.price"] == pytest.approx([102.4], rel=1e-12)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"maturity": "2026-06-30"}, "`maturity` is not after the case's date"),
        ({"maturity": "2026-12-31"}, "`maturity` is not after the case's date"),
        ({"maturity": "2041-06-30"}, "ends before its `maturity`"),
        ({"maturity": 5}, "date"),
        ({"maturity": None}, "assets.maturity"),
        ({"coupon": 4}, r"did you mean 4% \(0.04\)"),
        ({"coupon": 0.875}, "did you mean 0.875%"),
        ({"coupon": None}, "Give 0 for a zero-coupon bond"),
        ({"frequency": 5}, "1, 2, 3, 4, 6 or 12"),
        ({"value": 1.01}, "No spread from -5% to 50% explains"),
        ({"value": 101_000}, "No spread from -5% to 50% explains"),
        ({"nominal": 100e6}, "No spread from -5% to 50% explains"),
        ({"value": 0}, "above zero"),
        ({"nominal": 0}, "above zero"),
        ({"nominal": None}, "`nominal`"),
        ({"currency": "USD"}, "curve of this bond's currency is missing"),
        ({"kind": "property"}, "Only bonds and loans"),
    ],
)
def test_bad_terms_are_refused_by_row(change, said):
    with pytest.raises(solvspec.Error) as caught:
        valued([GOOD | {"cqs": 2}, GOOD | {"id": "Faulty", "cqs": 2} | change], ["market.spread.bonds"])
    message = str(caught.value)
    assert "Faulty" in message and "Good" not in message and re.search(said, message), message
    assert message.count("Faulty") == 1, message


def test_columns_that_are_left_blank_change_nothing():
    old = {"id": "Old", "kind": "bond", "value": 100, "duration": 4, "cqs": 2}
    blank = old | dict.fromkeys(("nominal", "coupon", "maturity", "margin"))
    regime = solvspec.load("sii@2026-12-31")
    assert regime.run({"assets": [blank]}, targets=["market.spread.bonds"])[
        "market.spread.bonds"
    ] == pytest.approx(5.6)
    with pytest.raises(solvspec.MissingInputs, match="cash_flows"):
        valued([blank], ["market.interest.up"])


@pytest.mark.parametrize("more", [{}, {"market.interest.results": [{"currency": "USD", "up": 1, "down": 0}]}])
def test_bonds_are_not_stressed_against_a_best_estimate_that_cannot_move(more):
    with pytest.raises(solvspec.Error, match="best estimate of 50 is given as an amount"):
        valued([GOOD], ["market.interest.up"], **{"provisions.non_life": 50, **more})


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"contract": None}, "no `contract`"),
        ({"kind": "cash"}, "kind `derivative`"),
        ({"currency": "EUR"}, "two currencies"),
        ({"currency": "GBP"}, "curve of a currency"),
        ({"maturity": "2026-06-30"}, "not after the case's date"),
        ({"side": None}, "counterparties.side"),
        ({"contract": "option"}, "gives its results"),
    ],
)
def test_a_derivatives_bad_terms_are_refused_by_row(change, said):
    good = {"id": "Good", "kind": "derivative", "value": 0, "contract": "currency_forward", "side": "sold"}
    good |= {"currency": "USD", "nominal": 100, "maturity": "2027-06-30"}
    curve = [*CURVE, {"currency": "USD", "maturity": 1, "rate": 0.04}]
    with pytest.raises(solvspec.Error, match=said) as caught:
        valued([], ["market.currency"], curve, counterparties=[good, good | {"id": "Faulty"} | change])
    assert "Faulty" in str(caught.value) and "Good" not in str(caught.value)
