"""Reads the files of a regime into its chain of changes, and a chain into a checked model."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from solvspec.interpreter.checking.checker import checked
from solvspec.interpreter.errors import InputError, SpecError
from solvspec.interpreter.files import documents, layouts, library
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.files.library import Reference
from solvspec.interpreter.loading import schema
from solvspec.interpreter.loading.build import build
from solvspec.interpreter.loading.importing import imported
from solvspec.interpreter.loading.overlay import Change, Draft
from solvspec.interpreter.loading.templates import Templates, expanded
from solvspec.interpreter.model import Model, Place
from solvspec.interpreter.numerals import flag

HEAD = "regime.yaml"


@dataclass
class Chain:
    """The original act, then each named change. `roots` has the digest of every file or folder read."""

    changes: list[Change] = field(default_factory=list)
    roots: dict[Path, str] = field(default_factory=dict)

    def model(self, count: int | None = None) -> Model:
        """The model after the first `count` changes, or after all."""
        return checked(build(_draft(self.changes[:count]), self.digest(count)))

    def digest(self, count: int | None = None) -> str:
        parts = [*self.roots.values(), *(change.version for change in self.changes[:count])]
        return hashlib.sha256("\0".join(parts).encode()).hexdigest()


def read_chain(reference: Reference) -> Chain:
    chain = Chain()
    chain.changes = _Reader(chain.roots).changes(reference, ())
    return chain


def _draft(changes: Sequence[Change]) -> Draft:
    draft = Draft()
    for change in changes:
        draft.apply(change)
    return draft


@lru_cache(maxsize=500)
def _document(content: bytes, shown: str, path: Path) -> Mapped:
    """The versions of a regime share most of their files.

    `path` is in the key, as `file` is resolved in place.
    """
    found = documents.parse(content, shown, SpecError)
    if len(found) != 1:
        raise SpecError(f"{shown}: holds {len(found)} YAML documents. A spec file holds exactly one.")
    document = documents.versioned(found[0], shown, layouts.SPEC, SpecError)
    schema.validate(document)
    return document


def _spec_files(folder: Path, shown: str) -> list[Path]:
    """The files of one version, in the order in which they apply."""
    paths, head = library.spec_files(folder, "*.yaml"), folder / HEAD
    if head in paths:
        document = _document(documents.read_bytes(head, SpecError), f"{shown}/{HEAD}", head)
        # Only on request, as a folder may also hold data files or drafts.
        if flag(document.get("folders") or "false"):
            paths += [each for each in library.spec_files(folder, "*/*.yaml") if each.parent.name != "data"]
    return sorted(paths, key=lambda path: (path != head, "-".join(path.relative_to(folder).parts)))


class _Reader:
    def __init__(self, roots: dict[Path, str]) -> None:
        self.roots = roots
        self.templates = Templates()  # as they stand after the changes read so far

    def changes(self, reference: Reference, above: tuple[Path, ...]) -> list[Change]:
        root = reference.root
        if root in above:
            raise SpecError(f"{reference.name}: a cycle: it extends or imports itself. Remove one link.")
        self.roots[root] = library.content_digest(root)
        above = (*above, root)
        if not reference.version:
            return self.version(reference.name, [(root, reference.name)], above, [])
        shown = f"specs/{root.name}" if reference.name == root.name else reference.name
        found: list[Change] = []
        for day in library.versions(root):
            if day <= reference.version:
                paths = _spec_files(root / day, f"{shown}/{day}")
                if not paths:
                    raise SpecError(f"{shown}/{day}: holds no spec. Add a {HEAD}, or remove the folder.")
                files = [(path, f"{shown}/{path.relative_to(root).as_posix()}") for path in paths]
                found = self.version(f"{reference.name}@{day}", files, above, found)
        return found

    def version(
        self, label: str, files: list[tuple[Path, str]], above: tuple[Path, ...], before: list[Change]
    ) -> list[Change]:
        read = [
            (_document(documents.read_bytes(path, SpecError), shown, path), path) for path, shown in files
        ]
        head, head_path = read[0]
        if head.get("extends"):
            if before:
                raise SpecError(f"{head.at('extends')}: only a first version can extend. Remove the key.")
            before = self.changes(self.link(head["extends"], head.at("extends"), head_path), above)
        name = head.get("name") or Path(label.rpartition("@")[0] or label).stem
        changes, paths = [], []
        for document, path in read:
            if document is not head and document.get("extends"):
                raise SpecError(f"{document.at('extends')}: 'extends' belongs in {HEAD}. Move it there.")
            for part in (document, *(document.get("changes") or ())):
                self.resolve_files(part, path)
                title = part.get("title") or (name if part is head else path.stem)
                is_head = part is head and (len(read) == 1 or path.name == HEAD)
                packs = self.packs(part, path, above)
                changes.append(Change(name, label, title, (part,), part if is_head else None, packs))
                paths.append(path)
        if before:
            later = (self.with_uses([each], [path])[0] for each, path in zip(changes, paths, strict=True))
            return [*before, *later]
        changes = self.with_uses(changes, paths)
        parts = tuple(part for change in changes for part in change.parts)
        packs = tuple(pack for change in changes for pack in change.packs)
        return [Change(name, label, changes[0].title, parts, changes[0].head, packs, original=True)]

    def with_uses(self, changes: list[Change], paths: list[Path]) -> list[Change]:
        """Parts that apply together, each after the entries that it makes from templates."""
        self.templates, made = expanded(self.templates, [change.parts[0] for change in changes])
        for parts, path in zip(made, paths, strict=True):
            for part in parts:
                self.resolve_files(part, path)
        return [replace(each, parts=(*parts, *each.parts)) for each, parts in zip(changes, made, strict=True)]

    def link(self, text: str, place: Place, path: Path) -> Reference:
        try:
            return library.find(text, None, path.parent)
        except InputError as cause:
            raise SpecError(f"{place}: {cause}") from None

    def packs(self, part: Mapped, path: Path, above: tuple[Path, ...]) -> tuple[Draft, ...]:
        found = []
        for prefix, entry in (part.get("imports") or {}).items():
            place = part["imports"].at(prefix)
            options = {"from": entry} if isinstance(entry, str) else entry
            pack = _draft(_Reader(self.roots).changes(self.link(options["from"], place, path), above))
            found.append(imported(pack, prefix, options, place))
        return tuple(found)

    def resolve_files(self, part: Mapped, path: Path) -> None:
        for entry in (part.get("parameters") or {}).values():
            if entry.get("file"):
                target = (path.parent / entry["file"]).resolve()
                if not target.is_relative_to(path.parent) or not target.is_file():
                    raise SpecError(
                        f"{entry.at('file')}: there is no file {entry['file']!r} in the spec's own folder. "
                        "Put it there, as a file and not a link, or correct the name."
                    )
                if not any(target.is_relative_to(root) for root in self.roots):
                    self.roots[target] = library.content_digest(target)
                entry["file"] = str(target)
