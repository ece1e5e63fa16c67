"""Random streams that depend on the seed alone.

Simulations work in blocks of runs, each with a stream of its own. They use no BLAS routine, whose order of
summation varies with the number of threads.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from solvspec.interpreter.procedures import ProcedureError

# Small enough to stay in cache. Changing it changes every simulated figure.
DRAWS_PER_BLOCK = 1 << 18


def blocks(seed: float, runs: int, draws_per_run: int) -> Iterator[tuple[slice, np.random.Generator]]:
    if not (0 <= seed <= 2**53 and seed == int(seed)):
        raise ProcedureError(f"the seed is {seed:g}. Give a whole number, 0 or more.")
    size = max(1, DRAWS_PER_BLOCK // max(1, draws_per_run))
    for number, start in enumerate(range(0, runs, size)):
        bits = np.random.PCG64(np.random.SeedSequence(int(seed), spawn_key=(number,)))
        yield slice(start, min(start + size, runs)), np.random.Generator(bits)
