"""What a title, a header or a note says about the figures beside it, in the languages of the EEA."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from solvspec.reading.words import RAISED, tidy

_FRANCS, _CROWNS = ("CHF", "XOF", "XAF", "XPF"), ("SEK", "NOK", "DKK", "ISK", "CZK")
_CURRENCY_WORDS: Mapping[str, tuple[str, ...]] = {
    r"€|\b[tkm]?euro(?:s|a|n)?\b|\beuri\b|\beurov\b|ευρώ|евро": ("EUR",),
    r"£|\bsterling\b|\bpounds\b|\bpfund\b": ("GBP",),
    r"\$|\bd[oó]ll?ar(?:s|i|es|ów)?\b": ("USD", "CAD", "AUD", "NZD", "SGD", "HKD"),
    r"¥|\byen\b": ("JPY", "CNY"),
    r"\bfranc(?:s|hi|os)\b|\bfranken\b": _FRANCS,
    r"\b[tm]?kr\b|\bkron(?:er|or|en)\b": _CROWNS,
    r"\bkč\b": ("CZK",),
    r"\bzł\b|\bz[łl]ot(?:y|ys|ych)\b": ("PLN",),
    r"\bforints?\b|\b[em]?ft\b": ("HUF",),
    r"\b(?:local|original|foreign|issue|quotation) (?:currency|ccy)\b|\b(?:fremd|landes)währung\b"
    r"|^(?:local|lcy|fcy)$": ("",),
}
_COMMON = [
    "EUR",
    "USD",
    "GBP",
    "CHF",
    "SEK",
    "NOK",
    "DKK",
    "PLN",
    "CZK",
    "HUF",
    "RON",
    "JPY",
    "ISK",
    "BGN",
    "AUD",
    "CAD",
    "CNY",
    "HKD",
    "SGD",
]
_ALSO_WORDS = [
    "ALL",
    "TOP",
    "CUP",
    "TRY",
    "MAD",
    "PEN",
    "SOS",
    "BOB",
    "GEL",
    "MOP",
    "AMD",
    "BAM",
    "COP",
    "RUB",
    "RON",
]
_MONEY = rf"(?:{'|'.join(_COMMON)}|euros?|kr|us\$|[€$£])"
_IN = r"(?:\b(?:in|en|em|i|w|v|u|σε|в) |[(\[])"


def _scale(words: str, letters: str, power: int, zeros: str) -> str:
    one = rf"1[ .,']?{zeros}(?![.,' ]?\d)"
    return "|".join(
        [
            rf"\b(?:{words})(?:\b|(?={_MONEY}))|(?:10\^|\b1e\+?0?){power}\b|10{RAISED[power]}",
            rf"(?<!\w)(?:{letters})\.? ?{_MONEY}(?!\w)",
            rf"(?<!\w){_MONEY} ?(?:{letters}|['’]?{zeros}s?)(?![\w&-])",
            rf"^(?:{letters})$|(?<![\d)]){_IN}(?![bt]\b)(?:{letters})(?:$|[)\]])",
            rf"(?:^|(?<=[^\d.,'’ ])) ?['’]?(?<!\d){zeros}s?(?![.,'’ ]?\d)",
            rf"(?:^|\bx|×|{_IN}|(?:{_MONEY}|[^\W\d]) ?/|\b(?:scale|units?|fa[ck]tor|einheit):?)"
            rf" ?(?:{_MONEY} ?)?{one}s?",
            rf"(?<![\d.,]){one} ?{_MONEY}",
        ]
    )


_SCALES = {
    1e9: _scale(
        r"billions?|bn|mrd|mld|mdr?|mil+iard\w*|milj?ard\w*|miles de millones|mil milhões",
        "b|bn|md",
        9,
        "0{9}",
    ),
    1e6: _scale(
        r"mill?i[oój]\w*|milj[ou]\w*|milj|mill[oó]n\w*|milh[õã]\w*|mio|mln|mn|mill?(?=\.)|εκατ\w*|млн",
        "m|mm|mn|mio|mill?",
        6,
        "000[ .,']?000",
    ),
    1e3: _scale(
        r"thous(?:ands?)?|thsd?|ths|tausend\w*|tsd|milliers?|migliaia|mila|(?<=en )miles|miles de|milhares"
        r"|duizend\w*|tusen\w*|tusind\w*|tuhat\w*|tuhan\w*|tys|tysi\w+|tis|tis[ií]c\w*|tisoč\w*"
        r"|tisuć\w*|ezer|eft|mii|t[uū]kst\w*|χιλ\w*|хил\w*",
        "k|t",
        3,
        "000",
    ),
    1e7: rf"(?:^|{_IN})crores?\b",
    1e5: rf"(?:^|{_IN})lakhs?\b",
    1e2: rf"(?:^|{_IN})hundreds\b",
    1e-2: rf"(?:^|{_IN})(?:(?:euro ?)?cents|pence|centimes)\b",
}
_SHARES = {
    1e-4: r"\b(?:bps?|basis ?p\w+|points? de base|punti base|puntos básicos)\b",
    1e-3: r"‰|\b(?:per|pro|pour) ?mill?e?\b",
    1e-2: r"%|\b(?:per ?cent(?:o|ages?|uale)?|pct|pro[cz]ent\w*|pour ?cent\w*|por ?ci?ento|porcentaje)\b",
}
# How many make a year.
_PERIODS = {
    1: r"years?|yrs?|jahren?|ans|années|anni|años|anos|jaren|jaar|år|latach|vuotta",
    4: r"quarters?|quartalen?|trimestr(?:es|i)|kwartalen",
    12: r"months?|mths?|mos?|monaten?|mois|mesi|meses|maanden|måneder|månader|miesi\w+|měsíc\w+|mesec\w+"
    r"|hónap\w*",
    52: r"weeks?|wochen|semaines|settimane|semanas|weken",
    365: r"days?|tagen?|jours|giorni|d[ií]as|dagen|dagar|dni(?:ach)?",
}
_FILLER = re.compile(r"(?i)\b(?:in|en|em|of|de|d|di|van|i|w|v|x|us|units?|einheit|unité|p\.a)\b|[\W_]")


@dataclass(frozen=True)
class Units:
    scales: frozenset[float] = frozenset()  # of amounts
    shares: frozenset[float] = frozenset()  # per cent, and the like
    periods: frozenset[int] = frozenset()
    currencies: tuple[tuple[str, ...], ...] = ()  # for each mention, the codes that it may stand for
    declared: tuple[tuple[str, ...], ...] = ()  # those of them that follow `in`, a bracket or a colon
    is_all: bool = False  # the text says nothing else


def units_in(written: str, codes: Collection[str] = (), is_prose: bool = False) -> Units:
    """`codes` are those of the regime's currencies.

    In prose, `12 months` and `5% bonds` are no units, but `in months` and `(%)` are.
    """
    text = tidy(written)[:2000].replace("_", " ")
    mentions: list[tuple[int, tuple[str, ...]]] = [
        (found.start(), each)
        for words, each in _CURRENCY_WORDS.items()
        for found in re.finditer(words, text, re.IGNORECASE)
    ]

    def is_led(at: int) -> bool:
        return bool(re.search(rf"(?i)(?:{_IN}|: ?)(?:\w+ (?:of|de) |us ?)?$", text[max(at - 30, 0) : at]))

    for found in re.finditer(r"(?i)(?<![^\W\d])[ktm]?(?P<code>[a-z]{3})(?:mn?|k|bn)?(?![^\W\d])", text):
        code = found["code"]
        is_word = code.upper() in _ALSO_WORDS and is_prose and not is_led(found.start())
        if (code.upper() in _COMMON or code in codes) and not is_word:
            mentions.append((found.start(), (code.upper(),)))
    currencies = tuple(each for _, each in mentions)
    declared = tuple(each for at, each in mentions if is_led(at))

    def taken(patterns: Mapping[float, str]) -> frozenset[float]:
        """Each word counts once: `000 000` is not a thousand too."""
        nonlocal text
        found = set()
        for meaning, pattern in patterns.items():
            text, count = re.subn(pattern, "¤", text, flags=re.IGNORECASE)
            found |= {meaning} if count else set()
        return frozenset(found)

    lead = rf"(?:{_IN}|: ?)" if is_prose else r"(?<!\d)(?<!\d )"
    scales = taken(_SCALES)
    shares = taken({share: f"{lead} ?(?:{words})" for share, words in _SHARES.items()})
    periods = taken({count: rf"{lead}\b(?:{words})\b" for count, words in _PERIODS.items()})
    rest = re.sub("|".join(_CURRENCY_WORDS), " ", text, flags=re.IGNORECASE)
    rest = re.sub(
        r"\b[A-Za-z]{3}\b", lambda found: "" if (found[0].upper(),) in currencies else found[0], rest
    )
    is_all = bool(scales or shares or periods or currencies) and not _FILLER.sub("", rest)
    return Units(scales, shares, frozenset(map(int, periods)), currencies, declared, is_all)
