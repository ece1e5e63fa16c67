"""A seeded book of every product, and a plain valuation: forwards, one policy and one stress at a time."""

import math
import random

import numpy as np

LAST_AGE, BASE_YEAR, IMPROVEMENT = 104, 2018, 0.012
LAPSES, EXPENSE, INFLATION, COMMISSION, RETURNED = [0.5, 0.08, 0.04], 48, 0.025, 0.6, 0.8
PRODUCTS = ["term", "whole_life", "endowment", "pure_endowment", "annuity", "deferred_annuity"]
SAVINGS = ["whole_life", "endowment", "deferred_annuity"]
# Articles 137 to 143 of the Delegated Regulation.
STRESSES = {
    "life.mortality": {"q": lambda q, _: min(q * 1.15, 1)},
    "life.longevity": {"q": lambda q, _: q * 0.8},
    "life.catastrophe": {"q": lambda q, month: min(q + 0.0015 * (month < 12), 1)},
    "life.lapse.up": {"w": lambda w: min(w * 1.5, 1)},
    "life.lapse.down": {"w": lambda w: w - min(w * 0.5, 0.2)},
    "life.expense": {"level": 1.1, "extra": 0.01},
}
CHARGES = ["life.mortality", "life.longevity", "life.expense", "life.lapse", "life.catastrophe"]
CORRELATIONS = np.array(
    [
        [1, -0.25, 0.25, 0, 0.25],
        [-0.25, 1, 0.25, 0.25, 0],
        [0.25, 0.25, 1, 0.5, 0.25],
        [0, 0.25, 0.5, 1, 0.25],
        [0.25, 0, 0.25, 0.25, 1],
    ]
)


def death_rate(sex, age, duration):
    ultimate = 1 - math.exp(-0.0003 - 3e-6 * 1.124 ** (age - 3 * (sex == "F")))
    return ultimate * (0.7, 0.85, 1)[min(duration, 2)]


def spot(years):
    return 0.02 + 0.0004 * max(years, 1)


def discount(month):
    return (1 + spot(month / 12)) ** (-month / 12)


def policy(draw, number):
    product = PRODUCTS[number % len(PRODUCTS)]
    row = {"id": f"P{number}", "product": product, "count": draw.randint(20, 90), "sex": draw.choice("MF")}
    row |= {"age": draw.randint(70, 82), "months_in_force": draw.choice([0, 7, 12, 29, 53])}
    row |= {"group": draw.choice(["A", "B", None]), "group_pension": draw.random() < 0.3}
    if product != "annuity":
        row["frequency"] = draw.choice([1, 2, 4, 12, 52])
        row["premium"] = draw.uniform(500, 9000) / row["frequency"]
        row["sum_assured"] = draw.uniform(2e4, 9e4)
    if product in ("term", "endowment", "pure_endowment"):
        row["term"] = draw.randint(6, 12)
    if product == "whole_life":
        row["premium_term"] = 8
    if "annuity" in product:
        row |= {"annuity": draw.uniform(3e3, 9e3), "annuity_frequency": draw.choice([1, 4, 12])}
        row |= {"in_arrears": draw.random() < 0.5, "deferment": 6 * (product != "annuity")}
    return row


def book(seed, rows=18):
    draw = random.Random(seed)
    return {
        "policies": [policy(draw, number) for number in range(rows)],
        "life_basis.mortality": [
            {"sex": sex, "age": age, "duration": duration, "rate": death_rate(sex, age, duration)}
            for sex in "MF"
            for age in range(70, LAST_AGE + 1)
            for duration in range(3)
        ],
        "life_basis.base_year": BASE_YEAR,
        "life_basis.improvement": IMPROVEMENT,
        "life_basis.lapses": [{"duration": year, "rate": rate} for year, rate in enumerate(LAPSES)],
        "life_basis.surrender_values": [
            {"product": each, "duration": 0, "premiums": RETURNED} for each in SAVINGS
        ],
        "life_basis.expense": EXPENSE,
        "life_basis.inflation": INFLATION,
        "life_basis.commission": COMMISSION,
        "curve": [{"maturity": each, "rate": spot(each)} for each in range(1, 41)],
    }


def end_of(row):
    return 12 * row.get("term", LAST_AGE + 1 - row["age"])


def paying_until(row):
    return 12 * row["deferment"] if "annuity" in row else min(12 * row.get("premium_term", 999), end_of(row))


def premiums_before(row, month):
    """The k-th premium falls due k / frequency years after entry."""
    months = min(month, paying_until(row))
    return row.get("premium", 0) * -(-months * row.get("frequency", 0) // 12)


def surrender_value(row, month):
    return RETURNED * premiums_before(row, month) * (row["product"] in SAVINGS)


def can_lapse(row, month):
    return month < (12 * row["deferment"] if "annuity" in row else end_of(row))


def project(row, year=0, q=lambda q, _: q, w=lambda w: w, level=1, extra=0, discount=discount):
    """The value of one policy that is in force after so many years, and its share in force in each month."""
    start, end, alive, value, kept = 12 * year, end_of(row), 1.0, 0.0, []
    for t in range(start, end - row["months_in_force"] + 1):
        m, paid = row["months_in_force"] + t, 0.0
        kept.append(alive)
        if "annuity" in row:
            step = 12 // row["annuity_frequency"]
            first = 12 * row["deferment"] + step * row["in_arrears"]
            if m >= first and (m - first) % step == 0 and (m < end or row["in_arrears"]):
                paid += row["annuity"] / row["annuity_frequency"]
        if m == end:
            value += (
                alive * (paid + row.get("sum_assured", 0) * ("endowment" in row["product"])) * discount(t)
            )
            break
        premium = premiums_before(row, m + 1) - premiums_before(row, m)
        growth = (1 + INFLATION) ** year * (1 + INFLATION + extra) ** ((t - start) / 12)
        paid += level * EXPENSE / 12 * growth + premium * (COMMISSION * (m < 12) - 1)
        age, calendar_year = row["age"] + m // 12, 2027 + (t - m % 12) // 12
        yearly = death_rate(row["sex"], age, m // 12) * (1 - IMPROVEMENT) ** (calendar_year - BASE_YEAR)
        dying = 1 if age == LAST_AGE else 1 - (1 - q(yearly, t - start)) ** (1 / 12)
        lapsing = (1 - dying) * (1 - (1 - w(LAPSES[min(m // 12, 2)])) ** (1 / 12)) * can_lapse(row, m + 1)
        value += alive * (
            paid * discount(t)
            + dying * death_benefit(row, m) * discount(t + 0.5)
            + lapsing * surrender_value(row, m + 1) * discount(t + 1)
        )
        alive *= 1 - dying - lapsing
    return value / discount(start), kept


def death_benefit(row, month):
    is_covered = month < 12 * row["deferment"] if "annuity" in row else row["product"] != "pure_endowment"
    return row.get("sum_assured", 0) * is_covered


def aged(rows, year):
    """The rows that are left after so many years, with their counts then."""
    left = ((row, project(row)[1]) for row in rows)
    return [row | {"count": row["count"] * kept[12 * year]} for row, kept in left if 12 * year < len(kept)]


def charges(rows, year=0):
    found, losses = {"provisions.life": 0.0}, {}
    for row in aged(rows, year):
        base, month = project(row, year)[0], row["months_in_force"] + 12 * year
        found["provisions.life"] += row["count"] * base
        each = {name: project(row, year, **stress)[0] - base for name, stress in STRESSES.items()}
        strain = (surrender_value(row, month) - base) * can_lapse(row, month)
        each["life.lapse.mass"] = (0.7 if row["group_pension"] else 0.4) * strain
        for name, loss in each.items():
            groups, group = losses.setdefault(name, {}), row["group"] or row["id"]
            groups[group] = groups.get(group, 0) + row["count"] * loss
    found |= {name: sum(max(each, 0) for each in groups.values()) for name, groups in losses.items()}
    found["life.lapse"] = max(found[f"life.lapse.{each}"] for each in ("up", "down", "mass"))
    vector = np.array([found[name] for name in CHARGES])
    return found | {"life": math.sqrt(vector @ CORRELATIONS @ vector)}
