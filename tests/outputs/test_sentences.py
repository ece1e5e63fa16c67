"""No sentence of a document is in Python: each is in a template or in the catalogue, and can be reworded."""

import ast
import copy
import json
import pickle
import re
from typing import get_args

import pseudo
import pytest
import sheets
import yaml
from support import ROOT, SOURCE, TOY, edit, overlay

import solvspec
from solvspec.compiler.review.reach import Level
from solvspec.compiler.sheet.items import Role
from solvspec.interpreter.language.functions import FUNCTIONS
from solvspec.interpreter.model import EXCHANGE_RATE
from solvspec.interpreter.plans.plan import Status
from solvspec.interpreter.procedures import procedures
from solvspec.interpreter.sentences import CATALOGUE, FIELD, entries, ours, say
from solvspec.reports.document.wording import fields_of, read_sentences

SOURCES = {
    path.relative_to(ROOT).as_posix(): path
    for folder in ("interpreter", "compiler", "reports", "app")
    for path in (ROOT / folder).rglob("*.py")
}
# In these modules every sentence counts, but for errors. In all others, what is handed to a sink.
SUPPLIERS = (
    *(f"reports/{each}" for each in ("report/", "book/", "document/", "plan/", "workbook/", "forms/")),
    *("reports/remarks.py", "reports/tree.py", "reports/applied.py", "interpreter/comparing/"),
    *("compiler/review/", "compiler/findings.py", "compiler/outcome.py", "compiler/sheet/guards.py"),
)
SINK = re.compile(
    r"(^|[._])(warn(ings?)?|notes|defaults|title|Fault|Idle|Guard|Cause)\b|(site|inner|outer|before)\.refuse"
)
# Commands that write no document, and so warn on the terminal alone.
TERMINAL = re.compile(
    r"app/cli/|app/api/(\w+/)?(solving|sweeping|compiled|verifying|claims|testing|cluster)|reports/terminal/"
)
LOOKS = {"muted", "right", "money", "rate", "wrap", "bold", "small", "old", "legend"}
SENTENCE = re.compile(r"\b[A-Za-z]{2,},? [a-z]+\b|\b[a-z]{2,} \{\}|\{\}[,:]? [a-z]{2,}\b")
# The head of a CSV file, a pattern, a part of an error, and a note in the blank case.
NOT_PRINTED = ("change in {}", "(formula|condition)", "column {}: {}", "{}. If blank: as in {}")
UNTIDY = """id,owner,hull,value,age,colour
Albatross,North,wood,100,4,red
Barnacle,north,wood,100,25,red
Cormorant,South,steel,150,12,red
Driftwood,South,raft,5,3,red
Total,,,355,,
"Source: Invented",,,,,
"""
OWN = f"""
inputs:
  spare: {{title: Spare, unit: money}}
  dues: {{title: Dues, unit: money, default: 1, default_warning: Ask.}}
rules:
  levy:
    title: Levy
    formula: sqrt(dues * dues) + sum(ships.value, where=ships.age > 5 and not ships.hull == 'raft')
    checks: [{{require: ships.value < 50, level: warn, message: "Large: {{ships.value}}"}}]
    {SOURCE}
forms:
  F.1:
    title: Capital
    needs: [capital]
    source: {{at: Annex, confirmed: text}}
    columns: {{C0010: Amount}}
    rows: {{R0010: {{title: Capital, C0010: capital}}}}
  F.2:
    title: Spare
    needs: [spare]
    source: {{at: Annex, confirmed: text}}
    columns: {{C0010: Amount}}
    rows: {{R0010: {{title: Spare, C0010: spare}}}}
"""


@pytest.fixture(scope="module")
def trees():
    return {name: ast.parse(path.read_text(encoding="utf-8")) for name, path in SOURCES.items()}


def dotted(node):
    if isinstance(node, ast.Attribute | ast.Subscript):
        return f"{dotted(node.value)}.{getattr(node, 'attr', '')}"
    return getattr(node, "id", "")


def sentences(node, counts):
    """Strings of two words or more. Docstrings, errors, markup and the names of styles are none."""
    is_error = isinstance(node, ast.Raise | ast.Assert) or getattr(node, "name", "") == "_problem"
    if is_error or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        return
    if isinstance(node, ast.JoinedStr | ast.Constant):
        parts = getattr(node, "values", [node])
        text = "".join(str(each.value) if isinstance(each, ast.Constant) else "{}" for each in parts)
        if counts and SENTENCE.search(text) and "<" not in text and not LOOKS & set(text.split()):
            yield text
        return
    heads = [getattr(node, each, None) for each in ("func", "target")] + getattr(node, "targets", [])
    heads = [dotted(each) for each in heads if each]
    heads += [node.name if isinstance(node, ast.FunctionDef) else getattr(node, "arg", "") or ""]
    counts = counts or any(SINK.search(each) for each in heads if each)
    for child in ast.iter_child_nodes(node):
        yield from sentences(child, counts)


def test_no_sentence_of_a_document_is_in_python(trees):
    for planted in ('sheet.warn(f"{origin}: is odd.")', 'warnings += ["It is odd"]', 'Idle(name, "no use")'):
        assert list(sentences(ast.parse(planted), False))
    assert list(sentences(ast.parse('def f():\n    """A doc."""\n    return f"{n} rows"'), True)) == [
        "{} rows"
    ]
    assert all(any(name.startswith(each) for name in trees) for each in SUPPLIERS)
    found = {
        (name, text)
        for name, tree in trees.items()
        if not (TERMINAL.match(name) or name.endswith("schema.py"))
        for text in sentences(tree, name.startswith(SUPPLIERS))
    }
    assert {(name, text) for name, text in found if not text.startswith(NOT_PRINTED)} == set()


def test_no_english_is_left_in_another_language(cli, toy, tmp_path):
    own, house = overlay(toy, OWN), pseudo.templates(tmp_path / "house")
    toy.with_name("ships.csv").write_text(UNTIDY, encoding="utf-8")
    edit(toy, "regime: .", "regime: own.yaml")
    edit(toy, "cover]\ninputs:", "cover, levy]\ninputs:\n  spare: 1")
    edit(toy, "expect:", "sensitivities:\n  Spare: {spare: 2}\n  Piracy: {piracy: 40}\nexpect:")
    old, new = (f"{toy.parent}@{each}-01-01" for each in (2030, 2031))
    commands = {
        ("run", toy): ("report.html", "live.xlsx", "forms.qrt.xlsx"),
        ("sensitivities", toy): ("shocks.html", "shocks.xlsx"),
        ("compare", toy, "--regime", own, "--regime", new, "--target", "cover"): ("bridge.html",),
        ("docs", own): ("book.html",),
        ("docs", old, new): ("redline.html",),
    }
    for command, names in commands.items():
        ran = cli(*command, "--templates", house, *(f"--out={tmp_path / each}" for each in names))
        assert ran.code == 0, ran.err
        assert command[0] != "run" or ran.err.count("warning:") >= 6
    sources = [each for each in toy.parent.rglob("*") if each.is_file()]
    tabs = " ".join(sheets.stored(tmp_path / "live.xlsx"))
    found = {
        name: pseudo.english([tmp_path / name], house, sources, f"{tabs} {tmp_path} {EXCHANGE_RATE}")
        for names in commands.values()
        for name in names
    }
    assert {name: each for name, each in found.items() if each} == {}
    (house / "sentences.txt").unlink()
    assert cli("run", toy, "--templates", house, "--out", tmp_path / "half.html").code == 0
    assert "left out as a total: row" in pseudo.english([tmp_path / "half.html"], house, sources)


def test_the_code_and_the_catalogue_agree(trees):
    """A rare warning must not be the first to find that its key or a field is missing."""
    keys, used = {key for key in ours() if "[" not in key}, set()
    assert len(read_sentences(CATALOGUE)) == len(list(entries(CATALOGUE.read_text(encoding="utf-8"))))
    groups = "|".join({key.partition(".")[0] for key in keys})
    for name, tree in trees.items():
        nodes = list(ast.walk(tree))
        used |= {each.value for each in nodes if isinstance(each, ast.Constant) and each.value in keys}
        for call in (each for each in nodes if isinstance(each, ast.Call)):
            if getattr(call.func, "id", "") != "say":
                continue
            key, given = call.args[0], {each.arg for each in call.keywords}
            if isinstance(key, ast.JoinedStr):
                used |= {each for each in keys if each.startswith(key.values[0].value)}
                continue
            for each in (each.value for each in ast.walk(key) if isinstance(each, ast.Constant)):
                if re.match(rf"({groups})\b", str(each)) or isinstance(key, ast.Constant):
                    assert each in keys and (None in given or given >= set(fields_of(each))), (name, each)
    assert {each for each in keys - used if not each.startswith("procedure.")} == set()
    made = [f"role.{each}" for each in get_args(Role)] + [f"status.{each}" for each in get_args(Status)]
    made += [f"why.level.{each.name.lower()}" for each in Level if each < Level.MOVES]
    shipped = [name for name, each in procedures().items() if each.function.__module__.startswith("solvspec")]
    assert keys >= {*made, *(f"procedure.{name}.1" for name in shipped)}
    described = {each.split(".")[1] for each in keys if each.startswith(("procedure.", "function."))}
    assert described <= {*shipped, *FUNCTIONS}
    assert not any(re.search("[{}]", FIELD.sub("", each)) for each in ours().values())


def test_a_sentence_keeps_its_fields_when_it_is_stored():
    said = say("idle.warning", subject="spare", why=say("why.supplied", names="storm", count=1))
    for again in (pickle.loads(pickle.dumps(said)), copy.deepcopy(said)):
        assert again == "spare: has no effect, as storm is supplied."
        assert again.fields["why"].key == "why.supplied"


def test_sentences_are_replaced_one_by_one_and_only_in_documents(cli, toy, tmp_path):
    toy.with_name("ships.csv").write_text(UNTIDY, encoding="utf-8")
    (house := tmp_path / "house").mkdir()
    manual = re.search(r"```ini\n(.*?)```", (ROOT / "docs" / "templates.md").read_text("utf-8"), re.S)[1]
    (house / "sentences.txt").write_text(
        f"{manual}table.total = <b> {{rows}} & Summe\n", encoding="utf-8-sig"
    )
    out = [tmp_path / f"a.{each}" for each in ("html", "xlsx", "json")]
    ran = cli("run", toy, "--templates", house, *(f"--out={each}" for each in out))
    for text in map(pseudo.shown, out[:2]):
        assert "Keine Regel liest die Spalte 'colour'" in text and "<b> 6 & Summe" in text
        assert "left out as a note" in text and "no rule reads" not in text
    warnings = solvspec.run(toy).warnings
    assert (
        warnings
        == json.loads(out[2].read_text("utf-8"))["warnings"]
        == yaml.safe_load(yaml.safe_dump(warnings))
    )
    assert "no rule reads the column 'colour'" in ran.err and "Regel" not in ran.err


def test_numbers_in_a_warning_take_the_documents_signs(cli, toy, tmp_path):
    own = overlay(toy, OWN)
    toy.with_name("ships.csv").write_text("id,owner,hull,value,age\nA,North,wood,1234.5,9\n")
    (house := tmp_path / "house").mkdir()
    (house / "words.jinja").write_text('{% set decimal_sign = "," %}{% set thousands_sign = "." %}')
    out = tmp_path / "a.html"
    ran = cli("run", toy, "--regime", own, "--target", "levy", "--templates", house, "--out", out)
    assert "Large: 1,234.5" in ran.err and "Large: 1.234,5" in pseudo.shown(out)


def test_a_workbook_in_other_words_still_guards_its_figures(cli, toy, tmp_path, libreoffice):
    def no_capital(book):
        for name in ("crew", "piracy", "storm.limit"):
            sheets.cells(book, name)[0].value = 0

    (house := tmp_path / "house").mkdir()
    words = """workbook.void = "ungültig"
    role.stops = hält an
    workbook.check_fails = Fehler:
    fault.division = Durch Null"""
    (house / "sentences.txt").write_text(words, encoding="utf-8")
    out = tmp_path / "a.xlsx"
    assert cli("run", toy, "--templates", house, "--out", out).code == 0
    book = sheets.recalculated(libreoffice, out, tmp_path / "b", no_capital)
    assert sheets.summary(book)["capital"] == '"ungültig"'
    assert book["Summary"][1][0] == "Fehler: cover: Durch Null"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "table.totl = Summe",
            "sentences.txt:2: there is no sentence 'table.totl'. Did you mean 'table.total'",
        ),
        ("table.total = {zeile}", "table.total has no field {zeile}. Use one of: {place}, {rows}."),
        ("table.total = {place.__class__}", "has no field {place.__class__}"),
        ("table.total = {rows:>999999999}", "has no field {rows:>999999999}"),
        ("table.total = {rows", "has no field {."),
        ("table.total[1] = Summe", "counts nothing"),
        ("table.total: Summe", "expected 'key = text'"),
        ("table.total =", "expected 'key = text'"),
        ("blank = leer\nblank = nichts", "sentences.txt:3: blank is given twice"),
        ("blank = \xe4", "is not in UTF-8"),
        ("role.stops = Warns", "are the same word"),
        (f"workbook.void = {'x' * 256}", "Shorten it"),
    ],
)
def test_a_bad_sentence_is_refused_and_writes_nothing(cli, tmp_path, text, message):
    (house := tmp_path / "house").mkdir()
    (house / "sentences.txt").write_text(f"# Ours\n{text}\n", encoding="latin-1")
    ran = cli("run", TOY / "case.yaml", "--templates", house, "--out", tmp_path / "a.xlsx")
    assert ran.code == 2 and message in " ".join(ran.err.split())
    assert not (tmp_path / "a.xlsx").exists()
