"""The checked model of a regime, from the cache for as long as its files are unchanged."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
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
    description: str = field(default="", compare=False)


@dataclass(frozen=True)
class _Loaded:
    model: Model
    roots: dict[Path, str]
    outline: tuple[Outline, ...]


_HELD: ContextVar[dict[tuple[str, ...], _Loaded] | None] = ContextVar("held", default=None)


def _loaded(reference: Reference) -> _Loaded:
    def build() -> _Loaded:
        from solvspec.interpreter.loading.loader import read_chain

        chain = read_chain(reference)
        changes = tuple(
            Outline(each.version, each.title, each.names, each.description) for each in chain.changes
        )
        return _Loaded(chain.model(), chain.roots, changes)

    def is_current(found: _Loaded) -> bool:
        try:
            return all(content_digest(root) == digest for root, digest in found.roots.items())
        except Error:
            return False

    key, held = ("model", reference.version_label, str(reference.root)), _HELD.get()
    if held is None:
        return remembered(key, build, is_current)
    if key not in held:
        held[key] = remembered(key, build, is_current)
    return held[key]


@contextmanager
def held() -> Iterator[None]:
    """Within it, the files of each regime are looked at only once."""
    token = _HELD.set({})
    try:
        yield
    finally:
        _HELD.reset(token)


def model_of(reference: Reference) -> Model:
    return _loaded(reference).model


def spec_roots(reference: Reference) -> list[Path]:
    """The files and folders that the model is read from."""
    return list(_loaded(reference).roots)


def outline(reference: Reference) -> tuple[Outline, ...]:
    return _loaded(reference).outline
