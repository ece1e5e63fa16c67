"""How tightly the parts of a sheet's formula bind. A leading minus counts as a sum, as -2^2 is 4 there."""

from __future__ import annotations

LOOSE, JOINED, SUM, PRODUCT, POWER, ATOM = range(6)

Printed = tuple[str, int]


def bracketed(printed: Printed, at_least: int) -> str:
    return f"({printed[0]})" if printed[1] < at_least else printed[0]
