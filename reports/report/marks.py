"""What in a run was not read in a legal text: how far up it reaches, and how much it matters."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvspec.compiler.nudging import nudged
from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.entries.texts import cell_text
from solvspec.reports.applied import formula_of
from solvspec.reports.report.values import Cell, Valued, valued

NUDGE = 0.1
_WEAK = ("secondary", "recalled")
_ROUNDING = 1e-12
_CELLS = 6


@dataclass(frozen=True)
class Unconfirmed:
    it: Valued
    source: m.Source
    effects: Mapping[str, float] | None = None  # on the figures that it moves; None if not measured


@dataclass(frozen=True)
class Weakest:
    """Of the sources beneath a figure. `moving` is the weakest mark of those that are known to move it."""

    mark: str
    titles: tuple[str, ...]
    moving: str


def _sources(outcome: Outcome) -> dict[str, m.Source]:
    """By name, the weakest of its branches."""
    found = sorted(outcome.unconfirmed().items(), key=lambda each: _WEAK.index(each[1].confirmed))
    return {name.partition(" ")[0]: source for name, source in found}


def weakest_marks(outcome: Outcome, found: Mapping[str, Unconfirmed]) -> dict[str, Weakest]:
    """For each figure that rests on any such source, however far down."""
    beneath: dict[str, dict[str, Unconfirmed]] = {}
    marks = {}
    for key, step in outcome.manifest.steps.items():
        own = {name: each for used in step.uses for name, each in beneath.get(used, {}).items()}
        if step.name in found and step.status in ("parameter", "computed"):
            own[step.name] = found[step.name]
        beneath[key] = own
        if weak := sorted(
            own.values(),
            key=lambda each: (-_WEAK.index(each.source.confirmed), -abs((each.effects or {}).get(key, 0))),
        ):
            moving = (each for each in weak if key in (each.effects or ()) or each.it.key == key)
            titles = tuple(dict.fromkeys(each.it.title for each in weak))
            marks[key] = Weakest(
                weak[0].source.confirmed, titles, next((each.source.confirmed for each in moving), "")
            )
    return marks


def _with_cells(outcome: Outcome, name: str) -> Valued:
    step = min(
        (each for each in outcome.manifest.steps.values() if each.name == name), key=lambda it: len(it.key)
    )
    it, quantity = valued(outcome, step, _CELLS), outcome.model.quantities[name]
    if not it.is_matrix:
        return it
    cells = parameters.cells(outcome.model, quantity)
    pairs = [(key, cell) for key, cell in cells.items() if key[-2] < key[-1]]
    titled = [
        Cell([outcome.model.quantities[each].title for each in key], cell_text(quantity, cell))
        for key, cell in pairs
    ]
    return Valued(
        it.key,
        it.title,
        it.unit,
        it.status,
        it.source,
        None,
        quantity.members,
        titled[:_CELLS],
        len(titled[_CELLS:]),
    )


def _aggregate_lowered(outcome: Outcome, matrix: m.Quantity) -> tuple[str, Callable[[Any], Any]] | None:
    """A matrix of rules has no value of its own, so the one rule that aggregates by it is changed instead."""
    steps = outcome.manifest.steps
    readers = {each.name for each in steps.values() if matrix.name in (steps[key].name for key in each.uses)}
    if len(readers) != 1 or not {*readers, *matrix.members} <= outcome.manifest.keys.keys():
        return None
    step = outcome.step(readers.pop())
    if step.axes or getattr(formula_of(outcome.model, step), "tree", None) != s.Call(
        "aggregate", (s.Name(matrix.name),)
    ):
        return None
    square, apart = outcome.value(step.key) ** 2, sum(outcome.value(each) ** 2 for each in matrix.members)
    factor = math.sqrt(1 - NUDGE * (square - apart) / square) if square else 1
    return step.name, lambda value: value * factor


def _measured(outcome: Outcome, name: str, source: m.Source, keys: Sequence[str]) -> Unconfirmed:
    quantity, it = outcome.model.quantities[name], _with_cells(outcome, name)
    steps = [each for each in outcome.manifest.steps.values() if each.name == name]

    def lower(values: Any) -> Any:
        if quantity.type == m.FLAG:
            return np.zeros_like(values)
        is_diagonal = np.equal(values, 1) & (quantity.layout == "matrix")
        return np.where(is_diagonal, values, np.multiply(values, 1 - NUDGE))

    # A constant is written into the formulas that read it, and a parameter of nil cannot be lowered.
    is_fixed = not it.axes and (not it.value if quantity.kind == "parameter" else not steps[0].uses)
    if is_fixed or quantity.type not in (m.NUMBER, m.FLAG) or (quantity.type == m.FLAG and not it.axes):
        return Unconfirmed(it, source)
    changed = _aggregate_lowered(outcome, quantity) if quantity.members else (name, lower)
    found = changed and nudged(outcome, *changed, keys)
    if not found:
        return Unconfirmed(it, source)
    pairs = ((key, new, float(outcome.value(key))) for key, new in zip(keys, found, strict=True))
    return Unconfirmed(
        it, source, {key: new - old for key, new, old in pairs if abs(new - old) > _ROUNDING * abs(old)}
    )


def measured(outcome: Outcome, keys: Sequence[str]) -> dict[str, Unconfirmed]:
    """By name, each with its effects on these single numbers."""
    return {name: _measured(outcome, name, source, keys) for name, source in _sources(outcome).items()}


def ranked(found: Collection[Unconfirmed], targets: Sequence[Valued]) -> dict[str, Any]:
    """The largest effect first, as a share of the first target that it moves."""
    listed: list[tuple[float, dict[str, Any]]] = []
    for each in found:
        effects = each.effects or {}
        on = next((target for target in targets if target.key in effects), None)
        effect = effects[on.key] if on else 0
        if on or each.effects is None:
            weight = abs(effect / (float(on.value or 0) or 1)) if on else 0
            listed.append((weight, {"it": each.it, "source": each.source, "on": on, "effect": effect}))
    listed.sort(key=lambda each: -each[0])
    return {
        "listed": [each for _, each in listed],
        "without_effect": len(found) - len(listed),
        "nudge": NUDGE,
    }
