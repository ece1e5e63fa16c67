"""Puts the marks of a case's cells into few words: whole inputs, then rows, then columns, then cells."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from solvspec.compiler.findings import Idle
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.review.reach import REASONS, Level, Wiring
from solvspec.interpreter import model as m
from solvspec.interpreter.data import Array, TableData
from solvspec.interpreter.errors import first_few
from solvspec.interpreter.evaluating.ledger import aligned
from solvspec.interpreter.sentences import say

_MAX_NAMED = 3
_IDLE_BELOW = Level.LIMITED * REASONS


def says_something(values: Array, type_: str) -> Array:
    """A zero or a "no" is how a case says that it has none."""
    found: Array = (
        np.isfinite(values) & (values != 0) if type_ == m.NUMBER else values >= int(type_ == m.FLAG)
    )
    return found


@dataclass(frozen=True)
class Marks:
    """The mark of each cell of a case."""

    outcome: Outcome
    wiring: Wiring
    found: Mapping[str, Any]
    unread: Mapping[str, Idle]

    def of_value(self, name: str) -> Array:
        given, marks = self.outcome.data.values[name], self.found.get(name, np.int32(0))
        if marks.ndim:
            marks = aligned(marks, self.wiring.leaves[name][1], given.axes)
        return np.broadcast_to(marks, given.values.shape)

    def of_column(self, table: str, column: str) -> Array:
        return np.broadcast_to(self.found.get(f"{table}.{column}", 0), self.outcome.data.tables[table].rows)

    def decides(self, name: str) -> bool:
        """Picking a branch is all that a label or a flag can do."""
        return name in self.found and self.found[name].max(initial=0) >= _IDLE_BELOW

    def why(self, mark: int) -> str:
        reason = self.wiring.reasons[mark % REASONS]
        level = Level(mark // REASONS).name.lower()
        return say(f"why.level.{level}", rule=reason.rule, others=first_few(reason.others, 3))

    def whole(self, name: str, marks: Array, is_telling: bool = False) -> Iterator[Idle]:
        """`marks` are those of the cells that say something."""
        if marks.size and (best := int(marks.max())) < Level.MOVES * REASONS:
            level = best // REASONS
            is_step = name in self.outcome.manifest.keys and name not in self.found
            weight: Any = "warning" if is_telling or level == Level.HIDDEN else "note"
            why = say("why.only_checked") if is_step else self.why(best)
            if level == Level.NIL and (driven := name.partition(f".{m.DRIVER}")[2]):
                why = say("why.no_run_off", name=driven)
            yield Idle(name, why, "detail" if level == Level.LIMITED or is_step else weight)

    def some(
        self, name: str, marks: Array, idle: Array, label: Any, unit: str, is_amount: bool
    ) -> Iterator[Idle]:
        for mark in np.unique(marks[idle]).tolist() if idle.any() else ():
            at = np.flatnonzero(idle & (marks == mark))
            is_hidden = mark // REASONS == Level.HIDDEN
            weight: Any = "detail" if not is_amount else "warning" if is_hidden else "note"
            yield Idle(
                name, self.why(mark), weight, len(at), tuple(map(label, at[:_MAX_NAMED].tolist())), unit
            )

    def value(self, name: str) -> Iterator[Idle]:
        given, quantity = self.outcome.data.values[name], self.outcome.model.quantities[name]
        marks, counts = self.of_value(name), says_something(given.values, quantity.type)
        idle = counts & (marks < _IDLE_BELOW)
        if not given.axes or np.array_equal(idle, counts) or not idle.any():
            found = self.whole(name, marks[counts])
            yield from (each for each in found if quantity.type == m.NUMBER or not self.decides(name))
            return

        def label(cell: int) -> str:
            at = zip(given.axes, np.unravel_index(cell, marks.shape), strict=True)
            return ", ".join(self.outcome.ledger.label(axis, int(index)) for axis, index in at)

        yield from self.some(name, marks.ravel(), idle.ravel(), label, "value", True)

    def table(self, name: str, data: TableData) -> Iterator[Idle]:
        model, spec = self.outcome.model, self.outcome.model.tables[name]
        kinds = {
            column: model.quantities.get(f"{name}.{column}")
            or model.quantities[column.removeprefix(m.DRIVER)]
            for column in data.columns
            if column not in spec.key
        }
        counts = {key: says_something(data.columns[key].values, each.type) for key, each in kinds.items()}
        marks = {column: self.of_column(name, column) for column in kinds}
        numbers = [column for column, each in kinds.items() if each.type == m.NUMBER]
        money = [column for column in numbers if kinds[column].unit == "money"]
        # A row stands or falls with its amounts. -1 is for one that has none.
        of_rows = (np.where(counts[each], marks[each], -1) for each in money or numbers)
        best = reduce(np.maximum, of_rows, np.full(data.rows, -1))
        idle = (best >= 0) & (best < _IDLE_BELOW)
        if idle.any() and np.array_equal(idle, best >= 0):
            yield from self.whole(name, best[idle])
            return
        yield from self.some(name, best, idle, data.row_name, "row", bool(money))
        for column, kind in kinds.items():
            full, left = f"{name}.{column}", counts[column] & ~idle
            cells = left & (marks[column] < _IDLE_BELOW)
            is_change = column not in spec.columns
            if not left.any() or (kind.type == m.TEXT and full not in self.found):
                continue
            if full in self.unread:
                yield replace(self.unread[full], weight="note")
            elif np.array_equal(cells, left):
                # The run itself warns of a column of changes that nothing reads.
                yield from self.whole(full, marks[column][left], is_change and full in self.found)
            elif cells.any():
                yield from self.some(
                    full, marks[column], cells, data.row_name, "cell", column in money and not is_change
                )
            elif kind.type == m.NUMBER:
                yield from self.whole(full, marks[column][left])

    def idle(self) -> Iterator[Idle]:
        data, used = self.outcome.data, self.outcome.manifest.used
        for name in (each for each in data.values if each in used and each in self.outcome.model.quantities):
            yield from self.value(name)
        for name in (each for each in data.tables if each in used):
            yield from self.table(name, data.tables[name])
