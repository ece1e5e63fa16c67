"""What a blank case asks for: the figures, tables and choices that its targets can use."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from solvspec.interpreter import dependencies, numerals, syntax
from solvspec.interpreter.errors import InputError, suggest
from solvspec.interpreter.model import (
    CASE_CURRENCY,
    EXCHANGE_RATE,
    FLAG,
    NUMBER,
    TEXT,
    Described,
    Formula,
    Method,
    Model,
    Quantity,
    Table,
)

# The sheets of the workbook, beside one for each table.
CASE, INPUTS, METHODS, LISTS = "Case", "Inputs", "Methods", "Lists"
SHEET_NAME_LENGTH = 31

_UNITS = {"money": "amount", "rate": "rate, like 3.5%", "count": "count", "years": "years"}


@dataclass(frozen=True)
class Section:
    title: str
    entries: Sequence[Quantity | Table]


@dataclass(frozen=True)
class Template:
    model: Model
    regime: str  # as the case will name it
    date: datetime.date | None
    targets: Sequence[str]
    sections: Sequence[Section]
    choices: Sequence[Quantity | Table]  # those with several methods
    only_for: Mapping[str, str]  # what no default method reads, and the choice that does

    @property
    def tables(self) -> list[Table]:
        return [each for section in self.sections for each in section.entries if isinstance(each, Table)]

    def columns(self, table: Table) -> list[Quantity]:
        return [self.model.quantities[f"{table.name}.{short}"] for short in table.columns]

    def article(self, entry: Described) -> str:
        return entry.source.at if entry.source else ""

    def meaning(self, entry: Described) -> str:
        """The description, or the hint, with the figures that it names."""

        def figure(name: str) -> str:
            quantity = self.model.quantities.get(name)
            cell = quantity.cells.get(()) if quantity else None
            if quantity is None or cell is None or isinstance(cell, str | Formula):
                return name
            return numerals.show(cell, quantity.unit)

        text = entry.description or entry.hint
        return " ".join(
            dependencies.PLACEHOLDER.sub(lambda found: figure(found[1]), text).replace("`", "").split()
        )

    def unit(self, quantity: Quantity) -> str:
        if quantity.type == NUMBER:
            sign = ", zero or less" if quantity.maximum == 0 else ""
            return _UNITS.get(quantity.unit, "number") + sign
        if quantity.type in self.model.tables:
            return f"{', '.join(self.model.tables[quantity.type].key) or 'row number'} in {quantity.type}"
        return {FLAG: "yes or no", TEXT: "text"}.get(quantity.type, "from the list")

    def labels(self, name: str) -> Sequence[str]:
        """What a drop-down list offers for a type or an axis."""
        return (
            ("yes", "no") if name == FLAG else self.model.axes[name].labels if name in self.model.axes else ()
        )

    def if_blank(self, entry: Quantity | Table) -> str:
        if entry.name in self.only_for and getattr(entry, "default", None) is None:
            return f"Needed only for {self.only_for[entry.name]}"
        methods = [each for each in _by_default(entry) if _computes(each)]
        if methods:
            return "Computed" if methods[-1].when is None else "Computed, if its data are given"
        if isinstance(entry, Table):
            return "No rows" if entry.optional else "Asked for"
        if entry.default is not None:
            text = " ".join(entry.default.text.split()).strip("'")
            text = {CASE_CURRENCY: "the case's currency", "true": "yes", "false": "no"}.get(text, text)
            return f"Taken as {text}" if len(text) < 60 else "Taken from other figures"
        return "Asked for where needed" if entry.optional or entry.kind == "column" else "Asked for"


def _computes(method: Method) -> bool:
    return bool(method.formula or method.rows)


def _by_default(entry: object) -> Iterator[Method]:
    """The methods that a run may take when the case chooses none."""
    for method in getattr(entry, "methods", {}).values():
        yield method
        if method.when is None:
            return


def _reads(model: Model, methods: Sequence[Method]) -> list[str]:
    formulas = [each for method in methods for each in (*dependencies.formulas(method), method.when) if each]
    names = [name for each in formulas for name in syntax.names_in(each.tree)]
    return [name for name in (*names, *(axis for each in methods for axis in each.rows)) if model.entry(name)]


def _walk(model: Model, start: Sequence[str], found: dict[str, None]) -> None:
    """Adds what the default methods read, nearest first."""
    pending = list(start)
    for name in pending:
        entry = model.entry(name)
        if name in found or entry is None:
            continue
        found[name] = None
        if name in model.contexts:
            pending += filter(
                None, [model.contexts[name].rows]
            )  # what it changes is read elsewhere, if at all
        elif getattr(entry, "methods", None):
            pending += _reads(model, list(_by_default(entry)))
        else:
            pending += dependencies.uses(model, name)
        if isinstance(entry, Quantity) and entry.currency:
            pending.append(EXCHANGE_RATE + entry.currency.lower())


def _askable(model: Model, name: str, in_tree: set[str]) -> Quantity | Table | None:
    """Inputs and tables, the rules that a case must supply, and the charges that it may well know."""
    if name in model.tables:
        return model.tables[name]
    quantity = model.quantities.get(name)
    if quantity is None or quantity.kind in ("column", "parameter"):
        return None
    supplied = quantity.unavailable or not all(map(_computes, quantity.methods.values()))
    return (
        quantity if quantity.kind == "input" or supplied or (name in in_tree and not quantity.over) else None
    )


def _parts(model: Model, name: str) -> list[str]:
    quantity = model.quantities.get(name)
    if quantity is None or quantity.kind != "rule":
        return []
    matrices = [model.quantities[each] for each in dependencies.uses(model, name) if each in model.quantities]
    return list(dict.fromkeys([*quantity.parts, *(member for each in matrices for member in each.members)]))


def plan(model: Model, regime: str, date: datetime.date | None, targets: Sequence[str]) -> Template:
    targets = list(targets or model.headline)
    if not targets:
        raise InputError(f"{model.version} has no headline figures. Name what to compute with --target.")
    for name in targets:
        if name not in model.quantities and name not in model.tables:
            raise InputError(f"{name!r} is not a figure of {model.version}.{suggest(name, model.quantities)}")
    found: dict[str, None] = {}
    _walk(model, targets, found)
    usual, only_for = list(found), {}
    choices = []
    pending = list(found)
    for name in pending:
        entry = model.quantities.get(name) or model.tables.get(name)
        others = [each for each in entry.methods.values() if each not in _by_default(entry)] if entry else []
        if (
            entry
            and sum(map(_computes, entry.methods.values())) > (0 if others else 1)
            and len(entry.methods) > 1
        ):
            choices.append(entry)
        for key, method in entry.methods.items() if entry else ():
            if method in others:
                before = len(found)
                _walk(model, _reads(model, [method]), found)
                added = list(found)[before:]
                only_for |= dict.fromkeys(added, f"the method {key} of {name}")
                pending += added

    in_tree = {part for name in found for part in _parts(model, name)} - set(targets)
    asked = {name: entry for name in found if (entry := _askable(model, name, in_tree))}
    main = [part for name in targets for part in _parts(model, name)]
    if any(_parts(model, each) for each in main) and len(main) < 5:
        main = [each for part in main for each in (part, *_parts(model, part))]
    groups: dict[str, list[str]] = {}
    for name in usual:
        if name in asked and name not in main:
            groups.setdefault(name.partition(".")[0], []).append(name)
    sections = [Section("Main figures", [asked[name] for name in dict.fromkeys(main) if name in asked])]
    rest = []
    for prefix, names in groups.items():
        head = model.entry(prefix)
        if len(names) > 1:
            sections.append(
                Section(
                    head.title if head else prefix.replace("_", " ").capitalize(),
                    [asked[name] for name in sorted(names)],
                )
            )
        else:
            rest.append(asked[names[0]])
    sections.append(Section("Further figures", rest))
    sections.append(Section("For other methods", [asked[name] for name in sorted(only_for) if name in asked]))
    sections = [each for each in sections if each.entries]
    if len(sections) == 1:
        sections = [replace(sections[0], title="Figures")]
    return Template(
        model, regime, date, targets, sections, sorted(choices, key=lambda each: each.name), only_for
    )
