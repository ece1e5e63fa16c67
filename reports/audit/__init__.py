"""The audit pack: a run's inputs, specs and every value, in one zip file. README.txt has the layout."""

from __future__ import annotations

import json
import platform
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import plan_of
from solvspec.interpreter.errors import InputError
from solvspec.interpreter.files import layouts
from solvspec.interpreter.loading import loaded
from solvspec.reports.audit import draws, resolved, stored, values
from solvspec.reports.audit.archive import CONTENTS, write_archive
from solvspec.reports.audit.contents import CaseFile, Contents, Environment, Regime
from solvspec.reports.audit.places import Places
from solvspec.reports.document.citing import engine_version

_README = Path(__file__).with_name("README.txt")


def environment() -> Environment:
    return Environment(solvspec=engine_version(), numpy=np.__version__, machine=platform.machine())


def _members(outcome: Outcome) -> Iterator[tuple[str, bytes]]:
    heading, origin = outcome.heading, outcome.heading.origin
    assert origin is not None
    changed = [str(path) for path in origin.changed_files()]
    if loaded.model_of(origin.reference).digest != outcome.model.digest:
        changed.append(heading.regime)
    if changed:
        raise InputError(f"{', '.join(changed)}: changed since the run. Run it again, then write the pack.")
    places = Places(origin.reference, list(origin.stamps))
    yield "README.txt", _README.read_bytes()
    for path, member in places.files():
        yield member, path.read_bytes()
    yield resolved.MEMBER, resolved.listing(outcome.model)
    data, arrays = stored.describe(outcome.data, places.rewrite)
    yield from arrays
    simulations, arrays = draws.describe(plan_of(outcome.model, outcome.request), outcome.whole())
    yield from arrays
    yield from values.members(outcome, places.rewrite)
    case = (
        None
        if heading.case is None
        else CaseFile(
            file=places.member(heading.case),
            line=origin.line,
            under=list(origin.variants),
            unused=list(origin.unused),
        )
    )
    contents = Contents(
        format=layouts.PACK.written,
        made_with=environment(),
        title=heading.title,
        regime=Regime(
            name=places.rewrite(heading.regime),
            root=places.member(origin.reference.root),
            version=origin.reference.version,
        ),
        date=heading.date,
        targets=list(outcome.request.targets),
        methods=dict(outcome.request.methods),
        chosen=dict(origin.chosen),
        results={key: outcome.value(key) for key in outcome.manifest.targets if not outcome.step(key).axes},
        warnings=[places.rewrite(each) for each in outcome.warnings],
        case=case,
        set={name: places.member(path) if path else None for name, path in origin.direct.items()},
        data=data,
        simulations=simulations,
    )
    yield CONTENTS, (json.dumps(contents.model_dump(mode="json"), indent=1) + "\n").encode()


def write_pack(outcome: Outcome, path: Path) -> None:
    write_archive(path, _members(outcome))
