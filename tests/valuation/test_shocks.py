"""A shocked run against a plain run on inputs that are revalued here, from a seeded insurer."""

import calendar
import copy
import datetime

import numpy as np
import pytest

import solvspec

DATE = datetime.date(2026, 12, 31)
SHOCKS = {
    "shock.equity": -0.25,
    "shock.property": -0.1,
    "shock.rates": 0.007,
    "shock.twist": -0.003,
    "shock.spreads": 0.0075,
    "shock.government_spreads": 0.004,
    "shock.currency": -0.15,
    "shock.currencies": {"GBP": 0.1},
    "shock.downgrade": 1,
}
MARKET = [f"market.{each}" for each in ("interest.up", "interest.down", "equity", "property", "currency")]
SHEET = ["balance_sheet.assets", "balance_sheet.best_estimate", "balance_sheet.excess_before_tax"]
SII = [
    *MARKET,
    "market.spread",
    "market.concentration",
    "market",
    "default",
    *SHEET,
    "own_funds.tier1_unrestricted",
]
TARGETS = {
    "sii@2026-12-31": SII,
    "sii@2027-01-30": SII,
    "qis5": [*MARKET, "market.spread", "market.concentration", "default"],
    "qis2": [*MARKET, "credit"],
}


def years_to(day):
    return day.year - DATE.year + (day.month - DATE.month) / 12 + (min(day.day, 30) - 30) / 360


def schedule(row):
    """The start and end of each period that is not over."""
    end, step, times = row["maturity"], 12 // row.get("frequency", 1), []
    while not times or times[0] > 0:
        year, month = divmod(end.year * 12 + end.month - 1 - step * len(times), 12)
        day = min(end.day, calendar.monthrange(year, month + 1)[1])
        times.insert(0, years_to(datetime.date(year, month + 1, day)))
    return np.array(times[:-1]), np.array(times[1:])


def discount(curve, currency, times, spread=0):
    points = [(row["maturity"], row["rate"]) for row in curve if row["currency"] == currency]
    return (1 + np.interp(times, *zip(*points, strict=True)) + spread) ** -np.asarray(times)


def price(row, curve, spread):
    (starts, ends), frequency = schedule(row), row.get("frequency", 1)
    flows = np.full(len(ends), row["coupon"] / frequency)
    if "margin" in row:
        forwards = discount(curve, row["currency"], starts) / discount(curve, row["currency"], ends) - 1
        flows[1:] = forwards[1:] + row["margin"] / frequency
    flows[-1] += 1
    return row["nominal"] * flows @ discount(curve, row["currency"], ends, spread)


def insurer():
    """Its inputs, and the spread of each bond."""
    random, currencies = np.random.default_rng(13), ["EUR", "EUR", "USD", "GBP"]
    curve = [
        {"currency": currency, "maturity": year, "rate": level + year / 2000}
        for currency, level in {"EUR": 0.02, "USD": 0.04, "GBP": 0.035}.items()
        for year in range(1, 21)
    ]
    assets, spreads = [], {}
    for number in range(16):
        kind, currency = ["sovereign", "bond", "bond", "covered_bond"][number // 4], currencies[number % 4]
        row = {"id": f"B{number}", "kind": kind, "issuer": f"{kind} {number % 3}", "currency": currency}
        row |= {"cqs": int(random.integers(0, 7)), "nominal": random.uniform(10e6, 60e6)}
        row |= {
            "coupon": random.uniform(0, 0.06) * (number % 7 > 0),
            "frequency": int(random.choice([1, 2, 4])),
        }
        row["maturity"] = DATE + datetime.timedelta(int(random.integers(100, 7000)))
        row |= {"margin": 0.008} if number % 5 == 1 else {}
        spreads[row["id"]] = random.uniform(0, 0.03)
        assets.append(row | {"value": price(row, curve, spreads[row["id"]])})
    for number, kind in enumerate(["equity_type1", "equity_type2", "equity_type1", "property", "property"]):
        row = {"id": f"H{number}", "kind": kind, "issuer": f"Name {number}", "cqs": "unrated"}
        assets.append(row | {"currency": currencies[number % 4], "value": random.uniform(10e6, 50e6)})
    assets.append(
        {"id": "Fund", "kind": "fund", "issuer": "Fund", "cqs": "unrated", "currency": "EUR", "value": 300e6}
    )
    for row in assets[5], assets[18], assets[19]:
        row |= {"parent": "Fund", "weight": row.pop("value") / 300e6}
    bank = {"name": "Bank", "cqs": 2, "duration": 1}
    hedge = bank | {"kind": "derivative", "hedge_qualifies": True, "maturity": datetime.date(2028, 3, 15)}
    counterparties = [
        bank | {"id": "Account", "kind": "cash", "currency": "USD", "value": 12e6},
        hedge
        | {"id": "Forward", "contract": "currency_forward", "side": "sold", "currency": "USD"}
        | {"nominal": 70e6, "value": 1e6},
        hedge
        | {
            "id": "Cross",
            "contract": "currency_forward",
            "side": "bought",
            "currency": "GBP",
            "against": "USD",
        }
        | {"nominal": 20e6, "value": -0.5e6, "hedge_qualifies": False},
        hedge
        | {"id": "Swap", "contract": "interest_swap", "side": "payer", "currency": "EUR", "nominal": 90e6}
        | {"coupon": 0.025, "frequency": 2, "maturity": datetime.date(2036, 8, 31), "value": 2e6},
        bank
        | {
            "id": "Future",
            "kind": "derivative",
            "contract": "equity_future",
            "side": "sold",
            "currency": "USD",
        }
        | {"underlying": "equity_type1", "nominal": 15e6, "value": 0.2e6, "hedge_qualifies": True},
    ]
    obligations = [
        {
            "line": "fire",
            "provision": "claims",
            "currency": currency,
            "maturity": year,
            "amount": amount * 0.8**year,
        }
        for currency, amount in {"EUR": 90e6, "USD": 15e6}.items()
        for year in range(1, 16)
    ]
    nil = ("receivables.overdue", "receivables.other")
    inputs = {"assets": assets, "counterparties": counterparties, "obligations": obligations, "curve": curve}
    return inputs | dict.fromkeys(nil, 0), spreads


SOLVENCY_II = {
    "market.equity.index": 1100,
    "market.equity.index_average": 900,
    "market.spread.credit_derivatives": 0,
    "extrapolation.first_smoothing_point": {"EUR": 20, "USD": 30, "GBP": 50},
    "intangibles.value": 0,
    "balance_sheet.other_assets": 7e6,
    "balance_sheet.other_liabilities": 20e6,
    "balance_sheet.tax_base": 50e6,
    "risk_margin": 16e6,
    "tax_rate": 0.25,
    "own_funds.deductions": 0,
}


def revalued_contract(row, before, after, equity, exchange):
    sign, rate = -1 if row.get("side") in ("sold", "payer") else 1, exchange(row["currency"])
    if row.get("contract") == "currency_forward":
        term, other = years_to(row["maturity"]), row.get("against", "EUR")
        leg = sign * row["nominal"] * discount(before, row["currency"], term)
        strike = (row["value"] - leg) / discount(before, other, term)
        value = sign * row["nominal"] * rate * discount(after, row["currency"], term)
        value += strike * exchange(other) * discount(after, other, term)
        return {"value": float(value), "nominal": row["nominal"] * rate}
    if row.get("contract") == "interest_swap":
        value = row["value"] + sign * (price(row, after, 0) - price(row, before, 0))
        return {"value": value * rate, "nominal": row["nominal"] * rate}
    if row.get("contract") == "equity_future":
        value = row["value"] + sign * row["nominal"] * equity
        return {"value": value * rate, "nominal": row["nominal"] * (1 + equity) * rate}
    return {"value": row["value"] * rate}


def revalued(inputs, spreads, shocks):
    new, size = copy.deepcopy(inputs), lambda name: shocks.get(f"shock.{name}", 0)

    def exchange(currency):
        return 1 + shocks.get("shock.currencies", {}).get(currency, size("currency") * (currency != "EUR"))

    for row in new["curve"]:
        row["rate"] += size("rates") + size("twist") * np.interp(row["maturity"], [1, 5, 20], [-1, 0, 1])
    fund = new["assets"][-1]
    held = [row for row in new["assets"] if "parent" in row]
    for row in held:
        row["value"] = row["weight"] * fund["value"]
    fund["value"] -= sum(row["value"] for row in held)
    for row in new["assets"]:
        if "nominal" in row:
            row["nominal"] *= exchange(row["currency"])
            widening = size("government_spreads" if row["kind"] == "sovereign" else "spreads")
            row["value"] = price(row, new["curve"], spreads[row["id"]] + widening)
        else:
            row["value"] *= (1 + size("property" if row["kind"] == "property" else "equity")) * exchange(
                row["currency"]
            )
    fund["value"] += sum(row["value"] for row in held)
    for row in held:
        row["weight"] = row.pop("value") / fund["value"]
    for row in new["counterparties"]:
        row |= revalued_contract(row, inputs["curve"], new["curve"], size("equity"), exchange)
    for row in (*new["assets"], *new["counterparties"]):
        row["cqs"] = row["cqs"] if row["cqs"] == "unrated" else min(row["cqs"] + size("downgrade"), 6)
    for row in new["obligations"]:
        row["amount"] *= exchange(row["currency"])
    if "market.equity.index" in new:
        new["market.equity.index"] *= 1 + size("equity")
    return new


def case_for(regime):
    inputs, spreads = insurer()
    if regime != "qis2":
        for row in inputs["counterparties"]:
            del row["duration"]
    own = {"qis5": {"market.spread.credit_derivatives": 0, "market.illiquidity": 0}, "qis2": {}}
    return inputs | own.get(regime, SOLVENCY_II), spreads


def run(regime, inputs, targets=None):
    return solvspec.load(regime).run(inputs, targets=targets or TARGETS[regime], currency="EUR", date=DATE)


@pytest.mark.parametrize(
    ("regime", "names"),
    [*(("sii@2026-12-31", [name]) for name in SHOCKS), *((regime, list(SHOCKS)) for regime in TARGETS)],
    ids=lambda each: each if isinstance(each, str) else each[0] if len(each) == 1 else "all",
)
def test_a_shocked_run_is_a_plain_run_on_revalued_inputs(regime, names):
    (inputs, spreads), shocks = case_for(regime), {name: SHOCKS[name] for name in names}
    moved = revalued(inputs, spreads, shocks)
    if names[0] not in (
        "shock.equity",
        "shock.spreads",
        "shock.currencies",
    ):  # the rest share one compiled plan
        shocks = (
            dict.fromkeys(SHOCKS, 0) | {"shock.currencies": {"GBP": shocks.get("shock.currency", 0)}} | shocks
        )
    shocked, plain, base = run(regime, inputs | shocks), run(regime, moved), run(regime, inputs)
    for name in TARGETS[regime]:
        assert shocked[name] == pytest.approx(plain[name], rel=1e-9), name
    assert any(shocked[name] != pytest.approx(base[name], rel=1e-4) for name in TARGETS[regime])
    if TARGETS[regime] is SII:
        assets = sum(row.get("value", 0) for row in (*moved["assets"], *moved["counterparties"])) + 7e6
        owed = sum(
            row["amount"] * discount(moved["curve"], row["currency"], row["maturity"])
            for row in moved["obligations"]
        )
        assert shocked["balance_sheet.excess_before_tax"] == pytest.approx(
            assets - owed - 16e6 - 20e6, rel=1e-9
        )


def test_interest_rate_risk_is_the_loss_on_the_stressed_curves():
    inputs, spreads = case_for("sii@2026-12-31")
    inputs["counterparties"][2]["hedge_qualifies"] = True
    curves = ["market.interest.curve.up", "market.interest.curve.down"]
    found = run("sii@2026-12-31", inputs, [*curves, "valuation.rate_loss"])

    def net(curve):
        bonds = sum(price(row, curve, spreads[row["id"]]) for row in inputs["assets"] if "nominal" in row)
        contracts = sum(
            revalued_contract(row, inputs["curve"], curve, 0, lambda _: 1)["value"]
            for row in inputs["counterparties"]
        )
        return (
            bonds
            + contracts
            - sum(
                row["amount"] * discount(curve, row["currency"], row["maturity"])
                for row in inputs["obligations"]
            )
        )

    for side, name in enumerate(curves):
        stressed = [row | {"rate": rate} for row, rate in zip(inputs["curve"], found[name], strict=True)]
        assert found["valuation.rate_loss"][:, side].sum() == pytest.approx(
            net(inputs["curve"]) - net(stressed), rel=1e-9
        )


def test_a_derivatives_mitigating_effect_is_the_market_charge_without_it():
    inputs, _ = case_for(regime := "sii@2026-12-31")
    found = run(regime, inputs, ["market", "counterparties.market_relief"])
    for number, row in list(enumerate(inputs["counterparties"]))[1:]:
        others = [each for each in inputs["counterparties"] if each is not row]
        without = run(regime, inputs | {"counterparties": others}, ["market"])["market"]
        relief = found["counterparties.market_relief"][number]
        assert relief == pytest.approx(max(without - found["market"], 0), abs=1e-3)
        assert (relief > 0) == row["hedge_qualifies"], row["id"]


def test_a_derivative_that_is_not_marked_gives_no_relief():
    inputs, _ = case_for("sii@2026-12-31")
    unmarked = [row | {"hedge_qualifies": None, "value": 0} for row in inputs["counterparties"][1:]]
    none = run("sii@2026-12-31", inputs | {"counterparties": []}, MARKET)
    found = run("sii@2026-12-31", inputs | {"counterparties": unmarked}, MARKET)
    assert all(found[name] >= none[name] for name in MARKET)
    assert found["market.equity"] == none["market.equity"]
    assert any("Future" in each and "hedge_qualifies" in each for each in found.warnings)


def test_scenarios_and_gradients_go_through_the_revaluation():
    inputs, _ = case_for("sii@2026-12-31")
    names = ["shock.equity", "shock.property", "shock.rates", "shock.spreads"]
    regime = solvspec.load("sii@2026-12-31")
    function = regime.compile(["market"], inputs=names, fixed=inputs, currency="EUR", date=DATE)
    shocks = {name: SHOCKS[name] for name in names}
    steps = {
        name: shocks[name] + 1e-6 * np.outer([-1, 1], np.eye(4)[at]).ravel() for at, name in enumerate(names)
    }
    down, up = function(steps)["market"].reshape(2, 4)
    assert (down + up) / 2 == pytest.approx(
        [run("sii@2026-12-31", inputs | shocks, ["market"])["market"]] * 4, rel=1e-8
    )
    slopes = function.gradient(shocks)
    assert [slopes[name] for name in names] == pytest.approx((up - down) / 2e-6, rel=1e-6)


def test_a_row_with_only_a_duration_is_revalued_as_one_payment_and_said_to_be():
    inputs = {
        "assets": [{"id": "Old", "kind": "bond", "value": 100, "duration": 5}],
        "curve": [{"maturity": 10, "rate": 0.02}],
        "shock.rates": 0.01,
    }
    found = run("sii@2026-12-31", inputs, ["assets.total"])
    assert found["assets.total"] == pytest.approx(100 * (1.02 / 1.03) ** 5.1)
    assert any("one payment" in each and "Old" in each for each in found.warnings)


def test_a_shock_to_unit_linked_assets_passes_to_the_policies():
    inputs, _ = case_for("sii@2026-12-31")
    linked = {"id": "Units", "kind": "fund", "currency": "EUR", "value": 80e6, "unit_linked": True}
    excess = "balance_sheet.excess_before_tax"
    falls = [
        run("sii@2026-12-31", case, [excess])[excess]
        - run("sii@2026-12-31", case | {"shock.equity": -0.3}, [excess])[excess]
        for case in (inputs, inputs | {"assets": [*inputs["assets"], linked]})
    ]
    assert falls[0] == pytest.approx(falls[1]) and falls[0] > 0
