"""What several test files need."""

import os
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
