from __future__ import annotations

import json
from typing import Annotated

import typer

from solvspec.api.solving import solve
from solvspec.cli import options
from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.files import layouts
from solvspec.interpreter.model import Quantity
from solvspec.reading.binding.varied import varied
from solvspec.reading.problems import Refused
from solvspec.reading.spelling import numbers
from solvspec.reports.terminal.lines import columns, emit
from solvspec.reports.text import figure


def _number(option: str, text: str, quantity: Quantity, currency: str | None) -> float:
    try:
        return numbers.checked(numbers.number(text.strip(), quantity, None, currency), quantity)
    except Refused as refusal:
        raise InputError(f"{option}: {refusal}") from None


def command(
    case: options.Case,
    vary: Annotated[
        str, typer.Option("--vary", metavar="NAME", help="What to solve for: NAME or NAME[LABEL].")
    ],
    target: Annotated[str, typer.Option("--target", metavar="NAME=LEVEL", help="The figure, and its level.")],
    between: Annotated[
        str | None, typer.Option("--between", metavar="FROM:TO", help="Search here, and not around the case.")
    ] = None,
    regime: options.Regime = None,
    sets: options.Sets = None,
    method: options.Methods = None,
    as_object: options.Json = False,
) -> None:
    """Reverse stress: find the value of an input at which a figure reaches a level."""
    name, written = options.pair("--target", target)
    job = options.job_for(case, regime, [name], sets, method)
    if name not in job.model.quantities:
        raise InputError(
            f"--target: {name!r} is no figure of {job.model.version}.{suggest(name, job.model.quantities)}"
        )
    try:
        free = varied(job.model, job.data, vary)
    except Refused as refusal:
        raise InputError(f"--vary: {refusal}") from None
    goal, currency, ends = job.model.quantities[name], job.data.currency, None
    if between is not None:
        if between.count(":") != 1:
            raise InputError(f"--between {between}: write it as FROM:TO.")
        low, high = (_number("--between", each, free.quantity, currency) for each in between.split(":"))
        ends = low, high
    found = solve(job, free, _number("--target", written, goal, currency), ends)
    if as_object:
        results = {free.text: found.value, name: found.reached}
        answer = {
            "format": layouts.SOLVE_JSON,
            "regime": job.heading.regime,
            "results": results,
            "warnings": found.warnings,
        }
        print(json.dumps(answer, indent=2))
    else:
        rows = [["", "In the case", "Solved", ""]]
        for text, quantity, old, new in (
            (free.text, free.quantity, found.start, found.value),
            (name, goal, found.before, found.reached),
        ):
            size = max(abs(old or 0), abs(new))
            shown = [
                ""
                if each is None
                else figure(each, "money", size)
                if quantity.unit == "money"
                else f"{each:.6g}"
                for each in (old, new)
            ]
            rows.append([quantity.title, *shown, text])
        emit([(f"Under {job.heading.regime}", "bold"), *((line, "") for line in columns(rows, right=(1, 2)))])
    options.warn(found.warnings)
