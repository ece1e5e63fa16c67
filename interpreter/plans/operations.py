"""The arithmetic of formulas as SymPy expressions, in NumPy, sheet, exact and derivative form.

Expressions are built unevaluated, so that they keep the author's order of operations. Sums, products and
powers are SymPy's own. The rest are declared here, as SymPy's `Max`, `Piecewise` and relations are slow
to build and rewrite their arguments. A blank or undefined exact value is None.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, ClassVar

import mpmath
import sympy

DIGITS = 50
WHOLE_TOLERANCE = Fraction(1, 10**9)
_MAX_BITS = 1000  # a longer fraction is rounded to DIGITS
_MAX_MAGNITUDE = 1024  # in bits, as for float64
_MP = mpmath.mp.clone()
_MP.dps = DIGITS + 5

Exact = Fraction | bool | int | None


class Operation(sympy.Function):  # type: ignore[misc]
    """In `numpy` and `sheet`, `{0}`, `{1}`, ... stand for the arguments, bracketed where they need it."""

    numpy: ClassVar[str]
    sheet: ClassVar[str]
    exact: ClassVar[Callable[..., Exact]]
    partials: ClassVar[Callable[..., tuple[Any, ...]] | None]
    takes_blanks: ClassVar[bool]

    def fdiff(self, argindex: int = 1) -> Any:
        partials = type(self).partials
        return sympy.sympify(partials(*self.args)[argindex - 1], strict=True) if partials else sympy.S.Zero


def _operation(
    name: str,
    numpy: str,
    sheet: str,
    exact: Callable[..., Any],
    partials: Callable[..., tuple[Any, ...]] | None = None,
    takes_blanks: bool = False,
) -> Callable[..., Any]:
    fields = {
        "numpy": numpy,
        "sheet": sheet,
        "exact": exact,
        "partials": partials,
        "takes_blanks": takes_blanks,
    }
    metaclass: Any = type(Operation)
    made: Any = metaclass(name, (Operation,), fields)

    def build(*arguments: Any) -> Any:
        return made(*arguments, evaluate=False)

    return build


def _precisely(function: Callable[..., Any]) -> Callable[..., Fraction | None]:
    def exact(*arguments: Fraction) -> Fraction | None:
        value = function(*(_MP.mpf(each.numerator) / each.denominator for each in arguments))
        if not isinstance(value, _MP.mpf) or not _MP.isfinite(value) or _MP.mag(value) > _MAX_MAGNITUDE:
            return None
        if _MP.mag(value) < -2 * _MAX_MAGNITUDE:
            return Fraction(0)
        sign, mantissa, exponent, _ = value._mpf_
        return int(mantissa) * (-1 if sign else 1) * Fraction(2) ** int(exponent)

    return exact


_rounded = _precisely(lambda value: value)
_real_power = _precisely(_MP.power)


def bounded(value: Fraction) -> Fraction | None:
    return (
        _rounded(value)
        if value.denominator.bit_length() + value.numerator.bit_length() > _MAX_BITS
        else value
    )


def _power(base: Fraction, exponent: Fraction) -> Fraction | None:
    if base == 0 and exponent < 0:
        return None
    if exponent.denominator == 1 and abs(exponent) <= 16:
        return bounded(Fraction(base) ** int(exponent))
    return _real_power(base, exponent)


def _annuity(rate: Any, years: Any) -> Any:
    return _MP.expm1(years * _MP.log1p(rate)) / rate if rate else years


def _annuity_slope(rate: Any, years: Any) -> Any:
    with _MP.extradps(100):
        return _MP.diff(lambda each: _annuity(each, years), rate, h=_MP.mpf(10) ** -40)


def _quantile(level: Any) -> Any:
    return _MP.sqrt(2) * _MP.erfinv(2 * level - 1) if 0 < level < 1 else None


def _round(value: Fraction, digits: Fraction) -> Fraction:
    scale = Fraction(10) ** max(-100, min(100, int(digits)))
    return (
        math.floor(abs(value) * scale + Fraction(1, 2) + WHOLE_TOLERANCE) / scale * (-1 if value < 0 else 1)
    )


def _where(condition: bool | None, then: Exact, otherwise: Exact) -> Exact:
    return then if condition else otherwise


def _comparison(name: str, sign: str, sheet: str, test: Callable[[Any, Any], bool]) -> Callable[..., Any]:
    def exact(first: Exact, second: Exact) -> bool:
        return sign == "!=" if first is None or second is None else test(first, second)

    return _operation(name, f"{{0}} {sign} {{1}}", f"{{0}}{sheet}{{1}}", exact, takes_blanks=True)


BLANK = sympy.Symbol("blank")
TRUE, FALSE = sympy.Symbol("true"), sympy.Symbol("false")

# A label's position. It stays an integer where every other number is a float.
code = _operation("Code", "{0}", "{0}", int)
position = _operation(
    "Position", "rt.position({0})", "{0}", lambda x: -1 if x is None else math.floor(x), None, True
)
as_number = _operation("AsNumber", "rt.number({0})", "{0}*1", Fraction)
count_on = _operation("CountOn", "rt.count_on({0}, {1})", "{0}+{1}", lambda count, flag: count + int(flag))
is_blank = _operation("IsBlank", "~np.isfinite({0})", "NOT(ISNUMBER({0}))", lambda x: x is None, None, True)
where: Any = _operation(
    "Where", "np.where({0}, {1}, {2})", "IF({0},{1},{2})", _where,
    lambda c, a, b: (0, where(c, 1, 0), where(c, 0, 1)), True,
)  # fmt: skip
both = _operation("And", "{0} & {1}", "IF({0},{1},FALSE)", operator.and_)
either = _operation("Or", "{0} | {1}", "IF({0},TRUE,{1})", operator.or_)
negated = _operation("Not", "~{0}", "NOT({0})", operator.not_)
COMPARISONS = {
    "<": _comparison("Less", "<", "<", operator.lt),
    "<=": _comparison("AtMost", "<=", "<=", operator.le),
    ">": _comparison("More", ">", ">", operator.gt),
    ">=": _comparison("AtLeast", ">=", ">=", operator.ge),
    "==": _comparison("Equal", "==", "=", operator.eq),
    "!=": _comparison("Unequal", "!=", "<>", operator.ne),
}
_at_least = COMPARISONS[">="]
# At a kink, the derivative is that of the first argument.
larger = _operation(
    "Larger", "np.maximum({0}, {1})", "MAX({0},{1})", max,
    lambda a, b: (where(_at_least(a, b), 1, 0), where(_at_least(a, b), 0, 1)),
)  # fmt: skip
smaller = _operation(
    "Smaller", "np.minimum({0}, {1})", "MIN({0},{1})", min,
    lambda a, b: (where(_at_least(b, a), 1, 0), where(_at_least(b, a), 0, 1)),
)  # fmt: skip
root: Any = _operation(
    "Root", "np.sqrt({0})", "SQRT({0})", _precisely(_MP.sqrt), lambda x: (1 / (2 * root(x)),)
)
exp: Any = _operation("Exp", "np.exp({0})", "EXP({0})", _precisely(_MP.exp), lambda x: (exp(x),))
log = _operation("Log", "np.log({0})", "LN({0})", _precisely(_MP.log), lambda x: (1 / x,))
absolute = _operation("Absolute", "np.abs({0})", "ABS({0})", abs, lambda x: (where(_at_least(x, 0), 1, -1),))
floor = _operation(
    "Floor", "np.floor({0} + 1e-9)", "INT({0}+1E-9)", lambda x: Fraction(math.floor(x + WHOLE_TOLERANCE))
)
ceil = _operation(
    "Ceil", "np.ceil({0} - 1e-9)", "-INT(1E-9-{0})", lambda x: Fraction(math.ceil(x - WHOLE_TOLERANCE))
)
rounded = _operation("Round", "rt.rounded({0}, {1})", "ROUND({0},{1})", _round)
normal_pdf: Any = _operation(
    "NormalPdf",
    "rt.normal_pdf({0})",
    "NORMDIST({0},0,1,FALSE)",
    _precisely(_MP.npdf),
    lambda x: (-x * normal_pdf(x),),
)
normal_cdf = _operation(
    "NormalCdf", "rt.normal_cdf({0})", "NORMSDIST({0})", _precisely(_MP.ncdf), lambda x: (normal_pdf(x),)
)
normal_quantile: Any = _operation(
    "NormalQuantile", "rt.normal_quantile({0})", "NORMSINV({0})", _precisely(_quantile),
    lambda x: (1 / normal_pdf(normal_quantile(x)),),
)  # fmt: skip
annuity_slope = _operation("AnnuitySlope", "rt.annuity_slope({0}, {1})", "NA()", _precisely(_annuity_slope))
annuity = _operation(
    "Annuity", "rt.annuity({0}, {1})",
    "IF(ABS({0})<1E-6,{1}*(1+({1}-1)*{0}/2*(1+({1}-2)*{0}/3)),((1+{0})^{1}-1)/{0})", _precisely(_annuity),
    lambda i, n: (annuity_slope(i, n), (1 + i) ** n * where(COMPARISONS["=="](i, 0), 1, log(1 + i) / i)),
)  # fmt: skip

FUNCTIONS = {
    "sqrt": root, "exp": exp, "log": log, "abs": absolute, "floor": floor, "ceil": ceil, "round": rounded,
    "min": smaller, "max": larger, "annuity": annuity,
    "normal_cdf": normal_cdf, "normal_pdf": normal_pdf, "normal_quantile": normal_quantile,
}  # fmt: skip


def add(first: Any, second: Any) -> Any:
    return sympy.Add(first, second, evaluate=False)


def multiply(first: Any, second: Any) -> Any:
    return sympy.Mul(first, second, evaluate=False)


def power(base: Any, exponent: Any) -> Any:
    return sympy.Pow(base, exponent, evaluate=False)


def negative(value: Any) -> Any:
    return multiply(sympy.S.NegativeOne, value)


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
    if type(expr).__name__ == "Where":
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
        return _power(*arguments)
    result: Exact = type(expr).exact(*arguments)
    return result
