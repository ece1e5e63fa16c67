"""The version that an entry, a method or an example dates from, for a template to name."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass
from pathlib import Path

from solvspec.interpreter.model import Model


@dataclass(frozen=True)
class Stamp:
    regime: str  # empty for that of the book
    since: datetime.date | None  # none for a spec that has no versions


def stamp(model: Model, version: str) -> Stamp | None:
    if found := re.fullmatch(r"(.*)@(\d{4}-\d\d-\d\d)", version):
        is_own = model.version.startswith(f"{found[1]}@")
        return Stamp("" if is_own else Path(found[1]).name, datetime.date.fromisoformat(found[2]))
    return Stamp(Path(version).stem, None) if version else None
