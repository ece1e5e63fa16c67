"""Follows each page of the manual in an empty folder: its files are written, and its commands run."""

import re
import shlex
import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest
from released import surface
from support import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)
COMMAND = re.compile(r"^(?:.*\.venv/bin/)?solvspec (.*)", re.MULTILINE)


def scheduler(stack):
    from distributed import LocalCluster

    local = LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address=None)
    return stack.enter_context(local).scheduler_address


@pytest.mark.parametrize(
    "page", [each for each in PAGES if COMMAND.search(each.read_text("utf-8"))], ids=lambda each: each.stem
)
def test_every_command_runs(cli, tmp_path, monkeypatch, page):
    text, names, count = page.read_text(encoding="utf-8"), {}, 0
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for language, body in BLOCK.findall(text):
        if named := re.match(r"# (\S+\.(?:yaml|csv))(, continued)?\n", body):
            with Path(named[1]).open("a" if named[2] else "w", encoding="utf-8") as file:
                file.write(body[named.end() :])
        elif language == "python":
            exec(body, names)
        for line in COMMAND.findall(body):
            with ExitStack() as stack:
                arguments = [
                    scheduler(stack) if "://" in each else each for each in shlex.split(line, comments=True)
                ]
                ran = cli(*arguments)
            assert ran.code == 0, f"{line}\n{ran.out[-500:]}{ran.err}"
            count += 1
    assert count == len(COMMAND.findall(text))


@pytest.mark.parametrize("page", PAGES, ids=lambda each: each.stem)
def test_every_link_leads_somewhere(page):
    for file, anchor in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", BLOCK.sub("", page.read_text(encoding="utf-8"))
    ):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]


def test_the_readme_leads_to_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [each.name for each in PAGES[1:] if f"(docs/{each.name})" not in readme] == []


def test_every_command_flag_and_public_name_is_listed():
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    for name, flags in surface.commands().items():
        row = re.search(rf"^\| `{name}[ `].*", page, re.MULTILINE)
        assert row, name
        assert set(re.findall(r"--[a-z-]+", row[0])) == {each for each in flags if each[0] == "-"}, name
    names = {each.rpartition(".")[2] for each in surface.python_api() if " " not in each and "__" not in each}
    assert [each for each in names if not re.search(rf"`{each}\b", page)] == []


def test_the_readme_gives_the_test_command_that_ci_runs():
    command = next(line for line in PAGES[0].read_text(encoding="utf-8").splitlines() if "bin/pytest" in line)
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8")
