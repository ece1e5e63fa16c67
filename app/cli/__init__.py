"""The command line. Exit code 0 is success, 1 a difference found, and 2 bad input."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import TextIO

import typer

from solvspec.interpreter.errors import Error, InputError

# Each is a module here with a function `command`. Only the one that is called is imported.
COMMANDS = (
    "run", "explain", "show", "regimes", "example", "template", "test", "check", "docs", "diff", "compare",
    "sensitivities", "scenarios", "project", "allocate", "solve", "verify", "schema", "templates",
)  # fmt: skip
# Models and plans are many small objects, hardly any of them garbage.
_OBJECTS_BETWEEN_COLLECTIONS = 6_000_000


def _version(wanted: bool) -> None:
    if wanted:
        print(f"solvspec {sys.modules['solvspec'].__version__}")
        raise typer.Exit


def _top(
    version: bool = typer.Option(False, "--version", callback=_version, help="Print the version."),
) -> None:
    """Insurance capital from versioned specs of the law. Start with: solvspec run example:composite"""


def main(arguments: Sequence[str] | None = None) -> None:
    if arguments is None:  # the process is ours
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)  # or Python would look through them all once more on its way out
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # a pipe on Windows is not, by itself
    app = typer.Typer(
        add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    app.callback()(_top)
    for name in arguments[:1] if arguments and arguments[0] in COMMANDS else COMMANDS:
        app.command(name)(import_module(f"{__name__}.{name}").command)
    try:
        with _printing():
            app(arguments, prog_name="solvspec")
    except Error as error:
        _stop(str(error))
    except BrokenPipeError:  # the reader has all that it wanted
        _drop(sys.stdout)
    except OSError as cause:
        _drop(sys.stdout)
        what = cause.filename or "the output"
        _stop(f"{what}: {cause.strerror or cause}. Check that its disk has room, and that it can be written.")


@contextmanager
def _printing() -> Iterator[None]:
    """A command does its work even with nowhere to print, and then says that it could not."""
    is_closed = sys.stdout is None
    sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
    try:
        yield
    except SystemExit:
        if is_closed and sys.stdout.tell():
            raise InputError(
                "the standard output is closed, so nothing was printed. Send it to a file."
            ) from None
        sys.stdout.flush()
        raise


def _drop(stream: TextIO) -> None:
    """Python would try again on its way out to write what is left, and fail aloud."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _stop(message: str) -> None:
    from solvspec.reports.terminal.lines import emit

    with suppress(OSError):
        emit([(f"error: {message}", "red")], error=True)
    _drop(sys.stderr)
    sys.exit(2)
