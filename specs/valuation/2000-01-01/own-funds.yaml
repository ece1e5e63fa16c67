# Own funds item by item.
format: 1

axes:
  own_fund_kind:
    title: Kind of own-fund item
    labels:
      share_capital: Paid-in ordinary share capital
      share_premium: Share premium on ordinary shares
      initial_funds: Paid-in initial funds or members' contributions of a mutual
      surplus_funds: Surplus funds
      retained_earnings: Retained earnings and other reserves, which are part of the reconciliation reserve
      preference_shares: Preference shares with their share premium
      subordinated_debt: Subordinated liabilities and subordinated member accounts
      ancillary: Ancillary own funds that the supervisor has approved
      own_shares: Own shares that are among the assets
      foreseeable_dividends: Foreseeable dividends, distributions and charges
    aliases: {reserves: retained_earnings}
  own_fund_tier: {title: Tier, labels: [1, 2, 3]}

tables:
  own_funds.items:
    title: Own funds by item
    description: >-
      Subordinated debt is entered here alone: it is then both a liability and own funds. The reconciliation reserve is no
      row, as it is what the balance sheet leaves.
    optional: true
    source: &items {act: valuation, at: Own funds, confirmed: convention}
    columns:
      id: {title: Name, type: text}
      kind: {title: Kind, type: own_fund_kind}
      tier: {title: "Tier of preference shares, subordinated debt or ancillary own funds", type: own_fund_tier}
      amount: {title: Amount, description: Own shares and dividends are positive too., unit: money}
    checks:
      - require: own_funds.items.amount >= 0 or own_funds.items.kind == 'retained_earnings'
        message: The amount is negative. Give it as positive, even for own shares and dividends, which are deducted.
        level: stop
      - require: own_funds.is_tiered[own_funds.items.kind] or not given(own_funds.items.tier) or own_funds.items.tier == '1'
        message: This kind of item is in unrestricted tier 1. Leave its tier blank.
        level: stop
      - require: own_funds.items.kind != 'ancillary' or own_funds.items.tier != '1'
        message: Ancillary own funds are in tier 2 or 3. Correct the tier.
        level: stop

parameters:
  own_funds.is_tiered:
    title: Kinds of item whose tier is stated
    type: flag
    over: own_fund_kind
    values: {preference_shares: true, subordinated_debt: true, ancillary: true}
    otherwise: false
    source: *items

rules:
  own_funds.by_kind:
    title: Own funds by kind of item
    unit: money
    over: own_fund_kind
    formula: sum(own_funds.items.amount, by=own_funds.items.kind)
    source: *items
    examples:
      - given: &listed
          own_funds.items:
            - {kind: share_capital, amount: 100}
            - {kind: preference_shares, tier: 1, amount: 10}
            - {kind: subordinated_debt, tier: 2, amount: 40}
            - {kind: subordinated_debt, tier: 1, amount: 15}
            - {kind: ancillary, tier: 2, amount: 30}
        expect: {share_capital: 100, subordinated_debt: 55, own_shares: 0}
        working: 40 + 15
  own_funds.subordinated:
    title: Preference shares and subordinated debt in each tier
    unit: money
    over: own_fund_tier
    let: {i: own_funds.items}
    formula: sum(i.amount, by=i.tier, where=i.kind in ['preference_shares', 'subordinated_debt'])
    source: *items
    examples:
      - {given: *listed, expect: [25, 40, 0], working: 10 + 15; 40}
  own_funds.ancillary:
    title: Ancillary own funds in each tier
    unit: money
    over: own_fund_tier
    let: {i: own_funds.items}
    formula: sum(i.amount, by=i.tier, where=i.kind == 'ancillary')
    source: *items
    examples:
      - {given: *listed, expect: [0, 30, 0], working: One item in tier 2}
