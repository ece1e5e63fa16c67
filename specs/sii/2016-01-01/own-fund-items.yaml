format: 1
# The amounts in each tier, where the case lists its own funds by item.

templates:
  from_items:
    title: An amount of own funds that the items give
    arguments: [formula, article, expect, working]
    inputs:
      $name:
        methods:
          by_item:
            title: From the items
            when: given(own_funds.items)
            formula: $formula
            source: {act: delegated_regulation, at: $article, confirmed: text}
            examples:
              - given:
                  own_funds.items:
                    - {kind: preference_shares, tier: 1, amount: 10}
                    - {kind: subordinated_debt, tier: 1, amount: 15}
                    - {kind: subordinated_debt, tier: 2, amount: 40}
                    - {kind: subordinated_debt, tier: 3, amount: 6}
                    - {kind: ancillary, tier: 2, amount: 30}
                    - {kind: ancillary, tier: 3, amount: 8}
                    - {kind: own_shares, amount: 2}
                    - {kind: foreseeable_dividends, amount: 20}
                expect: $expect
                working: $working

uses:
  from_items:
    own_funds.tier1_restricted: {formula: "own_funds.subordinated['1']", article: Art. 69, expect: 25, working: 10 + 15}
    own_funds.tier2: {formula: "own_funds.subordinated['2']", article: Art. 72, expect: 40, working: One item}
    own_funds.subordinated_tier3: {formula: "own_funds.subordinated['3']", article: Art. 76, expect: 6, working: One item}
    own_funds.ancillary_tier2: {formula: "own_funds.ancillary['2']", article: Art. 74, expect: 30, working: One item}
    own_funds.ancillary_tier3: {formula: "own_funds.ancillary['3']", article: Art. 78, expect: 8, working: One item}
    own_funds.deductions:
      formula: own_funds.by_kind['own_shares'] + own_funds.by_kind['foreseeable_dividends'] + own_funds.by_kind['preference_shares']
      article: Art. 70(1)
      expect: 32
      working: 2 + 20 + 10

rules:
  balance_sheet.subordinated:
    title: Subordinated liabilities that are listed as own funds
    unit: money
    formula: own_funds.by_kind['subordinated_debt']
    source: {act: directive, at: Art. 88, confirmed: text}
    checks:
      - require: >
          not (given(own_funds.tier1_restricted) and own_funds.tier1_restricted != own_funds.subordinated['1']
               or given(own_funds.tier2) and own_funds.tier2 != own_funds.subordinated['2'])
          if given(own_funds.items) else true
        message: own_funds.tier1_restricted or own_funds.tier2 differs from own_funds.items. Give the tiers in one place.
        level: warn
      - require: not (given(own_funds.items) and given(own_funds.deductions))
        message: >-
          own_funds.deductions takes the place of the dividends, own shares and preference shares in own_funds.items. Check
          that its {own_funds.deductions} includes them.
        level: warn
    examples:
      - {given: {own_funds.items: [{kind: subordinated_debt, tier: 2, amount: 40}]}, expect: 40, working: One item}
  own_funds.capital:
    title: Paid-in capital, share premium, initial funds and surplus funds
    unit: money
    let: {item: own_funds.by_kind}
    formula: item['share_capital'] + item['share_premium'] + item['initial_funds'] + item['surplus_funds']
    source: {act: delegated_regulation, at: Art. 69(a), confirmed: text}
    examples:
      - given: {own_funds.items: [{kind: share_capital, amount: 100}, {kind: share_premium, amount: 25}, {kind: reserves, amount: 9}]}
        expect: 125
        working: 100 + 25; the reserves are in the reconciliation reserve
  own_funds.reconciliation_reserve:
    title: Reconciliation reserve
    description: The excess of assets over liabilities, less dividends, own shares and the items that stand by themselves.
    unit: money
    formula: own_funds.before_participations - own_funds.capital
    hint: It needs the balance sheet and own_funds.items.
    source: {act: delegated_regulation, at: Art. 70(1), confirmed: text}
    checks:
      - require: given(own_funds.items)
        message: The reconciliation reserve needs the capital that is paid in. Give own_funds.items.
        level: stop
    examples:
      - given:
          balance_sheet.excess: 300
          balance_sheet.deferred_tax: 12
          own_funds.items: [{kind: share_capital, amount: 100}, {kind: foreseeable_dividends, amount: 20}]
        expect: 168
        working: 300 - 12 - 20 - 100
