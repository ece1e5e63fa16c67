"""A projection as tables for the terminal."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence

from solvspec.reports.plan.figures import Course, Figures
from solvspec.reports.plan.tables import Cells
from solvspec.reports.terminal.lines import Line, columns

_BLANK = ("", "")


def _table(rows: Sequence[Sequence[str]], bold: Sequence[int] = ()) -> Iterator[Line]:
    yield _BLANK
    for index, text in enumerate(columns(rows, right=range(1, len(rows[0])))):
        yield text, "bold" if index == 0 or index in bold else ""


def _wrapped(text: str) -> Iterator[Line]:
    return ((each, "dim") for each in textwrap.wrap(text, 110, subsequent_indent="  "))


def _ratios(cells: Cells) -> Iterator[Line]:
    figures = cells.figures
    limits = sorted(figures.limits, key=figures.limits.__getitem__, reverse=True)
    marks = {title: "*" * (index + 1) for index, title in enumerate(limits)}
    rows = [[figures.ratio_line.title, *(str(each) + " " * len(limits) for each in figures.years)]]
    for course in figures.courses:
        texts = (text + marks.get(limit, "").ljust(len(limits)) for text, limit in cells.ratios(course))
        rows.append(["  " + course.title, *texts])
    yield from _table(rows)
    if notes := [
        f"{marks[each]} below {each} ({cells.text(figures.limits[each], 'rate')})" for each in limits
    ]:
        yield from _wrapped("   ".join(notes))
    if happenings := list(figures.happenings()):
        yield from (_BLANK, ("Management actions and events", "bold"))
        for course, year in happenings:
            ends = ["the projection ends here"] * year.is_last
            text = f"  {course.title}, {year.date.year}: {'; '.join([*year.actions, *year.events, *ends])}"
            yield text, "red" if year.events else ""


def _course(cells: Cells, course: Course) -> Iterator[Line]:
    headline = cells.figures.statements[0]
    for statement in cells.figures.statements:
        found = list(cells.rows(course, statement))
        head = [": ".join(filter(None, (course.title, statement.title))), *cells.years(statement)]
        totals = [index for index, (line, _) in enumerate(found, 1) if line.is_total]
        rows = [
            [" " * (2 if line.is_total or not totals else 4) + line.title, *texts] for line, texts in found
        ]
        yield from _table([head, *rows], totals)
        for review in (each.review for each in course.years if each.review and statement is headline):
            rows = [
                [f"Change in the law, on the balance sheet of {review.date}", review.old, review.new, "Step"]
            ]
            for line in headline.lines:
                before, after = review.before[line.key], review.after[line.key]
                texts = [cells.text(each, line.unit) for each in (before, after)]
                rows.append(["  " + line.title, *texts, cells.text(after - before, line.unit, "+")])
            yield from _table(rows)


def plan_view(figures: Figures, in_detail: bool = False) -> Iterator[Line]:
    """Only the base has its statements, unless `in_detail`."""
    cells = Cells(figures)
    yield ": ".join(filter(None, (figures.heading.title, figures.title))) or figures.regime, "bold"
    firsts = {each.version: each.date.year for each in reversed(figures.base.years)}
    versions = ", then ".join(reversed(firsts))
    yield (
        f"From {figures.base.years[0].date}, under {versions}" + f", in {cells.money}" * bool(cells.money),
        "dim",
    )
    yield from _ratios(cells)
    for course in (figures.courses[1:] if in_detail else ()) or figures.courses[:1]:
        yield from _course(cells, course)
    yield _BLANK
    for driver in dict.fromkeys(
        sorted((each.driver for each in figures.unrolled), key=lambda each: not each)
    ):
        names = ", ".join(each.name for each in figures.unrolled if each.driver == driver)
        lead = f"Scaled by {driver[0].lower()}{driver[1:]}" if driver else "As today in every year"
        yield from _wrapped(f"{lead}: {names}.")
    if figures.defaults:
        assumed = (f"{name} = {text}" for name, (_, text) in figures.defaults.items())
        yield from _wrapped(f"Not in the plan, and so taken as: {', '.join(assumed)}.")
