"""A pack under the importer's names: prefixed, so that it can come in more than once, or bound to them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from solvspec.interpreter.entries import moving
from solvspec.interpreter.entries.dependencies import PLACEHOLDER, reachable
from solvspec.interpreter.errors import SpecError, suggest
from solvspec.interpreter.files.documents import Mapped, plain
from solvspec.interpreter.formats.renaming import renamed_format
from solvspec.interpreter.language.parser import substituted
from solvspec.interpreter.loading import rewriting
from solvspec.interpreter.loading.merging import DECLARED, LET_OF
from solvspec.interpreter.loading.naming import check_local, check_name
from solvspec.interpreter.loading.overlay import ORIGINAL, Binding, Draft
from solvspec.interpreter.loading.rewriting import Rewriter, Step
from solvspec.interpreter.model import Place
from solvspec.interpreter.numerals import exact, flag

_WITH_PLACEHOLDERS = ("description", "message", "hint", "warn")
_KEPT = ("source", "values", "labels")


def _kept(rewriter: Rewriter, value: Any, place: Place) -> Any:
    return value


class _Renamer(Rewriter):
    def __init__(self, pack: Draft, names: Mapping[str, str]) -> None:
        self.names = names
        self.labels = {name: entry.get("labels", ()) for name, (_, entry) in pack.entries.items()}
        self.owner = ""  # the entry that is being copied, by its name in the pack
        self.let = Mapped()  # the local names of that entry

    def name(self, name: str, place: Place) -> str:
        return self.names.get(name, name)

    def text(self, text: str, place: Place) -> str:
        return text

    def formula(self, text: str, place: Place) -> str:
        def renamed(name: str) -> str:
            whole = self._written_out(name)
            if whole != name and self.name(whole, place) == self._written_out(name, renamed=True):
                return name
            new = self.name(whole, place) if whole.partition(".")[0] not in self.let else name
            if new != name and (head := new.partition(".")[0]) in self.let:
                check_local(head, self.let.at(head), [head])
            return new

        return text if exact(text) is not None else substituted(text, place, renamed)

    def _written_out(self, name: str, renamed: bool = False) -> str:
        """What a name that starts with a local name stands for, in the pack or once that is renamed."""
        for _ in self.let:
            head, dot, rest = name.partition(".")
            if dot and head in self.let:
                start = self.let[head].strip()
                name = f"{self.names.get(start, start) if renamed else start}.{rest}"
        return name

    def entry(self, written: Any, place: Place) -> Any:
        outer = self.let
        lets = [written[key] for key in ("let", *LET_OF.values()) if key in written]
        if lets or "methods" in written:
            self.let = Mapped()
            for let in lets:
                self.let.update(let)
                self.let.places.update(let.places)
        copied = super().entry(written, place)
        self.let = outer
        return copied

    def step_of(self, key: str, entry: Any) -> Step:
        if key in _KEPT or (key == "default" and entry[key] in self.labels.get(entry.get("type"), ())):
            return _kept
        if key in _WITH_PLACEHOLDERS:
            return lambda _, text, place: PLACEHOLDER.sub(lambda at: f"{{{self.name(at[1], place)}}}", text)
        return self._example if key == "examples" else super().step_of(key, entry)

    def _example(self, _: Rewriter, example: Mapped, place: Place) -> Mapped:
        """It is shown under the new names, but runs on the pack, whatever the importer amends."""
        copied = example.copy()
        copied.setdefault(ORIGINAL, (self.owner, example))
        for key in (key for key in ("given", "methods") if example.get(key)):
            copied[key] = self.mapping(example[key], place, lambda _: _kept, named=True)
        return copied


def _new_names(pack: Draft, lead: str, share: list[str], bind: Mapped, place: Place) -> dict[str, str]:
    columns = {
        f"{name}.{column}": (name, column)
        for name, (_, entry) in pack.entries.items()
        for column in entry.get("columns", ())
    }
    for name in (*share, *bind):
        if name not in pack.entries and not (name in columns and name in bind and columns[name][0] in bind):
            raise SpecError(
                f"{bind.places.get(name, place)}: the pack has no {name!r} to share or bind."
                f"{suggest(name, pack.entries)} A column is bound only together with its table."
            )
    names = {name: bind.get(name) or (name if name in share else lead + name) for name in pack.entries}
    return names | {name: bind.get(name) or f"{names[table]}.{own}" for name, (table, own) in columns.items()}


class _Reader(_Renamer):
    """Notes the names that an entry holds, apart from those in its examples."""

    def __init__(self, pack: Draft) -> None:
        super().__init__(pack, {})
        self.seen: list[str] = []

    def name(self, name: str, place: Place) -> str:
        self.seen.append(name)
        return name

    def step_of(self, key: str, entry: Any) -> Step:
        return _kept if key == "examples" else super().step_of(key, entry)


def _narrowed(pack: Draft, wanted: list[str], place: Place) -> Draft:
    for name in (each for each in wanted if each not in pack.entries):
        raise SpecError(f"{place}: the pack has no {name!r} to bring in.{suggest(name, pack.entries)}")

    def read_by(name: str) -> list[str]:
        (reader := _Reader(pack)).entry(pack.entries[name][1], place)
        owners = (each if each in pack.entries else each.rpartition(".")[0] for each in reader.seen)
        return [each for each in owners if each in pack.entries]

    kept = reachable(wanted, read_by)
    entries = {name: entry for name, entry in pack.entries.items() if name in kept}
    return replace(pack, entries=entries, limits={}, annexes={key: {} for key in pack.annexes})


def imported(pack: Draft, prefix: str, options: Mapping[str, Any], place: Place) -> Draft:
    check_name(prefix, place)
    pack = _narrowed(pack, options["only"], place) if options.get("only") else pack
    lead = f"{prefix}." if flag(options.get("prefix") or "true") else ""
    share, bind = options.get("share") or [], options.get("bind") or Mapped()
    renamer = _Renamer(pack, _new_names(pack, lead, share, bind, place))
    entries, bindings = {}, []
    for name, (section, entry) in pack.entries.items():
        renamer.owner = name
        copied = renamer.entry(entry, place)
        copied.pop(DECLARED, None)  # a local name may now be written out
        if name not in bind:
            entries[renamer.names[name]] = (section, copied)
            continue
        own = copied.get("columns", {})
        columns = {column: each for column, each in own.items() if f"{name}.{column}" not in bind}
        bindings.append(Binding(name, bind[name], section, bind.at(name), columns))
    bindings += [
        Binding(name, bind[name], "", bind.at(name), {}) for name in bind if name not in pack.entries
    ]
    steps: dict[str, Step] = {
        "charts": rewriting.entry_or_formula,
        "forms": rewriting.form,
    }
    annexes = {
        key: {lead + name: plain(step(renamer, each, place)) for name, each in pack.annexes[key].items()}
        for key, step in steps.items()
    }
    annexes["taxonomies"] = pack.annexes["taxonomies"]
    annexes["formats"] = {
        lead + name: renamed_format(each, renamer.names) for name, each in pack.annexes["formats"].items()
    }
    annexes |= moving.renamed(pack.annexes, lambda name: renamer.name(name, place))
    return replace(pack, entries=entries, shared=frozenset(share), bindings=tuple(bindings), annexes=annexes)
