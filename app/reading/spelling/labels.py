"""Labels, flags and rows, from their spellings to their positions."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from solvspec.interpreter.data import TableData
from solvspec.interpreter.errors import choices, suggest
from solvspec.interpreter.model import Axis
from solvspec.reading.problems import Refused, quoted
from solvspec.reading.words import DASHES, folded, label_key, tidy

# As spreadsheets in the languages of the EEA spell TRUE and FALSE, and as people answer.
_YES = "true yes y 1 wahr ja vrai oui vero si sì sí verdadero sim waar sant sand sann tosi prawda tak da"
_NO = "false no n 0 falsch nein faux non falso não onwaar nee falskt falsk usann nej nei epätosi fałsz nie ne"
_FLAGS = dict.fromkeys(_YES.split(), 1) | dict.fromkeys(_NO.split(), 0)
_MOST_MARKS = 4


def flag(value: object) -> int:
    found = None if isinstance(value, dict | list) else _FLAGS.get(label_key(value))
    if found is None:
        raise Refused(f"{quoted(value)} is neither true nor false. Write true or false (or yes or no).")
    return found


def code_type(count: int) -> np.dtype[Any]:
    """The smallest signed integer that holds the positions of so many labels."""
    return np.min_scalar_type(-max(count, 1))


@dataclass(frozen=True)
class Labels:
    names: Sequence[str]
    what: str  # "a label of cqs"
    other_spellings: Mapping[str, str]
    marks: Sequence[str] = ()

    @cached_property
    def _exact(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.names)}

    @cached_property
    def _loose(self) -> dict[str, int | None]:
        """A spelling that fits two labels stands for neither."""
        found: dict[str, int | None] = {}
        for spellings in (self.other_spellings, {name: name for name in self.names}):
            layer: dict[str, int | None] = {}
            for spelling, name in spellings.items():
                key, position = label_key(spelling), self._exact.get(name)
                layer[key] = position if layer.get(key, position) == position else None
            found.update(layer)
        return found

    def _spelt(self, text: str) -> int | None:
        found = self._exact.get(text, self._exact.get(self.other_spellings.get(text, "\0")))
        return self._loose.get(label_key(text)) if found is None else found

    def _without_marks(self, text: str) -> Iterator[str]:
        """The text, and then with one mark after another taken off."""
        marks = "|".join(re.escape(each) for each in sorted((*self.marks, "*"), key=len, reverse=True))
        pattern = re.compile(rf"(?i)^(?=\W)(?:{marks}) ?|[ /,]*(?:{marks}|[(\[](?:{marks})[)\]])$")
        for _ in range(_MOST_MARKS + 1):
            yield text
            text = pattern.sub("", text[:200], count=1)

    def position(self, value: object) -> int:
        found = None
        if not isinstance(value, dict | list) and (found := self._spelt(tidy(value))) is None:
            bare = map(self._spelt, self._without_marks(tidy(value).translate(DASHES)))
            found = next((each for each in bare if each is not None), None)
        if found is None:
            if not self.names:
                raise Refused(f"{quoted(value)} is not {self.what}, as the case gives none. Give them too.")
            if len(self.names) > 40:
                fix = suggest(tidy(value), self.names[:2000]) or " Correct it, or add it."
            else:
                fix = choices(folded(value), self.names, most=40)
            raise Refused(f"{quoted(value)} is not {self.what}.{fix}")
        return found


def of_axis(axis: Axis) -> Labels:
    titles = list(axis.titles.values())
    spellings = {title: label for label, title in axis.titles.items() if titles.count(title) == 1}
    return Labels(axis.labels, f"a label of {axis.name}", spellings | dict(axis.aliases), axis.marks)


def of_rows(name: str, table: TableData | None) -> Labels:
    names = [table.row_name(row) for row in range(table.rows)] if table else []
    return Labels(names, f"the key of a row of {name}", {})
