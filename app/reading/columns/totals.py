"""Finds the rows that add up other rows, so that none is counted as a position."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import Problems

_WORDS = (
    "(?:grand |sub-? ?|sous-)?tota(?:l|ls|le|li|les|ux|al|lt)|sum|summe|summa|suma|somme|somma|soma|gesamt|"
    "gesamtsumme|gesamtergebnis|insgesamt|zwischensumme|eindtotaal|skupaj|ukupno|razem|ogółem|celkem|spolu|"
    "összesen|yhteensä|kokku|kopā|iš viso|i alt|samtals|σύνολο|общо"
)
TOTAL = rf"(?i)^\W*(?:{_WORDS})(?:$|[\s:(*.])|\s(?:sub)?total:?$"
_ONLY_TOTAL = re.compile(rf"(?i)\W*(?:{_WORDS})\W*")
_MOST_TOTALS = 10_000


def _adds_up(amounts: Sequence[Array], row: int, starts: Sequence[int], counted: Array) -> bool:
    """Whether an amount of the row is the sum of those above it or below it, but for rounding."""
    for values in amounts:
        if not np.isfinite(values[row]) or values[row] == 0:
            continue
        for span in (*(slice(start, row) for start in starts), *([slice(1, None)] if row == 0 else [])):
            parts = values[span][counted[span] & np.isfinite(values[span])]
            slack = min(0.5 * len(parts), 1e-3 * abs(values[row]))
            if len(parts) and abs(parts.sum() - values[row]) <= slack:
                return True
    return False


def find_totals(
    sheet: Sheet,
    naming: Mapping[int, bool],
    amounts: Sequence[Array],
    keep: Sequence[int],
    problems: Problems,
) -> tuple[list[int], list[str]]:
    """The total rows, and a warning for them.

    `naming` holds the columns that say what a row is, and for each whether any text is valid in it. A company
    may be called Total: its row is as full as the others.
    """
    rows = len(sheet.lines)
    if rows < 2:
        return [], []
    columns: list[Cells] = [sheet.columns[position] for position in naming]
    filled = sum((~each.blank).astype(np.int16) for each in columns) + np.zeros(rows, np.int16)
    worded, misplaced = np.zeros(rows, bool), np.zeros(rows, bool)
    doubtful = np.append(np.flatnonzero(filled[:-1] < max(2, filled.max())), rows - 1)
    for cells, free in zip(columns, naming.values(), strict=True):
        if free:
            worded[doubtful[cells.take(doubtful).search(TOTAL)]] = True
        elif len(found := cells.search_repeating(TOTAL)) <= _MOST_TOTALS:
            misplaced[found] = True
    worded |= misplaced
    usual = filled[~worded & (filled > 0)]
    full = filled >= max(2, usual.min() if len(usual) else 0)
    suspect = misplaced | (worded & ~full)
    if len(usual):
        suspect |= filled == 0
    last_is_worded = worded[-1] and any(_ONLY_TOTAL.fullmatch(str(each.at(rows - 1))) for each in columns)
    suspect[-1] |= last_is_worded
    suspect &= ~np.isin(sheet.lines, keep)
    if np.count_nonzero(suspect & ~worded) > 100:
        suspect[:-1] &= worded[:-1]  # rows without a name are the rule here

    totals: list[int] = []
    warnings = []
    counted = np.ones(rows, bool)
    for row in np.flatnonzero(suspect)[:_MOST_TOTALS].tolist():
        starts = {totals[-1] + 1 if totals else 0, *([0] if row >= rows - 100 else [])}
        adds_up = _adds_up(amounts, row, sorted(starts), counted)
        bare = filled[row] == 1 and any(_ONLY_TOTAL.fullmatch(str(each.at(row))) for each in columns)
        if misplaced[row] or (
            worded[row] and not full[row] and (adds_up or (bare and (len(columns) > 1 or row == rows - 1)))
        ):
            totals.append(row)
            counted[row] = False
            if amounts and not adds_up:
                warnings.append(
                    f"{sheet.where(row)}: this total is not the sum of the rows. Are some missing?"
                )
        elif adds_up or (worded[row] and not full[row] and (bare or len(columns) > 1)):
            line = sheet.lines[row]
            problems.add(
                f"{sheet.where(row)}: looks like a total. Delete it, or say what it is with the setting "
                f"'skip_rows: [{line}]' or 'keep_rows: [{line}]'."
            )
            counted[row] = False
    if totals:
        shown = ", ".join(str(sheet.lines[row]) for row in totals[:10]) + (
            ", ..." if len(totals) > 10 else ""
        )
        warnings.insert(0, f"{sheet.origin}: left out as a total: row {shown}.")
    return totals, warnings[:10]
