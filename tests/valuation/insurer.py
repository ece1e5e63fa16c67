"""A seeded non-life insurer that types no amount twice, and a plain calculation of it."""

import math
import random

import numpy as np

REGION = "western_europe"
# Annex II and Annex IV of the Delegated Regulation: premium and reserve deviations, and correlations.
SIGMAS = {
    "motor_liability": (0.1 * 0.8, 0.09),
    "other_motor": (0.08, 0.08),
    "fire": (0.08 * 0.8, 0.1),
    "general_liability": (0.14 * 0.8, 0.11),
    "legal_expenses": (0.083, 0.055),
}
CORRELATIONS = np.array(
    [
        [1, 0.5, 0.25, 0.5, 0.5],
        [0.5, 1, 0.25, 0.25, 0.5],
        [0.25, 0.25, 1, 0.25, 0.25],
        [0.5, 0.25, 0.25, 1, 0.5],
        [0.5, 0.5, 0.25, 0.5, 1],
    ]
)
QUOTA, LAYER_COST, RETENTION, LIMIT = 0.3, 2e6, 3e6, 20e6
DEFAULTS = {"A": 0.0005, "B": 0.0024}  # of steps 2 and 3
VEHICLES, BUILDING, LAPSE, YEARS = 300_000, 40e6, 5e6, 8
NO_LIFE = dict.fromkeys(
    (
        *("life", "health", "premiums.life", "premiums.unit_linked", "premiums.prior.life"),
        *(
            "premiums.prior.unit_linked",
            "expenses.unit_linked",
            "mcr.life.capital_at_risk",
            "intangibles.value",
        ),
    ),
    0,
)


def rate(years, shift=0.0):
    return 0.02 + 0.001 * max(years, 1) + shift


def common():
    return NO_LIFE | {
        "assets": [
            {"id": "P", "kind": "property", "issuer": "Office", "currency": "EUR", "value": 50e6},
            {"id": "G", "kind": "sovereign", "issuer": "State", "currency": "EUR", "cqs": 0, "value": 700e6}
            | {"nominal": 750e6, "coupon": 0, "maturity": "2029-12-31"},
        ],
        "curve": [{"maturity": each, "rate": rate(each)} for each in range(1, 21)],
        "market.equity.symmetric_adjustment": 0,
        "market.spread.credit_derivatives": 0,
        "receivables.overdue": 0,
        "receivables.other": 20e6,
        "non_life.lapse": LAPSE,
        "non_life.motor.vehicles": [{"number": VEHICLES, "limit": 30e6}],
        "non_life.fire.concentrations": [{"id": "Mill", "sum_insured": BUILDING}],
        "tax_rate": 0.25,
        "balance_sheet.other_assets": 10e6,
        "balance_sheet.tax_base": 120e6,
        "mcr.undertaking": "non_life",
        "mcr.covers_liability": True,
    }


def reinsurers(**columns):
    return [
        {"id": name, "name": name, "kind": "reinsurance", "cqs": step, "heavily_pledged": False}
        | {key: values[name] for key, values in columns.items()}
        for name, step in (("A", 2), ("B", 3))
    ]


def entered_once(seed):
    draw, obligations, income = random.Random(seed), [], []
    for line in SIGMAS:
        premium, decay = draw.uniform(30e6, 90e6), draw.uniform(0.3, 0.75)
        for year in range(YEARS):
            for provision, size in (("claims", 0.6), ("premium", 0.15)):
                amount = premium * size * decay**year
                obligations.append(
                    {"line": line, "provision": provision, "maturity": year + 0.5, "amount": amount}
                )
        shares = {"earned_next": 1.05, "earned": 1, "earned_prior": 0.97, "written": 1.02}
        shares |= {"future_existing": 0.1, "future_new": 0.05}
        income.append(
            {"line": line, "region": REGION} | {key: premium * each for key, each in shares.items()}
        )
    layer = {"kind": "excess_of_loss", "line": "motor_liability", "peril": "man_made", "share": 1}
    return common() | {
        "obligations": obligations,
        "premium_income": income,
        "counterparties": reinsurers(),
        "treaties": [
            {"id": "Q", "reinsurer": "A", "kind": "quota_share", "line": "fire", "share": QUOTA},
            {"id": "X", "reinsurer": "B", "retention": RETENTION, "limit": LIMIT, "premium": LAYER_COST}
            | layer,
        ],
        "adjustment.deferred_taxes.future_profits": 8e6,
        "balance_sheet.other_liabilities": 15e6,
        "own_funds.items": [
            {"kind": "share_capital", "amount": 60e6},
            {"kind": "subordinated_debt", "tier": 2, "amount": 25e6},
            {"kind": "foreseeable_dividends", "amount": 6e6},
        ],
    }


class Plain:
    """The same insurer by loops, with the reinsurers that are named."""

    def __init__(self, inputs, reinsurers="AB"):
        self.rows = inputs["obligations"]
        self.income = {each["line"]: each for each in inputs["premium_income"]}
        self.kept = {line: 1 - QUOTA * (line == "fire" and "A" in reinsurers) for line in SIGMAS}
        self.has_layer = "B" in reinsurers

    def value(self, lines=SIGMAS, provisions=("claims", "premium"), year=0, weight=lambda time: 1):
        due = [each for each in self.rows if each["line"] in lines and each["provision"] in provisions]
        flows = [(each["maturity"], each["amount"]) for each in due if each["maturity"] > year]
        today = sum(amount * weight(time) / (1 + rate(time)) ** time for time, amount in flows)
        return today * (1 + rate(year)) ** year

    def net_premium(self, line, column):
        is_yearly = column in ("earned_next", "earned", "written")
        cost = LAYER_COST * (is_yearly and self.has_layer and line == "motor_liability")
        return self.income[line][column] * self.kept[line] - cost

    def premium_volume(self, line, year):
        parts = {0: ("earned_next", "future_existing", "future_new"), 1: ("future_existing",)}.get(year, ())
        return sum(self.net_premium(line, each) for each in parts)

    def non_life(self, year=0):
        deviations = []
        for line, (of_premium, of_reserve) in SIGMAS.items():
            provisions = ("claims", "premium") if year else ("claims",)
            p = of_premium * self.premium_volume(line, year)
            r = of_reserve * self.value([line], provisions, year) * self.kept[line]
            deviations.append(math.sqrt(p * p + p * r + r * r))
        premium_reserve = 3 * math.sqrt(deviations @ CORRELATIONS @ deviations)
        motor = 50_000 * math.sqrt(VEHICLES)
        motor -= min(motor - RETENTION, LIMIT) * self.has_layer
        exposure = sum(self.premium_volume(each, year) for each in SIGMAS)
        exposure /= sum(self.premium_volume(each, 0) for each in SIGMAS)
        catastrophe = math.hypot(motor, BUILDING * self.kept["fire"]) * exposure
        cross = 0.5 * premium_reserve * catastrophe
        return math.sqrt(premium_reserve**2 + catastrophe**2 + cross + (LAPSE * exposure) ** 2)

    def recoverable(self):
        weighted = QUOTA * self.value(["fire"], weight=lambda time: time / (1 + rate(time)))
        return QUOTA * self.value(["fire"]) - 0.5 * DEFAULTS["A"] / (1 - DEFAULTS["A"]) * weighted


def typed_apart(inputs):
    """The earlier form, in which the plain calculation supplies all that is otherwise derived."""
    plain = Plain(inputs)
    relief = {name: Plain(inputs, other).non_life() - plain.non_life() for name, other in ("AB", "BA")}
    columns = {"premium_next": "earned_next", "premium_last": "earned"}
    columns |= {"future_existing": "future_existing", "future_new": "future_new"}
    zeros = (
        "provisions.life",
        "provisions.unit_linked",
        "provisions.discretionary",
        "own_funds.tier1_restricted",
    )
    zeros += ("own_funds.ancillary_tier2", "mcr.life.guaranteed", "mcr.life.discretionary")
    zeros += ("mcr.life.unit_linked", "mcr.life.other")
    derived = {
        "provisions.non_life": plain.value(),
        "premiums.non_life": sum(each["earned"] for each in plain.income.values()),
        "premiums.prior.non_life": sum(each["earned_prior"] for each in plain.income.values()),
        "counterparties": reinsurers(value={"A": plain.recoverable(), "B": 0}, risk_mitigation=relief),
        "cash_flows": [
            {
                "maturity": each["maturity"],
                "assets": 0,
                "liabilities": each["amount"] * plain.kept[each["line"]],
            }
            for each in plain.rows
        ],
        "non_life.volumes": [
            {"segment": line, "region": REGION, "claims_provision": plain.value([line], ["claims"]) * kept}
            | {key: plain.net_premium(line, each) for key, each in columns.items()}
            for line, kept in plain.kept.items()
        ],
        "non_life.covers": [
            {"peril": "fire", "kind": "quota_share", "share": QUOTA},
            {"peril": "motor", "kind": "excess_of_loss", "share": 1, "retention": RETENTION, "limit": LIMIT},
        ],
        "mcr.volumes": [
            {
                "line": line,
                "provisions": plain.value([line]) * kept,
                "premiums": plain.net_premium(line, "written"),
            }
            for line, kept in plain.kept.items()
        ],
        "risk_margin.projection": [
            {"business": "non_life", "year": year, "non_life": plain.non_life(year)}
            | dict.fromkeys(("driver.default", "driver.operational"), plain.value(year=year))
            for year in range(YEARS)
        ],
        "balance_sheet.other_liabilities": 15e6 + 25e6,
        "own_funds.tier2": 25e6,
        "own_funds.deductions": 6e6,
    }
    return common() | dict.fromkeys(zeros, 0) | derived
