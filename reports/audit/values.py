"""Every value of a run as CSV: an index, and one table for each set of axes, in parts
that a spreadsheet opens.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import polars as pl

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import days
from solvspec.interpreter import model as m
from solvspec.interpreter.data import Array
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.plans.plan import Step
from solvspec.reports.audit import figures
from solvspec.reports.audit.archive import Archive, Differs
from solvspec.reports.audit.sheets import as_csv, cell, from_csv

INDEX = "values/index.csv"
_BY = "values/by-"
PART_ROWS = 50_000
TOLERANCE = 1e-9
_HEADER = ("key", "title", "value", "file", "status", "method", "source", "given_at", "uses")
_CANCELLATION = 1e-13  # of the largest value that a figure reads


def _steps(ledger: Ledger) -> list[Step]:
    """Parameters are left to the specs, unless the case overrides them."""
    return [
        step
        for step in ledger.manifest.steps.values()
        if step.status != "parameter" and not getattr(ledger.model.quantities.get(step.name), "members", ())
    ]


def _stem(axes: Sequence[str]) -> str:
    return _BY + "+".join(axes).replace(m.TWIN, "~")


def _axes(stem: str) -> list[str]:
    return stem.removeprefix(_BY).replace("~", m.TWIN).split("+") if stem else []


def _parts(ledger: Ledger, stem: str, axes: Sequence[str]) -> Iterator[tuple[str, tuple[Array, ...]]]:
    """Each part's file, with its rows as a position on each axis."""
    shape = [ledger.size(axis) for axis in axes]
    count = math.prod(shape)
    for number, start in enumerate(range(0, count, PART_ROWS), 1):
        positions = np.unravel_index(np.arange(start, min(start + PART_ROWS, count)), shape)
        yield f"{stem}.{number}.csv" if count > PART_ROWS else f"{stem}.csv", positions


def _worded(codes: Array, word: Callable[[int], str]) -> list[str]:
    distinct, positions = np.unique(codes, return_inverse=True)
    return np.array([cell(word(int(each))) for each in distinct], dtype=object)[positions].tolist()  # type: ignore[no-any-return]


def _column(ledger: Ledger, step: Step, axes: Sequence[str], positions: tuple[Array, ...]) -> Any:
    values = np.atleast_1d(ledger.array(step.slot, axes)[positions])
    if ledger.model.is_date(step.name):
        return np.array([days.iso(each) if each == each else "" for each in values.tolist()], dtype=object)
    if step.slot.type == m.NUMBER:
        return np.where(np.isfinite(values), values + 0.0, np.nan)
    return _worded(values, lambda code: ledger.text(code, step.slot.type) if code >= 0 else "")


def _given_at(outcome: Outcome, step: Step) -> str:
    data = outcome.data
    if step.name in data.values and step.status != "changed":
        return data.values[step.name].origin
    for name, table in data.tables.items():
        if (
            table.rows
            and (short := step.name.removeprefix(f"{name}.")) in table.columns
            and name in step.axes
        ):
            return table.locate(0, short) + " and below" * (table.rows > 1)
    return ""


def _words(outcome: Outcome, step: Step) -> dict[str, str]:
    return {
        "title": getattr(outcome.model.quantities.get(step.name), "title", ""),
        "status": step.status,
        "method": step.method,
        "source": outcome.model.cite(outcome.source(step)),
        "given_at": _given_at(outcome, step),
        "uses": " ".join(figures.key_of(outcome.manifest.step(key)) for key in step.uses),
    }


def compare_words(
    index: Mapping[str, Mapping[str, str]],
    outcome: Outcome,
    same_release: bool,
    rewrite: Callable[[str], str],
    set_outside: Container[str],
) -> None:
    """Only the release that wrote a pack words places, and shares steps between contexts, in the same way."""
    for key, step in figures.held_by(outcome.manifest).items():
        if key not in index or (step.contexts and not same_release):
            continue
        words = _words(outcome, step)
        if not same_release:
            del words["uses"]
        if not same_release or any(each in set_outside for each in (step.name, *step.axes)):
            del words["given_at"]
        for column, text in words.items():
            if (was := index[key][column]) != (now := cell(rewrite(text))):
                raise Differs(f"{key}: {INDEX} gives its {column} as {was!r}, but it is {now!r}.")
    for key in map(figures.key_of, _steps(outcome.ledger)) if same_release else ():
        if key not in index:
            raise Differs(f"{key}: is missing from {INDEX}.")


def members(outcome: Outcome, rewrite: Callable[[str], str]) -> Iterator[tuple[str, bytes]]:
    ledger = outcome.whole()
    index, by_axes = [], dict[tuple[str, ...], list[Step]]()
    for step in _steps(ledger):
        by_axes.setdefault(axes := tuple(sorted(step.axes)), []).append(step)
        words = _words(outcome, step)
        index.append(
            (
                figures.key_of(step),
                words["title"],
                "" if axes else outcome.value(step.key),
                _stem(axes) if axes else "",
                words["status"],
                words["method"],
                words["source"],
                rewrite(words["given_at"]),
                words["uses"],
            )
        )
    yield INDEX, as_csv(_HEADER, index)
    for axes, steps in by_axes.items():
        for member, positions in _parts(ledger, _stem(axes), axes) if axes else ():
            columns: dict[str, Any] = {}
            for axis, along in zip(axes, positions, strict=True):
                columns[f"[{axis}]"] = _worded(along, lambda n, axis=axis: ledger.label(axis, n))  # type: ignore[misc]
                if table := outcome.data.tables.get(axis):
                    columns[f"[{axis}] given at"] = _worded(
                        along,
                        lambda n, of=table: rewrite(of.locate(n, "")),  # type: ignore[misc]
                    )
            columns |= {figures.key_of(step): _column(ledger, step, axes, positions) for step in steps}
            yield member, pl.DataFrame(columns, nan_to_null=True).write_csv().encode()


def _noise(ledger: Ledger, step: Step) -> float:
    """A difference of large amounts is exact only up to their last digits, which differ between machines."""
    slots = (ledger.manifest.step(key).slot for key in step.uses)
    read = (
        np.abs(np.nan_to_num(ledger.values[each.id], posinf=0, neginf=0))
        for each in slots
        if each.type == m.NUMBER
    )
    return _CANCELLATION * max((float(np.max(each, initial=0)) for each in read), default=0.0)


def first_difference(ledger: Ledger, step: Step, listed: pl.Series, found: Any) -> int | None:
    """`listed` holds the values as text."""
    listed = listed.fill_null("")
    if step.slot.type != m.NUMBER or ledger.model.is_date(step.name):
        differs = listed.to_numpy() != np.array(found, dtype=object)
    else:
        numbers = listed.cast(pl.Float64, strict=False).to_numpy()
        differs = ~np.isclose(numbers, found, TOLERANCE, 0, equal_nan=True)
        if differs.any():
            differs = ~np.isclose(numbers, found, TOLERANCE, _noise(ledger, step), equal_nan=True)
        differs |= np.isnan(numbers) & (listed != "").to_numpy()
    return int(np.argmax(differs)) if differs.any() else None


def _table(archive: Archive, member: str, rows: int) -> pl.DataFrame:
    try:
        frame = pl.read_csv(archive.read(member), infer_schema=False)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException):
        raise Differs(f"{member} is no longer a table.") from None
    if frame.height != rows:
        raise Differs(f"{member} has {frame.height:,} rows, but recomputing gives {rows:,}.")
    return frame


def listed(archive: Archive, model: m.Model, targets: Sequence[str]) -> dict[str, dict[str, str]]:
    """The index by key. It must hold the targets, and whatever it says that a figure uses."""
    rows = from_csv(archive, INDEX, _HEADER)
    index = {row["key"]: row for row in rows}
    for row in rows:
        if index[row["key"]] is not row:
            raise Differs(f"{row['key']}: is in {INDEX} twice.")
    for key in (*targets, *(used for row in rows for used in row["uses"].split())):
        quantity = model.quantities.get(figures.name_in(key))
        if key not in index and quantity and quantity.kind != "parameter":
            raise Differs(f"{key}: is missing from {INDEX}.")
    return index


def unlisted(index: Mapping[str, object], ledger: Ledger) -> list[str]:
    """The rules that this release computes on its way, and of which the pack says nothing."""
    computed = (step.name for step in _steps(ledger) if step.status == "computed" and not step.contexts)
    return [name for name in computed if name in ledger.model.quantities and name not in index]


def compare(archive: Archive, index: Mapping[str, Mapping[str, str]], ledger: Ledger) -> int:
    """Raises on the earliest figure in the calculation that differs. Returns how many values agree."""
    steps = figures.found_in(ledger.manifest, index)
    order = {key: n for n, key in enumerate(ledger.manifest.steps)}
    differences: dict[int, str] = {}
    count, files = 0, dict[str, list[str]]()

    def check(key: str, member: str, listed: pl.Series, axes: Sequence[str], positions: Any) -> None:
        step = steps[key]
        found = _column(ledger, step, axes, positions)
        if (row := first_difference(ledger, step, listed, found)) is not None:
            labels = ", ".join(
                ledger.label(axis, int(at[row])) for axis, at in zip(axes, positions, strict=True)
            )
            now = found[row] if isinstance(found[row], str) else cell(float(found[row]))
            differences.setdefault(
                order[step.key],
                f"{key}{f'[{labels}]' if axes else ''}: {member} has {listed[row] or 'a blank'}, "
                f"but recomputing gives {now or 'a blank'}.",
            )

    for key, row in index.items():
        axes = _axes(row["file"])
        if key not in steps or not set(steps[key].slot.axes) <= set(axes) or not _has_axes(ledger, axes):
            raise Differs(f"{key}: is in {INDEX}, but recomputing gives no such figure.")
        if axes and not row["value"]:
            files.setdefault(row["file"], []).append(key)
        elif axes:
            raise Differs(f"{key}: has both a value and a file in {INDEX}.")
        else:
            check(key, INDEX, pl.Series([row["value"]]), (), ())
            count += 1
    for stem, keys in files.items():
        axes = _axes(stem)
        for member, positions in _parts(ledger, stem, axes):
            frame = _table(archive, member, len(positions[0]))
            for axis, along in zip(axes, positions, strict=True):
                labels = _worded(along, lambda n, axis=axis: ledger.label(axis, n))  # type: ignore[misc]
                if f"[{axis}]" not in frame.columns or frame[f"[{axis}]"].fill_null("").to_list() != labels:
                    raise Differs(f"{axis}: {member} names its rows otherwise than the inputs do.")
            for key in sorted({each for each in frame.columns if not each.startswith("[")} ^ {*keys}):
                raise Differs(f"{key}: is missing from {member if key in keys else INDEX}.")
            for key in keys:
                check(key, member, frame[key], axes, positions)
                count += frame.height
    if differences:
        raise Differs(differences[min(differences)])
    return count


def _has_axes(ledger: Ledger, axes: Sequence[str]) -> bool:
    plain = (axis.removesuffix(m.TWIN) for axis in axes)
    return len(set(axes)) == len(axes) and all(
        axis in ledger.manifest.extents or getattr(ledger.model.axes.get(axis), "labels", ())
        for axis in plain
    )
