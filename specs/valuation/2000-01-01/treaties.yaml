# Outwards reinsurance, stated once.
format: 1

axes:
  treaty_kind:
    title: Kind of treaty
    labels: {quota_share: Quota share, excess_of_loss: Excess of loss}
    aliases: {layer: excess_of_loss}
  treaty_peril:
    title: Catastrophe that a layer responds to
    labels:
      natural: Each natural peril
      windstorm: Windstorm
      earthquake: Earthquake
      flood: Flood
      hail: Hail
      subsidence: Subsidence
      man_made: The man-made catastrophes of the layer's line
      none: None of them

tables:
  treaties:
    title: Reinsurance treaties
    description: >-
      One row for each reinsurer's share of a quota share or layer. Quota shares come first, and the layers protect what
      they leave. List only treaties that the regime recognises.
    optional: true
    key: [id]
    source: &treaties {act: valuation, at: Reinsurance, confirmed: convention}
    columns:
      id: {title: Identifier, type: text}
      reinsurer: {title: Row of `counterparties` that is the reinsurer, type: counterparties}
      kind: {title: Kind, type: treaty_kind}
      line:
        title: Line of business
        description: A quota share with no line covers all non-life and NSLT health lines. A layer needs one, which bears its cost.
        type: obligation_line
      share: {title: "Share ceded, or share of the layer placed", unit: rate, min: 0, max: 1}
      peril: {title: Catastrophe that a layer responds to, type: treaty_peril}
      retention: {title: Retention of a layer, unit: money, min: 0}
      limit: {title: "Width of a layer, or a quota share's event limit if it has one, at 100%", unit: money, min: 0}
      premium: {title: Yearly premium of a layer at 100%, unit: money, min: 0}
      reinstatements: {title: Number of reinstatements, unit: count, min: 0, whole: true, default: 0}
      reinstatement_rate: {title: "Premium to reinstate the whole layer once, as a share of its yearly premium", unit: rate, min: 0, max: 3}
    checks:
      - require: >
          treaties.kind == 'excess_of_loss'
          or not (given(treaties.retention) or given(treaties.premium) or given(treaties.peril))
        message: A quota share has no retention, premium or peril. Leave them blank, or make the row an excess_of_loss.
        level: stop
      - require: not given(treaties.limit) or treaties.limit > 0
        message: A limit of zero covers nothing. For an unlimited layer, give an amount above any loss.
        level: stop

rules:
  treaties.covers:
    title: Whether a treaty covers a line
    type: flag
    over: [treaties, obligation_line]
    formula: >
      treaties.line == obligation_line if given(treaties.line) or treaties.kind == 'excess_of_loss'
      else not obligations.is_life
    source: *treaties
    examples:
      - given: &programme
          treaties:
            - {id: Whole, kind: quota_share, share: 10%}
            - {id: Fire, kind: quota_share, line: fire, share: 15%}
            - {id: Storm, kind: excess_of_loss, line: fire, share: 50%, premium: 40}
        expect: {Whole: {credit: true, other_life: false}, Storm: {fire: true, credit: false}}
        working: A quota share with no line covers every line but life
  treaties.quota:
    title: Share of a line that is ceded to quota shares
    unit: rate
    over: obligation_line
    min: 0
    max: 1
    formula: sum(treaties.share, over=treaties, where=treaties.kind == 'quota_share' and treaties.covers)
    source: *treaties
    checks:
      - require: round(treaties.quota, 9) <= 1
        message: The quota shares in `treaties` cede {treaties.quota} of this line. Check their shares.
        level: stop
    examples:
      - {given: *programme, expect: {fire: 0.25, credit: 0.1, other_life: 0}, working: 0.1 + 0.15}
  treaties.layer_cost:
    title: Yearly cost of a line's layers
    unit: money
    over: obligation_line
    formula: sum(treaties.share * treaties.premium, over=treaties, where=treaties.kind == 'excess_of_loss' and treaties.covers)
    source: *treaties
    examples:
      - {given: *programme, expect: {fire: 20, credit: 0}, working: 0.5 x 40}
  treaties.reinstatement_premium:
    title: Premium to reinstate the whole layer once, at 100%
    unit: money
    over: treaties
    formula: treaties.premium * treaties.reinstatement_rate if treaties.reinstatements > 0 else 0
    source: *treaties
    examples:
      - given: {treaties: [{id: Storm, kind: excess_of_loss, premium: 40, reinstatements: 1, reinstatement_rate: 50%}]}
        expect: [20]
        working: 40 x 0.5
