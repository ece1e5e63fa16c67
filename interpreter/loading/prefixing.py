"""Rewrites a pack's names under a prefix, so that it can be imported more than once."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from solvspec.interpreter.errors import SpecError, suggest
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.loading.overlay import LAYERS, Draft, check_name
from solvspec.interpreter.model import Layer, Place

# Quoted labels, functions and keywords look like names, and must stay as they are.
_WORD = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.])([a-z][\w.]*+)(?!\s*(?:\(|=(?!=)))""")
_HOLDS_NAMES = (
    *("formula", "when", "require", "where", "start", "range", "group", "over", "type", "rows"),
    *("parts", "depends_on", "allocate_to", "listed_by", "x", "y", "series"),
)
_HOLDS_PLACEHOLDERS = ("description", "message", "hint", "warn")


class _Prefixer:
    def __init__(self, prefix: str, names: set[str], labels: dict[str, Any]) -> None:
        self.prefix, self.names, self.labels = prefix, names, labels

    def name(self, name: str) -> str:
        return f"{self.prefix}.{name}" if name in self.names else name

    def text(self, value: Any) -> Any:
        if isinstance(value, list):
            return [self.text(each) for each in value]
        return _WORD.sub(lambda found: self.name(found[0]), value)

    def keys(self, mapping: Mapped) -> Mapped:
        renamed = Mapped(mapping.place)
        for key, value in mapping.items():
            value = self.keys(value) if isinstance(value, Mapped) else self.text(value)
            renamed.put(self.name(key), value, mapping.at(key))
        return renamed

    def entry(self, entry: Any) -> Any:
        copied = entry.copy()
        copied.pop("examples", None)  # they are run with the pack itself
        for key, value in list(copied.items()):
            if key in _HOLDS_NAMES or (
                key == "default" and value not in self.labels.get(entry.get("type"), ())
            ):
                copied[key] = self.text(value)
            elif key in _HOLDS_PLACEHOLDERS:
                copied[key] = re.sub(r"(?<=\{)[\w.]+(?=\})", lambda found: self.name(found[0]), value)
            elif key == "checks":
                copied[key] = [self.entry(check) for check in value]
            elif key == "set":
                copied[key] = self.keys(value)
            elif key in ("methods", "columns"):
                copied[key] = value.copy()
                for name, inner in value.items():
                    copied[key][name] = self.text(inner) if isinstance(inner, str) else self.entry(inner)
            elif key == LAYERS and "over" not in entry:
                copied[key] = tuple(map(self.layer, value))
        return copied

    def layer(self, layer: Layer) -> Layer:
        return replace(layer, content=self.keys(layer.content)) if layer.key in ("matrix", "cells") else layer


def prefixed(pack: Draft, prefix: str, share: Sequence[str], place: Place) -> Draft:
    check_name(prefix, place)
    for name in share:
        if name not in pack.entries:
            raise SpecError(f"{place}: the pack has no {name!r} to share.{suggest(name, pack.entries)}")
    own = {name: entry for name, (_, entry) in pack.entries.items() if name not in share}
    columns = {f"{name}.{column}" for name, entry in own.items() for column in entry.get("columns", ())}
    labels = {name: entry.get("labels", ()) for name, (_, entry) in pack.entries.items()}
    prefixer = _Prefixer(prefix, {*own, *columns}, labels)
    entries = {
        prefixer.name(name): (section, prefixer.entry(entry))
        for name, (section, entry) in pack.entries.items()
    }
    charts = {f"{prefix}.{name}": prefixer.entry(chart) for name, chart in pack.annexes["charts"].items()}
    return replace(pack, entries=entries, shared=frozenset(share), annexes={"charts": charts})
