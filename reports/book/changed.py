"""An entry that two regimes both have: its formulas and figures before and after."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.comparing.diff import Detail, Difference, source_of_change
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.sentences import say
from solvspec.reports.applied import branch_title
from solvspec.reports.book.entries import Data, Pages
from solvspec.reports.book.figures import in_axis_order, label_title
from solvspec.reports.document.typesetting import Notation

Side = tuple[Pages, m.Described]

_MAX_ROWS = 120
_OF = re.compile(r"(formula|condition)(?: of branch (\S+))?(?: of (\S+))?")


def _shape(expr: s.Expr) -> object:
    """All of it but its children."""
    own = (getattr(expr, each, "") for each in ("operator", "function", "name", "value"))
    return type(expr), len(s.children(expr)), *own


def differing(mine: s.Expr, theirs: s.Expr) -> Iterator[s.Expr]:
    """The smallest parts of one formula that the other lacks in their place."""
    if mine == theirs:
        return
    inner = s.children(mine)
    if theirs in s.walk(mine):  # the other formula, with something around it
        for each in inner:
            yield from differing(each, theirs) if theirs in s.walk(each) else [each]
    elif mine in s.walk(theirs):
        return
    elif inner and _shape(mine) == _shape(theirs):
        for pair in zip(inner, s.children(theirs), strict=True):
            yield from differing(*pair)
    else:
        yield mine


def _tree(entry: m.Described, text: str) -> s.Expr | None:
    parts = [entry, *getattr(entry, "methods", {}).values()]
    conditions = [getattr(each, "when", None) for each in parts]
    checks = [check.require for each in parts for check in each.checks]
    branches = [branch for each in parts for branch in getattr(each, "branches", ())]
    of_branches = [each for branch in branches for each in (branch.condition, branch.result)]
    formulas = (*dependencies.formulas(entry), *conditions, *checks, *of_branches)
    found = (each for each in formulas if each and each.text == text)
    return next((each.tree for each in found), None)


def _subject(sides: Sequence[Side], aspect: str) -> Data:
    """Which formula of the entry an aspect is: of which method, and of which branch."""
    if not (found := _OF.fullmatch(aspect)):
        return {"what": aspect, "method": None, "branch": "", "choice": ""}
    methods = [
        (pages, entry, each)
        for pages, entry in reversed(sides)
        for index, each in enumerate(getattr(entry, "methods", {}).values())
        if (each.name == found[3] if found[3] else index == 0)
    ]
    pages, entry, method = methods[0]
    branches = (each for _, _, own in methods for each in own.branches if each.name == found[2])
    return {
        "what": say(f"aspect.{found[1]}"),
        "method": method,
        "branch": next(map(branch_title, branches), ""),
        "choice": pages.choice(entry, method) if len(getattr(entry, "methods", ())) > 1 else "",
    }


def _formula(sides: Sequence[Side], detail: Detail) -> Data | None:
    trees = [
        _tree(entry, text) for (_, entry), text in zip(sides, (detail.before, detail.after), strict=True)
    ]
    if not any(trees) or detail.aspect.startswith("["):
        return None
    found = _subject(sides, detail.aspect)
    for index, ((pages, entry), tree) in enumerate(zip(sides, trees, strict=True)):
        side = "after" if index else "before"
        found[side] = None
        if tree is None:
            continue
        # Both sides choose their symbols among all the names, so that no symbol has two meanings.
        notation = Notation(pages.model, entry.name, filter(None, trees))
        if other := trees[1 - index]:
            notation.marked = {id(each) for each in differing(tree, other)}
        box = notation.equation(tree) if detail.aspect.startswith("formula") else notation.box(tree)
        notation.names = Notation(pages.model, entry.name, [tree]).names
        found[side] = {"formula": box, "legend": pages.legend(notation)}
    return found


def _rows(sides: Sequence[Side], details: Sequence[Detail]) -> list[Data]:
    """The cells of a parameter come last, by their titles and in the order of their axes."""
    pages, entry = sides[-1]
    others = (each for each in details if not each.aspect.startswith("["))
    rows = [{"place": each.aspect, "is_whole": each.aspect == "value", "detail": each} for each in others]
    cells = {tuple(each.aspect[1:-1].split(", ")): each for each in details if each.aspect.startswith("[")}
    if not isinstance(entry, m.Quantity):
        return rows
    for key in sorted(cells, key=in_axis_order(pages.model, entry)):
        titles = [label_title(pages.model, axis, label) for axis, label in zip(entry.over, key, strict=False)]
        if entry.members:
            titles = [getattr(pages.model.entry(each), "title", each) for each in key]
        place = "; ".join(titles if len(titles) == len(key) else key)
        rows.append({"place": place, "is_whole": False, "detail": cells[key]})
    return rows


def _standing(sides: Sequence[Side], formulas: Sequence[Data]) -> Data | None:
    """The default method, where only others have a new formula, and the changed entries that it rests on."""
    pages, entry = sides[-1]
    methods = getattr(entry, "methods", {}).values()
    default = next((each for each in methods if pages.choice(entry, each) == "default"), None)
    changed = {each["method"].name for each in formulas if each["method"]}
    if default is None or not changed or default.name in changed:
        return None
    beneath: dict[str, None] = {}
    level = dependencies.applied(pages.model, entry.name, {entry.name: default.name})
    seen = {entry.name, *level}
    while level and not beneath:  # only the nearest
        beneath = dict.fromkeys(name for name in level if name in pages.present)
        below = dict.fromkeys(each for name in level for each in dependencies.applied(pages.model, name, {}))
        level = [name for name in below if name not in seen]
        seen.update(level)
    return pages.formulas(entry, default) | {"through": list(map(pages.titled, beneath))}


def changed(sides: Sequence[Side], difference: Difference) -> Data:
    typeset = {each: _formula(sides, each) for each in difference.details}
    formulas = [each for each in typeset.values() if each]
    rows = _rows(sides, [detail for detail, each in typeset.items() if each is None])
    old, new = (source_of_change(entry) for _, entry in sides)
    return {
        "standing": _standing(sides, formulas),
        "formulas": formulas,
        "rows": rows[:_MAX_ROWS],
        "further": len(rows[_MAX_ROWS:]),
        "is_curve": getattr(sides[-1][1], "layout", "") == "points",
        "source": new,
        "source_before": old if old != new else None,
    }
