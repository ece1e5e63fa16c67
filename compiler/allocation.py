"""Euler allocation of one figure: down its capital tree, and to the amounts that the case gives.

Each amount gets its value times the figure's derivative in it. These add up to the figure if it doubles when
all amounts do. What they leave, as where the law fixes an amount of its own, is the remainder.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solvspec.compiler.gradients.sensitivities import Sensitivity, sensitivities
from solvspec.compiler.gradients.wanted import OTHER_SIDE, Derivatives, Outputs
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import compiled
from solvspec.interpreter.data import Array, Given, is_blank
from solvspec.interpreter.errors import CalculationError, InputError
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.language.units import unit_named
from solvspec.interpreter.model import NUMBER, TEXT
from solvspec.interpreter.plans.plan import Slot
from solvspec.interpreter.sentences import say

REMAINDER = "Remainder"
BLANK = "(blank)"
_ROUNDING = 1e-10  # of the target; a remainder below it is none


@dataclass(frozen=True)
class Share:
    """A rule of the capital tree. Its parts add up to it, with a remainder that has no `key` or `value`."""

    key: str
    title: str
    value: float | None  # on its own, before diversification
    allocated: float
    parts: tuple[Share, ...] = ()


@dataclass(frozen=True)
class Source:
    """A table, or a single input, that holds amounts."""

    name: str
    title: str
    value: float | None  # the input; for a table, the sum of its exposures if it has one column of them
    allocated: float
    by_row: Array | None = None
    exposures: Array | None = None
    has_positions: bool = False  # whether the spec names it under `allocate_to`


@dataclass(frozen=True)
class Grouped:
    labels: Sequence[str]
    values: Array | None
    allocated: Array


@dataclass(frozen=True)
class Allocation:
    """`sources` and `remainder` add up to `total`. A target that is no amount has only sensitivities."""

    outcome: Outcome
    target: str
    total: float
    tree: Share | None
    sources: tuple[Source, ...]  # the largest first
    remainder: float
    sensitivities: tuple[Sensitivity, ...]  # the largest first, by the sum of `weighted`
    warnings: tuple[str, ...]

    def columns(self, source: Source) -> list[str]:
        """What the rows of a table can be grouped by: first its labels, then the rest."""
        table, model = self.outcome.data.tables.get(source.name), self.outcome.model
        if table is None:
            return []
        declared = [each for each in model.tables[source.name].columns if self._is_known(source.name, each)]
        types = {each: model.quantities[f"{source.name}.{each}"].type for each in declared}
        declared.sort(key=lambda each: (each not in table.columns, types[each] not in model.axes))
        return [*declared, *table.extra]

    def _is_known(self, table: str, column: str) -> bool:
        return column in self.outcome.data.tables[table].columns or self._has_default(f"{table}.{column}")

    def _has_default(self, name: str) -> bool:
        quantity = self.outcome.model.quantities.get(name)
        return bool(
            quantity and quantity.default and quantity.type != TEXT and name in self.outcome.manifest.keys
        )

    def _encoded(self, table: str, column: str) -> tuple[Array, list[str]]:
        data, name, ledger = self.outcome.data.tables[table], f"{table}.{column}", self.outcome.ledger
        quantity = self.outcome.model.quantities.get(name)
        if quantity is None or quantity.type == TEXT:
            found = data.extra[column] if quantity is None else data.columns[column]
            return found.values + np.intp(1), [BLANK, *found.texts]
        given = data.columns.get(column)
        as_given = given and not (given.has_blanks and self._has_default(name))
        distinct, codes = np.unique(
            given.values if given and as_given else self.outcome.array(name), return_inverse=True
        )
        blank = is_blank(distinct)
        texts = (ledger.text(each, quantity.type, quantity.unit) for each in distinct)
        return codes, [BLANK if empty else text for empty, text in zip(blank, texts, strict=True)]

    def grouped(self, source: Source, by: Sequence[str]) -> Grouped:
        """The rows of a table, added up by some of its `columns`, with the largest first."""
        assert source.by_row is not None
        encoded = [self._encoded(source.name, column) for column in by]
        first, groups = np.zeros(1, np.intp), np.zeros(len(source.by_row), np.intp)
        for codes, texts in encoded:
            _, first, groups = np.unique(groups * len(texts) + codes, return_index=True, return_inverse=True)
        allocated = np.bincount(groups, source.by_row)
        order = np.argsort(-np.abs(allocated), kind="stable")
        labels = [", ".join(texts[codes[row]] for codes, texts in encoded) for row in first[order]]
        values = None if source.exposures is None else np.bincount(groups, source.exposures)[order]
        return Grouped(labels, values, allocated[order])


def _share(outcome: Outcome, ledger: Ledger, outputs: Outputs, key: str, slope: float, least: float) -> Share:
    value, keys = outcome.value(key), list[Any](outputs)
    parts = [
        _share(outcome, ledger, outputs, each[2], slope * float(ledger.values[outputs[each].id]), least)
        for each in keys
        if each[:2] == ("part", key)
    ]
    rest = slope * value - math.fsum(part.allocated for part in parts)
    if not any(part.value for part in parts):
        parts = []
    elif abs(rest) > least:
        parts.append(Share("", REMAINDER, None, rest))
    return Share(key, outcome.model.quantities[key].title, value, slope * value + 0.0, tuple(parts))


def _sources(outcome: Outcome, found: Iterable[Sensitivity]) -> Iterator[Source]:
    model, by_table = outcome.model, dict[str, Array]()
    for each in found:
        # An amount squared, such as a variance, grows twice as fast as the others.
        power = 0 if each.is_parameter else float(unit_named(each.unit).money or 0)
        if power and each.table:
            by_table[each.table] = by_table.get(each.table, 0.0) + power * each.weighted
        elif power and np.nan_to_num(each.values).any():
            yield Source(
                each.name, each.title, float(np.nansum(each.values)), power * float(each.weighted.sum())
            )
    named = {name for quantity in model.quantities.values() for name in quantity.allocate_to}
    for table, by_row in by_table.items():
        columns = [column for column in model.tables[table].columns if f"{table}.{column}" in named]
        given = outcome.data.tables[table].columns.get(columns[0]) if len(columns) == 1 else None
        exposures = np.nan_to_num(given.values) if given else None
        value = None if exposures is None else float(exposures.sum())
        yield Source(
            table, model.tables[table].title, value, float(by_row.sum()), by_row, exposures, bool(columns)
        )


def _moved(source: Source, other: Source, least: float) -> bool:
    if source.by_row is None or other.by_row is None:
        return abs(source.allocated - other.allocated) > least
    return bool((np.abs(source.by_row - other.by_row) > least).any())


def _warnings(target: str, found: Sequence[Sensitivity], kinked: Sequence[str]) -> Iterator[str]:
    for rule in dict.fromkeys(rule for each in found for rule in each.held):
        names = ", ".join(each.name for each in found if rule in each.held)
        yield say("allocation.held", rule=rule, target=target, names=names)
    if kinked:
        yield say("allocation.kink", target=target, names=", ".join(kinked))
    for each in found:
        if not np.isfinite(each.slopes[~np.isnan(each.values)]).all():
            yield say("allocation.no_slope", target=target, name=each.name)


def refuse_infinite(target: str, sources: Iterable[Source]) -> None:
    for source in sources:
        if not math.isfinite(source.allocated):
            raise CalculationError(f"{target} has no finite slope in {source.name} here. Move it off zero.")


def sources_of(outcome: Outcome, targets: Sequence[str]) -> dict[str, list[Source]]:
    """Only the `sources` of several amounts, from one run. `refuse_infinite` is left to the caller."""
    wanted = Derivatives(targets[0], amounts=True, further=tuple(targets[1:]))
    program = compiled(outcome.model, outcome.request, wanted)
    ledger = program.run(outcome.model, outcome.data, drawn=outcome.ledger.called)
    outputs: dict[str, dict[Any, Slot]] = {target: {} for target in targets}
    for key in list[Any](program.outputs):
        if key[0] in ("slope", "value", "slope of", "value of"):
            target = key[1] if len(key) > 2 else targets[0]
            outputs[target][key[0].removesuffix(" of"), key[-1]] = program.outputs[key]
    with np.errstate(invalid="ignore"):
        return {
            target: sorted(
                _sources(outcome, sensitivities(ledger, ledger, own)), key=lambda each: -abs(each.allocated)
            )
            for target, own in outputs.items()
        }


def allocate(outcome: Outcome, target: str, amounts_only: bool = False) -> Allocation:
    """Runs the case again, with a reverse pass. `target` is any single number of the outcome.

    `amounts_only` leaves out the sensitivities to rates, parameters and all else that gets no share.
    """
    model, data, step = outcome.model, outcome.data, outcome.step(target)
    if step.axes or step.slot.type != NUMBER or target not in model.quantities:
        raise InputError(f"{target} is not a single number, and so cannot be allocated. Name one that is.")
    total, is_amount = outcome.value(target), model.quantities[target].unit == "money"
    alone = replace(outcome.request, targets=(target,), extras=(), probed=())
    wanted = Derivatives(target, tree=is_amount, kinks=True, amounts=amounts_only)
    program = compiled(model, outcome.request if amounts_only else alone, wanted)
    ledger, other_side = (
        program.run(model, replace(data, values={**data.values, OTHER_SIDE: Given(np.array(flag))}))
        for flag in (False, True)
    )
    with np.errstate(invalid="ignore"):
        found = list(sensitivities(ledger, other_side, program.outputs))
        found.sort(key=lambda each: -abs(each.weighted.sum()))
        sources = sorted(_sources(outcome, found) if is_amount else (), key=lambda each: -abs(each.allocated))
        turned = _sources(outcome, sensitivities(other_side, ledger, program.outputs))
        others = {each.name: each for each in turned}
    refuse_infinite(target, sources)
    least = _ROUNDING * abs(total)
    tree = _share(outcome, ledger, program.outputs, target, 1.0, least) if is_amount else None
    rest = total - math.fsum(source.allocated for source in sources) if is_amount else 0.0
    kinked = [each.name for each in sources if _moved(each, others[each.name], least)]
    rest, warnings = rest if abs(rest) > least else 0.0, tuple(_warnings(target, found, kinked))
    return Allocation(outcome, target, total, tree, tuple(sources), rest, tuple(found), warnings)
