"""Lays out the graph that computes a request's targets from a case of a given shape."""

from __future__ import annotations

from solvspec.interpreter.depth import deep_recursion
from solvspec.interpreter.lowering.finish import finished
from solvspec.interpreter.lowering.formulas import lower
from solvspec.interpreter.lowering.names import target
from solvspec.interpreter.lowering.state import Planner
from solvspec.interpreter.model import Model
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.plan import Request


@deep_recursion
def make_plan(model: Model, request: Request) -> Plan:
    planner = Planner(model, request, lower)
    records = [record for name in request.targets for record in target(planner, name)]
    for name in request.extras:
        with planner.if_possible():
            target(planner, name)
    return finished(planner, records)
