format: 1
title: Collateral from a reinsurer that has pledged most of its assets
rules:
  counterparties.reinsurance_collateral_factor:
    formula: >
      default.collateral.outside_estate if counterparties.collateral_outside_estate
      else default.collateral.f1 if counterparties.heavily_pledged else default.collateral.f
    note: F' applies to a reinsurer that has pledged 60% or more of its assets.
    source: {act: r2016_467, at: "Art. 192(2), Art. 197(7)", confirmed: text, via: "consolidated text, legalize-eu"}
    examples:
      - given: {counterparties: [{id: a}, {id: b, heavily_pledged: true}]}
        expect: [0.5, 0.9]
        working: F; F'
