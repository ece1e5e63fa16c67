"""The QRTs, against the sums that EIOPA's instructions require, and its list of cells."""

import csv

import openpyxl
import pytest
from support import shared

from solvspec.api.regime import model_named
from solvspec.interpreter.checking.forms import cells_of

# Annex XIX of the Delegated Regulation, in the order of R0020 to R0170.
ON_PROVISIONS = [4.7, 13.1, 10.7, 8.5, 7.5, 10.3, 9.4, 10.3, 17.7, 11.3, 18.6, 18.6, 18.6, 18.6, 18.6, 18.6]
ON_PREMIUMS = [4.7, 8.5, 7.5, 9.4, 7.5, 14.0, 7.5, 13.1, 11.3, 6.6, 8.5, 12.2, 15.9, 15.9, 15.9, 15.9]


def filled(cli, tmp_path, name):
    """Each template's cells, by (row, column)."""
    assert cli("run", f"example:{name}", "--out", tmp_path / "qrt.csv").code == 0
    found = {}
    for each in csv.DictReader((tmp_path / "qrt.csv").read_text(encoding="utf-8").splitlines()):
        if each["form"].startswith(("S.25", "S.28")):
            found.setdefault(each["form"][:7], {})[int(each["row"][1:]), int(each["column"][1:])] = float(
                each["value"]
            )
    return found


@pytest.mark.parametrize("name", ["composite", "life", "non-life"])
def test_the_scr_and_the_mcr_add_up(cli, tmp_path, name):
    forms = filled(cli, tmp_path, name)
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
    scr = filled(cli, tmp_path, "life")["S.25.01"][220, 100]
    assert cli("run", "example:life", "--out", tmp_path / "qrt.xlsx").code == 0
    rows = [row[1:3] for row in openpyxl.load_workbook(tmp_path / "qrt.xlsx")["S.25.01.01.02"].values]
    assert (None, "C0100") in rows
    assert ("R0220", pytest.approx(scr)) in rows


def test_every_cell_is_open_in_the_taxonomy():
    with shared("law/qrt/open-cells-2.8.2.csv").open(encoding="utf-8") as file:
        open_cells = {(each["table"], each["row"], each["column"]) for each in csv.DictReader(file)}
    forms = model_named("sii@2026-12-31").annexes["forms"]
    ours = {(code, row, column) for code, form in forms.items() for row, column, _ in cells_of(form)}
    assert len(ours) > 400
    assert sorted(ours - open_cells) == []
