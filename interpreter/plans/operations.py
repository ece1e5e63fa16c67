"""The arithmetic of formulas as SymPy expressions: operators here, and the functions of the registry.

Expressions are built unevaluated, so that they keep the author's order of operations. Sums, products and
powers are SymPy's own. The rest are declared here, as SymPy's `Max`, `Piecewise` and relations are slow
to build and rewrite their arguments.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial
from typing import Any, ClassVar

import sympy

from solvspec.interpreter.language import precision
from solvspec.interpreter.language.functions import FUNCTIONS, Primitive
from solvspec.interpreter.language.precision import Exact, bounded
from solvspec.interpreter.plans.nodes import Dtype


class Operation(sympy.Function):  # type: ignore[misc]
    """Its forms are those of a `Primitive`."""

    numpy: ClassVar[str]
    in_blocks: ClassVar[str] = ""  # where a long axis wants another form than `numpy`
    fused: ClassVar[str] = ""
    ufunc: ClassVar[str] = ""
    sheet: ClassVar[str]
    exact: ClassVar[Callable[..., Exact]]
    symbolic: ClassVar[Callable[..., Any] | None] = None  # without it, it has no slope
    smooth: ClassVar[Callable[..., Any] | None] = None
    dtype: ClassVar[Dtype] = "float"
    takes_blanks: ClassVar[bool] = False
    can_fail: ClassVar[bool] = False


OPERATIONS: dict[str, type[Operation]] = {}


def operation(name: str, numpy: str, sheet: str = "", exact: Any = None, **more: Any) -> Callable[..., Any]:
    metaclass: Any = type(Operation)
    OPERATIONS[name] = metaclass(name, (Operation,), {"numpy": numpy, "sheet": sheet, "exact": exact, **more})
    return partial(OPERATIONS[name], evaluate=False)


def function(name: str) -> Callable[..., Any]:
    if name not in OPERATIONS:
        found = FUNCTIONS[name]
        assert isinstance(found, Primitive)
        forms = {key: getattr(found, key) for key in ("fused", "ufunc", "symbolic", "smooth")}
        can_fail = found.partial or bool(found.if_negative)
        operation(name, found.numpy, found.sheet, found.exact, can_fail=can_fail, **forms)
    return partial(OPERATIONS[name], evaluate=False)


def name_of(expr: Any) -> str:
    return type(expr).__name__


def _comparison(name: str, sign: str, sheet: str, test: Callable[[Any, Any], bool]) -> Callable[..., Any]:
    def exact(first: Exact, second: Exact) -> bool:
        return sign == "!=" if first is None or second is None else test(first, second)

    SIGNS[name], code = sheet, f"{{0}} {sign} {{1}}"
    return operation(name, code, f"{{0}}{sheet}{{1}}", exact, fused=code, dtype="bool", takes_blanks=True)


BLANK = sympy.Symbol("blank")
TRUE, FALSE = sympy.Symbol("true"), sympy.Symbol("false")
SIGNS: dict[str, str] = {}  # each comparison's name, and its sign in a sheet
COMPARISONS = {
    "<": _comparison("Less", "<", "<", operator.lt),
    "<=": _comparison("AtMost", "<=", "<=", operator.le),
    ">": _comparison("More", ">", ">", operator.gt),
    ">=": _comparison("AtLeast", ">=", ">=", operator.ge),
    "==": _comparison("Equal", "==", "=", operator.eq),
    "!=": _comparison("Unequal", "!=", "<>", operator.ne),
}
# A label's position. It stays an integer where every other number is a float.
code = operation("Code", "{0}", "{0}", int, dtype="int")
position = operation(
    "Position", "rt.position({0})", "{0}", lambda x: -1 if x is None else math.floor(x),
    fused="np.int64(np.floor({0})) if abs({0}) < 2.0**53 else -1", dtype="int", takes_blanks=True,
)  # fmt: skip
as_number = operation("AsNumber", "rt.number({0})", "{0}*1", Fraction, fused="np.float64({0})")
count_on = operation(
    "CountOn", "rt.count_on({0}, {1})", "{0}+{1}", lambda count, flag: count + int(flag),
    fused="{0} + np.int64({1})", dtype="int",
)  # fmt: skip
is_blank = operation(
    "IsBlank", "~np.isfinite({0})", "NOT(ISNUMBER({0}))", lambda x: x is None,
    fused="not abs({0}) < np.inf", dtype="bool", takes_blanks=True,
)  # fmt: skip
where = operation(
    "Where", "np.where({0}, {1}, {2})", "IF({0},{1},{2})", lambda flag, a, b: a if flag else b,
    in_blocks="rt.where({0}, {1}, {2})", fused="{1} if {0} else {2}", takes_blanks=True,
    symbolic=lambda sp, flag, a, b: sp.Piecewise((a, flag), (b, True)),
)  # fmt: skip
both = operation(
    "And", "{0} & {1}", "IF({0},{1},FALSE)", operator.and_,
    in_blocks="rt.both({0}, {1})", fused="{0} & {1}", dtype="bool", can_fail=True,
)  # fmt: skip
either = operation(
    "Or", "{0} | {1}", "IF({0},TRUE,{1})", operator.or_,
    in_blocks="rt.either({0}, {1})", fused="{0} | {1}", dtype="bool", can_fail=True,
)  # fmt: skip
negated = operation("Not", "~{0}", "NOT({0})", operator.not_, fused="not {0}", dtype="bool")
# A product that is zero with its first factor, even where the second is undefined.
weighted = operation(
    "Weighted", "rt.weighted({0}, {1})", exact=lambda a, b: a and (None if b is None else a * b),
    fused="{0} * {1} if {0} != 0 else 0.0", takes_blanks=True,
)  # fmt: skip


def add(first: Any, second: Any) -> Any:
    return sympy.Add(first, second, evaluate=False)


def multiply(first: Any, second: Any) -> Any:
    return sympy.Mul(first, second, evaluate=False)


def power(base: Any, exponent: Any) -> Any:
    return sympy.Pow(base, exponent, evaluate=False)


def negative(value: Any) -> Any:
    return multiply(sympy.S.NegativeOne, value)


def is_negation(expr: Any) -> bool:
    return bool(expr.is_Mul and len(expr.args) == 2 and expr.args[0] == -1)


def is_reciprocal(expr: Any) -> bool:
    return bool(expr.is_Pow and expr.args[1] == -1)


ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": add,
    "-": lambda first, second: add(first, negative(second)),
    "*": multiply,
    "/": lambda first, second: multiply(first, power(second, sympy.S.NegativeOne)),
    "**": power,
}

_CONSTANTS: dict[Any, Exact] = {BLANK: None, TRUE: True, FALSE: False}


def exactly(expr: Any, values: Mapping[Any, Exact], terms: list[Fraction] | None = None) -> Exact:
    """The value in exact fractions, or to 50 digits. `terms` collects every term of every sum."""
    if expr.is_Symbol:
        return _CONSTANTS[expr] if expr in _CONSTANTS else values[expr]
    if expr.is_Rational:
        return Fraction(int(expr.p), int(expr.q))
    if name_of(expr) == "Where":
        condition, then, otherwise = expr.args
        return exactly(then if exactly(condition, values) else otherwise, values, terms)
    arguments: list[Any] = [exactly(each, values, terms) for each in expr.args]
    if any(each is None for each in arguments) and not getattr(expr, "takes_blanks", False):
        return None
    if expr.is_Add:
        if terms is not None:
            terms.extend(arguments)
        return bounded(sum(arguments, Fraction(0)))
    if expr.is_Mul:
        return bounded(math.prod(arguments, start=Fraction(1)))
    if expr.is_Pow:
        return precision.power(*arguments)
    result: Exact = type(expr).exact(*arguments)
    return result
