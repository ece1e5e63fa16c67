"""Applies changes to entries as written, before any of them is interpreted."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from solvspec.interpreter.entries import listings, moving, rolling
from solvspec.interpreter.errors import SpecError, suggest
from solvspec.interpreter.files.documents import Mapped, plain
from solvspec.interpreter.loading.merging import FIGURES, declared_locals, merged_entry, merged_formats
from solvspec.interpreter.loading.naming import check_local, check_name
from solvspec.interpreter.model import Place
from solvspec.interpreter.sentences import say

SECTIONS = ("axes", "tables", "inputs", "parameters", "rules", "contexts")
ANNEXES = (
    "coverage",
    "forms",
    "taxonomies",
    "charts",
    "formats",
    "blank_case",
    *moving.SECTIONS,
    *listings.SECTIONS,
    *rolling.SECTIONS,
)
ORIGINAL = "#original"  # of an imported example: its rule's name in the pack, and the example as it is there
_DIMENSIONS = ("axes", "tables", "contexts")  # what can only be bound to its like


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
    def stamp(self) -> tuple[str, str]:
        return self.version, self.title

    @property
    def description(self) -> str:
        return next((str(part["description"]) for part in self.parts if part.get("description")), "")

    @property
    def names(self) -> frozenset[str]:
        """The entries that it adds, amends or removes."""
        own = (name for part in self.parts for key in (*SECTIONS, "remove") for name in part.get(key) or ())
        return frozenset((*own, *(name for pack in self.packs for name in pack.entries)))


@dataclass(frozen=True)
class Binding:
    """A name of a pack, for which one of the importer's stands."""

    name: str
    target: str
    section: str  # of the pack's entry; empty for a column
    place: Place
    columns: Mapping[str, Mapped]  # of a table: those that the importer's must have too


@dataclass
class Draft:
    name: str = ""
    version: str = ""
    title: str = ""
    description: str = ""
    entries: dict[str, tuple[str, Mapped]] = field(default_factory=dict)
    shared: frozenset[str] = frozenset()  # of a pack: the names that the importer may already have
    bindings: tuple[Binding, ...] = ()  # of a pack
    acts: dict[str, Any] = field(default_factory=dict)
    headline: tuple[str, ...] = ()
    headline_place: Place = field(default_factory=lambda: Place(""))
    warnings: dict[str, list[str]] = field(default_factory=dict)
    limits: dict[str, list[str]] = field(default_factory=dict)
    annexes: dict[str, dict[str, Any]] = field(default_factory=lambda: {key: {} for key in ANNEXES})
    changes: list[tuple[str, str]] = field(default_factory=list)

    def apply(self, change: Change) -> None:
        self.name, self.version = change.regime, change.version
        before = self._names()
        self._apply(change)
        if gone := before - (left := self._names()):
            self.annexes |= moving.without(self.annexes, gone, left)

    def _names(self) -> set[str]:
        tables = ((name, entry) for name, (section, entry) in self.entries.items() if section == "tables")
        return {
            *self.entries,
            *(f"{name}.{each}" for name, entry in tables for each in entry.get("columns") or ()),
        }

    def _apply(self, change: Change) -> None:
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
        for section, name, entry, place in written:
            if entry.get("title"):
                self._define(section, name, entry, place, change)
        for binding in (binding for pack in change.packs for binding in pack.bindings):
            self._bind(binding)
        for section, name, entry, place in written:
            if not entry.get("title"):
                self._amend(section, name, entry, place, change)
            for let in declared_locals(entry):
                for local in let:
                    check_local(local, let.at(local), self.entries)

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
            earlier, written = self.annexes[key], part.get(key) or Mapped()
            stamp = (change.version, change.title)
            merged = earlier | (
                merged_formats(earlier, written, stamp) if key == "formats" else plain(written)
            )
            self.annexes[key] = {name: value for name, value in merged.items() if value is not None}
        for name in part.get("remove") or ():
            self.annexes |= listings.without(self.annexes, name)
            if self.entries.pop(name, None) is None:
                raise SpecError(
                    f"{part.at('remove')}: cannot remove {name!r}, which does not exist."
                    f"{suggest(name, self.entries)}"
                )

    def _import(self, pack: Draft) -> None:
        for name, (section, entry) in pack.entries.items():
            if name in self.entries and name not in pack.shared:
                raise SpecError(
                    f"{entry.place}: the imported name {name!r} exists already. Use another prefix, "
                    "or 'bind' the name."
                )
            self.entries.setdefault(name, (section, entry))
        self.acts = pack.acts | self.acts
        self.warnings |= pack.warnings
        self.limits |= pack.limits
        for key, annex in pack.annexes.items():
            self.annexes[key] = self.annexes[key] | annex

    def _bind(self, binding: Binding) -> None:
        section, entry = self.entries.get(binding.target, ("", Mapped()))
        table = binding.target.rpartition(".")[0]
        if not section and self.entries.get(table, ("",))[0] != "tables":
            raise SpecError(
                f"{binding.place}: there is no {binding.target!r} to bind {binding.name} to."
                f"{suggest(binding.target, self.entries)} Define it in this spec."
            )
        if section != binding.section and (section in _DIMENSIONS or binding.section in _DIMENSIONS):
            raise SpecError(
                f"{binding.place}: {binding.name} and {binding.target} are not of one kind. "
                "Bind a table to a table, an axis to an axis, and a value to a value."
            )
        if binding.columns:
            entry = entry.copy()
            entry["columns"] = entry.get("columns", Mapped(entry.place)).copy()
            for name, each in binding.columns.items():
                entry["columns"].setdefault(name, each)
            self.entries[binding.target] = (section, entry)

    def _define(self, section: str, name: str, entry: Mapped, place: Place, change: Change) -> None:
        check_name(name, place)
        if name in self.entries:
            first = self.entries[name][1].place
            if change.original:
                raise SpecError(f"{place}: {name!r} is already defined at {first}. Rename one of them.")
            warning = say("spec.replaced", place=place, name=repr(name), first=first)
            self.warnings[str(place) + name] = [warning]
        self.entries[name] = (section, merged_entry(section, Mapped(place), entry, change.stamp))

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
        uncited = any(key in entry for key in (*FIGURES, "formula")) or any(
            method and "formula" in method and not method.get("source") for method in methods
        )
        if uncited and not entry.get("source"):
            raise SpecError(f"{place}: the new figure or formula of {name!r} has no 'source'. Add one.")
        self.entries[name] = (section, merged_entry(section, old, entry, change.stamp))
