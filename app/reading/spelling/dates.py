"""Dates in their several spellings."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable

from solvspec.interpreter.days import DAY_0, FIRST_DAY, day_number
from solvspec.reading.problems import Refused, quoted
from solvspec.reading.words import tidy

_MONTHS = "january february march april may june july august september october november december"


def _month(word: str) -> int:
    found = [n for n, name in enumerate(_MONTHS.split(), 1) if len(word) >= 3 and name.startswith(word)]
    return found[0] if found else 0


def _readings(text: str, order: str | None) -> list[tuple[int, int, int]]:
    """Each (year, month, day) that the text could mean."""
    if found := re.fullmatch(r"(\d{4})(?:[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?|(\d\d)(\d\d))", text):
        return [(int(found[1]), int(found[2] or found[4]), int(found[3] or found[5]))]
    if found := re.fullmatch(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})\.?", text):
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        both = {"day_first": (year, second, first), "month_first": (year, first, second)}
        order = order or ("day_first" if found[2] == "." else None)  # nobody puts the month first with points
        return [both[order]] if order else list(both.values())
    if found := re.fullmatch(r"(\d\d?)(?:st|nd|rd|th|\.)?[- ]([a-z]+)\.?,?[- ](\d{4})", text):
        return [(int(found[3]), _month(found[2]), int(found[1]))]
    if found := re.fullmatch(r"([a-z]+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})", text):
        return [(int(found[3]), _month(found[1]), int(found[2]))]
    if re.fullmatch(r"[1-9]\d{4}", text):
        day = DAY_0 + datetime.timedelta(int(text))
        return [(day.year, day.month, day.day)]
    return []


def _meanings(value: object, order: str | None) -> set[datetime.date]:
    text = "" if isinstance(value, dict | list) else tidy(value).lower()
    days = set()
    for reading in _readings(re.sub(r"[ t]\d\d?:\d\d(:\d\d(\.\d+)?)?$", "", text), order):
        try:
            days.add(datetime.date(*reading))
        except ValueError:
            continue
    return days


def read_date(value: object, order: str | None = None) -> datetime.date:
    days = _meanings(value, order)
    if len(days) > 1:
        raise Refused(
            f"{quoted(value)} is ambiguous: {' or '.join(map(str, sorted(days)))}. Write it that way, or "
            "give the setting 'dates' (day_first or month_first) under 'reading'."
        )
    if not days:
        raise Refused(f"{quoted(value)} is not a date. Write it like 2026-12-31.")
    return days.pop()


def read_day(value: object, order: str | None = None) -> float:
    if (day := read_date(value, order)) < FIRST_DAY:
        raise Refused(f"{quoted(value)} is before {FIRST_DAY}. Correct it, or leave the cell empty.")
    return float(day_number(day))


def proven_order(values: Iterable[object]) -> str | None:
    """Of day and month, where some dates can be read only one way and none only the other."""
    proven: set[str] = set()
    for each in values:
        if isinstance(each, str) and re.match(r"\s*\d\d?[-/] ?\d", each):
            orders = [order for order in ("day_first", "month_first") if _meanings(each, order)]
            proven.update(orders if len(orders) == 1 else ())
    return proven.pop() if len(proven) == 1 else None
