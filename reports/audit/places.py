"""Where each file of a run goes in its pack. No path of the machine that made the pack goes in."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files.library import Reference, shipped_folder, spec_files
from solvspec.interpreter.loading import loaded

INPUTS, SHIPPED, OWN = "inputs", "specs", "own-specs"


def _absolute(path: Path) -> Path:
    return Path(os.path.abspath(path))


def _below(folder: str, paths: Sequence[Path]) -> dict[Path, str]:
    """The files keep their places relative to each other, so that the paths written in
    them still lead there.
    """
    try:
        top = Path(os.path.commonpath([each.parent for each in paths])) if paths else Path()
    except ValueError:  # on several drives
        found = {each: f"{folder}/{each.relative_to(each.anchor).as_posix()}" for each in paths}
        if len(set(found.values())) < len(found):
            raise InputError("two of the run's files have one path on two drives. Rename one.") from None
        return found
    return {each: f"{folder}/{each.relative_to(top).as_posix()}" for each in paths}


class Places:
    def __init__(self, reference: Reference, inputs: Sequence[Path]) -> None:
        roots, library = loaded.spec_roots(reference), shipped_folder().resolve()
        shipped = {each: f"{SHIPPED}/{each.name}" for each in roots if each.parent == library}
        own = _below(OWN, [each for each in roots if each not in shipped])
        self.members = _below(INPUTS, [_absolute(each) for each in inputs]) | shipped | own
        self.spelt = {str(each): self.member(each) for each in inputs}
        for root, member in own.items():
            self.spelt[str(root)] = self.spelt[root.as_posix()] = member
        if reference.root in own:
            self.spelt[reference.name] = own[reference.root]
        spellings = "|".join(map(re.escape, sorted(self.spelt, key=len, reverse=True)))
        self.pattern = re.compile(rf"(?<![\w/\\.-])(?:{spellings or '(?!)'})(?![\w-])")

    def member(self, path: Path) -> str:
        return self.members[_absolute(path)]

    def files(self) -> Iterator[tuple[Path, str]]:
        found: dict[str, Path] = {}
        for root, member in self.members.items():
            if root.is_dir():
                found |= {f"{member}/{each.relative_to(root).as_posix()}": each for each in spec_files(root)}
            else:
                found[member] = root
        return ((found[member], member) for member in sorted(found))

    def rewrite(self, text: str) -> str:
        """With each path as the pack has it."""
        return self.pattern.sub(lambda found: self.spelt[found[0]], text)
