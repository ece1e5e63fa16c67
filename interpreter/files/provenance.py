"""Where a run came from: its files, its regime, and what was set from outside."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from solvspec.interpreter.files.library import Reference


def stamp(path: Path) -> tuple[int, int] | None:
    try:
        found = path.stat()
    except OSError:
        return None
    return found.st_size, found.st_mtime_ns


@dataclass(frozen=True)
class Origin:
    """How a run was put together, so that an audit pack can do it again."""

    reference: Reference
    stamps: Mapping[Path, tuple[int, int] | None]  # of the case and its tables, when they were read
    direct: Mapping[str, Path | None]  # the names given from outside a case, each with its file if it is one
    chosen: Mapping[str, str]  # the methods picked from outside a case
    line: int = 0  # where the case starts in its file
    variants: tuple[str, ...] = ()  # the keys of its `under` that applied
    unused: tuple[str, ...] = ()  # its names that the regime does not have

    def changed_files(self) -> list[Path]:
        return [path for path, then in self.stamps.items() if stamp(path) != then]


@dataclass(frozen=True)
class Heading:
    """What a run is about, beyond its figures."""

    regime: str  # as asked for: name@date, or a path
    title: str = ""
    source: str = ""
    date: date | None = None
    case: Path | None = None
    reads: tuple[Path, ...] = ()  # every file, and folder of specs, that the run was read from
    warnings: tuple[str, ...] = ()  # those that arose before the calculation
    origin: Origin | None = None

    @property
    def folders(self) -> list[Path]:
        """Of all that was read. A document leaves them out of its paths."""
        paths = filter(None, (self.case, *self.reads))
        return [each.parent for path in paths for each in (path, path.resolve())]
