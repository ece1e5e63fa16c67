"""One entry of a regime as the terminal shows it, with no case."""

from __future__ import annotations

from solvspec.interpreter import model as m
from solvspec.interpreter.entries import dependencies, parameters
from solvspec.interpreter.entries.texts import as_written, cell_text, filled
from solvspec.interpreter.errors import InputError, suggest
from solvspec.reports.terminal.lines import columns

_MAX_CELLS = 400


def matrix_lines(model: m.Model, matrix: m.Quantity) -> list[str]:
    """The lower triangle, with numbered columns."""
    cells = parameters.cells(model, matrix)
    labels = list(dict.fromkeys(key[0] for key in cells))
    rows = [["", *(f"({index})" for index in range(1, len(labels) + 1))]]
    for index, row in enumerate(labels):
        figures = [cell_text(matrix, cells[row, column]) for column in labels[: index + 1]]
        rows.append([f"({index + 1}) {row}", *figures, *[""] * (len(labels) - index - 1)])
    return columns(rows, range(1, len(labels) + 1), "  ")


def _figures(model: m.Model, quantity: m.Quantity) -> list[str]:
    cells = parameters.cells(model, quantity)
    if quantity.layout == "matrix" and len(quantity.over) < 3:
        return matrix_lines(model, quantity)
    if len(cells) > _MAX_CELLS:
        return [f"  {len(cells):,} figures. The formula book ('solvspec docs') has them."]
    rest = (
        [f"  otherwise {cell_text(quantity, quantity.otherwise)}"] if quantity.otherwise is not None else []
    )
    if len(quantity.over) == 2:
        down, across = (list(dict.fromkeys(key[index] for key in cells)) for index in (0, 1))
        grid = [[row, *(cell_text(quantity, cells.get((row, column))) for column in across)] for row in down]
        return columns([["", *across], *grid], range(1, len(across) + 1), "  ") + rest
    return (
        columns(
            [[*key, cell_text(quantity, cell)] for key, cell in cells.items()], [len(quantity.over)], "  "
        )
        + rest
    )


def branch_text(branch: m.Branch) -> str:
    lead = f"if {as_written(branch.condition)} then" if branch.condition else "otherwise"
    return f"{branch.name}: {lead} {as_written(branch.result)}"


def _branch(model: m.Model, branch: m.Branch) -> list[tuple[str, str]]:
    return [
        ("Branch", ": ".join(filter(None, (branch.name, branch.title)))),
        ("  If", as_written(branch.condition) if branch.condition else "no earlier branch applies"),
        ("  Then", as_written(branch.result)),
        ("  Source", model.cite(branch.source)),
        ("  Note", filled(model, branch.note)),
    ]


def _method(model: m.Model, method: m.Method, named: bool) -> list[tuple[str, str]]:
    how = (
        as_written(method.formula)
        if method.formula
        else "; ".join(f"{key} = {as_written(each)}" for key, each in method.columns.items())
    )
    facts = [
        ("Method", ": ".join(filter(None, (method.name, method.title))) if named else ""),
        ("When", method.when.text if method.when else ""),
        ("Formula", "" if method.branches else how or "none: the case supplies it"),
        *(fact for branch in method.branches for fact in _branch(model, branch)),
        *(("Where", f"{name} = {as_written(each)}") for name, each in method.let.items()),
        ("Source", model.cite(method.source) if how and not method.branches else ""),
        ("Meaning", filled(model, method.description)),
        ("Note", filled(model, method.note)),
        ("Refused", method.unavailable),
    ]
    return facts + [("Example", " ".join(each.working.split())) for each in method.examples[:1]]


def _details(model: m.Model, entry: m.Described) -> list[str]:
    match entry:
        case m.Quantity(kind="parameter"):
            return _figures(model, entry)
        case m.Table():
            each = [model.quantities[f"{entry.name}.{column}"] for column in entry.columns]
            rows = [
                (column, q.unit or q.type, q.title + (f" (default {q.default.text})" if q.default else ""))
                for column, q in zip(entry.columns, each, strict=True)
            ]
            return columns(rows, indent="  ")
        case m.Axis(kind="labels" | "bands"):
            return columns([(label, entry.titles.get(label, "")) for label in entry.labels], indent="  ")
        case m.Axis():
            return [f"  {entry.kind}: {', '.join([each.text for each in entry.formulas] or entry.labels)}"]
        case m.Context():
            return columns([(name, f"= {formula.text}") for name, formula in entry.set.items()], indent="  ")
    return []


def entry_view(model: m.Model, name: str) -> str:
    entry = model.entry(name)
    if entry is None:
        raise InputError(
            f"{model.version} has no {name!r}.{suggest(name, (each.name for each in model.entries()))}"
        )
    kind = getattr(entry, "kind", "") if isinstance(entry, m.Quantity) else type(entry).__name__.lower()
    facts = [("Meaning", filled(model, entry.description)), ("Source", model.cite(entry.source))]
    if isinstance(entry, m.Quantity):
        facts += [("Unit", entry.unit or entry.type), ("Over", ", ".join(entry.over))]
        facts.append(("Question", entry.reading))
        facts.append(("Default", entry.default.text if entry.default else ""))
    facts += [
        ("Note", filled(model, entry.note)),
        ("Hint", filled(model, entry.hint)),
        ("Warning", filled(model, entry.warn)),
    ]
    facts += [
        ("Refused", entry.unavailable),
        ("Version", f"{entry.version} ({entry.change})"),
        ("Spec", str(entry.place)),
    ]
    methods = getattr(entry, "methods", {})
    links = [("Uses", dependencies.uses(model, name)), ("Used by", dependencies.used_by(model).get(name, []))]
    groups = [facts, *(_method(model, each, len(methods) > 1) for each in methods.values())]
    groups.append([(title, ", ".join(names)) for title, names in links])
    blocks = [[f"{title:<8} {text}" for title, text in group if text] for group in groups]
    blocks.insert(1, _details(model, entry))
    return "\n\n".join("\n".join(block) for block in ([f"{name} ({kind})", entry.title], *blocks) if block)
