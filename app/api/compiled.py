"""A regime as a plain function of arrays."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from solvspec.api.job import as_methods, dated
from solvspec.compiler.outcome import Heading, calculate
from solvspec.compiler.program import KEEP_TARGETS
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.model import Model
from solvspec.interpreter.plan import Request, Shape
from solvspec.reading.inputs import read_inputs


@dataclass(frozen=True, repr=False)
class Compiled:
    _model: Model
    targets: tuple[str, ...]
    inputs: tuple[str, ...]
    _methods: Mapping[str, str]
    _currency: str | None
    _date: datetime.date | None

    def __call__(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        if odd := sorted(set(inputs) ^ set(self.inputs)):
            raise InputError(f"this function takes exactly {', '.join(self.inputs)}. Check {', '.join(odd)}.")
        model = self._model
        data = dated(
            read_inputs(model, inputs, currency=self._currency, folder=Path(), scenarios=True), self._date
        )
        request = Request(self.targets, Shape.of(data), as_methods(model, self._methods))
        outcome = calculate(model, request, data, Heading(model.version), KEEP_TARGETS)
        return {key: outcome.value(key) for key in outcome.manifest.targets}
