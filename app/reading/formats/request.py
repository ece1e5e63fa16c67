"""A file that a case names in one of the field's formats."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.model import Model
from solvspec.interpreter.sentences import say
from solvspec.reading.columns.headers import formats_of
from solvspec.reading.files import sources
from solvspec.reading.problems import Refused, quoted
from solvspec.reading.settings import Reading, read_settings
from solvspec.reading.words import folded

T = TypeVar("T")


@dataclass(frozen=True)
class Request:
    name: str
    spec: Mapped  # the regime's description of the format
    written: Mapping[str, Any]
    folder: Path
    origin: str
    currency: str | None
    base: Reading

    def reading(self, shared: tuple[str, ...], own: tuple[str, ...]) -> Reading:
        """Checks the settings: `shared` ones with plain tables, and the format's `own`."""
        return read_settings(self.written, shared, self.base, self.origin, others=("file", "format", *own))

    def option(self, name: str, read: Callable[[Any], T]) -> T | None:
        try:
            return None if self.written.get(name) is None else read(self.written[name])
        except Refused as refusal:
            raise InputError(f"{self.origin}: setting '{name}': {refusal}") from None

    def paths(self) -> list[Path]:
        files = self.written.get("file")
        if not files:
            raise InputError(f"{self.origin}: the setting 'file' is missing. Give the path.")
        listed = files if isinstance(files, list | tuple) else [files]
        return [sources.find(str(each), self.folder, self.origin) for each in listed]

    def date_warning(self, day: datetime.date, origin: object) -> tuple[str, ...]:
        if self.base.date in (None, day):
            return ()
        return (say("file.other_date", place=origin, date=day, case_date=self.base.date),)


def format_for(model: Model, table: str, name: object, origin: str) -> str:
    known = formats_of(model, table)
    if folded(name) not in known:
        fix = choices(folded(name), known) if known else " Remove the setting."
        raise InputError(
            f"{origin}: {quoted(name)} is not a format that {model.name} reads for this table.{fix}"
        )
    return folded(name)
