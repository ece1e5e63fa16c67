"""What a file says about its own units, in a title, a header or a row of units. It is never overlooked."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from solvspec.interpreter.model import NUMBER, Quantity
from solvspec.reading.columns.headers import split_remark
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import Problems, quoted
from solvspec.reading.settings import Reading
from solvspec.reading.words import folded, tidy

_CODE = r"(?:eur|usd|gbp|chf|sek|nok|dkk|pln|czk|huf|ron|[€$£])"
_SCALED = re.compile(
    r"\b(?:thousands?|tausend|tsd|milliers|migliaia|miles de|milhares|duizend\w*|tusen\w*|tusind\w*"
    r"|tuhat\w*|tys|tis|tisoč\w*|ezer|mill?i[oój]\w*|millones|mio|mln|mn|billions?|bn|mrd)\b"
    rf"|(?<![\d.,'’ ])\s?['’]?\b000s?\b|^['’]?000s?\b|\b(?:x|in) ?1[ .,']?000\b|\b1[ .,']?000 ?{_CODE}"
    rf"|(?<!\w)[ktm] ?{_CODE}(?!\w)|(?<!\w){_CODE} ?(?:[km]|['’]?000s?)\b|^[km]$",
    re.IGNORECASE,
)
_PER_CENT = re.compile(r"%|\b(?:per ?cent|pct|bps?|basis points)\b", re.IGNORECASE)
_NOT_YEARS = re.compile(r"\b(?:months?|days?|weeks?|quarters?)\b", re.IGNORECASE)
_UNIT = re.compile(rf"[(\[][^\d]*(?:000s?)?[)\]]|years?|yrs|units?|{_CODE}|%", re.IGNORECASE)


def fold_units_row(sheet: Sheet, known: Mapping[str, int], allowed: Mapping[str, Quantity]) -> Sheet:
    """Moves a row of units from under the header into it."""
    if not sheet.file or not len(sheet.lines):
        return sheet
    first = {name: tidy(sheet.columns[position].at(0)) for name, position in known.items()}
    units = [text for name, text in first.items() if text and allowed[name].type == NUMBER]
    rest = [text for name, text in first.items() if text and allowed[name].type != NUMBER]
    if not units or not all(_UNIT.fullmatch(text) or _SCALED.search(text) for text in units):
        return sheet
    if any(re.search(r"[1-9]", text) for text in units) or not all(map(_UNIT.fullmatch, rest)):
        return sheet
    headers = list(sheet.headers)
    for name, text in first.items():
        if text and allowed[name].type == NUMBER:
            base, remark = split_remark(headers[known[name]])
            headers[known[name]] = f"{base} ({tidy(remark + ' ' + text.strip('()[]'))})"
    return replace(sheet.take(np.arange(1, len(sheet.lines))), headers=headers)


def check_amounts_above(sheet: Sheet, reading: Reading, problems: Problems, ours: Sequence[str] = ()) -> None:
    """`ours` are texts that a template puts there, which say nothing about the figures."""
    for text in filter(_SCALED.search, sheet.above if reading.amounts_in is None else ()):
        for each in filter(_SCALED.search, ours):
            text = text.replace(tidy(each), "")
        if _SCALED.search(text):
            problems.add(
                f"{sheet.origin}: the text above the header says {quoted(text)}. Say what the amounts are "
                "in, "
                "with the setting 'amounts_in' (units, thousands or millions)."
            )


def check_units(
    sheet: Sheet,
    known: Mapping[str, int],
    allowed: Mapping[str, Quantity],
    reading: Reading,
    currency: str | None,
    problems: Problems,
) -> None:
    unsettled = {
        name: n for name, n in known.items() if allowed[name].type == NUMBER and name not in reading.scale
    }
    if any(allowed[name].unit == "money" for name in unsettled):
        check_amounts_above(
            sheet, reading, problems, [f"{each.title} {each.description}" for each in allowed.values()]
        )
    for name, position in unsettled.items():
        header, cells, unit = sheet.headers[position], sheet.columns[position], allowed[name].unit
        if folded(header) in (name, folded(allowed[name].title)):
            continue
        where, remark = f"{sheet.origin}, column {quoted(header)}", split_remark(header)[1]
        if unit == "money":
            if reading.amounts_in is None and (_SCALED.search(header) or _SCALED.search(remark)):
                problems.add(
                    f"{where}: say what the amounts are in, with the setting 'amounts_in' (units, thousands "
                    "or millions)."
                )
            elif currency and re.fullmatch(r"[A-Z]{3}", remark) and remark != currency:
                problems.add(
                    f"{where}: amounts must be in the case's currency, {currency}. Convert them, or give the "
                    f"exchange rate with the setting 'scale: {{{name}: ...}}'."
                )
        elif _PER_CENT.search(header) and len(cells.search("%")) < np.count_nonzero(~cells.blank):
            problems.add(
                f"{where}: is 3.5% written as 3.5 or as 0.035? Say so with the setting 'scale: "
                f"{{{name}: 1%}}' "
                f"or 'scale: {{{name}: 1}}'."
            )
        elif unit == "years" and _NOT_YEARS.search(header):
            problems.add(
                f"{where}: must be in years. Convert it, with a setting like 'scale: {{{name}: 1/12}}'."
            )
