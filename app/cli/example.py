from __future__ import annotations

import shutil
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.examples import CASE, PREFIX, example_folder, examples
from solvspec.interpreter.errors import InputError
from solvspec.reading.casefile.cases import read_cases
from solvspec.reports.terminal.lines import columns


def command(
    name: Annotated[str | None, typer.Argument(help="The example to copy into ./NAME.")] = None,
) -> None:
    """List the examples, or copy one here to edit."""
    if name is None:
        print(
            "\n".join(
                columns([(key, read_cases(folder / CASE)[0].title) for key, folder in examples().items()])
            )
        )
        print(f"\nRun one in place with: solvspec run {PREFIX}NAME")
        return
    try:
        shutil.copytree(example_folder(name), name, copy_function=shutil.copyfile)
    except OSError as cause:
        raise InputError(
            f"{name}: cannot be created ({cause.strerror}). Move it away, or work elsewhere."
        ) from None
    print(f"Copied. Run it with: solvspec run {Path(name) / CASE}")
