"""Parquet files, of which a damaged one must give a message and nothing else."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from solvspec.interpreter.errors import InputError
from solvspec.reading import limits
from solvspec.reading.files import frames
from solvspec.reading.files.sheets import Sheet

# Decodes a file that has no more than the most cells, so many at a time.
_TRIAL = """
import sys, polars as pl
scan, (most, cells) = pl.scan_parquet(sys.argv[1], glob=False), map(int, sys.argv[2:])
rows, width = scan.select(pl.len()).collect().item(), len(scan.collect_schema())
step = max(cells // width, 1)
for start in range(0, rows if rows * width <= most else 0, step):
    scan.slice(start, step).collect()
"""


@contextmanager
def _without_panics() -> Iterator[None]:
    """Polars prints a panic itself, below Python, before it raises it."""
    try:
        saved = os.dup(2)
    except OSError:  # there is no standard error
        yield
        return
    with open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), 2)
    try:
        yield
    finally:
        os.dup2(saved, 2)
        os.close(saved)


def _damaged(path: Path) -> InputError:
    return InputError(f"{path}: is not a sound Parquet file. Export it again.")


def _ends_the_process(path: Path, cells: int) -> bool:
    """Where a damaged page claims an absurd size, Polars aborts, which no handler can catch."""
    import subprocess

    most = limits.MAX_CELLS if not cells else sys.maxsize
    command = [sys.executable, "-P", "-c", _TRIAL, str(path), str(most), str(cells or most)]
    try:
        ended = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    except (OSError, TypeError):  # there is no Python to start
        return False
    return ended.returncode not in (0, 1)  # 1 is an exception, which reading meets again


def _pieces(path: Path, cells: int = 0) -> Iterator[Sheet]:
    import polars as pl

    try:
        with _without_panics():
            scan = pl.scan_parquet(path, glob=False)
            rows, width = scan.select(pl.len()).collect().item(), len(scan.collect_schema())
        step = max(cells // max(width, 1) if cells else rows, 1)
        frames.check_shape(min(step, rows), width, str(path))
        for start in range(0, max(rows, 1), step):
            with _without_panics():
                columns = [(each.name, each) for each in scan.slice(start, step).collect()]
            sheet = frames.from_columns(columns, str(path), str(path))
            yield replace(sheet, lines=sheet.lines + start) if start else sheet
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException):
        raise _damaged(path) from None


def read(path: Path, cells: int = 0) -> Iterator[Sheet]:
    """In pieces of about so many cells, or whole."""
    if _ends_the_process(path, cells):
        raise _damaged(path)
    return _pieces(path, cells)
