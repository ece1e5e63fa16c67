"""The single steps of a loop: each on a block of values in NumPy, and on one value in a fused kernel.

Only steps that IEEE 754 defines to the last bit are fused, so that both forms give the same values.
A kernel may add them up in another order.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from solvspec.interpreter.plans.nodes import Dtype, Node, Private, Require
from solvspec.interpreter.plans.operations import OPERATIONS


@dataclass(eq=False, repr=False)
class Apply(Private):
    step: str  # the name of an operation, or of a step that only loops have
    operands: tuple[Node, ...]


@dataclass(eq=False, repr=False)
class Flat(Private):
    """A table of labels as one row."""

    source: Node


@dataclass(eq=False, repr=False)
class Widened(Private):
    """A flat table, repeated along further keys."""

    source: Node
    shape: tuple[int, ...]
    order: tuple[int, ...]  # of its axes among the keys
    sparse: tuple[int, ...]  # its shape among them
    full: tuple[int, ...]


@dataclass(eq=False, repr=False)
class Gather(Private):
    table: Node  # flat
    position: Node


@dataclass(eq=False, repr=False)
class Stop(Private):
    """Leaves the loop wherever all the flags hold."""

    flags: tuple[Node, ...]


@dataclass(eq=False, repr=False)
class Within(Private):
    """Leaves the loop at a given value that is out of bounds."""

    source: Node
    low: float
    high: float


LoopNode: TypeAlias = Apply | Flat | Widened | Gather | Stop | Within
TESTS = (Stop, Within, Require)


class Step(NamedTuple):
    """`ufunc` can write its result over an operand that is no longer needed."""

    numpy: str
    fused: str = ""
    dtype: Dtype = "float"
    ufunc: str = ""


def _infix(sign: str, dtype: Dtype, ufunc: str = "") -> Step:
    return Step(f"{{0}} {sign} {{1}}", f"{{0}} {sign} {{1}}", dtype, ufunc)


_OWN = {
    "Plus": _infix("+", "float", "add"),
    "Minus": _infix("-", "float", "subtract"),
    "Times": _infix("*", "float", "multiply"),
    "Over": _infix("/", "float", "divide"),
    "Power": Step("{0} ** {1}"),
    "Byte": Step("np.asarray({0}).view(np.int8)", "np.int64({0})", "int"),
    "PlusByte": _infix("+", "int"),
    "Cell": Step("rt.cell({0}, {1}, {2})", "{0} * {1} + {2}", "int"),
    "NotNegative": Step("{0} * ({0} > 0)", "max({0}, 0)", "int"),
    "Index": Step("rt.index({0})", "np.int64({0})", "int"),
}


def step_named(name: str) -> Step:
    if name in _OWN:
        return _OWN[name]
    found = OPERATIONS[name]
    return Step(found.in_blocks or found.numpy, found.fused, found.dtype, found.ufunc)
