"""What the readers of the three kinds of workbook share."""

from __future__ import annotations

import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol
from xml.parsers import expat

from solvspec.interpreter.errors import InputError
from solvspec.reading import limits

NOT_CALCULATED = "#NOT_CALCULATED!"


class Enough(Exception):
    """The rows that were asked for have been read."""


@dataclass
class Grid:
    """A sheet's cells from A1: floats, flags, text and None. Dates and errors are text."""

    origin: str
    top: int | None = None  # read no more rows than this
    rows: list[list[Any]] = field(default_factory=list)
    hidden: list[int] = field(default_factory=list)
    width: int = 0

    def make_room(self, row: int, column: int) -> None:
        self.width = max(self.width, column + 1)
        if column >= limits.MAX_COLUMNS or max(row + 1, len(self.rows)) * self.width > limits.MAX_SHEET_CELLS:
            raise InputError(
                f"{self.origin}: reaches row {row + 1:,} and column {self.width:,}, past the limit of "
                f"{limits.MAX_COLUMNS:,} columns or {limits.MAX_SHEET_CELLS:,} cells. Delete stray cells, or "
                "save the table as CSV."
            )
        self.rows.extend([] for _ in range(row + 1 - len(self.rows)))

    def put(self, row: int, column: int, value: Any) -> None:
        if self.top is not None and row >= self.top:
            raise Enough
        if row >= len(self.rows) or column >= self.width:
            self.make_room(row, column)
        cells = self.rows[row]
        if column >= len(cells):
            cells.extend([None] * (column + 1 - len(cells)))
        cells[column] = value

    def merge_down(self, first: int, last: int, column: int) -> None:
        """Text in a merged cell holds for each of its rows. An amount is there once."""
        if first < len(self.rows) and column < len(self.rows[first]):
            value = self.rows[first][column]
            if isinstance(value, str) and any(map(str.isalpha, value)):
                for row in range(first + 1, min(last + 1, len(self.rows))):
                    if self.rows[row]:
                        self.put(row, column, value)


class Book(Protocol):
    sheets: dict[str, bool]  # whether each is visible

    def fill(self, name: str, grid: Grid) -> None: ...


def stream(
    archive: zipfile.ZipFile,
    part: str,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Parses a part without building a tree. Names keep their prefixes."""

    def refuse(*_: object) -> None:
        raise ValueError("no spreadsheet declares a document type")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    with archive.open(part) as file:
        while block := file.read(1 << 16):
            parser.Parse(block, False)
    parser.Parse(b"", True)
