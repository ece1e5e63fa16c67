"""Compiles a kernel with Numba, where the extra `fast` has installed it."""

from __future__ import annotations

import os
from collections.abc import Callable, Container
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from threading import Lock
from typing import Any

import numpy as np

from solvspec.interpreter.data import Array

_START_UP, _FOR_EACH_STEP, _SAVED = 1.0, 0.022, 0.3e-9  # seconds, as measured on policies
_COMPILING = Lock()
_POWER_BITS = 11  # of the number of powers that a kernel remembers


def can_fuse() -> bool:
    return os.environ.get("SOLVSPEC_FAST") != "0" and _has_numba()


@cache
def _has_numba() -> bool:
    return find_spec("numba") is not None


@dataclass(frozen=True)
class Kernel:
    """A function of one block, in parts. It returns whether any test failed."""

    parameters: tuple[str, ...]
    before: tuple[str, ...]
    loads: tuple[tuple[str, str], ...]  # each variable that a row takes from a column, and that column
    each_row: tuple[str, ...]
    after: tuple[str, ...]

    def source(self, uniform: Container[str]) -> str:
        """A column with one label is read at its first row, so that its look-ups can leave the loop."""
        loads = (f"{name} = {column}[{0 if column in uniform else 'i'}]" for name, column in self.loads)
        loop = ["for i in range(count):", *(f"    {line}" for line in (*loads, *self.each_row))]
        return "\n    ".join([f"def kernel({', '.join(self.parameters)}):", *self.before, *loop, *self.after])


def pays_by_row(steps: int, values: int) -> bool:
    """Whether a kernel of so many steps saves more on that many values than it takes to compile."""
    return values * steps * _SAVED > _START_UP + steps * _FOR_EACH_STEP


def by_row(kernel: Kernel, count: int, lengths: Any, taken: Any, written: Any) -> bool:
    """Calls a kernel that takes a row at a time. It could not keep a look-up inside an empty array."""
    if not all(map(np.size, (*taken, *written))):
        return True
    arrays = (np.ascontiguousarray(each) if np.ndim(each) else np.asarray(each)[()] for each in taken)
    with _COMPILING:
        function = fused(kernel.source(()))
    return function(count, np.full((1 << _POWER_BITS, 3), np.nan), *map(int, lengths), *arrays, *written)


def _power(base: float, exponent: float, known: Array) -> Any:
    """Rates come from short tables, so most powers have been worked out for an earlier row."""
    bits = np.float64(base).view(np.uint64) + np.float64(exponent).view(np.uint64) // np.uint64(3)
    at = (bits * np.uint64(0x9E3779B97F4A7C15)) >> np.uint64(64 - _POWER_BITS)
    if known[at, 0] != base or known[at, 1] != exponent:
        known[at, 0], known[at, 1], known[at, 2] = base, exponent, base**exponent
    return known[at, 2]


@cache
def _compiler() -> tuple[Callable[..., Any], dict[str, Any]]:
    """Numba's decorator, and the names that a kernel may use."""
    import numba.extending
    from numba.core.compiler import Compiler

    class Unaliased(Compiler):  # type: ignore[misc]
        """No array that a kernel writes to has a second name, so it can take several values at once."""

        def define_pipelines(self) -> Any:
            self.state.flags.noalias = True
            return super().define_pipelines()

    def add_in_any_order(_context: Any, first: Any, second: Any) -> Any:
        def emit(_context: Any, builder: Any, _signature: Any, operands: Any) -> Any:
            return builder.fadd(*operands, flags=("reassoc",))  # for this addition alone, unlike fastmath

        return numba.float64(numba.float64, numba.float64), emit

    names = {
        "np": np,
        "add_in_any_order": numba.extending.intrinsic(add_in_any_order),
        "power": numba.njit(error_model="numpy", forceinline=True, _nrt=False)(_power),
    }
    return numba.njit(nogil=True, error_model="numpy", pipeline_class=Unaliased), names


@cache
def fused(source: str) -> Callable[..., bool]:
    try:
        compiled, names = _compiler()
    except ImportError:  # installed, but not for this NumPy: every block then takes the other way
        return lambda *_: True
    namespace = dict(names)
    exec(source, namespace)
    return compiled(namespace["kernel"])  # type: ignore[no-any-return]
