"""Evaluates EIOPA's validation rules on filled forms, as far as they read nothing else."""

import math
import re

_CELL = re.compile(r"\{([^}]*)\}")
_TOLERANCE = 0.05  # in money: far inside the intervals of EIOPA's own arithmetic


class Blank(Exception):
    """A cell without a fallback is empty, so the rule does not fire."""


class Near(float):
    """Equal within the tolerance, or within 1e-12 relative."""

    __hash__ = float.__hash__

    def __eq__(self, other):
        return isinstance(other, int | float) and math.isclose(self, other, rel_tol=1e-12, abs_tol=_TOLERANCE)

    def __le__(self, other):
        return self == other or float(self) < other

    def __ge__(self, other):
        return self == other or float(self) > other


def _flat(values):
    return [each for value in values for each in (value if isinstance(value, list) else [value])]


_FUNCTIONS = {
    "sum": lambda *values: sum(_flat(values)),
    "max": lambda *values: max(_flat(values)),
    "min": lambda *values: min(_flat(values)),
    "abs": abs,
    "exp": lambda value, top, bottom: value ** (top / bottom),
    "isnull": lambda value: value is None,
    "matches": lambda value, pattern: bool(re.search(pattern, str(value or ""))),
    "true": lambda: True,
    "false": lambda: False,
    "near": Near(0),
}


def _parts(text):
    return {key: value.strip() for key, value in re.findall(r"(\w+): ?([^,]*)", text)}


def _codes(text):
    return [each.strip() for each in text.split(";")]


def templates(rule):
    return {each[:10] for each in rule["tables"].split()}


def _as_python(expression):
    text = re.sub(r"isnull\((cell\(\d+)\)\)", r"isnull(\1, None))", re.sub("isNull", "isnull", expression))
    text = re.sub(
        r"\bi(?=sum|max|min|abs|[-+*=<>!])", "", re.sub(r"\[[^\]]*\]", lambda found: repr(found[0]), text)
    )
    text = re.sub(r"(?<![<>!=])=(?!=)", "==", text)
    if found := re.fullmatch(r"if\s*(.*?)\s*then (.*) else (.*)", text.strip(), re.DOTALL):
        return found.groups()
    return "true()", text, ""


def _holds(text, cell):
    """The last comparison of amounts allows for the tolerance."""
    if found := re.fullmatch(r"([^=<>'\"]*)(==|<=|>=)([^=<>'\"]*)", text):
        text = f"type(near)({found[1]}) {found[2]} ({found[3]})"
    return eval(text, _FUNCTIONS | {"cell": cell})


def outcomes(rule, cells):
    """For each place in the rule's scope at which it fires: the place, and whether it holds."""
    references = []

    def numbered(found):
        references.append(_parts(found[1]))
        return f"cell({len(references) - 1})"

    condition, then, otherwise = _as_python(_CELL.sub(numbered, rule["expression"]))
    scope = _parts(_CELL.search(rule["scope"])[1]) if rule["scope"] else {}
    for row in _codes(scope.get("r", "")):
        for column in _codes(scope.get("c", "")):
            keys = [
                [
                    (each["t"][:10], r, c)
                    for r in _codes(each.get("r", row))
                    for c in _codes(each.get("c", column))
                ]
                for each in references
            ]

            def cell(number, *fallback, keys=keys):
                written, values = references[number], [cells[key] for key in keys[number] if key in cells]
                default = fallback[0] if fallback else {"0": 0.0}.get(written.get("dv"))
                if not (values or fallback or "dv" in written or written["seq"] == "True"):
                    raise Blank
                if written["seq"] == "True":
                    return values or ([] if default is None else [default])
                return values[0] if values else default

            if any(key in cells for each in keys for key in each):
                try:
                    yield f"{row}{column}", bool(_holds(then if _holds(condition, cell) else otherwise, cell))
                except Blank:
                    continue
