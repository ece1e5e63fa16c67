# The assumptions, and the yearly rates that they give each policy. The tables are first laid out in full, once, so
# that a policy only picks its cells.
format: 1

axes:
  claim_time:
    title: When in the month a death claim is paid
    labels: {start: At the start, middle: In the middle, end: At the end}
    source: &policies {act: valuation, at: Policies, confirmed: convention}
  mortality_basis:
    title: Mortality table, for one sex
    group: [life_basis.mortality.table, life_basis.mortality.sex]
    source: *policies
  table_age:
    title: Age attained
    symbol: x
    range: ["min(life_basis.mortality.age, empty=0)", "max(life_basis.mortality.age, empty=0)"]
    source: *policies
  select_year:
    title: Policy year of the select period, from 0
    range: [0, "max(life_basis.mortality.duration, empty=0)"]
    source: *policies
  lapse_year:
    title: Policy year with a lapse rate of its own, from 0
    range: [0, "max(life_basis.lapses.duration, empty=0)"]
    source: *policies
  surrender_year:
    title: Policy year with a surrender value of its own, from 0
    range: [0, life_basis.last_surrender_year]
    source: *policies
  cover_year:
    title: Policy year, counted from the current one
    symbol: k
    range: [0, ceil(policies.horizon / 12)]
    source: *policies

tables:
  life_basis.mortality:
    title: Mortality rates
    description: Select rates have a `duration`, of which the last is ultimate. A table without one is ultimate.
    source: *policies
    key: [table, sex, age, duration]
    columns:
      table: {title: Mortality table, type: mortality_table, default: "'standard'"}
      sex: {title: Sex, type: sex, default: "'unisex'"}
      age: {title: Age attained, unit: years, min: 0, max: 150, whole: true}
      duration: {title: "Policy year, from 0", unit: years, min: 0, max: 130, whole: true, default: 0}
      rate: {title: Annual rate of death, unit: rate, min: 0}
      improvement: {title: Yearly fall of the rate, unit: rate, min: -20%, max: 20%, default: life_basis.improvement}
    checks:
      - require: life_basis.mortality.rate <= 1
        message: >-
          The rate is above 1. If the table gives deaths per thousand or per hundred, divide all its rates by that number.
        level: stop
      - require: >
          life_basis.mortality.rate <= life_basis.highest_young_rate or life_basis.mortality.rate == 1
          or life_basis.mortality.age > life_basis.young_age
        message: The rate is very high for its age. If the table gives deaths per thousand, divide its rates by 1,000.
        level: warn
  life_basis.lapses:
    title: Lapse rates
    description: The last holds on.
    source: *policies
    key: [duration]
    optional: true
    columns:
      duration: {title: "Policy year, from 0", unit: years, min: 0, max: 130, whole: true}
      rate: {title: Annual rate of lapse, unit: rate, min: 0, max: 100%}
  life_basis.surrender_values:
    title: Surrender values
    description: The two shares add up. Each is linear between the years given, and the first and the last hold on.
    source: *policies
    key: [product, duration]
    optional: true
    columns:
      product: {title: Product, type: product}
      duration: {title: "Policy year, from 0", unit: years, min: 0, max: 130, whole: true}
      premiums: {title: Share of the premiums paid, unit: rate, min: 0, max: 1000%, default: 0}
      sum_assured: {title: Share of the sum assured, unit: rate, min: 0, max: 200%, default: 0}

inputs:
  life_basis.expense:
    title: Yearly expense for each policy
    description: At today's prices. It is paid monthly.
    unit: money
    min: 0
    optional: true
    hint: Give life_basis.expense, or each policy's own.
    source: *policies
  life_basis.inflation: {title: Yearly inflation of expenses, unit: rate, min: -10%, max: 50%, source: *policies}
  life_basis.commission:
    title: Commission, as a share of the premiums of the first policy year
    unit: rate
    min: 0
    max: 300%
    default: 0
    source: *policies
  life_basis.claims_paid: {title: When in the month death claims are paid, type: claim_time, default: "'middle'", source: *policies}
  life_basis.claims_at_year_end:
    title: Death claims wait until the end of the policy year
    description: As textbooks assume. It takes the place of `life_basis.claims_paid`.
    type: flag
    optional: true
    source: *policies
  life_basis.mortality_scale: {title: Multiple of the table's mortality, unit: factor, min: 0, max: 20, default: 1, source: *policies}
  life_basis.improvement:
    title: Yearly fall of mortality rates
    description: It runs from `life_basis.base_year` to the calendar year in which each policy year starts.
    unit: rate
    min: -20%
    max: 20%
    default: 0
    source: *policies
  life_basis.base_year:
    title: Calendar year of the mortality table
    unit: years
    min: 1900
    max: 2200
    whole: true
    optional: true
    source: *policies

parameters:
  life_basis.young_age: {title: Age up to which a high mortality rate gives a warning, value: 50, unit: years, source: *policies}
  life_basis.highest_young_rate: {title: Mortality rate that is high at those ages, value: 10%, unit: rate, source: *policies}
  life_basis.least_last_rate:
    title: Least last rate of a table that serves for contracts for life
    value: 25%
    unit: rate
    source: *policies
  life_basis.claim_delay:
    title: Share of the month after which a claim is paid
    unit: factor
    over: claim_time
    values: {start: 0, middle: 1/2, end: 1}
    source: *policies

templates:
  by_age:
    title: A column of the mortality table, for every age and policy year
    arguments: [title, column, absent]
    rules:
      $name:
        title: $title
        description: It is $absent where the table has no row.
        unit: rate
        over: [mortality_basis, table_age, select_year]
        let:
          q: life_basis.mortality
          table: first(q.table, by=mortality_basis)
          of_sex: first(q.sex, by=mortality_basis)
          d: min(select_year, max(q.duration, by=mortality_basis))
        formula: q.$column[table, of_sex, table_age, d] if has_row(life_basis.mortality, table, of_sex, table_age, d) else $absent
        source: *policies
  surrender_share:
    title: A column of the surrender values, for every product and policy year
    arguments: [title, column]
    rules:
      $name:
        title: $title
        unit: rate
        over: [product, surrender_year]
        formula: >
          interpolate(life_basis.surrender_values.$column, product, surrender_year, outside='flat')
          if life_basis.has_surrender_value else 0
        source: *policies
        examples:
          - given:
              life_basis.surrender_values:
                [{product: endowment, duration: 1, $column: 20%}, {product: endowment, duration: 3, $column: 60%}]
            expect: {endowment: [0.2, 0.2, 0.4, 0.6], term: [0, 0, 0, 0]}
            working: Flat before the first year given, and then linear

uses:
  by_age:
    life_basis.death_rate: {title: Mortality rate of the table, column: rate, absent: -1}
    life_basis.death_rate_fall: {title: Yearly fall of the table's mortality rate, column: improvement, absent: 0}
  surrender_share:
    life_basis.premium_share: {title: Share of the premiums paid that a surrender returns, column: premiums}
    life_basis.assured_share: {title: Share of the sum assured that a surrender pays, column: sum_assured}

rules:
  life_basis.death_rate:
    examples:
      - given: &select
          life_basis.mortality: [{age: 90, rate: 0.1}, {age: 91, duration: 1, rate: 0.2, improvement: 1%}]
        expect: [[[0.1, -1], [-1, 0.2]]]
        working: Each row in its place
  life_basis.death_rate_fall:
    examples:
      - {given: *select, expect: [[[0, 0], [0, 0.01]]], working: One row improves}

  life_basis.last_age:
    title: Last age of each mortality table
    unit: years
    over: mortality_basis
    formula: max(life_basis.mortality.age, by=mortality_basis)
    source: *policies
    examples:
      - {given: {life_basis.mortality: [{age: 90, rate: 0.2}, {age: 91, rate: 0.3}]}, expect: [91], working: The higher}

  life_basis.last_surrender_year:
    title: Last policy year of the surrender values
    unit: years
    formula: max(life_basis.surrender_values.duration, empty=0)
    source: *policies
    examples:
      - given: &surrender {life_basis.surrender_values: [{product: endowment, duration: 3, premiums: 60%}]}
        expect: 3
        working: The only one

  life_basis.has_surrender_value:
    title: Whether a product has surrender values
    type: flag
    over: product
    formula: any(true, over=life_basis.surrender_values, by=life_basis.surrender_values.product)
    source: *policies
    examples:
      - {given: *surrender, expect: {endowment: true, term: false}, working: Only endowments have a row}

  life_basis.lapse_rate:
    title: Lapse rate of each policy year
    unit: rate
    over: lapse_year
    formula: life_basis.lapses.rate[lapse_year] if given(life_basis.lapses) else 0
    source: *policies
    examples:
      - given: {life_basis.lapses: [{duration: 1, rate: 5%}, {duration: 0, rate: 9%}]}
        expect: [0.09, 0.05]
        working: In the order of the years

  policies.basis:
    title: Mortality table of each policy
    description: That of its name, and of its sex, if that table is by sex.
    type: mortality_basis
    over: policies
    source: *policies
    let:
      q: life_basis.mortality
      of_sex: first(q.sex, by=mortality_basis)
      is_named: first(q.table, by=mortality_basis) == policies.table
      fits: is_named and (of_sex == 'unisex' or of_sex == policies.sex)
    formula: first(mortality_basis, over=mortality_basis, where=fits)
    checks:
      - require: count(over=mortality_basis, where=fits) == 1
        message: life_basis.mortality has no rates for this table and sex, or has both unisex rates and rates by sex.
        level: stop
    examples:
      - given:
          policies: [{id: A, sex: female}]
          life_basis.mortality: [{sex: male, age: 90, rate: 0.2}, {sex: female, age: 90, rate: 0.1}]
        expect: ["standard, female"]
        working: That of her sex

  policies.duration:
    title: Policy year, from 0
    unit: years
    over: [policies, cover_year]
    formula: floor(policies.months_elapsed / 12) + cover_year
    source: *policies
    examples:
      - {given: {policies: [{id: A, term: 3, months_in_force: 22}]}, expect: {A: [1, 2, 3]}, working: 22 months is in year 1}

  policies.mortality_rate:
    title: Annual rate of death
    symbol: q
    unit: rate
    over: [policies, cover_year]
    source: *policies
    let:
      p: policies
      b: life_basis
      is_covered: 12 * p.duration < p.months_elapsed + p.months_left
      first_age: min(b.mortality.age)
      age: p.entry_age + p.duration
      x: clamp(age, first_age, b.last_age[p.basis])
      d: min(p.duration, max(b.mortality.duration))
      tabled: b.death_rate[p.basis, x, d]
      day: case.date + 1
      year: year_of(day) + floor((month_of(day) - 1 + 12 * p.duration - p.months_elapsed) / 12)
      improved: (1 - b.death_rate_fall[p.basis, x, d]) ** (year - b.base_year) if given(b.base_year) else 1
    formula: min(p.mortality_scale * tabled * improved, 1) if is_covered else 0
    checks:
      - require: all(x == age and tabled >= 0, over=cover_year, where=is_covered)
        message: >-
          An age that the policy reaches is outside the mortality table. Extend life_basis.mortality, or check the age,
          which is that at entry, and the term.
        level: stop
      - require: >
          not p.is_for_life
          or b.death_rate[p.basis, b.last_age[p.basis], max(b.mortality.duration)] >= b.least_last_rate
        message: The policy runs for life, but its mortality table ends at an age that most survive. Extend life_basis.mortality.
        level: stop
      - require: given(b.base_year) or all(b.mortality.improvement == 0)
        message: Mortality improves, so give life_basis.base_year, the calendar year that the table stands for.
        level: stop
    examples:
      - given:
          policies: [{id: A, age: 90, term: 3, months_in_force: 10, mortality_scale: 2}]
          life_basis.mortality:
            [{age: 90, duration: 0, rate: 0.1}, {age: 91, duration: 1, rate: 0.2}, {age: 92, duration: 1, rate: 0.6}]
        expect: {A: [0.2, 0.4, 1, 0]}
        working: Twice the select rate and the ultimate ones, but no more than 1

  policies.lapse_rate:
    title: Annual rate of lapse
    symbol: w
    unit: rate
    over: [policies, cover_year]
    let: {d: "min(policies.duration, max(life_basis.lapses.duration, empty=0))"}
    formula: min(policies.lapse_scale * life_basis.lapse_rate[d], 1)
    source: *policies
    checks:
      - require: given(life_basis.lapses) or policies.lapse_months <= 0
        message: These policies can lapse, so give life_basis.lapses. If none does, give one row with the rate 0.
        level: stop
    examples:
      - given:
          policies: [{id: A, term: 2, months_in_force: 10}]
          life_basis.lapses: [{duration: 0, rate: 9%}, {duration: 1, rate: 5%}]
        expect: {A: [0.09, 0.05, 0.05]}
        working: The last rate holds on
