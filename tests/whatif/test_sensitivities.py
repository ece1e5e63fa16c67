"""A case under named changes."""

import csv
import json

import openpyxl
import pytest
from support import edit

import solvspec

MUTUAL = "example:mutual"
OWN = "sensitivities:\n  More pirates: {piracy: 40}\n  '=Richer': {funds: 300}\n"
CAPITAL = (3600 + 1600 + 400 + 1200 + 800) ** 0.5  # the case's own sum, with piracy doubled


@pytest.fixture(scope="module")
def usual():
    return solvspec.sensitivities(MUTUAL)


def test_the_usual_set_moves_everything_of_a_case_that_is_entered_once(usual):
    assert list(usual.base) == ["own_funds.eligible_scr", "scr", "solvency_ratio"]
    assert len(usual.results) == len(usual.rows) > 8
    assert not usual.warnings and not any(row.standing or row.warnings for row in usual.rows)
    assert all(each["solvency_ratio"] != usual.base["solvency_ratio"] for each in usual.results.values())


def test_a_row_equals_a_run_of_its_own(usual):
    row = usual.rows[-1]
    alone = solvspec.run(MUTUAL, inputs=row.changes, targets=list(usual.base))
    assert row.results == pytest.approx({name: alone[name] for name in usual.base}, rel=1e-12)


def test_what_would_mislead_is_left_out_and_what_stands_still_is_marked(cli):
    rows = json.loads(cli("sensitivities", "example:supplied", "--json").out)["sensitivities"]
    by_shocks = {tuple(each["set"].items()): each for each in rows}
    rates, equities = by_shocks[("shock.rates", "0.5%"),], by_shocks[("shock.equity", "-25%"),]
    assert not rates["results"] and "provisions.non_life" in rates["problem"]
    assert [each["name"] for each in equities["standing_still"]] == ["adjustment.deferred_taxes.recoverable"]


def test_ones_own_come_from_the_case_a_file_or_python(cli, toy):
    (file := toy.with_name("own.yaml")).write_text(f"format: 1\n{OWN}")
    found = [solvspec.sensitivities(toy, file), solvspec.sensitivities(toy, {"More pirates": {"piracy": 40}})]
    assert "no usual sensitivities" in cli("sensitivities", toy).err
    edit(toy, "expect:", f"{OWN}expect:")
    for each in (*found, solvspec.sensitivities(toy)):
        assert each.results["More pirates"]["capital"] == pytest.approx(CAPITAL)


def test_each_kind_of_file_holds_the_figures(cli, toy):
    edit(toy, "expect:", f"{OWN}expect:")
    paths = {each: toy.with_name(f"out.{each}") for each in ("csv", "xlsx", "html", "pdf")}
    ran = cli("sensitivities", toy, "--target", "capital", *(f"--out={each}" for each in paths.values()))
    assert ran.code == 0 and f"{CAPITAL:.2f}" in ran.out
    rows = list(csv.DictReader(paths["csv"].open(encoding="utf-8")))
    assert float(rows[1]["capital"]) == pytest.approx(CAPITAL) and rows[2]["sensitivity"] == "'=Richer"
    assert "not used by capital: funds" in rows[2]["remarks"]
    assert openpyxl.load_workbook(paths["xlsx"]).active["B6"].value == pytest.approx(CAPITAL)
    assert "<figure" in (page := paths["html"].read_text(encoding="utf-8")) and f"{CAPITAL:.2f}" in page
    assert paths["pdf"].read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sensitivities: {A: {piracie: 1}}", "[A] ...own.yaml:2...piracy"),
        ("sensitivities: {A: {piracy: -1}}", "[A] ...own.yaml:2"),
        ("sensitivities: {A: 40}", "own.yaml:2: the sensitivity 'A' does not give"),
        ("A: {piracy: 40}", "unknown key 'A'"),
        ("sensitivities:", "there are no sensitivities"),
    ],
)
def test_a_slip_in_ones_own_is_refused(cli, toy, text, message):
    (file := toy.with_name("own.yaml")).write_text(f"format: 1\n{text}\n")
    ran = cli("sensitivities", toy, file, "--out", out := toy.with_name("out.csv"))
    assert (ran.code, ran.out, out.exists()) == (2, "", False)
    assert all(each in ran.err for each in message.split("..."))
