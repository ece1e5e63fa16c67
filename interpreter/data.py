"""A case's figures, read and encoded, as every evaluator takes them.

Numbers are float64, with NaN for a blank. Labels and rows are integer positions on their axis, with -1 for
a blank. Flags are bool, or int8 with -1 where some are blank.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def is_blank(values: Array) -> Array:
    blank: Array = np.isnan(values) if values.dtype.kind == "f" else values < 0
    return blank


def are_within(values: Array, low: float, high: float) -> bool:
    """False if any is blank. There must be some."""
    # Floats from zero up are in the order of their bits, and all others have higher ones: one pass, not two.
    by_bits = low <= 0 <= high and values.dtype == np.float64
    if by_bits and values.view(np.uint64).max() <= np.float64(high).view(np.uint64):
        return True
    return bool(low <= values.min() and values.max() <= high)


@dataclass(frozen=True)
class Column:
    values: Array
    has_blanks: bool = False
    texts: Sequence[str] = ()  # for text: what each code in `values` stands for


@dataclass(frozen=True)
class TableData:
    """`columns` holds those that the case gives, by short name; defaults are not filled in."""

    rows: int
    columns: Mapping[str, Column]
    row_name: Callable[[int], str]  # the row's key ("B2", "EUR, 5"), or its number from 1
    locate: Callable[[int, str], str]  # (row, column or "") -> "assets.csv, row 3 (B2), column duration"
    extra: Mapping[str, Column] = field(default_factory=dict)  # the user's own columns, as text
    files: tuple[str, ...] = ()  # the paths it was read from
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Given:
    """A supplied input, parameter or rule. `axes` names the dimensions of `values`."""

    values: Array
    axes: tuple[str, ...] = ()
    origin: str = ""  # where the case says so
    blanks: bool | None = None  # whether any value is blank, where that is known without looking


@dataclass(frozen=True)
class Data:
    values: Mapping[str, Given]
    tables: Mapping[str, TableData]
    currency: str | None = None
    scenarios: int | None = None  # the length of the scenario axis, if any value runs over it
    files: tuple[str, ...] = ()  # paths that were read, beyond those of the tables
    warnings: tuple[str, ...] = ()
    empty_sheets: tuple[str, ...] = ()  # the tables that a workbook has a place for, but no rows
    kept_blank: frozenset[str] = frozenset()  # any other wholly blank column counts as left out
