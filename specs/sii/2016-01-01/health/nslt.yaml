format: 1
uses: # see non-life/volume-measure.yaml
  volume_measure:
    health.nslt:
      business: NSLT health
      contracts: health
      kind: "health "
      article: 147
      annex_point: 7
      volumes: health.volumes
      segments: health_segment
      shares: health.nslt
      last_premiums: health.nslt.last_premiums
      one: medical_expense
      another: np_health

axes:
  health_segment:
    title: NSLT health segment
    labels:
      medical_expense: Medical expense
      income_protection: Income protection
      workers_compensation: Workers' compensation
      np_health: Non-proportional health reinsurance
    source: {act: delegated_regulation, at: Annex XIV, confirmed: text}

tables:
  health.volumes:
    columns:
      equalised:
        title: The business is subject to a health risk equalisation system
        type: flag
        default: false
        source: {act: delegated_regulation, at: Art. 149, confirmed: text}

parameters:
  health.nslt.correlation:
    title: Correlations in NSLT health risk
    matrix:
      health.nslt.premium_reserve: [1]
      health.nslt.lapse: [0, 1]
    source: {act: delegated_regulation, at: Art. 145(2), confirmed: text}
  health.nslt.multiple:
    title: Number of standard deviations held as capital
    unit: factor
    value: 3
    source: {act: delegated_regulation, at: Art. 146, confirmed: text}
  health.nslt.never_diversified:
    title: Health segments without geographical diversification
    type: flag
    over: health_segment
    values: {np_health: true}
    otherwise: false
    source: {act: delegated_regulation, at: Annex III(5), confirmed: text}
  health.nslt.lapse.shock:
    title: Share of NSLT health policies discontinued
    unit: rate
    value: 40%
    source: {act: delegated_regulation, at: Art. 150(1), confirmed: text}

rules:
  health.nslt:
    title: NSLT health risk
    description: Health business that is run on a technical basis unlike that of life insurance.
    symbol: SCR_{NSLTh}
    unit: money
    charge: true
    formula: aggregate(health.nslt.correlation)
    source: {act: delegated_regulation, at: Art. 145(2), confirmed: text}
    examples:
      - {given: {health.nslt.premium_reserve: 40, health.nslt.lapse: 30}, expect: 50, working: sqrt(1600 + 900)}

  health.nslt.lapse:
    title: NSLT health lapse risk
    symbol: SCR_{NSLTh,lapse}
    unit: money
    charge: true
    description: >
      The loss in own funds if {health.nslt.lapse.shock} of the policies whose end raises technical provisions are
      discontinued, each in the worst way, and the same share of future contracts under accepted reinsurance is not
      written.
    depends_on: [health.nslt.lapse.shock]
    source: {act: delegated_regulation, at: Art. 150, confirmed: text}
    methods:
      supplied: {}

  health.nslt.premium_reserve:
    title: NSLT health premium and reserve risk
    symbol: SCR_{NSLTh,pr}
    unit: money
    charge: true
    hint: Give the table health.volumes, or the charge itself.
    allocate_to:
      - health.volumes.premium_next
      - health.volumes.premium_last
      - health.volumes.future_existing
      - health.volumes.future_new
      - health.volumes.future_new_multi_year
      - health.volumes.claims_provision
    source: {act: delegated_regulation, at: Art. 146, confirmed: text}
    methods:
      standard:
        when: given(health.volumes) or given(premium_income) or given(health.nslt.premium_volume) or given(health.nslt.volume)
        formula: health.nslt.multiple * health.nslt.sigma * health.nslt.volume
        source: {act: delegated_regulation, at: Art. 146, confirmed: text}
        examples:
          - {given: {health.nslt.sigma: 8%, health.nslt.volume: 500}, expect: 120, working: 3 x 0.08 x 500}
      supplied: {}

  health.nslt.volume:
    symbol: V_{NSLTh}
    min: 0
    examples:
      - {given: {health.nslt.segment_volume: [10, 20, 0, 5]}, expect: 35, working: 10 + 20 + 5}

  health.nslt.segment_volume:
    examples:
      - given: {
          health.nslt.premium_volume: [120, 10, 0, 0], health.nslt.reserve_volume: [80, 0, 0, 0],
          health.nslt.diversification: [0.5, 1, 1, 1]}
        expect: [175, 10, 0, 0]
        working: 200 x (0.75 + 0.25 x 0.5); 10 x 1

  health.nslt.last_premiums:
    title: Last year's premiums of a row, as far as they count
    description: Where next year's premiums are capped, those stand in for last year's, which so drop out.
    unit: money
    formula: >
      health.volumes.premium_next if health.nslt.ignores_last_year[health.volumes.segment]
      else health.volumes.premium_last
    source: {act: delegated_regulation, at: "Art. 147(3), Art. 147(4)", confirmed: text}
    examples:
      - given:
          health.nslt.premium_capped: {np_health: true}
          health.volumes:
            - {segment: medical_expense, premium_next: 30, premium_last: 90}
            - {segment: np_health, premium_next: 30, premium_last: 90}
        expect: [90, 30]
        working: Not capped; capped

coverage:
  Art. 145: {title: NSLT health risk, status: computed}
  Art. 146: {title: NSLT health premium and reserve risk, status: computed}
  Art. 147: {title: Volume measure for NSLT health, status: computed, note: Amounts are given net of reinsurance.}
  Art. 150: {title: NSLT health lapse risk, status: supplied}
