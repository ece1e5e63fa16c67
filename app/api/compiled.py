"""A regime as a plain function of arrays."""

from __future__ import annotations

import datetime
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from solvspec.api.job import Job, as_methods, dated
from solvspec.compiler.gradients.wanted import Derivatives
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import LONG, compiled
from solvspec.compiler.repeated import Repeated
from solvspec.interpreter.data import Data, Given, TableData
from solvspec.interpreter.days import DATE
from solvspec.interpreter.errors import InputError, choices, suggest
from solvspec.interpreter.files.provenance import Heading
from solvspec.interpreter.model import NUMBER, SCENARIO, Model
from solvspec.interpreter.plans.plan import Request, Shape, Slot
from solvspec.reading.binding.inputs import read_inputs


class Compiled:
    """Get one from `Regime.compile`. What a run warns of becomes a Python warning."""

    def __init__(
        self,
        model: Model,
        targets: tuple[str, ...],
        inputs: tuple[str, ...],
        fixed: Mapping[str, Any],
        methods: Mapping[str, str],
        currency: str | None,
        date: datetime.date | None,
    ) -> None:
        self.targets, self.inputs = targets, inputs
        self._model, self._methods, self._currency, self._date = (
            model,
            as_methods(model, methods),
            currency,
            date,
        )
        for name in (*targets, *inputs):
            if not model.entry(name.partition("@")[0]):
                fix = suggest(name, [*model.quantities, *model.tables])
                raise InputError(f"{name!r} is no name in {model.version}.{fix}")
        if both := sorted(set(inputs) & set(fixed)):
            raise InputError(f"{', '.join(both)}: under both 'inputs' and 'fixed'. Keep one.")
        self._fixed = _copied(read_inputs(model, fixed, currency=currency, folder=Path()))
        self._runners: dict[tuple[Request, Derivatives | None], Repeated] = {}
        self._standing: dict[Request, list[str]] = {}

    def __repr__(self) -> str:
        return f"<Compiled {self._model.version}: {', '.join(self.inputs)} -> {', '.join(self.targets)}>"

    def _read(self, inputs: Mapping[str, Any]) -> Data:
        given = {**self._fixed, **inputs}
        data = read_inputs(self._model, given, currency=self._currency, folder=Path(), scenarios=True)
        return dated(data, self._date)

    def _on_trust(self, inputs: Mapping[str, Any]) -> Data:
        """Leaves long arrays to be checked block by block, which saves a pass over them."""
        if not isinstance(inputs, Mapping):
            raise InputError(f"this function takes a mapping, with the keys {', '.join(self.inputs)}.")
        if odd := sorted(map(str, set(inputs) ^ set(self.inputs))):
            raise InputError(f"this function takes exactly {', '.join(self.inputs)}. Check {', '.join(odd)}.")
        trusted = {
            name: Given(value, (SCENARIO,), blanks=False)
            for name, value in inputs.items()
            if type(value) is np.ndarray and value.dtype == float and value.ndim == 1 and len(value) >= LONG
            if (each := self._model.quantities.get(name)) and each.type == NUMBER
            if not (each.over or each.whole or each.layout == "matrix")
        }
        return self._read({**inputs, **trusted})

    def _run(
        self, inputs: Mapping[str, Any], data: Data, targets: tuple[str, ...], derivatives: Derivatives | None
    ) -> Outcome:
        request = Request(targets, Shape.of(data), self._methods)
        if (request, derivatives) not in self._runners:
            program = compiled(self._model, request, derivatives)
            job = Job(self._model, data, Heading(self._model.version), targets, dict(self._methods))
            self._standing[request] = job.stale(program.manifest, varied=self.inputs)
            self._runners[request, derivatives] = Repeated(self._model, program)
        same_case = all(name in data.values and SCENARIO in data.values[name].axes for name in self.inputs)
        runner = self._runners[request, derivatives]
        ledger = runner(data, same_case=same_case, check=lambda: data.scenarios and self._read(inputs))
        outcome = Outcome(self._model, request, Heading(self._model.version), ledger)
        for text in (*outcome.warnings, *self._standing[request]):
            warnings.warn(text, stacklevel=3)
        return outcome

    def __call__(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        outcome = self._run(inputs, self._on_trust(inputs), self.targets, None)
        results: dict[str, Any] = {}
        for key in outcome.manifest.targets:
            step = outcome.step(key)
            value = outcome.ledger.values[step.slot.id]
            is_whole = step.axes == step.slot.axes == (SCENARIO,) and step.slot.type == NUMBER
            is_whole &= not outcome.model.is_date(step.name)
            taken = (*(each.values for each in outcome.data.values.values()), *results.values())
            is_fresh = is_whole and value.flags.owndata and not any(value is each for each in taken)
            results[key] = value if is_fresh else outcome.value(key)
        return results

    def prepare(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """The same inputs with their tables checked and encoded, to be passed to any number of calls."""
        tables = {name: value for name, value in inputs.items() if name in self._model.tables}
        given = {name: value for name, value in self._fixed.items() if name in self._model.tables} | tables
        read = _copied(read_inputs(self._model, given, currency=self._currency, folder=Path()))
        return {**inputs, **{name: read[name] for name in tables}}

    def gradient(self, inputs: Mapping[str, Any], names: Iterable[str] | None = None) -> dict[str, Any]:
        """The first target's derivative in each of `names`: by default, every number among the inputs."""
        data, model, target = self._on_trust(inputs), self._model, self.targets[0]
        if data.scenarios:
            raise InputError("a gradient is taken at one point. Give single values, not scenarios.")
        if getattr(model.quantities.get(target), "over", True):
            raise InputError(f"{target} is not a single number, and has no gradient. Put one first.")
        known = _numbers(model, data, [*data.tables, *data.values])
        names = list(_numbers(model, data, self.inputs) if names is None else names)
        for name in names:
            if name not in known:
                raise InputError(f"{name!r} is not one of the numbers given.{choices(name, known)}")
        derivatives = Derivatives(target, tuple(names))
        outcome = self._run(inputs, data, (target,), derivatives)
        outputs: Mapping[Any, Slot] = self._runners[outcome.request, derivatives].program.outputs
        for _, name, rule in (key for key in outputs if key[0] == "held"):
            warnings.warn(f"the derivative in {name} leaves out its effect through {rule}.", stacklevel=2)
        slopes = {}
        for name in names:
            slot, over = outputs.get(("slope", name)), model.quantities[name].over
            if name in data.values:
                over = data.values[name].axes
            slopes[name] = (outcome.ledger.array(slot, over) if slot else np.zeros(known[name]))[()]
        return slopes


def _numbers(model: Model, data: Data, names: Iterable[str]) -> dict[str, tuple[int, ...]]:
    """The shape of each number among these inputs, and among the columns of these tables."""
    shapes: dict[str, tuple[int, ...]] = {}
    for name in names:
        if name in data.tables:
            shapes |= {f"{name}.{column}": (data.tables[name].rows,) for column in data.tables[name].columns}
        elif name in data.values:
            shapes[name] = data.values[name].values.shape
    return {
        name: each
        for name, each in shapes.items()
        if (quantity := model.quantities.get(name)) and quantity.type == NUMBER and quantity.unit != DATE
    }


def _copied(data: Data) -> dict[str, Given | TableData]:
    """Once checked, values must not change under us."""
    found: dict[str, Given | TableData] = {}
    for name, given in data.values.items():
        found[name] = replace(given, values=np.array(given.values))
    for name, table in data.tables.items():
        columns = {key: replace(each, values=np.array(each.values)) for key, each in table.columns.items()}
        found[name] = replace(table, columns=columns)
    return found
