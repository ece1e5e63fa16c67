"""The live workbook, calculated again by LibreOffice."""

import numpy as np
import pytest
import sheets
from support import EXAMPLES, SOURCE, overlay

import solvspec
from solvspec.api.running import one_case, prepare


def test_edits_in_the_sheet_give_what_was_worked_by_hand(cli, toy, tmp_path, libreoffice):
    def edit(book):
        sheets.cells(book, "crew")[0].value = 20
        sheets.cells(book, "storm.limit")[0].value = 100
        sheets.cells(book, "ships.age")[0].value = 11  # into the next band

    assert cli("run", toy, "--out", tmp_path / "book.xlsx").code == 0
    found = sheets.summary(sheets.recalculated(libreoffice, tmp_path / "book.xlsx", tmp_path / "a", edit))
    assert found["capital"] == pytest.approx((80**2 + 400 + 1600 + 0.5 * 80 * 20 + 800) ** 0.5, rel=1e-12)


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_before_and_after_edits(cli, tmp_path, libreoffice, name):
    path, case = tmp_path / "book.xlsx", f"example:{name}"
    assert cli("run", case, "--out", path).code == 0
    calculated = sheets.recalculated(libreoffice, path, tmp_path / "same")
    assert list(sheets.differences(sheets.stored(path), calculated))[:5] == []

    job, inputs = prepare(one_case(case)), {}

    def edit(book):
        for key, given in job.data.values.items():
            quantity = job.model.quantities.get(key)
            if (
                quantity
                and quantity.unit in ("money", "rate")
                and not quantity.over
                and key.replace(".", "_") in book.defined_names
            ):
                inputs[key] = sheets.cells(book, key)[0].value = float(given.values) * 0.9

    found = sheets.summary(sheets.recalculated(libreoffice, path, tmp_path / "edited", edit))
    before, after = solvspec.run(case), solvspec.run(case, inputs=inputs)
    single = [key for key in found if key in after and np.ndim(after[key]) == 0]
    assert {key: found[key] for key in single} == pytest.approx(
        {key: after[key] for key in single}, rel=1e-9, abs=1e-9
    )
    assert any(after[key] != before[key] for key in single)


def test_one_parameter_changes_the_result_the_book_and_the_workbook(cli, toy, tmp_path, libreoffice):
    spec = overlay(toy, f"parameters:\n  storm.limit: {{value: 43.21, {SOURCE}}}")
    assert cli("run", toy, "--regime", spec, "--out", tmp_path / "book.xlsx").code == 0
    assert cli("docs", spec, "--out", tmp_path / "book.html").code == 0
    calculated = sheets.recalculated(libreoffice, tmp_path / "book.xlsx", tmp_path / "a")
    assert solvspec.run(toy, regime=spec)["storm"] == pytest.approx(63.21)
    assert sheets.summary(calculated)["storm"] == pytest.approx(63.21)
    assert "43.21" in (tmp_path / "book.html").read_text(encoding="utf-8")
