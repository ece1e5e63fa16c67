"""From the tags that an outline writes to the blocks of a document. docs/templates.md lists the tags."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import is_dataclass, replace
from typing import Any, get_args
from xml.etree.ElementTree import Element, ParseError, fromstring

from markupsafe import Markup

from solvspec.interpreter.errors import suggest
from solvspec.reports.document import blocks as b
from solvspec.reports.document.boxes import Box

_EMBEDDED = "embedded"
_SPANS = {"b": "strong", "code": "code", "del": "old", "ins": "new"}
_BLOCKS = (
    "p",
    "ul",
    "dl",
    "table",
    "formula",
    "waterfall",
    "tornado",
    "cards",
    "fold",
    "tree",
    "entry",
    "rows",
)
_SPACES = re.compile(r"[ \t\r\n]+")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ADDRESS = re.compile(r"#.*|https?://[!-~]+")
_STYLE = {"colour": r"#[0-9a-fA-F]{6}", "font": r"[\w -]+", "paper": "a4|us-letter", "logo": r".+\.(svg|png)"}


class BadMarkup(Exception):
    pass


class Embedded:
    """Formulas, pictures and blocks pass through an outline whole: it writes a number in their place."""

    def __init__(self) -> None:
        self.items: list[Any] = []

    def mark(self, value: Any) -> Any:
        if isinstance(value, str):
            return value
        if isinstance(value, list | tuple):
            return Markup().join(map(self.mark, value))
        if not is_dataclass(value):
            return "" if value is None else value
        self.items.append(value)
        return Markup(f'<{_EMBEDDED} n="{len(self.items) - 1}"/>')


def _plain(text: str) -> str:
    return _SPACES.sub(" ", text).strip(" ")


def _class(element: Element, allowed: str) -> Any:
    if (found := element.get("class", "")) not in ("", *allowed.split()):
        raise BadMarkup(f'<{element.tag}> has no class "{found}". Write one of: {allowed}.')
    return found


def _number(element: Element, name: str) -> float:
    try:
        return float(element.get(name) or 0)
    except ValueError:
        raise BadMarkup(f"{name} of <{element.tag}> must be a number.") from None


def _is_set(element: Element, name: str) -> bool:
    return element.get(name, "").lower() not in ("", "false", "0")


def _children(element: Element, *tags: str) -> list[Element]:
    for text in (element.text, *(each.tail for each in element)):
        if text and _plain(text):
            raise BadMarkup(f"{_plain(text)[:40]!r} stands loose in <{element.tag}>. Put it in <{tags[0]}>.")
    for each in element:
        if each.tag not in tags:
            raise BadMarkup(f"<{each.tag}> cannot stand in <{element.tag}>.{suggest(each.tag, tags)}")
    return list(element)


class _Reader:
    def __init__(self, embedded: Embedded) -> None:
        self.items = embedded.items

    def item(self, element: Element, kind: Any) -> Any:
        index = int(_number(element, "n"))
        if not (0 <= index < len(self.items) and isinstance(self.items[index], kind)):
            raise BadMarkup(
                "a formula or picture is out of place, or data is printed whole. Name a part of it."
            )
        return self.items[index]

    def _inlines(self, element: Element) -> Iterator[b.Inline]:
        yield element.text or ""
        for each in element:
            if each.tag == _EMBEDDED:
                yield self.item(each, b.Inline)
            elif each.tag == "a":
                address, label = each.get("href", ""), _plain("".join(each.itertext()))
                is_link = _ADDRESS.fullmatch(address)
                yield b.Link(address, label, bool(_class(each, "name"))) if is_link else label
            elif each.tag == "small":
                yield b.Detail(text) if (text := self.text(each)) else ""
            elif each.tag in (*_SPANS, "span"):
                style = _SPANS.get(each.tag) or _class(each, "muted good fair poor tag")
                for inner in b.inlines(self.text(each)):
                    yield b.Span(style, inner) if style and inner and isinstance(inner, str) else inner  # type: ignore[arg-type]
            else:
                raise BadMarkup(f"<{each.tag}> cannot stand in <{element.tag}>, which holds text.")
            yield each.tail or ""

    def text(self, element: Element | None) -> b.Text:
        if element is None or not len(element):
            return "" if element is None else _plain(element.text or "")
        found: list[b.Inline] = []
        for each in self._inlines(element):
            if isinstance(each, str) and found and isinstance(found[-1], str):
                each = f"{found.pop()}{each}"
            found.append(_SPACES.sub(" ", each) if isinstance(each, str) else each)
        found[0], found[-1] = str(found[0]).lstrip(" "), str(found[-1]).rstrip(" ")
        return [each for each in found if each != ""]

    def blocks(self, element: Element, *others: str) -> list[b.Block]:
        """Those with nothing in them are left out."""
        children = (
            each for each in _children(element, *_BLOCKS, _EMBEDDED, *others) if each.tag not in others
        )
        return [block for each in children if (block := self.block(each))]

    def block(self, element: Element) -> b.Block | None:
        title = _plain(element.get("title", ""))
        match element.tag:
            case "p":
                text = self.text(element)
                return (
                    b.Paragraph(text, _class(element, "lead small warning example heading")) if text else None
                )
            case "ul":
                items = [text for each in _children(element, "li") if (text := self.text(each))]
                return b.Bullets(items, _class(element, "warning small")) if items else None
            case "dl":
                cells = _children(element, "dt", "dd")
                pairs = zip(cells[::2], cells[1::2], strict=False)
                return next(
                    iter(b.facts(*((_plain(dt.text or ""), self.text(dd)) for dt, dd in pairs))), None
                )
            case "table":
                return self.table(element)
            case "formula":
                boxes = [self.item(each, Box) for each in _children(element, _EMBEDDED)]
                return b.Display(boxes[0], _class(element, "old new")) if boxes else None
            case "waterfall" | "tornado":
                bars = [self.bar(each) for each in _children(element, "bar")]
                return (
                    b.waterfall(title, bars, element.tag == "tornado", element.get("cut", ""))
                    if bars
                    else None
                )
            case "cards":
                cards = _children(element, "card")
                made = [
                    b.Card(each.get("title", ""), self.words(each), each.get("note", "")) for each in cards
                ]
                return b.Cards(made) if made else None
            case "fold":
                return b.Fold(title, blocks) if (blocks := self.blocks(element)) else None
            case "tree":
                twigs = [self.twig(each) for each in _children(element, "twig")]
                return b.Tree(twigs) if twigs else None
            case "rows":
                said = {
                    each.get("name", ""): self.words(each) for each in _children(element, "word", _EMBEDDED)
                }
                rows = [self.item(each, b.Rows) for each in element.findall(_EMBEDDED)]
                return replace(rows[0], words=said) if rows else None
            case "entry":
                tags = self.text(element.find("tags"))
                return b.Entry(element.get("id", ""), title, tags, self.blocks(element, "tags"))
        found: b.Block = self.item(element, get_args(b.Block))
        return found

    def words(self, element: Element) -> str:
        return _plain("".join(element.itertext()))

    def bar(self, element: Element) -> b.Bar:
        value, is_level = _number(element, "value"), _is_set(element, "level")
        return b.Bar(_plain(element.get("title", "")), value, self.words(element), is_level)

    def table(self, element: Element) -> b.Grid | None:
        head: list[b.Text] = []
        rows = []
        for each in _children(element, "tr"):
            cells = [self.text(cell) for cell in _children(each, "td", "th")]
            if each.find("td") is None:
                head = cells
            else:
                rows.append(b.Row(cells, each.get("id", ""), bool(_class(each, "total"))))
        if not rows:
            return None
        align = element.get("align") or "w" * len(rows[0].cells)
        counts = {len(each.cells) for each in rows} | ({len(head)} if head else set())
        if counts != {len(align)} or set(align) - set("lrw"):
            raise BadMarkup(f'each row of <table align="{align}"> needs a cell for each of its l, r and w.')
        made = b.grid(head, rows, align)
        return replace(made, style=_class(element, "legend dense") or made.style)

    def twig(self, element: Element) -> b.Twig:
        title, figure, note = (self.text(element.find(tag)) for tag in ("title", "figure", "note"))
        return b.Twig(
            title,
            figure,
            note,
            share=_number(element, "share"),
            twigs=[self.twig(each) for each in element.findall("twig")],
            blocks=self.blocks(element, "title", "figure", "note", "twig"),
            opened=_is_set(element, "open"),
        )

    def sections(self, element: Element) -> list[b.Section]:
        found = []
        for each in element.findall("section"):
            title = _plain(each.get("title", ""))
            anchor = each.get("id") or re.sub(r"\W+", "-", title.lower())
            if not anchor:
                raise BadMarkup('a <section> has no title. Write <section title="...">.')
            found.append(b.Section(anchor, title, self.blocks(each, "section"), self.sections(each)))
        return [each for each in found if each.blocks or each.sections]


def _style(settings: Mapping[str, str]) -> b.Style:
    for name, value in settings.items():
        if name not in _STYLE:
            raise BadMarkup(f"<style> has no setting {name}. It has: {', '.join(_STYLE)}.")
        if not re.fullmatch(_STYLE[name], value):
            raise BadMarkup(f'<style {name}="{value}"> must have the form {_STYLE[name]}.')
    return b.Style(**settings)


def read(markup: str, embedded: Embedded) -> b.Document:
    markup = _NOT_XML.sub("?", markup).strip()
    try:
        root = fromstring(f"<outline>{markup}</outline>")
    except ParseError as cause:
        near = _plain(" ".join(markup.split("\n")[max(cause.position[0] - 2, 0) : cause.position[0]]))[-120:]
        problem = str(cause).partition(":")[0]
        raise BadMarkup(f"{problem} near {near!r}. Close each tag, and write & as &amp;.") from None
    reader, head = _Reader(embedded), ("kind", "title", "subtitle", "footer")
    kind, title, subtitle, footer = (" ".join(map(reader.words, root.findall(tag))) for tag in head)
    settings = {name: value for each in root.findall("style") for name, value in each.attrib.items()}
    form = next((each.get("form", "") for each in root.findall("kind")), "")
    opening = reader.blocks(root, *head, "style", "section")
    return b.Document(
        kind,
        title,
        subtitle,
        opening,
        reader.sections(root),
        footer,
        form == "book",
        form == "paper",
        _style(settings),
    )
