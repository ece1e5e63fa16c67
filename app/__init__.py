"""Insurance capital regulation as versioned specs: run a case, or load a regime."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from solvspec.interpreter.errors import CalculationError, Error, InputError, MissingInputs, SpecError

if TYPE_CHECKING:
    from solvspec.api.planning.result import project
    from solvspec.api.regime import Regime, load
    from solvspec.api.result import Result
    from solvspec.api.running import run
    from solvspec.api.stressing import sensitivities

__version__ = "0.2.0"
__all__ = [
    "CalculationError", "Error", "InputError", "MissingInputs", "Regime", "Result", "SpecError",
    "load", "project", "run", "sensitivities",
]  # fmt: skip

# Every layer imports this package first, so the API is only loaded when it is asked for.
_MODULES = {
    "Regime": "regime",
    "load": "regime",
    "project": "planning.result",
    "Result": "result",
    "run": "running",
    "sensitivities": "stressing",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'solvspec' has no attribute {name!r}")
    return getattr(import_module(f"solvspec.api.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
