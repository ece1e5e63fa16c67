"""Real filings, published results and separately worked cases, which are not part of the repository."""

import re
from dataclasses import replace

import pytest
from support import SHARED, shared

from solvspec.api.testing import case_differences
from solvspec.reading.casefile.cases import read_cases

FOLDERS = [
    "cases/**",
    "acceptance/law",
    "acceptance/files",
    "acceptance/policies",
    "acceptance/balance-sheet",
]
FILES = sorted(each.relative_to(SHARED).as_posix() for at in FOLDERS for each in SHARED.glob(f"{at}/*.yaml"))
READINGS = {
    "each-covered-bond": {"market.concentration.charge": "each_covered_bond"},
    "negative-premium": {},
    "new-business-in-reference-undertaking": {"reference.premiums": "no_new_contracts"},
    "securities-lending": {"default.lending_is_type1": "type1"},
}


@pytest.mark.parametrize("file", FILES or ["cases"])
def test_it_gives_what_was_published(cli, file):
    ran, text = cli("test", shared(file)), shared(file).read_text(encoding="utf-8")
    # Where a case's input is ambiguous, its first line allows a refusal that names the cause.
    if ran.code and (other := re.match(r"# Also right: a refusal that names `(.+)`", text)):
        refused = cli("run", shared(file))
        assert refused.code == 2 and other[1] in refused.err.replace(str(shared(file).with_suffix("")), "")
    else:
        assert ran.code == 0, ran.out + ran.err


@pytest.mark.parametrize("name", READINGS)
def test_each_reading_is_a_method(name):
    (case,) = read_cases(shared(f"acceptance/law/readings/{name}.yaml"))
    assert case_differences(replace(case, methods=READINGS[name])) == []
