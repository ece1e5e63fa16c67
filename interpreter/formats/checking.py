"""Checks that a format is whole, and that each name in it stands for something."""

from __future__ import annotations

import datetime
import re
from collections.abc import Collection, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import Any

from solvspec.interpreter import numerals
from solvspec.interpreter import syntax as s
from solvspec.interpreter.entries.dependencies import PLACEHOLDER
from solvspec.interpreter.errors import SpecError, choices, suggest
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.formats import earlier, holdings
from solvspec.interpreter.formats.holdings import Classification, listed, part_names
from solvspec.interpreter.model import CASE_DATE, CASE_YEAR, FLAG, NUMBER, TEXT, Model, Place

FUNCTIONS = ("given", "number", "abs", "min", "max", "sum")
_ANY = "title reader description note source"
_BY_PATTERNS, _BY_BRANCHES = "rules class asked", "let parts classes settings"
# By reader: the keys that it needs, and those that it may have.
_KEYS = {
    "curves": ("table columns sheets code currencies", "currency_changes countries dated_on"),
    "holdings": (
        "table header fields columns amount",
        "hint warn join mandatory expected numbers dates date valid spellings sets fund shown",
    ),
    "filings": ("templates", "codes"),
}


def classification(spec: Mapped, table: str) -> Classification:
    return earlier.classification(spec, table) if "rules" in spec else holdings.classification(spec, table)


def check_formats(model: Model) -> None:
    for name in model.annexes.get("formats", {}):
        checked_format(model, name)


def checked_format(model: Model, name: str) -> Mapped:
    """Not part of loading: a spec may remove what a format names, and still run the other cases."""
    spec: Mapped = model.annexes["formats"][name]
    checker = _Checker(model, name, spec)
    checker.keys()
    {"curves": checker.curves, "holdings": checker.holdings, "filings": checker.filings}[spec["reader"]]()
    return spec


class _Checker:
    def __init__(self, model: Model, name: str, spec: Mapped) -> None:
        self.model, self.name, self.spec = model, name, spec

    def fault(self, place: Place, problem: str) -> SpecError:
        return SpecError(f"{place}: in the format {self.name}: {problem}")

    def known(self, place: Place, names: Iterable[str], among: Collection[str], what: str) -> None:
        for name in names:
            if name not in among:
                raise self.fault(place, f"{name!r} is not {what}.{suggest(name, among) or ' Correct it.'}")

    def pattern(self, place: Place, text: str, groups: int = 0) -> re.Pattern[str]:
        try:
            pattern = re.compile(text)
        except (re.error, OverflowError, RecursionError) as cause:
            raise self.fault(
                place, f"{text[:60]!r} is no regular expression ({cause}). Correct it."
            ) from None
        if pattern.groups < groups:
            raise self.fault(place, f"{text!r} has too few groups in brackets. It needs {groups}.")
        return pattern

    def present(self, written: Mapped, keys: Iterable[str]) -> None:
        if missing := [repr(key) for key in keys if not written.get(key)]:
            raise self.fault(
                written.place, f"nothing is given under {', '.join(missing)}. Add what is missing."
            )

    def keys(self) -> None:
        spec = self.spec
        self.present(spec, ["reader"])
        needs, takes = _KEYS[spec["reader"]]
        if spec["reader"] == "holdings":
            needs += " class" * ("rules" in spec)
            takes += f" {_BY_PATTERNS if 'rules' in spec else _BY_BRANCHES}"
        self.present(spec, needs.split())
        for key in spec:
            self.known(
                spec.at(key), [key], f"{_ANY} {needs} {takes}".split(), f"a key of these {spec['reader']}"
            )
        self.known(spec.at("table"), listed(spec.get("table")), self.model.tables, "a table")
        self.acts(spec)

    def acts(self, written: Any) -> None:
        for key, each in written.items() if isinstance(written, Mapped) else ():
            if key == "source" and isinstance(each, Mapped) and each.get("act") and "confirmed" in each:
                self.known(each.place, [each["act"]], self.model.acts, "a key of 'acts'")
            self.acts(each)

    def columns(self, place: Place, table: str, names: Iterable[str]) -> None:
        self.known(place, names, self.model.tables[table].columns, f"a column of {table}")

    def labels(self, place: Place, quantity: str, labels: Iterable[str]) -> None:
        if axis := self.model.axes.get(self.model.quantities[quantity].type):
            self.known(
                place, labels, [*axis.labels, *axis.aliases, *axis.titles.values()], f"a label of {axis.name}"
            )

    def curves(self) -> None:
        spec = self.spec
        self.present(spec["columns"], ("currency", "maturity", "rate"))
        for table in listed(spec["table"]):
            self.present(spec["sheets"], [table])
            self.columns(spec.at("columns"), table, map(str, spec["columns"].values()))
        groups = self.pattern(spec.at("code"), spec["code"]).groupindex
        self.known(spec.at("code"), ("country", "date"), groups, "a named group of 'code'")
        for change in (spec.get("currency_changes") or {}).values():
            try:
                datetime.date.fromisoformat(change["from"])
            except ValueError:
                raise self.fault(change.place, "'from' is not a date. Write it like 2026-12-31.") from None

    def filings(self) -> None:
        codes = self.spec.get("codes") or earlier.CODES
        groups = {"template": 1, "flat": 3}
        patterns = {key: self.pattern(self.spec.at("codes"), codes[key], groups.get(key, 0)) for key in codes}
        for template in self.spec["templates"].values():
            self.present(template or Mapped(self.spec.at("templates")), ["prefix", "columns"])
            terms = [*(template.get("totals") or {})]
            for key in ("inputs", "otherwise", "totals"):
                terms += [term for each in (template.get(key) or {}).values() for term in listed(each)]
            names = [*(template.get("inputs") or {}), *(template.get("otherwise") or {})]
            self.known(
                template.place, [*names, *listed(template.get("gives"))], self.model.quantities, "a figure"
            )
            for table, parts in (template.get("tables") or {}).items():
                self.known(template.at("tables"), [table], self.model.tables, "a table")
                for part in parts if isinstance(parts, list) else [parts or Mapped(template.place)]:
                    self.present(part, ["rows"])
                    self.columns(
                        part.place,
                        table,
                        [part["label"], *part["columns"].values(), *(part.get("set") or {})],
                    )
                    self.labels(part.at("rows"), f"{table}.{part['label']}", part["rows"].values())
                    terms += [f"{row}_{name}" for row in part["rows"] for name in part["columns"]]
            for term in terms:
                row, _, column = term.lstrip("-").partition("_")
                if not patterns["row"].fullmatch(row):
                    raise self.fault(template.place, f"{row!r} is not a row's code. Correct it.")
                self.known(template.place, filter(None, [column]), template["columns"], "among its 'columns'")

    def holdings(self) -> None:
        spec, fields = self.spec, self.spec["fields"]
        self.pattern(spec.at("header"), spec["header"], 1)
        for key in (
            "mandatory",
            "expected",
            "numbers",
            "dates",
            "date",
            "class",
            "shown",
            "valid",
            "spellings",
            "parts",
        ):
            named = spec[key] if isinstance(spec.get(key), Mapping) else listed(spec.get(key))
            self.known(spec.at(key), named, fields, "a field")
        self.known(spec.at("join"), (spec.get("join") or {}).values(), fields, "a field")
        for text in (spec.get("valid") or {}).values():
            self.pattern(spec.at("valid"), earlier.with_sets(text, spec))
        for text in (text for each in (spec.get("parts") or {}).values() for text in listed(each)):
            self.pattern(spec.at("parts"), text)
        for spellings in (spec.get("spellings") or {}).values():
            for text, meaning in (spellings or {}).items():
                try:
                    self.pattern(spellings.at(text), text).sub(meaning or "", "")
                except (re.error, IndexError) as cause:
                    raise self.fault(
                        spellings.at(text), f"{meaning!r} has a fault ({cause}). Correct it."
                    ) from None
        figures = []
        for setting in filter(None, (spec.get("settings") or {}).values()):
            if setting.get("labels"):
                self.known(setting.place, [setting["default"]], setting["labels"], "among its 'labels'")
            else:
                figures += [
                    (setting.at(key), setting[key]) for key in ("default", "min", "max") if setting.get(key)
                ]
        if fund := spec.get("fund"):
            self.known(
                fund.place, [fund[key] for key in ("id", "weight", "value", "net_value")], fields, "a field"
            )
            amounts = [fund[key] for key in ("weight", "value", "net_value")]
            self.known(fund.place, amounts, listed(spec.get("numbers")), "among the 'numbers'")
            figures.append((fund.place, fund["tolerance"]))
        for place, text in figures:
            if numerals.exact(text) is None:
                raise self.fault(place, f"{text!r} is not a number. Write it like 0.03 or 3%.")
        if "rules" in spec and any(isinstance(each, Mapping) for each in spec["columns"].values()):
            raise self.fault(spec.at("rules"), "'rules' cannot stand beside columns with branches. Keep one.")
        for table in listed(spec["table"]):
            keys = self.model.tables[table].key[:1] or ("a key",)
            self.known(
                spec.at("columns"), [*keys, *listed(spec["amount"])], spec["columns"], "among its 'columns'"
            )
            self.columns(spec.at("fund"), table, [fund["column"]] if fund else [])
            self.values(table, classification(spec, table))

    def values(self, table: str, found: Classification) -> None:
        spec = self.spec
        fields = [*spec["fields"], *part_names(found.parts)]
        self.known(spec.at("classes"), found.classes, fields, "a field")
        own = [*fields, *(spec.get("settings") or {}), *found.values]
        sets = () if "rules" in spec else spec.get("sets") or {}
        if twice := next((name for name in own if [*own, *sets].count(name) > 1), None):
            raise self.fault(spec.place, f"{twice!r} names two things. Rename one of them.")
        for name, value in found.values.items():
            if name.startswith(f"{table}."):
                self.columns(value.place, table, [name.removeprefix(f"{table}.")])
                results = [each.result.value for each in value.branches if isinstance(each.result, s.Text)]
                self.labels(value.place, name, results if "rules" not in spec else ())
            self.known(
                value.place, filter(None, (each.about for each in value.branches)), spec["fields"], "a field"
            )
            shown = PLACEHOLDER.findall(" ".join(each.warn for each in value.branches))
            self.known(value.place, shown, own, "a field, a setting or a local name")
            for tree in (*value.formulas(), *filter(None, [value.needed])):
                self.formula(value.place, tree, [*own, CASE_YEAR, CASE_DATE])
        needs = {
            name: [*each.reads, *(s.names_in(each.needed) if each.needed else ())]
            for name, each in found.values.items()
        }
        try:
            TopologicalSorter(needs).prepare()
        except CycleError as cycle:
            raise self.fault(
                spec.place, f"a cycle: {' -> '.join(cycle.args[1])}. Change one of these."
            ) from None

    def formula(self, place: Place, tree: s.Expr, names: list[str]) -> None:
        sets = self.spec.get("sets") or {}
        match tree:
            case s.Name(name):
                self.known(place, [name], names, "a field, a setting, a local name or one of its columns")
            case s.Binary("in", member, s.Name(name)):
                self.known(place, [name], sets, "a set")
                return self.formula(place, member, names)
            case s.Binary("in", member, s.Items(items)):
                if isinstance(member, s.Name):
                    self.compared(place, member.name, items)
                for each in (member, *items):
                    self.formula(place, each, names)
                return None
            case s.Binary("==" | "!=", s.Name(name), other):
                self.compared(place, name, [other])
            case s.Binary("in") | s.Items():
                raise self.fault(
                    place, "a list or a set belongs after 'in', and nothing else does. Correct it."
                )
            case s.Index(name, keys):
                parameter = self.model.quantities.get(name)
                is_table = parameter and parameter.kind == "parameter" and parameter.layout == "values"
                if len(keys) > 1 or not (is_table or isinstance(sets.get(name), Mapping)):
                    raise self.fault(
                        place, f"{name!r} is no set of pairs or parameter over one axis. Correct it."
                    )
            case s.Call(earlier.MATCHES, (s.Text(pattern), *_)):
                self.pattern(place, pattern)
            case s.Call(function, _, keywords) if function not in FUNCTIONS or keywords:
                raise self.fault(place, f"{s.write(tree)} cannot be used here.{choices(function, FUNCTIONS)}")
        for child in s.children(tree):
            self.formula(place, child, names)
        return None

    def compared(self, place: Place, name: str, others: Iterable[s.Expr]) -> None:
        """A misspelt label would only never match."""
        texts = [each.value for each in others if isinstance(each, s.Text)]
        if name in self.model.quantities and self.model.quantities[name].type not in (NUMBER, FLAG, TEXT):
            self.labels(place, name, texts)
        elif labels := ((self.spec.get("settings") or {}).get(name) or {}).get("labels"):
            self.known(place, texts, labels, f"a label of the setting {name}")
