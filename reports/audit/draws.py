"""What each simulation drew on and produced. A later NumPy may draw other numbers from the same seed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.evaluating.ledger import Ledger, aligned
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import Call, Node
from solvspec.interpreter.procedures import procedures
from solvspec.reports.audit.archive import Archive, Differs, array_bytes
from solvspec.reports.audit.contents import Simulation

_TOLERANCE = 1e-9


def simulating(plan: Plan) -> list[Call]:
    return [node for node in plan.nodes if isinstance(node, Call) and procedures()[node.procedure].draws]


def _argument(ledger: Ledger, node: Node) -> Array:
    return aligned(ledger.values[node.id], node.axes, sorted(node.axes))


def describe(plan: Plan, ledger: Ledger) -> tuple[list[Simulation], Iterator[tuple[str, bytes]]]:
    """The dimensions of each array follow the names of its axes, sorted."""
    nodes = simulating(plan)
    described = [
        Simulation(
            rule=node.rule, procedure=node.procedure, folder=f"simulations/{n}", axes=sorted(node.axes)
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


def same(first: Array, second: Array) -> bool:
    if np.shape(first) != np.shape(second):
        return False
    largest = np.abs(np.nan_to_num(np.asarray(second, float))).max(initial=0)
    return np.allclose(first, second, _TOLERANCE, largest * _TOLERANCE**1.5, equal_nan=True)


def stored_result(archive: Archive, described: Sequence[Simulation], ledger: Ledger, node: Call) -> Array:
    """Of the simulation that drew on the same arguments, wherever it came in the run that made the pack."""
    procedure, rule = node.procedure, node.rule
    alike = [each for each in described if (each.procedure, each.axes) == (procedure, sorted(node.axes))]
    for each in sorted(alike, key=lambda each: each.rule != rule):
        members = (archive.array(f"{each.folder}/argument-{n + 1}.npy") for n in range(len(node.args)))
        if all(same(was, _argument(ledger, now)) for was, now in zip(members, node.args, strict=True)):
            values = archive.array(f"{each.folder}/result.npy")
            if values.ndim != len(each.axes) or values.dtype.kind != "f":
                raise Differs(f"{rule}: its stored simulation does not fit its axes.")
            return aligned(values, each.axes, node.axes)[()]
    raise Differs(f"{rule}: no simulation in the pack drew on what the inputs give.")
