"""The columns that say what a row is, and the words by which a row calls itself a total."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from solvspec.interpreter.model import FLAG, NUMBER
from solvspec.reading.columns.headers import Columns
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import Refused
from solvspec.reading.spelling import labels
from solvspec.reading.words import tidy

_WORDS = (
    "(?:grand |sub-? ?|sous-)?tota(?:l|ls|le|li|les|ux|al|lt)|sum|summe|summa|suma|somme|somma|soma|gesamt|"
    "gesamtsumme|gesamtergebnis|insgesamt|zwischensumme|eindtotaal|skupaj|ukupno|razem|ogółem|celkem|spolu|"
    "összesen|yhteensä|kokku|kopā|iš viso|i alt|samtals|σύνολο|общо"
)
TOTAL = rf"(?i)^\W*(?:{_WORDS})(?:$|[\s:(*.])|\s(?:sub)?total:?$"
ONLY_TOTAL = re.compile(rf"(?i)\W*(?:{_WORDS})\W*")
OF_WHICH = (
    r"(?i)^\W*(?:of which|thereof|davon|darunter|dont|di cui|de los cuales|waarvan|varav|heraf|w tym)\b"
)
MENTION = rf"(?i)\b(?:{_WORDS})\b|\w(?:total|summe|totaal)\b|\bgesamt"


@dataclass(frozen=True)
class Naming:
    """A column that says what a row is."""

    cells: Cells
    accepts: Callable[[object], bool] | None = None  # None where any text will do
    is_key: bool = False
    may_say_total: bool = True


def _naming(cells: Cells, name: str, columns: Columns) -> Naming:
    kind, is_key = columns.allowed[name].type, name in columns.table.key
    axis = columns.model.axes.get(kind)
    if axis is None and kind not in (NUMBER, FLAG):
        return Naming(cells, is_key=is_key)

    def accepts(cell: object) -> bool:
        if kind == NUMBER:
            return bool(re.search(r"\d", tidy(cell)))
        try:
            return (labels.of_axis(axis).position if axis else labels.flag)(cell) >= 0
        except Refused:
            return False

    spellings = (*axis.labels, *axis.titles.values()) if axis else ()
    return Naming(cells, accepts, is_key, any(re.search(TOTAL, each) for each in spellings))


def naming_columns(
    sheet: Sheet, known: Mapping[str, int], unread: Sequence[int], columns: Columns
) -> dict[int, Naming] | None:
    """By position. Rows that were typed into a case are meant, and give None unless one speaks of a total."""
    end = np.arange(max(len(sheet.lines) - 1000, 0), len(sheet.lines))
    found = {
        n: Naming(sheet.columns[n]) for n in unread if n == 0 or len(sheet.columns[n].take(end).search(TOTAL))
    } | {
        n: _naming(sheet.columns[n], name, columns)
        for name, n in known.items()
        if columns.allowed[name].type != NUMBER or name in columns.table.key
    }
    is_meant = sheet.places and not any(len(each.cells.search(MENTION)) for each in found.values())
    return None if is_meant else found


def is_named_by_others(sheet: Sheet, known: Mapping[str, int], columns: Columns, row: int) -> bool:
    """As a fund is by its holdings, which add up to it."""
    table = columns.table
    key = ", ".join(tidy(sheet.columns[known[each]].at(row)) for each in table.key if each in known)
    links = (sheet.columns[n] for name, n in known.items() if columns.allowed[name].type == table.name)
    return any(key in map(tidy, each.distinct()[1]) for each in links)
