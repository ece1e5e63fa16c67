# What each reinsurer owes, and the world without it.
format: 1

axes:
  reinsurer:
    title: Reinsurer
    group: [counterparties.id]
    where: counterparties.is_ceded_to
    source: &treaties {act: valuation, at: Reinsurance, confirmed: convention}

contexts:
  without_reinsurer:
    title: Without one reinsurer
    quiet: true
    source: *treaties
    set:
      treaties.share: 0 if treaties.reinsurer == reinsurer.row else treaties.share
      obligations.ceded: >
        0 if given(obligations.reinsurer) and obligations.reinsurer == reinsurer.row else obligations.ceded
  by_duration:
    title: Each payment weighted by its modified duration
    quiet: true
    source: *treaties
    set:
      obligations.discount: obligations.sensitivity
      triangle_payments.discount: triangle_payments.sensitivity

rules:
  counterparties.is_ceded_to:
    title: Whether a treaty or an obligation names the counterparty
    type: flag
    over: counterparties
    formula: >
      any(true, over=treaties, by=treaties.reinsurer)
      or any(true, over=obligations, by=obligations.reinsurer, where=given(obligations.reinsurer))
    source: *treaties
    checks:
      - require: not counterparties.is_ceded_to or counterparties.kind == 'reinsurance'
        message: This row is named as a reinsurer, but its kind is not `reinsurance`. Name another, or change its kind.
        level: stop
    examples:
      - given: &ceded
          counterparties: [{id: A, kind: reinsurance}, {id: B, kind: reinsurance}, {id: Bank, kind: cash}]
          treaties: [{id: Q, reinsurer: A, kind: quota_share, share: 25%}]
          obligations:
            - {line: fire, provision: claims, maturity: 1, amount: 102}
            - {line: other_life, maturity: 2, amount: 212.18, ceded: 106.09, reinsurer: B}
          curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}]
        expect: [true, true, false]
        working: A has a treaty, and B pays part of a benefit
  counterparties.takes_life:
    title: Whether life obligations are ceded to the counterparty
    type: flag
    over: counterparties
    formula: >
      any(true, over=treaties, by=treaties.reinsurer, where=given(treaties.line) and obligations.is_life[treaties.line])
      or any(true, over=obligations, by=obligations.reinsurer,
             where=given(obligations.reinsurer) and obligations.is_life[obligations.line])
    source: *treaties
    examples:
      - {given: *ceded, expect: [false, true, false], working: B pays part of a life benefit}
  reinsurer.row:
    title: Row of `counterparties`
    type: counterparties
    formula: first(counterparties, over=counterparties, by=reinsurer)
    source: *treaties
    examples:
      - {given: *ceded, expect: [A, B], working: The two that are named}
  treaties.recoverable:
    title: Present value of what a quota share pays
    unit: money
    over: treaties
    let:
      subject: >
        sum(obligations.gross * obligations.discount, by=obligations.line, where=not given(obligations.ceded))
        + sum(triangle_payments.gross * triangle_payments.discount, by=triangle_payments.line)
    formula: treaties.share * sum(subject, over=obligation_line, where=treaties.covers) if treaties.kind == 'quota_share' else 0
    source: *treaties
    examples:
      - {given: *ceded, expect: [25], working: 0.25 x 102 / 1.02}
  counterparties.recoverable:
    title: Present value of what a reinsurer pays, before its expected default
    unit: money
    over: counterparties
    formula: >
      sum(treaties.recoverable, by=treaties.reinsurer)
      + sum((obligations.gross - obligations.net) * obligations.discount, by=obligations.reinsurer,
            where=given(obligations.ceded) and obligations.ceded != 0)
    source: *treaties
    examples:
      - {given: *ceded, expect: [25, 100, 0], working: 0.25 x 102 / 1.02; 106.09 / 1.03^2}
  counterparties.recoverable_sensitivity:
    title: Recoverables times their modified duration
    unit: money
    formula: evaluate(counterparties.recoverable, by_duration)
    source: *treaties
    examples:
      - {given: *ceded, expect: [24.5098039216, 194.174757282, 0], working: 25 x 1 / 1.02; 100 x 2 / 1.03}
  reinsurers.listed:
    title: Recoverables that the rows of `counterparties` hold
    description: A row that states its value counts with that, and any other with what the cash flows give.
    unit: money
    let: {c: counterparties}
    formula: sum(c.value if given(c.value) else c.recoverable, over=counterparties, where=c.kind == 'reinsurance')
    source: *treaties
    examples:
      - {given: *ceded, expect: 125, working: 25 + 100}
  reinsurers.are_listed:
    title: Whether what reinsurers pay of the obligations has a row of `counterparties`
    description: A balance sheet asks this, so that no recoverable is dropped from its assets.
    let: {c: counterparties}
    formula: >
      not obligations.are_given or obligations.recoverables == 0 or any(c.kind == 'reinsurance', over=counterparties)
    source: *treaties
    checks:
      - require: >
          not obligations.are_given
          or abs(reinsurers.listed - obligations.recoverables) <= reinsurers.tolerance * abs(reinsurers.listed)
          or not any(c.kind == 'reinsurance', over=counterparties)
        message: >-
          The reinsurers in `counterparties` are worth {reinsurers.listed}, but by `obligations` and `treaties` they pay
          {obligations.recoverables}. The assets hold the first amount, and interest rate risk and the net volumes rest on
          the second. Leave their `value` blank to have it derived, and give their debts as receivables.
        level: warn
      - require: >
          not (obligations.are_given and given(c.value) and given(c.currency) and c.currency != case.currency
               and c.is_ceded_to)
        message: >-
          This reinsurer has a foreign `value` and also pays part of `obligations`, so currency risk would count it twice.
          Leave its `value` blank.
        level: stop
    examples:
      - {given: *ceded, expect: true, working: A and B are rows}

parameters:
  reinsurers.tolerance:
    title: Share by which the stated value of the reinsurers may miss what they pay
    value: 2%
    unit: rate
    source: *treaties
