"""The live workbook: inputs and parameters in cells, and each rule as a formula."""

from __future__ import annotations

from pathlib import Path

from solvspec.compiler.outcome import Outcome
from solvspec.compiler.sheet import compile_sheets
from solvspec.compiler.sheet.layout import CHECKS, INPUTS, PARAMETERS, RULES
from solvspec.reports.workbook.cells import Drawer
from solvspec.reports.workbook.figures import draw_axis, draw_labels, draw_list, draw_tables
from solvspec.reports.workbook.guards import draw_guards
from solvspec.reports.workbook.summary import STATUS_CELL, draw_summary
from solvspec.reports.writing.excel import new_book


def write_workbook(outcome: Outcome, path: Path, templates: Path | None = None) -> None:
    sheets = compile_sheets(outcome)
    with new_book(path, templates) as book:
        drawer = Drawer(book, outcome, sheets, sheets.layout.define("workbook_status", STATUS_CELL))
        draw_summary(drawer)
        draw_list(drawer, INPUTS)
        draw_list(drawer, PARAMETERS)
        draw_tables(drawer)
        draw_list(drawer, RULES)
        for place in sorted(sheets.layout.axis_sheets, key=lambda each: each.axis not in outcome.data.tables):
            draw_axis(drawer, place)
        draw_list(drawer, CHECKS)
        draw_labels(drawer)
        draw_guards(drawer)
        for name, target in sheets.layout.names.items():
            book.workbook.define_name(name, f"={target}")
