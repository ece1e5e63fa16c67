"""From a case file to its result, under its own regime or another."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from solvspec.api.examples import case_path
from solvspec.api.job import Job, as_targets, dated, origin_of
from solvspec.api.result import Result
from solvspec.interpreter.data import Data, TableData
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files import library
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.files.provenance import Heading
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.loading.neighbours import OtherVersions
from solvspec.interpreter.model import Model, Place
from solvspec.interpreter.sentences import say
from solvspec.reading.binding.inputs import read_inputs
from solvspec.reading.casefile.cases import Case, read_cases
from solvspec.reading.casefile.expansion import filing_names
from solvspec.reading.casefile.filled import Tab
from solvspec.reading.files.sources import from_here


def one_case(path: str | os.PathLike[str]) -> Case:
    """`file#2` is the second case of a file that holds several."""
    text, mark, number = str(path).rpartition("#")
    if not (mark and number.isdecimal()):
        text, number = str(path), ""
    cases = read_cases(case_path(text))
    if number and 1 <= int(number) <= len(cases):
        return cases[int(number) - 1]
    if number or len(cases) > 1:
        raise InputError(
            f"{text}: holds {len(cases)} cases. Pick one, as in {text}#1, or use 'solvspec test'."
        )
    return cases[0]


def own_regime(case: Case, text: str | None = None) -> Reference:
    try:
        return library.find(text or case.regime, case.date, case.path.parent)
    except InputError as cause:
        raise InputError(f"{case.place}: {cause}") from None


def _applying(case: Case, model: Model) -> tuple[str, ...]:
    """The keys of the case's `under` that name this regime, or one that it extends."""
    lineage = {model.version, *(version for version, _ in model.changes)}

    def applies(text: str) -> bool:
        if text in library.shipped():
            return any(version.rpartition("@")[0] == text for version in lineage)
        return text == model.name or _label(case, text) in lineage

    return tuple(filter(applies, case.under))


def with_variants(case: Case, keys: Iterable[str]) -> tuple[Mapped, dict[str, str], set[str]]:
    """The case's inputs and methods with what it adds under these keys, and the names so added."""
    inputs, methods, added = case.inputs.copy(), dict(case.methods), set()
    for variant in (case.under[key] for key in keys):
        for name, value in variant.inputs.items():
            inputs.put(name, value, variant.inputs.at(name))
            if value is None:
                del inputs[name]
        methods |= variant.methods
        tabs = (each.name for each in variant.inputs.values() if isinstance(each, Tab))
        added |= {*variant.inputs, *variant.methods, *tabs}
    return inputs, methods, added


def _label(case: Case, text: str) -> str:
    return own_regime(case, text).version_label if "@" in text or text.endswith((".yaml", ".yml")) else text


def not_part_of(model: Model, names: Sequence[str]) -> list[str]:
    return [say("case.foreign", version=model.version, names=", ".join(names))] if names else []


def prepare(
    case: Case,
    regime: str | None = None,
    targets: Iterable[str] | None = None,
    methods: Mapping[str, str] | None = None,
    inputs: Mapping[str, Any] | None = None,
    model: Model | None = None,
    tables: Mapping[str, TableData] | None = None,
) -> Job:
    """`model` stands in for the regime's own, as a step on the way to it does in a comparison.

    `tables` were read from this case before, and need not be read again.
    """
    reference = library.find(regime, case.date) if regime else own_regime(case)
    named = loaded.model_of(reference)
    model = model or named
    variants = _applying(case, named)
    given, chosen, added = with_variants(case, variants)
    own = _own_model(case) if regime else named
    written_for = own if own and own.digest != model.digest else None
    known = OtherVersions(model, tuple(filter(None, (own, named))))
    foreign = [
        name
        for name, value in (given | chosen).items()
        if not (model.entry(name) or name in filing_names(model) or isinstance(value, Tab))
        and any(each.entry(name) for each in known)
    ]
    for name in foreign:
        given.pop(name, None)
        chosen.pop(name, None)
    warnings = not_part_of(model, foreign)
    for name, value in (inputs or {}).items():
        if name in model.tables and isinstance(value, str | Path) and str(value).lower() != "none":
            value = from_here(value)
        given.put(name, value, inputs.at(name) if isinstance(inputs, Mapped) else Place("inputs"))
    reading = replace(case.reading, other_models=known)
    data = read_inputs(
        model, given, currency=case.currency, folder=case.path.parent, reading=reading, read_before=tables
    )
    origin = origin_of(reference, data, inputs or {}, methods or {}, case.path)
    origin = replace(origin, line=case.place.line, variants=variants, unused=tuple(foreign))
    reads = (*origin.stamps, *loaded.spec_roots(reference))
    heading = Heading(
        reference.label, case.title, case.source, case.date, case.path, reads, tuple(warnings), origin
    )
    wanted = as_targets(model, targets or case.targets or tuple(case.expect))
    chosen |= methods or {}
    return Job(
        model,
        dated(data, case.date),
        heading,
        wanted,
        chosen,
        written_for,
        tuple(inputs or ()),
        frozenset(added),
        partial(
            _as_written,
            case,
            regime,
            model,
            {k: v for k, v in data.tables.items() if k not in (inputs or ())},
        ),
    )


def _as_written(case: Case, regime: str | None, model: Model, tables: Mapping[str, TableData]) -> Data:
    return prepare(case, regime, model=model, tables=tables).data


@dataclass(frozen=True)
class Setting:
    """One side of a comparison, before it is run."""

    label: str
    case: Case
    regime: str | None
    methods: Mapping[str, str]
    inputs: Mapping[str, object]
    optional: bool = False  # left out, with a warning, if the case lacks its inputs

    @cached_property
    def reference(self) -> Reference:
        return library.find(self.regime, self.case.date) if self.regime else own_regime(self.case)

    @property
    def name(self) -> str:
        """The label for people. It names a version by its first day, not by the day that was asked for."""
        asked, version = self.reference.label, self.reference.version_label
        return self.label.replace(asked, version) if asked in self.label else self.label

    def job(
        self,
        targets: Sequence[str],
        model: Model | None = None,
        tables: Mapping[str, TableData] | None = None,
    ) -> Job:
        return prepare(self.case, self.regime, targets, self.methods, self.inputs, model, tables)


def _own_model(case: Case) -> Model | None:
    try:
        return loaded.model_of(own_regime(case))
    except InputError:  # not in force at the case's date, which is one reason to name another regime
        return None


def run(
    case: str | os.PathLike[str],
    *,
    regime: str | os.PathLike[str] | None = None,
    targets: Iterable[str] | None = None,
    methods: Mapping[str, str] | None = None,
    inputs: Mapping[str, Any] | None = None,
) -> Result:
    """Compute a case file. Each argument replaces, or adds to, what the case says."""
    job = prepare(one_case(case), str(regime) if regime else None, targets, methods, inputs)
    return Result(job.run(), job.overridden)
