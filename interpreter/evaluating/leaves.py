"""What both evaluators take from outside the graph: given values, lengths and procedures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.errors import CalculationError, InputError
from solvspec.interpreter.evaluating.ledger import aligned
from solvspec.interpreter.procedures import ProcedureError, procedures

MAX_RANGE = 10_000_000


def given(data: Data, name: str, axes: Sequence[str], sizes: Sequence[int]) -> Any:
    found = data.values[name]
    values = aligned(found.values, found.axes, axes)
    for axis, have, want in zip(axes, values.shape, sizes, strict=True):
        if have != want:
            raise InputError(f"{name} has {have} values, but {axis} has {want}. Give one for each.")
    return values[()]


def range_size(axis: str, start: float, end: float) -> int:
    if not (float(start).is_integer() and float(end).is_integer()):
        raise InputError(f"{axis} would run from {start:g} to {end:g}. Its ends must be whole numbers.")
    if end - start >= MAX_RANGE:
        raise InputError(
            f"{axis} would run from {start:g} to {end:g}, past the limit of {MAX_RANGE:,}. Shorten it."
        )
    return max(0, int(end - start) + 1)


def call(
    name: str,
    over: Sequence[str],
    rule: str,
    arguments: Sequence[tuple[Any, Sequence[str]]],
    sizes: Sequence[int],
    axes: Sequence[str],
) -> Array:
    """Run a procedure on (values, axes) pairs, once for each position along the axes it does not take."""
    procedure = procedures()[name]
    bound = dict(zip(procedure.dimensions, over, strict=True))
    core = [bound[each] for each in procedure.result]
    further = [axis for axis in axes if axis not in core]
    lengths = dict(zip((bound[each] for each in procedure.result_only), sizes, strict=True))
    for values, have in arguments:
        lengths |= dict(zip(have, np.shape(values), strict=True))
    spread = []
    for (values, have), dimensions in zip(arguments, procedure.arguments, strict=True):
        want = [*further, *(bound[each] for each in dimensions)]
        spread.append(
            np.broadcast_to(aligned(np.asarray(values, float), have, want), [lengths[each] for each in want])
        )
    result = np.empty([lengths[axis] for axis in (*further, *core)])
    for position in np.ndindex(*result.shape[: len(further)]):
        taken = [each[position] for each in spread]
        try:
            result[position] = procedure.function(
                *(np.array(x) if x.ndim else float(x) for x in taken), *map(int, sizes)
            )
        except ProcedureError as cause:
            raise CalculationError(f"{rule}: {cause}") from None
    return aligned(result, [*further, *core], axes)[()]
