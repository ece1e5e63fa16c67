format: 1
axes:
  concentration_pool:
    title: Part of an issuer's exposure that is a single name of its own
    description: >
      Only covered bonds and buildings stand apart from their issuer. No kind of asset has one of the last two labels,
      which serve a spec that keeps public debt apart as well.
    labels:
      general: Exposures not named below
      covered: Covered bonds
      property: A building
      sovereign: Debt of a state that is not free of charge
      regional: Debt of a regional or local authority
    source: {act: delegated_regulation, at: "Art. 182(1), Art. 187", confirmed: convention}
  single_name:
    title: Single name
    group: [assets.issuer, market.concentration.pool]
    where: market.concentration.in_scope
    source: {act: delegated_regulation, at: Art. 182(1), confirmed: text}

parameters:
  market.concentration.pool_of_kind:
    title: Which single name each kind of asset belongs to
    type: concentration_pool
    over: asset_kind
    values: {covered_bond: covered, property: property}
    otherwise: general
    source: &art187 {act: delegated_regulation, at: "Art. 182(1), Art. 187(1) and (2)", confirmed: text}
  market.concentration.free_of_charge:
    title: Whether this kind of asset has a risk factor of zero
    type: flag
    over: asset_kind
    values: {sovereign: true, guaranteed_securitisation: true, guaranteed_deposit: true}
    otherwise: false
    source: &free {act: delegated_regulation, at: Art. 187(3) and (5), confirmed: text}
  market.concentration.unrated_step:
    title: Step of an unrated exposure
    value: 5
    unit: factor
    source: {act: delegated_regulation, at: Art. 182(5), confirmed: text}
  market.concentration.standard_threshold:
    title: Relative excess exposure threshold, by step
    unit: rate
    over: cqs
    values: [3%, 3%, 3%, 1.5%, 1.5%, 1.5%, 1.5%]
    source: &art185 {act: delegated_regulation, at: Art. 185, confirmed: text}
  market.concentration.covered_threshold:
    title: Threshold for covered bonds
    unit: rate
    over: cqs
    values: {0: 15%, 1: 15%}
    source: &covered_bonds {act: delegated_regulation, at: Art. 187(1), confirmed: text}
  market.concentration.property_threshold:
    title: Threshold for a building
    value: 10%
    unit: rate
    source: &building {act: delegated_regulation, at: Art. 187(2), confirmed: text}
  market.concentration.captive_threshold:
    title: Threshold for a captive's bank or cash manager
    unit: rate
    over: cqs
    values: {2: 15%}
    source: &art106 {act: delegated_regulation, at: Art. 106, confirmed: text}
  market.concentration.standard_factor:
    title: Risk factor, by step
    unit: rate
    over: cqs
    values: [12%, 12%, 21%, 27%, 73%, 73%, 73%]
    source: &art186 {act: delegated_regulation, at: Art. 186(1), confirmed: text}
  market.concentration.property_factor: {title: Risk factor for a building, value: 12%, unit: rate, source: *building}
  market.concentration.sovereign_factor:
    title: Risk factor for other states' debt in their own currency
    unit: rate
    over: cqs
    values: [0, 0, 12%, 21%, 27%, 73%, 73%]
    source: &states {act: delegated_regulation, at: Art. 187(4), confirmed: text}
  market.concentration.insurer_factor:
    title: Risk factor for an unrated insurer, by its solvency ratio
    unit: rate
    points: {0.95: 73%, 1: 64.5%, 1.22: 27%, 1.75: 21%, 1.96: 12%}
    outside: flat
    source: &insurers {act: delegated_regulation, at: Art. 186(2), confirmed: text}
  market.concentration.below_mcr_factor:
    title: Risk factor for an insurer that does not meet its MCR
    value: 73%
    unit: rate
    source: &below_mcr {act: delegated_regulation, at: Art. 186(3), confirmed: text}
  market.concentration.financial_factor:
    title: Risk factor for other unrated financial issuers
    value: 64.5%
    unit: rate
    source: &financial {act: delegated_regulation, at: Art. 186(3) to (5), confirmed: text}

rules:
  market.concentration.in_scope:
    title: Whether an asset is in the calculation base
    formula: >
      assets.at_risk > 0 and assets.class_of_kind[assets.kind] != 'counterparty' and not assets.concentration_exempt
    source: &base {act: delegated_regulation, at: Art. 184(2), confirmed: text}
    examples:
      - given:
          assets:
            - {id: A, kind: sovereign, value: 1}
            - {id: B, kind: bond, value: 1, unit_linked: true}
            - {id: C, kind: cash, value: 1}
            - {id: D, kind: strategic_equity_type2, value: 1, concentration_exempt: true}
        expect: [true, false, false, false]
        working: Points (a), (d) and (b) leave out B, C and D
  market.concentration.base:
    title: Calculation base
    symbol: Assets
    unit: money
    min: 0
    formula: sum(assets.at_risk, over=assets, where=market.concentration.in_scope)
    source: *base
    examples:
      - given: &book
          assets:
            - {id: A1, kind: bond, issuer: Bank, cqs: 2, value: 60}
            - {id: A2, kind: equity_type1, issuer: Bank, cqs: unrated, value: 10}
            - {id: A3, kind: covered_bond, issuer: Bank, cqs: 1, value: 200}
            - {id: P, kind: property, issuer: Office, value: 150}
            - {id: S, kind: other_sovereign, issuer: Republic, cqs: 3, value: 80}
            - {id: T, kind: sovereign, issuer: State, value: 500}
        expect: 1000
        working: 60 + 10 + 200 + 150 + 80 + 500
  market.concentration.pool:
    title: Part of the issuer's exposure that an asset belongs to
    formula: market.concentration.pool_of_kind[assets.kind]
    source: *art187
    examples:
      - given: *book
        expect: [general, general, covered, property, general, general]
        working: Covered bonds are a name apart from the bank's other exposures
  market.concentration.name_pool:
    title: Sort of single name
    type: concentration_pool
    formula: first(market.concentration.pool, over=assets, by=single_name)
    source: *art187
    examples:
      - {given: *book, expect: [general, covered, property, general, general], working: Five single names}
  market.concentration.exposure:
    title: Exposure to each single name
    description: Exposures with a risk factor of zero are taken out.
    symbol: E_i
    unit: money
    formula: sum(assets.at_risk, over=assets, by=single_name, where=market.concentration.asset_factor > 0)
    source: {act: delegated_regulation, at: "Art. 182(2) and (3), Art. 184(3)", confirmed: text}
    checks:
      - require: >
          sum(assets.at_risk, over=assets, by=single_name, where=market.concentration.asset_factor > 0
              and assets.kind not in ['other_sovereign', 'regional_government'])[group(single_name)] == 0
          if market.concentration.in_scope and market.concentration.free_of_charge[assets.kind]
          and not (given(assets.cqs) or given(assets.rating) or given(assets.rating_2) or given(assets.rating_3))
          else true
        message: >-
          This asset is free of charge, but its step counts in the average of an issuer that has other exposures.
          Give its `cqs`.
        level: stop
    examples:
      - {given: *book, expect: [70, 200, 150, 80, 0], working: The bank's bond and shares are 60 + 10}
  market.concentration.rating_disregarded:
    title: Whether the rating given for an asset is disregarded
    reading: Does a share take the credit quality step of its issuer in concentration risk?
    source: &steps {act: delegated_regulation, at: Art. 182(5), confirmed: text}
    methods:
      shares_unrated:
        title: A share is unrated, whatever the rating of its issuer
        formula: assets.is_equity[assets.kind] and assets.step != 'unrated'
        source: {act: delegated_regulation, at: Art. 182(5), confirmed: secondary, via: EIOPA Q&A 2084,
                 unread: The act does not say whether an issuer's rating is an assessment of its shares.}
        examples:
          - given: &rated {assets: [{id: S, kind: equity_type1, cqs: 1}, {id: B, kind: bond, cqs: 1}]}
            expect: [true, false]
            working: Only the bond is rated
      issuer_rating:
        title: A share takes the rating that is given for it
        formula: assets.is_equity[assets.kind] and false
        examples:
          - {given: *rated, expect: [false, false], working: Both ratings count}
  market.concentration.asset_step:
    title: Step of each asset in the average
    unit: factor
    let: {c: market.concentration}
    branches:
      disregarded: {title: A share counts as unrated, if: c.rating_disregarded, then: c.unrated_step}
      rated: {title: A rated exposure, if: assets.step != 'unrated', then: number(assets.step)}
      unrated: {title: An unrated exposure, then: c.unrated_step}
    source: *steps
    examples:
      - {given: *book, expect: [2, 5, 1, 5, 3, 5], working: An unrated exposure counts as step 5}
      - {given: *rated, expect: [5, 1], working: The share is unrated}
  market.concentration.beside_charged:
    title: Whether an asset is free of charge, in a single name that has other exposures too
    let: {free: "market.concentration.free_of_charge[assets.kind]"}
    formula: market.concentration.in_scope and free and not all(free, over=assets, by=single_name)[group(single_name)]
    source: &leaves {act: delegated_regulation, at: "Art. 182(4), Art. 184(3)", confirmed: convention}
    examples:
      - given: &guaranteed
          assets:
            - {id: G, kind: sovereign, issuer: Bank, cqs: 0, value: 90}
            - {id: B, kind: bond, issuer: Bank, cqs: 3, value: 10}
        expect: [true, false]
        working: A state guarantees one of the bank's bonds
  market.concentration.weight:
    title: Weight of each asset in the average step of its single name
    unit: money
    reading: Does an exposure that is free of charge count in the average step of its single name?
    source: &average {act: delegated_regulation, at: Art. 182(4), confirmed: text}
    methods:
      all_exposures:
        title: Every exposure counts
        description: Beside other public debt, one that is free of charge may lack a step, and then cannot count.
        let:
          has_step: given(assets.cqs) or given(assets.rating) or given(assets.rating_2) or given(assets.rating_3)
        formula: assets.at_risk if has_step or not market.concentration.beside_charged else 0
        checks:
          - require: has_step or not market.concentration.beside_charged
            message: >-
              This asset is free of charge and has no step, so it is left out of the average step of its issuer, which
              has other exposures. Give its `cqs` for it to count.
            level: warn
        examples:
          - {given: *guaranteed, expect: [90, 10], working: The values}
      charged_exposures:
        title: An exposure that is free of charge leaves the average, as it leaves the name's exposure
        formula: 0 if market.concentration.beside_charged else assets.at_risk
        source: *leaves
        examples:
          - {given: *guaranteed, expect: [0, 10], working: The bond that a state guarantees is left out}
  market.concentration.step:
    title: Average step of each single name, rounded up
    type: cqs
    formula: >
      label(ceil(sum(market.concentration.weight * market.concentration.asset_step, over=assets, by=single_name)
                 / sum(market.concentration.weight, over=assets, by=single_name)), cqs)
    source: *average
    examples:
      - {given: *book, expect: [3, 1, 5, 3, 5], working: The bank has (60 x 2 + 10 x 5) / 70 = 2.43}
  market.concentration.general_threshold:
    title: Threshold of each single name under the standard calculation
    unit: rate
    let: {c: market.concentration}
    branches:
      property: {title: A building, if: c.name_pool == 'property', then: c.property_threshold, source: *building}
      covered:
        title: Covered bonds of step 0 or 1
        if: c.name_pool == 'covered' and given(c.covered_threshold[c.step])
        then: c.covered_threshold[c.step]
        source: *covered_bonds
      standard: {title: Any other single name, then: "c.standard_threshold[c.step]", source: *art185}
    source: &threshold {act: delegated_regulation, at: "Art. 185, Art. 187(1) and (2)", confirmed: text}
    examples:
      - {given: *book, expect: [0.015, 0.15, 0.1, 0.015, 0.015], working: Step 3; covered of step 1; a building}
  market.concentration.threshold:
    title: Relative excess exposure threshold
    symbol: CT_i
    unit: rate
    source: *threshold
    methods:
      standard:
        formula: market.concentration.general_threshold
        examples:
          - {given: *book, expect: [0.015, 0.15, 0.1, 0.015, 0.015], working: Step 3; covered of step 1; a building}
      captive:
        title: Simplification for captives
        let: {c: market.concentration, raised: "c.captive_threshold[c.step]"}
        formula: raised if all(assets.captive_bank, over=assets, by=single_name) and given(raised) else c.general_threshold
        source: *art106
        examples:
          - given:
              assets:
                - {id: A, kind: bond, issuer: A, cqs: 2, value: 1, captive_bank: true}
                - {id: B, kind: bond, issuer: B, cqs: 3, value: 1, captive_bank: true}
                - {id: C, kind: bond, issuer: C, cqs: 2, value: 1}
            expect: [0.15, 0.015, 0.03]
            working: Only a bank of step 2 has the higher threshold
  market.concentration.excess:
    title: Excess exposure
    symbol: XS_i
    unit: money
    formula: max(0, market.concentration.exposure - market.concentration.threshold * market.concentration.base)
    source: {act: delegated_regulation, at: Art. 184(1), confirmed: text}
    examples:
      - {given: *book, expect: [55, 50, 50, 65, 0], working: 70 - 15; 200 - 150; 150 - 100; 80 - 15}
  market.concentration.issuer_factor:
    title: Risk factor of an exposure to an insurer or a bank
    unit: rate
    let: {c: market.concentration}
    branches:
      insurer:
        title: An unrated insurer, by its solvency ratio
        if: assets.issuer_type == 'insurer' and assets.step == 'unrated'
        then: c.insurer_factor[assets.solvency_ratio]
        source: *insurers
      below_mcr:
        title: An insurer that does not meet its MCR
        if: assets.issuer_type == 'insurer_below_mcr'
        then: c.below_mcr_factor
        source: *below_mcr
      financial: {title: Another financial issuer, if: assets.issuer_type == 'financial', then: c.financial_factor, source: *financial}
      other: {title: No such issuer, then: 0}
    source: {act: delegated_regulation, at: Art. 186(2) to (5), confirmed: text}
    examples:
      - given: &financials
          assets:
            - {id: A, kind: bond, issuer: A, cqs: unrated, value: 1, issuer_type: insurer, solvency_ratio: 111%}
            - {id: B, kind: bond, issuer: B, cqs: unrated, value: 1, issuer_type: financial}
            - {id: C, kind: bond, issuer: C, cqs: 2, value: 1, issuer_type: insurer_below_mcr}
        expect: [0.4575, 0.645, 0.73]
        working: 111% is half way from 100% to 122%, so (0.645 + 0.27) / 2
  market.concentration.name_step:
    title: Average step of the single name that each asset belongs to
    type: cqs
    formula: market.concentration.step[group(single_name)] if market.concentration.in_scope else 'unrated'
    source: {act: delegated_regulation, at: Art. 182(4), confirmed: text}
    examples:
      - {given: *book, expect: [3, 3, 1, 5, 3, 5], working: The bank's bond and shares are one name}
  market.concentration.takes_issuer_factor:
    title: Whether an asset takes the risk factor for an insurer or a bank
    reading: Do the risk factors for unrated insurers and banks apply in a single name that also has other exposures?
    source: {act: delegated_regulation, at: Art. 186(2) to (5), confirmed: text}
    methods:
      whole_name:
        title: Only where they apply to every exposure of the single name
        formula: >
          market.concentration.in_scope
          and all(assets.issuer_type == 'insurer_below_mcr' or assets.issuer_type != 'other' and assets.step == 'unrated',
                  over=assets, by=single_name)[group(single_name)]
        examples:
          - given: &group
              assets:
                - {id: A, kind: bond, issuer: Group, cqs: unrated, value: 1, issuer_type: financial}
                - {id: B, kind: bond, issuer: Group, cqs: 2, value: 1}
            expect: [false, false]
            working: The group has a rated bond too
      each_exposure:
        title: To each such exposure
        formula: assets.issuer_type == 'insurer_below_mcr' or assets.issuer_type != 'other' and assets.step == 'unrated'
        source: {act: delegated_regulation, at: Art. 186(2) to (5), confirmed: convention}
        examples:
          - {given: *group, expect: [true, false], working: The unrated bank}
  market.concentration.asset_factor:
    title: Risk factor of each asset
    unit: rate
    let: {c: market.concentration}
    branches:
      left_out: {title: Outside the calculation base, if: not c.in_scope, then: 0, source: *base}
      free: {title: Free of charge, if: "c.free_of_charge[assets.kind]", then: 0, source: *free}
      property: {title: A building, if: assets.kind == 'property', then: c.property_factor, source: *building}
      other_state:
        title: Another state's debt in its own currency
        if: assets.kind == 'other_sovereign'
        then: c.sovereign_factor[c.name_step]
        source: *states
      issuer:
        title: An insurer or a bank
        if: c.takes_issuer_factor
        then: c.issuer_factor
        source: {act: delegated_regulation, at: Art. 186(2) to (5), confirmed: text}
      standard: {title: By the step of its single name, then: "c.standard_factor[c.name_step]", source: *art186}
    source: &factors {act: delegated_regulation, at: "Art. 186, Art. 187", confirmed: text}
    examples:
      - {given: *book, expect: [0.27, 0.27, 0.12, 0.12, 0.21, 0], working: Step 3; step 1; a building; a state of step 3}
      - {given: *financials, expect: [0.4575, 0.645, 0.73], working: Each name has one exposure}
  market.concentration.factor:
    title: Risk factor of each single name
    symbol: g_i
    unit: rate
    reading: Which risk factor has a single name whose exposures have different ones, as a state's in two currencies?
    source: *factors
    methods:
      standard:
        title: The average of its exposures' factors, by value
        formula: >
          sum(assets.at_risk * market.concentration.asset_factor, over=assets, by=single_name)
          / market.concentration.exposure
          if market.concentration.exposure > 0 else 0
        source: &mixed {act: delegated_regulation, at: "Art. 186(1), Art. 187(4)", confirmed: convention}
        examples:
          - {given: *book, expect: [0.27, 0.12, 0.12, 0.21, 0], working: Step 3; step 1; a building; a state of step 3}
          - given: &state
              assets:
                - {id: Own, kind: other_sovereign, issuer: Republic, cqs: 4, value: 30}
                - {id: Foreign, kind: bond, issuer: Republic, cqs: 4, value: 10}
            expect: [0.385]
            working: (30 x 0.27 + 10 x 0.73) / 40
      highest:
        title: The highest of its exposures' factors
        formula: max(market.concentration.asset_factor, over=assets, by=single_name)
        source: *mixed
        examples:
          - {given: *state, expect: [0.73], working: The larger of 0.27 and 0.73}
  market.concentration.covered_charge:
    title: Charge for each covered bond as a single name of its own
    unit: money
    let:
      c: market.concentration
      CT: c.covered_threshold[c.covered_step] if given(c.covered_threshold[c.covered_step]) else c.standard_threshold[c.covered_step]
    formula: max(0, assets.at_risk - c.base * CT) * c.standard_factor[c.covered_step] if c.in_scope and c.pool == 'covered' else 0
    source: &each_bond
      {act: delegated_regulation, at: Art. 187(1), confirmed: secondary, via: EIOPA Q&As 1454 and 1506,
       unread: "The act sets covered bonds apart from the issuer's other exposures, and does not say from each other."}
    examples:
      - given: &covered
          assets:
            - {id: A, kind: covered_bond, issuer: Bank, cqs: 0, value: 200}
            - {id: B, kind: covered_bond, issuer: Bank, cqs: 2, value: 70}
            - {id: S, kind: sovereign, issuer: State, value: 730}
        expect: [6, 8.4, 0]
        working: (200 - 150) x 0.12; (70 - 30) x 0.21
  market.concentration.covered_step:
    title: Step of each covered bond as a single name of its own
    type: cqs
    formula: label(ceil(market.concentration.asset_step), cqs)
    source: *each_bond
    examples:
      - {given: *covered, expect: [0, 2, 5], working: Each asset's own}
  market.concentration.charge:
    title: Charge for each single name
    symbol: Conc_i
    unit: money
    reading: Do all covered bonds of one issuer form one single name, or is each a single name of its own?
    source: {act: delegated_regulation, at: Art. 183(2), confirmed: text}
    methods:
      standard:
        title: An issuer's covered bonds are one single name
        formula: market.concentration.excess * market.concentration.factor
        examples:
          - given: *book
            expect: [14.85, 6, 6, 13.65, 0]
            working: 55 x 0.27; 50 x 0.12; 50 x 0.12; 65 x 0.21
      each_covered_bond:
        title: Each covered bond is a single name
        description: Each row is one bond. The charges of an issuer's covered bonds are shown aggregated.
        formula: >
          sqrt(sum(market.concentration.covered_charge ** 2, over=assets, by=single_name))
          if market.concentration.name_pool == 'covered'
          else market.concentration.excess * market.concentration.factor
        source: *each_bond
        examples:
          - {given: *covered, expect: [10.322790320451151, 0], working: sqrt(6^2 + 8.4^2) = sqrt(106.56)}
  market.concentration:
    title: Concentration risk
    symbol: SCR_{conc}
    unit: money
    charge: true
    formula: sqrt(sum(market.concentration.charge ** 2, over=single_name))
    source: {act: delegated_regulation, at: Art. 183(1), confirmed: text}
    examples:
      - {given: *book, expect: 21.88252727634537, working: sqrt(14.85^2 + 36 + 36 + 13.65^2) = sqrt(478.845)}

uses:
  net_charge:
    market.concentration: {title: Concentration risk}

coverage:
  Art. 106: {title: Concentration risk of a captive, status: computed}
  Art. 182: {title: Single names and their average step, status: computed}
  Art. 183: {title: Concentration charge, status: computed}
  Art. 184: {title: Excess exposure and calculation base, status: computed}
  Art. 185: {title: Thresholds, status: computed}
  Art. 186: {title: Risk factors, status: computed}
  Art. 187: {title: "Covered bonds, property, states and guaranteed deposits", status: computed}
