from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from solvspec.cli import options


def command(
    regime: options.RegimeName,
    out: Annotated[
        list[Path], typer.Option("--out", metavar="FILE", help="The book to write (.html, .pdf, .md).")
    ],
    other: Annotated[
        str | None, typer.Argument(metavar="[OTHER]", help="A second regime, for a redline from the first.")
    ] = None,
    templates: options.Templates = None,
) -> None:
    """Write a regime's formula book, or the redline between two."""
    from solvspec.api.books import write_books

    for line in write_books([regime] if other is None else [regime, other], out, templates):
        print(line)
