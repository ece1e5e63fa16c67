"""Breaks a typeset formula into narrower lines, as a browser does not."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from solvspec.reports.document import boxes as b
from solvspec.reports.document.boxes import Box

_LEAST_ROOM = 14.0  # letters
_STEP = Box("space", "  ")


def _flat(box: Box) -> list[Box]:
    return [each for part in box.parts for each in _flat(part)] if box.kind == "row" else [box]


def _pieces(row: Box) -> list[list[Box]]:
    """A line may end before an operator, and after a space that follows more than a word."""
    parts = _flat(row)
    found = [parts[:1]]
    for before, part in pairwise(parts):
        is_lead = all(each.kind in ("space", "word", "operator", "sign") for each in found[-1])
        if not is_lead and part.kind != "space" and (part.kind == "operator" or before.kind == "space"):
            found.append([])
        found[-1].append(part)
    return found


def _squeezed(parts: list[Box], room: float) -> list[Box]:
    """The widest gives way first."""
    parts = list(parts)
    for index in sorted(range(len(parts)), key=lambda each: -parts[each].width):
        if (excess := sum(each.width for each in parts) - room) > 0:
            parts[index] = wrapped(parts[index], parts[index].width - excess)
    return parts


def _row(row: Box, room: float) -> Box:
    lines: list[list[Box]] = [[]]
    used = 0.0
    for piece in _pieces(row):
        if used > 4 and used + sum(each.width for each in piece) > room:
            lines.append([_STEP])
            used = _STEP.width
        lines[-1] += _squeezed(piece, room - used)
        used = sum(each.width for each in lines[-1])
    return b.lines([b.row(*each) for each in lines])


def wrapped(box: Box, room: float) -> Box:
    """As near to `room` letters as it can be brought."""
    room = max(room, _LEAST_ROOM)
    if not box.parts or box.width <= room:
        return box
    if box.kind == "row":
        return _row(box, room)
    if box.kind == "cases":  # each condition goes above its value
        pairs = zip(box.parts[1::2], box.parts[::2], strict=True)
        stacked = (
            b.lines([wrapped(test, room - 5), b.row(_STEP, wrapped(value, room - 7))])
            for test, value in pairs
        )
        return replace(box, parts=tuple(part for each in stacked for part in (each, b.NOTHING)))
    if box.kind == "scripts":
        scripts = [wrapped(each, room / 2) for each in box.parts[1:]]
        base = wrapped(box.parts[0], room - 0.75 * max(each.width for each in scripts))
        return replace(box, parts=(base, *scripts))
    if box.kind == "fraction" and box.parts[0].width > room > 2 * box.parts[1].width:
        # Brackets reach as far below a fraction's bar as above it, so a tall numerator would double them.
        top, bottom = (
            each if each.kind in ("entry", "number", "fenced") else b.fenced(each) for each in box.parts
        )
        return b.fenced(_row(b.row(top, b.operator("/"), bottom), room - 2))
    margin = 2 if box.kind in ("root", "fenced") else 0.5
    return replace(box, parts=tuple(wrapped(each, room - margin) for each in box.parts))
