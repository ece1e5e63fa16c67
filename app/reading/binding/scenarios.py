"""Scenarios from a table, a grid, or each row of the one at each point of the other."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import numpy as np

from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.model import FLAG, NUMBER, Model, Quantity
from solvspec.reading.binding.varied import Varied, name_in, varied
from solvspec.reading.columns import encoding
from solvspec.reading.columns.parts import without_empty_rows
from solvspec.reading.files import sources
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.sheets import Sheet, Wanted
from solvspec.reading.problems import Problems, Refused
from solvspec.reading.settings import Reading
from solvspec.reading.spelling import labels, numbers
from solvspec.reading.words import tidy

LABEL = "scenario"
_LABELS = (LABEL, "name", "id")
_MOST_STEPS = 10_000_000  # along one side of a grid
_MOST_SCENARIOS = 10**9


@dataclass(frozen=True)
class Block:
    start: int
    values: Mapping[str, Array]
    names: Sequence[str] | None = None

    def __len__(self) -> int:
        return len(next(iter(self.values.values()))) if self.values else 1


def _check_count(count: int) -> int:
    if count > _MOST_SCENARIOS:
        raise InputError(
            f"--grid: makes {count:,} scenarios, past the limit of {_MOST_SCENARIOS:,}, as all points of all "
            "grids are combined. Use fewer steps."
        )
    return count


class Scenarios:
    def __init__(
        self, model: Model, data: Data, table: Path | None, grid: Mapping[str, str], reading: Reading
    ) -> None:
        self.model, self.data, self.table, self.reading = model, data, table, reading
        self.columns: list[Varied] = []
        self.positions: dict[int, Varied] = {}
        self.label: int | None = None
        self.warnings: dict[str, None] = {}
        problems = Problems()
        self.sheets = self._sheets()
        if first := next(self.sheets, None):
            self._read_header(first, problems)
            self.sheets = chain(iter([first]), self.sheets)  # a spent iterator lets go of the piece
        self.grid: dict[str, Array] = {}
        for text, written in grid.items():
            if each := self._add(text, "--grid", problems):
                self.grid[each.text] = self._steps(each, written, problems)
        problems.raise_any()
        if not self.columns:
            raise InputError(f"{table}: varies nothing. Add a column named after an input or parameter.")
        self.points = math.prod(map(len, self.grid.values()))
        self.so_far = 0  # scenarios that the rows read until now make
        _check_count(self.points)

    def _sheets(self) -> Iterator[Sheet]:
        def score(cell: object) -> int:
            return int(name_in(tidy(cell)) in self.model.quantities or tidy(cell).lower() in _LABELS)

        if self.table:
            examples = [name for name, each in self.model.quantities.items() if each.kind == "input"][:3]
            wanted = Wanted("scenarios", [LABEL, *examples, "..."], score)
            yield from sources.read_pieces(self.table, wanted, self.reading)

    def _add(self, text: str, place: str, problems: Problems) -> Varied | None:
        try:
            each = varied(self.model, self.data, text)
            if earlier := next(filter(each.overlaps, self.columns), None):
                raise Refused(f"{each.text} is already varied by {earlier.text}. Keep one.")
        except Refused as refusal:
            problems.add(f"{place}: {refusal}")
            return None
        self.columns.append(each)
        return each

    def _read_header(self, sheet: Sheet, problems: Problems) -> None:
        for position, header in enumerate(sheet.headers):
            place = f"{sheet.origin}, column {header or position + 1}"
            if self.label is None and header.lower() in _LABELS and header not in self.model.quantities:
                self.label = position
            elif not header and not sheet.columns[position].blank.all():
                problems.add(f"{place}: has no name. Name what it varies, or call it {LABEL!r}.")
            elif header and (each := self._add(header, place, problems)):
                self.positions[position] = each

    def _encoded(
        self,
        cells: Cells,
        quantity: Quantity,
        mark: str | None,
        where: Callable[[int], str],
        problems: Problems,
    ) -> Array:
        problems.add_rows(
            np.flatnonzero(cells.blank), lambda row: f"{where(row)}: is blank. Give every scenario a value."
        )
        if quantity.type == FLAG:
            return encoding.to_codes(cells, labels.flag, 2, where, problems)
        if quantity.type != NUMBER:
            axis = self.model.axes[quantity.type]
            return encoding.to_codes(cells, labels.of_axis(axis).position, len(axis.labels), where, problems)
        values, faults = encoding.to_numbers(cells, quantity, mark, self.data.currency)
        problems.add_rows(np.array(list(faults)), lambda row: f"{where(row)}: {faults[row]}")
        problems.add_rows(
            numbers.out_of_bounds(values, quantity),
            lambda row: f"{where(row)}: {numbers.why_out_of_bounds(float(values[row]), quantity)}",
        )
        return values

    def _steps(self, each: Varied, written: str, problems: Problems) -> Array:
        """From `a,b,c` or `from:to:count`."""
        place, parts = f"--grid {each.text}", written.split(":")
        if len(parts) == 1 or each.quantity.type != NUMBER:
            return self._encoded(Cells(written.split(",")), each.quantity, None, lambda _: place, problems)
        if len(parts) != 3 or not parts[2].strip().isdecimal() or not 2 <= int(parts[2][:20]) <= _MOST_STEPS:
            problems.add(f"{place}: write FROM:TO:COUNT, with a count from 2 to {_MOST_STEPS:,}, or A,B,C.")
            return np.empty(0)
        low, high = self._encoded(Cells(parts[:2]), each.quantity, None, lambda _: place, problems)
        steps = np.linspace(low, high, int(parts[2]))
        if np.isfinite(steps).all() and (size := np.abs(steps).max()):
            steps = steps.round(14 - int(np.log10(size)))  # 0.3, and not 0.30000000000000004
        if each.quantity.whole and (steps % 1).any():
            problems.add(
                f"{place}: takes whole numbers, and these steps fall between them. Change the count."
            )
        return steps

    def _rows(self) -> Iterator[Block]:
        for piece in self.sheets:
            sheet = without_empty_rows(piece, self.reading)
            problems, values = Problems(), {}
            numeric = [
                (n, each.quantity) for n, each in self.positions.items() if each.quantity.type == NUMBER
            ]
            mark = encoding.decimal_mark(sheet, numeric, self.reading, problems)
            for position, each in self.positions.items():

                def where(row: int, sheet: Sheet = sheet, each: Varied = each) -> str:
                    return f"{sheet.where(row)}, column {each.text}"

                values[each.text] = self._encoded(
                    sheet.columns[position], each.quantity, mark, where, problems
                )
            problems.raise_any()
            self.warnings |= dict.fromkeys(sheet.warnings)
            names = None
            if self.label is not None:
                codes, texts = sheet.columns[self.label].distinct()
                names = np.array([*map(tidy, texts), ""], object)[codes].tolist()
            if len(sheet.lines):
                yield Block(0, values or {"": sheet.lines}, names)

    def blocks(self, size: int) -> Iterator[Block]:
        """Reads the table as it goes, and so only once."""
        start, sides = 0, [len(each) for each in self.grid.values()]
        for rows in self._rows() if self.table else [Block(0, {})]:
            count = len(rows) * self.points
            self.so_far = _check_count(start + count)
            for first in range(0, count, size):
                row, point = np.divmod(np.arange(first, min(first + size, count)), self.points)
                values = {text: each[row] for text, each in rows.values.items() if text}
                indices = np.unravel_index(point, sides) if sides else ()
                values |= {
                    text: each[at] for (text, each), at in zip(self.grid.items(), indices, strict=True)
                }
                yield Block(start + first, values, rows.names and [rows.names[each] for each in row.tolist()])
            start += count
        if not start:
            raise InputError(f"{self.table}: has no scenarios. Add a row for each.")
