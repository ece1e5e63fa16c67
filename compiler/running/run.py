"""What generated code sees of the world."""

from __future__ import annotations

import math
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.evaluating import leaves
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.plans.plan import Fault


@dataclass
class Run:
    constants: Sequence[Array]
    faults: Sequence[Fault]
    always_kept: Container[int]
    ledger: Ledger
    largest_kept: int
    drawn: Mapping[int, Array]

    @property
    def data(self) -> Data:
        return self.ledger.data

    def keep(self, slot: int, value: Any) -> Any:
        if getattr(value, "size", 1) <= self.largest_kept or slot in self.always_kept:
            self.ledger.values[slot] = value
        return value

    def given(self, name: str, axes: Sequence[str] = (), *sizes: int) -> Any:
        return leaves.given(self.data, name, axes, sizes)

    def column(self, table: str, column: str) -> Array:
        return self.data.tables[table].columns[column].values

    def size(self, axis: str, how: str, *arguments: Any) -> int:
        if how == "table":
            return self.data.tables[axis].rows
        if how == "groups":
            return int(arguments[0].max(initial=-1)) + 1
        if how == "range":
            self.ledger.stop_on_faults()
            return leaves.range_size(axis, *arguments)
        return math.prod(map(int, arguments)) if how == "product" else self.ledger.size(axis)

    def require(self, fault: int, axes: Sequence[str], *arguments: Any) -> None:
        self.ledger.require(self.faults[fault], axes, *arguments)

    def call(
        self,
        node: int,
        called: tuple[str, Sequence[str], str],
        arguments: Any,
        sizes: Sequence[int],
        axes: Sequence[str],
    ) -> Array:
        self.ledger.stop_on_faults()
        result = self.drawn[node] if node in self.drawn else leaves.call(*called, arguments, sizes, axes)
        self.ledger.called[node] = result
        return result
