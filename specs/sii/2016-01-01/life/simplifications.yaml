format: 1
# What the method `simplified` of each rule in life.yaml needs.

axes:
  mortality_year:
    title: Year within the duration of the payments on death
    symbol: k
    range: [1, "max(ceil(life.mortality.duration), 1)"]

tables:
  life.mortality.run_off:
    title: Capital at risk on death in each future year
    description: Used from 8 July 2019.
    source: {act: r2019_981, at: Art. 91(a), confirmed: text}
    key: [year]
    columns:
      year: {title: "Year, from 1", symbol: k, unit: years, min: 1, whole: true}
      capital_at_risk: {title: Capital at risk, symbol: CAR_k, unit: money, min: 0}

inputs:
  life.mortality.capital_at_risk:
    title: Capital at risk on death
    symbol: CAR
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 91, confirmed: text}
  life.mortality.rate:
    title: Average mortality rate of the next 12 months, weighted by sum insured
    symbol: q
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 91, confirmed: text}
  life.mortality.duration:
    title: Modified duration of the payments on death
    symbol: n
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 91, confirmed: text}
  life.longevity.rate:
    title: Average mortality rate of the next 12 months, on policies with longevity risk
    symbol: q
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 92, confirmed: text}
  life.longevity.duration:
    title: Modified duration of the payments to beneficiaries
    symbol: n
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 92, confirmed: text}
  life.longevity.best_estimate:
    title: Best estimate of the obligations with longevity risk
    symbol: BE_{long}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 92, confirmed: text}
  life.disability.capital_at_risk:
    title: Capital at risk on death or disability
    symbol: CAR_1
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 93, confirmed: text}
  life.disability.next_capital_at_risk:
    title: Capital at risk on death or disability, after 12 months
    symbol: CAR_2
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 93, confirmed: text}
  life.disability.rate:
    title: Average disability-morbidity rate of the next 12 months
    symbol: d_1
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 93, confirmed: text}
  life.disability.next_rate:
    title: Average disability-morbidity rate of the 12 months after those
    symbol: d_2
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 93, confirmed: text}
  life.disability.duration:
    title: Modified duration of the payments on disability
    symbol: n
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 93, confirmed: text}
  life.disability.termination_rate:
    title: Termination rate of the next 12 months
    symbol: t
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 93, confirmed: text}
  life.disability.best_estimate:
    title: Best estimate of the obligations with disability-morbidity risk
    symbol: BE_{dis}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 93, confirmed: text}
  life.expense.amount:
    title: Last year's expenses of servicing life obligations, without health
    symbol: EI
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 94, confirmed: text}
  life.expense.duration:
    title: Modified duration of the cash flows of those obligations
    symbol: n
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 94, confirmed: text}
  life.expense.inflation:
    title: Average expense inflation in the best estimate
    symbol: i
    unit: rate
    min: -10%
    max: 50%
    source: {act: delegated_regulation, at: Art. 94, confirmed: text}
  life.lapse.up.rate:
    title: Average lapse rate of the policies with a positive surrender strain
    symbol: l_{up}
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 95(1), confirmed: text}
  life.lapse.up.run_off:
    title: Average run-off period of the policies with a positive surrender strain
    symbol: n_{up}
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 95(1), confirmed: text}
  life.lapse.up.strain:
    title: Sum of the positive surrender strains
    symbol: S_{up}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 95(1), confirmed: text}
  life.lapse.down.rate:
    title: Average lapse rate of the policies with a negative surrender strain
    symbol: l_{down}
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 95(2), confirmed: text}
  life.lapse.down.run_off:
    title: Average run-off period of the policies with a negative surrender strain
    symbol: n_{down}
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 95(2), confirmed: text}
  life.lapse.down.strain:
    title: Sum of the negative surrender strains
    symbol: S_{down}
    unit: money
    max: 0
    source: {act: delegated_regulation, at: Art. 95(2), confirmed: text}
  life.catastrophe.capital_at_risk:
    title: Sum of the positive capital at risk of each policy
    symbol: CAR
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 96, confirmed: text}

parameters:
  life.longevity.growth:
    title: Yearly growth of mortality rates
    value: 1.1
    unit: factor
    source: {act: delegated_regulation, at: Art. 92, confirmed: text}
  life.disability.growth:
    title: Yearly growth of disability and termination rates
    value: 1.1
    unit: factor
    source: {act: delegated_regulation, at: Art. 93, confirmed: text}
  life.lapse.up.least_rate:
    title: Least lapse rate for the rise
    value: 67%
    unit: rate
    source: {act: delegated_regulation, at: Art. 95(1), confirmed: text}
  life.lapse.down.least_rate:
    title: Least lapse rate for the fall
    value: 40%
    unit: rate
    source: {act: delegated_regulation, at: Art. 95(2), confirmed: text}

rules:
  life.mortality.year_share:
    title: Share of a year that lies within the duration
    unit: factor
    reading: The sum runs up to the duration. What counts of a last year that the duration only begins?
    source: {act: delegated_regulation, at: Art. 91, confirmed: text}
    methods:
      standard:
        title: The year counts in proportion
        formula: clamp(life.mortality.duration - mortality_year + 1, 0, 1)
        source: {at: A part of a year, confirmed: convention}
        examples:
          - {given: {life.mortality.duration: 2.25}, expect: [1, 1, 0.25], working: Two whole years and a quarter}
      whole_years:
        title: Only whole years count
        formula: 1 if mortality_year <= life.mortality.duration else 0
        examples:
          - {given: {life.mortality.duration: 2.25}, expect: [1, 1, 0], working: The sum stops at the last whole year}

coverage:
  Art. 91: {title: Simplified mortality risk, status: computed}
  Art. 92: {title: Simplified longevity risk, status: computed}
  Art. 93: {title: Simplified disability-morbidity risk, status: computed}
  Art. 94: {title: Simplified life expense risk, status: computed}
  Art. 95: {title: Simplified lapse risk, status: computed}
  Art. 96: {title: Simplified life catastrophe risk, status: computed}
