# Non-life underwriting risk.
format: 1

axes:
  line:
    title: Line of business
    labels:
      accident_health: Accident and health
      motor_liability: Motor, third-party liability
      other_motor: Motor, other classes
      marine_aviation_transport: Marine, aviation and transport
      fire: Fire and other damage to property
      general_liability: Third-party liability
      credit: Credit and suretyship
      legal_expenses: Legal expenses
      assistance: Assistance
      miscellaneous: Miscellaneous
      reinsurance: Reinsurance
    source: {act: qis2, at: Para. 2.7, confirmed: text}
  segment:
    title: Segment of Solvency II
    labels: [
      motor_liability, other_motor, marine_aviation_transport, fire, general_liability, credit, legal_expenses,
      assistance, miscellaneous, np_casualty, np_marine_aviation_transport, np_property]

tables:
  non_life.lines:
    title: Premiums and claims provisions by line
    key: [line]
    source: {act: qis2, at: "Para. 5.21, Para. 5.154, Para. 5.170", confirmed: text}
    columns:
      line: {title: Line of business, type: line}
      premium:
        title: Net earned premiums of next year, as 5.22 sets them
        unit: money
        min: 0
        description: Leave it blank to have it worked out from premium_next and premium_last.
      premium_gross: {title: "Gross earned premiums of next year, as 5.155 sets them", unit: money, min: 0}
      premium_next: {title: Own estimate of next year's net earned premiums, unit: money, min: 0}
      premium_last: {title: Net earned premiums of last year, unit: money, min: 0}
      provision: {title: "Net provision for claims outstanding, with its risk margin", unit: money, min: 0}
      provision_gross: {title: Gross provision for claims outstanding, unit: money, min: 0}
  non_life.volumes:
    title: Non-life volumes of Solvency II
    description: Read only where non_life.lines is not given.
    source: {act: qis2, at: Para. 5.21, confirmed: text}
    columns:
      segment: {title: Segment, type: segment}
      premium_next: {title: Net earned premiums expected next year, unit: money, min: 0}
      premium_last: {title: Net earned premiums of last year, unit: money, min: 0}
      claims_provision: {title: Net best estimate of claims outstanding, unit: money, min: 0}
  health.non_slt.volumes:
    title: Volumes of Solvency II for health that is not run like life insurance
    optional: true
    description: Read with non_life.volumes. All rows belong to the accident and health line.
    source: {act: qis2, at: Para. 5.21, confirmed: text}
    columns:
      premium_next: {title: Net earned premiums expected next year, unit: money, min: 0}
      premium_last: {title: Net earned premiums of last year, unit: money, min: 0}
      claims_provision: {title: Net best estimate of claims outstanding, unit: money, min: 0}
  non_life.history:
    title: Past years by line
    key: [line, year]
    optional: true
    source: {act: qis2, at: "Para. 5.21, Para. 5.23, Para. 5.154, Para. 5.156", confirmed: text}
    columns:
      line: {title: Line of business, type: line}
      year: {title: Year, unit: count, whole: true}
      premium: {title: Net earned premiums, unit: money, min: 0}
      combined_ratio: {title: "Net combined ratio, without the run-off result", unit: rate, min: 0, max: 20}
      full_combined_ratio: {title: "Net combined ratio, with the run-off result", unit: rate, min: -20, max: 20}

inputs:
  non_life.catastrophe.market_loss:
    title: Insured loss of the whole market, as the supervisor sets it
    symbol: ML
    unit: money
    min: 0
    source: {act: qis2, at: "Para. 5.179, Para. 5.181", confirmed: text}
  non_life.catastrophe.premium:
    title: Gross written premiums of the lines that the event hits
    symbol: P_{U}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.180, confirmed: text}
  non_life.catastrophe.market_premium:
    title: The whole market's gross written premiums in those lines
    symbol: P_{M}
    unit: money
    min: 0
    source: {act: qis2, at: Para. 5.182, confirmed: text}
  non_life.catastrophe.retention:
    title: Share kept after proportional reinsurance
    symbol: f
    unit: rate
    min: 0
    max: 1
    default: 1
    source: {act: qis2, at: Para. 5.180, confirmed: text}
  non_life.catastrophe.layer_start:
    title: Lower end of the catastrophe excess-of-loss layer
    symbol: X_{1}
    unit: money
    min: 0
    default: 0
    source: {act: qis2, at: Para. 5.180, confirmed: text}
  non_life.catastrophe.layer_end:
    title: Upper end of the catastrophe excess-of-loss layer
    symbol: X_{2}
    unit: money
    min: 0
    default: 0
    source: {act: qis2, at: Para. 5.180, confirmed: text}

parameters:
  non_life.line_of_segment:
    title: Line that holds each segment of Solvency II
    type: line
    over: segment
    values:
      motor_liability: motor_liability
      other_motor: other_motor
      marine_aviation_transport: marine_aviation_transport
      fire: fire
      general_liability: general_liability
      credit: credit
      legal_expenses: legal_expenses
      assistance: assistance
      miscellaneous: miscellaneous
      np_casualty: reinsurance
      np_marine_aviation_transport: reinsurance
      np_property: reinsurance
    note: "The match is a reading: QIS2 has no such segments."
    source: {act: qis2, at: Para. 2.7, confirmed: text}
  non_life.correlation:
    title: Correlation of non-life risks
    symbol: CorrNL
    matrix:
      non_life.reserve: [1]
      non_life.premium: [0.5, 1]
      non_life.catastrophe: [0, 0, 1]
    source: {act: qis2, at: Para. 5.151, confirmed: text}
  non_life.premium.least_growth:
    title: Least growth of premiums assumed
    symbol: g
    value: 5%
    unit: rate
    source: {act: qis2, at: Para. 5.22, confirmed: text}
  non_life.size.large:
    title: Gross volume from which a line has no size loading
    symbol: V_{large}
    value: 100000000
    unit: money
    currency: EUR
    source: {act: qis2, at: "Para. 5.162, Para. 5.175", confirmed: text}
  non_life.size.small:
    title: Gross volume below which the size loading stops rising
    symbol: V_{small}
    value: 20000000
    unit: money
    currency: EUR
    source: {act: qis2, at: "Para. 5.162, Para. 5.175", confirmed: text}
  non_life.premium.correlation:
    title: Correlation of lines for premium risk
    symbol: CorrLob_{prem}
    matrix:
      accident_health: [1]
      motor_liability: [0.25, 1]
      other_motor: [0, 0.5, 1]
      marine_aviation_transport: [0, 0, 0.5, 1]
      fire: [0, 0, 0.5, 0.25, 1]
      general_liability: [0.25, 0, 0, 0, 0, 1]
      credit: [0, 0, 0, 0, 0, 0.75, 1]
      legal_expenses: [0.5, 0.25, 0, 0, 0, 0.5, 0.75, 1]
      assistance: [0, 0, 0.5, 0.5, 0.5, 0, 0, 0, 1]
      miscellaneous: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
      reinsurance: [0, 0, 0.5, 0.5, 0.5, 0.5, 0, 0, 0, 0, 1]
    over: line
    note: "Not positive semi-definite: its least eigenvalue is -0.112. It is kept as printed."
    warn: The QIS2 matrix of lines for premium risk is not positive semi-definite. It is used as printed.
    source: {act: qis2, at: Para. 5.159, confirmed: text}
  non_life.premium.volatility:
    title: Volatility factor for premium risk
    symbol: f_{prem,lob}
    unit: rate
    over: line
    values:
      accident_health: 5%
      motor_liability: 12.5%
      other_motor: 7.5%
      marine_aviation_transport: 15%
      fire: 10%
      general_liability: 25%
      credit: 10%
      legal_expenses: 15%
      assistance: 10%
      miscellaneous: 15%
      reinsurance: 15%
    source: {act: qis2, at: Para. 5.161, confirmed: text}
  non_life.premium.confidence:
    title: Level of the tail value at risk for premium risk
    symbol: \alpha_{prem}
    value: 99%
    unit: rate
    source: {act: qis2, at: Para. 5.166, confirmed: text}
  non_life.reserve.correlation:
    title: Correlation of lines for reserve risk
    symbol: CorrLob_{res}
    matrix:
      accident_health: [1]
      motor_liability: [0.25, 1]
      other_motor: [0, 0.5, 1]
      marine_aviation_transport: [0, 0, 0.5, 1]
      fire: [0, 0, 0.5, 0.25, 1]
      general_liability: [0.25, 0, 0, 0, 0, 1]
      credit: [0, 0, 0, 0, 0, 0.75, 1]
      legal_expenses: [0.5, 0.25, 0, 0, 0, 0.5, 0.75, 1]
      assistance: [0, 0, 0.5, 0.5, 0.5, 0, 0, 0, 1]
      miscellaneous: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
      reinsurance: [0, 0, 0.5, 0.5, 0.5, 0.5, 0, 0, 0, 0, 1]
    over: line
    note: "Not positive semi-definite: its least eigenvalue is -0.112. It is kept as printed."
    warn: The QIS2 matrix of lines for reserve risk is not positive semi-definite. It is used as printed.
    source: {act: qis2, at: Para. 5.172, confirmed: text}
  non_life.reserve.volatility:
    title: Volatility factor for reserve risk
    symbol: f_{res,lob}
    unit: rate
    over: line
    values:
      accident_health: 15%
      motor_liability: 15%
      other_motor: 7.5%
      marine_aviation_transport: 15%
      fire: 10%
      general_liability: 20%
      credit: 10%
      legal_expenses: 10%
      assistance: 20%
      miscellaneous: 20%
      reinsurance: 20%
    source: {act: qis2, at: Para. 5.174, confirmed: text}
  non_life.reserve.confidence:
    title: Level of the tail value at risk for reserve risk
    symbol: \alpha_{res}
    value: 99%
    unit: rate
    source: {act: qis2, at: Para. 5.166, confirmed: text}
  non_life.premium.history_years:
    title: Most years of history used for the standard deviation
    symbol: J_{max}
    value: 15
    unit: count
    source: {act: qis2, at: "Para. 5.154, Para. 5.164", confirmed: text}
  non_life.premium.credibility_start:
    title: Years of history that earn no credibility
    symbol: J_{0}
    value: 10
    unit: count
    source: {act: qis2, at: Para. 5.164, confirmed: text}
  non_life.premium.credibility_step:
    title: Credibility of each further year
    symbol: c
    value: 0.2
    unit: factor
    source: {act: qis2, at: Para. 5.164, confirmed: text}
  non_life.catastrophe.confidence:
    title: Level of the tail value at risk that the events stand for
    symbol: \alpha_{CAT}
    value: 99%
    unit: rate
    source: {act: qis2, at: Para. 5.183, confirmed: text}

rules:
  non_life:
    title: Non-life underwriting risk
    symbol: SCR_{nl}
    unit: money
    charge: true
    formula: aggregate(non_life.correlation)
    source: {act: qis2, at: "Para. 5.150, Para. 5.151, Para. 5.152", confirmed: text}
    examples:
      - given: {non_life.reserve: 50, non_life.premium: 30, non_life.catastrophe: 20}
        expect: 72.8010988928
        working: sqrt(50^2 + 30^2 + 20^2 + 2 x (0.5 x 30 x 50)) = 72.8010988928

  non_life.premium.last:
    title: Net earned premiums of last year
    symbol: P_{lob,last}
    unit: money
    over: line
    source: {act: qis2, at: "Para. 5.22, Para. 7.28", confirmed: text}
    methods:
      volumes:
        title: From the volumes of Solvency II
        when: given(non_life.volumes) and not given(non_life.lines)
        formula: >-
          sum(non_life.volumes.premium_last, over=non_life.volumes,
          by=non_life.line_of_segment[non_life.volumes.segment])
          + (sum(health.non_slt.volumes.premium_last, over=health.non_slt.volumes) if line == 'accident_health'
          else 0)
        source: {act: qis2, at: Para. 5.22, confirmed: text}
        examples:
          - given:
              non_life.volumes:
                - {segment: fire, premium_next: 90, premium_last: 100, claims_provision: 40}
                - {segment: np_property, premium_next: 30, premium_last: 20, claims_provision: 15}
                - {segment: np_casualty, premium_next: 25, premium_last: 20, claims_provision: 35}
              health.non_slt.volumes: [{premium_next: 12, premium_last: 10, claims_provision: 6}]
            expect: {fire: 100, reinsurance: 40, accident_health: 10}
            working: "fire: 100; reinsurance: 20 + 20; accident_health: 10"
      lines:
        title: From the lines
        formula: sum(non_life.lines.premium_last, over=non_life.lines, by=non_life.lines.line)
        source: {act: qis2, at: Para. 5.22, confirmed: text}
        examples:
          - given: {non_life.lines: [{line: fire, premium_last: 100}]}
            expect: {fire: 100, credit: 0}
            working: "fire: 100; credit: 0"

  non_life.premium.volume:
    title: Net earned premiums of next year
    symbol: P_{lob}
    unit: money
    over: line
    source: {act: qis2, at: "Para. 5.22, Para. 5.155", confirmed: text}
    methods:
      volumes:
        title: From the volumes of Solvency II
        when: given(non_life.volumes) and not given(non_life.lines)
        formula: >-
          max(sum(non_life.volumes.premium_next, over=non_life.volumes,
          by=non_life.line_of_segment[non_life.volumes.segment])
          + (sum(health.non_slt.volumes.premium_next, over=health.non_slt.volumes) if line == 'accident_health'
          else 0), (1 + non_life.premium.least_growth) * non_life.premium.last)
        source: {act: qis2, at: Para. 5.22, confirmed: text}
        examples:
          - given:
              non_life.volumes:
                - {segment: fire, premium_next: 90, premium_last: 100, claims_provision: 40}
                - {segment: np_property, premium_next: 30, premium_last: 20, claims_provision: 15}
                - {segment: np_casualty, premium_next: 25, premium_last: 20, claims_provision: 35}
              health.non_slt.volumes: [{premium_next: 12, premium_last: 10, claims_provision: 6}]
            expect: {fire: 105, reinsurance: 55, accident_health: 12}
            working: >-
              fire: max(90, 1.05 x 100); reinsurance: max(30 + 25, 1.05 x 40); accident_health: max(12, 1.05 x 10)
      lines:
        title: From the lines
        formula: >-
          sum(non_life.lines.premium if given(non_life.lines.premium)
          else max(non_life.lines.premium_next, (1 + non_life.premium.least_growth) * non_life.lines.premium_last),
          over=non_life.lines, by=non_life.lines.line)
        source: {act: qis2, at: Para. 5.22, confirmed: text}
        examples:
          - given:
              non_life.lines:
                - {line: fire, premium_next: 102, premium_last: 100}
                - {line: credit, premium_next: 60, premium_last: 50}
                - {line: assistance, premium: 7}
            expect: {fire: 105, credit: 60, assistance: 7}
            working: "fire: 1.05 x 100; credit: 60; assistance: 7"

  non_life.reserve.volume:
    title: Net provision for claims outstanding
    symbol: PCO_{lob}
    unit: money
    over: line
    source: {act: qis2, at: Para. 5.170, confirmed: text}
    methods:
      volumes:
        title: From the volumes of Solvency II
        when: given(non_life.volumes) and not given(non_life.lines)
        warn: >-
          Reserve risk rests on the best estimates in non_life.volumes. QIS2 adds the risk margin to them, which
          raises the charge. Give non_life.lines to include it.
        formula: >-
          sum(non_life.volumes.claims_provision, over=non_life.volumes,
          by=non_life.line_of_segment[non_life.volumes.segment])
          + (sum(health.non_slt.volumes.claims_provision, over=health.non_slt.volumes) if line == 'accident_health'
          else 0)
        source: {act: qis2, at: "Para. 5.9, Para. 5.170", confirmed: text}
        examples:
          - given:
              non_life.volumes:
                - {segment: fire, premium_next: 90, premium_last: 100, claims_provision: 40}
                - {segment: np_property, premium_next: 30, premium_last: 20, claims_provision: 15}
                - {segment: np_casualty, premium_next: 25, premium_last: 20, claims_provision: 35}
              health.non_slt.volumes: [{premium_next: 12, premium_last: 10, claims_provision: 6}]
            expect: {fire: 40, reinsurance: 50, accident_health: 6}
            working: "fire: 40; reinsurance: 15 + 35; accident_health: 6"
      lines:
        title: From the lines
        formula: sum(non_life.lines.provision, over=non_life.lines, by=non_life.lines.line)
        source: {act: qis2, at: Para. 5.170, confirmed: text}
        examples:
          - given: {non_life.lines: [{line: fire, provision: 80}]}
            expect: {fire: 80, credit: 0}
            working: "fire: 80; credit: 0"

  non_life.premium.gross_volume:
    title: Gross volume for premium risk
    symbol: P_{lob,gross}
    unit: money
    over: line
    source: {act: qis2, at: Para. 5.162, confirmed: text}
    methods:
      volumes:
        title: From the volumes of Solvency II
        when: given(non_life.volumes) and not given(non_life.lines)
        warn: >-
          The size factors for premium risk rest on net volumes, which can raise the charge. Give non_life.lines to
          use gross ones.
        formula: non_life.premium.volume
        source: {act: qis2, at: Para. 5.162, confirmed: text}
        examples:
          - given:
              non_life.volumes: [{segment: fire, premium_next: 90, premium_last: 100, claims_provision: 40}]
              non_life.premium.volume:
                accident_health: 0
                motor_liability: 0
                other_motor: 0
                marine_aviation_transport: 0
                fire: 100
                general_liability: 0
                credit: 0
                legal_expenses: 0
                assistance: 0
                miscellaneous: 0
                reinsurance: 0
            expect: {fire: 100}
            working: "fire: 100"
      lines:
        title: From the lines
        formula: sum(non_life.lines.premium_gross, over=non_life.lines, by=non_life.lines.line)
        source: {act: qis2, at: Para. 5.162, confirmed: text}
        examples:
          - given: {non_life.lines: [{line: fire, premium_gross: 120}]}
            expect: {fire: 120, credit: 0}
            working: "fire: 120; credit: 0"

  non_life.premium.size_factor:
    title: Size factor for premium risk
    symbol: sf_{prem,lob}
    unit: factor
    over: line
    note: >-
      The three printed branches in one: 10 over the root of the volume in millions of euros, with the volume held
      between 20 and 100.
    formula: >-
      sqrt(non_life.size.large / clamp(non_life.premium.gross_volume, non_life.size.small, non_life.size.large))
    source: {act: qis2, at: Para. 5.162, confirmed: text}
    examples:
      - given:
          non_life.premium.gross_volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 150000000
            general_liability: 0
            credit: 64000000
            legal_expenses: 0
            assistance: 5000000
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 1, credit: 1.25, assistance: 2.2360679775}
        working: "fire: 1; credit: 10 / sqrt(64); assistance: 10 / sqrt(20)"

  non_life.premium.line_sigma:
    title: Market-wide standard deviation of a line's premium risk
    symbol: \sigma_{prem,lob}
    unit: rate
    over: line
    formula: non_life.premium.size_factor * non_life.premium.volatility
    source: {act: qis2, at: Para. 5.160, confirmed: text}
    examples:
      - given:
          non_life.premium.size_factor:
            accident_health: 1
            motor_liability: 1
            other_motor: 1
            marine_aviation_transport: 1
            fire: 1
            general_liability: 1.25
            credit: 1
            legal_expenses: 1
            assistance: 1
            miscellaneous: 1
            reinsurance: 1
        expect: {general_liability: 0.3125, other_motor: 0.075}
        working: "general_liability: 1.25 x 0.25; other_motor: 1 x 0.075"

  non_life.premium.total_volume:
    title: Total volume for premium risk
    symbol: P
    unit: money
    formula: sum(non_life.premium.volume, over=line)
    source: {act: qis2, at: Para. 5.158, confirmed: text}
    examples:
      - given:
          non_life.premium.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 50
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: 150
        working: 100 + 50 = 150

  non_life.premium.sigma:
    title: Market-wide standard deviation of premium risk
    symbol: \sigma_{M}
    unit: rate
    formula: >-
      aggregate(non_life.premium.correlation, non_life.premium.volume * non_life.premium.line_sigma)
      / non_life.premium.total_volume if non_life.premium.total_volume > 0 else 0
    source: {act: qis2, at: Para. 5.159, confirmed: text}
    examples:
      - given:
          non_life.premium.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 200
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.premium.line_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 15%
            marine_aviation_transport: 0
            fire: 50%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: 0.233333333333
        working: sqrt(30^2 + 50^2 + 2 x 0.5 x 30 x 50) / 300 = 0.233333333333

  non_life.premium.own_sigma:
    title: The insurer's own standard deviation of premium risk
    symbol: \sigma_{U}
    unit: rate
    formula: >-
      aggregate(non_life.premium.correlation, non_life.premium.volume * non_life.premium.own_line_sigma)
      / non_life.premium.total_volume if non_life.premium.total_volume > 0 else 0
    source: {act: qis2, at: Para. 5.159, confirmed: text}
    examples:
      - given:
          non_life.premium.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 200
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.premium.own_line_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 15%
            marine_aviation_transport: 0
            fire: 50%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: 0.233333333333
        working: sqrt(30^2 + 50^2 + 2 x 0.5 x 30 x 50) / 300 = 0.233333333333

  non_life.premium:
    title: Premium risk
    symbol: NL_{prem}
    unit: money
    charge: true
    depends_on: [non_life.premium.volatility, non_life.premium.confidence]
    description: >-
      The mean of the outcomes beyond the {non_life.premium.confidence} quantile of a lognormal loss, less the
      expected loss.
    source: {act: qis2, at: "Para. 5.157, Para. 5.166, Para. 5.167", confirmed: text}
    methods:
      factor:
        title: With market-wide factors
        formula: >-
          (non_life.premium.confidence - normal_cdf(normal_quantile(non_life.premium.confidence)
          - sqrt(log(non_life.premium.sigma**2 + 1)))) / (1 - non_life.premium.confidence)
          * non_life.premium.total_volume
        source: {act: qis2, at: "Para. 5.157, Para. 5.166, Para. 5.167", confirmed: text}
        examples:
          - given: {non_life.premium.sigma: 10%, non_life.premium.total_volume: 1000}
            expect: 298.712557857
            working: (0.99 - Phi(N(0.99) - sqrt(ln(0.1^2 + 1)))) / 0.01 x 1000 = 298.712557857
      own_history:
        title: With the insurer's own combined ratios
        description: A reinsurer uses this method, and supplies non_life.premium.observed_sigma.
        formula: >-
          (non_life.premium.confidence - normal_cdf(normal_quantile(non_life.premium.confidence)
          - sqrt(log(non_life.premium.own_sigma**2 + 1)))) / (1 - non_life.premium.confidence)
          * non_life.premium.total_volume
        source: {act: qis2, at: "Para. 5.157, Para. 5.166, Para. 5.168", confirmed: text}
        examples:
          - given: {non_life.premium.own_sigma: 10%, non_life.premium.total_volume: 1000}
            expect: 298.712557857
            working: (0.99 - Phi(N(0.99) - sqrt(ln(0.1^2 + 1)))) / 0.01 x 1000 = 298.712557857

  non_life.reserve.gross_volume:
    title: Gross volume for reserve risk
    symbol: PCO_{lob,gross}
    unit: money
    over: line
    source: {act: qis2, at: Para. 5.175, confirmed: text}
    methods:
      volumes:
        title: From the volumes of Solvency II
        when: given(non_life.volumes) and not given(non_life.lines)
        warn: >-
          The size factors for reserve risk rest on net volumes, which can raise the charge. Give non_life.lines to
          use gross ones.
        formula: non_life.reserve.volume
        source: {act: qis2, at: Para. 5.175, confirmed: text}
        examples:
          - given:
              non_life.volumes: [{segment: fire, premium_next: 90, premium_last: 100, claims_provision: 40}]
              non_life.reserve.volume:
                accident_health: 0
                motor_liability: 0
                other_motor: 0
                marine_aviation_transport: 0
                fire: 100
                general_liability: 0
                credit: 0
                legal_expenses: 0
                assistance: 0
                miscellaneous: 0
                reinsurance: 0
            expect: {fire: 100}
            working: "fire: 100"
      lines:
        title: From the lines
        formula: sum(non_life.lines.provision_gross, over=non_life.lines, by=non_life.lines.line)
        source: {act: qis2, at: Para. 5.175, confirmed: text}
        examples:
          - given: {non_life.lines: [{line: fire, provision_gross: 120}]}
            expect: {fire: 120, credit: 0}
            working: "fire: 120; credit: 0"

  non_life.reserve.size_factor:
    title: Size factor for reserve risk
    symbol: sf_{res,lob}
    unit: factor
    over: line
    note: >-
      The three printed branches in one: 10 over the root of the volume in millions of euros, with the volume held
      between 20 and 100.
    formula: >-
      sqrt(non_life.size.large / clamp(non_life.reserve.gross_volume, non_life.size.small, non_life.size.large))
    source: {act: qis2, at: Para. 5.175, confirmed: text}
    examples:
      - given:
          non_life.reserve.gross_volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 150000000
            general_liability: 0
            credit: 64000000
            legal_expenses: 0
            assistance: 5000000
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 1, credit: 1.25, assistance: 2.2360679775}
        working: "fire: 1; credit: 10 / sqrt(64); assistance: 10 / sqrt(20)"

  non_life.reserve.line_sigma:
    title: Market-wide standard deviation of a line's reserve risk
    symbol: \sigma_{res,lob}
    unit: rate
    over: line
    formula: non_life.reserve.size_factor * non_life.reserve.volatility
    source: {act: qis2, at: Para. 5.173, confirmed: text}
    examples:
      - given:
          non_life.reserve.size_factor:
            accident_health: 1
            motor_liability: 1
            other_motor: 1
            marine_aviation_transport: 1
            fire: 1
            general_liability: 1.25
            credit: 1
            legal_expenses: 1
            assistance: 1
            miscellaneous: 1
            reinsurance: 1
        expect: {general_liability: 0.25, other_motor: 0.075}
        working: "general_liability: 1.25 x 0.2; other_motor: 1 x 0.075"

  non_life.reserve.total_volume:
    title: Total volume for reserve risk
    symbol: PCO
    unit: money
    formula: sum(non_life.reserve.volume, over=line)
    source: {act: qis2, at: Para. 5.170, confirmed: text}
    examples:
      - given:
          non_life.reserve.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 50
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: 150
        working: 100 + 50 = 150

  non_life.reserve.sigma:
    title: Market-wide standard deviation of reserve risk
    symbol: \sigma_{res}
    unit: rate
    formula: >-
      aggregate(non_life.reserve.correlation, non_life.reserve.volume * non_life.reserve.line_sigma)
      / non_life.reserve.total_volume if non_life.reserve.total_volume > 0 else 0
    source: {act: qis2, at: Para. 5.172, confirmed: text}
    examples:
      - given:
          non_life.reserve.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 200
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.reserve.line_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 15%
            marine_aviation_transport: 0
            fire: 50%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: 0.233333333333
        working: sqrt(30^2 + 50^2 + 2 x 0.5 x 30 x 50) / 300 = 0.233333333333

  non_life.reserve:
    title: Reserve risk
    symbol: NL_{res}
    unit: money
    charge: true
    depends_on: [non_life.reserve.volatility, non_life.reserve.confidence]
    description: >-
      The mean of the outcomes beyond the {non_life.reserve.confidence} quantile of a lognormal loss, less the
      expected loss.
    note: A reinsurer supplies its own non_life.reserve.line_sigma and non_life.expected_result.run_off_rate.
    formula: >-
      (non_life.reserve.confidence - normal_cdf(normal_quantile(non_life.reserve.confidence)
      - sqrt(log(non_life.reserve.sigma**2 + 1)))) / (1 - non_life.reserve.confidence) * non_life.reserve.total_volume
    source: {act: qis2, at: "Para. 5.171, Para. 5.176, Para. 5.177", confirmed: text}
    examples:
      - given: {non_life.reserve.sigma: 10%, non_life.reserve.total_volume: 1000}
        expect: 298.712557857
        working: (0.99 - Phi(N(0.99) - sqrt(ln(0.1^2 + 1)))) / 0.01 x 1000 = 298.712557857

  non_life.years_back:
    title: Years before the latest one in the history
    symbol: age
    unit: count
    over: non_life.history
    formula: max(non_life.history.year, over=non_life.history, empty=0) - non_life.history.year
    source: {act: qis2, at: "Para. 5.21, Para. 5.154", confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1990, premium: 500, combined_ratio: 200%, full_combined_ratio: 200%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 90%, full_combined_ratio: 80%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 100%, full_combined_ratio: 90%}
            - {line: fire, year: 2005, premium: 200, combined_ratio: 95%, full_combined_ratio: 100%}
            - {line: credit, year: 2005, premium: 50, combined_ratio: 60%, full_combined_ratio: 60%}
        expect: [15, 2, 1, 0, 0]
        working: 2005 - 1990; 2005 - 2003; 2005 - 2004; 0; 0

  non_life.premium.years:
    title: Number of past combined ratios
    symbol: J_{lob}
    unit: count
    over: line
    formula: >-
      count(over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.premium.history_years)
    source: {act: qis2, at: Para. 5.164, confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1990, premium: 500, combined_ratio: 200%, full_combined_ratio: 200%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 90%, full_combined_ratio: 80%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 100%, full_combined_ratio: 90%}
            - {line: fire, year: 2005, premium: 200, combined_ratio: 95%, full_combined_ratio: 100%}
            - {line: credit, year: 2005, premium: 50, combined_ratio: 60%, full_combined_ratio: 60%}
        expect: {fire: 3, credit: 1, assistance: 0}
        working: "1990 is too old. fire: 3; credit: 1; assistance: 0"

  non_life.premium.credibility:
    title: Credibility of the insurer's history
    symbol: c_{lob}
    unit: factor
    over: line
    formula: non_life.premium.credibility_step * max(0, non_life.premium.years - non_life.premium.credibility_start)
    source: {act: qis2, at: Para. 5.164, confirmed: text}
    examples:
      - given:
          non_life.premium.years:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 13
            general_liability: 0
            credit: 8
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 0.6, credit: 0}
        working: "fire: 0.2 x (13 - 10); credit: 0"

  non_life.premium.mean_ratio:
    title: Mean combined ratio over the long history
    symbol: \mu_{lob}
    unit: rate
    over: line
    description: A line with too short a history shows 100%, which is not used.
    formula: >-
      sum(non_life.history.premium * non_life.history.combined_ratio, over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.premium.history_years) / sum(non_life.history.premium,
      over=non_life.history, by=non_life.history.line, where=non_life.years_back < non_life.premium.history_years)
      if non_life.premium.years > non_life.premium.credibility_start else 1
    source: {act: qis2, at: Para. 5.165, confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1995, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1996, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 1997, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1998, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 1999, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2000, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2001, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2002, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2005, premium: 100, combined_ratio: 90%}
        expect: {fire: 0.990909090909}
        working: "fire: (6 x 90 + 5 x 110) / 1100"

  non_life.premium.observed_sigma:
    title: Standard deviation of past combined ratios
    symbol: \sigma_{CR,lob}
    unit: rate
    over: line
    formula: >-
      sqrt(sum(non_life.history.premium * (non_life.history.combined_ratio
      - non_life.premium.mean_ratio[non_life.history.line])**2, over=non_life.history, by=non_life.history.line,
      where=non_life.years_back < non_life.premium.history_years)
      / ((non_life.premium.years - 1) * non_life.premium.volume))
      if non_life.premium.years > non_life.premium.credibility_start and non_life.premium.volume > 0 else 0
    source: {act: qis2, at: Para. 5.165, confirmed: text}
    examples:
      - given:
          non_life.history:
            - {line: fire, year: 1994, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1995, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 1996, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1997, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 1998, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 1999, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2000, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2001, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2002, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2003, premium: 100, combined_ratio: 110%}
            - {line: fire, year: 2004, premium: 100, combined_ratio: 90%}
            - {line: fire, year: 2005, premium: 100, combined_ratio: 110%}
          non_life.premium.volume:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 120
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 0.0953462589246, credit: 0}
        working: "The mean is 100%. fire: sqrt(12 x 100 x 0.1^2 / (11 x 120)); credit: 0"

  non_life.premium.own_line_sigma:
    title: The insurer's own standard deviation of a line's premium risk
    symbol: \sigma_{U,lob}
    unit: rate
    over: line
    formula: >-
      sqrt(non_life.premium.credibility * non_life.premium.observed_sigma**2 + (1 - non_life.premium.credibility)
      * non_life.premium.line_sigma**2)
    source: {act: qis2, at: Para. 5.163, confirmed: text}
    examples:
      - given:
          non_life.premium.credibility:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 0.6
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.premium.observed_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 5%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
          non_life.premium.line_sigma:
            accident_health: 0
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 10%
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            reinsurance: 0
        expect: {fire: 0.074161984871}
        working: "fire: sqrt(0.6 x 0.05^2 + 0.4 x 0.1^2)"

  non_life.catastrophe.market_share:
    title: Market share
    symbol: MS
    unit: rate
    checks:
      - require: non_life.catastrophe.premium <= non_life.catastrophe.market_premium
        message: non_life.catastrophe.premium exceeds non_life.catastrophe.market_premium, of which it is a part.
        level: stop
    formula: non_life.catastrophe.premium / non_life.catastrophe.market_premium
    source: {act: qis2, at: Para. 5.182, confirmed: text}
    examples:
      - given: {non_life.catastrophe.premium: 50, non_life.catastrophe.market_premium: 1000}
        expect: 0.05
        working: 50 / 1000 = 0.05

  non_life.catastrophe.loss:
    title: Loss before the excess-of-loss layer
    symbol: L_{CAT}
    unit: money
    formula: non_life.catastrophe.retention * non_life.catastrophe.market_share * non_life.catastrophe.market_loss
    source: {act: qis2, at: Para. 5.181, confirmed: text}
    examples:
      - given:
          non_life.catastrophe.retention: 80%
          non_life.catastrophe.market_share: 5%
          non_life.catastrophe.market_loss: 10000
        expect: 400
        working: 0.8 x 0.05 x 10000 = 400

  non_life.catastrophe:
    title: Catastrophe risk
    symbol: NL_{CAT}
    unit: money
    charge: true
    depends_on: [non_life.catastrophe.confidence]
    description: >-
      The net loss from the natural catastrophes that the national supervisor names, set at a tail value at risk of
      {non_life.catastrophe.confidence}.
    source: {act: qis2, at: Para. 5.187, confirmed: text}
    methods:
      market_loss:
        title: From the market's loss
        when: given(non_life.catastrophe.market_loss) or given(non_life.catastrophe.loss)
        checks:
          - require: non_life.catastrophe.layer_start <= non_life.catastrophe.layer_end
            message: >-
              non_life.catastrophe.layer_end must be at least non_life.catastrophe.layer_start. Give both, or neither.
            level: stop
        formula: >-
          max(non_life.catastrophe.loss - non_life.catastrophe.layer_end, 0) + min(non_life.catastrophe.loss,
          non_life.catastrophe.layer_start)
        source: {act: qis2, at: Para. 5.181, confirmed: text}
        examples:
          - given:
              non_life.catastrophe.loss: 400
              non_life.catastrophe.layer_start: 50
              non_life.catastrophe.layer_end: 300
            expect: 150
            working: (400 - 300) + 50 = 150
      scenario:
        title: The insurer's own scenario result
        source: {act: qis2, at: "Para. 5.184, Para. 5.185, Para. 5.186, Para. 5.188", confirmed: text}
