from __future__ import annotations

import datetime
import os
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

import typer

from solvspec.cli.options import RegimeName, Targets
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files import library
from solvspec.interpreter.loading import loaded
from solvspec.reports.blank import as_yaml as input_template_yaml
from solvspec.reports.blank import contents as input_template
from solvspec.reports.blank.tailoring import offered_choices, tailored
from solvspec.reports.writing.files import check_destination, write_file


def _as_the_case_names_it(reference: library.Reference, folder: Path) -> str:
    if reference.name in library.shipped():
        return reference.name
    with suppress(ValueError):  # on another drive
        return Path(os.path.relpath(reference.root, folder.resolve())).as_posix()
    return reference.root.as_posix()


def _listing(flag: str, text: str) -> Any:
    return typer.Option(flag, metavar="NAMES", help=text)


def command(
    regime: RegimeName,
    out: Annotated[Path, typer.Option("--out", metavar="FILE", help="A workbook (.xlsx) or a case (.yaml).")],
    target: Targets = None,
    business: Annotated[
        list[str] | None, _listing("--business", "Ask only for this business, like motor.")
    ] = None,
    assets: Annotated[list[str] | None, _listing("--assets", "The assets held, like bonds,cash.")] = None,
    with_: Annotated[list[str] | None, _listing("--with", "What else is used, like triangles.")] = None,
    version: Annotated[
        list[str] | None,
        typer.Option("--version", metavar="DATE", help="Also for the law in force on this date."),
    ] = None,
) -> None:
    """Write a blank case to fill in: for your business and assets, or with every input."""
    if out.suffix.lower() not in (".xlsx", ".yaml", ".yml"):
        raise InputError(f"{out}: a template is a workbook or a YAML case. End the name in .xlsx or .yaml.")
    check_destination(out)
    reference = library.find(regime, datetime.date.today())
    date = (
        datetime.date.fromisoformat(reference.asked)
        if regime.strip().endswith(f"@{reference.asked}")
        else None
    )
    name = _as_the_case_names_it(reference, out.parent)
    days = [each.rpartition("@")[2] for text in version or () for each in text.split(",")]
    versions = [reference, *(library.find(f"{reference.name}@{day}") for day in days)]
    wholes = {
        f"{name}@{each.version}": input_template.plan(loaded.model_of(each), name, date, target or ())
        for each in sorted(versions, key=lambda each: each.version)
    }
    answers = {"business": business or [], "assets": assets or [], "with": with_ or []}
    template = tailored(wholes, answers) if days or any(answers.values()) else wholes.popitem()[1]
    if out.suffix.lower() == ".xlsx":
        from solvspec.reports.blank.as_workbook import workbook

        files = {out: workbook(template)}
    else:
        files = {
            out.parent / path: each for path, each in input_template_yaml.files(template, out.name).items()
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
    if not template.made_for and (choices := offered_choices(template.model)):
        print(f"It has every input. For a short one, say what you have:{choices}")
