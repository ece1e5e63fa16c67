"""A copy of the templates in a language with no Latin letter, and the English that a document still has."""

import html
import json
import re
from string import ascii_letters

import sheets

from solvspec.interpreter.sentences import FIELD, entries, ours
from solvspec.reports.document.templating import replaceable

_WIDE = {ord(each): ord(each) + 0xFEE0 for each in ascii_letters}
_JINJA = r"\{\{.*?\}\}|\{%.*?%\}|\{#.*?#\}"
_KEPT = re.compile(rf"({_JINJA}|<(?:{_JINJA}|[^<>])*>|&\w+;|\{{\w+(?::,)?\}})", re.S)
_QUOTED = r"""'[^'\n]*'|"[^"\n]*\""""
_WORD = re.compile("[a-z]{2,}")


def foreign(text):
    """All but code, tags and fields."""
    return "".join(each if n % 2 else each.translate(_WIDE) for n, each in enumerate(_KEPT.split(text)))


def templates(folder):
    folder.mkdir()
    for name, path in replaceable().items():
        text = path.read_text(encoding="utf-8")
        if name == "sentences.txt":
            text = "\n".join(f"{key} = {foreign(each)}" for _, key, each in entries(text))
        elif name.endswith(".jinja"):
            text = foreign(text)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def shown(path):
    """The text that a reader sees, with the places that a listing's script shows."""
    if path.suffix == ".xlsx":
        cells = (cell for rows in sheets.stored(path).values() for row in rows for cell in row)
        return "\n".join(each for each in cells if isinstance(each, str))
    page = path.read_text(encoding="utf-8")
    places = [each for found in re.findall(r'"places":(\[.*?\])', page) for each in json.loads(found)]
    page = re.sub(r"<(script|style)\b.*?</\1>", "", page, flags=re.S)
    return "\n".join([html.unescape(re.sub(r"<[^>]*>", " ", page)), *places])


def english(paths, folder, sources, names=""):
    """The words, and our own sentences, that come neither from `sources` nor from the folder of templates."""
    text = "\n".join(map(shown, paths)).lower()
    given = " ".join(" ".join(each.read_text(encoding="utf-8") for each in sources).lower().split())
    own = re.sub(
        r"\{#.*?#\}", "", "".join(each.read_text("utf-8") for each in folder.glob("*.jinja")), flags=re.S
    )
    outer = re.sub(_JINJA, "", own, flags=re.S)
    parts = (outer, *re.findall(_JINJA, own, re.S))
    quoted = " ".join(each[1:-1] for part in parts for each in re.findall(_QUOTED, part)).lower()
    text = re.sub(r"\b[0-9a-f]{12}\b|\$?\b[a-z]{1,2}\$?\d+\b", "", text)  # digests and the addresses of cells
    words = set(_WORD.findall(text)) - set(_WORD.findall(f"{given} {quoted} {names.lower()}"))
    phrases = {
        part.strip(" .,:()").lower() for each in ours().values() for part in FIELD.sub("|", each).split("|")
    }
    return words | {each for each in phrases if " " in each and each in text and each not in given + quoted}
