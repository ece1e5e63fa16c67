"""Has LibreOffice calculate a workbook, after every stored result was taken out of it."""

import subprocess

import openpyxl


def recalculated(source, folder, edit=None):
    book = openpyxl.load_workbook(source)  # keeps formulas, and drops their results
    if edit:
        edit(book)
    folder.mkdir(exist_ok=True)
    book.save(folder / "edited.xlsx")
    profile = f"-env:UserInstallation={(folder.parent / 'office').as_uri()}"
    convert = ["--headless", "--convert-to", "xlsx", "--outdir", folder / "out", folder / "edited.xlsx"]
    subprocess.run(["soffice", profile, *convert], check=True, capture_output=True, timeout=600)
    return openpyxl.load_workbook(folder / "out" / "edited.xlsx", data_only=True)


def summary(book):
    rows = book["Summary"].iter_rows(min_row=6, values_only=True)
    return {row[2]: row[1] for row in rows if row[2] and not str(row[1]).startswith("on ")}


def cells(book, name):
    """Those of a figure, by its name in the spec."""
    ((sheet, area),) = book.defined_names[name.replace(".", "_")].destinations
    found = book[sheet][area.replace("$", "")]
    return [cell for row in found for cell in row] if isinstance(found, tuple) else [found]


def differences(stored, calculated):
    """Every cell of the calculation whose result is not the engine's, within 1e-9 of its column's largest."""
    for sheet in stored:
        for column in sheet.iter_cols():
            numbers = [abs(each.value) for each in column if isinstance(each.value, float | int)]
            for cell in column:
                ours, theirs = cell.value, calculated[sheet.title].cell(cell.row, cell.column).value
                if isinstance(ours, float | int) and isinstance(theirs, float | int):
                    is_list = sheet.title in ("Summary", "Rules")
                    same = abs(ours - theirs) <= 1e-9 * max(abs(ours), 1 if is_list else max(numbers))
                else:
                    same = (ours or "") == (theirs or "")
                if not same:
                    yield sheet.title, cell.coordinate, ours, theirs
