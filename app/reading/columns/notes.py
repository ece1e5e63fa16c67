"""Tells the notes below a table from its rows."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from solvspec.interpreter.sentences import say
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import quoted
from solvspec.reading.spelling import numbers
from solvspec.reading.spelling.units import units_in
from solvspec.reading.words import RAISED, tidy

_OPENING = re.compile(
    rf"[*†‡{RAISED}]|# |[(\[]?\w[)\]](?: |$)|[^\W\d]+(?: [^\W\d]+){{0,2}} ?:(?: |$)"
    r"|(?i:notes?|sources?|nb|quellen?|anmerkung(?:en)?|hinweise?|fonte|fuente|bron|notas?)\b[^-_\d]?(?: |$)"
)
_MOST_NOTES = 100
_WORDS_OF_A_SENTENCE = 6


def _has_number(text: str) -> bool:
    return any(numbers.parse(text, mark) is not None for mark in numbers.MARKS.values())


def without_notes(sheet: Sheet, numeric: Collection[int], keep: Collection[int] = ()) -> Sheet:
    """Notes end a file, and hold no figure.

    The first opens as notes do, is a sentence, or is a phrase after an empty row. A bare name may be a row
    that was left unfinished, and stays. What headings between the rows say is noted too.
    """
    rows = len(sheet.lines)
    if not sheet.file or sheet.prepared or not rows or len(sheet.columns) < 2:
        return sheet
    first, texts = rows, {}
    for row in range(rows - 1, max(rows - _MOST_NOTES, 0) - 1, -1):
        cells = [tidy(each.at(row)) for each in sheet.columns]
        filled = [each for each in cells if each]
        if sheet.lines[row] in keep or not filled or any(_has_number(cells[n]) for n in numeric):
            break
        text, words = " ".join(filled), len(filled[0].split())
        is_apart = row > 0 and sheet.lines[row] > sheet.lines[row - 1] + 1
        is_text = words >= _WORDS_OF_A_SENTENCE or (words > 1 and is_apart)
        if _OPENING.match(filled[0]) or (is_text and len(filled) <= 1 + bool(cells[0])):
            first = row
        elif len(filled) > 2:
            break
        elif len(filled) == 1 and (units := units_in(text, is_prose=True)).scales | units.shares:
            first = row
        texts[row] = text
    notes = [texts[row] for row in range(first, rows)]
    if notes:
        key, row = "table.notes" if notes[1:] else "table.note", sheet.lines[first]
        warning = say(key, place=sheet.origin, row=row, text=quoted(notes[0]), count=len(notes) - 1)
        sheet = sheet.take(np.arange(first)).warn(warning)
    return replace(sheet, notes=(*notes, *_headings(sheet)))


def _headings(sheet: Sheet) -> list[str]:
    lone = ~sheet.columns[0].blank
    for each in sheet.columns[1:]:
        lone &= each.blank
    return [tidy(sheet.columns[0].at(row)) for row in np.flatnonzero(lone)[:_MOST_NOTES].tolist()]
