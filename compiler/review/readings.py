"""The readings of the text that would give a run other figures."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solvspec.compiler.findings import OtherReading
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import KEEP_TARGETS
from solvspec.compiler.review.probe import HANDED, SWITCH, Choice, Probe
from solvspec.interpreter.data import Column, Data, Given, TableData
from solvspec.interpreter.errors import Error, message_of
from solvspec.interpreter.evaluating.ledger import Ledger, aligned
from solvspec.interpreter.model import NUMBER
from solvspec.interpreter.plans.plan import Slot

_ROUNDING = 1e-12


def not_taken(outcome: Outcome) -> dict[Choice, str]:
    """Each other reading of a rule that the run computes, with the one taken."""
    rules = (
        (outcome.model.quantities.get(step.name), step.method) for step in outcome.manifest.steps.values()
    )
    return {
        (rule.name, other): taken
        for rule, taken in rules
        if rule and rule.reading and taken
        for other in rule.methods
        if other != taken
    }


def with_switches(data: Data, probe: Probe, rule: str = "", number: int = 0) -> Data:
    switches = {each: Given(np.array(float(number * (each == SWITCH + rule)))) for each in probe.switches}
    return replace(data, values={**data.values, **switches})


def _are_equal(ledger: Ledger, first: Slot | None, second: Slot) -> bool:
    if first is None:
        return False
    axes = tuple(dict.fromkeys((*first.axes, *second.axes)))
    one, other = (aligned(ledger.values[each.id], each.axes, axes) for each in (first, second))
    return bool(np.all((one == other) | ((one != one) & (other != other))))


def _effects(outcome: Outcome, ledger: Ledger) -> dict[str, float] | None:
    """None where no target moves."""
    effects, moved = {}, False
    for key in outcome.manifest.targets:
        step, before = ledger.manifest.step(key), outcome.array(key)
        after = ledger.array(step.slot, step.axes)
        differs = after.shape != before.shape or not np.allclose(after, before, _ROUNDING, 0, equal_nan=True)
        if not step.axes and step.slot.type == NUMBER:
            effects[key] = float(after - before) if differs else 0.0
        moved |= differs
    return effects if moved else None


def other_readings(outcome: Outcome, probe: Probe, gates: Ledger) -> Iterator[OtherReading]:
    """Only a reading whose own value differs needs a run."""
    columns = {str(slot): Column(gates.values[slot]) for slot in probe.handed}
    handed = TableData(0, columns, str, lambda row, column: "")
    still = replace(outcome.data, tables={**outcome.data.tables, HANDED: handed})
    for choice, taken in not_taken(outcome).items():
        rule, method = outcome.model.quantities[choice[0]], choice[1]
        effects: dict[str, float] | None = {}
        if not (problem := probe.refused.get(choice, "")):
            if probe.switched is None or all(_are_equal(gates, *pair) for pair in probe.pairs[choice]):
                continue
            data = with_switches(still, probe, rule.name, list(rule.methods).index(method) + 1)
            try:
                effects = _effects(outcome, probe.switched.run_plain(outcome.model, data, KEEP_TARGETS))
            except Error as cause:
                problem = message_of(cause)
                if len(lines := problem.splitlines()) > 1:
                    problem = next(each.strip(" -") for each in lines if each[-1:] != ":")
        if effects is not None:
            other = rule.methods[method]
            yield OtherReading(
                rule.name, rule.reading, taken, method, other.title, other.source, effects, problem
            )
