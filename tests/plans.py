"""A small non-life insurer with a business plan, and a plain calculation of that plan by loops."""

import math

import numpy as np
import yaml

TODAY, REGION = 2026, "western_europe"
FIXED = "sii@2026-12-31"
NOTHING = (
    *(
        "life",
        "health",
        "premiums.life",
        "premiums.unit_linked",
        "premiums.prior.life",
        "receivables.overdue",
    ),
    *("premiums.prior.unit_linked", "expenses.unit_linked", "mcr.life.capital_at_risk", "intangibles.value"),
    *("market.equity.symmetric_adjustment", "market.spread.credit_derivatives", "receivables.other"),
    *("non_life.lapse", "balance_sheet.other_assets", "own_funds.tier1_restricted", "own_funds.tier2"),
    *("own_funds.ancillary_tier2", "own_funds.deductions", "balance_sheet.other_liabilities"),
)
SPOTS = [0.02 + 0.002 * each for each in range(12)]
CLAIMS, BONDS = {1: 60e6, 2: 40e6, 3: 20e6}, {1: 60e6, 2: 40e6, 3: 20e6, 6: 70e6}
CASH, CATASTROPHE, TAX, TAX_BASE, DIVIDEND = 20e6, 9e6, 0.25, 50e6, 2e6
PREMIUMS, LOSS_RATIOS = (
    {2026: 90e6, 2027: 100e6, 2028: 110e6, 2029: 115e6},
    {2027: 0.6, 2028: 0.85, 2029: 0.62},
)
EXPENSE_RATIO, PATTERN, TERM = 0.28, (0.5, 0.3, 0.2), 4


def discount(spots, years):
    return (1 + np.interp(years, range(1, len(spots) + 1), spots)) ** -years


def insurer():
    """Its claims are matched by bonds of the state, which are worth their risk-free price."""
    bond = {"kind": "sovereign", "issuer": "State", "cqs": 0, "coupon": 0}
    return dict.fromkeys(NOTHING, 0) | {
        "assets": [
            {"id": f"Z{term}", "nominal": nominal, "maturity": f"{TODAY + term}-12-31"}
            | {"value": float(nominal * discount(SPOTS, term)), **bond}
            for term, nominal in BONDS.items()
        ],
        "counterparties": [{"id": "Bank", "name": "Bank", "kind": "cash", "cqs": 2, "value": CASH}],
        "curve": [{"maturity": each, "rate": rate} for each, rate in enumerate(SPOTS, 1)],
        "obligations": [
            {"line": "fire", "provision": "claims", "maturity": each, "amount": amount}
            for each, amount in CLAIMS.items()
        ],
        "premium_income": [
            {"line": "fire", "region": REGION, "earned_next": PREMIUMS[2027], "earned_prior": 85e6}
            | dict.fromkeys(("earned", "written"), PREMIUMS[2026])
            | {"future_existing": 0, "future_new": 0}
        ],
        "non_life.catastrophe": CATASTROPHE,
        "tax_rate": TAX,
        "balance_sheet.tax_base": TAX_BASE,
        "mcr.undertaking": "non_life",
        "mcr.covers_liability": False,
    }


def business():
    return {
        "lines": [
            {"year": year, "line": "fire", "premium": PREMIUMS[year], "loss_ratio": ratio}
            | {"expense_ratio": EXPENSE_RATIO}
            for year, ratio in LOSS_RATIOS.items()
        ],
        "patterns": [{"line": "fire", "development": age, "share": each} for age, each in enumerate(PATTERN)],
        "dividend": DIVIDEND,
        "mix": [{"id": "New", "kind": "sovereign", "share": 1, "term": TERM}],
    }


def written(folder, inputs=None, planned=None, case=None, **plan):
    """The path of a case with its plan."""
    head = {"format": 1, "regime": FIXED, "date": f"{TODAY}-12-31", "currency": "EUR", "plan": "plan.yaml"}
    files = {
        "case.yaml": head | {"inputs": inputs or insurer()} | (case or {}),
        "plan.yaml": {"format": 1, "years": 3, "inputs": business() if planned is None else planned} | plan,
    }
    for name, content in files.items():
        (folder / name).write_text(yaml.safe_dump(content, sort_keys=False), encoding="utf-8")
    return folder / "case.yaml"


def value(flows, spots):
    return sum(amount * discount(spots, time) for time, amount in flows)


def _underwriting(premium, reserve, catastrophe):
    """Articles 114 to 117, with the deviations of fire and its factor for non-proportional cover."""
    p, r = 0.08 * 0.8 * premium, 0.1 * reserve
    charge = 3 * math.sqrt(p * p + p * r + r * r)
    return math.sqrt(charge**2 + catastrophe**2 + 0.5 * charge * catastrophe)


def _interest(flows, spots):
    """Articles 166 and 167."""
    rises, falls = (
        (70, 70, 64, 59, 55, 52, 49, 47, 44, 42, 39, 37),
        (75, 65, 56, 50, 46, 42, 39, 36, 33, 31, 30, 29),
    )
    up = [rate + max(rate * each / 100, 0.01) for rate, each in zip(spots, rises, strict=True)]
    down = [rate * (1 - each / 100) for rate, each in zip(spots, falls, strict=True)]
    return max(0, *(value(flows, spots) - value(flows, each) for each in (up, down)))


def _year_end(bonds, claims, spots, cash, tax_base, premiums, dividend):
    prior, earned, following = premiums
    reserve, catastrophe = value(claims, spots), CATASTROPHE * following / PREMIUMS[2027]
    market = _interest([*bonds, *((time, -amount) for time, amount in claims)], spots)
    default = 3 * cash * math.sqrt(0.0005 * (1 - 0.0005))  # Article 200, for one name of step 2
    non_life = _underwriting(max(earned, following), reserve, catastrophe)
    basic = math.sqrt(
        market**2 + default**2 + non_life**2 + 0.5 * market * (default + non_life) + default * non_life
    )
    uncapped = max(0.03 * earned + max(0.03 * (earned - 1.2 * prior), 0), 0.03 * reserve)
    operational, margin = min(0.3 * basic, uncapped), 0
    for year in range(math.ceil(max(time for time, _ in claims))):
        later = value([each for each in claims if each[0] > year], spots) / discount(spots, year)
        risk = _underwriting(0, later, 0) if year else non_life
        margin += 0.06 * (risk + min(0.3 * non_life, uncapped) * later / reserve) * discount(spots, year + 1)
    excess = value(bonds, spots) + cash - reserve - margin
    deferred = TAX * max(excess - tax_base, 0)
    return {
        "scr": basic + operational - min(TAX * (basic + operational), deferred),
        "risk_margin": margin,
        "own_funds.eligible_scr": excess - deferred - dividend,
    }


def plain_projection():
    """Under the law of 2026. Bonds and claims are lists of payments, each with the years until it."""
    bonds, claims, spots, tax_base = list(BONDS.items()), list(CLAIMS.items()), SPOTS, TAX_BASE
    premiums, due, losses = (85e6, PREMIUMS[2026], PREMIUMS[2027]), 0, 0
    found = [_year_end(bonds, claims, spots, CASH, tax_base, premiums, 0)]
    for year, ratio in LOSS_RATIOS.items():
        before, growth = value(bonds, spots) + CASH - due - value(claims, spots), 1 + spots[0]
        claims += [(age + 0.5, PREMIUMS[year] * ratio * share) for age, share in enumerate(PATTERN)]
        flows = [(0, CASH - due), (0.5, PREMIUMS[year] * (1 - EXPENSE_RATIO)), *bonds]
        flows += [(time, -amount) for time, amount in claims]
        cash = sum(amount * growth ** (1 - time) for time, amount in flows if time <= 1)
        bonds, claims = (
            [(time - 1, amount) for time, amount in each if time > 1] for each in (bonds, claims)
        )
        prices = [discount(spots, each) for each in range(1, len(spots) + 1)]
        prices.append(prices[-1] ** 2 / prices[-2])
        spots = [(prices[0] / price) ** (1 / term) - 1 for term, price in enumerate(prices[1:], 1)]
        profit = value(bonds, spots) + cash - value(claims, spots) - before
        tax, losses = TAX * max(profit - losses, 0), max(losses - profit, 0)
        tax_base += tax / TAX - tax - due
        spare, annuity = cash - tax - CASH, sum(discount(spots, each) for each in range(1, TERM + 1))
        if spare > 0:
            coupon = (1 - discount(spots, TERM)) / annuity
            bonds += [(each, spare * (coupon + (each == TERM))) for each in range(1, TERM + 1)]
        else:
            bonds = [(time, amount * (1 + spare / value(bonds, spots))) for time, amount in bonds]
        premiums, due = (premiums[1], PREMIUMS[year], PREMIUMS.get(year + 1, PREMIUMS[year])), DIVIDEND
        found.append(_year_end(bonds, claims, spots, CASH, tax_base, premiums, due))
    return {name: [each[name] for each in found] for name in found[0]}
