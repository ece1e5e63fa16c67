format: 1
title: Simplifications for health mortality and lapse risk
templates:
  mortality_by_year:
    title: Simplified mortality risk on the capital at risk of each year
    arguments: [article, year]
    inputs:
      $name.rate:
        description: Since 8 July 2019 it is the average over all future years, not only the next 12 months.
        source: {act: r2019_981, at: Art. $article(b), confirmed: text}
    rules:
      $name:
        methods:
          simplified:
            let:
              q: $name.rate
              k: $year
              CAR: $name.run_off.capital_at_risk
              i_k: interpolate(curve.basic_rate, case.currency, k)
            formula: >
              $name.shock * q * sum($name.year_share * CAR[k] * (1 - q) ** (k - 1) / (1 + i_k) ** (k - 1 / 2), over=$year)
            note: The rates are those of `curve`, without the volatility adjustment.
            source: {act: r2019_981, at: Art. $article, confirmed: secondary, via: solvency2 0.5.0,
              unread: The formula is a picture in the copy that was read.}
            examples:
              - given:
                  $name.run_off: [{year: 1, capital_at_risk: 100000}, {year: 2, capital_at_risk: 80000}]
                  $name.rate: 1%
                  $name.duration: 2
                  curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 4%}]
                expect: 260.534616324
                working: 0.15 x 0.01 x (100000 / 1.02^0.5 + 80000 x 0.99 / 1.04^1.5)
              - given:
                  $name.run_off: [{year: 1, capital_at_risk: 0}, {year: 2, capital_at_risk: 80000}]
                  $name.rate: 1%
                  $name.duration: 2
                  curve: [{maturity: 1, rate: 2%}, {maturity: 3, rate: 6%}]
                expect: 112.012484877
                working: The two-year rate is interpolated; 0.15 x 0.01 x 80000 x 0.99 / 1.04^1.5
uses:
  mortality_by_year:
    health.slt.mortality: {article: 97, year: health_mortality_year}
coverage:
  Art. 102a:
    title: SLT health lapse risk on groups of policies
    status: not_a_calculation
    note: It allows the groups of `health.groups` for the lapse stresses.
  Art. 96a:
    title: NSLT health lapse risk on groups of policies
    status: supplied
    note: The supplied health.nslt.lapse may rest on groups of policies.
