"""Room for walks that follow a chain of rules, which nest deeper than Python allows by default."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

from solvspec.interpreter.errors import SpecError

_P = ParamSpec("_P")
_T = TypeVar("_T")
_FRAMES = 6000


def _in_one_block(work: Callable[[], _T]) -> _T:
    return work()


# Python keeps its frames in small blocks, and asks the system for one whenever a call crosses the end of the
# last. A frame that claims a large block leaves half of it for the calls within.
_in_one_block.__code__ = _in_one_block.__code__.replace(co_stacksize=1 << 16)


def deep_recursion(function: Callable[_P, _T]) -> Callable[_P, _T]:
    @wraps(function)
    def wrapped(*args: _P.args, **kwargs: _P.kwargs) -> _T:
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _FRAMES))
        try:
            return _in_one_block(lambda: function(*args, **kwargs))
        except RecursionError:
            raise SpecError(
                "the spec's rules are chained too deeply (several hundred). Shorten the chain."
            ) from None

    return wrapped
