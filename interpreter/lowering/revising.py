"""Lays a run out again after a change of law or of data, keeping all that does not rest on the change.

It yields the targets alone, so it lays out no warnings, and repeats only the checks of what it lays out anew.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from solvspec.interpreter import model as m
from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.entries import changes, dependencies
from solvspec.interpreter.errors import MissingInputs
from solvspec.interpreter.lowering import contexts, laid_out
from solvspec.interpreter.lowering.state import Planner, Record, Scope
from solvspec.interpreter.plans.graph import Graph, Term
from solvspec.interpreter.plans.nodes import Node
from solvspec.interpreter.plans.plan import Request


@dataclass(frozen=True)
class Revision:
    planner: Planner
    targets: list[Term]
    faults: list[Node]
    stale: set[str]  # the names whose values may differ from those of the earlier revision


def _reads(entry: changes.Entry) -> Iterator[tuple[str, str]]:
    """A name that a context sets rests on that formula too."""
    if not isinstance(entry, m.Context):
        yield from ((entry.name, name) for name in changes.mentions(entry))
        return
    yield from ((entry.name, name) for name in (entry.rows, *changes.named_in([entry.start])))
    yield from ((key, name) for key, formula in entry.set.items() for name in changes.named_in([formula]))


def _as_used(table: m.Table, is_given: bool) -> object:
    """A further column changes nothing for those who do not read it."""
    checks = [check.require.tree for check in table.checks]
    return table.key, table.optional, table.changes, table.unavailable, checks, is_given or table.methods


class Reviser:
    def __init__(self) -> None:
        self.readers = changes.Readers(_reads)

    def stale(self, earlier: Planner, model: m.Model, request: Request, changed: set[str]) -> set[str]:
        old, given = earlier.model, {name for name, _, _ in request.shape.tables}
        amended = changes.differing(old, model)
        for name in amended & old.tables.keys() & model.tables.keys():
            if _as_used(old.tables[name], name in given) == _as_used(model.tables[name], name in given):
                amended.remove(name)
        methods = {name for name, _ in earlier.methods.items() ^ set(request.methods)}
        tables = [replace(model.tables[name], methods={}) for name in given if model.tables[name].methods]
        readers = self.readers.of({each.name: each for each in (*model.entries(), *tables)}.values())
        return dependencies.reachable(amended | methods | changed, readers.__getitem__)

    @deep_recursion
    def revised(
        self, earlier: Revision | None, model: m.Model, request: Request, changed: set[str]
    ) -> Revision:
        """`changed` names the values, tables and columns that the case gives otherwise than it did."""
        stale = self.stale(earlier.planner, model, request, changed) if earlier else set()
        graph = replace(earlier.planner.graph, model=model, owner="") if earlier else Graph(model)

        def begin(planner: Planner) -> None:
            planner.warns = False
            if earlier and not planner.foreseen:
                _carry_over(earlier.planner, planner, stale)

        planner, records = laid_out(graph, request, begin)
        if planner.missing:
            raise MissingInputs(f"{', '.join(planner.missing)}: not given.", list(planner.missing))
        contexts.refuse_hidden_changes(planner)
        return Revision(planner, [record.term for record in records], list(planner.faults), stale)


def _carry_over(old: Planner, new: Planner, stale: set[str]) -> None:
    if old.foreseen:  # an axis with several groupings is laid out from all its scopes together
        return
    new.root = old.root
    new.direct_reads = {name: each for name, each in old.direct_reads.items() if name not in stale}
    new.tables = {name: each for name, each in old.tables.items() if name not in stale}
    new.extents = {name: each for name, each in old.extents.items() if name not in stale}
    new.group_labels = {name: each for name, each in old.group_labels.items() if name not in stale}
    new.groupings = {each: None for each in old.groupings if each.axis not in stale}
    for name, view in new.tables.items():
        if name in new.given_tables:
            new.tables[name] = replace(view, columns=new.given_tables[name][1])
    scopes = set[Scope]()

    def keep(scope: Scope) -> None:
        """At once, as what a context changes may rest on the values of the scope around it."""
        scopes.add(scope)
        new.records |= {
            key: each for key, each in old.records.items() if key[1] is scope and key[0] not in stale
        }
        new.memberships |= {
            key: each for key, each in old.memberships.items() if key[1] is scope and key[0] not in stale
        }

    keep(new.root)
    for (outer, name), scope in old.scopes.items():
        if outer in scopes and name not in stale and scope.context is new.model.contexts.get(name):
            assert scope.context is not None
            is_whole = not scope.context.rows or scope.context.rows in new.tables
            if (
                is_whole
                and contexts.changes_of(new.site(Record(name, outer)), scope.context) == scope.changes
            ):
                new.scopes[outer, name] = scope
                keep(scope)
    new.entered = {scope: None for scope in old.entered if scope in scopes}
