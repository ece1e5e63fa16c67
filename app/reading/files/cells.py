"""A column as it was found, before its meaning is known: in a list, a NumPy array or a Polars series."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.reading.spelling.numbers import COMMA
from solvspec.reading.words import tidy

if TYPE_CHECKING:
    import polars as pl

NO_ROWS: Array = np.empty(0, np.intp)


class Cells:
    """Any Python values. A blank is None."""

    def __init__(self, values: Sequence[Any]) -> None:
        self.values: Any = [
            None if (isinstance(each, str | float) and not tidy(each)) else each for each in values
        ]

    def __len__(self) -> int:
        return len(self.values)

    def at(self, row: int) -> Any:
        return self.values[row]

    def take(self, rows: Array) -> Cells:
        return Cells([self.values[row] for row in rows.tolist()])

    @cached_property
    def blank(self) -> Array:
        return np.fromiter((each is None for each in self.values), bool, len(self))

    def distinct(self) -> tuple[Array, list[Any]]:
        """The distinct values in order of appearance, and each cell's position among them (-1 if blank)."""
        seen: dict[Any, int] = {}
        values: list[Any] = []
        codes = []
        for each in self.values:
            key = (
                each
                if isinstance(each, str | date)
                else (type(each), each if np.isscalar(each) else id(each))
            )
            if each is not None and key not in seen:
                seen[key] = len(values)
                values.append(each)
            codes.append(seen.get(key, -1))
        return np.array(codes, np.int32), values

    def search(self, pattern: str) -> Array:
        """The rows whose cell is text that matches."""
        search = re.compile(pattern).search
        found = [row for row, each in enumerate(self.values) if isinstance(each, str) and search(each)]
        return np.array(found, np.intp)

    def plain_numbers(self, mark: str | None) -> tuple[Array, Array]:
        """The numbers that need no thought, and the rows that are left to read one by one."""
        values = np.array([each if isinstance(each, float) else np.nan for each in self.values], float)
        return values, np.flatnonzero(np.isnan(values) & ~self.blank)

    def search_repeating(self, pattern: str) -> Array:
        """Like `search`, for a column with few distinct values."""
        return self.search(pattern)

    def tidy_texts(self, key: bool) -> tuple[Array, Sequence[str]] | None:
        """Like `distinct`, if it is cheap to see that the cells need no tidying.

        A `key` should not repeat.
        """
        return None


class NumberCells(Cells):
    def __init__(self, values: Array) -> None:
        self.values = values

    def at(self, row: int) -> Any:
        return None if self.blank[row] else self.values[row].item()

    def take(self, rows: Array) -> Cells:
        return NumberCells(self.values[rows])

    @cached_property
    def blank(self) -> Array:
        blank: Array = np.isnan(self.values)
        return blank

    def distinct(self) -> tuple[Array, list[Any]]:
        values, codes = np.unique(self.values, return_inverse=True)
        return np.where(self.blank, -1, codes), values[~np.isnan(values)].tolist()

    def search(self, pattern: str) -> Array:
        return NO_ROWS

    def plain_numbers(self, mark: str | None) -> tuple[Array, Array]:
        if self.values.dtype.kind == "b":
            return np.full(len(self), np.nan), np.arange(len(self))
        return self.values.astype(float, copy=False), NO_ROWS


class LazyTexts(Sequence[str]):
    """Texts that stay in Polars until one is asked for."""

    def __init__(self, series: pl.Series) -> None:
        self.series = series

    def __len__(self) -> int:
        return len(self.series)

    def __getitem__(self, index: Any) -> Any:
        return self.series[index].to_list() if isinstance(index, slice) else self.series[int(index)]

    def __iter__(self) -> Any:
        return iter(self.series.to_list())

    def differ_in_substance(self) -> bool:
        return _all_differ(self.series.str.to_lowercase().str.replace_all(".", "", literal=True))


def _all_differ(series: pl.Series) -> bool:
    """False may also mean that two hashes met, so the caller then takes the careful way."""
    hashes = np.sort(series.hash().to_numpy())
    return not (hashes[1:] == hashes[:-1]).any()


def _is_tidy(series: pl.Series) -> bool:
    """Latin letters and single spaces, which `tidy` would leave as they are."""
    return not series.str.contains("[^ -~À-ÿ]|  |^ | $").any()


class TextCells(Cells):
    """A Polars series of text."""

    def __init__(self, series: pl.Series) -> None:
        self.values = series
        # Only a cell that starts with a space of some kind, or is empty, can be blank without being null.
        if ((series < "!") | (series >= "\x7f")).any():
            stripped = series.str.strip_chars()
            self.values = stripped.set((stripped.str.len_bytes() == 0).fill_null(False), None)

    def take(self, rows: Array) -> Cells:
        return TextCells(self.values.gather(rows))

    @cached_property
    def blank(self) -> Array:
        blank: Array = (
            self.values.is_null().to_numpy() if self.values.has_nulls() else np.zeros(len(self), bool)
        )
        return blank

    @cached_property
    def _dictionary(self) -> tuple[Array, pl.Series]:
        import polars as pl

        encoded = self.values.cast(pl.Categorical(pl.Categories.random()))
        physical = encoded.to_physical().cast(pl.Int32).fill_null(-1).to_numpy()
        # Polars promises no order of its codes, so they are numbered again as they first appear.
        first = np.full(int(physical.max(initial=-1)) + 2, len(self), np.int32)
        first[physical[::-1]] = np.arange(len(self) - 1, -1, -1, dtype=np.int32)
        rows = np.sort(first[:-1][first[:-1] < len(self)])
        renumbered = np.full(len(first), -1, np.int32)
        renumbered[physical[rows]] = np.arange(len(rows))
        return renumbered[physical], self.values.gather(rows)

    def distinct(self) -> tuple[Array, list[Any]]:
        codes, values = self._dictionary
        return codes, values.to_list()

    def search(self, pattern: str) -> Array:
        rows: Array = self.values.str.contains(pattern).arg_true().to_numpy().astype(np.intp)
        return rows

    def search_repeating(self, pattern: str) -> Array:
        codes, values = self._dictionary
        found = values.str.contains(pattern).to_numpy()
        return np.flatnonzero(np.append(found, False)[codes]) if found.any() else NO_ROWS

    def plain_numbers(self, mark: str | None) -> tuple[Array, Array]:
        import polars as pl

        def cast(series: pl.Series) -> tuple[Array, Array]:
            values = series.cast(pl.Float64, strict=False).to_numpy(writable=True)
            return values, np.flatnonzero(~np.isfinite(values) & ~self.blank)

        text, other = self.values, "." if mark == COMMA else COMMA
        if mark == COMMA:
            text = text.str.replace(".", "?", literal=True).str.replace(COMMA, ".", literal=True)
        values, rest = cast(text)
        if len(rest) > 1000 and mark:
            text = self.values.str.strip_chars()
            grouped = text.str.contains(rf"^-?(?:[1-9]\d{{0,2}}(?:[{other}\s]\d{{3}})+|\d+)(?:[{mark}]\d+)?$")
            bare = text.str.replace_all(rf"[{other}\s]", "").str.replace(COMMA, ".", literal=True)
            more, _ = cast(bare.set(~grouped.fill_null(False), None))
            values[rest] = more[rest]
            rest = rest[~np.isfinite(more[rest])]
        return values, rest

    def tidy_texts(self, key: bool) -> tuple[Array, Sequence[str]] | None:
        if key and not self.values.has_nulls() and _all_differ(self.values):
            return (
                (np.arange(len(self), dtype=np.int32), LazyTexts(self.values))
                if _is_tidy(self.values)
                else None
            )
        codes, values = self._dictionary
        return (codes, LazyTexts(values)) if _is_tidy(values) else None
