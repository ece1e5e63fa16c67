format: 1
title: Collateral from a reinsurer that has pledged most of its assets
rules:
  default.reinsurance.pledged_collateral_factor:
    reading: ~
    source: &article {act: r2026_269, at: Art. 192(2), confirmed: text}
    methods:
      standard:
        title: The factor of an uncleared derivative
        formula: default.collateral.f3
        source: *article
        examples:
          - {given: {}, expect: 0.9, working: "F'''"}
      uncleared: {source: *article}
