"""How the time of `verify` grows with the counterparties, whose variance is a sum over all pairs."""

from __future__ import annotations

import json
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.measuring import SOLVSPEC, Figures, call, paired


def pack(folder: Path, count: int) -> Path:
    """Each name has two exposures of different steps, and so a probability of default of its own."""
    values = np.random.default_rng(count).uniform(1e5, 1e7, 2 * count)
    rows = [
        {
            "id": f"C{n}",
            "name": f"Bank {n // 2}",
            "kind": "cash",
            "cqs": 1 + 2 * (n % 2),
            "value": round(value),
        }
        for n, value in enumerate(values)
    ]
    case = {"format": 1, "regime": "sii@2026-12-31", "currency": "EUR", "targets": ["default.type1"]}
    (path := folder / f"{count}.yaml").write_text(json.dumps(case | {"inputs": {"counterparties": rows}}))
    call(*SOLVSPEC, "run", path, "--out", path.with_suffix(".zip"))
    return path.with_suffix(".zip")


def measure() -> Figures:
    with TemporaryDirectory() as name:
        many, few = (pack(Path(name), count) for count in (1000, 100))
        ratio = paired(
            lambda: call(*SOLVSPEC, "verify", many), lambda: call(*SOLVSPEC, "verify", few), 1, unmeasured=0
        )
        yield "Verifying 1,000 counterparties, over 100", str(ratio)
