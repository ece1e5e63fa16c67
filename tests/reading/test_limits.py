import zipfile

import numpy as np
import openpyxl
import pytest

from solvspec.interpreter.errors import InputError
from solvspec.reading import limits
from solvspec.reading.casefile.cases import read_cases


def test_a_file_that_is_too_large(read, tmp_path):
    with (tmp_path / "a.csv").open("wb") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)
    with pytest.raises(InputError, match="limit of 1,000,000,000 bytes"):
        read({"assets": "a.csv"})


@pytest.mark.parametrize(
    ("head", "piece", "times", "message"),
    [
        (b"value\n", b"1\n", limits.MAX_ROWS + 1, "more rows than the limit"),
        (b"value", b",x", limits.MAX_COLUMNS, "limit of 2,000 columns"),
        (b"value\n", b"1", 2 * limits.MAX_LINE_BYTES, "line longer than the limit"),
        (b"value" + b"," * 1000, b"\n", 300_000, "cells"),
    ],
)
def test_text_past_a_limit(from_text, head, piece, times, message):
    with pytest.raises(InputError, match=message):
        from_text(head + piece * times, "debts")


def test_too_many_rows_in_memory(read):
    with pytest.raises(InputError, match="past the limit"):
        read({"debts": {"value": np.broadcast_to(1.0, limits.MAX_ROWS + 1)}})


def test_a_stray_cell_in_the_far_corner(read, tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "value", 1
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="Delete stray cells"):
        read({"debts": "a.xlsx"})


def test_a_workbook_that_unpacks_past_the_limit(read, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_WORKBOOK_BYTES", 100_000)
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * 100_001)
    with pytest.raises(InputError, match="unpacks to more"):
        read({"debts": "a.xlsx"})


def test_one_cell_repeated_past_the_limit(read, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr(
            "content.xml",
            '<table:table table:name="debts"><table:table-row table:number-rows-repeated="999999">'
            "<table:table-cell "
            'table:number-columns-repeated="999"><text:p>1</text:p></table:table-cell></table:table-row></table:table>',
        )
    with pytest.raises(InputError, match="past the limit"):
        read({"debts": "a.ods"})


@pytest.mark.parametrize(
    "text",
    [
        pytest.param("#" * 10_000_001, id="size"),
        pytest.param("inputs: " + "[" * 100 + "]" * 100, id="nesting"),
        pytest.param(
            "a0: &a0 [1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)),
            id="aliases",
        ),
    ],
)
def test_yaml_past_a_limit(tmp_path, text):
    (tmp_path / "c.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match="limit"):
        read_cases(tmp_path / "c.yaml")


@pytest.mark.parametrize(
    "content", [b"PK\3\4junk", b"\xd0\xcf\x11\xe0junk", b"PAR1junk", bytes(range(256)) * 9]
)
def test_damaged_files(from_text, content):
    with pytest.raises(InputError, match=r"t\.csv"):
        from_text(content)
