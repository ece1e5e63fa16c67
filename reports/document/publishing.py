"""From an outline and its data to a file: HTML, Markdown or PDF."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from markupsafe import escape

from solvspec.interpreter.errors import InputError
from solvspec.reports.document.as_html import as_html
from solvspec.reports.document.as_markdown import as_markdown
from solvspec.reports.document.as_pdf import as_pdf
from solvspec.reports.document.blocks import Document
from solvspec.reports.document.markup import BadMarkup, read
from solvspec.reports.document.templating import Templates

ENDINGS = (".html", ".pdf", ".md")


def document(
    name: str, data: Mapping[str, Any], templates: Templates, folders: Iterable[Path] = ()
) -> Document:
    """In the engine's own messages too, a version gets its one name, and a path loses these `folders`."""
    markup = templates.outline(name, data)
    for model in data.get("models", ()):
        if "@" in model.version or os.sep in model.version:
            plain = templates.version_name(model)
            markup = markup.replace(f" {escape(model.version)}", f" {plain}")
    for folder in sorted({str(each) for each in folders if each.is_absolute() and each.name}, reverse=True):
        markup = markup.replace(escape(folder + os.sep), "")
    try:
        return read(markup, templates.embedded)
    except BadMarkup as cause:
        raise InputError(f"{templates.folder or 'templates'}: in the outline {name}, {cause}") from None


def written(made: Document, ending: str, templates: Templates) -> bytes:
    if ending.lower() == ".pdf":
        return as_pdf(made, templates)
    return (as_html if ending.lower() == ".html" else as_markdown)(made, templates).encode()


def publish(
    name: str, data: Mapping[str, Any], path: Path, templates: Path | None, folders: Iterable[Path] = ()
) -> None:
    """The outline `name`, in the form that the path's ending picks. It also gets `on_screen`."""
    using = Templates(templates)
    made = document(name, {**data, "on_screen": path.suffix.lower() == ".html"}, using, folders)
    path.write_bytes(written(made, path.suffix, using))
