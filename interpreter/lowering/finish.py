"""Closes a plan: reports what is missing, or names its steps and drops what nothing needs."""

from __future__ import annotations

from collections.abc import Sequence

from solvspec.interpreter import model as m
from solvspec.interpreter.entries import dependencies
from solvspec.interpreter.entries.texts import filled
from solvspec.interpreter.errors import MissingInputs
from solvspec.interpreter.lowering import axes
from solvspec.interpreter.lowering.contexts import refuse_hidden_changes
from solvspec.interpreter.lowering.state import Planner, Record
from solvspec.interpreter.plans import nodes as n
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.nodes import Node, needed
from solvspec.interpreter.plans.plan import FORMULA, Extent, Manifest, Step
from solvspec.interpreter.procedures import procedures
from solvspec.interpreter.sentences import say


def finished(planner: Planner, targets: Sequence[Record]) -> Plan:
    graph = planner.graph
    if not planner.missing:
        refuse_hidden_changes(planner)
        _warn_of_hidden_data(planner, targets)
        for record in targets:
            if record.term.type == m.NUMBER and record.status == "computed":
                lost = graph.both(graph.blank(record.term), graph.negated(record.blank))
                planner.site(record).refuse(lost, "arithmetic", say("fault.too_large"))
    slots: dict[int, Node] = {}
    keys, steps = _steps(planner, slots)
    if planner.missing:
        raise MissingInputs(_missing_message(planner), list(planner.missing))
    extents = {
        axis: Extent(graph.slot(size, slots), tuple(graph.slot(each, slots) for each in names))
        for axis, (size, names) in planner.extents.items()
    }
    warnings = (*planner.model.warnings, *planner.warnings)
    manifest = Manifest(
        tuple(record.key for record in targets),
        keys,
        steps,
        extents,
        warnings,
        planner.defaults,
        frozenset(planner.used),
    )
    nodes = needed([*slots.values(), *planner.faults])
    for node in nodes:
        if isinstance(node, n.Call) and procedures()[node.procedure].draws:
            slots |= {each.id: each for each in node.args}  # an audit pack stores what it drew on
    definitions: dict[Node, Node] = {
        node: planner.definitions[node] for node in nodes if isinstance(node, n.Recurred)
    }
    return Plan(planner.model, nodes, slots, manifest, definitions)


def _steps(planner: Planner, slots: dict[int, Node]) -> tuple[dict[str, str], dict[str, Step]]:
    """A value that a context leaves as it is gets no step of its own."""
    graph, records = planner.graph, list(planner.records.values())
    outermost: dict[tuple[str, Node], Record] = {}
    for record in sorted(records, key=lambda each: len(each.scope.path)):
        outermost.setdefault((record.name, graph.node(record.term)), record)
    same = {record: outermost[record.name, graph.node(record.term)] for record in records}
    steps: dict[str, Step] = {}

    def add(record: Record) -> None:
        if record.key in steps or record in visiting:
            return
        visiting.add(record)
        uses = dict.fromkeys(same[each] for each in record.uses if same.get(each, record) is not record)
        for each in uses:
            add(each)
        declared = getattr(planner.model.quantities.get(record.name), "over", ())
        over = tuple(dict.fromkeys((*declared, *record.term.axes)))
        for axis in over:
            axes.size(planner.site(Record(record.name, planner.root)), axis)
        probes = {expr: graph.slot(term, slots) for expr, term in record.probes.items()}
        steps[record.key] = Step(
            record.key, record.name, record.scope.path, graph.slot(record.term, slots), over,
            record.status, record.method, tuple(each.key for each in uses), probes,
        )  # fmt: skip

    visiting: set[Record] = set()
    for record in records:
        add(same[record])
    keys = {record.key: same[record].key for record in records}
    for (_, scope), taken in planner.shared.items():
        pending, inside = [taken], "".join(f"@{each}" for each in scope.path)
        while pending:
            record = pending.pop()
            if record in same and record.name + inside not in keys:
                keys[record.name + inside] = same[record].key
                pending += (each for each in record.uses if each.scope is taken.scope)
    return keys, steps


def _read_by_checks_only(planner: Planner, targets: Sequence[Record]) -> set[str]:
    """The inputs and tables that some check reads, but no target rests on."""

    def holder(record: Record) -> str:
        quantity = planner.model.quantities.get(record.name)
        return quantity.over[0] if quantity and quantity.kind == "column" else record.name

    reached, pending = set(targets), list(targets)
    while pending:
        fresh = set(pending.pop().uses) - reached
        reached |= fresh
        pending.extend(fresh)
    return set(map(holder, planner.records.values())) - set(map(holder, reached))


def _warn_of_hidden_data(planner: Planner, targets: Sequence[Record]) -> None:
    model = planner.model
    used = planner.used.keys() - _read_by_checks_only(planner, targets)
    unused = [name for name in (*planner.given, *planner.given_tables) if name not in used]
    unused = [name for name in unused if not planner.given_tables.get(name, (False,))[0]]
    # The date is no input, and a name that a context sets has been replaced, not hidden.
    replaced = {record.name for record in planner.records.values() if record.status == "changed"}
    unused = [name for name in unused if name not in (*m.CASE_TIME, *replaced)]
    settled = {
        record.name for record in planner.records.values() if record.status in ("computed", "supplied")
    }
    for name in planner.used:
        if getattr(model.quantities.get(name), "kind", "") != "rule":
            continue
        beneath = dependencies.rests_on(model, name, settled, planner.methods) if unused else set()
        if hidden := [each for each in unused if each in beneath]:
            planner.warnings[say("case.hidden", name=name, names=", ".join(hidden))] = None
        if name in planner.methods and not planner.given[name][1]:
            planner.warnings[say("case.method_unused", name=name, method=repr(planner.methods[name]))] = None


def _meaning(model: m.Model, name: str) -> str:
    entry = model.entry(name)
    assert entry is not None
    if isinstance(entry, m.Table):
        plain = [each for each in entry.columns if model.quantities[f"{name}.{each}"].default is None]
        return f"{entry.title} (a table: {', '.join(plain[:7])}{', ...' if len(plain) > 7 else ''})"
    assert isinstance(entry, m.Quantity)
    labels = getattr(model.axes.get(entry.type), "labels", ())
    form = " or ".join(labels) if 0 < len(labels) < 7 else entry.unit or entry.type
    if entry.kind == "column":
        return f"{entry.title} (a column of {entry.over[0]}: {form})"
    others = [method.name for method in entry.methods.values() if method.formula and not method.when]
    by = f" by {' and '.join(entry.over)}" if entry.over else ""
    return f"{entry.title} ({form}{by}{'; or pick the method ' + ' or '.join(others) if others else ''})"


def _missing_message(planner: Planner) -> str:
    """Grouped under the highest rule below which the case gives nothing, as supplying
    that is the short way.
    """
    model = planner.model
    groups: dict[str, list[str]] = {}
    hints: dict[str, None] = {}
    for name, path in planner.missing.items():
        rules = [each for each in path if getattr(model.quantities.get(each.name), "kind", "") == "rule"]
        bare = [each.name for each in rules[1:] if not each.has_data and not model.quantities[each.name].over]
        groups.setdefault(bare[0] if bare and bare[0] != name else "", []).append(name)
        for each in (name, *(record.name for record in path)):
            if hint := getattr(model.entry(each), "hint", ""):
                hints[f"{each}: {filled(model, hint)}"] = None
    count = len(planner.missing)
    targets = ", ".join(each.removeprefix(FORMULA) for each in planner.request.targets)
    lines = [f"{count} input{'s are' if count > 1 else ' is'} missing for {targets} under {model.version}:"]
    lines += [f"  {name}: {_meaning(model, name)}" for name in groups.pop("", ())]
    for rule, names in groups.items():
        lines.append(f"  either {rule} itself ({model.quantities[rule].title}), or what it is computed from:")
        lines += [f"    {name}: {_meaning(model, name)}" for name in names]
    return "\n".join(
        [*lines, *hints, "Add them under 'inputs'. Missing is not zero: write 0 where there is none."]
    )
