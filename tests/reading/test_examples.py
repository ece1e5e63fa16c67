"""One insurer as a YAML case, as a filled workbook and through Python."""

import openpyxl
import pandas as pd
import pytest
import yaml
from support import ROOT

import solvspec
from solvspec.api.regime import model_named


def written(name):
    """The case, with each table as a data frame."""
    folder = ROOT / "examples" / name
    case = yaml.safe_load((folder / "case.yaml").read_bytes())
    tables = model_named("sii@2026-12-31").tables
    for key, value in case["inputs"].items():
        if key in tables:
            case["inputs"][key] = (
                pd.read_csv(folder / value) if isinstance(value, str) else pd.DataFrame(value)
            )
    return case


def fill_table(sheet, frame):
    names = next(
        row for row in sheet.iter_rows(max_row=8) if any(cell.value in frame.columns for cell in row)
    )
    columns = {cell.value: cell.column for cell in names if cell.value}
    for name in frame.columns:
        sheet.cell(names[0].row, columns.setdefault(name, len(columns) + 1), name)
        for row, value in enumerate(frame[name], names[0].row + 1):
            sheet.cell(row, columns[name], None if pd.isna(value) else value)


def fill(book, case):
    for row in book["Case"].iter_rows():
        if row[0].value in ("date", "currency"):
            row[1].value = case[row[0].value]
    cells = {(row[1].value, row[2].value): row[3] for row in book["Inputs"].iter_rows()}
    for name, value in case["inputs"].items():
        if isinstance(value, pd.DataFrame) and len(value):
            fill_table(book[name[:31]], value)
            continue
        value = "none" if isinstance(value, pd.DataFrame) else value
        for label, each in value.items() if isinstance(value, dict) else [(None, value)]:
            if (name, label) in cells:
                cells[name, label].value = each
            else:
                book["Inputs"].append([None, name, label, each])
    for row in book["Methods"].iter_rows():
        if row[1].value in case.get("methods", {}):
            row[2].value = case["methods"][row[1].value]


@pytest.mark.parametrize("name", ["composite", "life", "mutual", "non-life"])
def test_workbook_case_and_python_agree(cli, tmp_path, name):
    case, path = written(name), tmp_path / "filled.xlsx"
    assert cli("template", "sii@2026-12-31", "--out", path).code == 0
    book = openpyxl.load_workbook(path)
    fill(book, case)
    book.save(path)
    settings = {key: case.get(key) for key in ("methods", "currency", "date")}
    results = (
        solvspec.run(f"example:{name}"),
        solvspec.run(path),
        solvspec.load("sii@2026-12-31").run(case["inputs"], **settings),
    )
    from_yaml, *others = (
        [each[key] for key in ("scr", "mcr", "risk_margin", "solvency_ratio")] for each in results
    )
    assert others == [pytest.approx(from_yaml, rel=1e-12)] * 2


@pytest.mark.parametrize("ending", ["xlsx", "yaml"])
def test_a_blank_template_asks_for_its_inputs(cli, tmp_path, ending):
    cli("template", "sii@2026-12-31", "--target", "bscr", "--out", tmp_path / f"blank.{ending}")
    ran = cli("run", tmp_path / f"blank.{ending}")
    assert (ran.code, ran.out) == (2, "")
    assert "missing" in ran.err or "Give it" in ran.err
