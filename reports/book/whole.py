"""The data of one version's formula book. `templates/book.jinja` says what becomes of it."""

from __future__ import annotations

import inspect
from collections import Counter

from solvspec.interpreter import model as m
from solvspec.interpreter.comparing.diff import kind_of
from solvspec.interpreter.procedures import procedures
from solvspec.interpreter.sentences import ours, say
from solvspec.reports.book.chapters import Chapter, chapters
from solvspec.reports.book.coverage import coverage
from solvspec.reports.book.entries import Data, Pages, functions_in
from solvspec.reports.book.examples import Rerunner
from solvspec.reports.book.stamps import stamp


def _module(pages: Pages, name: str, above: tuple[str, ...] = ()) -> Data:
    above = (*above, name)
    parts = [_module(pages, each, above) for each in pages.model.quantities[name].parts if each not in above]
    return {"name": name, "link": pages.titled(name), "parts": parts}


def _marks(model: m.Model) -> dict[str, int]:
    cited = (
        each.source
        for entry in model.entries()
        if kind_of(entry) in ("rule", "parameter")
        for part in getattr(entry, "methods", {}).values() or [entry]
        for each in getattr(part, "branches", ()) or [part]
    )
    return dict(Counter(source.confirmed for source in cited if source))


def _versions(model: m.Model) -> list[Data]:
    titles: dict[str, list[str]] = {}
    for version, title in model.changes:
        titles.setdefault(version, []).append(title)
    return [{"since": stamp(model, version), "changes": each} for version, each in titles.items()]


def _chapter(pages: Pages, chapter: Chapter) -> Data:
    return {
        "prefix": chapter.prefix,
        "title": chapter.title,
        "entries": [pages.entry(each) for each in chapter.entries],
        "chapters": [_chapter(pages, each) for each in chapter.chapters],
    }


def _procedure(name: str) -> Data:
    found = procedures()[name]
    return {
        "name": name,
        "draws": bool(found.draws),
        "paragraphs": [say(key) for key in ours() if key.startswith(f"procedure.{name}.")],
        "arguments": list(inspect.signature(found.function).parameters)[: len(found.arguments)],
    }


def book_data(model: m.Model, rerun: Rerunner) -> Data:
    used = functions_in(model.entries())
    called = [name for name in used if name in procedures()]
    axes = [axis for axis in model.axes.values() if axis.kind != "points"]
    names = {*model.quantities, *model.tables, *model.contexts, *(axis.name for axis in axes)}
    pages = Pages(model, names | {f"-{name}" for name in called}, rerun)
    return {
        "model": model,
        "models": [model],
        "counts": dict(Counter(map(kind_of, model.entries()))),
        "modules": [_module(pages, name) for name in model.headline if name in model.quantities],
        "functions": {
            name: say(f"function.{name}") if f"function.{name}" in ours() else "" for name in sorted(used)
        },
        "marks": _marks(model),
        "versions": _versions(model),
        "chapters": [_chapter(pages, each) for each in chapters(model)],
        "contexts": [pages.entry(each) for each in model.contexts.values()],
        "axes": [pages.entry(each) for each in axes],
        "procedures": [_procedure(name) for name in called],
        "coverage": coverage(pages),
    }
