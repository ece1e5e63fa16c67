"""Dates as day numbers, counted as spreadsheets count them."""

from __future__ import annotations

import datetime
import re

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
