"""What several test files need."""

import csv
import os
import shutil
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("SOLVSPEC_SHARED", ROOT.parent / "shared"))
TOY = ROOT / "tests" / "toy"


def shared(path):
    """A file of the outside test material, which is not part of the repository."""
    if not (SHARED / path).exists():
        pytest.skip(f"the outside test material is absent: {path}")
    return SHARED / path


EXAMPLES = sorted(each.parent.name for each in (ROOT / "examples").glob("*/case.yaml"))
# For slow tests. The non-life insurer is entered in the same form as the composite and the mutual.
DISTINCT_EXAMPLES = [each for each in EXAMPLES if each != "non-life"]
VERSIONS = sorted(f"{each.parent.name}@{each.name}" for each in (ROOT / "specs").glob("*/????-??-??"))
SOURCE = "source: {act: code, at: Art. 99, confirmed: recalled}"


def short_example(name, folder):
    """For what is slow by row: a copy with two assets of each kind, unless `SOLVSPEC_EVERY_CASE` is set."""
    copy = shutil.copytree(ROOT / "examples" / name, folder / name)
    if name in ("composite", "non-life") and not os.environ.get("SOLVSPEC_EVERY_CASE"):
        header, *rows = csv.reader((copy / "assets.csv").read_text(encoding="utf-8").splitlines())
        kind, seen = header.index("kind"), Counter()
        with (copy / "assets.csv").open("w", encoding="utf-8", newline="") as file:
            kept = (row for row in rows if seen.update([row[kind]]) or seen[row[kind]] <= 2)
            csv.writer(file).writerows([header, *kept])
    return copy / "case.yaml"


def spec_files(versions):
    """The shipped spec files of the versions that a pattern names, without their data files."""
    found = (ROOT / "specs").glob(f"{versions}/**/*.yaml")
    return sorted(each for each in found if each.parent.name != "data")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def overlay(case, body):
    """A user's own spec on top of the fictional regime, beside its case."""
    path = case.with_name("own.yaml")
    path.write_text(f"format: 1\nextends: .@2030-01-01\ntitle: Our own\n{body}\n", encoding="utf-8")
    return path
