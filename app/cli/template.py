from __future__ import annotations

import datetime
import os
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from solvspec.cli.options import RegimeName, Targets
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files import library
from solvspec.interpreter.loading import loaded
from solvspec.reports.blank import as_yaml as input_template_yaml
from solvspec.reports.blank import contents as input_template
from solvspec.reports.writing.files import check_destination, write_file


def _as_the_case_names_it(reference: library.Reference, folder: Path) -> str:
    if reference.name in library.shipped():
        return reference.name
    with suppress(ValueError):  # on another drive
        return Path(os.path.relpath(reference.root, folder.resolve())).as_posix()
    return reference.root.as_posix()


def command(
    regime: RegimeName,
    out: Annotated[Path, typer.Option("--out", metavar="FILE", help="A workbook (.xlsx) or a case (.yaml).")],
    target: Targets = None,
) -> None:
    """Write a blank case to fill in, for the headline figures or for the targets."""
    if out.suffix.lower() not in (".xlsx", ".yaml", ".yml"):
        raise InputError(f"{out}: a template is a workbook or a YAML case. End the name in .xlsx or .yaml.")
    check_destination(out)
    reference = library.find(regime, datetime.date.today())
    date = (
        datetime.date.fromisoformat(reference.asked)
        if regime.strip().endswith(f"@{reference.asked}")
        else None
    )
    template = input_template.plan(
        loaded.model_of(reference), _as_the_case_names_it(reference, out.parent), date, target or ()
    )
    if out.suffix.lower() == ".xlsx":
        from solvspec.reports.blank.as_workbook import workbook

        files = {out: workbook(template)}
    else:
        files = {
            out.parent / name: each for name, each in input_template_yaml.files(template, out.name).items()
        }
    for path in files:
        if path.exists():
            raise InputError(f"{path}: exists, and may hold your figures. Delete it, or choose another name.")
    for path, content in reversed(files.items()):
        with suppress(OSError):  # writing then says what is wrong
            path.parent.mkdir(exist_ok=True)
        write_file(path, content)
    beside = f", and {len(files) - 1} blank tables in {[*files][-1].parent}" if len(files) > 1 else ""
    print(f"Wrote {out}{beside}. Fill it in, then run: solvspec run {out}")
