"""The plan that a workbook shows, with the value of each of its nodes in this run."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from solvspec.compiler.arrays.codegen import Generator
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import KEEP_ALL, generate
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.data import Array, Given
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.errors import Error
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.lowering import make_plan
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import Node
from solvspec.interpreter.plans.plan import Shape

MAX_ROWS = 5_000  # a longer axis gets no formulas


@dataclass(frozen=True)
class Figures:
    plan: Plan
    ledger: Ledger
    opened: frozenset[str]  # the defaults that became inputs

    @property
    def model(self) -> m.Model:
        return self.plan.model

    def size(self, axis: str) -> int:
        return self.ledger.size(axis)

    def count(self, axes: Iterable[str]) -> int:
        return math.prod(map(self.size, axes))

    def values(self, node: Node) -> Array:
        return np.broadcast_to(self.ledger.values[node.id], [self.size(axis) for axis in node.axes])


class _AsInASheet(Generator):
    """In a branch not taken, a look-up may find no row. A run then takes any number, but a sheet has none."""

    def expression(self, node: Node) -> str:
        text = super().expression(node)
        if not isinstance(node, n.Take) or node.dtype != "float":
            return text
        found = " & ".join(f"({self.on(each, node.axes)} >= 0)" for each in node.indices)
        return f"np.where({found}, {text}, np.nan)[()]"


def figures_of(outcome: Outcome) -> Figures:
    """A plan folds a default into the formulas above it. Given as an input instead, it stays a live cell."""
    defaults = _plain_defaults(outcome)
    if defaults:
        try:
            found = _evaluated(outcome, defaults)
        except Error:  # a default had settled a branch, whose other side needs inputs that the case lacks
            pass
        else:
            if found.plan.manifest.warnings == _without(outcome.manifest.warnings, defaults):
                return found
    return _evaluated(outcome, {})


def _without(warnings: Iterable[str], names: Iterable[str]) -> tuple[str, ...]:
    return tuple(each for each in warnings if each.partition(" ")[0] not in names)


def _evaluated(outcome: Outcome, defaults: dict[str, Given]) -> Figures:
    data = replace(outcome.data, values={**outcome.data.values, **defaults})
    plan = make_plan(outcome.model, replace(outcome.request, shape=Shape.of(data), probed=()))
    long = {axis for axis in outcome.manifest.extents if outcome.ledger.size(axis) > MAX_ROWS}
    short = (
        node
        for node in plan.nodes
        if not isinstance(node, n.Require)
        and not any(axis.removesuffix(m.TWIN) in long for axis in node.axes)
    )
    shown = plan.manifest.shown_slots()
    kept = {node.id: node for node in short} | {slot.id: plan.slots[slot.id] for slot in shown}
    whole = replace(plan, slots=kept)
    ledger = generate(whole, _AsInASheet(whole)).run_plain(plan.model, data, KEEP_ALL)
    return Figures(plan, ledger, frozenset(defaults))


def _plain_defaults(outcome: Outcome) -> dict[str, Given]:
    """Single numbers, for which no formula asks whether the case gives them."""
    found = {}
    for name in outcome.with_status("default"):
        quantity = outcome.model.quantities[name]
        if quantity.default and isinstance(quantity.default.tree, s.Number) and not quantity.over:
            found[name] = Given(np.array(float(quantity.default.tree.value)))
    for name in _asked_about(outcome.model) if found else ():
        found.pop(name, None)
    return found


def _asked_about(model: m.Model) -> Iterator[str]:
    for entry in model.entries():
        methods = getattr(entry, "methods", {}).values()
        conditions = [check.require for each in (entry, *methods) for check in each.checks]
        conditions += filter(None, (method.when for method in methods))
        for formula in (*dependencies.formulas(entry), *conditions):
            if isinstance(entry, m.Context) and isinstance(formula.tree, s.Name):
                yield formula.tree.name  # a context passes on whether this is given
            elif "given" in formula.text:
                calls = (each for each in s.walk(formula.tree) if isinstance(each, s.Call))
                yield from (name for call in calls if call.function == "given" for name in s.names_in(call))
