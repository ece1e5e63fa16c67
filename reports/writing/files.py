"""Writing a file whole or not at all."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from solvspec.interpreter.errors import InputError


def check_destination(path: Path, reads: Iterable[Path] = ()) -> None:
    """Refuse a path that cannot be written, or that is one of the run's inputs, before any work is done."""
    if not path.parent.is_dir() or path.is_dir():
        raise InputError(f"{path}: cannot be written. Name a file in a folder that exists.")
    for each in reads if path.exists() else ():
        if each.exists() and (
            path.samefile(each) or (path.suffix == ".yaml" and each.resolve() in path.resolve().parents)
        ):
            raise InputError(
                f"{path}: is one of this run's inputs, and is never overwritten. Choose another name."
            )


@contextmanager
def replacing(path: Path, reads: Iterable[Path] = ()) -> Iterator[Path]:
    """Yields a path beside `path` to write to. It takes the place of `path` only if the block ends well."""
    check_destination(path, reads)
    partial = path.with_name(f".{path.stem}.{os.getpid()}.partial{path.suffix}")
    try:
        yield partial
        partial.replace(path)
    except OSError as cause:
        fix = "Close it" if isinstance(cause, PermissionError) else "Make room on its disk"
        raise InputError(
            f"{path}: cannot be written ({cause.strerror or cause}). {fix}, or choose another place."
        ) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def write_file(path: Path, content: str | bytes, reads: Iterable[Path] = ()) -> None:
    with replacing(path, reads) as partial:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)


def inert(text: str) -> str:
    """For a CSV cell.

    A spreadsheet would run text that starts like a formula, so an apostrophe goes first.
    """
    return f"'{text}" if text[:1] in ("=", "+", "-", "@", "\t", "\r") else text
