"""Runs a program's long axis in blocks that fit the processor's cache, on several threads.

Blocks do not depend on the number of threads, and their sums are added in order, so neither do the results.
A fault that stops a run only raises `Suspect` here: the plain program then puts it into words.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Container, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from importlib.util import find_spec
from threading import Thread
from typing import Any

import numpy as np

from solvspec.compiler.running import runtime as rt
from solvspec.compiler.running.generated import Generated
from solvspec.compiler.running.run import Run
from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.errors import MAX_LISTED, Error, InputError
from solvspec.interpreter.evaluating.ledger import Finding, Ledger

BLOCK = 1 << 17  # positions of the long axis; with fewer, the calls cost more than the cache saves
_MOST_ELEMENTS = 1 << 20  # in any one value of a block
_MOST_IN_STEPS = 3_500_000  # where a recurrence takes a block in many steps, each at the cost of its calls
_NARROWEST = 16  # NumPy is slow along a short last axis, and drops one of length 1
_MOST_THREADS = 8

Block = Callable[["Looping", slice], tuple[Any, ...]]


def can_fuse() -> bool:
    return os.environ.get("SOLVSPEC_FAST") != "0" and _has_numba()


@cache
def _has_numba() -> bool:
    return find_spec("numba") is not None


def thread_count() -> int:
    if chosen := os.environ.get("SOLVSPEC_THREADS"):
        if not chosen.isdecimal() or int(chosen) < 1:
            raise InputError(f"SOLVSPEC_THREADS is {chosen!r}. Set it to a whole number from 1, or unset it.")
        return int(chosen)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MOST_THREADS)


@cache
def _keep_freed_memory() -> None:
    # Once glibc has freed a chunk this large, it stops returning each block's memory to the system.
    np.empty(30 << 20, np.uint8)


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


@cache
def _fused(source: str) -> Callable[..., bool]:
    try:
        import numba.extending
    except ImportError:  # installed, but not for this NumPy: every block then takes the other way
        return lambda *_: True

    def add_in_any_order(_context: Any, first: Any, second: Any) -> Any:
        def emit(_context: Any, builder: Any, _signature: Any, operands: Any) -> Any:
            return builder.fadd(*operands, flags=("reassoc",))  # for this addition alone, unlike fastmath

        return numba.float64(numba.float64, numba.float64), emit

    namespace: dict[str, Any] = {"np": np, "add_in_any_order": numba.extending.intrinsic(add_in_any_order)}
    exec(source, namespace)
    return numba.njit(nogil=True, error_model="numpy")(namespace["kernel"])  # type: ignore[no-any-return]


@dataclass
class Tuned(Generated):
    kernels: tuple[Kernel, ...]
    steps: int  # for each position of the long axis


@dataclass
class Looping(Run):
    kernels: Sequence[Kernel] = ()  # none, unless they are to be fused
    axis: str = ""

    @property
    def scenarios(self) -> int:
        return self.data.scenarios or 0

    def kernel(self, number: int, **labels: Array) -> Callable[..., bool]:
        uniform = [name for name, codes in labels.items() if rt.has_one_label(codes)]
        return _fused(self.kernels[number].source(uniform))

    def on(self, data: Data) -> Looping:
        """A run with a ledger of its own, which starts from this one's values."""
        ledger = Ledger(self.ledger.model, self.ledger.manifest, data)
        ledger.values = self.ledger.values
        return replace(self, ledger=ledger)

    def loop(
        self, block: Block, fused: Block | None, length: int, width: int, sums: Sequence[str], recurs: bool
    ) -> list[Any]:
        _keep_freed_memory()
        function = fused if fused and self.kernels else block
        step = min(BLOCK, (_MOST_IN_STEPS if recurs else _MOST_ELEMENTS) // max(width, 1))
        step = step if step >= _NARROWEST else 1
        blocks = [slice(start, min(start + step, length)) for start in range(0, length, step)]
        results: dict[int, tuple[tuple[Any, ...], list[Finding]]] = {}
        failures: dict[int, BaseException] = {}
        pending = iter(blocks)

        def work() -> None:
            own = self.on(self.data)
            with np.errstate(all="ignore"):
                for rows in pending:
                    try:
                        own.ledger.findings = []
                        results[rows.start] = function(own, rows), own.ledger.findings
                    except (rt.Suspect, Error):
                        failures[rows.start] = rt.Suspect()
                    except BaseException as cause:
                        failures[rows.start] = cause
                    if failures:
                        return

        helpers = [Thread(target=work, daemon=True) for _ in range(min(thread_count(), len(blocks)) - 1)]
        for helper in helpers:
            with suppress(RuntimeError):  # no more threads to be had
                helper.start()
        work()
        for helper in helpers:
            if helper.ident:
                helper.join()
        if failures:
            raise failures[min(failures)]
        ordered = [results[rows.start] for rows in blocks]
        self.note({rows.start: found for rows, (_, found) in zip(blocks, ordered, strict=True) if found})
        return [
            rt.reduce(how, np.array([partial[index] for partial, _ in ordered]), (0,))
            for index, how in enumerate(sums)
        ]

    def note(self, by_start: Mapping[int, Sequence[Finding]]) -> None:
        """The warnings of all blocks, as one pass over the whole axis would have found them."""
        merged: dict[int, Finding] = {}
        for start, findings in by_start.items():
            for each in findings:
                earlier = merged.get(id(each.fault), Finding(each.fault, 0, []))
                cases = [(at | {self.axis: at[self.axis] + start}, shown) for at, shown in each.cases]
                first = sorted([*earlier.cases, *cases], key=lambda case: tuple(case[0].values()))
                merged[id(each.fault)] = Finding(each.fault, earlier.count + each.count, first[:MAX_LISTED])
        self.ledger.findings += merged.values()


class Batches:
    """Does once what no scenario touches. Each call then does the rest, for the scenarios in its data."""

    def __init__(self, tuned: Tuned, run: Looping) -> None:
        self.fixed = run
        self.order = {id(fault): number for number, fault in enumerate(tuned.faults)}
        with np.errstate(all="ignore"):
            self.batch = tuned.function(run)

    def __call__(self, data: Data) -> Ledger:
        run, fixed = self.fixed.on(data), self.fixed.ledger
        run.ledger.values, run.ledger.called = dict(fixed.values), dict(fixed.called)
        self.batch(run)
        findings = [*fixed.findings, *run.ledger.findings]
        run.ledger.findings = sorted(findings, key=lambda each: self.order[id(each.fault)])
        return run.ledger
