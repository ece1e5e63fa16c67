"""Whole commands on large files, with their start-up."""

from __future__ import annotations

import json
import shutil
import sys
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import polars as pl

import solvspec
from benchmarks import kernels
from benchmarks.measuring import ROOT, SOLVSPEC, Figures, call, paired, peak_megabytes, same, seconds

KINDS = {"bond": 0.6, "covered_bond": 0.1, "sovereign": 0.15, "equity_type1": 0.1, "property": 0.05}


def insurer(folder: Path, rows: int) -> Path:
    """The composite example, with so many positions of 20,000 issuers."""
    shutil.copytree(ROOT / "examples" / "composite", folder)
    random = np.random.default_rng(3)
    issuer, kind = random.integers(0, 20_000, rows), random.choice(len(KINDS), rows, p=[*KINDS.values()])
    ratings = pl.Series(["AAA", "AA", "A", "BBB", "BB", "B", "NR"])
    columns = {
        "id": "P" + pl.int_range(rows, eager=True).cast(str),
        "kind": pl.Series(list(KINDS)).gather(kind),
        "issuer": "Issuer " + pl.Series(issuer).cast(str),
        "currency": pl.Series(["USD", *["EUR"] * 9]).gather(issuer % 10),
        "value": (random.uniform(0.1, 1.9, rows) * 5.3e9 / rows).round(2),
        "duration": pl.Series(np.where(kind < 3, random.uniform(0.2, 20, rows).round(2), np.nan)).fill_nan(
            None
        ),
        "rating": ratings.gather(issuer % len(ratings)),
    }
    pl.DataFrame(columns).write_csv(folder / "assets.csv")
    return folder / "case.yaml"


def positions(folder: Path) -> Figures:
    small, large = insurer(folder / "small", 100_000), insurer(folder / "large", 1_000_000)
    assets = large.with_name("assets.csv")
    found = json.loads(call(*SOLVSPEC, "run", large, "--json", "--target", "market.property"))["results"]
    table = pl.read_csv(assets)
    held = table.filter(kind="property")["value"].sum()
    same(
        found["market.property"],
        held * solvspec.run(large, targets=["market.property.shock"])["market.property.shock"],
    )
    reading = f"import polars; polars.read_csv({str(assets)!r})"
    ratio = paired(lambda: call(*SOLVSPEC, "run", large), lambda: call(sys.executable, "-c", reading), 7)
    yield "A run on 1,000,000 positions, over Polars reading them", str(ratio)
    ratio = paired(lambda: call(*SOLVSPEC, "run", large), lambda: call(*SOLVSPEC, "run", small), 5)
    yield "Time of 1,000,000 positions, over 100,000", str(ratio)
    peaks = [peak_megabytes([*SOLVSPEC, "run", case]) for case in (large, small)]
    yield (
        "Memory of 1,000,000 positions, over 100,000",
        "{:.1f} times ({:,.0f} MB against {:,.0f} MB)".format(peaks[0] / peaks[1], *peaks),
    )
    case = {"market.interest": 3e7, "market.equity.index": 1187, "market.equity.index_average": 1050}
    case |= {"market.interest.up": 3e7, "market.interest.down": 0, "market.spread.credit_derivatives": 0}
    case |= dict.fromkeys(("default", "life", "health", "non_life", "intangibles"), 100000000.0)
    case |= dict.fromkeys(("operational", "adjustment"), 0)
    function = solvspec.load(kernels.REGIME).compile(
        ["scr"], inputs=["assets"], fixed=case, currency="EUR", date="2026-12-31"
    )
    prepared = function.prepare({"assets": table})
    slopes = function.gradient(prepared)["assets.value"]
    up, down = (
        function({"assets": table.with_columns(pl.col("value") * by)})["scr"] for by in (1.0001, 0.9999)
    )
    np.testing.assert_allclose(slopes @ table["value"].to_numpy(), (up - down) / 0.0002, rtol=1e-6)
    ratio = paired(lambda: function.gradient(prepared), lambda: function(prepared), 9)
    yield "The SCR's gradient in 1,000,000 positions, over one evaluation", str(ratio)


def scenarios(folder: Path) -> Figures:
    case, inputs = folder / "case.yaml", kernels.scenarios(10_000_000)
    case.write_text(f"format: 1\nregime: {kernels.REGIME}\ntargets: [bscr]\n")
    expected = solvspec.load(kernels.REGIME).compile(["bscr"], inputs=list(inputs))(inputs)["bscr"]
    for ending, write, scan in (
        ("csv", pl.DataFrame.write_csv, pl.scan_csv),
        ("parquet", pl.DataFrame.write_parquet, pl.scan_parquet),
    ):
        table, out, peak = folder / f"table.{ending}", folder / f"out.{ending}", []
        write(pl.DataFrame(inputs), table)
        command = [*SOLVSPEC, "scenarios", case, table, "--out", out]
        took = seconds(lambda command=command, peak=peak: peak.append(peak_megabytes(command)))
        same(scan(out).select("bscr").collect()["bscr"], expected)
        yield f"10,000,000 scenarios from and to .{ending}", f"{peak[0]:,.0f} MB at the peak ({took:.0f} s)"
        table.unlink(), out.unlink()


def start_up(folder: Path, name: str) -> Figures:
    spec, case, edits = folder / "own.yaml", ROOT / "examples" / name / "case.yaml", count()

    def numpy() -> None:
        call(sys.executable, "-c", "import numpy")

    def edited() -> None:
        rate = {"value": 0.05 + next(edits) / 1e5, "source": {"at": name, "confirmed": "recalled"}}
        overlay = {"format": 1, "extends": kernels.REGIME, "title": "Edited"}
        spec.write_text(json.dumps(overlay | {"parameters": {"risk_margin.cost_of_capital": rate}}))
        call(*SOLVSPEC, "run", case, "--regime", spec)

    warm = paired(lambda: call(*SOLVSPEC, "run", case), numpy, 7)
    yield f"A warm run of {name}, over importing NumPy", str(warm)
    yield f"A run of {name} after a spec edit, over importing NumPy", str(paired(edited, numpy, 3))


def measure() -> Figures:
    with TemporaryDirectory() as folder:
        for name in ("life-portfolio", "composite"):
            yield from start_up(Path(folder), name)
        yield from positions(Path(folder))
        yield from scenarios(Path(folder))
