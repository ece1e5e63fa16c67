"""A sign of life during long work, on a terminal only."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from typing import Any

from solvspec.compiler.running.blocks import watcher

_PATIENCE = 1.0  # seconds
_is_showing = ContextVar("is_showing", default=False)


def _can_show() -> bool:
    return bool(sys.stderr and sys.stderr.isatty()) and not _is_showing.get()


@contextmanager
def working(text: str, long: bool) -> Iterator[None]:
    if not (long and _can_show()):
        yield
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = SpinnerColumn(), TextColumn("{task.description}", markup=False), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        progress.add_task(text)
        token = _is_showing.set(True)
        try:
            yield
        finally:
            _is_showing.reset(token)


@contextmanager
def counting_rows() -> Iterator[None]:
    """A bar for each pass over a long table, once the work has taken a moment."""
    if not _can_show():
        yield
        return
    start, bars = time.monotonic(), list[Any]()

    def show(table: str, done: int, rows: int) -> None:
        if not bars:
            if time.monotonic() - start < _PATIENCE:
                return
            from rich import progress
            from rich.console import Console

            count = progress.TextColumn(
                "{task.description}: {task.completed:,} of {task.total:,}", markup=False
            )
            columns = count, progress.BarColumn(), progress.TimeElapsedColumn()
            bars.append(
                stack.enter_context(progress.Progress(*columns, console=Console(stderr=True), transient=True))
            )
            bars[0].add_task(table, total=rows)
        (task,) = bars[0].tasks
        if done < task.completed:
            bars[0].reset(task.id)
        bars[0].update(task.id, description=f"Computing {table}", completed=done, total=rows)

    with ExitStack() as stack:
        stack.callback(watcher.reset, watcher.set(show))
        yield
