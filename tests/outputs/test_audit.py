import hashlib
import io
import json
import shutil
import zipfile

import numpy as np
import pytest
from support import DISTINCT_EXAMPLES

from solvspec.api.verifying import verify
from solvspec.interpreter.evaluating import leaves


@pytest.fixture
def pack(cli, toy, tmp_path):
    assert cli("run", toy, "--out", tmp_path / "pack.zip").code == 0
    shutil.rmtree(toy.parent)
    return tmp_path / "pack.zip"


def rewritten(pack, change, sealed=True):
    """A forger who is `sealed` also brings the digests up to date."""
    with zipfile.ZipFile(pack) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    change(files)
    if sealed:
        del files["SHA256SUMS"]
        sums = (f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in files.items())
        files["SHA256SUMS"] = "".join(sums).encode()
    with zipfile.ZipFile(pack, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return pack


def replacing(member, old, new):
    def change(files):
        assert old in files[member]
        files[member] = files[member].replace(old, new)

    return change


def test_a_pack_verifies_elsewhere_without_its_case(cli, pack, tmp_path_factory, monkeypatch):
    monkeypatch.chdir(tmp_path_factory.mktemp("elsewhere"))
    ran = cli("verify", shutil.move(pack, "moved.zip"))
    assert ran.code == 0
    assert "moved.zip: verified." in ran.out


@pytest.mark.parametrize("name", [each for each in DISTINCT_EXAMPLES if each != "composite"])
def test_the_pack_of_each_example_verifies(cli, tmp_path, name):
    assert cli("run", f"example:{name}", "--out", tmp_path / "pack.zip").code == 0
    verdict = verify(tmp_path / "pack.zip")
    assert (verdict.differences, verdict.draws_unverified) == ([], False)


def test_one_run_gives_the_same_bytes_twice(cli, toy, tmp_path):
    for name in "ab":
        cli("run", toy, "--out", tmp_path / f"{name}.zip")
    assert (tmp_path / "a.zip").read_bytes() == (tmp_path / "b.zip").read_bytes()


@pytest.mark.parametrize(
    ("member", "old", "new", "named"),
    [
        ("inputs/case.yaml", b"crew: 10", b"crew: 11", "crew"),
        ("inputs/ships.csv", b"steel,150", b"steel,151", "Cormorant"),
        ("own-specs/toy/2030-01-01/storm.yaml", b"value: 40", b"value: 41", "storm.limit"),
        ("values/index.csv", b"73.48", b"73.49", "basic"),
        ("values/by-ships.csv", b"30.0", b"31.0", "storm"),
        ("pack.json", b"73.48", b"73.49", "capital"),
        ("pack.json", b"toy@2030-12-31", b"toy@2031-01-01", "names the regime"),
        ("pack.json", b"own-specs/toy@", b"sii@", "names the regime"),
        ("values/index.csv", b",computed,", b",supplied,", "its status as 'supplied'"),
        ("values/index.csv", b"[text]", b"[recalled]", "its source"),
        ("resolved.csv", b"[text]", b"[recalled]", "resolved.csv"),
    ],
)
@pytest.mark.parametrize("sealed", [False, True])
def test_one_change_fails_by_name(pack, member, old, new, named, sealed):
    found = " ".join(verify(rewritten(pack, replacing(member, old, new), sealed)).differences)
    assert (named if sealed else member) in found


def test_a_difference_has_exit_code_1(cli, pack):
    assert cli("verify", rewritten(pack, replacing("pack.json", b"73.48", b"73.49"))).code == 1


@pytest.mark.parametrize(
    "name", ["../escaped.txt", "inputs/../../escaped.txt", "{}/escaped.txt", "..\\escaped.txt"]
)
def test_a_pack_cannot_write_outside_its_folder(cli, pack, name):
    ran = cli("verify", rewritten(pack, lambda files: files.update({name.format(pack.parent): b"x"})))
    assert ran.code == 2
    assert not list(pack.parent.rglob("escaped.txt"))


def test_a_pack_cannot_read_outside_its_folder(cli, pack):
    secret = pack.with_name("secret.csv")
    secret.write_text("id,owner,hull,value,age\nHidden,X,raft,1,1\n")
    ran = cli("verify", rewritten(pack, replacing("inputs/case.yaml", b"ships.csv", str(secret).encode())))
    assert ran.code != 0
    assert "Hidden" not in ran.out + ran.err


class Touching:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return self.path.touch, ()


def test_a_pack_cannot_run_code(pack):
    pickled = io.BytesIO()
    np.save(pickled, np.array([Touching(pack.with_name("ran"))], object), allow_pickle=True)
    verdict = verify(rewritten(pack, lambda files: files.update({"data/crew.npy": pickled.getvalue()})))
    assert "crew" in verdict.differences[0]
    assert not pack.with_name("ran").exists()


def test_a_pack_cannot_exhaust_memory(cli, toy, tmp_path):
    ships = "".join(f"S{n},O{n},raft,1,1\n" for n in range(3))
    toy.with_name("ships.csv").write_text("id,owner,hull,value,age\n" + ships)
    cli("run", toy, "--out", tmp_path / "pack.zip")
    swollen = rewritten(
        tmp_path / "pack.zip", replacing("inputs/ships.csv", b"S0,", b"S,O,raft,1,1\n" * 3_000_000 + b"S0,")
    )
    ran = cli("verify", swollen, "--memory", "0.15")
    assert ran.code == 2
    assert "limit of 0.15 GB" in ran.err


def test_what_is_no_pack_is_refused(cli, toy):
    assert cli("verify", toy).code == 2


def without_line(start):
    def change(files):
        lines = files["values/index.csv"].splitlines(keepends=True)
        files["values/index.csv"] = b"".join(each for each in lines if not each.startswith(start))

    return change


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (replacing("values/by-plan.csv", b"30.0", b"31.0"), "storm@later[1]"),
        (replacing("values/index.csv", b"mutiny@later", b"crew@later"), "crew@later"),
        (replacing("values/index.csv", b"values/by-plan", b"values/by-hull"), "no such figure"),
        (without_line(b"mutiny,"), "mutiny: is missing"),
        (without_line(b"cover,"), "cover: is missing"),
    ],
)
def test_a_changed_or_dropped_figure_is_found_in_any_context(pack, change, named):
    assert named in verify(rewritten(pack, change)).differences[0]


@pytest.mark.parametrize(("member", "named"), [("result", "seed"), ("argument-1", "drew on")])
def test_a_changed_simulation_is_found(cli, tmp_path, member, named):
    def change(files):
        written = io.BytesIO()
        np.save(written, np.load(io.BytesIO(files[name := f"simulations/1/{member}.npy"])) * 1.01)
        files[name] = written.getvalue()

    cli("run", "example:reserving", "--set", "bootstrap.runs=100", "--out", tmp_path / "pack.zip")
    assert named in verify(rewritten(tmp_path / "pack.zip", change)).differences[0]


def test_the_stored_draws_stand_in_where_another_numpy_draws_others(cli, tmp_path, monkeypatch):
    cli("run", "example:reserving", "--set", "bootstrap.runs=100", "--out", tmp_path / "pack.zip")
    call = leaves.call
    monkeypatch.setattr(leaves, "call", lambda *arguments: call(*arguments) * 1.01)
    monkeypatch.setattr(np, "__version__", "9.9")
    verdict = verify(tmp_path / "pack.zip")
    assert (verdict.differences, verdict.draws_unverified) == ([], True)


def in_contents(edit):
    def change(files):
        contents = json.loads(files["pack.json"])
        edit(contents)
        files["pack.json"] = json.dumps(contents).encode()

    return change


@pytest.fixture
def warned(cli, tmp_path):
    """A pack under a later version than its case's, with a warning from the specs and one from the engine."""
    case = tmp_path / "case.yaml"
    case.write_text(
        "format: 1\nregime: sii\ndate: 2017-12-31\ncurrency: EUR\n"
        "targets: [adjustment.technical_provisions]\n"
        "inputs: {market: 5, default: 0, life: 9, health: 0, non_life: 0, intangibles: 0,"
        " provisions.discretionary: 3}\n",
        encoding="utf-8",
    )
    ran = cli("run", case, "--regime", "sii@2019-12-31", "--out", tmp_path / "pack.zip")
    assert "absorb no loss" in ran.err and "calculated differently" in ran.err
    return tmp_path / "pack.zip"


@pytest.mark.parametrize(
    ("deleted", "release", "fails"),
    [
        ("absorb no loss", None, True),
        ("absorb no loss", "0.1.0", True),
        ("differently", None, True),
        ("differently", "0.1.0", False),
    ],
)
def test_a_deleted_warning_is_found(warned, deleted, release, fails):
    def delete(contents):
        contents["warnings"] = [each for each in contents["warnings"] if deleted not in each]
        contents["made_with"]["solvspec"] = release or contents["made_with"]["solvspec"]

    verdict = verify(rewritten(warned, in_contents(delete)))
    assert deleted in " ".join(verdict.differences if fails else verdict.notes)


def test_it_says_whether_the_specs_are_the_shipped_ones(cli, warned):
    assert "sii is as this solvspec ships it" in " ".join(verify(warned).notes)

    def without_later_versions(files):
        for name in [each for each in files if each.startswith("specs/sii/202")]:
            del files[name]
        in_contents(lambda contents: contents["regime"].update(name="sii@2027-01-30"))(files)

    ran = cli("verify", rewritten(warned, without_later_versions))
    assert "sii is NOT as solvspec ships it (2020-01-01/" in ran.out
    assert "verified, under specs that are NOT" in ran.out


def test_a_sum_over_pairs_counts_its_pairs_towards_the_limit_of_high_precision(cli, tmp_path, monkeypatch):
    """Else the time grows with the square of the counterparties. Each of these 8 has its own probability."""
    rows = [
        {"id": f"{name}-{step}", "name": f"Bank {name}", "kind": "cash", "cqs": step, "value": value}
        for name in range(8)
        for step, value in ((1, 10), (3, 1 + name))
    ]
    case = {"format": 1, "regime": "sii@2026-12-31", "currency": "EUR", "targets": ["default.type1"]}
    (path := tmp_path / "case.yaml").write_text(json.dumps(case | {"inputs": {"counterparties": rows}}))
    assert cli("run", path, "--out", tmp_path / "pack.zip").code == 0
    for limit, is_left_out in ((8 * 8, False), (8 * 8 - 1, True)):
        monkeypatch.setattr("solvspec.api.verifying.LONGEST_EXACT_SUM", limit)
        assert ("terms left out" in str(verify(tmp_path / "pack.zip"))) == is_left_out
