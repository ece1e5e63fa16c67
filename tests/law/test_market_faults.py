"""Ordinary market data that could give a plausible wrong figure. Each value is worked out beside it."""

import math

import pytest

import solvspec

TODAY, REVIEW = "sii@2026-12-31", "sii@2027-01-30"
BOND = {"id": "B", "kind": "bond", "issuer": "Maker", "value": 1000, "cqs": 2, "duration": 1}
CURVE = [{"currency": code, "maturity": 1, "rate": 0.04} for code in ("EUR", "USD")]
BOOK = {"assets": [BOND], "curve": CURVE, "provisions.non_life": 500}
STATE = {"id": "S", "kind": "sovereign", "issuer": "State"}


def run(inputs, target, version=TODAY, methods=None):
    return solvspec.load(version).run(inputs, targets=[target], methods=methods or {}, currency="EUR")


def warned(result, *texts):
    return any(all(text in str(warning) for text in texts) for warning in result.warnings)


def flows(assets, liabilities, currency="EUR"):
    return [{"currency": currency, "maturity": 1, "assets": assets, "liabilities": liabilities}]


@pytest.mark.parametrize(
    ("cash_flows", "amounts"),
    [
        (flows(1.04, 0.52), [("worth 1,", "worth 1,000"), ("worth 0.5,", "is 500")]),
        (flows(1.04e6, 5.2e5), [("worth 1,000,000,", "worth 1,000."), ("worth 500,000,", "is 500")]),
        (flows(0, 520), [("worth 0,", "worth 1,000")]),
        (flows(1040, 0), [("worth 0,", "is 500")]),
        (flows(1040, -520), [("worth -500,", "is 500")]),
        ([], [("worth 0,", "worth 1,000"), ("worth 0,", "is 500")]),
        (flows(1040, 520), []),
    ],
    ids=["thousands", "too large", "no assets", "no liabilities", "sign", "empty", "right"],
)
def test_cash_flows_are_checked_against_bonds_and_provisions(cash_flows, amounts):
    result = run({**BOOK, "cash_flows": cash_flows}, "market.interest")
    assert all(warned(result, *pair) for pair in amounts), result.warnings
    assert sum("cash_flows are worth" in str(each) for each in result.warnings) == len(amounts)


@pytest.mark.parametrize("version", ["qis5", "qis2"])
def test_the_field_tests_check_their_cash_flows_too(version):
    slip = run({**BOOK, "cash_flows": flows(1.04, 0)}, "market.interest.up", version)
    assert warned(slip, "worth 1,", "worth 1,000")
    assert warned(slip, "worth 0,", "500")
    assert not warned(run({**BOOK, "cash_flows": flows(1040, 520)}, "market.interest.up", version), "worth")
    foreign = run({**BOOK, "cash_flows": flows(0, 104, "USD")}, "market.currency", version)
    assert warned(foreign, "USD", "worth 100,", "only 0")


def test_a_case_without_cash_flows_is_refused():
    with pytest.raises(solvspec.Error, match="cash_flows"):
        run(BOOK, "market.interest")


def test_cash_flows_are_checked_in_each_currency():
    assets = [BOND, {**BOND, "id": "U", "currency": "USD", "value": 300}]
    result = run({**BOOK, "assets": assets, "cash_flows": flows(1352, 520)}, "market.interest")
    assert warned(result, "USD", "worth 0,", "worth 300")
    assert warned(result, "EUR", "worth 1,300,", "worth 1,000")


def test_cash_flows_may_be_net_or_gross_of_reinsurance():
    reinsured = {**BOOK, "counterparties": [{"id": "R", "kind": "reinsurance", "value": 200}]}
    for cash_flows in (flows(1040, 312), flows(1248, 520)):
        assert not warned(run({**reinsured, "cash_flows": cash_flows}, "market.interest"), "worth")


def test_foreign_cash_flows_are_checked_against_the_liabilities():
    book = {**BOOK, "cash_flows": flows(0, 104, "USD")}
    assert run(book, "market.currency")["market.currency"] == pytest.approx(0.25 * 100)
    small = run({**book, "liabilities": [{"currency": "USD", "value": 40}]}, "market.currency")
    assert small["market.currency"] == pytest.approx(0.25 * 40)
    assert warned(small, "USD", "worth 100,", "only 40")
    large = run({**book, "liabilities": [{"currency": "USD", "value": 400}]}, "market.interest")
    assert warned(large, "USD", "gives 400", "only 100")


def test_results_replace_only_their_own_currency():
    book = {
        "market.interest.results": [{"up": 10, "down": 2}],
        "cash_flows": flows(0, 9999) + flows(0, 1040, "USD"),
    }
    result = run({**book, "curve": CURVE[1:]}, "market.interest")
    assert result["market.interest"] == pytest.approx(2 + 1040 / 1.01 - 1000)
    assert warned(result, "EUR", "not shocked")
    assert warned(run(book, "market.interest"), "USD", "left out")
    foreign = {**book, "cash_flows": [], "assets": [{**BOND, "currency": "USD"}]}
    assert warned(run(foreign, "market.interest"), "USD", "worth 1,000")


FUND = [
    {"id": "F", "kind": "fund", "value": 100},
    {"id": "Loan", "kind": "cash", "parent": "F", "weight": -0.5},
    {"id": "Inner", "kind": "fund", "parent": "F", "weight": 1.5},
    {"id": "Tower", "kind": "property", "parent": "Inner", "weight": 1.1},
    {"id": "Deposit", "kind": "cash", "parent": "Inner", "weight": 0.1},
    {"id": "Overdraft", "kind": "cash", "parent": "Inner", "weight": -0.2},
]


@pytest.mark.parametrize(
    ("assets", "balances", "total"),
    [
        (FUND[:1], [], 100),
        (FUND, [], 100),
        ([{**row, "in_counterparties": False} for row in FUND], [70], 170),
        (FUND, [85], 170),
        (FUND, [70, 15], 170),
        (FUND, [70, 15, -50, -30], 170),
        ([{**row, "in_counterparties": row["id"] == "Deposit"} for row in FUND], [85], 170),
        ([{"id": "Cash", "kind": "cash", "value": 30}], [30], 30),
        ([{"id": "Cash", "kind": "cash", "value": 30}], [], 30),
        ([{"id": "Overdraft", "kind": "cash", "value": -30}], [70], 40),
    ],
)
def test_each_asset_counts_once_in_the_balance_sheet(assets, balances, total):
    assert balance_sheet(assets, balances)["balance_sheet.assets"] == pytest.approx(total)


def balance_sheet(assets, balances):
    inputs = dict.fromkeys(
        ["receivables.overdue", "receivables.other", "intangibles.value", "balance_sheet.other_assets"], 0
    )
    banks = [{"id": f"C{n}", "kind": "cash", "value": value} for n, value in enumerate(balances)]
    return run({**inputs, "assets": assets, "counterparties": banks}, "balance_sheet.assets")


def test_a_doubt_about_counting_twice_is_named():
    assert warned(balance_sheet(FUND, [85]), "holds 15", "in_counterparties")
    loan = [{"id": "Loan", "kind": "mortgage_loan", "value": 30}]
    assert warned(balance_sheet(loan, [30]), "holds 30", "only 0", "twice")


def test_exempt_debt_needs_no_step_beside_other_public_debt_of_its_issuer():
    assets = [
        {**STATE, "value": 900},
        {**BOND, "kind": "regional_government", "issuer": "State", "value": 100},
    ]
    result = run({"assets": assets}, "market.concentration")
    assert result["market.concentration"] == pytest.approx((100 - 30) * 0.12)
    assert warned(result, "has no step")


def test_the_check_on_cash_flows_asks_for_no_value_of_a_commitment():
    promise = [{"id": "C", "kind": "commitment_given", "nominal": 5}]
    result = run({**BOOK, "cash_flows": flows(1040, 520), "counterparties": promise}, "market.interest")
    assert result["market.interest"] == pytest.approx(500 - 520 / 1.068)


def concentration(rows, version=TODAY, methods=None):
    """In a calculation base of 1,000."""
    assets = [{"id": f"A{n}", "issuer": "X", **row} for n, row in enumerate(rows)]
    assets.append({**STATE, "value": 1000 - sum(max(row["value"], 0) for row in rows)})
    return run({"assets": assets}, "market.concentration", version, methods)["market.concentration"]


@pytest.mark.parametrize("version", ["sii@2016-01-01", TODAY, REVIEW])
def test_a_share_is_unrated_and_a_state_is_one_name(version):
    assert concentration([{"kind": "equity_type2", "cqs": 0, "value": 55}], version) == pytest.approx(
        40 * 0.73
    )
    state = [{"kind": kind, "cqs": 6, "value": 10} for kind in ("other_sovereign", "bond")]
    assert concentration(state, version) == pytest.approx(5 * 0.73)


def test_a_state_without_a_charge_leaves_its_name():
    state = [{"kind": "other_sovereign", "cqs": 1, "value": 300}, {"kind": "bond", "cqs": 1, "value": 50}]
    assert concentration(state) == pytest.approx((50 - 30) * 0.12)


def test_an_authority_is_one_name():
    city = [{"kind": kind, "cqs": 3, "value": 10} for kind in ("regional_government", "bond")]
    assert concentration(city) == pytest.approx(5 * (0.12 + 0.27) / 2)


def test_a_state_gains_a_step_in_2027():
    state = [{"kind": "other_sovereign", "cqs": 3, "value": 100}]
    assert concentration(state) == pytest.approx(85 * 0.21)
    assert concentration(state, REVIEW) == pytest.approx(70 * 0.21)
    twice = {"market.concentration.state_factor": "lowered_step"}
    assert concentration(state, REVIEW, twice) == pytest.approx(70 * 0.12)


def test_covered_bonds_can_each_be_a_name():
    bonds = [{"kind": "covered_bond", "cqs": 0, "value": 100}] * 2
    assert concentration(bonds) == pytest.approx(50 * 0.12)
    assert concentration(bonds, methods={"market.concentration.charge": "each_covered_bond"}) == 0


@pytest.mark.parametrize(
    ("version", "marks", "shocked"),
    [
        (TODAY, {"value": -40}, 100),
        (TODAY, {"value": -40, "offsets_equity": True}, 60),
        (TODAY, {"value": -400, "offsets_equity": True}, 0),
        (TODAY, {"value": -40, "unlimited_loss": True}, 100),
        (REVIEW, {"value": -40}, 100),
        (REVIEW, {"value": -40, "unlimited_loss": True}, 140),
    ],
)
def test_equity_of_negative_value(version, marks, shocked):
    assets = [{"id": "A", "kind": "equity_type1", "value": 100}, {"id": "B", "kind": "equity_type1", **marks}]
    result = run({"assets": assets, "market.equity.symmetric_adjustment": 0}, "market.equity", version)
    assert result["market.equity"] == pytest.approx(0.39 * shocked)
    assert warned(result, "negative value") == (shocked == 100)


def test_programmes_and_partial_guarantees_count_from_2027():
    shares = {"id": "A", "kind": "equity_type2", "value": 200, "programme_reduction": 0.2}
    book = {"assets": [shares, {**BOND, "guaranteed_share": 0.25}], "market.equity.symmetric_adjustment": 0}
    for target, before, after in [
        ("market.equity", 200 * 0.49, 150 * 0.49 + 50 * 0.49 * 0.8),
        ("market.spread.bonds", 1000 * 0.014, 750 * 0.014),
    ]:
        earlier = run(book, target)
        assert earlier[target] == pytest.approx(before)
        assert warned(earlier, "no effect")
        later = run({**book, "market.equity.programme.own_funds": 500}, target, REVIEW)
        assert later[target] == pytest.approx(after)
    with pytest.raises(solvspec.Error, match=r"programme\.own_funds"):
        run(book, "market.equity", REVIEW)


def test_the_shocked_curve_of_2027_takes_the_weights_of_the_quotes():
    rates, weights = {15: 0.03, 20: 0.031, 30: 0.028}, {15: None, 20: 0.4, 30: 0.6}
    quotes = [{"maturity": m, "kind": "zero", "rate": rates[m], "weight": weights[m]} for m in rates]
    inputs = {
        "quotes": quotes,
        "credit_risk_adjustment": 0,
        "extrapolation.ultimate_forward_rate": {"EUR": 0.033},
    }
    shocks = {15: (0.28, 0.0098), 20: (0.25, 0.0088), 30: (0.20, 0.0069)}
    growth = {m: m * math.log(1 + rates[m] * (1 + s) + b) for m, (s, b) in shocks.items()}
    liquid = 0.4 * (growth[20] - growth[15]) / 5 + 0.6 * (growth[30] - growth[20]) / 10
    ultimate = math.log(1.0345)
    forward = ultimate + (liquid - ultimate) * (1 - math.exp(-0.11 * 40)) / (0.11 * 40)
    curve = run(inputs, "market.interest.curve.up", REVIEW)["market.interest.curve.up"]
    assert curve[59] == pytest.approx(math.exp((growth[20] + 40 * forward) / 60) - 1, rel=1e-10)


def test_the_floor_of_2027_also_holds_beyond_the_first_smoothing_point():
    inputs = {
        "curve": [{"maturity": m, "rate": rate} for m, rate in [(19, -0.005), (20, -0.02), (21, -0.02)]],
        "extrapolation.ultimate_forward_rate": {"EUR": 0.033},
    }
    assert run(inputs, "market.interest.curve.down", REVIEW)["market.interest.curve.down"][2] == -0.00893


@pytest.mark.parametrize("version", [TODAY, REVIEW])
@pytest.mark.parametrize("name", ["composite", "life", "non-life"])
def test_the_examples_raise_no_market_warning(name, version):
    result = solvspec.run(f"example:{name}", regime=version, targets=["market", "assets.repeated"])
    assert not [
        each
        for each in result.warnings
        if each.partition(":")[0].rpartition(" - ")[2].startswith(("market", "assets"))
    ]


@pytest.mark.parametrize(
    ("row", "cited", "not_cited"),
    [
        ("kind: sovereign", "Art. 180(2)", "Art. 176"),
        ("kind: covered_bond, cqs: 1", "Art. 180(1)", "Art. 176(3)"),
        ("kind: bond, cqs: 1", "Art. 176(3)", "Art. 176(4)"),
        ("kind: bond, cqs: unrated, collateral_cover: 95%", "Art. 176(5)(b)", "Art. 176(5)(a)"),
    ],
)
def test_a_stress_cites_the_paragraph_that_applied(cli, tmp_path, row, cited, not_cited):
    case = tmp_path / "case.yaml"
    case.write_text(
        "format: 1\nregime: sii\ndate: 2026-12-31\ncurrency: EUR\n"
        f"inputs: {{assets: [{{id: A, value: 100, duration: 4, {row}}}]}}\n"
    )
    out = cli("explain", case, "market.spread.stress[A]").out
    assert cited in out
    assert not_cited not in out
