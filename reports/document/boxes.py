"""A typeset formula, before it is MathML, Typst or TeX."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from solvspec.interpreter.sentences import say

Kind = Literal[
    "letters", "name", "number", "word", "function", "operator", "sign", "big", "space",  # these hold text
    "row", "fraction", "root", "scripts", "under", "accent", "fenced", "cases", "lines", "entry", "marked",
]  # fmt: skip


@dataclass(frozen=True)
class Box:
    """`text` is what a leaf shows, a pair of fences, an accent, or the name that an `entry` stands for.

    `scripts` holds a base, a subscript and a superscript, and `cases` a value and its condition in turn.
    """

    kind: Kind
    text: str = ""
    parts: tuple[Box, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.text or self.parts)

    @property
    def width(self) -> float:
        """An estimate, in letters. Neither a browser nor Typst breaks a formula by itself."""
        widths = [part.width for part in self.parts]
        match self.kind:
            case "operator":
                return 2.4
            case "big":
                return 3
            case "fraction" | "lines":
                return max(widths) + 0.5
            case "scripts":
                return widths[0] + 0.75 * max(widths[1:])
            case "under":
                return max(widths[0], 0.75 * widths[1]) + 0.5
            case "cases":
                return max(widths[::2]) + max(widths[1::2]) + 4
            case "root" | "fenced":
                return widths[0] + 2
            case "letters":
                return sum(1.4 if each.isupper() else 1 for each in self.text)
        return sum(widths) if self.parts else len(self.text)

    @property
    def is_tall(self) -> bool:
        return self.kind in ("fraction", "big", "cases", "lines") or any(part.is_tall for part in self.parts)


NOTHING = Box("row")
SPACE = Box("space", " ")
INDENT = Box("space", "    ")
COMMA = Box("row", parts=(Box("sign", ","), SPACE))
PRIME = Box("sign", "′")


def row(*parts: Box) -> Box:
    return parts[0] if len(parts) == 1 else Box("row", parts=parts)


def word(text: str) -> Box:
    return Box("word", text)


def operator(text: str) -> Box:
    return (
        row(SPACE, word(say(f"formula.sign.{text}")), SPACE) if text[0].isalpha() else Box("operator", text)
    )


def fenced(inner: Box, fences: str = "()") -> Box:
    return Box("fenced", fences, (inner,))


def scripts(base: Box, below: Box = NOTHING, above: Box = NOTHING) -> Box:
    """A script joins those that the base has, where that place is free."""
    if base.kind in ("entry", "marked") and base.parts[0].kind in ("scripts", "entry"):
        return Box(base.kind, base.text, (scripts(base.parts[0], below, above),))
    if base.kind == "scripts":
        inner, old_below, old_above = base.parts
        if not (above and old_above):
            both = row(old_below, Box("sign", ","), below) if old_below and below else old_below or below
            return Box("scripts", parts=(inner, both, old_above or above))
        base = fenced(base)
    return Box("scripts", parts=(base, below, above))


def listed(items: Iterable[Box], between: Box = COMMA) -> Box:
    return row(*[box for item in items for box in (between, item)][1:])


def lines(items: list[Box]) -> Box:
    return items[0] if len(items) == 1 else Box("lines", parts=tuple(items))


_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[^\W\d_]+(?:-[^\W\d_]{2,})*|\d+(?:\.\d+)?|\S")
_ACCENTS = {"hat": "^", "widehat": "^", "bar": "¯", "overline": "¯", "tilde": "~"}
_FONTS = ("text", "mathrm", "mathit", "mathbf", "mathcal", "mathbb", "operatorname")
_SIGNS = {"-": "−", "*": "∗", "'": "′", "infty": "∞", "cdot": "⋅", "times": "×", "ell": "ℓ", "prime": "′"}
_MAX_SYMBOL = 120  # tokens, which also bounds the depth


def _greek(name: str) -> str | None:
    letter = name.removeprefix("var").upper().replace("LAMBDA", "LAMDA")
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name[0].isupper() else 'SMALL'} LETTER {letter}")
    except KeyError:
        return None


def symbol(text: str) -> Box:
    """A spec's symbol, from its subset of TeX. An unknown command is shown as its word."""
    pending = _TOKEN.findall(text)[:_MAX_SYMBOL][::-1]

    def atom() -> Box:
        token = pending.pop() if pending else ""
        name = token.removeprefix("\\")
        if token == "{":
            return group()
        if name != token:
            if name in _FONTS:
                return atom()
            if name == "sqrt":
                return Box("root", parts=(atom(),))
            if name in _ACCENTS:
                return Box("accent", _ACCENTS[name], (atom(),))
            if name in (",", " ", ";", ""):
                return SPACE
            if letter := _greek(name):
                return Box("letters", letter)
        if name in _SIGNS and (name != token or not name.isalpha()):
            return Box("sign", _SIGNS[name])
        return Box("letters" if name[:1].isalpha() else "number" if name[:1].isdigit() else "sign", name)

    def group() -> Box:
        parts: list[Box] = []
        while pending and pending[-1] != "}":
            if pending[-1] in "_^" and parts:
                is_below = pending.pop() == "_"
                parts[-1] = scripts(parts[-1], atom()) if is_below else scripts(parts[-1], above=atom())
                continue
            following = atom()
            if parts and all(
                each.kind == "letters" and len(each.text) > 1 for each in (parts[-1], following)
            ):
                parts.append(SPACE)
            parts.append(following)
        del pending[-1:]
        return row(*parts)

    whole = [group()]
    while pending:
        whole.append(group())
    return row(*whole)
