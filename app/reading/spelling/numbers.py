"""Numbers in every locale's spelling. The decimal mark is settled for a whole file, never cell by cell."""

from __future__ import annotations

import re
import unicodedata
from decimal import Decimal
from numbers import Real

import numpy as np

from solvspec.interpreter import numerals
from solvspec.interpreter.data import Array, are_within
from solvspec.interpreter.days import DATE
from solvspec.interpreter.model import Quantity
from solvspec.reading.problems import Refused, quoted
from solvspec.reading.spelling.dates import read_day
from solvspec.reading.words import DASHES, RAISED, tidy

POINT, COMMA = ".", ","
MARKS = {"point": POINT, "comma": COMMA}
LARGEST = float(numerals.LARGEST)

# These patterns also run in Polars, which has no look-around.
AMBIGUOUS = r"^\D*[1-9]\d{0,2}[.,]\d{3}\D*$"


def _evidence(mark: str, other: str) -> str:
    """Matches what can only be read with this decimal mark."""
    return (
        rf"[{mark}](?:\d{{1,2}}(?:\D|$)|\d{{4}}|\d+[eE]|\d+\s?%)|(?:^|\D)0?[{mark}]\d|\d{{4}}[{mark}]\d"
        rf"|\d[{other}'’\s]\d{{3}}[{mark}]\d|[{other}]\d{{2,3}}[{other}]\d{{3}}"
    )


def _spelling(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<gap>[{other}' _])\d{{3}}(?:(?P=gap)\d{{3}})*"
    lakhs = rf"[1-9]\d?(?:[{other}]\d\d)+[{other}]\d{{3}}"
    return re.compile(
        rf"(?P<whole>{grouped}|{lakhs}|\d*)(?:[{mark}](?P<part>\d*))?(?:[eE](?P<power>[-+]?\d{{1,3}}))?",
        re.ASCII,
    )


EVIDENCE = {POINT: _evidence(POINT, COMMA), COMMA: _evidence(COMMA, POINT)}
_SPELLING = {POINT: _spelling(POINT, COMMA), COMMA: _spelling(COMMA, POINT)}
_TYPOGRAPHY = DASHES | str.maketrans("’", "'")
_SYMBOLS = {"EUR": "€", "GBP": "£", "USD": "$"}
_FOOTNOTE_MARK = re.compile(r"(?<=[\d%)]) ?(?:\*{1,3}\)?|\[\w\]| \([1-9a-h]\))$")
_FRACTION = re.compile(r"[-+]?\d+ ?/ ?\d+")


def parse(written: str, mark: str, currency: str | None = None) -> float | None:
    """The number that the text spells, if any. It may carry the sign or code of `currency`."""
    text = _FOOTNOTE_MARK.sub("", tidy(written))
    if len(text) > 200 or any(each in text for each in RAISED):
        return None
    text = unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY)
    if currency:
        sign = re.escape(_SYMBOLS.get(currency, currency))
        text = re.sub(rf"^([-+(]?) ?(?:{sign}|{re.escape(currency)}) ?", r"\1", text)
        text = re.sub(rf" ?(?:{sign}|{re.escape(currency)})(\)?)$", r"\1", text)
    negative = True
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1]
    elif text.startswith("-"):
        text = text[1:]
    elif text.endswith("-") and not text.endswith((",-", ".-")):  # "100,-" is a round hundred
        text = text[:-1]
    else:
        text, negative = text.removeprefix("+"), False
    per_cent = text.endswith("%")
    found = _SPELLING[mark].fullmatch(text.removesuffix("%").strip())
    if found is None or not (found["whole"] or found["part"]):
        return None
    whole = re.sub(r"\D", "", found["whole"])
    value = float(f"{whole}.{found['part'] or 0}e{int(found['power'] or 0) - 2 * per_cent}")
    return -value if negative else value


def is_real(value: object) -> bool:
    return isinstance(value, Real | Decimal) and not isinstance(value, bool)


def number(value: object, quantity: Quantity, mark: str | None = None, currency: str | None = None) -> float:
    """Without a `mark`, the value is from YAML or Python, which always have a decimal point."""
    if quantity.unit == DATE:
        return read_day(value)
    if is_real(value):
        try:
            return float(value)  # type: ignore[arg-type]
        except (OverflowError, ValueError):
            return float("inf")
    if not isinstance(value, str):
        raise Refused(f"{quoted(value)} is not a number. Give a number.")
    if "%" in value and quantity.unit == "money":
        raise Refused(f"{quoted(value)} is a percentage, but this is an amount. Give the amount.")
    if mark is None:
        if _FRACTION.fullmatch(value) and (fraction := numerals.exact(value)) is not None:
            return float(fraction)
        if COMMA in value and re.search(AMBIGUOUS, value):
            raise Refused(
                f"{quoted(value)} is ambiguous. Write {value.replace(',', '')} or {value.replace(',', '.')}."
            )
    currency = currency if quantity.unit == "money" else None
    parsed = parse(value, mark or POINT, currency)
    if parsed is not None:
        return parsed
    if parse(value, POINT if mark == COMMA else COMMA, currency) is not None:
        if mark is None:
            raise Refused(
                f"{quoted(value)} is not a number here. Write it with a decimal point, like 1234.5."
            )
        name = "comma" if mark == COMMA else "point"
        raise Refused(
            f"{quoted(value)} is not a number with a decimal {name}, which this file is read with. "
            "Spell all its numbers one way, or correct the setting 'decimal'."
        )
    if value.startswith("#NOT_CALCULATED"):
        raise Refused("holds a formula that was never calculated. Open the workbook, and save it again.")
    if value.startswith("#"):
        raise Refused(f"holds the spreadsheet error {quoted(value)}. Mend the cell, and save the file again.")
    if mark and not re.search(r"\d", value):
        raise Refused(
            f"{quoted(value)} is not a number. Give a number, or leave the cell empty "
            "(the setting 'blank' lists texts that stand for an empty cell)."
        )
    raise Refused(f"{quoted(value)} is not a number. Write it like 1234.5, 1e6 or 6%.")


def are_sound(values: Array, quantity: Quantity) -> bool:
    """Whether a quick look shows that none is blank or out of bounds."""
    return bool(values.size) and not quantity.whole and are_within(values, *quantity.finite_bounds)


def checked(value: float, quantity: Quantity) -> float:
    if value != value or len(out_of_bounds(np.array(value), quantity)):
        raise Refused(why_out_of_bounds(value, quantity))
    return value


def out_of_bounds(values: Array, quantity: Quantity) -> Array:
    """The flat positions of the values that the quantity cannot take. Blanks pass."""
    if are_sound(values, quantity):
        return np.empty(0, np.intp)
    low, high = quantity.bounds
    bad = (values < low) | (values > high) | (np.abs(values) >= LARGEST)
    if quantity.whole:
        bad |= np.floor(values) < values
    return np.flatnonzero(bad)


def why_out_of_bounds(value: float, quantity: Quantity) -> str:
    if not abs(value) < LARGEST:
        return f"{value} is not a finite number under 1e100. Correct it."
    low, high = quantity.bounds
    shown = numerals.decimal(value).replace(",", "")
    if low <= value <= high:
        return f"{value!r} is not a whole number. Correct it."
    if quantity.charge and value < 0:
        return f"{shown} is negative, but a capital charge is zero or more. Check its sign."
    side, bound = ("below the minimum", low) if value < low else ("above the maximum", high)
    fix = "Correct it."
    if quantity.unit in ("rate", "factor", "") and abs(value) > abs(bound) > 0 and low <= value / 100 <= high:
        fix = f"Rates are fractions: did you mean {shown}% ({numerals.decimal(value / 100)})?"
    elif bound == 0 and value:
        fix = "Check its sign."
    return f"{shown} is {side} of {numerals.show(bound, quantity.unit)}. {fix}"
