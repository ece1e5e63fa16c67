format: 1
# The simplifications that life and SLT health business share. Each gives a charge its method `simplified`.

templates:
  simplified_mortality:
    title: Simplified mortality risk
    arguments: [title, article, year]
    axes:
      $year:
        title: Year within the duration of the payments on death
        symbol: k
        range: [1, "max(ceil($name.duration), 1)"]
    tables:
      $name.run_off:
        title: Capital at risk on death in each future year, for $title
        description: Used from 8 July 2019.
        source: {act: r2019_981, at: Art. $article(a), confirmed: text}
        key: [year]
        columns:
          year: {title: "Year, from 1", symbol: k, unit: years, min: 1, whole: true}
          capital_at_risk: {title: Capital at risk, symbol: CAR_k, unit: money, min: 0}
    inputs:
      $name.capital_at_risk:
        title: Capital at risk on death
        symbol: CAR
        unit: money
        min: 0
        source: &article {act: delegated_regulation, at: Art. $article, confirmed: text}
      $name.rate:
        title: Average mortality rate, weighted by sum insured
        description: That of the next 12 months.
        symbol: q
        unit: rate
        min: 0
        max: 100%
        source: *article
      $name.duration:
        title: Modified duration of the payments on death
        symbol: n
        unit: years
        min: 0
        max: 120
        source: *article
    rules:
      $name:
        methods:
          simplified:
            title: Simplified calculation
            let:
              CAR: $name.capital_at_risk
              q: $name.rate
              k: $year
              i_k: interpolate(curve.basic_rate, case.currency, max(k - 1 / 2, 1))
            formula: $name.shock * CAR * q * sum($name.year_share * ((1 - q) / (1 + i_k)) ** (k - 1 / 2), over=$year)
            source: *article
            note: >
              Article 91 prints 1 - i under the fraction. Its twin for health, Article 97, has 1 + i, which is used
              for both. Half-year rates are interpolated on `curve`, and the first is the one-year rate.
            examples:
              - given:
                  $name.capital_at_risk: 100000
                  $name.rate: 1%
                  $name.duration: 2
                  curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 4%}]
                expect: 289.125181716
                working: 0.15 x 100000 x 0.01 x ((0.99 / 1.02)^0.5 + (0.99 / 1.03)^1.5)
      $name.year_share:
        title: Share of a year that lies within the duration
        unit: factor
        reading: The sum runs up to the duration. What counts of a last year that the duration only begins?
        source: *article
        methods:
          standard:
            title: The year counts in proportion
            formula: clamp($name.duration - $year + 1, 0, 1)
            source: {at: A part of a year, confirmed: convention}
            examples:
              - {given: {$name.duration: 2.25}, expect: [1, 1, 0.25], working: Two whole years and a quarter}
          whole_years:
            title: Only whole years count
            formula: 1 if $year <= $name.duration else 0
            examples:
              - {given: {$name.duration: 2.25}, expect: [1, 1, 0], working: The sum stops at the last whole year}
    coverage:
      Art. $article: &computed {title: Simplified $title, status: computed}

  simplified_longevity:
    title: Simplified longevity risk
    arguments: [title, article]
    inputs:
      $name.rate:
        title: Average mortality rate of the next 12 months, on policies with longevity risk
        symbol: q
        unit: rate
        min: 0
        max: 100%
        source: *article
      $name.duration:
        title: Modified duration of the payments to beneficiaries
        symbol: n
        unit: years
        min: 0
        max: 120
        source: *article
      $name.best_estimate:
        title: Best estimate of the obligations with longevity risk
        symbol: BE_{long}
        unit: money
        min: 0
        source: *article
    parameters:
      $name.growth: {title: Yearly growth of mortality rates, value: 1.1, unit: factor, source: *article}
    rules:
      $name:
        methods:
          simplified:
            title: Simplified calculation
            let: {q: $name.rate, n: $name.duration, BE: $name.best_estimate}
            formula: $name.shock * q * n * $name.growth ** ((n - 1) / 2) * BE
            source: *article
            examples:
              - given: {$name.rate: 2%, $name.duration: 5, $name.best_estimate: 1000}
                expect: 24.2
                working: 0.2 x 0.02 x 5 x 1.1^2 x 1000
    coverage:
      Art. $article: *computed

  simplified_disability:
    title: Simplified disability-morbidity risk
    arguments: [title, article]
    inputs:
      $name.capital_at_risk:
        title: Capital at risk on death or disability
        symbol: CAR_1
        unit: money
        min: 0
        source: *article
      $name.next_capital_at_risk:
        title: Capital at risk on death or disability, after 12 months
        symbol: CAR_2
        unit: money
        min: 0
        source: *article
      $name.rate:
        title: Average disability-morbidity rate of the next 12 months
        symbol: d_1
        unit: rate
        min: 0
        max: 100%
        source: *article
      $name.next_rate:
        title: Average disability-morbidity rate of the 12 months after those
        symbol: d_2
        unit: rate
        min: 0
        max: 100%
        source: *article
      $name.duration:
        title: Modified duration of the payments on disability
        symbol: n
        unit: years
        min: 0
        max: 120
        source: *article
      $name.termination_rate:
        title: Termination rate of the next 12 months
        symbol: t
        unit: rate
        min: 0
        max: 100%
        source: *article
      $name.best_estimate:
        title: Best estimate of the obligations with disability-morbidity risk
        symbol: BE_{dis}
        unit: money
        min: 0
        source: *article
    parameters:
      $name.growth: {title: Yearly growth of disability and termination rates, value: 1.1, unit: factor, source: *article}
    rules:
      $name:
        methods:
          simplified:
            title: Simplified calculation
            let:
              CAR_1: $name.capital_at_risk
              CAR_2: $name.next_capital_at_risk
              d_1: $name.rate
              d_2: $name.next_rate
              n: $name.duration
              t: $name.termination_rate
              BE: $name.best_estimate
            formula: >
              $name.first_year_shock * CAR_1 * d_1
              + $name.later_shock * $name.growth ** ((n - 3) / 2) * (n - 1) * CAR_2 * d_2
              + $name.recovery_shock * $name.growth ** ((n - 1) / 2) * t * n * BE
            source: *article
            examples:
              - given:
                  $name.capital_at_risk: 10000
                  $name.rate: 1%
                  $name.next_capital_at_risk: 9000
                  $name.next_rate: 2%
                  $name.duration: 5
                  $name.termination_rate: 10%
                  $name.best_estimate: 1000
                expect: 354
                working: 0.35 x 10000 x 0.01 + 0.25 x 1.1 x 4 x 9000 x 0.02 + 0.2 x 1.21 x 0.1 x 5 x 1000
    coverage:
      Art. $article: *computed

  simplified_payments:
    title: Simplified risk that yearly payments and their inflation rise
    arguments: [title, article, payments, obligations]
    defaults: {symbol: EI, kind: expense, expect: 210, working: 0.1 x 1000 x 2 + 1000 x (2.03 - 2.02)}
    inputs:
      $name.amount: {title: Last year's $payments, symbol: $symbol, unit: money, min: 0, source: *article}
      $name.duration:
        title: Modified duration of the cash flows of $obligations
        symbol: n
        unit: years
        min: 0
        max: 120
        source: *article
      $name.inflation:
        title: Average $kind inflation in the best estimate
        symbol: i
        unit: rate
        min: -10%
        max: 50%
        source: *article
    rules:
      $name:
        methods:
          simplified:
            title: Simplified calculation
            let: {P: $name.amount, n: $name.duration, i: $name.inflation}
            formula: $name.shock * P * n + P * (annuity(i + $name.inflation_shock, n) - annuity(i, n))
            source: *article
            examples:
              - {given: {$name.amount: 1000, $name.duration: 2, $name.inflation: 2%}, expect: $expect, working: $working}
    coverage:
      Art. $article: *computed

  surrender_strain:
    title: The policies whose surrender strain has one sign
    arguments: [at, sign, side]
    inputs:
      $name.rate:
        title: Average lapse rate of the policies with a $sign surrender strain
        symbol: l_{$side}
        unit: rate
        min: 0
        max: 100%
        source: &paragraph {act: delegated_regulation, at: $at, confirmed: text}
      $name.run_off:
        title: Average run-off period of the policies with a $sign surrender strain
        symbol: n_{$side}
        unit: years
        min: 0
        max: 120
        source: *paragraph
      $name.strain: {title: Sum of the $sign surrender strains, symbol: "S_{$side}", unit: money, source: *paragraph}

  simplified_lapse:
    title: Simplified lapse risk
    arguments: [title, article, least_rate_up, rate_down]
    uses:
      surrender_strain:
        $name.up: {at: Art. $article(1), sign: positive, side: up}
        $name.down: {at: Art. $article(2), sign: negative, side: down}
    inputs:
      $name.up.strain: {min: 0}
      $name.down.strain: {max: 0}
    parameters:
      $name.up.least_rate:
        title: Least lapse rate for the rise
        value: $least_rate_up
        unit: rate
        source: &up {act: delegated_regulation, at: Art. $article(1), confirmed: text}
    rules:
      $name.up:
        methods:
          simplified:
            title: Simplified calculation
            let: {up: $name.up}
            formula: up.shock * max(up.rate, up.least_rate) * up.run_off * up.strain
            source: *up
      $name.down:
        methods:
          simplified:
            title: Simplified calculation
            let: {down: $name.down}
            formula: down.shock * $rate_down * down.run_off * abs(down.strain)
            source: {act: delegated_regulation, at: Art. $article(2), confirmed: text}
            note: As printed, a sum of negative strains gives a negative charge. Its size is taken.
    coverage:
      Art. $article: *computed
