"""A value for each distinct combination of some columns, which the rows of a block look up."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvspec.compiler.running import runtime as rt
from solvspec.interpreter.data import Array, are_within

_MOST_CELLS = 1 << 19  # a larger table would not stay in the cache
_FEWEST_ROWS_EACH = 4
_SAMPLE = 1 << 12  # rows


def _coded(key: Array) -> Array:
    """Small whole numbers need no sorting."""
    if are_within(key, 0, _MOST_CELLS) and np.array_equal(whole := key.astype(np.int32), key):
        return whole
    return key.astype(float)


@dataclass
class Table:
    """It is false where the columns have too many combinations. It is made when a block first asks."""

    function: Callable[..., Array]  # of the columns
    keys: Sequence[Array]
    dimension: int  # of the rows, in the function's result

    @cached_property
    def made(self) -> tuple[Array, Array] | None:
        count = len(self.keys[0])
        if count >= _SAMPLE and any(len(np.unique(key[:_SAMPLE])) > _SAMPLE // 2 for key in self.keys):
            return None
        codes = rt.group(np.ones(count, bool), *map(_coded, self.keys))
        distinct, width = int(codes.max()) + 1, self.function(*(key[:1] for key in self.keys)).size
        if distinct * _FEWEST_ROWS_EACH > count or distinct * width > _MOST_CELLS:
            return None
        examples = np.empty(distinct, np.intp)
        examples[codes] = np.arange(count)
        return self.function(*(key[examples] for key in self.keys)), codes.astype(
            np.min_scalar_type(distinct)
        )

    def __bool__(self) -> bool:
        return self.made is not None

    def __call__(self, rows: slice) -> Array:
        assert self.made is not None
        values, codes = self.made
        return values.take(codes[rows], self.dimension, mode="clip")
