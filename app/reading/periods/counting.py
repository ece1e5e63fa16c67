"""Turns origins and valuations of any spelling into origins in steps of 1, and ages counted from each."""

from __future__ import annotations

import calendar
import datetime
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.days import DAY_0
from solvspec.interpreter.sentences import say
from solvspec.reading.periods.spelling import DAY, MONTH, QUARTER, YEAR, Count, Span, month_name, on_day
from solvspec.reading.problems import Refused

LENGTHS = {"year": YEAR, "quarter": QUARTER, "month": MONTH}
_NAMES = {months: name for name, months in LENGTHS.items()} | {6: "half_year"}


@dataclass(frozen=True)
class Side:
    """A column of periods: the distinct ones, and each row's position among them."""

    periods: Sequence[Count | Span]
    codes: Array

    @property
    def counts(self) -> list[Count]:
        return [each for each in self.periods if isinstance(each, Count)]

    @property
    def in_calendar(self) -> bool:
        return all(isinstance(each, Span) or each.is_year for each in self.periods)

    @property
    def spans(self) -> list[Span]:
        return [
            each if isinstance(each, Span) else Span(12 * int(each.number), YEAR) for each in self.periods
        ]

    @property
    def days(self) -> list[datetime.date]:
        return [each.day for each in self.periods if isinstance(each, Span) and each.day]

    @property
    def is_daily(self) -> bool:
        """Whether its dates are events, not the names of periods."""
        days = self.days
        at_edges = all(each.day in (1, calendar.monthrange(each.year, each.month)[1]) for each in days)
        in_one_month = len({(each.year, each.month) for each in days}) < len(set(days))
        return in_one_month or not (at_edges or len({each.day for each in days}) == 1)

    def by_row(self, values: Sequence[float]) -> Array:
        rows: Array = np.array(values)[self.codes]
        return rows

    def with_coded_dates(self) -> Side:
        """202403 is a month, and 45382 is a spreadsheet's day."""
        numbers = [int(each.number) for each in self.counts if each.number.is_integer() and not each.months]
        if len(numbers) < len(self.periods):
            return self
        if all(190001 <= each <= 220012 and 1 <= each % 100 <= 12 for each in numbers):
            return Side([Span(each // 100 * 12 + each % 100 - 1, MONTH) for each in numbers], self.codes)
        if all(25000 <= each <= 80000 for each in numbers):
            return Side([on_day(DAY_0 + datetime.timedelta(each)) for each in numbers], self.codes)
        return self


@dataclass
class Counted:
    origin: Array
    development: Array
    months: int | None = None  # in one unit of development, where the file says so
    early: Array | None = None  # the rows whose date comes before their origin
    last_period: int | None = None  # of a list of payments, numbered as the origins are
    merges_origins: bool = False
    notes: list[str] = field(default_factory=list)


def _spacing(months: Array) -> int:
    """The longest period that the calendar months are whole numbers of, up to a year."""
    return int(np.gcd.reduce(np.append(np.diff(np.unique(months)), YEAR)))


def _origin_months(origins: Side) -> tuple[Array, int]:
    """The first month of each row's origin, and the origins' length."""
    spans = origins.spans
    named = {each.months for each in spans}
    if len(named) > 1:
        raise Refused("the origins are written as periods of different lengths. Write them all alike.")
    months = origins.by_row([each.month for each in spans])
    length = named.pop() if named - {DAY, MONTH} else _spacing(months)
    are_ends = bool(origins.days) and all(each.day >= 28 for each in origins.days)
    return (months - length + 1 if are_ends else months), length


def _period(length: int) -> str:
    return say(f"period.{_NAMES[length]}") if length in _NAMES else say("period.months", count=length)


def _numbered(start: Array, length: int, notes: list[str]) -> Array:
    if length == YEAR:
        return start // YEAR
    first = int(start.min())
    notes.append(say("triangle.origins", period=_period(length), month=month_name(first)))
    numbers: Array = (start - first) // length + 1
    return numbers


def _ages(origins: Side, ages: Side, months: int | None) -> Counted:
    """Development that is counted from each origin already."""
    named = {each.months for each in ages.counts}
    if len(ages.counts) < len(ages.periods) or (None in named and len(named) > 1):
        raise Refused("the development periods are written in different ways. Write them all alike.")
    mixed = len(named) > 1
    development = ages.by_row([each.number * (each.months or 1 if mixed else 1) for each in ages.counts])
    months = MONTH if mixed else named.pop() or months
    if len(origins.counts) == len(origins.periods):
        return Counted(origins.by_row([each.number for each in origins.counts]), development, months)
    if not origins.in_calendar:
        raise Refused("some origins are dates and some are numbers. Write them all alike.")
    if origins.is_daily:
        raise Refused("the origins are single days, so development must be a date too: that of the payment.")
    start, length = _origin_months(origins)
    notes: list[str] = []
    step = np.diff(np.unique(development)).min(initial=np.inf)
    if months is None and length < YEAR and step in (1, length):
        months = length // int(step)
        notes.append(say("triangle.same_length"))
    return Counted(_numbered(start, length, notes), development, months, notes=notes)


def _valuations(origins: Side, valued: Side) -> Counted:
    """Each amount stands at a calendar period or at a valuation date."""
    start, length = _origin_months(origins)
    end = valued.by_row([each.month + max(each.months, 1) - 1 for each in valued.spans])
    step = _spacing(end)
    notes: list[str] = [say("triangle.calendar", month=month_name(int(end.max())))]
    early, merges = end < start, length < step and len(valued.periods) > 1
    if merges:
        start, length = start - (start - end[0] - 1) % step, step
        notes.append(say("triangle.merged"))
    age = end - start + 1
    unit = YEAR if step == YEAR and not (age % YEAR).any() else MONTH
    return Counted(_numbered(start, length, notes), age // unit, unit, early, None, merges, notes)


def _payments(origins: Side, paid: Side, length: int) -> Counted:
    """Each row is one payment."""
    if any(each.months > length for each in (*origins.spans, *paid.spans)):
        raise Refused(f"its periods are longer than a {_period(length)}. Correct the setting 'periods'.")
    start, end = (each.by_row([span.month for span in each.spans]) for each in (origins, paid))
    early = end + paid.spans[0].months < start + bool(paid.spans[0].months)
    last = max(each.month + max(each.months, 1) - 1 for each in paid.spans)
    notes: list[str] = [say("triangle.payments", period=_period(length), month=month_name(last))]
    if (last + 1) % length:
        notes.append(say("triangle.incomplete", period=_period(length), month=month_name(last)))
    origin = _numbered(start - start % length, length, notes)
    shift = int(origin[0] - start[0] // length)
    return Counted(
        origin, end // length - start // length + 1, length, early, last // length + shift, notes=notes
    )


def count(
    origins: Side, development: Side, length: int | None, months: int | None, repeats: Callable[[], bool]
) -> Counted:
    """`length` is the setting 'periods'; `months` what the header of the development column says."""
    development = development.with_coded_dates()
    numbers = sorted(each.number for each in origins.counts)
    if development.in_calendar or (numbers and numbers[-1] - numbers[0] >= len(set(numbers)) + 24):
        origins = origins.with_coded_dates()
    notes = []
    if development.in_calendar and not origins.in_calendar and all(0 <= each < 1900 for each in numbers):
        origins, development = development, origins
        notes.append(say("triangle.turned"))
    if not (development.in_calendar and origins.in_calendar):
        if length:
            raise Refused("the setting 'periods' adds up dated payments, and these have no dates. Remove it.")
        counted = _ages(origins, development, months)
    elif length or origins.is_daily or development.is_daily or (development.days and repeats()):
        counted = _payments(origins, development, length or YEAR)
    else:
        counted = _valuations(origins, development)
    counted.notes += notes
    return counted
