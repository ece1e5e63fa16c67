format: 1
title: The simplified mortality charge follows the capital at risk year by year
inputs:
  life.mortality.rate:
    description: Since 8 July 2019 it is the average over all future years, not only the next 12 months.
    source: {act: r2019_981, at: Art. 91(b), confirmed: text}
rules:
  life.mortality:
    methods:
      simplified:
        title: Simplified calculation
        formula: >
          life.mortality.shock * life.mortality.rate
          * sum(life.mortality.year_share * life.mortality.run_off.capital_at_risk[mortality_year]
                * (1 - life.mortality.rate) ** (mortality_year - 1)
                / (1 + interpolate(curve.rate, case.currency, mortality_year)) ** (mortality_year - 1 / 2),
                over=mortality_year)
        note: The rates are those of `curve`, without the volatility adjustment.
        source: {act: r2019_981, at: Art. 91, confirmed: secondary, via: solvency2 0.5.0,
          unread: "The formula is a picture in the copy that was read."}
        examples:
          - given:
              life.mortality.run_off: [{year: 1, capital_at_risk: 100000}, {year: 2, capital_at_risk: 80000}]
              life.mortality.rate: 1%
              life.mortality.duration: 2
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 4%}]
            expect: 260.534616324
            working: 0.15 x 0.01 x (100000 / 1.02^0.5 + 80000 x 0.99 / 1.04^1.5)
          - given:
              life.mortality.run_off: [{year: 1, capital_at_risk: 0}, {year: 2, capital_at_risk: 80000}]
              life.mortality.rate: 1%
              life.mortality.duration: 2
              curve: [{maturity: 1, rate: 2%}, {maturity: 3, rate: 6%}]
            expect: 112.012484877
            working: The two-year rate is interpolated; 0.15 x 0.01 x 80000 x 0.99 / 1.04^1.5
coverage:
  Art. 95a:
    title: Life lapse risk on groups of policies
    status: not_a_calculation
    note: It lets the rows of life.groups stand for single policies.
