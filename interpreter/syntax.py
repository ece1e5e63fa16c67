"""The tree of a formula, as its author wrote it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from operator import attrgetter
from typing import Any


@dataclass(frozen=True)
class Number:
    value: Fraction


@dataclass(frozen=True)
class Flag:
    value: bool


@dataclass(frozen=True)
class Text:
    value: str


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Items:
    """A list in square brackets."""

    items: tuple[Expr, ...]


@dataclass(frozen=True)
class Unary:
    operator: str  # - not
    operand: Expr


@dataclass(frozen=True)
class Binary:
    operator: str  # + - * / ** < <= > >= == != in and or
    left: Expr
    right: Expr


@dataclass(frozen=True)
class Branch:
    condition: Expr
    then: Expr
    otherwise: Expr


@dataclass(frozen=True)
class Index:
    name: str
    keys: tuple[Expr, ...]


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[Expr, ...]
    keywords: tuple[tuple[str, Expr], ...] = ()

    def keyword(self, name: str) -> Expr | None:
        return dict(self.keywords).get(name)

    def listed(self, name: str) -> tuple[Expr, ...]:
        """A keyword that takes one value or a list of them."""
        value = self.keyword(name)
        if value is None:
            return ()
        return value.items if isinstance(value, Items) else (value,)


Expr = Number | Flag | Text | Name | Items | Unary | Binary | Branch | Index | Call

AT = "[]"  # the function that looks up in the result of a call; its arguments are the call, then the keys
PRECEDENCE = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "**": 8}
COMPARISON = 4
NEGATION = 7
ATOM = 9


_CHILDREN: dict[type, Callable[[Any], tuple[Expr, ...]]] = {
    Items: attrgetter("items"),
    Unary: lambda expr: (expr.operand,),
    Binary: attrgetter("left", "right"),
    Branch: attrgetter("condition", "then", "otherwise"),
    Index: attrgetter("keys"),
    Call: lambda expr: (*expr.arguments, *[value for _, value in expr.keywords]),
}


def children(expr: Expr) -> tuple[Expr, ...]:
    return of(expr) if (of := _CHILDREN.get(type(expr))) else ()


def mapped(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """With each of its children changed."""
    match expr:
        case Items(items):
            return Items(tuple(map(change, items)))
        case Unary(operator, operand):
            return Unary(operator, change(operand))
        case Binary(operator, left, right):
            return Binary(operator, change(left), change(right))
        case Branch(condition, then, otherwise):
            return Branch(change(condition), change(then), change(otherwise))
        case Index(name, keys):
            return Index(name, tuple(map(change, keys)))
        case Call(function, arguments, keywords):
            named = tuple((key, change(value)) for key, value in keywords)
            return Call(function, tuple(map(change, arguments)), named)
    return expr


def walk(expr: Expr) -> Iterator[Expr]:
    pending = [expr]
    while pending:
        yield (current := pending.pop())
        if of := _CHILDREN.get(type(current)):
            pending += of(current)[::-1]


def names_in(expr: Expr) -> list[str]:
    """Every name that a formula mentions, once, in order."""
    return list({each.name: None for each in walk(expr) if isinstance(each, (Name, Index))})


def precedence(expr: Expr) -> int:
    match expr:
        case Branch():
            return 0
        case Binary(operator):
            return PRECEDENCE.get(operator, COMPARISON)
        case Unary(operator):
            return PRECEDENCE["not"] if operator == "not" else NEGATION
        case Number(value) if value < 0:
            return NEGATION
    return ATOM


def write(expr: Expr, replace: dict[Expr, str] | None = None) -> str:
    """The formula as text, with the parts in `replace` written as given there."""

    def inner(part: Expr, at_least: int = 0) -> str:
        text = write(part, replace)
        negative = replace and text.startswith("-") and part in replace
        return f"({text})" if (NEGATION - 2 if negative else precedence(part)) < at_least else text

    if replace and expr in replace:
        return replace[expr]
    match expr:
        case Number(value):
            return str(value.numerator) if value.denominator == 1 else repr(float(value))
        case Flag(value):
            return str(value).lower()
        case Text(value):
            return repr(value)
        case Name(name):
            return name
        case Items(items):
            return f"[{', '.join(map(inner, items))}]"
        case Unary("not", Binary("in", left, right)):
            return f"{inner(left, COMPARISON + 1)} not in {inner(right)}"
        case Unary(operator, operand):
            return ("not " if operator == "not" else "-") + inner(operand, precedence(expr))
        case Binary(operator, left, right):
            level = precedence(expr)
            is_bracketed = operator == "**" or level == COMPARISON
            return f"{inner(left, level + is_bracketed)} {operator} {inner(right, level + 1)}"
        case Branch(condition, then, otherwise):
            return f"{inner(then, 1)} if {inner(condition, 1)} else {inner(otherwise)}"
        case Index(name, keys):
            return f"{name}[{', '.join(map(inner, keys))}]"
        case Call(function, (source, *keys)) if function == AT:
            return f"{inner(source)}[{', '.join(map(inner, keys))}]"
        case Call(function, arguments, keywords):
            parts = [*map(inner, arguments), *(f"{key}={inner(value)}" for key, value in keywords)]
            return f"{function}({', '.join(parts)})"
