"""The compiled code of a review. Cases of one shape share it, and it is built once for all their readings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from solvspec.compiler.program import Program
from solvspec.compiler.review.reach import Wiring
from solvspec.interpreter.plans.plan import Slot

SWITCH = "reading#"  # with a rule's name, an input that holds the number of the method to take instead
HANDED = "#handed"  # a table whose columns are the values that no reading changes, by slot
Choice = tuple[str, str]  # a rule, and one of its methods


@dataclass(frozen=True)
class Probe:
    gates: Program
    wiring: Wiring
    switched: Program | None  # computes the targets under any reading
    switches: tuple[str, ...]
    handed: tuple[int, ...]  # the slots of `gates` that `switched` takes as given
    # Of each other reading, its value beside the one taken, in each context. None is for a constant.
    pairs: Mapping[Choice, Sequence[tuple[Slot | None, Slot]]]
    refused: Mapping[Choice, str]  # why a reading cannot be laid out for this case
    borrowed: Mapping[int, int]  # the large constants of `gates`, which are stored with the run's own program
