"""Reviews a finished run."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from dataclasses import replace

from solvspec.compiler.findings import Idle, OtherReading, Review
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import KEEP_ALL, compiled
from solvspec.compiler.review.idle import Marks, says_something
from solvspec.compiler.review.probe import Choice, Probe
from solvspec.compiler.review.reach import reach
from solvspec.compiler.review.readings import not_taken, other_readings, with_switches
from solvspec.compiler.review.unread import unread
from solvspec.interpreter.files import cache
from solvspec.interpreter.model import Model
from solvspec.interpreter.plans.plan import Request


def probe(model: Model, request: Request, choices: Iterable[Choice]) -> Probe:
    others = tuple(choices)

    def build() -> Probe:
        from solvspec.compiler.review.probing import build_probe

        return build_probe(model, request, others)

    found = cache.remembered(("probe", model.digest, request, others), build)
    own = compiled(model, request).constants
    found.gates.constants = tuple(
        own[found.borrowed[index]] if index in found.borrowed else each
        for index, each in enumerate(found.gates.constants)
    )
    return found


def traced(outcome: Outcome) -> tuple[Marks, Iterator[OtherReading]]:
    found = probe(outcome.model, outcome.request, not_taken(outcome))
    drawn = None if found.switches else outcome.ledger.called  # its nodes are then those of the run
    gates = found.gates.run_plain(outcome.model, with_switches(outcome.data, found), KEEP_ALL, drawn)
    marks = Marks(outcome, found.wiring, reach(found.wiring, gates), unread(outcome))
    return marks, other_readings(outcome, found, gates)


def _unread(outcome: Outcome, with_columns: bool) -> Iterator[Idle]:
    data, quantities = outcome.data, outcome.model.quantities
    for name, found in unread(outcome).items():
        if name in data.values:
            is_parameter = quantities[name].kind == "parameter"
            if is_parameter or says_something(data.values[name].values, quantities[name].type).any():
                yield found
        elif data.tables[name].rows if name in data.tables else with_columns:
            yield found


def reviewed(outcome: Outcome, changed: Container[str] = (), thorough: bool = False) -> Outcome:
    """Whoever has `changed` a name expects an effect. Long tables are traced only if `thorough`."""
    is_partial = not thorough and bool(compiled(outcome.model, outcome.request).long_axis(outcome.data))
    idle, readings = list(_unread(outcome, is_partial)), []
    if not is_partial:
        marks, others = traced(outcome)
        idle, readings = [*idle, *marks.idle()], list(others)
    idle = [
        replace(each, weight="warning")
        if each.weight == "note" and not each.count and each.name in changed
        else each
        for each in idle
    ]
    return replace(outcome, review=Review(tuple(idle), tuple(readings), is_partial))
