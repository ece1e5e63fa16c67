"""What differs between two models of one regime, and all that rests on it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

from solvspec.interpreter import model as m
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries import dependencies

Entry = m.Quantity | m.Axis | m.Table | m.Context


def differing(old: m.Model, new: m.Model) -> set[str]:
    """The entries that were added, removed or amended."""
    before, after = ({entry.name: entry for entry in model.entries()} for model in (old, new))
    pairs = ((name, before.get(name), after.get(name)) for name in before | after)
    return {name for name, was, now in pairs if was is not now and was != now}


def named_in(formulas: Iterable[m.Formula | None]) -> list[str]:
    return [name for each in formulas if each for name in s.names_in(each.tree)]


def dimensions(entry: Entry | None) -> Iterator[str]:
    """The axes and tables that a quantity runs over, or whose label it holds."""
    if isinstance(entry, m.Quantity):
        yield from (axis.removesuffix(m.TWIN) for axis in (*entry.over, entry.type))


def mentions(entry: Entry) -> list[str]:
    """Every name whose value or definition can decide the entry's value. Its checks decide none."""
    conditions = (method.when for method in getattr(entry, "methods", {}).values())
    found = [*named_in((*dependencies.formulas(entry), *conditions)), *dimensions(entry)]
    if isinstance(entry, m.Quantity):
        found += [*entry.members, *[m.EXCHANGE_RATE + entry.currency.lower()] * bool(entry.currency)]
    elif isinstance(entry, m.Table):
        found += [axis for method in entry.methods.values() for axis in method.rows]
        found += [f"{entry.name}.{column}" for column in entry.key]
    elif isinstance(entry, m.Context):
        found.append(entry.rows)
    return found


class Readers:
    """Who reads each name. Successive models share most entries, and each is looked into once."""

    def __init__(self, reads: Callable[[Entry], Iterable[tuple[str, str]]]) -> None:
        """`reads` gives an entry's pairs of a reader and a name that it reads."""
        self.reads = reads
        self.known: dict[str, tuple[Entry, list[tuple[str, str]]]] = {}

    def of(self, entries: Iterable[Entry]) -> dict[str, list[str]]:
        found: dict[str, list[str]] = defaultdict(list)
        for entry in entries:
            if self.known.get(entry.name, (None,))[0] is not entry:
                self.known[entry.name] = entry, list(self.reads(entry))
            for reader, name in self.known[entry.name][1]:
                found[name].append(reader)
        return found
