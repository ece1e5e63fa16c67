"""What the reference undertaking keeps, and how it runs off. Expected values are worked out here."""

import math

import pytest

import solvspec

NIL = dict.fromkeys(["market", "default", "life", "health", "non_life", "intangibles", "operational"], 0)
CURVE = {"curve": [{"maturity": term, "rate": 0} for term in range(1, 5)]}
TABLES = {"projection": "risk_margin.projection", "each_risk": "risk_margin.approximation"}
CASH = {"id": "C", "name": "Bank", "kind": "cash", "cqs": 5, "value": 1000}
CREDIT = {"counterparties": [CASH], "receivables.overdue": 0, "receivables.other": 200}


def run(inputs, target="risk_margin", leaving=(), **methods):
    given = {name: value for name, value in NIL.items() if name not in leaving} | CURVE | inputs
    return solvspec.load("sii@2026-12-31").run(given, targets=[target], methods=methods, currency="EUR")


def falling(*names, table="risk_margin.projection", **columns):
    """Drivers of 4, 2 and 1, which add up to 1.75 times the first."""
    rows = [{"year": year} | {f"driver.{name}": 4 / 2**year for name in names} | columns for year in range(3)]
    return {table: rows}


def warnings(result):
    return " ".join(map(str, result.warnings))


@pytest.mark.parametrize("method", TABLES)
@pytest.mark.parametrize("module", ["life", "health", "non_life", "default"])
def test_a_net_charge_and_the_benefits_follow_the_gross_charge(module, method):
    inputs = {module: 100, f"{module}.net": 20, "provisions.discretionary": 30}
    result = run(inputs | falling(module, table=TABLES[method]), risk_margin=method)
    assert result["risk_margin"] == pytest.approx(0.06 * 70 * 1.75)
    assert "driver.provisions.discretionary" in warnings(result)


def test_a_column_of_benefits_stands_even_if_it_is_flat():
    inputs = {"life": 100, "life.net": 20, "provisions.discretionary": 30}
    result = run(inputs | falling("life", **{"provisions.discretionary": 30}))
    assert result["risk_margin"] == pytest.approx(0.06 * (70 + 20 + 5))
    # The column gives every year's amount, so today's is idle. Nothing is said of a run-off.
    (warning,) = result.warnings
    assert "provisions.discretionary: has no effect, as the case gives risk_margin.projection" in warning


@pytest.mark.parametrize(
    ("net", "expected"),
    [
        ({"default.type1.net": 10}, 30),
        ({"default.type2.net": 12}, 12),
        ({"default.net": 500}, 30 * 500 / math.sqrt(1000**2 + 1.5 * 1000 * 30 + 30**2)),
    ],
)
def test_net_default_risk_drops_out_with_the_cash(net, expected):
    inputs = CREDIT | net | {"provisions.discretionary": 1e4}
    opening = run(inputs, "risk_margin.opening_scr", ["default"])["risk_margin.opening_scr"]
    assert opening == pytest.approx(expected)
    margin = run(inputs | falling("default"), leaving=["default"])["risk_margin"]
    assert margin == pytest.approx(0.06 * expected * 1.75)


def test_cash_stays_under_the_other_reading():
    methods = {"reference.keeps_cash": "with_cash"}
    kept = run(CREDIT, "reference.default", ["default"], **methods)["reference.default"]
    assert kept == pytest.approx(math.sqrt(1000**2 + 1.5 * 1000 * 30 + 30**2))


def test_an_operational_volume_that_stays_flat_is_named():
    inputs = {"life": 1000, "provisions.life": 9000, "provisions.unit_linked": 1000, "provisions.non_life": 0}
    inputs |= {"operational.premiums": 0, "expenses.unit_linked": 0, "provisions.discretionary": 0}
    driven = ["life", "provisions.life"]
    flat = run(inputs | falling(*driven), leaving=["operational"])
    assert "provisions.unit_linked is 1,000" in warnings(flat)
    whole = run(inputs | falling(*driven, "provisions.unit_linked"), leaving=["operational"])
    assert whole["risk_margin"] == pytest.approx(0.06 * (1000 + 0.0045 * 8000) * 1.75)
    assert not whole.warnings


def test_tax_relief_in_a_projection_is_named():
    inputs = {"life": 100, "provisions.discretionary": 0}
    result = run(inputs | falling("life", **{"adjustment.deferred_taxes": -5}))
    assert "Art. 38(1)(k)" in warnings(result)


@pytest.mark.parametrize("method", TABLES)
def test_a_projection_that_stops_early_gives_both_amounts(method):
    rows = [{"year": year, "scr": 1000 - 50 * year} for year in range(3)]
    assert "starts at 1,000 and is still 900" in warnings(run({TABLES[method]: rows}, risk_margin=method))


@pytest.mark.parametrize(
    ("reading", "premiums"), [("as_insurer", 180), ("no_new_contracts", 130), ("transferred_only", 110)]
)
@pytest.mark.parametrize(
    ("module", "segment", "sigma", "rest"),
    [
        ("non_life", "other_motor", 0.08, ["non_life.lapse", "non_life.catastrophe"]),
        ("health", "medical_expense", 0.05, ["health.slt", "health.nslt.lapse", "health.catastrophe"]),
    ],
)
def test_each_reading_of_new_business(module, segment, sigma, rest, reading, premiums):
    row = {"segment": segment, "region": "western_europe", "premium_next": 100, "premium_last": 120}
    row |= {"future_existing": 10, "future_new": 50, "claims_provision": 0}
    inputs = dict.fromkeys(rest, 0) | {f"{module}.volumes": [row], "adjustment": 0} | falling(module)
    result = run(inputs, leaving=[module], **{"reference.premiums": reading})
    assert result["risk_margin"] == pytest.approx(0.06 * 3 * sigma * premiums * 1.75)
