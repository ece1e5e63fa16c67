"""A method's worked examples."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from solvspec.interpreter import model as m
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.errors import first_few
from solvspec.reports.document.blocks import Block, Fold, Inline, Paragraph, Span, Text, counted, grid, joined

_MAX_ROWS = 12


def _written(value: Any, nested: bool = False) -> str:
    if isinstance(value, Mapping):
        text = ", ".join(f"{key}: {_written(each, True)}" for key, each in value.items())
    elif isinstance(value, list):
        text = ", ".join(_written(each, True) for each in value)
    else:
        return "blank" if value is None else str(value)
    return f"({text})" if nested else text or "none"


def _is_table(value: Any) -> bool:
    return bool(isinstance(value, list) and value and all(isinstance(each, Mapping) for each in value))


def _changed_since(model: m.Model, name: str, method: m.Method, example: m.Example) -> list[str]:
    """What the example rests on that a later version changed. It is only ever run on its own version."""
    versions = list(dict.fromkeys(version for version, _ in model.changes))
    later = versions[versions.index(example.version) + 1 :] if example.version in versions else []
    basis = (
        dependencies.rests_on(model, name, example.given, {**example.methods, name: method.name})
        if later
        else ()
    )
    entries = (model.entry(each) for each in sorted(basis) if each not in example.given)
    return [each.name for each in entries if isinstance(each, m.Quantity) and each.version in later]


def _example(model: m.Model, name: str, method: m.Method, example: m.Example) -> list[Block]:
    tables = {key: value for key, value in example.given.items() if _is_table(value)}
    given: list[list[Inline]] = [
        [Span("code", key), " as below" if key in tables else f" = {_written(value, True)}"]
        for key, value in example.given.items()
    ]
    given += [[Span("code", rule), f" by the method {chosen}"] for rule, chosen in example.methods.items()]
    said: list[Inline] = [Span("strong", "Example."), " With " if given else " ", *joined(given)]
    said += [
        ", the result is " if given else "The result is ",
        Span("strong", _written(example.expect)),
        ". ",
    ]
    said += [Span("muted", f"Working: {' '.join(example.working.split()).rstrip('.')}.")]
    if changed := _changed_since(model, name, method, example):
        said += [" ", Span("fair", f"as of {example.version}"), " "]
        said.append(Span("muted", f"Changed since, so the result may differ: {first_few(changed, 2)}."))
    blocks: list[Block] = [Paragraph(said, "example")]
    for key, rows in tables.items():
        columns = list(dict.fromkeys(column for row in rows for column in row))
        cells = [[_written(row.get(column, "")) for column in columns] for row in rows[:_MAX_ROWS]]
        numbered: list[list[Text]] = [[Span("muted", str(index)), *row] for index, row in enumerate(cells, 1)]
        blocks.append(grid([Span("code", key), *columns], numbered, "l" + "r" * len(columns)))
        if len(rows) > _MAX_ROWS:
            blocks.append(Paragraph(f"And {counted(len(rows) - _MAX_ROWS, 'further row')}.", "small"))
    return blocks


def examples(model: m.Model, name: str, method: m.Method) -> list[Block]:
    first, *rest = [_example(model, name, method, each) for each in method.examples] or [[]]
    further = [Fold(counted(len(rest), "further example"), [block for each in rest for block in each])]
    return [*first, *(further if rest else ())]
