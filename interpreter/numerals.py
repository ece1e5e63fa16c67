"""Numbers as specs and cases write them, and as people read them."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from fractions import Fraction

from solvspec.interpreter import days

LARGEST = 10**100
BEYOND_ALL = 10**300  # stands in for a row left out of a minimum; unlike infinity, a sheet can hold it

_NUMBER = re.compile(
    r"([-+]?(?:\d{1,60}\.?\d{0,60}|\.\d{1,60})(?:[eE][-+]?\d{1,3})?)(?: ?(%)| ?/ ?([1-9]\d{0,30}))?", re.ASCII
)


def exact(text: object) -> Fraction | None:
    """`0.06`, `6%`, `1e6` or `2/3` as a fraction; None for anything else."""
    found = _NUMBER.fullmatch(text.strip()) if isinstance(text, str) else None
    if found is None:
        return None
    value = Fraction(found[1]) / (100 if found[2] else int(found[3] or 1))
    return value if abs(value) < LARGEST else None


def flag(text: object) -> bool | None:
    word = text.strip().lower() if isinstance(text, str) else None
    return {"true": True, "yes": True, "false": False, "no": False}.get(word or "")


def decimal(value: Fraction | float, digits: int = 12) -> str:
    """Without an exponent or trailing zeros, to that many significant digits."""
    return format(Decimal(f"{float(value) + 0.0:.{digits}g}"), ",f")


def show(value: Fraction | float, unit: str = "", digits: int = 8) -> str:
    """A figure for reading: large amounts in whole units, rates as percentages."""
    if unit == days.DATE:
        return days.iso(float(value))
    if unit == "rate":
        return decimal(float(value) * 100, min(digits, 6)) + "%"
    if math.fabs(value) >= (1e5 if unit == "money" else 10**digits):
        return f"{float(value):,.0f}"
    return decimal(value, digits)
