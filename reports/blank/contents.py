"""What a blank case asks for: the figures, tables and choices that its targets can use."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from solvspec.interpreter import numerals, syntax
from solvspec.interpreter.entries import dependencies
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
UNDER = " under "  # in a header, before the version that the column is for

WHERE_NEEDED = "Asked for where needed"

_FEW_PARTS = 5
_UNITS = {
    "money": "amount",
    "rate": "rate, like 3.5%",
    "count": "count",
    "years": "years",
    "date": "date, like 2026-12-31",
}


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
    needed: frozenset[str]  # what no other data can stand in for
    read: frozenset[str]  # all that the targets can read
    # The rest is set in a template for one insurer. A version goes by its key under a case's `under`.
    made_for: str = ""
    later: Mapping[str, Model] = field(default_factory=dict)
    shown_columns: Mapping[str, Sequence[str]] = field(default_factory=dict)
    one_row: frozenset[str] = frozenset()  # tables that stand among the single figures
    only_under: Mapping[str, str] = field(default_factory=dict)  # what only a later version reads
    again_under: Mapping[str, str] = field(default_factory=dict)  # what has another value in a later version
    stated: Mapping[str, str | Sequence[None]] = field(default_factory=dict)  # what the choices settle
    offered: Mapping[str, Sequence[str]] = field(default_factory=dict)
    blanks: Mapping[str, str] = field(default_factory=dict)  # what it means to leave a name blank

    @property
    def tables(self) -> list[Table]:
        return [each for section in self.sections for each in section.entries if isinstance(each, Table)]

    def columns(self, table: Table) -> dict[str, Quantity]:
        model = self.later.get(self.only_under.get(table.name, ""), self.model)
        shown = self.shown_columns.get(table.name, table.columns)
        return {short: model.quantities[f"{table.name}.{short}"] for short in shown}

    def article(self, entry: Described) -> str:
        """A convention has a heading in place of an article, which would read as a note on the figure."""
        return entry.source.at if entry.source and entry.source.confirmed != "convention" else ""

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
        if name in self.offered:
            return self.offered[name]
        return (
            ("yes", "no") if name == FLAG else self.model.axes[name].labels if name in self.model.axes else ()
        )

    def if_blank(self, entry: Quantity | Table) -> str:
        if entry.name in self.blanks:
            return self.blanks[entry.name]
        if (
            self.made_for
            and getattr(entry, "kind", "") != "column"
            and getattr(entry, "default", None) is None
        ):
            # What could stand in for it is not in a short template.
            if not entry.optional:
                return "Asked for"
            if isinstance(entry, Table):
                return "No rows"
        if entry.name in self.only_for and getattr(entry, "default", None) is None:
            return f"Needed only for {self.only_for[entry.name]}"
        methods = [each for each in _by_default(entry) if _computes(each)]
        if methods:
            return "Computed" if methods[-1].when is None else "Computed, if its data are given"
        if isinstance(entry, Table):
            return "No rows" if entry.optional else "Asked for" if entry.name in self.needed else "Not used"
        if entry.default is not None:
            text = " ".join(entry.default.text.split()).strip("'")
            text = {CASE_CURRENCY: "the case's currency", "true": "yes", "false": "no"}.get(text, text)
            return f"Taken as {text}" if len(text) < 60 else "Taken from other figures"
        certain = entry.name in self.needed and not entry.optional and entry.kind != "column"
        return "Asked for" if certain else WHERE_NEEDED


def _computes(method: Method) -> bool:
    return bool(method.formula or method.rows)


def _by_default(entry: object) -> list[Method]:
    """The methods that a run may take when the case chooses none."""
    methods: list[Method] = list(getattr(entry, "methods", {}).values())
    return methods[: next((n + 1 for n, each in enumerate(methods) if each.when is None), None)]


def _reads(model: Model, methods: Sequence[Method]) -> list[str]:
    formulas = [each for method in methods for each in (*dependencies.formulas(method), method.when) if each]
    names = [name for each in formulas for name in syntax.names_in(each.tree)]
    return [name for name in (*names, *(axis for each in methods for axis in each.rows)) if model.entry(name)]


def _walk(model: Model, start: Sequence[str], found: dict[str, None], bare: bool = False) -> None:
    """Adds what the default methods read, nearest first.

    If `bare`, only those of a case that gives nothing.
    """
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
            pending += _reads(model, _by_default(entry)[-1 if bare else 0 :])
            checked = (syntax.names_in(each.require.tree) for each in getattr(entry, "checks", ()))
            pending += () if bare else (each for names in checked for each in names)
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


def _for_other_methods(model: Model, found: dict[str, None]) -> dict[str, str]:
    """Adds what only a chosen method reads, and says which method that is."""
    only_for: dict[str, str] = {}
    pending = list(found)
    for name in pending:
        entry = model.entry(name)
        for key, method in list(getattr(entry, "methods", {}).items())[len(_by_default(entry)) :]:
            before = len(found)
            _walk(model, _reads(model, [method]), found)
            added = list(found)[before:]
            only_for |= dict.fromkeys(added, f"the method {key} of {name}")
            pending += added
    return only_for


def _main_figures(model: Model, targets: Sequence[str]) -> list[str]:
    """The top of the capital tree: with these alone, the targets can be computed."""
    main = []
    for name in targets:
        parts = _parts(model, name)
        for part in parts:
            main += [part, *(_parts(model, part) if len(parts) < _FEW_PARTS else ())]
    return list(dict.fromkeys(main))


def _sections(
    model: Model, asked: Mapping[str, Quantity | Table], main: Sequence[str], only_for: Mapping[str, str]
) -> list[Section]:
    groups: dict[str, list[str]] = {name.partition(".")[0]: [] for name in main}
    for name in asked:
        if name not in main and name not in only_for:
            groups.setdefault(name.partition(".")[0], []).append(name)
    # What stands alone, as a table often does, goes with the first group that reads it.
    further: list[str] = []
    for prefix, names in list(groups.items()):
        if len(names) == 1 and prefix not in main:
            readers = (
                each.name.partition(".")[0]
                for each in model.quantities.values()
                if _reads_directly(model, each, names[0])
            )
            counts = Counter(each for each in readers if each != prefix and len(groups.get(each, ())) > 1)
            (groups[counts.most_common(1)[0][0]] if counts else further).append(groups.pop(prefix)[0])
    titled = [("Main figures", list(main))]
    for prefix, names in groups.items():
        head = model.entry(prefix)
        ordered = sorted(names, key=lambda name, prefix=prefix: (name.startswith(f"{prefix}."), name))  # type: ignore[misc]
        titled.append((head.title if head else prefix.replace("_", " ").capitalize(), ordered))
    titled += [("Further figures", further), ("For other methods", sorted(only_for))]
    sections = [Section(title, [asked[name] for name in names if name in asked]) for title, names in titled]
    sections = [each for each in sections if each.entries]
    return [replace(sections[0], title="Figures")] if len(sections) == 1 else sections


def _reads_directly(model: Model, reader: Quantity, name: str) -> bool:
    return any(each == name or each.startswith(f"{name}.") for each in dependencies.uses(model, reader.name))


def plan(model: Model, regime: str, date: datetime.date | None, targets: Sequence[str]) -> Template:
    targets = list(targets or model.headline)
    if not targets:
        raise InputError(f"{model.version} has no headline figures. Name what to compute with --target.")
    for name in targets:
        if name not in model.quantities and name not in model.tables:
            raise InputError(f"{name!r} is not a figure of {model.version}.{suggest(name, model.quantities)}")
    needed: dict[str, None] = {}
    _walk(model, targets, needed, bare=True)
    found: dict[str, None] = {}
    _walk(model, targets, found)
    only_for = _for_other_methods(model, found)
    in_tree = {part for name in found for part in _parts(model, name)}
    in_tree |= {
        name
        for name in targets
        if any(name in dependencies.below(model, each) for each in targets if each != name)
    }
    asked = {name: entry for name in found if (entry := _askable(model, name, in_tree))}
    entries = (model.quantities.get(name) or model.tables.get(name) for name in sorted(found))
    choices = [each for each in entries if each and len(_by_default(each)) < len(each.methods)]
    sections = _sections(model, asked, _main_figures(model, targets), only_for)
    return Template(
        model, regime, date, targets, sections, choices, only_for, frozenset(needed), frozenset(found)
    )
