"""Tables held in memory: rows, columns, NumPy arrays, and the frames of pandas, Polars and Arrow."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files.documents import Mapped
from solvspec.reading import limits
from solvspec.reading.files.cells import Cells, NumberCells, TextCells
from solvspec.reading.files.sheets import Sheet, Wanted, from_rows
from solvspec.reading.problems import quoted
from solvspec.reading.words import tidy

POLARS_FROM_ROWS = 20_000


def library(value: object) -> str:
    """Tells a frame's library without importing it."""
    return type(value).__module__.partition(".")[0]


def is_frame(value: object) -> bool:
    return library(value) in ("pandas", "polars", "pyarrow")


def cells_of(values: Any) -> Cells:
    if library(values) == "polars":
        import polars as pl

        if values.dtype in (pl.String, pl.Categorical, pl.Enum):
            return TextCells(values.cast(pl.String))
        exact = values.dtype.is_float() or (values.dtype.is_integer() and not values.has_nulls())
        values = values.to_numpy() if exact else values.to_list()
    elif library(values) == "pandas":
        plain = isinstance(values.dtype, np.dtype) and values.dtype.kind in "fiub"
        values = values.to_numpy() if plain else values.astype(object).where(values.notna(), None).tolist()
    elif library(values) == "pyarrow":
        values = values.to_pylist()
    if isinstance(values, np.ndarray):
        if values.ndim == 1 and values.dtype.kind in "fiub" and not np.ma.isMaskedArray(values):
            return NumberCells(values)
        if values.dtype.kind == "M":
            values = values.astype("datetime64[D]")
        values = (values.astype(str) if values.dtype.kind in "Sm" else values).tolist()
    if len(values) >= POLARS_FROM_ROWS:
        kinds = set(map(type, values))
        if kinds <= {float, type(None)}:
            return NumberCells(np.array(values, float))
        if kinds <= {str, type(None)}:
            import polars as pl

            return TextCells(pl.Series(values, dtype=pl.String))
    return Cells(values)


def _is_column(value: object) -> bool:
    return isinstance(value, list | tuple | range) or is_frame(value) or bool(getattr(value, "ndim", 0))


def from_columns(columns: Sequence[tuple[Any, Any]], origin: str, file: str = "") -> Sheet:
    """A single value stands for a whole column."""
    lengths = {name: len(each) for name, each in columns if _is_column(each)}
    if columns and not lengths:
        raise InputError(
            f"{origin}: is a table. Give a path, a list of rows (each starts with '- '), lists by column, "
            "or a mapping with the key 'file'."
        )
    if len(set(lengths.values())) > 1:
        shown = ", ".join(f"{name} has {length}" for name, length in lengths.items())
        raise InputError(
            f"{origin}: the columns differ in length ({shown}). Give each one value for each row."
        )
    rows = max(lengths.values(), default=0)
    check_shape(rows, len(columns), origin)
    cells = [cells_of(each if _is_column(each) else [each] * rows) for _, each in columns]
    return Sheet(origin, [tidy(name) for name, _ in columns], cells, np.arange(1, rows + 1), file)


def check_shape(rows: int, columns: int, origin: str) -> None:
    if rows > limits.MAX_ROWS or columns > limits.MAX_COLUMNS or rows * columns > limits.MAX_CELLS:
        raise InputError(
            f"{origin}: has {rows:,} rows and {columns:,} columns, past the limit of {limits.MAX_ROWS:,} "
            "rows, "
            f"{limits.MAX_COLUMNS:,} columns or {limits.MAX_CELLS:,} cells. Merge like rows, or drop columns."
        )


def _from_mappings(rows: Sequence[Mapping[Any, Any]], origin: str, name: str) -> Sheet:
    names = list(dict.fromkeys(key for row in rows for key in row))
    check_shape(len(rows), len(names), origin)
    places = [f"{row.place}: {name}" if isinstance(row, Mapped) else origin for row in rows]
    for key in names:
        if isinstance(key, str) and key[:1].isdigit() and all(row.get(key) is None for row in rows):
            place = next(each for each, row in zip(places, rows, strict=True) if key in row)
            raise InputError(
                f"{place}: a comma has split a number before {quoted(key)}. Write it with a decimal point "
                "and "
                "without separators."
            )
    columns = [cells_of([row.get(key) for row in rows]) for key in names]
    return Sheet(origin, [tidy(each) for each in names], columns, np.arange(1, len(rows) + 1), places=places)


def from_memory(source: Any, wanted: Wanted, origin: str) -> Sheet:
    if library(source) == "polars" and hasattr(source, "collect"):
        source = source.collect()
    if library(source) == "polars" and hasattr(source, "get_columns"):
        return from_columns([(each.name, each) for each in source.get_columns()], origin)
    if library(source) == "pandas" and hasattr(source, "columns"):
        named = [each for each in source.index.names if each is not None and each not in source.columns]
        index = [(each, source.index.get_level_values(each).to_series()) for each in named]
        return from_columns([*index, *source.items()], origin)
    if library(source) == "pyarrow" and hasattr(source, "column_names"):
        return from_columns(list(zip(source.column_names, source.columns, strict=True)), origin)
    if isinstance(source, np.ndarray) and source.dtype.names:
        return from_columns([(each, source[each]) for each in source.dtype.names], origin)
    if isinstance(source, Mapping):
        return from_columns(list(source.items()), origin)
    if isinstance(source, np.ndarray):
        source = source.tolist()
    if isinstance(source, list | tuple):
        if all(isinstance(row, Mapping) for row in source):
            return _from_mappings(source, origin, wanted.name)
        if all(isinstance(row, list | tuple) for row in source):
            check_shape(len(source), len(source[0]), origin)
            header = wanted.header([[tidy(each) for each in source[0]]], origin)
            for number, row in enumerate(source, 1):
                if len(row) > len(source[0]) or (len(row) < len(source[0]) and not wanted.ragged):
                    raise InputError(
                        f"{origin}, row {number}: has {len(row)} cells under {len(source[0])} names. "
                        "Give one for each."
                    )
            return from_rows(source, header, origin)
    raise InputError(
        f"{origin}: is a table, but was given {'nothing' if source is None else quoted(source)}. Give a "
        "path, a "
        "list of rows such as {column: value} ([] for none), a mapping of columns, or a data frame."
    )
