"""The live workbook, calculated again by LibreOffice."""

from dataclasses import replace

import numpy as np
import openpyxl
import pytest
import sheets
from support import DISTINCT_EXAMPLES, SOURCE, overlay, short_example

import solvspec
from solvspec import Result
from solvspec.api.running import one_case, prepare

EDITABLE = "FFFFF8DC"


def test_edits_in_the_sheet_give_what_was_worked_by_hand(cli, toy, tmp_path, libreoffice):
    def edit(book):
        sheets.cells(book, "crew")[0].value = 20
        sheets.cells(book, "storm.limit")[0].value = 100
        sheets.cells(book, "ships.age")[0].value = 11  # into the next band

    assert cli("run", toy, "--out", tmp_path / "book.xlsx").code == 0
    found = sheets.summary(sheets.recalculated(libreoffice, tmp_path / "book.xlsx", tmp_path / "a", edit))
    assert found["capital"] == pytest.approx((80**2 + 400 + 1600 + 0.5 * 80 * 20 + 800) ** 0.5, rel=1e-12)


def amounts_changed(job, book):
    """Takes a tenth off each single amount, and off the first in each column: in the book and in the data."""

    def scaled(name, values):
        quantity = job.model.quantities.get(name)
        if not quantity or quantity.unit != "money" or name.replace(".", "_") not in book.defined_names:
            return values
        cell, values = sheets.cells(book, name)[0], np.array(values)
        if cell.value == values.flat[0] and cell.fill.fgColor.rgb == EDITABLE:
            cell.value = values.flat[0] = 0.9 * cell.value
        return values

    values = {name: replace(each, values=scaled(name, each.values)) for name, each in job.data.values.items()}
    tables = {}
    for name, table in job.data.tables.items():
        columns = {
            key: replace(each, values=scaled(f"{name}.{key}", each.values))
            for key, each in table.columns.items()
        }
        tables[name] = replace(table, columns=columns)
    return replace(job, data=replace(job.data, values=values, tables=tables))


@pytest.mark.parametrize("name", DISTINCT_EXAMPLES)
def test_each_example_before_and_after_edits(cli, tmp_path, libreoffice, name):
    path, case = tmp_path / "book.xlsx", short_example(name, tmp_path)
    job = prepare(one_case(case))
    assert cli("run", case, "--out", path).code == 0
    book = openpyxl.load_workbook(path)
    sheets.without_results(path, tmp_path / "same.xlsx")
    before, after = Result(job.run()), Result(amounts_changed(job, book).run())
    book.save(tmp_path / "edited.xlsx")
    same, edited = map(
        sheets.stored, libreoffice([tmp_path / "same.xlsx", tmp_path / "edited.xlsx"], tmp_path / "out")
    )
    assert list(sheets.differences(sheets.stored(path), same))[:5] == []

    found = {
        key: value
        for key, value in sheets.summary(edited).items()
        if key in after and np.ndim(after[key]) == 0
    }
    # What rests on a simulation says so once its inputs change, and shows no stale figure.
    live = {key: value for key, value in found.items() if value != "run again"}
    assert live == pytest.approx({key: after[key] for key in live}, rel=1e-9, abs=1e-9)
    assert any(after[key] != before[key] for key in live)
    assert "scr" in live or name not in ("composite", "mutual", "supplied", "life-portfolio")


def test_one_parameter_changes_the_result_the_book_and_the_workbook(cli, toy, tmp_path, libreoffice):
    spec = overlay(toy, f"parameters:\n  storm.limit: {{value: 43.21, {SOURCE}}}")
    assert cli("run", toy, "--regime", spec, "--out", tmp_path / "book.xlsx").code == 0
    assert cli("docs", spec, "--out", tmp_path / "book.html").code == 0
    calculated = sheets.recalculated(libreoffice, tmp_path / "book.xlsx", tmp_path / "a")
    assert solvspec.run(toy, regime=spec)["storm"] == pytest.approx(63.21)
    assert sheets.summary(calculated)["storm"] == pytest.approx(63.21)
    assert "43.21" in (tmp_path / "book.html").read_text(encoding="utf-8")
