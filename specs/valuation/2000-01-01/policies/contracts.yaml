# The policies, and what each promises: amounts for one policy that is in force at the start of a month.
format: 1

axes:
  product:
    title: Product
    labels:
      term: Term assurance
      whole_life: Whole life assurance
      endowment: Endowment
      pure_endowment: Pure endowment
      annuity: Immediate annuity
      deferred_annuity: Deferred annuity
      with_profits: With profit sharing (refused)
      unit_linked: Unit-linked (refused)
      disability: Disability (refused)
    aliases: {immediate_annuity: annuity, term_assurance: term}
    source: &policies {act: valuation, at: Policies, confirmed: convention}
  sex:
    title: Sex
    labels: {male: Male, female: Female, unisex: Either}
    aliases: {M: male, F: female, U: unisex}
    source: *policies
  mortality_table:
    title: Mortality table
    description: An overlay adds further names with `add_labels`.
    labels:
      standard: Standard lives
      smoker: Smokers
      non_smoker: Non-smokers
      preferred: Preferred lives
      impaired: Impaired lives
      annuitant: Annuitants
      population: The population
    source: *policies
  age_rule:
    title: How an age is counted from the dates
    labels: {last_birthday: Age last birthday, nearest_birthday: Age nearest birthday}
    source: *policies
  projection_month:
    title: Month from the valuation date
    symbol: t
    range: [0, policies.horizon]
    source: *policies

tables:
  policies:
    title: Life policies
    description: One row for each policy or model point. Amounts are for one policy, in the case's currency.
    source: *policies
    key: [id]
    optional: true
    columns:
      id: {title: Identifier, type: text}
      count: {title: Policies in force that the row stands for, unit: count, min: 0, default: 1}
      product: {title: Product, type: product, default: "'term'"}
      group: {title: "Risk group, within which gains offset losses", type: text}
      currency: {title: Currency in which it pays, type: currency, default: case.currency}
      sex: {title: Sex, type: sex, hint: The mortality table is by sex.}
      table: {title: Mortality table, type: mortality_table, default: "'standard'"}
      age: {title: Age at entry, unit: years, min: 0, max: 130, whole: true}
      birth_date: {title: Date of birth, type: date, hint: "Give it with entry_date, or give the age at entry."}
      entry_date: {title: Date of entry, type: date, hint: "Give it, or give both age and months_in_force."}
      months_in_force: {title: Months since entry, unit: count, min: 0, max: 1560, whole: true}
      term: {title: Years from entry until the contract ends, unit: years, min: 0, max: 130, whole: true}
      sum_assured: {title: Sum assured, unit: money, min: 0}
      premium: {title: Each premium, unit: money, min: 0}
      frequency: {title: "Premiums a year; 0 for a single premium", unit: count, min: 0, max: 365, whole: true}
      premium_term: {title: Years from entry for which premiums are due, unit: years, min: 0, max: 130, whole: true}
      annuity: {title: "Yearly annuity, at its present level", unit: money, min: 0}
      annuity_frequency: {title: Annuity payments a year, unit: count, min: 1, max: 12, whole: true, default: 12}
      in_arrears: {title: The annuity is paid at the end of each period, type: flag, default: false}
      escalation: {title: Yearly rise of the annuity in payment, unit: rate, min: -10%, max: 25%}
      deferment: {title: Years from entry until the annuity starts, unit: years, min: 0, max: 130, whole: true}
      expense: {title: Yearly expense, unit: money, min: 0, default: life_basis.expense}
      mortality_scale: {title: Multiple of the table's mortality, unit: factor, min: 0, max: 20, default: life_basis.mortality_scale}
      lapse_scale: {title: Multiple of the lapse rates, unit: factor, min: 0, max: 20, default: 1}
      group_pension: {title: Group pension fund or other non-retail business, type: flag, default: false}
      profit_sharing: {title: It shares in profits, type: flag}
      unit_linked: {title: It has units, type: flag}
      disability: {title: It covers disability, type: flag}
      options: {title: It has options other than surrender, type: flag}

inputs:
  life_basis.age_rule:
    title: How the age at entry is counted from the dates
    type: age_rule
    default: "'last_birthday'"
    source: *policies

parameters:
  product.is_modelled:
    title: Products that are projected
    type: flag
    over: product
    values: {with_profits: false, unit_linked: false, disability: false}
    otherwise: true
    source: *policies
  product.is_for_life:
    title: Products that run for life, unless a term is given
    type: flag
    over: product
    values: {whole_life: true, annuity: true, deferred_annuity: true}
    otherwise: false
    source: *policies
  product.pays_on_death:
    title: Products that pay the sum assured on death
    type: flag
    over: product
    values: {pure_endowment: false, annuity: false, deferred_annuity: false}
    otherwise: true
    source: *policies
  product.pays_at_maturity:
    title: Products that pay the sum assured at the end of the term
    type: flag
    over: product
    values: {endowment: true, pure_endowment: true}
    otherwise: false
    source: *policies
  product.pays_annuity:
    title: Products that pay an annuity
    type: flag
    over: product
    values: {annuity: true, deferred_annuity: true}
    otherwise: false
    source: *policies

rules:
  policies.entry_age:
    title: Age at entry
    unit: years
    over: policies
    source: *policies
    let:
      p: policies
      day: add_months(p.entry_date, 6) if life_basis.age_rule == 'nearest_birthday' else p.entry_date
      years: year_of(day) - year_of(p.birth_date)
    branches:
      stated: {title: As stated, if: given(p.age), then: p.age}
      dated: {title: From the dates, then: "years - (1 if add_months(p.birth_date, 12 * years) > day else 0)"}
    checks:
      - require: p.birth_date <= p.entry_date if given(p.birth_date) and given(p.entry_date) else true
        message: The date of birth is after the date of entry. Check both.
        level: stop
      - require: abs(p.age - years) <= 1 if given(p.age) and given(p.birth_date) and given(p.entry_date) else true
        message: The age disagrees with the dates. It must be the age at entry, not today's.
        level: stop
    examples:
      - given: {policies: [{id: A, birth_date: 1960-09-01, entry_date: 2000-06-15}]}
        expect: [39]
        working: The fortieth birthday is still to come
      - given: {policies: [{id: A, birth_date: 1960-09-01, entry_date: 2000-06-15}], life_basis.age_rule: nearest_birthday}
        expect: [40]
        working: It is under six months away

  policies.months_elapsed:
    title: Months since entry, at the start of the projection
    description: From a date of entry, each month that has begun counts, as its premium has fallen due.
    unit: count
    over: policies
    source: *policies
    let:
      p: policies
      months: 12 * (case.year - year_of(p.entry_date)) + month_of(case.date) - month_of(p.entry_date)
    branches:
      stated: {title: As stated, if: given(p.months_in_force), then: p.months_in_force}
      dated: {title: From the date of entry, then: "months + (1 if add_months(p.entry_date, months) <= case.date else 0)"}
    checks:
      - require: p.entry_date <= case.date + 1 if given(p.entry_date) else true
        message: The policy starts after the valuation date. Check entry_date, or leave the row out.
        level: stop
      - require: abs(p.months_in_force - months) <= 1 if given(p.months_in_force) and given(p.entry_date) else true
        message: months_in_force disagrees with entry_date and the case's date. Keep one of the two columns.
        level: stop
    examples:
      - {given: {policies: [{id: A, months_in_force: 10}]}, expect: [10], working: As stated}

  policies.is_for_life:
    title: Whether it runs for life
    type: flag
    over: policies
    formula: product.is_for_life[policies.product] and not given(policies.term)
    source: *policies
    examples:
      - given: {policies: [{id: A, product: annuity}, {id: B, product: annuity, term: 10}]}
        expect: [true, false]
        working: B is a temporary annuity

  policies.months_left:
    title: Months until the contract ends
    description: A contract for life ends with its mortality table.
    unit: count
    over: policies
    source: *policies
    let:
      p: policies
      years: life_basis.last_age[p.basis] + 1 - p.entry_age if p.is_for_life else p.term
      has_ended: >
        p.months_in_force >= 12 * p.term if given(p.months_in_force) else add_months(p.entry_date, 12 * p.term) <= case.date
    formula: 12 * years - p.months_elapsed
    checks:
      - require: >
          product.is_modelled[p.product]
          and not (given(p.profit_sharing) and p.profit_sharing or given(p.unit_linked) and p.unit_linked
                   or given(p.disability) and p.disability or given(p.options) and p.options)
        message: >-
          Profit sharing, unit-linked charges, disability and options are not modelled. Value such policies elsewhere, and
          give their results in life.groups and life.elsewhere.provisions.
        level: stop
      - require: p.is_for_life or not has_ended
        message: The term has already ended. Leave the policy out, or check its term, which is in years from entry.
        level: stop
      - require: not p.is_for_life or 12 * years > p.months_elapsed
        message: The age is outside the mortality table. Extend life_basis.mortality, or check the age at entry.
        level: stop
      - require: not (given(p.annuity) and p.annuity > 0) or product.pays_annuity[p.product]
        message: The row has an annuity, but its product pays none. Set the column product.
        level: stop
      - require: not (given(p.deferment) and p.deferment > 0) or p.product != 'annuity'
        message: An immediate annuity has no deferment. Make the product deferred_annuity.
        level: stop
      - require: not (given(p.sum_assured) and p.sum_assured > 0) or p.product != 'annuity'
        message: An immediate annuity pays no sum assured. Put its yearly amount in the column annuity.
        level: stop
    examples:
      - given: &ending {policies: [{id: A, term: 1, months_in_force: 10}]}
        expect: [2]
        working: 12 - 10

  policies.horizon:
    title: Months until the last contract ends
    unit: count
    formula: max(policies.months_left, over=policies, empty=0)
    source: *policies
    examples:
      - {given: *ending, expect: 2, working: The only one}

  policies.is_running:
    title: Whether the month is within the term
    type: flag
    over: [policies, projection_month]
    formula: projection_month < policies.months_left
    source: *policies
    examples:
      - {given: *ending, expect: {A: [true, true, false]}, working: Two months are left}

  policies.policy_month:
    title: Months since entry, at the start of the month
    unit: count
    over: [policies, projection_month]
    formula: policies.months_elapsed + projection_month
    source: *policies
    examples:
      - {given: *ending, expect: {A: [10, 11, 12]}, working: From 10}

  policies.annuity_start:
    title: Months from entry until the annuity starts
    unit: count
    over: policies
    formula: 12 * policies.deferment if policies.product == 'deferred_annuity' else 0
    source: *policies
    examples:
      - {given: {policies: [{id: A, product: deferred_annuity, deferment: 5}]}, expect: [60], working: 12 x 5}

  policies.premium_months:
    title: Months from entry in which premiums fall due
    description: A single premium falls due in the first. A deferred annuity's premiums end when it starts.
    unit: count
    over: policies
    source: *policies
    let: {p: policies, whole: "p.annuity_start if product.pays_annuity[p.product] else p.months_elapsed + p.months_left"}
    branches:
      none: {title: No premium, if: "p.product == 'annuity' and not given(p.premium) or p.premium == 0", then: 0}
      single: {title: Single premium, if: p.frequency == 0, then: 1}
      limited: {title: For a stated term, if: given(p.premium_term), then: "min(12 * p.premium_term, whole)"}
      throughout: {title: Throughout, then: whole}
    examples:
      - given:
          policies:
            - {id: A, term: 9, months_in_force: 3, premium: 5, frequency: 0}
            - {id: B, term: 9, months_in_force: 3, premium: 5, frequency: 4, premium_term: 2}
            - {id: C, term: 9, months_in_force: 3, premium: 5, frequency: 4}
            - {id: D, term: 9, months_in_force: 3, premium: 0}
        expect: [1, 24, 108, 0]
        working: One; 12 x 2; 12 x 9; none

  policies.premium_rate:
    title: Premiums in a year
    description: A single premium counts as that of one year.
    unit: count
    over: policies
    formula: max(policies.frequency, 1) if policies.premium_months > 0 else 0
    source: *policies
    examples:
      - given: &quarterly {policies: [{id: A, term: 1, months_in_force: 8, premium: 5, frequency: 4}]}
        expect: [4]
        working: Quarterly

  policies.instalment:
    title: Each premium, or nil where there is none
    unit: money
    over: policies
    formula: policies.premium if policies.premium_months > 0 else 0
    source: *policies
    examples:
      - {given: *quarterly, expect: [5], working: As stated}

  policies.premium_due:
    title: Premium at the start of the month
    description: Premiums fall due at entry, and at equal steps from then on.
    unit: money
    over: [policies, projection_month]
    let: {m: policies.policy_month, f: policies.premium_rate / 12}
    formula: policies.instalment * (ceil((m + 1) * f) - ceil(m * f)) if m < policies.premium_months else 0
    source: *policies
    examples:
      - {given: *quarterly, expect: {A: [0, 5, 0, 0, 0]}, working: The last falls due nine months after entry}

  policies.premiums_paid:
    title: Premiums paid before the month
    unit: money
    over: [policies, projection_month]
    formula: policies.instalment * ceil(min(policies.policy_month, policies.premium_months) * policies.premium_rate / 12)
    source: *policies
    examples:
      - {given: *quarterly, expect: {A: [15, 15, 20, 20, 20]}, working: "Three of 5, and then a fourth"}

  policies.death_benefit:
    title: Benefit on death in the month
    unit: money
    over: [policies, projection_month]
    source: *policies
    let: {p: policies}
    branches:
      assurance: {title: The sum assured, if: "product.pays_on_death[p.product]", then: p.sum_assured}
      deferment:
        title: Any sum assured, until the annuity starts
        if: p.product == 'deferred_annuity' and given(p.sum_assured) and p.policy_month < p.annuity_start
        then: p.sum_assured
      none: {title: None, then: 0}
    examples:
      - given:
          policies:
            - {id: A, term: 1, months_in_force: 10, sum_assured: 9}
            - {id: B, product: deferred_annuity, term: 1, deferment: 1, months_in_force: 10, sum_assured: 7}
            - {id: C, product: pure_endowment, term: 1, months_in_force: 10, sum_assured: 5}
        expect: {A: [9, 9, 9], B: [7, 7, 0], C: [0, 0, 0]}
        working: B's cover ends twelve months after entry

  policies.annuity_due:
    title: Annuity payment at the start of the month
    description: It rises on each anniversary of its start.
    unit: money
    over: [policies, projection_month]
    source: *policies
    let:
      p: policies
      f: p.annuity_frequency
      lag: 12 / f if p.in_arrears else 0
      m: p.policy_month - p.annuity_start - lag
      rises: floor(m / 12) - max(floor((p.months_elapsed - p.annuity_start - lag) / 12), 0)
      level: (1 + p.escalation) ** rises if given(p.escalation) else 1
      is_due: m >= 0 and floor(m * f / 12) == ceil(m * f / 12) and projection_month - lag < p.months_left
    formula: p.annuity / f * level if product.pays_annuity[p.product] and is_due and projection_month <= p.months_left else 0
    checks:
      - require: not product.pays_annuity[p.product] or floor(12 / f) == ceil(12 / f)
        message: An annuity is paid 1, 2, 3, 4, 6 or 12 times a year. Check annuity_frequency.
        level: stop
    examples:
      - given:
          policies:
            - {id: A, product: annuity, term: 1, months_in_force: 9, annuity: 40, annuity_frequency: 4}
            - {id: B, product: annuity, term: 1, months_in_force: 9, annuity: 40, annuity_frequency: 4, in_arrears: true}
        expect: {A: [10, 0, 0, 0], B: [10, 0, 0, 10]}
        working: In arrears, the last quarter is paid at the end of the term
      - given: {policies: [{id: A, product: annuity, term: 2, months_in_force: 11, annuity: 120, escalation: 10%}]}
        expect: {A: {0: 10, 1: 11, 12: 11, 13: 0}}
        working: 120 / 12, and 10% more from the anniversary

  policies.survival_benefit:
    title: Benefit at the start of the month, if alive
    unit: money
    over: [policies, projection_month]
    source: *policies
    let: {p: policies}
    branches:
      maturity:
        title: The sum assured at maturity
        if: product.pays_at_maturity[p.product] and projection_month == p.months_left
        then: p.sum_assured
      annuity: {title: Any annuity, then: p.annuity_due}
    examples:
      - given: {policies: [{id: A, product: endowment, term: 1, months_in_force: 10, sum_assured: 9}]}
        expect: {A: [0, 0, 9]}
        working: It matures in two months

  policies.lapse_months:
    title: Months from the valuation date in which it can be given up
    description: An annuity in payment cannot.
    unit: count
    over: policies
    let: {p: policies}
    formula: min(p.annuity_start - p.months_elapsed, p.months_left) if product.pays_annuity[p.product] else p.months_left
    source: *policies
    examples:
      - given: {policies: [{id: A, product: deferred_annuity, term: 9, deferment: 1, months_in_force: 10}]}
        expect: [2]
        working: Until the annuity starts

  policies.surrender_value:
    title: Surrender value at the start of the month
    unit: money
    over: [policies, projection_month]
    source: *policies
    let:
      p: policies
      d: min(floor(p.policy_month / 12), life_basis.last_surrender_year)
      sum_assured: p.sum_assured if given(p.sum_assured) else 0
    formula: >
      life_basis.premium_share[p.product, d] * p.premiums_paid + life_basis.assured_share[p.product, d] * sum_assured
      if given(life_basis.surrender_values) else 0
    checks:
      - require: p.product == 'term' or p.lapse_months <= 0 or life_basis.has_surrender_value[p.product]
        message: life_basis.surrender_values has no row for this product, so these policies lapse without value.
        level: warn
    examples:
      - given:
          policies: [{id: A, product: endowment, term: 1, months_in_force: 10, sum_assured: 100, premium: 5, frequency: 12}]
          life_basis.surrender_values: [{product: endowment, duration: 0, premiums: 80%, sum_assured: 1%}]
        expect: {A: [41, 45, 49]}
        working: 0.8 x 50 + 1, and 0.8 x 5 more each month
