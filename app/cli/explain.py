from __future__ import annotations

from dataclasses import replace
from typing import Annotated

import typer

from solvspec.cli import options
from solvspec.interpreter.errors import MissingInputs
from solvspec.reports.explain.explanation import explanation, split_name
from solvspec.reports.terminal.tracing import only_row, trace_of


def command(
    case: options.Case,
    name: Annotated[
        str, typer.Argument(help="A figure (name, name[label], name@context), or a position: table[row].")
    ],
    regime: options.Regime = None,
    sets: options.Sets = None,
    method: options.Methods = None,
) -> None:
    """Show where a figure comes from: formula, numbers, branch and article."""
    job = options.job_for(case, regime, None, sets, method)
    key, label = split_name(name)
    over = job.model.quantities[key].over if key in job.model.quantities else ()
    if label and (trace := trace_of(job.model, key)):
        job = replace(job, data=only_row(job.data, key, label), targets=tuple(trace["y"]))
    elif label and len(over) > 1 and trace_of(job.model, over[0]):
        # As a target, a figure of each row and step would be kept whole.
        row = label.rsplit(",", len(over) - 1)[0].strip()
        job = replace(job, data=only_row(job.data, over[0], row), targets=(key,))
    is_target = key in job.model.quantities and not job.model.quantities[key].members
    alone = replace(job, targets=(key,)) if is_target else job
    try:
        outcome = replace(job, targets=tuple(dict.fromkeys((*job.targets, *alone.targets)))).run()
    except MissingInputs:  # the case may hold enough for this figure, if not for its usual targets
        outcome = alone.run()
    print(explanation(outcome, name))
    options.warn(outcome.warnings)
