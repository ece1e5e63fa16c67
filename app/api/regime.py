"""One version of a regime, as Python sees it."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from solvspec.api.job import Job, as_targets, dated, origin_of
from solvspec.api.result import Result
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files import library
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.files.provenance import Heading
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.loading.neighbours import OtherVersions
from solvspec.interpreter.model import Model
from solvspec.reading.binding.inputs import read_inputs
from solvspec.reading.settings import Reading

if TYPE_CHECKING:
    from solvspec.api.compiled import Compiled


def find_regime(regime: str | os.PathLike[str]) -> Reference:
    """Without a case to give a date, a bare name is the version in force today."""
    return library.find(str(regime), datetime.date.today())


def model_named(regime: str | os.PathLike[str]) -> Model:
    return loaded.model_of(find_regime(regime))


def as_date(date: datetime.date | str | None) -> datetime.date | None:
    try:
        return datetime.date.fromisoformat(date) if isinstance(date, str) else date
    except ValueError:
        raise InputError(f"date: {date!r} is no date. Write YYYY-MM-DD.") from None


class Regime:
    """Get one from `solvspec.load`."""

    def __init__(self, reference: Reference) -> None:
        self._reference, self._model = reference, loaded.model_of(reference)

    def __repr__(self) -> str:
        return f"<Regime {self.name}: {self._model.title}>"

    @property
    def name(self) -> str:
        return self._reference.label

    def run(
        self,
        inputs: Mapping[str, Any],
        *,
        targets: Iterable[str] | None = None,
        methods: Mapping[str, str] | None = None,
        currency: str | None = None,
        date: datetime.date | str | None = None,
    ) -> Result:
        """Compute the targets, or the headline figures, from inputs as a case would give them."""
        model, day = self._model, as_date(date)
        reading = Reading(other_models=OtherVersions(model))
        data = read_inputs(
            model, inputs, currency=currency and currency.upper(), folder=Path(), reading=reading
        )
        origin = origin_of(self._reference, data, inputs, methods or {})
        reads = (*origin.stamps, *loaded.spec_roots(self._reference))
        heading = Heading(self.name, date=day, reads=reads, origin=origin)
        return Result(Job(model, dated(data, day), heading, as_targets(model, targets), methods or {}).run())

    def expression(self, name: str, *, method: str | None = None, currency: str | None = None) -> Any:
        """A rule as a SymPy expression: parameters are exact numbers, and other names are symbols.

        It is the first method that has a formula, unless one is named. Amounts of the law are in the law's
        own currency, unless `currency` names another.
        """
        from solvspec.interpreter.algebra.expression import expression

        return expression(self._model, name, method, currency and currency.upper())

    def compile(
        self,
        targets: Iterable[str],
        *,
        inputs: Iterable[str],
        fixed: Mapping[str, Any] | None = None,
        methods: Mapping[str, str] | None = None,
        currency: str | None = None,
        date: datetime.date | str | None = None,
    ) -> Compiled:
        """A function from a mapping of these inputs to a mapping of the targets. Arrays are scenarios.

        `fixed` holds the inputs that stay the same from call to call.
        """
        from solvspec.api.compiled import Compiled

        return Compiled(
            self._model,
            as_targets(self._model, targets),
            (inputs,) if isinstance(inputs, str) else tuple(inputs),
            fixed or {},
            methods or {},
            currency and currency.upper(),
            as_date(date),
        )


def load(regime: str | os.PathLike[str]) -> Regime:
    """A regime by `name@YYYY-MM-DD`, by name alone for the version in force today, or by
    the path of a spec.
    """
    return Regime(find_regime(regime))
