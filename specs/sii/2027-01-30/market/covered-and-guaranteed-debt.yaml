format: 1
title: Partial public guarantees in spread risk
description: The part of a bond or loan that a public first-loss guarantee covers bears no spread risk.
parameters:
  market.spread.least_guarantee:
    title: Least first-loss guarantee that counts
    value: 5%
    unit: rate
    source: &guarantees {act: r2026_269, at: Art. 180(2), confirmed: text}
  market.spread.table.covered:
    note: >-
      Regulation 2026/269 replaces Article 180(1) to define covered bonds anew. The new paragraph refers to a table that
      follows, and the copy that was read prints none, so the earlier table stays. That table has one band above 5
      years; the last three values of a are its values at 10, 15 and 20.

rules:
  market.spread.guaranteed:
    formula: >
      assets.guaranteed_share
      if assets.class_of_kind[assets.kind] == 'bonds' and assets.guaranteed_share >= market.spread.least_guarantee else 0
    note: The act sets the least guarantee against the nominal value. It is tested here against the value.
    source: *guarantees
    checks:
      - require: assets.guaranteed_share == 0 or market.spread.guaranteed > 0
        message: >-
          This `guaranteed_share` has no effect. It counts only for a bond or loan, and only from
          {market.spread.least_guarantee}.
        level: warn
    examples:
      - given:
          assets:
            - {id: A, kind: bond, guaranteed_share: 30%}
            - {id: B, kind: bond, guaranteed_share: 4%}
            - {id: C, kind: securitisation, guaranteed_share: 30%}
        expect: [0.3, 0, 0]
        working: The guarantee on B is too small, and C is no bond or loan

coverage:
  Art. 176:
    title: Spread risk on bonds and loans
    status: computed
    note: Defaulted and forborne loans belong under counterparty default risk, not in the table of assets.
  Art. 180:
    title: "Covered bonds, public debt, insurers, banks and infrastructure"
    status: computed
    note: The insurer allocates a guarantee on a pool of loans to its rows, in `guaranteed_share`.
