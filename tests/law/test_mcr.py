"""The MCR as a whole. Single formulas have worked examples in the spec."""

import random
import re

import numpy as np
import pytest
from support import shared

import solvspec

LINES = [
    *("medical_expense", "income_protection", "workers_compensation", "motor_liability", "other_motor"),
    *("marine_aviation_transport", "fire", "general_liability", "credit", "legal_expenses", "assistance"),
    *("miscellaneous", "np_casualty", "np_marine_aviation_transport", "np_property", "np_health"),
]
LIFE = [
    f"mcr.life.{part}" for part in ("guaranteed", "discretionary", "unit_linked", "other", "capital_at_risk")
]


def value(inputs, target, date="2026-12-31", currency="EUR"):
    return solvspec.load(f"sii@{date}").run(inputs, targets=[target], currency=currency)[target]


def composite(seed):
    draw = random.Random(seed)
    rows = [
        {
            "line": draw.choice(LINES),
            "provisions": draw.uniform(-2e7, 1e8),
            "premiums": draw.uniform(-2e7, 1e8),
        }
        for _ in range(12)
    ]
    life = {name: draw.uniform(0, 1e8) for name in LIFE} | {"mcr.life.guaranteed": 2e9}
    floor = {"mcr.undertaking": "composite", "mcr.covers_liability": True}
    return {"mcr.volumes": rows, "scr": draw.uniform(2e8, 9e8)} | life | floor


@pytest.mark.parametrize("seed", range(5))
def test_order_and_splitting_change_nothing(seed):
    inputs = composite(seed)
    rows = inputs["mcr.volumes"]
    split = [
        row | {"provisions": row["provisions"] * share, "premiums": row["premiums"] * share}
        for row in rows
        for share in (1.5, -0.5)
    ]
    for same in (rows[::-1], split):
        assert value(inputs | {"mcr.volumes": same}, "mcr.linear") == pytest.approx(
            value(inputs, "mcr.linear")
        )


@pytest.mark.parametrize("seed", range(5))
def test_the_mcr_lies_in_its_corridor_and_the_notional_ones_add_up_to_it(seed):
    inputs = composite(seed)
    mcr = value(inputs, "mcr")
    assert 0.25 * inputs["scr"] <= mcr <= 0.45 * inputs["scr"]
    assert np.sum(value(inputs, "mcr.notional")) == pytest.approx(mcr)


@pytest.mark.parametrize(("date", "floor"), [("2021-12-31", 3.7e6), ("2022-12-31", 4e6), ("2027-12-31", 4e6)])
def test_the_absolute_floor_follows_the_date(date, floor):
    assert value({"mcr.undertaking": "life"}, "mcr.absolute_floor", date) == floor


@pytest.mark.parametrize(("life_share", "floor"), [(0.1, 4e6), (0.11, 6.7e6), (0.89, 6.7e6), (0.9, 4e6)])
def test_a_minor_activity_adds_no_floor(life_share, floor):
    inputs = {"mcr.undertaking": "life_accident_sickness", "mcr.life_premium_share": life_share}
    assert value(inputs, "mcr.absolute_floor") == floor


def test_the_floor_is_converted_and_never_guessed():
    inputs = {"mcr.undertaking": "life", "exchange_rate.eur": 11}
    assert value(inputs, "mcr.absolute_floor", currency="SEK") == 44e6
    with pytest.raises(solvspec.Error, match=r"exchange_rate\.eur"):
        value({"mcr.undertaking": "life"}, "mcr.absolute_floor", currency="SEK")
    with pytest.raises(solvspec.Error, match="covers_liability"):
        value({"mcr.undertaking": "non_life"}, "mcr.absolute_floor")
    with pytest.raises(solvspec.Error, match=r"mcr\.undertaking"):
        value({"scr": 100, "mcr.linear": 30}, "mcr")


def test_the_factors_are_those_printed_in_annex_xix():
    text = shared("law/dr-2015-35-original/annex-19-XIX-mcr-factors.md").read_text(encoding="utf-8")
    printed = [float(cell.replace(",", ".")) for cell in re.findall(r"\|([\d,]+) %", text)]
    rows = [{"line": line, "provisions": one, "premiums": 100 - one} for line in LINES for one in (100, 0)]
    assert [value({"mcr.volumes": [row]}, "mcr.linear.non_life") for row in rows] == pytest.approx(printed)


def test_provisions_in_thousands_give_both_amounts():
    life = ("guaranteed", "discretionary", "unit_linked", "other", "capital_at_risk")
    inputs = {f"mcr.life.{name}": 0 for name in life} | {"provisions.life": 0, "provisions.non_life": 9e6}
    regime = solvspec.load("sii@2026-12-31")

    def warnings(provisions):
        volumes = {"mcr.volumes": [{"line": "fire", "provisions": provisions, "premiums": 0}]}
        return regime.run(inputs | volumes, targets=["mcr.linear"], currency="EUR").warnings

    assert not warnings(7e6)
    assert all(amount in str(warnings(7e3)) for amount in ("7,000", "9,000,000"))


@pytest.mark.parametrize("measure", ["matching_adjustment", "transitional_rates", "transitional_provisions"])
def test_a_measure_that_derived_provisions_miss_is_named(measure):
    inputs = {
        "curve": [{"maturity": 1, "rate": 0.02}],
        "obligations": [{"line": "other_life", "maturity": 1, "amount": 1020}],
        "mcr.life.capital_at_risk": 0,
        "mcr.linear.non_life": 0,
    }

    def is_named(amount, more=()):
        given = inputs | {f"balance_sheet.{measure}": amount} | dict(more)
        result = solvspec.load("sii@2026-12-31").run(given, targets=["mcr.linear"], currency="EUR")
        return "before the matching adjustment" in " ".join(result.warnings)

    assert is_named(100) and not is_named(0) and not is_named(100, {"mcr.life.other": 900})


@pytest.mark.parametrize("measure", ["matching_adjustment", "transitional_rates", "transitional_provisions"])
def test_a_measure_that_operational_risk_misses_is_named_without_the_mcr(measure):
    inputs = {"provisions.life": 1000, "provisions.unit_linked": 0, "provisions.non_life": 0}
    charge = "operational.provisions"

    def run(amount, more=()):
        given = inputs | {f"balance_sheet.{measure}": amount} | dict(more)
        result = solvspec.load("sii@2026-12-31").run(given, targets=[charge], currency="EUR")
        return result[charge], "before the matching adjustment" in " ".join(result.warnings)

    assert run(100) == (pytest.approx(0.0045 * 1000), True)
    assert run(0) == (pytest.approx(0.0045 * 1000), False)
    as_advised = {"provisions.life": 900, "balance_sheet.best_estimate": 1000}
    assert run(100, as_advised) == (pytest.approx(0.0045 * 900), False)
