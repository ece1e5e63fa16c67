"""What a cell or a header says about a period: `3`, `12 months`, `AY 2022`, `2024Q1`, `Mar 2024`, a date."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from contextlib import suppress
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
_LEAD = (
    r"(?:(?:dev|development|lag|age|period|delay|after|(?:abwicklungs|entwicklungs)jahr|[ae]j|dp?|x"
    r"|[nt] ?\+|[nt] ?(?=-)|\+)[ ._]*)*"
)
_OF_A_YEAR = r"(?:(?:[a-z]{1,2}y|ye|cal|(?:[^\W\d]+ )?year)[ _-]?)?"
_ORDINAL = r"(?:st|nd|rd|th|\.|e|er|ère|ème|º|°)?"
_NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
_FIRST_OF_LAST_CENTURY = 70  # where a year has two digits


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


def _year(digits: str) -> int:
    year = int(digits)
    return year if len(digits) > 2 else year + (1900 if year >= _FIRST_OF_LAST_CENTURY else 2000)


def _plain(text: str) -> str:
    """The headings of published triangles, as the periods that they stand for."""
    text = re.sub(r"^as (?:at|of) |(?<=\w) ?\*+$| later$", "", text)
    first, _, rest = text.partition(" ")
    if first in (words := _NUMBER_WORDS.split()):
        return f"{words.index(first) + 1} {rest}"
    if re.fullmatch(r"(?:at )?(?:the )?end of (?:the )?(?:[^\W\d]+ )?year", text):
        return "0 years"
    if found := re.fullmatch(r"(?:ay|uwy|fy) ?(\d\d)", text):
        return str(_year(found[1]))
    # 2011/12 may be a month too, which only its neighbours settle.
    found = re.fullmatch(rf"{_OF_A_YEAR}(\d{{4}}) ?[-/–] ?(\d{{4}}|1[3-9]|[2-9]\d|00)", text)
    if found and str(int(found[1]) + 1).endswith(found[2]):
        return found[1]
    if (found := re.fullmatch(r"(\d{1,3}) ?[-–] ?(\d{1,3})(\D*)", text)) and int(found[1]) < int(found[2]):
        return found[2] + found[3]
    return text


def with_base_year(cells: Sequence[object]) -> list[object]:
    """Beside N+1 or N-1, a bare N is a period too."""
    letters = {found[1] for each in cells if (found := re.match(r"([nt]) ?[+-] ?\d", tidy(each).lower()))}
    return ["0" if letters and tidy(each).lower() in letters else each for each in cells]


def _count(text: str) -> Count | None:
    if found := re.fullmatch(rf"{_LEAD}(-?\d{{1,7}}(?:\.\d{{1,9}})?)(?:,0)?", text):
        return Count(float(found[1]))
    if found := re.fullmatch(rf"{_OF_A_YEAR}((?:19|20)\d\d)", text):
        return Count(float(found[1]))
    for months, unit in _UNITS.items():
        if found := re.fullmatch(
            rf"{_LEAD}(?:(\d{{1,3}}){_ORDINAL}[ _-]?(?:{unit})\.?|(?:{unit})[ _]?(\d{{1,3}}))", text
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
    if found := re.fullmatch(r"([a-z]+)\.?[ -](\d{4}|(?<=-)\d\d)", text):
        return Span(on_day(dates.read_date(f"1 {found[1]} {_year(found[2])}")).month, MONTH)
    return None


def read_period(cell: object, order: str | None = None) -> Count | Span:
    """`order` is that of day and month."""
    text = "" if isinstance(cell, dict | list) else tidy(cell).lower()
    if len(text) < 40:
        try:
            text = _plain(text)
            return _count(text) or _span(text) or on_day(dates.read_date(text, order))
        except Refused as refusal:
            if "ambiguous" in str(refusal):
                raise
    raise Refused(f"{quoted(cell)} is not a period. Write it like 3, 12 months, 2024, 2024Q1 or 2024-12-31.")


def _in_any_order(cell: object) -> Count | Span | None:
    for order in ("day_first", "month_first"):
        with suppress(Refused):
            return read_period(cell, order)
    return None


def as_financial_years(periods: list[Count | Span]) -> list[Count | Span]:
    """2009/10, 2010/11 and 2011/12 are no months, as each ends in the next year's digits."""
    months = [each.month for each in periods if isinstance(each, Span) and each.months == MONTH]
    if len(periods) < 2 or not all((month // 12 + 1) % 100 == month % 12 + 1 for month in months):
        return periods
    return [
        Count(float(each.month // 12)) if isinstance(each, Span) and each.months == MONTH else each
        for each in periods
    ]


def in_calendar(cell: object) -> bool:
    """Whether it is a year, a date or the like."""
    period = _in_any_order(cell)
    return isinstance(period, Span) or (period is not None and period.is_year)


def position(cell: object) -> float | None:
    """Orders the periods of one header. None if the cell is no period."""
    if (period := _in_any_order(cell)) is None:
        return None
    return period.number if isinstance(period, Count) else period.month
