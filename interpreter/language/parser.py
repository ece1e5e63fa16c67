"""Formula text to a syntax tree. Python's parser reads the text; nothing ever runs it."""

from __future__ import annotations

import ast
import math
import operator
import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from functools import lru_cache

from solvspec.interpreter import syntax
from solvspec.interpreter.errors import SpecError, suggest
from solvspec.interpreter.language.functions import FUNCTIONS, Derived
from solvspec.interpreter.language.signatures import SIGNATURES, signature
from solvspec.interpreter.model import Formula, Place
from solvspec.interpreter.numerals import LARGEST, exact

MAX_LENGTH = 10_000
MAX_DEPTH = 100
ARGUMENT = re.compile(r"\$(?:([A-Za-z]\w*)|\(([A-Za-z]\w*)\)|\$)", re.ASCII)  # of a template

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=", ast.In: "in",
}  # fmt: skip
_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow,
}  # fmt: skip


class _Refused(Exception):
    pass


@contextmanager
def _reading(text: str, place: Place) -> Iterator[None]:
    try:
        yield
    except _Refused as cause:
        shown = text if len(text) <= 80 else text[:77] + "..."
        raise SpecError(f"{place}: cannot read the formula {shown!r}: {str(cause).rstrip('.')}.") from None


@lru_cache(maxsize=10_000)
def expansion(call: syntax.Call) -> syntax.Expr:
    """The formula that defines a derived function, with the call's arguments in it."""
    function = FUNCTIONS[call.function]
    assert isinstance(function, Derived)
    arguments = dict(zip(function.takes, call.arguments, strict=True))

    def filled(expr: syntax.Expr) -> syntax.Expr:
        return arguments[expr.name] if isinstance(expr, syntax.Name) else syntax.mapped(expr, filled)

    return filled(parse_formula(function.formula, Place(call.function)).tree)


def parse_formula(text: str, place: Place) -> Formula:
    text = " ".join(text.split())
    with _reading(text, place):
        return Formula(text, _convert(_python_tree(text), 0), place)


def parse_figure_or_formula(text: str, place: Place) -> Formula:
    """Alone, a number may be written as `6%`."""
    number = exact(text)
    return parse_formula(text, place) if number is None else Formula(text, syntax.Number(number), place)


def substituted(
    text: str, place: Place, name: Callable[[str], str], label: Callable[[str], str] = str
) -> str:
    """With each name and quoted label of its tree changed, and all else as its author wrote it.

    A template's arguments count as names, or as parts of them. Functions and keywords do not.
    """
    text = " ".join(text.split())
    with _reading(text, place):
        pending: list[ast.AST] = [_python_tree(ARGUMENT.sub(lambda found: "_" * len(found[0]), text))]
    content, changes = text.encode(), []
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Call):
            pending += [*node.args, *node.keywords]
        elif isinstance(node, ast.Name | ast.Attribute | ast.Constant):
            old = content[node.col_offset : node.end_col_offset].decode()
            if not isinstance(node, ast.Constant):
                changes.append((node.col_offset, node.end_col_offset, name(old)))
            elif isinstance(node.value, str) and (new := label(old[1:-1])) != old[1:-1]:
                changes.append((node.col_offset, node.end_col_offset, repr(new)))
        else:
            pending += ast.iter_child_nodes(node)
    for start, end, new in sorted(changes, reverse=True):
        content = content[:start] + new.encode() + content[end:]
    return content.decode()


def _python_tree(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise _Refused(f"it is longer than the limit of {MAX_LENGTH:,} characters. Split it into rules")
    if "#" in text:
        raise _Refused("'#' would cut it short. Put remarks under 'note'")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError) as cause:
        advice = "Write 0.06 for 6%" if "%" in text else "Check its brackets, commas and operators"
        raise _Refused(f"{getattr(cause, 'msg', cause)}. {advice}") from None
    except (RecursionError, MemoryError):
        raise _too_deep() from None


def _too_deep() -> _Refused:
    return _Refused(f"it is nested deeper than the limit of {MAX_DEPTH} levels. Split it into rules")


def _dotted(node: ast.expr) -> str:
    parts = []
    while isinstance(node, ast.Attribute):
        parts.append(node.attr)
        node = node.value
    if not isinstance(node, ast.Name):
        raise _Refused("only a name can stand before a dot, a square bracket or a call")
    return ".".join([node.id, *reversed(parts)])


def _operator(node: ast.AST) -> str:
    if type(node) not in _OPERATORS:
        power = " Write ** for a power." if isinstance(node, ast.BitXor) else ""
        raise _Refused(f"it has an unknown operator.{power} Use + - * / ** < <= > >= == != in and or not")
    return _OPERATORS[type(node)]


def _constant(value: object) -> syntax.Expr:
    if isinstance(value, bool):
        return syntax.Flag(value)
    if isinstance(value, str):
        return syntax.Text(value)
    if isinstance(value, int | float) and abs(value) < LARGEST:
        return syntax.Number(Fraction(repr(value)))
    raise _Refused("it holds a literal that is no label or number below 1e100")


def _literal_value(expr: syntax.Expr) -> float | None:
    """The value of arithmetic on literals alone, in floats, so that a tower of powers fails at once."""
    match expr:
        case syntax.Number(value):
            return float(value)
        case syntax.Unary("-", operand) if (inner := _literal_value(operand)) is not None:
            return -inner
        case syntax.Binary(symbol, left, right) if symbol in _ARITHMETIC:
            second = _literal_value(right)
            if symbol == "/" and second == 0:
                raise _Refused("it is a division by zero. Correct the divisor")
            if second is None or (first := _literal_value(left)) is None:
                return None
            try:
                if abs(result := _ARITHMETIC[symbol](first, second)) < LARGEST:
                    return result
            except (OverflowError, ValueError):
                pass
            raise _Refused("a number in it is undefined, or too large (past 1e100). Correct it")
    return None


def _call(node: ast.Call, inner: Callable[[ast.expr], syntax.Expr]) -> syntax.Call:
    name = _dotted(node.func)
    known = signature(name)
    if known is None:
        close = suggest(name, [*SIGNATURES, *FUNCTIONS])
        raise _Refused(f"{name!r} is no function of the spec language.{close}")
    keywords = [each.arg or "" for each in node.keywords]
    if not known.accepts(len(node.args), keywords):
        raise _Refused(f"{name} is written {known.usage}")
    values = [inner(each.value) for each in node.keywords]
    return syntax.Call(name, tuple(map(inner, node.args)), tuple(zip(keywords, values, strict=True)))


def _convert(node: ast.expr, depth: int) -> syntax.Expr:
    if depth > MAX_DEPTH:
        raise _too_deep()

    def inner(child: ast.expr, below: int = 1) -> syntax.Expr:
        return _convert(child, depth + below)

    match node:
        case ast.Constant(value):
            return _constant(value)
        case ast.Name("true" | "false" as word):
            return syntax.Flag(word == "true")
        case ast.Name() | ast.Attribute():
            return syntax.Name(_dotted(node))
        case ast.List(items):
            return syntax.Items(tuple(map(inner, items)))
        case ast.UnaryOp(ast.UAdd(), operand):
            return inner(operand)
        case ast.UnaryOp(ast.USub() | ast.Not() as sign, operand):
            return syntax.Unary("-" if isinstance(sign, ast.USub) else "not", inner(operand))
        case ast.BinOp(left, sign, right):
            built = syntax.Binary(_operator(sign), inner(left), inner(right))
            _literal_value(built)
            return built
        case ast.BoolOp(sign, values):
            joined = inner(values[0], len(values))
            for value in values[1:]:
                joined = syntax.Binary(_operator(sign), joined, inner(value, len(values)))
            return joined
        case ast.Compare(left, [ast.NotIn()], [right]):
            return syntax.Unary("not", syntax.Binary("in", inner(left), inner(right)))
        case ast.Compare(left, [sign], [right]):
            return syntax.Binary(_operator(sign), inner(left), inner(right))
        case ast.Compare(left, [first, second], [middle, right]):
            between = inner(middle, 2)
            return syntax.Binary(
                "and",
                syntax.Binary(_operator(first), inner(left, 2), between),
                syntax.Binary(_operator(second), between, inner(right, 2)),
            )
        case ast.IfExp(condition, then, otherwise):
            return syntax.Branch(inner(condition), inner(then), inner(otherwise))
        case ast.Subscript(value, keys):
            parts = keys.elts if isinstance(keys, ast.Tuple) else [keys]
            if isinstance(value, ast.Call):
                return syntax.Call(syntax.AT, (inner(value), *map(inner, parts)))
            return syntax.Index(_dotted(value), tuple(map(inner, parts)))
        case ast.Call():
            return _call(node, inner)
    raise _Refused(f"Python's {type(node).__name__} is not part of the spec language")
