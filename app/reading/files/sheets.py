"""A table as it was found: headers, cells, and where each row came from."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import zip_longest
from typing import Any

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.sentences import say
from solvspec.reading.files.cells import Cells
from solvspec.reading.limits import HEADER_WITHIN
from solvspec.reading.problems import quoted
from solvspec.reading.words import tidy

Row = Sequence[Any]


@dataclass(frozen=True)
class Sheet:
    origin: str  # "assets.xlsx, sheet Bonds"
    headers: list[str]
    columns: list[Cells]
    lines: Array  # the number of each row, as a spreadsheet shows it
    file: str = ""  # empty for YAML and Python values, whose numbers have a decimal point
    delimiter: str = ""
    over: tuple[tuple[str, ...], ...] = ()  # the rows above the header
    places: Sequence[str] = ()  # by line, for rows written in YAML
    names: Sequence[str] = ()  # by row, where each has a place of its own
    amounts_in: float | None = None  # as the workbook that it is in declares
    prepared: bool = False  # by the reader of a format, which leaves no totals
    also_read: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()  # below the table, and between its rows
    tab: str = ""  # the name of a workbook's sheet

    def take(self, rows: Array) -> Sheet:
        return replace(self, columns=[each.take(rows) for each in self.columns], lines=self.lines[rows])

    def warn(self, *warnings: str) -> Sheet:
        return replace(self, warnings=(*self.warnings, *warnings))

    def where(self, row: int) -> str:
        if self.names:
            return self.names[row]
        line = int(self.lines[row])
        return say("place.row", place=self.places[line - 1] if self.places else self.origin, row=line)


@dataclass(frozen=True)
class Wanted:
    """What the header looks like, so that it can be told from a title."""

    name: str
    columns: Sequence[str]
    score: Callable[[Any], int]  # of one cell: 0 unless it names a column
    header_row: int | None = None
    ragged: bool = False
    advice: str = ""  # for a file without such a header
    by_layout: Callable[[Sequence[Row]], int | None] | None = None  # finds a header that names no column

    def best(self, rows: Sequence[Row]) -> tuple[int, int]:
        """The score and position of the likeliest header."""
        if self.header_row:
            position = self.header_row - 1
            return (1 + sum(map(self.score, rows[position])), position) if position < len(rows) else (0, 0)
        if self.by_layout and (found := self.by_layout(rows[:HEADER_WITHIN])) is not None:
            return 3 + sum(map(self.score, rows[found])), found
        score = cache(self.score)
        scores = [sum(map(score, set(row))) for row in rows[:HEADER_WITHIN]]
        return (max(scores), scores.index(max(scores))) if scores else (0, 0)

    def header(self, rows: Sequence[Row], origin: str) -> int:
        score, position = self.best(rows)
        if score:
            return position
        first = next((row for row in rows if any(map(tidy, row))), None)
        if first is None:
            raise InputError(
                f"{origin}: is empty. Export it again; a table without rows still has its header."
            )
        if self.header_row:
            raise InputError(f"{origin}: has no row {self.header_row}. Correct the setting 'header_row'.")
        raise InputError(
            f"{origin}: no header for {self.name} in the first {HEADER_WITHIN} rows; it starts with "
            f"{quoted(', '.join(map(tidy, first[:20])))}. Name the columns ({', '.join(self.columns[:12])}), "
            "or map your names to these with the setting 'columns'." + self.advice
        )


def text_above(rows: Sequence[Row], header: int) -> tuple[tuple[str, ...], ...]:
    return tuple(cells for row in rows[:header] if any(cells := tuple(map(tidy, row))))


def from_rows(rows: Sequence[Row], header: int, origin: str, file: str = "", delimiter: str = "") -> Sheet:
    body = rows[header + 1 :]
    headers = [tidy(each) for each in rows[header]]
    columns = [Cells(each) for each in zip_longest(*body)]
    columns += [Cells([None] * len(body))] * (len(headers) - len(columns))
    headers += [""] * (len(columns) - len(headers))
    lines = np.arange(header + 2, len(rows) + 1)
    return Sheet(origin, headers, columns, lines, file, delimiter, text_above(rows, header))
