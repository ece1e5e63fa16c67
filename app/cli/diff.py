from __future__ import annotations

import json
from typing import Annotated

import typer

from solvspec.api.regime import find_regime
from solvspec.cli import options
from solvspec.interpreter.loading import loaded
from solvspec.reports.terminal.lines import emit


def command(
    first: Annotated[str, typer.Argument(metavar="A", help="The regime before.")],
    second: Annotated[str, typer.Argument(metavar="B", help="The regime after.")],
    as_object: options.Json = False,
) -> None:
    """Show what changed in the law between two regimes or versions."""
    from solvspec.interpreter.comparing.diff import diff
    from solvspec.reports.terminal.diff import diff_json, diff_view

    before, after = find_regime(first), find_regime(second)
    model = loaded.model_of(after)
    found = diff(loaded.model_of(before), model)
    if as_object:
        print(json.dumps(diff_json(before.label, after.label, found), indent=2))
    else:
        emit(diff_view(before.label, after.label, model, found))
