"""The tree of modules: entries grouped by their dotted names, in the order in which the
headline figures reach them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from solvspec.interpreter import model as m
from solvspec.interpreter.comparing.diff import kind_of
from solvspec.interpreter.entries import dependencies

_KINDS = ("rule", "table", "input", "parameter")
_LEAST_IN_CHAPTER = 5
_MOST_UNDIVIDED = 24
_MAX_DEPTH = 3


@dataclass(frozen=True)
class Chapter:
    prefix: str
    title: str
    entries: Sequence[m.Quantity | m.Table]
    chapters: Sequence[Chapter]


def reading_order(model: m.Model) -> dict[str, int]:
    """First the capital tree from the top, then what its figures use, then the rest as the spec has it."""
    order: dict[str, int] = {}
    for with_uses in (False, True):
        seen: set[str] = set()
        pending = list(reversed([*model.headline, *(model.quantities if with_uses else ())]))
        while pending:
            if (name := pending.pop()) not in seen:
                seen.add(name)
                order.setdefault(name, len(order))
                parts = getattr(model.entry(name), "parts", ())
                pending += reversed([*parts, *(dependencies.uses(model, name) if with_uses else ())])
    return order


def _chapter(model: m.Model, prefix: str, entries: list[m.Quantity | m.Table]) -> Chapter:
    depth = prefix.count(".") + 1 if prefix else 0
    groups: dict[str, list[m.Quantity | m.Table]] = {}
    if depth < _MAX_DEPTH and (len(entries) > _MOST_UNDIVIDED or not prefix):
        for entry in entries:
            if entry.name != prefix:
                groups.setdefault(".".join(entry.name.split(".")[: depth + 1]), []).append(entry)
    groups = {name: group for name, group in groups.items() if len(group) >= _LEAST_IN_CHAPTER}
    placed = {entry.name for group in groups.values() for entry in group}
    own = [entry for entry in entries if entry.name not in placed]
    own.sort(key=lambda entry: (entry.name != prefix, _KINDS.index(kind_of(entry))))
    namesake = model.entry(prefix)
    title = namesake.title if namesake else prefix.rpartition(".")[2].replace("_", " ").capitalize()
    return Chapter(prefix, title, own, [_chapter(model, name, group) for name, group in groups.items()])


def chapters(model: m.Model) -> list[Chapter]:
    order = reading_order(model)
    entries: list[m.Quantity | m.Table] = [
        each for each in model.quantities.values() if each.kind != "column"
    ]
    entries = sorted([*entries, *model.tables.values()], key=lambda each: order.get(each.name, len(order)))
    top = _chapter(model, "", entries)
    return [Chapter("", "", top.entries, ())] * bool(top.entries) + list(top.chapters)
