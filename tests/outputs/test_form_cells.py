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


@pytest.fixture(scope="module")
def row(folder):
    """`row("S.02.01", 410)` gives its filled cells, by the number of their column."""
    with (folder / "qrt.csv").open(encoding="utf-8") as file:
        cells = list(csv.DictReader(file))
    return lambda form, code: {
        int(each["column"][1:]): float(each["value"])
        for each in cells
        if each["form"].startswith(form) and int(each["row"][1:]) == code
    }


def test_an_overdraft_is_a_liability(row):
    found = [row("S.02.01", code)[10] for code in (410, 420, 500, 800)]
    assert found == approx([80, 0, 4000 + 400 + 80 + 300, 30], abs=1e-6)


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
