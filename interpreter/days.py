"""Dates as day numbers, counted as spreadsheets count them."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable
from typing import Any

DATE = "date"  # written as a type, and kept as the unit of a number
DAY_0 = datetime.date(1899, 12, 30)
FIRST_DAY = datetime.date(1900, 3, 1)  # before it, spreadsheets disagree on the count


def day_number(day: datetime.date) -> int:
    return day.toordinal() - DAY_0.toordinal()


def from_iso(text: object) -> int | None:
    if not isinstance(text, str) or not re.fullmatch(r"\d{4}-\d\d-\d\d", text.strip()):
        return None
    try:
        return day_number(datetime.date.fromisoformat(text.strip()))
    except ValueError:
        return None


def iso(number: float) -> str:
    try:
        return (DAY_0 + datetime.timedelta(int(number // 1))).isoformat()
    except (OverflowError, ValueError):
        return f"day {number:g}"


# The calendar as plain arithmetic, so that arrays, fractions and SymPy share it. Years start in March,
# which puts the leap day last; five months then make 153 days, and 400 years 146,097.
_FROM_YEAR_0 = 693_899


def parts(day: Any, floor: Callable[[Any], Any]) -> tuple[Any, Any, Any]:
    """The year, month and day of the month."""
    era = floor((count := floor(day) + _FROM_YEAR_0) / 146_097)
    of_era = count - 146_097 * era
    year = floor((of_era - floor(of_era / 1460) + floor(of_era / 36_524) - floor(of_era / 146_096)) / 365)
    of_year = of_era - 365 * year - floor(year / 4) + floor(year / 100)
    month = floor((5 * of_year + 2) / 153)
    next_year = floor(month / 10)
    return (
        400 * era + year + next_year,
        month + 3 - 12 * next_year,
        of_year - floor((153 * month + 2) / 5) + 1,
    )


def from_parts(year: Any, month: Any, day: Any, floor: Callable[[Any], Any]) -> Any:
    """A month or a day past its range carries over, as in a spreadsheet."""
    year = floor((months := 12 * floor(year) + floor(month) - 3) / 12)
    leap_days = floor(year / 4) - floor(year / 100) + floor(year / 400)
    return (
        365 * year + leap_days + floor((153 * (months - 12 * year) + 2) / 5) + floor(day) - 1 - _FROM_YEAR_0
    )
