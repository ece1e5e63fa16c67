"""What an entry says, without its titles, symbols and sources: equal substance gives equal figures."""

from __future__ import annotations

from solvspec.interpreter import model as m


def _tree(formula: m.Formula | None) -> object:
    return formula.tree if formula else None


def _method(method: m.Method) -> object:
    columns = {name: formula.tree for name, formula in method.columns.items()}
    return _tree(method.formula), method.rows, _tree(method.repeat), columns, bool(method.unavailable)


def substance(model: m.Model, name: str) -> object:
    """Of a rule, only the methods that apply unless another is asked for."""
    match entry := model.entry(name):
        case m.Quantity(kind="parameter"):
            cells = {key: getattr(cell, "tree", cell) for key, cell in entry.cells.items()}
            unread = [(layer.key, layer.content) for layer in entry.unread]
            return cells, unread, entry.otherwise, entry.currency, entry.outside
        case m.Quantity(kind="rule") | m.Table():
            methods = list(entry.methods.values())
            last = next((index for index, method in enumerate(methods) if method.when is None), len(methods))
            return [_method(method) for method in methods[: last + 1]]
        case m.Quantity():
            return _tree(entry.default), [_method(method) for method in entry.methods.values()]
        case m.Axis():
            return entry.bands, [each.tree for each in entry.formulas], _tree(entry.where)
        case m.Context():
            return {key: formula.tree for key, formula in entry.set.items()}
    return None
