"""What differs in the law between two models. Titles, symbols, notes and citations are not the law."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Any, Literal

from solvspec.interpreter import model as m
from solvspec.interpreter.comparing.symbolic import normal_form
from solvspec.interpreter.entries import parameters
from solvspec.interpreter.entries.texts import cell_text
from solvspec.interpreter.loading.branches import joint_source
from solvspec.interpreter.numerals import decimal, exact
from solvspec.interpreter.sentences import joined, say

Entry = m.Quantity | m.Axis | m.Table | m.Context
Aspects = dict[str, tuple[Any, str]]  # what is compared, and how it reads


@dataclass(frozen=True)
class Detail:
    """One aspect, such as `formula`, `value` or a cell in square brackets. An absent side is empty.

    `implied` names the side, if any, that does not list the cell but gives it a figure all the same.
    """

    aspect: str
    before: str
    after: str
    implied: Literal["", "before", "after"] = ""


@dataclass(frozen=True)
class Difference:
    name: str
    how: Literal["added", "removed", "changed"]
    kind: str  # rule, parameter, input, column, table, axis or context
    title: str
    source: str  # the article on the side that has the entry, the second if both do
    change: str  # the title of the named change that last touched it
    details: tuple[Detail, ...]


@dataclass(frozen=True)
class Diff:
    differences: tuple[Difference, ...]
    renamed: Mapping[str, str]  # the same entry under a new name, which is no change

    def by_change(self, model: m.Model, otherwise: str) -> dict[str, list[Difference]]:
        """Under the title of each of the model's changes, in their order. Some may have none."""
        groups: dict[str, list[Difference]] = {title: [] for _, title in model.changes}
        for each in self.differences:
            title = each.change or ("Removed" if each.how == "removed" else otherwise)
            groups.setdefault(title, []).append(each)
        return groups


def kind_of(entry: Entry) -> str:
    return entry.kind if isinstance(entry, m.Quantity) else type(entry).__name__.lower()


def _formulas(formulas: Mapping[str, m.Formula | None]) -> Aspects:
    return {aspect: (formula, formula.text) for aspect, formula in formulas.items() if formula}


def _plain(values: Mapping[str, object]) -> Aspects:
    return {aspect: (value, joined([value])) for aspect, value in values.items() if value}


def _of(aspect: str, method: str) -> str:
    return say("aspect.of_method", aspect=aspect, method=method) if method else aspect


def _check(check: m.Check, of: str) -> str:
    message, level = " ".join(check.message.split()), say(f"aspect.level.{check.level}")
    return joined((_of(say("aspect.check"), of), f": {message} (", level, ")"))


def _spoken(entry: m.Described, of: str = "") -> Aspects:
    texts = {_of(say("aspect.warning"), of): entry.warn, _of(say("aspect.refusal"), of): entry.unavailable}
    return _plain(texts) | _formulas({_check(each, of): each.require for each in entry.checks})


def _figures(model: m.Model, quantity: m.Quantity) -> Aspects:
    found: Aspects = {}
    for key, cell in parameters.cells(model, quantity).items():
        if quantity.layout == "matrix":
            if key[-2] >= key[-1]:
                continue
        elif cell == quantity.otherwise:
            continue
        found[f"[{', '.join(key)}]" if key else say("aspect.value")] = (cell, cell_text(quantity, cell))
    if quantity.otherwise is not None:
        found[say("aspect.otherwise")] = (quantity.otherwise, cell_text(quantity, quantity.otherwise))
    return found | _plain(
        {
            say("aspect.currency"): quantity.currency,
            say("aspect.outside"): quantity.outside == "flat" and say("aspect.flat"),
        }
    )


def _implied(model: m.Model, entry: Entry | None, aspect: str) -> str:
    """The figure of a cell that a parameter does not list: between its points, or as everywhere else."""
    if not isinstance(entry, m.Quantity) or not aspect.startswith("["):
        return ""
    *group, label = aspect[1:-1].split(", ")
    if entry.layout != "points" or (at := exact(label)) is None:
        return cell_text(entry, entry.otherwise)
    points = sorted(
        (place, cell)
        for key, cell in parameters.cells(model, entry).items()
        if list(key[:-1]) == group and isinstance(cell, Fraction) and (place := exact(key[-1])) is not None
    )
    for (left, low), (right, high) in pairwise(points):
        if left <= at <= right:
            return cell_text(entry, round(low + (high - low) * (at - left) / (right - left), 6))
    return cell_text(entry, points[-(at > points[0][0])][1]) if points and entry.outside == "flat" else ""


def _branches(method: m.Method, of: str) -> Aspects:
    found = _plain({_of(say("aspect.branches"), of): ", ".join(each.name for each in method.branches)})
    for each in method.branches:
        for aspect, formula in (
            (say("aspect.condition"), each.condition),
            (say("aspect.formula"), each.result),
        ):
            found |= _formulas({_of(say("aspect.of_branch", aspect=aspect, branch=each.name), of): formula})
    return found


def _methods(entry: m.Quantity | m.Table, by_branch: Container[str]) -> Aspects:
    found: Aspects = {}
    for index, method in enumerate(entry.methods.values()):
        of = method.name if len(entry.methods) > 1 and (index or method.name != "standard") else ""
        columns = {
            _of(say("aspect.column", name=name), of): formula for name, formula in method.columns.items()
        }
        columns |= {_of(say("aspect.repeat"), of): method.repeat} if method.repeat else {}
        whole = None if method.name in by_branch else method.formula
        found |= _branches(method, of) if method.name in by_branch else {}
        found |= _formulas(
            {_of(say("aspect.formula"), of): whole, _of(say("aspect.condition"), of): method.when, **columns}
        )
        found |= _spoken(method, of) | _plain({_of(say("aspect.rows"), of): ", ".join(method.rows)})
    return found | _plain({say("aspect.methods"): len(entry.methods) > 1 and ", ".join(entry.methods)})


def _aspects(model: m.Model, entry: Entry, with_figures: bool, by_branch: Container[str]) -> Aspects:
    found = _spoken(entry)
    match entry:
        case m.Quantity():
            bounds = {say("aspect.least"): entry.minimum, say("aspect.most"): entry.maximum}
            found |= {
                aspect: (value, decimal(value)) for aspect, value in bounds.items() if value is not None
            }
            found |= _formulas({say("aspect.default"): entry.default}) | _methods(entry, by_branch)
            found |= _plain(
                {say("aspect.optional"): entry.optional, say("aspect.default_warning"): entry.default_warning}
            )
            found |= _plain(
                {
                    say("aspect.rests_on"): ", ".join(sorted(entry.depends_on)),
                    say("aspect.question"): entry.reading,
                }
            )
            if entry.kind == "parameter" and with_figures:
                found |= _figures(model, entry)
        case m.Table():
            found |= _methods(entry, ()) | _plain(
                {say("aspect.key"): ", ".join(entry.key), say("aspect.optional"): entry.optional}
            )
        case m.Axis(kind="labels" | "bands"):
            found |= _plain(
                {
                    say("aspect.label", name=each): entry.titles.get(each, each) if entry.bands else each
                    for each in entry.labels
                }
            )
        case m.Axis():
            found |= _formulas(
                {f"{entry.kind} {index}": each for index, each in enumerate(entry.formulas, 1)}
            )
            found |= _formulas({say("aspect.where"): entry.where})
        case m.Context():
            found |= _formulas(
                {say("aspect.sets", name=name): formula for name, formula in entry.set.items()}
                | {say("aspect.start"): entry.start}
            )
            found |= _plain({say("aspect.rows"): entry.rows})
    return found


def _same(before: Any, after: Any, renamed: Mapping[str, str]) -> bool:
    if isinstance(before, m.Formula) and isinstance(after, m.Formula):
        return before.tree == after.tree or bool(
            normal_form(before.tree, renamed) == normal_form(after.tree, {})
        )
    return bool(before == after)


def _by_branch(old: Entry | None, new: Entry | None, renamed: Mapping[str, str]) -> set[str]:
    """The methods to compare branch by branch. One that is only written or named anew has not changed."""
    before, after = (getattr(each, "methods", {}) for each in (old, new))
    found = set()
    for name in before | after:
        sides = [each[name] for each in (before, after) if name in each]
        if all(each.branches for each in sides) and not (
            len(sides) == 2 and _same(sides[0].formula, sides[1].formula, renamed)
        ):
            found.add(name)
    return found


def _details(
    models: tuple[m.Model, m.Model], old: Entry | None, new: Entry | None, renamed: Mapping[str, str]
) -> Iterator[Detail]:
    same_files = getattr(old, "unread", ()) and getattr(old, "unread", ()) == getattr(new, "unread", ())
    by_branch = _by_branch(old, new, renamed)
    before, after = (
        _aspects(model, each, not same_files, by_branch) if each else {}
        for model, each in zip(models, (old, new), strict=True)
    )
    for aspect in before | after:
        (first, first_text), (second, second_text) = (
            side.get(aspect, (None, "")) for side in (before, after)
        )
        if _same(first, second, renamed):
            continue
        if not first_text and (text := _implied(models[0], old, aspect)):
            yield Detail(aspect, text, second_text, "before")
        elif not second_text and (text := _implied(models[1], new, aspect)):
            yield Detail(aspect, first_text, text, "after")
        else:
            yield Detail(aspect, first_text, second_text)


def source_of_change(entry: m.Described) -> m.Source | None:
    """Of a rule, the article of the method or the branch that changed last."""
    methods, stamp = getattr(entry, "methods", {}).values(), (entry.version, entry.change)
    changed = []
    for method in (each for each in methods if (each.version, each.change) == stamp):
        branches = [each for each in method.branches if (each.version, each.change) == stamp]
        changed.append(joint_source(branches) if 0 < len(branches) < len(method.branches) else method.source)
    return (
        next(filter(None, changed), None)
        or entry.source
        or next(filter(None, (each.source for each in methods)), None)
    )


def diff(first: m.Model, second: m.Model) -> Diff:
    models = (first, second)
    old, new = (
        {each.name: each for each in model.entries() if getattr(each, "kind", "") != "points"}
        for model in models
    )
    renamed: dict[str, str] = {}
    arrived = {(each.title, kind_of(each)): each for name, each in new.items() if name not in old}
    for name, entry in old.items():
        twin = (
            arrived.get((entry.title, kind_of(entry)))
            if name not in new and first.name in _lineage(second)
            else None
        )
        if twin and twin.name not in renamed.values() and not any(_details(models, entry, twin, renamed)):
            renamed[name] = twin.name
    differences = []
    for name in new | old:
        if name in renamed or name in renamed.values():
            continue
        details = tuple(_details(models, old.get(name), new.get(name), renamed))
        if details or name not in old or name not in new:
            entry, model = (new[name], second) if name in new else (old[name], first)
            how: Any = "removed" if name not in new else "changed" if name in old else "added"
            table = (
                model.tables[entry.over[0]]
                if isinstance(entry, m.Quantity) and entry.kind == "column"
                else entry
            )
            source = model.cite(source_of_change(entry) or source_of_change(table))
            change = (
                entry.change if name in new and (entry.version, entry.change) not in first.changes else ""
            )
            differences.append(Difference(name, how, kind_of(entry), entry.title, source, change, details))
    return Diff(tuple(differences), renamed)


def _lineage(model: m.Model) -> set[str]:
    """Between unrelated regimes, a like title is chance, not a new name."""
    return {version.rpartition("@")[0].rpartition("/")[2] for version, _ in model.changes} | {model.name}
