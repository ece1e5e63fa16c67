"""Turns a column's cells into numbers, codes or texts."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from solvspec.interpreter.data import Array, Column, is_blank
from solvspec.interpreter.days import DATE
from solvspec.interpreter.errors import MAX_LISTED
from solvspec.interpreter.model import Quantity
from solvspec.reading.files.cells import Cells, LazyTexts
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import Problems, Refused, quoted
from solvspec.reading.settings import Reading
from solvspec.reading.spelling import dates, numbers
from solvspec.reading.spelling.labels import code_type
from solvspec.reading.words import label_key, tidy

Where = Callable[[int], str]
_GIVE_UP_AFTER = 10_000  # faulty cells of one column


def column(values: Array, texts: Sequence[str] = ()) -> Column:
    return Column(values, bool(is_blank(values).any()), texts)


def decimal_mark(
    sheet: Sheet, numeric: Sequence[tuple[int, Quantity]], reading: Reading, problems: Problems
) -> str | None:
    """The mark that the file's own numbers prove. None for YAML and Python values."""
    if not sheet.file:
        return None
    if reading.decimal:
        return reading.decimal
    numeric = [(position, each) for position, each in numeric if each.unit != DATE]
    columns = [sheet.columns[position] for position, _ in numeric]
    # The top of a long file settles it: a later number in another spelling is then refused.
    tops = [each.take(np.arange(1000)) for each in columns] if len(sheet.lines) > 1000 else []
    for sample in (tops, columns):
        votes = {
            mark: sum(len(each.search(proof)) for each in sample) for mark, proof in numbers.EVIDENCE.items()
        }
        if any(votes.values()):
            return max(votes, key=lambda mark: votes[mark])
    for cells, (position, quantity) in zip(columns, numeric, strict=True):
        for row in cells.search(numbers.AMBIGUOUS).tolist():
            text = cells.at(row)
            if sheet.delimiter == "," and "," not in text and quantity.unit not in ("money", "count"):
                continue  # between commas, a duration of 3.125 is what it seems
            header = sheet.headers[position]
            where = sheet.where(row) + (f", column {header}" if header else "")
            meanings = [numbers.parse(text, mark) for mark in numbers.EVIDENCE]
            either = f" ({meanings[0]:g} or {meanings[1]:g})" if None not in meanings else ""
            problems.add(
                f"{where}: {quoted(text)} is ambiguous{either}, and "
                "no other number in the file settles it. Give the setting 'decimal' (point or comma)."
            )
            return numbers.POINT
    return numbers.POINT


def to_numbers(
    cells: Cells, quantity: Quantity, mark: str | None, currency: str | None, order: str | None = None
) -> tuple[Array, dict[int, str]]:
    """The numbers, and why the cell of each faulty row is none. `order` is that of day and month."""
    is_date = quantity.unit == DATE
    values, rest = (
        (np.full(len(cells), np.nan), np.flatnonzero(~cells.blank)) if is_date else cells.plain_numbers(mark)
    )
    faults: dict[int, str] = {}
    if len(rest):
        codes, written = cells.take(rest).distinct()
        read, why = np.full(len(written), np.nan), {}
        order = order or (dates.proven_order(written) if is_date else None)
        for code, each in enumerate(written):
            try:
                read[code] = (
                    dates.read_day(each, order) if is_date else numbers.number(each, quantity, mark, currency)
                )
            except Refused as refusal:
                why[code] = str(refusal)
                if len(why) > _GIVE_UP_AFTER:
                    break
        values[rest] = read[codes]
        bad = np.isin(codes, list(why))
        faults = dict(zip(rest[bad].tolist(), (why[code] for code in codes[bad].tolist()), strict=True))
    return values, faults


def recoded(cells: Cells, codes: Mapping[Any, Any]) -> Cells:
    """With each of the user's codes replaced by what it stands for."""
    from solvspec.reading.files.frames import cells_of

    meaning = {label_key(theirs): ours for theirs, ours in codes.items()}
    positions, written = cells.distinct()
    replaced = [*(meaning.get(label_key(each), each) for each in written), None]
    return cells_of([replaced[position] for position in positions.tolist()])


def to_codes(
    cells: Cells,
    position: Callable[[Any], int],
    count: int,
    where: Where,
    problems: Problems,
    advice: str = "",
) -> Array:
    codes, written = cells.distinct()
    positions = np.full(len(written) + 1, -1, code_type(count))
    faults: dict[int, str] = {}
    for code, each in enumerate(written):
        try:
            positions[code] = position(each)
        except Refused as refusal:
            faults[code] = f"{refusal}{advice}"
            if len(faults) >= MAX_LISTED:
                break
    if faults:
        rows = np.flatnonzero(np.isin(codes, list(faults)))
        firsts = rows[np.unique(codes[rows], return_index=True)[1]]
        # Each wrong spelling is shown before any is shown again.
        rows = np.append(np.sort(firsts), np.setdiff1d(rows, firsts))
        problems.add_rows(rows, lambda row: f"{where(row)}: {faults[int(codes[row])]}")
    result: Array = positions[codes]
    return result


def to_texts(cells: Cells, key: bool = False) -> Column:
    if ready := cells.tidy_texts(key):
        return column(ready[0].astype(code_type(len(ready[1])), copy=False), ready[1])
    codes, written = cells.distinct()
    seen: dict[str, int] = {}
    positions = [seen.setdefault(text, len(seen)) if (text := tidy(each)) else -1 for each in written]
    return column(np.array([*positions, -1], code_type(len(seen)))[codes], list(seen))


_FULL_STOP = re.compile(r"\.(?!\d)")


def merge_spellings(texts: Column) -> tuple[Column, list[tuple[str, str]]]:
    """Names that differ in letter case, width or full stops are one, or an exposure would be split.

    Also gives those pairs. A full stop before a digit stays, as in the codes 1.12 and 11.2.
    """
    if isinstance(texts.texts, LazyTexts) and texts.texts.differ_in_substance():
        return texts, []
    first: dict[str, int] = {}
    plain = (_FULL_STOP.sub("", unicodedata.normalize("NFKC", text)).lower() for text in texts.texts)
    positions = [first.setdefault(text, len(first)) for text in plain]
    if len(first) == len(positions):
        return texts, []
    kept: list[str] = []
    pairs = []
    for text, position in zip(texts.texts, positions, strict=True):
        if position == len(kept):
            kept.append(text)
        else:
            pairs.append((kept[position], text))
    return column(np.array([*positions, -1], code_type(len(kept)))[texts.values], kept), pairs


def joined(parts: Sequence[Column | None], sizes: Sequence[int]) -> Column:
    """One column from those of several sources. A source without it has blanks."""
    present = [each for each in parts if each is not None]
    if len(parts) == 1:
        return present[0]
    blank = np.nan if present[0].values.dtype.kind == "f" else -1
    seen: dict[str, int] = {}
    pieces = []
    for part, size in zip(parts, sizes, strict=True):
        if part is None:
            pieces.append(np.full(size, blank, present[0].values.dtype))
        elif part.texts:
            positions = [seen.setdefault(text, len(seen)) for text in part.texts]
            pieces.append(np.array([*positions, -1])[part.values])
        else:
            pieces.append(part.values)
    values = np.concatenate(pieces)
    return column(values.astype(code_type(len(seen))) if seen else values, list(seen))


class OwnColumns(Mapping[str, Column]):
    """The user's own columns, which cost nothing until one is asked for."""

    def __init__(self, parts: Sequence[Mapping[str, Cells]], sizes: Sequence[int]) -> None:
        self.parts, self.sizes = parts, sizes
        self.names = list(dict.fromkeys(name for part in parts for name in part))

    def __getitem__(self, name: str) -> Column:
        if name not in self.names:
            raise KeyError(name)
        return joined([to_texts(part[name]) if name in part else None for part in self.parts], self.sizes)

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)
