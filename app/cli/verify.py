"""A pack comes from outside, and its specs can ask for any amount of memory.

So a watched child does the work.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer

from solvspec.interpreter.errors import Error, InputError
from solvspec.reports.terminal.lines import emit

_POLL_SECONDS = 0.01
_LIMITS = (
    "This shows that the results follow from the inputs and specs in the pack. It does not show who made the "
    "pack, that the inputs are true, or that the specs are the law."
)


def _watched(pack: Path, gigabytes: float) -> dict[str, Any]:
    import psutil

    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder, "verdict.json")
        # Nothing made from the pack's specs outlives this folder, and no module is taken
        # from the current one.
        settings = {"SOLVSPEC_CACHE": str(Path(folder, "cache")), "TMPDIR": folder}
        command = [sys.executable, "-P", "-m", __name__, str(pack), str(answer)]
        child = psutil.Popen(command, env=os.environ | settings, stderr=subprocess.DEVNULL)
        try:
            while child.poll() is None:
                with suppress(psutil.Error):
                    family = [child, *child.children()]  # on Windows, the first is only a launcher
                    if sum(each.memory_info().rss for each in family) > gigabytes * 1e9:
                        raise InputError(
                            f"{pack}: verifying it takes more than the limit of {gigabytes:g} GB "
                            "of memory. If you trust its size, raise the limit with --memory."
                        )
                    child.wait(_POLL_SECONDS)
        finally:
            with suppress(psutil.Error):
                for each in (*child.children(), child):
                    each.kill()
                child.wait()
        if not answer.exists():
            raise InputError(
                f"{pack}: is not a sound audit pack: its verification broke off. Ask for a new one."
            )
        return json.loads(answer.read_text())  # type: ignore[no-any-return]


def command(
    pack: Annotated[Path, typer.Argument(metavar="PACK", help="A zip file from 'run --out'.")],
    memory: Annotated[float, typer.Option(metavar="GB", min=0.1, help="The most memory to use.")] = 4,
) -> None:
    """Compute an audit pack again from what is in it, and name the first thing that differs."""
    verdict = _watched(pack, memory)
    if "error" in verdict:
        raise InputError(verdict["error"])
    emit([(f"ok      {text}", "") for text in verdict["held"]])
    if verdict["differences"]:
        emit([(f"FAILED  {text}", "red") for text in verdict["differences"]])
        raise typer.Exit(1)
    but = ", but for its random draws" * verdict["draws_unverified"]
    but += ", under specs that are NOT those that solvspec ships" * verdict["specs_altered"]
    emit(
        [
            *((f"note    {text}", "dim") for text in verdict["notes"]),
            (f"{pack}: verified{but}.", "bold"),
            (_LIMITS, ""),
        ]
    )


if __name__ == "__main__":
    from solvspec.api.verifying import verify

    try:
        found: dict[str, Any] = asdict(verify(Path(sys.argv[1])))
    except Error as error:
        found = {"error": str(error)}
    Path(sys.argv[2]).write_text(json.dumps(found))
