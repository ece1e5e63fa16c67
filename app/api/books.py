"""Writes a regime's formula book, or the redline between two."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from solvspec.api.regime import find_regime
from solvspec.api.testing import WorkedExample, differences
from solvspec.interpreter import model as m
from solvspec.interpreter.errors import Error, InputError
from solvspec.interpreter.files.cache import forgetting
from solvspec.interpreter.loading import loaded
from solvspec.reports.book.examples import Rerun
from solvspec.reports.book.redline import redline_data
from solvspec.reports.book.whole import book_data
from solvspec.reports.document.publishing import ENDINGS, document, written
from solvspec.reports.document.templating import Templates
from solvspec.reports.writing.files import check_destination, write_file


def _rerun(model: m.Model, name: str, method: m.Method, example: m.Example) -> Rerun:
    worked = WorkedExample(name, method, example)
    try:
        with forgetting():
            found = worked.found(worked.job(model).run())
        return Rerun(not any(differences(name, example.expect, found, example.within)), found)
    except Error:
        return Rerun(False)


def write_books(regimes: Sequence[str], paths: Sequence[Path], templates: Path | None) -> Iterator[str]:
    """Yields a line for each file as it is written."""
    for path in paths:
        if path.suffix.lower() not in ENDINGS:
            raise InputError(
                f"{path}: a book cannot be this kind of file. End the name in .html, .pdf or .md."
            )
        check_destination(path)
    using, references = Templates(templates), [find_regime(each) for each in regimes]
    first, *others = (loaded.model_of(each) for each in references)
    if others:
        name, data = "redline.jinja", redline_data(first, others[0], loaded.outline(references[1]), _rerun)
    else:
        name, data = "book.jinja", book_data(first, _rerun)
    reads = [root for each in references for root in loaded.spec_roots(each)]
    for path in paths:
        made = document(name, data | {"on_screen": path.suffix.lower() == ".html"}, using)
        write_file(path, written(made, path.suffix, using), reads)
        yield f"Wrote {path}: {made.kind.lower()}, {made.subtitle}"
