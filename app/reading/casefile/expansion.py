"""Resolves the inputs that stand for others: a workbook's sheets, and filings."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path
from typing import Any

from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.model import Model, Place
from solvspec.interpreter.sentences import joined, say
from solvspec.reading.casefile.filled import Scaled, Tab, split_version
from solvspec.reading.columns.headers import Columns
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import Problems
from solvspec.reading.settings import AMOUNTS, Reading, at, place_of
from solvspec.reading.words import folded
from solvspec.reports.blank.contents import SHEET_NAME_LENGTH


@dataclass
class Expanded:
    inputs: Mapped = field(default_factory=Mapped)
    warnings: list[str] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    empty_sheets: list[str] = field(default_factory=list)


def _for_version(sheet: Sheet, version: str) -> Sheet:
    """A column for this version takes the place of the plain one, unless it is blank."""
    named = [split_version(each) for each in sheet.headers]
    own = {
        name: n for n, (name, its) in enumerate(named) if its == version and not sheet.columns[n].blank.all()
    }
    kept = [(name, own.get(name, n) if version else n) for n, (name, its) in enumerate(named) if not its]
    return replace(sheet, headers=[name for name, _ in kept], columns=[sheet.columns[n] for _, n in kept])


def _add_tab(model: Model, tab: Tab, place: Place, reading: Reading, into: Expanded) -> None:
    owners = (
        (each, name)
        for each in chain([model], reading.other_models)
        for name in each.tables
        if name[:SHEET_NAME_LENGTH] == folded(tab.name)
    )
    owner, name = next(owners, (model, ""))
    if not name:
        warning = say("case.unknown_sheet", place=place, version=model.version)
        into.warnings.append(joined((warning, suggest(folded(tab.name), model.tables))))
        return
    if not tab.workbook.grid(tab.name, top=100).rows:
        return
    sheet = tab.workbook.table(Columns(owner, owner.tables[name]).wanted(reading), tab.name)
    sheet = _for_version(sheet, tab.under)
    if all(each.blank.all() for each in sheet.columns):
        into.empty_sheets += [name] * (owner is model)
        return
    if owner is not model:
        into.warnings.append(say("case.other_version", place=place, version=model.version))
    elif name not in into.inputs:
        into.inputs.put(name, replace(sheet, amounts_in=tab.amounts_in), place)
    elif into.inputs.at(name).file.startswith(str(tab.workbook.path)):
        raise InputError(
            f"{place}: has rows, but {into.inputs.at(name)} gives {name} too. Keep one of the two."
        )


def _add_filing(
    model: Model,
    name: str,
    written: Any,
    place: str,
    folder: Path,
    currency: str | None,
    reading: Reading,
    into: Expanded,
) -> None:
    from solvspec.interpreter.formats.checking import checked_format
    from solvspec.reading.formats import filings
    from solvspec.reading.formats.request import Request

    settings = {"file": written} if isinstance(written, str | os.PathLike) else written
    if not isinstance(settings, Mapping):
        raise InputError(
            at(place, f"{name}: expected a path, or settings such as {{file: ..., amounts_in: ...}}.")
        )
    request = Request(name, checked_format(model, name), settings, folder, at(place, name), currency, reading)
    found, warnings = filings.read(request)
    into.warnings += warnings
    into.files += map(str, request.paths()) if "file" in settings else ()
    for each, value in found.items():
        if each not in into.inputs:  # what the case gives itself outranks the filing
            into.inputs.put(each, value, found.at(each))


def filing_names(model: Model) -> list[str]:
    formats = model.annexes.get("formats", {})
    return [
        name
        for name, each in formats.items()
        if isinstance(each, Mapping) and each.get("reader") == "filings"
    ]


def expand(
    model: Model,
    inputs: Mapping[str, Any],
    folder: Path,
    currency: str | None,
    reading: Reading,
    problems: Problems,
) -> Expanded:
    found, filings = Expanded(), filing_names(model)
    for name, value in inputs.items():
        if isinstance(value, Scaled) and name not in model.quantities:
            # A file that the workbook names has its own settings.
            is_rows = isinstance(value.value, list)
            unit = next(word for word, factor in AMOUNTS.items() if factor == value.amounts_in)
            value = {"data": value.value, "amounts_in": unit} if is_rows else value.value
        found.inputs.put(name, value, Place(place_of(inputs, name)))
    for name, value in list(found.inputs.items()):
        if isinstance(value, Tab) or name in filings:
            del found.inputs[name]
            with problems.collecting():
                if isinstance(value, Tab):
                    _add_tab(model, value, found.inputs.at(name), reading, found)
                else:
                    _add_filing(model, name, value, place_of(inputs, name), folder, currency, reading, found)
    return found
