"""The engine's sentences in a user's words: their `sentences.txt`, over ours."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, fields, is_dataclass, replace
from pathlib import Path
from typing import Any

from solvspec.interpreter.errors import InputError, listing, suggest
from solvspec.interpreter.sentences import FIELD, JOINED, Numeral, Said, entries, ours, pattern

_KEY = re.compile(r"([\w.]+)(\[(?:0|[1-9][0-9]*)\])?")


@dataclass(frozen=True)
class Wording:
    """A text is only ever filled in, field by field. Nothing in it is evaluated."""

    theirs: Mapping[str, str]
    local: Callable[[str], str]  # gives a number the document's signs

    def __call__(self, value: Any) -> Any:
        """All but the engine's sentences and numerals pass as they are."""
        if isinstance(value, Numeral):
            return self.local(value)
        if not isinstance(value, Said):
            return value
        if value.key == JOINED:
            return "".join(map(self, value.fields.values()))

        def field(found: re.Match[str]) -> str:
            given = value.fields[found[1]]
            return self.local(f"{given:,}") if found[2] and isinstance(given, int) else str(self(given))

        text = pattern(self.theirs, value.key, value.fields) or pattern(ours(), value.key, value.fields)
        return FIELD.sub(field, text)

    def throughout(self, value: Any) -> Any:
        """For a formula or a listing, which an outline hands on unopened."""
        if not self.theirs or isinstance(value, str):
            return self(value)
        if isinstance(value, list | tuple):
            return type(value)(map(self.throughout, value))
        if isinstance(value, dict):
            return {key: self.throughout(each) for key, each in value.items()}
        if is_dataclass(value) and not isinstance(value, type):
            parts = {each.name: self.throughout(getattr(value, each.name)) for each in fields(value)}
            return replace(value, **parts)
        return value


def fields_of(key: str) -> list[str]:
    """Those of our sentence. One that differs for a count of one has that count too."""
    names = [name for name, _ in FIELD.findall(ours()[key])] + ["count"] * (f"{key}[1]" in ours())
    return list(dict.fromkeys(names))


def _problem(written: str, text: str, earlier: Container[str]) -> str:
    if written in earlier:
        return f"{written} is given twice. Keep one."
    if not (found := _KEY.fullmatch(written)) or not text:
        return "expected 'key = text' on one line. Mend it, or start it with # as a comment."
    if (key := found[1]) not in ours():
        known = (each for each in ours() if "[" not in each)
        return f"there is no sentence {key!r}.{suggest(key, known)} Correct the key, or delete the line."
    names = fields_of(key)
    if found[2] and "count" not in names:
        return f"{key} counts nothing. Remove {found[2]}."
    unknown = [each[0] for each in FIELD.finditer(text) if each[1] not in names]
    if wrong := unknown or re.findall(r"\{[^{}]*\}|[{}]", FIELD.sub("", text)):
        allowed = ", ".join(f"{{{each}}}" for each in names)
        return f"{key} has no field {wrong[0]}. " + (f"Use one of: {allowed}." if names else "Remove it.")
    return ""


def read_sentences(path: Path) -> dict[str, str]:
    """All are checked, though a document prints few: a fault must not wait for a rare warning."""
    try:
        content = path.read_text(encoding="utf-8-sig") if path.is_file() else ""
    except UnicodeError:
        raise InputError(f"{path}: is not in UTF-8. Save it in that encoding.") from None
    found: dict[str, str] = {}
    problems = []
    for line, key, text in entries(content):
        if problem := _problem(key, text, found):
            problems.append(f"{path}:{line}: {problem}")
        found[key] = text
    if problems:
        raise InputError(listing(problems))
    return found
