"""Strict YAML. Every scalar stays text, so `NO` is Norway and the schema decides what is a number."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from solvspec.interpreter.errors import Error, InputError
from solvspec.interpreter.files.layouts import Layout
from solvspec.interpreter.model import Place

MAX_BYTES = 10_000_000
MAX_DEPTH = 50
MAX_ALIASED_VALUES = 1_000_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))


class Mapped(dict[str, Any]):
    """A mapping that knows where it and each of its keys were written."""

    def __init__(self, place: Place | None = None) -> None:
        super().__init__()
        self.place = place or Place("")
        self.places: dict[str, Place] = {}

    def at(self, key: str) -> Place:
        return self.places.get(key, self.place)

    def put(self, key: str, value: Any, place: Place) -> None:
        self[key] = value
        self.places[key] = place

    def copy(self) -> Mapped:
        copied = Mapped(self.place)
        copied.update(self)
        copied.places.update(self.places)
        return copied


def plain(value: Any) -> Any:
    """The same value without places."""
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    return [plain(each) for each in value] if isinstance(value, list) else value


def read_bytes(path: Path, error: type[Error] = InputError) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as cause:
        reason = getattr(cause, "strerror", cause)
        raise error(f"{path}: cannot be read ({reason}). Check the path.") from None
    if len(content) > MAX_BYTES:
        raise error(
            f"{path}: is larger than the limit of {MAX_BYTES:,} bytes for YAML. Move its tables to CSV files."
        )
    return content


def _decode(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    if b"\0" in content[:2]:
        return content.decode("utf-16-be" if content[0] == 0 else "utf-16-le", errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


class _Builder:
    """Builds values from the parser's events, so that the limits hold before memory is spent."""

    def __init__(self, events: Iterator[Any], file: str, error: type[Error]) -> None:
        self.events, self.file, self.error = events, file, error
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = self.aliased = 0

    def refuse(self, event: Any, problem: str) -> Error:
        return self.error(f"{self.file}:{event.start_mark.line + 1}: {problem}")

    def value(self, event: Any, depth: int = 0) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if depth > MAX_DEPTH:
            raise self.refuse(event, f"is nested deeper than the limit of {MAX_DEPTH} levels. Flatten it.")
        if event.tag not in (None, "!"):
            raise self.refuse(event, f"the YAML tag {event.tag} is not allowed. Write a plain value.")
        before = self.count
        self.count += 1
        built: Any
        if isinstance(event, yaml.ScalarEvent):
            built = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            built = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                built.append(self.value(item, depth + 1))
        else:
            built = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (built, self.count - before)
        return built

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"the alias *{event.anchor} has no finished anchor above it. Add one.")
        built, size = self.anchors[event.anchor]
        self.count += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise self.refuse(
                event, f"aliases expand past the limit of {MAX_ALIASED_VALUES:,} values. Use fewer."
            )
        return built

    def mapping(self, start: Any, depth: int) -> Mapped:
        built = Mapped(Place(self.file, start.start_mark.line + 1))
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self.refuse(key, "a key must be plain text. Put quotes around text with { or [ in it.")
            if key.value in built:
                first = built.at(key.value).line
                raise self.refuse(key, f"duplicate key {key.value!r}, first given on line {first}. Keep one.")
            place = Place(self.file, key.start_mark.line + 1 if key.start_mark else 0)
            built.put(key.value, self.value(next(self.events), depth + 1), place)
        return built


def parse(content: bytes, file: str, error: type[Error] = InputError) -> list[Any]:
    """The documents in a YAML file, without the empty ones."""
    events = yaml.parse(_decode(content), Loader=_LOADER)
    builder = _Builder(events, file, error)
    try:
        found = [builder.value(next(events)) for each in events if isinstance(each, yaml.DocumentStartEvent)]
    except yaml.MarkedYAMLError as cause:
        line = cause.problem_mark.line + 1 if cause.problem_mark else 0
        fix = "Indent with spaces, and put quotes around text that holds a colon, a comma or a bracket."
        if any(word in str(cause.problem) for word in ("escape", "hex")):
            fix = "Put a path with backslashes in single quotes, not in double ones."
        raise error(f"{Place(file, line)}: not valid YAML: {cause.problem}. {fix}") from None
    except (yaml.YAMLError, UnicodeError):
        raise error(f"{file}: is not a YAML text file. Save it as UTF-8 text.") from None
    return [each for each in found if each is not None]


def versioned(document: Any, file: str, layout: Layout, error: type[Error] = InputError) -> Mapped:
    """The document, once it is known to be a mapping in a format that this release reads."""
    if not isinstance(document, Mapped):
        raise error(f"{file}: expected keys and values, starting with 'format: {layout.written}'.")
    if "format" not in document:
        raise error(
            f"{document.place}: the key 'format' is missing. Add the line 'format: {layout.written}'."
        )
    if not layout.reads(number := document["format"]):
        raise error(
            f"{document.at('format')}: {layout.unknown(number)}: correct the line, or upgrade solvspec."
        )
    return document
