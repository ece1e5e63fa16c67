"""Applies changes to entries as written, before any of them is interpreted."""

from __future__ import annotations

import keyword
import re
from dataclasses import dataclass, field
from typing import Any

from solvspec.interpreter.errors import SpecError, suggest
from solvspec.interpreter.files.documents import Mapped, plain
from solvspec.interpreter.model import Layer, Place

SECTIONS = ("axes", "tables", "inputs", "parameters", "rules", "contexts")
ANNEXES = ("coverage", "forms", "charts", "formats")
STANDARD = "standard"  # the method of a rule that has just a formula
# Keys that the overlay adds. No spec can write them.
LAYERS, STAMP, VERSION = "#layers", "#stamp", "#version"

_FIGURES = ("value", "points", "matrix", "file", "values", "matrices", "cells")
_REPLACING = ("value", "points", "matrix")
_NAME = re.compile(r"[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)*")


@dataclass(frozen=True)
class Change:
    regime: str
    version: str
    title: str
    parts: tuple[Mapped, ...]
    head: Mapped | None  # the part that describes the regime itself
    packs: tuple[Draft, ...]
    original: bool = False

    @property
    def names(self) -> frozenset[str]:
        """The entries that it adds, amends or removes."""
        own = (name for part in self.parts for key in (*SECTIONS, "remove") for name in part.get(key) or ())
        return frozenset((*own, *(name for pack in self.packs for name in pack.entries)))


def check_name(name: str, place: Place) -> None:
    reserved = any(keyword.iskeyword(part) for part in name.split(".")) or name in ("true", "false")
    if reserved or not _NAME.fullmatch(name):
        raise SpecError(
            f"{place}: {name!r} cannot be a name. Use lower-case words joined by dots or underscores, "
            "none of them a keyword such as 'in' or 'class'."
        )


@dataclass
class Draft:
    name: str = ""
    version: str = ""
    title: str = ""
    description: str = ""
    entries: dict[str, tuple[str, Mapped]] = field(default_factory=dict)
    shared: frozenset[str] = frozenset()  # of a pack: the names that the importer may already have
    acts: dict[str, Any] = field(default_factory=dict)
    headline: tuple[str, ...] = ()
    headline_place: Place = field(default_factory=lambda: Place(""))
    warnings: dict[str, list[str]] = field(default_factory=dict)
    limits: dict[str, list[str]] = field(default_factory=dict)
    annexes: dict[str, dict[str, Any]] = field(default_factory=lambda: {key: {} for key in ANNEXES})
    changes: list[tuple[str, str]] = field(default_factory=list)

    def apply(self, change: Change) -> None:
        self.name, self.version = change.regime, change.version
        if change.names:
            self.changes.append((change.version, change.title))
        for pack in change.packs:
            self._import(pack)
        for part in change.parts:
            self._describe(part, change)
        written = [
            (section, name, entry, part[section].at(name))
            for part in change.parts
            for section in SECTIONS
            for name, entry in (part.get(section) or {}).items()
        ]
        # Definitions come first, so that the files of one act can amend each other in any order.
        for section, name, entry, place in sorted(written, key=lambda each: not each[2].get("title")):
            if entry.get("title"):
                self._define(section, name, entry, place, change)
            else:
                self._amend(section, name, entry, place, change)

    def _describe(self, part: Mapped, change: Change) -> None:
        if part is change.head:
            self.title = part.get("title") or (change.title if "extends" in part else self.title)
            self.description = part.get("description") or ("" if "extends" in part else self.description)
        self.acts.update(part.get("acts") or {})
        if part.get("headline"):
            self.headline, self.headline_place = tuple(part["headline"]), part.at("headline")
        # A regime's head replaces what its own earlier head said. All else adds.
        speaker = change.regime if part is change.head else str(part.place)
        for key, texts in (("warnings", self.warnings), ("limits", self.limits)):
            if key in part:
                texts[speaker] = part[key] or []
        for key in ANNEXES:
            merged = self.annexes[key] | plain(part.get(key) or {})
            self.annexes[key] = {name: value for name, value in merged.items() if value is not None}
        for name in part.get("remove") or ():
            if self.entries.pop(name, None) is None:
                raise SpecError(
                    f"{part.at('remove')}: cannot remove {name!r}, which does not exist."
                    f"{suggest(name, self.entries)}"
                )

    def _import(self, pack: Draft) -> None:
        for name, (section, entry) in pack.entries.items():
            if name in self.entries and name not in pack.shared:
                raise SpecError(
                    f"{entry.place}: the imported name {name!r} exists already. Use another prefix."
                )
            self.entries.setdefault(name, (section, entry))
        self.acts = pack.acts | self.acts
        self.warnings |= pack.warnings
        self.limits |= pack.limits
        self.annexes["charts"] |= pack.annexes["charts"]

    def _define(self, section: str, name: str, entry: Mapped, place: Place, change: Change) -> None:
        check_name(name, place)
        if name in self.entries:
            exists = f"{name!r} is already defined at {self.entries[name][1].place}"
            if change.original:
                raise SpecError(f"{place}: {exists}. Rename one of them.")
            self.warnings[str(place) + name] = [
                f"{place}: {exists}, and is replaced whole. To amend it, leave out 'title'; "
                "to redefine it, list it under 'remove'."
            ]
        self.entries[name] = (section, _merged(section, Mapped(place), entry, change))

    def _amend(self, section: str, name: str, entry: Mapped, place: Place, change: Change) -> None:
        if name not in self.entries:
            raise SpecError(
                f"{place}: there is no {name!r} to amend.{suggest(name, self.entries)} "
                "To add a new name, give it a 'title'."
            )
        old_section, old = self.entries[name]
        if old_section != section:
            raise SpecError(
                f"{place}: {name!r} stands under '{old_section}', not '{section}'. Amend it there, "
                "or list it under 'remove' and define it anew."
            )
        methods = (entry.get("methods") or {}).values()
        uncited = any(key in entry for key in (*_FIGURES, "formula")) or any(
            method and "formula" in method and not method.get("source") for method in methods
        )
        if uncited and not entry.get("source"):
            raise SpecError(f"{place}: the new figure or formula of {name!r} has no 'source'. Add one.")
        self.entries[name] = (section, _merged(section, old, entry, change))


def _updated(old: Mapped, new: Mapped, but: tuple[str, ...] = ()) -> Mapped:
    merged = old.copy()
    for key, value in new.items():
        if key in but:
            continue
        if value is None:
            merged.pop(key, None)
        else:
            merged.put(key, value, new.at(key))
    return merged


def _as_mapping(labels: Any) -> dict[str, Any]:
    return dict(labels) if isinstance(labels, dict) else dict.fromkeys(labels)


def _merged(section: str, old: Mapped, new: Mapped, change: Change) -> Mapped:
    special = (*_FIGURES, "methods", "columns", "set", "formula", "examples", "add_labels")
    merged = _updated(old, new, special)
    merged[STAMP] = (change.version, change.title)
    for key in _FIGURES:
        if new.get(key) is not None:
            kept = () if key in _REPLACING else merged.get(LAYERS, ())
            merged[LAYERS] = (*kept, Layer(key, new[key], new.at(key)))
    if new.get("add_labels"):
        merged["labels"] = _as_mapping(merged.get("labels", ())) | _as_mapping(new["add_labels"])
    if new.get("set"):
        merged["set"] = _updated(old.get("set", Mapped(new.place)), new["set"])
    if new.get("columns"):
        merged["columns"] = _merged_columns(old.get("columns", Mapped(new.place)), new["columns"], change)
    if section in ("rules", "tables"):
        merged["methods"] = _merged_methods(old.get("methods", Mapped(new.place)), new, change)
    return merged


def _merged_columns(old: Mapped, new: Mapped, change: Change) -> Mapped:
    columns = old.copy()
    for name, column in new.items():
        if name not in columns and not (column and column.get("title")):
            raise SpecError(
                f"{new.at(name)}: there is no column {name!r} to amend.{suggest(name, columns)} "
                "To add a column, give it a 'title'."
            )
        if column is None:
            del columns[name]
        else:
            check_name(name, new.at(name))
            columns[name] = _updated(columns.get(name, Mapped(new.at(name))), column)
            columns[name][STAMP] = (change.version, change.title)
    return columns


def _merged_methods(old: Mapped, entry: Mapped, change: Change) -> Mapped:
    written = (entry.get("methods") or Mapped(entry.place)).copy()
    own = [key for key in ("formula", "examples") if entry.get(key) is not None]
    if own:
        if written and not old:
            raise SpecError(
                f"{entry.at(own[0])}: beside 'methods', {own[0]!r} belongs in one of them. Move it."
            )
        first = next(iter(old), STANDARD)
        method = (written.get(first) or Mapped(entry.place)).copy()
        for key in own:
            method.put(key, entry[key], entry.at(key))
        written.put(first, method, entry.at(own[0]))
    methods, ahead = old.copy(), []
    for name, method in written.items():
        if method is None:
            if methods.pop(name, None) is None:
                raise SpecError(
                    f"{written.at(name)}: there is no method {name!r} to delete. Write {name}: {{}}."
                )
            continue
        methods[name] = _merged_method(methods.get(name, Mapped(written.at(name))), method, entry, change)
        if old and name not in old and method.get("when"):
            ahead.append(name)  # behind a method without a condition it would never be chosen
    ordered = Mapped(old.place)
    ordered.update({name: methods[name] for name in (*ahead, *methods)})
    return ordered


def _merged_method(old: Mapped, new: Mapped, entry: Mapped, change: Change) -> Mapped:
    merged = _updated(old, new, ("columns", "examples"))
    if new.get("columns"):
        merged["columns"] = _updated(old.get("columns", Mapped(new.place)), new["columns"])
    if "formula" in new or "columns" in new or not old:
        merged.pop("examples", None)
        merged[STAMP] = (change.version, change.title)
        if not new.get("source") and entry.get("source"):
            merged.put("source", entry["source"], entry.at("source"))
    if "examples" in new:
        merged["examples"] = [example.copy() for example in new["examples"] or ()]
        for example in merged["examples"]:
            example[VERSION] = change.version
    return merged
