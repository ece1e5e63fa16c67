# Non-life underwriting risk.
format: 1

axes:
  segment:
    title: Non-life line of business
    labels:
      motor_liability: Motor vehicle liability
      other_motor: Other motor
      marine_aviation_transport: Marine, aviation and transport
      fire: Fire and other damage to property
      general_liability: General liability
      credit: Credit and suretyship
      legal_expenses: Legal expenses
      assistance: Assistance
      miscellaneous: Miscellaneous financial loss
      np_casualty: Non-proportional casualty reinsurance
      np_marine_aviation_transport: Non-proportional marine, aviation and transport reinsurance
      np_property: Non-proportional property reinsurance
  region:
    title: Geographical region, as under Solvency II
    labels: [
      northern_europe, western_europe, eastern_europe, southern_europe, central_western_asia, eastern_asia,
      south_south_eastern_asia, oceania, northern_africa, southern_africa, northern_america,
      caribbean_central_america, eastern_south_america, other_south_america, north_east_us, south_east_us,
      mid_west_us, western_us]

tables:
  non_life.volumes:
    title: Premiums and claims provisions (non-life)
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    columns:
      segment: {title: Line of business, type: segment}
      region: {title: Region, type: region}
      premium_next: {title: Net premiums of the next 12 months, unit: money}
      premium_last: {title: Net premiums of the last 12 months, unit: money}
      future_existing:
        title: Present value of later net premiums of existing contracts
        unit: money
        default: 0
        default_warning: No later premiums of existing non-life contracts are given. This lowers the charge.
      claims_provision: {title: Net best estimate of claims outstanding, unit: money}

inputs:
  non_life.non_proportional_relief:
    title: Factor on the premium standard deviation for non-proportional cover
    symbol: NP_{lob}
    unit: rate
    min: 0
    max: 1
    over: segment
    optional: true
    description: Its formula is unknown. Left out, no relief is taken.
    source: {act: qis5, at: Non-life underwriting risk, confirmed: secondary, via: Guy Carpenter (2010)}

parameters:
  non_life.correlation:
    title: Correlation of non-life risks
    symbol: CorrNL
    matrix:
      non_life.premium_reserve: [1]
      non_life.catastrophe: [0.25, 1]
      non_life.lapse: [0, 0, 1]
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  underwriting.confidence:
    title: Level of the quantile for premium and reserve risk
    symbol: \alpha
    value: 99.5%
    unit: rate
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: the pricing workbooks, and Solvency II kompakt
  underwriting.correlation:
    title: Correlation of premium and reserve risk within a line
    symbol: \rho
    value: 0.5
    unit: factor
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
  underwriting.fixed_share:
    title: Share of a line's volume that regions do not diversify
    value: 75%
    unit: rate
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
  non_life.segment_correlation:
    title: Correlation of non-life lines
    symbol: CorrLob
    matrix:
      motor_liability: [1]
      other_motor: [0.5, 1]
      marine_aviation_transport: [0.5, 0.25, 1]
      fire: [0.25, 0.25, 0.25, 1]
      general_liability: [0.5, 0.25, 0.25, 0.25, 1]
      credit: [0.25, 0.25, 0.25, 0.25, 0.5, 1]
      legal_expenses: [0.5, 0.5, 0.25, 0.25, 0.5, 0.5, 1]
      assistance: [0.25, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25, 1]
      miscellaneous: [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 1]
      np_casualty: [0.25, 0.25, 0.25, 0.25, 0.5, 0.5, 0.5, 0.25, 0.25, 1]
      np_marine_aviation_transport: [0.25, 0.25, 0.5, 0.5, 0.25, 0.25, 0.25, 0.25, 0.5, 0.25, 1]
      np_property: [0.25, 0.25, 0.25, 0.5, 0.25, 0.25, 0.25, 0.5, 0.25, 0.25, 0.25, 1]
    over: segment
    note: Recalled to be that of Solvency II. The order of the three non-proportional lines is unsure.
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
  non_life.sigma_is_reported:
    title: Lines whose standard deviations a secondary source reports (non-life)
    type: flag
    over: segment
    values: {other_motor: true, fire: true, miscellaneous: true}
    otherwise: false
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  non_life.reported.premium_sigma:
    title: Reported standard deviations of premium risk (non-life)
    unit: rate
    over: segment
    values: {other_motor: 7%, fire: 10%, miscellaneous: 13%}
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  non_life.recalled.premium_sigma:
    title: Recalled standard deviations of premium risk (non-life)
    unit: rate
    over: segment
    values:
      motor_liability: 10%
      marine_aviation_transport: 17%
      general_liability: 15%
      credit: 21.5%
      legal_expenses: 6.5%
      assistance: 5%
      np_casualty: 17%
      np_marine_aviation_transport: 16%
      np_property: 17.5%
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
  non_life.reported.reserve_sigma:
    title: Reported standard deviations of reserve risk (non-life)
    unit: rate
    over: segment
    values: {other_motor: 10%, fire: 11%, miscellaneous: 15%}
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
  non_life.recalled.reserve_sigma:
    title: Recalled standard deviations of reserve risk (non-life)
    unit: rate
    over: segment
    values:
      motor_liability: 9.5%
      marine_aviation_transport: 14%
      general_liability: 11%
      credit: 19%
      legal_expenses: 9%
      assistance: 11%
      np_casualty: 20%
      np_marine_aviation_transport: 20%
      np_property: 20%
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}

rules:
  non_life:
    title: Non-life underwriting risk
    symbol: SCR_{nl}
    unit: money
    charge: true
    formula: aggregate(non_life.correlation)
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: an insurer's pricing workbooks that list QIS5 parameters
    examples:
      - given: {non_life.premium_reserve: 40, non_life.catastrophe: 20, non_life.lapse: 10}
        expect: 50
        working: sqrt(40^2 + 20^2 + 10^2 + 2 x (0.25 x 20 x 40)) = 50

  non_life.premium_sigma:
    title: Standard deviation of premium risk (non-life)
    symbol: \sigma_{prem}
    unit: rate
    over: segment
    formula: >-
      (non_life.reported.premium_sigma if non_life.sigma_is_reported else non_life.recalled.premium_sigma)
      * (non_life.non_proportional_relief if given(non_life.non_proportional_relief) else 1)
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - given: {non_life.non_proportional_relief: {fire: 80%}}
        expect: {fire: 0.08, credit: 0.215}
        working: "fire: 0.1 x 0.8; credit: 0.215"

  non_life.reserve_sigma:
    title: Standard deviation of reserve risk (non-life)
    symbol: \sigma_{res}
    unit: rate
    over: segment
    formula: non_life.reported.reserve_sigma if non_life.sigma_is_reported else non_life.recalled.reserve_sigma
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - {given: {}, expect: {fire: 0.11, credit: 0.19}, working: "fire: 0.11; credit: 0.19"}

  non_life.premium_reserve:
    title: Premium and reserve risk (non-life)
    unit: money
    charge: true
    description: >-
      The {underwriting.confidence} quantile of a lognormal loss, less its mean. Solvency II takes three standard
      deviations.
    depends_on: [
      underwriting.confidence, non_life.reported.premium_sigma, non_life.recalled.premium_sigma,
      non_life.reported.reserve_sigma, non_life.recalled.reserve_sigma]
    formula: >-
      (exp(normal_quantile(underwriting.confidence) * sqrt(log(non_life.sigma**2 + 1))) / sqrt(non_life.sigma**2 + 1)
      - 1) * non_life.volume
    source:
      act: qis5
      at: Non-life underwriting risk
      confirmed: secondary
      via: the pricing workbooks, and Solvency II kompakt
    examples:
      - given: {non_life.sigma: 10%, non_life.volume: 1000}
        expect: 286.553930775
        working: (exp(N(0.995) x sqrt(ln(1.01))) / sqrt(1.01) - 1) x 1000 = 286.553930775

  non_life.volume:
    title: Total volume (non-life)
    symbol: V
    unit: money
    formula: sum(non_life.segment_volume, over=segment)
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - given:
          non_life.segment_volume:
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 50
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            np_casualty: 0
            np_marine_aviation_transport: 0
            np_property: 0
        expect: 150
        working: 100 + 50 = 150

  non_life.sigma:
    title: Overall standard deviation (non-life)
    symbol: \sigma
    unit: rate
    formula: >-
      aggregate(non_life.segment_correlation, non_life.segment_sigma * non_life.segment_volume) / non_life.volume
      if non_life.volume > 0 else 0
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - given:
          non_life.segment_volume:
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 300
            general_liability: 0
            credit: 500
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            np_casualty: 0
            np_marine_aviation_transport: 0
            np_property: 0
          non_life.segment_sigma:
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 10%
            general_liability: 0
            credit: 10%
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            np_casualty: 0
            np_marine_aviation_transport: 0
            np_property: 0
        expect: 0.080525617042
        working: sqrt(30^2 + 50^2 + 2 x 0.25 x 30 x 50) / 800 = 0.080525617042
    checks:
      - require: >-
          not (segment in ['np_casualty', 'np_marine_aviation_transport', 'np_property'])
          or non_life.segment_volume == 0
        message: The correlations of the non-proportional lines under QIS5 are unsure.
        level: warn

  non_life.premium_volume:
    title: Premium volume of a line (non-life)
    symbol: V_{prem}
    unit: money
    over: segment
    note: QIS5 is recalled to compare written premiums too. Where they are higher than earned ones, give those.
    checks:
      - {require: non_life.premium_volume >= 0, message: A premium volume is negative., level: stop}
    formula: >-
      max(sum(non_life.volumes.premium_next, by=non_life.volumes.segment),
      sum(non_life.volumes.premium_last, by=non_life.volumes.segment), 0) + sum(non_life.volumes.future_existing,
      by=non_life.volumes.segment)
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - given:
          non_life.volumes:
            - segment: fire
              region: northern_europe
              premium_next: 100
              premium_last: 20
              future_existing: 5
              claims_provision: 40
            - segment: fire
              region: western_europe
              premium_next: 30
              premium_last: 90
              future_existing: 0
              claims_provision: 60
        expect: {fire: 135}
        working: "fire: max(130, 110) + 5"

  non_life.reserve_volume:
    title: Reserve volume of a line (non-life)
    symbol: V_{res}
    unit: money
    over: segment
    formula: max(sum(non_life.volumes.claims_provision, by=non_life.volumes.segment), 0)
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - given:
          non_life.volumes:
            - segment: fire
              region: northern_europe
              premium_next: 100
              premium_last: 20
              future_existing: 5
              claims_provision: 40
            - segment: fire
              region: western_europe
              premium_next: 30
              premium_last: 90
              future_existing: 0
              claims_provision: 60
        expect: {fire: 100}
        working: "fire: 40 + 60"

  non_life.regional_volume:
    title: Volume of a line in a region (non-life)
    symbol: V_{j}
    unit: money
    over: [segment, region]
    formula: >-
      max(sum(non_life.volumes.premium_next, by=[non_life.volumes.segment, non_life.volumes.region]),
      sum(non_life.volumes.premium_last, by=[non_life.volumes.segment, non_life.volumes.region]), 0)
      + sum(non_life.volumes.future_existing, by=[non_life.volumes.segment, non_life.volumes.region])
      + max(sum(non_life.volumes.claims_provision, by=[non_life.volumes.segment, non_life.volumes.region]), 0)
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - given:
          non_life.volumes:
            - segment: fire
              region: northern_europe
              premium_next: 100
              premium_last: 20
              future_existing: 5
              claims_provision: 40
            - segment: fire
              region: western_europe
              premium_next: 30
              premium_last: 90
              future_existing: 0
              claims_provision: 60
        expect: {fire: {northern_europe: 145, western_europe: 150}}
        working: 100 + 5 + 40; 90 + 60

  non_life.diversification:
    title: Geographical concentration of a line (non-life)
    symbol: DIV
    unit: factor
    over: segment
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    methods:
      by_region:
        title: By region
        formula: >-
          1 if segment == 'credit' or sum(non_life.regional_volume, over=region) == 0
          else sum(non_life.regional_volume**2, over=region) / sum(non_life.regional_volume, over=region)**2
        source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
        examples:
          - given:
              non_life.volumes:
                - segment: fire
                  region: northern_europe
                  premium_next: 100
                  premium_last: 20
                  future_existing: 5
                  claims_provision: 40
                - segment: fire
                  region: western_europe
                  premium_next: 30
                  premium_last: 90
                  future_existing: 0
                  claims_provision: 60
            expect: {fire: 0.500143636886, credit: 1}
            working: "fire: (145^2 + 150^2) / 295^2; credit: 1"
      none:
        title: Without geographical diversification
        formula: 1
        source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
        examples:
          - {given: {}, expect: {fire: 1}, working: "fire: 1"}

  non_life.segment_volume:
    title: Volume of a line (non-life)
    symbol: V_{lob}
    unit: money
    over: segment
    formula: >-
      (non_life.premium_volume + non_life.reserve_volume) * (underwriting.fixed_share + (1 - underwriting.fixed_share)
      * non_life.diversification)
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - given:
          non_life.premium_volume:
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 200
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            np_casualty: 0
            np_marine_aviation_transport: 0
            np_property: 0
          non_life.reserve_volume:
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            np_casualty: 0
            np_marine_aviation_transport: 0
            np_property: 0
          non_life.diversification:
            motor_liability: 1
            other_motor: 1
            marine_aviation_transport: 1
            fire: 0.6
            general_liability: 1
            credit: 1
            legal_expenses: 1
            assistance: 1
            miscellaneous: 1
            np_casualty: 1
            np_marine_aviation_transport: 1
            np_property: 1
        expect: {fire: 270}
        working: "fire: 300 x (0.75 + 0.25 x 0.6)"

  non_life.segment_sigma:
    title: Standard deviation of a line (non-life)
    symbol: \sigma_{lob}
    unit: rate
    over: segment
    formula: >-
      sqrt((non_life.premium_sigma * non_life.premium_volume)**2 + 2 * underwriting.correlation
      * non_life.premium_sigma * non_life.premium_volume * non_life.reserve_sigma * non_life.reserve_volume
      + (non_life.reserve_sigma * non_life.reserve_volume)**2) / (non_life.premium_volume + non_life.reserve_volume)
      if non_life.premium_volume + non_life.reserve_volume > 0 else 0
    source: {act: qis5, at: Non-life underwriting risk, confirmed: recalled}
    examples:
      - given:
          non_life.premium_volume:
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 200
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            np_casualty: 0
            np_marine_aviation_transport: 0
            np_property: 0
          non_life.reserve_volume:
            motor_liability: 0
            other_motor: 0
            marine_aviation_transport: 0
            fire: 100
            general_liability: 0
            credit: 0
            legal_expenses: 0
            assistance: 0
            miscellaneous: 0
            np_casualty: 0
            np_marine_aviation_transport: 0
            np_property: 0
        expect: {fire: 0.0907377172588}
        working: "fire: sqrt((0.1 x 200)^2 + 0.1 x 200 x 0.11 x 100 + (0.11 x 100)^2) / 300"
