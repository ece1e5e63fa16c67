"""A full cache lets go of what was used longest ago."""

import os

from solvspec.interpreter.files import cache


def test_what_is_in_use_stays_in_memory(monkeypatch):
    monkeypatch.setattr(cache, "_IN_MEMORY", {})
    monkeypatch.setattr(cache, "_MAX_IN_MEMORY", 3)
    kept = cache.remembered("kept in memory", list)
    for other in range(6):
        cache.remembered(("passing", other), list)
        assert cache.remembered("kept in memory", list) is kept


def test_what_is_in_use_stays_on_disk(monkeypatch, tmp_path):
    monkeypatch.setenv("SOLVSPEC_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "_MAX_FILES", 4)
    for turn in range(8):
        monkeypatch.setattr(cache, "_IN_MEMORY", {})
        assert cache.remembered("kept on disk", lambda turn=turn: turn) == 0
        cache.remembered(("passing", turn), list)
        for path in tmp_path.iterdir():  # a minute passes
            os.utime(path, (then := path.stat().st_mtime - 60, then))
    assert len(list(tmp_path.iterdir())) <= 4
