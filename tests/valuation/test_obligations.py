"""Obligations, reinsurance, tax and own funds that are entered once."""

import pytest
from support import shared
from valuation.insurer import Plain, entered_once, rate, typed_apart

import solvspec

HEADLINE = ["scr", "mcr", "risk_margin", "own_funds.eligible_scr", "solvency_ratio"]
PARTS = ["non_life", "default", "market.interest", "operational", "mcr.linear", "balance_sheet.assets"]
CURVE = [{"maturity": each, "rate": rate(each)} for each in range(1, 21)]
CLAIM = {"line": "fire", "provision": "claims", "maturity": 2, "amount": 1000}
INCOME = {"line": "fire", "region": "oceania", "earned_next": 0, "earned": 0, "written": 0}
REINSURER = {"id": "A", "name": "A", "kind": "reinsurance", "cqs": 2}
QUOTA_SHARE = {"id": "Q", "reinsurer": "A", "kind": "quota_share", "share": 0.25}
LAYER = {
    "id": "X",
    "reinsurer": "A",
    "kind": "excess_of_loss",
    "line": "fire",
    "peril": "natural",
    "share": 1,
}


def run(inputs, *targets, regime="sii@2026-12-31", currency="EUR", date="2026-12-31"):
    return solvspec.load(regime).run(inputs, targets=targets, currency=currency, date=date)


def by_label(result, name):
    return dict(result.frame(name).rows())


@pytest.mark.parametrize("seed", [1, 2])
def test_an_insurer_entered_once_equals_its_plain_calculation_in_the_earlier_form(seed):
    inputs = entered_once(seed)
    new = run(inputs, *HEADLINE, *PARTS, "own_funds.reconciliation_reserve")
    plain = Plain(inputs)
    assets = 750e6 + 30e6 + plain.recoverable()
    before_tax = assets - plain.value() - new["risk_margin"] - 15e6 - 25e6
    tax = 0.25 * max(before_tax - 120e6, 0)
    earlier = typed_apart(inputs) | {"adjustment.deferred_taxes.recoverable": tax + 0.25 * 8e6}
    old = run(earlier, *HEADLINE, *PARTS)
    for name in (*HEADLINE, *PARTS):
        assert new[name] == pytest.approx(old[name], rel=1e-9), name
    assert new["non_life"] == pytest.approx(plain.non_life(), rel=1e-9)
    assert new["own_funds.reconciliation_reserve"] == pytest.approx(before_tax - tax - 6e6 - 60e6, rel=1e-9)


def test_a_shock_to_claims_equals_larger_cash_flows():
    inputs = entered_once(3)
    larger = [
        each | {"amount": each["amount"] * (1.4 if each["line"] == "fire" else 1.1)}
        for each in inputs["obligations"]
    ]
    shocked = run(inputs | {"shock.claims": 0.1, "shock.claims_by_line": {"fire": 0.4}}, *HEADLINE)
    revalued = run(inputs | {"obligations": larger}, *HEADLINE)
    for name in HEADLINE:
        assert shocked[name] == pytest.approx(revalued[name], rel=1e-9), name


def test_the_best_estimate_is_discounted_on_the_liabilities_curve():
    higher = [each | {"rate": each["rate"] + 0.002} for each in CURVE]
    found = run(
        {"obligations": [CLAIM], "curve": CURVE, "liability_curve": higher}, "balance_sheet.best_estimate"
    )
    assert found["balance_sheet.best_estimate"] == pytest.approx(1000 / 1.024**2)


def test_a_quota_share_of_fire_leaves_the_vehicles_part_of_a_flood():
    exposures = {"non_life.flood.exposures": [{"region": "DE", "zone": 1, "property": 70e6, "motor": 20e6}]}
    gross = run(exposures, "non_life.flood")["non_life.flood"]
    ceded = {"counterparties": [REINSURER], "treaties": [QUOTA_SHARE | {"line": "fire"}]}
    assert run(exposures | ceded, "non_life.flood")["non_life.flood"] == pytest.approx(
        gross * (1 - 0.25 * 0.7)
    )


def test_a_layer_gives_the_discount_of_2027():
    inputs = {"counterparties": [REINSURER], "treaties": [LAYER]}
    found = run(inputs, "non_life.non_proportional_factor", regime="sii@2027-01-30")
    factors = by_label(found, "non_life.non_proportional_factor")
    assert (factors["fire"], factors["motor_liability"]) == (0.8, 1)


BOOK = {"obligations": [CLAIM], "curve": CURVE, "premium_income": [INCOME]}
REST = dict.fromkeys(("assets.total", "receivables.overdue", "receivables.other", "intangibles.value"), 0)
REST |= {"balance_sheet.other_assets": 0, "assets.repeated": 0}


@pytest.mark.parametrize(
    ("inputs", "target", "message"),
    [
        ({"obligations": [CLAIM | {"maturity": 25}]}, "provisions.non_life", "ends before it falls due"),
        ({"obligations": [CLAIM | {"currency": "USD"}]}, "provisions.non_life", "currency is missing"),
        (
            {"obligations": [CLAIM | {"line": "credit"}]},
            "non_life.reserve_volume",
            "needs one row of premiums",
        ),
        (
            {"premium_income": [INCOME, INCOME | {"region": "eastern_asia"}]},
            "non_life.reserve_volume",
            "a region",
        ),
        (
            {"mcr.volumes": [{"line": "credit", "premiums": 0}]},
            "mcr.linear.non_life",
            "needs one row of mcr.volumes",
        ),
        (
            {
                "counterparties": [REINSURER],
                "treaties": [QUOTA_SHARE, QUOTA_SHARE | {"id": "R", "share": 0.8}],
            },
            "non_life.reserve_volume",
            "cede 105",
        ),
        (
            {"counterparties": [REINSURER | {"id": "B"}], "treaties": [QUOTA_SHARE]},
            "counterparties.total",
            "'A'",
        ),
        (
            REST | {"obligations": [CLAIM | {"ceded": 100}], "counterparties": []},
            "balance_sheet.assets",
            "no row of kind",
        ),
        (
            {"life": 5, "health": 0, "non_life": 9, "default": 0, "operational": 1},
            "risk_margin",
            "no life payments",
        ),
        (
            {"own_funds.items": [{"kind": "foreseeable_dividends", "amount": -5}]},
            "own_funds.deductions",
            "negative",
        ),
    ],
)
def test_what_would_be_dropped_or_misread_is_refused(inputs, target, message):
    with pytest.raises(solvspec.Error, match=message):
        run(BOOK | inputs, target)


def test_a_stated_value_that_the_cash_flows_contradict_is_named():
    inputs = BOOK | REST | {"counterparties": [REINSURER | {"value": 400}], "treaties": [QUOTA_SHARE]}
    assert any("they pay 239" in each for each in run(inputs, "balance_sheet.assets").warnings)


@pytest.mark.parametrize("day", ["20221231", "20230531", "20251231"])
def test_the_built_in_curve_parameters_are_those_that_eiopa_published(day):
    openpyxl = pytest.importorskip("openpyxl")
    book = openpyxl.load_workbook(shared(f"data/public/eiopa-rfr/EIOPA_RFR_{day}_Term_Structures.xlsx"), True)
    rows = list(book["RFR_spot_no_VA"].iter_rows(max_row=7, values_only=True))
    book.close()
    date, names = f"{day[:4]}-{day[4:6]}-{day[6:]}", ["ultimate_forward_rate", "first_smoothing_point"]
    found = run({}, *(f"extrapolation.{each}" for each in names), regime=f"sii@{date}", date=date)
    rates, points = (by_label(found, f"extrapolation.{each}") for each in names)
    for country, currency in {"Poland": "PLN", "Hungary": "HUF", "Sweden": "SEK", "Japan": "JPY"}.items():
        column = rows[1].index(country)
        assert rates[currency] == pytest.approx(rows[6][column] / 100)
        assert points[currency] == rows[4][column]


PAID = {"fire": [[50, 80, 88], [60, 90], [70]], "credit": [[10, 30, 36], [12, 40], [9]]}


def chain_ladder(rows):
    """Next year's payments and those of the year after."""
    first, second = (rows[0][1] + rows[1][1]) / (rows[0][0] + rows[1][0]), rows[0][2] / rows[0][1]
    return [rows[2][0] * (first - 1) + rows[1][1] * (second - 1), rows[2][0] * first * (second - 1)]


def triangles(paid):
    return [
        {"line": line, "origin": 2024 + origin, "development": age, "amount": amount}
        for line, rows in paid.items()
        for origin, row in enumerate(rows)
        for age, amount in enumerate(row)
    ]


def test_triangles_give_what_their_cash_flows_give():
    zeros = (
        "life",
        "health",
        "non_life.lapse",
        "non_life.catastrophe",
        "receivables.overdue",
        "receivables.other",
    )
    rest = dict.fromkeys(zeros, 0) | {
        "operational": 5,
        "curve": CURVE,
        "premium_income": [INCOME, INCOME | {"line": "credit"}],
        "counterparties": [REINSURER],
        "treaties": [QUOTA_SHARE],
        "shock.claims": 0.1,
    }
    flows = [
        {"line": line, "provision": "claims", "maturity": year + 0.5, "amount": amount}
        for line, rows in PAID.items()
        for year, amount in enumerate(chain_ladder(rows))
    ]
    targets = ["provisions.non_life", "non_life", "default", "risk_margin", "mcr.linear.non_life"]
    projected = run(rest | {"triangles": triangles(PAID), "reserving.basis": "cumulative"}, *targets)
    typed = run(rest | {"obligations": flows}, *targets)
    for name in targets:
        assert projected[name] == pytest.approx(typed[name], rel=1e-9), name
    assert any("gives no tail" in each for each in projected.warnings)


def test_triangles_of_different_shapes_are_refused():
    inputs = {"triangles": triangles(PAID | {"credit": [[10, 30], [12]]}), "reserving.basis": "cumulative"}
    with pytest.raises(solvspec.Error, match="other origins or development periods"):
        run(inputs | {"curve": CURVE}, "provisions.non_life")


@pytest.mark.parametrize("regime", ["qis5", "qis2"])
def test_the_field_tests_take_the_same_volumes(regime):
    inputs = entered_once(4)
    earlier = typed_apart(inputs)
    target = "non_life.premium_reserve" if regime == "qis5" else "non_life.reserve.total_volume"
    stated = ("obligations", "premium_income", "treaties", "counterparties", "curve")
    columns = ("segment", "premium_next", "premium_last", "claims_provision")
    columns += ("region", "future_existing") if regime == "qis5" else ()
    volumes = [{key: row[key] for key in columns} for row in earlier["non_life.volumes"]]
    new = run({key: inputs[key] for key in stated}, target, "provisions.non_life", regime=regime)
    assert new[target] == pytest.approx(run({"non_life.volumes": volumes}, target, regime=regime)[target])
    assert new["provisions.non_life"] == pytest.approx(earlier["provisions.non_life"])
