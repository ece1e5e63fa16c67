"""A method's worked examples, each with its standing under the version of the book."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from solvspec.interpreter import model as m
from solvspec.interpreter.entries import dependencies
from solvspec.reports.book.stamps import stamp

_MAX_ROWS = 12


@dataclass(frozen=True)
class Rerun:
    """An example of an earlier version, run on this one. `found` is None if this one refuses it."""

    holds: bool
    found: Any = None


Rerunner = Callable[[m.Model, str, m.Method, m.Example], Rerun]


def _written(value: Any, nested: bool = False) -> str:
    if isinstance(value, Mapping):
        text = ", ".join(f"{key}: {_written(each, True)}" for key, each in value.items())
    elif isinstance(value, list):
        text = ", ".join(_written(each, True) for each in value)
    elif isinstance(value, float):
        return f"{value + 0.0:.10g}"
    else:
        return "–" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
    return f"({text})" if nested else text or "–"


def _is_table(value: Any) -> bool:
    return bool(isinstance(value, list) and value and all(isinstance(each, Mapping) for each in value))


def _is_overtaken(model: m.Model, name: str, method: m.Method, example: m.Example) -> bool:
    """Whether a later version changed anything that it rests on."""
    versions = list(dict.fromkeys(version for version, _ in model.changes))
    later = versions[versions.index(example.version) + 1 :] if example.version in versions else []
    if not later:
        return False
    basis = dependencies.rests_on(model, name, example.given, {**example.methods, name: method.name})
    entries = (model.entry(each) for each in basis if each not in example.given)
    return any(isinstance(each, m.Quantity) and each.version in later for each in entries)


def _like(expected: Any, found: Any) -> Any:
    """Only the part of a result that the example speaks of."""
    if isinstance(found, Mapping) and isinstance(expected, Mapping):
        return {key: _like(each, found[key]) for key, each in expected.items() if key in found}
    return list(found.values()) if isinstance(found, Mapping) else found


def _table(name: str, rows: list[Mapping[str, Any]]) -> dict[str, Any]:
    columns = list(dict.fromkeys(column for row in rows for column in row))
    cells = [[_written(row.get(column, "")) for column in columns] for row in rows[:_MAX_ROWS]]
    return {"name": name, "columns": columns, "rows": cells, "further": len(rows) - len(cells)}


def _example(
    model: m.Model, name: str, method: m.Method, example: m.Example, rerun: Rerunner
) -> dict[str, Any]:
    now = rerun(model, name, method, example) if _is_overtaken(model, name, method, example) else Rerun(True)
    return {
        "given": {
            key: None if _is_table(value) else _written(value, True) for key, value in example.given.items()
        },
        "methods": dict(example.methods),
        "tables": [_table(key, value) for key, value in example.given.items() if _is_table(value)],
        "result": _written(example.expect),
        "working": " ".join(example.working.split()).rstrip("."),
        "only_under": None if now.holds else stamp(model, example.version),
        "result_now": "" if now.found is None else _written(_like(example.expect, now.found)),
    }


def examples(model: m.Model, name: str, method: m.Method, rerun: Rerunner) -> list[dict[str, Any]]:
    """Those that hold as written come first."""
    found = (_example(model, name, method, each, rerun) for each in method.examples)
    return sorted(found, key=lambda each: each["only_under"] is not None)
