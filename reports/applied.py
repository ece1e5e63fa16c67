"""Which named branches applied to one figure: its rule's own, then those of the rules that it passes."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.language.functions import FUNCTIONS
from solvspec.interpreter.language.signatures import is_reduction
from solvspec.interpreter.plans.plan import Step

Position = Mapping[str, int]

# These and the scalar functions read at the figure's own position. A sum or `evaluate` does not.
_OF_LABELS = ("band", "label", "number", "lower_end", "upper_end")


@dataclass(frozen=True)
class Applied:
    step: Step
    position: Position
    branch: m.Branch

    @property
    def title(self) -> str:
        return branch_title(self.branch)

    def key(self, outcome: Outcome) -> str:
        """As `explain` takes it."""
        if not self.step.axes or not set(self.step.axes) <= set(self.position):
            return self.step.key
        labels = (outcome.ledger.label(axis, self.position[axis]) for axis in self.step.axes)
        return f"{self.step.key}[{', '.join(labels)}]"


def branch_title(branch: m.Branch) -> str:
    return branch.title or branch.name.replace("_", " ").capitalize()


def method_of(model: m.Model, step: Step) -> m.Method | None:
    quantity = model.quantities.get(step.name)
    return quantity.methods.get(step.method) if quantity and step.status == "computed" else None


def formula_of(model: m.Model, step: Step) -> m.Formula | None:
    """The formula that made the step's value, if one did."""
    quantity = model.quantities[step.name]
    if step.status == "changed":
        return (
            model.contexts[step.contexts[-1]].set.get(step.name)
            if step.uses or step.probes or not step.slot.axes
            else None
        )
    if step.status == "default":
        return quantity.default
    if quantity.kind == "column" and step.method and step.method not in quantity.methods:
        return (
            model.tables[quantity.over[0]]
            .methods[step.method]
            .columns[step.name[len(quantity.over[0]) + 1 :]]
        )
    return quantity.methods[step.method].formula if step.method else None


def branches_of(model: m.Model, step: Step) -> tuple[m.Branch, ...]:
    return method.branches if (method := method_of(model, step)) else ()


def _is_in_place(expr: s.Expr) -> bool:
    if not isinstance(expr, s.Call):
        return True
    return expr.function in (*FUNCTIONS, *_OF_LABELS) and not is_reduction(expr)


def read_in_place(expr: s.Expr) -> Iterator[str]:
    if isinstance(expr, s.Name | s.Index):
        yield expr.name
    for child in s.children(expr) if _is_in_place(expr) else ():
        yield from read_in_place(child)


def to_probe(outcome: Outcome, keys: Iterable[str]) -> set[str]:
    """The rules whose parts a run must keep, for `applied` to follow these figures to their branches."""
    steps, leads = outcome.manifest.steps, dict[str, list[str]]()
    for key, step in steps.items():  # each comes after those that it uses
        if (method := method_of(outcome.model, step)) and method.formula:
            below = [each for each in step.uses if each in leads]
            read = set(read_in_place(method.formula.tree)) if below else set()
            if (below := [each for each in below if steps[each].name in read]) or method.branches:
                leads[key] = below
    found: set[str] = set()
    pending = [outcome.step(key).key for key in keys]
    while pending:
        if (key := pending.pop()) in leads and key not in found:
            found.add(key)
            pending += leads[key]
    return {steps[key].name for key in found}


def _value(outcome: Outcome, step: Step, expr: s.Expr, position: Position) -> Any:
    if isinstance(expr, s.Flag):
        return expr.value
    slot = step.probes.get(expr)
    if slot is None or slot.id not in outcome.ledger.values or not set(slot.axes) <= set(position):
        return None
    return outcome.ledger.element(slot, dict(position))


def branch_taken(outcome: Outcome, step: Step, position: Position) -> m.Branch | None:
    """None if it differs along an axis that the position leaves open."""
    for branch in branches_of(outcome.model, step):
        holds = _value(outcome, step, branch.condition.tree, position) if branch.condition else True
        if holds is None or holds:
            return branch if holds else None
    return None


def branch_counts(outcome: Outcome, step: Step) -> list[int]:
    """How many of the step's values each of its branches gives."""
    left, counts = np.ones([outcome.ledger.size(axis) for axis in step.axes], bool), []
    for branch in branches_of(outcome.model, step):
        tree = branch.condition.tree if branch.condition else s.Flag(True)
        slot = step.probes.get(tree)
        holds = outcome.ledger.array(slot, step.axes).astype(bool) if slot else tree == s.Flag(True)
        counts.append(int(np.count_nonzero(left & holds)))
        left = left & np.logical_not(holds)
    return counts


def looked_up(outcome: Outcome, step: Step, expr: s.Index, position: Position) -> dict[str, int]:
    """The position that a look-up reads, as far as its keys tell."""
    found = {}
    for axis, key in zip(outcome.model.quantities[expr.name].over, expr.keys, strict=False):
        labels = getattr(outcome.model.axes.get(axis), "labels", ())
        if key == s.Name(axis) and axis in position:
            found[axis] = position[axis]
        elif isinstance(key, s.Text | s.Number):
            found |= {axis: labels.index(str(key.value))} if str(key.value) in labels else {}
        elif (value := _value(outcome, step, key, position)) is not None:
            type_ = step.probes[key].type
            if type_ == axis and value >= 0:
                found[axis] = int(value)
            elif (label := outcome.ledger.text(value, type_)) in labels:
                found[axis] = labels.index(label)
    return found


def applied(outcome: Outcome, step: Step, position: Position, but: Container[str] = ()) -> list[Applied]:
    """`outcome` has kept the parts of the rules that `to_probe` names. The steps in `but` are not entered."""
    found: list[Applied] = []
    seen: set[tuple[str, tuple[tuple[str, int], ...]]] = set()

    def enter(step: Step, position: Position, path: tuple[str, ...]) -> None:
        position = {axis: position[axis] for axis in step.axes if axis in position}
        method, visit = method_of(outcome.model, step), (step.key, tuple(position.items()))
        if method and method.formula and step.key not in path and visit not in seen:
            seen.add(visit)
            if branch := branch_taken(outcome, step, position):
                found.append(Applied(step, position, branch))
            follow(step, method.formula.tree, position, (*path, step.key))

    def follow(step: Step, expr: s.Expr, position: Position, path: tuple[str, ...]) -> None:
        if isinstance(expr, s.Branch):
            if (holds := _value(outcome, step, expr.condition, position)) is not None:
                follow(step, expr.then if holds else expr.otherwise, position, path)
            return
        if isinstance(expr, s.Name | s.Index):
            used = (outcome.manifest.steps[each] for each in step.uses)
            own = [each for each in used if each.name == expr.name and set(each.contexts) <= {*step.contexts}]
            read = max(own, key=lambda each: len(each.contexts), default=None)
            if read and read.status == "computed" and read.key not in but:
                at = dict(position)
                if isinstance(expr, s.Index):
                    over = outcome.model.quantities[expr.name].over
                    at = {axis: index for axis, index in position.items() if axis not in over}
                    at |= looked_up(outcome, step, expr, position)
                enter(read, at, path)
        for child in s.children(expr) if _is_in_place(expr) else ():
            follow(step, child, position, path)

    enter(step, position, ())
    return found
