import signal

import pytest
from fuzz import fuzz
from fuzz_samples import SAMPLES

pytestmark = pytest.mark.skipif(not hasattr(signal, "SIGALRM"), reason="needs alarm signals")


@pytest.mark.parametrize("target", ["formulas", "specs", "readers"])
def test_mutated_input_gives_no_traceback(tmp_path, monkeypatch, target):
    monkeypatch.setenv("SOLVSPEC_CACHE", str(tmp_path / "cache"))
    assert fuzz(target, tmp_path, seed=1, count=150) == (150, {})


@pytest.mark.parametrize("target", SAMPLES)
def test_each_sample_is_sound_and_its_mutants_give_no_traceback(cli, tmp_path, target):
    for command in {tuple(each) for each in SAMPLES[target](tmp_path).values()}:
        ran = cli(*command)
        assert ran.code == 0, ran.err
    assert fuzz(target, tmp_path, seed=1, count=15) == (15, {})


def test_the_fuzzer_sees_a_traceback(tmp_path, monkeypatch):
    monkeypatch.setattr("solvspec.cli.options.job_for", lambda *_: 1 / 0)
    assert fuzz("readers", tmp_path, seed=1, count=5)[1]
