"""Lays out the graph that computes a request's targets from a case of a given shape."""

from __future__ import annotations

from collections.abc import Callable

from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.lowering.finish import finished
from solvspec.interpreter.lowering.formulas import lower
from solvspec.interpreter.lowering.groups import present
from solvspec.interpreter.lowering.names import target
from solvspec.interpreter.lowering.state import Grouping, Planner, Record
from solvspec.interpreter.model import Model
from solvspec.interpreter.plans.graph import Graph, Plan
from solvspec.interpreter.plans.plan import Request

_MOST_ATTEMPTS = 4


@deep_recursion
def make_plan(model: Model, request: Request) -> Plan:
    return finished(*laid_out(Graph(model), request))


def laid_out(
    graph: Graph, request: Request, begin: Callable[[Planner], None] | None = None
) -> tuple[Planner, list[Record]]:
    """The planner, and the record of each target. `begin` prepares each new planner."""
    foreseen: dict[str, list[Grouping]] = {}
    # An axis needs every way in which the run groups its rows, and only laying the run out shows those.
    for _ in range(_MOST_ATTEMPTS):
        planner = Planner(graph, request, lower, present, foreseen)
        if begin:
            begin(planner)
        records = [record for name in request.targets for record in target(planner, name)]
        for name in request.extras:
            with planner.if_possible():
                target(planner, name)
        seen: dict[str, list[Grouping]] = {}
        for grouping in planner.groupings:
            seen.setdefault(grouping.axis, []).append(grouping)
        varied = {axis: each for axis, each in seen.items() if len(each) > 1}
        if planner.missing or varied == foreseen:
            return planner, records
        foreseen = varied
    axis = graph.model.axes[next(iter(foreseen))]
    raise SpecError(
        f"{axis.place}: a context groups the rows of {axis.name} by what follows from those groups. "
        "Change it from the rows' own values."
    )
