"""The errors that users see. Each message names the place, the cause and the fix."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import reduce
from typing import NamedTuple

from solvspec.interpreter.sentences import joined, say

MAX_LISTED = 50
_MOST_PLACES = 8
_ROW = r"row \d+(?: \(.{1,200}?\)(?=[,:.]))?"
_IN_A_ROW = re.compile(
    rf"(?P<table>.*?, )(?P<place>{_ROW})(?P<column>(?:, column .*?)?): (?P<cause>.*)", re.DOTALL
)
_ENTRY = r"(?<=: in )\S+(?=: )|\S+(?: > \S+)+(?=: )|[\w.]+(?= has no )"
_IN_A_FILE = re.compile(rf"(?P<place>.*?:\d+): (?:(?:in )?(?P<entry>{_ENTRY}):? )?(?P<cause>.*)", re.DOTALL)
_CELL = re.compile(r"""'.*?'(?= )|".*?"(?= )|-?\d[\d.e+-]*%?(?= )""")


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


def message_of(error: Error) -> str:
    """For a document that quotes it: `str` would make plain English of a sentence of the catalogue."""
    return joined(error.args[:1])


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the closest known names, with a leading space, or nothing."""
    from difflib import get_close_matches

    close = get_close_matches(name[:200], list(known), n=3, cutoff=0.7)
    if not close:
        return ""
    names = reduce(lambda first, last: say("or", first=first, last=last), map(repr, close))
    return joined((" ", say("suggestion", names=names)))


def choices(name: str, known: Iterable[str], most: int = 25) -> str:
    """Like `suggest`, but also lists what is allowed where that is short."""
    names = list(known)
    shown = ", ".join(names[:most]) + (", ..." if len(names) > most else "")
    return f"{suggest(name, names)} Use one of: {shown}."


def first_few(names: Sequence[str], most: int) -> str:
    shown = joined(names[:most], ", ")
    return say("few", items=shown, count=len(names) - most) if len(names) > most else shown


def with_others(first: str, places: Sequence[str], count: int, most: int = _MOST_PLACES) -> str:
    """The message for the first place, and where else `count` more have the same cause."""
    if not count:
        return first
    shown = places[:most]
    if not shown:
        return say("same.in", text=first, count=count)
    key = "same.such_as" if count > len(shown) else "same.at"
    return say(key, text=first, count=count, places=joined(shown, "; "))


class _Problem(NamedTuple):
    text: str
    cause: object
    place: str = ""
    cell: str = ""


def _taken_apart(text: str) -> _Problem:
    """In a column of a table, cells that are wrong in the same way have one cause."""
    if found := _IN_A_ROW.fullmatch(text):
        cell = "".join(_CELL.findall(found["cause"])[:1]) if _CELL.match(found["cause"]) else ""
        cause = re.sub(r"(?<=as in ).*(?=\. )|(?<=did you mean )\d.*", "", found["cause"][len(cell) :])
        table = re.sub(r":\d+", "", found["table"])
        return _Problem(
            text, (table, found["column"], cause), found["place"] + f", {cell}" * bool(cell), cell
        )
    if found := _IN_A_FILE.fullmatch(text):
        return _Problem(text, found["cause"], found["place"] + f" ({found['entry']})" * bool(found["entry"]))
    return _Problem(text, text)


def _said_once(alike: Sequence[_Problem], unseen: int) -> str:
    """Each unknown label is shown, as each needs its own mending."""
    first, *rest = alike
    most = _MOST_PLACES
    if "is not a label" in first.text:
        others = {each.cell: each for each in reversed(rest) if each.cell != first.cell}
        if others:
            rest, most = [each for each in rest if others.get(each.cell) is each], MAX_LISTED
    return with_others(first.text, [each.place for each in rest], len(alike) - 1 + unseen, most)


def by_cause(problems: Iterable[str], unseen: int = 0) -> list[str]:
    """One message for each cause. `unseen` counts further problems of the same kinds."""
    groups: dict[object, list[_Problem]] = {}
    for problem in map(_taken_apart, dict.fromkeys(problems)):
        groups.setdefault(problem.cause, []).append(problem)
    alike = unseen if len(groups) == 1 else 0
    lines = [_said_once(each, alike) for each in groups.values()]
    if unseen > alike and lines:
        lines[-1] += f" There are {unseen:,} more faulty rows."
    return lines


def listing(problems: Sequence[str], total: int | None = None) -> str:
    """One message for several problems, with a line for each cause, cut at `MAX_LISTED`."""
    causes = by_cause(problems)
    total = len(causes) + (0 if total is None else total - len(problems))
    if total == 1:
        return causes[0]
    lines = [say("problems", count=total), *(joined(("  - ", cause)) for cause in causes[:MAX_LISTED])]
    if total >= len(lines):
        lines.append(f"  ... and {total - len(lines) + 1} more")
    return joined(lines, "\n")
