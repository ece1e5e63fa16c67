"""What can be a name."""

from __future__ import annotations

import keyword
import re
from collections.abc import Container

from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.model import Place

_NAME = re.compile(r"[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)*")
_LOCAL = re.compile(r"[A-Za-z][A-Za-z0-9_]*")


def _is_reserved(name: str) -> bool:
    return any(keyword.iskeyword(part) for part in name.split(".")) or name in ("true", "false")


def check_name(name: str, place: Place) -> None:
    if _is_reserved(name) or not _NAME.fullmatch(name):
        raise SpecError(
            f"{place}: {name!r} cannot be a name. Use lower-case words joined by dots or underscores, "
            "none of them a keyword such as 'in' or 'class'."
        )


def check_local(name: str, place: Place, names: Container[str]) -> None:
    if _is_reserved(name) or name == "case" or not _LOCAL.fullmatch(name):
        raise SpecError(
            f"{place}: {name!r} cannot be a local name. Use one word of letters, digits and underscores, "
            "and no keyword such as 'in' or 'lambda'."
        )
    if name in names:
        raise SpecError(
            f"{place}: the local name {name} would hide the regime's own {name}. "
            "Choose another: one with a capital letter never clashes."
        )
