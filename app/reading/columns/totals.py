"""Finds the rows that add up other rows, so that none is counted as a position."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.sentences import joined, say
from solvspec.reading.columns import sums
from solvspec.reading.columns.naming import MENTION, OF_WHICH, ONLY_TOTAL, TOTAL, Naming
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import Problems, quoted
from solvspec.reading.words import tidy

_MOST_TOTALS = 10_000
_MOST_COLUMNS = 8
_SAMPLE = 50


class _Finder:
    """A total gives itself away by its sum. Its name, its blank cells and the odds say how sure that is.

    A company may be called Total, and three round figures may add up by chance.
    """

    def __init__(
        self, sheet: Sheet, naming: Sequence[Naming], amounts: Sequence[Array], is_kept: Callable[[int], bool]
    ) -> None:
        self.sheet, self.naming, self.amounts, self.is_kept = sheet, naming, amounts, is_kept
        self.rows = len(sheet.lines)
        self.is_total = np.zeros(self.rows, bool)  # or taken for one
        self.doubtful: set[int] = set()
        self.faint: set[int] = set()
        self.summed: set[int] = set()
        self.takes_faint = False
        self.filled = sum(
            ((~each.cells.blank).astype(np.int16) for each in naming), np.zeros(self.rows, np.int16)
        )

    def names(self, row: int) -> list[str]:
        return [text for each in self.naming if (text := tidy(each.cells.at(row)))]

    def by_words(self) -> list[int]:
        """Marks the rows that are totals whatever their sum, and gives those that only sound like one."""
        worded, misplaced = np.zeros(self.rows, bool), np.zeros(self.rows, bool)
        sparse = np.append(np.flatnonzero(self.filled[:-1] < max(2, self.filled.max())), self.rows - 1)
        for each in self.naming:
            if each.may_say_total:
                worded[sparse[each.cells.take(sparse).search(TOTAL)]] = True
            elif len(found := each.cells.search_repeating(TOTAL)) <= _MOST_TOTALS:
                misplaced[found] = True
        usual = self.filled[~(worded | misplaced) & (self.filled > 0)]
        self.fullness = max(2, usual.min() if len(usual) else 0)
        lesser = {
            row
            for each in self.naming
            if each.accepts is None
            for row in sparse[each.cells.take(sparse).search(OF_WHICH)][:_MOST_TOTALS].tolist()
        }
        sounding = [row for row in sorted(lesser) if not self.is_kept(row)]
        for row in np.flatnonzero(misplaced | (worded & (self.filled < self.fullness)))[
            :_MOST_TOTALS
        ].tolist():
            is_bare = self.filled[row] == 1 and any(map(ONLY_TOTAL.fullmatch, self.names(row)))
            if self.is_kept(row):
                continue
            if misplaced[row] or (is_bare and (len(self.naming) > 1 or row == self.rows - 1)):
                self.is_total[row] = True
            elif is_bare or len(self.naming) > 1:
                sounding.append(row)
        return sounding

    def _is_one_of_a_series(self, row: int, parts: Array) -> bool:
        """As C is after A and B, and P3 after P1 and P2."""

        def shape(cell: object) -> str:
            return re.sub(r"\d+|\b\w\b|\b(?=[A-Z]*\d)[A-Z\d]{6,}\b", "#", tidy(cell))

        return any(
            "#" in (own := shape(each.cells.at(row)))
            and all(shape(each.cells.at(n)) == own for n in parts.tolist())
            for each in [each for each in self.naming if each.is_key] or self.naming[:1]
            if each.accepts is None
        )

    def _other_columns_agree(self, row: int, parts: Array) -> bool:
        filled = [each for each in self.amounts if np.nan_to_num(each[row])]
        return 2 * sum(
            bool(sums.agree(each[row], np.nansum(each[parts]), len(parts))) for each in filled
        ) > len(filled)

    def verdict(self, values: Array, row: int, parts: Array) -> str:
        """`total`, `doubtful`, `faint` or nothing, for a row that adds up these."""
        sample = parts[np.nan_to_num(values[parts]) != 0][:_SAMPLE]
        closed = [
            (each, cell) for each in self.naming if each.accepts and (cell := each.cells.at(row)) is not None
        ]
        labels = [(each, cell) for each, cell in closed if each.accepts and each.accepts(cell)]
        names = [each for each in self.naming if each.accepts is None and not each.cells.blank[row]]
        is_worded = any(
            re.search(MENTION, tidy(each.cells.at(row))) for each in self.naming if each.may_say_total
        )
        if self.is_kept(row) or not len(sample) or (any(each.is_key for each, _ in labels) and not is_worded):
            return ""
        is_emptier = any(each.blank[row] and not each.blank[sample].any() for each in self.sheet.columns)
        is_its_own = any(
            tidy(each.cells.at(n)) != tidy(cell) for each, cell in labels for n in sample.tolist()
        )
        if is_worded:
            is_plain = is_emptier or self.filled[row] < self.fullness
            return "total" if is_plain and not is_its_own else "doubtful" if len(sample) > 1 else ""
        is_whole = len(parts) >= self.rows - np.count_nonzero(self.is_total) - 1
        if not sums.is_within_rounding(float(values[row]), values[parts]):
            return ""
        if names and self._is_one_of_a_series(row, sample):
            return ""
        lacks_labels = not labels and any(
            each.accepts and not each.cells.blank[sample].any() for each in self.naming
        )
        if len(sample) == 1:
            is_nameless = not self.filled[row] and self.filled[sample[0]]
            if is_nameless or (lacks_labels and is_emptier and not closed):
                return "doubtful"
            return "faint" if is_whole and names and not closed and len(parts) > 1 else ""
        agrees = self._other_columns_agree(row, parts)
        is_sure = agrees and sums.is_beyond_chance(float(values[row]), values[parts])
        if is_its_own:
            # A subtotal may carry a label of its own, such as an average rating.
            return "" if not (is_sure and names) else "doubtful" if is_whole else "faint"
        if is_emptier or len(labels) < len(closed):
            return "total" if is_sure or (names and lacks_labels and is_emptier) else "doubtful" * is_emptier
        if not names or not agrees:
            return "doubtful" if is_sure and is_whole else ""
        if is_sure:
            return "doubtful" if labels else "total"
        return "doubtful" if is_whole and not labels else "faint"

    def by_sums(self, values: Array, upwards: bool) -> None:
        order = slice(None, None, -1 if upwards else 1)

        def judge(start: int, row: int) -> bool:
            if upwards:
                row, parts = self.rows - 1 - row, np.arange(self.rows - row, self.rows - start)
            else:
                parts = np.arange(start, row)
            verdict = self.verdict(values, row, parts[~self.is_total[parts]])
            if verdict in ("doubtful", "faint"):
                (self.doubtful if verdict == "doubtful" else self.faint).add(row)
            if is_taken := bool(verdict) and (verdict != "faint" or self.takes_faint):
                self.summed.add(row)
            return is_taken

        sums.walk(values[order], self.is_total[order], judge)

    def search(self) -> None:
        fullest = self.amounts
        if len(fullest) > _MOST_COLUMNS:
            fullest = sorted(fullest, key=lambda each: np.count_nonzero(np.isnan(each)))[:_MOST_COLUMNS]
        for values in fullest:
            self.by_sums(values, upwards=False)
            before = len(self.summed)
            self.by_sums(values, upwards=True)
            if len(self.summed) > before:  # subtotals on top, and perhaps their total below
                self.by_sums(values, upwards=False)

    def adds_up(self, row: int, totals: Array) -> bool:
        """Whether a total is the sum of the rows up to some other total, or to an end of the table."""
        at = int(np.searchsorted(totals, row))
        ends = {0, self.rows, *totals[max(at - 20, 0) : at + 20].tolist()}
        spans = sorted((slice(*sorted((row, end))) for end in ends), key=lambda span: span.stop - span.start)
        for span in spans:
            for values in self.amounts:
                parts = np.nan_to_num(values[span][~self.is_total[span]])
                if sums.agree(values[row], parts.sum(), len(parts)):
                    return True
        return not any(np.nan_to_num(each[row]) for each in self.amounts)


def find_totals(
    sheet: Sheet,
    naming: Sequence[Naming],
    amounts: Sequence[Array],
    is_kept: Callable[[int], bool],
    problems: Problems,
) -> tuple[list[int], list[str]]:
    """The total rows, and warnings for them."""
    if len(sheet.lines) < 2:
        return [], []
    finder = _Finder(sheet, naming, amounts, is_kept)
    sounding = finder.by_words()
    with np.errstate(all="ignore"):
        finder.search()
        if faint := set(finder.faint):
            # One coincidence is chance. Several, each starting where the last one ended, are subtotals.
            marked, doubtful, finder.takes_faint = finder.is_total.copy(), set(finder.doubtful), True
            finder.search()
            if len(more := np.flatnonzero(finder.is_total & ~marked)) > 1:
                finder.doubtful, faint = doubtful | set(more.tolist()), set()
            else:
                finder.is_total, finder.doubtful = marked, doubtful
        doubtful = finder.doubtful | {row for row in sounding if not finder.is_total[row]}
        found = np.flatnonzero(finder.is_total)
        totals = [row for row in found.tolist() if row not in doubtful]
        unsummed = [row for row in totals if row not in finder.summed][-100:]
        wrong = [row for row in unsummed if not finder.adds_up(row, found)]

    def named(row: int) -> str:
        return joined((sheet.where(row), *(f" ({quoted(each)[1:-1]})" for each in finder.names(row)[:1])))

    def kind(row: int) -> str:
        return (
            "a part of another row"
            if any(re.search(OF_WHICH, each) for each in finder.names(row))
            else "a total"
        )

    lines = ", ".join(str(sheet.lines[row]) for row in sorted(doubtful)[:50])
    problems.add_rows(
        np.array(sorted(doubtful)),
        lambda row: (
            f"{named(row)}: looks like {kind(row)}. Delete it, or say what it is with the setting "
            f"'skip_rows: [{lines}]' or 'keep_rows: [{lines}]'."
        ),
    )
    shown = ", ".join(str(sheet.lines[row]) for row in totals[:10]) + ", ..." * (len(totals) > 10)
    last = finder.rows - 1
    sounds_last = (
        len(naming) == 1 and not finder.is_total[last] and re.search(MENTION, " ".join(finder.names(last)))
    )
    # A doubtful row goes too: it is refused already, and its blanks would be refused again.
    return sorted({*totals, *doubtful}), [
        *[say("table.total", place=sheet.origin, rows=shown)] * bool(totals),
        *(say("table.wrong_total", place=named(row)) for row in wrong[:1]),
        *(
            say("table.possible_total", place=named(row), row=sheet.lines[row])
            for row in sorted(faint | ({last} if sounds_last and not finder.is_kept(last) else set()))[-1:]
        ),
    ]
