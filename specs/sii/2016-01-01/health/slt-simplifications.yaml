format: 1
# What the method `simplified` of each rule in health-slt.yaml needs.
axes:
  health_mortality_year:
    title: Year within the duration of the health payments on death
    symbol: k
    range: [1, "max(ceil(health.slt.mortality.duration), 1)"]

tables:
  health.slt.mortality.run_off:
    title: Health capital at risk on death in each future year
    description: Used from 8 July 2019.
    key: [year]
    source: {act: r2019_981, at: Art. 97(a), confirmed: text}
    columns:
      year: {title: "Year, from 1", symbol: k, unit: years, min: 1, whole: true}
      capital_at_risk: {title: Capital at risk, symbol: CAR_k, unit: money, min: 0}

inputs:
  health.slt.mortality.capital_at_risk:
    title: Capital at risk on death
    symbol: CAR
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 97, confirmed: text}
  health.slt.mortality.rate:
    title: Average mortality rate, weighted by sum insured
    description: That of the next 12 months.
    symbol: q
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 97, confirmed: text}
  health.slt.mortality.duration:
    title: Modified duration of the payments on death
    symbol: n
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 97, confirmed: text}
  health.slt.longevity.rate:
    title: Average mortality rate of the next 12 months, on policies with longevity risk
    symbol: q
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 98, confirmed: text}
  health.slt.longevity.duration:
    title: Modified duration of the payments to beneficiaries
    symbol: n
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 98, confirmed: text}
  health.slt.longevity.best_estimate:
    title: Best estimate of the obligations with longevity risk
    symbol: BE_{long}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 98, confirmed: text}
  health.slt.medical.amount:
    title: Last year's medical payments
    symbol: MP
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 99, confirmed: text}
  health.slt.medical.duration:
    title: Modified duration of the cash flows of medical expense obligations
    symbol: n
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 99, confirmed: text}
  health.slt.medical.inflation:
    title: Average medical inflation in the best estimate
    symbol: i
    unit: rate
    min: -10%
    max: 50%
    source: {act: delegated_regulation, at: Art. 99, confirmed: text}
  health.slt.income.capital_at_risk:
    title: Capital at risk on death or disability
    symbol: CAR_1
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 100, confirmed: text}
  health.slt.income.next_capital_at_risk:
    title: Capital at risk on death or disability, after 12 months
    symbol: CAR_2
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 100, confirmed: text}
  health.slt.income.rate:
    title: Average disability-morbidity rate of the next 12 months
    symbol: d_1
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 100, confirmed: text}
  health.slt.income.next_rate:
    title: Average disability-morbidity rate of the 12 months after those
    symbol: d_2
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 100, confirmed: text}
  health.slt.income.duration:
    title: Modified duration of the payments on disability
    symbol: n
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 100, confirmed: text}
  health.slt.income.termination_rate:
    title: Termination rate of the next 12 months
    symbol: t
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 100, confirmed: text}
  health.slt.income.best_estimate:
    title: Best estimate of the obligations with disability-morbidity risk
    symbol: BE_{dis}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 100, confirmed: text}
  health.slt.expense.amount:
    title: Last year's expenses of servicing health obligations
    symbol: EI
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 101, confirmed: text}
  health.slt.expense.duration:
    title: Modified duration of the cash flows of health obligations
    symbol: n
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 101, confirmed: text}
  health.slt.expense.inflation:
    title: Average expense inflation in the best estimate
    symbol: i
    unit: rate
    min: -10%
    max: 50%
    source: {act: delegated_regulation, at: Art. 101, confirmed: text}
  health.slt.lapse.up.rate:
    title: Average lapse rate of the policies with a positive surrender strain
    symbol: l_{up}
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 102(1), confirmed: text}
  health.slt.lapse.up.run_off:
    title: Average run-off period of the policies with a positive surrender strain
    symbol: n_{up}
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 102(1), confirmed: text}
  health.slt.lapse.up.strain:
    title: Sum of the positive surrender strains
    symbol: S_{up}
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 102(1), confirmed: text}
  health.slt.lapse.down.rate:
    title: Average lapse rate of the policies with a negative surrender strain
    symbol: l_{down}
    unit: rate
    min: 0
    max: 100%
    source: {act: delegated_regulation, at: Art. 102(2), confirmed: text}
  health.slt.lapse.down.run_off:
    title: Average run-off period of the policies with a negative surrender strain
    symbol: n_{down}
    unit: years
    min: 0
    max: 120
    source: {act: delegated_regulation, at: Art. 102(2), confirmed: text}
  health.slt.lapse.down.strain:
    title: Sum of the negative surrender strains
    symbol: S_{down}
    unit: money
    max: 0
    source: {act: delegated_regulation, at: Art. 102(2), confirmed: text}

parameters:
  health.slt.longevity.growth:
    title: Yearly growth of mortality rates
    unit: factor
    value: 1.1
    source: {act: delegated_regulation, at: Art. 98, confirmed: text}
  health.slt.income.growth:
    title: Yearly growth of disability and termination rates
    unit: factor
    value: 1.1
    source: {act: delegated_regulation, at: Art. 100, confirmed: text}
  health.slt.lapse.up.least_rate:
    title: Least lapse rate for the rise
    unit: rate
    value: 83%
    source: {act: delegated_regulation, at: Art. 102(1), confirmed: text}

rules:
  health.slt.mortality.year_share:
    title: Share of a year that lies within the duration
    unit: factor
    reading: The sum runs up to the duration. What counts of a last year that the duration only begins?
    source: {act: delegated_regulation, at: Art. 97, confirmed: text}
    methods:
      standard:
        title: The year counts in proportion
        formula: clamp(health.slt.mortality.duration - health_mortality_year + 1, 0, 1)
        source: {at: A part of a year, confirmed: convention}
        examples:
          - {given: {health.slt.mortality.duration: 2.25}, expect: [1, 1, 0.25], working: Two whole years and a quarter}
      whole_years:
        title: Only whole years count
        formula: 1 if health_mortality_year <= health.slt.mortality.duration else 0
        examples:
          - {given: {health.slt.mortality.duration: 2.25}, expect: [1, 1, 0], working: The sum stops at the last whole year}

coverage:
  Art. 97: {title: Simplified health mortality risk, status: computed}
  Art. 98: {title: Simplified health longevity risk, status: computed}
  Art. 99: {title: Simplified medical expense risk, status: computed}
  Art. 100: {title: Simplified income protection risk, status: computed}
  Art. 101: {title: Simplified health expense risk, status: computed}
  Art. 102: {title: Simplified SLT health lapse risk, status: computed}
