from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.cluster import on_cluster
from solvspec.api.sweeping import Sweep
from solvspec.cli import options
from solvspec.interpreter.errors import Error, InputError
from solvspec.reading.binding.scenarios import Block, Scenarios
from solvspec.reading.files import sources
from solvspec.reading.progress import working
from solvspec.reading.settings import Reading
from solvspec.reading.spelling.numbers import MARKS
from solvspec.reports.document.blocks import counted
from solvspec.reports.terminal.lines import emit
from solvspec.reports.writing.parts import Parts, check_table_destination

_TABLE = "CSV, Parquet or a workbook: a row for each scenario, a column for each NAME or NAME[LABEL] to vary."
_GRID = "Vary a name over A,B,C or FROM:TO:COUNT. All points of all grids are combined."
_MOST_WARNINGS = 30


def command(
    case: options.Case,
    out: Annotated[Path, typer.Option("--out", metavar="FILE", help="The results: .csv or .parquet.")],
    table: Annotated[Path | None, typer.Argument(metavar="[TABLE]", help=_TABLE)] = None,
    grid: Annotated[list[str] | None, typer.Option("--grid", metavar="NAME=VALUES", help=_GRID)] = None,
    target: options.Targets = None,
    regime: options.Regime = None,
    sets: options.Sets = None,
    method: options.Methods = None,
    decimal: Annotated[
        str | None,
        typer.Option("--decimal", metavar="MARK", help="point or comma, if the table leaves it open."),
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None,
) -> None:
    """Compute a case under each scenario of a table or grid. A stopped run resumes."""
    if not (table or grid):
        raise InputError("there are no scenarios. Name a TABLE, or give --grid NAME=FROM:TO:COUNT.")
    if decimal not in (None, *MARKS):
        raise InputError(f"--decimal {decimal}: write {' or '.join(MARKS)}.")
    sides = [options.pair("--grid", each) for each in grid or ()]
    if len(dict(sides)) < len(sides):
        raise InputError("--grid names one thing twice. Keep one.")
    job = options.job_for(case, regime, target, sets, method)
    table = table and sources.find(table, Path(), "TABLE", any_size=True)
    check_table_destination(out, (*job.heading.reads, *filter(None, [table])))
    scenarios = Scenarios(
        job.model, job.data, table, dict(sides), Reading(decimal=decimal and MARKS[decimal])
    )
    sweep, parts = Sweep(job, scenarios.columns, scenarios.points), Parts(out)
    warnings = dict.fromkeys(sweep.warnings())
    sizes: dict[str, int] = {}
    resumed, taken = [], 0

    def still_to_do() -> Iterator[tuple[str, Block]]:
        nonlocal taken
        for block in scenarios.blocks(sweep.block_size):
            key = sweep.fingerprint(block)
            sizes[key] = len(block)
            taken += len(block)
            if (earlier := parts.warnings(key)) is None:
                yield key, block
            else:
                resumed.append(len(block))
                warnings.update(dict.fromkeys(earlier))

    blocks = still_to_do()
    done = on_cluster(scheduler, sweep, blocks) if scheduler else ((key, sweep(each)) for key, each in blocks)
    try:
        with working("Computing scenarios", long=True):
            for key, part in done:
                parts.add(key, part.columns, part.warnings)
                parts.check_room(key, (scenarios.so_far - taken) / sizes[key])
                warnings |= dict.fromkeys(part.warnings)
            parts.join(sizes)
    except Error as error:
        error.args = (f"{error}{parts.kept()}",)
        raise
    earlier = f" {sum(resumed):,} of them come from a run that was stopped." if resumed else ""
    emit([(f"Wrote {counted(taken, 'scenario')} under {job.model.version} to {out}.{earlier}", "")])
    listed = [*scenarios.warnings, *warnings]
    more = [f"{len(listed) - _MOST_WARNINGS:,} more warnings."] if len(listed) > _MOST_WARNINGS else []
    options.warn([*listed[:_MOST_WARNINGS], *more])
