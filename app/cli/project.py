from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.planning.result import project
from solvspec.cli import options
from solvspec.reading.progress import working
from solvspec.reports.plan.outputs import ending_of
from solvspec.reports.terminal.lines import emit
from solvspec.reports.terminal.plan import plan_view
from solvspec.reports.writing.files import check_destination

_REGIME = "Fix one version for all years, as in name@2026-12-31. By default each has the one then in force."
_OUT = "Also write the board's paper (.html, .pdf, .md), a workbook (.xlsx) or .json."
_CASES = "Also write each projected year as an ordinary case, under this folder."


def command(
    case: options.Case,
    plan: options.Plan = None,
    regime: Annotated[str | None, typer.Option("--regime", metavar="REGIME", help=_REGIME)] = None,
    scenario: Annotated[
        list[str] | None, typer.Option("--scenario", metavar="TITLE", help="Only this one, and in detail.")
    ] = None,
    target: options.Targets = None,
    sets: options.Sets = None,
    method: options.Methods = None,
    as_object: options.Json = False,
    out: Annotated[list[Path] | None, typer.Option("--out", metavar="FILE", help=_OUT)] = None,
    cases: Annotated[Path | None, typer.Option("--cases", metavar="FOLDER", help=_CASES)] = None,
    templates: options.Templates = None,
) -> None:
    """Project the solvency ratio over the case's business plan, for the base and each scenario."""
    for path in out or ():
        ending_of(path)
        check_destination(path)
    methods, inputs = options.pairs("--method", method), options.pairs("--set", sets)
    with working("Projecting", long=True):
        found = project(
            case, plan, regime=regime, scenarios=scenario, targets=target, methods=methods, inputs=inputs
        )
    for path in out or ():
        found.write(path, templates)
    if cases:
        found.write_cases(cases)
    if as_object:
        print(json.dumps(found.as_json(), indent=2))
    else:
        emit(plan_view(found.figures, in_detail=bool(scenario)))
    options.warn(found.warnings)
