"""The data of one rule, parameter, input, table, axis or context. `templates/entries.jinja` sets it out."""

from __future__ import annotations

from collections.abc import Container, Iterable
from typing import Any

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.comparing.diff import Entry, kind_of
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.entries.texts import cell_text
from solvspec.interpreter.numerals import show
from solvspec.reports.applied import branch_title
from solvspec.reports.book.examples import Rerunner, examples
from solvspec.reports.book.figures import figures
from solvspec.reports.book.stamps import stamp
from solvspec.reports.document import boxes
from solvspec.reports.document.blocks import Inline, Link, Span, joined
from solvspec.reports.document.citing import quoted
from solvspec.reports.document.typesetting import Notation, outline

Data = dict[str, Any]

_MAX_LABELS_DOWN = 20


class Pages:
    """`present` are the names that have a place in the document, and so can be linked.

    `anchors` says whether that place is, for a column, its row in its table's entry.
    """

    def __init__(
        self, model: m.Model, present: Container[str], rerun: Rerunner, anchors: bool = True
    ) -> None:
        self.model, self.present, self.rerun, self.anchors = model, present, rerun, anchors
        self.users = dependencies.used_by(model)

    def link(self, name: str) -> Inline:
        return Link(f"#{name}", name, code=True) if name in self.present else Span("code", name)

    def links(self, names: Iterable[str]) -> list[Inline]:
        return list(map(self.link, names))

    def titled(self, name: str) -> Inline:
        title = quoted(getattr(self.model.entry(name), "title", name))
        return Link(f"#{name}", title) if name in self.present else title

    def legend(self, notation: Notation) -> list[Data]:
        rows = []
        for name in notation.names:
            if (entry := self.model.entry(name)) is None:
                continue
            is_symbol = isinstance(entry, m.Quantity) and name not in notation.figures
            value = (
                cell_text(entry, entry.cells.get(())) if isinstance(entry, m.Quantity) and is_symbol else ""
            )
            rows.append(
                {"symbol": notation.name(name), "title": entry.title, "value": value, "link": self.link(name)}
            )
        return rows

    def entry(self, entry: Entry) -> Data:
        methods = list(getattr(entry, "methods", {}).values())
        found: Data = {
            "spec": entry,
            "model": self.model,
            "kind": kind_of(entry),
            "methods": [self.method(entry, each) for each in methods],
            "is_cited_by_method": entry.source in [each.source for each in methods],
            "checks": self._checks(entry, entry),
            "uses": self.links(dependencies.uses(self.model, entry.name)),
            "users": self.links(self.users.get(entry.name, [])),
            "since": stamp(self.model, entry.version),
            "is_original": (entry.version, entry.change) in self.model.changes[:1],
        }
        match entry:
            case m.Quantity():
                return found | self._quantity(entry)
            case m.Table():
                return found | {"columns": [self._column(entry, name) for name in entry.columns]}
            case m.Axis():
                return found | self._axis(entry)
            case m.Context():
                return found | self._context(entry)

    def _notation(self, entry: m.Described, formulas: Iterable[m.Formula | None]) -> Notation:
        return Notation(self.model, entry.name, [each.tree for each in formulas if each])

    def _inline(self, entry: m.Described, formula: m.Formula | None) -> list[Inline]:
        """A condition or a default, followed by the names in it, as it has no legend."""
        if formula is None:
            return []
        names = [name for name in s.names_in(formula.tree) if self.model.entry(name) and name != entry.name]
        if isinstance(formula.tree, s.Name) and names:
            return [self.link(formula.tree.name)]
        box = self._notation(entry, [formula]).box(formula.tree, 80)
        return [box, " (", *joined(self.links(names)), ")"] if names else [box]

    def _checks(self, entry: m.Described, part: m.Described) -> list[tuple[list[Inline], m.Check]]:
        return [(self._inline(entry, each.require), each) for each in part.checks]

    def _holding(self, quantity: m.Quantity) -> Data:
        is_label = self.model.entry(quantity.type) and quantity.type not in (m.NUMBER, m.FLAG, m.TEXT)
        least, most = (
            "" if each is None else show(each, quantity.unit) for each in (quantity.minimum, quantity.maximum)
        )
        return {
            "one_of": self.link(quantity.type) if is_label else None,
            "least": least,
            "most": most,
            "symbol": boxes.symbol(quantity.symbol) or None,
            "default": self._inline(quantity, quantity.default),
        }

    def _quantity(self, quantity: m.Quantity) -> Data:
        axes = dict.fromkeys(name.removesuffix(m.TWIN) for name in quantity.over)
        over = (each for each in axes if getattr(self.model.entry(each), "kind", "") != "points")
        found = self._holding(quantity) | {"over": self.links(over)}
        if quantity.kind == "parameter":
            found["figures"] = figures(self.model, quantity)
            found["otherwise"] = cell_text(quantity, quantity.otherwise)
            found["legend"] = self.legend(self._notation(quantity, dependencies.formulas(quantity)))
        return found

    def choice(self, entry: m.Described, method: m.Method) -> str:
        """How a run comes to use the method: `conditional`, `default` or `requested`."""
        methods = getattr(entry, "methods", {}).values()
        default = next((each for each in methods if each.when is None), None)
        return "conditional" if method.when else "default" if method is default else "requested"

    def formulas(self, entry: m.Described, method: m.Method) -> Data:
        whole = [each for each in method.let.values() if not isinstance(each.tree, s.Name)]
        notation = Notation(self.model, entry.name, map(outline, (*dependencies.formulas(method), *whole)))
        own = [notation.equation(outline(method.formula))] if method.formula and not method.branches else []
        own += [
            notation.equation(outline(each), boxes.Box("name", name)) for name, each in method.columns.items()
        ]
        return {
            "spec": method,
            "choice": self.choice(entry, method),
            "branches": [self._branch(method, each, notation) for each in method.branches],
            "formulas": [*own, *notation.where(method.let)],
            "legend": self.legend(notation),
        }

    def method(self, entry: m.Described, method: m.Method) -> Data:
        is_older = len(getattr(entry, "methods", ())) > 1 and method.version != entry.version
        called = (each for each in functions_in([method]) if f"-{each}" in self.present)
        return self.formulas(entry, method) | {
            "examples": examples(self.model, entry.name, method, self.rerun),
            "when": self._inline(entry, method.when),
            "rows": self.links(method.rows),
            "repeat": self._inline(entry, method.repeat),
            "procedures": [Link(f"#-{each}", each, True) for each in called],
            "checks": self._checks(entry, method),
            "since": stamp(self.model, method.version) if is_older else None,
        }

    def _branch(self, method: m.Method, branch: m.Branch, notation: Notation) -> Data:
        is_later = any(each.version != branch.version for each in method.branches) and (
            branch.version != self.model.changes[0][0]
        )
        return {
            "spec": branch,
            "title": branch_title(branch),
            "since": stamp(self.model, branch.version) if is_later else None,
            "formula": notation.branch(branch, branch is method.branches[0]),
        }

    def _column(self, table: m.Table, name: str) -> Data:
        column = self.model.quantities[f"{table.name}.{name}"]
        return self._holding(column) | {
            "spec": column,
            "name": name,
            "anchor": column.name if self.anchors else "",
            "checks": self._checks(column, column),
            "since": stamp(self.model, column.version) if column.version != table.version else None,
        }

    def _axis(self, axis: m.Axis) -> Data:
        labels = [
            (
                label,
                "" if axis.titles.get(label, label) == label else axis.titles[label],
                ", ".join(alias for alias, meant in axis.aliases.items() if meant == label),
            )
            for label in axis.labels
        ]
        is_brief = all(len(title) < 25 and not also for _, title, also in labels)
        return {
            "formulas": [self._inline(axis, each) for each in axis.formulas],
            "among": self._inline(axis, axis.where),
            "labels": labels,
            "runs_in": is_brief and len(labels) > _MAX_LABELS_DOWN,
        }

    def _context(self, context: m.Context) -> Data:
        trees = [tree for name, each in context.set.items() for tree in (s.Name(name), each.tree)]
        notation = Notation(self.model, context.name, trees, variable=context.set)
        changes = [
            notation.equation(each.tree, notation.name(name), "←") for name, each in context.set.items()
        ]
        return {
            "formula": boxes.lines(changes) if changes else None,
            "legend": self.legend(notation),
            "rows": self.links(filter(None, [context.rows])),
            "start": self._inline(context, context.start),
        }


def functions_in(entries: Iterable[m.Described]) -> list[str]:
    trees = (formula.tree for entry in entries for formula in dependencies.formulas(entry))
    calls = (each.function for tree in trees for each in s.walk(tree) if isinstance(each, s.Call))
    return list(dict.fromkeys(calls))
