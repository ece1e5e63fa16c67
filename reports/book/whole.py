"""The formula book of one version of a regime."""

from __future__ import annotations

import inspect
from collections import Counter

from solvspec.interpreter import model as m
from solvspec.interpreter.comparing.diff import kind_of
from solvspec.interpreter.entries.texts import filled
from solvspec.interpreter.language.functions import FUNCTIONS
from solvspec.interpreter.procedures import procedures
from solvspec.reports.book.chapters import Chapter, chapters
from solvspec.reports.book.coverage import coverage
from solvspec.reports.book.entries import Pages, functions_in
from solvspec.reports.document import blocks as d
from solvspec.reports.document.blocks import (
    Block,
    Bullets,
    Link,
    Paragraph,
    Section,
    Span,
    Text,
    counted,
    joined,
)
from solvspec.reports.document.citing import MARKS, made_from, web_link

_HOW_TO_READ = (
    "Each formula is the one that computes, in the order in which it was written.",
    "A quantity with no symbol appears as the end of its name, and a parameter with none as its figure. "
    "The legend under the formula links to each.",
    "A case may supply any rule's result. Nothing below that rule is then asked for.",
    "Values over an axis or a table's rows are worked out element by element. Square brackets "
    "look one up, and a prime marks the second element of a pair.",
    "Of several cases, the first whose condition holds applies.",
)
_MEANINGS = {
    "text": "The figure or formula was read in the act or paper that is cited.",
    "secondary": "It comes from the commentary or implementation that is named beside the mark.",
    "recalled": "It was not checked against any source.",
    "convention": "It is a check or a convention of this regime's authors, which no legal text states.",
}
_FUNCTIONS = {
    "given": "Whether the case gives that input, rule, table or cell.",
    "evaluate": "Written [x] under a context: x worked out again, with the changes of that context.",
    "interpolate": "A look-up that is linear in its last key.",
    "has_row": "Whether the table has a row with that key.",
    "band": "The band of that axis which holds the value.",
    "label": "The label of that axis for a number, or for a label of another axis.",
    "number": "A numeric label as a number.",
    "group": "For each row, its label on that axis of groups.",
    **{name: each.meaning for name, each in FUNCTIONS.items() if each.meaning},
}


def _modules(pages: Pages, name: str, above: tuple[str, ...] = ()) -> d.Twig:
    quantity = pages.model.quantities[name]
    parts = [_modules(pages, each, (*above, name)) for each in quantity.parts if each not in (*above, name)]
    return d.Twig(
        Link(f"#{name}", quantity.title), "", Span("code", name), twigs=parts, opened=len(above) < 2
    )


def _sources(model: m.Model) -> list[Block]:
    cited = (
        each.source
        for entry in model.entries()
        if kind_of(entry) in ("rule", "parameter")
        for part in getattr(entry, "methods", {}).values() or [entry]
        for each in getattr(part, "branches", ()) or [part]
    )
    marks = Counter(source.confirmed for source in cited if source)
    rows: list[list[Text]] = [
        [MARKS[mark], meaning, f"{marks[mark]:,}"] for mark, meaning in _MEANINGS.items() if marks[mark]
    ]
    blocks: list[Block] = (
        [d.grid(["Mark", "Meaning", "Formulas and parameters"], rows, "lwr")] if rows else []
    )
    return blocks + (
        [Bullets([web_link(act.url, act.title) for act in model.acts.values()])] if model.acts else []
    )


def _versions(model: m.Model) -> list[Block]:
    titles: dict[str, list[str]] = {}
    for version, title in model.changes:
        titles.setdefault(version, []).append(title)
    rows = [[version, "; ".join(each)] for version, each in titles.items()]
    return [d.grid(["Version", "Changes"], rows, "lw")] if len(rows) > 1 else []


def _about(pages: Pages) -> list[Section]:
    model = pages.model
    tops = [name for name in model.headline if name in model.quantities]
    used = functions_in(model.entries())
    functions: list[list[Text]] = [
        [Span("code", name), meaning] for name, meaning in _FUNCTIONS.items() if name in used
    ]
    reading: list[Block] = [Bullets(_HOW_TO_READ), *([d.grid((), functions, "lw")] if functions else [])]
    inner = [
        Section("-limits", "What is not covered", [Bullets(model.limits)] if model.limits else []),
        Section("-reading", "How to read the formulas", reading),
        Section("-sources", "Sources and their marks", _sources(model)),
        Section("-versions", "Versions", _versions(model)),
    ]
    modules = [Section("-modules", "Modules", [d.Tree([_modules(pages, name) for name in tops])])] * bool(
        tops
    )
    return [Section("-about", "About this book", (), [*modules, *(each for each in inner if each.blocks)])]


def _chapter(pages: Pages, chapter: Chapter) -> Section:
    inner = [_chapter(pages, each) for each in chapter.chapters]
    return Section(
        f"--{chapter.prefix}", chapter.title, [pages.entry(each) for each in chapter.entries], inner
    )


def _procedure(name: str) -> d.Entry:
    found = procedures()[name]
    paragraphs = [
        Paragraph(" ".join(each.split())) for each in (inspect.getdoc(found.function) or "").split("\n\n")
    ]
    arguments = list(inspect.signature(found.function).parameters)[: len(found.arguments)]
    tags: Text = [Span("code", name), " ", Span("tag", "simulation" if found.draws else "procedure")]
    takes = d.facts(("Takes", joined(Span("code", each) for each in arguments)))
    return d.Entry(f"-{name}", name.replace("_", " ").capitalize(), tags, [*paragraphs, *takes])


def book(model: m.Model) -> d.Document:
    called = [name for name in functions_in(model.entries()) if name in procedures()]
    axes = [axis for axis in model.axes.values() if axis.kind != "points"]
    names = {*model.quantities, *model.tables, *model.contexts, *(axis.name for axis in axes)}
    pages = Pages(model, names | {f"-{name}" for name in called})
    annexes = [
        Section(
            "-contexts", "Calculations made again", [pages.entry(each) for each in model.contexts.values()]
        ),
        Section("-axes", "Axes and their labels", [pages.entry(each) for each in axes]),
        Section("-procedures", "Procedures", [_procedure(name) for name in called]),
        Section("-coverage", "Coverage", coverage(model)),
    ]
    kinds = Counter(map(kind_of, model.entries()))
    sizes = ", ".join(
        counted(kinds[kind], kind) for kind in ("rule", "parameter", "input", "table") if kinds[kind]
    )
    opening: list[Block] = [Paragraph(filled(model, model.description), "lead")] if model.description else []
    return d.Document(
        "Formula book",
        model.title or model.name,
        f"{model.version}: {sizes}",
        opening + ([Bullets(model.warnings, "warning")] if model.warnings else []),
        [
            *_about(pages),
            *(_chapter(pages, each) for each in chapters(model)),
            *(each for each in annexes if each.blocks),
        ],
        made_from(model),
        long=True,
    )
