"""Compiled functions against plain NumPy, and two other packages, on the same arrays."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import yaml

import solvspec
from benchmarks.measuring import ROOT, Figures, paired, same, seconds, without_fast

COUNT = 1_000_000
SAMPLE = 500  # for the other packages
REGIME = "sii@2026-12-31"
SPREAD = "market.spread.bonds"
RATINGS = ("AAA", "AA", "A", "BBB", "BB", "B", "CCC", "NR")
MODULES = ("market", "default", "life", "health", "non_life")


def bonds(count: int) -> dict[str, Any]:
    random = np.random.default_rng(1)
    return {
        "id": np.arange(count),
        "kind": "bond",
        "value": random.uniform(1e4, 1e6, count),
        "duration": random.uniform(0.2, 30, count),
        "rating": random.integers(0, 8, count),  # the credit quality step; the last is unrated
    }


def _against(title: str, plain: Callable[[], Any], ours: Callable[[], Any], arrays: list[Any]) -> Figures:
    with without_fast():
        same(ours(), plain())
        yield f"{title}: NumPy over solvspec, without the extra", str(paired(plain, ours))
    yield f"{title}: NumPy over solvspec", str(paired(plain, ours))
    same(ours(), plain())
    yield (
        f"{title}: solvspec over one read of its inputs",
        str(paired(ours, lambda: [each.max() for each in arrays])),
    )


def _peers(job: str, sample: Mapping[str, Any], plain: Callable[[], Any], expected: Any) -> Figures:
    """They run in a Python of their own, as one of them is under the GPL."""
    python = os.environ.get("SOLVSPEC_PEERS", sys.executable)
    request = json.dumps({"job": job, "sample": {key: each.tolist() for key, each in sample.items()}})
    for package in ("solvency2", "solvency2sf"):
        command = [python, str(Path(__file__).with_name("peers.py")), package]
        child = subprocess.run(command, input=request, capture_output=True, text=True, check=True)
        answer = json.loads(child.stdout)
        if not answer:
            yield f"{job}: {package}", "not installed; SOLVSPEC_PEERS names a Python that has it"
            continue
        ratio = answer["seconds"] / SAMPLE / (min(seconds(plain) for _ in range(5)) / COUNT)
        off = np.abs(np.array(answer["values"]) / expected - 1) > 1e-9
        agreement = f"{off.sum()} of {SAMPLE} results differ" if off.any() else "same results"
        yield f"{job}: {package} over NumPy, for each row", f"{ratio:,.0f} times ({agreement})"


def spread() -> Figures:
    regime, book = solvspec.load(REGIME), bonds(COUNT)
    names = ["market.spread.table.rated", "market.spread.table.unrated"]
    law = regime.run({}, targets=names)
    table = np.concatenate([law[names[0]][:7], law[names[1]][None]])
    a, b = table[:, 0].copy(), table[:, 1].copy()
    value, duration, step = book["value"], book["duration"], book["rating"]
    edges = np.array([0.0, 5, 10, 15, 20])

    def stress() -> Any:
        years = np.maximum(duration, 1)
        band = np.searchsorted(edges[1:], years)
        return np.minimum(a[step, band] + b[step, band] * (years - edges[band]), 1)

    def plain() -> Any:
        return (value * stress()).sum()

    function = regime.compile([SPREAD], inputs=["assets"], currency="EUR")
    inputs = {"assets": book | {"rating": np.array(RATINGS)[step]}}
    yield "Spread: preparing the table, once", f"{seconds(lambda: function.prepare(inputs)) * 1e3:,.0f} ms"
    prepared = function.prepare(inputs)
    yield from _against(
        "Spread", plain, lambda: function(prepared)[SPREAD], [value, duration, step.astype("i1")]
    )
    same(function.gradient(prepared, ["assets.value"])["assets.value"], stress())
    ratio = paired(lambda: function.gradient(prepared), lambda: function(prepared))
    yield "Spread: gradient in each value and duration, over one evaluation", str(ratio)
    sample = {key: book[key][:SAMPLE] for key in ("value", "duration", "rating")}
    yield from _peers("Spread", sample, plain, (value * stress())[:SAMPLE])


def scenarios(count: int) -> dict[str, Any]:
    random = np.random.default_rng(2)
    return {name: random.uniform(1e6, 1e8, count) for name in (*MODULES, "intangibles")}


def correlation_in_spec() -> Any:
    spec = yaml.safe_load((ROOT / "specs" / "sii" / "2016-01-01" / "scr.yaml").read_bytes())
    rows, full = spec["parameters"]["bscr.correlation"]["matrix"], np.zeros((len(MODULES),) * 2)
    for position, name in enumerate(MODULES):
        full[position, : position + 1] = full[: position + 1, position] = rows[name]
    return full


def aggregation() -> Figures:
    regime, inputs = solvspec.load(REGIME), scenarios(COUNT)
    correlation = correlation_in_spec()
    charges = np.column_stack([inputs[name] for name in MODULES])

    def plain() -> Any:
        return np.sqrt(((charges @ correlation) * charges).sum(axis=1)) + inputs["intangibles"]

    def with_einsum() -> Any:
        return np.sqrt(np.einsum("ij,ij->i", charges @ correlation, charges)) + inputs["intangibles"]

    function = regime.compile(["bscr"], inputs=list(inputs))
    yield from _against("BSCR", plain, lambda: function(inputs)["bscr"], list(inputs.values()))
    same(with_einsum(), plain())
    yield "BSCR: NumPy tuned with einsum, over solvspec", str(paired(with_einsum, lambda: function(inputs)))
    yield from _peers("BSCR", {key: each[:SAMPLE] for key, each in inputs.items()}, plain, plain()[:SAMPLE])


def measure() -> Figures:
    yield from spread()
    yield from aggregation()
