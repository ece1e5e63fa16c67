"""Arguments and options that several commands share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.job import Job
from solvspec.api.running import one_case, prepare
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files import documents
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.model import Place
from solvspec.reports.terminal.lines import emit

Case = Annotated[str, typer.Argument(metavar="CASE", help="A YAML case, a filled workbook, or example:NAME.")]
RegimeName = Annotated[
    str, typer.Argument(metavar="REGIME", help="A name, name@YYYY-MM-DD, or the path of a spec.")
]
Regime = Annotated[
    str | None, typer.Option("--regime", metavar="REGIME", help="Run under this regime instead.")
]
Targets = Annotated[list[str] | None, typer.Option("--target", metavar="NAME", help="A figure to compute.")]
Sets = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Give or override a value.")
]
Methods = Annotated[
    list[str] | None, typer.Option("--method", metavar="RULE=METHOD", help="Pick a rule's method.")
]
Plan = Annotated[
    str | None, typer.Option("--plan", metavar="FILE", help="The business plan, in place of the case's own.")
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
Templates = Annotated[
    Path | None,
    typer.Option(
        "--templates", metavar="FOLDER", help="Write documents and workbooks with your own templates."
    ),
]


def pair(option: str, text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name.strip() and equals and value.strip()):
        raise InputError(f"{option} {text}: write it as NAME=VALUE.")
    return name.strip(), value.strip()


def pairs(option: str, written: Sequence[str] | None) -> Mapped:
    found = Mapped(Place(option))
    for name, value in (pair(option, text) for text in written or ()):
        if name in found:
            raise InputError(f"{option} {name} is given twice. Keep one.")
        found[name] = documents.parse(value.encode(), option)[0] if value[0] in "[{" else value
    return found


def job_for(
    case: str,
    regime: str | None,
    targets: Sequence[str] | None,
    sets: Sequence[str] | None,
    methods: Sequence[str] | None,
) -> Job:
    return prepare(one_case(case), regime, targets, pairs("--method", methods), pairs("--set", sets))


def warn(warnings: Iterable[str]) -> None:
    if lines := [(f"warning: {text}", "yellow") for text in warnings]:
        emit(lines, error=True)
