"""Asks all that a list of holdings leaves open, at once: in the error, and as a sheet to fill in."""

from __future__ import annotations

import csv
import io
from collections import Counter
from collections.abc import Mapping, Sequence

from solvspec.interpreter.errors import first_few
from solvspec.interpreter.formats.holdings import listed
from solvspec.reading.formats.holdings.answers import LEAVE_OUT, NOTES, Answers
from solvspec.reading.formats.holdings.records import Listing, Question, Record
from solvspec.reading.words import folded
from solvspec.reports.writing.files import inert, write_file


def _names(listing: Listing, key: str) -> dict[int, str]:
    """By line, what to answer a row under: its identifier, unless rows with other questions share that."""
    kinds = {(folded(each.cells.get(key)), tuple(each.questions)) for each in listing.records}
    shared = Counter(name for name, _ in kinds)
    names = {each.line: str(each.cells.get(key, "")) for each in listing.records}
    return {
        line: name if name and shared[folded(name)] == 1 and inert(name) == name else f"row {line}"
        for line, name in names.items()
    }


def _sheet(records: Sequence[Record], names: Mapping[int, str], listing: Listing, key: str) -> str:
    asked = dict.fromkeys(question.column for each in records for question in each.questions)
    blanks = [*(name for name in asked if name != key), LEAVE_OUT]
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([key, *blanks, *NOTES])
    for name, record in {names[each.line]: each for each in records}.items():
        about = [record.fields.get(each) for each in listed(listing.spec.get("shown"))]
        holding = ", ".join(each for each in about if isinstance(each, str))
        writer.writerow(
            [name, *[""] * len(blanks), inert(holding), inert(" ".join(q.text for q in record.questions))]
        )
    return "\ufeff" + text.getvalue()  # or a spreadsheet takes the wrong encoding


def ask(listing: Listing, classes: Sequence[str], answers: Answers) -> None:
    key = answers.key
    records = [each for each in listing.records if each.questions and not each.left_out]
    if not any(question.stops for each in records for question in each.questions):
        if answers.unwritten:
            raise answers.unwritten
        return
    names = _names(listing, key)
    sizes = Counter(each.fields.get(classes[0]) for each in listing.records if classes)
    groups: dict[tuple[Question, object], list[Record]] = {}
    for record in records:
        for question in record.questions:
            groups.setdefault((question, record.fields.get(classes[0]) if classes else None), []).append(
                record
            )
    if answers.path and answers.unwritten:
        write_file(answers.path, _sheet(records, names, listing, key))
        closing = f" The questions are now in {answers.path}: fill in that sheet, and run again."
    else:
        closing = (
            ""
            if answers.path
            else " For a sheet of all questions to fill in, name a new file: 'answers: answers.csv'."
        )
    for count, ((question, wide), (first, *others)) in enumerate(groups.items()):
        code = first.fields.get(classes[-1]) if classes else None
        place = listing.where(first, key) + (
            f", {classes[-1].upper()} {code}" if isinstance(code, str) else ""
        )
        is_whole_class = isinstance(wide, str) and sizes[wide] == 1 + len(others) and question.column != key
        more = list(dict.fromkeys(names[each.line] for each in others))
        listing.problems.add(
            f"{place}: {question.text}"
            + (f" The same for {first_few(more, 3)}." if more else "")
            + f" Say so with the setting 'answers: {{{names[first.line]}: {{{question.column}: ...}}}}'"
            + (f", or for all such rows under '{wide}'." if is_whole_class else ".")
            + closing * (count == 0)
        )
