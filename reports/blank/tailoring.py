"""A blank case for one insurer: only what the regime's `blank_case` asks of its business and assets."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from solvspec.interpreter.errors import InputError, choices
from solvspec.interpreter.files import library
from solvspec.interpreter.model import Model, Quantity, Table
from solvspec.reports.blank.contents import Section, Template

_SECTION, _CHOICES = "blank_case", "choices"
Step = Mapping[str, Any]


def offered_choices(model: Model) -> str:
    """A line for each option that describes the insurer."""
    groups = model.annexes[_SECTION].get(_CHOICES) or {}
    return "".join(f"\n  --{flag} {','.join(group['labels'])}" for flag, group in groups.items())


def _chosen(model: Model, answers: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    groups = model.annexes[_SECTION].get(_CHOICES)
    if not groups:
        raise InputError(
            f"{model.version} has no short templates. Leave out the options that describe the insurer."
        )
    chosen = {}
    for flag, written in answers.items():
        group = groups.get(flag) or {"labels": {}, "usual": []}
        labels = [each.strip().lower().replace("-", "_") for text in written for each in text.split(",")]
        for label in labels:
            if label not in group["labels"]:
                raise InputError(f"--{flag} {label}: is not known.{choices(label, group['labels'])}")
        if not labels and group.get("usual") is None:
            listed = "".join(f"\n  {label}: {title}" for label, title in group["labels"].items())
            raise InputError(f"--{flag} is missing. Give one or more of these:{listed}")
        chosen[flag] = labels or list(group["usual"])
    return chosen


def _applies(step: Step, chosen: Mapping[str, Sequence[str]]) -> bool:
    def any_of(conditions: Mapping[str, Sequence[str]]) -> bool:
        return any(set(labels) & set(chosen.get(flag, ())) for flag, labels in conditions.items())

    return (not step.get("for") or any_of(step["for"])) and not any_of(step.get("unless") or {})


def _of_an_overlay(whole: Template) -> Step:
    """What a user's spec adds and needs, which the steps of the regime beneath it cannot know."""
    shipped = library.shipped_folder().resolve()
    added = (
        each
        for section in whole.sections
        for each in section.entries
        if each.name not in whole.only_for
        and (isinstance(each, Table) or each.kind == "input")
        and Path(each.place.file).is_file()
        and not Path(each.place.file).resolve().is_relative_to(shipped)
    )
    return {"title": "Further figures", "asks": {each.name: None for each in added}}


def tailored(wholes: Mapping[str, Template], answers: Mapping[str, Sequence[str]]) -> Template:
    """`wholes` has the full template of each version, the oldest first, by its key under a case's `under`."""
    (first_key, first), *later = wholes.items()
    chosen = _chosen(first.model, answers)
    steps = [each for key, each in first.model.annexes[_SECTION].items() if key != _CHOICES]
    named = {name for step in steps for name in step.get("asks") or ()}
    further = _of_an_overlay(first)
    steps.append({**further, "asks": {name: None for name in further["asks"] if name not in named}})
    taken = [each for each in steps if _applies(each, chosen)]

    sections: dict[str, dict[str, Quantity | Table]] = {}
    columns: dict[str, list[str]] = {}
    only_under: dict[str, str] = {}
    for step in taken:
        for name, asked in (step.get("asks") or {}).items():
            key = next((key for key, whole in wholes.items() if name in whole.read), None)
            if key is None:
                continue
            model = wholes[key].model
            entry = model.tables.get(name) or model.quantities[name]
            sections.setdefault(step.get("title") or "Figures", {})[name] = entry
            if isinstance(entry, Table):
                listed = (each for each in asked or entry.columns if each in entry.columns)
                columns[name] = list(dict.fromkeys([*columns.get(name, ()), *listed]))
            if key != first_key:
                only_under[name] = key

    def day(key: str) -> str:
        return key.rpartition("@")[2]

    again_under = {
        name: key
        for step in taken
        for name, since in (step.get("differs_from") or {}).items()
        for key, _ in reversed(later)
        if day(first_key) < since <= day(key)
    }
    stated = {
        name: value
        for step in steps
        for name, value in (step.get("sets" if step in taken else "otherwise") or {}).items()
        if name in first.read and not any(name in each for each in sections.values())
    }
    offered: dict[str, list[str]] = {}
    for step in taken:
        for axis, labels in (step.get("offers") or {}).items():
            offered.setdefault(axis, []).extend(labels)
    return replace(
        first,
        sections=[Section(title, list(entries.values())) for title, entries in sections.items()],
        choices=[],
        only_for={},
        made_for="; ".join(f"{flag}: {', '.join(labels)}" for flag, labels in chosen.items() if labels),
        later={key: whole.model for key, whole in later},
        shown_columns=columns,
        one_row=frozenset(name for step in taken for name in step.get("one_row") or ()),
        only_under=only_under,
        again_under=again_under,
        stated=stated,
        offered=offered,
        blanks={name: text for step in taken for name, text in (step.get("if_blank") or {}).items()},
    )
