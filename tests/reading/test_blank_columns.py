"""A column that is blank in every row, as most of a filled template's are, counts as left out."""

import csv

import pytest
from support import short_example

import solvspec
from solvspec.api.verifying import verify
from solvspec.interpreter.files import library
from solvspec.interpreter.loading import loaded

TABLES = ("assets", "counterparties", "obligations", "treaties")


def add_blank_columns(file, table):
    declared = loaded.model_of(library.find("sii@2026-12-31")).tables[table].columns
    header, *rows = csv.reader(file.read_text(encoding="utf-8").splitlines())
    further = [each for each in declared if each not in header]
    with file.open("w", encoding="utf-8", newline="") as out:
        csv.writer(out).writerows([header + further, *(row + [""] * len(further) for row in rows)])


@pytest.mark.parametrize(
    ("row", "target", "expected"),
    [
        ("bond,1000,4,1", "market.spread.bonds", 1000 * 4 * 0.011),  # needs no threshold for participations
        ("equity_type1,1000,,", "market.equity", 1000 * 0.39),  # needs no date for the transitional measure
    ],
)
def test_blank_columns_ask_for_no_further_input(tmp_path, row, target, expected):
    (file := tmp_path / "assets.csv").write_text(f"id,kind,value,duration,cqs\nA,{row}\n")
    add_blank_columns(file, "assets")
    inputs = {"assets": file, "market.equity.symmetric_adjustment": 0}
    result = solvspec.load("sii@2026-12-31").run(inputs, targets=[target], currency="EUR")
    assert result[target] == pytest.approx(expected)


def test_a_blank_column_that_is_needed_is_refused_by_its_place(tmp_path):
    (file := tmp_path / "assets.csv").write_text("id,kind,value,duration,cqs\nA,bond,1000,,1\n")
    with pytest.raises(solvspec.Error, match=r"assets\.csv, row 2 \(A\), column duration"):
        solvspec.load("sii@2026-12-31").run({"assets": file}, targets=["market.spread.bonds"], currency="EUR")


def test_blank_columns_change_nothing_for_a_whole_insurer(tmp_path):
    case = short_example("composite", tmp_path)
    plain = solvspec.run(case)
    for table in TABLES:
        add_blank_columns(case.with_name(f"{table}.csv"), table)
    padded = solvspec.run(case)
    assert (padded["solvency_ratio"], padded.warnings) == (plain["solvency_ratio"], plain.warnings)
    padded.write(tmp_path / "pack.zip")
    assert verify(tmp_path / "pack.zip").differences == []


def test_a_comparison_still_asks_for_what_a_blank_column_lacks(tmp_path, cli):
    case = short_example("composite", tmp_path)
    add_blank_columns(case.with_name("assets.csv"), "assets")
    versions = ("--regime", "sii@2026-12-31", "--regime", "sii@2027-01-30")
    printed = cli("compare", case, *versions, "--target", "market.spread").out
    assert "(assets.guaranteed_share)" in printed.partition("Bring, if there is any")[2]
    assert "assets.programme_reduction." not in printed
