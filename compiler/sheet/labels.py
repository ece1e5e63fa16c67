"""Comparing and finding labels, where a spreadsheet ignores letter case and reads `*` as a wildcard."""

from __future__ import annotations

import re

from solvspec.compiler.sheet.items import ROW, is_text
from solvspec.compiler.sheet.layout import Layout
from solvspec.interpreter.lowering.names import RAW_FLAG

_PLAIN = re.compile(r"[A-Za-z0-9_][A-Za-z0-9_ +./-]{0,60}")
# As a criterion, anything else might be read as a number, a date or a flag.
_WORD = re.compile(r"(?!true$|false$)(?:[a-z]+|[a-z]+_\w+|[a-z]{5,}\d)", re.IGNORECASE | re.ASCII)


class Inexpressible(Exception):
    """No formula can be written for a node, and so its values are pasted."""


class Labels:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.axes = layout, layout.model.axes
        self._plain: dict[str, bool] = {}

    def is_plain(self, form: str) -> bool:
        """Whether `=` and MATCH tell all values of this form apart."""
        if form not in self.axes:
            return not is_text(form)
        if form not in self._plain:
            labels = self.axes[form].labels
            distinct = len({each.lower() for each in labels}) == len(labels)
            self._plain[form] = distinct and all(map(_PLAIN.fullmatch, labels))
        return self._plain[form]

    def is_criterion(self, form: str) -> bool:
        """Whether SUMIFS does."""
        return form == ROW or (
            form in self.axes and self.is_plain(form) and all(map(_WORD.fullmatch, self.axes[form].labels))
        )

    def literal(self, code: int, form: str) -> str:
        if code < 0:
            return '""'
        if form == ROW:
            return str(code + 1)
        if form not in self.axes:
            raise Inexpressible
        if code >= len(self.axes[form].labels):
            return '""'
        label = self.axes[form].labels[code]
        return f'"{label}"' if _PLAIN.fullmatch(label) else f"INDEX({self.layout.labels(form)},{code + 1})"

    def same(self, first: str, second: str, form: str) -> str:
        return f"{first}={second}" if self.is_plain(form) else f"EXACT({first},{second})"

    def converted(self, text: str, have: str, want: str) -> str:
        if have == want:
            return text
        if any(form == RAW_FLAG or is_text(form) for form in (have, want)):
            raise Inexpressible
        if have != ROW:
            labels = self.layout.labels(have)
            if self.is_plain(have):
                text = f"MATCH({text},{labels},0)"
            else:
                text = f"SUMPRODUCT(EXACT({text},{labels})*(ROW({labels})-MIN(ROW({labels}))+1))"
        return text if want == ROW else f"INDEX({self.layout.labels(want)},{text})"
