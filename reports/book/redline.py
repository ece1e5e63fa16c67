"""The data of the redline between two regimes. `templates/redline.jinja` says what becomes of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from solvspec.interpreter import model as m
from solvspec.interpreter.comparing.diff import Difference, diff, source_of_change
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.loading.loaded import Outline
from solvspec.reports.book.changed import changed
from solvspec.reports.book.coverage import coverage
from solvspec.reports.book.entries import Data, Pages
from solvspec.reports.book.examples import Rerunner

_KINDS = ("rule", "context", "parameter", "input", "table", "column", "axis")


class _Redline:
    def __init__(self, before: Pages, after: Pages, differences: Sequence[Difference]) -> None:
        self.before, self.after = before, after
        self.differences = {each.name: each for each in differences}

    def _pages(self, difference: Difference) -> Pages:
        return self.before if difference.how == "removed" else self.after

    def _reader(self, parameter: Difference, beside: Mapping[str, Difference]) -> Data | None:
        """The formula that reads a parameter, unless one stands above it in the same change."""
        model, users = self.after.model, self.after.users.get(parameter.name, [])
        if parameter.kind != "parameter" or beside.keys() & users:
            return None
        for entry in filter(None, map(model.entry, users)):
            for method in getattr(entry, "methods", {}).values():
                found = self.after.formulas(entry, method)
                if self.after.link(parameter.name) in [each["link"] for each in found["legend"]]:
                    return found | {"title": self.after.titled(entry.name)}
        return None

    def _entry(self, difference: Difference, beside: Mapping[str, Difference]) -> Data:
        both = (self.before, self.after)
        sides = [(pages, entry) for pages in both if (entry := pages.model.entry(difference.name))]
        pages, entry = sides[-1]
        return {
            "difference": difference,
            "link": pages.titled(difference.name),
            "model": pages.model,
            "source": source_of_change(entry),
            "change": changed(sides, difference) if len(sides) == 2 else None,
            "whole": pages.entry(entry) if len(sides) == 1 else None,
            "reader": self._reader(difference, beside),
            "users": pages.links(pages.users.get(difference.name, [])),
        }

    def _in_order(self, group: Mapping[str, Difference]) -> list[Difference]:
        """Each formula, then the parameters that it reads or used to read."""
        found: dict[str, Difference] = {}
        for each in sorted(group.values(), key=lambda each: (_KINDS.index(each.kind), each.how != "changed")):
            found.setdefault(each.name, each)
            for pages in (self.after, self.before):
                read = dependencies.uses(pages.model, each.name) if pages.model.entry(each.name) else ()
                found |= {
                    name: group[name] for name in read if name in group and group[name].kind == "parameter"
                }
        return list(found.values())

    def _change(self, change: Outline | None, group: Mapping[str, Difference]) -> Data:
        entries = [self._entry(each, group) for each in self._in_order(group)]
        touched = sorted((change.names if change else set()) & (self.differences.keys() - group.keys()))
        acts: dict[str, dict[str, m.Source]] = {}
        for each in entries:
            source = each["source"]
            is_new = each["change"]["source_before"] if each["change"] else each["difference"].how == "added"
            if source and is_new and source.confirmed != "convention":
                act = each["model"].acts.get(source.act, m.Act(""))
                acts.setdefault(act.title, {})[source.at] = source
        return {
            "title": change.title if change else "",
            "description": change.description if change else "",
            "acts": {title: list(each.values()) for title, each in acts.items()},
            "entries": entries,
            "elsewhere": [self._pages(self.differences[name]).titled(name) for name in touched],
        }

    def changes(self, history: Sequence[Outline]) -> list[Data]:
        """An entry stands under the change that last touched it, which may be the one that removed it."""
        groups: dict[Outline | None, dict[str, Difference]] = {each: {} for each in (*history, None)}
        for name, each in self.differences.items():
            stamp = (getattr(self.after.model.entry(name), "version", ""), each.change)
            own = (change for change in history if (change.version, change.title) == stamp)
            naming = (change for change in reversed(history) if name in change.names)
            groups[next(own, None) or next(naming, None)][name] = each
        found = (self._change(change, group) for change, group in groups.items())
        return [each for each in found if each["entries"] or each["elsewhere"]]


def _coverage(before: Pages, after: Pages) -> list[Data]:
    old, new = ({each["place"]: each for each in coverage(pages)} for pages in (before, after))
    rows = []
    for place, each in (new | {key: value for key, value in old.items() if key not in new}).items():
        was, becomes = (side[place]["status"] if place in side else "" for side in (old, new))
        if was != becomes:
            rows.append(each | {"before": was, "after": becomes})
    return rows


def redline_data(first: m.Model, second: m.Model, history: Sequence[Outline], rerun: Rerunner) -> Data:
    """`history` is that of the second."""
    found = diff(first, second)
    names = {each.name for each in found.differences}
    before, after = (Pages(model, names, rerun, anchors=False) for model in (first, second))
    fresh = [each for each in history if (each.version, each.title) not in first.changes]
    return {
        "first": first,
        "second": second,
        "models": [first, second],
        "counts": dict(Counter(each.how for each in found.differences)),
        "changes": _Redline(before, after, found.differences).changes(fresh),
        "renamed": dict(found.renamed),
        "coverage": _coverage(before, after),
        "warnings": list(dict.fromkeys((*first.warnings, *second.warnings))),
    }
