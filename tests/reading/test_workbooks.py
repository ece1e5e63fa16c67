import datetime
import shutil
import subprocess
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf import table as odf
from odf.opendocument import OpenDocumentSpreadsheet
from odf.style import Style, TextProperties
from odf.text import P, Span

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


def test_a_scale_in_the_sheets_name_counts(from_sheets):
    with pytest.raises(InputError, match="the sheet's name says 'Bonds in TEUR'"):
        from_sheets({"Bonds in TEUR": ROWS[2:]})
    assert from_sheets({"USD bonds": ROWS[2:]}).rows == 2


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


def repacked(path, name=str, content=str):
    with zipfile.ZipFile(path) as old:
        parts = {name(each): content(old.read(each).decode()) for each in old.namelist()}
    with zipfile.ZipFile(path, "w") as new:
        for each, text in parts.items():
            new.writestr(each, text)


def renamed(text):
    for old, new in {
        "xl/": "book/",
        "workbook.xml": "main.xml",
        "sharedStrings.x": "t.x",
        "sheet1.": "a.",
    }.items():
        text = text.replace(old, new)
    return text


@pytest.mark.parametrize(
    ("name", "content"),
    [
        (renamed, renamed),
        (str.upper, str),
        (lambda name: name.replace("/", "\\"), str),
        (lambda name: "/" + name, str),
        (str, lambda text: text.replace('"worksheets/sheet1', '"/XL\\worksheets\\Sheet1')),
        (
            lambda name: name.replace("sheet1", "a b"),
            lambda text: text.replace("sheet1.", "../worksheets/a%20b."),
        ),
        (str, lambda text: text.replace("><v>17</v>", ' t="inlineStr"><v>17</v><is><t>17</t></is>')),
        (str, lambda text: text.replace("<v>1.234</v>", "<is><t>1.2</t></is><v>1.234</v>")),
    ],
)
def test_however_the_package_is_laid_out(read, decoded, tmp_path, name, content):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(ROWS):
            sheet.write_row(number, 0, row)
    repacked(tmp_path / "a.xlsx", name, content)
    assert decoded(read({"assets": "a.xlsx"}).tables["assets"]) == FIGURES


def write_marked(path, rows):
    """Each cell is a text and its raised mark."""
    cells = [(r, c, *cell) for r, row in enumerate(rows) for c, cell in enumerate(row)]
    if path.suffix == ".xlsx":
        with xlsxwriter.Workbook(path) as book:
            sheet, high = book.add_worksheet(), book.add_format({"font_script": 1})
            for r, c, text, mark in cells:
                sheet.write_rich_string(r, c, text, high, mark)
    elif path.suffix == ".xls":
        book = xlwt.Workbook()
        sheet, high = book.add_sheet("S"), xlwt.easyfont("escapement superscript")
        for r, c, text, mark in cells:
            sheet.write_rich_text(r, c, [text, (mark, high)])
        book.save(str(path))
    else:
        book, sheet, high = OpenDocumentSpreadsheet(), odf.Table(name="S"), Style(name="T", family="text")
        high.addElement(TextProperties(textposition="super 58%"))
        book.automaticstyles.addElement(high)
        for _, c, text, mark in cells:
            if c == 0:
                sheet.addElement(line := odf.TableRow())
            line.addElement(cell := odf.TableCell(valuetype="string"))
            cell.addElement(paragraph := P(text=text))
            paragraph.addElement(Span(stylename=high, text=mark))
        book.spreadsheet.addElement(sheet)
        book.save(str(path))


@pytest.mark.parametrize("name", ["a.xlsx", "a.xls", "a.ods"])
def test_a_raised_mark_is_no_digit_but_may_be_a_power(read, decoded, tmp_path, name):
    header = [("id", "a"), ("value", "1)"), ("cqs", "2")]
    write_marked(tmp_path / name, [header, [("A", "3"), ("1000", "1"), ("2", "(4)")]])
    assert decoded(read({"assets": name}).tables["assets"]) == {"id": ["A"], "value": [1000], "cqs": ["2"]}
    write_marked(tmp_path / name, [header, [("A", "3"), ("10", "6"), ("2", "4")]])
    with pytest.raises(InputError, match="'10⁶' is not a number"):
        read({"assets": name})
