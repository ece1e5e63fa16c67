"""Bonds from their terms against QuantLib, and market scenarios with full revaluation."""

from __future__ import annotations

import json
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import polars as pl

import solvspec
from benchmarks import bond_peer
from benchmarks.measuring import ROOT, SOLVSPEC, Figures, call, paired, peak_megabytes, same

BONDS = 100_000
PEER_SAMPLE = 5_000  # QuantLib takes one bond at a time, so its time is scaled up from these
SCENARIOS = 10_000
SHOCKS = {"shock.equity": 0.15, "shock.property": 0.08, "shock.rates": 0.005, "shock.spreads": 0.003}
TARGETS = ["assets.spread", "assets.modified_duration"]


def _peak(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def bonds() -> Figures:
    book, market, regime = bond_peer.seeded_bonds(BONDS, 5), bond_peer.Market(), solvspec.load("valuation")
    table = pl.DataFrame(book, infer_schema_length=None)

    def ours(rows: int) -> solvspec.Result:
        inputs = {"assets": table.head(rows), "curve": bond_peer.CURVE}
        return regime.run(inputs, targets=TARGETS, currency="EUR", date=bond_peer.DATE)

    theirs = partial(market.spreads_and_durations, book[:PEER_SAMPLE])
    found = ours(BONDS)
    for name, expected in zip(TARGETS, theirs(), strict=True):
        np.testing.assert_allclose(found[name][:PEER_SAMPLE], expected, rtol=1e-9, atol=1e-10)
    times, scale = paired(theirs, partial(ours, BONDS), 3), BONDS / PEER_SAMPLE
    yield (
        f"Spreads and durations of {BONDS:,} bonds, speed against QuantLib",
        f"{times.ratio * scale:.1f} times ({times.second:.1f} s against {times.first * scale:.0f} s)",
    )
    large, small = partial(ours, BONDS), partial(ours, BONDS // 10)
    yield f"Time of {BONDS:,} bonds, over a tenth of them", str(paired(large, small, 5))
    peaks = _peak(large), _peak(small)
    yield (
        f"Memory of {BONDS:,} bonds, over a tenth of them",
        "{:.1f} times ({:,.0f} MB against {:,.0f} MB)".format(peaks[0] / peaks[1], *peaks),
    )


def scenarios(folder: Path, case: Path = ROOT / "examples" / "composite" / "case.yaml") -> Figures:
    table, out, random = folder / "shocks.csv", folder / "ratios.csv", np.random.default_rng(7)
    shocks = pl.DataFrame({name: random.normal(0, size, SCENARIOS) for name, size in SHOCKS.items()})
    shocks.write_csv(table)
    command = [*SOLVSPEC, "scenarios", case, table, "--target", "solvency_ratio", "--out", out]
    peak = peak_megabytes(command)
    for row in (0, SCENARIOS - 1):
        alone = [part for name in SHOCKS for part in ("--set", f"{name}={shocks[name][row]!r}")]
        found = json.loads(call(*SOLVSPEC, "run", case, *alone, "--json"))["results"]
        same(pl.read_csv(out)["solvency_ratio"][row], found["solvency_ratio"])
    ratio = paired(lambda: call(*command), lambda: call(*SOLVSPEC, "run", case), 3)
    yield f"{SCENARIOS:,} scenarios of four market shocks, over a warm run", f"{ratio}, {peak:,.0f} MB"


def measure() -> Figures:
    yield from bonds()
    with TemporaryDirectory() as folder:
        yield from scenarios(Path(folder))
