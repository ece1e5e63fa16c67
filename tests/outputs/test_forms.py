"""The QRTs, against the sums that EIOPA's instructions require, and its list of cells."""

import csv
import re
import tempfile
from functools import cache
from pathlib import Path

import openpyxl
import pytest
import validations
from support import shared

import solvspec
from solvspec.api.regime import model_named
from solvspec.api.running import one_case, prepare
from solvspec.interpreter.checking.forms import rows_of
from solvspec.reports.outputs import ending_of, write_run

# Annex XIX of the Delegated Regulation, in the order of R0020 to R0170.
ON_PROVISIONS = [4.7, 13.1, 10.7, 8.5, 7.5, 10.3, 9.4, 10.3, 17.7, 11.3, 18.6, 18.6, 18.6, 18.6, 18.6, 18.6]
ON_PREMIUMS = [4.7, 8.5, 7.5, 9.4, 7.5, 14.0, 7.5, 13.1, 11.3, 6.6, 8.5, 12.2, 15.9, 15.9, 15.9, 15.9]


INSURERS = ["composite", "life", "non-life", "mutual", "supplied"]


@cache
def cells(name, regime=None, taxonomy=None):
    """By template, row and column."""
    with tempfile.TemporaryDirectory() as folder:
        outcome = prepare(one_case(f"example:{name}"), regime).run()
        write_run(outcome, path := Path(folder, "2026-qrt.csv"), taxonomy=taxonomy)
        rows = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
    return {
        (each["form"][:10], each["row"], each["column"]): float(each["value"])
        if re.fullmatch(r"-?\d[-+.e\d]*", each["value"])
        else each["value"]
        for each in rows
    }


def filled(name):
    found = {}
    for (form, row, column), value in cells(name).items():
        if form.startswith(("S.25", "S.28")):
            found.setdefault(form[:7], {})[int(row[1:]), int(column[1:])] = value
    return found


def verdicts(found, taxonomy="2.8.2"):
    """Each active rule that reads only these forms, with where it fails; None if it never fires."""
    with shared(f"law/qrt/validations-{taxonomy}.csv").open(encoding="utf-8") as file:
        rules = [each for each in csv.DictReader(file) if each["deactivated"] == "no"]
    written = {form for form, _, _ in found}
    places = {
        each["rule"]: list(validations.outcomes(each, found))
        for each in rules
        if validations.templates(each) <= written
    }
    return {rule: [at for at, holds in each if not holds] if each else None for rule, each in places.items()}


@pytest.mark.parametrize("name", INSURERS)
def test_the_forms_pass_eiopas_validations(name):
    found = verdicts(cells(name))
    assert {rule: places for rule, places in found.items() if places} == {}
    assert sum(each == [] for each in found.values()) > 100
    assert not any(form.startswith("S.26.07") for form, _, _ in cells(name))  # none of them simplifies

    # The rules that tie a charge to the values before and after wait for the flags, which the user fills.
    flags = {
        (form, f"R{row:04}", "C0010"): value
        for form, listed, others in (
            ("S.26.01.01", [12, 14], [20, 30, 40]),
            ("S.26.03.01", [40], [10, 20, 30, 50, 60]),
            ("S.26.04.01", [50, 51], [10, 20, 30, 40, 60]),
        )
        for rows, value in ((listed, "9"), (others, "[s2c_AP:x34]"))  # both say "not used"
        for row in rows
        if (form, "R0100", "C0080") in cells(name)
    }
    assert {rule: places for rule, places in verdicts(cells(name) | flags).items() if places} == {}

    wrong = cells(name) | {("S.02.01.01", "R0500", "C0010"): 1.0}
    assert any(verdicts(wrong).values())


def test_the_review_takes_the_later_taxonomy():
    found = cells("non-life", "sii@2027-01-30")
    assert ("S.27.01.01", "R1702", "C0310") in found and ("S.27.01.01", "R1702", "C0310") not in cells(
        "non-life"
    )
    # That one rule still has the MCR factors which Annex XIX of Regulation 2026/269 replaces.
    assert [rule for rule, places in verdicts(found, "2.10.0").items() if places] == ["BV1434"]
    with pytest.raises(solvspec.Error, match=r"no taxonomy '2\.9'.*2\.10\.0"):
        cells("supplied", taxonomy="2.9")


@pytest.mark.parametrize("name", ["qrt.xlsx", "2026-qrt.xlsx", "q4_QRTs.xlsx", "x.qrt.xlsx"])
def test_a_name_that_ends_in_qrt_gets_the_forms(name):
    assert (ending_of(Path(name)), ending_of(Path("sqrt.xlsx"))) == (".qrt.xlsx", ".xlsx")


@pytest.mark.parametrize("name", ["composite", "life", "non-life"])
def test_the_scr_and_the_mcr_add_up(name):
    forms = filled(name)
    scr = forms["S.25.01"]
    for column in (30, 40):
        assert scr[100, column] == pytest.approx(sum(scr[row, column] for row in range(10, 80, 10)))
        assert scr[60, column] < 0
    assert scr[200, 100] == pytest.approx(
        scr[100, 40] + sum(scr.get((row, 100), 0) for row in (120, 130, 140, 150))
    )
    assert scr[220, 100] == pytest.approx(scr[200, 100] + scr[210, 100])

    assert ("S.28.02" if name == "composite" else "S.28.01") in forms and len(forms) == 2
    mcr = forms.get("S.28.01") or forms["S.28.02"]
    linear, capital, cap, floor, combined, least, result = (
        mcr[row, 130 if name == "composite" else 70] for row in (300, 310, 320, 330, 340, 350, 400)
    )
    assert (capital, cap, floor) == pytest.approx((scr[220, 100], 0.45 * capital, 0.25 * capital))
    assert (combined, result) == pytest.approx((min(max(linear, floor), cap), max(combined, least)))
    if name != "composite":
        lines = zip(range(20, 180, 10), ON_PROVISIONS, ON_PREMIUMS, strict=True)
        non_life = sum(a * mcr.get((row, 20), 0) + b * mcr.get((row, 30), 0) for row, a, b in lines) / 100
        factors = {(210, 50): 3.7, (220, 50): -5.2, (230, 50): 0.7, (240, 50): 2.1, (250, 60): 0.07}
        life = sum(factor * mcr.get(cell, 0) for cell, factor in factors.items()) / 100
        assert (mcr[10, 10], mcr[200, 40], linear) == pytest.approx((non_life, life, non_life + life))


def test_the_workbook_shows_codes_beside_its_figures(cli, tmp_path):
    scr = cells("supplied")["S.25.01.01", "R0220", "C0100"]
    assert cli("run", "example:supplied", "--out", tmp_path / "qrt.xlsx").code == 0
    rows = [row[1:3] for row in openpyxl.load_workbook(tmp_path / "qrt.xlsx")["S.25.01.01.02"].values]
    assert (None, "C0100") in rows
    assert ("R0220", pytest.approx(scr)) in rows


@pytest.mark.parametrize("taxonomy", ["2.8.2", "2.10.0"])
def test_every_cell_is_open_in_the_taxonomy(taxonomy):
    with shared(f"law/qrt/open-cells-{taxonomy}.csv").open(encoding="utf-8") as file:
        open_cells = {(each["table"], each["row"], each["column"]) for each in csv.DictReader(file)}
    ours = {
        (code, name, column)
        for code, form in model_named("sii@2026-12-31").annexes["forms"].items()
        for name, row in rows_of(form).items()
        for column in row.cells
        if row.since in ("", taxonomy)
    }
    assert len(ours) > 1500
    assert sorted(ours - open_cells) == []
