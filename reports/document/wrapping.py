"""Breaks a typeset formula into narrower lines, as a browser does not."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise, takewhile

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


def _binding(before: list[Box], piece: list[Box]) -> int:
    """How tightly a piece holds to the one before it: an argument not at all, and a factor most."""
    if [each.text for each in before[-2:]] == [",", " "]:
        return 0
    return 2 if piece[0].text in ("⋅", "/") else 1


def _row(row: Box, room: float) -> Box:
    """An argument or a term that does not fit starts a line, or `a, b · c` could read as `(a, b) · c`."""
    pieces = _pieces(row)
    bindings = [0, *(_binding(*pair) for pair in pairwise(pieces))]
    lines: list[list[Box]] = [[]]
    used, is_broken = 0.0, False
    for index, (piece, binding) in enumerate(zip(pieces, bindings, strict=True)):
        held = len([*takewhile(binding.__lt__, bindings[index + 1 :])])
        width = sum(each.width for part in pieces[index : index + 1 + held] for each in part)
        if used > 4 and (used + width > room or (is_broken and not binding)):
            lines.append([_STEP] * bool(binding))
            used, is_broken = _STEP.width * bool(binding), bool(binding)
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
