"""Templates: entries with arguments, written once and filled in for each use."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from solvspec.interpreter import syntax
from solvspec.interpreter.errors import SpecError, choices, suggest
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.language.parser import ARGUMENT, parse_formula, substituted
from solvspec.interpreter.loading import rewriting, schema
from solvspec.interpreter.loading.naming import check_name
from solvspec.interpreter.loading.overlay import SECTIONS
from solvspec.interpreter.loading.rewriting import Rewriter, Step
from solvspec.interpreter.model import Place

MAX_DEPTH = 10
MAX_CHARACTERS = 5_000_000
_OWN_KEYS = ("title", "description", "arguments", "defaults")
_NAME = "name"  # the argument that holds a use's own key
_PART_OF_NAME = re.compile(r"[\w.]+")


@dataclass(frozen=True)
class _Argument:
    """It is filled in only where it is read, as only that place tells a formula from a text."""

    value: Any
    place: Place
    filler: _Filler | None = None  # if it is written in terms of other arguments


@dataclass(frozen=True)
class _Use:
    place: Place
    arguments: Mapping[str, _Argument]
    depth: int = 0  # of the templates around it
    done: int = 0  # how many layers of its template have been filled in for it


@dataclass(frozen=True)
class Templates:
    """As they stand after a change. A template's layers are its definition, then each amendment."""

    layers: Mapping[str, tuple[Mapped, ...]] = field(default_factory=dict)
    uses: Mapping[tuple[str, str], _Use] = field(default_factory=dict)


class _Filler(Rewriter):
    def __init__(self, arguments: Mapping[str, _Argument], use: Place, spend: Callable[[int, Place], None]):
        self.arguments, self.use, self.spend = arguments, use, spend

    def placed(self, place: Place) -> Place:
        return replace(self.use, template=(place, *self.use.template))

    def argument(self, name: str, place: Place) -> _Argument:
        if name not in self.arguments:
            raise SpecError(
                f"{place}: the template has no argument {name!r}.{choices(name, self.arguments)} "
                "Write $(name) where a letter follows, and $$ for the sign itself."
            )
        return self.arguments[name]

    def _whole(self, value: Any) -> str:
        """The argument's name, if the value is nothing else."""
        found = ARGUMENT.fullmatch(value.strip()) if isinstance(value, str) else None
        name = (found[1] or found[2] or "") if found else ""
        return name if name in self.arguments else ""

    def rewritten(self, step: Step, value: Any, place: Place) -> Any:
        self.spend(1, place)
        if name := self._whole(value):
            argument = self.arguments[name]
            return (
                argument.filler.rewritten(step, argument.value, place) if argument.filler else argument.value
            )
        return super().rewritten(step, value, place)

    def put(self, mapping: Mapped, key: str, value: Any, place: Place, written: Any) -> None:
        if key in mapping:
            raise SpecError(f"{place}: with these arguments, the key {key!r} stands twice. Change one.")
        if value is not None or written is None:  # an argument of ~ leaves its key out
            mapping.put(key, value, place)

    def _word(self, name: str, place: Place, step: Step) -> str:
        lowered = name[0].lower() + name[1:]
        argument = self.argument(lowered, place)
        value = argument.filler.rewritten(step, argument.value, place) if argument.filler else argument.value
        if not isinstance(value, str):
            raise SpecError(
                f"{place}: ${name} stands inside a text or a formula, but is a list, a mapping or empty at "
                f"{argument.place}. Give it one plain value."
            )
        self.spend(len(value), place)
        return value if name == lowered else value[:1].upper() + value[1:]

    def text(self, text: str, place: Place) -> str:
        def filled(found: re.Match[str]) -> str:
            name = found[1] or found[2]
            return self._word(name, place, rewriting.texts) if name else "$"

        return ARGUMENT.sub(filled, text)

    def name(self, name: str, place: Place) -> str:
        return self.text(name, place)

    def formula(self, text: str, place: Place) -> str:
        def filled(name: str) -> str:
            if whole := self._whole(name):
                given = parse_formula(self._word(whole, place, rewriting.formulas), place)
                return given.text if syntax.precedence(given.tree) == syntax.ATOM else f"({given.text})"
            if not _PART_OF_NAME.fullmatch(new := self.text(name, place)):
                raise SpecError(f"{place}: {name} becomes {new!r}, which is no name. Correct the argument.")
            return new

        return (
            substituted(text, place, filled, lambda label: self.text(label, place)) if "$" in text else text
        )


class _Expansion:
    def __init__(self, before: Templates) -> None:
        self.layers, self.uses = dict(before.layers), dict(before.uses)
        self.spent = 0

    def spend(self, count: int, place: Place) -> None:
        self.spent += count
        if self.spent > MAX_CHARACTERS:
            raise SpecError(
                f"{place}: templates expand past the limit of {MAX_CHARACTERS:,} characters. Use fewer."
            )

    def define(self, name: str, written: Mapped, place: Place) -> None:
        check_name(name, place)
        if written.get("title") and name in self.layers:
            raise SpecError(
                f"{place}: the template {name} is already defined at {self.layers[name][0].place}. "
                "Rename it, or leave out 'title' to amend it."
            )
        if not written.get("title") and name not in self.layers:
            raise SpecError(
                f"{place}: there is no template {name!r} to amend.{suggest(name, self.layers)} "
                "To add one, give it a 'title'."
            )
        known = [_NAME, *(each for layer in self.layers.get(name, ()) for each in _arguments(layer))]
        for each in _arguments(written):
            if each in known or not re.fullmatch(r"[a-z]\w*", each):
                raise SpecError(
                    f"{place}: {each!r} cannot be an argument. "
                    f"Use a lower-case word other than {', '.join(known)}."
                )
            known.append(each)
        self.layers[name] = (*self.layers.get(name, ()), written)

    def register(self, uses: Mapped, filler: _Filler | None = None, depth: int = 0) -> list[tuple[str, str]]:
        """`filler` is that of the template in which the uses stand."""
        found = []
        for written, listed in uses.items():
            at = filler.placed(uses.at(written)) if filler else uses.at(written)
            template = filler.text(written, at) if filler else written
            if template not in self.layers:
                raise SpecError(f"{at}: there is no template {template!r}.{suggest(template, self.layers)}")
            if depth > MAX_DEPTH:
                raise SpecError(
                    f"{at}: templates stand more than {MAX_DEPTH} deep in one another, or in a cycle. "
                    "Remove one use."
                )
            for key, given in listed.items():
                place = filler.placed(listed.at(key)) if filler else listed.at(key)
                name = filler.text(key, place) if filler else key
                self.spend(500, place)
                use = self.uses.get((template, name), _Use(place, {_NAME: _Argument(name, place)}, depth))
                arguments = {each: _Argument(value, place, filler) for each, value in (given or {}).items()}
                self._check_arguments(template, use, arguments, place)
                self.uses[template, name] = replace(use, arguments={**use.arguments, **arguments})
                found.append((template, name))
        return found

    def _check_arguments(
        self, template: str, use: _Use, given: Mapping[str, _Argument], place: Place
    ) -> None:
        known = [each for layer in self.layers[template] for each in _arguments(layer)]
        for each in given:
            if each not in known:
                raise SpecError(f"{place}: the template {template} takes no {each!r}.{choices(each, known)}")
            if each in use.arguments:
                raise SpecError(
                    f"{place}: the use at {use.place} has its {each!r} already. "
                    "To change what it made, amend those entries by their names."
                )

    def filled(self, key: tuple[str, str]) -> list[Mapped]:
        """What the use adds through the layers that are new to it, and through the uses in those."""
        parts: list[Mapped] = []
        while (use := self.uses[key]).done < len(self.layers[key[0]]):
            layer = self.layers[key[0]][use.done]
            filler = _Filler(self._completed(key[0], use, layer), use.place, self.spend)
            self.uses[key] = replace(use, arguments=filler.arguments, done=use.done + 1)
            body = layer.copy()
            for each in (*_OWN_KEYS, "uses"):
                body.pop(each, None)
            part = filler.mapping(body, use.place, _step_of)
            schema.validate(part, schema.Change)
            for inner in self.register(layer.get("uses") or Mapped(), filler, use.depth + 1):
                parts += self.filled(inner)
            _cancel_removed(parts, part)
            parts.append(part)
        return parts

    def _completed(self, template: str, use: _Use, layer: Mapped) -> dict[str, _Argument]:
        arguments, defaults = dict(use.arguments), layer.get("defaults") or Mapped()
        if missing := [each for each in layer.get("arguments") or () if each not in arguments]:
            raise SpecError(
                f"{use.place}: the template {template} needs {', '.join(missing)}, "
                f"as {layer.at('arguments')} says. Give this under 'uses', for {arguments[_NAME].value}."
            )
        for each, value in defaults.items():
            earlier = _Filler(dict(arguments), use.place, self.spend)
            arguments.setdefault(each, _Argument(value, defaults.at(each), earlier))
        return arguments


def _arguments(layer: Mapped) -> Iterator[str]:
    yield from layer.get("arguments") or ()
    yield from layer.get("defaults") or ()


def _step_of(section: str) -> Step:
    if section == "forms":
        return lambda rewriter, forms, place: rewriter.mapping(forms, place, lambda _: rewriting.form)
    return rewriting.entries if section in (*SECTIONS, "charts") else rewriting.texts


def _cancel_removed(earlier: Sequence[Mapped], part: Mapped) -> None:
    """A use that comes after an amendment never has the entries which that removed."""
    for name in list(part.get("remove") or ()):
        sections = (each.get(key) or {} for each in earlier for key in SECTIONS)
        if any(entry.get("title") for entry in [each.pop(name) for each in sections if name in each]):
            part["remove"] = [each for each in part["remove"] if each != name]


def expanded(before: Templates, parts: Sequence[Mapped]) -> tuple[Templates, list[list[Mapped]]]:
    """For each part of one change, the parts that its uses and its amendments of templates make."""
    if not any(part.get("templates") or part.get("uses") for part in parts):
        return before, [[] for _ in parts]
    expansion = _Expansion(before)
    written = [(name, part["templates"]) for part in parts for name in part.get("templates") or ()]
    for name, section in sorted(written, key=lambda each: not each[1][each[0]].get("title")):
        expansion.define(name, section[name], section.at(name))
    used = [expansion.register(part.get("uses") or Mapped()) for part in parts]
    made = [[each for key in keys for each in expansion.filled(key)] for keys in used]
    for part, found in zip(parts, made, strict=True):
        amended = [key for key in expansion.uses if key[0] in (part.get("templates") or ())]
        for key in sorted(amended, key=lambda key: expansion.uses[key].depth):
            found += expansion.filled(key)
    return Templates(expansion.layers, expansion.uses), made
