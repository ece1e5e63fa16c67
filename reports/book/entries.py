"""What the book says about one rule, parameter, input, table, axis or context."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.comparing.diff import Entry as SpecEntry
from solvspec.interpreter.comparing.diff import kind_of
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.entries.texts import cell_text, filled
from solvspec.interpreter.numerals import show
from solvspec.reports.applied import branch_title
from solvspec.reports.book.examples import examples
from solvspec.reports.book.figures import figures
from solvspec.reports.document import blocks as d
from solvspec.reports.document import boxes
from solvspec.reports.document.blocks import (
    Block,
    Display,
    Inline,
    Link,
    Paragraph,
    Span,
    Text,
    facts,
    joined,
)
from solvspec.reports.document.citing import citation
from solvspec.reports.document.typesetting import Notation, outline

_MAX_LABELS_DOWN = 20
_MAX_USERS = 40


class Pages:
    """`present` are the names that have a place in the document, and so can be linked.

    `anchors` says whether that place is, for a column, its row in its table's entry.
    """

    def __init__(self, model: m.Model, present: Container[str], anchors: bool = True) -> None:
        self.model, self.present, self.anchors = model, present, anchors
        self.users = dependencies.used_by(model)

    def link(self, name: str) -> Inline:
        return Link(f"#{name}", name, code=True) if name in self.present else Span("code", name)

    def links(self, names: Iterable[str]) -> list[Inline]:
        return joined(map(self.link, names))

    def legend(self, notation: Notation) -> list[Block]:
        rows = self.legend_rows(notation)
        return [d.Grid((), rows, "lwl", "legend")] if rows else []

    def legend_rows(self, notation: Notation) -> list[d.Row]:
        rows = []
        for name in notation.names:
            if (entry := self.model.entry(name)) is None:
                continue
            cell = getattr(entry, "cells", {}).get(())
            meaning: list[Inline] = [entry.title]
            if isinstance(entry, m.Quantity) and cell is not None and name not in notation.figures:
                meaning += [": ", Span("strong", cell_text(entry, cell))]
            rows.append(d.Row([notation.name(name), meaning, self.link(name)]))
        return rows

    def entry(self, entry: SpecEntry) -> d.Entry:
        users = self.users.get(entry.name, [])
        more = [f" and {len(users) - _MAX_USERS} more"] * (len(users) > _MAX_USERS)
        closing = facts(
            ("Uses", self.links(dependencies.uses(self.model, entry.name))),
            ("Used by", [*self.links(users[:_MAX_USERS]), *more]),
            ("Last changed", self._version(entry)),
        )
        tags: Text = [Span("code", entry.name), " ", Span("tag", kind_of(entry))]
        return d.Entry(entry.name, entry.title, tags, _merged([*self.body(entry), *closing]))

    def body(self, entry: SpecEntry) -> list[Block]:
        blocks = self._spoken(entry)
        methods = list(getattr(entry, "methods", {}).values())
        match entry:
            case m.Quantity(kind="parameter"):
                blocks += figures(self.model, entry)
                blocks += self.legend(self._notation(entry, dependencies.formulas(entry)))
            case m.Table():
                blocks.append(self._columns(entry))
            case m.Axis():
                blocks += self._axis(entry)
            case m.Context():
                blocks += self._context(entry)
        if len(methods) == 1:
            blocks += self._method(entry, methods[0])
        cited = entry.source in [each.source for each in methods]
        blocks += facts(
            ("Source", "" if cited else citation(self.model, entry.source)),
            ("Open question", getattr(entry, "reading", "")),
            *self._shape(entry),
            *self._remarks(entry, entry),
        )
        for index, method in enumerate(methods if len(methods) > 1 else ()):
            is_default = method.when is None and all(each.when for each in methods[:index])
            title = f"Method: {method.title} " if method.title else "Method "
            how = "if its condition holds" if method.when else "default" if is_default else "on request"
            blocks.append(Paragraph([title, Span("code", method.name), " ", Span("tag", how)], "heading"))
            blocks += self._method(entry, method)
        return blocks

    def _notation(self, entry: m.Described, formulas: Iterable[m.Formula | None]) -> Notation:
        return Notation(self.model, entry.name, [each.tree for each in formulas if each])

    def _inline(self, entry: m.Described, formula: m.Formula | None) -> Text:
        """A condition or a default, followed by the names in it, as it has no legend."""
        if formula is None:
            return ""
        names = [name for name in s.names_in(formula.tree) if self.model.entry(name) and name != entry.name]
        if isinstance(formula.tree, s.Name) and names:
            return self.link(formula.tree.name)
        box = self._notation(entry, [formula]).box(formula.tree, 80)
        return [box, " (", *self.links(names), ")"] if names else box

    def _version(self, entry: m.Described) -> str:
        if self.model.changes and (entry.version, entry.change) == self.model.changes[0]:
            return f"{entry.version}, the first version"
        return ": ".join(filter(None, (entry.version, entry.change)))

    def _spoken(self, entry: m.Described) -> list[Block]:
        blocks: list[Block] = [Paragraph(filled(self.model, entry.description))] if entry.description else []
        for lead, text in (("Refused unless supplied: ", entry.unavailable), ("A run warns: ", entry.warn)):
            if text:
                blocks.append(Paragraph(lead + filled(self.model, text), "warning"))
        return blocks

    def _remarks(self, entry: m.Described, part: m.Described) -> list[tuple[str, Text]]:
        rows: list[tuple[str, Text]] = [
            ("Note", filled(self.model, part.note)),
            ("Hint", filled(self.model, part.hint)),
        ]
        for check in part.checks:
            otherwise = "Else the run stops" if check.level == "stop" else "Else a warning"
            said = Span("muted", f"{otherwise}: {filled(self.model, check.message)}")
            rows.append(("Requires", joined([self._inline(entry, check.require), said], ". ")))
        return rows

    def _holds(self, quantity: m.Quantity) -> list[Inline]:
        kind: Text = quantity.unit or ("" if quantity.type == m.NUMBER else quantity.type)
        if self.model.entry(quantity.type) and quantity.type not in (m.NUMBER, m.FLAG, m.TEXT):
            kind = ["one of ", self.link(quantity.type)]
        bounds = (("at least", quantity.minimum), ("at most", quantity.maximum))
        limits = [f"{words} {show(value, quantity.unit)}" for words, value in bounds if value is not None]
        return joined([kind, "whole" * quantity.whole, *limits])

    def _left_out(self, quantity: m.Quantity) -> Text:
        if quantity.default:
            return joined([self._inline(quantity, quantity.default), quantity.default_warning], ". ")
        return "asked for only where it is read" * quantity.optional

    def _shape(self, entry: SpecEntry) -> list[tuple[str, Text]]:
        if isinstance(entry, m.Table):
            return [("Key", ", ".join(entry.key)), ("If left out", "it is empty" * entry.optional)]
        if not isinstance(entry, m.Quantity):
            return []
        axes = list(dict.fromkeys(name.removesuffix(m.TWIN) for name in entry.over))
        over = self.links(each for each in axes if getattr(self.model.entry(each), "kind", "") != "points")
        return [
            ("Symbol", boxes.symbol(entry.symbol) if entry.kind == "input" else ""),
            ("Unit", joined([self._holds(entry), over and ["for each of ", *over]])),
            ("If left out", self._left_out(entry)),
        ]

    def _method(self, entry: SpecEntry, method: m.Method) -> list[Block]:
        whole = [each for each in method.let.values() if not isinstance(each.tree, s.Name)]
        notation = Notation(self.model, entry.name, map(outline, (*dependencies.formulas(method), *whole)))
        blocks = self._spoken(method)
        for branch in method.branches:
            blocks += self._branch(method, branch, notation)
        if method.formula and not method.branches:
            blocks.append(Display(notation.equation(outline(method.formula))))
        for column, formula in method.columns.items():
            blocks.append(Display(notation.equation(outline(formula), boxes.Box("name", column))))
        blocks += map(Display, notation.where(method.let))
        if not method.formula and not method.columns:
            blocks.append(Paragraph("There is no formula: the case supplies the result."))
        is_older = len(getattr(entry, "methods", ())) > 1 and method.version != entry.version
        return [
            *blocks,
            *self.legend(notation),
            *examples(self.model, entry.name, method),
            *facts(
                ("Applies if", self._inline(entry, method.when)),
                ("A row for each", self.links(method.rows)),
                ("Times repeated", self._inline(entry, method.repeat)),
                ("Procedure", joined(Link(f"#-{each}", each, True) for each in self._procedures(method))),
                ("Source", citation(self.model, method.source)),
                *self._remarks(entry, method),
                ("Method of", method.version if is_older else ""),
            ),
        ]

    def _branch(self, method: m.Method, branch: m.Branch, notation: Notation) -> list[Block]:
        is_later = any(each.version != branch.version for each in method.branches) and (
            branch.version != self.model.changes[0][0]
        )
        head: list[Text] = [
            Span("strong", f"{branch_title(branch)}."),
            citation(self.model, branch.source),
            Span("tag", branch.version) if is_later else "",
            Span("muted", filled(self.model, branch.note)) if branch.note else "",
        ]
        return [
            Paragraph(joined(head, " "), "small"),
            Display(notation.branch(branch, branch is method.branches[0])),
        ]

    def _procedures(self, method: m.Method) -> list[str]:
        return [each for each in functions_in([method]) if f"-{each}" in self.present]

    def _columns(self, table: m.Table) -> Block:
        rows = []
        for name in table.columns:
            column = self.model.quantities[f"{table.name}.{name}"]
            texts = (filled(self.model, each) for each in (column.description, column.note, column.hint))
            remarks = [each for title, each in self._remarks(column, column) if title == "Requires"]
            meaning = joined(
                [column.title.rstrip(".") + ".", *(Span("muted", each) for each in texts if each)], " "
            )
            since = Span("tag", column.version) if column.version != table.version else ""
            cells = [
                joined([Span("code", name), boxes.symbol(column.symbol)], " "),
                joined([meaning, *remarks, citation(self.model, column.source), since], " "),
                self._holds(column),
                self._left_out(column) if column.default else "",
            ]
            rows.append(d.Row(cells, column.name if self.anchors else ""))
        return d.grid(["Column", "Meaning", "Holds", "If blank"], rows, "lwww")

    def _axis(self, axis: m.Axis) -> list[Block]:
        if axis.formulas or axis.kind == "range":
            ends = [self._inline(axis, each) for each in axis.formulas] or [axis.labels[0], axis.labels[-1]]
            if axis.kind == "range":
                return facts(("Runs from", joined(ends, " to ")))
            return facts(("One for each", joined(ends)), ("Among", self._inline(axis, axis.where)))
        rows = [
            (
                label,
                "" if axis.titles.get(label, label) == label else axis.titles[label],
                ", ".join(alias for alias, meant in axis.aliases.items() if meant == label),
            )
            for label in axis.labels
        ]
        if len(rows) > _MAX_LABELS_DOWN and all(len(title) < 25 and not also for _, title, also in rows):
            return [
                Paragraph(joined([Span("code", label), f" {title}".rstrip()] for label, title, _ in rows))
            ]
        cells: list[list[Text]] = [[Span("code", label), title, also] for label, title, also in rows]
        return [d.grid(["Label", "Meaning", "Also written"], cells, "lww")]

    def _context(self, context: m.Context) -> list[Block]:
        trees = [tree for name, each in context.set.items() for tree in (s.Name(name), each.tree)]
        notation = Notation(self.model, context.name, trees, variable=context.set)
        changes = [
            notation.equation(each.tree, notation.name(name), "←") for name, each in context.set.items()
        ]
        return [
            *([Display(boxes.lines(changes))] if changes else []),
            *self.legend(notation),
            *facts(
                ("For each row of", self.links(filter(None, [context.rows]))),
                ("Today's rows", self._inline(context, context.start)),
            ),
        ]


def functions_in(entries: Iterable[m.Described]) -> list[str]:
    trees = (formula.tree for entry in entries for formula in dependencies.formulas(entry))
    calls = (each.function for tree in trees for each in s.walk(tree) if isinstance(each, s.Call))
    return list(dict.fromkeys(calls))


def _merged(blocks: Sequence[Block]) -> list[Block]:
    """Lists of facts that follow one another become one."""
    kept: list[Block] = []
    for block in blocks:
        if kept and isinstance(block, d.Facts) and isinstance(kept[-1], d.Facts):
            kept[-1] = d.Facts([*kept[-1].rows, *block.rows])
        else:
            kept.append(block)
    return kept
