"""Sorting simulated outcomes."""

from __future__ import annotations

import math

import numpy as np

from solvspec.interpreter.data import Array
from solvspec.interpreter.procedures import ProcedureError, procedure


@procedure("(n)->(m)")
def order_statistics(outcomes: Array, ranks: int) -> Array:
    if ranks != len(outcomes):
        raise ProcedureError(f"there are {len(outcomes)} outcomes for {ranks} ranks. They must be as many.")
    return np.sort(outcomes)


@procedure("(n),()->()")
def sample_quantile(outcomes: Array, level: float) -> float:
    if not len(outcomes):
        raise ProcedureError("there are no outcomes to take a quantile of.")
    if not 0 <= level <= 1:
        raise ProcedureError(f"the level of a quantile is {level:g}. It must lie between 0 and 1.")
    # 0.07 * 100 is a hair above 7 in binary, and must not become rank 8.
    rank = max(1, math.ceil(round(level * len(outcomes), 7)))
    return float(np.partition(outcomes, rank - 1)[rank - 1])
