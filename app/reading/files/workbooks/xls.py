"""The workbooks of Excel 97 to 2003."""

from __future__ import annotations

import io
from pathlib import Path
from typing import Any

import xlrd

from solvspec.reading.files.workbooks.grid import Grid
from solvspec.reading.words import raised


class Xls:
    def __init__(self, path: Path) -> None:
        self.book = xlrd.open_workbook(
            file_contents=path.read_bytes(), logfile=io.StringIO(), formatting_info=True, ragged_rows=True
        )
        self.sheets = {each.name: not each.visibility for each in self.book.sheets()}

    def value(self, cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 2e6:
            return xlrd.xldate_as_datetime(cell.value, self.book.datemode).date().isoformat()
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    def rich_text(self, text: str, runs: list[tuple[int, int]]) -> str:
        starts = [start for start, _ in runs]
        return text[: starts[0]] + "".join(
            raised(text[start:end])
            if start and self.book.font_list[font].escapement == 1
            else text[start:end]
            for (start, font), end in zip(runs, [*starts[1:], len(text)], strict=True)
        )

    def fill(self, name: str, grid: Grid) -> None:
        sheet = self.book.sheet_by_name(name)
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if runs := sheet.rich_text_runlist_map.get((row, column)):
                    grid.put(row, column, self.rich_text(cell.value, runs))
                elif cell.value != "":
                    grid.put(row, column, self.value(cell))
        grid.hidden = sorted(row for row, info in sheet.rowinfo_map.items() if info.hidden)
        for first, after, column, _ in sheet.merged_cells:
            grid.merge_down(first, after - 1, column)
