"""Prints an item's formula once, with a gap for each reference, and then fills it in for each cell."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from itertools import chain
from typing import Any, assert_never

from solvspec.compiler.arrays.printing import is_call
from solvspec.compiler.sheet import ranges
from solvspec.compiler.sheet.filling import Fill, filled_column
from solvspec.compiler.sheet.items import ROW, Item
from solvspec.compiler.sheet.labels import Inexpressible, Labels
from solvspec.compiler.sheet.layout import Layout, Position, positions
from solvspec.compiler.sheet.precedence import ATOM, JOINED, LOOSE, POWER, PRODUCT, SUM, Printed, bracketed
from solvspec.interpreter import model as m
from solvspec.interpreter.lowering.names import RAW_FLAG
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans import operations as ops
from solvspec.interpreter.plans.nodes import Node

_GAP = "\0"
_MAX_LENGTH, _MAX_DEPTH = 8_000, 60  # just within Excel's limits
_CONSTANTS = {ops.BLANK: '""', ops.TRUE: "TRUE", ops.FALSE: "FALSE"}


def number(value: Any) -> Printed:
    """A fraction that no short decimal equals stays a fraction."""
    top, bottom = int(value.numerator), int(value.denominator)
    text = repr(top / bottom).removesuffix(".0").upper()
    if len(text) > 16 and max(abs(top), bottom) < 10**9:
        return f"{top}/{bottom}", SUM if top < 0 else PRODUCT
    return text, SUM if top < 0 else ATOM


class Printer:
    """For the cells of one item, or for a guard on the sheet `host`."""

    def __init__(self, labels: Labels, host: str, item: Item | None = None) -> None:
        self.labels, self.host, self.item = labels, host, item
        self.layout: Layout = labels.layout
        self.items = self.layout.items
        self.gaps: list[Callable[[Position], str]] = []
        self.risks = 0  # parts that may give an error
        self.is_array = False
        self.bound: Mapping[Any, str] = {}  # ranges that stand for symbols, within a sum of pairs

    def gap(self, fill: Callable[[Position], str]) -> str:
        self.gaps.append(fill)
        return f"{_GAP}{len(self.gaps) - 1}{_GAP}"

    def pieces(self, text: str) -> list[str | Fill]:
        return [self.gaps[int(each)] if at % 2 else each for at, each in enumerate(text.split(_GAP))]

    def filled(self, text: str) -> Callable[[Position], str]:
        pieces = self.pieces(text)
        return lambda at: "".join([each if isinstance(each, str) else each(at) for each in pieces])

    def source(self, node: Node) -> Item:
        """Of several names for one value, the one that this rule's own formula reads."""
        manifest, step = self.layout.figures.plan.manifest, self.item and self.item.step
        if self.item and not step and self.item.node.owner in manifest.keys:
            step = manifest.step(self.item.node.owner)
        order = self.items.steps.get(node.id, [])
        if self.item and self.item.node is node and step in order:
            order = order[: order.index(step)]
        used = (each.key for each in order if step and each.key in step.uses)
        return next(map(self.items.by_key.__getitem__, used), self.items.first[node])

    def read(self, item: Item, text: str, keep_blank: bool) -> Printed:
        """A spreadsheet reads an empty cell as 0, unless told otherwise."""
        if item.role == "working" or (not item.is_editable and item.has_blanks):
            self.risks += 1
        if not (keep_blank and item.is_editable and item.has_blanks):
            return text, ATOM
        if item.form in (m.NUMBER, ROW):
            return f'IF(ISNUMBER({text}),{text},"")', ATOM
        return f'{text}&""', JOINED

    def node(self, node: Node, want: str = "", keep_blank: bool = False) -> Printed:
        """A reference to its cell, or else its own formula. Codes come in the form `want`."""
        if node not in self.items.first or isinstance(node, n.Position):
            return self.formula(node, want, keep_blank)
        item = self.source(node)
        cell = self.gap(self.layout.cell(item, self.host))
        return self.converted(self.read(item, cell, keep_blank and want in ("", item.form)), item.form, want)

    def converted(self, printed: Printed, have: str, want: str) -> Printed:
        if want in ("", have):
            return printed
        self.risks += 1
        return self.labels.converted(printed[0], have, want), ATOM

    def formula(self, node: Node, asked: str = "", keep_blank: bool = False) -> Printed:
        form = self.items.forms[node]
        want = asked or form
        match node:
            case n.Constant(value) if node.dtype == "int":
                return self.labels.literal(value, want), ATOM
            case n.Constant(value) if node.dtype == "bool" or value is None:
                return {True: "TRUE", False: "FALSE", None: '""'}[value], ATOM
            case n.Constant(value):
                return number(value)
            case n.Position():
                return self.position(node.axis, want), ATOM
            case n.Expand():
                return self.node(node.source, want, keep_blank)
            case n.Map() if node.dtype == "int":
                return self.code(node.expr, node, want, keep_blank)
            case n.Map():
                return self.value(node.expr, node, keep_blank)
            case n.Take():
                item, text = ranges.take(self, node)
                return self.converted(
                    self.read(item, text, keep_blank and asked in ("", item.form)), item.form, want
                )
            case n.Shift():
                return self.converted(self.shifted(node), form, want)
            case n.Match():
                return self.converted(ranges.match(self, node), ROW, want)
            case n.Group():
                return self.converted(ranges.group(self, node), ROW, want)
            case n.Reduce():
                return self.converted(ranges.reduce(self, node), form, want)
            case n.Running():
                return ranges.running(self, node)
            case n.Dot():
                return ranges.dot(self, node)
            case n.Pairs():
                return ranges.pairs(self, node)
            case n.Listed() | n.Parameter() | n.Given() | n.Column() | n.Size():
                raise Inexpressible
            case n.Call() | n.Recurrence() | n.Recurred() | n.Require() | n.Private():
                raise Inexpressible
            case _:
                assert_never(node)

    def shifted(self, node: n.Shift) -> Printed:
        """A step of a recurrence is the rule's own cell, so many rows or columns away."""
        item = self.items.first[self.layout.figures.plan.definitions[node.source]]
        size = self.layout.figures.size(node.axis)
        off_the_axis = {"float": "0", "bool": "FALSE"}.get(node.dtype) or self.labels.literal(0, item.form)

        def cell(at: Position) -> str:
            moved = {**at, node.axis: at[node.axis] + node.offset}
            return self.layout.cell(item, self.host)(moved) if 0 <= moved[node.axis] < size else off_the_axis

        return self.gap(cell), ATOM

    def position(self, axis: str, form: str) -> str:
        """The row's own number or label where it has one, so that a column has one formula throughout."""
        item = self.item
        if item and item.down == axis and form in (ROW, axis.removesuffix(m.TWIN)):
            return self.gap(lambda at: f"${'A' if form == ROW else 'B'}{item.row + at[axis] + 1}")
        return self.gap(lambda at: self.labels.literal(at[axis], form))

    def _argument(self, symbol: Any, node: Node) -> Node:
        return next(each for each in node.args if each.symbol == symbol)

    def _is_code(self, expr: Any, node: Node) -> bool:
        if expr.is_Symbol:
            return any(each.symbol == expr and each.dtype == "int" for each in node.args)
        if ops.name_of(expr) == "Where":
            return self._is_code(expr.args[1], node)
        return ops.name_of(expr) in ("Code", "Position", "CountOn")

    def code(self, expr: Any, node: Node, want: str, keep_blank: bool = False) -> Printed:
        """A label, a row or a text."""
        if expr.is_Symbol:
            return self.node(self._argument(expr, node), want, keep_blank)
        match ops.name_of(expr):
            case "Code":
                return self.labels.literal(int(expr.args[0]), want), ATOM
            case "Where":
                sides = (self.code(each, node, want, keep_blank)[0] for each in expr.args[1:])
                return f"IF({self.value(expr.args[0], node)[0]},{','.join(sides)})", ATOM
            case "CountOn":
                count, flag = self.code(expr.args[0], node, ROW), self.value(expr.args[1], node)
                return self.converted((f"{count[0]}+{bracketed(flag, ATOM)}", SUM), ROW, want)
        return self._from_number(expr.args[0], node, want)

    def _from_number(self, expr: Any, node: Node, want: str) -> Printed:
        if expr.is_Rational:
            return self.labels.literal(int(expr), want), ATOM
        if ops.name_of(expr) == "Where":
            sides = (self._from_number(each, node, want)[0] for each in expr.args[1:])
            return f"IF({self.value(expr.args[0], node)[0]},{','.join(sides)})", ATOM
        return self.converted((f"INT({self.value(expr, node)[0]})+1", SUM), ROW, want)

    def value(self, expr: Any, node: Node, keep_blank: bool = False) -> Printed:
        """A number or a flag, in the order of operations that the spec wrote."""
        if expr.is_Symbol:
            known = _CONSTANTS.get(expr) or self.bound.get(expr)
            self.risks += expr == ops.BLANK
            return (known, ATOM) if known else self.node(self._argument(expr, node), "", keep_blank)
        if expr.is_Rational:
            return number(expr)
        if expr.is_Add or expr.is_Mul:
            return self._chain(expr, node)
        if expr.is_Pow:
            return self._power(expr, node)
        kind = ops.name_of(expr)
        if kind in ops.SIGNS:
            return self._comparison(expr, node), LOOSE
        if kind == "AsNumber":
            return self._as_number(expr.args[0], node)
        if kind == "IsBlank":
            return f"NOT(ISNUMBER({self._tested(expr.args[0], node)}))", ATOM
        if kind in ("And", "Or") and not self.bound:
            return self._logic(expr, node), ATOM
        if kind in ("max", "min") and self.bound:  # MAX would take the whole range at once
            first, second = (bracketed(self.value(each, node), JOINED) for each in expr.args)
            return f"IF({first}{'>' if kind == 'max' else '<'}{second},{first},{second})", ATOM
        if kind == "Where":
            return expr.sheet.format(*(self.value(each, node, keep_blank)[0] for each in expr.args)), ATOM
        self.risks += expr.can_fail
        alone = re.fullmatch(r"\w+\((\{\d\},?)+\)", expr.sheet) or kind in ("And", "Or")
        text = expr.sheet.format(
            *(bracketed(self.value(each, node), 0 if alone else ATOM) for each in expr.args)
        )
        return text, ATOM if is_call(expr.sheet) else SUM

    def _tested(self, expr: Any, node: Node) -> str:
        """A value whose blank shows, in the shortest way: a plain reference shows it by itself."""
        if not expr.is_Symbol or expr in _CONSTANTS:
            return self.value(expr, node, True)[0]
        inner = self._argument(expr, node)
        return self.node(inner, "", inner not in self.items.first and not isinstance(inner, n.Take))[0]

    def _chain(self, expr: Any, node: Node) -> Printed:
        if ops.is_negation(expr) and not ops.is_reciprocal(expr.args[1]):
            return "-" + bracketed(self.value(expr.args[1], node), ATOM), SUM
        level, is_inverse, signs = (
            (SUM, ops.is_negation, "+-") if expr.is_Add else (PRODUCT, ops.is_reciprocal, "*/")
        )
        text = bracketed(self.value(expr.args[0], node), level)
        for each in expr.args[1:]:
            operand = each.args[expr.is_Add] if is_inverse(each) else each
            self.risks += bool(expr.is_Mul and is_inverse(each) and not operand.is_Rational)
            text += signs[is_inverse(each)] + bracketed(self.value(operand, node), level + 1)
        return text, level

    def _power(self, expr: Any, node: Node) -> Printed:
        base, exponent = expr.args
        power = bracketed(self.value(exponent, node), ATOM)
        text = f"{bracketed(self.value(base, node), ATOM)}^{power}"
        self.risks += not (exponent.is_Integer and exponent > 0)
        if exponent.is_Rational or base.is_Rational or (base.is_Add and base.args[0] == 1):
            return text, POWER
        return f"IF({power}=0,1,{text})", ATOM  # Excel refuses 0^0

    def _as_number(self, expr: Any, node: Node) -> Printed:
        if expr.is_Symbol and isinstance(inner := self._argument(expr, node), n.Size):
            return str(int(self.layout.figures.values(inner))), ATOM
        return f"{self.code(expr, node, ROW)[0]}-1", SUM

    def _logic(self, expr: Any, node: Node) -> str:
        """AND and OR work out both sides, so a side that may fail stands behind an IF."""
        first = self.value(expr.args[0], node)[0]
        before = self.risks
        second = self.value(expr.args[1], node)[0]
        if self.risks > before:
            return str(expr.sheet.format(first, second))
        name = ops.name_of(expr).upper()
        if ops.name_of(expr.args[0]) == ops.name_of(expr) and first.startswith(name):
            return f"{first[:-1]},{second})"
        return f"{name}({first},{second})"

    def _comparison(self, expr: Any, node: Node) -> str:
        (left, right), sign = expr.args, ops.SIGNS[ops.name_of(expr)]
        if not self._is_code(left, node):
            return sign.join(bracketed(self.value(each, node), JOINED) for each in expr.args)
        forms = (self.items.form_of_expression(each, node) for each in expr.args)
        form = next((each for each in forms if each != ROW), ROW)
        if sign not in ("=", "<>") and ops.name_of(right) == "Code" and right.args[0] == 0:
            plain = left.is_Symbol and self._argument(left, node) in self.items.first
            text = bracketed(self.code(left, node, form, not plain and form != RAW_FLAG), JOINED)
            if sign in ("<", ">="):
                return f'{text}=""' if sign == "<" else f'{text}<>""'
            if form == RAW_FLAG:
                return f"{text}=TRUE"
        form = form if sign in ("=", "<>") else ROW
        first, second = (bracketed(self.code(each, node, form), JOINED) for each in expr.args)
        if self.labels.is_plain(form):
            return f"{first}{sign}{second}"
        return f"EXACT({first},{second})" if sign == "=" else f"NOT(EXACT({first},{second}))"

    def whole(self) -> str:
        """The item's own formula. A working in a branch that is not taken may fail, and is then blank."""
        item = self.item
        assert item is not None
        node, want = item.node, item.form if item.node.dtype == "int" else ""
        if isinstance(node, n.Require):
            text = "1"
            for each in (node.bad, *reversed(node.masks)):
                text = f"IF({self.node(each)[0]},{text},0)"
            return f"IFERROR({text},1)"
        if self.items.first[node] is not item:
            return self.node(node, want, True)[0]
        steps = self.items.steps.get(node.id, [])
        is_filled = isinstance(node, n.Map) and steps and all(step.status == "computed" for step in steps)
        text = self.formula(node, want, not is_filled)[0]
        if item.role != "working" or not self.risks or isinstance(node, n.Group | n.Match):
            return text
        return f"IFERROR({text},{'FALSE' if item.form == m.FLAG else _CONSTANTS[ops.BLANK]})"


def write_formulas(labels: Labels, item: Item) -> None:
    printer, layout = Printer(labels, item.sheet, item), labels.layout
    pieces, across = printer.pieces(printer.whole()), positions(layout.whole(item.across), item.across)
    columns = [filled_column(pieces, at, item.down, item.height) for at in across]
    item.formulas = list(chain.from_iterable(zip(*columns, strict=True)))
    item.is_array = printer.is_array
    longest = max(item.formulas, key=len)
    if len(longest) > _MAX_LENGTH or (longest.count("(") > _MAX_DEPTH and _depth(longest) > _MAX_DEPTH):
        raise Inexpressible


def _depth(text: str) -> int:
    """Of nested functions. Plain brackets do not count."""
    open_: list[bool] = []
    deepest = 0
    for found in re.finditer(r"[A-Z]?\(|\)", text):
        if found[0] == ")":
            open_.pop()
        else:
            open_.append(found[0] != "(")
            deepest = max(deepest, sum(open_))
    return deepest
