"""A new Excel workbook, in which text is only ever text."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from solvspec.reports.writing.worksheet import Block, QuickWorkbook, cell_text

_LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": "#1f4e79"},
    "head": {"bold": True, "font_color": "white", "bg_color": "#1f4e79", "text_wrap": True},
    "bold": {"bold": True},
    "muted": {"font_color": "#5b6675", "font_size": 9, "align": "left", "indent": 1},
    "wrap": {"text_wrap": True},
    "right": {"align": "right"},
    "alarm": {"bold": True, "font_color": "#b5483f"},
    "input": {"font_color": "#0000c0", "bg_color": "#fff8dc"},
    "parameter": {"font_color": "#0000c0", "bg_color": "#e6f0fa"},
    "fixed": {"font_color": "#5b6675", "bg_color": "#eeeeee"},
    "pasted": {"italic": True, "bg_color": "#fde2d2"},
    "working": {"font_color": "#5b6675"},
    "money": {"num_format": "#,##0"},
    "cents": {"num_format": "#,##0.00"},
    "rate": {"num_format": "0.00%"},
    "ratio": {"num_format": "0.0000"},
    "date": {"num_format": "yyyy-mm-dd"},
    "text": {"num_format": "@"},
}


class Book:
    def __init__(self, workbook: Any, worded: Callable[[str], str] = str) -> None:
        self.workbook, self.worded = workbook, worded
        self._formats: dict[tuple[str, int], Any] = {}

    def look(self, names: str, indent: int = 0) -> Any:
        """The format that joins these looks. A name without one, such as most units, adds nothing."""
        if (names, indent) not in self._formats:
            joined = {key: value for name in names.split() for key, value in _LOOKS.get(name, {}).items()}
            # Without a side to start from, an indent would count from the top.
            placed = {"indent": indent, "align": "left"} if indent else {}
            self._formats[names, indent] = self.workbook.add_format({"valign": "top", **placed, **joined})
        return self._formats[names, indent]

    def sheet(self, name: str, title: str, *widths: float) -> Sheet:
        sheet = Sheet(self, self.workbook.add_worksheet(name))
        sheet.put(0, 0, title, "title")
        sheet.raw.hide_gridlines(2)
        sheet.raw.set_landscape()
        sheet.raw.fit_to_pages(1, 0)
        for column, width in enumerate(widths):
            sheet.raw.set_column(column, column, width)
        return sheet


class Sheet:
    def __init__(self, book: Book, raw: Any) -> None:
        self.book, self.raw = book, raw

    def put(self, row: int, column: int, value: Any, look: str = "", indent: int = 0) -> None:
        style = self.book.look(look, indent)
        if isinstance(value, bool):
            self.raw.write_boolean(row, column, value, style)
        elif value == "":
            self.raw.write_blank(row, column, None, style)
        elif isinstance(value, str):
            self.raw.write_string(row, column, cell_text(self.book.worded(value)), style)
        else:
            self.raw.write_number(row, column, value, style)

    def line(self, row: int, values: Any, look: str = "", first: int = 0) -> None:
        for column, value in enumerate(values, first):
            self.put(row, column, value, look)

    def formula(
        self, row: int, column: int, text: str, value: Any, look: str = "", is_array: bool = False
    ) -> None:
        """`value` is what a viewer shows that does not calculate."""
        if is_array:
            self.raw.write_array_formula(
                row, column, row, column, f"{{={text}}}", self.book.look(look), value
            )
        else:
            self.raw.write_formula(row, column, f"={text}", self.book.look(look), value)

    def block(self, block: Block, look: str, calculated: str = "") -> None:
        """`calculated` is the look of its formulas, where that is another."""
        if block.values:
            self.raw.write_block(block, self.book.look(look), self.book.look(calculated or look))


def _wording(templates: Path | None) -> Callable[[str], str]:
    if templates is None:
        return str
    from solvspec.reports.document.templating import Templates

    return Templates(templates).worded


@contextmanager
def new_book(path: Path, templates: Path | None = None) -> Iterator[Book]:
    workbook = QuickWorkbook()
    workbook.set_properties({"created": datetime(2000, 1, 1)})  # the same run gives the same bytes
    yield Book(workbook, _wording(templates))
    workbook.save(path)
