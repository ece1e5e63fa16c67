"""A document as GitHub's Markdown, whose formulas are TeX in `math` fences."""

from __future__ import annotations

import re
from urllib.parse import quote

from solvspec.reports.document.blocks import Detail, Document, Link, Span, Text, inlines
from solvspec.reports.document.boxes import Box
from solvspec.reports.document.templating import Templates
from solvspec.reports.text import printable

_COMMANDS = {
    "⋅": r"\cdot", "−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "<": r"\lt", ">": r"\gt", "∈": r"\in",
    "∉": r"\notin", "∑": r"\sum", "∏": r"\prod", "′": r"\prime", "∞": r"\infty", "←": r"\leftarrow",
    "⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil", "|": r"\vert", "\\": r"\backslash",
    "^": r"\wedge", "~": r"\sim", "`": r"\backprime", "…": r"\ldots",
    **{each: "\\" + each for each in "{}%#&_$"},
}  # fmt: skip
_ACCENTS = {"^": "hat", "¯": "bar", "~": "tilde"}
_FONTS = {"name": "mathsf", "word": "mathrm", "function": "mathrm"}
_EMPHASIS = {"strong": "**", "old": "~~", "new": "**", "good": "*", "fair": "*", "poor": "*", "tag": "*"}


def _letters(text: str) -> str:
    return "".join(
        _COMMANDS[each] + " " if each in _COMMANDS else "\\ " if each.isspace() else each for each in text
    )


def tex(box: Box) -> str:
    parts = [tex(part) for part in box.parts]
    inner = " ".join(parts)
    match box.kind:
        case "fraction":
            return rf"\frac{{{parts[0]}}}{{{parts[1]}}}"
        case "root":
            return rf"\sqrt{{{inner}}}"
        case "scripts":
            return f"{{{parts[0]}}}" + "".join(
                f"{sign}{{{each}}}" for sign, each in zip("_^", parts[1:], strict=True) if each
            )
        case "under":
            below = box.parts[1]
            stack = r" \\ ".join(map(tex, below.parts if below.kind == "lines" else [below]))
            return rf"\mathop{{{parts[0]}}}\limits_{{\substack{{{stack}}}}}"
        case "accent":
            return rf"\{_ACCENTS[box.text]}{{{inner}}}"
        case "fenced":
            return rf"\left{_letters(box.text[0])} {inner} \right{_letters(box.text[1])}"
        case "cases":
            pairs = (
                f"{value} & {condition}" for value, condition in zip(parts[::2], parts[1::2], strict=True)
            )
            return r"\begin{cases} " + r" \\ ".join(pairs) + r" \end{cases}"
        case "lines":
            return r"\begin{array}{l} " + r" \\ ".join(parts) + r" \end{array}"
        case "marked":
            return rf"\underline{{{inner}}}"
        case "row" | "entry":
            return inner
        case "number":
            return _letters(box.text).replace(",", "{,}")
    font = "mathrm" if box.kind == "letters" and len(box.text) > 1 else _FONTS.get(box.kind)
    return rf"\{font}{{{_letters(box.text).replace('-', '{-}')}}}" if font else _letters(box.text)


def _plain(text: str) -> str:
    """With every sign escaped that could start markup, a list or an automatic link."""
    flat = re.sub(r"\s+", " ", text)
    return re.sub(r"[\\`*_\[\]<>|#$&~@]|^ ?[-+=]|(?<=\d)[.)](?= |$)|:(?=//)|(?<=www)\.", r"\\\g<0>", flat)


def _code(text: str) -> str:
    return f"`{text}`" if re.fullmatch(r"[^`|\n\r]+", text) else _plain(text)


def _text(text: Text) -> str:
    written = []
    for each in inlines(text):
        match each:
            case Box():
                written.append(f"$`{tex(each).strip()}`$")
            case Detail(inner):
                written.append(f"<br><sub>{_text(inner)}</sub>")
            case Link(target, label, code):
                written.append(f"[{_code(label) if code else _plain(label)}]({quote(target, ':/?#&=%')})")
            case Span("code", label):
                written.append(_code(label))
            case Span(style, label) if style in _EMPHASIS and label.strip():
                written.append(_EMPHASIS[style] + _plain(label.strip()) + _EMPHASIS[style])
            case Span(_, label) | (str() as label):
                written.append(_plain(label))
    return "".join(written).strip()


def as_markdown(document: Document, templates: Templates | None = None) -> str:
    filters = {"text": _text, "tex": tex, "kind": lambda block: type(block).__name__}
    text = (templates or Templates()).layout("document.md", filters, document=document)
    return printable(re.sub(r"\n{3,}", "\n\n", text))
