"""While an audit pack is verified, every path that its specs and its case name leads into the pack."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path, PurePosixPath

from solvspec.interpreter.errors import InputError

_ROOT: ContextVar[Path | None] = ContextVar("root", default=None)


@contextmanager
def confined(root: Path) -> Iterator[None]:
    token = _ROOT.set(root.resolve())
    try:
        yield
    finally:
        _ROOT.reset(token)


def pack_root() -> Path | None:
    return _ROOT.get()


def located(path: Path) -> Path:
    """A path that leads out of the pack stands for the file in it that ends in the same way."""
    root = _ROOT.get()
    if root is None:
        return path
    plain = Path(os.path.normpath(str(path).replace("\\", "/")))
    if plain.is_relative_to(root) and os.path.exists(plain):
        return plain
    parts = PurePosixPath(plain.as_posix()).parts[-50:]
    for start in range(len(parts)):
        for folder in sorted(each for each in root.iterdir() if each.is_dir()):
            candidate = Path(os.path.normpath(folder.joinpath(*parts[start:])))
            if candidate.is_relative_to(folder) and os.path.exists(candidate):
                return candidate
    raise InputError(f"{plain.name!r} is named, but is not in the pack. Ask for a complete one.")
