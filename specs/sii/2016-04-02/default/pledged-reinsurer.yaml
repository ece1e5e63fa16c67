format: 1
title: Collateral from a reinsurer that has pledged most of its assets
rules:
  default.reinsurance.pledged_collateral_factor:
    formula: default.collateral.f1
    note: ~
    source: {act: r2016_467, at: Art. 192(2), confirmed: text}
    examples:
      - {given: {}, expect: 0.9, working: F'}
