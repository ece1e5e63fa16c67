"""A column as it was found, before its meaning is known: in a list, a NumPy array or a Polars series."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.reading.numbers import COMMA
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
        values, codes = [], []
        for each in self.values:
            key = each if isinstance(each, str) else (type(each), each if np.isscalar(each) else id(each))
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

    def unique_texts(self) -> Sequence[str] | None:
        """The cells as they are, if it is cheap to see that they are tidy text without blanks or repeats."""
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


class _LazyTexts(Sequence[str]):
    def __init__(self, series: pl.Series) -> None:
        self.series = series

    def __len__(self) -> int:
        return len(self.series)

    def __getitem__(self, index: Any) -> Any:
        return self.series[index].to_list() if isinstance(index, slice) else self.series[int(index)]

    def __iter__(self) -> Any:
        return iter(self.series.to_list())


class TextCells(Cells):
    """A Polars series of text."""

    def __init__(self, series: pl.Series) -> None:
        stripped = series.str.strip_chars()
        empty = stripped.str.len_bytes() == 0
        self.values = stripped.set(empty.fill_null(False), None) if empty.any() else stripped

    def take(self, rows: Array) -> Cells:
        return TextCells(self.values.gather(rows))

    @cached_property
    def blank(self) -> Array:
        blank: Array = (
            self.values.is_null().to_numpy() if self.values.has_nulls() else np.zeros(len(self), bool)
        )
        return blank

    def distinct(self) -> tuple[Array, list[Any]]:
        import polars as pl

        values = self.values.drop_nulls().unique(maintain_order=True)
        codes = self.values.cast(pl.Enum(values)).to_physical().cast(pl.Int32).fill_null(-1)
        return codes.to_numpy(), values.to_list()

    def search(self, pattern: str) -> Array:
        rows: Array = self.values.str.contains(pattern).arg_true().to_numpy().astype(np.intp)
        return rows

    def plain_numbers(self, mark: str | None) -> tuple[Array, Array]:
        import polars as pl

        def cast(series: pl.Series) -> Array:
            return series.cast(pl.Float64, strict=False).to_numpy(writable=True)

        other = "." if mark == COMMA else COMMA
        text = self.values
        if mark is not None:
            grouped = rf"^-?[1-9]\d{{0,2}}(?:[{other}\s]\d{{3}})+(?:[{mark}]\d+)?$"
            if mark == COMMA or text.head(1000).str.contains(grouped).any():
                bare = text.str.replace_all(rf"[{other}\s]", "")
                text = bare.zip_with(text.str.contains(grouped), text.str.replace(other, "?", literal=True))
                text = text.str.replace(COMMA, ".", literal=True)
        values = cast(text)
        return values, np.flatnonzero(~np.isfinite(values) & ~self.blank)

    def unique_texts(self) -> Sequence[str] | None:
        if self.values.has_nulls() or self.values.str.contains(r"[^ -~]|  ").any():
            return None
        hashes = np.sort(self.values.hash().to_numpy())
        return None if (hashes[1:] == hashes[:-1]).any() else _LazyTexts(self.values)
