"""Has LibreOffice calculate a workbook, after every stored result was taken out of it."""

import re
import zipfile
from itertools import zip_longest

import openpyxl
from openpyxl.utils import get_column_letter
from python_calamine import CalamineWorkbook


def recalculated(libreoffice, source, folder, edit=None):
    book = openpyxl.load_workbook(source)  # keeps formulas, and drops their results
    if edit:
        edit(book)
    folder.mkdir(exist_ok=True)
    book.save(folder / "edited.xlsx")
    return stored(libreoffice([folder / "edited.xlsx"], folder / "out")[0])


def summary(book):
    rows = book["Summary"][5:]
    return {row[2]: row[1] for row in rows if row[2] and not str(row[1]).startswith("on ")}


def cells(book, name):
    """Those of a figure, by its name in the spec."""
    ((sheet, area),) = book.defined_names[name.replace(".", "_")].destinations
    found = book[sheet][area.replace("$", "")]
    return [cell for row in found for cell in row] if isinstance(found, tuple) else [found]


def without_results(source, target):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"</f><v>[^<]*</v>", b"</f>", old.read(name)))
    assert stored(target)["Summary"] != stored(source)["Summary"]


def differences(stored, calculated):
    """Every cell whose result is not the engine's within 1e-9. A working that the engine left blank is in
    a branch not taken, and may hold anything."""
    for sheet, rows in stored.items():
        for row, (ours, theirs) in enumerate(zip_longest(rows, calculated[sheet], fillvalue=()), 1):
            for column, (a, b) in enumerate(zip_longest(ours, theirs, fillvalue=""), 1):
                if isinstance(a, float | int) and isinstance(b, float | int):
                    same = abs(a - b) <= 1e-9 * max(abs(a), 1)
                else:
                    same = a == b or (a == "" and sheet != "Summary")
                if not same:
                    yield sheet, f"{get_column_letter(column)}{row}", a, b


def stored(path):
    """The results in each sheet, row by row."""
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
