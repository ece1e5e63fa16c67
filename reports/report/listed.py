"""Which tables a run lists row by row, with which columns and charges."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solvspec.compiler.outcome import Outcome
from solvspec.interpreter import model as m
from solvspec.interpreter.entries.listings import LISTINGS
from solvspec.interpreter.plans.plan import FORMULA, Step
from solvspec.reports.report.working import passed

MAX_LISTED = 250_000  # rows of one table in a page; a longer one has no workings either
_GIVEN_COLUMNS, _RESULTS = 6, 2


@dataclass(frozen=True)
class Charge:
    """What `rule` takes from each row for which `where` holds: all of `amount` times all of `stress`."""

    rule: str
    where: str  # as a target
    amount: Sequence[str]
    stress: Sequence[str]


@dataclass(frozen=True)
class Listed:
    key: str
    title: str
    table: str
    columns: Mapping[str, str]
    charges: Sequence[Charge]
    explains: Sequence[str]
    stops_at: Sequence[str] = ()

    @property
    def worked(self) -> list[str]:
        return [*self.explains, *(name for each in self.charges for name in (*each.stress, *each.amount))]

    @property
    def extras(self) -> list[str]:
        return [*self.columns, *self.worked, *(each.where for each in self.charges)]

    def steps(self, outcome: Outcome) -> list[Step]:
        return passed(outcome, self.worked, self.table, self.stops_at)

    def probed(self, outcome: Outcome) -> list[str]:
        is_short = outcome.data.tables[self.table].rows <= MAX_LISTED
        return [step.name for step in self.steps(outcome) if step.name not in self.stops_at] * is_short


def _beneath(outcome: Outcome, key: str) -> set[str]:
    found, pending = set[str](), [outcome.step(key).key] if key in outcome.manifest.keys else []
    while pending:
        fresh = set(outcome.manifest.steps[pending.pop()].uses) - found
        found |= fresh
        pending += fresh
    return found


def _declared(outcome: Outcome, key: str, spec: Mapping[str, Any]) -> Listed:
    """Only what this run computes: a rule that is supplied or simplified charges no single row."""
    keys = outcome.manifest.keys
    charges = [
        Charge(rule, FORMULA + (each.get("where") or "true"), each["amount"], each["stress"])
        for rule, each in (spec.get("charges") or {}).items()
        if {keys.get(name) for name in (*each["amount"], *each["stress"])} <= _beneath(outcome, rule)
    ]
    given = {f"{spec['table']}.{each}" for each in outcome.data.tables[spec["table"]].columns}
    columns = {name: title for name, title in spec["columns"].items() if name in keys or name in given}
    explains = [name for name in spec.get("explains") or () if name in keys]
    return Listed(key, spec["title"], spec["table"], columns, charges, explains, spec.get("stops_at") or ())


def undeclared(outcome: Outcome, table: str) -> Listed:
    """Its first columns, and the last amounts that the run makes of each row."""
    model, steps = outcome.model, outcome.manifest.steps.values()
    own = [each for each in model.tables[table].columns if each not in model.tables[table].key]
    given = [f"{table}.{each}" for each in own if each in outcome.data.tables[table].columns]
    rules = (each.key for each in steps if each.axes == (table,) and each.status == "computed")
    results = [key for key in rules if getattr(model.quantities.get(key), "unit", "") == "money"][-_RESULTS:]
    columns = {name: model.quantities[name].title for name in (*given[:_GIVEN_COLUMNS], *results)}
    return Listed(table, model.tables[table].title, table, columns, (), results)


def listed_tables(outcome: Outcome) -> Iterator[Listed]:
    """Those that the regime lists, then any other whose rows it allocates to."""
    model, tables = outcome.model, outcome.data.tables
    read = {name for name, each in tables.items() if each.rows and name in outcome.manifest.used}
    declared: Mapping[str, Any] = model.annexes[LISTINGS]
    yield from (_declared(outcome, key, each) for key, each in declared.items() if each["table"] in read)
    read -= {each["table"] for each in declared.values()}
    columns: Iterator[m.Quantity] = (
        model.quantities[name] for rule in model.quantities.values() for name in rule.allocate_to
    )
    for table in dict.fromkeys(axis for each in columns for axis in each.over if axis in read):
        yield undeclared(outcome, table)
