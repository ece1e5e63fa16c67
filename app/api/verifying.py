"""Computes an audit pack again from what is in it, and finds the first thing that differs."""

from __future__ import annotations

import hashlib
import random
import tempfile
from collections.abc import Generator, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import polars as pl

from solvspec.api import claims
from solvspec.api.job import Job, as_methods, dated
from solvspec.api.running import not_part_of, own_regime, with_variants
from solvspec.compiler.outcome import Outcome
from solvspec.compiler.program import KEEP_ALL, compiled, plan_of
from solvspec.compiler.review.reviewing import reviewed
from solvspec.interpreter.data import Array, Data
from solvspec.interpreter.errors import Error
from solvspec.interpreter.evaluating.crosscheck import CrossCheck, TooLong
from solvspec.interpreter.evaluating.ledger import Ledger
from solvspec.interpreter.files import library
from solvspec.interpreter.files.confinement import confined, located
from solvspec.interpreter.files.documents import Mapped
from solvspec.interpreter.files.provenance import Heading
from solvspec.interpreter.loading.loader import read_chain
from solvspec.interpreter.loading.neighbours import OtherVersions
from solvspec.interpreter.model import CASE_DATE, CASE_TIME, NUMBER, Model
from solvspec.interpreter.plans.graph import Plan
from solvspec.interpreter.plans.plan import Request, Shape
from solvspec.reading.binding.inputs import read_inputs
from solvspec.reading.casefile.cases import Case, read_cases
from solvspec.reading.files.sources import opening
from solvspec.reading.settings import Reading
from solvspec.reports.audit import draws, environment, figures, places, resolved, stored, values
from solvspec.reports.audit.archive import CONTENTS, Archive, Differs
from solvspec.reports.audit.contents import CaseFile
from solvspec.reports.audit.sheets import cell

SAMPLED_ROWS = 5
LONGEST_EXACT_SUM = 5_000
_KEPT_BLANK_COLUMNS = "0.1.0"  # its packs list a wholly blank column as given


@dataclass
class Verdict:
    held: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    draws_unverified: bool = False
    specs_altered: bool = False  # a regime bears a shipped name, but no release shipped it so
    differences: list[str] = field(default_factory=list)


class _Verifier:
    def __init__(self, archive: Archive, root: Path, verdict: Verdict) -> None:
        self.archive, self.root, self.verdict = archive, root, verdict
        self.contents = archive.contents()
        archive.extract((places.INPUTS, places.SHIPPED, places.OWN), root)

    def checks(self) -> Iterator[str]:
        """Yields what has held so far."""
        contents = self.contents
        model = self.model()
        resolved.compare(self.archive, model)
        yield f"specs: {model.title} ({contents.regime.name}), read from the pack"
        data = stored.restore(self.archive, contents.data, model)
        if contents.made_with.solvspec == _KEPT_BLANK_COLUMNS:
            data = replace(data, kept_blank=frozenset(Shape.of(data).unfilled))
        job = self.job(model, data)
        yield self.inputs(job, data)
        index = values.listed(self.archive, model, contents.targets)
        request = Request(tuple(contents.targets), Shape.of(data), as_methods(model, contents.methods))
        held = figures.held_by(compiled(model, request).manifest)
        request = replace(request, extras=tuple(figures.as_target(key) for key in index if key not in held))
        plan = plan_of(model, request)
        ledger = yield from self.recomputed(plan, request, data)
        count = values.compare(self.archive, index, ledger)
        if left_out := values.unlisted(index, ledger):
            self.verdict.notes.append(
                f"computed on the way, but not listed in the pack: {', '.join(left_out)}."
            )
        self.results(Outcome(model, request, job.heading, ledger))
        yield f"values: {count:,} computed again, equal within {values.TOLERANCE:g}"
        self.words(job, index)
        yield f"words: each figure's title, status, method and source, and {len(contents.warnings)} warnings"
        yield _in_high_precision(plan, ledger)

    @property
    def is_ours(self) -> bool:
        return self.contents.made_with.solvspec == environment().solvspec

    def words(self, job: Job, index: Mapping[str, Mapping[str, str]]) -> None:
        outcome, within = job.run(), partial(_within, self.root)
        values.compare_words(index, outcome, self.is_ours, within, self.contents.set)
        found = list(map(within, reviewed(outcome, job.overridden).warnings))
        exactly = self.is_ours and not self.verdict.draws_unverified  # other draws show other amounts
        self.verdict.notes += claims.check_warnings(job.model, self.contents.warnings, found, exactly)

    def recomputed(self, plan: Plan, request: Request, data: Data) -> Generator[str, None, Ledger]:
        """Each simulation is drawn again. Where that gives other numbers, the stored ones stand in."""
        contents, kept = self.contents, dict[int, Array]()

        def run() -> Ledger:
            try:
                return compiled(plan.model, request).run(plan.model, data, KEEP_ALL, kept)
            except (ValueError, IndexError):
                raise Differs("the stored arrays do not fit together.") from None

        ledger = run()
        for node in draws.simulating(plan):
            rule = node.rule
            kept[node.id] = draws.stored_result(self.archive, contents.simulations, ledger, node)
            if draws.same(kept[node.id], ledger.called[node.id]):
                yield f"simulation: {rule} drawn again from its seed"
                continue
            if contents.made_with == environment():
                raise Differs(f"{rule}: its seed does not give the stored simulation.")
            self.verdict.draws_unverified = True
            self.verdict.notes.append(
                f"{rule}: its seed draws other numbers here than with {contents.made_with}. "
                "The stored draws were used, and are NOT verified. Install those versions to verify them."
            )
            ledger = run()
        return ledger

    def model(self) -> Model:
        regime = self.contents.regime
        path = located(self.root / regime.root)
        if regime.version not in (library.versions(path) if path.is_dir() else [""]):
            raise Differs(f"{regime.root} has no version {regime.version!r}.")
        name = path.name if regime.root.startswith(f"{places.SHIPPED}/") else regime.root
        claims.check_name(regime, path, name)
        return read_chain(library.Reference(name, path, regime.version, regime.version)).model()

    def case(self, packed: CaseFile, used: Data) -> Case:
        cases = read_cases(located(self.root / packed.file))
        case = cases[0] if len(cases) == 1 else next((x for x in cases if x.place.line == packed.line), None)
        if case is None or not set(packed.under) <= set(case.under):
            raise Differs(f"{packed.file} no longer holds the case.")
        for key, now, was in (
            ("currency", case.currency, used.currency),
            ("date", case.date, self.contents.date),
            ("title", case.title, self.contents.title),
        ):
            if now != was:
                raise Differs(f"{key}: {packed.file} gives {now}, but the run used {was}.")
        return case

    def job(self, model: Model, used: Data) -> Job:
        """The run as the pack describes it, from the files as given."""
        contents, given, folder, reading = self.contents, Mapped(), self.root, Reading()
        own, added, warnings = None, set[str](), list[str]()
        if packed := contents.case:
            case = self.case(packed, used)
            given, methods, added = with_variants(case, packed.under)
            for name in packed.unused:
                if model.entry(name):
                    raise Differs(f"{name}: is said to be no part of {model.version}, but it is.")
                given.pop(name, None)
                methods.pop(name, None)
            for name, method in (methods | contents.chosen).items() ^ contents.methods.items():
                raise Differs(f"{name}: the case and the run differ on its method {method!r}.")
            folder, reading, warnings = case.path.parent, case.reading, not_part_of(model, packed.unused)
            with suppress(Error):  # the case's own regime is in the pack only if the run's shares its folder
                own = read_chain(own_regime(case)).model()
        others = OtherVersions(model, load=lambda each: read_chain(each).model(), folder=self.root)
        reading = replace(reading, other_models=others)
        read = partial(read_inputs, model, currency=used.currency, folder=folder, reading=reading)
        written = given.copy()
        for name, file in contents.set.items():
            given.pop(name, None)
            if (
                value := str(located(self.root / file))
                if file
                else used.tables.get(name, used.values.get(name))
            ):
                given[name] = value
        data = replace(dated(read(given), contents.date), kept_blank=used.kept_blank)
        if CASE_DATE not in used.values:  # the first packs hold only the year
            data = replace(data, values={key: each for key, each in data.values.items() if key != CASE_DATE})
        return Job(
            model,
            data,
            Heading(contents.regime.name, date=contents.date, warnings=tuple(warnings)),
            tuple(contents.targets),
            contents.methods,
            own if own and own.digest != model.digest else None,
            tuple(contents.set) if packed else (),
            frozenset(added),
            lambda: dated(read(written), contents.date),
        )

    def inputs(self, job: Job, used: Data) -> str:
        model, read = job.model, job.data
        direct = [name for name, file in self.contents.set.items() if file is None]
        for name in {*read.values, *read.tables} ^ {*used.values, *used.tables}:
            if name not in direct:
                raise Differs(f"{name}: is in the inputs or in the run, but not in both.")
        for name in read.values.keys() - direct:
            stored.compare_value(model, name, read.values[name], used.values[name])
        for name in read.tables.keys() - direct:
            stored.compare_table(model, name, read.tables[name], used.tables[name])
        if direct:
            self.verdict.notes.append(f"given without a file, and so taken as stored: {', '.join(direct)}.")
        rows = sum(each.rows for each in used.tables.values())
        values = len(used.values.keys() - set(CASE_TIME))
        return f"inputs: {values:,} values and {rows:,} rows, as the run used them"

    def results(self, outcome: Outcome) -> None:
        singles = {
            key
            for key in self.contents.targets
            if key in outcome.manifest.keys and not outcome.step(key).axes
        }
        for key in sorted(singles - self.contents.results.keys()):
            raise Differs(f"{key}: is a target, but is missing from the results in {CONTENTS}.")
        for key, listed in self.contents.results.items():
            step, found = outcome.step(key), outcome.value(key)
            now = [found if step.slot.type == NUMBER else cell(found)]
            if (
                step.axes
                or values.first_difference(outcome.ledger, step, pl.Series([cell(listed)]), now) == 0
            ):
                raise Differs(f"{key}: {CONTENTS} has {listed}, but recomputing gives {found}.")


def _within(root: Path, text: str) -> str:
    """With paths as the pack has them."""
    return text.replace(f"{root}/", "").replace(f"{root}\\", "")


def _in_high_precision(plan: Plan, ledger: Ledger) -> str:
    check, chance = CrossCheck(plan, ledger, LONGEST_EXACT_SUM), random.Random(0)
    steps = {step.slot.id: step for step in ledger.manifest.steps.values() if step.status == "computed"}
    count = skipped = 0
    for step in steps.values():
        try:
            for sample in check.samples(step, SAMPLED_ROWS, chance):
                count += 1
                if not sample.agrees:
                    at = f" at {ledger.position_name(sample.position)}" if sample.position else ""
                    raise Differs(
                        f"{step.key}{at}: is {sample.computed!r}, but in high precision {sample.exact!r}."
                    )
        except TooLong:
            skipped += 1
    left = f"; {skipped} sums of over {LONGEST_EXACT_SUM:,} terms left out" if skipped else ""
    return f"high precision: {count:,} values of {len(steps) - skipped:,} formulas agree{left}"


def verify(path: Path) -> Verdict:
    verdict = Verdict()
    with opening(path), path.open("rb") as file, tempfile.TemporaryDirectory() as folder:
        verdict.notes.append(f"SHA-256 of the pack: {hashlib.file_digest(file, 'sha256').hexdigest()}")
        archive, root, altered = Archive(path, file), Path(folder).resolve(), []
        try:
            altered = archive.altered()
            if not altered:
                verdict.held.append(f"digests: {len(archive.entries) - 1} files unchanged")
            verifier = _Verifier(archive, root, verdict)
        except Differs as cause:
            verdict.differences.append(str(cause))
            return verdict
        try:
            whose, is_shipped = claims.whose_specs(root, library.shipped_folder())
            verdict.notes.append(f"specs: {whose}.")
            verdict.specs_altered = not is_shipped
            with confined(root):
                for text in verifier.checks():
                    verdict.held.append(text)
        except Error as cause:
            text = str(cause) if isinstance(cause, Differs) else f"it cannot be computed again: {cause}"
            verdict.differences.append(_within(root, text))
        if altered:
            more = f", and {len(altered) - 5:,} more" if len(altered) > 5 else ""
            verdict.differences.append(f"since the digests were written, {', '.join(altered[:5])}{more}.")
    return verdict
