"""Lays an amendment over one entry as written: its columns, methods, branches and local names."""

from __future__ import annotations

from typing import Any

from solvspec.interpreter.errors import SpecError, choices, suggest
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.loading.naming import check_name
from solvspec.interpreter.model import Layer

Stamp = tuple[str, str]  # a change's version and title

STANDARD = "standard"  # the method of a rule that has just a formula, and the branch that this can become
# Keys that merging adds. No spec can write them.
LAYERS, STAMP, VERSION = "#layers", "#stamp", "#version"
DECLARED = "#declared"  # the local names of the latest amendment, which must be read
LET_OF = {"checks": "#let checks", "when": "#let when"}  # the local names that these were written with
FIGURES = ("value", "points", "matrix", "file", "values", "matrices", "cells")

_REPLACING = ("value", "points", "matrix")
_OF_FIRST_METHOD = ("formula", "branches", "examples")


def _updated(old: Mapped, new: Mapped, but: tuple[str, ...] = ()) -> Mapped:
    merged = old.copy()
    for key, value in new.items():
        if key in but:
            continue
        if value is None:
            merged.pop(key, None)
        else:
            merged.put(key, value, new.at(key))
    return merged


def _as_mapping(labels: Any) -> dict[str, Any]:
    return dict(labels) if isinstance(labels, dict) else dict.fromkeys(labels)


def _let(written: Mapped | None) -> Mapped:
    return (written and written.get("let")) or Mapped()


def declared_locals(entry: Mapped) -> list[Mapped]:
    return [let for each in (entry, *(entry.get("methods") or {}).values()) if (let := _let(each))]


def merged_entry(section: str, old: Mapped, new: Mapped, stamp: Stamp) -> Mapped:
    special = (*FIGURES, *_OF_FIRST_METHOD, "methods", "columns", "set", "add_labels", "let")
    merged = _updated(old, new, special)
    merged[STAMP] = stamp
    for key in FIGURES:
        if new.get(key) is not None:
            kept = () if key in _REPLACING else merged.get(LAYERS, ())
            merged[LAYERS] = (*kept, Layer(key, new[key], new.at(key)))
    if new.get("add_labels"):
        merged["labels"] = _as_mapping(merged.get("labels", ())) | _as_mapping(new["add_labels"])
    if new.get("set"):
        merged["set"] = _updated(old.get("set", Mapped(new.place)), new["set"])
    if new.get("columns"):
        merged["columns"] = _merged_columns(old.get("columns", Mapped(new.place)), new["columns"], stamp)
    if section == "inputs":
        _merge_derivations(merged, old, new, stamp)
    if section in ("rules", "tables"):
        merged["methods"] = _merged_methods(old.get("methods", Mapped(new.place)), new, stamp)
        if "checks" in new:
            merged[LET_OF["checks"]] = _let(new)
        if any(key in new for key in ("let", "formula", "branches", "methods", "checks")):
            lets = declared_locals(new)
            merged[DECLARED] = [(name, let.at(name)) for let in lets for name in let if let[name] is not None]
        if old.place.template and old.get(STAMP, ("",))[0] == stamp[0] and new.get("source"):
            _cite_anew(merged["methods"], old.get("source"), new)
    return merged


def _merge_derivations(merged: Mapped, old: Mapped, new: Mapped, stamp: Stamp) -> None:
    if new.get("methods"):
        merged["methods"] = _merged_methods(old.get("methods", Mapped(new.place)), new, stamp)


def _cite_anew(methods: Mapped, before: Any, entry: Mapped) -> None:
    """A use of a template gives one of its rules an article of its own."""
    for name, method in methods.items():
        if method.get("source") is before:
            methods[name] = method.copy()
            methods[name].put("source", entry["source"], entry.at("source"))


def _merged_columns(old: Mapped, new: Mapped, stamp: Stamp) -> Mapped:
    columns = old.copy()
    for name, column in new.items():
        if name not in columns and not (column and column.get("title")):
            raise SpecError(
                f"{new.at(name)}: there is no column {name!r} to amend.{suggest(name, columns)} "
                "To add a column, give it a 'title'."
            )
        if column is None:
            del columns[name]
        else:
            check_name(name, new.at(name))
            before = columns.get(name, Mapped(new.at(name)))
            columns[name] = _updated(before, column, ("methods",))
            _merge_derivations(columns[name], before, column, stamp)
            columns[name][STAMP] = stamp
    return columns


def _merged_methods(old: Mapped, entry: Mapped, stamp: Stamp) -> Mapped:
    written = (entry.get("methods") or Mapped(entry.place)).copy()
    own = [key for key in _OF_FIRST_METHOD if entry.get(key) is not None]
    if own:
        if written and not old:
            raise SpecError(
                f"{entry.at(own[0])}: beside 'methods', {own[0]!r} belongs in one of them. Move it."
            )
        first = next(iter(old), STANDARD)
        method = (written.get(first) or Mapped(entry.place)).copy()
        for key in own:
            method.put(key, entry[key], entry.at(key))
        written.put(first, method, entry.at(own[0]))
    if not any(key in entry for key in ("formula", "branches", "methods", "checks")):
        # With no formula beside it, `let` amends each method that has one of its names.
        for name in (name for name, each in old.items() if _let(each).keys() & _let(entry).keys()):
            written.put(name, written.get(name, Mapped(entry.place)), entry.at("let"))
    methods, ahead = old.copy(), []
    for name, method in written.items():
        if method is None:
            if methods.pop(name, None) is None:
                raise SpecError(
                    f"{written.at(name)}: there is no method {name!r} to delete. Write {name}: {{}}."
                )
            continue
        methods[name] = _merged_method(methods.get(name, Mapped(written.at(name))), method, entry, stamp)
        if old and name not in old and method.get("when"):
            ahead.append(name)  # behind a method without a condition it would never be chosen
    ordered = Mapped(old.place)
    ordered.update({name: methods[name] for name in (*ahead, *methods)})
    return ordered


def _merged_method(old: Mapped, new: Mapped, entry: Mapped, stamp: Stamp) -> Mapped:
    if new.get("formula") is not None and new.get("branches"):
        raise SpecError(
            f"{new.at('branches')}: there is a 'formula' beside the 'branches'. Keep one of them."
        )
    merged = _updated(old, new, ("columns", "examples", "branches", "let"))
    if new.get("columns"):
        merged["columns"] = _updated(old.get("columns", Mapped(new.place)), new["columns"])
    beside = _updated(_let(entry), _let(new))
    merged.update({kept: beside for key, kept in LET_OF.items() if key in new})
    # A whole new formula sees only the local names beside it: its author need not know the earlier ones.
    is_whole = "formula" in new or (new.get("branches") and "branches" not in old and _ends(new["branches"]))
    inherited = Mapped() if is_whole else _let(old)
    merged["let"] = _updated(_updated(inherited, _let(entry)), _let(new))
    is_redefined = any(merged["let"].get(name) != text for name, text in inherited.items())
    if is_whole:
        merged.pop("branches", None)
    elif is_redefined and "branches" in old:
        merged["branches"] = {name: _without_examples(each) for name, each in old["branches"].items()}
    cited = new if new.get("source") else entry
    if new.get("branches"):
        earlier = Mapped() if is_whole else merged.get("branches") or _as_branches(old)
        merged["branches"] = _merged_branches(earlier, new["branches"], cited, stamp)
        merged.pop("formula", None)
    is_amended = any(_is_substantial(each) for each in (new.get("branches") or {}).values())
    if is_whole or is_amended or is_redefined or "columns" in new or not old:
        if is_redefined and not cited.get("source"):
            raise SpecError(f"{entry.place}: a local name gets a new formula, with no 'source'. Add one.")
        merged.pop("examples", None)
        merged[STAMP] = stamp
        if cited.get("source"):
            merged.put("source", cited["source"], cited.at("source"))
        elif is_whole and new.get("branches"):
            merged.pop("source", None)
    _take_examples(merged, new, stamp)
    return merged


def _take_examples(merged: Mapped, new: Mapped, stamp: Stamp) -> None:
    if "examples" in new:
        merged["examples"] = [example.copy() for example in new["examples"] or ()]
        for example in merged["examples"]:
            example[VERSION] = stamp[0]


def _without_examples(branch: Mapped) -> Mapped:
    copied = branch.copy()
    copied.pop("examples", None)
    return copied


def _ends(branches: Mapped) -> bool:
    """Whether they leave no case open."""
    return any(each and "then" in each and "if" not in each for each in branches.values())


def _is_substantial(branch: Mapped | None) -> bool:
    return branch is None or any(key in branch for key in ("if", "then", "ask", "before", "after"))


def _as_branches(method: Mapped) -> dict[str, Mapped]:
    """A formula to which exceptions are added becomes the last branch."""
    if "formula" not in method:
        return {}
    branch = Mapped(method.at("formula"))
    branch.put("then", method["formula"], method.at("formula"))
    for key in (key for key in ("source", STAMP, "examples") if key in method):
        branch.put(key, method[key], method.at(key))
    return {STANDARD: branch}


def _merged_branches(old: dict[str, Mapped], new: Mapped, cited: Mapped, stamp: Stamp) -> dict[str, Mapped]:
    branches = dict(old)
    for name, written in new.items():
        place = new.at(name)
        sides = [key for key in ("before", "after") if written and written.get(key)]
        if name not in branches and (written is None or (old and not sides)):
            raise SpecError(
                f"{place}: there is no branch {name!r} to amend.{choices(name, branches)} "
                "To add one, say which it comes 'before' or 'after'."
            )
        if written is None:
            del branches[name]
            continue
        check_name(name, place)
        branch = _updated(branches.get(name, Mapped(place)), written, ("before", "after", "examples"))
        if _is_substantial(written) or name not in branches:
            source = written if written.get("source") else cited
            if not source.get("source"):
                raise SpecError(f"{place}: the branch {name} has no 'source'. Say where it comes from.")
            branch.put("source", source["source"], source.at("source"))
            branch.pop("examples", None)
            branch.place, branch[STAMP] = place, stamp
        _take_examples(branch, written, stamp)
        branches[name] = branch
        if sides:
            order = [each for each in branches if each != name]
            if len(sides) > 1 or (beside := written[sides[0]]) not in order:
                raise SpecError(
                    f"{place}: the branch {name} must come either 'before' or 'after' one that exists."
                    f"{choices(written[sides[0]], order)}"
                )
            order.insert(order.index(beside) + (sides[0] == "after"), name)
            branches = {each: branches[each] for each in order}
    if not branches:
        raise SpecError(f"{new.place}: no branch is left. Keep one, or give a 'formula' in their place.")
    return branches


def merged_formats(old: dict[str, Any], new: Mapped, stamp: Stamp) -> dict[str, Any]:
    """One with a `reader` is whole. One without amends the format of its name, key by key."""
    return {
        name: _merged_keys(old[name], each, each, stamp)
        if each and name in old and "reader" not in each
        else each
        for name, each in new.items()
    }


def _merged_keys(old: Mapped, new: Mapped, cited: Mapped, stamp: Stamp) -> Mapped:
    merged = _updated(old, new)
    for key, each in new.items():
        if key == "source" or not (isinstance(each, Mapped) and isinstance(old.get(key), Mapped)):
            continue
        if key == "branches":
            merged[key] = Mapped(each.place)
            for name, branch in _merged_branches(old[key], each, cited, stamp).items():
                merged[key].put(name, branch, branch.place)
        else:
            merged[key] = _merged_keys(old[key], each, cited, stamp)
    return merged
