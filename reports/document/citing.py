"""Sources in documents: the article, its link and its mark."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from solvspec.interpreter.entries.texts import filled
from solvspec.interpreter.model import Act, Model, Source
from solvspec.interpreter.sentences import all_of, say
from solvspec.reports.document.blocks import Inline, Link, Span

_ARTICLE = re.compile(r"\bArt(?:\.|icle)s? ?(\d+[a-z]*)(?: to (\d{1,4})\b)?")


def web_link(address: str, text: str) -> Inline:
    """Any other kind of address, such as `javascript:`, is no link."""
    return Link(address, text) if re.fullmatch(r"https?://[!-~]+", address) else text


def articles(place: str) -> list[str]:
    """Each one of a range too."""
    found = []
    for first, last in _ARTICLE.findall(place):
        is_range = last and first.isdecimal() and len(first) < 5
        found += [first, *map(str, range(int(first) + 1, int(last) + 1) if is_range else ())]
    return found


def prose(text: str, model: Model) -> list[Inline]:
    """A spec's text, with its figures filled in and its backticks read as marks of code."""
    parts = re.split(r"`+([^`]+)`+", filled(model, text))
    return [Span("code", each) if index % 2 else each for index, each in enumerate(parts) if each]


def quoted(title: str) -> str:
    """A title cannot hold code, so a name in backticks there goes in quotation marks."""
    return re.sub(r"`([^`<>]+)`", r"“\1”", title)


def by_title(warning: str) -> str:
    """Without the engine's name, where that follows its title."""
    return re.sub(r" - [a-z]+(?:[._][a-z0-9]+)+(?=[:, ])", "", warning, count=1)


def unamended(model: Model, key: str) -> str:
    """The title of an act, or of the one that its title goes on from, as in "Code as amended by 7"."""
    title = model.acts[key].title if key in model.acts else ""
    return min(
        (each.title for each in model.acts.values() if title.startswith(f"{each.title} ")), default=title
    )


def article_link(model: Model, source: Source) -> Inline:
    act, numbers = model.acts.get(source.act, Act("")), articles(source.at)
    address = act.article_url.replace("{article}", numbers[0]) if act.article_url and numbers else act.url
    return web_link(address, source.at)


@dataclass(frozen=True)
class Cited:
    """A source, for a template."""

    act: str
    at: str
    address: str
    mark: str
    via: str
    unread: str


def cited(source: Source | None, model: Model) -> Cited | None:
    if source is None:
        return None
    address = getattr(article_link(model, source), "target", "")
    act = model.acts.get(source.act, Act("")).title
    return Cited(act, source.at, address, source.confirmed, source.via, source.unread)


@dataclass(frozen=True)
class Version:
    """What a document names a version by."""

    title: str
    since: datetime.date | None  # none for a spec that has no versions
    name: str


def version_of(model: Model) -> Version:
    if day := re.search(r"@(\d{4}-\d\d-\d\d)$", model.version):
        return Version(model.plain_title, datetime.date.fromisoformat(day[1]), model.name)
    return Version(model.title, None, Path(model.name).stem)


def engine_version() -> str:
    return str(import_module("solvspec").__version__)  # a plain import would reach up through the layers


def made_from(*models: Model) -> str:
    """The last line of a workbook."""
    specs = (say("about.digest", version=each.version, digest=each.digest[:12]) for each in models)
    return say("about.made_from", release=engine_version(), specs=all_of(dict.fromkeys(specs)))
