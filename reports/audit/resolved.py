"""Every formula and parameter of a model after all amendments, as a table."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import product

from solvspec.interpreter import model as m
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.language.parser import parse_formula
from solvspec.reports.audit.archive import Archive, Differs
from solvspec.reports.audit.sheets import as_csv, cell, from_csv

MEMBER = "resolved.csv"
_HEADER = ("name", "part", "content", "title", "source")


def _content(written: m.Cell) -> object:
    if isinstance(written, m.Formula):
        return " ".join(written.text.split())
    return float(written) if isinstance(written, Fraction) else written


def _parts(entry: m.Quantity | m.Axis | m.Table | m.Context) -> Iterator[tuple[str, m.Cell, m.Source | None]]:
    """Figures in files of their own are left to those files."""
    for method in getattr(entry, "methods", {}).values():
        if method.formula:
            yield method.name, method.formula, method.source or entry.source
        for branch in method.branches:
            if branch.condition:
                yield f"{method.name}, {branch.name}, if", branch.condition, branch.source
            yield f"{method.name}, {branch.name}, then", branch.result, branch.source
        for column, formula in method.columns.items():
            yield f"{method.name}, {column}", formula, method.source or entry.source
    if isinstance(entry, m.Quantity):
        yield from ((", ".join(key), each, entry.source) for key, each in entry.cells.items())
        for part, each in (("otherwise", entry.otherwise), ("default", entry.default)):
            if each is not None:
                yield part, each, entry.source
    elif isinstance(entry, m.Context):
        yield from ((name, formula, entry.source) for name, formula in entry.set.items())
    elif isinstance(entry, m.Axis) and entry.bands:
        yield from (
            (label, band.text, entry.source) for label, band in zip(entry.labels, entry.bands, strict=True)
        )


def _rows(model: m.Model) -> Iterator[tuple[str, str, object, str, str]]:
    for entry in model.entries():
        for part, written, source in _parts(entry):
            yield entry.name, part, _content(written), entry.title, model.cite(source)


def listing(model: m.Model) -> bytes:
    return as_csv(_HEADER, _rows(model))


def _one_formula(first: str, second: str) -> bool:
    """An imported formula is printed anew, and releases may space or bracket it differently."""
    try:
        trees = [
            parse_formula(text.removeprefix("'") if text.startswith("'-") else text, m.Place(MEMBER)).tree
            for text in (first, second)
        ]
    except SpecError:
        return False
    return trees[0] == trees[1]


def compare(archive: Archive, model: m.Model) -> None:
    listed = {(row["name"], row["part"]): row for row in from_csv(archive, MEMBER, _HEADER)}
    rows = (dict(zip(_HEADER, map(cell, row), strict=True)) for row in _rows(model))
    found = {(row["name"], row["part"]): row for row in rows}
    for (name, part), column in product(listed | found, _HEADER[2:]):
        was, now = (each.get((name, part), {}).get(column, "nothing") for each in (listed, found))
        if was != now and not (column == "content" and _one_formula(was, now)):
            what = f"{name}[{part}]" if part else name
            raise Differs(f"{what}: the pack's specs have {now}, but its {MEMBER} has {was}.")
