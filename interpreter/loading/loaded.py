"""The checked model of a regime, from the cache for as long as its files are unchanged."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from solvspec.interpreter.errors import Error
from solvspec.interpreter.files.cache import remembered
from solvspec.interpreter.files.library import Reference, content_digest
from solvspec.interpreter.model import Model


@dataclass(frozen=True)
class Outline:
    """One change in the history of a regime. Equal ones are the same change."""

    version: str
    title: str
    names: frozenset[str]  # the entries that it touches


@dataclass(frozen=True)
class _Loaded:
    model: Model
    roots: dict[Path, str]
    outline: tuple[Outline, ...]


def _loaded(reference: Reference) -> _Loaded:
    def build() -> _Loaded:
        from solvspec.interpreter.loading.loader import read_chain

        chain = read_chain(reference)
        changes = tuple(Outline(each.version, each.title, each.names) for each in chain.changes)
        return _Loaded(chain.model(), chain.roots, changes)

    def is_current(found: _Loaded) -> bool:
        try:
            return all(content_digest(root) == digest for root, digest in found.roots.items())
        except Error:
            return False

    return remembered(("model", reference.version_label, str(reference.root)), build, is_current)


def model_of(reference: Reference) -> Model:
    return _loaded(reference).model


def spec_roots(reference: Reference) -> list[Path]:
    """The files and folders that the model is read from."""
    return list(_loaded(reference).roots)


def outline(reference: Reference) -> tuple[Outline, ...]:
    return _loaded(reference).outline


def model_after(reference: Reference, count: int) -> Model:
    """The model after only the first `count` changes of its outline."""

    def build() -> Model:
        from solvspec.interpreter.loading.loader import read_chain

        return read_chain(reference).model(count)

    return remembered(("partial", model_of(reference).digest, str(reference.root), count), build)
