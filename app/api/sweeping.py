"""A case under scenarios, one block of them at a time."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np

from solvspec.api.job import Job
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import compiled
from solvspec.compiler.repeated import Repeated
from solvspec.interpreter.data import Array
from solvspec.interpreter.errors import Error, InputError, VariesTooMuch
from solvspec.interpreter.model import FLAG, NUMBER, SCENARIO
from solvspec.interpreter.plans.plan import Manifest, Request
from solvspec.reading.binding.scenarios import LABEL, Block
from solvspec.reading.binding.varied import Varied, name_in, with_scenarios
from solvspec.reports.document.citing import engine_version

_MOST_SCENARIOS = 1 << 18  # in a block
_MOST_ONE_BY_ONE = 200
_MOST_VALUES = 1 << 22  # that a block's scenarios give
_MOST_COLUMNS = 1000


@dataclass(frozen=True)
class Part:
    """The results of one block."""

    columns: dict[str, Any]
    warnings: list[str]


@dataclass
class Sweep:
    job: Job
    varied: Sequence[Varied]
    foreseen: int = 0  # scenarios, as far as known

    @property
    def block_size(self) -> int:
        """Bounds the memory, and the time between two parts where each scenario runs over long tables."""
        cells = {each.quantity.name: math.prod(each.sizes) for each in self.varied}
        rows = sum(table.rows for table in self.job.data.tables.values())
        most = _MOST_ONE_BY_ONE if self.one_by_one else _MOST_SCENARIOS
        return max(1, min(most, _MOST_VALUES // sum(cells.values()), 16 * _MOST_VALUES // (rows + 1)))

    @cached_property
    def _shaped(self) -> Job:
        """Without a scenario axis where the scenarios regroup a table: they then run one by one."""
        zeros = {each.text: np.zeros(1) for each in self.varied}
        job = replace(self.job, data=with_scenarios(self.job.data, self.varied, zeros))
        try:
            compiled(job.model, job.request)
        except VariesTooMuch:
            return replace(job, data=with_scenarios(self.job.data, self.varied, zeros, alone=True))
        return job

    @property
    def one_by_one(self) -> bool:
        return not self._shaped.data.scenarios

    @cached_property
    def _request(self) -> Request:
        return self._shaped.request

    @cached_property
    def _runner(self) -> Repeated:
        return Repeated(self.job.model, compiled(self.job.model, self._request), self.foreseen)

    def __getstate__(self) -> dict[str, Any]:
        own = {key: value for key, value in self.__dict__.items() if not key.startswith("_")}
        return own | {"job": replace(self.job, as_written=None)}

    @property
    def manifest(self) -> Manifest:
        return self._runner.program.manifest

    def warnings(self) -> list[str]:
        names = dict.fromkeys(each.quantity.name for each in self.varied)
        idle = [name for name in names if name not in self.manifest.used]
        unused = (
            [f"varied, but not used by {', '.join(self.job.targets)}: {', '.join(idle)}."] if idle else []
        )
        return [
            *self._shaped.stale(self.manifest, varied=[name_in(each.text) for each in self.varied]),
            *unused,
        ]

    def outcome(self, block: Block) -> Outcome:
        data = with_scenarios(self.job.data, self.varied, block.values, self.one_by_one)
        ledger = self._runner(data, block.start, same_case=True)
        return Outcome(self.job.model, self._request, self.job.heading, ledger)

    def _shown(self, codes: Array, type_: str) -> Array:
        if type_ in (NUMBER, FLAG):
            return codes.astype(float if type_ == NUMBER else bool, copy=False)
        shown: Array = np.array(self.job.model.axes[type_].labels, object)[codes]
        return shown

    def __call__(self, block: Block) -> Part:
        if not self.one_by_one:
            return self._part(block)
        parts = []
        for row in range(len(block)):
            values = {text: each[row : row + 1] for text, each in block.values.items()}
            try:
                parts.append(self._part(Block(block.start + row, values, block.names and [block.names[row]])))
            except Error as cause:
                raise type(cause)(f"scenario {block.start + row + 1}: {cause}") from None
        columns = {name: np.concatenate([each.columns[name] for each in parts]) for name in parts[0].columns}
        return Part(columns, list(dict.fromkeys(text for each in parts for text in each.warnings)))

    def _part(self, block: Block) -> Part:
        outcome, count = self.outcome(block), len(block)
        columns: dict[str, Any] = {LABEL: block.names or np.arange(block.start + 1, block.start + count + 1)}
        columns |= {
            each.text: self._shown(block.values[each.text], each.quantity.type) for each in self.varied
        }
        for key in outcome.manifest.targets:
            axes = outcome.step(key).axes
            others = [axis for axis in axes if axis != SCENARIO]
            if self.one_by_one and any(
                axis not in self.job.data.tables for axis in others if axis in outcome.manifest.extents
            ):
                raise InputError(f"{key} runs over rows that differ from scenario to scenario. Name a total.")
            if len(columns) + math.prod(map(outcome.ledger.size, others)) > _MOST_COLUMNS:
                raise InputError(
                    f"{key} would take the results past {_MOST_COLUMNS:,} columns. Name a total."
                )
            values = np.asarray(outcome.value(key))
            values = np.moveaxis(values, axes.index(SCENARIO), -1) if SCENARIO in axes else values[..., None]
            for cell in product(*(enumerate(outcome.labels(axis)) for axis in others)):
                name = f"{key}[{', '.join(label for _, label in cell)}]" if cell else key
                columns[name] = np.broadcast_to(values[tuple(index for index, _ in cell)], count)
        return Part(columns, outcome.warnings)

    @cached_property
    def _digest(self) -> bytes:
        job = self.job
        digest = hashlib.sha256(repr((engine_version(), job.model.digest, self._request)).encode())

        def add(name: str, values: Array, words: Sequence[str]) -> None:
            digest.update(repr((name, values.dtype.str, values.shape, list(words))).encode())
            digest.update(values.tobytes())

        for name, given in sorted(job.data.values.items()):
            add(name, given.values, given.axes)
        for name, table in sorted(job.data.tables.items()):
            for key, column in sorted(table.columns.items()):
                add(f"{name} {key}", column.values, column.texts)
        return digest.digest()

    def fingerprint(self, block: Block) -> str:
        """Of all that the block's results rest on, so that a part of another run is never taken for it."""
        digest = hashlib.sha256(self._digest + repr((block.start, list(block.values), block.names)).encode())
        for values in block.values.values():
            digest.update(np.ascontiguousarray(values).data)
        return digest.hexdigest()[:32]
