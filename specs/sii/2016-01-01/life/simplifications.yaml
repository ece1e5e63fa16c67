format: 1
# The method `simplified` of the rules in life.yaml. The templates are in simplified-stresses.yaml.

uses:
  simplified_mortality:
    life.mortality: {title: mortality risk, article: 91, year: mortality_year}
  simplified_longevity:
    life.longevity: {title: longevity risk, article: 92}
  simplified_disability:
    life.disability: {title: disability-morbidity risk, article: 93}
  simplified_payments:
    life.expense:
      title: life expense risk
      article: 94
      payments: expenses of servicing life obligations, without health
      obligations: those obligations
  simplified_lapse:
    life.lapse:
      title: lapse risk
      article: 95
      least_rate_up: 67%
      rate_down: max(life.lapse.down.rate, life.lapse.down.least_rate)

inputs:
  life.catastrophe.capital_at_risk:
    title: Sum of the positive capital at risk of each policy
    symbol: CAR
    unit: money
    min: 0
    source: {act: delegated_regulation, at: Art. 96, confirmed: text}

parameters:
  life.lapse.down.least_rate:
    title: Least lapse rate for the fall
    value: 40%
    unit: rate
    source: {act: delegated_regulation, at: Art. 95(2), confirmed: text}

rules:
  life.lapse.up:
    methods:
      simplified:
        examples:
          - given: {life.lapse.up.rate: 5%, life.lapse.up.run_off: 10, life.lapse.up.strain: 100}
            expect: 335
            working: 0.5 x 0.67 x 10 x 100
  life.lapse.down:
    methods:
      simplified:
        examples:
          - given: {life.lapse.down.rate: 5%, life.lapse.down.run_off: 10, life.lapse.down.strain: -100}
            expect: 200
            working: 0.5 x 0.4 x 10 x 100
  life.catastrophe:
    methods:
      simplified:
        title: Simplified calculation
        formula: life.catastrophe.shock * life.catastrophe.capital_at_risk
        source: {act: delegated_regulation, at: Art. 96, confirmed: text}
        examples:
          - {given: {life.catastrophe.capital_at_risk: 100000}, expect: 150, working: 0.0015 x 100000}

coverage:
  Art. 96: {title: Simplified life catastrophe risk, status: computed}
