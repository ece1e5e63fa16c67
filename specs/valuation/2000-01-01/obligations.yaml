# The best estimate from cash flows, before and after reinsurance.
format: 1

axes:
  provision_kind:
    title: Kind of provision
    labels: {claims: Claims that have occurred, premium: Cover that is still to be given}
  obligations.year: {title: Years from the valuation date, symbol: t, range: [0, "max(obligations.last_year, policies.last_year)"]}

inputs:
  shock.claims:
    title: Shock to claims
    description: >-
      The relative change in what non-life and NSLT health obligations pay, and in what reinsurers pay of it. Inflows of
      the premium provision stay.
    unit: rate
    min: -100%
    max: 500%
    optional: true
    source: &shocks {act: valuation, at: Shocks, confirmed: convention}
  shock.claims_by_line:
    title: Shock to the claims of single lines
    description: For each line that it names, it takes the place of `shock.claims`.
    unit: rate
    over: obligation_line
    min: -100%
    max: 500%
    optional: true
    source: *shocks

templates:
  payments:
    title: A table of payments under insurance contracts, and their value
    arguments: [title, description]
    tables:
      $name:
        title: $title
        description: $description
        optional: true
        source: &valued {act: valuation, at: Obligations, confirmed: convention}
        columns:
          line: {title: Line of business, type: obligation_line}
          provision: {title: Kind of provision, type: provision_kind}
          currency: {title: Currency in which it is paid, type: currency, default: case.currency}
          maturity: {title: Years until it is paid, symbol: m, unit: years, min: 0, max: 150}
          amount: {title: "Payment, gross of reinsurance and in the case's currency. A receipt is negative", unit: money}
          ceded:
            title: What reinsurers pay of it
            description: It takes the place of the line's quota shares in `treaties`, so 0 says that they do not cover the row.
            unit: money
    rules:
      $name.shock_factor:
        title: Payment after the shocks, as a multiple of the payment before
        unit: factor
        over: $name
        formula: >
          shock.exchange_factor[$name.currency]
          * (1 if not shock.moves_claims or $name.amount < 0 and $name.provision == 'premium' else shock.claims_factor[$name.line])
        source: *shocks
        examples:
          - given:
              $name:
                - {line: fire, provision: claims, currency: USD, amount: 100}
                - {line: fire, provision: premium, amount: -40}
              shock.claims: 10%
              shock.currency: -20%
            expect: [0.88, 1]
            working: 0.8 x 1.1; premiums in the case's currency stay
      $name.gross:
        title: Payment, gross of reinsurance
        unit: money
        formula: $name.amount * $name.shock_factor
        source: *valued
        examples:
          - given: &paid
              $name:
                - {line: fire, provision: claims, maturity: 1, amount: 102}
                - {line: fire, provision: claims, maturity: 1.5, amount: 50, ceded: 30}
              treaties.quota: {fire: 25%}
              curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 4%}]
            expect: [102, 50]
            working: No shock is given
      $name.net:
        title: Payment, net of reinsurance
        unit: money
        over: $name
        source: *valued
        branches:
          stated:
            title: Less what reinsurers are stated to pay
            if: given($name.ceded)
            then: $name.gross - $name.ceded * $name.shock_factor
          quota_share: {title: Less the quota shares, then: "$name.gross * (1 - treaties.quota[$name.line])"}
        checks:
          - require: not given($name.ceded) or $name.amount <= 0 or 0 <= $name.ceded and $name.ceded <= $name.amount
            message: What reinsurers pay is negative, or more than the payment itself. Check `ceded`.
            level: warn
        examples:
          - {given: *paid, expect: [76.5, 20], working: 102 x 0.75; 50 - 30}
      $name.discount:
        title: Discount factor
        symbol: v
        unit: factor
        over: $name
        formula: (1 + interpolate(curve.liability_rate, $name.currency, $name.maturity, outside='flat')) ** -$name.maturity
        source: *valued
        checks:
          - require: $name.maturity <= curve.last_maturity[$name.currency]
            message: The curve of this payment's currency is missing, or ends before it falls due. Extend `curve`.
            level: stop
        examples:
          - {given: *paid, expect: [0.980392156863, 0.956630367150], working: 1 / 1.02; 1.03 ^ -1.5}
      $name.sensitivity:
        title: Discount factor times the payment's modified duration
        unit: factor
        over: $name
        let: {r: "interpolate(curve.liability_rate, $name.currency, $name.maturity, outside='flat')"}
        formula: $name.maturity * $name.discount / (1 + r)
        source: *valued
        examples:
          - {given: *paid, expect: [0.961168781238, 1.393151020121], working: 1 / 1.02^2; 1.5 x 1.03 ^ -2.5}
      $name.basic_discount:
        title: Discount factor on the basic curve
        unit: factor
        over: $name
        formula: (1 + interpolate(curve.basic_rate, $name.currency, $name.maturity, outside='flat')) ** -$name.maturity
        source: *valued
        examples:
          - {given: *paid, expect: [0.980392156863, 0.956630367150], working: 1 / 1.02; 1.03 ^ -1.5}
      $name.due:
        title: Last whole year at which the payment is still owed
        unit: years
        over: $name
        formula: max(ceil($name.maturity) - 1, 0)
        source: *valued
        examples:
          - {given: *paid, expect: [0, 1], working: Paid in the first year and in the second}

uses:
  payments:
    obligations:
      title: Cash flows of the insurance obligations
      description: >-
        Expected claims, benefits and expenses, less premiums. Their present value is the best estimate. Leave out
        unit-linked benefits, whose value is `provisions.unit_linked`.

tables:
  obligations:
    columns:
      region: {title: "Region in which the risk lies, for a line that has several", type: region}
      reinsurer:
        title: Row of `counterparties` that pays `ceded`
        type: counterparties
        hint: Name the reinsurer that pays `ceded`, by its id in `counterparties`.

rules:
  shock.moves_claims:
    title: Whether claims are shocked
    formula: given(shock.claims) or any(given(shock.claims_by_line), over=obligation_line)
    source: *shocks
    examples:
      - {given: {shock.claims_by_line: {fire: 5%}}, expect: true, working: One line is shocked}
  shock.claims_factor:
    title: Claims of each line after the shock, as a multiple of those before
    unit: factor
    over: obligation_line
    source: *shocks
    branches:
      named: {title: Shocked by name, if: given(shock.claims_by_line), then: 1 + shock.claims_by_line}
      all: {title: Shocked with all others, if: given(shock.claims) and not obligations.is_life, then: 1 + shock.claims}
      unmoved: {title: Not shocked, then: 1}
    examples:
      - given: {shock.claims: 10%, shock.claims_by_line: {fire: 30%}}
        expect: {fire: 1.3, credit: 1.1, other_life: 1}
        working: The line's own shock, the overall one, and none for life
  obligations.are_given:
    title: Whether the case gives its obligations' cash flows
    formula: given(obligations) or given(triangles) or given(triangle_payments)
    source: *valued
    examples:
      - given: &book
          obligations:
            - {line: fire, provision: claims, maturity: 1, amount: 102, region: western_europe}
            - {line: fire, provision: claims, maturity: 2, amount: 216.32, currency: USD}
            - {line: fire, provision: premium, maturity: 1, amount: -51}
            - {line: other_life, provision: premium, maturity: 2, amount: 106.09}
          treaties: [{id: Q, kind: quota_share, share: 25%}]
          curve:
            - {maturity: 1, rate: 2%}
            - {maturity: 2, rate: 3%}
            - {currency: USD, maturity: 2, rate: 4%}
        expect: true
        working: There are rows
  obligations.best_estimate:
    title: Best estimate of each line, gross of reinsurance
    unit: money
    over: obligation_line
    let: {t: triangle_payments}
    formula: >
      sum(obligations.gross * obligations.discount, by=obligations.line)
      + sum(t.gross * t.discount, by=t.line)
    source: *valued
    examples:
      - {given: *book, expect: {fire: 250, other_life: 100}, working: 102 / 1.02 + 216.32 / 1.04^2 - 51 / 1.02; 106.09 / 1.03^2}
  obligations.net_best_estimate:
    title: Best estimate of each line, net of reinsurance
    unit: money
    over: obligation_line
    let: {t: triangle_payments}
    formula: >
      sum(obligations.net * obligations.discount, by=obligations.line)
      + sum(t.net * t.discount, by=t.line)
    source: *valued
    examples:
      - {given: *book, expect: {fire: 187.5, other_life: 100}, working: 250 x 0.75}
  obligations.gross_claims:
    title: Claims provision of each line, gross of reinsurance
    unit: money
    over: obligation_line
    formula: >
      sum(obligations.gross * obligations.discount, by=obligations.line,
          where=not obligations.is_life[obligations.line] and obligations.provision == 'claims')
      + sum(triangle_payments.gross * triangle_payments.discount, by=triangle_payments.line)
    source: *valued
    examples:
      - {given: *book, expect: {fire: 300, other_life: 0}, working: 100 + 200}
  obligations.net_claims:
    title: Claims provision of each line, net of reinsurance
    unit: money
    over: obligation_line
    formula: >
      sum(obligations.net * obligations.discount, by=obligations.line,
          where=not obligations.is_life[obligations.line] and obligations.provision == 'claims')
      + sum(triangle_payments.net * triangle_payments.discount, by=triangle_payments.line)
    source: *valued
    examples:
      - {given: *book, expect: {fire: 225, other_life: 0}, working: (100 + 200) x 0.75}
  obligations.regional_claims:
    title: Part of the net claims provision whose region is stated
    unit: money
    over: [obligation_line, region]
    formula: >
      sum(obligations.net * obligations.discount, by=[obligations.line, obligations.region],
          where=given(obligations.region) and not obligations.is_life[obligations.line] and obligations.provision == 'claims')
    source: *valued
    examples:
      - {given: *book, expect: {fire: {western_europe: 75, oceania: 0}}, working: 100 x 0.75}
  obligations.unplaced_claims:
    title: Part of the net claims provision whose region is not stated
    unit: money
    over: obligation_line
    formula: >
      sum(obligations.net * obligations.discount, by=obligations.line,
          where=not given(obligations.region) and not obligations.is_life[obligations.line] and obligations.provision == 'claims')
      + sum(triangle_payments.net * triangle_payments.discount, by=triangle_payments.line)
    source: *valued
    examples:
      - {given: *book, expect: {fire: 150}, working: 200 x 0.75}
  obligations.by_currency:
    title: Best estimate in each currency, net of reinsurance
    unit: money
    over: currency
    let: {t: triangle_payments}
    formula: >
      sum(obligations.net * obligations.discount, by=obligations.currency)
      + sum(t.net * t.discount, by=t.currency)
    source: *valued
    examples:
      - {given: *book, expect: {EUR: 137.5, USD: 150}, working: (100 - 50) x 0.75 + 100; 200 x 0.75}
  obligations.non_life:
    title: Best estimate of non-life and NSLT health obligations
    unit: money
    formula: sum(obligations.best_estimate, over=obligation_line, where=not obligations.is_life)
    source: *valued
    examples:
      - {given: *book, expect: 250, working: Fire alone}
  obligations.life:
    title: Best estimate of life obligations
    unit: money
    formula: sum(obligations.best_estimate, over=obligation_line, where=obligations.is_life)
    source: *valued
    examples:
      - {given: *book, expect: 100, working: 106.09 / 1.03^2}
  obligations.recoverables:
    title: Present value of what reinsurers pay, before their expected default
    unit: money
    formula: sum(obligations.best_estimate - obligations.net_best_estimate, over=obligation_line)
    source: *valued
    examples:
      - {given: *book, expect: 62.5, working: 250 x 0.25}

  obligations.last_year:
    title: Last whole year at which anything is owed
    unit: years
    formula: max(max(obligations.due, over=obligations, empty=0), max(triangle_payments.due, over=triangle_payments, empty=0))
    source: *valued
    examples:
      - {given: *book, expect: 1, working: The last payment ends the second year}
  obligations.accrual:
    title: Value at each year of one unit today
    unit: factor
    over: obligations.year
    formula: (1 + interpolate(curve.basic_rate, case.currency, obligations.year, outside='flat')) ** obligations.year
    source: *valued
    examples:
      - {given: *book, expect: [1, 1.02], working: 1.02 ^ 0; 1.02 ^ 1}
  obligations.run_off:
    title: Net best estimate that is left at each year
    description: On the basic curve.
    unit: money
    over: [obligation_line, obligations.year]
    let:
      t: triangle_payments
      falling_due: >
        sum(obligations.net * obligations.basic_discount, by=[obligations.line, label(obligations.due, obligations.year)])
        + sum(t.net * t.basic_discount, by=[t.line, label(t.due, obligations.year)])
    formula: obligations.accrual * running_sum(falling_due, over=obligations.year, reverse=true)
    source: *valued
    examples:
      - {given: *book, expect: {fire: [187.5, 153]}, working: 200 x 0.75 x 1.02}
  obligations.outgo:
    title: Value at each year of the gross payments that are left
    description: Receipts are left out, so that it never turns negative. It runs off the charges that have no volume of their own.
    unit: money
    over: [obligation_line, obligations.year]
    let:
      t: triangle_payments
      falling_due: >
        sum(max(obligations.gross, 0) * obligations.basic_discount, by=[obligations.line, label(obligations.due, obligations.year)])
        + sum(max(t.gross, 0) * t.basic_discount, by=[t.line, label(t.due, obligations.year)])
    formula: obligations.accrual * running_sum(falling_due, over=obligations.year, reverse=true)
    source: *valued
    examples:
      - {given: *book, expect: {fire: [300, 204]}, working: 100 + 200; 200 x 1.02}
