"""XlsxWriter's worksheet, made quick for the several hundred thousand formulas of a live workbook.

As it comes, it searches each formula for functions that are newer than any of ours, and visits every cell of
the sheet's bounding box twice. This is the one place that knows its insides.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

_COLUMNS: list[str] = []


class QuickWorksheet(Worksheet):  # type: ignore[misc]
    table: dict[int, dict[int, Any]]
    dim_colmax: int

    def _row(self, row: int, first: int, last: int, style: Any) -> tuple[dict[int, Any], str]:
        """Its cells, and what follows the column's letters in each. Past Excel's limits, nothing is kept."""
        is_outside = self._check_dimensions(row, first) or self._check_dimensions(row, last)
        _COLUMNS.extend(map(xl_col_to_name, range(len(_COLUMNS), last + 1)))
        return {} if is_outside else self.table[row], f'{row + 1}" s="{style._get_xf_index()}"'

    def write_numbers(self, row: int, cells: Sequence[tuple[int, float]], style: Any) -> None:
        """Each cell is its column, in rising order, and a finite number."""
        table, rest = self._row(row, cells[0][0], cells[-1][0], style)
        for column, value in cells:
            table[column] = f'<c r="{_COLUMNS[column]}{rest}><v>{value:.16G}</v></c>'

    def write_formulas(self, row: int, cells: Sequence[tuple[int, str, Any]], style: Any) -> None:
        """Each cell is its column, in rising order, a formula without `=`, and its value."""
        table, rest = self._row(row, cells[0][0], cells[-1][0], style)
        for column, formula, value in cells:
            if (isinstance(value, str) and value) or not formula.isprintable():
                self.write_formula(row, column, f"={formula}", style, value)
                continue
            text = formula.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
            kind, value = (' t="b"', int(value)) if isinstance(value, bool) else ("", value)
            table[column] = f'<c r="{_COLUMNS[column]}{rest}{kind}><f>{text}</f><v>{value}</v></c>'

    def _calculate_spans(self) -> None:
        """They are only a hint to the reader."""

    def _write_rows(self) -> None:
        """Each row passes as one cell, which `_write_cell` takes apart."""
        table, last = self.table, self.dim_colmax
        rows = {row: {self.dim_colmin: cells} for row, cells in table.items() if cells}
        self.table, self.dim_colmax = defaultdict(dict, rows), self.dim_colmin
        super()._write_rows()
        self.table, self.dim_colmax = table, last

    def _write_cell(self, row: int, _: int, cells: dict[int, Any]) -> None:
        for column in sorted(cells):
            if isinstance(cell := cells[column], str):
                self.fh.write(cell)
            else:
                super()._write_cell(row, column, cell)
