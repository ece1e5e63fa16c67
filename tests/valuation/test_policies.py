"""Life policies: against lifelib, a published life table, and a plain valuation of a seeded book."""

import csv
import math
import re
from functools import cache

import numpy as np
import pytest
from support import ROOT, shared
from valuation import life_book as plain

import solvspec

NOTHING_ELSE = dict.fromkeys(("market", "default", "health", "non_life", "intangibles", "adjustment"), 0)
BY_YEAR = {
    "life.mortality": "policies.mortality.by_year",
    "life.longevity": "policies.longevity.by_year",
    "life.catastrophe": "policies.catastrophe.by_year",
    "life.expense": "policies.expense_risk.by_year",
    "life.lapse.up": "policies.lapse_up.by_year",
    "life.lapse.down": "policies.lapse_down.by_year",
    "life.lapse.mass": "policies.lapse_mass.by_year",
    "provisions.life": "policies.future_provision",
}
BOOK = plain.book(1)
YEARS = math.ceil(max(plain.end_of(row) - row["months_in_force"] for row in BOOK["policies"]) / 12)


def run(inputs, *targets, regime="sii@2026-12-31", date="2026-12-31", **methods):
    return solvspec.load(regime).run(inputs, targets=targets, methods=methods, currency="EUR", date=date)


def rows_of(name):
    with shared(f"data/life-term/{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@cache
def by_year():
    return [plain.charges(BOOK["policies"], year) for year in range(YEARS)]


def lifelib_inputs(lapses):
    files = {"policies": "policies", "curve": "curve", "life_basis.mortality": "mortality"}
    inputs = {name: shared(f"data/life-term/{file}.csv") for name, file in files.items()}
    basis = {"expense": 60, "inflation": 0.01, "commission": 1, "claims_paid": "start"}
    basis["lapses"] = shared(f"data/life-term/{lapses}.csv")
    return inputs | {f"life_basis.{key}": each for key, each in basis.items()}


FLOWS = ["premiums", "claims", "expenses", "commissions"]
# Each of lifelib's scenarios as a context: the pack's own, or one that states the stress directly.
SCENARIOS = {
    "base": "",
    "mortality": "higher_mortality",
    "longevity": "lower_mortality",
    "lapse_up": "more_lapses",
    "lapse_down": "fewer_lapses",
    "lapse_mass": "fewer_policies",
    "expense": "dearer",
    "catastrophe": "first_year",
}
LIFELIB_OVERLAY = """format: 1
extends: sii@2026-12-31
title: The scenarios of lifelib
contexts:
  fewer_policies: {title: Mass lapse, set: {policies.count: policies.count * (1 - life.lapse.mass.shock)}}
  dearer:
    title: Expenses
    set:
      life_basis.expense: life_basis.expense * (1 + life.expense.shock)
      life_basis.inflation: life_basis.inflation + life.expense.inflation_shock
  first_year:
    title: Catastrophe
    set: {policies.dying: "evaluate(policies.dying, pandemic) if projection_month < 12 else policies.dying"}
rules:
"""


@pytest.mark.parametrize(("lapses", "prefix"), [("lapses", ""), ("lapses-high", "high_")])
def test_each_points_present_values_are_lifelibs(tmp_path, lapses, prefix):
    published = {}
    for row in rows_of("present-values"):
        published.setdefault(row["scenario"], []).append(row)
    assert len(published) == 11
    scenarios = {name: context for name, context in SCENARIOS.items() if prefix + name in published}
    formulas = {
        f"tried.{name}.{flow}": f"evaluate(policies.{flow}.value, {context})"
        if context
        else f"policies.{flow}.value"
        for name, context in scenarios.items()
        for flow in FLOWS
    }
    rules = "".join(
        f"  {name}: {{title: T, formula: '{each}', source: Test}}\n" for name, each in formulas.items()
    )
    (spec := tmp_path / "lifelib.yaml").write_text(LIFELIB_OVERLAY + rules, encoding="utf-8")
    losses = {name: f"policies.{name}.loss" for name in scenarios if name not in ("base", "expense")}
    result = run(lifelib_inputs(lapses), *formulas, *losses.values(), "policies.best_estimate", regime=spec)

    def column(name, key):
        return np.array([float(row[f"pv_{key}"]) for row in published[prefix + name]])

    for name in scenarios:
        for flow in FLOWS:
            assert result[f"tried.{name}.{flow}"] == pytest.approx(column(name, flow), rel=1e-9, abs=1e-6)
    assert result["policies.best_estimate"] == pytest.approx(-column("base", "net_cf"), abs=1e-4)
    for name, loss in losses.items():
        assert result[loss][:, 0] == pytest.approx(
            column("base", "net_cf") - column(name, "net_cf"), abs=1e-4
        )


def test_the_standard_ultimate_life_table_is_reproduced():
    table = rows_of("sult")
    products = {"annuity_due": "annuity", "assurance": "whole_life"} | {
        f"{name}_{term}": product
        for term in (10, 20)
        for name, product in [
            ("annuity_due", "annuity"),
            *((each, each) for each in ("endowment", "pure_endowment")),
        ]
    }
    policies = [
        {
            "id": f"{name} {row['age']}",
            "product": product,
            "age": int(row["age"]),
            "months_in_force": 0,
            "premium": 0,
        }
        | ({"annuity": 1, "annuity_frequency": 1} if product == "annuity" else {"sum_assured": 1})
        | ({"term": int(name[-2:])} if name[-1] == "0" else {})
        for name, product in products.items()
        for row in table
    ]
    force = 2.7e-6 * 0.124 / math.log(1.124)
    inputs = {
        "policies": policies,
        "life_basis.mortality": [
            {"age": x, "rate": 1 - math.exp(-0.00022 - force * 1.124**x)} for x in range(20, 131)
        ],
        "life_basis.lapses": [{"duration": 0, "rate": 0}],
        "life_basis.expense": 0,
        "life_basis.inflation": 0,
        "life_basis.claims_at_year_end": True,
        "curve": [{"maturity": 1, "rate": 0.05}, {"maturity": 120, "rate": 0.05}],
    }
    expected = [float(row[name]) for name in products for row in table]
    assert run(inputs, "policies.best_estimate")["policies.best_estimate"] == pytest.approx(
        expected, rel=1e-8, abs=1e-9
    )


def test_each_years_charges_are_those_of_the_plain_valuation():
    result = run(BOOK, "life", *BY_YEAR, *BY_YEAR.values(), "mcr.life.capital_at_risk")
    for name, yearly in BY_YEAR.items():
        assert result[name] > 0
        assert result[name] == pytest.approx(by_year()[0][name], rel=1e-9)
        assert result[yearly] == pytest.approx([each[name] for each in by_year()], rel=1e-8, abs=1e-6)
    at_risk = (
        row["count"] * max(plain.death_benefit(row, row["months_in_force"]) - plain.project(row)[0], 0)
        for row in BOOK["policies"]
    )
    assert result["mcr.life.capital_at_risk"] == pytest.approx(sum(at_risk), rel=1e-9)


@pytest.mark.parametrize("year", [1, 4])
def test_a_future_years_charges_are_those_of_a_run_on_the_aged_book(year):
    rows = [
        row | {"months_in_force": row["months_in_force"] + 12 * year}
        for row in plain.aged(BOOK["policies"], year)
    ]
    forward = [
        {
            "maturity": half / 24,
            "rate": (plain.discount(12 * year) / plain.discount(12 * year + half / 2)) ** (24 / half) - 1,
        }
        for half in range(1, 24 * 36)
    ]
    later = BOOK | {
        "policies": rows,
        "curve": forward,
        "life_basis.expense": plain.EXPENSE * (1 + plain.INFLATION) ** year,
    }
    then, today = run(later, *BY_YEAR, date=f"{2026 + year}-12-31"), run(BOOK, *BY_YEAR.values())
    assert [then[name] for name in BY_YEAR] == pytest.approx(
        [today[each][year] for each in BY_YEAR.values()], rel=1e-9
    )


def cost_of(capital, weight=lambda _: 0.06):
    return sum(
        weight(year) * each / (1 + plain.spot(year + 1)) ** (year + 1) for year, each in enumerate(capital)
    )


@pytest.mark.parametrize(
    ("regime", "weight", "more"),
    [
        (
            "sii@2026-12-31",
            lambda _: 0.06,
            {"liability_curve": [each | {"rate": 0.04} for each in BOOK["curve"]]},
        ),
        (
            "sii@2026-12-31",
            lambda _: 0.06,
            {"risk_margin.projection": [{"year": each} for each in range(39)]},
        ),
        ("sii@2027-01-30", lambda year: 0.0475 * max(0.96**year, 0.5), {}),
        ("uk", lambda year: 0.04 * max(0.9**year, 0.25), {}),
    ],
    ids=["no volatility adjustment", "own projection", "2027", "uk"],
)
def test_the_risk_margin_in_full(regime, weight, more):
    result = run(BOOK | NOTHING_ELSE | {"operational": 0} | more, "risk_margin", regime=regime)
    assert result["risk_margin"] == pytest.approx(
        cost_of([each["life"] for each in by_year()], weight), rel=1e-9
    )


def test_future_operational_risk_follows_the_policies_provisions_and_premiums():
    earned = [2e6, 2e6]
    for year in range(YEARS):
        months = [
            (row, t, kept)
            for row in BOOK["policies"]
            for t, kept in enumerate(plain.project(row)[1])
            if t // 12 == year
        ]
        earned.append(
            sum(
                row["count"]
                * kept
                * np.diff([plain.premiums_before(row, row["months_in_force"] + t + n) for n in (0, 1)])[0]
                for row, t, kept in months
            )
        )
    capital = []
    for year, each in enumerate(by_year()):
        by_premiums = 0.04 * (earned[year + 1] + max(earned[year + 1] - 1.2 * earned[year], 0))
        capital.append(
            each["life"] + min(0.3 * each["life"], max(by_premiums, 0.0045 * each["provisions.life"]))
        )
    nil = [
        "premiums.unit_linked",
        "premiums.prior.unit_linked",
        "premiums.non_life",
        "premiums.prior.non_life",
    ]
    inputs = dict.fromkeys([*nil, "expenses.unit_linked", "provisions.non_life"], 0)
    inputs |= {"premiums.life": 2e6, "premiums.prior.life": 2e6}
    assert run(BOOK | NOTHING_ELSE | inputs, "risk_margin")["risk_margin"] == pytest.approx(
        cost_of(capital), rel=1e-9
    )


def test_qis5_projects_the_policies_with_its_own_mass_lapse():
    inputs = BOOK | NOTHING_ELSE | {"operational": 0, "life.lapse.mass.shock": 0.4}
    result = run(inputs, "risk_margin", regime="qis5")
    assert result["risk_margin"] == pytest.approx(cost_of([each["life"] for each in by_year()]), rel=1e-9)


def test_qis2s_scenarios():
    def losses(**stress):
        return np.array(
            [row["count"] * (plain.project(row, **stress)[0] - plain.project(row)[0]) for row in rows]
        )

    rows = [row | {"group": None} for row in BOOK["policies"]]
    up, down = (
        losses(w=lambda w: min(w + max(w / 2, 0.03), 1)),
        losses(w=lambda w: max(w - max(w / 2, 0.03), 0)),
    )
    expected = {
        "life.mortality.trend_scenario": losses(q=lambda q, _: min(q * 1.2, 1)),
        "life.mortality.volatility_scenario": losses(q=lambda q, month: q * (1.1 if month < 12 else 1)),
        "life.longevity.trend_scenario": losses(q=lambda q, _: q * 0.8),
        "life.longevity.volatility_scenario": losses(q=lambda q, month: q * (0.9 if month < 12 else 1)),
        "life.expense.scenario": losses(level=1.1, extra=0.015),
        "life.lapse.scenario": np.maximum(up, down),
    }
    result = run(BOOK | {"policies": rows}, *expected, regime="qis2")
    assert [result[name] for name in expected] == pytest.approx(
        [each.clip(0).sum() for each in expected.values()], rel=1e-9
    )


def test_the_cash_flows_reach_the_shocks_and_market_risk():
    def value(rows, rate):
        return sum(
            row["count"] * plain.project(row, discount=lambda month: (1 + rate) ** (-month / 12))[0]
            for row in rows
        )

    rows = [row | {"currency": "USD" if n % 4 == 0 else "EUR"} for n, row in enumerate(BOOK["policies"])]
    dollars, euros = rows[::4], [row for row in rows if row["currency"] == "EUR"]
    curve = [
        {"currency": each, "maturity": year, "rate": 0.02} for each in ("EUR", "USD") for year in range(1, 41)
    ]
    inputs = BOOK | {
        "policies": rows,
        "curve": curve,
        "assets": [],
        "shock.rates": 0.01,
        "shock.currency": 0.1,
    }
    result = run(
        inputs, "provisions.life", "market.currency", "market.interest.down", "market.interest.curve.down"
    )
    assert result["provisions.life"] == pytest.approx(
        value(euros, 0.03) + 1.1 * value(dollars, 0.03), rel=1e-9
    )
    assert result["market.currency"] == pytest.approx(0.25 * 1.1 * value(dollars, 0.03), rel=1e-9)

    def stressed(month):
        return (1 + np.interp(month / 12, range(1, 41), result["market.interest.curve.down"][:40])) ** (
            -month / 12
        )

    after = sum(
        row["count"] * (1.1 if row in dollars else 1) * plain.project(row, discount=stressed)[0]
        for row in rows
    )
    assert result["market.interest.down"] == pytest.approx(after - result["provisions.life"], rel=1e-9)


def test_business_that_is_valued_elsewhere_stands_beside_the_policies():
    stresses = ["longevity", "revision", "lapse_up", "lapse_down", "lapse_mass", "catastrophe"]
    group = {"name": "With profits", "mortality": 700, "disability": 90, "expense": -50} | dict.fromkeys(
        stresses, 0
    )
    inputs, today = BOOK | {"life.groups": [group]}, by_year()[0]
    with pytest.raises(solvspec.Error, match=r"life\.elsewhere\.provisions"):
        run(inputs, "provisions.life")
    inputs |= NOTHING_ELSE | {
        "life.elsewhere.provisions": 5e4,
        "provisions.unit_linked": 1e4,
        "operational": 0,
    }
    result = run(inputs, "provisions.life", "life", "risk_margin", "life.mortality.future")
    assert [
        result[name] for name in ("provisions.life", "life.mortality", "life.expense", "life.disability")
    ] == (
        pytest.approx(
            [today["provisions.life"] + 6e4, today["life.mortality"] + 700, today["life.expense"] - 50, 90]
        )
    )
    future = result["risk_margin.future_scr"]
    assert future[0] == pytest.approx(result["life"])
    added = result["life.mortality.future"] - [each["life.mortality"] for each in by_year()]
    assert added[0] == pytest.approx(700)
    assert added[0] > added[10] > added[-1] > 0
    assert any("life.groups are taken to run off" in each for each in result.warnings)


@pytest.mark.parametrize(
    ("entry", "born", "age", "months"),
    [
        ("2026-01-01", "1950-01-01", 76, 12),
        ("2026-12-31", "1951-01-01", 75, 1),
        ("2027-01-01", "1951-01-01", 76, 0),
        ("2024-02-29", "1948-02-29", 76, 35),
        ("2017-01-15", "1940-06-01", 76, 120),
    ],
)
def test_dates_give_the_age_and_the_months(entry, born, age, months):
    row = {"id": "A", "birth_date": born, "entry_date": entry, "term": 10}
    result = run({"policies": [row]}, "policies.entry_age", "policies.months_left")
    assert (result["policies.entry_age"][0], result["policies.months_left"][0]) == (age, 120 - months)


GOOD = {
    "id": "OK",
    "sex": "M",
    "age": 75,
    "term": 5,
    "months_in_force": 3,
    "sum_assured": 9,
    "premium": 1,
    "frequency": 1,
}


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"age": 60}, "outside the mortality table"),
        ({"age": 102}, "outside the mortality table"),
        ({"age": 110, "product": "whole_life", "term": None}, "outside the mortality table"),
        ({"months_in_force": 60}, "term has already ended"),
        ({"months_in_force": None, "entry_date": "2021-12-31"}, "term has already ended"),
        ({"months_in_force": None, "entry_date": "2027-03-01"}, "starts after the valuation date"),
        ({"product": "with_profits"}, "Profit sharing, unit-linked charges, disability and options are not"),
        ({"options": True}, "are not modelled"),
        ({"annuity": 5}, "its product pays none"),
        ({"table": "smoker"}, "no rates for this table and sex"),
        ({"sex": None}, "mortality table is by sex"),
        ({"currency": "USD"}, "curve"),
        ({"sum_assured": None}, "sum_assured"),
    ],
    ids=str,
)
def test_a_faulty_policy_is_refused_by_its_row(change, cause):
    with pytest.raises(solvspec.Error, match=f"BAD.*{cause}") as refusal:
        run(BOOK | {"policies": [GOOD, GOOD | {"id": "BAD"} | change]}, "provisions.life")
    assert "OK" not in str(refusal.value)


def test_rates_per_thousand_are_refused_by_their_row():
    table = [each | {"rate": 1000 * each["rate"]} for each in BOOK["life_basis.mortality"]]
    with pytest.raises(solvspec.Error, match=r"row 1 \(male, 70, 0\).*per thousand"):
        run(BOOK | {"life_basis.mortality": table}, "provisions.life")


def test_a_long_book_in_blocks_gives_the_sum_of_its_rows():
    rows = [row | {"id": f"{row['id']}-{copy}"} for copy in range(112) for row in BOOK["policies"]]
    result = run(BOOK | {"policies": rows}, "life", "provisions.life")
    assert [result["life"], result["provisions.life"]] == pytest.approx(
        [112 * by_year()[0]["life"], 112 * by_year()[0]["provisions.life"]], rel=1e-9
    )
    one = plain.project(BOOK["policies"][2])[0]
    assert f"{one:,.2f}" in result.explain("policies[P2-7]")
    assert "policies.mortality" in result.explain("life.mortality")


def test_explain_follows_one_policy_month_by_month():
    row = BOOK["policies"][2]
    value, kept = plain.project(row)
    lines = run(BOOK, "policies.best_estimate").explain("policies.best_estimate[P2]").splitlines()
    months = [cells for cells in map(str.split, lines) if cells and cells[0].isdigit()]
    assert [float(each[1].replace(",", "")) for each in months] == pytest.approx(
        [row["count"] * each for each in kept]
    )
    assert months[0][-1] == f"{value:,.2f}"


def test_the_manuals_own_product_is_valued_and_stressed(tmp_path):
    page = (ROOT / "docs" / "own-product.md").read_text(encoding="utf-8")
    (spec := tmp_path / "mortgage.yaml").write_text(
        re.search(r"# mortgage.yaml\n(.*?)```", page, re.DOTALL)[1]
    )
    loan = GOOD | {
        "product": "mortgage",
        "loan_rate": 0.04,
        "sum_assured": 1e5,
        "months_in_force": 0,
        "premium": 0,
    }
    flat = {
        "life_basis.lapses": [{"duration": 0, "rate": 0}],
        "life_basis.expense": 0,
        "life_basis.inflation": 0,
    }
    flat |= {"life_basis.mortality": [{"age": age, "rate": 0.1} for age in range(75, 80)]}
    result = run(
        flat | {"policies": [loan], "curve": [{"maturity": 5, "rate": 0}]},
        "provisions.life",
        "life.mortality",
        regime=spec,
    )

    def claims(q):
        interest, debt, total = 0.04 / 12, 1e5, 0
        for month in range(60):
            total += debt * ((1 - q) ** (month / 12) - (1 - q) ** ((month + 1) / 12))
            debt += debt * interest - 1e5 * interest / (1 - (1 + interest) ** -60)
        return total

    assert result["provisions.life"] == pytest.approx(claims(0.1))
    assert result["life.mortality"] == pytest.approx(claims(0.115) - claims(0.1))
