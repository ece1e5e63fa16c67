"""Checks computed values one formula at a time: each again in high precision, from the
values that it reads.
"""

from __future__ import annotations

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.evaluating.exact import Evaluator
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import Node
from solvspec.interpreter.plans.plan import Step

TOLERANCE = Fraction(1, 10**10)  # of the formula's largest term


class TooLong(Exception):
    """One element of the formula reads more values than can be done in fractions."""


@dataclass(frozen=True)
class Sample:
    step: Step
    position: dict[str, int]
    computed: float
    exact: float
    agrees: bool


def _axes_read(node: Node) -> tuple[str, ...]:
    """Those that the evaluator walks from end to end for one element."""
    match node:
        case n.Running(axis=axis) | n.Dot(vector_axis=axis):
            return (axis,)
        case n.Reduce():
            return node.over
        case n.Group() | n.Match() | n.Pairs():
            return node.args[0].axes
    return ()


class CrossCheck(Evaluator):
    """`ledger` must hold every value. What a procedure gave is taken as it is, for that is no formula."""

    def __init__(self, plan: Plan, ledger: Ledger, longest: int) -> None:
        super().__init__(plan, ledger.data, {**ledger.values, **ledger.called})
        self.longest = longest

    def compute(self, node: Node, at: dict[str, int]) -> Any:
        terms = math.prod(map(self.size, _axes_read(node)))
        if isinstance(node, n.Pairs) and terms <= self.longest:  # equal values are merged, then paired
            terms = (
                len({self.at(node.value, at | {node.axis: row}) for row in range(self.size(node.axis))}) ** 2
            )
        if terms > max(self.longest, 1):
            raise TooLong
        return super().compute(node, at)

    def largest_term(self, node: Node) -> Fraction:
        seen, pending = {node.id}, list(node.args)
        while pending:
            if (each := pending.pop()).id not in seen and each.id not in self.known:
                seen.add(each.id)
                pending += () if isinstance(each, n.Recurred) else each.args
        return max(self.largest[each] for each in seen)

    def samples(self, step: Step, count: int, chance: random.Random) -> Iterator[Sample]:
        """Up to `count` of the step's elements. Raises `TooLong`."""
        node = self.plan.slots[step.slot.id]
        if isinstance(node, n.Call):
            return
        values = np.asarray(self.known[node.id])
        for flat in sorted(chance.sample(range(values.size), min(count, values.size))):
            indices = np.unravel_index(flat, values.shape)
            position = dict(zip(node.axes, map(int, indices), strict=True))
            for each in self.largest:
                self.largest[each] = Fraction(0)
            self.elements.clear()  # so that the terms noted are this element's own
            exact, computed = deep_recursion(self.compute)(node, position), float(values[indices])
            if exact is not None:  # else it lies in a branch that is not taken, and may hold anything
                margin = TOLERANCE * max(self.largest_term(node), abs(Fraction(exact)))
                agrees = math.isfinite(computed) and abs(Fraction(computed) - exact) <= margin
                yield Sample(step, position, computed, float(exact), agrees)
