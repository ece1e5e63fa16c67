from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from solvspec.cli import options
from solvspec.compiler.review.reviewing import reviewed
from solvspec.reports.outputs import as_json, ending_of, write_run
from solvspec.reports.terminal.lines import emit
from solvspec.reports.terminal.run import run_view
from solvspec.reports.writing.files import check_destination

_OUT = (
    "Also write a report (.html, .pdf, .md), live workbook (.xlsx), audit pack (.zip), QRTs (qrt.xlsx, "
    "qrt.csv) or .json."
)


def command(
    case: options.Case,
    regime: options.Regime = None,
    target: options.Targets = None,
    sets: options.Sets = None,
    method: options.Methods = None,
    as_object: options.Json = False,
    basis: Annotated[
        bool,
        typer.Option("--basis", help="List all defaults, unconfirmed figures and inputs without effect."),
    ] = False,
    out: Annotated[list[Path] | None, typer.Option("--out", metavar="FILE", help=_OUT)] = None,
    templates: options.Templates = None,
    taxonomy: Annotated[
        str | None, typer.Option("--taxonomy", metavar="VERSION", help="Of the reporting forms.")
    ] = None,
) -> None:
    """Compute a case, and print its capital tree."""
    job = options.job_for(case, regime, target, sets, method)
    for path in out or ():
        ending_of(path)
        check_destination(path, job.heading.reads)
    outcome = reviewed(job.run(), job.overridden, thorough=basis)
    for path in out or ():
        write_run(outcome, path, templates, taxonomy)
    if as_object:
        print(json.dumps(as_json(outcome), indent=2))
    else:
        emit(run_view(outcome, basis))
    options.warn(outcome.warnings)
