"""Formats as first written: holdings classified by patterns under `rules`, and filings without `codes`.

That syntax left the layout of its codes unsaid. What it took for granted is kept here,
for the specs in users' folders and audit packs.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from solvspec.interpreter import syntax as s
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.formats.holdings import Branch, Classification, Value, first_given, listed

MATCHES = "#matches"  # a pattern, then the fields that it must match when joined by spaces
CODES = {
    "template": r"\b([A-Z]{1,2})[._](\d\d)[._](\d\d)(?!\d)",
    "row": r"R\d{4}",
    "column": r"C\d{4}",
    "flat": r"([a-z]+\d+)_(R\d{4})(_\w+)?",
}
_CLASS, _CLASS_LAYOUT = "end_of_class", r"^..(?P<end_of_class>.*)"


def with_sets(pattern: str, spec: Mapped) -> str:
    """`{name}` in a pattern stands for any member of that set."""

    def members(found: re.Match[str]) -> str:
        if found[1] not in (spec.get("sets") or {}):
            raise SpecError(
                f"{spec.place}: the pattern {pattern!r} names no set. Add {found[1]} under 'sets'."
            )
        return f"(?:{'|'.join(listed(spec['sets'][found[1]]))})"

    return re.sub(r"\{([a-z_]+)\}", members, pattern)


def _condition(patterns: Mapping[str, str], spec: Mapped) -> s.Expr:
    tree: s.Expr = s.Flag(True)
    for names, pattern in patterns.items():
        fields = map(s.Name, names.split())
        tree = s.Binary("and", tree, s.Call(MATCHES, (s.Text(with_sets(pattern, spec)), *fields)))
    return tree


def _branches(spec: Mapped, column: str) -> Iterator[Branch]:
    """The first rule that matches decides. A column that it does not set is copied from the file."""
    rules: list[Mapping[str, Any]] = spec["rules"]
    copied = first_given(spec["columns"].get(column))
    if column == spec.get("asked") or any(column in (rule.get("set") or {}) for rule in rules):
        for rule in rules:
            holds, cells = _condition(rule.get("if") or {}, spec), rule.get("set") or {}
            if column in cells:
                yield Branch(holds, None if cells[column] is None else s.Text(cells[column]))
                continue
            yield from (
                Branch(s.Binary("and", holds, each.condition or holds), each.result) for each in copied
            )
            yield Branch(holds, ask=rule.get("ask") or "" if column == spec.get("asked") else "")
    yield from copied


def classification(spec: Mapped, table: str) -> Classification:
    set_ = [name for rule in spec["rules"] for name in rule.get("set") or {}]
    columns = dict.fromkeys([*spec["columns"], *set_, *listed(spec.get("asked"))])
    values = {f"{table}.{name}": Value(spec.at("rules"), tuple(_branches(spec, name))) for name in columns}
    return Classification(values, {spec["class"]: (_CLASS_LAYOUT,)}, (_CLASS, spec["class"]))
