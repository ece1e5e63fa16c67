"""The movement between two dates, by cause."""

import json
import shutil

import polars as pl
import pytest
from support import ROOT, edit

EXCESS, TOTAL, VOLUME = "balance_sheet.excess_before_tax", "assets.total", "premium_income.total_earned"
ESTIMATE = "balance_sheet.best_estimate"


def rewrite(path, change):
    change(pl.read_csv(path)).write_csv(path)


def scaled(column, factor, where):
    return lambda table: table.with_columns(pl.col(column) * pl.when(where).then(factor).otherwise(1.0))


@pytest.fixture
def dates(tmp_path):
    first, second = (shutil.copytree(ROOT / "examples" / "mutual", tmp_path / each) for each in "ab")
    edit(first / "case.yaml", "date: 2026-12-31", "date: 2026-09-30")
    return first, second


def steps(cli, dates, *targets):
    ran = cli(
        "compare", *(each / "case.yaml" for each in dates), "--json", *(f"--target={t}" for t in targets)
    )
    assert ran.code == 0, ran.err
    (bridge,) = json.loads(ran.out)["attribution"]
    for name in targets:
        total = sum(each["effects"][name] for each in bridge["steps"])
        assert total == pytest.approx(bridge["difference"][name], abs=1e-6)
    return {each["title"].split()[0].strip(","): each["effects"] for each in bridge["steps"]}


def test_a_price_is_told_from_a_trade(cli, dates):
    head = "id,kind,issuer,currency,value,nominal,coupon,maturity,units,rating\n"
    bond, share = "{},bond,X,EUR,{},{},0.03,2030-06-30,,A\n", "{},equity_type1,Y,EUR,{},,,,{},A\n"
    before = bond.format("Kept", 100, 100) + bond.format("Sold", 50, 50) + share.format("Share", 40, 4)
    after = share.format("Share", 120, 10) + bond.format("New", 30, 30) + bond.format("Kept", 194, 200)
    for folder, rows in zip(dates, (before, after), strict=True):
        (folder / "assets.csv").write_text(head + rows)
    found = steps(cli, dates, TOTAL)
    assert found["Markets"][TOTAL] == pytest.approx(-3 + 4 * 2)
    assert found["Trades"][TOTAL] == pytest.approx(97 - 50 + 30 + 6 * 12)


def test_each_change_of_a_whole_insurer_goes_to_its_cause(cli, dates):
    later, is_claim = dates[1], pl.col("provision") == "claims"
    rewrite(later / "obligations.csv", scaled("amount", 1.1, is_claim))
    rewrite(later / "premiums.csv", scaled("earned", 1.05, pl.col("line") == "fire"))
    rewrite(later / "quotes.csv", lambda table: table.with_columns(pl.col("rate") + 0.002))
    rewrite(later / "counterparties.csv", lambda table: table.reverse())
    edit(later / "treaties.csv", "fire,0.3", "fire,0.5")
    edit(later / "case.yaml", "other_liabilities: 15e6", "other_liabilities: 16e6")
    found = steps(cli, dates, EXCESS, ESTIMATE, VOLUME, "solvency_ratio")
    assert list(found) == ["Markets", "Reinsurance", "Trades", "Claims", "Volumes", "Capital"]
    assert [cause for cause, each in found.items() if each[ESTIMATE]] == ["Markets", "Claims"]
    owed = pl.read_csv(dates[0] / "obligations.csv").filter(is_claim)["amount"].sum()
    assert found["Markets"][ESTIMATE] < 0 and 0.085 * owed < found["Claims"][ESTIMATE] < 0.1 * owed
    assert {cause: each[VOLUME] for cause, each in found.items() if each[VOLUME]} == {
        "Volumes": pytest.approx(0.05 * 38e6)
    }
    assert found["Reinsurance"][EXCESS] > 0 and found["Capital"][EXCESS] == pytest.approx(-1e6)
