"""Builds a plan's nodes, and the arithmetic between them.

Equal nodes are made once, so contexts share what they leave alone.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

import sympy

from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.model import FLAG, NUMBER, SCENARIO, TWIN, Model
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.nodes import Dtype, Node
from solvspec.interpreter.plans.plan import Manifest, Slot

_N = TypeVar("_N", bound=Node)


def dtype_of(type_: str) -> Dtype:
    return "float" if type_ == NUMBER else "bool" if type_ == FLAG else "int"


class Term(NamedTuple):
    """Arithmetic on nodes that is not yet a node itself. With no `args` it is the constant `value`."""

    expr: Any
    type: str
    args: tuple[Node, ...] = ()
    axes: tuple[str, ...] = ()
    value: Any = None

    @property
    def is_constant(self) -> bool:
        return not self.args

    @property
    def is_paired(self) -> bool:
        """Whether it is part of the kernel of `sum_pairs`, which cannot become a node."""
        return n.Paired in map(type, self.args)

    def equals(self, value: Any) -> bool:
        return not self.args and self.value is not None and bool(self.value == value)


@lru_cache(maxsize=4096)
def constant(value: Any, type_: str = NUMBER) -> Term:
    if type_ == FLAG:
        return Term(ops.TRUE if value else ops.FALSE, FLAG, value=bool(value))
    if type_ != NUMBER:
        value = -1 if value is None else int(value)
        return Term(ops.code(value), type_, value=value)
    if value is None:
        return Term(ops.BLANK, NUMBER)
    value = Fraction(value)
    return Term(sympy.Rational(value.numerator, value.denominator), NUMBER, value=value)


@dataclass(frozen=True)
class Plan:
    """`nodes` holds what the run needs, each after its arguments. `slots` are those that have a name."""

    model: Model
    nodes: Sequence[Node]
    slots: dict[int, Node]
    manifest: Manifest
    definitions: Mapping[Node, Node]  # for each `Recurred` rule, its formula, which reads that result again


@dataclass
class Graph:
    model: Model
    nodes: dict[Hashable, Any] = field(default_factory=dict)
    owner: str = ""
    first_id: int = 0
    bits: dict[str, int] = field(default_factory=dict)

    def ordered(self, *axes: Iterable[str]) -> tuple[str, ...]:
        """The union of axes, long ones last, so that arithmetic runs along contiguous memory."""
        found = {axis for each in axes for axis in each}
        return tuple(sorted(found, key=self._rank) if len(found) > 1 else found)

    def _rank(self, axis: str) -> tuple[int, str]:
        known = self.model.axes.get(axis.removesuffix(TWIN))
        return (3 if axis == SCENARIO else 2 if known is None else 0 if known.labels else 1), axis

    def names(self, names: Iterable[str]) -> int:
        """A set of names as the bits of one integer, which is quick to join with another."""
        found = 0
        for name in names:
            found |= self.bits.get(name) or self.bits.setdefault(name, 1 << len(self.bits))
        return found

    def add(self, node: _N, axes: Iterable[str] = (), dtype: Dtype = "float") -> _N:
        """The node, or an equal one that was made before."""
        if n.Paired in map(type, node.args):
            raise SpecError(f"in {self.owner}: sum_pairs can only do arithmetic on the value that it pairs.")
        node.id, node.owner = self.first_id + len(self.nodes), self.owner
        node.axes, node.dtype = self.ordered(axes) if axes else (), dtype
        found: _N = self.nodes.setdefault(node.key(), node)
        return found

    def term(self, node: Node, type_: str = NUMBER) -> Term:
        if isinstance(node, n.Constant):
            return constant(node.value, type_)
        return Term(node.symbol, type_, (node,), node.axes)

    def made(self, node: Node, axes: Iterable[str] = (), type_: str = NUMBER) -> Term:
        return self.term(self.add(node, axes, dtype_of(type_)), type_)

    def node(self, term: Term) -> Node:
        if term.is_constant:
            return self.add(n.Constant(term.value), (), dtype_of(term.type))
        if term.expr.is_Symbol and not term.is_paired:
            return term.args[0]
        return self.add(n.Map(term.expr, term.args), term.axes, dtype_of(term.type))

    def nodes_of(self, terms: Iterable[Term]) -> tuple[Node, ...]:
        return tuple(map(self.node, terms))

    def looped(
        self, axis: str, reverse: bool, body: n.Body, sizes: Callable[[Sequence[str]], tuple[Node, ...]]
    ) -> list[n.Recurred]:
        axes = self.ordered(*(state.axes for state in body.states))
        loop = self.add(n.Recurrence(axis, reverse, body, body.inputs, sizes(axes)), axes)
        return [self.add(n.Recurred(loop, at), each.axes, each.dtype) for at, each in enumerate(body.states)]

    def settled(self, term: Term) -> Term:
        """The same value as one node, for use in several places."""
        if not term.args or term.expr.is_Symbol or term.is_paired:
            return term
        return self.term(self.node(term), term.type)

    def slot(self, term: Term, slots: dict[int, Node]) -> Slot:
        node = self.node(term)
        slots[node.id] = node
        return Slot(node.id, node.axes, term.type)

    def apply(self, build: Callable[..., Any], type_: str, *terms: Term) -> Term:
        expr, moving = build(*[term.expr for term in terms]), [term for term in terms if term.args]
        if not moving:
            return constant(ops.exactly(expr, {}), type_)
        args, axes = moving[0].args, moving[0].axes
        for term in moving[1:]:
            args = tuple(dict.fromkeys(args + term.args))
            axes = axes if term.axes in (axes, ()) else self.ordered(axes, term.axes)
        return Term(expr, type_, args, axes)

    def arithmetic(self, operator: str, first: Term, second: Term) -> Term:
        if second.equals(0 if operator in ("+", "-") else 1):
            return first
        if operator in ("+", "*") and first.equals(0 if operator == "+" else 1):
            return second
        return self.apply(ops.ARITHMETIC[operator], NUMBER, first, second)

    def compare(self, operator: str, first: Term, second: Term | int | Fraction) -> Term:
        second = second if isinstance(second, Term) else constant(second, first.type)
        return self.apply(ops.COMPARISONS[operator], FLAG, first, second)

    def negated(self, flag: Term) -> Term:
        return self.apply(ops.negated, FLAG, flag)

    def both(self, first: Term, second: Term) -> Term:
        if first.is_constant or second.is_constant:
            known, rest = (first, second) if first.is_constant else (second, first)
            return rest if known.value else known
        return self.apply(ops.both, FLAG, first, second)

    def either(self, first: Term, second: Term) -> Term:
        if first.is_constant or second.is_constant:
            known, rest = (first, second) if first.is_constant else (second, first)
            return known if known.value else rest
        return self.apply(ops.either, FLAG, first, second)

    def choose(self, condition: Term, then: Term, otherwise: Term) -> Term:
        if condition.is_constant or then.expr == otherwise.expr:
            return otherwise if condition.equals(False) else then
        return self.apply(ops.where, then.type, condition, then, otherwise)

    def blank(self, term: Term) -> Term:
        return self.apply(ops.is_blank, FLAG, term) if term.type == NUMBER else self.compare("<", term, 0)

    def number(self, position: Term) -> Term:
        return self.apply(ops.as_number, NUMBER, position)

    def position(self, number: Term, axis: str) -> Term:
        return self.apply(ops.position, axis, number)
