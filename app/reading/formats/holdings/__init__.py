"""A list of holdings whose columns have codes: an undertaking's assets, or what its funds hold."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from solvspec.interpreter.errors import first_few
from solvspec.interpreter.formats.checking import classification
from solvspec.interpreter.formats.holdings import listed
from solvspec.interpreter.sentences import joined, say
from solvspec.reading.columns.headers import Columns
from solvspec.reading.files import frames
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.formats.holdings import funds
from solvspec.reading.formats.holdings.answers import Answers
from solvspec.reading.formats.holdings.classifying import Classifier
from solvspec.reading.formats.holdings.questions import ask
from solvspec.reading.formats.holdings.records import Listing, Record
from solvspec.reading.formats.request import Request


def _merged(records: Sequence[Record], key: str, amounts: Sequence[str]) -> list[Record]:
    """Positions that differ only in their amounts become one. Other repeats of an id are numbered."""
    found: dict[Any, Record] = {}
    for record in records:
        summed = [name for name in amounts if isinstance(record.cells.get(name), float)]
        likeness = frozenset((name, name in summed or str(each)) for name, each in record.cells.items())
        first = found.setdefault(likeness, record)
        for name in summed if first is not record else ():
            first.cells[name] += record.cells[name]
    seen: Counter[str] = Counter()
    for record in found.values():
        name = record.cells[key]
        seen[name] += 1
        record.cells[key] = name if seen[name] == 1 else f"{name} ({seen[name]})"
    return list(found.values())


def read(request: Request, columns: Columns) -> list[Sheet]:
    spec, key = request.spec, columns.table.key[0]
    classified = classification(spec, columns.table.name)
    listing = Listing(request, classified.parts)
    held = funds.chosen(listing) if "fund" in spec else {}
    answers = Answers(request, columns)
    Classifier(listing, classified, columns, answers).classify()
    listing.check_fields(key)
    ask(listing, classified.classes, answers)
    if held:
        funds.check_weights(listing, key)
    listing.check_dates()
    listing.problems.raise_any()

    origin = listing.sheet.origin
    warnings = [*listing.warnings, *answers.unused(origin)]
    if left_out := [str(each.cells.get(key, each.number)) for each in listing.records if each.left_out]:
        warnings.append(
            say("holdings.left_out", place=origin, count=len(left_out), names=", ".join(left_out[:5]))
        )
    records = [each for each in listing.records if not each.left_out]
    remarks: dict[str, list[str]] = {}
    for record in records:
        for remark in record.remarks:
            remarks.setdefault(remark, []).append(str(record.cells[key]))
    warnings += [
        joined((origin, ", ", first_few(names, 3), ": ", remark)) for remark, names in remarks.items()
    ]
    if held:
        records = funds.under_their_rows(records, held, spec["fund"], key)
    records = _merged(records, key, listed(spec["amount"]))

    names = dict.fromkeys(name for record in records for name in record.cells)
    table = frames.from_columns(
        [(name, [each.cells.get(name) for each in records]) for name in names], origin
    )
    return [
        replace(
            table,
            lines=np.array([each.line for each in records], int),
            also_read=(*map(str, request.paths()), *answers.files),
            warnings=(*warnings, *listed(spec.get("warn"))),
            prepared=True,
        )
    ]
