"""Changes to a case's encoded figures: new values, rows dropped and rows added."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from solvspec.interpreter.data import Array, Column, Data, TableData, is_blank
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.model import FLAG, TEXT, Model
from solvspec.reading.columns import encoding
from solvspec.reading.words import tidy


def column_of(model: Model, name: str) -> tuple[str, str] | None:
    """The table and the short name, if it is a column."""
    quantity = model.quantities.get(name)
    if quantity is None or quantity.kind != "column":
        return None
    return quantity.over[0], name[len(quantity.over[0]) + 1 :]


def is_given(model: Model, data: Data, name: str) -> bool:
    table, short = column_of(model, name) or (name, "")
    if table in data.tables:
        return data.tables[table].rows > 0 and (not short or short in data.tables[table].columns)
    return name in data.values


def kind_of(model: Model, table: str, short: str) -> str:
    """A table of changes may have columns that it does not declare."""
    return getattr(model.quantities.get(f"{table}.{short}") or model.quantities.get(short), "type", "")


def _row_name(key: Sequence[tuple[Array, Sequence[str]]], row: int) -> str:
    cells = ((values[row].item(), texts) for values, texts in key)
    names = (
        tidy(cell) if isinstance(cell, float) else texts[cell] if cell >= 0 else "" for cell, texts in cells
    )
    return ", ".join(each for each in names if each and each != "nan") or str(row + 1)


def table_of(model: Model, name: str, rows: int, arrays: Mapping[str, Column]) -> TableData:
    columns = {}
    for short, each in arrays.items():
        blanks = bool(is_blank(each.values).any())
        is_flag = kind_of(model, name, short) == FLAG and not blanks
        columns[short] = Column(each.values.astype(bool) if is_flag else each.values, blanks, each.texts)
    key = [
        (found.values, getattr(model.axes.get(kind_of(model, name, short)), "labels", found.texts))
        for short in model.tables[name].key
        if (found := columns.get(short))
    ]
    row_name = partial(_row_name, key)

    def locate(row: int, short: str = "") -> str:
        return f"{name} ({row_name(row)})" + (f", column {short}" if short else "")

    return TableData(rows, columns, row_name, locate)


def _blankable(column: Column) -> Column:
    kind = column.values.dtype.kind
    return (
        column
        if kind == "f"
        else replace(column, values=column.values.astype(np.int32 if kind != "b" else np.int8))
    )


def with_table(data: Data, name: str, table: TableData) -> Data:
    return replace(data, tables={**data.tables, name: table})


def with_column(model: Model, data: Data, name: str, values: Array, where: Array | None = None) -> Data:
    """Cells outside `where` are blank."""
    table, short = column_of(model, name) or ("", "")
    old = data.tables[table]
    column = _blankable(Column(np.array(np.broadcast_to(values, old.rows))))
    if where is not None:
        column.values[~np.broadcast_to(where, old.rows)] = np.nan if column.values.dtype.kind == "f" else -1
    return with_table(data, table, table_of(model, table, old.rows, {**old.columns, short: column}))


def without(model: Model, data: Data, names: Iterable[str]) -> Data:
    gone = set(names)
    tables = {name: table for name, table in data.tables.items() if name not in gone}
    for table, short in filter(None, (column_of(model, name) for name in gone)):
        if table in tables:
            columns = {key: each for key, each in tables[table].columns.items() if key != short}
            tables[table] = replace(tables[table], columns=columns)
    return replace(data, values={k: v for k, v in data.values.items() if k not in gone}, tables=tables)


def _refuse_values_by_row(data: Data, table: str) -> None:
    for name in (name for name, given in data.values.items() if table in given.axes):
        raise InputError(
            f"{name} is given for each row of {table}, whose rows come and go in a plan. Leave it out."
        )


def with_rows_kept(model: Model, data: Data, name: str, kept: Array) -> Data:
    """Columns that name its rows are numbered anew."""
    if name not in data.tables or (kept := np.broadcast_to(kept, data.tables[name].rows)).all():
        return data
    _refuse_values_by_row(data, name)
    positions = np.append(np.where(kept, np.cumsum(kept) - 1, -1), -1)
    for owner, table in data.tables.items():
        naming = [short for short in table.columns if kind_of(model, owner, short) == name]
        if owner == name or naming:
            rows = kept if owner == name else slice(None)
            columns = {
                short: replace(each, values=each.values[rows]) for short, each in table.columns.items()
            }
            columns |= {short: Column(positions[columns[short].values]) for short in naming}
            count = int(kept.sum()) if owner == name else table.rows
            data = with_table(data, owner, table_of(model, owner, count, columns))
    return data


def with_rows_added(model: Model, data: Data, name: str, rows: int, new: Mapping[str, Column]) -> Data:
    """Its columns are added even with no rows, so that every year has the same ones."""
    _refuse_values_by_row(data, name)
    old = data.tables.get(name) or table_of(model, name, 0, {})
    columns = {}
    for short in {**old.columns, **new}:
        parts = [each and _blankable(each) for each in (old.columns.get(short), new.get(short))]
        columns[short] = encoding.joined(parts, [old.rows, rows])
    return with_table(data, name, table_of(model, name, old.rows + rows, columns))


def as_texts(texts: Sequence[str]) -> Column:
    codes = {text: index for index, text in enumerate(dict.fromkeys(texts))}
    return Column(np.array([codes[each] for each in texts], np.int32), False, list(codes))


def under(data: Data, old: Model, new: Model) -> Data:
    """The same figures for another version, without the names that it lacks."""
    columns = (f"{name}.{short}" for name, table in data.tables.items() for short in table.columns)
    lacking = (
        name for name in (*data.values, *data.tables, *columns) if old.entry(name) and not new.entry(name)
    )
    data = without(old, data, lacking)

    def recoded(values: Array, kind: str, name: str) -> Array:
        before, after = (getattr(each.axes.get(kind), "labels", ()) for each in (old, new))
        if kind == TEXT or before == after:
            return values
        found: Array = np.array([*(after.index(each) if each in after else -1 for each in before), -1])[
            values
        ]
        if ((found < 0) & (values >= 0)).any():
            raise InputError(f"{name} has a label that {new.version} lacks. Give it anew under 'under'.")
        return found

    values = {}
    for name, given in data.values.items():
        array = recoded(given.values, getattr(old.quantities.get(name), "type", ""), name)
        for index, axis in enumerate(given.axes):
            before, after = (getattr(each.axes.get(axis), "labels", ()) for each in (old, new))
            if before != after:
                places = np.array([before.index(each) if each in before else -1 for each in after])
                array = np.moveaxis(array, index, -1)[..., places]
                blank = np.nan if array.dtype.kind == "f" else np.int8(-1)
                array = np.moveaxis(np.where(places < 0, blank, array), -1, index)
        values[name] = replace(given, values=array, blanks=None)
    data = replace(data, values=values)
    for name, table in data.tables.items():
        arrays = {
            short: replace(each, values=recoded(each.values, kind_of(old, name, short), f"{name}.{short}"))
            for short, each in table.columns.items()
        }
        data = with_table(data, name, replace(table, columns=arrays))
    return data
