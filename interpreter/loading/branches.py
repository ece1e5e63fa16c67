"""Named branches: an ordered list of special cases, of which the first whose condition holds applies."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.language.locals import Locals, within_limits
from solvspec.interpreter.language.parser import parse_figure_or_formula, parse_formula

_BEST_FIRST = ("text", "convention", "secondary", "recalled", "")


def _titled(name: str, written: Mapped) -> dict[str, Any]:
    return {"name": name, "title": written.get("title") or "", "place": written.place}


def parse_branches(
    written: Mapping[str, Mapped],
    described: Callable[[str, Mapped], dict[str, Any]] = _titled,
    scope: Locals | None = None,
) -> tuple[m.Branch, ...]:
    """From `name: {if: ..., then: ...}`, in order. The last has no `if`."""
    scope, found = scope or Locals(), []
    for count, (name, each) in enumerate(written.items(), 1):
        if each.get("then") is None:
            raise SpecError(f"{each.place}: the branch {name} has no result. Give it under 'then'.")
        is_last, has_condition = count == len(written), each.get("if") is not None
        if is_last and has_condition:
            raise SpecError(
                f"{each.place}: nothing applies where the last branch, {name}, does not. "
                "End with a branch that has no 'if'."
            )
        if not is_last and not has_condition:
            raise SpecError(
                f"{each.place}: the branch {name} has no 'if', so those after it would never apply. "
                "Give it a condition, or put it last."
            )
        condition = None if is_last else scope.expanded(parse_formula(each["if"], each.at("if")))
        result = scope.expanded(parse_figure_or_formula(each["then"], each.at("then")))
        found.append(m.Branch(**described(name, each), condition=condition, result=result))
    return tuple(found)


def chained(branches: Sequence[m.Branch]) -> m.Formula:
    """The one formula that the branches amount to."""
    last = branches[-1].result
    tree, outline, parts = last.tree, last.outline or last.tree, [*last.parts, last]
    for branch in reversed(branches[:-1]):
        condition, result = branch.condition, branch.result
        assert condition is not None
        tree = s.Branch(condition.tree, result.tree, tree)
        outline = s.Branch(condition.outline or condition.tree, result.outline or result.tree, outline)
        parts += [*condition.parts, condition, *result.parts, result, m.Formula("", tree, branch.place)]
    place = within_limits(m.Formula("", tree, branches[0].place)).place
    return m.Formula(s.write(tree), tree, place, outline=outline, parts=tuple(parts))


def joint_source(branches: Sequence[m.Branch]) -> m.Source:
    """For a rule that cites only through its branches: all their articles, under the weakest mark."""
    sources = [branch.source for branch in branches if branch.source]
    weakest = max(sources, key=lambda each: _BEST_FIRST.index(each.confirmed))
    act = weakest.act if all(each.act == weakest.act for each in sources) else ""
    return replace(weakest, at=", ".join(dict.fromkeys(each.at for each in sources)), act=act)
