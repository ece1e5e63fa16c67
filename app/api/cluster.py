"""Blocks of scenarios on a Dask cluster. Workers need solvspec, but none of the case's files."""

from __future__ import annotations

import logging
import pickle
import warnings
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import CancelledError
from dataclasses import replace
from functools import lru_cache
from typing import Any

from solvspec.api.sweeping import Part, Sweep
from solvspec.interpreter.errors import Error
from solvspec.reading.binding.scenarios import Block
from solvspec.reports.document.citing import engine_version

_WAIT = 20  # seconds, for the scheduler and for its first worker


class ClusterError(Error):
    """The cluster failed, and not the case: the parts that are done stay."""


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> Sweep:
    sweep: Sweep = pickle.loads(packed)
    return sweep


def _on_worker(version: str, packed: bytes, block: Block) -> Part | None:
    """None for a fault in the case, which the caller then meets itself."""
    if version != engine_version():
        raise RuntimeError(f"a worker has solvspec {engine_version()}, and this machine {version}")
    try:
        return _unpacked(packed)(block)
    except Error:
        return None


def _packed(sweep: Sweep) -> bytes:
    from distributed.protocol.pickle import dumps

    tables = {name: replace(table, extra={}) for name, table in sweep.job.data.tables.items()}
    job = replace(sweep.job, data=replace(sweep.job.data, tables=tables))
    return bytes(dumps(replace(sweep, job=job)))


def on_cluster(address: str, sweep: Sweep, blocks: Iterable[tuple[str, Block]]) -> Iterator[tuple[str, Part]]:
    """Only a few blocks are under way at a time, which bounds the memory on both sides."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise ClusterError(
            "--scheduler needs Dask. Install it with: pip install 'solvspec[cluster]'"
        ) from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    warnings.filterwarnings("ignore", "Sending large graph")
    try:
        with Client(address, timeout=_WAIT, set_as_default=False) as client:
            client.wait_for_workers(1, timeout=_WAIT)
            # A task, where scattered data would die with the worker that holds it.
            packed = client.submit(bytes, _packed(sweep), pure=False)
            pending: deque[tuple[str, Block, Any]] = deque()

            def oldest() -> tuple[str, Part]:
                key, block, future = pending.popleft()
                return key, future.result() or sweep(block)

            for key, block in blocks:
                future = client.submit(_on_worker, engine_version(), packed, block, pure=False)
                pending.append((key, block, future))
                while len(pending) > min(2 * sum(client.nthreads().values()), 32):
                    yield oldest()
            while pending:
                yield oldest()
    except (OSError, ValueError, RuntimeError, ImportError, CancelledError, KilledWorker) as cause:
        raise ClusterError(
            f"--scheduler {address}: {str(cause)[:300] or 'the connection was lost'}. Check the "
            "address, and that its workers run with this version of solvspec. The same command then resumes."
        ) from None
