from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.stressing import sensitivities
from solvspec.cli import options
from solvspec.reading.progress import working
from solvspec.reports.terminal.lines import emit
from solvspec.reports.terminal.sensitivities import sensitivities_view
from solvspec.reports.writing.files import check_destination

_OWN = "A YAML file of your own sensitivities. By default they are the case's, or else the usual set."
_OUT = "Also write a paper for the board (.html, .pdf, .md), or a table (.xlsx, .csv, .json)."


def command(
    case: options.Case,
    own: Annotated[Path | None, typer.Argument(metavar="[FILE]", help=_OWN)] = None,
    regime: options.Regime = None,
    target: options.Targets = None,
    sets: options.Sets = None,
    method: options.Methods = None,
    as_object: options.Json = False,
    out: Annotated[list[Path] | None, typer.Option("--out", metavar="FILE", help=_OUT)] = None,
    templates: options.Templates = None,
) -> None:
    """Show own funds, the capital requirement and their ratio under each of a set of shocks."""
    for path in out or ():
        from solvspec.reports.report.tornado import writer_of

        writer_of(path)
        check_destination(path, filter(None, [own]))
    methods, inputs = options.pairs("--method", method), options.pairs("--set", sets)
    with working("Computing sensitivities", long=True):
        result = sensitivities(case, own, regime=regime, targets=target, methods=methods, inputs=inputs)
    for path in out or ():
        result.write(path, templates=templates)
    if as_object:
        print(json.dumps(result.as_json(), indent=2))
    else:
        emit(sensitivities_view(result))
    options.warn(result.warnings)
