"""A run again with one of its values changed on the way, which needs no new plan."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import compiled
from solvspec.compiler.running.run import Run
from solvspec.interpreter.errors import Error
from solvspec.interpreter.evaluating.ledger import Ledger

_MOST_ROWS = 250_000
_MOST_WIDE_ROWS = 1_000


@dataclass
class _Nudging(Run):
    slots: Collection[int]
    change: Callable[[Any], Any]
    is_nudged: bool = False

    def keep(self, slot: int, value: Any) -> Any:
        self.is_nudged |= slot in self.slots
        return super().keep(slot, self.change(value) if slot in self.slots else value)


def nudged(
    outcome: Outcome, name: str, change: Callable[[Any], Any], targets: Sequence[str]
) -> list[float] | None:
    """The targets, with `name` changed in every context. None if they cannot be had so, or only slowly."""
    program, data = compiled(outcome.model, outcome.request), outcome.data
    wide = (each.rows for name, each in data.tables.items() if name in program.wide)
    if program.long_axis(data, _MOST_ROWS) or max(wide, default=0) > _MOST_WIDE_ROWS:
        return None
    slots = {step.slot.id for step in program.manifest.steps.values() if step.name == name}
    ledger = Ledger(outcome.model, program.manifest, data)
    fixed = program.constants, program.faults, program.always_kept
    run = _Nudging(*fixed, ledger, 1, outcome.ledger.called, slots, change)
    try:
        with np.errstate(all="ignore"):
            program.function(run)
    except Error:
        return None
    found = [float(ledger.values[program.manifest.step(key).slot.id]) for key in targets]
    return found if run.is_nudged and np.isfinite(found).all() else None
