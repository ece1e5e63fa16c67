"""A compiled plan, and one run of it. Running one needs NumPy alone."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from solvspec.compiler.gradients.wanted import Derivatives, Outputs
from solvspec.compiler.running.generated import Generated
from solvspec.compiler.running.run import Run
from solvspec.compiler.running.runtime import Suspect
from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.errors import CalculationError, Error
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.files import cache
from solvspec.interpreter.model import SCENARIO, Model
from solvspec.interpreter.plans.plan import Manifest, Request

if TYPE_CHECKING:
    from solvspec.compiler.arrays.codegen import Generator
    from solvspec.compiler.running.blocks import Batches, Tuned
    from solvspec.interpreter.plans.graph import Plan

KEEP_SMALL = 50_000  # elements; a larger value is computed again when someone asks for it
KEEP_ALL = 2**62
KEEP_TARGETS = -1
LONG = 100_000  # rows or scenarios from which a run goes in blocks
WIDE = 50  # positions of a range, from which a row that has them all counts as that many
NO_MEMORY = "the run needs more memory than there is. Use fewer rows or scenarios."

_MOST_PLANS = 4
_PLANS: dict[tuple[str, Request], Plan] = {}


@dataclass
class Program(Generated):
    manifest: Manifest
    wide: frozenset[str]  # the tables whose rows count `WIDE` times
    recipe: tuple[Request, Derivatives | None] | None = None  # without it, there is only the plain form
    outputs: Outputs = field(default_factory=dict)  # the derivatives

    @cached_property
    def always_kept(self) -> frozenset[int]:
        slots = [step.slot for step in self.manifest.steps.values()]
        # To compute one of these again would take every value along the range, for all rows at once.
        by_row = (slot for slot in slots if len(slot.axes) == 1 and slot.axes[0] in self.wide)
        return frozenset(slot.id for slot in (*self.manifest.shown_slots(), *self.outputs.values(), *by_row))

    def run(
        self, model: Model, data: Data, keep: int = KEEP_SMALL, drawn: Mapping[int, Array] | None = None
    ) -> Ledger:
        """`drawn` holds what procedures gave in an earlier run, by node, to be used again."""
        if self.recipe and not data.scenarios and (axis := self.long_axis(data, keep)):
            with suppress(Suspect):
                return self.batches(self.tuned(model, axis), model, data, axis, keep, drawn)(data)
            self.stop_on_wide_faults(model, data, axis)
        return self.run_plain(model, data, keep, drawn)

    def stop_on_wide_faults(self, model: Model, data: Data, axis: str) -> None:
        """The plain program puts a fault into words, but may not fit in memory where rows are wide."""
        if axis in self.wide and self.recipe:
            with suppress(Suspect):
                self.batches(self.tuned(model, axis, worded=True), model, data, axis)(data).stop_on_faults()

    def run_plain(
        self,
        model: Model,
        data: Data,
        keep: int = KEEP_SMALL,
        drawn: Mapping[int, Array] | None = None,
        first_scenario: int = 0,
    ) -> Ledger:
        ledger = Ledger(model, self.manifest, data)
        ledger.first_scenario = first_scenario
        try:
            with np.errstate(all="ignore"):  # every operation that can be undefined has a test of its own
                self.function(Run(self.constants, self.faults, self.always_kept, ledger, keep, drawn or {}))
        except MemoryError:
            raise CalculationError(NO_MEMORY) from None
        ledger.stop_on_faults()
        return ledger

    def long_axis(self, data: Data, keep: int = KEEP_TARGETS) -> str:
        """The axis to run in blocks, if any. Values along it are not kept."""
        rows = {
            name: table.rows * (WIDE if name in self.wide else 1)
            for name, table in data.tables.items()
            if name in self.manifest.extents
        }
        longest = max(rows, key=rows.__getitem__, default="")
        if data.scenarios:
            return SCENARIO if data.scenarios * max(rows.get(longest, 0), 4) >= LONG else ""
        return longest if longest and rows[longest] >= max(LONG, keep + 1) else ""

    def tuned(self, model: Model, axis: str, worded: bool = False) -> Tuned:
        def build() -> Tuned:
            from solvspec.compiler.loops.loopgen import LoopGenerator
            from solvspec.interpreter.depth import deep_recursion

            assert self.recipe is not None
            plan = _plan(model, *self.recipe)[0]
            return deep_recursion(lambda: LoopGenerator(plan, axis, self.always_kept, worded).tuned())()

        return cache.remembered(("tuned", model.digest, self.recipe, axis, worded), build)

    def batches(
        self,
        tuned: Tuned,
        model: Model,
        data: Data,
        axis: str,
        keep: int = KEEP_TARGETS,
        drawn: Mapping[int, Array] | None = None,
        fused: bool = False,
    ) -> Batches:
        """Raises `Suspect` on any fault, as the batches do."""
        from solvspec.compiler.running.blocks import Batches, Looping

        ledger = Ledger(model, self.manifest, data)
        run = Looping(
            tuned.constants,
            tuned.faults,
            self.always_kept,
            ledger,
            keep,
            drawn or {},
            tuned.kernels,
            axis,
            fused,
        )
        try:
            return Batches(tuned, run)
        except MemoryError:
            raise CalculationError(NO_MEMORY) from None
        except Error:  # perhaps not the one that the plain program, in its order, would meet first
            raise Suspect from None


def plan_of(model: Model, request: Request) -> Plan:
    """A report makes several programs from one plan, so the last few are kept."""
    from solvspec.interpreter.lowering import make_plan

    if (key := (model.digest, request)) not in _PLANS:
        if len(_PLANS) >= _MOST_PLANS:
            _PLANS.pop(next(iter(_PLANS)), None)
        _PLANS[key] = make_plan(model, request)
    return _PLANS[key]


def _plan(model: Model, request: Request, derivatives: Derivatives | None) -> tuple[Plan, Outputs]:
    plan = plan_of(model, request)
    if derivatives is None:
        return plan, {}
    from solvspec.compiler.gradients.derivatives import with_derivatives

    return with_derivatives(plan, derivatives)


def _wide(plan: Plan) -> frozenset[str]:
    """The tables whose rows each have a long range of values, as policies have months."""
    model, shapes = plan.model, {node.axes for node in plan.nodes}
    ranges = {
        name for name, axis in model.axes.items() if axis.kind == "range" and not 0 < len(axis.labels) < WIDE
    }
    return frozenset(axis for axes in shapes if ranges & {*axes} for axis in axes if axis in model.tables)


def generate(plan: Plan, writer: Generator | None = None) -> Program:
    from solvspec.compiler.arrays.codegen import Generator

    writer = writer or Generator(plan)
    return Program(writer.source(), tuple(writer.constants), tuple(writer.faults), plan.manifest, _wide(plan))


def compiled(model: Model, request: Request, derivatives: Derivatives | None = None) -> Program:
    def build() -> Program:
        plan, outputs = _plan(model, request, derivatives)
        program = generate(plan)
        program.recipe, program.outputs = (request, derivatives), outputs
        return program

    return cache.remembered(("program", model.digest, request, derivatives), build)
