"""A triangle with its periods across the header, whatever its corner says."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.model import Periods
from solvspec.reading.files.sheets import Row, Sheet
from solvspec.reading.periods.spelling import in_calendar, position, with_base_year
from solvspec.reading.problems import quoted
from solvspec.reading.words import tidy

_WIDEST = 2000  # cells of a row that are looked at
_SAMPLE = 50
_LIKE_A_PERIOD = re.compile(r"[\d>≥]|(?:later|thereafter|beyond|später|danach|au-delà)\b", re.IGNORECASE)


def _are_periods(cells: Sequence[object], places: Sequence[float]) -> bool:
    """They rise, unless they are valuations with the latest first."""
    steps = [b - a for a, b in pairwise(places)]
    return bool(steps) and (
        min(steps) > 0 or (len(steps) > 1 and max(steps) == min(steps) < 0 and all(map(in_calendar, cells)))
    )


def header_among(rows: Sequence[Row], is_ours: Callable[[object], bool]) -> int | None:
    """The first row in which a corner is followed by periods. A row of amounts has no corner."""
    for number, row in enumerate(rows):
        found = {
            n: at for n, each in enumerate(row[:_WIDEST]) if tidy(each) and (at := position(each)) is not None
        }
        first, places = min(found, default=0), list(found.values())
        if not first or not _are_periods([row[n] for n in found], places):
            continue
        below = (cell for each in rows[number + 1 : number + 2] for cell in each[:first])
        # Equal steps show a header even where the origin below is misspelt, so that the error names that.
        is_even = len(places) > 2 and len({b - a for a, b in pairwise(places)}) == 1
        if is_even or any(map(is_ours, row[:first])) or any(position(each) is not None for each in below):
            return number
    return None


def _corner(sheet: Sheet, before: Sequence[int], last: int) -> int:
    """Premiums or counts may stand between the origins and the periods."""
    for n in before:
        cells = [
            each
            for each in sheet.columns[n].take(np.arange(min(len(sheet.lines), _SAMPLE))).distinct()[1]
            if tidy(each)
        ]
        if sum(map(in_calendar, cells)) > max(1, len(cells) / 2):
            return n
    return last


def check_first_period(sheet: Sheet, spread: Sequence[int], others: Sequence[int]) -> None:
    """A first period under a heading that is none would be set aside, and the youngest origin with it."""
    if not spread or (before := spread[0] - 1) not in others:
        return
    alone = ~sheet.columns[before].blank
    for n in spread:
        alone &= sheet.columns[n].blank
    if alone.any():
        raise InputError(
            f"{sheet.where(int(alone.argmax()))}: is filled only under {quoted(sheet.headers[before])}, "
            "which is not a period. If that is the first period, head it like the others; if not, list it "
            "under the setting 'ignore'."
        )


def spread_and_corner(
    sheet: Sheet, known: dict[str, int], others: Sequence[int], periods: Periods
) -> list[int]:
    """The positions of the periods. A column before them joins `known`, unless the origin is there."""
    headers = sheet.headers
    named = with_base_year(headers)
    found = [n for n in others if position(named[n]) is not None]
    if not found:
        return []
    corner = found[0] - 1
    if periods.origin not in known and corner >= 0:
        corner = _corner(sheet, [n for n in range(corner + 1) if n in others or not headers[n]], corner)
        # `development` in the corner names the header, unless that counts origins.
        if known.get(periods.development) == corner and (position(headers[found[0]]) or 0) not in range(
            2, 12
        ):
            del known[periods.development]
        if corner not in known.values():
            known[periods.origin] = corner
    if periods.development in known:
        return []
    # A misspelt period must be refused, not set aside as a column of the user's own.
    return [
        n
        for n in others
        if found[0] <= n <= found[-1] or (n > found[-1] and _LIKE_A_PERIOD.match(headers[n]))
    ]


def with_corner(headers: Sequence[str], known: dict[str, int], periods: Periods) -> list[str]:
    """A blank corner gets the origin's name."""
    corner = known.get(periods.origin)
    return [header or (periods.origin if n == corner else "") for n, header in enumerate(headers)]
