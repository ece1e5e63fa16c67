"""What is known while a plan is laid out, and the place from which a formula is read."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

from solvspec.interpreter import model as m
from solvspec.interpreter.checking.kinds import Kinds
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.entries.recurrences import Way
from solvspec.interpreter.errors import CalculationError
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Graph, Term, constant
from solvspec.interpreter.plans.nodes import Node
from solvspec.interpreter.plans.plan import Fault, Request, Status
from solvspec.interpreter.sentences import joined
from solvspec.interpreter.syntax import Expr

EVERYTHING = -1  # as a set of names
_ZERO, _NEVER = constant(0), constant(False, m.FLAG)


class Unavailable(CalculationError):
    """The spec refuses a rule in this version."""


@dataclass(eq=False)
class Scope:
    """The case as given, or a context within another scope."""

    parent: Scope | None = None
    context: m.Context | None = None
    changes: frozenset[str] = frozenset()
    asked: int = 0  # what entering it asked about
    moves: int = EVERYTHING  # a value that asked about any of these names is laid out anew within it

    def chain(self) -> Iterator[Scope]:
        """This scope and those around it, innermost first, without the root."""
        if self.parent is not None:
            yield self
            yield from self.parent.chain()

    @property
    def path(self) -> tuple[str, ...]:
        return (*self.parent.path, self.context.name) if self.parent and self.context else ()


@dataclass(eq=False)
class Record:
    """A named value in one scope. `blank` tells where it has no value; reading it there is a fault."""

    name: str
    scope: Scope
    term: Term = _ZERO
    blank: Term = _NEVER
    status: Status = "computed"
    method: str = ""
    uses: dict[Record, None] = field(default_factory=dict)
    probes: dict[Expr, Term] = field(default_factory=dict)
    has_data: bool = False  # whether anything that the case gives lies below it
    asked: int = EVERYTHING  # the names that it and its checks asked about, at any depth

    @property
    def key(self) -> str:
        return "@".join((self.name, *self.scope.path))


@dataclass(eq=False)
class TableView:
    size: Term
    empty: bool = False
    columns: Mapping[str, bool] = field(default_factory=dict)  # given by the case -> has blanks
    method: m.Method | None = None
    missing: bool = False
    repeats: Term | None = None  # for each row, the position on the method's first axis that it repeats
    ordinal: Term | None = None  # and which repeat it is, from 1


@dataclass(frozen=True)
class Grouping:
    """How a scope groups the rows: which of them count, and by what."""

    axis: str
    counts: Term
    keys: tuple[Term, ...]
    asked: int = field(compare=False)


@dataclass(frozen=True)
class Membership:
    label: Term  # each row's group
    counts: Term  # the rows that have one
    present: Term  # the groups that have a row
    asked: int = 0


@dataclass
class Solving:
    """A recurrence while it is laid out in one scope."""

    known: set[str]  # its rules that were laid out before
    is_tentative: bool = True  # its formulas still read stand-ins
    way: Way | None = None
    states: dict[str, tuple[str, ...]] = field(default_factory=dict)  # the rules read at a shift, with axes
    results: dict[str, Node] = field(default_factory=dict)
    readers: list[tuple[Record, str]] = field(default_factory=list)


class Planner:
    def __init__(
        self,
        graph: Graph,
        request: Request,
        lower: Callable[[Site, Expr, str], Term],
        present: Callable[[Site, str], Term],
        foreseen: Mapping[str, Sequence[Grouping]],
    ) -> None:
        self.model, self.request, self.lower, self.present = graph.model, request, lower, present
        self.graph, self.kinds, self.root, self.foreseen = graph, Kinds(graph.model), Scope(), foreseen
        self.methods = dict(request.methods)
        self.given = {name: (axes, blanks) for name, axes, blanks in request.shape.values}
        self.given_tables = {name: (empty, dict(columns)) for name, empty, columns in request.shape.tables}
        self.open: dict[tuple[str, Scope], Record] = {}
        self.scopes: dict[tuple[Scope, str], Scope] = {}
        self.warns = True  # whether to lay out the checks that only warn
        self.direct_reads: dict[str, list[str]] = {}  # of each entry, once asked for
        self.all_reads: dict[str, set[str]] = {}
        self.asked = 0  # the names asked about since the value in hand was begun
        self.solving: dict[tuple[tuple[str, ...], Scope], Solving] = {}
        self.definitions: dict[Node, Node] = {}
        # All below only grow, in order, so that an attempt can be taken back.
        self.records: dict[tuple[str, Scope], Record] = {}
        self.shared: dict[tuple[str, Scope], Record] = {}  # taken over from a scope further out
        self.tables: dict[str, TableView] = {}
        self.extents: dict[str, tuple[Term, list[Term]]] = {}
        self.groupings: dict[Grouping, None] = {}
        self.group_labels: dict[str, dict[tuple[Term, ...], Term]] = {}
        self.memberships: dict[tuple[str, Scope], Membership] = {}
        self.faults: dict[Node, None] = {}
        self.missing: dict[str, list[Record]] = {}
        self.warnings: dict[str, None] = {}
        self.defaults: dict[str, str] = {}
        self.used: dict[str, None] = {}
        self.entered: dict[Scope, None] = {}

    def site(self, record: Record, scope: Scope | None = None) -> Site:
        return Site(self, scope or record.scope, record)

    def ask(self, *names: str) -> None:
        """Whatever looks at a scope's changes must say here which names its answer rests on."""
        self.asked |= self.graph.names(names)

    @contextmanager
    def for_all_scopes(self) -> Iterator[None]:
        """What the block lays out is the same for every scope, whichever first needs it."""
        asked = self.asked
        try:
            yield
        finally:
            self.asked = asked

    def unchanged(self, name: str, scope: Scope) -> Record | None:
        """The value in a scope further out, if it asked about nothing that has changed since."""
        moved = 0
        for each in scope.chain():
            assert each.parent is not None
            moved |= each.moves
            if found := self.records.get(key := (name, each.parent)):
                if found.asked & moved or key in self.open:
                    return None
                return self.shared.setdefault((name, scope), found)
        return None

    def beneath(self, name: str) -> set[str]:
        """What an entry would be computed from in its own scope, under any method."""
        model, known = self.model, self.direct_reads

        def read_by(name: str) -> list[str]:
            if name not in known:
                entry = model.quantities.get(name)
                trees = [formula.tree for formula in dependencies.formulas(entry)] if entry else []
                listed = (*entry.members, *entry.depends_on) if entry else ()
                known[name] = [*listed, *(x for tree in trees for x in dependencies.read_here(model, tree))]
            return known[name]

        if name not in self.all_reads:
            self.all_reads[name] = dependencies.reachable(read_by(name), read_by)
        return self.all_reads[name]

    def lacks(self, name: str, type_: str = m.NUMBER) -> Term:
        """Note a missing input, and go on with a stand-in, so that all are found in one pass."""
        self.missing.setdefault(name, list(self.open.values()))
        return self.graph.made(n.Missing(name), (), type_)

    @contextmanager
    def if_possible(self) -> Iterator[None]:
        """Undo whatever the block lays out, if it needs an input that the case does not give."""
        logs: list[dict[Any, Any]] = [
            *(self.records, self.shared, self.tables, self.extents, self.faults),
            *(self.groupings, self.group_labels, self.memberships),
            *(self.missing, self.warnings, self.defaults, self.used, self.entered),
        ]
        lengths, missing = [len(log) for log in logs], len(self.missing)
        try:
            yield
            failed = len(self.missing) > missing
        except Unavailable:
            failed = True
        for log, length in zip(logs, lengths, strict=True):
            while failed and len(log) > length:
                log.popitem()


@dataclass(slots=True)
class Site:
    """`masks` are the conditions of the branches that lead here. A fault counts only where all hold."""

    planner: Planner
    scope: Scope
    record: Record
    masks: tuple[Term, ...] = ()
    bound: Mapping[Expr, Term] | None = None  # inside the kernel of `sum_pairs`
    probed: bool = False

    @property
    def graph(self) -> Graph:
        return self.planner.graph

    @property
    def model(self) -> m.Model:
        return self.planner.model

    @property
    def is_tentative(self) -> bool:
        """Whether this formula will be laid out again, so that its faults and checks can wait."""
        return bool(self.planner.solving) and any(
            each.is_tentative and scope is self.scope and self.record.name in members
            for (members, scope), each in self.planner.solving.items()
        )

    def lower(self, expr: Expr, want: str = "") -> Term:
        """`want` is the axis of any quoted label."""
        return self.planner.lower(self, expr, want)

    def under(self, condition: Term) -> Site:
        if condition.equals(True):
            return self
        return Site(self.planner, self.scope, self.record, (*self.masks, condition), self.bound, self.probed)

    def present(self, over: Iterable[str]) -> Term:
        """False at the groups that have no rows in this scope."""
        found = (self.planner.present(self, axis) for axis in over)
        return reduce(self.graph.both, found, constant(True, m.FLAG))

    def use(self, record: Record) -> Record:
        self.record.uses[record] = None
        self.record.has_data |= record.has_data
        self.planner.asked |= record.asked
        return record

    def require(self, bad: Term, fault: Fault, shown: Sequence[Term] = (), units: Sequence[str] = ()) -> None:
        if self.is_tentative or any(term.equals(False) for term in (bad, *self.masks)):
            return
        along = {axis: None for term in (bad, *self.masks) for axis in term.axes}
        masks = self.under(self.present(along)).masks
        if any(term.is_paired for term in (bad, *masks, *shown)):
            return  # the sum of the pairs is tested as a whole
        types = tuple(zip((term.type for term in shown), units or [""] * len(shown), strict=True))
        graph, fault = self.graph, replace(fault, shown=types, masks=len(masks))
        node = n.Require(fault, graph.node(bad), graph.nodes_of(masks), graph.nodes_of(shown))
        self.planner.faults[graph.add(node, graph.ordered(*(each.axes for each in node.args)), "bool")] = None

    def refuse(self, bad: Term, kind: Any, problem: str, *shown: Term) -> None:
        if not bad.equals(False):
            self.require(bad, Fault(kind, joined((self.record.key.lstrip("="), problem), ": ")), shown)
