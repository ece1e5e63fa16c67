"""Finds regimes and their versions on disk."""

from __future__ import annotations

import hashlib
import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from solvspec.interpreter.errors import InputError, SpecError, choices
from solvspec.interpreter.files.confinement import located, pack_root
from solvspec.interpreter.files.documents import read_bytes

PACKAGE = Path(__file__).parents[2]  # or the checkout, whose folders have the same names
_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def shipped_folder() -> Path:
    if root := pack_root():
        return root / "specs"
    return PACKAGE / "specs"


def versions(root: Path) -> list[str]:
    return sorted(each.name for each in root.iterdir() if each.is_dir() and _DATE.fullmatch(each.name))


def shipped() -> dict[str, list[str]]:
    """The regimes that come with the package, each with the first days of its versions."""
    folders = sorted(each for each in shipped_folder().glob("*") if each.is_dir())
    return {folder.name: found for folder in folders if (found := versions(folder))}


@dataclass(frozen=True)
class Reference:
    """One version of a regime: a folder of dated folders, or a single file, whose `version` is empty."""

    name: str  # a shipped regime's name, or the path as the user gave it
    root: Path
    version: str
    asked: str  # the date that chose the version

    @property
    def label(self) -> str:
        return f"{self.name}@{self.asked}" if self.version else self.name

    @property
    def version_label(self) -> str:
        return f"{self.name}@{self.version}" if self.version else self.name


def find(text: str, on: date | None = None, folder: Path = Path()) -> Reference:
    """Resolve `name`, `name@date` or a path. A bare name takes the version in force `on` that day."""
    name, at, day = text.strip().rpartition("@")
    if not at or re.search(r"[/\\]|\.ya?ml$", day):
        name, day = text.strip(), ""
    known = shipped()
    if name.lower() in known and (name in known or not (folder / name).exists()):
        name = name.lower()
        root = shipped_folder() / name
    else:
        root = located(folder / name)
        name = root.as_posix()
        try:
            is_file, is_regime = root.is_file(), root.is_dir() and bool(versions(root))
        except OSError:
            is_file = is_regime = False
        if is_file and day:
            raise InputError(f"{text}: a spec file has no versions. Leave out '@{day}'.")
        if is_file:
            return Reference(name, root.resolve(), "", "")
        if not is_regime:
            raise InputError(f"unknown regime {text!r}, and no such spec file.{choices(text, known)}")
    return _version(name, root.resolve(), day, on)


def _version(name: str, root: Path, day: str, on: date | None) -> Reference:
    dated = versions(root)
    if day:
        try:
            on = date.fromisoformat(day)
        except ValueError:
            raise InputError(f"{name}@{day}: {day!r} is no date. Write {name}@YYYY-MM-DD.") from None
    if on is None and len(dated) > 1:
        raise InputError(f"{name} has several versions. Give a date, or name one, as in {name}@{dated[-1]}.")
    asked = on.isoformat() if on else dated[0]
    in_force = [each for each in dated if each <= asked]
    if not in_force:
        raise InputError(
            f"{name} applies from {dated[0]}, so no version is in force on {asked}. "
            f"To run its first version on that date, name it: {name}@{dated[0]}."
        )
    return Reference(name, root, in_force[-1], asked)


def spec_files(folder: Path, pattern: str = "**/*.yaml") -> list[Path]:
    """Without what macOS leaves beside each file on a foreign disk or in a zip file."""
    found = (each for each in folder.glob(pattern) if not each.name.startswith("._"))
    return sorted(found, key=Path.as_posix)


def content_digest(root: Path) -> str:
    """Of a file, or of every spec file below a folder, wherever it lies."""
    digest = hashlib.sha256()
    for path in spec_files(root) if root.is_dir() else [root]:
        digest.update(f"{path.relative_to(root).as_posix()}\0".encode())
        digest.update(hashlib.sha256(read_bytes(path, SpecError)).digest())
    return digest.hexdigest()
