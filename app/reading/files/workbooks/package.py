"""The parts of a zipped workbook, found as its relationships name them."""

from __future__ import annotations

import posixpath
import zipfile
from functools import cache
from typing import NamedTuple
from urllib.parse import unquote

from solvspec.reading.files.workbooks.grid import stream


@cache
def local(name: str) -> str:
    return name.rpartition(":")[2]


def _key(name: str) -> str:
    """Letter case, escapes and the kind of slash do not tell parts apart."""
    return posixpath.normpath("/" + unquote(name).replace("\\", "/").lstrip("/")).lower()


class Link(NamedTuple):
    kind: str
    part: str


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        self.members = {_key(each): each for each in archive.namelist()}

    def member(self, part: str) -> str:
        return self.members[_key(part)]

    def elements(self, part: str) -> list[tuple[str, dict[str, str]]]:
        found = []
        stream(
            self.archive,
            self.member(part),
            lambda name, given: found.append((local(name), {local(key): given[key] for key in given})),
        )
        return found

    def links(self, part: str = "") -> dict[str, Link]:
        """By identifier, those of a part or of the package itself."""
        folder, name = posixpath.split(_key(part))
        listed = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            each["Id"]: Link(
                each["Type"].rpartition("/")[2], posixpath.join(folder, each["Target"].replace("\\", "/"))
            )
            for element, each in (self.elements(listed) if _key(listed) in self.members else ())
            if element == "Relationship"
        }
