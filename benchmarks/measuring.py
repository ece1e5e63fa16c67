"""Paired timings, and the peak memory of a process."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np

Figures = Iterator[tuple[str, str]]
ROOT = Path(__file__).resolve().parent.parent
SOLVSPEC = (sys.executable, "-m", "solvspec")


def seconds(work: Callable[[], object], clock: Callable[[], float] = time.perf_counter) -> float:
    start = clock()
    work()
    return clock() - start


@dataclass(frozen=True)
class Paired:
    ratio: float  # the median of first over second
    first: float
    second: float

    def __str__(self) -> str:
        return f"{self.ratio:.1f} times ({self.first * 1e3:,.1f} ms against {self.second * 1e3:,.1f} ms)"


def paired(
    first: Callable[[], object],
    second: Callable[[], object],
    pairs: int = 15,
    unmeasured: int = 2,
    clock: Callable[[], float] = time.perf_counter,
) -> Paired:
    """The two take turns, so that a busy machine slows both. The unmeasured turns come first."""
    times = [(seconds(first, clock), seconds(second, clock)) for _ in range(pairs + unmeasured)][unmeasured:]
    return Paired(
        statistics.median(a / b for a, b in times), *map(statistics.median, zip(*times, strict=True))
    )


def same(ours: object, theirs: object) -> None:
    np.testing.assert_allclose(np.asarray(ours), np.asarray(theirs), rtol=1e-9)


@contextmanager
def without_fast() -> Iterator[None]:
    os.environ["SOLVSPEC_FAST"] = "0"
    try:
        yield
    finally:
        del os.environ["SOLVSPEC_FAST"]


def call(*command: object) -> str:
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, check=True).stdout


def peak_megabytes(command: Sequence[object]) -> float:
    """Through a small process in between, as a child's peak starts from that of its parent."""
    script = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, "
        "stdout=subprocess.DEVNULL);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    return (
        float(call(sys.executable, "-c", script, *command)) * (1 if sys.platform == "darwin" else 1024) / 1e6
    )
