"""What an audit pack says besides its figures: its regime, its warnings, and whose specs it holds."""

from __future__ import annotations

import datetime
import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from solvspec.interpreter.entries.dependencies import PLACEHOLDER
from solvspec.interpreter.errors import first_few
from solvspec.interpreter.files import library
from solvspec.interpreter.model import Model
from solvspec.reports.audit.archive import CONTENTS, Differs
from solvspec.reports.audit.contents import Regime
from solvspec.reports.audit.places import OWN, SHIPPED

_EARLIER = Path(__file__).with_name("earlier_specs.json")  # by release, the digest of each regime's folder
_TELLING_LENGTH = 20  # of a part of a spec's text, by which a warning is known however it is framed


def check_name(regime: Regime, root: Path, own_name: str) -> None:
    """The name must choose the very version that was computed."""
    name, _, day = regime.name.rpartition("@") if regime.version else (regime.name, "", "")
    in_force = [each for each in library.versions(root) if each <= day] if regime.version else [""]
    try:
        is_dated = not regime.version or datetime.date.fromisoformat(day).isoformat() == day
    except ValueError:
        is_dated = False
    if name != own_name or not is_dated or in_force[-1:] != [regime.version]:
        used = f"{own_name}@{regime.version}" if regime.version else own_name
        raise Differs(f"{CONTENTS} names the regime {regime.name}, but the run used {used}.")


def _spec_texts(model: Model) -> Iterator[str]:
    parts = (part for entry in model.entries() for part in (entry, *getattr(entry, "methods", {}).values()))
    texts = [*model.warnings]
    for part in parts:
        texts += [part.warn, getattr(part, "default_warning", ""), *(each.message for each in part.checks)]
    longest = (max(PLACEHOLDER.sub("\0", text).split("\0"), key=len).strip() for text in texts)
    return (text for text in longest if len(text) >= _TELLING_LENGTH)


def check_warnings(
    model: Model, listed: Sequence[str], found: Sequence[str], same_release: bool
) -> list[str]:
    """Returns notes. Another release words its own warnings otherwise, but not those of the pack's specs."""
    texts, notes = set(_spec_texts(model)), []
    unmatched = [each for each in listed if each not in found]
    for warning in (each for each in found if each not in listed):
        quoted = [text for text in texts if text in warning]
        reworded = [each for each in listed if any(text in each for text in quoted)]
        if same_release or (quoted and not reworded):
            raise Differs(f"{CONTENTS} leaves out or alters a warning of the run: {warning}")
        unmatched = [each for each in unmatched if each not in reworded]
        if not reworded:
            notes.append(f"this release also warns: {warning}")
    return notes + [f"listed in the pack, but not found again: {each}" for each in unmatched]


def whose_specs(root: Path, shipped: Path) -> tuple[str, bool]:
    """In words, and whether every regime that bears a shipped name is one that some release shipped."""
    earlier: dict[str, dict[str, str]] = json.loads(_EARLIER.read_bytes())
    found, altered = [], False
    for folder in sorted((root / SHIPPED).glob("*/")):
        digest, ours = library.content_digest(folder), shipped / folder.name
        releases = [release for release, digests in earlier.items() if digests.get(folder.name) == digest]
        if ours.is_dir() and digest == library.content_digest(ours):
            found.append(f"{folder.name} is as this solvspec ships it")
        elif releases:
            found.append(f"{folder.name} is as solvspec {releases[-1]} shipped it, and has changed since")
        else:
            altered = True
            found.append(
                f"{folder.name} is NOT as solvspec ships it ({first_few(_changed(folder, ours), 3)})"
            )
    if own := sorted(each.name for each in (root / OWN).glob("*")):
        found.append(f"the maker's own: {', '.join(own)}")
    return "; ".join(found), not altered


def _changed(folder: Path, ours: Path) -> list[str]:
    theirs, own = (
        {each.relative_to(top).as_posix(): each.read_bytes() for each in top.rglob("*.yaml")}
        for top in (folder, ours)
    )
    return sorted(name for name in theirs | own if theirs.get(name) != own.get(name))
