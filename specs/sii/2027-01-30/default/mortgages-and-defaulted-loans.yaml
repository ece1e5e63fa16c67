format: 1
title: Default risk on mortgages and defaulted loans
parameters:
  default.is_in_scope:
    values: {defaulted_loan: true}
    source: {act: r2026_269, at: Art. 189(3), confirmed: text}
  default.mortgage.limit:
    value: 1350000
    source: {act: r2026_269, at: Art. 191(4), confirmed: text}
  default.mortgage.floor:
    title: Least loss given default, as a share of the unguaranteed mortgage loan
    unit: rate
    value: 5%
    source: {act: r2026_269, at: Art. 192(4), confirmed: text}
  default.defaulted_loan.floor:
    title: Least loss given default, as a share of a defaulted or forborne loan
    unit: rate
    value: 36%
    source: {act: r2026_269, at: Art. 192(4a), confirmed: text}
  default.type2.defaulted_shock:
    title: Fall in defaulted and forborne loans
    unit: rate
    value: 100%
    source: {act: r2026_269, at: Art. 202, confirmed: text}

rules:
  counterparties.lgd.mortgage:
    branches:
      loan:
        then: >
          max(Loan - (default.mortgage.share * Mortgage + c.guarantee),
              default.mortgage.floor * max(0, Loan - c.guarantee))
    source: {act: r2026_269, at: Art. 192(4), confirmed: text}
    examples:
      - given:
          counterparties: [{id: a, kind: mortgage, value: 150, guarantee: 10}, {id: b, kind: mortgage, value: 150}]
          counterparties.adjusted_mortgage: [300, 150]
        expect: [7, 30]
        working: The floor, 0.05 x 140; 150 - 0.8 x 150

  counterparties.lgd:
    branches:
      defaulted_loan:
        title: A defaulted or forborne loan
        after: mortgage
        if: c.kind == 'defaulted_loan'
        then: max(c.current_value - c.loan_recoveries, default.defaulted_loan.floor * c.current_value)
        source: {act: r2026_269, at: Art. 192(4a), confirmed: text}
    source: {act: r2026_269, at: Art. 192, confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, kind: defaulted_loan, value: 100, loan_recoveries: 30}
            - {id: b, kind: defaulted_loan, value: 100, loan_recoveries: 90}
        expect: [70, 36]
        working: 100 - 30; the floor, 0.36 x 100

  default.type2.defaulted_lgd:
    title: Loss given default on defaulted and forborne loans
    unit: money
    formula: >
      sum(counterparties.lgd, over=counterparties, where=counterparties.kind == 'defaulted_loan')
      if given(counterparties) else 0
    source: {act: r2026_269, at: Art. 202, confirmed: text}
    examples:
      - given: {counterparties: [{id: a, kind: defaulted_loan, value: 100, loan_recoveries: 30}]}
        expect: 70
        working: 100 - 30

  default.type2:
    formula: >
      default.type2.overdue_shock * default.type2.overdue_lgd
      + default.type2.defaulted_shock * default.type2.defaulted_lgd + default.type2.shock * default.type2.other_lgd
    source:
      act: r2026_269
      at: Art. 202
      confirmed: secondary
      via: solvency2 0.5.0
      unread: The last term is a picture in the copy that was read. The other terms and the legend were read.
    examples:
      - given: {default.type2.overdue_lgd: 100, default.type2.defaulted_lgd: 70, default.type2.other_lgd: 1000}
        expect: 310
        working: 0.9 x 100 + 70 + 0.15 x 1000
