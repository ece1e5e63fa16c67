"""Life policies: a base valuation against two peers, every stress with the full risk margin, and memory."""

from __future__ import annotations

import json
import time
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import polars as pl

import solvspec
from benchmarks import policy_peers as peers
from benchmarks.measuring import SOLVSPEC, Figures, paired, peak_megabytes, same, without_fast

POINTS, MANY = 100_000, 1_000_000
REGIME, DATE = "sii", "2026-12-31"
BASE, FULL = ["provisions.life"], ["provisions.life", "life", "risk_margin"]
OTHER_RISKS = ("market", "default", "health", "non_life", "intangibles", "adjustment", "operational")
FIXED = peers.BASIS | dict.fromkeys(OTHER_RISKS, 0)
_CALLS_TO_FUSE = 8  # a compiled function turns to Numba after a few

in_cpu_time = partial(paired, pairs=3, unmeasured=0, clock=time.process_time)


def _valuation(table: pl.DataFrame, targets: list[str], calls: int) -> Callable[[], Mapping[str, Any]]:
    regime = solvspec.load(f"{REGIME}@{DATE}")
    function = regime.compile(targets, inputs=["policies"], fixed=FIXED, currency="EUR", date=DATE)
    work = partial(function, function.prepare({"policies": table}))
    for _ in range(calls):
        work()
    return work


def _speed(table: pl.DataFrame, how: str, calls: int, answers: list[list[float]]) -> Figures:
    points = peers.Points.of(table)
    base, full = _valuation(table, BASE, calls), _valuation(table, FULL, calls)
    answers.append([*map(full().get, FULL)])
    same(answers[-1], answers[0])
    for peer in (peers.in_heavylight, peers.by_hand):
        same([base()[BASE[0]], answers[-1][0]], peer(points))
    what = f"{len(table):,} policies {how}"
    yield f"{what}, speed against heavylight", str(in_cpu_time(partial(peers.in_heavylight, points), base))
    yield (
        f"{what}, time over a hand-written Numba loop",
        str(in_cpu_time(base, partial(peers.by_hand, points))),
    )
    yield f"{what}, every stress and the risk margin over the base valuation", str(in_cpu_time(full, base))


def speed(count: int = POINTS) -> Figures:
    table, answers = peers.book(count), list[Any]()
    with without_fast():
        yield from _speed(table, "without `fast`", 0, answers)
    yield from _speed(table, "with `fast`", _CALLS_TO_FUSE, answers)


def memory(folder: Path, count: int = MANY) -> Figures:
    table, out = peers.book(count), folder / "result.json"
    inputs = FIXED | {"policies": table}
    for name in [name for name, value in inputs.items() if not np.isscalar(value)]:
        pl.DataFrame(inputs[name]).write_csv(folder / f"{name}.csv")
        inputs[name] = f"{name}.csv"
    case = {"format": 1, "regime": REGIME, "date": DATE, "currency": "EUR", "targets": FULL, "inputs": inputs}
    (folder / "case.yaml").write_text(json.dumps(case), encoding="utf-8")
    peak = peak_megabytes([*SOLVSPEC, "run", folder / "case.yaml", "--out", out])
    same(json.loads(out.read_bytes())["results"][BASE[0]], peers.by_hand(peers.Points.of(table)))
    yield (
        f"{count:,} policies from a CSV file, every stress and the risk margin, peak memory",
        f"{peak:,.0f} MB",
    )


def measure() -> Figures:
    yield from speed()
    with TemporaryDirectory() as folder:
        yield from memory(Path(folder))
