"""Finds the figures in a column that add up those before them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from solvspec.interpreter.data import Array

_FIRST_WINDOW, _LONGEST_WINDOW = 64, 65_536
_LEVELS = 200  # how many subtotals back a higher total may begin
_MOST_COINCIDENCES = 200
_ROUNDING = 0.015  # the most of a total that rounding may explain


def agree(total: Array | float, sums: Array | float, count: Array | int) -> Array:
    """But for the rounding of each figure."""
    size = np.abs(total)
    slack = np.minimum(0.5 * count, _ROUNDING * size) + 1e-12 * size
    close: Array = (np.abs(sums - total) <= slack) & (size > 0) & (count > 0)
    return close


def _step(figures: Array) -> float:
    """The power of ten to which all are rounded."""
    steps = (10.0**power for power in range(15, -7, -1))
    return next(
        (each for each in steps if np.allclose(np.round(figures / each) * each, figures, 1e-13, 0)), 0
    )


def is_within_rounding(total: float, parts: Array) -> bool:
    """Like `agree`, by the decimals that the figures show."""
    parts = np.nan_to_num(parts)
    step = min(max(_step(parts[:100]), _step(np.array([total]))), 1)
    return bool(abs(parts.sum() - total) <= 0.5 * step * (len(parts) + 1) + 1e-9 * abs(total))


def is_beyond_chance(total: float, parts: Array) -> bool:
    """100 and 200 make 300 by chance often enough. 1,372 and 2,815 do not make 4,187."""
    parts = parts[np.nan_to_num(parts) != 0]
    if len(np.unique(np.abs(parts[:100]))) < 2:
        return False
    return bool(_step(np.append(parts[:100], total)) + 2 * abs(parts.sum() - total) < 1e-3 * abs(total))


def walk(values: Array, is_total: Array, judge: Callable[[int, int], bool]) -> None:
    """Asks `judge(start, row)` about each row that adds up the rows from `start`, and marks those it accepts.

    A run begins at the top, after the first row, or after a total. Totals are no part of any sum.
    """
    falls = bool(np.fmin.reduce(values, initial=0) < 0)
    largest = np.inf if falls else (1 + 2 * _ROUNDING) * np.fmax.reduce(values, initial=0)
    known = iter(np.flatnonzero(is_total).tolist())
    stop = next(known, len(values))
    starts = [(0, 0.0, 0)]  # a row, and the sum and the count of the figures before it
    row, running, count, window, refused = 0, 0.0, 0, _FIRST_WINDOW, 0
    while row < len(values) and refused < _MOST_COINCIDENCES:
        if row == stop:
            row, stop, window = row + 1, next(known, len(values)), _FIRST_WINDOW
            starts.append((row, running, count))
            continue
        if stop == len(values) and running - starts[-1][1] > largest and row > 1 and running > 2 * largest:
            return
        own = np.nan_to_num(values[row : min(row + window, stop)], posinf=0, neginf=0)
        sums, counts = running + np.cumsum(own) - own, count + np.cumsum(own != 0) - (own != 0)
        tried = [starts[-1], *starts[:1] * (len(starts) > 1)]
        if len(starts) == 1:
            tried.append((1, float(np.nan_to_num(values[0])), int(np.nan_to_num(values[0]) != 0)))
        hits = [
            (row + int(at), start)
            for start, before, counted in tried
            for at in np.flatnonzero(agree(own, sums - before, counts - counted))[:_MOST_COINCIDENCES]
        ]
        if row == starts[-1][0] and len(starts) > 2:
            higher = np.array(starts[1:-1][-_LEVELS:])
            fitting = agree(own[0], running - higher[:, 1], count - higher[:, 2])
            hits += [(row, int(start)) for start in higher[fitting, 0]]
        end = len(own)
        for hit, start in sorted(hits, key=lambda each: (each[0], each[1])):
            if judge(start, hit):
                is_total[hit], end = True, hit - row
                break
            refused += 1
        running, count = running + float(own[:end].sum()), count + int(np.count_nonzero(own[:end]))
        if end < len(own):
            row, window = row + end + 1, _FIRST_WINDOW
            starts.append((row, running, count))
        else:
            row, window = row + end, min(4 * window, _LONGEST_WINDOW)
