"""Reporting forms with their row and column codes, as a workbook or as CSV."""

from __future__ import annotations

import csv
import textwrap
from pathlib import Path

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.sentences import say
from solvspec.reports.document.citing import made_from
from solvspec.reports.forms.filling import Filled, fill, taxonomy_of
from solvspec.reports.text import about, printable
from solvspec.reports.writing.excel import Book, new_book
from solvspec.reports.writing.files import inert

_FIRST_ROW = 4


def _draw(book: Book, filled: Filled) -> None:
    form, columns = filled.form, list(filled.form["columns"])
    sheet = book.sheet(filled.code, f"{filled.code}  {form['title']}", 50, 8, *[20] * len(columns))
    sheet.line(_FIRST_ROW - 2, ("", "", *form["columns"].values()), "head right")
    sheet.raw.set_row(_FIRST_ROW - 2, 46)  # three lines
    sheet.line(_FIRST_ROW - 1, ("", "", *columns), "head right")
    rows = {row: index for index, row in enumerate(filled.rows, _FIRST_ROW)}
    for row, index in rows.items():
        sheet.put(index, 0, filled.rows[row].title)
        sheet.put(index, 1, row, "muted")
    for row, column in ((code, column) for code, each in filled.rows.items() for column in each.cells):
        value = filled.values.get((row, column), "")
        is_small = isinstance(value, float) and 0 < abs(value) < 100
        look = "fixed" if value == "" else "ratio right" if is_small else "money right"
        sheet.put(rows[row], 2 + columns.index(column), value, look)


def write_workbook(
    outcome: Outcome, path: Path, taxonomy: str | None = None, templates: Path | None = None
) -> None:
    forms = fill(outcome, taxonomy := taxonomy_of(outcome, taxonomy))
    with new_book(path, templates) as book:
        cover = book.sheet("Contents", outcome.heading.title or outcome.model.title, 16, 60, 50)
        cover.put(1, 0, about(outcome))
        cover.put(2, 0, outcome.model.annexes.get("taxonomies", {}).get(taxonomy, {}).get("title", ""))
        cover.line(3, map(say, ("forms.form", "forms.title", "forms.left_out")), "head")
        for row, each in enumerate(forms, 4):
            cover.line(
                row, (each.code, each.form["title"], each.left_out), "working" if each.left_out else ""
            )
            if each.values:
                _draw(book, each)
        sources = (
            ": ".join(filter(None, map(each.form["source"].get, ("at", "via")))) + "." for each in forms
        )
        notices = (each.form.get("notice", "").strip() for each in forms)
        warnings = (say("forms.warning", warning=each) for each in outcome.warnings)
        notes = filter(
            None, dict.fromkeys((say("forms.gaps"), *sources, *notices, *warnings, made_from(outcome.model)))
        )
        lines = (
            line for each in notes for line in textwrap.wrap(book.worded(each), 140, break_on_hyphens=False)
        )
        for row, text in enumerate(lines, 5 + len(forms)):
            cover.put(row, 0, text, "muted")


def write_csv(outcome: Outcome, path: Path, taxonomy: str | None = None) -> None:
    forms = fill(outcome, taxonomy := taxonomy_of(outcome, taxonomy))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(("form", "row", "column", "value", "title", "formula", "taxonomy"))
        for each in forms:
            for (row, column), value in each.values.items():
                cells = (
                    each.code,
                    row,
                    column,
                    value,
                    each.rows[row].title,
                    each.formulas[row, column],
                    taxonomy,
                )
                writer.writerow(inert(printable(cell)) if isinstance(cell, str) else cell for cell in cells)
