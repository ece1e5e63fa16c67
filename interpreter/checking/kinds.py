"""Infers the type, unit and axes of a formula, and refuses those that do not fit together."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import cycle

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.days import DATE
from solvspec.interpreter.entries.recurrences import offsets
from solvspec.interpreter.errors import SpecError, choices, suggest
from solvspec.interpreter.language.functions import FACTOR, FUNCTIONS, ROOT, SAME
from solvspec.interpreter.language.signatures import RUNNING, is_reduction
from solvspec.interpreter.language.units import ANY, DAY, DAYS, PURE, Unit, unit_named
from solvspec.interpreter.procedures import procedures

QUOTED = "#label"  # the type of a quoted label, until its axis is known


class Mismatch(Exception):
    """A fault in the formula at hand. Whoever holds the formula adds its place."""


@dataclass(frozen=True)
class Kind:
    type: str = m.NUMBER
    unit: Unit = ANY
    axes: tuple[str, ...] = ()
    quoted: tuple[str, ...] = ()  # the labels that a value of type QUOTED may be

    def over(self, *others: Kind) -> Kind:
        axes = _union(self.axes, *[other.axes for other in others])
        return self if axes == self.axes else Kind(self.type, self.unit, axes, self.quoted)


@dataclass
class _Sides:
    """Put into words only for a message, as writing a formula out is slow."""

    expr: s.Binary

    def __str__(self) -> str:
        return f"the two sides of {s.write(self.expr)[:80]}"


def _union(*axes: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(axis for each in axes for axis in each))


def axis_named(model: m.Model, expr: s.Expr) -> str:
    match expr:
        case s.Name(name) if name in model.axes or name in model.tables:
            return name
        case s.Call("other", (inner,)):
            return axis_named(model, inner) + m.TWIN
    text = s.write(expr)
    raise Mismatch(f"{text!r} is no axis or table.{suggest(text, [*model.axes, *model.tables])}")


def literal(expr: s.Expr) -> Fraction | None:
    match expr:
        case s.Number(value):
            return value
        case s.Unary("-", operand) if (inner := literal(operand)) is not None:
            return -inner
        case s.Binary("/", left, right) if (top := literal(left)) is not None and (bottom := literal(right)):
            return top / bottom
    return None


class Kinds:
    def __init__(self, model: m.Model, complete: bool = True) -> None:
        """`complete` says that the checker has already filled in every rule's kind."""
        self.model, self.complete = model, complete
        self.known: dict[str, Kind] = {}
        self.added: dict[str, tuple[str, ...]] = {}
        self.open: list[str] = []
        self.parts: dict[int, tuple[s.Expr, Kind]] = {}  # by identity, as a tree is slow to hash

    def formula(
        self, formula: m.Formula, owner: str, wanted: Kind | None = None, exact_axes: bool = True
    ) -> Kind:
        try:
            kind = self.of(formula.tree)
            if wanted is None:
                return kind
            if extra := [axis for axis in kind.axes if exact_axes and axis not in wanted.axes]:
                raise Mismatch(
                    f"the formula runs over {', '.join(extra)}, but its result must not. "
                    "Sum over that axis, or add it to 'over'."
                )
            return self.joined(wanted, kind, "what is declared and the formula")
        except Mismatch as cause:
            raise SpecError(f"{self.origin(formula, cause)}: in {owner}: {cause}") from None

    def origin(self, formula: m.Formula, fault: Mismatch) -> m.Place:
        """The line of the local name or the branch that has the fault, else the formula's own."""
        for part in formula.parts:
            try:
                self.of(part.tree)
            except Mismatch as cause:
                if str(cause) == str(fault):
                    return part.place
        return formula.place

    def declared(self, quantity: m.Quantity) -> Kind:
        type_ = f"{m.TEXT}:{quantity.name}" if quantity.type == m.TEXT else quantity.type or m.NUMBER
        return Kind(type_, unit_named(quantity.unit), quantity.over)

    def recurs(self, expr: s.Index) -> bool:
        """Whether it is a step of the recurrence that is being inferred. There, what is declared must do."""
        return bool(offsets(self.model, expr)) and self.open[-1] in self.entry(expr.name).recurs_with

    def quantity(self, quantity: m.Quantity) -> Kind:
        if quantity.name not in self.known:
            kind = self.declared(quantity)
            infer = quantity.kind == "rule" and (not self.complete or quantity.type == m.TEXT)
            self.known[quantity.name] = self.inferred(quantity, kind) if infer else kind
        return self.known[quantity.name]

    def inferred(self, rule: m.Quantity, declared: Kind) -> Kind:
        formula = next((method.formula for method in rule.methods.values() if method.formula), None)
        # A rule can reach itself through a context without a cycle. There, what it declares must do.
        declares_all = rule.type not in ("", m.TEXT) and rule.unit and rule.over
        if formula is None or rule.name in self.open or declares_all:
            return declared
        self.open.append(rule.name)
        try:
            found = self.formula(formula, rule.name)
        finally:
            self.open.pop()
        if found.type == QUOTED and not rule.type:
            raise SpecError(f"{formula.place}: {rule.name} yields a label. Give its axis as 'type'.")
        type_ = declared.type if rule.type and rule.type != m.TEXT else found.type
        return Kind(type_, declared.unit if rule.unit else found.unit, rule.over or found.axes)

    def entry(self, name: str) -> m.Quantity:
        if name not in self.model.quantities:
            known = [*self.model.quantities, *self.model.axes]
            raise Mismatch(f"unknown name {name!r}.{suggest(name, known) or ' Define it, or correct it.'}")
        return self.model.quantities[name]

    def named(self, name: str) -> Kind:
        if name == m.CASE_CURRENCY:
            return Kind(QUOTED)
        if name in m.CASE_TIME:
            return Kind(unit=DAY if name == m.CASE_DATE else ANY)
        if name in self.model.axes or name in self.model.tables:
            return self.position(name)
        if self.entry(name).members:
            raise Mismatch(f"{name} is a matrix of rules. Write aggregate({name}).")
        return self.quantity(self.entry(name))

    def position(self, axis: str) -> Kind:
        base = axis.removesuffix(m.TWIN)
        is_range = base in self.model.axes and self.model.axes[base].kind == "range"
        return Kind(m.NUMBER, PURE, (axis,)) if is_range else Kind(base, ANY, (axis,))

    def typed(self, expr: s.Expr, type_: str = m.NUMBER) -> Kind:
        return self.of_type(expr, self.of(expr), type_)

    def of_type(self, expr: s.Expr, kind: Kind, type_: str) -> Kind:
        if kind.unit == DAY and type_ == m.NUMBER:
            raise Mismatch(f"{s.write(expr)} is a date, where a number is needed. Subtract another date.")
        if kind.type != type_:
            advice = (
                "Compare it with something" if type_ == m.FLAG else "Use a branch, or number() for a label"
            )
            raise Mismatch(f"{s.write(expr)} is {self.word(kind)}, where a {type_} is needed. {advice}.")
        return kind

    def ordered(self, expr: s.Expr) -> Kind:
        """A number or a date."""
        return kind if (kind := self.of(expr)).unit == DAY else self.of_type(expr, kind, m.NUMBER)

    def moved_date(self, expr: s.Binary, left: Kind, right: Kind) -> Kind:
        if expr.operator == "-" and left.unit == right.unit:
            return Kind(unit=DAYS).over(left, right)
        days = right if left.unit == DAY else left
        if days.unit in (ANY, PURE, DAYS) and (expr.operator == "+" or days is right):
            return Kind(unit=DAY).over(left, right)
        raise Mismatch(
            f"{s.write(expr)[:80]} is no date and no count of days. "
            "Subtract two dates, add days to one, or use add_months()."
        )

    def pure(self, expr: s.Expr) -> Kind:
        kind = self.typed(expr)
        if kind.unit.money:
            raise Mismatch(f"{s.write(expr)} is {kind.unit}, where a pure number is needed. Check the units.")
        return kind

    def word(self, kind: Kind) -> str:
        if kind.type in (m.NUMBER, m.FLAG):
            return "a date" if kind.unit == DAY else f"a {kind.type}"
        return "a quoted label" if kind.type == QUOTED else f"a label of {kind.type}"

    def joined(self, first: Kind, second: Kind, what: str | _Sides) -> Kind:
        if first.type == QUOTED:
            first, second = second, first
        if second.type == QUOTED and first.type in self.model.axes:
            labels = self.model.axes[first.type].labels
            for label in (each for each in second.quoted if each not in labels):
                raise Mismatch(f"{label!r} is no label of {first.type}.{choices(label, labels)}")
            return first.over(second)
        unlike = first.type != second.type or (first.unit == DAY) != (second.unit == DAY)
        if unlike and not first.type.startswith(m.TEXT + ":"):
            raise Mismatch(f"{what} are {self.word(first)} and {self.word(second)}. Make them alike.")
        if not first.unit.fits(second.unit):
            raise Mismatch(f"{what} have the units {first.unit} and {second.unit}. Correct one of them.")
        unit, quoted = first.unit.joined(second.unit), (*first.quoted, *second.quoted)
        return Kind(first.type, unit, first.axes, quoted).over(second)

    def of(self, expr: s.Expr) -> Kind:
        if self.open or not self.complete:
            return self.worked_out(expr)
        if id(expr) not in self.parts:
            self.parts[id(expr)] = expr, self.worked_out(expr)
        return self.parts[id(expr)][1]

    def worked_out(self, expr: s.Expr) -> Kind:
        match expr:
            case s.Number():
                return Kind()
            case s.Flag():
                return Kind(m.FLAG)
            case s.Text(label):
                return Kind(QUOTED, quoted=(label,))
            case s.Name(name):
                return self.named(name)
            case s.Unary(operator, operand):
                return self.typed(operand, m.FLAG if operator == "not" else m.NUMBER)
            case s.Binary():
                return self.binary(expr)
            case s.Branch(condition, then, otherwise):
                both = self.joined(self.of(then), self.of(otherwise), "the two branches")
                return both.over(self.typed(condition, m.FLAG))
            case s.Index(name, keys) if self.open and self.recurs(expr):
                return self.lookup(self.declared(self.entry(name)), name, keys)
            case s.Index(name, keys):
                return self.lookup(self.named(name), name, keys)
            case s.Call():
                return self.reduction(expr) if is_reduction(expr) else self.call(expr)
        raise Mismatch("a list can only follow 'in', 'over=' or 'by='.")

    def binary(self, expr: s.Binary) -> Kind:
        operator, sides = expr.operator, _Sides(expr)
        if operator in ("and", "or"):
            return self.typed(expr.left, m.FLAG).over(self.typed(expr.right, m.FLAG))
        if operator == "in":
            left = self.of(expr.left)
            if not isinstance(expr.right, s.Items):
                self.labelled(expr.left, left)
                self.fixed_axis(expr.right)
                return Kind(m.FLAG).over(left)
            return Kind(m.FLAG).over(
                left, *(self.joined(left, self.of(each), sides) for each in expr.right.items)
            )
        if operator in ("==", "!="):
            first, second = self.of(expr.left), self.of(expr.right)
            if first.type.startswith(m.TEXT + ":") and first.type != second.type:
                raise Mismatch("text can only be compared with the same column. Make it a label, or a row.")
            return Kind(m.FLAG).over(self.joined(first, second, sides))
        operand = self.typed if operator in ("*", "/", "**") else self.ordered
        left, right = operand(expr.left), operand(expr.right)
        if operator in ("+", "-") and DAY in (left.unit, right.unit):
            return self.moved_date(expr, left, right)
        if operator in ("*", "/"):
            pairs = ((expr.left, left), (expr.right, right))
            first_unit, second_unit = (kind.unit if literal(part) is None else PURE for part, kind in pairs)
            return Kind(
                unit=first_unit.times(second_unit.power(Fraction(1 if operator == "*" else -1)))
            ).over(left, right)
        if operator == "**":
            exponent = literal(expr.right)
            unit = self.pure(expr.left).unit.times(PURE) if exponent is None else left.unit.power(exponent)
            self.pure(expr.right)
            return Kind(unit=unit).over(left, right)
        both = self.joined(left, right, sides)
        return both if operator in ("+", "-") else Kind(m.FLAG).over(both)

    def labelled(self, expr: s.Expr, kind: Kind) -> None:
        if kind.type != QUOTED and not getattr(self.model.axes.get(kind.type), "labels", ()):
            raise Mismatch(f"{s.write(expr)} is {self.word(kind)}, where a label is needed.")

    def fixed_axis(self, expr: s.Expr) -> m.Axis:
        axis = self.model.axes.get(axis_named(self.model, expr))
        if axis is None or not axis.labels:
            raise Mismatch(f"{s.write(expr)} has no fixed labels. Name an axis that has.")
        return axis

    def key(self, wanted: str, expr: s.Expr) -> Kind:
        kind = self.of(expr)
        if wanted == m.NUMBER or kind.type == QUOTED or kind.type != wanted:
            if wanted in (m.NUMBER, m.FLAG) or kind.type == QUOTED:
                return self.joined(
                    Kind(wanted, DAY if kind.unit == DAY else ANY), kind, f"the key and {s.write(expr)}"
                )
            if not getattr(self.model.axes.get(wanted), "labels", ()):
                raise Mismatch(f"{s.write(expr)} is {self.word(kind)}, where a label of {wanted} is needed.")
            if kind.type != m.NUMBER:
                self.labelled(expr, kind)
        return kind

    def keys(self, axes: Sequence[str], name: str, keys: Sequence[s.Expr]) -> list[Kind]:
        pending, found = list(keys), []
        for axis in (each.removesuffix(m.TWIN) for each in axes):
            if axis in self.model.tables and not (pending and self.of(pending[0]).type == axis):
                wanted = [self.entry(f"{axis}.{column}").type for column in self.model.tables[axis].key]
                if not wanted or m.TEXT in wanted:
                    raise Mismatch(f"{axis} can only be looked up by a row, as its key is text or absent.")
            else:
                numeric = axis in self.model.axes and self.model.axes[axis].kind in ("range", "points")
                by_label = bool(pending) and numeric and self.of(pending[0]).type != m.NUMBER
                wanted = [m.NUMBER if numeric and not by_label else axis]
            if len(wanted) > len(pending):
                break
            found += [self.key(each, pending.pop(0)) for each in wanted]
        else:
            if not pending:
                return found
        raise Mismatch(
            f"{name} runs over {', '.join(axes) or 'no axis'}. Give one key for each, in that order."
        )

    def lookup(self, kind: Kind, name: str, keys: Sequence[s.Expr]) -> Kind:
        return replace(kind, axes=()).over(*self.keys(kind.axes, name, keys))

    def reduced_axes(self, call: s.Call) -> list[str]:
        """Those in `over=`; else those of the labels in `by=`; else all that the value has."""
        if call.keyword("over"):
            return [axis_named(self.model, each) for each in call.listed("over")]
        kinds = map(self.by, call.listed("by")) if call.keyword("by") else map(self.of, s.children(call))
        return list(_union(*(kind.axes for kind in kinds)))

    def reduction(self, call: s.Call) -> Kind:
        name, over = call.function, self.reduced_axes(call)
        if not over or (name in ("first", "last") and len(over) > 1):
            raise Mismatch(f"{name} takes one value, and {'one axis' if over else 'an axis'} in 'over='.")
        if name == "count":
            kind = Kind(unit=PURE)
        elif name in ("first", "last"):
            kind = self.of(call.arguments[0])
        elif name in ("min", "max"):
            kind = self.ordered(call.arguments[0])
        elif name == "product":
            kind = self.pure(call.arguments[0])
        else:
            kind = self.typed(call.arguments[0], m.FLAG if name in ("any", "all") else m.NUMBER)
        kind = kind.over(*(self.typed(each, m.FLAG) for each in call.listed("where")))
        targets = []
        for each in call.listed("by"):
            by = self.by(each)
            kind = kind.over(by)
            targets.append(by.type)
        kept = [axis for axis in kind.axes if axis not in over]
        if clash := set(kept) & set(targets):
            raise Mismatch(
                f"{name} groups by {clash.pop()}, which its value already runs over. Use 'where='."
            )
        kind = replace(kind, axes=_union(kept, targets))
        for empty in call.listed("empty"):
            kind = self.joined(kind, self.of(empty), f"{name} and its 'empty'")
        return kind

    def by(self, expr: s.Expr) -> Kind:
        if isinstance(expr, s.Name) and getattr(self.model.axes.get(expr.name), "kind", "") == "group":
            return self.group(expr)
        kind = self.of(expr)
        if kind.type not in self.model.axes and kind.type not in self.model.tables:
            raise Mismatch(f"by={s.write(expr)} is no label. Use label(x, axis), or declare a group axis.")
        return kind

    def group(self, expr: s.Expr) -> Kind:
        axis = self.model.axes.get(axis_named(self.model, expr))
        if axis is None or axis.kind != "group":
            raise Mismatch(f"{s.write(expr)} is no group axis. Declare it with 'group'.")
        axes = _union(*(self.formula(key, axis.name).axes for key in axis.formulas))
        if len(axes) != 1:
            raise Mismatch(f"the keys of {axis.name} must run over exactly one axis.")
        return Kind(axis.name, ANY, axes)

    def elementwise(self, call: s.Call) -> Kind:
        name, function = call.function, FUNCTIONS[call.function]
        if call.keywords:
            raise Mismatch(f"write {name}(a, b) or {name}(x, over=axis).")
        units, shared, kinds = list(function.takes.values()), Kind(), []
        for argument, unit in zip(call.arguments, cycle(units)):
            read = (
                self.pure
                if unit == FACTOR
                else self.ordered
                if function.orders or unit == DATE
                else self.typed
            )
            kinds.append(kind := read(argument))
            if unit == SAME:
                shared = self.joined(shared, kind, f"the arguments of {name}") if len(kinds) > 1 else kind
            elif unit != FACTOR and not (
                kind.unit == DAY if unit == DATE else kind.unit.fits(unit_named(unit))
            ):
                fix = "Declare 'type: date'" if unit == DATE else "Check the units"
                raise Mismatch(f"{s.write(argument)} is no {unit}, which {name} needs. {fix}.")
        given = {SAME: shared.unit, ROOT: shared.unit.power(Fraction(1, 2))}
        return Kind(unit=given.get(function.gives) or unit_named(function.gives)).over(*kinds)

    def call(self, call: s.Call) -> Kind:
        if call.function in FUNCTIONS:
            return self.elementwise(call)
        match call.function, call.arguments:
            case "given", (s.Name(name),) if name in self.model.tables or name in m.CASE_TIME:
                return Kind(m.FLAG)
            case "given", (s.Name(name) | s.Index(name) as inner,):
                whole = self.entry(name).kind == "rule" and isinstance(inner, s.Name)
                return Kind(m.FLAG) if whole else Kind(m.FLAG).over(self.of(inner))
            case s.AT, (source, *keys):
                return self.lookup(self.of(source), s.write(source), keys)
            case "number", (inner,):
                self.labelled(inner, kind := self.of(inner))
                return Kind(unit=PURE).over(kind)
            case "label", (inner, s.Name(axis)) if getattr(self.model.axes.get(axis), "kind", "") == "range":
                return Kind(axis).over(self.key(m.NUMBER, inner))
            case "label", (inner, axis):
                return Kind(self.fixed_axis(axis).name).over(self.key(self.fixed_axis(axis).name, inner))
            case "band", (inner, axis) if self.fixed_axis(axis).bands:
                return Kind(self.fixed_axis(axis).name).over(self.typed(inner))
            case "lower_end" | "upper_end", (inner,) if getattr(
                self.model.axes.get(self.of(inner).type), "bands", ()
            ):
                return Kind().over(self.of(inner))
            case "group", (axis,):
                return self.group(axis)
            case "other", (_,):
                return self.position(axis_named(self.model, call))
            case "other", (inner, axis):
                kind, name = self.of(inner), axis_named(self.model, axis)
                return replace(
                    kind, axes=tuple(each + m.TWIN if each == name else each for each in kind.axes)
                )
            case "interpolate", (s.Name(name), *keys) if len(self.named(name).axes) == 1:
                if call.keyword("outside") not in (None, s.Text("flat"), s.Text("error")):
                    raise Mismatch("write outside='flat' or outside='error'.")
                self.ordered(keys[-1])
                return self.lookup(self.typed(s.Name(name)), name, keys)
            case "has_row", (s.Name(name), *keys):
                return Kind(m.FLAG).over(*self.keys([axis_named(self.model, s.Name(name))], name, keys))
            case "aggregate", (s.Name(name), *rest) if self.entry(name).layout == "matrix":
                return self.aggregate(self.entry(name), rest)
            case "sum_pairs", (inner,):
                weight, name = self.typed(call.listed("weight")[0]), self.one_axis(call)
                kind = self.typed(inner).over(weight)
                axes = tuple(each for each in kind.axes if each.removesuffix(m.TWIN) != name)
                return Kind(m.NUMBER, kind.unit.times(weight.unit.power(Fraction(2))), axes)
            case "evaluate", (inner, *contexts):
                return self.of(inner).over(*map(self.context, contexts))
            case name, (inner,) if name in RUNNING:
                if call.keyword("reverse") not in (None, s.Flag(True), s.Flag(False)):
                    raise Mismatch("write reverse=true, or leave it out.")
                kind = self.typed(inner) if name == "running_sum" else self.pure(inner)
                return kind.over(Kind(axes=(self.one_axis(call),)))
            case name, _ if name in procedures():
                return self.procedure(call)
        raise Mismatch(
            f"{s.write(call)[:80]} has arguments that {call.function} does not take. See the manual."
        )

    def one_axis(self, call: s.Call) -> str:
        if len(call.listed("over")) != 1:
            raise Mismatch(f"{call.function} takes one axis in 'over='.")
        return axis_named(self.model, call.listed("over")[0])

    def aggregate(self, matrix: m.Quantity, rest: Sequence[s.Expr]) -> Kind:
        if bool(matrix.members) == bool(rest):
            raise Mismatch(
                "write aggregate(matrix) for a matrix of rules, and aggregate(matrix, x) for any other."
            )
        if rest:
            kind = self.typed(rest[0])
            return replace(
                kind, axes=tuple(_union(matrix.over[:-2], (a for a in kind.axes if a != matrix.over[-2])))
            )
        kind = Kind().over(
            *(self.pure(cell.tree) for cell in matrix.cells.values() if isinstance(cell, m.Formula))
        )
        for member in matrix.members:
            kind = self.joined(kind, self.typed(s.Name(member)), f"the labels of {matrix.name}")
        return kind

    def context(self, expr: s.Expr) -> Kind:
        context = self.model.contexts.get(text := s.write(expr))
        if context is None:
            raise Mismatch(f"unknown context {text!r}.{suggest(text, self.model.contexts)}")
        return Kind(axes=self.context_axes(context))

    def context_axes(self, context: m.Context) -> tuple[str, ...]:
        """The axes that evaluating in this context adds."""
        if context.name in self.added:
            return self.added[context.name]
        added = [context.rows] if context.rows else []
        if context.name not in self.open:
            self.open.append(context.name)
            try:
                for name, formula in context.set.items():
                    own = self.named(name).axes
                    added += [axis for axis in self.formula(formula, context.name).axes if axis not in own]
            finally:
                self.open.pop()
            self.added[context.name] = _union(added)
        return _union(added)

    def procedure(self, call: s.Call) -> Kind:
        procedure = procedures()[call.function]
        over = [axis_named(self.model, each) for each in call.listed("over")]
        if len(over) != len(procedure.dimensions):
            raise Mismatch(
                f"{call.function} needs an axis in 'over=' for each of {', '.join(procedure.dimensions)}."
            )
        bound = dict(zip(procedure.dimensions, over, strict=True))
        result, repeated = [bound[each] for each in procedure.result], []
        for argument, dimensions in zip(call.arguments, procedure.arguments, strict=True):
            core = [bound[each] for each in dimensions]
            further = [axis for axis in self.of(argument).axes if axis not in core]
            if clash := set(further) & set(result):
                raise Mismatch(f"in {call.function}, {s.write(argument)} must not run over {clash.pop()}.")
            repeated += further
        return Kind(axes=_union(repeated, result))
