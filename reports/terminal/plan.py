"""A projection as tables for the terminal."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence

from solvspec.reports.plan.figures import RESULTS, Course, Figures, Review
from solvspec.reports.terminal.lines import Line, columns

_BLANK = ("", "")


def _table(rows: Sequence[Sequence[str]], bold: Sequence[int] = ()) -> Iterator[Line]:
    yield _BLANK
    for index, text in enumerate(columns(rows, right=range(1, len(rows[0])))):
        yield text, "bold" if index == 0 or index in bold else ""


def _wrapped(text: str) -> Iterator[Line]:
    return ((each, "dim") for each in textwrap.wrap(text, 110, subsequent_indent="  "))


def _cell(figures: Figures, value: float | None, unit: str, sign: str = "") -> str:
    if value is None:
        return ""
    if unit == "money":
        return f"{value / figures.scale[0]:{sign}z,.1f}"
    if unit == "rate":
        return f"{100 * value:+z.1f} points" if sign else f"{value:z.1%}"
    return f"{value:{sign}z,.6g}"


def _ratios(figures: Figures) -> Iterator[Line]:
    limits = sorted(figures.limits, key=figures.limits.__getitem__, reverse=True)
    marks = {title: "*" * (index + 1) for index, title in enumerate(limits)}
    rows = [[figures.ratio_line.title, *(str(each) + " " * len(limits) for each in figures.years)]]
    for course in figures.courses:
        texts = [
            _cell(figures, each.results[figures.ratio], "rate")
            + marks.get(figures.breached(each), "").ljust(len(limits))
            for each in course.years
        ]
        rows.append(["  " + course.title, *texts, *[""] * (len(figures.years) - len(texts))])
    yield from _table(rows)
    yield from _wrapped(
        "   ".join(f"{marks[each]} below {figures.limits[each]:.0%} ({each})" for each in limits)
    )
    if happenings := list(figures.happenings()):
        yield from (_BLANK, ("Management actions and events", "bold"))
        for course, year in happenings:
            ends = ["The projection ends here"] * year.is_last
            text = f"  {course.title}, {year.date.year}: {'. '.join([*year.actions, *year.events, *ends])}."
            yield text, "red" if year.events else ""


def _review(figures: Figures, review: Review) -> Iterator[Line]:
    rows = [[f"Change in the law, on the balance sheet of {review.date}", review.old, review.new, "Step"]]
    for line in figures.statements[0].lines:
        before, after = review.before[line.key], review.after[line.key]
        texts = [_cell(figures, each, line.unit) for each in (before, after)]
        rows.append(["  " + line.title, *texts, _cell(figures, after - before, line.unit, "+")])
    yield from _table(rows)


def _course(figures: Figures, course: Course) -> Iterator[Line]:
    for statement in figures.statements:
        found = list(figures.rows(course, statement))
        totals = [index for index, (line, _) in enumerate(found, 1) if line.is_total]
        rows = [
            [
                ": ".join(filter(None, (course.title, statement.title))),
                *map(str, figures.years[statement.is_flow :]),
            ]
        ]
        for line, values in found:
            indent = "  " if line.is_total or not totals else "    "
            rows.append([indent + line.title, *(_cell(figures, each, line.unit) for each in values)])
        yield from _table(rows, totals)
        if statement.key == RESULTS:
            yield from (
                line for each in course.years if each.review for line in _review(figures, each.review)
            )


def _basis(figures: Figures) -> Iterator[Line]:
    yield _BLANK
    for driver in dict.fromkeys(
        sorted((each.driver for each in figures.unrolled), key=lambda each: not each)
    ):
        names = ", ".join(each.name for each in figures.unrolled if each.driver == driver)
        yield from _wrapped(
            f"Scaled by {_within(driver)}: {names}." if driver else f"As today in every year: {names}."
        )
    for taken in dict.fromkeys(text for _, text in figures.defaults.values()):
        names = ", ".join(name for name, (_, text) in figures.defaults.items() if text == taken)
        yield from _wrapped(f"Not in the plan, and taken as {_within(taken)}: {names}.")


def _within(title: str) -> str:
    return title[:1].lower() + title[1:]


def ratios_view(figures: Figures) -> Iterator[Line]:
    yield ": ".join(filter(None, (figures.heading.title, figures.title))) or "Projection", "bold"
    versions = ", then ".join(dict.fromkeys(each.version for each in figures.base.years))
    money = " ".join(filter(None, (figures.currency, figures.scale[1])))
    yield f"From {figures.base.years[0].date}, under {versions}" + f", in {money}" * bool(money), "dim"
    yield from _ratios(figures)


def plan_view(figures: Figures, in_detail: bool = False) -> Iterator[Line]:
    """The statements are those of the base, or `in_detail` those of each scenario."""
    yield from ratios_view(figures)
    for course in (figures.courses[1:] if in_detail else ()) or figures.courses[:1]:
        yield from _course(figures, course)
    yield from _basis(figures)
