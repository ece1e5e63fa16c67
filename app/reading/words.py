"""Text as people type it: padded, in any letter case, with any kind of space."""

from __future__ import annotations

import re
import unicodedata

from solvspec.interpreter import numerals

_INVISIBLE = re.compile("[\0\u00ad\u200b\u200e\u200f\u2060\ufeff]")
DASHES = str.maketrans("−–‑", "---")  # as a word processor sets a minus
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾"
# What is raised after a 10 may be a power, and what is raised before a digit would join two numbers.
_FOOTNOTE_MARK = re.compile(
    rf"(?<=[^{RAISED}])(?<!(?<![\d.,])10)[{RAISED}ᵃᵇᶜᵈᵉ†‡]+(?:,[{RAISED}]+)*(?![\d{RAISED}])"
)


def raised(text: str) -> str:
    """A run of raised characters, so written that it cannot pass for digits."""
    return re.sub(r"[^0-9]", "", text).translate(str.maketrans("0123456789", RAISED[:10]))


def tidy(value: object) -> str:
    """The text of a cell, without footnote marks. A spreadsheet's 3.0 is `3`."""
    if value is None:
        return ""
    if isinstance(value, float):
        return "" if value != value else f"{value:.0f}" if value.is_integer() else repr(float(value))
    text = str(value)
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _FOOTNOTE_MARK.sub("", _INVISIBLE.sub("", text).strip()))
    return " ".join(text.split())


def folded(value: object) -> str:
    """What two spellings of one name have in common: `Equity type1` and `equity_type1`."""
    text = unicodedata.normalize("NFKC", tidy(value)).casefold().replace("i\u0307", "i")
    return re.sub(r"(?<=\w)[ _-]+(?=\w)", "_", text)


def label_key(value: object) -> str:
    """Like `folded`, and `3.0` or `3,0` is `3`."""
    text = folded(value)
    number = numerals.exact(re.sub(r"^(\d+),(0{1,2})$", r"\1.\2", text))
    return text if number is None else str(number)
