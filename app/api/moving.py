"""Goes from one date's figures to another's by cause. A cause takes inputs, columns, rows or prices."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solvspec.compiler.review.standing import rows_among
from solvspec.interpreter import model as m
from solvspec.interpreter.data import Array, Column, Data, TableData, is_blank
from solvspec.interpreter.entries.moving import MOVEMENTS, matching
from solvspec.interpreter.errors import InputError


@dataclass(frozen=True)
class _Rows:
    """A table with its texts and its links to rows written out, so that rows of two tables can be mixed."""

    names: Array
    columns: Mapping[str, Array]

    def take(self, rows: Array) -> _Rows:
        return _Rows(self.names[rows], {name: each[rows] for name, each in self.columns.items()})

    def column(self, name: str, like: Array) -> Array:
        blank = None if like.dtype == object else np.nan if like.dtype.kind == "f" else -1
        return self.columns.get(name, np.full(len(self.names), blank, like.dtype))

    def then(self, other: _Rows) -> _Rows:
        columns = {
            name: np.concatenate([self.column(name, like), other.column(name, like)])
            for name, like in {**self.columns, **other.columns}.items()
        }
        return _Rows(np.concatenate([self.names, other.names]), columns)


def _row_names(table: TableData) -> list[str]:
    return list(map(table.row_name, range(table.rows)))


def _type_of(model: m.Model, table: str, column: str) -> str:
    return getattr(model.quantities.get(f"{table}.{column}"), "type", m.NUMBER)


def _opened(model: m.Model, data: Data, name: str) -> _Rows:
    table, columns = data.tables[name], {}
    for key, column in table.columns.items():
        type_ = _type_of(model, name, key)
        if type_ == m.TEXT or type_ in model.tables:
            texts = _row_names(data.tables[type_]) if type_ in data.tables else column.texts
            columns[key] = np.array([*texts, None], object)[column.values]
        else:
            columns[key] = column.values.astype(np.int8) if type_ == m.FLAG else column.values
    return _Rows(np.array(_row_names(table), object), columns)


def _closed(model: m.Model, name: str, tables: Mapping[str, _Rows]) -> TableData:
    rows, columns = tables[name], {}
    for key, values in rows.columns.items():
        type_, texts = _type_of(model, name, key), []
        if values.dtype == object:
            texts = [each for each in dict.fromkeys(values) if each is not None] if type_ == m.TEXT else []
            known = tables[type_].names if type_ in tables else texts
            positions: dict[str | None, int] = {None: -1} | {each: at for at, each in enumerate(known)}
            if not positions.keys() >= set(values):
                raise InputError(f"{name}.{key} names a row that is not there yet.")
            values = np.array([positions[each] for each in values], np.int32)
        blanks = is_blank(values)
        if type_ == m.FLAG and not blanks.any():
            values = values.astype(bool)
        if not (blanks.size and blanks.all()):
            columns[key] = Column(values, bool(blanks.any()), texts)
    return TableData(
        len(rows.names), columns, rows.names.__getitem__, lambda row, _: f"{name}, {rows.names[row]}"
    )


def _counterparts(model: m.Model, name: str, old: _Rows, new: _Rows) -> Array:
    """For each old row, the new one with its key, or else with its labels; -1 if there is none."""
    shared = [key for key in old.columns if key in new.columns]
    keys = model.tables[name].key or [key for key in shared if _type_of(model, name, key) != m.NUMBER]

    def numbered(rows: _Rows) -> Iterator[tuple[object, int]]:
        seen: Counter[object] = Counter()
        for row in range(len(rows.names)):
            seen[key := tuple(rows.columns[each][row] for each in keys if each in shared)] += 1
            yield key, seen[key]

    positions = {key: at for at, key in enumerate(numbered(new))}
    return np.array([positions.get(key, -1) for key in numbered(old)], int)


def _repriced(old: _Rows, new: _Rows, at: Array, column: str, counts: Sequence[str]) -> Array:
    """The new price of what was held before."""
    like = new.columns[column]
    share = np.full(len(at), np.nan)
    for count in counts:
        with np.errstate(divide="ignore", invalid="ignore"):
            share = np.where(np.isnan(share), old.column(count, like) / new.column(count, like)[at], share)
    values = like[at] * np.where(np.isnan(share), 1, share)
    before = old.column(column, like)
    return np.where((at >= 0) & np.isfinite(values) & np.isfinite(before), values, before)


class Movement:
    """The figures on the way from the `old` data to the `new`."""

    def __init__(self, model: m.Model, old: Data, new: Data) -> None:
        self.model, self.old, self.new = model, old, new
        self.values = dict(old.values)
        self.tables = {name: _opened(model, old, name) for name in old.tables}
        self.theirs = {name: _opened(model, new, name) for name in new.tables}
        self.whole: set[str] = set()  # the tables that are the new ones by now
        self.touched: set[str] = set()

    def causes(self) -> Iterator[str]:
        """Applies each in turn, and then gives its title."""
        for cause in self.model.annexes[MOVEMENTS].values():
            self._apply(cause)
            yield cause["title"]

    def data(self) -> Data:
        """Raises where a row is linked to one that a later cause brings."""
        tables = {}
        for name, rows in self.tables.items():
            links = {_type_of(self.model, name, key) for key in rows.columns} & self.touched
            if name in self.whole and links <= self.whole:
                tables[name] = self.new.tables[name]
            elif name in self.touched or links:
                tables[name] = _closed(self.model, name, self.tables)
            else:
                tables[name] = self.old.tables[name]
        return replace(self.old, values=dict(self.values), tables=tables)

    def _tied(self, table: str) -> list[str]:
        """The inputs that run over a table's rows, or name one. They go with it, and it is never split."""
        given = (self.model.quantities.get(name) for name in {**self.old.values, **self.new.values})
        return [each.name for each in given if each and table in (*each.over, each.type)]

    def _apply(self, cause: Mapping[str, Any]) -> None:
        takes, tables = cause.get("takes") or (), dict.fromkeys((*self.old.tables, *self.new.tables))
        tied = {name for table in tables for name in self._tied(table)}
        names = [name for name in matching(takes, {**self.old.values, **self.new.values}) if name not in tied]
        names += m.CASE_TIME * (m.CASE_DATE in takes)
        for table in (each for each in tables if each not in self.whole):
            if matching(takes, [table]):
                names += self._tied(table)
                self.tables.pop(table, None)
                self.tables |= {table: self.theirs[table]} if table in self.theirs else {}
                self.whole.add(table)
                self.touched.add(table)
            elif table in self.tables and table in self.theirs and not self._tied(table):
                self._take_columns(table, takes, cause.get("prices") or {})
                self._take_rows(table, cause.get("rows") or {})
        for name in names:
            self.values.pop(name, None)
            self.values |= {name: self.new.values[name]} if name in self.new.values else {}

    def _take_columns(self, table: str, takes: Sequence[str], prices: Mapping[str, Sequence[str]]) -> None:
        old, new, lead = self.tables[table], self.theirs[table], f"{table}."
        columns = {lead + key: (key, like) for key, like in {**old.columns, **new.columns}.items()}
        taken = [
            *matching(takes, columns),
            *(name for name in prices if name.removeprefix(lead) in new.columns),
        ]
        if not (taken := [name for name in taken if name in columns]) or not len(new.names):
            return
        at, changed = _counterparts(self.model, table, old, new), dict(old.columns)
        for name in taken:
            key, like = columns[name]
            if name in prices:
                changed[key] = _repriced(
                    old, new, at, key, [each.removeprefix(lead) for each in prices[name]]
                )
            else:
                changed[key] = np.where(at >= 0, new.column(key, like)[at], old.column(key, like))
        self.tables[table] = _Rows(old.names, changed)
        self.touched.add(table)

    def _take_rows(self, table: str, rows: Mapping[str, Sequence[str]]) -> None:
        if own := {name: each for name, each in rows.items() if self.model.quantities[name].over[0] == table}:
            plain = {name.removeprefix(f"{table}.") for name in own}
            now = self.tables[table]
            labels = _Rows(now.names, {key: each for key, each in now.columns.items() if key in plain})
            so_far = Data({}, {table: _closed(self.model, table, {table: labels})})
            kept = now.take(~rows_among(self.model, so_far, table, own))
            self.tables[table] = kept.then(
                self.theirs[table].take(rows_among(self.model, self.new, table, own))
            )
            self.touched.add(table)
