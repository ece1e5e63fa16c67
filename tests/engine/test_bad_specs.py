"""Each spec in `bad/` is refused with its message, and together they reach every place that refuses one.

A file there maps each expected message to its spec, in one of three ways:

- a text: the body of a spec that extends `base.yaml`. It starts on line 3 of `own.yaml`;
- a text after `=`: the formula of a rule `r` in such a spec;
- a mapping, with `spec` as above, further `files`, the `regime` to load if it is not `own.yaml`, and for a
  fault that shows only later, the `run` (a case's keys) or the file to write (`out`).

`<<text*n>>` repeats a text, and `...` in a message stands for anything.
"""

import ast
import contextlib
import functools
import io
import re
import sys
import tempfile
from pathlib import Path
from unittest import mock

import pytest
import yaml
from support import ROOT

from solvspec.cli import main
from solvspec.interpreter.checking.kinds import Mismatch
from solvspec.interpreter.errors import SpecError
from solvspec.interpreter.language.parser import _Refused

BAD = Path(__file__).with_name("bad")
ERRORS = (SpecError, Mismatch, _Refused)
HELPERS = (("refuse", "parameters.py"), ("fault", "checking.py"))  # each makes the error for many places
SPECS = {
    message: spec
    for path in sorted(BAD.glob("*.yaml"))
    if path.name != "base.yaml"
    for message, spec in yaml.safe_load(path.read_text(encoding="utf-8")).items()
}


def command(spec, folder):
    spec = {"spec": spec} if isinstance(spec, str) else spec
    body = spec.get("spec", "")
    if body.startswith("="):
        body = f'rules: {{r: {{title: R, source: S, formula: "{body[1:].strip()}"}}}}'
    files = {"own.yaml": f"format: 1\nextends: base.yaml\n{body}\n", **spec.get("files", {})}
    files["base.yaml"] = (BAD / "base.yaml").read_text(encoding="utf-8")
    if "run" in spec:
        files["case.yaml"] = yaml.safe_dump(
            {"format": 1, "regime": "own.yaml", "currency": "EUR", **spec["run"]}
        )
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if text is None:
            (folder / name).mkdir()
            continue
        text = re.sub(
            r"(?s)<<(.+?)\*(\d+)>>",
            lambda found: (
                "".join(found[1].replace("@1", str(n + 1)).replace("@", str(n)) for n in range(int(found[2])))
                if "@" in found[1]
                else found[1] * int(found[2])
            ),
            text,
        )
        (folder / name).write_text(text, encoding="utf-8")
    out = ["--out", folder / spec["out"]] if "out" in spec else []
    if "run" in spec:
        return ["run", folder / "case.yaml", *out]
    return ["docs" if out else "check", folder / spec.get("regime", "own.yaml"), *out]


@functools.cache
def attempt(message):
    """The exit code, what was said, and the lines that made an error or called what made it."""
    lines, said, code = set(), io.StringIO(), 0

    def record(error, *arguments):
        Exception.__init__(error, *arguments)
        for frame in (sys._getframe(1), sys._getframe(2)):
            lines.add((*Path(frame.f_code.co_filename).parts[-2:], frame.f_lineno))

    with contextlib.ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory())).resolve()
        stack.enter_context(contextlib.redirect_stderr(said))
        stack.enter_context(contextlib.redirect_stdout(io.StringIO()))
        for error in ERRORS:
            stack.enter_context(mock.patch.object(error, "__init__", record))
        try:
            main([str(each) for each in command(SPECS[message], folder)])
        except SystemExit as stop:
            code = stop.code
    text = said.getvalue().replace("\\", "/").replace(f"{folder.as_posix()}/", "")
    return code, " ".join(text.split()), lines


@pytest.mark.parametrize("message", SPECS)
def test_a_bad_spec_is_refused(message):
    code, said, _ = attempt(message)
    assert re.search(".*".join(map(re.escape, message.split("..."))), said), said
    assert code == 2


def test_the_base_of_the_bad_specs_is_sound(cli):
    assert cli("check", BAD / "base.yaml", "--only", "total").code == 0


def refuses(call, path):
    name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
    if path.name == "documents.py":  # it reads cases too, so its caller names the error
        return name in ("error", "refuse")
    return name in (each.__name__ for each in ERRORS) or (name, path.name) in HELPERS


def refusing_places():
    for path in (
        path for top in ("interpreter", "compiler", "reports", "app") for path in (ROOT / top).rglob("*.py")
    ):
        text = path.read_text(encoding="utf-8")
        if path.name == "documents.py" or any(f"{each.__name__}(" in text for each in ERRORS):
            for node in ast.walk(ast.parse(text)):
                if isinstance(node, ast.Call) and refuses(node, path):
                    yield path, range(node.lineno, node.end_lineno + 1)


def test_every_place_that_refuses_a_spec_is_tried():
    reached = set().union(*(attempt(message)[2] for message in SPECS))
    places = list(refusing_places())
    assert len(places) > 150
    untried = [
        f"{path.relative_to(ROOT)}:{lines[0]}"
        for path, lines in places
        if not any((*path.parts[-2:], line) in reached for line in lines)
    ]
    assert not untried, f"add a spec to tests/engine/bad for {', '.join(untried)}"
