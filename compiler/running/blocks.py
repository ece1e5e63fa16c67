"""Runs a program's long axis in blocks that fit the processor's cache, on several threads.

Blocks do not depend on the number of threads, and their sums are added in order, so neither do the results.
A fault that stops a run only raises `Suspect` here: the plain program then puts it into words.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cache
from threading import Lock, Thread
from typing import Any

import numpy as np

from solvspec.compiler.running import runtime as rt
from solvspec.compiler.running.generated import Generated
from solvspec.compiler.running.kernels import Kernel, by_row, can_fuse, fused, pays_by_row
from solvspec.compiler.running.run import Run
from solvspec.compiler.running.tables import Table
from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.errors import MAX_LISTED, Error, InputError
from solvspec.interpreter.evaluating.ledger import Finding, Ledger
from solvspec.interpreter.model import SCENARIO

BLOCK = 1 << 17  # positions of the long axis; with fewer, the calls cost more than the cache saves
_MOST_ELEMENTS = 1 << 20  # in any one value of a block
_MOST_IN_STEPS = 3_500_000  # where a recurrence takes a block in many steps, each at the cost of its calls
_ROWS_IN_STEPS = 512  # enough to be worth those calls, and few enough to stay in the cache
_NARROWEST = 16  # NumPy is slow along a short last axis, and drops one of length 1
_MOST_THREADS = 8

Block = Callable[["Looping", slice], tuple[Any, ...]]
# Is told the long axis, how many of its positions a loop has done, and how many there are.
watcher: ContextVar[Callable[[str, int, int], None] | None] = ContextVar("watcher", default=None)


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


class _Totals:
    """Takes the results of blocks as they come, and folds them in the order of their rows."""

    def __init__(self, folds: Sequence[str]) -> None:
        self.folds, self.lock, self.done = folds, Lock(), 0
        self.waiting: dict[int, tuple[int, tuple[Any, ...]]] = {}
        self.parts: list[list[Any]] = [[] for _ in folds]

    def add(self, rows: slice, results: tuple[Any, ...]) -> None:
        with self.lock:
            self.waiting[rows.start] = rows.stop, results
            while self.done in self.waiting:
                self.done, results = self.waiting.pop(self.done)
                for parts, result in zip(self.parts, results, strict=True):
                    if not isinstance(result, rt.Grouped):
                        parts.append(result)
                    else:
                        parts[:] = [result.added_to(parts[0] if parts else None)]

    def results(self) -> list[Any]:
        return [
            parts[0] if len(parts) == 1 else rt.reduce(how, np.array(parts), (0,))
            for how, parts in zip(self.folds, self.parts, strict=True)
        ]


@dataclass
class Tuned(Generated):
    kernels: tuple[Kernel, ...]
    steps: int  # for each position of the long axis


@dataclass
class Looping(Run):
    kernels: Sequence[Kernel] = ()
    axis: str = ""
    fuses: bool = False  # without it, only a kernel that pays for itself in one loop is compiled

    table = Table

    @property
    def scenarios(self) -> int:
        return self.data.scenarios or 0

    def kernel(self, number: int, **labels: Array) -> Callable[..., bool]:
        uniform = [name for name, codes in labels.items() if rt.has_one_label(codes)]
        return fused(self.kernels[number].source(uniform))

    def by_row(self, number: int, *arguments: Any) -> bool:
        return by_row(self.kernels[number], *arguments)

    def on(self, data: Data) -> Looping:
        """A run with a ledger of its own, which starts from this one's values."""
        ledger = Ledger(self.ledger.model, self.ledger.manifest, data)
        ledger.values = self.ledger.values
        return replace(self, ledger=ledger)

    def loop(
        self,
        block: Block,
        in_kernel: Block | None,
        length: int,
        width: int,
        sums: Sequence[str],
        recurs: bool,
        steps_by_row: int,
    ) -> list[Any]:
        _keep_freed_memory()
        fuses = self.fuses or (pays_by_row(steps_by_row, length * width) and can_fuse())
        function = in_kernel if in_kernel and fuses else block
        in_steps = recurs and not (fuses and steps_by_row)
        step = min(BLOCK, (_MOST_IN_STEPS if in_steps else _MOST_ELEMENTS) // max(width, 1))
        if in_steps and self.axis != SCENARIO:
            step = min(step, max(_ROWS_IN_STEPS, BLOCK // max(width, 1)))
        step = step if step >= _NARROWEST else 1
        blocks = [slice(start, min(start + step, length)) for start in range(0, length, step)]
        totals, watch = _Totals(sums), watcher.get()
        findings: dict[int, list[Finding]] = {}
        failures: dict[int, BaseException] = {}
        pending = iter(blocks)

        def work() -> None:
            own = self.on(self.data)
            with np.errstate(all="ignore"):
                for rows in pending:
                    try:
                        own.ledger.findings = []
                        totals.add(rows, function(own, rows))
                        findings[rows.start] = own.ledger.findings
                        if watch:
                            with totals.lock:
                                watch(self.axis, totals.done, length)
                    except (rt.Suspect, Error):
                        failures[rows.start] = rt.Suspect()
                    except BaseException as cause:
                        failures[rows.start] = cause
                    if failures:
                        return

        threads = min(thread_count(), len(blocks))
        if in_steps and self.axis != SCENARIO:  # each thread holds dozens of values of a block
            threads = min(threads, max(2, _MOST_ELEMENTS // max(step * width, 1)))
        helpers = [Thread(target=work, daemon=True) for _ in range(threads - 1)]
        for helper in helpers:
            with suppress(RuntimeError):  # no more threads to be had
                helper.start()
        work()
        for helper in helpers:
            if helper.ident:
                helper.join()
        if failures:
            raise failures[min(failures)]
        self.note(dict(sorted(findings.items())))
        return totals.results()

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
