"""What each simulation drew on and produced. A later NumPy may draw other numbers from the same seed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.evaluating import leaves
from solvspec.interpreter.evaluating.ledger import Ledger, aligned
from solvspec.interpreter.plans.graph import Node, Plan
from solvspec.interpreter.procedures import procedures
from solvspec.reports.audit.archive import Archive, Differs, array_bytes
from solvspec.reports.audit.contents import Simulation

_TOLERANCE = 1e-9


def simulating(plan: Plan) -> list[Node]:
    return [node for node in plan.nodes if node.op == "call" and procedures()[node.detail[0]].draws]


def _argument(ledger: Ledger, node: Node) -> Array:
    return aligned(ledger.values[node.id], node.axes, sorted(node.axes))


def describe(plan: Plan, ledger: Ledger) -> tuple[list[Simulation], Iterator[tuple[str, bytes]]]:
    """The dimensions of each array follow the names of its axes, sorted."""
    nodes = simulating(plan)
    described = [
        Simulation(
            rule=node.detail[2], procedure=node.detail[0], folder=f"simulations/{n}", axes=sorted(node.axes)
        )
        for n, node in enumerate(nodes, 1)
    ]

    def members() -> Iterator[tuple[str, bytes]]:
        for node, each in zip(nodes, described, strict=True):
            for n, argument in enumerate(node.args, 1):
                yield f"{each.folder}/argument-{n}.npy", array_bytes(_argument(ledger, argument))
            yield (
                f"{each.folder}/result.npy",
                array_bytes(aligned(ledger.called[node.id], node.axes, each.axes)),
            )

    return described, members()


def paired(plan: Plan, described: Sequence[Simulation]) -> list[tuple[Node, Simulation]]:
    left, pairs = list(described), []
    for node in simulating(plan):
        found = next((each for each in left if (each.procedure, each.rule) == node.detail[::2]), None)
        if found is None or found.axes != sorted(node.axes):
            raise Differs(f"{node.detail[2]}: its simulation is not in the pack.")
        left.remove(found)
        pairs.append((node, found))
    return pairs


def results(archive: Archive, pairs: Sequence[tuple[Node, Simulation]]) -> dict[int, Array]:
    found = {}
    for node, each in pairs:
        values = archive.array(f"{each.folder}/result.npy")
        if values.ndim != len(each.axes) or values.dtype.kind != "f":
            raise Differs(f"{each.rule}: its stored simulation does not fit its axes.")
        found[node.id] = aligned(values, each.axes, node.axes)[()]
    return found


def _same(first: Array, second: Array) -> bool:
    if np.shape(first) != np.shape(second):
        return False
    largest = np.abs(np.nan_to_num(np.asarray(second, float))).max(initial=0)
    return np.allclose(first, second, _TOLERANCE, largest * _TOLERANCE**1.5, equal_nan=True)


def compare_arguments(archive: Archive, ledger: Ledger, node: Node, simulation: Simulation) -> None:
    for n, argument in enumerate(node.args, 1):
        if not _same(archive.array(f"{simulation.folder}/argument-{n}.npy"), _argument(ledger, argument)):
            raise Differs(f"{simulation.rule}: argument {n} of its simulation is not what the inputs give.")


def draws_the_same(ledger: Ledger, node: Node) -> bool:
    count = len(procedures()[node.detail[0]].arguments)
    arguments = [(ledger.values[each.id], each.axes) for each in node.args[:count]]
    sizes = [int(ledger.values[each.id]) for each in node.args[count:]]
    return _same(ledger.called[node.id], leaves.call(node.detail, arguments, sizes, node.axes))
