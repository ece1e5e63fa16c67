"""The templates of documents: ours, under those of a user's folder. All run in one sandbox."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import jinja2
from jinja2.filters import sync_do_join
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from solvspec.interpreter.errors import Error, InputError, suggest
from solvspec.interpreter.sentences import CATALOGUE
from solvspec.reports.document.citing import by_title, cited, engine_version, prose, quoted, version_of
from solvspec.reports.document.markup import Embedded
from solvspec.reports.document.numerals import Numerals
from solvspec.reports.document.wording import Wording, read_sentences

TEMPLATES = Path(__file__).parents[1] / "templates"
OURS = "solvspec"  # a user's template extends "solvspec/report.jinja"
_REPLACEABLE = (".jinja", ".html", ".css", ".md")  # scripts and Typst would run outside the sandbox
_WORDS = "words.jinja"
_OPEN_MODULES = ("builtins", "jinja2", "markupsafe", "collections", "datetime", "fractions")


def replaceable() -> dict[str, Path]:
    """Our files, by their names in a user's folder."""
    found = sorted(each for each in TEMPLATES.rglob("*") if each.suffix in _REPLACEABLE)
    return {each.relative_to(TEMPLATES).as_posix(): each for each in found} | {CATALOGUE.name: CATALOGUE}


def _quoted(markup: str) -> Markup:
    return Markup(quoted(escape(markup)))


class _Sandbox(ImmutableSandboxedEnvironment):
    """Templates read our data and call none of it. Files, arrays and all else are closed to them."""

    worded: Wording  # applied as a template takes a value, since its filters make plain text of a sentence

    def getattr(self, obj: Any, attribute: str) -> Any:
        return self.worded(super().getattr(obj, attribute))

    def getitem(self, obj: Any, argument: Any) -> Any:
        return self.worded(super().getitem(obj, argument))

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        home = type(obj).__module__.partition(".")[0]
        is_open = home in _OPEN_MODULES or (home == OURS and not callable(value))
        return is_open and super().is_safe_attribute(obj, attr, value)


class Templates:
    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder
        self.embedded = Embedded()
        if folder is not None:
            _check(folder)
        theirs = read_sentences(folder / CATALOGUE.name) if folder else {}
        self.worded = Wording(theirs, lambda text: self._numerals.local(text))

    @cached_property
    def _numerals(self) -> Numerals:
        return Numerals(self.words)

    def _shown(self, value: Any) -> Any:
        return self.embedded.mark(self.worded.throughout(value))

    def _environment(self, **options: Any) -> jinja2.Environment:
        ours = jinja2.FileSystemLoader(TEMPLATES)
        theirs = [jinja2.FileSystemLoader(self.folder, "utf-8-sig")] if self.folder else []
        environment = _Sandbox(
            loader=jinja2.ChoiceLoader([jinja2.PrefixLoader({OURS: ours}), *theirs, ours]),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            **options,
        )
        environment.worded = self.worded
        return environment

    @cached_property
    def _outlines(self) -> jinja2.Environment:
        environment = self._environment(autoescape=True, finalize=self._shown)
        words: dict[str, Any] = {}
        environment.globals |= {"words": words, "engine_version": engine_version()}
        environment.filters |= {"cited": cited, "quoted": _quoted, "version": version_of}
        environment.filters |= {"worded": self.worded, "join": self._join, "prose": self._prose}
        environment.filters |= {"by_title": lambda warning: by_title(self.worded(warning))}
        environment.filters |= Numerals(words).filters()
        # A user's words replace ours one by one.
        for name in dict.fromkeys((f"{OURS}/{_WORDS}", _WORDS if self.folder else f"{OURS}/{_WORDS}")):
            with self._blaming(name):
                defined = vars(environment.get_template(name).module)
            words |= {key: value for key, value in defined.items() if not key.startswith("_")}
        return environment

    @jinja2.pass_eval_context
    def _join(self, context: Any, items: Iterable[Any], *given: Any, **named: Any) -> str:
        return sync_do_join(context, map(self.worded, items), *given, **named)

    def _prose(self, text: str, model: Any) -> object:
        return prose(self.worded(text), model)

    @property
    def words(self) -> Mapping[str, Any]:
        words: Any = self._outlines.globals["words"]
        return dict(words)

    def version_name(self, model: object) -> str:
        with self._blaming(_WORDS):
            return str(self.words["version"](model)).strip()

    def outline(self, name: str, data: Mapping[str, Any]) -> str:
        with self._blaming(name):
            return self._outlines.get_template(name).render(data)

    def layout(self, name: str, filters: Mapping[str, Callable[..., Any]], **values: Any) -> str:
        environment = self._environment(autoescape=jinja2.select_autoescape(("html",)))
        environment.filters |= filters
        with self._blaming(name):
            return environment.get_template(name).render(values, words=self.words)

    def logo(self, name: str) -> bytes:
        path = (self.folder or TEMPLATES) / name
        if not (self.folder and path.is_file() and path.resolve().is_relative_to(self.folder.resolve())):
            raise InputError(f"{path}: the logo must be a file in the folder of the templates. Put it there.")
        return path.read_bytes()

    @contextmanager
    def _blaming(self, name: str) -> Iterator[None]:
        """Whatever goes wrong under a user's folder is told as a fault of its templates."""
        try:
            yield
        except Error:
            raise
        except Exception as cause:
            if self.folder is None:
                raise
            frames = traceback.extract_tb(cause.__traceback__)
            theirs = [each for each in frames if Path(each.filename).is_relative_to(self.folder)]
            place = f"{theirs[-1].filename}:{theirs[-1].lineno}" if theirs else self.folder / name
            raise InputError(f"{place}: {_problem(cause)}") from None


def _problem(cause: Exception) -> str:
    match cause:
        case jinja2.exceptions.SecurityError():
            return f"{cause} A template may only read the data that it is given."
        case jinja2.TemplateNotFound():
            return f"there is no template {cause.name}. Ours are named as {OURS}/report.jinja is."
        case RecursionError():
            return f'a template uses itself. To build on ours, write {{% extends "{OURS}/NAME" %}}.'
        case UnicodeError():
            return "a template is not in UTF-8. Save it in that encoding."
    return f"{str(cause).rstrip('.')}. Mend the template."


def _check(folder: Path) -> None:
    """A template that nothing reads would change nothing, in silence."""
    if not folder.is_dir():
        raise InputError(f"{folder}: is not a folder. 'solvspec templates FOLDER' makes one.")
    known = list(replaceable())
    found = {
        each.relative_to(folder).as_posix(): each for each in sorted(folder.rglob("*")) if each.is_file()
    }
    texts = {name: each.read_bytes() for name, each in found.items() if each.suffix in _REPLACEABLE}
    for name in found:
        is_ours = (
            (TEMPLATES / name).exists() or name.endswith(".jinja") or name.lower().startswith(CATALOGUE.stem)
        )
        if is_ours and name not in known and not any(name.encode() in each for each in texts.values()):
            raise InputError(
                f"{found[name]}: no document reads a template of this name.{suggest(name, known)}"
            )
    if not found.keys() & known:
        raise InputError(f"{folder}: holds none of the templates. 'solvspec templates FOLDER' writes them.")
