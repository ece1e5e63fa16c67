"""Exact values: fractions, and 50 digits where no fraction will do. None is a blank, or undefined."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import Any

DIGITS = 50
_MAX_BITS = 1000  # a longer fraction is rounded to DIGITS
_MAX_MAGNITUDE = 1024  # in bits, as for float64

Exact = Fraction | bool | int | None


@cache
def _context() -> Any:
    import mpmath

    context = mpmath.mp.clone()
    context.dps = DIGITS + 5
    return context


def precisely(function: Callable[..., Any]) -> Callable[..., Fraction | None]:
    """A function of fractions, from one of mpmath's context and its numbers."""

    def exact(*arguments: Fraction) -> Fraction | None:
        mp = _context()
        value = function(mp, *(mp.mpf(each.numerator) / each.denominator for each in arguments))
        if not isinstance(value, mp.mpf) or not mp.isfinite(value) or mp.mag(value) > _MAX_MAGNITUDE:
            return None
        if mp.mag(value) < -2 * _MAX_MAGNITUDE:
            return Fraction(0)
        sign, mantissa, exponent, _ = value._mpf_
        return int(mantissa) * (-1 if sign else 1) * Fraction(2) ** int(exponent)

    return exact


_rounded = precisely(lambda _, value: value)
_real_power = precisely(lambda mp, base, exponent: mp.power(base, exponent))


def bounded(value: Fraction) -> Fraction | None:
    is_long = value.denominator.bit_length() + value.numerator.bit_length() > _MAX_BITS
    return _rounded(value) if is_long else value


def power(base: Fraction, exponent: Fraction) -> Fraction | None:
    if base == 0 and exponent < 0:
        return None
    if exponent.denominator == 1 and abs(exponent) <= 16:
        return bounded(Fraction(base) ** int(exponent))
    return _real_power(base, exponent)
