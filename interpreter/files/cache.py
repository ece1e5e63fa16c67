"""The user's cache of checked models, generated code and the steps of comparisons.

A damaged or read-only one costs only time.
"""

from __future__ import annotations

import copyreg
import gc
import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from fractions import Fraction
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from solvspec.interpreter.files.library import PACKAGE
from solvspec.interpreter.sentences import CATALOGUE

_T = TypeVar("_T")
_MAX_FILES = 400
_MAX_IN_MEMORY = 200
_FORGETS = ContextVar("forgets", default=False)
_IN_MEMORY: dict[Hashable, Any] = {}


@lru_cache(maxsize=4096)
def _fraction(numerator: int, denominator: int) -> Fraction:
    return Fraction(numerator, denominator)


# Python 3.11 would store each fraction as text, which is slow to read, and the same few recur.
_PICKLED_AS = {**copyreg.dispatch_table, Fraction: lambda each: (_fraction, each.as_integer_ratio())}


def folder() -> Path:
    if chosen := os.environ.get("SOLVSPEC_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("solvspec", appauthor=False)


@cache
def code_digest(*packages: Path) -> str:
    digest = hashlib.sha256(f"{sys.version} {np.__version__}".encode() + CATALOGUE.read_bytes())
    for package in packages:
        for path in sorted(package.rglob("*.py")):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _read(path: Path) -> Any:
    collecting = gc.isenabled()
    gc.disable()  # a model is many small objects, none of them garbage
    try:
        content = path.read_bytes()
        return pickle.loads(content[32:]) if hashlib.sha256(content[32:]).digest() == content[:32] else None
    except Exception:
        return None
    finally:
        if collecting:
            gc.enable()


def _write(path: Path, value: Any) -> None:
    with suppress(OSError, RecursionError):
        pickler = pickle.Pickler(pickled := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
        pickler.dispatch_table = _PICKLED_AS
        pickler.dump(value)
        content = pickled.getvalue()
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        partial = path.with_name(f"{path.stem}.{os.getpid()}.partial.cache")
        partial.write_bytes(hashlib.sha256(content).digest() + content)
        partial.replace(path)
        if len(files := list(path.parent.glob("?" * 40 + "*.cache"))) > _MAX_FILES:
            for old in sorted(files, key=lambda each: each.stat().st_mtime)[: _MAX_FILES // 4]:
                old.unlink()


@contextmanager
def forgetting() -> Iterator[None]:
    """For many things that are used once, and would push all else out."""
    token = _FORGETS.set(True)
    try:
        yield
    finally:
        _FORGETS.reset(token)


def remembered(key: Hashable, build: Callable[[], _T], is_current: Callable[[_T], bool] | None = None) -> _T:
    """`key` must print the same in every process."""
    if _FORGETS.get():
        return build()
    value: Any = _IN_MEMORY.pop(key, None)
    if value is not None and (is_current is None or is_current(value)):
        _IN_MEMORY[key] = value  # here and on disk, what was used longest ago goes first
        return value  # type: ignore[no-any-return]
    engine = code_digest(PACKAGE / "interpreter", PACKAGE / "compiler")
    name = hashlib.sha256(f"{engine} {key!a}".encode()).hexdigest()[:40]
    value = _read(path := folder() / f"{name}.cache")
    if value is None or (is_current and not is_current(value)):
        _write(path, value := build())
    else:
        with suppress(OSError):
            os.utime(path)
    if len(_IN_MEMORY) >= _MAX_IN_MEMORY:
        _IN_MEMORY.pop(next(iter(_IN_MEMORY)), None)
    _IN_MEMORY[key] = value
    return value  # type: ignore[no-any-return]
