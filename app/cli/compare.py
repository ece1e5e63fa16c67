from __future__ import annotations

import json
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.comparing import compare
from solvspec.api.running import Setting, one_case
from solvspec.cli import options
from solvspec.compiler.review.reviewing import reviewed
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.sentences import say
from solvspec.reading.progress import working
from solvspec.reports.terminal.comparison import comparison_json, comparison_view
from solvspec.reports.terminal.lines import emit
from solvspec.reports.writing.files import check_destination, replacing

_ALL = "all"
_ENDINGS = (".html", ".pdf", ".md")
_METHOD = f"Pick a method. Name a rule twice, or write RULE={_ALL}, to set its methods side by side."


def _settings(cases: list[str], regimes: list[str], methods: list[str], sets: list[str]) -> list[Setting]:
    if len(cases) > 1 and len(regimes) not in (0, 1, len(cases)):
        raise InputError("with several cases, give one --regime for all, or one for each.")
    count = max(len(cases), len(regimes))
    read = {path: one_case(path) for path in cases}
    # One case and one regime: the case's own regime is the other side, unless methods are.
    picked: dict[str, list[str]] = {}
    for rule, method in (options.pair("--method", text) for text in methods):
        picked.setdefault(rule, []).append(method)
    varied = [rule for rule, names in picked.items() if len(names) > 1 or names == [_ALL]]
    chosen: list[str | None] = [*regimes] or [None]
    if count == 1 and regimes and not varied:
        chosen, count = [None, *regimes], 2
    settings = []
    for index in range(count):
        path, regime = cases[index % len(cases)], chosen[index % len(chosen)]
        plain = Setting("", read[path], regime, {}, options.pairs("--set", sets))
        named = [path] * (len(cases) > 1) + [plain.reference.label] * (len(chosen) > 1)
        for combination in product(*(_methods(plain, rule, names) for rule, names in picked.items())):
            methods_here = dict(zip(picked, combination, strict=True))
            label = ", ".join([*named, *(f"{rule}={methods_here[rule]}" for rule in varied)])
            settings.append(
                Setting(label, plain.case, regime, methods_here, plain.inputs, [_ALL] in picked.values())
            )
    if len(settings) < 2:
        raise InputError(
            "there is nothing to compare. Give two cases, a --regime, or two methods of one rule."
        )
    return settings


def _readings(
    cases: list[str], regimes: list[str], methods: list[str], sets: list[str], targets: list[str]
) -> list[Setting]:
    if len(cases) > 1 or len(regimes) > 1:
        raise InputError("--readings takes one case, under one regime.")
    picked, inputs = dict(options.pairs("--method", methods)), options.pairs("--set", sets)
    own = Setting(
        say("comparison.own_readings"), one_case(cases[0]), next(iter(regimes), None), picked, inputs
    )
    others = [
        replace(own, label=f"{each.rule}={each.method}", methods=picked | {each.rule: each.method})
        for each in reviewed(own.job(targets).run(), thorough=True).review.readings
        if not each.problem
    ]
    if not others:
        raise InputError("no reading of the text moves these figures, so there is nothing to compare.")
    return [own, *others]


def _methods(setting: Setting, rule: str, names: list[str]) -> list[str]:
    known = getattr(loaded.model_of(setting.reference).entry(rule), "methods", {})
    return (
        [each.name for each in known.values() if each.formula or each.rows]
        if names == [_ALL] and known
        else names
    )


def command(
    cases: Annotated[list[str], typer.Argument(metavar="CASE...", help="One case, or several.")],
    regime: Annotated[
        list[str] | None, typer.Option("--regime", metavar="REGIME", help="A regime to run under.")
    ] = None,
    target: options.Targets = None,
    method: Annotated[list[str] | None, typer.Option("--method", metavar="RULE=METHOD", help=_METHOD)] = None,
    sets: options.Sets = None,
    readings: Annotated[
        bool,
        typer.Option("--readings", help="Set each reading that moves the figures beside the case's own."),
    ] = False,
    as_object: options.Json = False,
    out: Annotated[
        list[Path] | None,
        typer.Option("--out", metavar="FILE", help="Write a paper for the board (.html, .pdf, .md)."),
    ] = None,
    templates: options.Templates = None,
) -> None:
    """Set regimes, methods or cases side by side, and attribute the difference."""
    for path in out or ():
        if path.suffix.lower() not in _ENDINGS:
            raise InputError(
                f"{path}: a comparison cannot write this kind of file. End the name in .html, .pdf or .md."
            )
        check_destination(path)
    with working("Comparing", long=True):
        given = (cases, regime or [], method or [], sets or [])
        comparison = compare(_readings(*given, target or []) if readings else _settings(*given), target or ())
    for path in out or ():
        from solvspec.reports.report.bridge import write_paper

        with replacing(
            path, [each for side in comparison.sides for each in side.outcome.heading.reads]
        ) as partial:
            write_paper(comparison, partial, templates)
    if as_object:
        print(json.dumps(comparison_json(comparison), indent=2))
    else:
        emit(comparison_view(comparison))
    options.warn(comparison.warnings())
