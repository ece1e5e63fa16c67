"""Reverse stress: the value of one name at which a target reaches a level."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from solvspec.api.job import Job
from solvspec.api.sweeping import Sweep
from solvspec.interpreter.errors import Error, InputError
from solvspec.interpreter.model import NUMBER, SCENARIO
from solvspec.reading.binding.scenarios import Block
from solvspec.reading.binding.varied import Varied, in_case

_FIRST_STEP, _GROWTH, _STEPS = 0.01, 1.5, 64
_PIECES = 64  # of a range that the user gives
_JUMP = 1e-7  # of the target's size


@dataclass(frozen=True)
class Solution:
    start: float | None  # the case's own value, if it has one
    before: float | None  # the target there
    value: float
    reached: float
    warnings: list[str]


def _start(job: Job, varied: Varied) -> float | None:
    if varied.quantity.shock and varied.quantity.name not in job.data.values:
        return 0.0
    try:
        values = replace(job, targets=(varied.quantity.name,)).run().array(varied.quantity.name)[varied.cell]
    except Error:
        values = in_case(job.data, varied)[varied.cell] if varied.cell else np.array(np.nan)
    distinct = np.unique(values)
    return float(distinct[0]) if len(distinct) == 1 and np.isfinite(distinct[0]) else None


def _outwards(start: float, low: float, high: float) -> Iterator[tuple[float, float]]:
    """Ever wider steps on both sides, so that the crossing found is a near one."""
    inner = {-1: start, 1: start}
    for count in range(_STEPS):
        for side in inner:
            outer = min(max(start + side * (abs(start) or 1) * _FIRST_STEP * _GROWTH**count, low), high)
            if outer != inner[side]:
                yield inner[side], outer
            inner[side] = outer


def _narrowed(gap: Callable[[float], float], near: float, far: float, whole: bool) -> tuple[float, float]:
    """Bisection, which a kink or a step cannot mislead. The level is reached at `far`, and not at `near`."""
    for _ in range(200):
        middle = (near + far) // 2 if whole else (near + far) / 2
        if middle in (near, far):
            break
        near, far = (middle, far) if gap(middle) * gap(near) > 0 else (near, middle)
    return near, far


def solve(job: Job, varied: Varied, level: float, between: tuple[float, float] | None) -> Solution:
    (target,), quantity = job.targets, varied.quantity
    sweep = Sweep(job, [varied])
    step = sweep.manifest.steps.get(sweep.manifest.keys.get(target, ""))
    if quantity.type != NUMBER:
        raise InputError(f"--vary {varied.text}: is no number. Try its values with 'scenarios --grid'.")
    if step is None or set(step.axes) - {SCENARIO} or step.slot.type != NUMBER:
        raise InputError(f"--target {target}: is not a single number. Name one that is.")
    standing = sweep.warnings()
    if quantity.name not in sweep.manifest.used:
        raise InputError(" ".join([f"{target} does not depend on {varied.text} in this case.", *standing]))
    refused: list[Error] = []

    def block(value: float) -> Block:
        return Block(0, {varied.text: np.array([value], float)})

    @cache
    def gap(value: float) -> float:
        return float(sweep.outcome(block(value)).array(target).item()) - level

    seen: dict[float, float] = {}

    def tried(value: float) -> float:
        try:
            seen[value] = gap(value)
        except Error as cause:
            refused.append(cause)
        return seen.get(value, np.nan)

    start = _start(job, varied)
    low, high = quantity.bounds
    if between:
        points = np.linspace(*between, _PIECES + 1).tolist()
        steps: Iterator[tuple[float, float]] = itertools.pairwise(points)
    else:
        steps = _outwards(min(max(start or 0.0, low), high), low, high)
    for near, far in ((round(a), round(b)) if quantity.whole else (a, b) for a, b in steps):
        if tried(near) * tried(far) <= 0:
            break
    else:
        if not seen:
            raise refused[0]
        why = f" Some values were refused: {refused[0]}" if refused else ""
        raise InputError(
            f"{target} does not reach {level:.6g}: for {varied.text} from {min(seen):.6g} to "
            f"{max(seen):.6g}, it "
            f"stays between {min(seen.values()) + level:.6g} and {max(seen.values()) + level:.6g}. "
            f"Vary something else, or search a range closely with --between.{why}"
        )
    near, far = (near, near) if gap(near) == 0 else _narrowed(gap, near, far, quantity.whole)
    warnings = [*standing, *sweep.outcome(block(far)).warnings]
    if abs(gap(far)) > _JUMP * max(abs(level), *(abs(each + level) for each in (gap(near), gap(far))), 1e-6):
        warnings.append(
            f"{target} never equals {level:.6g}: it jumps from {gap(near) + level:.6g} to "
            f"{gap(far) + level:.6g} here."
        )
    before = None if start is None or np.isnan(tried(start)) else gap(start) + level
    return Solution(start, before, float(far), gap(far) + level, warnings)
