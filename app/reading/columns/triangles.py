"""The cells of a triangle, one row for each, from the rows of a long table."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from solvspec.interpreter.data import Array, Column
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.model import Periods
from solvspec.interpreter.sentences import joined
from solvspec.reading.columns.encoding import column
from solvspec.reading.columns.headers import Columns
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.periods.counting import LENGTHS, Counted, Side, count
from solvspec.reading.periods.spelling import (
    YEAR,
    Count,
    Span,
    as_financial_years,
    read_period,
    with_base_year,
)
from solvspec.reading.problems import Problems, Refused
from solvspec.reading.settings import Reading
from solvspec.reading.spelling import dates, numbers

_MOST_CELLS = 1_000_000
Encoded = dict[str, Column]


def _group(keys: list[Array]) -> tuple[Array, Array]:
    """The first row of each distinct combination, and each row's combination."""
    _, first, member = np.unique(np.column_stack(keys), axis=0, return_index=True, return_inverse=True)
    return first, member.ravel()


def _taken(encoded: Encoded, rows: Array) -> Encoded:
    return {name: column(each.values[rows], each.texts) for name, each in encoded.items()}


@dataclass
class Arranger:
    columns: Columns
    periods: Periods
    sheet: Sheet
    known: Mapping[str, int]
    reading: Reading
    where: Callable[[int, str], str]

    def side(self, name: str, problems: Problems) -> Side:
        cells = self.sheet.columns[self.known[name]]
        problems.add_rows(
            np.flatnonzero(cells.blank),
            lambda row: f"{self.where(row, name)}: is blank, but it names the row. Fill it in.",
        )
        codes, written = cells.distinct()
        both = (
            self.sheet.columns[self.known[each]] for each in (self.periods.origin, self.periods.development)
        )
        order = self.reading.dates or dates.proven_order(cell for each in both for cell in each.distinct()[1])
        periods: list[Count | Span] = []
        for code, each in enumerate(with_base_year(written)):
            try:
                periods.append(read_period(each, order))
            except Refused as refusal:
                advice = " Or leave the row out with the setting 'skip_rows'."
                is_a_row = name == self.periods.origin and bool(self.sheet.file)
                problems.add(
                    f"{self.where(int(np.argmax(codes == code)), name)}: {refusal}{advice * is_a_row}"
                )
                if problems.total > 20:
                    break
        return Side(as_financial_years(periods), codes)

    def counted(self, others: list[Array]) -> Counted:
        problems = Problems()
        origins, development = (
            self.side(each, problems) for each in (self.periods.origin, self.periods.development)
        )
        problems.raise_any()
        header = self.sheet.headers[self.known[self.periods.development]].lower()
        months = next((each for name, each in LENGTHS.items() if re.search(rf"{name}s\b", header)), None)

        def repeats() -> bool:
            return len(_group([*others, origins.codes, development.codes])[0]) < len(origins.codes)

        try:
            return count(origins, development, self.reading.periods, months, repeats)
        except Refused as refusal:
            raise InputError(f"{self.sheet.origin}: {refusal}") from None

    def arranged(self, encoded: Encoded, amount: str) -> tuple[Array, Encoded, list[str]]:
        """The row of the sheet that each cell stands for, the cells, and what was done to them."""
        periods = self.periods
        keys = [name for name in self.columns.table.key if name in encoded]
        counted = self.counted([encoded[name].values for name in keys])
        rows = np.arange(len(counted.origin))
        encoded = encoded | {
            periods.origin: column(counted.origin.astype(float)),
            periods.development: column(counted.development.astype(float)),
        }
        if counted.early is not None and counted.early.any():
            problems = Problems()
            problems.add_rows(
                np.flatnonzero(counted.early & (np.nan_to_num(encoded[amount].values) != 0)),
                lambda row: (
                    f"{self.where(row, amount)}: stands in a calendar period before its origin. Correct one "
                    "of the two. If the columns count from each origin, head them 1, 2, 3."
                ),
            )
            problems.raise_any()
            rows = np.flatnonzero(~counted.early)
            encoded = _taken(encoded, rows)
        if len(rows) and (counted.last_period is not None or counted.merges_origins):
            kept, encoded = self.added_up(encoded, rows, keys, amount, counted.last_period)
            rows = rows[kept]
        if counted.months and periods.months not in encoded:
            encoded[periods.months] = column(np.full(len(rows), float(counted.months)))
        elif counted.months and counted.months != YEAR:
            encoded[periods.months] = column(
                np.nan_to_num(encoded[periods.months].values, nan=counted.months)
            )
        return rows, encoded, [joined((self.sheet.origin, each), ": ") for each in counted.notes]

    def added_up(
        self, encoded: Encoded, rows: Array, keys: list[str], amount: str, last_period: int | None
    ) -> tuple[Array, Encoded]:
        periods, problems = self.periods, Problems()
        problems.add_rows(
            np.flatnonzero(np.isnan(encoded[amount].values)),
            lambda row: f"{self.where(int(rows[row]), amount)}: is blank, so its period cannot be added up.",
        )
        problems.raise_any()
        origin, age = encoded[periods.origin].values, encoded[periods.development].values
        other = [encoded[name].values for name in keys]
        if last_period is None:
            kept, cell = _group([*other, origin, age])
            sizes, cells = np.bincount(cell), _taken(encoded, kept)
            first, member = _group([each[kept] for each in (*other, origin)])
            if (sizes != sizes[first][member]).any():
                raise InputError(
                    f"{self.sheet.origin}: an origin lacks a valuation that the others of its period have, "
                    "so they cannot be added up. Give every origin at every valuation."
                )
        else:
            kept, cell, cells = self.whole_triangles(encoded, other, last_period)
            cells[periods.listed] = column(np.ones(len(kept), np.int8))
        cells[amount] = column(np.bincount(cell, encoded[amount].values, len(kept)))
        return kept, cells

    def whole_triangles(
        self, encoded: Encoded, other: list[Array], last: int
    ) -> tuple[Array, Array, Encoded]:
        """A period in which nothing was paid has a cell too. Also gives each payment's cell."""
        origin, age = (
            encoded[each].values.astype(int) for each in (self.periods.origin, self.periods.development)
        )
        first, triangle = _group([*other, np.zeros(len(origin))])
        if len(first) * (last - origin.min() + 1) ** 2 > _MOST_CELLS:
            raise InputError(
                f"{self.sheet.origin}: its dates span {last - origin.min() + 1:,} periods, too many for a "
                "triangle. Look for a wrong year, or give longer periods."
            )
        kept: list[int] = []
        cell, origins, ages = np.zeros(len(origin), int), [], []
        periods = np.arange(origin.min(), origin.max() + 1)
        lengths = last - periods + 1
        for number, row in enumerate(first):
            own = triangle == number
            starts = len(kept) + np.cumsum(lengths) - lengths
            cell[own] = starts[origin[own] - periods[0]] + age[own] - 1
            kept += [row] * int(lengths.sum())
            origins += np.repeat(periods, lengths).tolist()
            ages += [each for length in lengths for each in range(1, length + 1)]
        rows = np.array(kept)
        rows[cell[::-1]] = np.arange(len(cell))[::-1]
        cells = _taken(encoded, rows)
        cells[self.periods.origin] = column(np.array(origins, float))
        cells[self.periods.development] = column(np.array(ages, float))
        return rows, cell, cells

    def read(self, encoded: Encoded, amount: str, problems: Problems) -> tuple[Sheet, Array, Encoded]:
        rows, encoded, notes = self.arranged(encoded, amount)
        for name in (self.periods.origin, self.periods.development):
            values, quantity = encoded[name].values, self.columns.declared[name]
            for row in numbers.out_of_bounds(values, quantity)[:20].tolist():
                why = numbers.why_out_of_bounds(float(values[row]), quantity)
                problems.add(f"{self.where(int(rows[row]), name)}: {why}")
        return replace(self.sheet, columns=[]).take(rows).warn(*notes), rows, encoded
