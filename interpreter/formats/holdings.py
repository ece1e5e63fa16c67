"""How a row of a list of holdings becomes a row of a table: each column as an ordered list of branches."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from solvspec.interpreter import syntax as s
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.language.parser import parse_figure_or_formula
from solvspec.interpreter.model import Place


@dataclass(frozen=True)
class Branch:
    """With neither a result nor a question, it leaves the cell blank."""

    condition: s.Expr | None = None
    result: s.Expr | None = None
    ask: str = ""
    about: str = ""
    warn: str = ""


@dataclass(frozen=True)
class Value:
    place: Place
    branches: tuple[Branch, ...]
    needed: s.Expr | None = None

    def formulas(self) -> Iterator[s.Expr]:
        for branch in self.branches:
            yield from filter(None, (branch.condition, branch.result))

    @cached_property
    def reads(self) -> tuple[str, ...]:
        named = [name for each in self.formulas() for name in s.names_in(each)]
        return tuple(dict.fromkeys([*named, *(each.about for each in self.branches if each.about)]))


@dataclass(frozen=True)
class Classification:
    values: Mapping[str, Value]  # local names, and each column as table.column
    parts: Mapping[str, tuple[str, ...]]  # by field, the patterns whose named groups are fields too
    classes: tuple[str, ...]  # the fields under whose values answers can be given, the widest first


def listed(value: Any) -> tuple[str, ...]:
    return () if value is None else tuple(value) if isinstance(value, list) else (value,)


def part_names(parts: Mapping[str, tuple[str, ...]]) -> list[str]:
    return [name for patterns in parts.values() for each in patterns for name in re.compile(each).groupindex]


def _tree(written: Mapped, key: str) -> s.Expr | None:
    return None if written.get(key) is None else parse_figure_or_formula(written[key], written.at(key)).tree


def _branches(written: Mapped) -> Iterator[Branch]:
    for count, (name, each) in enumerate(written.items(), 1):
        lead = f"{written.at(name)}: the branch {name}"
        if not each or not each.get("source"):
            raise SpecError(f"{lead} has no 'source'. Say where it comes from.")
        if each.get("then") is not None and each.get("ask"):
            raise SpecError(f"{lead} has both 'then' and 'ask'. Keep one.")
        if each.get("if") is None and count < len(written):
            raise SpecError(
                f"{lead} has no 'if', so those after it would never apply. Add one, or put it last."
            )
        texts = {key: each.get(key) or "" for key in ("ask", "about", "warn")}
        yield Branch(_tree(each, "if"), _tree(each, "then"), **texts)


def first_given(names: Any) -> tuple[Branch, ...]:
    return tuple(Branch(s.Call("given", (s.Name(each),)), s.Name(each)) for each in listed(names))


def _value(written: Mapped, name: str) -> Value:
    entry, place = written[name], written.at(name)
    if isinstance(entry, list):
        return Value(place, first_given(entry))
    if isinstance(entry, str):
        return Value(place, (Branch(result=_tree(written, name)),))
    if not entry or (entry.get("formula") is None) == (not entry.get("branches")):
        raise SpecError(f"{place}: {name} takes either a 'formula' or 'branches'. Give one of them.")
    branches = (
        _branches(entry["branches"]) if entry.get("branches") else [Branch(result=_tree(entry, "formula"))]
    )
    return Value(place, tuple(branches), _tree(entry, "needed"))


def classification(spec: Mapped, table: str) -> Classification:
    local, columns = spec.get("let") or Mapped(), spec["columns"]
    values = {name: _value(local, name) for name in local}
    values |= {f"{table}.{name}": _value(columns, name) for name in columns}
    parts = {name: listed(each) for name, each in (spec.get("parts") or {}).items()}
    return Classification(values, parts, listed(spec.get("classes")))
