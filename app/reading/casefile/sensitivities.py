"""A user's own sensitivities: each a title, with the inputs that it sets."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files import documents, layouts
from solvspec.interpreter.files.documents import Mapped

KEY = "sensitivities"
_FORM = "Write a title, then the inputs that it sets, as in 'Crash: {NAME: VALUE}'."


def read_sensitivities(written: object, place: object) -> dict[str, Mapping[str, Any]]:
    if not isinstance(written, Mapping) or not written:
        raise InputError(f"{place}: there are no sensitivities. {_FORM}")
    for title, change in written.items():
        if not isinstance(change, Mapping) or not change or any(each is None for each in change.values()):
            at = written.at(title) if isinstance(written, Mapped) else place
            raise InputError(f"{at}: the sensitivity {title!r} does not give a value to an input. {_FORM}")
    return {str(title): change for title, change in written.items()}


def read_file(path: Path) -> dict[str, Mapping[str, Any]]:
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(
            f"{path}: sensitivities are read from a YAML file. For a table, use 'solvspec scenarios'."
        )
    found = documents.parse(documents.read_bytes(path), str(path))
    written = documents.versioned(found[0] if len(found) == 1 else None, str(path), layouts.SENSITIVITIES)
    if others := [key for key in written if key not in ("format", KEY)]:
        raise InputError(
            f"{written.at(others[0])}: unknown key {others[0]!r}. Put each sensitivity under '{KEY}:'."
        )
    return read_sensitivities(written.get(KEY), written.place)
