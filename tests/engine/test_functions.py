"""The registry of scalar functions: its forms agree, and one entry is all that a new function needs."""

import math
import re
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest
import sympy
from sheets import differences, recalculated, stored
from support import ROOT, SOURCE, TOY

import solvspec
from solvspec.api.running import one_case, prepare
from solvspec.interpreter.evaluating.exact import evaluate
from solvspec.interpreter.language import functions
from solvspec.interpreter.language.functions import FUNCTIONS, Primitive
from solvspec.interpreter.lowering import make_plan

# Those of dates are held against the calendar in test_dates.py.
PRIMITIVES = {
    name: each
    for name, each in FUNCTIONS.items()
    if isinstance(each, Primitive) and "date" not in (each.gives, *each.takes.values())
}
POINTS = {
    "annuity": [(0.03, 12.5), (1e-3, 0.5), (2e-5, 3), (3e-18, 40), (0, 7), (0.5, 0)],
    "round": [(2.5, 0), (-0.125, 2), (1234.5, -1)],
    "normal_quantile": [(0.995,), (1e-9,)],
}


def spec(folder, formula, arguments):
    inputs = "".join(f"  {name}: {{title: An argument, unit: factor}}\n" for name in arguments)
    rule = f'  y: {{title: The result, formula: "{formula}", {SOURCE}}}'
    head = "format: 1\nname: one\ntitle: One function\nacts: {code: {title: A code}}\nheadline: [y]"
    (folder / "one.yaml").write_text(f"{head}\ninputs:\n{inputs}rules:\n{rule}\n", encoding="utf-8")
    return folder / "one.yaml"


@pytest.mark.parametrize("name", PRIMITIVES)
def test_the_forms_and_the_derivative_agree(tmp_path, name):
    function, tiny = PRIMITIVES[name], Fraction(1, 10**20)
    names = list(function.takes)
    regime = solvspec.load(str(spec(tmp_path, f"{name}({', '.join(names)})", names)))
    compiled = regime.compile(["y"], inputs=names)
    for point in POINTS.get(name, [(0.3, 1.7), (2.6, 0.4)]):
        given = dict(zip(names, map(float, point), strict=False))
        exact = [Fraction(repr(each)) for each in given.values()]
        expected = pytest.approx(float(function.exact(*exact)), rel=1e-13)
        assert compiled(given)["y"] == expected
        assert float(function.symbolic(sympy, *map(sympy.Rational, exact)).evalf(30)) == expected
        if function.fused:
            assert eval(function.fused.format(*given.values()), {"np": np}) == expected
        for index, argument in enumerate(names if name != "round" else ()):
            low, high = ([*exact[:index], exact[index] + step, *exact[index + 1 :]] for step in (-tiny, tiny))
            slope = float((function.exact(*high) - function.exact(*low)) / (2 * tiny))
            assert compiled.gradient(given)[argument] == pytest.approx(slope, rel=1e-10, abs=1e-25)


@pytest.fixture
def sine(monkeypatch, tmp_path):
    """The entry that the page on development shows."""
    page = (ROOT / "docs" / "development.md").read_text(encoding="utf-8")
    entry = re.search(r'```python\n("sin": .*?)```', page, re.DOTALL)[1]
    monkeypatch.setitem(FUNCTIONS, "sin", eval(f"{{{entry}}}", vars(functions))["sin"])
    monkeypatch.setenv("SOLVSPEC_CACHE", str(tmp_path / "cache"))
    spec(tmp_path, "3 * sin(x)", ["x"])
    case = "format: 1\nregime: one.yaml\ndate: 2030-01-01\ncurrency: EUR\ninputs: {x: 0.5}\n"
    (tmp_path / "case.yaml").write_text(case, encoding="utf-8")
    return tmp_path / "case.yaml"


def test_a_new_function_is_one_entry(cli, tmp_path, sine):
    assert "3 * sin(0.5)" in cli("explain", sine, "y").out
    assert cli("run", sine, "--out", tmp_path / "report.html").code == 0
    job = prepare(one_case(sine))
    plan = make_plan(job.model, job.request)
    exact = evaluate(plan, job.data)[0].element(plan.manifest.step("y").slot, {})
    assert float(exact) == pytest.approx(3 * math.sin(0.5), rel=1e-15)
    function = solvspec.load(str(tmp_path / "one.yaml")).compile(["y"], inputs=["x"])
    assert function.gradient({"x": 0.5})["x"] == pytest.approx(3 * math.cos(0.5))
    np.testing.assert_allclose(function({"x": np.arange(2e5)})["y"], 3 * np.sin(np.arange(2e5)))


def test_a_new_function_is_live_in_a_workbook(cli, libreoffice, tmp_path, sine):
    assert cli("run", sine, "--out", tmp_path / "book.xlsx").code == 0
    again = recalculated(libreoffice, tmp_path / "book.xlsx", tmp_path / "again")
    assert not list(differences(stored(tmp_path / "book.xlsx"), again))


def test_a_warm_run_imports_no_algebra_and_no_templates():
    run = f"import sys, solvspec; solvspec.run({str(TOY / 'case.yaml')!r})"
    script = f"{run}; print(sorted({{'sympy', 'mpmath', 'scipy', 'jinja2'}} & set(sys.modules)))"
    runs = [subprocess.run([sys.executable, "-c", script], capture_output=True, check=True) for _ in range(2)]
    assert runs[1].stdout.strip() == b"[]"
