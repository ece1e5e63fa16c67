"""One case under each model on the way between two regimes. A table is read again only if it must be."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from solvspec.api.job import Job
from solvspec.interpreter.data import TableData
from solvspec.interpreter.entries import changes, dependencies
from solvspec.interpreter.model import DRIVER, Model


def _read_with(job: Job, name: str) -> Iterator[str]:
    """The entries that say how to read this one."""
    model = job.model
    yield from changes.dimensions(model.quantities.get(name))
    if name in model.tables:
        yield from (f"{name}.{column}" for column in model.tables[name].columns)
    if name in job.data.tables and model.tables[name].changes:
        yield from (column.removeprefix(DRIVER) for column in job.data.tables[name].columns)
    if name in model.axes:
        yield model.axes[name].listed_by


class Rereader:
    def __init__(self, job: Job, prepare: Callable[[Model, Mapping[str, TableData]], Job]) -> None:
        """`prepare` reads the case under a model, but for the tables that it is handed."""
        self.job, self.prepare = job, prepare

    def __call__(self, model: Model) -> Job:
        job = self.job
        changed = changes.differing(job.model, model)
        moved = {
            name
            for name in (*job.data.values, *job.data.tables, *job.methods)
            if not changed.isdisjoint(dependencies.reachable([name], lambda each: _read_with(job, each)))
        }
        unused = job.heading.origin.unused if job.heading.origin else ()
        # A new table may be the one that a workbook's sheet is for, and a filing may hold any name.
        may_hold_more = job.data.files or model.tables.keys() - job.model.tables.keys()
        if job.model.annexes["formats"] != model.annexes["formats"]:
            self.job = self.prepare(model, {})
        elif moved or may_hold_more or not changed.isdisjoint(unused):
            self.job = self.prepare(model, {k: each for k, each in job.data.tables.items() if k not in moved})
        else:
            self.job = replace(job, model=model)
        return self.job
