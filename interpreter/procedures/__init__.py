"""The closed set of procedures: calculations that are no formula. None holds a figure of the law."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])


class ProcedureError(Exception):
    """Raised by a procedure on input that it cannot work with. The engine adds the rule's name."""


@dataclass(frozen=True)
class Procedure:
    function: Callable[..., Any]
    arguments: tuple[tuple[str, ...], ...]
    result: tuple[str, ...]
    draws: bool

    @property
    def dimensions(self) -> tuple[str, ...]:
        """In the order in which a formula's `over=` names them."""
        return tuple(dict.fromkeys(each for part in (*self.arguments, self.result) for each in part))

    @property
    def result_only(self) -> tuple[str, ...]:
        return tuple(each for each in self.result if not any(each in part for part in self.arguments))


_REGISTERED: dict[str, Procedure] = {}


def procedure(signature: str, *, draws: bool = False) -> Callable[[Function], Function]:
    """Register a function under its own name, with a signature such as `(n,m),(n),()->(m)`.

    It gets float64 arrays of those shapes (flags as 0 or 1, labels as positions, `()` as a float), then the
    length of each dimension that only the result has. What it computes is said in
    `sentences.txt`, under `procedure.NAME`, and printed in the formula book.
    `draws` marks a simulation, whose output an audit pack stores.
    """
    parts = [tuple(re.findall(r"\w+", part)) for part in re.findall(r"\(([^)]*)\)", signature)]

    def register(function: Function) -> Function:
        _REGISTERED[function.__name__] = Procedure(function, tuple(parts[:-1]), parts[-1], draws)
        return function

    return register


@cache
def procedures() -> dict[str, Procedure]:
    for module in iter_modules(__path__):
        import_module(f"{__name__}.{module.name}")
    return _REGISTERED
