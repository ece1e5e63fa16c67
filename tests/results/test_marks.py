"""The marks of Solvency II are complete."""

from support import VERSIONS

from solvspec.api.regime import model_named


def test_each_source_that_was_not_read_in_the_act_says_why():
    silent = {
        f"{part.place}: {entry.name}"
        for version in VERSIONS
        if version.startswith("sii@")
        for entry in model_named(version).entries()
        for part in (entry, *getattr(entry, "methods", {}).values())
        if part.source and part.source.confirmed in ("secondary", "recalled") and not part.source.unread
    }
    assert not silent, "\n".join(sorted(silent))
