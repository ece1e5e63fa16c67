"""One row's whole working, as the report gives it, for the terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import KEEP_SMALL
from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.numerals import show
from solvspec.reports.report.listed import Listed, listed_tables, undeclared
from solvspec.reports.report.positions import Line, Positions
from solvspec.reports.report.values import Value
from solvspec.reports.terminal.lines import columns

_ORIGINS = {"given": "given by the case", "default": "assumed", "supplied": "supplied by the case"}


def listing_of(outcome: Outcome, table: str, key: str = "") -> Listed:
    """With a `key`, only that figure, and the charge whose stress it is."""
    found = next((each for each in listed_tables(outcome) if each.table == table), None)
    listed = found or undeclared(outcome, table)
    if not key:
        return listed
    charges = [each for each in listed.charges if key in each.stress]
    stops_at = [each for each in listed.stops_at if each != key]
    return replace(listed, columns={}, charges=charges, explains=[key], stops_at=stops_at)


def probed_for(
    outcome: Outcome, listed: Listed, rules: Iterable[str] = (), keep: int = KEEP_SMALL
) -> Outcome:
    probed = {*rules, *({step.name for step in listed.steps(outcome)} - {*listed.stops_at})}
    extras = [each.where for each in listed.charges]
    extras += [name for name in (*listed.columns, *listed.worked) if name in outcome.manifest.keys]
    rows = outcome.data.tables[listed.table].rows
    return outcome.again(extras=dict.fromkeys(extras), probed=sorted(probed), keep=max(keep, rows))


def _written(value: Value, unit: str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return show(value, unit) if isinstance(value, float) else str(value or "")


def _said(outcome: Outcome, number: int, line: Line, cites_all: bool) -> Iterator[str]:
    title = f"Charge ({line.title})" if line.kind == "charge" else line.title
    result = " = ".join(filter(None, (line.numbers, _written(line.value, line.unit))))
    if line.kind in _ORIGINS:
        yield f"{number:3}. {title}: {result}, {_ORIGINS[line.kind]}"
        return
    yield f"{number:3}. {title}: {result}"
    if line.applies:
        yield f"       Applies: {'; '.join(line.applies)}"
    if line.applies or cites_all:
        yield from (f"       {outcome.model.cite(each)}" for each in line.sources)


def working_lines(outcome: Outcome, listed: Listed, row: int, cites_all: bool = False) -> list[str]:
    """`outcome` comes from `probed_for`. Unless it `cites_all`, only the branches that applied are cited."""
    lines = enumerate(Positions(outcome, listed).working(row), 1)
    said = [text for number, line in lines for text in _said(outcome, number, line, cites_all)]
    return ["Working:", *said] if said else []


def position_lines(outcome: Outcome, table: str, name: str) -> list[str]:
    if table not in outcome.data.tables or table not in outcome.manifest.used:
        raise InputError(
            f"{table}[{name}]: this run reads no rows of {table}. Give them, or ask for a figure."
        )
    rows = outcome.data.tables[table]
    row = next((each for each in range(rows.rows) if rows.row_name(each) == name), None)
    if row is None:
        names = [rows.row_name(each) for each in range(min(rows.rows, 5000))]
        close = suggest(name, names) or f" Its first is {next(iter(names), None)!r}."
        raise InputError(f"{table} has no row {name!r}.{close}")
    listed = listing_of(outcome, table)
    outcome = probed_for(outcome, listed)
    cells = (each for each in Positions(outcome, listed).columns if each.title)
    facts = [(each.title, text) for each in cells if (text := _written(each.at(row), each.unit))]
    working = working_lines(outcome, listed, row, True) or ["No stress of its own applies to this row."]
    return [f"{table}[{name}]", listed.title, "", *columns(facts), "", *working]
