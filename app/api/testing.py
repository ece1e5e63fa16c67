"""Compares results with what a case or a worked example expects."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from solvspec.api.job import Job, dated
from solvspec.api.regime import model_named
from solvspec.api.running import prepare
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.review.reviewing import reviewed
from solvspec.interpreter import model as m
from solvspec.interpreter.errors import Error, InputError
from solvspec.interpreter.files.provenance import Heading
from solvspec.interpreter.numerals import exact, flag
from solvspec.reading.binding.inputs import read_inputs
from solvspec.reading.casefile.cases import Case

TOLERANCE = 1e-9


def differences(name: str, expected: Any, found: Any, within: float | None) -> Iterator[str]:
    if isinstance(found, dict):
        if isinstance(expected, list):
            if len(expected) != len(found):
                yield f"{name}: expected {len(expected)} values, found {len(found)}"
                return
            expected = dict(zip(found, expected, strict=True))
        elif not isinstance(expected, Mapping):
            expected = dict.fromkeys(found, expected)
        if not expected and found:
            raise InputError(f"{name}: the expectation names no label. Give at least one.")
        for label, each in expected.items():
            if label in found:
                yield from differences(f"{name}[{label}]", each, found[label], within)
            else:
                yield f"{name}: has no label {label!r}; it has {', '.join(list(found)[:20])}"
    elif isinstance(found, float):
        if (number := exact(expected)) is None:
            raise InputError(f"{name}: the expected value {expected!r} is not a number. Correct it.")
        margin = TOLERANCE * max(1.0, abs(float(number))) if within is None else within
        if not abs(found - float(number)) <= margin:
            yield f"{name}: expected {expected} within {margin:.3g}, found {found!r}"
    elif found != (flag(expected) if isinstance(found, bool) else expected):
        yield f"{name}: expected {expected}, found {found}"


def _expectation(name: str, written: Any, place: m.Place) -> tuple[Any, float | None]:
    if not isinstance(written, Mapping) or "value" not in written:
        return written, None
    within = exact(written.get("within", "0"))
    if within is None or within < 0 or set(written) - {"value", "within"}:
        raise InputError(f"{place}: write what {name} expects as {{value: 1.5, within: 0.1}}.")
    return written["value"], float(within) if "within" in written else None


def case_differences(case: Case) -> list[str]:
    """Empty if the case gives what it expects."""
    if not (case.expect or case.warns or case.fails):
        raise InputError(f"{case.place}: the case expects nothing. Add 'expect', 'warns' or 'fails'.")
    try:
        outcome = prepare(case, targets=(*case.targets, *case.expect)).run()
    except Error as error:
        if not case.fails:
            raise
        message = _without_paths(str(error), case)
        return [
            f"the refusal does not mention {text!r}: {error}" for text in case.fails if text not in message
        ]
    if case.fails:
        return ["expected a refusal, but the run went through"]
    if not all(any(text in _without_paths(each, case) for each in outcome.warnings) for text in case.warns):
        outcome = reviewed(outcome)
    warnings = [_without_paths(each, case) for each in outcome.warnings]
    found = [
        f"no warning mentions {text!r}" for text in case.warns if not any(text in each for each in warnings)
    ]
    for name, written in case.expect.items():
        expected, within = _expectation(name, written, case.expect.at(name))
        found += differences(name, expected, outcome.nested(name), within)
    return found


def _without_paths(message: str, case: Case) -> str:
    files = [
        str(case.path.parent / each) for each in case.inputs.values() if isinstance(each, str) and "." in each
    ]
    for path in (str(case.path), *(each for each in files if Path(each).suffix[1:].isalpha())):
        message = message.replace(path, "")
    return message


@dataclass(frozen=True)
class WorkedExample:
    name: str
    method: m.Method
    example: m.Example

    def job(self, model: m.Model | None = None) -> Job:
        """On the version that it was written for, unless another is given."""
        example, model = self.example, model or model_named(self.example.version)
        data = read_inputs(
            model, example.given, currency=example.currency, folder=Path(example.place.file).parent
        )
        day = model.version.rpartition("@")[2]
        date = datetime.date.fromisoformat(day) if day[:4].isdecimal() and len(day) == 10 else None
        methods = {self.name: self.method.name, **example.methods}
        return Job(model, dated(data, date), Heading(model.version), (self.name,), methods)

    def differences(self) -> list[str]:
        try:
            outcome = self.job().run()
            return list(differences(self.name, self.example.expect, self.found(outcome), self.example.within))
        except Error as error:
            return [f"{self.name}: {error}"]

    def found(self, outcome: Outcome) -> Any:
        if self.name in outcome.model.tables:
            return {key[len(self.name) + 1 :]: outcome.nested(key) for key in outcome.manifest.targets}
        return outcome.nested(self.name)


def worked_examples(model: m.Model) -> list[WorkedExample]:
    return [
        WorkedExample(name, method, original)
        for entry in model.entries()
        for method in getattr(entry, "methods", {}).values()
        for example in method.examples
        for name, original in [example.original or (entry.name, example)]
    ]


def without_example(model: m.Model) -> list[str]:
    return [
        entry.name if len(methods) == 1 else f"{entry.name} ({method.name})"
        for entry in model.entries()
        for methods in [getattr(entry, "methods", {})]
        for method in methods.values()
        if method.formula and not method.examples and not (method.unavailable or entry.unavailable)
    ]
