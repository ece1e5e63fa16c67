# Operational risk.
format: 1

inputs:
  premiums.life:
    title: Earned life premiums, gross of reinsurance
    symbol: Earn_{life}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.190, confirmed: text}
  provisions.life:
    title: Technical provisions for life business, gross of reinsurance
    symbol: TP_{life}
    unit: money
    source: {act: qis2, at: Para. 5.190, confirmed: text}
  premiums.non_life:
    title: Earned non-life premiums, gross of reinsurance
    symbol: Earn_{nl}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.190, confirmed: text}
  provisions.non_life:
    title: Technical provisions for non-life business, gross of reinsurance
    symbol: TP_{nl}
    unit: money
    source: {act: qis2, at: Para. 5.190, confirmed: text}
  premiums.health:
    title: Earned health premiums, gross of reinsurance
    symbol: Earn_{h}
    unit: money
    min: 0
    description: >-
      Health insurance that is run like life insurance. Solvency II counts it within life: an amount in both is
      charged twice here.
    source: {act: qis2, at: Para. 5.190, confirmed: text}
  provisions.health:
    title: Technical provisions for health business, gross of reinsurance
    symbol: TP_{h}
    unit: money
    description: >-
      Health insurance that is run like life insurance. Solvency II counts it within life: an amount in both is
      charged twice here.
    source: {act: qis2, at: Para. 5.190, confirmed: text}
  premiums.linked_without_guarantee:
    title: Part of life premiums that is unit-linked without guarantees
    symbol: Earn_{link}
    unit: money
    min: 0
    default: 0
    description: The relief is optional. Left out, none is taken.
    source: {act: qis2, at: Para. 5.190, confirmed: text}
  provisions.linked_without_guarantee:
    title: Part of life provisions that is unit-linked without guarantees
    symbol: TP_{link}
    unit: money
    min: 0
    default: 0
    description: The relief is optional. Left out, none is taken.
    source: {act: qis2, at: Para. 5.190, confirmed: text}

parameters:
  operational.premium_factor.life:
    title: Factor on life premiums
    symbol: e_{life}
    value: 6%
    unit: rate
    source: {act: qis2, at: Para. 5.191, confirmed: text}
  operational.provision_factor.life:
    title: Factor on life provisions
    symbol: p_{life}
    value: 0.6%
    unit: rate
    source: {act: qis2, at: Para. 5.191, confirmed: text}
  operational.premium_factor.non_life:
    title: Factor on non-life premiums
    symbol: e_{nl}
    value: 3%
    unit: rate
    source: {act: qis2, at: Para. 5.191, confirmed: text}
  operational.provision_factor.non_life:
    title: Factor on non-life provisions
    symbol: p_{nl}
    value: 3%
    unit: rate
    source: {act: qis2, at: Para. 5.191, confirmed: text}
  operational.premium_factor.health:
    title: Factor on health premiums
    symbol: e_{h}
    value: 3%
    unit: rate
    source: {act: qis2, at: Para. 5.191, confirmed: text}
  operational.provision_factor.health:
    title: Factor on health provisions
    symbol: p_{h}
    value: 0.3%
    unit: rate
    source: {act: qis2, at: Para. 5.191, confirmed: text}
  operational.linked_share:
    title: Share of unit-linked business without guarantees that counts
    symbol: u
    value: 10%
    unit: rate
    note: Footnotes 17 and 18.
    source: {act: qis2, at: Para. 5.190, confirmed: text}

rules:
  operational.premiums:
    title: Operational risk on premiums
    symbol: Op_{Earn}
    unit: money
    charge: true
    note: The last term is printed with Earn_hr. It is read as the health premiums of 5.190.
    checks:
      - require: premiums.linked_without_guarantee <= max(premiums.life, 0)
        message: premiums.linked_without_guarantee is a part of premiums.life, and cannot exceed it.
        level: stop
    formula: >-
      max(0, operational.premium_factor.life * (premiums.life - (1 - operational.linked_share)
      * premiums.linked_without_guarantee) + operational.premium_factor.non_life * premiums.non_life
      + operational.premium_factor.health * premiums.health)
    source: {act: qis2, at: Para. 5.191, confirmed: text}
    examples:
      - given:
          premiums.life: 500
          premiums.linked_without_guarantee: 100
          premiums.non_life: 300
          premiums.health: 50
        expect: 35.1
        working: 0.06 x (500 - 0.9 x 100) + 0.03 x 300 + 0.03 x 50 = 35.1

  operational.provisions:
    title: Operational risk on provisions
    symbol: Op_{TP}
    unit: money
    charge: true
    checks:
      - require: provisions.linked_without_guarantee <= max(provisions.life, 0)
        message: provisions.linked_without_guarantee is a part of provisions.life, and cannot exceed it.
        level: stop
    formula: >-
      max(0, operational.provision_factor.life * (provisions.life - (1 - operational.linked_share)
      * provisions.linked_without_guarantee) + operational.provision_factor.non_life * provisions.non_life
      + operational.provision_factor.health * provisions.health)
    source: {act: qis2, at: Para. 5.191, confirmed: text}
    examples:
      - given:
          provisions.life: 500
          provisions.linked_without_guarantee: 100
          provisions.non_life: 300
          provisions.health: 50
        expect: 11.61
        working: 0.006 x (500 - 0.9 x 100) + 0.03 x 300 + 0.003 x 50 = 11.61

  operational:
    title: Operational risk
    symbol: SCR_{op}
    unit: money
    charge: true
    formula: max(operational.premiums, operational.provisions)
    source: {act: qis2, at: "Para. 5.191, Para. 5.192", confirmed: text}
    examples:
      - {given: {operational.premiums: 40, operational.provisions: 45}, expect: 45, working: "max(40, 45) = 45"}
