"""A shipped formula has at most two conditions as written. More cases than that are named branches."""

import re

import yaml
from support import ROOT, spec_files

MOST = 2


def scalars(node):
    if isinstance(node, yaml.ScalarNode):
        yield node
    else:
        for each in node.value:
            yield from scalars(each[1] if isinstance(node, yaml.MappingNode) else each)


def crowded_lines(text):
    """Every value is looked at, so that no key with a formula is missed. Prose never says `else` so often."""
    values = scalars(yaml.compose(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
    return [each.start_mark.line + 1 for each in values if len(re.findall(r"\belse\b", each.value)) > MOST]


def test_no_shipped_formula_has_more_than_two_conditions():
    files = [*spec_files("*/*"), *(ROOT / "examples").glob("*/spec.yaml")]
    assert {"sii", "qis5", "joined"} <= {part for each in files for part in each.parts}
    found = {str(each.relative_to(ROOT)): crowded_lines(each.read_text(encoding="utf-8")) for each in files}
    assert {name: lines for name, lines in found.items() if lines} == {}


def test_a_third_condition_is_found_wherever_it_stands():
    two, three = "1 if a else 2 if b else 3", "1 if a else 2 if b\n        else 3 if c else 4"
    assert crowded_lines(f"x:\n  formula: {two}\n  checks:\n    - require: >\n        {three}\n") == [4]
