"""A document as one HTML file that needs no network."""

from __future__ import annotations

import base64
import hashlib
import json
from html import escape

from markupsafe import Markup

from solvspec.reports.document.blocks import Detail, Document, Link, Span, Text, inlines
from solvspec.reports.document.boxes import Box
from solvspec.reports.document.templating import TEMPLATES, Templates
from solvspec.reports.document.wrapping import wrapped
from solvspec.reports.text import printable

_LEAVES = {
    "letters": "<mi>{}</mi>",
    # To a browser `mtext` is like a space, and an operator beside it loses its own: "1 −x" for "1 − x".
    "name": '<mi class="name" mathvariant="normal">{}</mi>',
    "number": "<mn>{}</mn>",
    "word": '<mi mathvariant="normal">{}</mi>',
    "function": "<mtext>{}</mtext>",
    "operator": '<mo form="infix">{}</mo>',
    "sign": '<mo lspace="0" rspace="0" stretchy="false">{}</mo>',
    "big": '<mo movablelimits="false">{}</mo>',
}
_ROOMS = {True: (96, 36), False: (60, 26)}  # letters on a laptop and a phone, set apart or within text
_SPANS = {"code": "code", "strong": "strong", "old": "del", "new": "ins"}


def _table(rows: list[list[str]], style: str) -> str:
    cells = ("".join(f"<mtd>{cell}</mtd>" for cell in each) for each in rows)
    body = "".join(f"<mtr>{each}</mtr>" for each in cells)
    return f'<mtable class="{style}" columnalign="left">{body}</mtable>'


def mathml(box: Box) -> str:
    text, parts = escape(box.text), [mathml(part) for part in box.parts]
    inner = "".join(parts)
    match box.kind:
        case "space":
            return f'<mspace width="{0.3 * len(text):.1f}em"/>'
        case "letters" if len(text) == 1 and "Α" <= text <= "Ω":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "fraction":
            return f"<mfrac>{inner}</mfrac>"
        case "root":
            return f"<msqrt>{inner}</msqrt>"
        case "scripts":
            tag = "msub" if not box.parts[2] else "msubsup" if box.parts[1] else "msup"
            shown = (each for each, part in zip(parts[1:], box.parts[1:], strict=True) if part)
            return f"<{tag}>{parts[0]}{''.join(shown)}</{tag}>" if any(box.parts[1:]) else parts[0]
        case "under":
            return f"<munder>{inner}</munder>"
        case "accent":
            return f'<mover accent="true">{inner}<mo>{text}</mo></mover>'
        case "fenced":
            fence = f'<mo lspace="0" rspace="0" stretchy="{str(box.is_tall).lower()}">'
            return f"<mrow>{fence}{text[0]}</mo>{inner}{fence}{text[1]}</mo></mrow>"
        case "cases":
            pairs = [parts[index : index + 2] for index in range(0, len(parts), 2)]
            return f"<mrow><mo>{{</mo>{_table(pairs, 'cases')}</mrow>"
        case "lines":
            return _table([[each] for each in parts], "lines")
        case "entry":
            return f'<mrow data-entry="{text}">{inner}</mrow>'
        case "marked":
            return f'<mrow class="marked">{inner}</mrow>'
        case "row":
            return f"<mrow>{inner}</mrow>"
    return _LEAVES[box.kind].format(text)


def _math(box: Box, is_display: bool = False) -> Markup:
    """A wide one is set twice: for a laptop and for a phone."""
    wide, narrow = _ROOMS[is_display]
    forms = {"": box} if box.width <= narrow else {"wide": wrapped(box, wide), "narrow": wrapped(box, narrow)}
    written = []
    for name, form in forms.items():
        size = f' class="{name}" style="--letters:{form.width:.0f}"' * bool(name)
        written.append(f'<math displaystyle="{str(is_display).lower()}"{size}>{mathml(form)}</math>')
    return Markup("".join(written))


def _text(text: Text) -> Markup:
    written = []
    for each in inlines(text):
        match each:
            case Box():
                written.append(str(_math(each)))
            case Detail(inner):
                written.append(f'<small class="detail">{_text(inner)}</small>')
            case Link(target, label, code):
                style = ' class="name"' if code else ""
                written.append(f'<a href="{escape(target)}"{style}>{escape(label)}</a>')
            case Span(style, label) if style in _SPANS:
                written.append(f"<{_SPANS[style]}>{escape(label)}</{_SPANS[style]}>")
            case Span(style, label):
                written.append(f'<span class="{style}">{escape(label)}</span>')
            case str():
                written.append(escape(each))
    return Markup("".join(written))


def _json(value: object) -> Markup:
    """For a data block, which a `<` could end."""
    return Markup(json.dumps(value, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c"))


def _logo(name: str, templates: Templates) -> str:
    kind = "svg+xml" if name.endswith(".svg") else "png"
    return name and f"data:image/{kind};base64,{base64.b64encode(templates.logo(name)).decode()}"


def as_html(document: Document, templates: Templates | None = None) -> str:
    templates = templates or Templates()
    script = "".join((TEMPLATES / name).read_text(encoding="utf-8") for name in ("document.js", "rows.js"))
    filters = {
        "text": _text,
        "json": _json,
        "formula": lambda box: _math(box, True),
        "kind": lambda block: type(block).__name__,
    }
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    logo = _logo(document.style.logo, templates)
    return printable(
        templates.layout("document.html", filters, document=document, script=script, digest=digest, logo=logo)
    )
