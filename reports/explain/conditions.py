"""Why a condition holds or fails for one figure, in words."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s

_RELATIONS = {  # if it holds, and if it fails
    "==": ("equal to", "not"),
    "!=": ("not", "equal to"),
    "<": ("below", "not below"),
    "<=": ("not above", "above"),
    ">": ("above", "not above"),
    ">=": ("not below", "below"),
    "in": ("one of", "none of"),
}


@dataclass(frozen=True)
class Conditions:
    """`value` and `text` give a part of a formula at the figure's position, or None."""

    model: m.Model
    value: Callable[[s.Expr], object | None]
    text: Callable[[s.Expr], str | None]

    def named(self, expr: s.Expr) -> str:
        """With titles for names."""
        match expr:
            case s.Name(name) | s.Index(name):
                return f"“{getattr(self.model.entry(name), 'title', name)}”"
            case s.Text(label):
                return label
            case s.Items(items):
                return ", ".join(map(self.named, items))
        return s.write(
            expr, {each: self.named(each) for each in s.walk(expr) if isinstance(each, s.Name | s.Index)}
        )

    def _shown(self, expr: s.Expr) -> str | None:
        text = None if isinstance(expr, s.Text | s.Number | s.Items) else self.text(expr)
        return text and text.strip("'\"")

    def valued(self, expr: s.Expr) -> str:
        return f"{self.named(expr)} ({text})" if (text := self._shown(expr)) else self.named(expr)

    def _compared(self, expr: s.Binary, holds: bool) -> str:
        relation, own = _RELATIONS[expr.operator][not holds], self._shown(expr.left)
        if own is None:
            return f"{self.named(expr.left)} is {relation} {self.valued(expr.right)}"
        if relation in ("equal to", "one of") and isinstance(expr.right, s.Text | s.Number | s.Items):
            return f"{self.named(expr.left)} is {own}"
        joint = "" if relation.startswith("no") else "which is "
        return f"{self.named(expr.left)} is {own}, {joint}{relation} {self.valued(expr.right)}"

    def reasons(self, expr: s.Expr, holds: bool) -> Iterator[str]:
        """Only the parts that decide: the first that holds of an `or`, the first that fails of an `and`."""
        match expr:
            case s.Flag():
                return
            case s.Unary("not", operand):
                yield from self.reasons(operand, not holds)
            case s.Binary("and" | "or" as operator, left, right) if holds == (operator == "and"):
                yield from self.reasons(left, holds)
                yield from self.reasons(right, holds)
            case s.Binary("and" | "or", left, right) if (first := self.value(left)) is not None:
                yield from self.reasons(left if bool(first) == holds else right, holds)
            case s.Binary(operator) if operator in _RELATIONS:
                yield self._compared(expr, holds)
            case s.Branch(condition, then, otherwise) if (taken := self.value(condition)) is not None:
                yield from self.reasons(condition, bool(taken))
                yield from self.reasons(then if taken else otherwise, holds)
            case s.Call("given", (subject,)):
                yield f"{self.named(subject)} is {'given' if holds else 'not given'}"
            case s.Call("has_row", (table, *keys)):
                found = ", ".join(self._shown(each) or self.named(each) for each in keys)
                yield f"{self.named(table)} has {'a' if holds else 'no'} row for {found}"
            case _:
                yield f"{self.named(expr)}: {'yes' if holds else 'no'}"
