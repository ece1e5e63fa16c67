"""Which file a projection writes, by the ending of its name."""

from __future__ import annotations

import json
from pathlib import Path

from solvspec.interpreter.errors import InputError
from solvspec.reports.plan.figures import Figures
from solvspec.reports.writing.files import replacing

ENDINGS = (".html", ".pdf", ".md", ".xlsx", ".json")


def ending_of(path: Path) -> str:
    if path.suffix.lower() not in ENDINGS:
        raise InputError(
            f"{path}: a projection cannot be written to this kind of file. "
            f"End the name in {', '.join(ENDINGS)}."
        )
    return path.suffix.lower()


def write(figures: Figures, path: Path, templates: Path | None = None) -> None:
    ending = ending_of(path)
    with replacing(path, figures.heading.reads) as partial:
        if ending == ".json":
            partial.write_text(json.dumps(figures.as_json(), indent=2) + "\n", encoding="utf-8")
        elif ending == ".xlsx":
            from solvspec.reports.plan.workbook import write_workbook

            write_workbook(figures, partial, templates)
        else:
            from solvspec.reports.plan.paper import write_paper

            write_paper(figures, partial, templates)
