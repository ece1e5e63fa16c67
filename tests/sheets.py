"""Has LibreOffice calculate a workbook, after every stored result was taken out of it."""

from itertools import zip_longest

import openpyxl
from openpyxl.utils import get_column_letter


def recalculated(libreoffice, source, folder, edit=None):
    book = openpyxl.load_workbook(source)  # keeps formulas, and drops their results
    if edit:
        edit(book)
    folder.mkdir(exist_ok=True)
    book.save(folder / "edited.xlsx")
    return stored(libreoffice([folder / "edited.xlsx"], folder / "out")[0])


def summary(book):
    rows = book["Summary"].iter_rows(min_row=6, values_only=True)
    return {row[2]: row[1] for row in rows if row[2] and not str(row[1]).startswith("on ")}


def cells(book, name):
    """Those of a figure, by its name in the spec."""
    ((sheet, area),) = book.defined_names[name.replace(".", "_")].destinations
    found = book[sheet][area.replace("$", "")]
    return [cell for row in found for cell in row] if isinstance(found, tuple) else [found]


def differences(stored, calculated):
    """Every cell whose result is not the engine's within 1e-9. A working that the engine left blank is in
    a branch not taken, and may hold anything."""
    for sheet in stored:
        pairs = zip(sheet.values, calculated[sheet.title].values, strict=False)
        for row, (ours, theirs) in enumerate(pairs, 1):
            for column, (a, b) in enumerate(zip_longest(ours, theirs), 1):
                if isinstance(a, float | int) and isinstance(b, float | int):
                    same = abs(a - b) <= 1e-9 * max(abs(a), 1)
                else:
                    same = a == b or (a is None and (sheet.title != "Summary" or b == ""))
                if not same:
                    yield sheet.title, f"{get_column_letter(column)}{row}", a, b


def stored(path):
    return openpyxl.load_workbook(path, data_only=True, read_only=True)
