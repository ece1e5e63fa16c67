from __future__ import annotations

import json
from typing import TYPE_CHECKING, Annotated

import typer

from solvspec.api.solving import solve
from solvspec.cli import options
from solvspec.interpreter.entries import rolling
from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.files import layouts
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.model import NUMBER, Place, Quantity
from solvspec.reading.binding.varied import varied
from solvspec.reading.problems import Refused
from solvspec.reading.progress import working
from solvspec.reading.spelling import numbers
from solvspec.reports.terminal.lines import columns, emit
from solvspec.reports.text import figure

if TYPE_CHECKING:
    from solvspec.api.planning.years import Projector


def _number(option: str, text: str, quantity: Quantity, currency: str | None) -> float:
    try:
        return numbers.checked(numbers.number(text.strip(), quantity, None, currency), quantity)
    except Refused as refusal:
        raise InputError(f"{option}: {refusal}") from None


def _ends(between: str | None, quantity: Quantity, currency: str | None) -> tuple[float, float] | None:
    if between is None:
        return None
    if between.count(":") != 1:
        raise InputError(f"--between {between}: write it as FROM:TO.")
    low, high = (_number("--between", each, quantity, currency) for each in between.split(":"))
    return low, high


def _over_plan(
    projector: Projector,
    titles: list[str],
    vary: str,
    goal: Quantity,
    level: float,
    between: str | None,
    as_object: bool,
) -> None:
    from solvspec.api.planning import solving
    from solvspec.api.planning.result import chosen
    from solvspec.reports.terminal.plan import ratios_view

    bound = projector.bound(projector.regime, projector.plan.years[0] - 1)
    free = bound.model.quantities.get(bound.full_name(vary, Place("--vary")))
    if free is None or free.type != NUMBER:
        raise InputError(f"--vary {vary}: is no number. Try it in a scenario of the plan.")
    with working("Solving", long=True):
        ends = _ends(between, free, projector.case.currency)
        found = solving.solve(projector, chosen(projector, titles), free, goal, level, ends)
    if as_object:
        answer = {
            "format": layouts.SOLVE_JSON,
            "regime": bound.job.heading.regime,
            "results": {vary: found.value, goal.name: found.reached},
            "lowest": {"scenario": found.scenario, "year": found.year},
            "projection": found.projection.as_json(),
            "warnings": found.warnings,
        }
        print(json.dumps(answer, indent=2))
    else:
        rows = [
            [f"{free.title}, in every year", figure(found.value, free.unit, abs(found.value)), vary],
            [
                f"{goal.title} at its lowest ({found.scenario}, {found.year})",
                figure(found.reached, goal.unit, abs(found.reached)),
                goal.name,
            ],
        ]
        emit(
            [
                *ratios_view(found.projection.figures),
                ("", ""),
                *((each, "bold") for each in columns(rows, right=(1,))),
            ]
        )
    options.warn(found.warnings)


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
    plan: options.Plan = None,
    scenario: Annotated[
        list[str] | None,
        typer.Option("--scenario", metavar="TITLE", help="Keep the level under this one too."),
    ] = None,
) -> None:
    """Reverse stress: find the value of an input at which a figure reaches a level.

    For an input of the plan, such as its dividend, find the value that keeps every year above the level.
    """
    name, written = options.pair("--target", target)
    job = options.job_for(case, regime, [name], sets, method)
    if name not in job.model.quantities:
        raise InputError(
            f"--target: {name!r} is no figure of {job.model.version}.{suggest(name, job.model.quantities)}"
        )
    goal, currency = job.model.quantities[name], job.data.currency
    level = _number("--target", written, goal, currency)
    if vary.startswith(job.model.annexes[rolling.PROJECTION].get("names", {}).get("prefix", " ")):
        from solvspec.api.planning.result import projector_for

        with loaded.held():
            changes = options.pairs("--method", method), options.pairs("--set", sets)
            projector = projector_for(case, plan, regime, [name], *changes)
            return _over_plan(projector, scenario or [], vary, goal, level, between, as_object)
    if plan or scenario:
        raise InputError(f"--vary {vary}: is no input of a plan, so leave out --plan and --scenario.")
    try:
        free = varied(job.model, job.data, vary)
    except Refused as refusal:
        raise InputError(f"--vary: {refusal}") from None
    found = solve(job, free, level, _ends(between, free.quantity, currency))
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
        emit([(f"Under {job.model.version}", "bold"), *((line, "") for line in columns(rows, right=(1, 2)))])
    options.warn(found.warnings)
