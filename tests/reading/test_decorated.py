"""Clean tables, dressed as reports are. Each is read right, or refused for its cause."""

import csv
import io
import random
import re

import pytest

from solvspec.interpreter.errors import InputError
from solvspec.reading.spelling.units import units_in

# Names of a total and a subtotal, a note, and spellings of thousands, millions, months and per cent.
LANGUAGES = {
    "en": (["Total", "All holdings", "Portfolio"], ["{} total", "All {}"],
           "Source: custodian",
           ["in thousands", "EUR '000", "€k"], ["EUR m", "in millions", "€mn"], "months", "per cent"),
    "de": (["Summe", "Bestand", "Kapitalanlagen gesamt"], ["Summe {}", "{} Ergebnis"],
           "Quelle: Depotbank",
           ["TEUR", "in Tsd. €"], ["Mio. EUR", "in Millionen"], "Monaten", "Prozent"),
    "fr": (["Total général", "Ensemble"], ["Sous-total {}", "Poche {}"],
           "* Hors coupons courus",
           ["en milliers d'euros", "k€"], ["M€", "en millions"], "mois", "%"),
    "it": (["Totale", "Complessivo"], ["Totale {}", "Comparto {}"],
           "Fonte: banca depositaria",
           ["in migliaia di euro"], ["in milioni di euro", "€ mln"], "mesi", "percento"),
    "es": (["Suma", "Cartera"], ["Subtotal {}", "Grupo {}"],
           "(1) Valor de mercado",
           ["miles de euros"], ["en millones"], "meses", "por ciento"),
    "nl": (["Totaal", "Portefeuille"], ["Subtotaal {}", "Alle {}"],
           "Deze cijfers zijn niet door een accountant gecontroleerd",
           ["x 1.000", "in duizenden"], ["in miljoenen"], "maanden", "procent"),
    "pl": (["Razem", "Łącznie"], ["Razem {}", "Portfel {}"],
           "¹ Według wyceny",
           ["w tys. EUR"], ["w mln EUR"], "miesiącach", "%"),
}  # fmt: skip
FOREIGN = ["in USD", "GBP", "US$", "in Swiss francs", "£"]
KINDS = ["bond", "equity_type1", "fund"]
NAMES = ["Alder", "Birch", "Cedar", "Elm", "Fir", "Hazel", "Larch", "Maple", "Oak", "Pine", "Rowan", "Willow"]


def clean(chance):
    names = iter(chance.sample(NAMES, len(NAMES)))
    return [
        [
            next(names),
            kind,
            chance.randrange(10_000, 9_000_000) / 100,
            chance.randint(1, 30),
            chance.randint(1, 9) / 16,
        ]
        for kind in KINDS[: chance.randint(2, 3)]
        for _ in range(chance.randint(2, 4))
    ]


def with_totals(rows, words, chance):
    def total(name, parts, kind=""):
        return [name, kind, round(sum(each[2] for each in parts), 2), "", ""]

    subtotals, on_top, found = chance.random() < 0.6, chance.random() < 0.3, []
    name, repeats_kind = chance.choice(words[1]), chance.random() < 0.3
    for kind in KINDS:
        group = [each for each in rows if each[1] == kind]
        own = [total(name.format(kind), group, kind * repeats_kind)] if subtotals and group else []
        found += own + group if on_top else group + own
    whole = [total(chance.choice([*words[0], ""]), rows)] * (chance.random() < 0.8)
    return whole + found if chance.random() < 0.2 else found + whole


def decorated(rows, chance):
    """The file, the word that a refusal must hold, the settings that answer it, and each column's factor."""
    words = LANGUAGES[chance.choice(list(LANGUAGES))]
    header, above = (
        ["id", "kind", "value", "duration", "coupon"],
        [["Annual report 2026"]] * chance.randint(0, 1),
    )
    body, below = (
        with_totals(rows, words, chance),
        [[]] * chance.randint(0, 1) + [[words[2]]] * chance.randint(0, 1),
    )
    column, unit, factor, settings = chance.choice(
        [
            (2, chance.choice(words[3]), 1e3, {"amounts_in": "thousands"}),
            (2, chance.choice(words[4]), 1e6, {"amounts_in": "millions"}),
            (2, chance.choice(FOREIGN), 0.5, {"scale": {"value": 0.5}}),
            (2, chance.choice(["EUR", "in €"]), 1, {}),
            (3, f"in {words[5]}", 1 / 12, {"scale": {"duration": "1/12"}}),
            (4, f"in {words[6]}", 0.01, {"scale": {"coupon": "1%"}}),
        ]
    )
    units = [unit * (n == column) for n in range(5)]
    match chance.choice(["brackets", "suffix", "under", "over", "title", "note"]):
        case "brackets":
            header[column] += f" ({unit})"
        case "suffix":
            header[column] += f" {unit}".replace("Swiss ", "")
        case "under":
            body.insert(0, [each.replace("Swiss ", "") for each in units])
        case "over":
            above.append(units)
        case "title":
            above.append([f"Investments ({unit})"])
        case "note":
            below.append([f"Note: {unit}"])
    file, comma = io.StringIO(), chance.random() < 0.5
    spelt = [
        [str(each).replace(".", ",") if comma and isinstance(each, float) else each for each in row]
        for row in body
    ]
    csv.writer(file, delimiter=";" if comma else ",").writerows([*above, header, *spelt, *below])
    return file.getvalue(), unit, settings, [factor if n == column else 1 for n in range(5)]


@pytest.mark.parametrize("seed", range(4))
def test_each_is_read_right_or_refused_for_its_cause(from_text, decoded, either_reader, seed):
    chance = random.Random(seed)
    for _ in range(60):
        rows = clean(chance)
        text, unit, settings, factors = decorated(rows, chance)
        if settings:
            with pytest.raises(InputError, match=re.escape(unit.split()[-1])):
                print(from_text(text), text)
        if "amounts_in" in settings:
            with pytest.raises(InputError, match="but 'amounts_in' is"):
                from_text(text, amounts_in="units")
        found = decoded(from_text(text, **settings))
        assert found["id"] == [row[0] for row in rows], text
        for n, name in enumerate(["value", "duration", "coupon"], 2):
            assert found[name] == pytest.approx([row[n] * factors[n] for row in rows]), text


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("id,value\nTerm,1372\nEndowment,2815\nLife business,4187\n", 2),
        ("id,value\nTerm,100\nEndowment,200\nLife total (gross),300\n", 2),
        (
            "id,value\nTerm,1372.4\nWhole,2815.4\nProtection,4188\nFixed,901\nLinked,333\nSavings,1234\nBook,5422\n",
            4,
        ),
        ("id,kind,value\nOak,bond,7\nBonds,,7\nElm,fund,1512\nFir,fund,21\nFunds,,1533\n", None),
        ("id,value\nTerm,100\nEndowment,200\nLife business,300\n", None),
        ("id,kind,value\nOak,bond,1372\nElm,fund,2815\nBook,bond,4187\n", None),
        ("id,value\nTerm,10\nWhole,20\nProtection,30\nFixed,5\nLinked,7\nSavings,12\n", None),
        ("id,value\nTerm,1.4\nWhole,2.8\nAnnuity,3.3\nBook,7.6\n", None),
        ("id,value\nTerm,1.41\nWhole,2.82\nAnnuity,3.33\nGroup,7.61\n", 4),
        # Chance, and a fund with its holdings.
        ("id,value\nA,100\nB,200\nC,300\n", 3),
        ("id,kind,value,duration\nOak,bond,100,1\nElm,bond,200,2\nFir,fund,300,\n", 3),
        ("id,value,parent\nTrust,4187,\nOak,1372,Trust\nElm,2815,Trust\n", 3),
        ("id,kind,value\nOak,bond,5\nTotal SA,bond,5\n", 2),
    ],
)
def test_a_row_that_adds_up_others(from_text, text, kept):
    if kept:
        assert from_text(text).rows == kept
    else:
        with pytest.raises(InputError, match="looks like a total"):
            from_text(text)


def test_a_faint_sign_of_a_total_warns(from_text):
    table = from_text("id,kind,value\nOak,bond,100\nElm,bond,200\nFir,bond,300\nAsh,bond,9\n")
    assert table.rows == 4 and "row 4 (Fir): was counted" in table.warnings[0]


def test_an_unfinished_row_is_no_note(from_text):
    assert from_text("id,kind,value\nOak,bond,1\n\nElm\nAcme Holding AG,bond,\n").rows == 3


def test_each_column_has_its_own_scale(from_text, decoded):
    text = "year,life.mortality (EUR m),total (EUR)\n0,2,3\n"
    for settings in ({}, {"amounts_in": "millions"}):
        with pytest.raises(InputError, match="'scale"):
            from_text(text, "projection", **settings)
    found = decoded(from_text(text, "projection", scale={"life.mortality": 1e6}), "projection")
    assert (found["life.mortality"], found["total"]) == ([2e6], [3])


def test_a_scale_that_overrules_the_header_warns(from_text):
    assert "factor 1000" in from_text("id,value (EUR m)\nA,1\n", scale={"value": 1000}).warnings[0]


@pytest.mark.parametrize(
    "title",
    [
        "ALL HOLDINGS, TOP 10",
        "12 months to 31.12.2000",
        "5% bonds over EUR 10,000",
        "Euro Stoxx 50",
        "Ref 2026-000123",
        "M&G",
    ],
)
def test_a_title_that_states_no_unit(title):
    found = units_in(title, ("ALL", "TOP", "EUR"), is_prose=True)
    assert not (found.scales or found.shares or found.periods or set(found.currencies) - {("EUR",)})


@pytest.mark.parametrize("top", ["EUR '000\norigin", ",TEUR,TEUR\norigin", "origin (in thousands)"])
def test_the_scale_of_a_wide_table(from_text, decoded, top):
    text = top + ",1,2\n2020,5,7\n2021,6,\n\nSource: claims system\n"
    with pytest.raises(InputError, match="'amounts_in': thousands"):
        from_text(text, "triangle")
    found = decoded(from_text(text, "triangle", amounts_in="thousands"), "triangle")
    assert found["amount"] == [5000, 7000, 6000]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Currency:,USD,Date:,2026-12-31,By:,X\nid,value\nA,1\n", "case's currency"),
        ("EUR fund: amounts in USD\nid,value\nA,1\n", "case's currency"),
        ("id,value (local currency)\nA,1\n", "case's currency"),
        ("Scale,1000\nid,value\nA,1\n", "thousands"),
        ("in € 1.000\nid,value\nA,1\n", "thousands"),
        ("id,value (EUR/1000)\nA,1\n", "thousands"),
        ("id,value\n,1000 EUR\nA,1\n", "thousands"),
        ("id,value\n,EUR\n,1e6 EUR\nA,1\n", "millions"),
        ("id,value/1000\nA,1\n", "thousands"),
        ("thous. EUR\nid,value\nA,1\n", "thousands"),
        ("milj. euroa\nid,value\nA,1\n", "millions"),
        ("id,value (local)\nA,1\n", "case's currency"),
        ("id,duration (Mon.)\nA,1\n", "1/12"),
        ("id,value,duration\nA,1,2\nid,value,duration\nB,2,3\n", r"^[^\n]*row 3: repeats the header"),
        (
            "id,kind,value\nAsh,bond,1372.5\nElm,fund,2815\nBanks,bond,4187.5\n"
            "Fir,bond,911\nOak,fund,5023\nMills,bond,5934\n",
            r"skip_rows: \[4, 7\]",
        ),
        ("id,value_m\nA,1\n", "millions"),
        ("id,Value k\nA,1\n", "thousands"),
        ("id,duration_m\nA,1\n", "1/12"),
        ("id,value (cents)\nA,1\n", "value: 0.01"),
        ("id,duration (m)\nA,1\n", "1/12"),
        ("id,coupon (bp)\nA,0.5\n", "0.01%"),
        ("id,value\nLife,70\nof which linked,20\n", "a part of another row"),
    ],
)
def test_rarer_habits(from_text, text, message):
    with pytest.raises(InputError, match=message):
        from_text(text)


def test_a_total_among_bare_figures(from_text):
    with pytest.raises(InputError, match="row 4: looks like a total"):
        from_text("value\n1372\n2815\n4187\n", "debts")
    assert from_text("value\n100\n200\n300\n", "debts").rows == 3


@pytest.mark.parametrize("factor", ["0", "1e-400", "1e-400/12"])
def test_a_factor_that_no_float_holds_is_refused(from_text, factor):
    with pytest.raises(InputError, match="is not a factor"):
        from_text("id,value\nA,1\n", scale={"value": factor})
