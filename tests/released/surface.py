"""The public names of whichever solvspec is installed."""

import inspect
from importlib import import_module

import typer

import solvspec
from solvspec.cli import COMMANDS


def _signature(function):
    return [
        [each.name, each.kind.name, None if each.default is each.empty else repr(each.default)]
        for each in inspect.signature(function).parameters.values()
    ]


def python_api():
    """Each function with its arguments, and each class with its bases and members."""
    from solvspec.api.compiled import Compiled

    found = {}
    for name, value in {
        **{each: getattr(solvspec, each) for each in solvspec.__all__},
        "Compiled": Compiled,
    }.items():
        if not inspect.isclass(value):
            found[name] = _signature(value)
            continue
        found |= {f"{name} is {base.__name__}": [] for base in value.__mro__[1:-1]}
        for member, held in inspect.getmembers(value):
            own = getattr(getattr(held, "fget", held), "__module__", "") or ""
            if own.startswith("solvspec") and (member[0] != "_" or member in ("__call__", "__getitem__")):
                found[f"{name}.{member}"] = _signature(held) if callable(held) else []
    return found


def commands():
    """For each command, its arguments by position and its flags: [required, repeats, takes no value]."""
    found = {}
    for name in COMMANDS:
        app = typer.Typer(add_completion=False)
        app.command(name)(import_module(f"solvspec.cli.{name}").command)
        found[name], position = {}, 0
        for each in typer.main.get_command(app).params:
            is_flag = each.opts[0].startswith("-")
            position += not is_flag
            for key in each.opts if is_flag else [f"#{position}"]:
                repeats = bool(each.multiple or each.nargs == -1)
                found[name][key] = [each.required, repeats, bool(getattr(each, "is_flag", False))]
    return found


def names(version):
    """Each name of a regime, with the methods, labels and other spellings that a case may use for it."""
    found = {}
    for entry in solvspec.load(version)._model.entries():
        if getattr(entry, "kind", "") != "points":
            words = (getattr(entry, key, ()) for key in ("methods", "labels", "aliases"))
            found[entry.name] = [word for each in words for word in each]
    return found
