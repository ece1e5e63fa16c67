"""The array operations that generated code calls. `interpreter.plans.nodes` says what each one means."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pkgutil import resolve_name
from typing import Any, NamedTuple

import numpy as np

from solvspec.interpreter.data import Array, are_within
from solvspec.interpreter.evaluating.ledger import aligned

Tagged = tuple[Any, Sequence[str]]  # values, and the axes of their dimensions

_UFUNCS: dict[str, tuple[Any, Any]] = {
    "sum": (np.add, 0.0),
    "product": (np.multiply, 1.0),
    "min": (np.minimum, np.inf),
    "max": (np.maximum, -np.inf),
    "any": (np.logical_or, False),
    "all": (np.logical_and, True),
}
_PAIRS_PER_BLOCK = 1 << 18
_MANY_TO_ADD = 1 << 19  # below it, importing SciPy costs more than it saves
_MANY = 1 << 12  # values, from which a pass saved is worth a call more
_FEW_TO_PAIR = 16  # up to here, merging equal values costs more than it saves


class Suspect(Exception):
    """A loop has met a fault."""


def stop_if(bad: Any, *masks: Any) -> None:
    if np.count_nonzero(bad):
        for mask in masks:
            bad = both(bad, mask)
        if np.count_nonzero(bad):
            raise Suspect


def stop_unless_within(values: Array, low: float, high: float) -> None:
    if not are_within(values, low, high):
        raise Suspect


def both(first: Any, second: Any) -> Any:
    """NumPy is many times slower between flags and one flag than between two arrays of them."""
    if first.ndim and second.ndim:
        return first & second
    one, rest = (second, first) if first.ndim else (first, second)
    return rest if one else np.zeros_like(rest)


def either(first: Any, second: Any) -> Any:
    if first.ndim and second.ndim:
        return first | second
    one, rest = (second, first) if first.ndim else (first, second)
    return np.ones_like(rest) if one else rest


def where(flag: Any, first: Any, second: Any) -> Any:
    """Rows of one kind tend to stand together, and a copy is much faster than a choice."""
    if np.shape(first) == np.shape(flag) != () and np.ndim(second) == 0 and flag.all():
        return first.astype(np.result_type(first, second))
    if np.size(flag) >= _MANY and np.ndim(second) == 0 and second == 0 and first.dtype == float:
        return (np.asarray(first).view(np.int64) * flag).view(float)  # on the bits, so that a blank goes too
    return np.where(flag, first, second)


def cell(outer: Any, length: int, inner: Any) -> Any:
    return outer.astype(np.int32) * np.int32(length) + inner.astype(np.int32, copy=False)


def has_one_label(codes: Any) -> bool:
    return bool(codes.ndim == 1 and codes.size and codes[0] == codes[-1] and codes.min() == codes.max())


def index(codes: Any) -> Any:
    """Where all rows have one label, the result holds it once, for `gather` to look up once."""
    if has_one_label(codes):
        return np.broadcast_to(np.intp(codes[0]), codes.shape)
    return codes.astype(np.intp, copy=False)


def gather(table: Array, positions: Any) -> Any:
    if positions.strides == (0,) and positions.size:
        return np.full(positions.shape, table.take(positions[0], mode="clip"))
    return table.take(positions, mode="clip")


def weighted(weight: Any, slope: Any) -> Any:
    """A product that is zero with its weight, as the slope in a branch that is not taken may be undefined."""
    product = weight * slope
    return product if math.isfinite(product.sum()) else np.where(weight == 0, 0.0, product)


def number(values: Any) -> Any:
    return np.asarray(values, dtype=float)[()]


def position(values: Any) -> Any:
    if np.size(values) >= _MANY and are_within(values, -(2.0**52), 2.0**52):
        return np.floor(values).astype(np.intp)
    return np.where(np.abs(values) < 2**53, np.floor(values), -1).astype(np.intp)[()]


def count_on(count: Any, flag: Any) -> Any:
    return np.add(count, flag, dtype=np.int32)


imported = cache(resolve_name)  # a function of NumPy or SciPy, by its full name


def _along(length: int, axis: str, axes: Sequence[str]) -> Array:
    return np.arange(length).reshape([-1 if each == axis else 1 for each in axes])


def _taken_flat(source: Array, have: Sequence[str], indices: Mapping[str, Any], axes: Sequence[str]) -> Any:
    """One position is much quicker to look up than one for each axis."""
    steps = [
        np.multiply(
            indices[axis] if axis in indices else _along(length, axis, axes),
            math.prod(source.shape[dimension + 1 :]),
            dtype=np.intp,
        )
        for dimension, (axis, length) in enumerate(zip(have, source.shape, strict=True))
    ]
    cells, *others = sorted(steps, key=np.size, reverse=True)
    rest = sum(others[::-1])
    fits = np.broadcast_shapes(cells.shape, np.shape(rest)) == cells.shape
    return source.ravel().take(np.add(cells, rest, out=cells if fits else None), mode="clip")


def take(source: Array, have: Sequence[str], indices: Mapping[str, Any], axes: Sequence[str]) -> Any:
    if source.ndim == 1 and source.size:
        return source.take(indices[have[0]], mode="clip")
    if len(indices) == 1 and source.size:
        ((axis, at),) = indices.items()
        dimension = have.index(axis)
        # One list of positions, which takes the axis's place, copies whole slices.
        if len(have) == len(axes) and np.ndim(at) == len(axes) - dimension and np.size(at) == len(at):
            others = [each for each in have if each != axis]
            if others == [*axes[:dimension], *axes[dimension + 1 :]]:
                return source.take(at.ravel(), dimension, mode="clip")
    if source.flags.c_contiguous and source.size and max(map(np.size, indices.values())) >= _MANY:
        return _taken_flat(source, have, indices, axes)
    index = [
        np.clip(indices[axis], 0, length - 1, dtype=np.intp)
        if axis in indices
        else _along(length, axis, axes)
        for axis, length in zip(have, source.shape, strict=True)
    ]
    if not source.size:
        return np.zeros(np.broadcast_shapes(*map(np.shape, index)), source.dtype)[()]
    return source[tuple(index)]


def _searched(keys: Array, sought: Any, below: bool) -> Any:
    """Among sorted keys, the last at or `below` each value, or else the first at or above it."""
    return np.searchsorted(keys, sought, side="right") - 1 if below else np.searchsorted(keys, sought)


def _tabulated(keys: Sequence[Array], sought: Sequence[Any], how: str) -> Array | None:
    """Keys that are few whole numbers, as years and labels are, allow a table of every answer."""
    count = max(map(np.size, sought))
    if count < _MANY or not all((np.abs(key) < 2**31).all() and (key % 1 == 0).all() for key in keys):
        return None
    ends = [(int(key.min()) - 1, int(key.max()) + 1) for key in keys]
    if math.prod(high - low + 1 for low, high in ends) > count / 8:
        return None
    answers = match(keys, np.ix_(*(np.arange(low, high + 1) for low, high in ends)), how)
    cell: Any = 0
    for index, (value, (low, high)) in enumerate(zip(sought, ends, strict=True)):
        near = how if index == len(keys) - 1 else "exact"
        # A blank goes to the end at which it finds nothing.
        if near == "above":
            at = np.ceil(np.fmax(np.fmin(value, high, dtype=float), low))
        elif np.asarray(value).dtype.kind != "f":
            at = np.clip(value, low, high, dtype=np.intp)
        else:
            at = np.floor(np.fmin(np.fmax(value, low), high))
            at = np.where(at == value, at, low) if near == "exact" else at
        cell = np.asarray(at).astype(np.intp, copy=False) + (cell * (high - low + 1) - low)
    found: Array = answers.take(cell)
    return found


def match(keys: Sequence[Array], sought: Sequence[Any], how: str) -> Any:
    """Each key is ranked among its distinct values, so that all of them make one integer to search for."""
    if not len(keys[0]):
        return np.full(np.broadcast_shapes(*map(np.shape, sought)), -1)[()]
    if (tabulated := _tabulated(keys, sought, how)) is not None:
        return tabulated
    have: Any = np.zeros(len(keys[0]), np.int64)
    want: Any = 0
    valid: Any = True
    for index, (key, value) in enumerate(zip(keys, sought, strict=True)):
        distinct, ranks = np.unique(key, return_inverse=True)
        near = how if index == len(keys) - 1 else "exact"
        rank = _searched(distinct, value, near == "below")
        if near == "exact":
            valid = valid & (distinct.take(rank, mode="clip") == value)
        lead, width = want, len(distinct) + 2
        have, want = have * width + ranks + 1, want * width + rank + 1
    order = np.argsort(have, kind="stable")
    have = have[order]
    at = _searched(have, want, how == "below")
    found = have.take(at, mode="clip")
    valid = (
        valid & (at >= 0) & (at < len(have)) & (found == want if how == "exact" else found // width == lead)
    )
    return np.where(valid & (sought[-1] == sought[-1]), order.take(at, mode="clip"), -1)[()]


def reduce(how: str, values: Array, dimensions: tuple[int, ...]) -> Any:
    ufunc, neutral = _UFUNCS[how]
    return ufunc.reduce(values, axis=dimensions, initial=neutral)


def _rows_added(values: Array, labels: Array, size: int) -> Array:
    """Whole rows at a time, in their order, which is ten times as fast as cell by cell."""
    count = len(values)
    picks = imported("scipy.sparse:csc_array")(
        (np.ones(count), labels, np.arange(count + 1)), (size + 1, count)
    )
    added: Array = picks @ values.reshape(count, -1)
    return added[:size].reshape(size, *values.shape[1:])


def reduce_by(
    how: str,
    values: Array,
    have: Sequence[str],
    over: Sequence[str],
    by: Sequence[str],
    labels: Sequence[Any],
    sizes: Sequence[int],
    axes: Sequence[str],
) -> Array:
    ufunc, neutral = _UFUNCS[how]
    if how == "sum" and values.size >= _MANY_TO_ADD and len(have) > 1 and len(by) == 1:
        label, length = labels[0], len(values)
        if (*over, *axes) == (have[0], *by, *have[1:]) and np.shape(label) == (length, *[1] * len(have[1:])):
            return _rows_added(values, np.maximum(label.ravel(), 0), int(sizes[0]))
    parts = {
        axis: (_along(length, axis, have), length)
        for axis, length in zip(have, values.shape, strict=True)
        if axis not in over
    }
    parts |= {
        axis: (np.maximum(label, 0, dtype=np.intp), int(size))
        for axis, label, size in zip(by, labels, sizes, strict=True)
    }
    shape = [parts[axis][1] for axis in axes]
    if not math.prod(shape):
        return np.full(shape, neutral)
    cell = np.asarray(parts[axes[0]][0], np.intp)
    for axis in axes[1:]:
        cell = cell * parts[axis][1] + parts[axis][0]
    cell = np.broadcast_to(cell, values.shape).ravel()
    if how == "sum":
        return np.bincount(cell, values.ravel(), math.prod(shape)).astype(float, copy=False).reshape(shape)
    result = np.full(math.prod(shape), neutral)
    if how == "any":
        result[cell.compress(values.ravel())] = True
    else:
        ufunc.at(result, cell, values.ravel())
    return result.reshape(shape)


class Grouped(NamedTuple):
    """A block's sums for the groups that it has rows of, which are the first dimension of `sums`."""

    groups: Array
    sums: Array
    every: int  # the number of groups in all blocks
    dimension: int  # of the groups in the total

    def added_to(self, total: Array | None) -> Array:
        if total is None:
            rest = self.sums.shape[1:]
            total = np.zeros((*rest[: self.dimension], self.every, *rest[self.dimension :]))
        if self.every:
            (np.moveaxis(total, self.dimension, 0) if self.dimension else total)[self.groups] += self.sums
        return total


def groups_among(labels: Array) -> tuple[Array, Array]:
    """The groups that the rows have, and each row's position among them."""
    if has_one_label(labels):
        return np.maximum(labels[:1], 0), np.zeros(len(labels), np.intp)
    return np.unique(np.maximum(labels, 0), return_inverse=True)


def grouped(values: Array, rows: int, labels: Array, count: int, dimension: int) -> Grouped:
    """`rows` is the dimension of the values that is added up."""
    groups, own = groups_among(labels)
    if len(groups) == 1:
        if values.strides[rows] == 0 and not (first := values[(*[slice(None)] * rows, slice(1))]).any():
            values = first
        sums = values.sum(axis=rows)[None]
    else:
        order = np.argsort(own, kind="stable")
        starts = np.searchsorted(own[order], np.arange(len(groups)))
        sums = np.moveaxis(np.add.reduceat(values.take(order, rows), starts, rows), rows, 0)
    return Grouped(groups, sums, int(count), dimension)


def running(how: str, values: Array, dimension: int, reverse: bool) -> Any:
    accumulate = _UFUNCS[how][0].accumulate
    if reverse:
        return np.flip(accumulate(np.flip(values, dimension), dimension), dimension)
    return accumulate(values, dimension)


def shifted(values: Array, dimension: int, offset: int) -> Array:
    result = np.empty(values.shape, values.dtype)
    source, target = (
        np.moveaxis(each, dimension, 0)[:: 1 if offset > 0 else -1] for each in (values, result)
    )
    count = max(len(source) - abs(offset), 0)
    target[:count], target[count:] = source[abs(offset) :], 0
    return result


def dot(matrix: Tagged, values: Tagged, summed: tuple[str, str], axes: Sequence[str]) -> Any:
    numbers = {axis: index for index, axis in enumerate(axes)}
    first, second = (
        [len(axes) if axis == own else numbers[axis] for axis in part[1]]
        for part, own in zip((matrix, values), summed, strict=True)
    )
    return np.einsum(matrix[0], first, values[0], second, list(range(len(axes))))


def _ranked(codes: Array, span: int) -> tuple[Array, int]:
    """Codes below `span`, numbered again from 0 in their order and without gaps."""
    if span > 4 * len(codes) + 1024:
        distinct, ranks = np.unique(codes, return_inverse=True)
        return ranks, len(distinct)
    present = np.zeros(span, bool)
    present[codes] = True
    return (np.cumsum(present) - 1).take(codes), int(present.sum())


def group(counts: Array, *keys: Array) -> Array:
    rows = slice(None) if counts.all() else np.flatnonzero(counts)
    codes, span = np.zeros(len(counts), np.int64)[rows], 1
    for key in keys:
        chosen = (
            np.unique(key[rows], return_inverse=True)[1]
            if key.dtype.kind == "f"
            else key[rows].astype(np.int64) + 1
        )
        width = int(chosen.max(initial=0)) + 1
        codes, span = _ranked(codes * width + chosen, span * width)
    result = np.full(len(counts), -1, np.int32)
    result[rows] = codes
    return result


def _merged_pairs(kernel: Callable[..., Any], values: Array, weights: Array, further: Sequence[Any]) -> Any:
    """`values` is one row of values; `weights` has their axis first."""
    distinct, codes = np.unique(values, return_inverse=True)
    merged = np.zeros((len(distinct), *weights.shape[1:]))
    np.add.at(merged, codes, weights)
    total = np.zeros(weights.shape[1:])
    step = max(1, _PAIRS_PER_BLOCK // max(1, len(distinct)))
    for start in range(0, len(distinct), step):
        block = distinct[start : start + step, None]
        pairs = np.broadcast_to(kernel(block, distinct, *further), (len(block), len(distinct)))
        total += (merged[start : start + step] * np.einsum("pq,q...->p...", pairs, merged)).sum(axis=0)
    return total[()]


def pairs(kernel: Callable[..., Any], arguments: Sequence[Tagged], axis: str, axes: Sequence[str]) -> Any:
    values, weights = (aligned(*each, [axis, *axes]) for each in arguments[:2])
    if len(arguments[0][1]) == 1 and not any(have for _, have in arguments[2:]):
        return _merged_pairs(kernel, arguments[0][0], weights, [each for each, _ in arguments[2:]])
    further = [aligned(*each, axes) for each in arguments[2:]]
    total = np.zeros(
        np.broadcast_shapes(values.shape[1:], weights.shape[1:], *(each.shape for each in further))
    )
    if len(values) <= max(_FEW_TO_PAIR, total.size):
        for value, weight in zip(values, weights, strict=True):
            total += weight * (kernel(value, values, *further) * weights).sum(axis=0)
        return total
    values, weights = (np.broadcast_to(each, (len(each), *total.shape)) for each in (values, weights))
    for at in np.ndindex(*total.shape):
        fixed = [np.broadcast_to(each, total.shape)[at] for each in further]
        total[at] = _merged_pairs(kernel, values[(slice(None), *at)], weights[(slice(None), *at)], fixed)
    return total


def partners(kernel: Callable[..., Any], arguments: Sequence[Tagged], axis: str, axes: Sequence[str]) -> Any:
    """For each position on the axis, the weighted sum of the kernel over all that it is paired with."""
    rest = [each for each in axes if each != axis]
    parts = np.broadcast_arrays(*(aligned(*each, [axis, *rest]) for each in arguments))
    total = np.zeros(parts[0].shape)
    for at in np.ndindex(*total.shape[1:] if total.size else (0,)):
        values, weights, *further = (each[(slice(None), *at)] for each in parts)
        distinct, codes = np.unique(values, return_inverse=True)
        merged, step = np.bincount(codes, weights), max(1, _PAIRS_PER_BLOCK // len(distinct))
        sums = [
            np.broadcast_to(
                kernel(block[:, None], distinct, *(each[0] for each in further)), (len(block), len(distinct))
            )
            @ merged
            for block in np.split(distinct, range(step, len(distinct), step))
        ]
        total[(slice(None), *at)] = np.concatenate(sums)[codes]
    return aligned(total, [axis, *rest], axes)
