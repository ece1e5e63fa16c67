"""Uses an install of the lowest allowed versions as a user would: `python tests/lowest.py FOLDER`."""

import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

CELL = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


def solvspec(folder, *arguments):
    done = subprocess.run(
        [sys.executable, "-m", "solvspec", *arguments], cwd=folder, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def numbers_in(path):
    """Raises if a cell that is typed as a number holds anything else."""
    with zipfile.ZipFile(path) as book:
        sheets = [
            ElementTree.fromstring(book.read(each)) for each in book.namelist() if "sheets/sheet" in each
        ]
    cells = (cell for sheet in sheets for cell in sheet.iter(f"{CELL}c") if cell.get("t", "n") == "n")
    return [float(value.text) for cell in cells for value in cell.iter(f"{CELL}v") if value.text]


def main(folder):
    outputs = ("--out", "book.xlsx", "--out", "report.html", "--out", "pack.zip")
    assert "2,572,018" in solvspec(folder, "run", "example:life-portfolio", *outputs)
    assert any(round(each) == 2_572_018 for each in numbers_in(folder / "book.xlsx"))
    solvspec(folder, "verify", "pack.zip")
    solvspec(folder, "run", "example:composite")
    solvspec(
        folder, "scenarios", "example:life-portfolio", "--grid", "life.mortality=0:9:5", "--out", "grid.csv"
    )
    solvspec(folder, "template", "sii", "--out", "blank.xlsx")
    solvspec(folder, "run", "--help")
    print("The lowest allowed versions work.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
