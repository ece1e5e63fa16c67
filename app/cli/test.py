from __future__ import annotations

import textwrap
from typing import Annotated

import typer

from solvspec.api.examples import case_path
from solvspec.api.testing import case_differences
from solvspec.interpreter.errors import Error
from solvspec.reading.casefile.cases import read_cases
from solvspec.reports.terminal.lines import emit


def command(cases: Annotated[list[str], typer.Argument(metavar="CASE...", help="Files of cases.")]) -> None:
    """Run cases, and compare each with its 'expect', 'warns' and 'fails'."""
    passed = differing = refused = 0
    for case in [case for path in cases for case in read_cases(case_path(path))]:
        name = f"{case.place}  {case.title}".rstrip()
        try:
            differences = case_differences(case)
        except Error as error:
            refused += 1
            emit([(f"error   {name}", "red"), (textwrap.indent(str(error), " " * 8), "")], error=True)
            continue
        passed, differing = passed + (not differences), differing + bool(differences)
        emit(
            [
                (f"FAILED  {name}", "red") if differences else (f"ok      {name}", ""),
                *((" " * 8 + each, "") for each in differences),
            ]
        )
    print(f"{passed} passed, {differing + refused} failed")
    raise typer.Exit(2 if refused else 1 if differing else 0)
