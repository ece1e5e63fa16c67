"""Which file a projection writes, by the ending of its name."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path

from solvspec.interpreter.errors import InputError
from solvspec.reports.plan.figures import Figures
from solvspec.reports.writing.files import replacing


def _json(figures: Figures, path: Path) -> None:
    path.write_text(json.dumps(figures.as_json(), indent=2) + "\n", encoding="utf-8")


_WRITERS = {".json": _json}


def writer_of(path: Path) -> Callable[[Figures, Path], None]:
    if path.suffix.lower() not in _WRITERS:
        raise InputError(
            f"{path}: a projection cannot be written to this kind of file. "
            f"End the name in {', '.join(_WRITERS)}."
        )
    return _WRITERS[path.suffix.lower()]


def write(figures: Figures, path: Path) -> None:
    writer = writer_of(path)
    with replacing(path, figures.heading.reads) as partial:
        writer(figures, partial)
