"""One program, run again and again on data of one shape."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from solvspec.compiler.program import KEEP_TARGETS, Program
from solvspec.compiler.running.blocks import Batches
from solvspec.compiler.running.kernels import can_fuse
from solvspec.compiler.running.runtime import Suspect
from solvspec.interpreter.data import Data
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.model import SCENARIO, Model

# Measured: fusing takes about a second, and 20 ms for each step of the kernel. It saves about 0.5 ns a step.
_START_UP, _FOR_EACH_STEP, _SAVED = 1.0, 0.02, 0.5e-9
_SMALL_KERNEL = 100  # steps


class Repeated:
    """Fuses its loops once the work done or foreseen would have paid for that."""

    def __init__(self, model: Model, program: Program, foreseen: int | None = None) -> None:
        self.model, self.program = model, program
        # Who calls a function twice on long arrays, with no end in sight, will call it many times more.
        self.is_open_ended, self.positions, self.calls = foreseen is None, foreseen or 0, 0
        self.kept: tuple[bool, Batches] | None = None

    def _fuses(self, steps: int) -> bool:
        pays = self.positions * steps * _SAVED > _START_UP + steps * _FOR_EACH_STEP
        return (pays or self.calls * _SMALL_KERNEL > steps + _SMALL_KERNEL) and can_fuse()

    def __call__(
        self, data: Data, first_scenario: int = 0, same_case: bool = False, check: Callable[[], object] = list
    ) -> Ledger:
        """With `same_case`, only the scenarios differ from the last call, and all else is used again.

        The blocks test the bounds of single numbers by scenario. `check` is called where they do not vouch.
        """
        model, program = self.model, self.program
        if axis := SCENARIO if same_case and data.scenarios else program.long_axis(data):
            tuned = program.tuned(model, axis)
            self.positions += data.scenarios or data.tables[axis].rows
            self.calls += self.is_open_ended and bool(program.long_axis(data))
            fused, kept = self._fuses(tuned.steps), self.kept
            with suppress(Suspect):
                if not (same_case and kept and kept[0] == fused):
                    kept = fused, program.batches(tuned, model, data, axis, fused=fused)
                    self.kept = kept if same_case and axis == SCENARIO else None
                ledger = kept[1](data)
                ledger.first_scenario = first_scenario
                return ledger
        check()
        program.stop_on_wide_faults(model, data, axis)
        return program.run_plain(model, data, KEEP_TARGETS, first_scenario=first_scenario)
