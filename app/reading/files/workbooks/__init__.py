"""Workbooks of any kind, sheet by sheet."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.sentences import say
from solvspec.reading import limits
from solvspec.reading.files.sheets import Sheet, Wanted, from_rows
from solvspec.reading.files.workbooks.grid import Book, Enough, Grid
from solvspec.reading.problems import quoted
from solvspec.reading.progress import working
from solvspec.reading.words import folded


class Workbook:
    def __init__(self, path: Path) -> None:
        self.path = path
        with self._reading():
            self.book = self._open()
        self.sheets = list(self.book.sheets)
        self.visible = [name for name, visible in self.book.sheets.items() if visible]

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (InputError, OSError):
            raise
        except Exception:  # zip, XML and xlrd fail on a damaged file in more ways than can be listed
            raise InputError(
                f"{self.path}: is damaged, protected by a password, or not an .xlsx, .xls or .ods workbook. "
                "Save it again as one of these, without a password."
            ) from None

    def _check_size(self, size: int) -> None:
        if size > limits.MAX_WORKBOOK_BYTES:
            raise InputError(
                f"{self.path}: unpacks to more than the limit of {limits.MAX_WORKBOOK_BYTES:,} bytes. Save "
                "its "
                "large tables as CSV or Parquet."
            )
        self.size = size

    def _open(self) -> Book:
        self._check_size(self.path.stat().st_size)
        if not zipfile.is_zipfile(self.path) or self.path.read_bytes()[:2] != b"PK":
            from solvspec.reading.files.workbooks.xls import Xls

            return Xls(self.path)
        from solvspec.reading.files.workbooks.ods import Ods
        from solvspec.reading.files.workbooks.xlsx import Xlsx

        archive = zipfile.ZipFile(io.BytesIO(self.path.read_bytes()))  # so that no file stays open
        self._check_size(sum(each.file_size for each in archive.infolist()))
        return Ods(archive) if "content.xml" in archive.namelist() else Xlsx(archive)

    def find(self, name: str) -> str | None:
        return (
            name
            if name in self.sheets
            else next((each for each in self.sheets if folded(each) == folded(name)), None)
        )

    def named(self, name: str) -> str:
        found = self.find(name)
        if found is None:
            raise InputError(f"{self.path}: has no sheet {quoted(name)}.{choices(name, self.sheets)}")
        return found

    def grid(self, name: str, top: int | None = None) -> Grid:
        grid = Grid(say("place.sheet", place=self.path, sheet=name), top)
        with self._reading(), suppress(Enough), working(f"Reading {grid.origin}", self.size > 10_000_000):
            self.book.fill(name, grid)
        return grid

    def _sheet_for(self, wanted: Wanted) -> str:
        if found := self.find(wanted.name) or (len(self.visible) == 1 and self.visible[0]):
            return found
        top = wanted.header_row or limits.HEADER_WITHIN
        scores = {name: wanted.best(self.grid(name, top).rows)[0] for name in self.visible}
        likely = [name for name, score in scores.items() if score > max(scores.values()) / 3]
        if len(likely) != 1:
            raise InputError(
                f"{self.path}: {'several sheets look' if likely else 'no sheet looks'} like {wanted.name}. "
                "Name one with the setting 'sheet': "
                f"{', '.join(likely or self.sheets)}.{wanted.advice * (not likely)}"
            )
        return likely[0]

    def table(self, wanted: Wanted, name: str | None = None) -> Sheet:
        tab = self.named(name) if name else self._sheet_for(wanted)
        grid = self.grid(tab)
        header = wanted.header(grid.rows, grid.origin)
        sheet = replace(from_rows(grid.rows, header, grid.origin, str(self.path)), tab=tab)
        hidden = [row for row in grid.hidden if header < row < len(grid.rows) and grid.rows[row]]
        if hidden:
            return sheet.warn(
                say("file.hidden_rows", place=grid.origin, count=len(hidden), row=hidden[0] + 1)
            )
        return sheet
