"""The typed graph of arrays that every back end evaluates.

A node's dimensions follow its `axes`. Equal nodes are made once, so contexts share what they leave alone.

| op | args | detail |
|---|---|---|
| `constant` | | a fraction, flag or position; None for a blank |
| `array` | | a tuple of those, along one axis |
| `parameter` | | (name, cell): the whole parameter, or one cell of a matrix of rules |
| `given` | the size of each axis | (name, axes as the case gives them) |
| `column` | | (table, column) |
| `size` | none (table, scenarios); a range's ends; a `group`; or sizes to multiply | (axis, how) |
| `position` | size | axis: 0, 1, 2, ... |
| `map` | the values of its symbols (`Node.symbol`) | a SymPy expression, element by element |
| `expand` | value, the size of each axis | |
| `take` | value, a position for each axis taken | those axes. A position of -1 gives any element |
| `match` | n keys over one axis, n values sought | exact, below or above (last key); -1 is none |
| `reduce` | value, a label for each `by` axis, their sizes | (sum, product, min, max, any, all; over; by) |
| `running` | value | (sum or product, axis, reverse) |
| `dot` | matrix, value | (the matrix's axis, the value's axis) that are summed together |
| `group` | which rows count, keys | axis: each row's group, or -1 |
| `pairs` | value, weight, further values that the kernel reads | (axis, kernel in `FIRST` and `SECOND`) |
| `call` | arguments, the size of each axis only in the result | (procedure, axis of each dimension, rule) |
| `require` | the flag of a fault, its masks, the values shown | `Fault` |
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal

import sympy

from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.model import FLAG, NUMBER, SCENARIO, TWIN, Model
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.plan import Manifest, Slot

Dtype = Literal["float", "bool", "int"]
FIRST, SECOND = sympy.Symbol("first"), sympy.Symbol("second")


def dtype_of(type_: str) -> Dtype:
    return "float" if type_ == NUMBER else "bool" if type_ == FLAG else "int"


@dataclass(eq=False)
class Node:
    id: int
    op: str
    args: tuple[Node, ...]
    axes: tuple[str, ...]
    dtype: Dtype
    detail: Any
    owner: str  # the key of the step that first needed it

    @property
    def symbol(self) -> Any:
        return sympy.Symbol(f"n{self.id}")

    def __repr__(self) -> str:
        return f"Node({self.id}, {self.op}, {self.axes})"


@dataclass(frozen=True)
class Term:
    """Arithmetic on nodes that is not yet a node itself. With no `args` it is the constant `value`."""

    expr: Any
    type: str
    args: tuple[Node, ...] = ()
    axes: tuple[str, ...] = ()
    value: Any = None

    @property
    def is_constant(self) -> bool:
        return not self.args

    def equals(self, value: Any) -> bool:
        return not self.args and self.value is not None and bool(self.value == value)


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


@dataclass
class Graph:
    model: Model
    nodes: dict[Hashable, Node] = field(default_factory=dict)
    owner: str = ""

    def ordered(self, *axes: Iterable[str]) -> tuple[str, ...]:
        """The union of axes, long ones last, so that arithmetic runs along contiguous memory."""

        def rank(axis: str) -> tuple[int, str]:
            base = axis.removesuffix(TWIN)
            known = self.model.axes.get(base)
            return (3 if axis == SCENARIO else 2 if known is None else 0 if known.labels else 1), axis

        found = {axis for each in axes for axis in each}
        return tuple(sorted(found, key=rank) if len(found) > 1 else found)

    def add(
        self, op: str, args: Sequence[Node], axes: Iterable[str], dtype: Dtype, detail: Any = None
    ) -> Node:
        if any(each.op == "bound" for each in args):
            raise SpecError(f"in {self.owner}: sum_pairs can only do arithmetic on the value that it pairs.")
        axes = self.ordered(axes)
        key = (op, tuple(each.id for each in args), axes, dtype, detail)
        if key not in self.nodes:
            self.nodes[key] = Node(len(self.nodes), op, tuple(args), axes, dtype, detail, self.owner)
        return self.nodes[key]

    def term(self, node: Node, type_: str = NUMBER) -> Term:
        if node.op == "constant":
            return constant(node.detail, type_)
        return Term(node.symbol, type_, (node,), node.axes)

    def made(
        self, op: str, args: Sequence[Node], axes: Iterable[str], type_: str, detail: Any = None
    ) -> Term:
        return self.term(self.add(op, args, axes, dtype_of(type_), detail), type_)

    def node(self, term: Term) -> Node:
        if term.is_constant:
            return self.add("constant", (), (), dtype_of(term.type), term.value)
        if term.expr.is_Symbol and term.args[0].op != "bound":
            return term.args[0]
        return self.add("map", term.args, term.axes, dtype_of(term.type), term.expr)

    def settled(self, term: Term) -> Term:
        """The same value as one node, for use in several places."""
        if term.is_constant or any(each.op == "bound" for each in term.args):
            return term
        return self.term(self.node(term), term.type)

    def slot(self, term: Term, slots: dict[int, Node]) -> Slot:
        node = self.node(term)
        slots[node.id] = node
        return Slot(node.id, node.axes, term.type)

    def apply(self, build: Callable[..., Any], type_: str, *terms: Term) -> Term:
        expr = build(*(term.expr for term in terms))
        args = tuple(dict.fromkeys(node for term in terms for node in term.args))
        if not args:
            return constant(ops.exactly(expr, {}), type_)
        return Term(expr, type_, args, self.ordered(*(term.axes for term in terms)))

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


def needed(roots: Iterable[Node]) -> list[Node]:
    """The roots and all below them, each after its arguments."""
    found: dict[int, Node] = {}
    pending = list(roots)
    while pending:
        if (node := pending.pop()).id not in found:
            found[node.id] = node
            pending.extend(node.args)
    return [found[key] for key in sorted(found)]
