"""The scalar functions of the language, each with all its forms. A new one is one entry in `FUNCTIONS`.

A warm run imports this file, so the forms are handed SymPy as `sp` and mpmath as `mp`.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from solvspec.interpreter import days
from solvspec.interpreter.days import DATE
from solvspec.interpreter.language.precision import Exact, precisely

WHOLE_TOLERANCE = Fraction(1, 10**9)  # a value this near to a whole number is rounded as that number
_NEAR = float(WHOLE_TOLERANCE)
_SERIES_BELOW = Fraction(1, 10**4)  # of rate times years, where the closed form of `annuity` cancels

SAME, ROOT, FACTOR = "same", "root", "factor"


@dataclass(frozen=True, kw_only=True)
class Scalar:
    """What the checker and the documents know of a function."""

    takes: dict[str, str]  # each argument's unit: `SAME` for those that share one, or `FACTOR` for no money
    gives: str  # `SAME`, the `ROOT` of that, or the name of a unit
    orders: bool = False  # it only picks among its values, which may therefore be dates
    chains: bool = False  # it takes two values or more, from left to right
    typeset: str = ""  # in TeX; or else two fences to stand around its argument


@dataclass(frozen=True, kw_only=True)
class Derived(Scalar):
    """One that the language can say already."""

    formula: str


@dataclass(frozen=True, kw_only=True)
class Primitive(Scalar):
    """In `numpy`, `fused` and `sheet`, `{0}`, `{1}`, ... are the arguments, and `fn` is this file."""

    symbolic: Callable[..., Any]
    exact: Callable[..., Exact]  # of fractions
    numpy: str
    sheet: str
    smooth: Callable[..., Any] | None = None  # what SymPy differentiates, if not `symbolic`
    fused: str = ""  # on single values in a kernel; only where IEEE 754 fixes the result to the last bit
    ufunc: str = ""  # the NumPy function that can write over an argument
    partial: bool = False  # it can be undefined or too large, which a run then reports
    if_negative: str = ""  # the key of the sentence on a negative argument, where that is the only such case


def _steps(sp: Any, *_: Any) -> Any:
    return sp.S.Zero


def rounded(values: Any, digits: Any) -> Any:
    """Halves go away from zero, as in a spreadsheet."""
    scale = 10.0 ** np.trunc(digits)
    return np.sign(values) * np.floor(np.abs(values) * scale + (0.5 + _NEAR)) / scale


def _rounded_exactly(value: Fraction, digits: Fraction) -> Fraction:
    scale = Fraction(10) ** max(-100, min(100, int(digits)))
    whole = math.floor(abs(value) * scale + Fraction(1, 2) + WHOLE_TOLERANCE)
    return whole / scale * (-1 if value < 0 else 1)


def _smooth_annuity(sp: Any, rate: Any, years: Any) -> Any:
    from sympy.codegen.cfunctions import expm1, log1p

    series = sum(sp.ff(years, k).expand(func=True) / math.factorial(k) * rate ** (k - 1) for k in range(1, 6))
    is_small = sp.Abs(rate) * (sp.Abs(years) + 1) < _SERIES_BELOW
    return sp.Piecewise((series, is_small), (expm1(years * log1p(rate)) / rate, True))


def special() -> Any:
    """SciPy takes long to import, and few runs need it."""
    import scipy.special

    return scipy.special


def _whole(value: Fraction) -> Fraction:
    return Fraction(math.floor(value))


def part_of_dates(dates: Any, index: int) -> Any:
    """Many dates lie within few days, whose parts are quicker to look up than to work out."""
    if np.size(dates) and (last := np.max(dates)) - (first := np.floor(np.min(dates))) < np.size(dates) / 2:
        return days.parts(np.arange(first, last + 1), np.floor)[index].take((dates - first).astype(np.intp))
    return days.parts(dates, np.floor)[index]


def _part_of_date(index: int, sheet: str) -> Primitive:
    return Primitive(
        takes={"date": DATE},
        gives=FACTOR,
        symbolic=lambda sp, day: days.parts(day, sp.floor)[index],
        smooth=_steps,
        exact=lambda day: days.parts(day, _whole)[index],
        numpy=f"fn.part_of_dates({{0}}, {index})",
        sheet=f"{sheet}({{0}})",
    )


# At a kink, the branch with `>=` holds, and the derivative is that branch's.
FUNCTIONS: dict[str, Derived | Primitive] = {
    "min": Primitive(
        takes={"a": SAME, "b": SAME},
        gives=SAME,
        orders=True,
        chains=True,
        symbolic=lambda sp, a, b: sp.Min(a, b, evaluate=False),
        smooth=lambda sp, a, b: sp.Piecewise((a, b >= a), (b, True)),
        exact=min,
        numpy="np.minimum({0}, {1})",
        ufunc="minimum",
        fused="{1} if ({0} > {1}) | ({1} != {1}) else {0}",
        sheet="MIN({0},{1})",
    ),
    "max": Primitive(
        takes={"a": SAME, "b": SAME},
        gives=SAME,
        orders=True,
        chains=True,
        symbolic=lambda sp, a, b: sp.Max(a, b, evaluate=False),
        smooth=lambda sp, a, b: sp.Piecewise((a, a >= b), (b, True)),
        exact=max,
        numpy="np.maximum({0}, {1})",
        ufunc="maximum",
        fused="{1} if ({0} < {1}) | ({1} != {1}) else {0}",
        sheet="MAX({0},{1})",
    ),
    "clamp": Derived(
        takes={"x": SAME, "low": SAME, "high": SAME},
        gives=SAME,
        orders=True,
        formula="min(max(x, low), high)",
    ),
    "abs": Primitive(
        takes={"x": SAME},
        gives=SAME,
        symbolic=lambda sp, x: sp.Abs(x),
        smooth=lambda sp, x: sp.Piecewise((x, x >= 0), (-x, True)),
        exact=abs,
        numpy="np.abs({0})",
        ufunc="abs",
        fused="abs({0})",
        sheet="ABS({0})",
        typeset="||",
    ),
    "floor": Primitive(
        takes={"x": SAME},
        gives=SAME,
        symbolic=lambda sp, x: sp.floor(x + WHOLE_TOLERANCE),
        smooth=_steps,
        exact=lambda x: Fraction(math.floor(x + WHOLE_TOLERANCE)),
        numpy=f"np.floor({{0}} + {_NEAR})",
        fused=f"np.floor({{0}} + {_NEAR})",
        sheet=f"INT({{0}}+{_NEAR:G})",
        typeset="⌊⌋",
    ),
    "ceil": Primitive(
        takes={"x": SAME},
        gives=SAME,
        symbolic=lambda sp, x: sp.ceiling(x - WHOLE_TOLERANCE),
        smooth=_steps,
        exact=lambda x: Fraction(math.ceil(x - WHOLE_TOLERANCE)),
        numpy=f"np.ceil({{0}} - {_NEAR})",
        fused=f"np.ceil({{0}} - {_NEAR})",
        sheet=f"-INT({_NEAR:G}-{{0}})",
        typeset="⌈⌉",
    ),
    "round": Primitive(
        takes={"x": SAME, "digits": FACTOR},
        gives=SAME,
        symbolic=lambda sp, x, d: sp.sign(x) * sp.floor(abs(x) * 10**d + sp.S.Half + WHOLE_TOLERANCE) / 10**d,
        smooth=_steps,
        exact=_rounded_exactly,
        numpy="fn.rounded({0}, {1})",
        sheet="ROUND({0},{1})",
    ),
    "sqrt": Primitive(
        takes={"x": SAME},
        gives=ROOT,
        symbolic=lambda sp, x: sp.sqrt(x),
        # Of a correlated sum at zero, no slope is the one that favours none of its parts.
        smooth=lambda sp, x: sp.Piecewise((0, sp.Eq(x, 0)), (sp.sqrt(x), True)),
        exact=precisely(lambda mp, x: mp.sqrt(x)),
        numpy="np.sqrt({0})",
        ufunc="sqrt",
        fused="np.sqrt({0})",
        sheet="SQRT({0})",
        if_negative="fault.no_root",
    ),
    "exp": Primitive(
        takes={"x": FACTOR},
        gives=FACTOR,
        symbolic=lambda sp, x: sp.exp(x),
        exact=precisely(lambda mp, x: mp.exp(x)),
        numpy="np.exp({0})",
        sheet="EXP({0})",
        partial=True,
    ),
    "log": Primitive(
        takes={"x": FACTOR},
        gives=FACTOR,
        symbolic=lambda sp, x: sp.log(x),
        exact=precisely(lambda mp, x: mp.log(x)),
        numpy="np.log({0})",
        sheet="LN({0})",
        partial=True,
        typeset="ln",
    ),
    "annuity": Primitive(
        takes={"rate": FACTOR, "years": FACTOR},
        gives=FACTOR,
        symbolic=lambda sp, i, n: sp.Piecewise((n, sp.Eq(i, 0)), (((1 + i) ** n - 1) / i, True)),
        smooth=_smooth_annuity,
        exact=precisely(lambda mp, i, n: mp.expm1(n * mp.log1p(i)) / i if i else n),
        numpy="np.where({0} == 0, {1}, np.expm1({1} * np.log1p({0})) / {0})",
        sheet="IF(ABS({0})<1E-6,{1}*(1+({1}-1)*{0}/2*(1+({1}-2)*{0}/3)),((1+{0})^{1}-1)/{0})",
        partial=True,
    ),
    "normal_pdf": Primitive(
        takes={"x": FACTOR},
        gives=FACTOR,
        symbolic=lambda sp, x: sp.exp(-(x**2) / 2) / sp.sqrt(2 * sp.pi),
        exact=precisely(lambda mp, x: mp.npdf(x)),
        numpy="np.exp(-0.5 * np.square({0})) / np.sqrt(2 * np.pi)",
        sheet="NORMDIST({0},0,1,FALSE)",
        typeset=r"\phi",
    ),
    "normal_cdf": Primitive(
        takes={"x": FACTOR},
        gives=FACTOR,
        symbolic=lambda sp, x: sp.erfc(-x / sp.sqrt(2)) / 2,
        exact=precisely(lambda mp, x: mp.ncdf(x)),
        numpy="fn.special().ndtr({0})",
        sheet="NORMSDIST({0})",
        typeset=r"\Phi",
    ),
    "normal_quantile": Primitive(
        takes={"x": FACTOR},
        gives=FACTOR,
        symbolic=lambda sp, x: sp.sqrt(2) * sp.erfinv(2 * x - 1),
        exact=precisely(lambda mp, x: mp.sqrt(2) * mp.erfinv(2 * x - 1) if 0 < x < 1 else None),
        numpy="fn.special().ndtri({0})",
        sheet="NORMSINV({0})",
        partial=True,
        typeset=r"\Phi^{-1}",
    ),
    "year_of": _part_of_date(0, "YEAR"),
    "month_of": _part_of_date(1, "MONTH"),
    "day_of": _part_of_date(2, "DAY"),
    "date": Primitive(
        takes={"year": FACTOR, "month": FACTOR, "day": FACTOR},
        gives=DATE,
        symbolic=lambda sp, year, month, day: days.from_parts(year, month, day, sp.floor),
        smooth=_steps,
        exact=lambda year, month, day: days.from_parts(year, month, day, _whole),
        numpy="fn.days.from_parts({0}, {1}, {2}, np.floor)",
        sheet="DATE(INT({0}),INT({1}),INT({2}))",
    ),
    "add_months": Derived(
        takes={"start": DATE, "months": FACTOR},
        gives=DATE,
        formula="min(date(year_of(start), month_of(start) + months, day_of(start)),"
        " date(year_of(start), month_of(start) + months + 1, 0))",
    ),
    "years_30e_360": Derived(
        takes={"start": DATE, "end": DATE},
        gives="years",
        formula="(360 * (year_of(end) - year_of(start)) + 30 * (month_of(end) - month_of(start))"
        " + min(day_of(end), 30) - min(day_of(start), 30)) / 360",
    ),
}
