"""Attributes the difference between two runs to the changes of law, method and input that
lead from one to the other.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from solvspec.api.job import Job
from solvspec.api.running import own_regime, prepare
from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.data import Data, Given, TableData
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.errors import Error, InputError, MissingInputs
from solvspec.interpreter.files import library
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.model import CASE_TIME, CASE_YEAR, NUMBER, Model
from solvspec.reading.casefile.cases import Case
from solvspec.reports.terminal.comparison import BY_PARTS, IN_ORDER, Bridge, Comparison, Move, Side
from solvspec.reports.tree import Branch, branch

_PART_LEVELS = 2


@dataclass(frozen=True)
class Setting:
    """One side of a comparison, before it is run."""

    label: str
    case: Case
    regime: str | None
    methods: Mapping[str, str]
    inputs: Mapping[str, object]
    optional: bool = False  # left out, with a warning, if the case lacks its inputs

    @cached_property
    def reference(self) -> Reference:
        return library.find(self.regime, self.case.date) if self.regime else own_regime(self.case)

    def job(self, targets: Sequence[str], model: Model | None = None) -> Job:
        return prepare(self.case, self.regime, targets, self.methods, self.inputs, model)


def compare(settings: Sequence[Setting], targets: Sequence[str]) -> Comparison:
    models = [loaded.model_of(each.reference) for each in settings]
    if not targets:
        usual = settings[0].case.targets or tuple(settings[0].case.expect) or models[0].headline
        targets = [name for name in usual if all(name in model.quantities for model in models)]
    if not targets:
        raise InputError("these regimes share no headline figure. Name one that all have with --target.")
    if len(currencies := {str(each.case.currency) for each in settings}) > 1:
        raise InputError(
            f"the cases are in {' and '.join(sorted(currencies))}. Compare cases in one currency."
        )
    sides, ran, lacking = [], [], []
    problems: dict[str, str] = {}
    for setting in settings:
        try:
            outcome = setting.job(targets).run()
            sides.append(Side(setting.label, outcome, _values(outcome, targets)))
            ran.append(setting)
        except Error as error:
            problems.setdefault(str(error), setting.label)
            lacking += [setting.label] * (setting.optional and isinstance(error, MissingInputs))
    if len(sides) < 2 or len(sides) + len(lacking) < len(settings):
        raise InputError("\n".join(f"[{label}] {text}" for text, label in problems.items()))
    bridges = (_bridge(ran[0], each, sides[0], side) for each, side in zip(ran[1:], sides[1:], strict=True))
    return Comparison(tuple(targets), tuple(sides), tuple(bridges), tuple(lacking))


def _values(outcome: Outcome, targets: Sequence[str]) -> dict[str, float]:
    for name in targets:
        if (
            name not in outcome.manifest.keys
            or outcome.step(name).axes
            or outcome.step(name).slot.type != NUMBER
        ):
            raise InputError(f"{name} is not a single number, so it cannot be compared. Name a total.")
    return {name: outcome.value(name) for name in targets}


class _Walk:
    """Goes from one run to the other. A step that cannot be run alone is joined with the next."""

    def __init__(self, start: Side) -> None:
        self.values, self.outcome = start.values, start.outcome
        self.moves: list[Move] = []
        self.pending: list[str] = []
        self.names: frozenset[str] = frozenset()  # of the pending changes of law

    def reach(self, values: Mapping[str, float]) -> None:
        effects = {name: values[name] - self.values[name] for name in values}
        self.moves.append(Move("; ".join(self.pending), effects, self.names))
        self.values, self.pending, self.names = values, [], frozenset()

    def step(self, title: str, job: Callable[[], Job]) -> None:
        self.pending.append(title)
        try:
            outcome = job().run()
            self.reach(_values(outcome, list(self.values)))
            self.outcome = outcome
        except Error:
            pass

    def touches(self, names: frozenset[str]) -> bool:
        model, used = self.outcome.model, {step.name for step in self.outcome.manifest.steps.values()}
        used |= {
            each for name in used for each in (*dependencies.uses(model, name), *model.quantities[name].over)
        }
        used |= {
            each for name in used if name not in model.quantities for each in dependencies.uses(model, name)
        }
        return bool(self.pending) or not used.isdisjoint(names)


def _bridge(first: Setting, second: Setting, start: Side, end: Side) -> Bridge:
    before, after = start.outcome.model, end.outcome.model
    if before.changes[:1] != after.changes[:1]:
        return Bridge(start, end, _by_parts(start, end), BY_PARTS)
    targets, walk = list(start.values), _Walk(start)
    last = second.job(targets)

    def under(model: Model) -> Job:
        """The first run's figures, with those of the second that the first regime has no place for."""
        job = first.job(targets, model)
        new = [
            name
            for name in (*last.data.values, *last.data.tables)
            if not before.entry(name) and model.entry(name)
        ]
        return replace(job, data=_swapped(job.data, second.job(targets, model).data, new)) if new else job

    for title, names, model in (
        _law(first.reference, second.reference) if before.digest != after.digest else ()
    ):
        if walk.touches(names):
            walk.names |= names
            walk.step(title, lambda model=model: under(model()))  # type: ignore[misc]
        else:
            walk.moves.append(Move(title, dict.fromkeys(targets, 0.0), names))
    try:
        job = under(after)
    except Error:
        walk.pending.append("Inputs and methods")
    else:
        for rule in sorted({*job.methods, *last.methods}):
            if job.methods.get(rule) != last.methods.get(rule):
                methods = {
                    key: each for key, each in {**job.methods, rule: last.methods.get(rule)}.items() if each
                }
                job = replace(job, methods=methods)
                walk.step(f"Method of {rule}: {last.methods.get(rule, 'the default')}", partial(replace, job))
        for together in _changed_inputs(after, job.data, last.data):
            job = replace(job, data=_swapped(job.data, last.data, together))
            entry = after.entry(together[0])
            walk.step(
                f"{entry.title} ({entry.name})" if entry else "The valuation year", partial(replace, job)
            )
    if walk.pending or walk.values != end.values:
        walk.pending = walk.pending or ["All else"]
        walk.reach(end.values)
    return Bridge(start, end, tuple(walk.moves), IN_ORDER)


def _law(first: Reference, second: Reference) -> Iterator[tuple[str, frozenset[str], Callable[[], Model]]]:
    """Back to the last change that both share, then forward: each step's title, names and model."""
    old, new = loaded.outline(first), loaded.outline(second)
    shared = next(
        (index for index, pair in enumerate(zip(old, new, strict=False)) if pair[0] != pair[1]),
        min(len(old), len(new)),
    )
    for count in reversed(range(shared, len(old))):
        if old[count].names:
            yield f"Without: {old[count].title}", old[count].names, partial(loaded.model_after, first, count)
    for count in range(shared, len(new)):
        if new[count].names:
            yield new[count].title, new[count].names, partial(loaded.model_after, second, count + 1)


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


def _summands(top: Branch, levels: int) -> dict[str, tuple[str, float]]:
    if not levels or not top.parts or top.rest:
        return {top.key: (top.title, top.value or 0)}
    found: dict[str, tuple[str, float]] = {}
    for part in top.parts:
        remainder = {f"{top.key}/": (f"{part.title} in {top.key}", part.value or 0)}
        found |= _summands(part, levels - 1) if part.key else remainder
    return found


def _by_parts(start: Side, end: Side) -> tuple[Move, ...]:
    moves = []
    for name in start.values:
        old, new = (_summands(branch(side.outcome, name), _PART_LEVELS) for side in (start, end))
        for key, (title, _) in (old | new).items():
            effect = new.get(key, ("", 0.0))[1] - old.get(key, ("", 0.0))[1]
            moves.append(Move(title, dict.fromkeys(start.values, 0.0) | {name: effect}))
    return tuple(moves)
