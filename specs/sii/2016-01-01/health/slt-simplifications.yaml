format: 1
# The method `simplified` of the rules in slt.yaml. The templates are in life/simplified-stresses.yaml.

uses:
  simplified_mortality:
    health.slt.mortality: {title: health mortality risk, article: 97, year: health_mortality_year}
  simplified_longevity:
    health.slt.longevity: {title: health longevity risk, article: 98}
  simplified_disability:
    health.slt.income: {title: income protection risk, article: 100}
  simplified_payments:
    health.slt.medical:
      title: medical expense risk
      article: 99
      payments: medical payments
      symbol: MP
      obligations: medical expense obligations
      kind: medical
      expect: 110
      working: 0.05 x 1000 x 2 + 1000 x (2.03 - 2.02)
    health.slt.expense:
      title: health expense risk
      article: 101
      payments: expenses of servicing health obligations
      obligations: health obligations
  simplified_lapse:
    health.slt.lapse: {title: SLT health lapse risk, article: 102, least_rate_up: 83%, rate_down: health.slt.lapse.down.rate}

rules:
  health.slt.lapse.up:
    methods:
      simplified:
        examples:
          - given: {health.slt.lapse.up.rate: 5%, health.slt.lapse.up.run_off: 10, health.slt.lapse.up.strain: 100}
            expect: 415
            working: 0.5 x 0.83 x 10 x 100
  health.slt.lapse.down:
    methods:
      simplified:
        note: >
          As printed, a sum of negative strains gives a negative charge. Its size is taken. Unlike life, there is no
          least rate.
        examples:
          - given: {health.slt.lapse.down.rate: 5%, health.slt.lapse.down.run_off: 10, health.slt.lapse.down.strain: -100}
            expect: 25
            working: 0.5 x 0.05 x 10 x 100
