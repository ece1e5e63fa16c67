"""A document as a PDF. Typst reads it as data, so no text of a case or a spec is ever taken for markup."""

from __future__ import annotations

import json
from dataclasses import fields, is_dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from solvspec.interpreter.errors import InputError
from solvspec.reports.document.blocks import Document
from solvspec.reports.document.templating import TEMPLATES, Templates
from solvspec.reports.text import printable


def _data(value: Any) -> Any:
    if is_dataclass(value):
        own = {each.name: _data(getattr(value, each.name)) for each in fields(value)}
        return {"is": type(value).__name__, **own}
    if isinstance(value, list | tuple):
        return [_data(each) for each in value]
    return printable(value) if isinstance(value, str) else value


def as_pdf(document: Document, templates: Templates | None = None) -> bytes:
    try:
        import typst
    except ImportError:
        raise InputError(
            "writing a PDF needs the package typst. Run 'pip install typst', or write .html instead."
        ) from None
    templates, style = templates or Templates(), document.style
    words = {name: each for name, each in templates.words.items() if isinstance(each, str)}
    logo = style.logo and f"logo{Path(style.logo).suffix}"
    with TemporaryDirectory() as folder:  # Typst sees nothing else of the disk
        for template in TEMPLATES.glob("*.typ"):
            Path(folder, template.name).write_bytes(template.read_bytes())
        if logo:
            Path(folder, logo).write_bytes(templates.logo(style.logo))
        data = _data(document) | {"words": words, "logo": logo}
        Path(folder, "document.json").write_text(json.dumps(data), encoding="utf-8")
        try:
            main = str(Path(folder, "document.typ"))
            return bytes(typst.compile(main, root=folder, ignore_system_fonts=not style.font))
        except RuntimeError as cause:
            if templates.folder is None:
                raise
            raise InputError(f"{templates.folder}: gives no PDF ({cause}). Mend the template.") from None
