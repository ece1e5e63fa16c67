"""Who uses the capital: the allocation of the report's main figure."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvspec.compiler.allocation import Share, Source, allocate
from solvspec.compiler.outcome import Outcome
from solvspec.interpreter.errors import CalculationError, message_of
from solvspec.reports.report.values import row_titles, with_titles

_DEPTH = 3
_LARGEST = 15


def _by_rule(share: Share, depth: int = 0) -> Iterator[tuple[int, Share]]:
    yield depth, share
    for part in share.parts if depth < _DEPTH else ():
        if part.value or part.allocated:
            yield from _by_rule(part, depth + 1)


def _largest(outcome: Outcome, source: Source) -> dict[str, Any]:
    by_row, amounts = source.by_row, source.exposures
    assert by_row is not None
    order = np.argsort(-np.abs(by_row), kind="stable")
    groups = [order[index : index + 1] for index in range(min(_LARGEST, len(order)))]
    groups += [order[_LARGEST:]] * (len(order) > _LARGEST)
    rows = [
        {
            "title": row_titles(outcome, source.name, each[:1].tolist())[0],
            "count": len(each),
            "amount": None if amounts is None else float(amounts[each].sum()),
            "allocated": float(by_row[each].sum()),
        }
        for each in groups
    ]
    return {"title": source.title, "rows": rows}


def allocation_data(outcome: Outcome, key: str) -> dict[str, Any]:
    try:
        found = allocate(outcome, key, amounts_only=True)
    except CalculationError as cause:
        return {"problem": message_of(cause)}
    sources = [each for each in found.sources if each.allocated]
    return {
        "problem": "",
        "total": found.total,
        "warnings": [with_titles(outcome.model, each, names=r"[\w.]+") for each in found.warnings],
        "rules": list(_by_rule(found.tree)) if found.tree else [],
        "sources": sources,
        "remainder": found.remainder,
        "tables": [_largest(outcome, each) for each in sources if each.has_positions],
    }
