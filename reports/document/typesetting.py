"""Formulas in the law's form: the syntax as it was written, with the specs' symbols."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence
from fractions import Fraction

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries.texts import cell_text
from solvspec.interpreter.language.functions import FUNCTIONS
from solvspec.interpreter.language.signatures import RUNNING, is_reduction
from solvspec.interpreter.numerals import decimal
from solvspec.interpreter.sentences import say
from solvspec.reports.document import boxes as b
from solvspec.reports.document.boxes import Box

ROOM = 96.0  # letters on a line
_LEAST_ROOM = 36.0
_OPERATORS = {"-": "−", "*": "⋅", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}
_BIG = {"sum": "∑", "product": "∏", "running_sum": "∑", "running_product": "∏", "sum_pairs": "∑"}
_I, _J, _X = (Box("letters", each) for each in "ijX")
_SUM, _PRODUCT = s.PRECEDENCE["+"], s.PRECEDENCE["*"]


def _figure(entry: m.Described | None) -> Box | None:
    """A scalar parameter with no symbol stands in a formula as its figure, as it does in the law."""
    if not isinstance(entry, m.Quantity) or entry.kind != "parameter" or entry.symbol:
        return None
    value = entry.cells.get(())
    if not isinstance(value, Fraction):
        return None
    if 10**12 % value.denominator and not entry.currency:
        return Box("fraction", parts=(_number(value.numerator), _number(value.denominator)))
    return Box("number", cell_text(entry, value).replace("-", "−").replace(" ", "\xa0"))


def _number(value: Fraction | int) -> Box:
    return Box("number", decimal(value, 17 if value == int(value) else 15).replace("-", "−"))


def outline(formula: m.Formula) -> s.Expr:
    """With the local names that stand for whole formulas left in it."""
    return formula.outline or formula.tree


class Notation:
    """How the names in some formulas of one entry are written. No two of them look alike, figures aside.

    `variable` are parameters that must not be shown as the spec's figure, because a case changed them.
    """

    def __init__(
        self, model: m.Model, owner: str, trees: Iterable[s.Expr], variable: Container[str] = ()
    ) -> None:
        self.model, self.owner = model, owner
        self.marked: Container[int] = ()  # the `id` of each part to highlight
        names = [name for tree in trees for name in s.names_in(tree)]
        names = [each for name in names for each in (name, *getattr(model.entry(name), "members", ()))]
        self.names = list(dict.fromkeys(names))
        self.figures = {
            name: box
            for name in self.names
            if name not in variable and name != owner and (box := _figure(model.entry(name)))
        }
        self.symbols = self._distinct([name for name in {owner, *names} if name not in self.figures])

    def _distinct(self, names: list[str]) -> dict[str, Box]:
        choices = {name: self._choices(name) for name in names}
        while True:
            counts = Counter(each[0] for each in choices.values())
            alike = [each for each in choices.values() if counts[each[0]] > 1 and len(each) > 1]
            if not alike:
                return {name: each[0] for name, each in choices.items()}
            for each in alike:
                del each[0]

    def _choices(self, name: str) -> list[Box]:
        """Its symbol, then ever longer ends of its name."""
        entry, words, own = self.model.entry(name), name.split("."), self.owner.split(".")
        is_near = words[:-1] == own[: len(words) - 1] or getattr(entry, "kind", "") == "column"
        ends = range(1 if is_near else 2, len(words) + 1)
        symbol = b.symbol(getattr(entry, "symbol", ""))
        return [symbol] * bool(symbol) + [Box("name", ".".join(words[-count:])) for count in ends]

    def name(self, name: str) -> Box:
        return Box("entry", name, (self.figures.get(name) or self.symbols.get(name) or Box("name", name),))

    def equation(self, tree: s.Expr, left: Box | None = None, sign: str = "=") -> Box:
        left = left or self.symbols[self.owner]
        right = self.box(tree, ROOM - left.width - 3)
        if left.width > 16 and left.width + right.width > ROOM:
            whole = [left, b.row(b.INDENT, Box("sign", sign), b.SPACE, self.box(tree, ROOM - 6))]
        else:
            whole = [b.row(left, b.operator(sign), right)]
        for name in s.names_in(tree):
            if members := getattr(self.model.entry(name), "members", ()):
                terms = self._list([s.Name(each) for each in members], ROOM - 16)
                whole.append(
                    b.row(
                        b.word(say("formula.with")),
                        b.SPACE,
                        self._terms(name),
                        b.operator("="),
                        b.fenced(terms),
                    )
                )
        return b.lines(whole)

    def branch(self, branch: m.Branch, is_first: bool = True) -> Box:
        """Its condition first, then its result."""
        lead = b.word(say("formula.otherwise"))
        if branch.condition:
            lead = b.row(
                b.word(say("formula.if" if is_first else "formula.else_if")),
                b.SPACE,
                self.box(outline(branch.condition), ROOM - 8),
            )
        return b.lines([lead, b.row(b.INDENT, self.equation(outline(branch.result)))])

    def where(self, let: Mapping[str, m.Formula]) -> list[Box]:
        """A line for each local name that stands for more than a name."""
        return [
            b.row(b.word(say("formula.where")), b.SPACE, self.equation(outline(each), self.name(name)))
            for name, each in let.items()
            if not isinstance(each.tree, s.Name)
        ]

    def _terms(self, matrix: str) -> Box:
        matrices = [name for name in self.names if getattr(self.model.entry(name), "members", ())]
        return (
            _X if len(matrices) == 1 else b.scripts(_X, above=b.fenced(_number(matrices.index(matrix) + 1)))
        )

    def box(self, expr: s.Expr, room: float = ROOM) -> Box:
        found = self._box(expr, max(room, _LEAST_ROOM))
        return Box("marked", parts=(found,)) if id(expr) in self.marked else found

    def _box(self, expr: s.Expr, room: float) -> Box:
        match expr:
            case s.Number(value):
                return _number(value)
            case s.Flag(value):
                return b.word(say("formula.true" if value else "formula.false"))
            case s.Text(value):
                return b.word(f"‘{value}’")
            case s.Name(name):
                return self.name(name)
            case s.Items(items):
                return b.fenced(self._list(items, room - 2), "{}")
            case s.Unary("not", s.Binary("in", left, right)):
                return b.row(self._operand(left, _SUM, room), b.operator("∉"), self.box(right, room - 12))
            case s.Unary("not", operand):
                return b.row(b.word(say("formula.not")), b.SPACE, self._operand(operand, _SUM, room - 4))
            case s.Unary(_, operand):
                return b.row(Box("sign", "−"), self._operand(operand, _PRODUCT, room))
            case s.Binary("/", left, right):
                return Box("fraction", parts=(self.box(left, room), self.box(right, room)))
            case s.Binary("**", left, right):
                return b.scripts(self._operand(left, s.ATOM, room), above=self.box(right))
            case s.Binary():
                return self._chain(expr, room)
            case s.Branch():
                return self._cases(expr, room)
            case s.Index(name, keys):
                return self._look_up(name, keys, room)
            case s.Call():
                return self._call(expr, room)

    def _level(self, expr: s.Expr) -> int:
        """How tightly it binds as it is drawn, which is not always how it binds as it is typed."""
        match expr:
            case s.Name(name) if name in self.figures:
                figure = self.figures[name]
                return _SUM if "−" in figure.text else s.ATOM if figure.kind == "number" else s.NEGATION
            case s.Binary("/"):
                return s.NEGATION
            case s.Unary("-"):
                return _SUM
            case s.Call(function) if function in (*RUNNING, "sum_pairs") or is_reduction(expr):
                return _PRODUCT
        return s.precedence(expr)

    def _operand(self, expr: s.Expr, at_least: int, room: float) -> Box:
        return b.fenced(self.box(expr, room - 2)) if self._level(expr) < at_least else self.box(expr, room)

    def _chain(self, expr: s.Binary, room: float) -> Box:
        """Operands at one level, on as many lines as they need."""
        level = s.precedence(expr)
        steps: list[tuple[str, s.Expr]] = []
        first: s.Expr = expr
        while isinstance(first, s.Binary) and s.precedence(first) == level and first.operator != "/":
            if steps and (level == s.COMPARISON or id(first) in self.marked):
                break
            steps.insert(0, (first.operator, first.right))
            first = first.left
        # A sum sign reaches over all factors to its right, so it needs brackets unless it is the last.
        is_open = level == _PRODUCT and isinstance(first, s.Call)
        pieces = [self._operand(first, level + (is_open or level == s.COMPARISON), room)]
        for index, (sign, operand) in enumerate(steps, 1):
            is_last_sum = level == _PRODUCT and index == len(steps) and isinstance(operand, s.Call)
            inner = self._operand(operand, level + (not is_last_sum), room - 5)
            if sign == "or" and isinstance(operand, s.Binary) and operand.operator == "and":
                inner = b.fenced(inner)
            pieces.append(b.row(b.operator(_OPERATORS.get(sign, sign)), inner))
        if level == s.PRECEDENCE["or"] and isinstance(first, s.Binary) and first.operator == "and":
            pieces[0] = b.fenced(pieces[0])
        return _filled(pieces, room, b.INDENT)

    def _list(self, items: Sequence[s.Expr], room: float, more: Sequence[Box] = ()) -> Box:
        boxes = [*(self.box(item, room - 2) for item in items), *more]
        return _filled([*(b.row(each, b.COMMA) for each in boxes[:-1]), *boxes[-1:]], room, b.NOTHING)

    def _cases(self, expr: s.Branch, room: float) -> Box:
        pairs: list[tuple[s.Expr, s.Expr | None]] = []
        rest: s.Expr = expr
        while isinstance(rest, s.Branch):
            pairs.append((rest.then, rest.condition))
            rest = rest.otherwise
        pairs.append((rest, None))
        for_tests = max(0.45 * room, room - 4 - max(self._rough_width(value) for value, _ in pairs))
        tests = []
        for index, (_, condition) in enumerate(pairs):
            lead = b.word(
                say(
                    "formula.otherwise" if condition is None else "formula.else_if" if index else "formula.if"
                )
            )
            tests.append(
                b.row(lead, b.SPACE, self._operand(condition, 1, for_tests - 8)) if condition else lead
            )
        for_values = room - 4 - max(each.width for each in tests)
        values = (self.box(value, for_values) for value, _ in pairs)
        return Box("cases", parts=tuple(each for pair in zip(values, tests, strict=True) for each in pair))

    def _rough_width(self, expr: s.Expr) -> float:
        """From its leaves alone: to set nested cases out twice would take exponential time."""
        own = self.name(expr.name).width if isinstance(expr, s.Name | s.Index) else 3
        return own + sum(map(self._rough_width, s.children(expr)))

    def _look_up(self, name: str, keys: Sequence[s.Expr], room: float) -> Box:
        """Keys take the place of the letters that a symbol has for them, as in `r(t)` and `C_{i,j}`."""
        written, listed = getattr(self.model.entry(name), "symbol", ""), self._list(keys, room - 12)
        letters = ",".join(["[a-z]"] * len(keys))
        if written and self.symbols.get(name) == b.symbol(written):
            if found := re.fullmatch(rf"(.+)\({letters}\)", written):
                return b.row(Box("entry", name, (b.symbol(found[1]),)), b.fenced(listed))
            found = re.fullmatch(rf"([^_]+)_(?:{letters}|\{{{letters}\}})", written)
            if found and listed.width < 16:
                below = b.listed(map(self.box, keys), Box("sign", ","))
                return b.scripts(Box("entry", name, (b.symbol(found[1]),)), below)
        return b.row(self.name(name), b.fenced(listed, "[]"))

    def _call(self, call: s.Call, room: float) -> Box:
        function, arguments = call.function, call.arguments
        if function == "sqrt":
            return Box("root", parts=(self.box(arguments[0], room - 2),))
        typeset = FUNCTIONS[function].typeset if function in FUNCTIONS else ""
        if len(typeset) == 2 and not typeset.isalpha():
            return b.fenced(self.box(arguments[0], room - 2), typeset)
        if function == s.AT:
            keys = b.fenced(self._list(arguments[1:], room), "[]")
            return b.row(self._operand(arguments[0], s.ATOM, room - keys.width), keys)
        if function == "other":
            return self._primed(arguments[0], room)
        if function == "aggregate":
            return self._aggregate(arguments, room)
        if function == "evaluate":
            contexts = b.row(b.word(say("formula.under")), b.SPACE, self._list(arguments[1:], room))
            return b.scripts(b.fenced(self.box(arguments[0], room - 12), "[]"), contexts)
        if function in _BIG or is_reduction(call):
            return self._reduction(call, room)
        head = (
            b.symbol(typeset)
            if "\\" in typeset
            else Box("function", typeset or function.replace("_", "\xa0"))
        )
        keywords = [b.row(b.word(key), b.SPACE, self.box(value)) for key, value in call.keywords]
        return b.row(head, b.fenced(self._list(arguments, room - head.width - 2, keywords)))

    def _primed(self, expr: s.Expr, room: float) -> Box:
        return b.scripts(self._operand(expr, s.ATOM, room), above=b.PRIME)

    def _aggregate(self, arguments: Sequence[s.Expr], room: float) -> Box:
        matrix, pair = arguments[0], b.listed((_I, _J), Box("sign", ","))
        if len(arguments) == 1:
            terms = self._terms(getattr(matrix, "name", ""))
        else:
            terms = self._operand(arguments[1], s.ATOM, room - 10)
        factors = [_indexed(self._operand(matrix, s.ATOM, room), pair)]
        factors += [b.row(b.operator("⋅"), _indexed(terms, index)) for index in (_I, _J)]
        total = Box("under", parts=(Box("big", "∑"), pair))
        return Box("root", parts=(b.row(total, _filled(factors, room - 6, b.INDENT)),))

    def _reduction(self, call: s.Call, room: float) -> Box:
        function, limits = call.function, []
        over = [self.box(each) for each in call.listed("over")]
        if function == "sum_pairs":
            over.append(b.scripts(over[0], above=b.PRIME))
        if function in RUNNING:
            reverse = call.keyword("reverse") == s.Flag(True)
            over = [b.row(over[0], b.SPACE, b.word(say("formula.onwards" if reverse else "formula.so_far")))]
        limits += [b.listed(over)] if over else []
        if by := call.listed("by"):
            limits.append(b.row(b.word(say("formula.for_each")), b.SPACE, self._list(by, room)))
        if where := call.keyword("where"):
            condition = self.box(where, min(56, 0.7 * room))
            limits += condition.parts if condition.kind == "lines" else [condition]
        sign = Box("big", _BIG[function]) if function in _BIG else Box("function", function)
        head = Box("under", parts=(sign, b.lines(limits))) if limits else sign
        parts = [head]
        for argument in call.arguments:
            level = _PRODUCT if function in _BIG else s.ATOM
            parts += [b.SPACE, self._operand(argument, level, room - head.width)]
        if weight := call.keyword("weight"):
            factors = (self._operand(weight, s.ATOM, room), self._primed(weight, room))
            weights = b.row(*(each for factor in factors for each in (b.operator("⋅"), factor)))
            return _filled([b.row(*parts), weights], room, b.INDENT)
        if empty := call.keyword("empty"):
            parts += [b.SPACE, b.fenced(b.row(self.box(empty), b.SPACE, b.word(say("formula.if_none"))))]
        return b.row(*parts)


def _indexed(box: Box, index: Box) -> Box:
    """With this subscript, in place of a symbol's own index letters."""
    if box.kind == "entry":
        return Box("entry", box.text, (_indexed(box.parts[0], index),))
    if box.kind == "scripts":
        below = box.parts[1]
        letters = below.parts if below.kind == "row" else (below,)
        if all(each.text in ("i", "j", ",") for each in letters):
            box = Box("scripts", parts=(box.parts[0], b.NOTHING, box.parts[2]))
    return b.scripts(box, index)


def _filled(pieces: list[Box], room: float, indent: Box) -> Box:
    lines: list[list[Box]] = [[]]
    used = 0.0
    for piece in pieces:
        if lines[-1] and used + piece.width > room and used > 6:
            lines.append([indent])
            used = indent.width
        lines[-1].append(piece)
        used += piece.width
    return b.lines([b.row(*each) for each in lines])
