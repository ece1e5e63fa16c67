"""The models that a regime passes through, change by change. Each is built from the one before."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace

from solvspec.interpreter import model as m
from solvspec.interpreter.checking.checker import rechecked, with_recurrences
from solvspec.interpreter.checking.kinds import Kind
from solvspec.interpreter.entries import changes, dependencies
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.loading.build import build
from solvspec.interpreter.loading.loader import Chain, read_chain
from solvspec.interpreter.loading.overlay import Draft


def _checked_against(entry: changes.Entry) -> Iterator[tuple[str, str]]:
    parts = (entry, *getattr(entry, "methods", {}).values())
    checks = [check for part in parts for check in part.checks]
    shown = (name for check in checks for name in dependencies.PLACEHOLDER.findall(check.message))
    names = (*changes.mentions(entry), *changes.named_in(check.require for check in checks), *shown)
    return ((entry.name, name) for name in (*names, *getattr(entry, "set", ())))


@dataclass(frozen=True)
class _Stage:
    draft: Draft
    built: m.Model  # before the checker fills in its rules
    model: m.Model
    kinds: dict[str, Kind]


class History:
    def __init__(self) -> None:
        self.drafts: dict[Reference, tuple[Chain, list[Draft]]] = {}
        self.readers = changes.Readers(_checked_against)
        self.last: _Stage | None = None

    def draft(self, reference: Reference, count: int) -> tuple[Draft, str]:
        if reference not in self.drafts:
            self.drafts[reference] = read_chain(reference), [Draft()]
        chain, drafts = self.drafts[reference]
        while len(drafts) <= count:
            draft = Draft(**{key: copy(value) for key, value in vars(drafts[-1]).items()})
            draft.apply(chain.changes[len(drafts) - 1])
            drafts.append(draft)
        return drafts[count], chain.digest(count)

    def model(self, reference: Reference, count: int) -> m.Model:
        """After the first `count` changes. An entry that is as in the last model is the same object."""
        (draft, digest), last = self.draft(reference, count), self.last
        built = with_recurrences(build(draft, digest, (last.draft, last.built) if last else None))
        if last is None:
            self.last = _Stage(draft, built, *rechecked(built, {each.name for each in built.entries()}, {}))
            return self.last.model
        readers = self.readers.of(built.entries())

        def reading(names: set[str]) -> set[str]:
            """An axis, a table or a context passes a change on to its own readers."""
            direct = (reader for name in names for reader in readers[name])
            return dependencies.reachable(
                direct, lambda each: () if each in built.quantities else readers[each]
            )

        changed = changes.differing(last.built, built)
        stale = changed | reading(changed)
        while True:
            settled = {name: each for name, each in last.model.quantities.items() if name not in stale}
            known = {name: kind for name, kind in last.kinds.items() if name not in stale}
            model, kinds = rechecked(replace(built, quantities={**built.quantities, **settled}), stale, known)
            further = reading({name for name in stale if kinds.get(name) != last.kinds.get(name)})
            if further <= stale:
                self.last = _Stage(draft, built, model, kinds)
                return model
            stale |= further
