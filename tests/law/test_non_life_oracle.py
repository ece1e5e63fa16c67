"""The non-life module against stored answers of the `solvency2` package, and against the annexes' text."""

import json
import re
from decimal import Decimal
from pathlib import Path

import pytest
import yaml
from support import ROOT, shared

import solvspec

CASES = json.loads((Path(__file__).parent / "oracle" / "non_life.json").read_text(encoding="utf-8"))["cases"]
ZONE_ANNEXES = {
    "windstorm": "22-XXII",
    "earthquake": "23-XXIII",
    "flood": "24-XXIV",
    "hail": "25-XXV",
    "subsidence": "26-XXVI",
}
COUNTRIES = {
    "AT": "Austria", "BE": "Belgium", "BG": "Bulgaria", "CH": "Swiss", "CR": "Croatia", "CY": "Cyprus",
    "CZ": "Czech", "DE": "Germany", "DK": "Denmark", "ES": "Spain", "FR": "French", "HE": "Hellenic",
    "HU": "Hungary", "IE": "Republic of Ireland", "IT": "Italian", "NL": "Netherlands", "NO": "Norway",
    "PL": "Poland", "PT": "Portuguese", "RO": "Romania", "SE": "Sweden", "SI": "Slovenia", "SK": "Slovak",
    "UK": "United Kingdom",
}  # fmt: skip


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["title"])
def test_agrees_with_the_peer(case):
    result = solvspec.load(case["regime"]).run(
        case["inputs"], targets=list(case["expect"]), methods=case["methods"], currency="EUR"
    )
    for name, expected in case["expect"].items():
        found = result._outcome.nested(name) if isinstance(expected, dict) else result[name]
        if isinstance(expected, dict):
            found = {label: found[label] for label in expected}
        assert found == pytest.approx(expected, rel=1e-10), name


def annex(name):
    return shared(f"law/dr-2015-35-original/annex-{name}.md").read_text(encoding="utf-8")


def printed_rows(text):
    """A table that breaks across pages, as {row heading: {column heading: number}}."""
    rows, heading = {}, []
    for line in text.splitlines():
        if line.startswith("|") and not line.startswith("|---"):
            cells = [cell.strip("* ") for cell in line.strip()[1:-1].split("|")]
            if not line.startswith("|**"):
                heading = cells[1:]
                continue
            printed = {
                key: Decimal(cell.replace(",", "."))
                for key, cell in zip(heading, cells[1:], strict=True)
                if cell
            }
            rows.setdefault(cells[0], {}).update(printed)
    return rows


def first_published(name, section):
    text = (ROOT / "specs/sii/2016-01-01/non-life/data" / f"{name}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, yaml.CBaseLoader)[section]


@pytest.mark.parametrize("peril", ZONE_ANNEXES)
def test_zone_correlations_are_those_printed(peril):
    text = annex(f"{ZONE_ANNEXES[peril]}-{peril}-zone-correlation")
    parts = text.split(f"**Correlation coefficients for {peril} risk in ")[1:]
    for region, ours in first_published(f"{peril}-zones", "matrices").items():
        if len(ours) == 1:
            continue
        (part,) = (part for part in parts if COUNTRIES[region] in part.splitlines()[0])
        rows = printed_rows(part)
        zones = list(rows)
        assert len(zones) == len(ours), region
        triangle = [row.split() for row in ours.values()]
        for i, zone in enumerate(zones):
            for j, column in enumerate(zones):
                if (peril, region, column) != ("flood", "UK", "SN"):  # missing from the copy
                    assert Decimal(triangle[max(i, j)][min(i, j)]) == rows[zone][column], (
                        region,
                        zone,
                        column,
                    )


@pytest.mark.parametrize("peril", ["windstorm", "earthquake", "flood", "hail"])
def test_zone_weights_are_those_printed(peril):
    parts = re.split(r"\*\*Risk weights for (\w+) risk\*\*", annex("10-X-zone-weights"))
    printed = {}
    for row in printed_rows(parts[parts.index(peril) + 1]).values():
        for region, weight in row.items():
            printed.setdefault(region, []).append(weight)
    if peril == "flood":
        printed["BG"].pop()  # a 29th weight for 28 zones
    ours = first_published(f"{peril}-weights", "values")
    assert {region: list(map(Decimal, row)) for region, row in ours.items() if len(row) > 1} == printed
