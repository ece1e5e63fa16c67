# Non-life lines and their volumes.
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
  health.volumes:
    title: Volumes of Solvency II for health that is not run like life insurance
    optional: true
    description: Read with non_life.volumes. All rows belong to the accident and health line.
    source: {act: qis2, at: Para. 5.21, confirmed: text}
    columns:
      premium_next: {title: Net earned premiums expected next year, unit: money, min: 0}
      premium_last: {title: Net earned premiums of last year, unit: money, min: 0}
      claims_provision: {title: Net best estimate of claims outstanding, unit: money, min: 0}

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
  non_life.premium.least_growth:
    title: Least growth of premiums assumed
    symbol: g
    value: 5%
    unit: rate
    source: {act: qis2, at: Para. 5.22, confirmed: text}

rules:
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
          + (sum(health.volumes.premium_last, over=health.volumes) if line == 'accident_health' else 0)
        source: {act: qis2, at: Para. 5.22, confirmed: text}
        examples:
          - given:
              non_life.volumes:
                - {segment: fire, premium_next: 90, premium_last: 100, claims_provision: 40}
                - {segment: np_property, premium_next: 30, premium_last: 20, claims_provision: 15}
                - {segment: np_casualty, premium_next: 25, premium_last: 20, claims_provision: 35}
              health.volumes: [{premium_next: 12, premium_last: 10, claims_provision: 6}]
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
          + (sum(health.volumes.premium_next, over=health.volumes) if line == 'accident_health' else 0),
          (1 + non_life.premium.least_growth) * non_life.premium.last)
        source: {act: qis2, at: Para. 5.22, confirmed: text}
        examples:
          - given:
              non_life.volumes:
                - {segment: fire, premium_next: 90, premium_last: 100, claims_provision: 40}
                - {segment: np_property, premium_next: 30, premium_last: 20, claims_provision: 15}
                - {segment: np_casualty, premium_next: 25, premium_last: 20, claims_provision: 35}
              health.volumes: [{premium_next: 12, premium_last: 10, claims_provision: 6}]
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
          Reserve risk rests on the best estimates in non_life.volumes, without the risk margin that QIS2 includes.
          This lowers the charge. Give non_life.lines to include it.
        formula: >-
          sum(non_life.volumes.claims_provision, over=non_life.volumes,
          by=non_life.line_of_segment[non_life.volumes.segment])
          + (sum(health.volumes.claims_provision, over=health.volumes) if line == 'accident_health' else 0)
        source: {act: qis2, at: "Para. 5.9, Para. 5.170", confirmed: text}
        examples:
          - given:
              non_life.volumes:
                - {segment: fire, premium_next: 90, premium_last: 100, claims_provision: 40}
                - {segment: np_property, premium_next: 30, premium_last: 20, claims_provision: 15}
                - {segment: np_casualty, premium_next: 25, premium_last: 20, claims_provision: 35}
              health.volumes: [{premium_next: 12, premium_last: 10, claims_provision: 6}]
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
