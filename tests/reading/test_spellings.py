"""Tables as people, Windows and spreadsheets save them: each gives the clean figures, or a reason."""

import csv
import io
from decimal import Decimal

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from solvspec.interpreter.errors import InputError

pytestmark = pytest.mark.usefixtures("either_reader")

CLEAN = "id,kind,issuer,value,coupon\nA,bond,Société,1234567.5,0.125\nB,fund,Total SA,-2500,0\n"
FIGURES = {
    "id": ["A", "B"],
    "kind": ["bond", "fund"],
    "issuer": ["Société", "Total SA"],
    "value": [1234567.5, -2500],
    "coupon": [0.125, 0],
}
SEMICOLONS = CLEAN.replace(",", ";")
SAVED = {
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "windows lines": CLEAN.replace("\n", "\r\n"),
    "old mac lines": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "tabs": CLEAN.replace(",", "\t"),
    "padded": CLEAN.replace(",", " , "),
    "declared delimiter": "sep=;\n" + SEMICOLONS,
    "trailing delimiter": CLEAN.replace("\n", ",\n"),
    "decimal comma": SEMICOLONS.replace(".", ","),
    "german": SEMICOLONS.replace("1234567.5", "1.234.567,50")
    .replace("-2500", "2.500-")
    .replace("0.125", "12,5 %"),
    "french": SEMICOLONS.replace("1234567.5", "1\u202f234\u202f567,5 €").replace("0.125", "0,125"),
    "swiss": CLEAN.replace("1234567.5", "1’234’567.5").replace("-", "−"),
    "accounts": CLEAN.replace("1234567.5", '"1,234,567.50"').replace("-2500", '"(2,500)"'),
    "exponent": CLEAN.replace("1234567.5", "1.2345675E+06"),
    "titles as headers": CLEAN.replace("id,kind,issuer,value", " ID ,KIND,Issuer,Market value (EUR)"),
    "title": 'Assets, year end\n"Currency:\nall",EUR\n\n' + CLEAN,
    "empty rows": CLEAN.replace("\nB", "\n\n,,,,\n  \nB") + ",,,,\n\n",
    "units row": CLEAN.replace("\nA", "\n,,,EUR,\nA"),
    "index of pandas": "," + CLEAN.replace("\nA", "\n0,A").replace("\nB", "\n1,B"),
    "footnote marks": CLEAN.replace("7.5", "7.5²")
    .replace("bond", "bond*")
    .replace("00,", "00 (1),")
    .replace("té,", "té¹,"),
    "total": CLEAN + "Total,,,1232067.5,\n",
    "total of other rows": CLEAN + "Summe,,,999,\n",
    "total under the issuer": CLEAN + ",,Grand total,1232068,\n",
    "subtotals": CLEAN.replace("\nB", "\nTotal bonds,bond,,1234567.5,\nB") + "TOTAL,,,1232067.5,\n",
    "total on top": CLEAN.replace("\nA", "\nTotal assets,,,1232067.5,\nA"),
}


@pytest.mark.parametrize("way", SAVED)
def test_each_way_of_saving_gives_the_same_figures(from_text, decoded, way):
    assert decoded(from_text(SAVED[way])) == FIGURES


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id;value\nA;1.234\nB;12\n", r"row 2, column value: '1.234' is ambiguous.*'decimal'"),
        ("id,value\nA,1.234\n", "ambiguous"),
        ('id,duration\nA,"1,234"\n', "ambiguous"),
        ("id;value\nA;1.5\nB;2.5\nC;2,5\n", "row 4 .*decimal point"),
        ("id;value\nA;1.5\nB;12,34.5\n", "not a number"),
        ("id,value,duration\nA,1,234,5\n", "row 2: has more cells"),
        ("id,value,\nA,1,234,\n", "row 2: has more cells"),
        ('id,issuer\nA,"Open\nB,Bank\n', "quotation mark"),
        ("id,value\nA,#DIV/0!\n", "spreadsheet error"),
        ("id,issuer\nA,#N/A\n", "spreadsheet error"),
        ("id,value\nA,NaN\n", "not a number"),
        ("id,value\nA,inf\n", "not a number"),
        ("id,value\nA,1e200\n", "finite"),
        ("id,value\nA,-\n", "'blank'"),
        ("id,value\nA,10²\n", "not a number"),
        ("id,value\nA,USD 5\n", "not a number"),
        ("Amounts in EUR thousands\nid,value\nA,1\n", "'amounts_in'"),
        ("EUR '000\nid,value\nA,1\n", "'amounts_in'"),
        ("id,value (TEUR)\nA,1\n", "'amounts_in'"),
        ("id,value\n,EUR m\nA,1\n", "'amounts_in'"),
        ("id,value (USD)\nA,1\n", "case's currency"),
        ("id,coupon (%)\nA,0.5\n", "'scale"),
        ("id,duration [months]\nA,6\n", "in years"),
        ("id,kind,value\nA,bond,1\nB,bond,2\nTotal bonds,,7\n", "looks like a total"),
        ("id,kind,value\nA,bond,1\nB,bond,2\nTotal,bond,3\n", "looks like a total"),
        ("", "is empty"),
        ("a,b\n1,2\n", "no header for assets"),
    ],
)
def test_what_cannot_be_known_is_refused(from_text, text, message):
    with pytest.raises(InputError, match=message):
        from_text(text)


def test_a_total_without_a_name_is_not_counted(from_text):
    text = "currency,value\nUSD,5\nGBP,7\n,12\n"
    with pytest.raises(InputError, match=r"row 4: looks like a total.*skip_rows: \[4\]"):
        from_text(text, "debts")
    assert from_text(text, "debts", skip_rows=4).rows == 2
    assert from_text(text, "debts", keep_rows=[4]).rows == 3


def test_a_total_in_a_column_of_ones_own(from_text):
    assert from_text("value,note\n5,a\n7,b\n12,Total\n", "debts").rows == 2


def test_a_total_that_does_not_add_up_warns(from_text):
    assert "not the sum" in from_text(SAVED["total of other rows"]).warnings[1]


@pytest.mark.parametrize(("decimal", "value"), [("point", 1.234), ("comma", 1234)])
def test_the_setting_settles_a_number(from_text, decoded, decimal, value):
    assert decoded(from_text("id;value\nA;1.234\n", decimal=decimal))["value"] == [value]


def test_the_setting_settles_an_encoding(from_text, decoded):
    content = "id,issuer\nA,Česká\n".encode("cp1250")
    assert "'encoding'" in from_text(content).warnings[0]
    assert decoded(from_text(content, encoding="windows-1250"))["issuer"] == ["Česká"]


LOCALES = [
    (".", ""),
    (".", ","),
    (".", "'"),
    (".", " "),
    (",", ""),
    (",", "."),
    (",", "\u00a0"),
    (",", "\u202f"),
]
AMOUNTS = st.builds(
    lambda digits, places: Decimal(digits).scaleb(-places),
    st.integers(-(10**9), 10**9) | st.integers(-9999, 9999),
    st.sampled_from([0, 0, 2, 3, 3, 5]),
)


@settings(
    max_examples=250, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
@given(
    amounts=st.lists(AMOUNTS, min_size=1, max_size=4),
    locale=st.sampled_from(LOCALES),
    negative=st.sampled_from(["-{}", "({})", "{}-", "−{}"]),
    delimiter=st.sampled_from(",;\t|"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    dressed=st.booleans(),
)
def test_no_locale_is_misread(
    from_text, decoded, amounts, locale, negative, delimiter, encoding, quoting, dressed
):
    def spelled(amount):
        text = f"{abs(amount):,f}".translate({ord("."): locale[0], ord(","): locale[1]})
        return negative.format(text) if amount < 0 else text

    rows = [["id", "kind", "value"], *([f"A{n}", "bond", spelled(each)] for n, each in enumerate(amounts))]
    if dressed:
        rows = [["Assets"], [], *rows, [], ["Total", "", spelled(sum(amounts))]]
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, quoting=quoting).writerows(rows)
    content = file.getvalue().encode(encoding)
    try:
        table = from_text(content)
    except InputError as error:
        assert "is ambiguous" in str(error)
        assert all(abs(each) < 10**6 for each in amounts)
        table = from_text(content, decimal=locale[0])
    assert decoded(table)["value"] == [float(each) for each in amounts]
