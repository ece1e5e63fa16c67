# What each reinsurer owes.
format: 1

rules:
  counterparties.is_ceded_to:
    title: Whether a treaty or an obligation names the counterparty
    type: flag
    over: counterparties
    formula: >
      any(true, over=treaties, by=treaties.reinsurer)
      or any(true, over=obligations, by=obligations.reinsurer, where=given(obligations.reinsurer))
    source: &treaties {act: valuation, at: Reinsurance, confirmed: convention}
    examples:
      - given: &ceded
          counterparties: [{id: A}, {id: B}, {id: Bank}]
          treaties: [{id: Q, reinsurer: A, kind: quota_share, share: 25%}]
          obligations:
            - {line: fire, provision: claims, maturity: 1, amount: 102}
            - {line: fire, provision: claims, maturity: 2, amount: 212.18, ceded: 106.09, reinsurer: B}
          curve: [{maturity: 1, rate: 2%}, {maturity: 2, rate: 3%}]
        expect: [true, true, false]
        working: A has a treaty, and B pays part of a claim
  treaties.recoverable:
    title: Present value of what a quota share pays
    unit: money
    over: treaties
    let:
      subject: sum(obligations.gross * obligations.discount, by=obligations.line, where=not given(obligations.ceded))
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
