"""Every output is written for any case, and its workbook recalculates to the run's figures.

Of the outside cases, every 24th is taken, unless `SOLVSPEC_EVERY_CASE` is set.
"""

import math
import os
import random
import re
import zipfile

import pytest
import sheets
from support import SHARED, shared

import solvspec
from solvspec import Result
from solvspec.api.running import prepare
from solvspec.reading.casefile.cases import read_cases

ENDINGS = (".xlsx", ".html", ".md", ".pdf", ".zip", ".json", ".qrt.csv", ".qrt.xlsx")
SHARDS = 2


def written(result, stem):
    for ending in ENDINGS:
        try:
            result.write(stem.with_suffix(ending))
        except solvspec.Error as refusal:
            assert ".qrt" in ending, refusal  # a regime or a part of a run may have no forms
    return stem.with_suffix(".xlsx")


def second_arguments(formula):
    """Of each MATCH."""
    for found in re.finditer(r"MATCH\(", formula):
        depth, arguments = 0, [""]
        for character in re.sub(r"\"[^\"]*\"|'[^']*'", "", formula[found.end() :]):
            depth += (character == "(") - (character == ")")
            if depth < 0:
                break
            if character == "," and not depth:
                arguments.append("")
            else:
                arguments[-1] += character
        yield arguments[1]


def faults(books, libreoffice, folder):
    (folder / "bare").mkdir()
    for book in books:
        with zipfile.ZipFile(book) as old, zipfile.ZipFile(folder / "bare" / book.name, "w") as new:
            defined = re.findall(
                r'<definedName name="(\w+)"[^>]*>[^<]*:', old.read("xl/workbook.xml").decode()
            )
            is_range = re.compile("|".join([":", *(rf"\b{each}\b" for each in defined)])).search
            for name in old.namelist():
                new.writestr(name, re.sub(rb"</f><v>[^<]*</v>", b"</f>", old.read(name)))
                for formula in re.findall(r"<f[^>]*>([^<]*MATCH[^<]*)</f>", old.read(name).decode()):
                    # Excel, unlike LibreOffice, looks in a range or an array, but not in one computed value.
                    if any("(" in each and not is_range(each) for each in second_arguments(formula)):
                        yield book.name, formula
    again = libreoffice([folder / "bare" / book.name for book in books], folder / "again")
    for book, calculated in zip(books, again, strict=True):
        stored = sheets.stored(book)
        for sheet, cell, ours, theirs in sheets.differences(stored, sheets.stored(calculated)):
            # Where amounts cancel but for their last bit, LibreOffice gives 0 and NumPy that bit.
            largest = max((abs(x) for row in stored[sheet] for x in row if isinstance(x, float)), default=0)
            if not (theirs == 0 and isinstance(ours, float) and abs(ours) <= 2 * math.ulp(largest)):
                yield book.name, sheet, cell, ours, theirs


@pytest.mark.parametrize("shard", range(SHARDS))
def test_outside_cases(shard, tmp_path, libreoffice):
    files = [*sorted(shared("cases").glob("*.yaml")), *sorted(SHARED.glob("acceptance/**/*.yaml"))]
    cases = [(f"{file.stem}-{n}", case) for file in files for n, case in enumerate(read_cases(file), 1)]
    cases = [each for each in cases if not each[1].fails]
    if not os.environ.get("SOLVSPEC_EVERY_CASE"):
        cases = [each for n, each in enumerate(cases) if n % 24 == 0 or each[0] == "formula-positions-1"]
    books = []
    for name, case in cases[shard::SHARDS]:
        try:
            job = prepare(case, targets=(*case.targets, *case.expect))
            result = Result(job.run())
        except solvspec.Error:
            assert case.path.read_text(encoding="utf-8").startswith("# Also right: a refusal"), name
            continue
        books.append(written(result, tmp_path / name))
    assert list(faults(books, libreoffice, tmp_path)) == []


def small_insurer(seed, rows):
    """All its rows have one issuer, one bank, one segment and one currency."""
    chance = random.Random(seed)

    def table(**cells):
        return [
            {key: each(n) if callable(each) else each for key, each in cells.items()} for n in range(rows)
        ]

    def amount(_):
        return chance.uniform(1e6, 9e6)

    premiums = dict.fromkeys(("premium_next", "premium_last", "claims_provision"), amount)
    nil = "life health intangibles.value receivables.overdue receivables.other non_life.lapse"
    nil += " non_life.catastrophe market.equity.symmetric_adjustment market.spread.credit_derivatives"
    nil += " non_life.premium_reserve" * (not rows)
    return dict.fromkeys(nil.split(), 0) | {
        "assets": table(id=lambda n: f"B{n}", kind="bond", issuer="One", cqs=3, duration=1, value=amount),
        "counterparties": table(id=lambda n: f"D{n}", kind="cash", name="Bank", cqs=2, value=amount),
        "non_life.volumes": table(segment="fire", region="western_europe", **premiums)[:1],
        "cash_flows": table(maturity=1, assets=amount, liabilities=amount),
        "curve": [{"maturity": 1, "rate": 0.02}],
    }


def test_one_row_one_group_and_empty_tables(tmp_path, libreoffice):
    regime = solvspec.load("sii@2026-12-31")
    results = (regime.run(small_insurer(rows, rows), targets=["bscr"], currency="EUR") for rows in range(3))
    books = [written(each, tmp_path / f"rows-{n}") for n, each in enumerate(results)]
    assert list(faults(books, libreoffice, tmp_path)) == []
