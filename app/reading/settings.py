"""The settings that say how a file is to be read."""

from __future__ import annotations

import codecs
import datetime
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from solvspec.interpreter import numerals
from solvspec.interpreter.errors import choices
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.model import Model
from solvspec.interpreter.sentences import joined
from solvspec.reading.problems import Problems, Refused, quoted
from solvspec.reading.spelling.numbers import MARKS, is_real
from solvspec.reading.words import folded, tidy

AMOUNTS = {"units": 1.0, "thousands": 1e3, "millions": 1e6}
DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|"}
FOR_A_CASE = ("decimal", "dates", "delimiter", "encoding", "blank")
FOR_A_FILE = (
    *("decimal", "dates", "delimiter", "encoding", "blank", "sheet", "header_row", "skip_rows"),
    *("keep_rows", "amounts_in", "scale", "columns", "ignore", "codes", "fill", "where", "periods"),
)
_WORDS: dict[str, Mapping[str, Any]] = {
    "decimal": MARKS,
    "delimiter": DELIMITERS,
    "dates": {"day_first": "day_first", "month_first": "month_first"},
    "amounts_in": AMOUNTS,
    "periods": {"year": 12, "quarter": 3, "month": 1},
}


@dataclass(frozen=True)
class Reading:
    """What is not set is found out from the file, or asked for."""

    date: datetime.date | None = None  # the case's, for files that carry their own
    other_models: Iterable[Model] = ()  # other versions, and the case's own regime if it runs under another
    overridden: frozenset[str] = frozenset()  # the parameters that the case gives
    decimal: str | None = None
    dates: str | None = None
    delimiter: str | None = None
    encoding: str | None = None
    blank: tuple[str, ...] = ()
    sheet: str | None = None
    header_row: int | None = None
    skip_rows: tuple[int, ...] = ()
    keep_rows: tuple[int, ...] = ()
    amounts_in: float | None = None
    scale: Mapping[str, float] = field(default_factory=dict)
    columns: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # theirs -> ours
    ignore: tuple[str, ...] = ()
    codes: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # our column -> theirs -> ours
    fill: Mapping[str, Any] = field(default_factory=dict)
    where: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    periods: int | None = None  # the months that a list of payments is added up by


def place_of(mapping: Mapping[str, Any], key: str, otherwise: str = "") -> str:
    return (str(mapping.at(key)) if isinstance(mapping, Mapped) else "") or otherwise


def at(place: object, message: str) -> str:
    return joined((place, message), ": ") if str(place) else message


def as_text(value: object) -> str:
    if not (isinstance(value, str) or is_real(value)):
        raise Refused(
            f"expected one word or line of text, not {'nothing' if value is None else quoted(value)}."
        )
    return tidy(value)


def as_texts(value: object) -> tuple[str, ...]:
    return tuple(map(as_text, value if isinstance(value, list | tuple) else [value]))


def as_mapping(value: object) -> Mapping[Any, Any]:
    if not isinstance(value, Mapping):
        raise Refused(f"expected names with their values, like {{name: value}}, not {quoted(value)}.")
    return value


def _row_number(value: object) -> int:
    text = as_text(value)
    if not (text.isascii() and text.isdigit() and len(text) < 10 and int(text)):
        raise Refused(f"{quoted(value)} is not a row number. Rows count from 1.")
    return int(text)


def _factor(value: object) -> float:
    factor = numerals.exact(as_text(value))
    if not factor or abs(factor) * numerals.LARGEST < 1:  # as a float, it could be 0
        raise Refused(f"{quoted(value)} is not a factor. Write it like 1000, -1 or 1%.")
    return float(factor)


def _setting(name: str, value: Any) -> Any:
    if name in _WORDS:
        words = _WORDS[name]
        if isinstance(value, str) and value in words.values():
            return value
        if folded(as_text(value)) not in words:
            raise Refused(f"{quoted(value)} is not known.{choices(as_text(value), words)}")
        return words[folded(value)]
    match name:
        case "encoding":
            try:
                b"a\0\0\0".decode(as_text(value))
            except (LookupError, ValueError):
                raise Refused(f"{quoted(value)} is not known. Write it like utf-8 or cp1250.") from None
            return codecs.lookup(as_text(value)).name
        case "sheet":
            return as_text(value)
        case "header_row":
            return _row_number(value)
        case "skip_rows" | "keep_rows":
            return tuple(map(_row_number, as_texts(value)))
        case "blank" | "ignore":
            return as_texts(value)
        case "scale":
            return {as_text(key): _factor(each) for key, each in as_mapping(value).items()}
        case "columns" | "where":
            return {as_text(key): as_texts(each) for key, each in as_mapping(value).items()}
        case "codes":
            return {as_text(key): as_mapping(each) for key, each in as_mapping(value).items()}
    return {as_text(key): each for key, each in as_mapping(value).items()}


def read_settings(
    written: Mapping[str, Any],
    allowed: tuple[str, ...],
    base: Reading,
    place: str,
    others: tuple[str, ...] = (),
) -> Reading:
    """`base` with the written settings. The keys in `others` are the caller's."""
    problems, found = Problems(), {}
    for name, value in written.items():
        where = place_of(written, name, place)
        if name in allowed:
            try:
                found[name] = _setting(name, value)
            except Refused as refusal:
                problems.add(at(where, f"setting '{name}': {refusal}"))
        elif name in FOR_A_FILE and name not in others:
            problems.add(
                at(where, f"the setting '{name}' does not apply here. Give it beside a table's 'file'.")
            )
        elif name not in others:
            problems.add(
                at(where, f"unknown setting {quoted(name)}.{choices(str(name), (*others, *allowed))}")
            )
    problems.raise_any()
    return replace(base, **found)
