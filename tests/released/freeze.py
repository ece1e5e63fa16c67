"""Stores what the installed solvspec writes, from the cases in a release's folder.

Run it once for each release, with that release's Python and its folder as the argument.
"""

import io
import json
import os
import re
import sys
from contextlib import redirect_stdout, suppress
from pathlib import Path

COMMANDS = {
    "run": "run harbour/case.yaml",
    "compare": "compare harbour/case.yaml --regime harbour@2030-01-01 --regime harbour@2031-01-01",
    "compare-methods": "compare harbour/case.yaml --method margin=all",
    "diff": "diff harbour@2030-01-01 harbour@2031-01-01",
    "solve": "solve harbour/case.yaml --vary piracy --target capital=100",
    "branches": "run branches/case.yaml",
    "recurrence": "run recurrence/case.yaml",
}
# The law may move these figures, so only their keys are held.
SHAPES = {
    "project": "project examples/composite/case.yaml",
    "sensitivities": "sensitivities examples/composite/case.yaml sensitivities.yaml",
}
TABLES = {
    "allocate": "allocate harbour/case.yaml --target capital",
    "scenarios": "scenarios harbour/case.yaml --grid piracy=0:40:3",
}
PACKS = {
    "insurer": "run examples/composite/case.yaml",
    "overlay": "run overlay/harbour-case.yaml",
    "draws": "run examples/reserving/case.yaml --set bootstrap.runs=100",
    "branches": "run branches/case.yaml",
    "recurrence": "run recurrence/case.yaml",
}
STOPPED = "scenarios harbour/case.yaml --grid piracy=0:299:300"
PART_SIZE = 100


def solvspec(command):
    from solvspec.cli import main

    with redirect_stdout(io.StringIO()) as out:
        try:
            main(command.split())
        except SystemExit as stop:
            assert not stop.code, command
    return out.getvalue()


def store(path, value):
    """One line for each key."""
    lines = (f"{json.dumps(key)}:{json.dumps(each, separators=(',', ':'))}" for key, each in value.items())
    Path(path).write_text("{" + ",\n".join(lines) + "}\n")


def keys_of(value, at=""):
    """The path of every key, with the entries of a list taken together."""
    if isinstance(value, list):
        return {path for each in value for path in keys_of(each, at)}
    if not isinstance(value, dict):
        return set()
    return {path for key, each in value.items() for path in (f"{at}/{key}", *keys_of(each, f"{at}/{key}"))}


def shape(printed):
    """Beneath `flat`, `scaled` and `defaults` are notes on the case, which a better reading may change."""
    paths = keys_of(json.loads(printed))
    return sorted(path for path in paths if not re.search(r"/(flat|scaled|defaults)/", path))


def store_names():
    """Each version holds the names that are new or differ, and `null` for one that has gone."""
    import surface

    store("python.json", surface.python_api())
    store("commands.json", surface.commands())
    found, before = {}, {}
    for version in re.findall(r"\w+@[\d-]{10}", solvspec("regimes")):
        now = surface.names(version)
        old = before.get(regime := version.partition("@")[0], {})
        found[version] = {name: now.get(name) for name in old | now if old.get(name) != now.get(name)}
        before[regime] = now
    store("names.json", found)


def store_stopped_run():
    from solvspec.api import sweeping

    whole = sweeping.Sweep.__call__

    def stopping(self, block):
        if block.start == 2 * PART_SIZE:
            raise KeyboardInterrupt
        return whole(self, block)

    sweeping._MOST_SCENARIOS, sweeping.Sweep.__call__ = PART_SIZE, stopping
    with suppress(AssertionError):
        solvspec(f"{STOPPED} --out stopped.csv")


def store_workbook():
    import openpyxl

    solvspec("template sii@2026-12-31 --target life --target market.spread.bonds --out filled.xlsx")
    book = openpyxl.load_workbook("filled.xlsx")
    settings = {"title": "A filled workbook", "currency": "EUR", "amounts_in": "thousands"}
    risks = ["longevity", "disability", "expense", "revision", "lapse"]
    inputs = {f"life.{risk}": 0 for risk in risks} | {"life.catastrophe": 40}
    for sheet, name, value, given in (("Case", 0, 1, settings), ("Inputs", 1, 3, inputs)):
        for row in book[sheet].iter_rows():
            if row[name].value in given:
                row[value].value = given.pop(row[name].value)
    tables = {
        "life.groups": [{"name": "A", "mortality": 30}, {"name": "B", "mortality": -20}],
        "assets": [{"id": "B", "kind": "bond", "value": 1000, "duration": 4, "cqs": 1}],
    }
    for sheet, rows in tables.items():
        header = [cell.value for cell in book[sheet][6]]
        for number, row in enumerate(rows, 7):
            for column, value in row.items():
                book[sheet].cell(number, header.index(column) + 1, value)
    book.save("filled.xlsx")


def main():
    for folder in ("packs", "output"):
        Path(folder).mkdir()
    for name, command in COMMANDS.items():
        store(f"output/{name}.json", json.loads(solvspec(f"{command} --json")))
    store("shapes.json", {name: shape(solvspec(f"{command} --json")) for name, command in SHAPES.items()})
    solvspec("templates templates")
    for name, command in TABLES.items():
        solvspec(f"{command} --out output/{name}.csv")
    for name, command in PACKS.items():
        solvspec(f"{command} --out packs/{name}.zip")
    for case in Path("examples").glob("*/case.yaml"):
        store(case.with_name("results.json"), json.loads(solvspec(f"run {case} --json"))["results"])
    store_workbook()
    store_names()
    store_stopped_run()


if __name__ == "__main__":
    os.chdir(sys.argv[1])
    main()
