"""A user's own templates."""

import re

import pypdf
import pytest
from support import ROOT, TOY

import solvspec

CASE = TOY / "case.yaml"
SIDES = ("--regime", f"{TOY}@2030-01-01", "--regime", f"{TOY}@2031-01-01")
EXTENDS = '{% extends "solvspec/report.jinja" %}\n'


def folder(tmp_path, **files):
    (own := tmp_path / "house").mkdir()
    for name, text in files.items():
        (own / name.replace("_", ".")).write_text(text, encoding="utf-8")
    return own


def text_of(path):
    if path.suffix == ".pdf":
        return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).split())
    return path.read_text(encoding="utf-8")


def test_the_manuals_ten_lines_restyle_each_form_of_the_report(cli, tmp_path):
    lines = re.search(r"```jinja\n(.*?)```", (ROOT / "docs" / "templates.md").read_text("utf-8"), re.S)[1]
    assert len(lines.splitlines()) <= 10
    own, out = (
        folder(tmp_path, report_jinja=lines),
        [tmp_path / f"a.{each}" for each in ("html", "pdf", "md")],
    )
    assert cli("run", CASE, "--templates", own, *(f"--out={each}" for each in out)).code == 0
    for text in map(text_of, out):
        assert "For the audit committee" in text and "Required capital" in text
        assert "Euler allocation" not in text
    assert "--blue: #7a1f3d" in text_of(out[0])


def test_copies_of_the_templates_give_the_same_document(cli, tmp_path):
    assert cli("templates", tmp_path / "house").code == 0
    result = solvspec.run(CASE)
    result.write(tmp_path / "ours.html")
    result.write(tmp_path / "theirs.html", templates=tmp_path / "house")
    assert text_of(tmp_path / "ours.html") == text_of(tmp_path / "theirs.html")
    again = cli("templates", tmp_path / "house")
    assert again.code == 2 and "may hold your edits" in again.err


def test_words_are_replaced_one_by_one_in_every_document(cli, tmp_path):
    words = """{% set language = "de" %}{% set decimal_sign = "," %}{% set thousands_sign = "." %}
    {% macro version(model) %}Fassung {{ (model|version).since.year }}{% endmacro %}"""
    own = folder(tmp_path, words_jinja=words)
    for command in (("run", CASE), ("compare", CASE, *SIDES)):
        assert cli(*command, "--templates", own, "--out", tmp_path / "a.html").code == 0
        text = text_of(tmp_path / "a.html")
        assert '<html lang="de">' in text and "Fassung 2030" in text and "version of" not in text
        assert re.search(r">\d+,\d+%?<", text) and not re.search(r">\d+\.\d\d?%?<", text)


@pytest.mark.parametrize(
    ("block", "message"),
    [
        ("{{ case.__class__.__init__.__globals__ }}", "may only read the data"),
        ("{{ case.case.read_text() }}", "may only read the data"),
        ("{{ listings[0].columns[0].values.tofile('MADE') }}", "may only read the data"),
        ("{{ model.entries() }}", "may only read the data"),
        ("{{ headline.clear() }}", "may only read the data"),
        ("{% include '../secret.txt' %}", "there is no template"),
        ("{{ headlines }}", "report.jinja:2: 'headlines' is undefined"),
        ("{% if %}", "report.jinja:2: Expected an expression"),
        ("<p>Open", "mismatched tag"),
        ("Loose words", "'Loose words' stands loose"),
        ("<script>alert(1)</script>", "<script> cannot stand"),
        ('<style colour="red; x" />', "must have the form"),
        ('<style logo="../secret.svg" />', "must be a file in the folder"),
        ('<table align="lr"><tr><td>1</td></tr></table>', "needs a cell for each"),
    ],
)
def test_a_bad_template_is_refused_and_writes_nothing(cli, tmp_path, block, message):
    for name in ("secret.txt", "secret.svg"):
        (tmp_path / name).write_text("<svg/>", encoding="utf-8")
    block = block.replace("MADE", (tmp_path / "made").as_posix())
    own = folder(tmp_path, report_jinja=EXTENDS + "{% block sections %}" + block + "{% endblock %}")
    ran = cli("run", CASE, "--templates", own, "--out", tmp_path / "a.html")
    assert ran.code == 2 and message in " ".join(ran.err.split())
    assert sorted(each.name for each in tmp_path.iterdir()) == ["house", "secret.svg", "secret.txt"]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("reprot_jinja", "Did you mean 'report.jinja'"),
        ("document_typ", "no document reads"),
        ("sentences_yaml", "Did you mean 'sentences.txt'"),
        ("a_txt", "none of"),
    ],
)
def test_a_template_that_nothing_reads_is_refused(cli, tmp_path, name, message):
    ran = cli("run", CASE, "--templates", folder(tmp_path, **{name: ""}), "--out", tmp_path / "a.html")
    assert ran.code == 2 and message in " ".join(ran.err.split())
