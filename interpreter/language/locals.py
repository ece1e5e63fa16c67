"""The short names that a rule declares under `let`. Each stands for its formula, wherever it is read."""

from __future__ import annotations

from collections.abc import Container, Mapping

from solvspec.interpreter import syntax as s
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.language.parser import MAX_DEPTH
from solvspec.interpreter.model import Formula

MAX_PARTS = 20_000


def within_limits(formula: Formula) -> Formula:
    """Local names and branches can make a tree far larger than its text."""
    level, count = [formula.tree], 0
    for _ in range(2 * MAX_DEPTH):
        level = [child for each in level for child in s.children(each)]
        if not level:
            return formula
        if (count := count + len(level)) > MAX_PARTS:
            break
    raise SpecError(
        f"{formula.place}: written out, the formula has over {MAX_PARTS:,} parts or {2 * MAX_DEPTH} levels. "
        "Split it into rules."
    )


class Locals:
    """`names` are those of the regime."""

    def __init__(self, written: Mapping[str, Formula] | None = None, names: Container[str] = ()) -> None:
        self.written, self.names = written or {}, names
        self.used: dict[str, Formula] = {}  # written out, each after those that it reads
        self._open: list[str] = []

    def expanded(self, formula: Formula) -> Formula:
        """With no local name left in it."""
        read = [self._definition(name) for name in self._read_by(formula)]
        if not read:
            return formula
        tree, outline = (self._replaced(formula.tree, formula, keep) for keep in (False, True))
        within_limits(Formula("", tree, formula.place))
        parts = tuple({id(part): part for each in read for part in (*each.parts, each)}.values())
        return Formula(s.write(tree), tree, formula.place, formula.text, outline, parts)

    def _read_by(self, formula: Formula) -> list[str]:
        heads = (name.partition(".")[0] for name in s.names_in(formula.tree)) if self.written else ()
        return [head for head in dict.fromkeys(heads) if head in self.written]

    def _definition(self, name: str) -> Formula:
        if name not in self.used:
            if name in self._open or len(self._open) > MAX_DEPTH:
                raise SpecError(
                    f"{self.written[name].place}: the local name {name} needs itself, or too long a chain "
                    f"of others: {' -> '.join([*self._open[-9:], name])}. Write one of them out."
                )
            self._open.append(name)
            self.used[name] = self.expanded(self.written[name])
            self._open.pop()
        return self.used[name]

    def _replaced(self, expr: s.Expr, formula: Formula, keep: bool) -> s.Expr:
        """`keep` leaves in place the local names that stand for more than a name."""
        expr = s.mapped(expr, lambda child: self._replaced(child, formula, keep))
        if not isinstance(expr, s.Name | s.Index):
            return expr
        head, dot, rest = expr.name.partition(".")
        if head not in self.written:
            return expr
        meant = self.used[head].tree
        if dot and expr.name in self.names:
            raise SpecError(
                f"{formula.place}: {expr.name} is a name of the regime, but {head} is a local name too. "
                f"Rename {head}."
            )
        if isinstance(meant, s.Name):
            name = meant.name + dot + rest
            return s.Name(name) if isinstance(expr, s.Name) else s.Index(name, expr.keys)
        if dot or (isinstance(expr, s.Index) and not isinstance(meant, s.Call)):
            raise SpecError(
                f"{formula.place}: {head} stands for a formula, so no dot or square bracket can follow it. "
                "Make it a rule."
            )
        if keep:
            return expr
        return meant if isinstance(expr, s.Name) else s.Call(s.AT, (meant, *expr.keys))
