"""A table, from one source or several, checked and encoded."""

from __future__ import annotations

import os
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path
from typing import Any

import numpy as np

from solvspec.interpreter.data import Array, Column, TableData, is_blank
from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.model import CASE_CURRENCY, FLAG, TEXT, Model, Table
from solvspec.interpreter.sentences import joined, say
from solvspec.reading.columns import encoding
from solvspec.reading.columns.headers import Columns
from solvspec.reading.columns.parts import Part, read_part
from solvspec.reading.files import frames, sources
from solvspec.reading.files.cells import Cells
from solvspec.reading.files.sheets import Sheet
from solvspec.reading.problems import Problems, quoted
from solvspec.reading.settings import FOR_A_FILE, Reading, at, read_settings
from solvspec.reading.spelling import labels
from solvspec.reading.words import tidy


@dataclass(frozen=True)
class _Rows:
    """Names the rows and says where they came from."""

    key: Sequence[tuple[Array, Sequence[str]]]  # each key column, with its labels or texts
    parts: Sequence[Part]
    starts: Sequence[int]
    origin: str

    def name(self, row: int) -> str:
        if not self.key:
            return str(row + 1)
        cells = [(values[row].item(), texts) for values, texts in self.key]
        names = [
            tidy(cell) if isinstance(cell, float) else texts[cell] if cell >= 0 else ""
            for cell, texts in cells
        ]
        return ", ".join(filter(None, names))

    def locate(self, row: int, name: str = "") -> str:
        index = bisect_right(self.starts, row) - 1
        if not 0 <= index < len(self.parts):
            return self.origin
        part, local = self.parts[index], int(row) - self.starts[index]
        key = self.name(row)[:80] if self.key else ""
        text = joined((part.sheet.where(local), f" ({key})")) if key else part.sheet.where(local)
        return say("place.column", place=text, column=part.header(local, name)) if name else text


def _in_format(
    source: Mapping[str, Any],
    columns: Columns,
    folder: Path,
    reading: Reading,
    origin: str,
    currency: str | None,
) -> list[Sheet]:
    from solvspec.interpreter.formats.checking import checked_format
    from solvspec.reading.formats import curves, holdings
    from solvspec.reading.formats.request import Request, format_for

    name = format_for(columns.model, columns.table.name, source["format"], origin)
    request = Request(name, checked_format(columns.model, name), source, folder, origin, currency, reading)
    return {"curves": curves.read, "holdings": holdings.read}[request.spec["reader"]](request, columns)


def _open(
    source: Any, columns: Columns, folder: Path, reading: Reading, origin: str, currency: str | None
) -> list[tuple[Sheet, Reading]]:
    if sources.has_settings(source):
        if "format" in source:
            return [
                (each, Reading()) for each in _in_format(source, columns, folder, reading, origin, currency)
            ]
        key = "file" if "file" in source else "data"
        reading = read_settings(source, FOR_A_FILE, reading, origin, others=(key, "format"))
        source = source[key]
    if isinstance(source, Sheet):
        return [(source, replace(reading, amounts_in=source.amounts_in))]
    if isinstance(source, str) and source.lower() == "none":
        source = []
    wanted = columns.wanted(reading)
    if isinstance(source, str | os.PathLike):
        return [(sources.read_file(sources.find(source, folder, origin), wanted, reading), reading)]
    return [(frames.from_memory(source, wanted, origin), reading)]


def _check_keys(
    columns: Columns, encoded: Mapping[str, Column], rows: _Rows, currency: str | None, problems: Problems
) -> None:
    keys = []
    for name in columns.table.key:
        quantity, found = columns.declared[name], encoded.get(name)
        if found is None:
            continue
        values = found.values
        if found.has_blanks and quantity.default is None:
            problems.add_rows(
                np.flatnonzero(is_blank(values)),
                lambda row, name=name: (
                    f"{rows.locate(row, name)}: is blank, but it names the row. Fill it in."
                ),  # type: ignore[misc]
            )
            return
        if found.has_blanks and quantity.default and (axis := columns.model.axes.get(quantity.type)):
            default = quantity.default.text.strip()
            label = currency if default == CASE_CURRENCY else default.strip("'\"")
            if label in axis.labels:
                values = np.where(values < 0, axis.labels.index(label), values)
        if len(found.texts) == len(values) and not found.has_blanks:
            return  # as many texts as rows
        keys.append(np.nan_to_num(values, nan=np.inf))
    if not keys:
        return
    order = np.lexsort(keys)
    same = np.logical_and.reduce([each[order][1:] == each[order][:-1] for each in keys])
    earlier = np.zeros(len(order), np.intp)
    earlier[order[1:]] = order[:-1]
    names = " and ".join(name for name in columns.table.key if name in encoded)
    problems.add_rows(
        np.sort(order[1:][same]),
        lambda row: (
            f"{rows.locate(row)}: duplicate {names}, as in {rows.locate(int(earlier[row]))}. Merge the two "
            "rows, or tell them apart."
        ),
    )


def _check_present(columns: Columns, parts: Sequence[Part], problems: Problems) -> None:
    for part in parts:
        for name in columns.table.key:
            if len(part.sheet.lines) and name not in part.columns and columns.declared[name].default is None:
                problems.add(
                    f"{part.sheet.origin}: the column {name!r} ({columns.declared[name].title}) is "
                    "missing. Add it, or map yours to it with the setting 'columns'."
                )


def read_table(
    model: Model,
    name: str | Table,
    source: Any,
    *,
    currency: str | None = None,
    folder: Path = Path(),
    reading: Reading | None = None,
    place: str = "",
    tables: Mapping[str, TableData] | None = None,
) -> TableData:
    """`tables` holds those whose rows this one names. `name` may be a table that is not in the model."""
    if isinstance(source, TableData):
        return source
    if isinstance(name, str) and name not in model.tables:
        raise InputError(
            at(place, f"{quoted(name)} is not a table of {model.name}.{choices(name, model.tables)}")
        )
    table = model.tables[name] if isinstance(name, str) else name
    columns, origin = Columns(model, table), at(place, table.name)
    problems, parts = Problems(), []
    for each in sources.split(source):
        with problems.collecting():
            for sheet, settings in _open(each, columns, folder, reading or Reading(), origin, currency):
                parts.append(read_part(sheet, columns, settings, currency, problems))
    _check_present(columns, parts, problems)
    faulty = problems.total > 0

    sizes = [len(part.sheet.lines) for part in parts]
    names = dict.fromkeys(name for part in parts for name in part.columns)
    encoded = {name: encoding.joined([part.columns.get(name) for part in parts], sizes) for name in names}
    warnings = [warning for part in parts for warning in part.sheet.warnings]

    def texts(name: str) -> Sequence[str]:
        kind = columns.allowed[name].type
        return (
            model.axes[kind].labels
            if kind in model.axes
            else ("false", "true")
            if kind == FLAG
            else encoded[name].texts
        )

    key = [(encoded[name].values, texts(name)) for name in table.key if name in encoded]
    rows = _Rows(key, parts, [0, *accumulate(sizes)], origin)
    # A cell that was refused is blank by now, and must not be reported twice.
    if not faulty or not any(encoded[name].has_blanks for name in table.key if name in encoded):
        _check_keys(columns, encoded, rows, currency, problems)
    data = TableData(sum(sizes), encoded, rows.name, rows.locate)
    for short, found in encoded.items():
        kind = columns.allowed[short].type

        def where(row: int, short: str = short) -> str:
            return rows.locate(row, short)

        if short not in columns.declared and not faulty:
            problems.add_rows(
                np.flatnonzero(is_blank(found.values)),
                lambda row: f"{where(row)}: is blank. Give a value in every row (0 where there is none).",
            )
        if kind == FLAG and not found.has_blanks:
            encoded[short] = Column(found.values.astype(bool))
        elif kind == TEXT and short not in table.key:
            encoded[short], pairs = encoding.merge_spellings(found)
            if pairs:
                first, second = map(quoted, pairs[0])
                which = "table.more_spellings" if pairs[1:] else "table.spellings"
                warnings.append(
                    say(which, place=origin, column=short, first=first, second=second, count=len(pairs) - 1)
                )
        elif kind in model.tables:
            target = data if kind == table.name else (tables or {}).get(kind)
            keys = labels.of_rows(kind, target if found.texts else None)
            codes = encoding.to_codes(
                Cells(found.texts),
                keys.position,
                target.rows if target else 0,
                lambda code, values=found.values: where(int(np.argmax(values == code))),  # type: ignore[misc]
                problems,
            )
            encoded[short] = encoding.column(np.append(codes, codes.dtype.type(-1))[found.values])
    problems.raise_any()
    return replace(
        data,
        extra=encoding.OwnColumns([part.own for part in parts], sizes),
        files=tuple(
            dict.fromkeys(each for part in parts for each in (part.sheet.file, *part.sheet.also_read) if each)
        ),
        warnings=tuple(dict.fromkeys(warnings)),
    )
