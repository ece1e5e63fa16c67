"""Cases: what to compute, under which regime, from which figures."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.files import documents, layouts
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.model import Place
from solvspec.reading.casefile.filled import read_filled
from solvspec.reading.casefile.sensitivities import read_sensitivities
from solvspec.reading.files.sources import opening
from solvspec.reading.problems import Problems, Refused, quoted
from solvspec.reading.settings import FOR_A_CASE, Reading, as_mapping, as_text, as_texts, read_settings
from solvspec.reading.spelling.dates import read_date

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True)
class Variant:
    """What a case adds under one regime."""

    inputs: Mapped = field(default_factory=Mapped)
    methods: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Case:
    """`inputs` and `expect` are as written: only the regime can say what they mean."""

    path: Path
    place: Place
    title: str = ""
    source: str = ""
    regime: str = ""
    date: datetime.date | None = None
    currency: str | None = None
    targets: tuple[str, ...] = ()
    methods: Mapping[str, str] = field(default_factory=dict)
    inputs: Mapped = field(default_factory=Mapped)
    expect: Mapped = field(default_factory=Mapped)
    warns: tuple[str, ...] = ()
    fails: tuple[str, ...] = ()
    under: Mapping[str, Variant] = field(default_factory=dict)
    plan: str = ""  # the file of its business plan
    sensitivities: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    reading: Reading = field(default_factory=Reading)


def _currency(value: object) -> str:
    code = as_text(value).upper()
    if not re.fullmatch("[A-Z]{3}", code):
        raise Refused(f"{quoted(value)} is not a currency. Give its three-letter code, like EUR.")
    return code


def _methods(value: object) -> dict[str, str]:
    return {rule: as_text(method) for rule, method in as_mapping(value).items()}


def _fields(
    written: Mapped, readers: Mapping[str, Callable[[Any], Any]], problems: Problems
) -> dict[str, Any]:
    found = {}
    for key, value in written.items():
        if key not in readers:
            problems.add(f"{written.at(key)}: unknown key {quoted(key)}.{choices(key, readers)}")
        elif value is not None:
            with problems.collecting():
                try:
                    found[key] = readers[key](value)
                except Refused as refusal:
                    problems.add(f"{written.at(key)}: {key}: {refusal}")
    return found


def _case(path: Path, written: Mapped) -> Case:
    problems, reading = Problems(), Reading()
    if isinstance(written.get("reading"), Mapped):
        with problems.collecting():
            reading = read_settings(written["reading"], FOR_A_CASE, reading, "")

    def variants(value: object) -> dict[str, Variant]:
        found = {}
        for regime, each in as_mapping(value).items():
            as_mapping(each)
            found[regime] = Variant(**_fields(each, {"inputs": as_mapping, "methods": _methods}, problems))
        return found

    readers: dict[str, Callable[[Any], Any]] = {
        **dict.fromkeys(("format", "title", "source", "regime", "plan"), as_text),
        "date": lambda value: read_date(value, reading.dates),
        "currency": _currency,
        "methods": _methods,
        **dict.fromkeys(("targets", "warns", "fails"), as_texts),
        **dict.fromkeys(("inputs", "expect", "reading"), as_mapping),
        "under": variants,
        "sensitivities": lambda value: read_sensitivities(value, written.at("sensitivities")),
    }
    found = _fields(written, readers, problems)
    if not written.get("regime"):
        problems.add(f"{written.place}: the key 'regime' is missing. 'solvspec regimes' lists them.")
    problems.raise_any()
    del found["format"]
    empty: dict[str, Any] = {key: Mapped(written.place) for key in ("inputs", "expect")}
    found["reading"] = replace(reading, date=found.get("date"))
    return Case(path, written.place, **(empty | found))


def read_cases(path: Path) -> list[Case]:
    """Each case in a YAML file, or the one in a filled input workbook."""
    if path.suffix.lower() in (".csv", ".tsv", ".parquet"):
        raise InputError(f"{path}: is a table, not a case. Name it under 'inputs' in a case file.")
    if path.suffix.lower() in WORKBOOKS:
        with opening(path):
            written, layout = [read_filled(path)], layouts.WORKBOOK
    else:
        written, layout = documents.parse(documents.read_bytes(path), str(path)), layouts.CASE
    if not written:
        raise InputError(f"{path}: is empty. 'solvspec template REGIME --out FILE' writes a case to fill in.")
    problems, cases = Problems(), []
    for each in written:
        with problems.collecting():
            cases.append(_case(path, documents.versioned(each, str(path), layout)))
    problems.raise_any()
    return cases
