"""The single steps of a loop: each on a block of values in NumPy, and on one value in a fused kernel.

Only steps that IEEE 754 defines to the last bit are fused, so that both forms give the same values.
A kernel may add them up in another order.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from solvspec.interpreter.plans.nodes import Node, Private, Require


@dataclass(eq=False, repr=False)
class Apply(Private):
    step: str  # its name in `STEPS`, or else its NumPy template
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
    dtype: Literal["float", "bool", "int"] = "float"
    ufunc: str = ""


def _infix(sign: str, dtype: Literal["float", "bool", "int"], ufunc: str = "") -> Step:
    return Step(f"{{0}} {sign} {{1}}", f"{{0}} {sign} {{1}}", dtype, ufunc)


COMPARISONS = {"Less": "<", "AtMost": "<=", "More": ">", "AtLeast": ">=", "Equal": "==", "Unequal": "!="}
STEPS = {
    **{name: _infix(sign, "bool") for name, sign in COMPARISONS.items()},
    "Plus": _infix("+", "float", "add"),
    "Minus": _infix("-", "float", "subtract"),
    "Times": _infix("*", "float", "multiply"),
    "Over": _infix("/", "float", "divide"),
    "Power": Step("{0} ** {1}"),
    "And": Step("rt.both({0}, {1})", "{0} & {1}", "bool"),
    "Or": Step("rt.either({0}, {1})", "{0} | {1}", "bool"),
    "Not": Step("~{0}", "not {0}", "bool"),
    "IsBlank": Step("~np.isfinite({0})", "not abs({0}) < np.inf", "bool"),
    "Where": Step("rt.where({0}, {1}, {2})", "{1} if {0} else {2}"),
    "Larger": Step("np.maximum({0}, {1})", "{1} if ({0} < {1}) | ({1} != {1}) else {0}", ufunc="maximum"),
    "Smaller": Step("np.minimum({0}, {1})", "{1} if ({0} > {1}) | ({1} != {1}) else {0}", ufunc="minimum"),
    "Root": Step("np.sqrt({0})", "np.sqrt({0})", ufunc="sqrt"),
    "Absolute": Step("np.abs({0})", "abs({0})", ufunc="abs"),
    "Floor": Step("np.floor({0} + 1e-9)", "np.floor({0} + 1e-9)"),
    "Ceil": Step("np.ceil({0} - 1e-9)", "np.ceil({0} - 1e-9)"),
    "Position": Step("rt.position({0})", "np.int64(np.floor({0})) if abs({0}) < 2.0**53 else -1", "int"),
    "AsNumber": Step("rt.number({0})", "np.float64({0})"),
    "CountOn": Step("rt.count_on({0}, {1})", "{0} + np.int64({1})", "int"),
    "Byte": Step("np.asarray({0}).view(np.int8)", "np.int64({0})", "int"),
    "PlusByte": _infix("+", "int"),
    "Cell": Step("rt.cell({0}, {1}, {2})", "{0} * {1} + {2}", "int"),
    "NotNegative": Step("{0} * ({0} > 0)", "max({0}, 0)", "int"),
    "Index": Step("rt.index({0})", "np.int64({0})", "int"),
    "Weighted": Step("rt.weighted({0}, {1})", "{0} * {1} if {0} != 0 else 0.0"),
}
