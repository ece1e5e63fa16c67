"""Turns entries as written into the model's frozen entries."""

from __future__ import annotations

import re
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import Any

from solvspec.interpreter import days, syntax
from solvspec.interpreter import model as m
from solvspec.interpreter.entries.changes import dimensions
from solvspec.interpreter.entries.parameters import CellReader
from solvspec.interpreter.errors import SpecError, choices, listing, suggest
from solvspec.interpreter.files.documents import Mapped, plain
from solvspec.interpreter.language.locals import Locals
from solvspec.interpreter.language.parser import parse_figure_or_formula, parse_formula
from solvspec.interpreter.loading.branches import chained, joint_source, parse_branches
from solvspec.interpreter.loading.merging import DECLARED, LAYERS, LET_OF, STAMP, VERSION
from solvspec.interpreter.loading.overlay import ORIGINAL, Draft
from solvspec.interpreter.numerals import exact, flag
from solvspec.interpreter.sentences import rewritten, say

MAX_FIXED_RANGE = 10_000  # a longer range is laid out only when a run needs it

_BAND = re.compile(r"([\[(])\s*([^,\s]+)\s*,\s*([^,\s]+)\s*([\])])")


def _names(value: Any) -> tuple[str, ...]:
    return (value,) if isinstance(value, str) else tuple(value or ())


def _formula(entry: Mapped, key: str) -> m.Formula | None:
    return parse_formula(entry[key], entry.at(key)) if key in entry else None


def _number(entry: Mapped, key: str) -> Fraction | None:
    if entry.get(key) is None:
        return None
    if (number := exact(entry[key])) is None:
        raise SpecError(f"{entry.at(key)}: {key} is {entry[key]!r}, which is not a number. Correct it.")
    return number


def _switch(entry: Mapped, key: str) -> bool:
    if (value := flag(entry.get(key, "false"))) is None:
        raise SpecError(f"{entry.at(key)}: {key} is {entry[key]!r}. Write true or false.")
    return value


def _bands(name: str, written: Mapped) -> tuple[m.Band, ...]:
    bands = []
    for label, text in written.items():
        found = _BAND.fullmatch(text.strip())
        lower, upper = (exact(found[2]), exact(found[3])) if found else (None, None)
        if not found or (lower is None and found[2] != "-inf") or (upper is None and found[3] != "inf"):
            raise SpecError(
                f'{written.at(label)}: {text!r} is no band. Write it like "(5, 10]" or "(20, inf)".'
            )
        if lower is not None and upper is not None and lower > upper:
            raise SpecError(f"{written.at(label)}: the band {text} ends before it starts. Swap its ends.")
        bands.append(m.Band(lower, upper, found[1] == "[", found[4] == "]", text.strip()))
    for label, (below, above) in zip(list(written)[1:], pairwise(bands), strict=True):
        end, start = below.upper, above.lower
        if end is None or end != start or below.upper_closed == above.lower_closed:
            gap = (
                end is not None
                and start is not None
                and (end < start or (end == start and not below.upper_closed))
            )
            raise SpecError(
                f"{written.at(label)}: in {name}: {'a gap' if gap else 'an overlap'} "
                f"between the bands {below.text} and {above.text}. "
                "Start each where the last ends, with that end in exactly one of them."
            )
    return tuple(bands)


class _Builder:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.dimensions = {
            name for name, (section, _) in draft.entries.items() if section in ("axes", "tables")
        }
        self.axes: dict[str, m.Axis] = {}
        self.quantities: dict[str, m.Quantity] = {}
        self.tables: dict[str, m.Table] = {}
        self.contexts: dict[str, m.Context] = {}
        self.scopes: list[Locals] = []  # of the entry that is being built

    def source(self, entry: Mapped) -> m.Source | None:
        written = entry.get("source")
        if written is None or isinstance(written, str):
            return m.Source(written) if written else None
        act = written.get("act") or ""
        if act and act not in self.draft.acts:
            raise SpecError(f"{entry.at('source')}: unknown act {act!r}.{choices(act, self.draft.acts)}")
        via, unread = written.get("via") or "", written.get("unread") or ""
        return m.Source(written["at"], act, written["confirmed"], via, unread)

    def described(self, name: str, entry: Mapped) -> dict[str, Any]:
        texts = ("title", "description", "note", "warn", "unavailable", "hint")
        version, change = entry[STAMP]
        scope = self.scope(entry.get(LET_OF["checks"]))
        checks = tuple(
            m.Check(
                scope.expanded(parse_formula(each["require"], each.at("require"))),
                each["message"].strip(),
                each["level"],
            )
            for each in entry.get("checks", ())
        )
        return {key: entry.get(key, "").strip() for key in texts} | {
            "name": name,
            "place": entry.place,
            "source": self.source(entry),
            "checks": checks,
            "version": version,
            "change": change,
        }

    def axis(self, name: str, entry: Mapped) -> None:
        kinds = [key for key in ("labels", "bands", "range", "group") if entry.get(key)]
        if len(kinds) != 1:
            raise SpecError(
                f"{entry.place}: the axis {name} needs exactly one of labels, bands, range or group."
            )
        kind = kinds[0]
        written = entry[kind]
        fields: dict[str, Any] = {"kind": kind, "where": _formula(entry, "where")}
        if kind in ("labels", "bands"):
            fields["labels"] = tuple(written)
            if len(set(written)) != len(written):
                raise SpecError(f"{entry.at(kind)}: the axis {name} has a label twice. Keep one.")
            if isinstance(written, dict):
                fields["titles"] = {label: title for label, title in written.items() if title}
            if kind == "bands":
                fields["bands"] = _bands(name, written)
        else:
            fields["formulas"] = tuple(
                parse_figure_or_formula(text, entry.at(kind)) for text in _names(written)
            )
            ends = [exact(text) for text in _names(written)]
            if kind == "range" and ends[0] is not None and ends[1] is not None:
                whole = ends[0].denominator == ends[1].denominator == 1
                if whole and ends[1] - ends[0] < MAX_FIXED_RANGE:
                    fields["labels"] = tuple(map(str, range(int(ends[0]), int(ends[1]) + 1)))
        aliases, fields["marks"] = dict(entry.get("aliases", {})), tuple(entry.get("marks") or ())
        for label in set(aliases.values()) - set(fields.get("labels", ())):
            raise SpecError(
                f"{entry.at('aliases')}: an alias stands for {label!r}, which is no label of {name}."
            )
        symbol, fields["listed_by"] = entry.get("symbol", ""), entry.get("listed_by", "")
        self.axes[name] = m.Axis(**self.described(name, entry), **fields, aliases=aliases, symbol=symbol)

    def quantity(self, name: str, entry: Mapped, kind: Any, **fields: Any) -> m.Quantity:
        if name in self.quantities or (kind == "column" and name in self.draft.entries):
            raise SpecError(f"{entry.place}: {name} is both a column and another entry. Rename one.")
        charge = _switch(entry, "charge")
        common = {
            "type": entry.get("type", "" if kind == "rule" else m.NUMBER),
            "unit": entry.get("unit", "money" if charge else ""),
            "over": _names(entry.get("over")),
            "symbol": entry.get("symbol", ""),
            "minimum": _number(entry, "min") if "min" in entry or not charge else Fraction(0),
            "maximum": _number(entry, "max"),
            "whole": _switch(entry, "whole"),
            "charge": charge,
        }
        if common["type"] == days.DATE and days.DATE not in self.dimensions:
            common |= {"type": m.NUMBER, "unit": days.DATE}
        quantity = m.Quantity(**self.described(name, entry), kind=kind, **(common | fields))
        for key in ("over", "type"):
            for axis in _names(entry.get(key)):
                if axis not in self.dimensions and (
                    key == "over" or axis not in (m.NUMBER, m.FLAG, m.TEXT, days.DATE)
                ):
                    advice = suggest(axis, self.dimensions)
                    raise SpecError(f"{entry.at(key)}: in {name}: {axis!r} is no axis or table.{advice}")
        self.quantities[name] = quantity
        return quantity

    def input(self, name: str, entry: Mapped, kind: str = "input", **fields: Any) -> None:
        default = None
        if "default" in entry:
            text, place, type_ = entry["default"], entry.at("default"), entry.get("type", m.NUMBER)
            if type_ in self.axes and text in self.axes[type_].labels:
                default = m.Formula(text, syntax.Text(text), place)
            elif type_ == days.DATE and days.from_iso(text) is not None:
                parts = tuple(syntax.Number(Fraction(int(each))) for each in text.split("-"))
                default = m.Formula(text, syntax.Call("date", parts), place)
            else:
                default = parse_figure_or_formula(text, place)
        warning = entry.get("default_warning", "").strip()
        fields["methods"] = self.methods(name, entry) if "methods" in entry else {}
        for method in fields["methods"].values():
            if not (method.when and method.formula):
                raise SpecError(
                    f"{method.place}: a method of the {kind} {name} needs a 'when' and a formula. "
                    "What always stands in for it is its 'default'."
                )
        optional, fields["depends_on"] = _switch(entry, "optional"), _names(entry.get("depends_on"))
        fields["shock"] = _switch(entry, "shock")
        self.quantity(
            name, entry, kind, default=default, default_warning=warning, optional=optional, **fields
        )

    def parameter(self, name: str, entry: Mapped) -> None:
        layers: tuple[m.Layer, ...] = entry.get(LAYERS, ())
        if not layers and "otherwise" not in entry and "unavailable" not in entry:
            raise SpecError(f"{entry.place}: the parameter {name} has no figure. Give it a 'value'.")
        if "source" not in entry:
            raise SpecError(f"{entry.place}: the parameter {name} has no 'source'. Say where it comes from.")
        fields = self.layout(name, entry, layers)
        currency = entry.get("currency", "").upper()
        quantity = self.quantity(
            name, entry, "parameter", outside=entry.get("outside", "error"), currency=currency, **fields
        )
        for axis in (*quantity.over, *{quantity.type} - {m.NUMBER, m.FLAG}):
            if not getattr(self.axes.get(axis.removesuffix(m.TWIN)), "labels", ()):
                raise SpecError(
                    f"{entry.place}: {name} needs fixed labels, but {axis} has none. Make it a rule."
                )
        reader = CellReader(quantity, self.axes)
        if "otherwise" in entry:
            quantity = replace(quantity, otherwise=reader.cell(entry["otherwise"], entry.at("otherwise")))
        if any(layer.key == "file" for layer in layers):
            self.quantities[name] = replace(quantity, unread=layers)
        else:
            self.quantities[name] = replace(quantity, cells=reader.read(layers))

    def layout(self, name: str, entry: Mapped, layers: tuple[m.Layer, ...]) -> dict[str, Any]:
        over = _names(entry.get("over"))
        first = layers[0] if layers else m.Layer("values" if over else "value", None, entry.place)
        key = first.key
        if key == "file":
            with open(first.content, "rb") as file:
                key = "matrices" if re.search(rb"(?m)^matrices:", file.read()) else "values"
        if key == "points":
            points = [exact(label) for label in first.content]
            if not points or None in points or any(a >= b for a, b in pairwise(points)):  # type: ignore[operator]
                raise SpecError(f"{first.place}: in {name}: the keys of 'points' must be rising numbers.")
            axis = f"{name}.point"
            self.axes[axis] = m.Axis(
                name=axis,
                title=say("title.point"),
                place=first.place,
                kind="points",
                labels=tuple(first.content),
            )
            return {"layout": "points", "over": (axis,)}
        if key == "matrix" and not over:
            return {"layout": "matrix", "members": tuple(first.content)}
        needed = {"value": (0, 0), "matrix": (1, 1), "matrices": (2, 2), "values": (1, 9)}.get(key)
        if needed is None or not needed[0] <= len(over) <= needed[1]:
            raise SpecError(
                f"{first.place}: in {name}: {key!r} does not fit the {len(over)} axes in 'over'. "
                "Use 'value' with none, 'values' with any, 'matrix' with one and 'matrices' with two."
            )
        if key in ("matrix", "matrices"):
            return {"layout": "matrix", "over": (*over, over[-1] + m.TWIN)}
        return {"layout": key}

    def scope(self, let: Mapped | None) -> Locals:
        written = (
            {name: parse_figure_or_formula(text, let.at(name)) for name, text in let.items()} if let else {}
        )
        self.scopes.append(scope := Locals(written, self.draft.entries))
        return scope

    def methods(self, name: str, entry: Mapped) -> dict[str, m.Method]:
        found = {}
        for key, written in entry["methods"].items():
            found[key] = method = self.method(key, written, entry)
            if (method.formula or method.rows) and method.source is None:
                raise SpecError(f"{written.place}: {name} has no 'source'. Say where its formula comes from.")
        return found

    def method(self, name: str, written: Mapped, entry: Mapped) -> m.Method:
        scope, columns = self.scope(written.get("let")), written.get("columns", Mapped())
        branches = parse_branches(written.get("branches", {}), self.described, scope)
        formula = chained(branches) if branches else None
        if "formula" in written:
            formula = scope.expanded(parse_figure_or_formula(written["formula"], written.at("formula")))
        when, repeat = _formula(written, "when"), _formula(written, "repeat")
        with_examples = (written, *written.get("branches", {}).values())
        method = m.Method(
            **self.described(name, written),
            formula=formula,
            branches=branches,
            when=when and self.scope(written.get(LET_OF["when"])).expanded(when),
            examples=tuple(self.example(each) for part in with_examples for each in part.get("examples", ())),
            rows=_names(written.get("rows")),
            repeat=repeat and scope.expanded(repeat),
            columns={
                column: scope.expanded(parse_figure_or_formula(text, columns.at(column)))
                for column, text in columns.items()
            },
            let=scope.used,
        )
        source = method.source or (joint_source(branches) if branches else self.source(entry))
        return replace(method, source=source)

    def refuse_unread_locals(self, name: str, entry: Mapped) -> None:
        read = {(local, each.place) for scope in self.scopes for local, each in scope.used.items()}
        self.scopes.clear()
        for local, place in entry.get(DECLARED, ()):
            if (local, place) not in read:
                raise SpecError(
                    f"{place}: in {name}: no formula beside it reads the local name {local}. "
                    "Use it, or remove it."
                )

    def example(self, written: Mapped) -> m.Example:
        within = _number(written, "within")
        return m.Example(
            plain(written.get("given") or {}),
            plain(written["expect"]),
            None if within is None else float(within),
            written["working"].strip(),
            plain(written.get("methods") or {}),
            written.get("currency") or "EUR",
            written[VERSION],
            written.place,
            (written[ORIGINAL][0], self.example(written[ORIGINAL][1])) if ORIGINAL in written else None,
        )

    def rule(self, name: str, entry: Mapped) -> None:
        methods = self.methods(name, entry)
        if not methods:
            if "unavailable" not in entry:
                raise SpecError(f"{entry.place}: the rule {name} has no 'formula' or 'methods'. Add one.")
            methods = {"supplied": m.Method(name="supplied", title="", place=entry.place)}
        lists = {key: _names(entry.get(key)) for key in ("depends_on", "parts", "allocate_to")}
        remainder = entry.get("remainder", say("title.remainder"))
        remainder = "" if remainder == "none" else remainder
        reading = " ".join(entry.get("reading", "").split())
        if reading and (
            len(methods) < 2 or not all(each.formula and each.title for each in methods.values())
        ):
            raise SpecError(
                f"{entry.at('reading')}: the methods of {name} are its readings. Give two or more, each with "
                "a 'title' and a 'formula', or write 'reading: ~' if the question is settled."
            )
        texts = {"remainder": remainder, "reading": reading, "blank_unless": entry.get("blank_unless", "")}
        self.quantity(name, entry, "rule", methods=methods, **texts, **lists)

    def table(self, name: str, entry: Mapped) -> None:
        columns = entry.get("columns", {})
        for column, written in columns.items():
            self.input(f"{name}.{column}", written, "column", over=(name,))
        wide = (entry["wide"]["across"], entry["wide"]["value"]) if "wide" in entry else None
        periods = entry["wide"].get("periods", {}) if wide else {}
        key, methods = _names(entry.get("key")), self.methods(name, entry)
        for column in (
            *key,
            *(wide or ()),
            *periods.values(),
            *(each for method in methods.values() for each in method.columns),
        ):
            if column not in columns:
                raise SpecError(
                    f"{entry.place}: the table {name} has no column {column!r}.{choices(column, columns)}"
                )
        self.tables[name] = m.Table(
            **self.described(name, entry),
            symbol=entry.get("symbol", ""),
            columns=tuple(columns),
            key=key,
            optional=_switch(entry, "optional"),
            changes=_switch(entry, "changes"),
            wide=wide,
            periods=m.Periods(development=wide[0], **periods) if wide and periods else None,
            methods=methods,
        )

    def context(self, name: str, entry: Mapped) -> None:
        written = entry.get("set", Mapped())
        self.contexts[name] = m.Context(
            **self.described(name, entry),
            set={key: parse_figure_or_formula(text, written.at(key)) for key, text in written.items()},
            rows=entry.get("rows", ""),
            start=_formula(entry, "start"),
            quiet=_switch(entry, "quiet"),
        )

    def taken_over(self, name: str, draft: Draft, model: m.Model) -> bool:
        if draft.entries.get(name, (None, None))[1] is not self.draft.entries[name][1]:
            return False
        if name in model.axes:
            self.axes[name] = model.axes[name]
        elif name in model.contexts:
            self.contexts[name] = model.contexts[name]
        else:
            table = model.tables.get(name)
            own = [f"{name}.{column}" for column in table.columns] if table else [name]
            for axis in (axis for each in own for axis in dimensions(model.quantities[each])):
                if self.axes.get(axis) is not model.axes.get(axis):
                    return False
            for each in own:
                self.quantities[each] = model.quantities[each]
            if table:
                self.tables[name] = table
        return True

    def exchange_rates(self) -> None:
        for quantity in list(self.quantities.values()):
            if quantity.currency:
                name = m.EXCHANGE_RATE + quantity.currency.lower()
                title = say("title.exchange_rate", currency=quantity.currency)
                rate = m.Quantity(
                    name=name, title=title, place=quantity.place, kind="input", unit="factor",
                    optional=True, minimum=Fraction(1, 10**9),
                )  # fmt: skip
                self.quantities.setdefault(name, rate)


def build(draft: Draft, digest: str, earlier: tuple[Draft, m.Model] | None = None) -> m.Model:
    """`earlier` is another draft with what was built from it. Entries that both have are taken over."""
    builder = _Builder(draft)
    steps = {
        "tables": builder.table,
        "inputs": builder.input,
        "parameters": builder.parameter,
        "rules": builder.rule,
        "contexts": builder.context,
    }
    for stage in ({"axes": builder.axis}, steps):
        problems = []
        for name, (section, entry) in draft.entries.items():
            try:
                if section in stage and not (earlier and builder.taken_over(name, *earlier)):
                    stage[section](name, entry)
                    builder.refuse_unread_locals(name, entry)
            except SpecError as problem:
                problems.append(str(problem))
        if problems:
            raise SpecError(listing(problems))
    builder.exchange_rates()
    for name in draft.headline:
        if name not in builder.quantities:
            raise SpecError(
                f"{draft.headline_place}: unknown headline {name!r}.{suggest(name, builder.quantities)}"
            )
    return m.Model(
        name=draft.name,
        version=draft.version,
        title=draft.title or draft.name,
        description=draft.description.strip(),
        digest=digest,
        acts={
            key: m.Act(act["title"], act.get("url") or "", act.get("article_url") or "")
            for key, act in draft.acts.items()
        },
        headline=draft.headline,
        warnings=tuple(
            dict.fromkeys(rewritten(text, str.strip) for texts in draft.warnings.values() for text in texts)
        ),
        limits=tuple(dict.fromkeys(text.strip() for texts in draft.limits.values() for text in texts)),
        quantities=builder.quantities,
        axes=builder.axes,
        tables=builder.tables,
        contexts=builder.contexts,
        annexes=draft.annexes,
        changes=tuple(draft.changes),
    )
