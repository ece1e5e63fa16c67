"""A triangle with its periods across the header, whatever its corner says."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import pairwise

from solvspec.interpreter.model import Periods
from solvspec.reading.files.sheets import Row
from solvspec.reading.periods.spelling import position
from solvspec.reading.words import tidy

_WIDEST = 2000  # cells of a row that are looked at


def header_among(rows: Sequence[Row], is_ours: Callable[[object], bool]) -> int | None:
    """The first row in which a corner is followed by rising periods. A row of amounts has no corner."""
    for number, row in enumerate(rows):
        places = [position(each) if tidy(each) else None for each in row[:_WIDEST]]
        first = next((n for n, each in enumerate(places) if each is not None), 0)
        periods = [each for each in places if each is not None]
        below = rows[number + 1] if number + 1 < len(rows) else ()
        has_corner = first > 0 and (
            any(map(is_ours, row[:first])) or (len(below) >= first and position(below[first - 1]) is not None)
        )
        if has_corner and len(periods) > 1 and all(a < b for a, b in pairwise(periods)):
            return number
    return None


def spread_and_corner(
    headers: Sequence[str], known: dict[str, int], others: Sequence[int], periods: Periods
) -> list[int]:
    """The positions of the periods. The column before them joins `known`, unless the origin is there."""
    found = [n for n in others if position(headers[n]) is not None]
    if not found:
        return []
    corner = found[0] - 1
    if periods.origin not in known and corner >= 0:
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
        n for n in others if found[0] <= n <= found[-1] or (n > found[-1] and re.match(r"\d", headers[n]))
    ]


def with_corner(headers: Sequence[str], known: dict[str, int], periods: Periods) -> list[str]:
    """A blank corner gets the origin's name."""
    corner = known.get(periods.origin)
    return [header or (periods.origin if n == corner else "") for n, header in enumerate(headers)]
