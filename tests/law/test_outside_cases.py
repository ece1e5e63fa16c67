"""Real filings and published results, which are not part of the repository."""

import pytest
from support import SHARED, shared

FILES = sorted(each.relative_to(SHARED).as_posix() for each in SHARED.glob("cases/**/*.yaml"))


@pytest.mark.parametrize("file", FILES or ["cases"])
def test_it_gives_what_was_published(cli, file):
    ran = cli("test", shared(file))
    assert ran.code == 0, ran.out + ran.err
