"""What differs between two regimes, as a book of the entries that changed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.comparing.diff import Detail, Difference, diff, source_of_change
from solvspec.interpreter.entries import dependencies
from solvspec.reports.book.coverage import covered, status_mark
from solvspec.reports.book.entries import Pages
from solvspec.reports.document import blocks as d
from solvspec.reports.document.blocks import Block, Display, Inline, Paragraph, Section, Span, Text, counted
from solvspec.reports.document.citing import citation, made_from
from solvspec.reports.document.typesetting import Notation

_HOW: dict[Literal["added", "removed", "changed"], Span] = {
    "added": Span("good", "added"),
    "removed": Span("poor", "removed"),
    "changed": Span("fair", "changed"),
}
_MAX_DETAILS = 120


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


def _formula(sides: Sequence[tuple[Pages, m.Described]], detail: Detail) -> list[Block]:
    trees = [
        _tree(entry, text) for (_, entry), text in zip(sides, (detail.before, detail.after), strict=True)
    ]
    if not any(trees) or detail.aspect.startswith("["):
        return []
    blocks: list[Block] = [Paragraph(detail.aspect[0].upper() + detail.aspect[1:], "small")]
    rows: dict[object, d.Row] = {}
    for index, ((pages, entry), tree) in enumerate(zip(sides, trees, strict=True)):
        if tree is None:
            continue
        # Both sides choose their symbols among all the names, so that no symbol has two meanings.
        notation = Notation(pages.model, entry.name, filter(None, trees))
        if other := trees[1 - index]:
            notation.marked = {id(each) for each in differing(tree, other)}
        box = notation.equation(tree) if detail.aspect.startswith("formula") else notation.box(tree)
        blocks.append(Display(box, "new" if index else "old"))
        notation.names = Notation(pages.model, entry.name, [tree]).names
        rows |= {repr(row.cells): row for row in pages.legend_rows(notation)}
    return blocks + ([d.Grid((), list(rows.values()), "lwl", "legend")] if rows else [])


def _changed(sides: Sequence[tuple[Pages, m.Described]], difference: Difference) -> list[Block]:
    blocks: list[Block] = []
    rows = []
    for detail in difference.details:
        if typeset := _formula(sides, detail):
            blocks += typeset
        else:
            before, after = (
                detail.before and Span("old", detail.before),
                detail.after and Span("new", detail.after),
            )
            rows.append([detail.aspect.strip("[]"), before, after])
    if rows:
        blocks.append(d.grid(["", "Before", "After"], rows[:_MAX_DETAILS], "www"))
    if len(rows) > _MAX_DETAILS:
        rest = counted(len(rows) - _MAX_DETAILS, "further figure")
        blocks.append(Paragraph(f"And {rest}, which 'solvspec diff --json' lists.", "small"))
    old, new = (citation(pages.model, source_of_change(entry)) for pages, entry in sides)
    return blocks + d.facts(("Source", new), ("Source before", old if old != new else ""))


def _entry(before: Pages, after: Pages, difference: Difference) -> d.Entry:
    sides = [(pages, entry) for pages in (before, after) if (entry := pages.model.entry(difference.name))]
    blocks = _changed(sides, difference) if len(sides) == 2 else sides[0][0].body(sides[0][1])
    tags: Text = [Span("code", difference.name), " ", Span("tag", difference.kind), " ", _HOW[difference.how]]
    users = sides[-1][0].users.get(difference.name, [])
    blocks += d.facts(("Used by", after.links(users[:12]) + [" and more"] * (len(users) > 12)))
    return d.Entry(difference.name, difference.title, tags, blocks)


def _coverage(first: m.Model, second: m.Model) -> list[Block]:
    old, new = covered(first), covered(second)
    rows = []
    for place, each in (new | {key: value for key, value in old.items() if key not in new}).items():
        statuses = [side[place]["status"] if place in side else "" for side in (old, new)]
        if statuses[0] != statuses[1]:
            marks = [status_mark(status) if status else "" for status in statuses]
            rows.append([place, str(each.get("title", "")), *marks, str(each.get("note", ""))])
    return [d.grid(["Place", "Subject", "Before", "After", "Note"], rows, "lwllw")] if rows else []


def redline(first: m.Model, second: m.Model) -> d.Document:
    found = diff(first, second)
    names = {each.name for each in found.differences}
    before, after = Pages(first, names, anchors=False), Pages(second, names, anchors=False)
    groups = found.by_change(second, "Other changes")
    sections = [
        Section(f"--{index}", title, [_entry(before, after, each) for each in differences])
        for index, (title, differences) in enumerate(groups.items())
    ]
    renamed = [[Span("code", old), Span("code", new)] for old, new in found.renamed.items()]
    sections += [
        Section(
            "-renamed",
            "Renamed, and otherwise the same",
            [d.grid(["Before", "After"], renamed, "ll")] * bool(renamed),
        ),
        Section("-coverage", "Changes in coverage", _coverage(first, second)),
    ]
    counts = Counter(each.how for each in found.differences)
    totals = (
        ", ".join(f"{counts[how]:,} {how}" for how in _HOW if counts[how]) or "no formula or figure differs"
    )
    said: list[Inline] = [
        f"From {first.title} ({first.version}) to {second.title} ({second.version}). Text and "
        "formulas are marked as ",
        Span("old", "before"),
        " and ",
        Span("new", "after"),
        ". Each entry stands under the change that last touched it. A new title, symbol, note or "
        "citation alone is not a change, and nor is a formula that is only rearranged.",
    ]
    warnings = list(dict.fromkeys((*first.warnings, *second.warnings)))
    return d.Document(
        "Redline",
        second.title or second.name,
        f"{first.version} → {second.version}: {totals}",
        [Paragraph(said), *([d.Bullets(warnings, "warning")] if warnings else [])],
        [each for each in sections if each.blocks],
        made_from(first, second),
        long=len(found.differences) > 12,
    )
