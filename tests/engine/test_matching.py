"""Finding a table's row by its keys, for so many rows that the answers are tabulated."""

import numpy as np
import pytest

from solvspec.compiler.running.runtime import match


def by_hand(labels, terms, label, term, how):
    fits = {"exact": terms == term, "below": terms <= term, "above": terms >= term}[how] & (labels == label)
    return min(np.flatnonzero(fits), key=lambda row: abs(terms[row] - np.clip(term, -99, 99)), default=-1)


@pytest.mark.parametrize("how", ["exact", "below", "above"])
@pytest.mark.parametrize("kind", [float, np.int8])
def test_each_row_finds_what_a_search_by_hand_does(how, kind):
    random = np.random.default_rng(0)
    cells = random.choice(36, 15, replace=False)
    labels, terms = (cells // 12 * 2).astype(np.int8), (cells % 12 - 3).astype(kind)
    asked = (
        [*np.arange(-6, 12, 0.5), np.nan, np.inf, -np.inf, 1e300]
        if kind is float
        else [-128, *range(-6, 12), 127]
    )
    pairs = [(label, term) for label in range(-1, 7) for term in asked]
    expected = np.array([by_hand(labels, terms, *pair, how) for pair in pairs])
    sought = [
        np.array(each, type_) for each, type_ in zip(zip(*pairs, strict=True), (np.int8, kind), strict=True)
    ]
    for rows in (np.arange(len(pairs)), random.integers(0, len(pairs), 100_000)):
        np.testing.assert_array_equal(
            match([labels, terms], [each[rows] for each in sought], how), expected[rows]
        )
