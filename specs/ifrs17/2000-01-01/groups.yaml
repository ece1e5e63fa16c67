format: 1
tables:
  groups:
    title: Groups of contracts
    key: [name]
    source: &diversification {act: ifrs17, at: Para. B88, confirmed: recalled}
    columns:
      name: {title: Name, type: text}
      risk_adjustment: {title: Risk adjustment of the group alone, symbol: RA_g, unit: money, min: 0}
      present_value: {title: Present value of its outflows less its inflows, unit: money}
  correlations:
    title: Correlations between groups
    description: One row for a pair, in either order.
    key: [first, second]
    optional: true
    source: &aggregation Variance-covariance aggregation
    columns:
      first: {title: One group, type: groups}
      second: {title: The other group, type: groups}
      value: {title: Correlation, symbol: \rho, unit: factor, min: -1, max: 1}

inputs:
  correlation:
    title: Correlation of each pair of groups that has no row of its own
    unit: factor
    min: 0
    max: 1
    optional: true
    hint: Give it, or list every pair in correlations.
    source: *aggregation

rules:
  other_correlation:
    title: Correlation of the pairs that are not listed
    symbol: \rho_0
    unit: factor
    formula: >
      correlation if count(over=correlations) < count(over=groups) * (count(over=groups) - 1) / 2 else 0
    source: *aggregation
    examples:
      - given: &three
          groups: &groups
            - {name: motor, risk_adjustment: 30, present_value: -100}
            - {name: fire, risk_adjustment: 40, present_value: -10}
            - {name: marine, risk_adjustment: 10, present_value: 5}
          correlations: [{first: motor, second: fire, value: 0.5}]
          correlation: 0.25
        expect: 0.25
        working: One of three pairs is listed

  correlated:
    title: Risk adjustments weighted by their correlation with each group
    symbol: M_g
    unit: money
    over: groups
    formula: >
      groups.risk_adjustment
      + other_correlation * (sum(groups.risk_adjustment, over=groups) - groups.risk_adjustment)
      + sum((correlations.value - other_correlation) * groups.risk_adjustment[correlations.second],
            over=correlations, by=correlations.first)
      + sum((correlations.value - other_correlation) * groups.risk_adjustment[correlations.first],
            over=correlations, by=correlations.second)
    checks:
      - require: not has_row(correlations, correlations.second, correlations.first)
        message: A pair is listed in both orders, or a group is paired with itself. Keep one row for two groups.
        level: stop
    source: *aggregation
    examples:
      - given: *three
        expect: [52.5, 57.5, 27.5]
        working: "[30 + 0.5 x 40 + 0.25 x 10, 40 + 0.5 x 30 + 0.25 x 10, 10 + 0.25 x 70]"

  diversified:
    title: Risk adjustment of all groups together
    unit: money
    formula: sqrt(sum(groups.risk_adjustment * correlated, over=groups))
    source: *diversification
    examples:
      - given: *three
        expect: 64.4204936336
        working: sqrt(30^2 + 40^2 + 10^2 + 2 x (0.5 x 1200 + 0.25 x 300 + 0.25 x 400))

  diversification:
    title: Benefit of diversification between groups
    unit: money
    formula: sum(groups.risk_adjustment, over=groups) - risk_adjustment
    source: *diversification
    examples:
      - given: {groups: *groups, risk_adjustment: 65}
        expect: 15
        working: 30 + 40 + 10 - 65

  allocation:
    title: Risk adjustment allocated to each group
    unit: money
    over: groups
    checks:
      - require: allocation >= 0
        message: A group hedges the others, so its share is negative. The method proportional avoids that.
        level: warn
    source: *diversification
    methods:
      euler:
        title: By marginal contribution
        formula: risk_adjustment * groups.risk_adjustment * correlated / diversified ** 2 if risk_adjustment != 0 else 0
        source: Euler's principle
        examples:
          - given: *three
            expect: [24.4487415597, 35.7029241825, 4.26882789138]
            working: "[30 x 52.5 / sqrt(4150), 40 x 57.5 / sqrt(4150), 10 x 27.5 / sqrt(4150)]"
      proportional:
        title: In proportion to each group's own risk adjustment
        formula: >
          risk_adjustment * groups.risk_adjustment / sum(groups.risk_adjustment, over=groups)
          if risk_adjustment != 0 else 0
        source: Proportional allocation
        examples:
          - given: {groups: *groups, risk_adjustment: 64}
            expect: [24, 32, 8]
            working: "[64 x 30 / 80, 64 x 40 / 80, 64 x 10 / 80]"

  fulfilment_cash_flows.by_group:
    title: Fulfilment cash flows of each group
    unit: money
    over: groups
    formula: groups.present_value + allocation
    source: {act: ifrs17, at: Para. 32, confirmed: secondary, via: Lipovšek (2023)}
    examples:
      - given: &allocated {groups: *groups, allocation: [24, 32, 8]}
        expect: [-76, 22, 13]
        working: "[-100 + 24, -10 + 32, 5 + 8]"

  service_margin.by_group:
    title: Contractual service margin of each group
    unit: money
    over: groups
    formula: max(-fulfilment_cash_flows.by_group, 0)
    source: {act: lipovsek, at: (21), confirmed: text}
    examples:
      - given: *allocated
        expect: [76, 0, 0]
        working: "[100 - 24, 0, 0]"

  loss_component.by_group:
    title: Loss component of each group
    unit: money
    over: groups
    formula: max(fulfilment_cash_flows.by_group, 0)
    source: {act: ifrs17, at: Para. 47, confirmed: secondary, via: Lipovšek (2023)}
    examples:
      - given: *allocated
        expect: [0, 22, 13]
        working: "[0, -10 + 32, 5 + 8]"
