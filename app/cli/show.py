from __future__ import annotations

from typing import Annotated

import typer

from solvspec.api.regime import model_named
from solvspec.cli import options
from solvspec.reports.terminal.entry import entry_view
from solvspec.reports.text import printable


def command(
    regime: options.RegimeName,
    name: Annotated[str, typer.Argument(help="A rule, parameter, input, table or axis.")],
) -> None:
    """Show what a regime says about one name."""
    print(printable(entry_view(model_named(regime), name)))
