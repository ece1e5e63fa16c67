"""Opens whatever a case names for a table."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from io import BytesIO
from pathlib import Path, PureWindowsPath
from typing import Any

from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.files.confinement import located
from solvspec.reading import limits
from solvspec.reading.files import frames, parquet, xtbml
from solvspec.reading.files.sheets import Row, Sheet, Wanted
from solvspec.reading.files.text_files import check_size, read_rows, read_text, read_text_file
from solvspec.reading.progress import working
from solvspec.reading.settings import Reading

_PIECE = 16_000_000  # bytes


def has_settings(source: object) -> bool:
    """Whether this is `{file: ..., setting: ...}` or `{data: ..., setting: ...}`, not a row or columns."""
    return isinstance(source, Mapping) and (
        isinstance(source.get("file"), str | os.PathLike)
        or ("file" in source and isinstance(source.get("format"), str))
        or frames.is_frame(source.get("data"))
        or isinstance(source.get("data"), Mapping | list)
    )


def split(source: Any) -> list[Any]:
    """The sources in what may be a list of them. Rows among them count as one more."""

    def is_source(item: object) -> bool:
        return isinstance(item, str | os.PathLike | Sheet) or has_settings(item) or frames.is_frame(item)

    if not isinstance(source, list | tuple) or not any(map(is_source, source[:100])):
        return [source]
    rows = [item for item in source if not is_source(item)]
    return [*filter(is_source, source), *([rows] if rows else [])]


def unquoted(written: str | os.PathLike[str]) -> str:
    return re.sub(r"""^\s*["'“„](.*)["'”“]\s*$""", r"\1", os.fspath(written)).strip("\u202a\u202c")


def from_here(written: str | os.PathLike[str]) -> str:
    """A path that starts from the caller's folder, not from the case's."""
    text = unquoted(written)
    return text if os.name != "nt" and re.match(r"[A-Za-z]:|\\\\", text) else os.path.abspath(text)


def _from_windows(written: str, folder: Path) -> Path:
    """A drive that is not here stands for the case's folder, if the rest of the path ends there."""
    path = PureWindowsPath(written)
    if not path.drive:
        return folder / written.replace("\\", "/")
    own = [each.lower() for each in folder.absolute().parts]
    for start in range(1, min(len(path.parts), 50)):
        ending = folder.joinpath(*path.parts[start:])
        # The folder's name must match: last year's file has the same name as this year's.
        if path.parts[start - 1].lower() == own[-1] and ending.is_file():
            return ending
    return Path(written)


def find(written: str | os.PathLike[str], folder: Path, origin: str, any_size: bool = False) -> Path:
    """A path written on Windows works elsewhere too, also as Explorer copies it."""
    path = located(folder / unquoted(written))
    try:
        if not path.exists():
            path = _from_windows(unquoted(written), folder)
        if path.is_file():
            if not any_size and path.stat().st_size > limits.MAX_FILE_BYTES:
                raise InputError(
                    f"{path}: is larger than the limit of {limits.MAX_FILE_BYTES:,} bytes. Split it."
                )
            return path
        beside = os.listdir(path.parent)[:2000] if path.parent.is_dir() else []
    except (OSError, ValueError):
        beside = []
    if re.search(r"[\0-\x1f]", str(path)):
        raise InputError(
            f"{origin}: there is no file {str(path)[:300]!r}. In double quotes, YAML changes what follows a "
            "backslash: put the path in single quotes."
        )
    if (windows := PureWindowsPath(unquoted(written))).drive:
        raise InputError(
            f"{origin}: there is no file {str(windows)[:300]} on this computer. Put it beside the case, and "
            f"write {windows.name[:100]!r}."
        )
    raise InputError(
        f"{origin}: there is no file {str(path)[:300]!r}.{suggest(path.name, beside)} A path starts from "
        "the case's folder."
    )


@contextmanager
def opening(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as cause:
        raise InputError(
            f"{path}: cannot be read ({cause.strerror or cause}). If another program has it open, close it "
            "there."
        ) from None


def _first_bytes(path: Path) -> bytes:
    """The content says what kind of file it is, as endings often lie."""
    with opening(path), path.open("rb") as file:
        return file.read(4)


def is_workbook(path: Path) -> bool:
    return _first_bytes(path) in (b"PK\3\4", b"\xd0\xcf\x11\xe0")


def read_file(path: Path, wanted: Wanted, reading: Reading) -> Sheet:
    with opening(path):
        if is_workbook(path):
            from solvspec.reading.files.workbooks import Workbook

            return Workbook(path).table(wanted, reading.sheet)
        if reading.sheet:
            raise InputError(f"{path}: is not a workbook, so it has no sheets. Remove the setting 'sheet'.")
        if _first_bytes(path) == b"PAR1":
            return next(parquet.read(path))
        if xtbml.is_xtbml(path):
            return xtbml.read_xtbml(path)
        with working(f"Reading {path}", path.stat().st_size > 50_000_000):
            return read_text_file(path, wanted, reading)


def read_pieces(path: Path, wanted: Wanted, reading: Reading) -> Iterator[Sheet]:
    """A file of any length, in bounded memory. A long text file needs its header on its first line."""
    start = _first_bytes(path)
    with opening(path), path.open("rb") as file:
        if start == b"PAR1":
            yield from parquet.read(path, _PIECE // 8)
        elif path.stat().st_size <= _PIECE or is_workbook(path) or start[:2] in (b"\xff\xfe", b"\xfe\xff"):
            yield read_file(find(path, Path(), wanted.name), wanted, reading)
        else:
            header, skipped = file.readline(limits.MAX_LINE_BYTES + 2), 0
            while body := file.read(_PIECE) + file.readline(limits.MAX_LINE_BYTES + 2):
                check_size(BytesIO(header + body), str(path))
                sheet = read_text(header + body, str(path), replace(wanted, header_row=1), reading, skipped)
                skipped += len(sheet.lines)
                yield sheet


def read_grids(path: Path, wanted: Wanted, reading: Reading) -> Iterator[tuple[str, str, Sequence[Row]]]:
    """The origin, name and rows of each sheet, for a layout that has no one header."""
    with opening(path):
        if not is_workbook(path):
            yield str(path), path.stem, read_rows(path, wanted, reading)
            return
        from solvspec.reading.files.workbooks import Workbook

        workbook = Workbook(path)
        for name in [workbook.named(reading.sheet)] if reading.sheet else workbook.visible:
            grid = workbook.grid(name)
            yield grid.origin, name, grid.rows
