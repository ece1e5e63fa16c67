"""Text that the engine words and a document may print. The words themselves are in `sentences.txt`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, reduce
from pathlib import Path
from typing import Any

CATALOGUE = Path(__file__).with_name("sentences.txt")
FIELD = re.compile(r"\{(\w+)(:,)?\}")
JOINED = ""  # the key of texts that only follow each other


class Said(str):
    """The English text, which keeps its key and fields so that a document can word it anew.

    Any method of `str`, and an f-string, gives plain English. Use `joined` and `rewritten` instead.
    """

    __slots__ = ("fields", "key")
    key: str
    fields: Mapping[Any, str | int]

    def __reduce__(self) -> tuple[Any, ...]:
        return _said, (str(self), self.key, self.fields)


class Numeral(str):
    """A number that is written already, as 1,234.5. A document gives it its own signs."""

    __slots__ = ()


def _said(text: str, key: str, fields: Mapping[Any, str | int]) -> Said:
    said = Said(text)
    said.key, said.fields = key, fields
    return said


def entries(catalogue: str) -> Iterator[tuple[int, str, str]]:
    """The line, key and text of each. It is not YAML, as every run reads it."""
    for number, line in enumerate(catalogue.split("\n"), 1):
        key, _, text = line.strip().partition("=")
        if line.strip() and not key.startswith("#"):
            yield number, key.strip(), text.strip()


@cache
def ours() -> Mapping[str, str]:
    return {key: text for _, key, text in entries(CATALOGUE.read_text(encoding="utf-8"))}


def pattern(catalogue: Mapping[str, str], key: str, fields: Mapping[Any, object]) -> str:
    """That for the field `count`, if there is one. Empty if the catalogue lacks the key."""
    return ("count" in fields and catalogue.get(f"{key}[{fields['count']}]")) or catalogue.get(key, "")


def say(key: str, /, **fields: Any) -> Said:
    for name, each in fields.items():
        if not isinstance(each, (str, int)):
            fields[name] = str(each)
    return _said((pattern(ours(), key, fields) or ours()[key]).format_map(fields), key, fields)


def joined(parts: Iterable[object], between: str = "") -> str:
    """As `str.join`, but a document can still word each part. `between` holds no word."""
    texts = [each if isinstance(each, str) else str(each) for each in parts]
    if {Said, Numeral}.isdisjoint(map(type, texts)):
        return between.join(texts)
    if between:
        texts = [each for text in texts for each in (between, text)][1:]
    return _said("".join(texts), JOINED, dict(enumerate(texts)))


def rewritten(text: str, change: Callable[[str], str]) -> str:
    """With a change to what stands in its fields, and none to its words."""
    if not isinstance(text, Said):
        return change(text)
    fields = {
        name: rewritten(each, change) if isinstance(each, str) else each for name, each in text.fields.items()
    }
    return joined(fields.values()) if text.key == JOINED else say(text.key, **fields)


def all_of(parts: Iterable[str]) -> str:
    return reduce(lambda first, last: say("and", first=first, last=last), parts)
