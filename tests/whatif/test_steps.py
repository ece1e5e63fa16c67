"""A step of a comparison keeps what it can from the one before. It must give what a whole run gives."""

import json
import random
from collections import Counter

import pytest
import yaml
from support import SOURCE, edit, overlay

from solvspec.api import stepping
from solvspec.api.comparing import compare
from solvspec.api.running import Setting, one_case
from solvspec.compiler.recomputing import Recomputer
from solvspec.interpreter.files import library
from solvspec.interpreter.loading.history import History
from solvspec.interpreter.loading.loader import read_chain
from solvspec.reading.binding import inputs

# Each amends what the fictional regime has from the start, so they apply in any order.
CHANGES = {
    "a figure": "parameters: {storm.limit: {value: 45, CITED}}",
    "a filed figure": "parameters: {storm.factor: {values: {wood: {old: 5%}}, CITED}}",
    "a correlation": "parameters: {correlation: {cells: {piracy: {storm: 0.75}}, CITED}}",
    "a formula": "rules: {mutiny: {formula: mutiny.per_head * sqrt(crew), CITED}}",
    "a band": 'axes: {age_band: {bands: {young: "[0, 15]", old: "(15, inf)"}}}',
    "labels": "axes: {hull: {labels: [raft, steel, iron, wood]}}",
    "a grouping": "axes: {owners: {group: ships.hull}}",
    "a default": "inputs: {surcharge: {default: 7}}",
    "a context": "contexts: {later: {set: {mutiny.per_head: 5}}}",
    "a method": "rules: {margin: {methods: {flat: {when: given(crew), formula: funds / 9, CITED}}}}",
    "a column": "tables: {ships: {columns: {insured: {title: Insured, type: flag, default: 'true'}}}}",
    "a new context": (
        "contexts: {dear: {title: Dearer, set: {ships.value: 2 * ships.value}}}\n"
        "rules: {cover: {formula: 'funds / evaluate(capital, dear)', CITED}}"
    ),
}


def with_changes(toy, titles):
    changes = [{"title": each, **yaml.safe_load(CHANGES[each].replace("CITED", SOURCE))} for each in titles]
    return str(overlay(toy, f"changes: {json.dumps(changes)}"))


def compared(case, *regimes):
    return compare([Setting(str(each), one_case(case), each, {}, {}) for each in regimes], ())


@pytest.fixture
def once(monkeypatch):
    """Nothing is remembered, and a short cut that goes wrong is not made good by a second walk."""
    monkeypatch.setattr(stepping, "_question", lambda *_: None)
    monkeypatch.setattr(Recomputer, "forget", lambda _: pytest.fail("the steps did not reach the last run"))


@pytest.mark.parametrize("seed", range(6))
def test_each_step_gives_what_a_whole_run_under_its_law_gives(toy, once, seed):
    titles = random.Random(seed).sample(list(CHANGES), len(CHANGES))
    own = with_changes(toy, titles)
    setting, chain = Setting("", one_case(toy), own, {}, {}), read_chain(library.find(own))
    first = len(chain.changes) - len(titles)
    whole = [setting.job((), chain.model(first + count)).run() for count in range(len(titles) + 1)]
    for regimes, runs in (((None, own), whole), ((own, None), whole[::-1])):
        moves = compared(toy, *regimes).bridges[0].moves
        for move, before, after in zip(moves, runs[:-1], runs[1:], strict=True):
            expected = {name: after.value(name) - before.value(name) for name in move.effects}
            assert move.effects == pytest.approx(expected, abs=1e-11), move.title


def test_a_step_that_cannot_run_is_joined_with_the_next(toy, once):
    own = overlay(
        toy,
        "changes:\n"
        f"- {{title: Nothing to divide by, rules: {{cover: {{formula: funds / surcharge, {SOURCE}}}}}}}\n"
        "- {title: Something, inputs: {surcharge: {default: 50}}}",
    )
    assert [each.title for each in compared(toy, None, str(own)).bridges[0].moves] == [
        "Nothing to divide by; Something"
    ]


def test_a_table_is_read_again_only_for_a_step_that_changes_its_form(toy, once, monkeypatch):
    read, counts = inputs.read_table, Counter()

    def counted(model, name, *arguments, **settings):
        counts[name] += 1
        return read(model, name, *arguments, **settings)

    monkeypatch.setattr(inputs, "read_table", counted)
    compared(toy, None, with_changes(toy, ["a figure", "labels", "a default", "a grouping"]))
    assert counts["ships"] == counts["plan"] + 1


def test_a_remembered_comparison_follows_its_files(toy):
    def effect():
        return compared(toy, None, own).bridges[0].moves[0].effects["capital"]

    def capital(storm):
        return (storm**2 + 10 * storm + 1200) ** 0.5

    own = with_changes(toy, ["a figure"])
    assert effect() == effect() == pytest.approx(capital(65) - capital(60))
    edit(toy.with_name("ships.csv"), "raft,5", "raft,9")
    assert effect() == pytest.approx(capital(69) - capital(64))
    edit(toy.with_name("own.yaml"), "45", "46")
    assert effect() == pytest.approx(capital(70) - capital(64))


def test_the_steps_of_the_latest_review_lead_to_the_whole_run(once):
    bridge = compared("example:composite", None, f"sii@{library.shipped()['sii'][-1]}").bridges[0]
    assert sum(each.effects["scr"] for each in bridge.moves) == pytest.approx(
        bridge.end.values["scr"] - bridge.start.values["scr"]
    )
    assert "All else" not in [each.title for each in bridge.moves]


def test_a_model_built_change_by_change_is_the_one_built_at_once():
    reference, history = library.find(f"sii@{library.shipped()['sii'][-1]}"), History()
    chain = read_chain(reference)
    models = [history.model(reference, count + 1) for count in range(len(chain.changes))]
    assert models[-1] == chain.model()
    assert history.model(reference, 1) == models[0]
