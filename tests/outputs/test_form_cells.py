"""What the cells of the QRTs mean, by Annex II of Implementing Regulation (EU) 2023/894."""

import csv

import openpyxl
import pytest
from pytest import approx

import solvspec

# Each payment is due in a year, at 2%. The best estimates are 1,000, 500 and 2,000; 200 and 100 are ceded.
CASE = """format: 1
regime: sii
date: 2026-12-31
currency: EUR
targets: [bscr, bscr.net, balance_sheet.excess]
methods: {life.expense: simplified, market.spread.bonds: simplified}
inputs:
  curve: [{maturity: 1, rate: 2%}, {maturity: 30, rate: 2%}]
  assets:
    - {id: Short, kind: bond, issuer: A, value: 3000, cqs: 2, duration: 2}
    - {id: Long, kind: bond, issuer: B, value: 1000, cqs: 2, duration: 6}
    - {id: Share, kind: equity_type1, issuer: C, value: 400, currency: USD}
    - {id: Overdraft, kind: cash, value: -30}
  counterparties:
    - {id: Account, name: Bank, kind: cash, cqs: 1, value: 80}
    - {id: Re, name: Re, kind: reinsurance, cqs: 0, value: 300}
  liabilities: [{currency: CHF, value: 40}]
  obligations:
    - {line: other_life, maturity: 1, amount: 1020, ceded: 204, reinsurer: Re}
    - {line: health_slt, maturity: 1, amount: 510, ceded: 102, reinsurer: Re}
    - {line: fire, provision: claims, maturity: 1, amount: 2040}
  market.interest.results: [{currency: EUR, up: 50, down: -20}]
  market.currency.down.net: {USD: 60}
  market.equity.symmetric_adjustment: 0
  market.spread.credit_derivatives: 0
  life.groups:
    - {name: All, mortality: 11, longevity: 0, disability: 0, revision: 0,
       lapse_up: 0, lapse_down: 0, lapse_mass: 0, catastrophe: 0}
  life.expense.amount: 10
  life.expense.duration: 5
  life.expense.inflation: 2%
  health.slt.mortality: 9
  health.slt.longevity: 0
  health.slt.disability: 0
  health.slt.expense: 0
  health.slt.revision: 0
  health.slt.lapse: 0
  health.nslt: 0
  default: 0
  health.catastrophe: 0
  non_life.premium_reserve: 0
  non_life.lapse: 0
  non_life.windstorm: 0
  non_life.earthquake: 0
  non_life.flood: 0
  non_life.hail: 0
  non_life.subsidence: 0
  non_life.fire: 0
  non_life.credit.exposures:
    - {id: Largest gross, sum_insured: 9000, recoverable: 800}
    - {id: First, sum_insured: 5000, recoverable: 100}
    - {id: Second, sum_insured: 6000, recoverable: 300}
  non_life.covers: [{peril: credit_default, kind: quota_share, share: 50%}]
  risk_margin: 70
  balance_sheet.transitional_provisions: 350
  balance_sheet.deferred_tax: 0
  balance_sheet.other_assets: 0
  balance_sheet.other_liabilities: 0
  receivables.overdue: 0
  receivables.other: 0
  intangibles.value: 0
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cells")
    (folder / "case.yaml").write_text(CASE, encoding="utf-8")
    result = solvspec.run(folder / "case.yaml")
    for name in ("qrt.csv", "qrt.xlsx"):
        result.write(folder / name)
    return folder


def rows_in(folder):
    """`row("S.02.01", 410)` gives its filled cells, by the number of their column."""
    with (folder / "qrt.csv").open(encoding="utf-8") as file:
        cells = list(csv.DictReader(file))
    return lambda form, code: {
        int(each["column"][1:]): float(each["value"])
        for each in cells
        if each["form"].startswith(form) and int(each["row"][1:]) == code
    }


@pytest.fixture(scope="module")
def row(folder):
    return rows_in(folder)


def varied(folder, *changes):
    """The rows of the case with some of its text replaced."""
    text = CASE
    for old, new in changes:
        assert text.count(old) == 1
        text = text.replace(old, new)
    (folder / "case.yaml").write_text(text, encoding="utf-8")
    solvspec.run(folder / "case.yaml").write(folder / "qrt.csv")
    return rows_in(folder)


def test_an_overdraft_is_a_liability(row):
    found = [row("S.02.01", code)[10] for code in (410, 420, 500, 800)]
    assert found == approx([80, 0, 4000 + 400 + 80 + 300, 30], abs=1e-6)


@pytest.mark.parametrize(
    ("value", "owed"), [(-45, 30 + 45), (-30, 30)]
)  # the second repeats the row of assets
def test_an_overdraft_among_the_counterparties_is_not_netted(tmp_path, value, owed):
    account = f"    - {{id: Drawn, name: Lender, kind: cash, cqs: 1, value: {value}}}\n"
    row = varied(tmp_path, ("  counterparties:\n", "  counterparties:\n" + account))
    assert [row("S.02.01", code)[10] for code in (410, 420, 500, 800)] == approx(
        [80, 0, 4780, owed], abs=1e-6
    )


@pytest.fixture(scope="module")
def with_banks(tmp_path_factory):
    """The threshold is 100, so the first bank is deducted in full and the second not at all."""
    banks = """  own_funds.before_participations: 1000
  assets:
    - {id: Large, kind: strategic_equity_type2, issuer: D, value: 500, capital_tier: common_equity}
    - {id: Small, kind: equity_type2, issuer: E, value: 60, capital_tier: common_equity}
    - {id: Private, kind: equity_type2, issuer: F, value: 40}
"""
    return varied(tmp_path_factory.mktemp("banks"), ("  assets:\n", banks))


def test_shares_in_a_bank_that_is_a_participation_are_not_among_the_equities(with_banks):
    found = [with_banks("S.02.01", code)[10] for code in (90, 110, 120, 420)]
    assert found == approx([500 + 60, 400, 40, 0], abs=1e-6)


def test_a_deducted_participation_is_not_sensitive_to_a_shock(with_banks):
    assert with_banks("S.26.01", 270) == approx({20: 0, 40: 0})
    assert with_banks("S.26.01", 261) == approx({20: 100, 40: 51})  # 60 + 40, less 49%


@pytest.mark.parametrize(
    ("method", "named"),
    [("", True), ("default.name.pd: grouped, ", False), ("default.type1: simplified, ", False)],
)
def test_simplified_type_1_exposures_have_no_single_names(tmp_path, method, named):
    changes = [("  default: 0\n", ""), ("methods: {", "methods: {" + method)]
    varied(tmp_path, *changes, ("cqs: 0, value: 300", "cqs: 0, value: 300, risk_mitigation: 0"))
    with (tmp_path / "qrt.csv").open(encoding="utf-8") as file:
        rows = {each["row"] for each in csv.DictReader(file) if each["form"].startswith("S.26.02")}
    assert ("R0100" in rows, "R0110" in rows, "R0120" in rows) == (True, named, named)


def test_a_cover_of_all_subsidence_is_mitigation_and_not_diversification(tmp_path):
    layer = "kind: excess_of_loss, share: 1, retention: 500, limit: 4000, "
    layer += "reinstatements: 1, reinstatement_premium: 200"
    exposures = "[{region: FR, zone: 1, property: 10000000}]"
    row = varied(
        tmp_path,
        ("non_life.subsidence: 0", f"non_life.subsidence.exposures: {exposures}"),
        ("non_life.covers: [", f"non_life.covers: [{{peril: subsidence, {layer}}}, "),
    )
    # Art. 125: 0.05% at a weight of 0.5 is 2,500. The layer pays 2,000, and half of it is reinstated.
    assert row("S.27.01", 1950) == approx(
        {400: 1e7, 410: 2500, 420: 0.00025, 430: 2500, 440: 2000, 450: 100, 460: 600}
    )
    assert row("S.27.01", 1960) == approx({430: 0, 460: 0}, abs=1e-6)
    assert row("S.27.01", 1970) == approx({430: 2500, 460: 600})


def test_the_transitional_deduction_is_shared_among_the_lines(row):
    found = [row("S.02.01", code)[10] for code in (540, 550, 630, 640, 670, 680)]
    assert found == approx([1800, 40, 450, 10, 900, 20])  # a tenth off each, and a margin of 2%


def test_liabilities_under_a_stress_are_net_of_reinsurance(row):
    assert row("S.26.03", 100) == approx({30: 800, 50: 811, 60: 11, 70: 811, 80: 11})
    assert row("S.26.04", 100) == approx({30: 400, 50: 409, 60: 9, 70: 409, 80: 9})


def test_a_simplified_risk_shows_its_charge_and_its_inputs_only(row):
    assert set(row("S.26.03", 500)) == set(row("S.26.01", 410)) == {60, 80}
    assert row("S.26.07", 150) == approx({180: 5, 210: 10, 220: 0.02})
    assert (row("S.26.07", 10)[30], row("S.26.07", 20)[30]) == approx((4000, (3000 * 2 + 1000 * 6) / 4000))


def test_a_gain_shows_in_the_values_after_a_shock(row):
    owed = (816 + 408 + 2040) / 1.005  # Art. 167: the one-year rate falls by 75%
    assert row("S.26.01", 110) == approx(
        {20: 4000, 30: 3200, 40: 4000 + owed - 3200 + 20, 50: owed, 60: 0, 70: owed, 80: 0}
    )


def test_each_currency_is_charged_in_the_row_of_its_worse_shock(row):
    assert row("S.26.01", 610) == approx({20: 400, 30: 40, 40: 500, 50: 50, 60: 10, 70: 50, 80: 10})
    assert row("S.26.01", 620) == approx({20: 400, 30: 40, 40: 300, 50: -10, 60: 60, 70: 30, 80: 100})


def test_credit_defaults_are_chosen_net_and_shown_gross(row):
    # Art. 134: a tenth of each sum, less its own cover, leaves 100, 400 and 300. The treaty takes half.
    assert row("S.27.01", 2900) == approx({1010: 500, 1020: 300, 1030: 0, 1040: 200})
    assert row("S.27.01", 2910) == approx({1010: 600, 1020: 450, 1030: 0, 1040: 150})
    assert row("S.27.01", 150) == approx({10: 1100, 20: 750, 30: 350})


def test_a_row_goes_by_its_title(folder):
    titles = [each[0] for each in openpyxl.load_workbook(folder / "qrt.xlsx")["S.27.01.01.19"].values]
    assert len(titles) > 9 and not [each for each in titles if each and "_" in each]
