"""The setting `where`: only those rows of a file that have certain values."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from solvspec.interpreter.errors import InputError, choices, first_few
from solvspec.interpreter.sentences import say
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import quoted
from solvspec.reading.settings import Reading
from solvspec.reading.words import folded, label_key, tidy


def selected(
    sheet: Sheet, reading: Reading, named: Callable[[str], Sequence[str]] = lambda header: ()
) -> tuple[Sheet, list[int]]:
    """The rows asked for, and the positions of the columns that chose them.

    A column goes by its header, or by one of our names, which `named` gives for a header.
    """
    place = say("place.setting", place=sheet.origin, setting="where")
    positions: list[int] = []
    for name, values in reading.where.items():
        found = [n for n, header in enumerate(sheet.headers) if folded(header) == folded(name)]
        found = found or [n for n, header in enumerate(sheet.headers) if header and name in named(header)]
        if len(found) != 1:
            fix = " Rename one." if found else choices(name, filter(None, sheet.headers))
            raise InputError(
                f"{place}: there is {'more than one' if found else 'no'} column {quoted(name)}.{fix}"
            )
        codes, written = sheet.columns[found[0]].distinct()
        keys, wanted = [*map(label_key, written), ""], set(map(label_key, values))
        for each in values:
            if label_key(each) not in (keys if (codes < 0).any() else keys[:-1]):
                left = " that is left" * bool(positions)
                has = first_few([quoted(tidy(cell)) for cell in written[:1000]], 8) or "only blanks"
                raise InputError(
                    f"{place}: no row{left} has {quoted(each)} under {quoted(name)}. It has {has}."
                )
        if "" not in wanted and (codes < 0).any():
            first = sheet.where(int(np.argmax(codes < 0)))
            sheet = sheet.warn(say("table.blank_left_out", place=place, column=quoted(name), first=first))
        sheet = sheet.take(np.flatnonzero(np.array([each in wanted for each in keys])[codes]))
        positions.append(found[0])
    return sheet, positions
