"""The bootstrap against that of `chainladder`, in paired runs on the triangle of Lipovšek (2023)."""

from __future__ import annotations

import statistics
import sys
import warnings
from pathlib import Path
from typing import Any

import numpy as np

import solvspec
from benchmarks.measuring import peak_megabytes, seconds

TRIANGLE = Path(__file__).resolve().parent.parent / "examples" / "reserving" / "paid.csv"
RUNS = 10_000
PAIRS = 5


def ours() -> tuple[float, float]:
    """From the file to the mean and standard deviation of the reserve."""
    names = ["bootstrap.mean", "bootstrap.standard_deviation"]
    inputs = {"triangle": str(TRIANGLE), "basis": "cumulative", "bootstrap.runs": RUNS, "seed": 1}
    result = solvspec.load("reserving@2026-12-31").run(inputs, targets=names, currency="EUR")
    return result[names[0]], result[names[1]]


def their_triangle() -> Any:
    import chainladder as cl
    import pandas as pd

    amounts = np.genfromtxt(TRIANGLE, delimiter=",")[1:, 1:]
    rows = [(2000 + i, 2000 + i + j, amount) for (i, j), amount in np.ndenumerate(amounts) if amount > 0]
    frame = pd.DataFrame(rows, columns=["origin", "year", "paid"])
    return cl.Triangle(frame, origin="origin", development="year", columns="paid", cumulative=True)


def theirs(triangle: Any) -> tuple[float, float]:
    import chainladder as cl

    with warnings.catch_warnings(action="ignore"):
        samples = cl.BootstrapODPSample(n_sims=RUNS, random_state=1).fit_transform(triangle)
        reserves = np.nansum(cl.Chainladder().fit(samples).ibnr_.values, axis=(1, 2, 3))
    return float(reserves.mean()), float(reserves.std(ddof=1))


def peak_memory(side: str) -> str:
    return f"{peak_megabytes([sys.executable, '-m', 'benchmarks.reserving', side]):,.0f} MB"


def measure() -> list[tuple[str, str]]:
    triangle = their_triangle()
    (our_mean, our_deviation), (their_mean, their_deviation) = ours(), theirs(triangle)
    # Only the means can agree: on this triangle their spread is below the published one.
    if abs(our_mean - their_mean) > 0.01 * our_mean:
        raise RuntimeError(f"the mean reserves differ: {our_mean:,.0f} against {their_mean:,.0f}")
    pairs = [(seconds(ours), seconds(lambda: theirs(triangle))) for _ in range(PAIRS)]
    our_time, their_time = (statistics.median(side) for side in zip(*pairs, strict=True))
    ratio = statistics.median(slow / fast for fast, slow in pairs)
    return [
        (f"Bootstrap of {RUNS:,} runs, speed against chainladder", f"{ratio:.1f} times"),
        ("Bootstrap time, ours and theirs", f"{our_time:.3f} s, {their_time:.2f} s"),
        ("Bootstrap peak memory, ours and theirs", f"{peak_memory('ours')}, {peak_memory('theirs')}"),
        ("Bootstrap mean, ours and theirs", f"{our_mean:,.0f}, {their_mean:,.0f}"),
        ("Bootstrap standard deviation, ours and theirs", f"{our_deviation:,.0f}, {their_deviation:,.0f}"),
    ]


if __name__ == "__main__":
    ours() if sys.argv[1] == "ours" else theirs(their_triangle())
