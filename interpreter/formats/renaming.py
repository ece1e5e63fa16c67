"""A pack's format under the names that its importer gives to the pack's entries."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.formats.holdings import listed
from solvspec.interpreter.language.parser import substituted
from solvspec.interpreter.model import Place
from solvspec.interpreter.numerals import exact

# Paths of keys, joined by slashes.
_NAMES = re.compile(r"table|templates/[^/]+/gives")
_KEYED_BY_NAMES = re.compile(r"sheets|templates/[^/]+/(inputs|otherwise|tables)")
_FORMULAS = re.compile(r"let/[^/]+|columns/[^/]+(/formula|/needed|/branches/[^/]+/(if|then))?")


def renamed_format(spec: Mapped, names: Mapping[str, str]) -> Mapped:
    own = {name for key in ("fields", "let", "sets", "settings") for name in spec.get(key) or ()}
    own |= set(re.findall(r"\(\?P<(\w+)>", str(spec.get("parts"))))
    has_formulas = spec.get("reader") == "holdings" and "rules" not in spec

    def renamed(name: str) -> str:
        return name if name in own else names.get(name, name)

    def copy(written: Any, path: str, place: Place) -> Any:
        if _NAMES.fullmatch(path):
            found = [names.get(each, each) for each in listed(written)]
            return found[0] if isinstance(written, str) else found
        if isinstance(written, str) and has_formulas and _FORMULAS.fullmatch(path) and exact(written) is None:
            return substituted(written, place, renamed)
        if not isinstance(written, Mapped):
            return written
        copied, keys = Mapped(written.place), names if _KEYED_BY_NAMES.fullmatch(path) else {}
        for key, each in written.items():
            copied.put(
                keys.get(key, key), copy(each, f"{path}/{key}".lstrip("/"), written.at(key)), written.at(key)
            )
        return copied

    copied: Mapped = copy(spec, "", spec.place)
    return copied
