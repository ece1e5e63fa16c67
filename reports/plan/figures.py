"""The figures of a projection, as plain data."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solvspec.interpreter.files import layouts
from solvspec.interpreter.files.provenance import Heading
from solvspec.interpreter.model import Model

RESULTS = "results"
_SCALES = ((1e8, 1e6, "million"), (1e5, 1e3, "thousand"))


@dataclass(frozen=True)
class Line:
    key: str
    title: str
    unit: str = "money"
    is_total: bool = False


@dataclass(frozen=True)
class Statement:
    key: str
    title: str
    lines: Sequence[Line]
    is_flow: bool = False  # it then has no figures for today


@dataclass(frozen=True)
class Review:
    """The balance sheet at a year's start, under the version of the year before and under the new one."""

    date: datetime.date
    old: str
    new: str
    before: Mapping[str, float]
    after: Mapping[str, float]


@dataclass(frozen=True)
class Year:
    date: datetime.date
    version: str
    figures: Mapping[str, Mapping[str, float]]  # by statement and line
    review: Review | None = None
    actions: Sequence[str] = ()
    events: Sequence[str] = ()
    is_last: bool = False  # an event ends the projection here

    @property
    def results(self) -> Mapping[str, float]:
        return self.figures[RESULTS]


@dataclass(frozen=True)
class Change:
    """What a scenario changes in a run of years."""

    first: int
    last: int
    values: Sequence[tuple[str, str]]  # titles, and values as they were written


@dataclass(frozen=True)
class Course:
    """The base or one scenario, from today on."""

    title: str
    years: Sequence[Year]
    description: str = ""
    changes: Sequence[Change] = ()


@dataclass(frozen=True)
class Unrolled:
    """An input that the roll-forward has no formula for."""

    name: str
    title: str
    driver: str = ""  # its title, if it has one
    is_amount: bool = True


@dataclass(frozen=True)
class Figures:
    heading: Heading
    title: str
    models: Mapping[str, Model]  # by version
    currency: str | None
    years: Sequence[int]  # today's first
    ratio: str
    limits: Mapping[str, float]
    statements: Sequence[Statement]  # the headline figures first
    courses: Sequence[Course]  # the base first
    unrolled: Sequence[Unrolled]
    defaults: Mapping[str, tuple[str, str]]  # the title, and what was assumed
    warnings: Sequence[str]

    @property
    def base(self) -> Course:
        return self.courses[0]

    @property
    def ratio_line(self) -> Line:
        return next(each for each in self.statements[0].lines if each.key == self.ratio)

    def series(self, course: Course, statement: str, line: str) -> list[float | None]:
        """By year. None stands for today in a flow, and for the years after the end."""
        found = [each.figures.get(statement, {}).get(line) for each in course.years]
        return [*found, *[None] * (len(self.years) - len(found))]

    def rows(self, course: Course, statement: Statement) -> Iterator[tuple[Line, list[float | None]]]:
        """Without the lines that are nil in every year, and without today in a flow."""
        for line in statement.lines:
            values = self.series(course, statement.key, line.key)[statement.is_flow :]
            if line.is_total or statement.key == RESULTS or any(abs(each or 0) >= 0.005 for each in values):
                yield line, values

    @property
    def scale(self) -> tuple[float, str]:
        """In which all amounts are shown. Today's largest decides."""
        largest = max(abs(value) for each in self.base.years[0].figures.values() for value in each.values())
        return next(((size, word) for least, size, word in _SCALES if largest >= least), (1.0, ""))

    def breached(self, year: Year) -> str:
        """The lowest limit that the ratio is below."""
        below = (title for title, level in self.limits.items() if round(year.results[self.ratio], 9) < level)
        return min(below, key=self.limits.__getitem__, default="")

    def happenings(self) -> Iterator[tuple[Course, Year]]:
        """The years in which management acts, or something gives way."""
        for course in self.courses:
            yield from ((course, each) for each in course.years if each.actions or each.events)

    def _course_json(self, course: Course) -> dict[str, Any]:
        reviews = (each.review for each in course.years if each.review)
        return {
            **{
                each.key: {line.key: self.series(course, each.key, line.key) for line in each.lines}
                for each in self.statements
            },
            "versions": [each.version for each in course.years],
            "reviews": [vars(each) | {"date": each.date.isoformat()} for each in reviews],
            "below_limit": [self.breached(each) or None for each in course.years],
            "actions": [list(each.actions) for each in course.years],
            "events": [list(each.events) for each in course.years],
        }

    def as_json(self) -> dict[str, Any]:
        return {
            "format": layouts.PROJECT_JSON,
            "regime": self.heading.regime,
            "currency": self.currency,
            "date": self.base.years[0].date.isoformat(),
            "years": list(self.years),
            **self._course_json(self.base),
            "scenarios": {each.title: self._course_json(each) for each in self.courses[1:]},
            "limits": dict(self.limits),
            "scaled": {each.name: each.driver for each in self.unrolled if each.driver},
            "flat": [each.name for each in self.unrolled if not each.driver],
            "defaults": {name: text for name, (_, text) in self.defaults.items()},
            "warnings": list(map(str, self.warnings)),
        }
