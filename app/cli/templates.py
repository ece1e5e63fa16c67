from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from solvspec.interpreter.errors import InputError
from solvspec.reports.writing.files import write_file


def command(folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="Where to write them.")]) -> None:
    """Write out the templates of the documents, to edit for a house style or another language."""
    from solvspec.reports.document.templating import replaceable

    copies = {folder / name: each for name, each in replaceable().items()}
    for path in copies:
        if path.exists():
            raise InputError(f"{path}: exists, and may hold your edits. Delete it, or choose another folder.")
    for path, ours in copies.items():
        with suppress(OSError):  # writing then says what is wrong
            path.parent.mkdir(parents=True, exist_ok=True)
        write_file(path, ours.read_bytes())
    print(f"Wrote {len(copies)} templates. Keep those that you change, and add --templates {folder}.")
