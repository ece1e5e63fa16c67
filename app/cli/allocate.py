from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.job import Job
from solvspec.cli import options
from solvspec.compiler.allocation import allocate
from solvspec.interpreter.errors import InputError, choices
from solvspec.reports.terminal.allocation import table, view
from solvspec.reports.terminal.lines import emit
from solvspec.reports.writing.parts import check_table_destination, write_table

_OUT = "Write every position and sensitivity: .csv or .parquet."


def _main_amount(job: Job) -> str:
    """The first of the case's targets that is one amount, or else the first of all."""
    quantities = filter(None, map(job.model.quantities.get, job.targets))
    return next((each.name for each in quantities if each.unit == "money" and not each.over), job.targets[0])


def command(
    case: options.Case,
    out: Annotated[Path | None, typer.Option("--out", metavar="FILE", help=_OUT)] = None,
    target: Annotated[
        str | None, typer.Option("--target", metavar="NAME", help="The figure to allocate.")
    ] = None,
    by: Annotated[
        list[str] | None, typer.Option("--by", metavar="COLUMN", help="Add up rows by a column.")
    ] = None,
    regime: options.Regime = None,
    sets: options.Sets = None,
    method: options.Methods = None,
) -> None:
    """Allocate capital to modules and positions, and show its sensitivity to each input and parameter."""
    job = options.job_for(case, regime, [target] if target else None, sets, method)
    if out:
        check_table_destination(out, job.heading.reads)
    name, by = target or _main_amount(job), by or []
    outcome = replace(job, targets=(name,)).run()
    allocation = allocate(outcome, name)
    known = [allocation.columns(source) for source in allocation.sources]
    if by and not any(set(by) <= set(columns) for columns in known):
        every = list(dict.fromkeys(column for columns in known for column in columns))
        odd = next((each for each in by if each not in every), None)
        fix = choices(odd, every) if odd and every else " Name columns of one table that holds amounts."
        raise InputError(f"--by {', '.join(by)}: no table behind {name} has such columns.{fix}")
    if out:
        write_table(table(allocation, by), out, job.heading.reads)
    emit(view(allocation, by))
    options.warn(dict.fromkeys([*outcome.warnings, *allocation.warnings]))
