from __future__ import annotations

from solvspec.interpreter.files import documents, library
from solvspec.reports.terminal.lines import columns


def command() -> None:
    """List the regimes that come with solvspec, and their versions."""
    rows = [("Regime", "Title")]
    for name, versions in library.shipped().items():
        for day in versions:
            head = library.shipped_folder() / name / day / "regime.yaml"
            title = documents.parse(head.read_bytes(), str(head))[0].get("title", "") if head.exists() else ""
            rows.append((f"{name}@{day}", title))
    print("\n".join(columns(rows)))
    print(
        "\nA name alone is the version in force at the case's date, and name@DATE the one in force on DATE."
    )
