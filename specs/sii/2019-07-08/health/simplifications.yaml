format: 1
title: Simplifications for health mortality and lapse risk
inputs:
  health.slt.mortality.rate:
    description: Since 8 July 2019 it is the average over all future years, not only the next 12 months.
    source: {act: r2019_981, at: Art. 97(b), confirmed: text}

rules:
  health.slt.mortality:
    methods:
      simplified:
        title: Simplified calculation
        formula: >
          health.slt.mortality.shock * health.slt.mortality.rate * sum(health.slt.mortality.year_share *
          health.slt.mortality.run_off.capital_at_risk[health_mortality_year] * (1 -
          health.slt.mortality.rate) ** (health_mortality_year - 1) / (1 + interpolate(curve.rate,
          case.currency, health_mortality_year)) ** (health_mortality_year - 1 / 2), over=health_mortality_year)
        source: {act: r2019_981, at: Art. 97, confirmed: secondary, via: solvency2 0.5.0,
          unread: "The formula is a picture in the copy that was read."}
        note: >
          The same form as Article 91, for which the act defines the same terms.
        examples:
          - given:
              health.slt.mortality.run_off: [{year: 1, capital_at_risk: 100000}, {year: 2, capital_at_risk: 80000}]
              health.slt.mortality.rate: 1%
              health.slt.mortality.duration: 2
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 4%}]
            expect: 260.5346163235
            working: 0.15 x 0.01 x (100000 / 1.02^0.5 + 80000 x 0.99 / 1.04^1.5)

coverage:
  Art. 102a:
    title: SLT health lapse risk on groups of policies
    status: not_a_calculation
    note: It allows the groups of `health.groups` for the lapse stresses.
  Art. 96a:
    title: NSLT health lapse risk on groups of policies
    status: supplied
    note: The supplied health.nslt.lapse may rest on groups of policies.
