format: 1
title: Guarantees on mortgage loans
rules:
  counterparties.lgd.mortgage:
    branches:
      loan:
        then: max(Loan - (default.mortgage.share * Mortgage + c.guarantee), 0)
    source: {act: r2019_981, at: Art. 192(4), confirmed: text}
    examples:
      - given:
          counterparties: [{id: a, kind: mortgage, value: 150, guarantee: 10}]
          counterparties.adjusted_mortgage: [150]
        expect: [20]
        working: 150 - (0.8 x 150 + 10)
