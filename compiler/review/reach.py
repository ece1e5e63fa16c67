"""How far each cell of a case gets on its way to the targets. One pass backwards, in NumPy alone.

A mark is a level and a reason. A cell has the best mark of its paths, and a path the worst of its gates.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from solvspec.compiler.running import runtime
from solvspec.interpreter.data import Array
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.plans.plan import Slot

REASONS = 1 << 20  # a mark is its level times this, plus the number of its reason


class Level(IntEnum):
    UNREAD = 0
    BRANCH = 1  # read only in a branch that is not taken
    NIL = 2  # multiplied by zero
    HIDDEN = 3  # something else that the case gives stands in its place
    LIMITED = 4  # held by a floor, a cap or a threshold, or it only picks a branch
    MOVES = 5


OPEN = np.int32(Level.MOVES * REASONS)
Axes = tuple[str, ...]


@dataclass(frozen=True)
class Reason:
    rule: str = ""
    others: tuple[str, ...] = ()  # what hides it


# Plain tuples, as a warm run loads thousands of them.
Flag = tuple[int, Axes]  # a slot's number and axes
Gate = tuple[Flag | None, bool, int]  # open where the flag has this value, and never without one; its mark
# The argument and its axes; the gates; the axes that it is read along as a whole; and by axis, either the
# positions that are taken of it or the labels that it is summed by.
Link = tuple[int, Axes, tuple[Gate, ...], Axes, tuple[tuple[str, Flag], ...], bool]


@dataclass(frozen=True)
class Wiring:
    targets: tuple[Slot, ...]
    nodes: Sequence[tuple[int, Axes, tuple[Link, ...]]]  # each before its arguments
    leaves: Mapping[str, Flag]  # given values, and columns as `table.column`
    reasons: Sequence[Reason]


def _spread(values: Any, have: Axes, want: Axes) -> Any:
    """Both are in the graph's order. A single value stays one."""
    if have == want or not values.ndim:
        return values
    return values[tuple([slice(None) if axis in have else None for axis in want])]


def _folded(marks: Any, have: Axes, want: Axes, whole: Axes) -> Any:
    if not marks.ndim or (have == want and not whole):
        return marks
    kept = tuple([axis for axis in have if axis in want and axis not in whole])
    gone = tuple([index for index, axis in enumerate(have) if axis not in kept])
    return _spread(marks.max(axis=gone, initial=0), kept, want)


def _scattered(ledger: Ledger, marks: Any, have: Axes, want: Axes, positions: Mapping[str, Any]) -> Array:
    """To the elements that a look-up takes. Others get nothing."""
    found = np.zeros([ledger.size(axis) for axis in want], np.int32)
    if found.size:
        along = [
            positions[axis] if axis in positions else _spread(np.arange(length), (axis,), have)
            for axis, length in zip(want, found.shape, strict=True)
        ]
        for each in positions.values():
            marks = np.where(each < 0, 0, marks)
        cells, marks = np.broadcast_arrays(np.ravel_multi_index(along, found.shape, "clip"), marks)
        np.maximum.at(found.reshape(-1), cells.ravel(), marks.ravel())
    return found


def _passed(ledger: Ledger, marks: Any, axes: Axes, link: Link) -> Any:
    _, own, gates, whole, indices, is_sum = link
    values = ledger.values
    if indices:
        on = own if is_sum else axes
        at = {axis: _spread(np.asarray(values[slot]), has, on) for axis, (slot, has) in indices}
        if not is_sum:
            return _scattered(ledger, marks, axes, own, at)
        if marks.ndim:
            marks = runtime.take(marks, axes, at, own)
    elif is_sum:
        marks = _spread(marks, axes, own)
    on = own if is_sum else axes
    for flag, wanted, mark in gates:
        if flag is None:
            marks = np.minimum(marks, np.int32(mark))
        elif flag[1]:
            capped = np.minimum(marks, np.int32(mark))
            marks = np.where(
                _spread(values[flag[0]], flag[1], on), *((marks, capped) if wanted else (capped, marks))
            )
        elif bool(values[flag[0]]) != wanted and (marks.ndim or marks > mark):
            marks = np.minimum(marks, np.int32(mark))
    return _folded(marks, on, own, whole)


def reach(wiring: Wiring, ledger: Ledger) -> dict[str, Any]:
    """The marks of each leaf, with a length of one along axes in which they do not differ."""
    found: dict[int, Any] = {slot.id: OPEN for slot in wiring.targets}
    for node, axes, links in wiring.nodes:
        if (marks := found.pop(node, None)) is not None:
            for link in links:
                passed, before = _passed(ledger, marks, axes, link), found.get(link[0])
                if before is not OPEN:
                    found[link[0]] = (
                        passed if before is None or passed is OPEN else np.maximum(before, passed)
                    )
    return {name: found[slot] for name, (slot, _) in wiring.leaves.items() if slot in found}
