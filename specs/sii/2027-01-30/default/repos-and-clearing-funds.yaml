format: 1
title: Default risk on repos, securities lending and default funds
parameters:
  default.is_type1:
    values: {securities_financing: true, ccp_prefunded: true, ccp_unfunded: true}
    source: {act: r2026_269, at: Art. 189(2), confirmed: text}
  default.is_in_scope:
    values: {ccp_prefunded: true, ccp_unfunded: true}
    source: {act: r2026_269, at: "Art. 189(2), Art. 189(3)", confirmed: text}
  default.clearing_fund.prefunded:
    title: Loss rate on a prefunded contribution to a default fund
    unit: rate
    value: 18%
    source: {act: r2026_269, at: Art. 192(7), confirmed: text}
  default.clearing_fund.unfunded:
    title: Loss rate on an unfunded contribution to a default fund
    unit: rate
    value: 0
    source: {act: r2026_269, at: Art. 192(8), confirmed: text}

rules:
  default.lending_is_type1:
    reading: ~
    source: &listed {act: r2026_269, at: Art. 189(2)(g), confirmed: text}
    methods:
      type2: ~
      type1: {source: *listed}

  counterparties.lgd.other:
    branches:
      lending: {source: {act: r2026_269, at: Art. 192(3e), confirmed: text}}
      prefunded:
        title: A prefunded contribution to a default fund
        after: lending
        if: c.kind == 'ccp_prefunded'
        then: default.clearing_fund.prefunded * c.current_value
        source: {act: r2026_269, at: Art. 192(7), confirmed: text}
      unfunded:
        title: An unfunded contribution to a default fund
        after: prefunded
        if: c.kind == 'ccp_unfunded'
        then: default.clearing_fund.unfunded * c.nominal
        source: {act: r2026_269, at: Art. 192(8), confirmed: text}
    source: {act: r2026_269, at: Art. 192, confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, kind: commitment_given, nominal: 100, value: -4}
            - {id: b, kind: securities_financing, value: 100}
            - {id: c, kind: ccp_prefunded, value: 100}
            - {id: d, kind: ccp_unfunded, value: 0, nominal: 100}
            - {id: e, kind: cash, value: 70}
          counterparties.adjusted_collateral: [0, 85, 0, 0, 0]
        expect: [96, 15, 18, 0, 70]
        working: 100 - 4; 100 - 85; 0.18 x 100; 0 x 100; the value

  counterparties.has_own_pd:
    description: It does for every type 1 exposure but a cleared derivative or a contribution to a default fund.
    formula: >
      counterparties.is_type1 and not counterparties.kind in ['ccp_prefunded', 'ccp_unfunded']
      and not (counterparties.kind == 'derivative' and counterparties.clearing in ['cleared', 'partly_protected'])
    source: {act: r2026_269, at: "Art. 199(12), Art. 199(13)", confirmed: text}
    examples:
      - given: {counterparties: [{id: a, kind: securities_financing}, {id: b, kind: ccp_prefunded}]}
        expect: [true, false]
        working: Paragraphs 2 to 9; paragraph 12

  counterparties.pd:
    branches:
      default_fund:
        title: A contribution to a default fund
        before: cleared
        if: counterparties.kind in ['ccp_prefunded', 'ccp_unfunded']
        then: default.pd.by_clearing['cleared']
        source: {act: r2026_269, at: Art. 199(12), confirmed: text}
    source: {act: r2026_269, at: Art. 199, confirmed: text}
    examples:
      - given:
          counterparties:
            - {id: a, kind: ccp_prefunded}
            - {id: b, kind: derivative, clearing: partly_protected}
            - {id: c, kind: securities_financing, cqs: 4}
        expect: [0.00002, 0.0001, 0.012]
        working: Paragraph 12; paragraph 13; step 4

coverage:
  Art. 192b:
    title: Direct exposures to a central counterparty
    status: not_a_calculation
    note: The user judges the conditions, and gives `clearing` as `cleared`.
