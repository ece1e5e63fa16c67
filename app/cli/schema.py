from __future__ import annotations

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from solvspec.api.regime import model_named
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.loading.schema import Spec
from solvspec.reading.casefile.case_schema import case_schema
from solvspec.reports.writing.files import write_file

_DIALECT = "https://json-schema.org/draft/2020-12/schema"


class Kind(StrEnum):
    spec = "spec"
    case = "case"


def command(
    kind: Annotated[Kind, typer.Argument(metavar="spec|case")],
    regime: Annotated[
        str | None, typer.Option("--regime", metavar="REGIME", help="List this regime's names in a case.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option("--out", metavar="FILE", help="Write it to a .json file.")
    ] = None,
) -> None:
    """Print the JSON Schema with which an editor completes and checks specs or cases."""
    if out and out.suffix.lower() != ".json":
        raise InputError(f"{out}: a schema is JSON. End the name in .json.")
    if regime and kind is Kind.spec:
        raise InputError("--regime is for the schema of a case. Leave it out.")
    schema = (
        Spec.model_json_schema()
        if kind is Kind.spec
        else case_schema(model_named(regime) if regime else None)
    )
    text = json.dumps({"$schema": _DIALECT, **schema}, indent=2) + "\n"
    if out:
        write_file(out, text)
    else:
        print(text, end="")
