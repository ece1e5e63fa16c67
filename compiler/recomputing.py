"""Runs that each differ a little from the last. Only what a difference reaches is computed again."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from solvspec.compiler.arrays.codegen import Generator
from solvspec.compiler.program import KEEP_SMALL, Program
from solvspec.interpreter.data import Column, Data, Given
from solvspec.interpreter.errors import CalculationError
from solvspec.interpreter.lowering.revising import Reviser, Revision
from solvspec.interpreter.model import NUMBER, Model
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import Node
from solvspec.interpreter.plans.plan import Manifest, Request

_NO_NAMES = Manifest((), {}, {}, {}, (), {}, frozenset())


def _same(first: Given | Column | None, second: Given | Column | None) -> bool:
    if first is None or second is None or first is second:
        return first is second
    alike = getattr(first, "axes", ()) == getattr(second, "axes", ())
    return alike and np.array_equal(first.values, second.values, equal_nan=True)


def _differences(model: Model, old: Data, new: Data) -> Iterator[str]:
    for name in old.values.keys() | new.values.keys():
        if not _same(old.values.get(name), new.values.get(name)):
            yield name
    for name in old.tables.keys() | new.tables.keys():
        was, now = old.tables.get(name), new.tables.get(name)
        if was is None or now is None or was.rows != now.rows:
            yield name
            continue
        for column in was.columns.keys() | now.columns.keys():
            if not _same(was.columns.get(column), now.columns.get(column)):
                yield f"{name}.{column}" if column in model.tables[name].columns else name


def _reads(node: Node, stale: set[str]) -> bool:
    match node:
        case n.Parameter() | n.Given():
            return node.name in stale
        case n.Column():
            return node.table in stale or f"{node.table}.{node.column}" in stale
        case n.Size():
            return node.axis in stale
    return False


def _to_compute(roots: Sequence[Node], known: dict[int, Any]) -> list[Node]:
    """Each after its arguments. One that is known stands as a value that is given."""
    found: dict[int, Node] = {}
    pending = list(roots)
    while pending:
        if (node := pending.pop()).id in found:
            continue
        if node.id in known:
            found[node.id] = n.Given(f"#{node.id}", id=node.id, axes=node.axes, dtype=node.dtype)
        else:
            found[node.id] = node
            pending.extend(node.args)
    return [found[key] for key in sorted(found)]


class _Continuing(Generator):
    def expression(self, node: Node) -> str:
        if isinstance(node, n.Given) and node.name == f"#{node.id}":
            return f"run.drawn[{node.id}]"
        return super().expression(node)


class Recomputer:
    def __init__(self) -> None:
        self.reviser = Reviser()
        self.last: tuple[Revision, Data] | None = None
        self.known: dict[int, Any] = {}  # by node; a long value is computed again when it is needed

    def forget(self) -> None:
        self.last, self.known = None, {}

    def __call__(self, model: Model, request: Request, data: Data) -> list[float]:
        """The targets, which must be single numbers. A run that fails leaves no trace."""
        changed = set(_differences(model, self.last[1], data)) if self.last else set()
        revision = self.reviser.revised(self.last and self.last[0], model, request, changed)
        graph = revision.planner.graph
        if any(term.axes or term.type != NUMBER for term in revision.targets):
            raise CalculationError("a target is no single number.")
        targets, outdated = graph.nodes_of(revision.targets), set[Node]()
        for node in graph.nodes.values():
            if _reads(node, revision.stale) or not outdated.isdisjoint(node.args):
                outdated.add(node)
        known = dict(self.known)
        for node in outdated:
            known.pop(node.id, None)
        nodes = _to_compute([*targets, *revision.faults], known)
        writer = _Continuing(Plan(model, nodes, {node.id: node for node in nodes}, _NO_NAMES, {}))
        program = Program(
            writer.source(), tuple(writer.constants), tuple(writer.faults), _NO_NAMES, frozenset()
        )
        known |= program.run_plain(model, data, KEEP_SMALL, known).values
        values = [float(known[node.id]) + 0.0 for node in targets]
        if not np.isfinite(values).all():
            raise CalculationError("a target is too large.")
        self.last, self.known = (revision, data), known
        return values
