from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.regime import find_regime
from solvspec.cli import options
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.loading import loaded
from solvspec.reports.terminal.lines import emit


def command(
    first: Annotated[str, typer.Argument(metavar="A", help="The regime before.")],
    second: Annotated[str, typer.Argument(metavar="B", help="The regime after.")],
    as_object: options.Json = False,
    out: Annotated[
        list[Path] | None,
        typer.Option("--out", metavar="FILE", help="Also write the redline (.html, .pdf, .md)."),
    ] = None,
    templates: options.Templates = None,
) -> None:
    """Show what changed in the law between two regimes or versions."""
    from solvspec.interpreter.comparing.diff import diff
    from solvspec.reports.terminal.diff import diff_json, diff_view

    if templates and not out:
        raise InputError("--templates: no document is written. Add --out redline.html.")
    if out:
        from solvspec.api.books import write_books

        for line in write_books([first, second], out, templates):
            print(line, file=sys.stderr)
    before, after = find_regime(first), find_regime(second)
    model = loaded.model_of(after)
    found = diff(loaded.model_of(before), model)
    if as_object:
        print(json.dumps(diff_json(before.label, after.label, found), indent=2))
    else:
        emit(diff_view(before.version_label, after.version_label, model, found))
