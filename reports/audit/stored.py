"""A run's inputs as they were read.

They are kept beside the files, so that no later reader can change them.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from itertools import chain
from typing import Any

import numpy as np

from solvspec.interpreter import model as m
from solvspec.interpreter.data import Array, Column, Data, Given, TableData, is_blank
from solvspec.reports.audit import contents
from solvspec.reports.audit.archive import Archive, Differs, array_bytes

Members = Iterator[tuple[str, bytes]]


def _texts(texts: list[str]) -> bytes:
    return json.dumps(texts, indent=0).encode()


def _table_members(name: str, table: TableData) -> Members:
    yield f"data/{name}/rows.json", _texts([table.row_name(row) for row in range(table.rows)])
    for short, column in table.columns.items():
        yield f"data/{name}/columns/{short}.npy", array_bytes(column.values)
        if len(column.texts):
            yield f"data/{name}/columns/{short}.json", _texts(list(column.texts))


def describe(data: Data, rewrite: Callable[[str], str]) -> tuple[contents.StoredData, Members]:
    described = contents.StoredData(
        currency=data.currency,
        values={
            name: contents.Value(axes=list(each.axes), given_at=rewrite(each.origin))
            for name, each in data.values.items()
        },
        tables={
            name: contents.Table(rows=each.rows, columns=list(each.columns))
            for name, each in data.tables.items()
        },
    )
    values = ((f"data/{name}.npy", array_bytes(each.values)) for name, each in data.values.items())
    return described, chain(values, *(_table_members(name, each) for name, each in data.tables.items()))


class _Restorer:
    """Compiled code trusts shapes and positions, so each is checked here."""

    def __init__(self, archive: Archive, described: contents.StoredData, model: m.Model) -> None:
        self.archive, self.described, self.model = archive, described, model

    def length(self, axis: str) -> int | None:
        if axis in self.described.tables:
            return self.described.tables[axis].rows
        return len(getattr(self.model.axes.get(axis), "labels", ())) or None

    def texts(self, member: str) -> list[str]:
        found = self.archive.json(member) if member in self.archive.entries else []
        if not (isinstance(found, list) and all(isinstance(each, str) for each in found)):
            raise Differs(f"{member} is not a list of texts.")
        return found

    def array(self, member: str, name: str, axes: list[str], texts: int = 0) -> Array:
        quantity = self.model.quantities.get(name)
        if quantity is None and name not in m.CASE_TIME and not name.startswith(m.DRIVER):
            raise Differs(f"{name} is stored as an input, but the pack's specs have no such name.")
        values, kind = self.archive.array(member), quantity.type if quantity else m.NUMBER
        fits = values.ndim == len(axes) and (values.dtype.kind == "f") == (kind == m.NUMBER)
        fits = fits and all(
            self.length(axis) in (None, n) for axis, n in zip(axes, values.shape, strict=True)
        )
        if fits and kind != m.NUMBER and values.size:
            count = 2 if kind == m.FLAG else texts if kind == m.TEXT else self.length(kind) or 0
            fits = values.min() >= -1 and values.max() < count
        if not fits:
            raise Differs(f"{name}: {member} does not fit its type or its axes.")
        return values

    def value(self, name: str, value: contents.Value) -> Given:
        if not set(value.axes) <= set(getattr(self.model.quantities.get(name), "over", ())):
            raise Differs(f"{name} is stored over axes that it does not have.")
        return Given(self.array(f"data/{name}.npy", name, value.axes), tuple(value.axes), value.given_at)

    def table(self, name: str, table: contents.Table) -> TableData:
        names = self.texts(f"data/{name}/rows.json")
        if name not in self.model.tables or len(names) != table.rows:
            raise Differs(f"{name}: the stored table does not fit the pack's specs, or its count of rows.")
        columns = {}
        for short in table.columns:
            stem = f"data/{name}/columns/{short}"
            texts, full = self.texts(f"{stem}.json"), short in self.model.tables[name].columns
            values = self.array(f"{stem}.npy", f"{name}.{short}" if full else short, [name], len(texts))
            columns[short] = Column(values, bool(is_blank(values).any()), texts)

        def locate(row: int, column: str = "") -> str:
            return f"{name} {names[row]}" + (f", column {column}" if column else "")

        return TableData(table.rows, columns, names.__getitem__, locate)


def restore(archive: Archive, described: contents.StoredData, model: m.Model) -> Data:
    restorer = _Restorer(archive, described, model)
    return Data(
        {name: restorer.value(name, each) for name, each in described.values.items()},
        {name: restorer.table(name, each) for name, each in described.tables.items()},
        described.currency,
    )


def _plain(model: m.Model, name: str, values: Array, texts: Any = ()) -> Array:
    kind = getattr(model.quantities.get(name), "type", m.NUMBER)
    words = texts if kind == m.TEXT else getattr(model.axes.get(kind), "labels", None)
    return values if words is None else np.array([*words, ""], dtype=object)[values]


def _first_unequal(first: Array, second: Array) -> tuple[int, ...] | None:
    unequal = np.argwhere(np.atleast_1d((first != second) & ((first == first) | (second == second))))
    return tuple(unequal[0][: np.ndim(first)]) if len(unequal) else None


def compare_value(model: m.Model, name: str, read: Given, used: Given) -> None:
    if read.values.shape != used.values.shape or read.axes != used.axes:
        raise Differs(f"{name}: {read.origin} gives other labels than the run used.")
    now, was = (np.asarray(_plain(model, name, each.values)) for each in (read, used))
    if (at := _first_unequal(now, was)) is not None:
        raise Differs(f"{name}: {read.origin} gives {now[at]}, but the run used {was[at]}.")


def compare_table(model: m.Model, name: str, read: TableData, used: TableData) -> None:
    if read.rows != used.rows:
        raise Differs(f"{name}: the inputs give {read.rows:,} rows, but the run used {used.rows:,}.")
    if odd := sorted(set(read.columns) ^ set(used.columns)):
        raise Differs(f"{name}: the column {odd[0]} is in the inputs or in the run, but not in both.")
    for short in used.columns:
        full = f"{name}.{short}" if short in model.tables[name].columns else short
        now, was = (
            _plain(model, full, x.columns[short].values, x.columns[short].texts) for x in (read, used)
        )
        if (at := _first_unequal(now, was)) is not None:
            raise Differs(
                f"{name}.{short}: {read.locate(int(at[0]), short)} gives {now[at]}, but the run "
                f"used {was[at]}."
            )
