"""The errors that users see. Each message names the place, the cause and the fix."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

MAX_LISTED = 50


class Error(Exception):
    """Bad input of any kind."""


class SpecError(Error):
    """A spec is wrong."""


class InputError(Error):
    """A case, a table or an argument is wrong."""


class MissingInputs(InputError):
    """The targets need inputs that were not given."""

    def __init__(self, message: str, names: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.names = tuple(names)


class VariesTooMuch(InputError):
    """What sets out an axis differs within one evaluation, so each value needs its own."""


class CalculationError(Error):
    """A rule cannot be computed from these inputs."""


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the closest known names, with a leading space, or nothing."""
    from difflib import get_close_matches

    close = get_close_matches(name[:200], list(known), n=3, cutoff=0.7)
    return f" Did you mean {' or '.join(repr(each) for each in close)}?" if close else ""


def choices(name: str, known: Iterable[str], most: int = 25) -> str:
    """Like `suggest`, but also lists what is allowed where that is short."""
    names = list(known)
    shown = ", ".join(names[:most]) + (", ..." if len(names) > most else "")
    return f"{suggest(name, names)} Use one of: {shown}."


def first_few(names: Sequence[str], most: int) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def listing(problems: Sequence[str], total: int | None = None) -> str:
    """One message for several problems, cut at `MAX_LISTED`."""
    total = len(problems) if total is None else total
    if total == 1:
        return problems[0]
    lines = [f"{total} problems:", *(f"  - {problem}" for problem in problems[:MAX_LISTED])]
    if total >= len(lines):
        lines.append(f"  ... and {total - len(lines) + 1} more")
    return "\n".join(lines)
