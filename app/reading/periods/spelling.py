"""What a cell or a header says about a period: `3`, `12 months`, `AY 2022`, `2024Q1`, `Mar 2024`, a date."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass

from solvspec.reading.problems import Refused, quoted
from solvspec.reading.spelling import dates
from solvspec.reading.words import tidy

YEAR, QUARTER, MONTH, DAY = 12, 3, 1, 0  # lengths in months
_UNITS = {
    MONTH: "m|mo|mos|mths?|months?|monate?n?|mois|mes|meses|mesi|maanden",
    QUARTER: "q|qtrs?|quarters?|quartale?|trimestres?",
    YEAR: "y|yrs?|dy|years?|jahre?|ans?|années?|años?|anni|jaar",
}
_LEAD = r"(?:(?:dev|development|lag|age|period|delay|after|n ?\+|t ?\+|\+)[ ._]*)*"
_OF_A_YEAR = r"(?:(?:[a-z]{1,2}y|(?:[^\W\d]+ )?year)[ _-]?)?"


@dataclass(frozen=True)
class Count:
    """A bare number, or so many periods of a length that the cell names."""

    number: float
    months: int | None = None

    @property
    def is_year(self) -> bool:
        return self.months is None and self.number.is_integer() and 1900 <= self.number <= 2200


@dataclass(frozen=True)
class Span:
    """A stretch of the calendar."""

    month: int  # the first, counted from January of the year 0
    months: int
    day: datetime.date | None = None


def on_day(day: datetime.date) -> Span:
    return Span(12 * day.year + day.month - 1, DAY, day)


def month_name(month: int) -> str:
    return f"{month // 12}-{month % 12 + 1:02}"


def _count(text: str) -> Count | None:
    if found := re.fullmatch(rf"{_LEAD}(-?\d{{1,7}}(?:\.\d{{1,9}})?)(?:,0)?", text):
        return Count(float(found[1]))
    if found := re.fullmatch(rf"{_OF_A_YEAR}((?:19|20)\d\d)", text):
        return Count(float(found[1]))
    for months, unit in _UNITS.items():
        if found := re.fullmatch(
            rf"{_LEAD}(?:(\d{{1,3}})[ _-]?(?:{unit})\.?|(?:{unit})[ _]?(\d{{1,3}}))", text
        ):
            return Count(float(found[1] or found[2]), months)
    return None


def _span(text: str) -> Span | None:
    for letter, months in (("q", QUARTER), ("h", 6), ("m", MONTH)):
        year, part = r"(?P<year>\d{4})", rf"(?:{letter} ?(?P<part>\d\d?)|(?P<before>\d){letter})"
        for pattern in (f"{year}[ ./_-]?{part}", f"{part}[ ./_-]?{year}"):
            found = re.fullmatch(pattern, text)
            if found and 1 <= (number := int(found["part"] or found["before"])) <= YEAR // months:
                return Span(12 * int(found["year"]) + (number - 1) * months, months)
    if (found := re.fullmatch(r"(\d{4})[-/](\d\d?)", text)) and 1 <= int(found[2]) <= 12:
        return Span(12 * int(found[1]) + int(found[2]) - 1, MONTH)
    if (found := re.fullmatch(r"(\d\d?)[-/](\d{4})", text)) and 1 <= int(found[1]) <= 12:
        return Span(12 * int(found[2]) + int(found[1]) - 1, MONTH)
    if re.fullmatch(r"[a-z]+\.?[ -]\d{4}", text):
        return Span(on_day(dates.read_date(f"1 {text}")).month, MONTH)
    return None


def read_period(cell: object, order: str | None = None) -> Count | Span:
    """`order` is that of day and month."""
    text = "" if isinstance(cell, dict | list) else tidy(cell).lower()
    if len(text) < 40:
        try:
            return _count(text) or _span(text) or on_day(dates.read_date(cell, order))
        except Refused as refusal:
            if "ambiguous" in str(refusal):
                raise
    raise Refused(f"{quoted(cell)} is not a period. Write it like 3, 12 months, 2024, 2024Q1 or 2024-12-31.")


def position(cell: object) -> float | None:
    """Orders the periods of one header. None if the cell is no period."""
    for order in ("day_first", "month_first"):
        try:
            period = read_period(cell, order)
        except Refused:
            continue
        return period.number if isinstance(period, Count) else period.month
    return None
