format: 1
templates:
  equity_type:
    title: The charge on one type of equity
    arguments: [title, symbol, type, source]
    uses:
      net_charge: {$name: {title: $title}}
    rules:
      $name:
        title: $title
        symbol: $symbol
        unit: money
        charge: true
        description: The loss in own funds if these equities fall by the shocks of `market.equity.shock`.
        depends_on: [market.equity.base_shock, market.equity.adjustment_limit]
        formula: market.equity.loss['$type']
        source: $source

parameters:
  market.equity.base_shock:
    title: Fall in equity before the symmetric adjustment
    unit: rate
    over: asset_kind
    values:
      equity_type1: 39%
      equity_type2: 49%
      fund: 49%
      strategic_equity_type1: 22%
      strategic_equity_type2: 22%
      duration_equity_type1: 22%
      duration_equity_type2: 22%
    otherwise: 0
    source: &shocks {act: delegated_regulation, at: "Art. 169, Art. 170", confirmed: text}
  market.equity.adjustment_share:
    title: Share of the symmetric adjustment that is added
    unit: factor
    over: asset_kind
    values: {equity_type1: 1, equity_type2: 1, fund: 1}
    otherwise: 0
    source: *shocks
  market.equity.adjustment_scale:
    title: Share of the index's excess growth that is added to the shock
    value: 1/2
    unit: factor
    source: &art172 {act: delegated_regulation, at: Art. 172(2), confirmed: text}
  market.equity.adjustment_offset:
    {title: Normal lead of the index over its average, value: 8%, unit: rate, source: *art172}
  market.equity.adjustment_limit:
    title: Largest symmetric adjustment, up or down
    value: 10%
    unit: rate
    source: {act: delegated_regulation, at: Art. 172(4), confirmed: text}
  market.equity.transitional_kinds:
    title: Whether the transitional may apply to this kind of asset
    type: flag
    over: asset_kind
    values: {equity_type1: true}
    otherwise: false
    source: {act: delegated_regulation, at: Art. 173, confirmed: text}
  market.equity.transitional_start:
    title: Year in which the standard shock has no weight
    value: 2016
    unit: years
    source: &transitional {act: directive, at: Art. 308b(13), confirmed: text}
  market.equity.transitional_end:
    {title: Year from which the standard shock has full weight, value: 2023, unit: years, source: *transitional}
  market.equity.correlation:
    title: Correlation of the types of equity
    matrix:
      market.equity.type1: [1]
      market.equity.type2: [0.75, 1]
    source: {act: delegated_regulation, at: Art. 168(4), confirmed: text}

rules:
  market.equity.symmetric_adjustment:
    title: Symmetric adjustment
    symbol: SA
    unit: rate
    min: -10%
    max: 10%
    hint: EIOPA publishes it each month. Or give market.equity.index and market.equity.index_average.
    depends_on: [market.equity.adjustment_limit]
    source: {act: delegated_regulation, at: Art. 172, confirmed: text}
    methods:
      from_index:
        title: From the equity index
        description: A shock to equities moves the index, and leaves its average as it is.
        when: given(market.equity.index) or given(market.equity.index_average)
        let: {e: market.equity, CI: market.equity.index * shock.equity_factor, AI: market.equity.index_average}
        formula: clamp(e.adjustment_scale * ((CI - AI) / AI - e.adjustment_offset), -e.adjustment_limit, e.adjustment_limit)
        examples:
          - given: {market.equity.index: 112, market.equity.index_average: 100}
            expect: 0.02
            working: (0.12 - 0.08) / 2
          - given: {market.equity.index: 70, market.equity.index_average: 100}
            expect: -0.1
            working: (-0.3 - 0.08) / 2 = -0.19 is below the limit
      supplied: {}
  market.equity.shock:
    title: Fall in the value of each kind of equity
    unit: rate
    over: asset_kind
    formula: market.equity.base_shock + market.equity.adjustment_share * market.equity.symmetric_adjustment
    source: *shocks
    examples:
      - given: {market.equity.symmetric_adjustment: 2%}
        expect: {equity_type1: 0.41, equity_type2: 0.51, strategic_equity_type2: 0.22, duration_equity_type1: 0.22}
        working: 0.39 + 0.02; 0.49 + 0.02; the 22% takes no adjustment
  market.equity.transitional_weight:
    title: Weight of the standard shock under the transitional
    description: The least weight that the Directive allows. An insurer that phases in faster supplies its own.
    unit: rate
    min: 0
    max: 1
    formula: >
      clamp((market.equity.year - market.equity.transitional_start)
            / (market.equity.transitional_end - market.equity.transitional_start), 0, 1)
    source: *transitional
    examples:
      - {given: {market.equity.year: 2018}, expect: 0.2857142857142857, working: 2 / 7}
      - {given: {market.equity.year: 2026}, expect: 1, working: The transitional has ended}
  market.equity.stress:
    title: Fall in the value of each asset under the equity shock
    unit: rate
    let: {w: market.equity.transitional_weight, shock: market.equity.shock}
    branches:
      transitional:
        title: Equity under the transitional
        if: given(assets.transitional) and assets.transitional
        then: w * shock[assets.kind] + (1 - w) * shock['duration_equity_type1']
        source: {act: delegated_regulation, at: Art. 173, confirmed: text}
      standard:
        title: The shock of its kind
        then: shock[assets.kind]
        source: *shocks
    source: {act: delegated_regulation, at: "Art. 169, Art. 173", confirmed: text}
    checks:
      - require: not assets.transitional or market.equity.transitional_kinds[assets.kind]
        message: The equity transitional does not apply to this kind of asset in this version of the law.
        level: stop
      - require: assets.programme_reduction == 0
        message: Before 30 January 2027 `programme_reduction` has no effect.
        level: warn
    examples:
      - given:
          assets: [{id: Old, kind: equity_type1, transitional: true}, {id: New, kind: equity_type1}]
          market.equity.symmetric_adjustment: 1%
          market.equity.transitional_weight: 0.5
        expect: [0.31, 0.4]
        working: 0.5 x 0.40 + 0.5 x 0.22; 0.39 + 0.01
  market.equity.sign:
    title: Multiple of each asset's value that is shocked
    description: A short position is ignored, unless it qualifies to offset long ones.
    unit: factor
    formula: 1 if assets.exposure >= 0 or assets.offsets_equity else 0
    source: {act: eiopa_guidelines, at: "Market and counterparty exposures, Guideline 6", confirmed: text}
    checks:
      - require: assets.held_value >= 0 or not assets.is_equity[assets.kind] or given(assets.offsets_equity) or assets.linked
        message: >-
          This equity has a negative value, and is left out of equity and concentration risk. Set `offsets_equity` to
          true if it is a short position that meets Articles 208 to 215, or else to false.
        level: warn
      - require: not assets.unlimited_loss
        message: Before 30 January 2027 `unlimited_loss` has no effect.
        level: warn
    examples:
      - given: &shorts
          assets:
            - {id: Long, kind: equity_type1, value: 100}
            - {id: Hedge, kind: equity_type1, value: -30, offsets_equity: true}
            - {id: Short, kind: equity_type1, value: -50, offsets_equity: false}
          market.equity.symmetric_adjustment: 1%
        expect: [1, 1, 0]
        working: Only the qualifying short position counts
  market.equity.loss:
    title: Loss under the equity shock, by type
    unit: money
    over: asset_class
    formula: >
      max(sum(assets.at_risk * market.equity.sign * market.equity.stress, over=assets,
              by=assets.class_of_kind[assets.kind])
          + (market.equity.derivatives if any(given(assets.underlying), over=assets) else 0)
          + sum(valuation.equity_loss, over=asset_kind, by=assets.class_of_kind), 0)
    source: *shocks
    examples:
      - given: &shares
          assets:
            - {id: A, kind: equity_type1, value: 100}
            - {id: B, kind: strategic_equity_type1, value: 50}
            - {id: C, kind: fund, value: 10}
          market.equity.symmetric_adjustment: 1%
        expect: {type1: 51, type2: 5, bonds: 0}
        working: 100 x 0.40 + 50 x 0.22; 10 x 0.50
      - {given: *shorts, expect: {type1: 28}, working: (100 - 30) x 0.40}
  market.equity.type1:
    examples:
      - {given: *shares, expect: 51, working: 100 x 0.40 + 50 x 0.22}
  market.equity.type2:
    examples:
      - {given: *shares, expect: 5, working: The fund is not looked through; 10 x 0.50}
  market.equity:
    title: Equity risk
    symbol: SCR_{equity}
    unit: money
    charge: true
    formula: aggregate(market.equity.correlation)
    source: {act: delegated_regulation, at: Art. 168(4), confirmed: text}
    examples:
      - given: {market.equity.type1: 30, market.equity.type2: 20}
        expect: 46.9041575982343
        working: sqrt(900 + 1.5 x 600 + 400)

uses:
  net_charge:
    market.equity: {title: Equity risk}
  equity_type:
    market.equity.type1:
      title: Type 1 equities
      symbol: SCR_{equ1}
      type: type1
      source: {act: delegated_regulation, at: "Art. 169(1), Art. 170(1)", confirmed: text}
    market.equity.type2:
      title: Type 2 equities
      symbol: SCR_{equ2}
      type: type2
      source: {act: delegated_regulation, at: "Art. 169(2), Art. 170(2)", confirmed: text}

inputs:
  market.equity.index: {title: Current level of the equity index, symbol: CI, unit: factor, min: 0, source: *art172}
  market.equity.index_average:
    {title: Average daily level of the index over 36 months, symbol: AI, unit: factor, min: 0, source: *art172}
  market.equity.year:
    {title: Year of the valuation, unit: years, min: 2016, whole: true, default: case.year, source: *transitional}

coverage:
  Art. 168: {title: Types of equity and their aggregation, status: computed}
  Art. 169: {title: Standard equity shocks, status: computed}
  Art. 170: {title: Duration-based equity shocks, status: computed, note: The approval is stated by the asset's kind.}
  Art. 171: {title: What makes equity strategic, status: not_a_calculation, note: Stated by the asset's kind.}
  Art. 172: {title: Symmetric adjustment, status: computed}
  Art. 173: {title: Equity transitional, status: computed}
