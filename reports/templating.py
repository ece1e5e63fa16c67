"""Jinja for every document, and Typst for PDF. Text from a case or a spec must stay text in both."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape

from solvspec.interpreter.errors import InputError

TEMPLATES = Path(__file__).with_name("templates")


def typst_string(value: object) -> str:
    """A string literal, in which Typst reads no markup."""
    return '"' + re.sub(r'["\\\x00-\x1f\x7f]', lambda found: f"\\u{{{ord(found[0]):x}}}", str(value)) + '"'


def render(template: str, filters: Mapping[str, Callable[..., Any]] | None = None, **values: Any) -> str:
    """HTML and SVG escape by themselves. A Typst template passes each text through `typst`."""
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=select_autoescape(("html", "svg")),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    if template.endswith(".typ"):
        environment.comment_start_string, environment.comment_end_string = "/*#", "#*/"  # Typst writes {#x}
    environment.filters |= {"typst": typst_string, **(filters or {})}
    return environment.get_template(template).render(**values)


def as_pdf(source: str, files: Mapping[str, str] | None = None) -> bytes:
    """`files` are the pictures that the source names. Typst sees nothing else of the disk."""
    try:
        import typst
    except ImportError:
        raise InputError(
            "writing a PDF needs the package typst. Run 'pip install typst', or write .html instead."
        ) from None
    with TemporaryDirectory() as folder:
        for name, content in {"main.typ": source, **(files or {})}.items():
            Path(folder, name).write_text(content, encoding="utf-8")
        return bytes(typst.compile(str(Path(folder, "main.typ")), root=folder, ignore_system_fonts=True))
