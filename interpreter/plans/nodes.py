"""The kinds of node in a plan. Each is an array, whose dimensions follow its `axes`.

Every back end matches `Node` with `assert_never`, so mypy names each place that a new kind must reach.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING, Any, Literal, Self, TypeAlias, assert_never

import sympy

from solvspec.interpreter.plans.plan import Fault

Dtype = Literal["float", "bool", "int"]
Figure: TypeAlias = Fraction | float | bool | int | None  # a number, a flag or a position; None is a blank
FIRST, SECOND = sympy.Symbol("first"), sympy.Symbol("second")


@dataclass(eq=False, repr=False, kw_only=True)
class _Node:
    """A graph fills these in when it takes the node."""

    id: int = -1
    axes: tuple[str, ...] = ()
    dtype: Dtype = "float"
    owner: str = ""  # the key of the step that first needed it

    if TYPE_CHECKING:
        args: tuple[Node, ...] = field(init=False)  # the nodes that it reads, in the order of its fields

    def __post_init__(self) -> None:
        found: list[Node] = []
        for name in _fields(type(self))[1]:
            value = getattr(self, name)
            found += value if isinstance(value, tuple) else (value,)
        self.args = tuple(found)

    @property
    def symbol(self) -> Any:
        return _symbol(self.id)

    def key(self) -> Hashable:
        """Equal for nodes that compute the same."""
        own = [getattr(self, name) for name in _fields(type(self))[0]]
        return (type(self).__name__, self.axes, self.dtype, *own)

    def reading(self, instead: Callable[[Node], Node]) -> Self:
        """A copy that reads other nodes."""
        changes: dict[str, Any] = {}
        for name in _fields(type(self))[1]:
            value = getattr(self, name)
            changes[name] = tuple(map(instead, value)) if isinstance(value, tuple) else instead(value)
        return replace(self, **changes)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.id}, {self.axes})"


@cache
def _symbol(number: int) -> Any:
    return sympy.Symbol(f"n{number}")


_FIELDS: dict[type, tuple[list[str], list[str]]] = {}


def _fields(kind: type[_Node]) -> tuple[list[str], list[str]]:
    """A kind's own fields, and those of them that hold nodes."""
    if kind not in _FIELDS:
        own = [each for each in fields(kind) if not each.kw_only]
        _FIELDS[kind] = [each.name for each in own], [each.name for each in own if "Node" in str(each.type)]
    return _FIELDS[kind]


@dataclass(eq=False, repr=False)
class Constant(_Node):
    value: Any  # a `Figure` of the node's dtype


@dataclass(eq=False, repr=False)
class Listed(_Node):
    """Constants along one axis."""

    values: tuple[Figure, ...]


@dataclass(eq=False, repr=False)
class Parameter(_Node):
    name: str
    cell: tuple[str, ...] = ()  # of a matrix of rules, each of whose cells is a node


@dataclass(eq=False, repr=False)
class Given(_Node):
    name: str
    sizes: tuple[Node, ...] = ()  # of each axis


@dataclass(eq=False, repr=False)
class Column(_Node):
    table: str
    column: str


@dataclass(eq=False, repr=False)
class Size(_Node):
    """The length of an axis. `parts` are a range's two ends, a `Group`, or the sizes to multiply."""

    axis: str
    how: Literal["table", "scenarios", "range", "groups", "product"]
    parts: tuple[Node, ...] = ()


@dataclass(eq=False, repr=False)
class Position(_Node):
    """0, 1, 2, ... along the axis."""

    axis: str
    size: Node


@dataclass(eq=False, repr=False)
class Map(_Node):
    """A SymPy expression, element by element."""

    expr: Any
    operands: tuple[Node, ...]
    symbols: tuple[Any, ...] = field(default=(), kw_only=True)  # what `expr` calls them, in a copy too

    def __post_init__(self) -> None:
        self.args = self.operands
        self.symbols = self.symbols or tuple([each.symbol for each in self.operands])


@dataclass(eq=False, repr=False)
class Expand(_Node):
    """The same values along further axes."""

    source: Node
    sizes: tuple[Node, ...]  # of each axis


@dataclass(eq=False, repr=False)
class Take(_Node):
    """The source at a position on each axis in `along`. A position of -1 gives any element."""

    source: Node
    along: tuple[str, ...]
    indices: tuple[Node, ...]

    @property
    def by_axis(self) -> dict[str, Node]:
        return dict(zip(self.along, self.indices, strict=True))


@dataclass(eq=False, repr=False)
class Match(_Node):
    """The position of the values sought among keys over one axis, or -1. `how` applies to the last key."""

    keys: tuple[Node, ...]
    sought: tuple[Node, ...]
    how: Literal["exact", "below", "above"]


@dataclass(eq=False, repr=False)
class Reduce(_Node):
    """Folds the axes in `over`, separately for each label on the axes in `by`."""

    how: str  # sum, product, min, max, any or all
    source: Node
    over: tuple[str, ...]
    by: tuple[str, ...] = ()
    labels: tuple[Node, ...] = ()
    sizes: tuple[Node, ...] = ()  # of the axes in `by`


@dataclass(eq=False, repr=False)
class Running(_Node):
    how: str  # sum or product
    source: Node
    axis: str
    reverse: bool


@dataclass(eq=False, repr=False)
class Dot(_Node):
    """Products, summed over one axis of the matrix together with one of the vector."""

    matrix: Node
    vector: Node
    matrix_axis: str
    vector_axis: str


@dataclass(eq=False, repr=False)
class Group(_Node):
    """Each row's label on a group axis, or -1 for a row that does not count."""

    axis: str
    counts: Node
    keys: tuple[Node, ...]


@dataclass(eq=False, repr=False)
class Pairs(_Node):
    """The sum over all pairs along the axis of both weights times a kernel in `FIRST` and `SECOND`.

    If the node keeps the axis, it is the sum over each position's partners, without its own weight.
    """

    axis: str
    kernel: Any
    value: Node
    weight: Node
    further: tuple[Node, ...]  # what else the kernel reads
    symbols: tuple[Any, ...] = field(default=(), kw_only=True)  # what it calls those, in a copy too

    def __post_init__(self) -> None:
        super().__post_init__()
        self.symbols = self.symbols or tuple(each.symbol for each in self.further)


@dataclass(eq=False, repr=False)
class Call(_Node):
    procedure: str
    over: tuple[str, ...]  # the axis of each dimension in its signature
    rule: str
    arguments: tuple[Node, ...]
    sizes: tuple[Node, ...]  # of the axes that only the result has


@dataclass(eq=False, repr=False)
class Shift(_Node):
    """The source `offset` positions further along the axis, and zero where that is off the axis."""

    source: Node
    axis: str
    offset: int


@dataclass(eq=False, repr=False)
class Recurrence(_Node):
    """A loop along the axis, which gives an array for each state of its body. Only `Recurred` reads it."""

    axis: str
    reverse: bool
    body: Body
    inputs: tuple[Node, ...]  # what stands for `body.inputs`
    sizes: tuple[Node, ...]  # of each axis

    def splits(self, axis: str) -> bool:
        """Whether each position on that other axis has a loop of its own."""
        nodes = self.body.nodes
        return all(axis in each.axes for each in nodes) and not any(read_whole(each, axis) for each in nodes)


@dataclass(eq=False, repr=False)
class Recurred(_Node):
    loop: Node  # a `Recurrence`
    state: int


@dataclass(eq=False, repr=False)
class Require(_Node):
    """A fault, wherever `bad` and all its masks hold. It has no value."""

    fault: Fault
    bad: Node
    masks: tuple[Node, ...]
    shown: tuple[Node, ...]

    @property
    def flags(self) -> tuple[Node, ...]:
        return self.bad, *self.masks


@dataclass(eq=False, repr=False)
class Private(_Node):
    """The base of the kinds that one stage makes for itself, and that reach no other."""


@dataclass(eq=False, repr=False)
class Missing(Private):
    """Stands in for an input that the case lacks, until all of those are found."""

    name: str


@dataclass(eq=False, repr=False)
class Paired(Private):
    """Stands in for `FIRST` or `SECOND` while a kernel is laid out."""

    side: Any


@dataclass(eq=False, repr=False)
class State(Private):
    """Stands in for a rule within the body of its recurrence, where only a `Shift` reads it."""

    name: str


@dataclass(frozen=True)
class Body:
    """Each state's formula. `nodes` are those that read a state, in order; `inputs` what else they read."""

    states: tuple[State, ...]
    results: tuple[Node, ...]
    nodes: tuple[Node, ...]
    inputs: tuple[Node, ...]

    @staticmethod
    def of(results: Mapping[State, Node]) -> Body:
        inside = above(results, needed([*results, *results.values()]))
        read = (*results.values(), *(each for node in inside for each in node.args))
        inputs = dict.fromkeys(each for each in read if each not in inside)
        return Body(tuple(results), tuple(results.values()), tuple(inside), tuple(inputs))

    def items(self) -> Iterable[tuple[State, Node]]:
        return zip(self.states, self.results, strict=True)


Node: TypeAlias = (
    Constant | Listed | Parameter | Given | Column | Size | Position | Map | Expand | Take | Match | Reduce
    | Running | Dot | Group | Pairs | Call | Shift | Recurrence | Recurred | Require | Private
)  # fmt: skip


def read_whole(node: Node, axis: str) -> tuple[Node, ...]:
    """The arguments of which one element of the node may read any position along the axis."""
    found: Iterable[Node]
    match node:
        case Take():
            found = [node.source] if axis in node.along else []
        case Match():
            found = node.keys
        case Reduce():
            found = [node.source, *node.labels] if axis in node.over else []
        case Running() | Shift():
            found = [node.source] if axis == node.axis else []
        case Recurrence():
            found = [] if node.splits(axis) else node.inputs
        case Dot():
            sides = (node.matrix, node.matrix_axis), (node.vector, node.vector_axis)
            found = [each for each, summed in sides if summed == axis]
        case Pairs():
            found = [node.value, node.weight] if axis == node.axis else []
        case Call():
            found = node.arguments if axis in node.over else []
        case Group() | Size():
            found = node.args
        case Constant() | Listed() | Parameter() | Given() | Column() | Position():
            found = []
        case Map() | Expand() | Recurred() | Require() | Private():
            found = []
        case _:
            assert_never(node)
    return tuple(each for each in found if axis in each.axes)


def needed(roots: Iterable[Node]) -> list[Node]:
    """The roots and all below them, each after its arguments."""
    found: dict[int, Node] = {}
    pending = list(roots)
    while pending:
        if (node := pending.pop()).id not in found:
            found[node.id] = node
            pending.extend(node.args)
    return [found[key] for key in sorted(found)]


def above(sources: Iterable[Node], nodes: Iterable[Node]) -> dict[Node, None]:
    """Those of the ordered `nodes` that are among the sources, or read one at any depth."""
    start, found = set(sources), dict[Node, None]()
    for node in nodes:
        if node in start or any(each in found for each in node.args):
            found[node] = None
    return found
