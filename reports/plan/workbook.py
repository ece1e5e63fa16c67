"""A projection as a workbook: the ratios with their chart, then a sheet for each scenario."""

from __future__ import annotations

import re
from pathlib import Path

from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from solvspec.interpreter.sentences import joined, say
from solvspec.reports.plan.chart import COLOURS
from solvspec.reports.plan.figures import RESULTS, Course, Figures, Statement
from solvspec.reports.writing.excel import Book, Sheet, new_book

_RATIOS, _BASIS, _HEAD = "Ratios", "Basis", 3


def _about(figures: Figures) -> str:
    facts = (
        figures.title,
        say("projection.from", date=figures.base.years[0].date),
        figures.currency and say("about.currency", currency=figures.currency),
    )
    return joined(filter(None, facts), ", ")


def _head(sheet: Sheet, row: int, title: str, figures: Figures) -> None:
    sheet.put(row, 0, title, "head")
    sheet.line(row, figures.years, "head right", first=1)


def _ratios(book: Book, figures: Figures) -> None:
    count = len(figures.years)
    sheet = book.sheet(_RATIOS, figures.heading.title or figures.ratio_line.title, 40, *[12] * count)
    sheet.put(1, 0, _about(figures))
    _head(sheet, _HEAD, figures.ratio_line.title, figures)
    chart, row = book.workbook.add_chart({"type": "line"}), _HEAD
    lines = [
        {"color": COLOURS[i % len(COLOURS)], "width": 1.25 if i else 3} for i in range(len(figures.courses))
    ]
    lines += [{"color": "#b5483f", "width": 1, "dash_type": "dash"}] * len(figures.limits)
    for row, course in enumerate(figures.courses, _HEAD + 1):
        sheet.put(row, 0, course.title, "bold" * (course is figures.base))
        for column, year in enumerate(course.years, 1):
            look = "alarm" if figures.breached(year) else "bold" * (course is figures.base)
            sheet.put(row, column, year.results[figures.ratio], f"rate {look}")
    for row, (title, level) in enumerate(figures.limits.items(), row + 1):  # noqa: B020
        sheet.put(row, 0, title, "fixed")
        sheet.line(row, [level] * count, "rate fixed", first=1)
    for index, line in enumerate(lines, _HEAD + 1):
        values, years = ([_RATIOS, each, 1, each, count] for each in (index, _HEAD))
        chart.add_series({"name": [_RATIOS, index, 0], "categories": years, "values": values, "line": line})
    lowest = min(
        *figures.limits.values(), *(y.results[figures.ratio] for c in figures.courses for y in c.years)
    )
    grid = {"visible": True, "line": {"color": "#dde2e8"}}
    chart.set_y_axis({"num_format": "0%", "min": (lowest - 0.05) // 0.2 * 0.2, "major_gridlines": grid})
    chart.set_x_axis({"position_axis": "on_tick", "label_position": "low"})
    chart.set_title({"none": True})
    chart.set_size({"width": 280 + 90 * min(max(count, 5), 10), "height": 400})
    sheet.raw.insert_chart(row + 2, 0, chart)
    sheet.raw.fit_to_pages(1, 1)


def _statement(sheet: Sheet, row: int, figures: Figures, course: Course, statement: Statement) -> int:
    """Each total is a sum of the cells above it, so that a reader sees that nothing balances."""
    _head(sheet, row, statement.title or say("projection.headline"), figures)
    rows, start = list(figures.rows(course, statement)), row + 1
    for row, (line, values) in enumerate(rows, start):
        look = "bold" * line.is_total
        sheet.put(row, 0, line.title, look, indent=int(not line.is_total and statement.key != RESULTS))
        for column, value in enumerate(values, 1 + statement.is_flow):
            if value is not None and line.is_total and row > start:
                sheet.formula(
                    row, column, f"SUM({xl_range(start, column, row - 1, column)})", value, f"money {look}"
                )
            elif value is not None and line.is_total and statement.is_flow and column > 2:
                closing = xl_rowcol_to_cell(row + len(rows) - 1, column - 1)
                sheet.formula(row, column, closing, value, f"money {look}")
            elif value is not None:
                sheet.put(row, column, value, f"{line.unit} {look}")
        start = row if line.is_total else start
    return row + 2


def _course(book: Book, name: str, figures: Figures, course: Course) -> None:
    sheet = book.sheet(name, course.title, 50, *[16] * len(figures.years))
    sheet.put(1, 0, _about(figures))
    sheet.raw.set_portrait()
    sheet.put(2, 0, say("projection.version"), "working")
    sheet.line(2, [each.version for each in course.years], "working right", first=1)
    row = _HEAD
    for statement in figures.statements:
        row = _statement(sheet, row, figures, course, statement)
    for review in (each.review for each in course.years if each.review):
        sheet.put(row, 0, say("projection.review", date=review.date), "head")
        sheet.line(row, (review.old, review.new, say("projection.step")), "head right", first=1)
        for line in figures.statements[0].lines:
            before, after = review.before[line.key], review.after[line.key]
            sheet.put(row := row + 1, 0, line.title)
            sheet.line(row, (before, after, after - before), line.unit, first=1)
        row += 2
    for year in (each for each in course.years if each.actions or each.events):
        sheet.put(row, 0, f"{year.date.year}: {'; '.join([*year.actions, *year.events])}", "alarm")
        row += 1


def _basis(book: Book, figures: Figures) -> None:
    sheet = book.sheet(_BASIS, say("projection.basis"), 60, 60, 42)
    sheet.line(2, map(say, ("projection.input", "projection.treatment", "head.name")), "head")
    rows = [
        *(
            (
                each.title,
                say("projection.scaled", driver=each.driver) if each.driver else say("projection.as_today"),
                each.name,
            )
            for each in figures.unrolled
        ),
        *(
            (title, say("projection.default", default=text), name)
            for name, (title, text) in figures.defaults.items()
        ),
        *((each, say("projection.warning"), "") for each in figures.warnings),
    ]
    for row, cells in enumerate(rows, 3):
        sheet.line(row, cells, "wrap")


def write_workbook(figures: Figures, path: Path, templates: Path | None = None) -> None:
    taken = {_RATIOS.lower(), _BASIS.lower(), "history"}  # Excel keeps the last for itself
    with new_book(path, templates) as book:
        _ratios(book, figures)
        for number, course in enumerate(figures.courses):
            name = re.sub(r"[^\w ,%+-]", " ", course.title)[:31].strip()
            name = f"{number} {name}"[:31] if not name or name.lower() in taken else name
            taken.add(name.lower())
            _course(book, name, figures, course)
        _basis(book, figures)
