"""The formulas of operations that read whole ranges: look-ups, sums and their kin, groups and pairs."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, Protocol

from solvspec.compiler.sheet.items import ROW, Item, Items
from solvspec.compiler.sheet.labels import Inexpressible, Labels
from solvspec.compiler.sheet.layout import Layout, Position, positions
from solvspec.compiler.sheet.precedence import ATOM, JOINED, PRODUCT, SUM, Printed, bracketed
from solvspec.interpreter.numerals import BEYOND_ALL
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.nodes import FIRST, SECOND, Node

_FOLDS = {
    "sum": ("SUM", "0"),
    "product": ("PRODUCT", "1"),
    "min": ("MIN", f"{BEYOND_ALL:G}"),
    "max": ("MAX", f"{-BEYOND_ALL:G}"),
    "any": ("OR", "FALSE"),
    "all": ("AND", "TRUE"),
}
_MAX_ARGUMENTS = 250
_MAX_PAIRED = 1_000  # a sheet holds the square of this in memory


class Printer(Protocol):
    """What these formulas need of the printer that calls them."""

    labels: Labels
    layout: Layout
    items: Items
    host: str
    risks: int
    is_array: bool
    bound: Mapping[Any, str]

    def gap(self, fill: Callable[[Position], str]) -> str: ...
    def filled(self, text: str) -> Callable[[Position], str]: ...
    def source(self, node: Node) -> Item: ...
    def node(self, node: Node, want: str = "") -> Printed: ...
    def position(self, axis: str, form: str) -> str: ...
    def value(self, expr: Any, node: Node) -> Printed: ...


def _applied(function: str, arguments: Sequence[str]) -> str:
    if len(arguments) > _MAX_ARGUMENTS:
        starts = range(0, len(arguments), _MAX_ARGUMENTS)
        arguments = [_applied(function, arguments[each : each + _MAX_ARGUMENTS]) for each in starts]
    return f"{function}({','.join(arguments)})"


def _single(printer: Printer, item: Item, at: Position, over: Mapping[str, range]) -> str:
    found = printer.layout.spans(item, at, over, printer.host)
    if len(found) > 1:
        raise Inexpressible
    return found[0]


def take(printer: Printer, node: n.Take) -> tuple[Item, str]:
    """The item that is looked up, and a reference into it."""
    layout, item = printer.layout, printer.source(node.source)
    indices = node.by_axis
    known: dict[str, n.Position | n.Constant] = {
        axis: index
        for axis, index in indices.items()
        if isinstance(index, n.Position)
        or (isinstance(index, n.Constant) and 0 <= index.value < layout.figures.size(axis))
    }

    def moved(at: Position) -> dict[str, int]:
        own = {
            axis: at[each.axis] if isinstance(each, n.Position) else each.value
            for axis, each in known.items()
        }
        return {**at, **own}

    sought = {axis: printer.node(index, ROW) for axis, index in indices.items() if axis not in known}
    if not sought:
        cell = layout.cell(item, printer.host)
        return item, printer.gap(lambda at: cell(moved(at)))
    printer.risks += 1
    first = min((item.across.index(axis) for axis in sought if axis != item.down), default=len(item.across))
    across = item.across[first:]
    if printer.items.selection.recurring.get(node) in across:
        raise Inexpressible  # the range would hold cells that read this one, which a sheet takes for a cycle
    over = layout.whole([*across, *([item.down] if item.down in sought else [])])
    table = printer.gap(lambda at: _single(printer, item, moved(at), over))
    row = sought[item.down][0] if item.down in sought else "1"
    if not across:
        return item, f"INDEX({table},{row})"
    strides = {axis: layout.figures.count(across[index + 1 :]) for index, axis in enumerate(across)}
    terms = [
        sought[axis][0] if axis == across[-1] else f"({sought[axis][0]}-1)*{strides[axis]}"
        for axis in across
        if axis in sought
    ]
    if fixed := [axis for axis in across if axis not in sought]:
        start = int(across[-1] in fixed)
        terms.append(
            printer.gap(lambda at: str(start + sum(moved(at)[axis] * strides[axis] for axis in fixed)))
        )
    return item, f"INDEX({table},{row},{'+'.join(terms)})"


def _folded(
    printer: Printer, how: str, item: Item, over: Callable[[Position], Mapping[str, range]]
) -> Printed:
    spans = printer.layout.spans
    return printer.gap(lambda at: _applied(_FOLDS[how][0], spans(item, at, over(at), printer.host))), ATOM


def reduce(printer: Printer, node: n.Reduce) -> Printed:
    layout, item, how, by = printer.layout, printer.source(node.source), node.how, node.by
    over = layout.whole(node.over)
    if node.dtype == "int":
        raise Inexpressible
    if not by:
        return _folded(printer, how, item, lambda _: over)
    # A label that is the same in every row has no cell: all else in its axis is empty.
    fixed = {
        axis: each.value for axis, each in zip(by, node.labels, strict=True) if isinstance(each, n.Constant)
    }
    labels = [printer.source(each) for each in node.labels if not isinstance(each, n.Constant)]
    by = tuple(axis for axis in by if axis not in fixed)
    wanted = [
        printer.filled(printer.position(axis, each.form)) for axis, each in zip(by, labels, strict=True)
    ]
    function, neutral = _FOLDS[how]
    down = {item.down: over[item.down]} if item.down in over else {}
    # Labels laid out as the values are take the whole block at once. Others take it column by column.
    is_aligned = all(each.across == item.across and each.down == item.down for each in labels)
    is_block = is_aligned and all(axis in over for axis in item.across)
    simple = how == "sum" and all(
        printer.labels.is_criterion(each.form) and (each.down == item.down or not down) for each in labels
    )
    printer.is_array |= not simple

    read = sorted(
        {axis for each in (item, *labels) for axis in each.node.axes} - {*(over if is_block else down)}
    )

    @cache
    def spans(*within: int) -> list[str]:
        at = dict(zip(read, within, strict=True))
        return [_single(printer, each, at, over if is_block else down) for each in (item, *labels)]

    def term(at: Position, within: Position) -> str:
        values, *keys = spans(*(within[axis] for axis in read))
        pairs = [(key, want(at), each.form) for key, want, each in zip(keys, wanted, labels, strict=True)]
        if simple:
            return f"SUMIFS({values},{','.join(f'{key},{want}' for key, want, _ in pairs)})"
        tests = [printer.labels.same(*each) for each in pairs]
        test = tests[0] if len(tests) == 1 else "*".join(f"({each})" for each in tests)
        return f"IF({test},{values},{neutral})"

    def whole(at: Position) -> str:
        if any(at[axis] != value for axis, value in fixed.items()):
            return neutral
        if not labels:
            return _applied(function, layout.spans(item, at, over, printer.host))
        terms = [term(at, {**at, **each}) for each in positions({} if is_block else over, item.across)]
        return terms[0] if simple and len(terms) == 1 else _applied(function, terms)

    return printer.gap(whole), ATOM


def running(printer: Printer, node: n.Running) -> Printed:
    how, axis, reverse = node.how, node.axis, node.reverse
    size = printer.layout.figures.size(axis)

    def so_far(at: Position) -> dict[str, range]:
        return {axis: range(at[axis], size) if reverse else range(at[axis] + 1)}

    return _folded(printer, how, printer.source(node.source), so_far)


def dot(printer: Printer, node: n.Dot) -> Printed:
    layout, host = printer.layout, printer.host
    matrix, vector = printer.source(node.matrix), printer.source(node.vector)
    twin, axis = node.matrix_axis, node.vector_axis

    def whole(at: Position) -> str:
        if (matrix.down, vector.down) == (twin, axis):
            columns = (_single(printer, item, at, layout.whole([item.down])) for item in (matrix, vector))
            return f"SUMPRODUCT({','.join(columns)})"
        return "+".join(
            layout.cell(matrix, host)({**at, twin: index})
            + "*"
            + layout.cell(vector, host)({**at, axis: index})
            for index in range(layout.figures.size(axis))
        )

    printer.risks += (matrix.down, vector.down) != (twin, axis)
    return printer.gap(whole), SUM


def _found(printer: Printer, keys: Sequence[Item], sought: Sequence[Node], how: str) -> str:
    """The row among `keys`; an error if there is none."""
    columns = [_single(printer, key, {}, printer.layout.whole([key.down])) for key in keys]
    values = [
        bracketed(printer.node(each, key.form if each.dtype == "int" else ""), JOINED)
        for each, key in zip(sought, keys, strict=True)
    ]
    tests = [printer.labels.same(a, b, key.form) for a, b, key in zip(columns, values, keys, strict=True)]
    if how == "exact" and len(keys) == 1 and printer.labels.is_plain(keys[0].form):
        return f"MATCH({values[0]},{columns[0]},0)"
    near = f"{columns[-1]}{'<=' if how == 'below' else '>='}{values[-1]}"
    if printer.layout.figures.size(keys[0].down) == 1:  # Excel's MATCH takes no single computed value
        return f"IF(AND({','.join(tests if how == 'exact' else [*tests[:-1], near])}),1,NA())"
    printer.is_array = True
    if how == "exact":
        return f"MATCH(1,{'*'.join(f'({each})' for each in tests)}*1,0)"
    function, neutral = _FOLDS["max" if how == "below" else "min"]
    nearest = (
        f"{function}(IF({'*'.join(f'({each})' for each in (*tests[:-1], near))},{columns[-1]},{neutral}))"
    )
    alike = "*".join(f"({each})" for each in tests[:-1])
    return (
        f'MATCH({nearest},IF({alike},{columns[-1]},""),0)' if alike else f"MATCH({nearest},{columns[-1]},0)"
    )


def match(printer: Printer, node: n.Match) -> Printed:
    keys = [printer.source(each) for each in node.keys]
    return f'IFERROR({_found(printer, keys, node.sought, node.how)},"")', ATOM


def group(printer: Printer, node: n.Group) -> Printed:
    """The groups stay those of the run. A row finds its own among them, and a guard watches for new ones."""
    keys = printer.items.keys.get(node)
    found = _found(printer, keys, node.keys, "exact") if keys else "NA()"
    return f'IF({printer.node(node.counts)[0]},{found},"")', ATOM


def pairs(printer: Printer, node: n.Pairs) -> Printed:
    axis, kernel, over = node.axis, node.kernel, printer.layout.whole([node.axis])
    if len(over[axis]) > _MAX_PAIRED:
        raise Inexpressible

    def both_ways(item: Item) -> tuple[str, str]:
        span = printer.gap(lambda at: _single(printer, item, at, over))
        return (span, f"TRANSPOSE({span})") if item.down == axis else (f"TRANSPOSE({span})", span)

    values, weights = (both_ways(printer.source(each)) for each in (node.value, node.weight))
    printer.bound, printer.is_array = dict(zip((FIRST, SECOND), values, strict=True)), True
    return f"SUM({bracketed(printer.value(kernel, node), PRODUCT)}*{'*'.join(weights)})", ATOM
