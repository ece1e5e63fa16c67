import datetime
import shutil
import subprocess

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf import table as odf
from odf.opendocument import OpenDocumentSpreadsheet
from odf.text import P

from solvspec.interpreter.errors import InputError

ROWS = [
    ["Our assets"],
    [],
    [None, "ID", "Kind", "Value", "CQS", "Listed"],
    [None, 17, "bond", 1.234, 3, True],
    [None, "B", "fund", "1.234,5", "unrated", False],
    [None, "Total", None, 1235.734],
]
FIGURES = {
    "id": ["17", "B"],
    "kind": ["bond", "fund"],
    "value": [1.234, 1234.5],
    "cqs": ["3", "unrated"],
    "listed": [True, False],
}


def write_xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)


def write_xls(path, sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, row in enumerate(rows):
            for c, value in enumerate(row):
                if value == "#N/A":
                    sheet.row(r).set_cell_error(c, "#N/A!")
                elif value is not None:
                    sheet.write(
                        r,
                        c,
                        value,
                        xlwt.easyxf(num_format_str="d.m.yy" if isinstance(value, datetime.date) else "0"),
                    )
    book.save(str(path))


def write_ods(path, sheets):
    book = OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = odf.Table(name=name)
        for row in rows:
            line = odf.TableRow()
            for value in row:
                kind = {
                    bool: {"valuetype": "boolean", "booleanvalue": str(value).lower()},
                    str: {"valuetype": "string"},
                    datetime.date: {"valuetype": "date", "datevalue": str(value)},
                    type(None): {},
                }.get(type(value), {"valuetype": "float", "value": value})
                cell = odf.TableCell(**kind)
                if value is not None:
                    cell.addElement(P(text=str(value)))
                line.addElement(cell)
            line.addElement(odf.TableCell(numbercolumnsrepeated=16000))
            sheet.addElement(line)
        sheet.addElement(odf.TableRow(numberrowsrepeated=1_000_000))
        book.spreadsheet.addElement(sheet)
    book.save(str(path))


@pytest.fixture(params=["xlsx", "xls", "ods"])
def from_sheets(request, read, tmp_path):
    def from_sheets(sheets, **settings):
        path = tmp_path / f"book.{request.param}"
        {"xlsx": write_xlsx, "xls": write_xls, "ods": write_ods}[request.param](path, sheets)
        return read({"assets": {"file": path.name, **settings}}).tables["assets"]

    return from_sheets


def test_the_sheet_that_fits_is_read(from_sheets, decoded):
    table = from_sheets({"Notes": [["Made in January"]], "Bonds": ROWS})
    assert decoded(table) == FIGURES
    assert table.locate(1, "value").endswith(", sheet Bonds, row 5 (B), column value")


def test_two_sheets_that_fit_need_the_setting(from_sheets):
    sheets = {"2025": ROWS, "2026": ROWS[:4]}
    with pytest.raises(InputError, match="'sheet': 2025, 2026"):
        from_sheets(sheets)
    assert from_sheets(sheets, sheet=2026).rows == 1


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("#N/A", "spreadsheet error"),
        (datetime.date(2026, 5, 3), "2026-05-03"),
        (True, "True"),
        ("1.234", "ambiguous"),
    ],
)
def test_a_cell_that_is_no_number_never_takes_the_default(from_sheets, cell, message):
    with pytest.raises(InputError, match=f"sheet S, row 2.*column coupon: .*{message}"):
        from_sheets({"S": [["id", "value", "coupon"], ["A", 1.5, cell]]})


def test_formulas_that_were_never_calculated(read, tmp_path):
    rows = [["id", "value"], ["A", "=2+3"]]
    write_xlsx(tmp_path / "empty.xlsx", {"S": rows})
    with xlsxwriter.Workbook(tmp_path / "zero.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    for name in ("empty.xlsx", "zero.xlsx"):
        with pytest.raises(InputError, match="never calculated"):
            read({"assets": name})


def test_merged_cells_hidden_rows_and_rich_text(read, decoded, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "currency", "value"])
        sheet.write_rich_string(1, 0, "A", book.add_format({"bold": True}), "1")
        sheet.write(2, 0, "B")
        sheet.merge_range(1, 1, 2, 1, "USD")
        sheet.write_column(1, 2, [5, 6], book.add_format({"num_format": '#,##0 "days";[Red]-0'}))
        sheet.set_row(2, options={"hidden": True})
    table = read({"assets": "a.xlsx"}).tables["assets"]
    assert decoded(table) == {"id": ["A1", "B"], "currency": ["USD", "USD"], "value": [5, 6]}
    assert "hidden" in table.warnings[0]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is absent")
def test_what_libreoffice_saves(read, decoded, tmp_path):
    write_xlsx(
        tmp_path / "a.xlsx",
        {
            "Good": [*ROWS[:3], [None, 17, "bond", "=1+0.234", 3, True], *ROWS[4:]],
            "Bad": [["id", "coupon"], ["A", "=1/0"]],
        },
    )
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "ods", "a.xlsx"],
        cwd=tmp_path,
        check=True,
        capture_output=True,
    )
    assert decoded(read({"assets": {"file": "a.ods", "sheet": "good"}}).tables["assets"]) == FIGURES
    with pytest.raises(InputError, match="#DIV/0!"):
        read({"assets": {"file": "a.ods", "sheet": "Bad"}})
