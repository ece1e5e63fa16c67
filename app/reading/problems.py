"""Collects what is wrong, so that one run lists all of it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from solvspec.interpreter.data import Array
from solvspec.interpreter.errors import MAX_LISTED, InputError, by_cause, listing


class Refused(Exception):
    """One value cannot be read. The message lacks the place, which the caller knows."""


class InputErrors(InputError):
    problems: Problems


class Problems:
    """`total` counts causes, not the rows that have them."""

    def __init__(self) -> None:
        self.listed: list[str] = []
        self.total = 0

    def add(self, message: str) -> None:
        self.total += 1
        if len(self.listed) < MAX_LISTED:
            self.listed.append(message)

    def add_rows(self, rows: Array, message: Callable[[int], str]) -> None:
        shown = [message(int(row)) for row in rows[:MAX_LISTED]]
        for each in by_cause(shown, len(rows) - len(shown)):
            self.add(each)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Notes the block's error, and goes on after it."""
        try:
            yield
        except InputErrors as error:
            self.listed = (self.listed + error.problems.listed)[:MAX_LISTED]
            self.total += error.problems.total
        except InputError as error:
            self.add(str(error))

    def raise_any(self) -> None:
        if self.total:
            error = InputErrors(listing(self.listed, self.total))
            error.problems = self
            raise error


def quoted(value: object) -> str:
    """A user's value in a message: short, and without control characters."""
    if isinstance(value, dict):
        return "a mapping"
    if isinstance(value, list | tuple):
        return "a list"
    if isinstance(value, int) and value.bit_length() > 1000:
        return "a huge number"
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")
