"""Goes from one run to another in steps: each change of law, then each method, then each input."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from solvspec.api.job import Job
from solvspec.api.moving import Movement
from solvspec.api.rereading import Rereader
from solvspec.api.running import Setting
from solvspec.interpreter.data import Data, Given, TableData
from solvspec.interpreter.errors import Error
from solvspec.interpreter.files import cache, library
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.model import CASE_TIME, CASE_YEAR, Model
from solvspec.interpreter.sentences import joined, say
from solvspec.reports.terminal.comparison import Cause, Move, Side

_ROUNDING = 1e-13  # a long table is summed in blocks by a whole run, and in one go by a step
_Law = tuple[Cause, frozenset[str], Reference, int]


def moves(first: Setting, second: Setting, start: Side, end: Side) -> tuple[Move, ...]:
    """Remembered for as long as the specs, the cases, their tables and this package stay as they are."""

    def walked() -> tuple[Move, ...]:
        walk = _walk(first, second, start, end, afresh=False)
        if not walk.pending and not walk.is_at(end.values):  # the whole run is the judge of the short cuts
            walk = _walk(first, second, start, end, afresh=True)
        if walk.pending or not walk.is_at(end.values):
            walk.pending = walk.pending or [Cause("rest")]
            walk.reach(end.values)
        return tuple(walk.moves)

    sides = [_question(first, start), _question(second, end)]
    if None in sides:
        return walked()
    return cache.remembered(
        ("moves", cache.code_digest(Path(__file__).parents[1], library.PACKAGE / "reports"), *sides), walked
    )


def _question(setting: Setting, side: Side) -> str | None:
    """All that a side rests on, unless a file has changed since it was read."""
    origin = side.outcome.heading.origin
    if origin is None or not all(path.is_file() for path in origin.stamps):
        return None
    digests = []
    for path in origin.stamps:
        with path.open("rb") as file:
            digests.append(hashlib.file_digest(file, "sha256").hexdigest())
    asked = (setting.regime, setting.methods, dict(setting.inputs), setting.case.place.line, side.values)
    return None if origin.changed_files() else repr((side.outcome.model.digest, digests, asked))


class _Walk:
    """A step that cannot be run alone is joined with the next."""

    def __init__(self, start: Side, afresh: bool) -> None:
        from solvspec.compiler.recomputing import Recomputer

        self.values, self.recompute, self.afresh = start.values, Recomputer(), afresh
        self.moves: list[Move] = []
        self.pending: list[Cause] = []
        self.names: frozenset[str] = frozenset()  # of the pending changes of law

    def effects(self, values: Mapping[str, float]) -> dict[str, float]:
        pairs = ((name, value, self.values[name]) for name, value in values.items())
        return {
            name: 0.0 if math.isclose(new, old, rel_tol=_ROUNDING) else new - old for name, new, old in pairs
        }

    def is_at(self, values: Mapping[str, float]) -> bool:
        return not any(self.effects(values).values())

    def reach(self, values: Mapping[str, float]) -> None:
        title = joined((say(f"step.{each.kind}", **vars(each)) for each in self.pending), "; ")
        self.moves.append(Move(title, self.effects(values), self.names, tuple(self.pending)))
        self.values, self.pending, self.names = values, [], frozenset()

    def step(self, cause: Cause, prepare: Callable[[], Job], names: frozenset[str] = frozenset()) -> None:
        self.pending.append(cause)
        self.names |= names
        if self.afresh:
            self.recompute.forget()
        with suppress(Error):
            job = prepare()
            self.reach(dict(zip(job.targets, self.recompute(job.model, job.request, job.data), strict=True)))


def _walk(first: Setting, second: Setting, start: Side, end: Side, afresh: bool) -> _Walk:
    from solvspec.interpreter.loading.history import History

    before, after = start.outcome.model, end.outcome.model
    targets, walk, history = list(start.values), _Walk(start, afresh), History()
    own, theirs = (Rereader(each.job(targets), partial(each.job, targets)) for each in (first, second))
    last = theirs.job

    def under(model: Model) -> Job:
        """The first run's figures, with those of the second that the first regime has no place for."""
        job, given = own(model), (*last.data.values, *last.data.tables)
        new = [name for name in given if not before.entry(name) and model.entry(name)]
        return replace(job, data=_swapped(job.data, theirs(model).data, new)) if new else job

    def amended(reference: Reference, count: int) -> Job:
        return under(history.model(reference, count))

    for cause, names, reference, count in (
        _law(first.reference, second.reference) if before.digest != after.digest else ()
    ):
        walk.step(cause, partial(amended, reference, count), names)
    try:
        job = under(after)
    except Error:
        walk.pending.append(Cause("inputs"))
        return walk
    for rule in sorted({*job.methods, *last.methods}):
        if job.methods.get(rule) != last.methods.get(rule):
            methods = {
                key: each for key, each in {**job.methods, rule: last.methods.get(rule)}.items() if each
            }
            job = replace(job, methods=methods)
            walk.step(
                Cause("method", last.methods.get(rule, say("comparison.default_method")), rule),
                partial(replace, job),
            )
    if first.case.date != second.case.date:
        job = _by_cause(walk, job, last.data)
    for together in _changed_inputs(after, job.data, last.data):
        job = replace(job, data=_swapped(job.data, last.data, together))
        entry = after.entry(together[0])
        walk.step(Cause("input", entry.title, entry.name) if entry else Cause("year"), partial(replace, job))
    return walk


def _by_cause(walk: _Walk, job: Job, last: Data) -> Job:
    """As far as the regime's causes go. What none of them takes is left to go input by input."""
    movement = Movement(job.model, job.data, last)
    for title in movement.causes():
        try:
            job = replace(job, data=movement.data())
        except Error:
            walk.pending.append(Cause("titled", title))
        else:
            walk.step(Cause("titled", title), partial(replace, job))
    return job


def _law(first: Reference, second: Reference) -> Iterator[_Law]:
    """Back to the last change that both share, then forward: each title, names and changes in force."""
    old, new = loaded.outline(first), loaded.outline(second)
    shared = next(
        (index for index, pair in enumerate(zip(old, new, strict=False)) if pair[0] != pair[1]),
        min(len(old), len(new)),
    )
    for count in reversed(range(shared, len(old))):
        if old[count].names:
            yield Cause("undone", old[count].title), old[count].names, first, count
    for count in range(shared, len(new)):
        if new[count].names:
            yield Cause("titled", new[count].title), new[count].names, second, count + 1


def _swapped(data: Data, other: Data, names: Sequence[str]) -> Data:
    values = {key: each for key, each in data.values.items() if key not in names}
    tables = {key: each for key, each in data.tables.items() if key not in names}
    values |= {key: other.values[key] for key in names if key in other.values}
    return replace(
        data, values=values, tables=tables | {key: other.tables[key] for key in names if key in other.tables}
    )


def _equal(first: Given | TableData | None, second: Given | TableData | None) -> bool:
    if isinstance(first, Given) and isinstance(second, Given):
        return first.axes == second.axes and np.array_equal(first.values, second.values, equal_nan=True)
    if (
        isinstance(first, TableData)
        and isinstance(second, TableData)
        and first.columns.keys() == second.columns.keys()
    ):
        pairs = ((column.values, second.columns[name].values) for name, column in first.columns.items())
        return first.rows == second.rows and all(np.array_equal(*pair, equal_nan=True) for pair in pairs)
    return first is second


def _changed_inputs(model: Model, old: Data, new: Data) -> list[list[str]]:
    """A table goes together with whatever points at its rows."""
    given: list[dict[str, Given | TableData]] = [{**data.tables, **data.values} for data in (old, new)]
    groups = {name: [name] for name in given[1] | given[0]}
    if CASE_YEAR in groups:
        groups |= {name: list(CASE_TIME) for name in CASE_TIME}
    for name in list(groups):
        table, quantity = model.tables.get(name), model.quantities.get(name)
        linked = [model.quantities[f"{name}.{each}"].type for each in table.columns] if table else []
        for other in [*linked, *((*quantity.over, quantity.type) if quantity else ())]:
            if other in model.tables and other in groups and groups[other] is not groups[name]:
                groups[other] += groups[name]
                groups.update(dict.fromkeys(groups[name], groups[other]))
    distinct = {group[0]: group for group in groups.values()}.values()
    changed = [
        group
        for group in distinct
        if not all(_equal(given[0].get(each), given[1].get(each)) for each in group)
    ]
    return sorted(changed, key=lambda group: group[0] == CASE_YEAR)
