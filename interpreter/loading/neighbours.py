"""The other versions that a case may hold data for."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from solvspec.interpreter.errors import Error
from solvspec.interpreter.files import library
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.loading import loaded
from solvspec.interpreter.model import Model


@dataclass(frozen=True)
class OtherVersions:
    """Those in `known`, then the latest, the next and the last one before.

    Each is loaded only when its turn comes, which is when a case holds something that `model` lacks.
    """

    model: Model
    known: tuple[Model, ...] = ()
    load: Callable[[Reference], Model] = loaded.model_of
    folder: Path = Path()  # that a regime's path is relative to

    def __iter__(self) -> Iterator[Model]:
        yield from (each for each in self.known if each.digest != self.model.digest)
        dated = [version for version, _ in self.model.changes if not version.endswith((".yaml", ".yml"))]
        with suppress(Error):  # a fault in another version is no concern of this run
            for own in (library.find(each, folder=self.folder) for each in dated[-1:]):
                days = library.versions(own.root) if own.version else []
                earlier = [day for day in days if day < own.version]
                later = [day for day in days if day > own.version]
                for day in dict.fromkeys((*later[-1:], *later[:1], *earlier[-1:])):
                    yield self.load(replace(own, version=day, asked=day))
