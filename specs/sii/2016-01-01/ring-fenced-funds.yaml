format: 1

tables:
  ring_fenced_funds:
    title: Ring-fenced funds, matching adjustment portfolios and the remaining part
    description: >
      One row for each, with a column for every charge that is not nil, named as the rule is (`market`, `life.lapse`,
      `operational`). The rest of the case describes the insurer as a whole.
    source: {act: delegated_regulation, at: "Art. 216, Art. 217(1)", confirmed: text}
    key: [name]
    changes: true
    columns:
      name: {title: Name, type: text}
      loss_absorbency:
        title: The fund's adjustment for provisions and deferred taxes
        unit: money
        max: 0
        source: {act: delegated_regulation, at: Art. 217(5), confirmed: text}
      restricted_own_funds:
        title: Own funds that can absorb losses in this fund only
        description: Give 0 for the remaining part.
        unit: money
        min: 0
        source: {act: delegated_regulation, at: Art. 81(1), confirmed: text}

contexts:
  each_fund:
    title: Each ring-fenced fund as a separate undertaking
    rows: ring_fenced_funds
    source: {act: delegated_regulation, at: Art. 217(1), confirmed: text}

rules:
  ring_fenced.notional_scr:
    title: Notional SCR of a fund
    symbol: nSCR
    unit: money
    over: ring_fenced_funds
    formula: evaluate(bscr + operational, each_fund) + ring_fenced_funds.loss_absorbency
    warn: >-
      Each fund's charges must come from the interest, currency and lapse scenarios that are worst for the insurer as
      a whole (Art. 217(6)). That is not checked.
    source: {act: delegated_regulation, at: "Art. 217(1), Art. 217(8)", confirmed: text}
    checks:
      - require: ring_fenced.notional_scr >= 0
        message: A fund's loss_absorbency is larger than its charges. Correct it.
        level: stop
      - require: count(over=ring_fenced_funds) > 1
        message: The table ring_fenced_funds has one row only. It needs a row for the remaining part too.
        level: stop
    examples:
      - given: &funds
          market: 100
          life: 0
          default: 0
          health: 0
          non_life: 0
          intangibles: 0
          operational: 10
          ring_fenced_funds:
            - {name: Fund, market: 40, operational: 4, loss_absorbency: -14, restricted_own_funds: 45}
            - {name: Rest, market: 80, operational: 6, loss_absorbency: 0, restricted_own_funds: 0}
        expect: [30, 86]
        working: 40 + 4 - 14, and 80 + 6

  ring_fenced.adjustment:
    title: Diversification lost to ring-fenced funds
    description: What makes the SCR, before any add-on, the sum of the notional SCRs.
    unit: money
    formula: >
      sum(ring_fenced.notional_scr, over=ring_fenced_funds) - (bscr + operational + adjustment)
      if given(ring_fenced_funds) else 0
    source: {act: delegated_regulation, at: "Art. 217(2), Art. 217(9)", confirmed: text}
    checks:
      - require: ring_fenced.adjustment >= 0
        message: >-
          The notional SCRs add up to less than the SCR of the insurer as a whole: the difference is
          {ring_fenced.adjustment}. Check that no part is missing.
        level: warn
    examples:
      - given:
          ring_fenced_funds: [{name: Fund}, {name: Rest}]
          ring_fenced.notional_scr: [30, 86]
          bscr: 100
          operational: 10
          adjustment: -14
        expect: 20
        working: 30 + 86 - 96

  ring_fenced.restriction:
    title: Own funds held back in ring-fenced funds
    unit: money
    min: 0
    formula: >
      sum(max(ring_fenced_funds.restricted_own_funds - ring_fenced.notional_scr, 0), over=ring_fenced_funds)
      if given(ring_fenced_funds) else 0
    source: {act: delegated_regulation, at: Art. 81(1), confirmed: text}
    examples:
      - {given: *funds, expect: 15, working: 45 - 30}

coverage:
  Art. 216: {title: When the SCR is split by fund, status: supplied}
  Art. 217:
    title: Sum of notional SCRs
    status: computed
    note: The user picks the scenarios that are worst for the insurer as a whole.
