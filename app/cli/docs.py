from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.regime import find_regime
from solvspec.cli import options
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.loading import loaded
from solvspec.reports.document.blocks import Document
from solvspec.reports.writing.files import check_destination, write_file


def command(
    regime: options.RegimeName,
    out: Annotated[
        list[Path], typer.Option("--out", metavar="FILE", help="The book to write (.html, .pdf, .md).")
    ],
    other: Annotated[
        str | None, typer.Argument(metavar="[OTHER]", help="A second regime, for a redline from the first.")
    ] = None,
) -> None:
    """Write a regime's formula book, or the redline between two."""
    from solvspec.reports.book.redline import redline
    from solvspec.reports.book.whole import book
    from solvspec.reports.document.as_html import as_html
    from solvspec.reports.document.as_markdown import as_markdown
    from solvspec.reports.document.as_pdf import as_pdf

    forms: dict[str, Callable[[Document], str | bytes]] = {
        ".html": as_html,
        ".pdf": as_pdf,
        ".md": as_markdown,
    }
    for path in out:
        if path.suffix.lower() not in forms:
            raise InputError(
                f"{path}: a book cannot be this kind of file. End the name in .html, .pdf or .md."
            )
        check_destination(path)
    references = [find_regime(each) for each in (regime, other) if each is not None]
    models = [loaded.model_of(each) for each in references]
    document = book(*models) if other is None else redline(*models)
    reads = [root for each in references for root in loaded.spec_roots(each)]
    for path in out:
        write_file(path, forms[path.suffix.lower()](document), reads)
        print(f"Wrote {path}: {document.kind.lower()}, {document.subtitle}")
