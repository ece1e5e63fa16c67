"""The examples that ship in the package."""

from __future__ import annotations

from pathlib import Path

from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.files.library import PACKAGE

PREFIX = "example:"
CASE = "case.yaml"


def examples() -> dict[str, Path]:
    root = PACKAGE / "examples"
    return {folder.name: folder for folder in sorted(root.iterdir()) if (folder / CASE).is_file()}


def example_folder(name: str) -> Path:
    known = examples()
    if name not in known:
        raise InputError(f"there is no example {name!r}.{choices(name, known)}")
    return known[name]


def case_path(text: str) -> Path:
    return example_folder(text.removeprefix(PREFIX)) / CASE if text.startswith(PREFIX) else Path(text)
