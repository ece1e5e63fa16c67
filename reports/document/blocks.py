"""What a document is made of. A plain string is always text, never markup."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from solvspec.reports.document.boxes import Box


@dataclass(frozen=True)
class Span:
    style: Literal["code", "strong", "muted", "old", "new", "good", "fair", "poor", "tag"]
    text: str


@dataclass(frozen=True)
class Link:
    """To `#anchor` in the document, or to a web address."""

    target: str
    text: str
    code: bool = False


@dataclass(frozen=True)
class Detail:
    """Small print, on a line of its own below what it is about."""

    text: Text


Inline = str | Span | Link | Box | Detail
Text = Inline | Sequence[Inline]


@dataclass(frozen=True)
class Paragraph:
    text: Text
    style: Literal["", "lead", "small", "warning", "example", "heading"] = ""


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]
    style: Literal["", "warning", "small"] = ""


@dataclass(frozen=True)
class Facts:
    rows: Sequence[tuple[str, Text]]


@dataclass(frozen=True)
class Row:
    cells: Sequence[Text]
    anchor: str = ""
    strong: bool = False


@dataclass(frozen=True)
class Grid:
    """`align` has a letter for each column: `l`eft, `r`ight, or `w` for one that wraps
    and takes the room left.
    """

    head: Sequence[Text]
    rows: Sequence[Row]
    align: str
    style: Literal["", "legend", "dense"] = ""


@dataclass(frozen=True)
class Display:
    formula: Box
    style: Literal["", "old", "new"] = ""


@dataclass(frozen=True)
class Picture:
    title: str
    svg: str
    note: Text = ""
    narrow: str = ""  # the same picture, drawn for a phone


@dataclass(frozen=True)
class Bar:
    """A level stands on zero. Any other bar starts where the one before it ended."""

    title: str
    value: float
    figure: str
    is_level: bool = False
    left: float = 0  # its place, as parts of the whole width
    width: float = 0


@dataclass(frozen=True)
class Waterfall:
    title: str
    bars: Sequence[Bar]


@dataclass(frozen=True)
class Rows:
    """A table of any length, which the page's script searches, sorts and opens. Paper leaves it out."""

    anchor: str
    data: Mapping[str, Any]
    words: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Card:
    title: str
    figure: str
    note: Text = ""


@dataclass(frozen=True)
class Cards:
    cards: Sequence[Card]


@dataclass(frozen=True)
class Fold:
    """Detail that a screen shows on a click, and paper leaves out."""

    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Twig:
    """`share` is the length of its bar, from -1 to 1. `blocks` show on a screen when it is opened."""

    title: Text
    figure: Text
    note: Text = ""
    share: float = 0
    twigs: Sequence[Twig] = ()
    blocks: Sequence[Block] = ()
    opened: bool = False


@dataclass(frozen=True)
class Tree:
    twigs: Sequence[Twig]


@dataclass(frozen=True)
class Entry:
    """One named thing, which a search finds."""

    anchor: str
    title: str
    tags: Text
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Section:
    anchor: str
    title: str
    blocks: Sequence[Block] = ()
    sections: Sequence[Section] = ()

    def walk(self) -> Iterator[Section]:
        yield self
        for each in self.sections:
            yield from each.walk()


Block = (
    Paragraph | Bullets | Facts | Grid | Display | Picture | Waterfall | Rows | Cards | Fold | Tree | Entry
)


@dataclass(frozen=True)
class Style:
    colour: str = "#1f4e79"
    font: str = ""
    paper: str = "a4"
    logo: str = ""  # a file among the user's templates


@dataclass(frozen=True)
class Document:
    """A `long` one has a title page, and a new page for each section. A `short` one has no contents."""

    kind: str
    title: str
    subtitle: str
    opening: Sequence[Block]
    sections: Sequence[Section]
    footer: str
    long: bool = False
    short: bool = False
    style: Style = Style()


def inlines(text: Text) -> Sequence[Inline]:
    return [text] if isinstance(text, Inline) else text


def joined(items: Iterable[Text], between: str = ", ") -> list[Inline]:
    return [each for item in items if item for each in (between, *inlines(item))][1:]


def grid(head: Sequence[Text], rows: Iterable[Sequence[Text] | Row], align: str) -> Grid:
    """Without the columns in which no row has anything."""
    whole = [each if isinstance(each, Row) else Row(each) for each in rows]
    kept = [index for index in range(len(align)) if not whole or any(each.cells[index] for each in whole)]
    return Grid(
        [head[index] for index in kept] if head else (),
        [Row([each.cells[index] for index in kept], each.anchor, each.strong) for each in whole],
        "".join(align[index] for index in kept),
        "dense" if len(kept) > 8 else "",
    )


def waterfall(title: str, bars: Sequence[Bar], from_zero: bool = False, cut: str = "") -> Waterfall:
    """With `from_zero`, each bar is a change from the same start, as in a tornado chart.

    `cut` allows levels that would dwarf the steps to be cut short, and is then the title.
    """
    spans, at = [], 0.0
    for bar in bars:
        start = 0.0 if bar.is_level or from_zero else at
        at = start + bar.value
        spans.append(sorted((start, at)))
    tops = [end for bar, span in zip(bars, spans, strict=True) for end in span[bar.is_level :]]
    floor = min(tops) - (max(tops) - min(tops)) / 3
    if cut and max(tops) / 2 < floor < min(tops):
        title, spans = cut, [[max(low, floor), high] for low, high in spans]
    else:
        floor = 0
    ends = [floor, *(end for span in spans for end in span)]
    least, whole = min(ends), (max(ends) - min(ends)) or 1
    places = (((low - least) / whole, (high - low) / whole) for low, high in spans)
    return Waterfall(
        title, [replace(bar, left=left, width=width) for bar, (left, width) in zip(bars, places, strict=True)]
    )


def facts(*rows: tuple[str, Text]) -> list[Block]:
    kept = [each for each in rows if each[1]]
    return [Facts(kept)] if kept else []


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
