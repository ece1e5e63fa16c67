"""A business plan as it is written. Only the regime can say what its inputs mean."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.files import documents, layouts
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.model import Place
from solvspec.interpreter.numerals import exact
from solvspec.reading.problems import quoted

BASE = "Base"
_KEYS = ("format", "title", "years", "inputs", "limits", "scenarios", "actions", "drivers")
_YEAR = re.compile(r"(from )?(\d{4})")
_MOST_YEARS = 100


@dataclass(frozen=True, eq=False)
class Action:
    """If the condition holds at a year's end, that year is worked out again, or the next one changes."""

    title: str
    condition: str
    place: Place
    now: Mapped
    next_year: Mapped


@dataclass(frozen=True)
class Scenario:
    title: str
    changes: Mapping[int, Mapped] = field(default_factory=dict)
    regime: str | None = None
    description: str = ""


@dataclass(frozen=True)
class Plan:
    path: Path
    title: str
    years: range
    inputs: Mapping[int, Mapped]  # by year
    limits: Mapping[str, float]
    scenarios: tuple[Scenario, ...]  # the base first
    actions: tuple[Action, ...]
    drivers: Mapped


def _mapping(written: Mapped, key: str, form: str) -> Mapped:
    value = written.get(key)
    if value is not None and not isinstance(value, Mapped):
        raise InputError(f"{written.at(key)}: {key}: is not a mapping. Write it as {form}.")
    return value or Mapped(written.at(key))


def _known(written: Mapped, keys: tuple[str, ...], hint: str = "") -> None:
    for key in written:
        if key not in keys:
            raise InputError(f"{written.at(key)}: unknown key {quoted(key)}.{choices(key, keys)}{hint}")


def _text(written: Mapped, key: str) -> str:
    if not isinstance(value := written.get(key) or "", str):
        raise InputError(f"{written.at(key)}: {key}: is {quoted(value)}. Give one line of text.")
    return value


def _years(written: Mapped, today: int) -> range:
    count = written.get("years")
    if not (isinstance(count, str) and count.isdecimal() and 1 <= int(count[:9]) <= _MOST_YEARS):
        raise InputError(
            f"{written.at('years')}: years: give the number of years that the plan covers, from 1 to "
            f"{_MOST_YEARS}."
        )
    return range(today + 1, today + 1 + int(count))


def _by_year(written: Mapped, years: range, what: str) -> Iterator[tuple[int, Any, Place]]:
    """`from 2028` stands for that year and each later one. A single year goes before it."""
    for key in sorted(written, key=lambda each: (not each.startswith("from"), each)):
        found = _YEAR.fullmatch(key)
        if found is None or int(found[2]) not in years:
            raise InputError(
                f"{written.at(key)}: {what}: {quoted(key)} is no year of the plan, which runs from "
                f"{years[0]} to {years[-1]}. Write a year, or 'from {years[0]}'."
            )
        for year in range(int(found[2]), years.stop if found[1] else int(found[2]) + 1):
            yield year, written[key], written.at(key)


def _inputs(written: Mapped, years: range) -> dict[int, Mapped]:
    found = {year: Mapped(written.place) for year in years}
    for name, value in written.items():
        if isinstance(value, Mapped) and any(map(_YEAR.fullmatch, value)):
            for year, each, place in _by_year(value, years, name):
                found[year].put(name, each, place)
            if missing := [str(year) for year in years if name not in found[year]]:
                raise InputError(
                    f"{written.at(name)}: {name}: has no value for {', '.join(missing)}. Give one for each "
                    "year, or a single value for all."
                )
        else:
            for each in found.values():
                each.put(name, value, written.at(name))
    return found


def _scenario(title: str, written: Mapped, years: range) -> Scenario:
    dated = written.copy()
    for key in ("regime", "description"):
        dated.pop(key, None)
    changes: dict[int, Mapped] = {}
    for year, each, place in _by_year(dated, years, title):
        if not isinstance(each, Mapped):
            raise InputError(f"{place}: {title}: give the year's changes as {{name: value}}.")
        for name, value in each.items():
            changes.setdefault(year, Mapped(place)).put(name, value, each.at(name))
    if title.casefold() == BASE.casefold() or not (changes or written.get("regime")):
        raise InputError(
            f"{written.place}: {title}: a scenario needs a title other than {BASE}, and changes by year "
            "or a 'regime'."
        )
    return Scenario(title, changes, _text(written, "regime") or None, _text(written, "description"))


def _action(title: str, written: Mapped) -> Action:
    _known(written, ("if", "set", "next_year"))
    now, later = (_mapping(written, key, "{name: value}") for key in ("set", "next_year"))
    if not (_text(written, "if") and (now or later)):
        raise InputError(f"{written.place}: {title}: an action needs 'if', and 'set' or 'next_year'.")
    return Action(title, written["if"], written.at("if"), now, later)


def _limits(written: Mapped) -> dict[str, float]:
    found = {}
    for title, text in written.items():
        level = exact(text) if isinstance(text, str) else None
        if level is None or not 0 < level <= 20:
            raise InputError(f"{written.at(title)}: {title}: {quoted(text)} is no ratio. Write it like 150%.")
        found[title] = float(level)
    return found


def read_plan(path: Path, today: int) -> Plan:
    """`today` is the year of the case's date."""
    found = documents.parse(documents.read_bytes(path), str(path))
    if len(found) != 1:
        raise InputError(f"{path}: holds {len(found)} YAML documents. A plan is exactly one.")
    written = documents.versioned(found[0], str(path), layouts.PLAN)
    _known(written, _KEYS, " The plan's figures go under 'inputs'.")
    years = _years(written, today)
    scenarios = _mapping(written, "scenarios", "title: {year: {name: value}}")
    actions = _mapping(written, "actions", "title: {if: condition, set: {name: value}}")
    return Plan(
        path,
        _text(written, "title"),
        years,
        _inputs(_mapping(written, "inputs", "name: value"), years),
        _limits(_mapping(written, "limits", "title: 150%")),
        (
            Scenario(BASE),
            *(_scenario(each, _mapping(scenarios, each, "year: {name: value}"), years) for each in scenarios),
        ),
        tuple(_action(each, _mapping(actions, each, "{if: ..., set: ...}")) for each in actions),
        _mapping(written, "drivers", "name: driver"),
    )
